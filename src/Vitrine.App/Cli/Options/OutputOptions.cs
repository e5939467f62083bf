using System.CommandLine;
using Vitrine.Files;

namespace Vitrine.App.Cli.Options;

/// <summary>The options that say where a command's result goes, and in which format.</summary>
internal sealed class OutputOptions
{
    private const string StandardOutput = "-";

    // Text may go to a terminal.
    private static readonly string[] TextFormats = ["svg", "obj", "csv", "vitrine"];

    private readonly Option<string> output, format;
    private readonly string[] formats;

    /// <param name="command">The command.</param>
    /// <param name="description">What -o takes.</param>
    /// <param name="formats">The names of the formats, which are also their extensions.</param>
    /// <param name="isRequired">Whether there is no default name.</param>
    public OutputOptions(Command command, string description, string[] formats, bool isRequired = false)
    {
        this.formats = formats;
        command.Add(output = Values.Output(description, isRequired));
        command.Add(format = Values.Single("--format", string.Join('|', formats), "The format, for '-o -' or a name that does not tell"));
    }

    /// <summary>The name that was given; null for none.</summary>
    public string? PathIn(Invocation call) => call.Get(output);

    /// <summary>The format that was asked for by name, or null if the file's extension must tell.</summary>
    /// <param name="call">The run.</param>
    /// <param name="ofPipe">The format of standard output if none is named; null if one must be.</param>
    /// <exception cref="InputException">There is no such format, the extension names another, or nothing tells.</exception>
    public string? FormatIn(Invocation call, string? ofPipe = null)
    {
        static string Usual(string name) => name.Trim().TrimStart('.').ToLowerInvariant() is var plain && plain == "jpeg" ? "jpg" : plain;
        if (call.Read<string?>(format, text => Spelling.Match(Usual(text), formats, "format"), null) is not { } asked)
        {
            return PathIn(call) != StandardOutput ? null : ofPipe ?? throw new InputException(
                $"Standard output has no name to tell the format from. Add --format, with one of: {string.Join(", ", formats)}.");
        }

        return Usual(Path.GetExtension(PathIn(call)) ?? "") is var named && named != asked && formats.Contains(named)
            ? throw new InputException($"--format says {asked}, but '{PathIn(call)}' is the name of a .{named} file. Make them agree.")
            : asked;
    }

    /// <summary>Standard output for '-', and otherwise the file.</summary>
    /// <exception cref="InputException">The path cannot be written, or a terminal would get a binary format.</exception>
    public static Destination Open(Invocation call, string path, string? format) => path == StandardOutput
        ? Destination.Of(call.Terminal.OpenOutputStream(isText: TextFormats.Contains(format)), "standard output")
        : Destination.File(path);
}
