using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Vitrine.App.Cli.Verbs;
using Vitrine.App.Desktop.Storage;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.App.Desktop.Work;

/// <summary>The <c>vitrine render</c> command that draws what a window shows.</summary>
/// <param name="Words">The arguments, from <c>render</c> on.</param>
/// <param name="SettingsPath">The file that it reads, if options cannot describe the view.</param>
internal sealed record RenderCommand(string[] Words, string? SettingsPath)
{
    /// <summary>The line for this system's shell.</summary>
    public string Line => string.Join(' ', Words.Select(word => Quote(word, OperatingSystem.IsWindows())).Prepend("vitrine"));

    /// <summary>
    /// Finds the options for a view and checks that they draw the same picture. If they do not, the command names a settings file,
    /// which is written to the app's folder.
    /// </summary>
    public static RenderCommand For(View view, int width, int height, AppFolder folder)
    {
        Scene scene = view.Snapshot(width, height);
        string name = view.Exhibit.CatalogId ?? "formula";
        string[] ending = ["--size", $"{width}x{height}", "-o", name + ".png"];
        if (TryOptions(view, scene) is { } options)
            return new(["render", .. options, .. ending], null);

        byte[] settings = UndoSnapshot.Of(view).Bytes;
        string hash = Convert.ToHexStringLower(SHA256.HashData(settings))[..8];
        string path = folder.PathOf("commands", $"{name}-{hash}{SettingsFile.Extension}");
        AppFolder.Write(path, settings);
        return new(["render", path, .. ending], path);
    }

    /// <summary>A word as the shell must be given it: a POSIX shell, or PowerShell on Windows.</summary>
    public static string Quote(string word, bool isForPowerShell) =>
        word.Length > 0 && word.All(letter => IsPlain(letter, isForPowerShell)) ? word
        : isForPowerShell ? $"'{Regex.Replace(word, "['‘’‚‛]", "$0$0")}'"
        : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private static bool IsPlain(char letter, bool isForPowerShell) =>
        char.IsAsciiLetterOrDigit(letter) || (isForPowerShell ? "-_=" : "-_=.,/:+").Contains(letter);

    private static string[]? TryOptions(View view, Scene scene)
    {
        try
        {
            if (ViewArguments.For(view) is not { } words)
                return null;

            Picture fromOptions = Renderer.Render(OpenVerb.Read(words).Snapshot(scene.Width, scene.Height), 1);
            return fromOptions.Pixels.SequenceEqual(Renderer.Render(scene, 1).Pixels) ? words : null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
