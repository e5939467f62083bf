using System.CommandLine;

namespace Vitrine.App.Cli;

/// <summary>A command of the program. It reports bad input by throwing <see cref="InputException"/>.</summary>
internal abstract class Verb(string name, string description) : Command(name, description)
{
    public abstract void Run(Invocation call);
}

/// <summary>One run of the program: what was typed, where output goes, and the signal to stop.</summary>
internal sealed record Invocation(ParseResult Typed, ITerminal Terminal, CancellationToken Cancellation)
{
    public T? Get<T>(Option<T> option) => Typed.GetValue(option);

    /// <summary>The values given for an option of any kind. A flag that is given has one, which is empty.</summary>
    public string[] GetAll(Option option) => option switch
    {
        Option<bool> flag => Get(flag) ? [""] : [],
        Option<string[]> repeated => Get(repeated) ?? [],
        _ => Get((Option<string>)option) is { } text ? [text] : [],
    };

    public void Note(string message) => Terminal.Error.WriteLine($"note: {Message.Tidy(message)}");

    public void Warn(string message) => Terminal.Error.WriteLine($"warning: {Message.Tidy(message)}");
}
