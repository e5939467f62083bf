using Vitrine.Files;

namespace Vitrine.App.Desktop.Storage;

/// <summary>Where the app keeps preferences, autosaved work and thumbnails. It need not exist or be writable.</summary>
internal sealed record AppFolder(string Root)
{
    public string Thumbnails { get; init; } = Path.Combine(Root, "thumbnails");

    public static AppFolder ForUser()
    {
        if (Environment.GetEnvironmentVariable("VITRINE_HOME") is { Length: > 0 } chosen)
            return new(Path.GetFullPath(chosen));

        string data = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return new(Path.Combine(data, "Vitrine"));
    }

    public static bool IsFileError(Exception error) => error is IOException or UnauthorizedAccessException or InputException;

    /// <summary>Does something to files that the app can do without.</summary>
    /// <returns>Why it failed, or null.</returns>
    public static string? Try(Action work)
    {
        try
        {
            work();
            return null;
        }
        catch (Exception error) when (IsFileError(error))
        {
            return error.Message;
        }
    }

    /// <summary>Writes a whole file or none, and makes its folder.</summary>
    public static void Write(string path, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        AtomicFile.Write(path, stream => stream.Write(bytes));
    }

    /// <summary>Renames a damaged file, never over another.</summary>
    /// <returns>Where it now is.</returns>
    public static string SetAside(string path)
    {
        string aside = Enumerable.Range(1, int.MaxValue).Select(number => $"{path}.damaged-{number}").First(name => !Path.Exists(name));
        return Try(() => File.Move(path, aside)) is null ? aside : path;
    }

    public string PathOf(params string[] names) => Path.Combine([Root, .. names]);
}
