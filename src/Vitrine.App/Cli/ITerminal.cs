using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Vitrine.App.Cli;

/// <summary>Where a command's output goes.</summary>
internal interface ITerminal
{
    TextWriter Output { get; }

    /// <summary>For errors, warnings and notes, so that standard output holds only results.</summary>
    TextWriter Error { get; }

    /// <summary>Whether <see cref="Error"/> is a screen, where a line can be written over.</summary>
    bool ShowsProgress => false;

    /// <summary>Whether windows can be opened.</summary>
    bool HasScreen => false;

    /// <exception cref="InputException">Nothing is piped to standard input.</exception>
    Stream OpenInput() => throw new InputException("'-' reads a plot from standard input, but nothing is piped in.");

    /// <summary>Standard output as bytes.</summary>
    /// <exception cref="InputException">It is a screen, and the bytes will not be text.</exception>
    Stream OpenOutputStream(bool isText);
}

/// <summary>The process's standard streams, opened only when used. Redirected text is UTF-8 whatever the locale.</summary>
internal sealed class SystemTerminal : ITerminal
{
    public TextWriter Output => field ??= Console.IsOutputRedirected ? Utf8(Console.OpenStandardOutput()) : Console.Out;

    public TextWriter Error => field ??= Console.IsErrorRedirected ? Utf8(Console.OpenStandardError()) : Console.Error;

    public bool ShowsProgress => !Console.IsErrorRedirected;

    public bool HasScreen =>
        OperatingSystem.IsWindows() || OperatingSystem.IsMacOS() || !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DISPLAY"));

    public Stream OpenInput() => Console.OpenStandardInput();

    public Stream OpenOutputStream(bool isText)
    {
        if (!isText && !Console.IsOutputRedirected)
            throw new InputException("A terminal cannot show the binary output of '-o -'. Pipe it to a program, or give a file name.");

        if (OperatingSystem.IsWindows())
            return Console.OpenStandardOutput();

        // The console's stream ignores a closed pipe, so frames would go on being drawn for nobody.
        FileStream direct = new(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        if (!direct.CanSeek)
            return direct;

        direct.Dispose();
        return Console.OpenStandardOutput();
    }

    private static StreamWriter Utf8(Stream stream) =>
        new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { AutoFlush = true };
}
