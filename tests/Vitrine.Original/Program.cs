namespace Vitrine.Original;

/// <summary>Opens the settings files that 3D-XplorMath-J saved, and compares what Vitrine makes of them with what they say.</summary>
internal static class Program
{
    /// <returns>0 if nothing differs, 1 if something does, and 2 if there is nothing to compare.</returns>
    public static int Run(string[] folders, TextWriter output)
    {
        if (folders.Length == 0)
        {
            output.WriteLine("Give one or more folders of .3dxmj files that 3D-XplorMath-J saved.");
            output.WriteLine("A file named ID.3dxmj must hold the exhibit with that id, with its formulas unchanged.");
            return 2;
        }

        if (Array.Find(folders, folder => !Directory.Exists(folder) || FilesIn(folder).Length == 0) is { } empty)
        {
            output.WriteLine($"error: '{empty}' is not a folder with .3dxmj files.");
            return 2;
        }

        string[] files = [.. folders.SelectMany(FilesIn)];
        int differing = 0;
        foreach (string path in files)
        {
            FileComparison comparison = FileComparison.Of(path);
            string verdict = comparison.Differences.Count == 0 ? "same   " : "DIFFERS";
            output.WriteLine($"{verdict} {Path.GetFileName(path)}: {string.Join(", ", comparison.Compared)}");
            comparison.Differences.ForEach(difference => output.WriteLine($"        {difference}"));
            differing += comparison.Differences.Count == 0 ? 0 : 1;
        }

        output.WriteLine($"Files compared: {files.Length}. Files that differ: {differing}.");
        return differing == 0 ? 0 : 1;
    }

    private static int Main(string[] args) => Run(args, Console.Out);

    private static string[] FilesIn(string folder) => [.. Directory.GetFiles(folder, "*.3dxmj").Order(StringComparer.Ordinal)];
}
