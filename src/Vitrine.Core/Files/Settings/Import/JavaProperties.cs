using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Vitrine.Exhibits.Saving;

namespace Vitrine.Files.Settings.Import;

/// <summary>The keys and values of a Java properties file, with errors placed at their lines. The last of equal keys counts.</summary>
internal sealed partial class JavaProperties
{
    private readonly OrderedDictionary<string, (string Value, int Line)> entries = [];
    private readonly FileLog log;

    public JavaProperties(string text, FileLog log)
    {
        this.log = log;
        StringBuilder logical = new();
        int number = 0, first = 0;
        foreach (Range range in text.AsSpan().Split('\n'))
        {
            number++;
            ReadOnlySpan<char> line = text.AsSpan(range).TrimStart();
            if (logical.Length == 0 && line is ([] or ['#' or '!', ..]))
                continue;

            first = logical.Length == 0 ? number : first;
            bool continues = (line.Length - line.TrimEnd('\\').Length) % 2 == 1;
            logical.Append(continues ? line[..^1] : line);
            if (continues && range.End.Value < text.Length)
                continue;

            GroupCollection parts = Entry().Match(logical.ToString()).Groups;
            entries[Unescape(parts[1].Value)] = (Unescape(parts[2].Value).Trim(), first);
            logical.Clear();
        }
    }

    public IEnumerable<string> Keys => entries.Keys;

    /// <summary>The value of a key as something else, or the fallback if there is no such key.</summary>
    public T Read<T>(string key, Func<string, T> parse, T fallback) => entries.ContainsKey(key) ? Require(key, parse) : fallback;

    public T Require<T>(string key, Func<string, T> parse)
    {
        if (!entries.TryGetValue(key, out var entry))
            throw log.Error(0, $"The file has no {key}.");

        try
        {
            return parse(entry.Value);
        }
        catch (InputException error)
        {
            throw log.Error(entry.Line, $"{key}: {error.Message}", error);
        }
    }

    public void Warn(string key, string cause) => log.Warn(entries.GetValueOrDefault(key).Line, cause);

    private static string Unescape(string text) => Escape().Replace(text, escape => escape.ValueSpan[1..] switch
    {
        ['u', _, ..] digits => $"{(char)int.Parse(digits[1..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)}",
        "t" => "\t",
        "n" => "\n",
        "r" => "\r",
        "f" => "\f",
        var itself => itself.ToString(),
    });

    [GeneratedRegex(@"^((?>[^\\=:\s]+|\\.)*)\s*[=:]?(.*)", RegexOptions.Singleline)]
    private static partial Regex Entry();

    [GeneratedRegex(@"\\(?:u[0-9a-fA-F]{4}|.)")]
    private static partial Regex Escape();
}
