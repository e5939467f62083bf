namespace Vitrine.Formulas.Parsing;

/// <summary>
/// The tokens of one statement, divided at its first '=' outside brackets. This is the only place that knows where statements end and
/// what their left sides look like; it needs no names to be declared. Each side ends in a <see cref="TokenKind.End"/>.
/// </summary>
internal sealed class StatementTokens
{
    private StatementTokens(List<Token> tokens, int start, Token end)
    {
        Place = new(start, end.Place.Start);
        foreach (Token token in tokens)
            DepthChange += token.DepthChange;

        int equals = FindEquals(tokens, 0, withinLine: false);
        Right = [.. tokens[(equals + 1)..], end with { Kind = TokenKind.End }];
        if (equals >= 0)
        {
            Left = [.. tokens[..equals], tokens[equals] with { Kind = TokenKind.End }];
            Head = ReadHead(tokens[..equals]);
        }
    }

    /// <summary>The statement in the text, with the space round it but without its ';'.</summary>
    public TextRange Place { get; }

    /// <summary>How many more brackets it opens than it closes.</summary>
    public int DepthChange { get; }

    /// <summary>The left side, whose last token has the place of the '='; null if there is no '='.</summary>
    public List<Token>? Left { get; }

    /// <summary>The right side, or the whole statement if there is no '='.</summary>
    public List<Token> Right { get; }

    /// <summary>The name and its arguments, if the left side has the form f or f(a, b).</summary>
    public Token[]? Head { get; }

    /// <summary>
    /// The statements that are not empty. A statement ends at ';', and at a line break outside brackets if there is an '=' both before
    /// it and on the next line. Any other line break is a space, since long formulas are pasted with their lines wrapped.
    /// </summary>
    public static List<StatementTokens> Split(List<Token> tokens)
    {
        List<StatementTokens> statements = [];
        int first = 0, start = 0, depth = 0;
        bool hasEquals = false;
        for (int at = 0; at < tokens.Count; at++)
        {
            Token token = tokens[at];
            bool isSeparator = token.Kind == TokenKind.End || token.Is(";");
            if (isSeparator || (depth == 0 && hasEquals && StartsNewLine(tokens, at) && FindEquals(tokens, at, withinLine: true) > at))
            {
                if (at > first)
                    statements.Add(new(tokens[first..at], start, token));

                first = isSeparator ? at + 1 : at;
                start = isSeparator ? token.Place.End : token.Place.Start;
                hasEquals = false;
                depth = 0;
            }

            depth += token.DepthChange;
            hasEquals |= depth == 0 && token.Is("=");
        }

        return statements;
    }

    // A line that ends in an operator continues on the next.
    private static bool StartsNewLine(List<Token> tokens, int at) => tokens[at].StartsLine && tokens[at - 1].EndsValue;

    private static int FindEquals(List<Token> tokens, int start, bool withinLine)
    {
        for (int at = start, depth = 0; at < tokens.Count && !tokens[at].Is(";"); at++)
        {
            if (withinLine && at > start && StartsNewLine(tokens, at))
                break;

            depth += tokens[at].DepthChange;
            if (depth == 0 && tokens[at].Is("="))
                return at;
        }

        return -1;
    }

    // In f ( a , b ) the names are at the even places.
    private static Token[]? ReadHead(List<Token> left)
    {
        bool isCall = left.Count >= 4 && int.IsEvenInteger(left.Count) && left[1].Opens && left[^1].Closes;
        for (int at = 3; isCall && at < left.Count - 1; at += 2)
            isCall = left[at].Is(",");

        Token[] names = [.. left.Where((_, at) => int.IsEvenInteger(at))];
        return (left.Count == 1 || isCall) && Array.TrueForAll(names, name => name.Kind == TokenKind.Word) ? names : null;
    }
}
