using System.Text.RegularExpressions;

namespace Vitrine.Tests.Support;

/// <summary>Splits a command into words as a shell would, up to any pipe, redirection or comment.</summary>
internal static partial class ShellWords
{
    public static string[] Split(string command) =>
    [
        .. Word().Matches(command).TakeWhile(word => word.Value is not ("|" or ">" or ['#', ..]))
            .Select(word => string.Concat(word.Groups["text"].Captures.Select(part => part.Value))),
    ];

    [GeneratedRegex("""("(?<text>[^"]*)"|'(?<text>[^']*)'|(?<text>[^\s"']+))+""")]
    private static partial Regex Word();
}
