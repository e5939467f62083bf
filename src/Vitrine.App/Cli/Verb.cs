using System.CommandLine;
using Vitrine.Exhibits.Options;
using Vitrine.Files.Settings;

namespace Vitrine.App.Cli;

/// <summary>A command of the program. It reports bad input by throwing <see cref="InputException"/>.</summary>
internal abstract class Verb(string name, string description) : Command(name, description)
{
    public abstract void Run(Invocation call);
}

/// <summary>One run of the program: what was typed, where output goes, and the signal to stop.</summary>
internal sealed record Invocation(ParseResult Typed, ITerminal Terminal, CancellationToken Cancellation)
{
    /// <summary>The source, if that is a plot's text. Its options count where the command line gives none.</summary>
    public PlotFile? PlotFile { get; init; }

    public T? Get<T>(Option<T> option) =>
        Typed.GetValue(option) ?? (
            PlotFile.OutputOptions.Contains(option.Name[2..]) && PlotFile?.ValuesOf(option.Name[2..]) is [.., T given] ? given : default);

    /// <summary>The values given for an option of any kind. A flag that is given has one, which is empty.</summary>
    public string[] GetAll(Option option) => option switch
    {
        Option<bool> flag => Get(flag) ? [""] : [],
        Option<string[]> repeated => Get(repeated) ?? [],
        _ => Get((Option<string>)option) is { } text ? [text] : [],
    };

    public void Note(string message) => Terminal.Error.WriteLine($"note: {Message.Tidy(message)}");

    public void NoteDefault(ParameterSetting setting) =>
        Note($"{setting.Name} is a parameter with the value {setting.Text}. Change it with --set {setting.Name}=VALUE.");

    public void Warn(string message) => Terminal.Error.WriteLine($"warning: {Message.Tidy(message)}");
}
