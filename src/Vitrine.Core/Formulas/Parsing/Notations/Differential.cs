using Vitrine.Formulas.Builtins;

namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>The dx of an integral. It has to be told from the product of a parameter d and x, and may hide in a word such as xdx.</summary>
/// <param name="Variable">The name after the d.</param>
/// <param name="First">The index of the token that holds the d.</param>
/// <param name="End">The index after the token that holds the variable.</param>
/// <param name="Before">The letters before the d in its token.</param>
/// <param name="After">The letters after the variable in its token.</param>
internal sealed record Differential(Token Variable, int First, int End, List<Token> Before, List<Token> After)
{
    // Room for the differentials of the deepest nest of integrals, written as one word.
    private const int LongestRun = 4 * Limits.Nesting;

    public bool IsInBrackets { get; private init; }

    /// <summary>Whether the whole integrand stands before it.</summary>
    public bool EndsIntegrand { get; private init; }

    /// <summary>
    /// The differential of the integral whose limits end at <paramref name="start"/>: the last one outside brackets that no inner
    /// integral claims. Failing that, it is one that comes first or stands in a numerator. Null if there is none.
    /// </summary>
    public static Differential? Find(string text, List<Token> tokens, int start, Scope scope)
    {
        List<Differential> candidates = Candidates(text, tokens, start, scope);
        Differential? last = candidates.FindLast(candidate => !candidate.IsInBrackets);
        if (last is null)
            return candidates is [var only, ..] && only.First < tokens.TermEnd(start) ? only : null;

        // In ∫ s ds + dy the integral may well have ended before the last term.
        Differential first = candidates[0];
        bool isInLaterTerm = tokens.TermEnd(first.IsInBrackets ? start : first.End - 1) <= last.First;
        if (first != last && isInLaterTerm
            && (first.Variable.Text != last.Variable.Text || (last.Before is [] && !tokens[last.First - 1].EndsValue)))
        {
            throw tokens[last.First].Place.Error(
                text, $@"It is not clear where the integral ends. If d is a number, write d \cdot {last.Variable.Text} for its product.");
        }

        return last;
    }

    private static List<Differential> Candidates(string text, List<Token> tokens, int start, Scope scope)
    {
        List<Differential> found = [];
        int depth = 0, inner = 0, integrand = start;
        for (int at = start; at < tokens.Count && tokens[at].Kind != TokenKind.End; at++)
        {
            Token token = tokens[at];
            if (depth == 0 && token.Kind == TokenKind.Sign
                && (token.Closes || TokenLists.EndsTerm(token.Text) || (token.Is("∫") && found.Count > 0)))
            {
                break;
            }

            if (token.Is("∫"))
            {
                bool isLeading = at == integrand;
                at = Math.Max(at, tokens.Closer(Math.Max(at, tokens.Closer(at + 1)) + 1));
                integrand = isLeading ? at + 1 : integrand;
                if (++inner > Limits.Nesting)
                    throw token.Place.Error(text, Limits.TooDeep);
            }
            else if (token.Opens && tokens.Closer(at) is >= 0 and int close && !MayHoldDifferential(tokens, at, close))
            {
                at = close;
            }
            else
            {
                depth += token.DepthChange;
                foreach (Differential candidate in InWord(tokens, at, scope))
                {
                    bool isLeading = at == integrand && candidate.Before is [];
                    integrand = isLeading ? candidate.End : integrand;
                    if (inner > 0)
                    {
                        inner--;
                        continue;
                    }

                    bool isLast = depth == 0 && !isLeading && !(candidate.After is [] && tokens[candidate.End].Is("/"));
                    found.Add(candidate with { IsInBrackets = depth > 0, EndsIntegrand = isLast });
                }
            }
        }

        return found;
    }

    // A sum cannot, and nor can a denominator, an exponent or a function's argument.
    private static bool MayHoldDifferential(List<Token> tokens, int open, int close)
    {
        Token before = tokens[open - 1];
        bool isArgument = before.Kind == TokenKind.Word && tokens[open].Style != TokenStyle.Unseen
            && (before.Text[0] == '\\' || Functions.Find(before.Text) is not null);
        return !isArgument && before.Text is not ("/" or "^" or Token.Raised or "√") && tokens.TermEnd(open + 1) == close;
    }

    // Each d of the word that has a name after it, in the word or as the next token.
    private static IEnumerable<Differential> InWord(List<Token> tokens, int at, Scope scope)
    {
        Token word = tokens[at];
        if (word is not { Kind: TokenKind.Word, Text: "d" } && !IsRunOfLetters(word, scope))
            yield break;

        List<Token> Part(Range range) => word.Text[range] is [_, ..] letters ? [word with { Text = letters }] : [];
        for (int index = 0; index < word.Text.Length; index++)
        {
            if (word.Text[index] != 'd')
                continue;

            if (index + 1 < word.Text.Length)
            {
                if (word.Text[index + 1] != 'd')
                    yield return new(Part((index + 1)..(index + 2))[0], at, at + 1, Part(..index), Part((index + 2)..));
            }
            else if (tokens[at + 1] is { Kind: TokenKind.Word, Text: not (['\\', ..] or "d") } name
                && !(name.Text[0] == 'd' && IsRunOfLetters(name, scope)))
            {
                yield return new(name, at, at + 2, Part(..index), []);
            }
        }
    }

    private static bool IsRunOfLetters(Token word, Scope scope) =>
        word.Kind == TokenKind.Word && word.Text.Length is > 1 and <= LongestRun
        && (word.Style == TokenStyle.Italic || word.Text.Length == 2) && word.Text.All(char.IsLetter) && !scope.IsTaken(word.Text)
        && (word.Text.Length == 2 || Functions.Find(word.Text) is null);
}
