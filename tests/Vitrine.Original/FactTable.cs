using System.Globalization;

namespace Vitrine.Original;

/// <summary>Reads a file of the Tables folder: comments after '#', a line of column names, then rows with '|' between cells.</summary>
internal static class FactTable
{
    /// <summary>The rows by their ids, in the order of the file.</summary>
    public static ILookup<string, FactRow> Read(string name)
    {
        using StreamReader reader = new(typeof(FactTable).Assembly.GetManifestResourceStream(name)
            ?? throw new ArgumentException($"There is no table '{name}'.", nameof(name)));
        string[][] lines =
        [
            .. from line in reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
               where !line.StartsWith('#')
               select line.Split('|', StringSplitOptions.TrimEntries),
        ];
        return lines.Skip(1).Select(cells => new FactRow(lines[0].Zip(cells).ToDictionary())).ToLookup(row => row.Id);
    }

    public static double[] Numbers(string text) => Array.ConvertAll(
        text.Split([' ', ',', '(', ')'], StringSplitOptions.RemoveEmptyEntries),
        word => double.Parse(word, CultureInfo.InvariantCulture));
}
