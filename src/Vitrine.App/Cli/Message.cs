namespace Vitrine.App.Cli;

/// <summary>Fits a message for a terminal, whatever the user's text in it holds.</summary>
internal static class Message
{
    private const int MostLines = 6, LongestLine = 700, KeptAtStart = 120, KeptAtEnd = 300;

    /// <summary>The message in a few lines, without control codes. A long line keeps its start and end: the cause and the advice.</summary>
    public static string Tidy(string message)
    {
        string[] lines = message.Split('\n');
        return string.Join('\n', (lines.Length <= MostLines ? lines : [string.Join(' ', lines)]).Select(TidyLine));
    }

    private static string TidyLine(string line)
    {
        string shortened = line.Length <= LongestLine ? line : $"{line[..KeptAtStart]}...{line[^KeptAtEnd..]}";
        return string.Concat(shortened.EnumerateRunes().Select(rune => System.Text.Rune.IsControl(rune) ? " " : rune.ToString()));
    }
}
