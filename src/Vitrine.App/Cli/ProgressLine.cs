namespace Vitrine.App.Cli;

/// <summary>A line that is written over as work goes on and wiped when it ends. It shows only on a screen.</summary>
internal sealed class ProgressLine(ITerminal terminal) : IDisposable
{
    private const int BarLength = 30;

    private int width;

    /// <summary>Shows a bar, with how many of some things are done.</summary>
    public void Show(int done, int total, string things) =>
        Show($"[{new string('#', (int)((long)BarLength * done / total)),-BarLength}] {done} of {total} {things}");

    public void Show(string text)
    {
        if (!terminal.ShowsProgress)
            return;

        width = Math.Max(width, text.Length);
        terminal.Error.Write("\r" + text.PadRight(width));
    }

    public void Dispose()
    {
        if (width > 0)
            terminal.Error.Write($"\r{new string(' ', width)}\r");

        width = 0;
    }
}
