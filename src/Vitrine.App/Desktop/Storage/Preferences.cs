using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vitrine.App.Desktop.Storage;

/// <summary>What the app remembers besides the work itself. A null leaves the choice to the system.</summary>
internal sealed record Preferences(string? Theme = null, string? Language = null, string[]? RecentFiles = null, double[]? WindowSize = null)
{
    public const string Light = "light", Dark = "dark";

    private const string FileName = "preferences.json";
    private const int MostRecent = 10;

    /// <summary>Reads the file. A damaged one is set aside, and the defaults are used.</summary>
    public static Preferences Load(AppFolder folder, out string? setAside)
    {
        string path = folder.PathOf(FileName);
        setAside = null;
        try
        {
            if (!File.Exists(path))
                return new();

            Preferences? read = JsonSerializer.Deserialize(File.ReadAllText(path), PreferencesJson.Default.Preferences);
            return read is null || read.RecentFiles?.Any(string.IsNullOrEmpty) == true ? throw new JsonException() : read;
        }
        catch (Exception error) when (error is JsonException || AppFolder.IsFileError(error))
        {
            setAside = AppFolder.SetAside(path);
            return new();
        }
    }

    public void Save(AppFolder folder)
    {
        byte[] json = JsonSerializer.SerializeToUtf8Bytes(this, PreferencesJson.Default.Preferences);
        AppFolder.Try(() => AppFolder.Write(folder.PathOf(FileName), json));
    }

    public Preferences WithRecent(string path) =>
        this with { RecentFiles = [.. (RecentFiles ?? []).Prepend(path).Distinct().Take(MostRecent)] };
}

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, WriteIndented = true, AllowTrailingCommas = true)]
[JsonSerializable(typeof(Preferences))]
internal sealed partial class PreferencesJson : JsonSerializerContext;
