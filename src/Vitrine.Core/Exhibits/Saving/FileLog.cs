using System.Globalization;

namespace Vitrine.Exhibits.Saving;

/// <summary>Makes the errors and collects the warnings of one file, each with the file's name and a line (0 for none).</summary>
internal sealed class FileLog(string name)
{
    private const int MostWarnings = 20;

    private readonly List<string> warnings = [];

    public IReadOnlyList<string> Warnings => warnings;

    public InputException Error(int line, string cause, Exception? inner = null) =>
        new LocatedException(this, Locate(line, cause), inner);

    public void Warn(int line, string cause)
    {
        if (warnings.Count <= MostWarnings)
            warnings.Add(warnings.Count < MostWarnings ? Locate(line, cause) : Locate(0, "Further warnings are not listed."));
    }

    /// <summary>Runs a step of reading, and adds this file and line to an <see cref="InputException"/> that lacks them.</summary>
    public T At<T>(int line, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error) when ((error as LocatedException)?.Log != this)
        {
            throw Error(line, error.Message, error);
        }
    }

    private string Locate(int line, string cause) =>
        line > 0 ? string.Create(CultureInfo.InvariantCulture, $"{name}, line {line}: {cause}") : $"{name}: {cause}";

    private sealed class LocatedException(FileLog log, string message, Exception? cause) : InputException(message, cause)
    {
        public FileLog Log => log;
    }
}
