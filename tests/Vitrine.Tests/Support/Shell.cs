using System.Text;
using Vitrine.App.Cli;

namespace Vitrine.Tests.Support;

/// <summary>What a run of the program gave.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Error, byte[] Bytes);

/// <summary>Runs the program in this process, with a scratch folder for its files.</summary>
internal sealed class Shell : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("vitrine").FullName;

    public static Outcome Run(params string[] arguments) => Execute(arguments, TestContext.Current.CancellationToken);

    /// <summary>Runs as if Ctrl+C had been pressed at the start.</summary>
    public static Outcome RunInterrupted(params string[] arguments) => Execute(arguments, new(canceled: true));

    /// <summary>Runs with a text on standard input.</summary>
    public static Outcome Pipe(string input, params string[] arguments) => Execute(arguments, TestContext.Current.CancellationToken, input);

    public string PathOf(string name) => Path.Combine(Folder, name);

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private static Outcome Execute(string[] arguments, CancellationToken cancellation, string input = "")
    {
        using Recorder terminal = new(input);
        int exitCode = CommandLine.Run(arguments, terminal, cancellation);
        return new(exitCode, terminal.Output.ToString()!, terminal.Error.ToString()!, terminal.Bytes.ToArray());
    }

    private sealed class Recorder(string input) : ITerminal, IDisposable
    {
        public TextWriter Output { get; } = new StringWriter(new StringBuilder()) { NewLine = "\n" };

        public TextWriter Error { get; } = new StringWriter(new StringBuilder()) { NewLine = "\n" };

        public MemoryStream Bytes { get; } = new();

        public Stream OpenInput() => new MemoryStream(Encoding.UTF8.GetBytes(input));

        public Stream OpenOutputStream(bool isText) => Bytes;

        public void Dispose() => Bytes.Dispose();
    }
}
