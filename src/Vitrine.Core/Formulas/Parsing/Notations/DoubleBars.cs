namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>Reads the || of Mathematica, MATLAB and C as "or", where it stands between comparisons and cannot be absolute values.</summary>
internal static class DoubleBars
{
    public static List<Token> Rewrite(List<Token> tokens)
    {
        int first = tokens.FindIndex(IsRelation), last = tokens.FindLastIndex(IsRelation);
        if (first == last)
            return tokens;

        List<Token> output = new(tokens.Count);
        bool followsValue = false;
        for (int at = 0, bars = 0; at < tokens.Count; at++)
        {
            bool isOr = at > first && at < last && bars == 0 && followsValue && IsOr(tokens, at);
            bool isBar = !isOr && tokens[at].Is("|"), closes = isBar && bars > 0 && followsValue;
            bars += closes ? -1 : isBar ? 1 : 0;
            followsValue = isBar ? closes : !isOr && tokens[at].EndsValue;
            output.Add(isOr ? tokens[at] with { Text = "or", Place = tokens[at].Place.To(tokens[++at].Place) } : tokens[at]);
        }

        return output;
    }

    private static bool IsRelation(Token token) => token is { Kind: TokenKind.Sign, Text: "<" or ">" or "<=" or ">=" or "==" or "!=" };

    // In 0 < 2||x| - 1| < 1 the bars have no space round them, and another bar comes before the next comparison.
    private static bool IsOr(List<Token> tokens, int at)
    {
        bool Touches(int left) => tokens[left].Place.End == tokens[left + 1].Place.Start;
        if (!tokens[at].Is("|") || !tokens[at + 1].Is("|") || !Touches(at))
            return false;

        return !(Touches(at - 1) || Touches(at + 1))
            || IsRelation(tokens[tokens.FindIndex(at + 2, token => IsRelation(token) || token.Is("|"))]);
    }
}
