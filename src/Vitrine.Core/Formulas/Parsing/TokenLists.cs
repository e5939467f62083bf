namespace Vitrine.Formulas.Parsing;

/// <summary>Finds the parts of a list of tokens, and builds new lists from them.</summary>
internal static class TokenLists
{
    /// <summary>The index of the bracket that closes the one at <paramref name="open"/>; −1 if either is missing.</summary>
    public static int Closer(this List<Token> tokens, int open)
    {
        if (open >= tokens.Count || !tokens[open].Opens)
            return -1;

        for (int at = open, depth = 0; at < tokens.Count; at++)
        {
            if ((depth += tokens[at].DepthChange) == 0)
                return at;
        }

        return -1;
    }

    /// <summary>What stands inside the brackets, if the list is one pair of brackets with its contents.</summary>
    public static List<Token>? Inside(this List<Token> tokens) =>
        tokens.Count > 1 && tokens.Closer(0) == tokens.Count - 1 ? tokens[1..^1] : null;

    /// <summary>The parts between the separators that stand outside brackets.</summary>
    public static List<List<Token>> SplitAt(this List<Token> tokens, string separator)
    {
        List<List<Token>> parts = [[]];
        int depth = 0;
        foreach (Token token in tokens)
        {
            depth += token.DepthChange;
            if (depth == 0 && token.Is(separator))
                parts.Add([]);
            else
                parts[^1].Add(token);
        }

        return parts;
    }

    /// <summary>The items of a list in brackets, such as (a, b); null for anything else.</summary>
    public static List<List<Token>>? Items(this List<Token> tokens) => tokens.Inside()?.SplitAt(",");

    /// <summary>The items of the list in brackets that opens at this index; null if none does.</summary>
    public static List<List<Token>>? Arguments(this List<Token> tokens, int open) =>
        tokens.Closer(open) >= 0 ? [.. tokens.ArgumentRanges(open).Select(range => tokens[range])] : null;

    /// <summary>Where the items are of the list that opens at this index. If it is never closed, the last reaches to the end.</summary>
    public static IEnumerable<Range> ArgumentRanges(this List<Token> tokens, int open)
    {
        for (int at = open + 1, start = at, depth = 0; depth >= 0; at++)
        {
            depth = at == tokens.Count || tokens[at].Kind == TokenKind.End ? -1 : depth + tokens[at].DepthChange;
            if (depth < 0 || (depth == 0 && tokens[at].Is(",")))
            {
                yield return start..at;
                start = at + 1;
            }
        }
    }

    /// <summary>Whether the token at this index opens brackets that hold a comma of their own.</summary>
    public static bool HasSeveralArguments(this List<Token> tokens, int open) =>
        tokens[open].Opens && tokens.ArgumentRanges(open).Skip(1).Any();

    public static bool HasOutsideBrackets(this List<Token> tokens, string sign) => tokens.SplitAt(sign).Count > 1;

    /// <summary>The index after the term that starts here: that of the next sign that binds less tightly than a product.</summary>
    public static int TermEnd(this List<Token> tokens, int start)
    {
        int at = start;
        bool followsValue = false;
        for (int bars = 0; at < tokens.Count && !tokens[at].EndsGroup; at++)
        {
            Token token = tokens[at];
            if (token.Opens)
            {
                at = tokens.Closer(at) is >= 0 and int close ? close : tokens.Count - 2;
            }
            else if (token.Is("|"))
            {
                // A bar that has no partner further on closes one that was opened before the term.
                if (followsValue && bars == 0 && int.IsOddInteger(tokens.Skip(at).Count(later => later.Is("|"))))
                    break;

                followsValue &= bars > 0;
                bars += followsValue ? -1 : 1;
                continue;
            }
            else if (bars == 0 && token.Kind == TokenKind.Sign && (token.Text is "+" or "-" ? followsValue : EndsTerm(token.Text)))
            {
                break;
            }

            followsValue = tokens[at].EndsValue;
        }

        return at;
    }

    /// <summary>
    /// The tokens of a pattern such as <c>\abs ( #1 )</c>, whose pieces stand between spaces. #1 is the first of the parts, and ⟦ is an
    /// <see cref="TokenStyle.Unseen"/> opening bracket.
    /// </summary>
    public static List<Token> Fill(string pattern, TextRange place, params ReadOnlySpan<List<Token>> parts)
    {
        List<Token> tokens = [];
        foreach (string piece in pattern.Split(' '))
        {
            TokenKind kind = piece[0] == '\\' ? TokenKind.Word : char.IsDigit(piece[0]) ? TokenKind.Number : TokenKind.Sign;
            if (piece is ['#', char number])
                tokens.AddRange(parts[number - '1']);
            else
                tokens.Add(piece == "⟦" ? new(kind, "(", place) { Style = TokenStyle.Unseen } : new(kind, piece, place));
        }

        return tokens;
    }

    public static List<Token> Join(string sign, TextRange place, IEnumerable<List<Token>> parts) =>
        [.. parts.SelectMany((part, index) => index == 0 ? part : part.Prepend(new(TokenKind.Sign, sign, place)))];

    /// <summary>Whether a sign binds less tightly than a sum.</summary>
    public static bool EndsTerm(string sign) =>
        sign is "," or ";" or "=" or "==" or "!=" or "<" or "<=" or ">" or ">=" or "?" or ":" or "and" or "or";
}
