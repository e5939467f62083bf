using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Plots.Reading;

/// <summary>One <c>name=value</c> after an <c>@</c>.</summary>
/// <param name="Name">The name, without any dashes before it.</param>
/// <param name="Value">The value without its quotes, or null for a bare name.</param>
/// <param name="Place">Where the name stands.</param>
/// <param name="ValuePlace">Where the value stands; for a bare name, where the name does.</param>
internal sealed record OptionWord(string Name, string? Value, TextRange Place, TextRange ValuePlace)
{
    /// <summary>The options in the rest of a line.</summary>
    /// <exception cref="FormulaException">Something there is no option.</exception>
    public static List<OptionWord> ReadAll(string text, int start)
    {
        List<OptionWord> options = [];
        for (int at = SkipSeparators(text, start); at < text.Length && !StartsComment(text, at); at = SkipSeparators(text, at))
            options.Add(Read(text, ref at));

        return options;
    }

    /// <summary>Whether a comment starts here. The # of a colour has no space after it.</summary>
    public static bool StartsComment(string text, int at) => text[at] == '#' && (at + 1 == text.Length || char.IsWhiteSpace(text[at + 1]));

    public static bool IsDoubleQuote(char letter) => letter is '"' or '“' or '”' or '„' or '«' or '»' or '″';

    /// <summary>The index of the quote that closes the one at <paramref name="open"/>. One in the middle of a word does not.</summary>
    /// <exception cref="FormulaException">There is none.</exception>
    public static int ClosingQuote(string text, int open)
    {
        int Find(Func<char, bool> closes) => Enumerable.Range(open + 1, text.Length - open - 1).FirstOrDefault(
            at => closes(text[at]) && (at + 1 == text.Length || char.IsWhiteSpace(text[at + 1]) || text[at + 1] is ')' or ',' or ';'), -1);

        int close = !IsDoubleQuote(text[open]) ? Find(IsSingleQuote)
            : text[open] == '"' && Find(letter => letter == '"') is >= 0 and int straight ? straight
            : Find(IsDoubleQuote);
        return close >= 0 ? close : throw new TextRange(open, open + 1).Error(text, "This quote is never closed.");
    }

    public bool Is(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static bool IsSingleQuote(char letter) => letter is '\'' or '‘' or '’' or '‚';

    private static int Skip(string text, int at, Func<char, bool> skips)
    {
        while (at < text.Length && skips(text[at]))
            at++;

        return at;
    }

    private static int SkipSeparators(string text, int at) => Skip(text, at, letter => char.IsWhiteSpace(letter) || letter is ',' or '@');

    private static OptionWord Read(string text, ref int at)
    {
        int start = Skip(text, at, letter => letter is '-' or '–' or '—');
        int end = Skip(text, start, letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '‑');
        if (end == start || !char.IsLetter(text[start]))
        {
            throw new TextRange(at, Skip(text, at, letter => !char.IsWhiteSpace(letter))).Error(
                text, "An option has the form name=value. Put quotes round a value that has spaces in it.");
        }

        TextRange place = new(start, end);
        string name = text[start..end].Replace('‑', '-');
        int equals = Skip(text, end, char.IsWhiteSpace);
        if (equals == text.Length || text[equals] != '=')
        {
            at = end;
            return new(name, null, place, place);
        }

        TextRange value = ReadValue(text, Skip(text, equals + 1, char.IsWhiteSpace), out at);
        return new(name, text[value.Start..value.End], place, value);
    }

    // Without quotes, a value ends at a space that is outside brackets and mathematics, and not within a list such as 1, 2, 3.
    private static TextRange ReadValue(string text, int start, out int next)
    {
        if (start < text.Length && (IsDoubleQuote(text[start]) || IsSingleQuote(text[start])))
        {
            next = ClosingQuote(text, start) + 1;
            return new(start + 1, next - 1);
        }

        int depth = 0;
        for (next = start; next < text.Length; next++)
        {
            char letter = text[next];
            depth += letter is '(' or '[' ? 1 : letter is ')' or ']' ? -1 : 0;
            if (letter == '$' && text.IndexOf('$', next + 1) is >= 0 and int close)
                next = close;
            else if (depth <= 0 && char.IsWhiteSpace(letter) && !ContinuesList(text, next))
                break;
        }

        return new(start, next > start && text[next - 1] == ',' ? next - 1 : next);
    }

    private static bool ContinuesList(string text, int space) =>
        text.AsSpan(0, space).TrimEnd() is [.., ','] && text.AsSpan(space).TrimStart() is [(>= '0' and <= '9') or '-' or '−' or '.', ..];
}
