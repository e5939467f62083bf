using System.CommandLine;
using System.CommandLine.Invocation;
using System.Globalization;
using Vitrine.App.Cli.Options;
using Vitrine.App.Cli.Verbs;

namespace Vitrine.App.Cli;

/// <summary>Runs the command that the arguments name, and turns its outcome into a message and an exit code.</summary>
internal static class CommandLine
{
    public const int Done = 0, Failed = 1, BadInput = 2, Interrupted = 130;

    private const int BrokenPipe = 32;

    public static int Run(string[] arguments, ITerminal terminal, CancellationToken cancellation)
    {
        try
        {
            RootCommand root = new("Vitrine, a museum of mathematics. Try: vitrine render barth-sextic -o barth.png")
            {
                new OpenVerb(),
                new ListVerb(), new InfoVerb(), new EvalVerb(), new RenderVerb(), new AnimateVerb(), new ExportVerb(), new SaveVerb(),
            };

            // A formula may start with '-' or '@', so neither bundles of options nor response files are read.
            string[] words = arguments switch { [] => ["open"], ["help", .. var topic] => [.. topic, "--help"], _ => arguments };
            ParseResult typed = root.Parse(words, new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
            if (typed.Action is not (null or ParseErrorAction))
                return typed.Invoke(new() { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });

            // Only the desktop speaks the user's language. What a script reads is the same everywhere.
            Verb verb = Usage.Check(typed, words);
            if (verb is not OpenVerb)
                CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;

            verb.Run(SourceOptions.WithPlotFile(new(typed, terminal, cancellation)));
            return Done;
        }
        catch (Exception error) when (error is OperationCanceledException or IOException && cancellation.IsCancellationRequested)
        {
            // Ctrl+C also ends the program that reads the frames, and the broken pipe may be noticed first.
            terminal.Error.WriteLine("Interrupted.");
            return Interrupted;
        }
        catch (Exception error)
        {
            terminal.Error.WriteLine("error: " + Message.Tidy(error switch
            {
                IOException { HResult: BrokenPipe } => "The program that was reading the output has closed the pipe.",
                InputException or IOException or UnauthorizedAccessException => error.Message,
                OutOfMemoryException => "There is not enough memory. Try a smaller size or resolution.",
                _ => $"Vitrine has a fault; please report it with this command line. {error.GetType().Name}: {error.Message}",
            }));
            return error is InputException ? BadInput : Failed;
        }
    }
}
