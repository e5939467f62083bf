using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Vitrine.App.Cli;
using Vitrine.App.Desktop.Storage;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.App.Desktop.Work;

/// <summary>The <c>vitrine render</c> command that draws what a window shows.</summary>
/// <param name="Words">The arguments, from <c>render</c> on.</param>
/// <param name="SettingsPath">The file that it reads, if options alone cannot say it all.</param>
internal sealed record RenderCommand(string[] Words, string? SettingsPath)
{
    /// <summary>The line for this system's shell.</summary>
    public string Line => string.Join(' ', Words.Select(word => Quote(word, OperatingSystem.IsWindows())).Prepend("vitrine"));

    /// <summary>Finds the options, and tries them against the scene. Where they give another picture, a settings file is written.</summary>
    /// <param name="step">The work.</param>
    /// <param name="scene">What is on screen.</param>
    /// <param name="folder">Where a settings file goes.</param>
    public static RenderCommand For(UndoSnapshot step, Scene scene, AppFolder folder)
    {
        View view = step.Open();
        string name = view.Exhibit.CatalogId ?? "formula";
        string[] ending = ["--size", $"{scene.Width}x{scene.Height}", "-o", name + ".png"];
        if (TryOptions(view, scene) is { } options)
            return new(["render", .. options, .. ending], null);
        string path =
            folder.PathOf("commands", $"{name}-{Convert.ToHexStringLower(SHA256.HashData(step.Bytes))[..8]}{SettingsFile.Extension}");
        AppFolder.Write(path, step.Bytes);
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
            string[]? words = ViewWords.For(view);
            return words is not null && Renderer.Render(OpenVerb.Read(words).Snapshot(scene.Width, scene.Height), 1).Pixels
                .SequenceEqual(Renderer.Render(scene, 1).Pixels) ? words : null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
