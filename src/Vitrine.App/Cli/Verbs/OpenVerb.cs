using System.CommandLine;
using Vitrine.App.Cli.Options;
using Vitrine.App.Desktop;
using Vitrine.App.Desktop.Work;
using Vitrine.Exhibits;

namespace Vitrine.App.Cli.Verbs;

internal sealed class OpenVerb : Verb
{
    private readonly SourceOptions source;
    private readonly ViewingOptions viewOptions;

    public OpenVerb()
        : base("open", "Open the desktop app, as 'vitrine' alone does, with this on show")
    {
        source = new(this);
        viewOptions = new(this);
    }

    /// <summary>The view that a source and its options describe. Notes and warnings are dropped.</summary>
    /// <exception cref="InputException">They describe none.</exception>
    public static View Read(string[] words)
    {
        OpenVerb verb = new();
        ParseResult typed = verb.Parse(words, new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        Usage.Check(typed, words);
        return verb.Open(SourceOptions.WithPlotFile(new(typed, new NullTerminal(), CancellationToken.None)));
    }

    public override void Run(Invocation call)
    {
        string? name = call.Typed.GetValue<string?>("SOURCE");
        string? path = File.Exists(name) ? Path.GetFullPath(name) : null;
        LoadedView? given = call.Typed.Tokens.Count > 1 ? new(Open(call)) { Path = path } : null;
        if (!call.Terminal.HasScreen || !DesktopProgram.Run(given, call.Cancellation))
            throw new IOException("There is no screen for the desktop app. To draw to a file: vitrine render barth-sextic -o barth.png");

        call.Cancellation.ThrowIfCancellationRequested();
    }

    private View Open(Invocation call)
    {
        View view = source.Open(call);
        viewOptions.Apply(call, view);
        return view;
    }

    private sealed class NullTerminal : ITerminal
    {
        public TextWriter Output => TextWriter.Null;

        public TextWriter Error => TextWriter.Null;

        public Stream OpenOutputStream(bool isText) => Stream.Null;
    }
}
