using System.Globalization;

namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>A derivative written as a fraction: dy/dx, d²y/dx², or the operator d/dx.</summary>
/// <param name="Function">The name above the line, if there is one.</param>
/// <param name="Variable">The name below the line.</param>
/// <param name="Order">How often it is differentiated.</param>
/// <param name="End">The index of the token after it.</param>
internal sealed record Leibniz(Token? Function, Token Variable, int Order, int End)
{
    /// <summary>The derivative that starts at this token, or null.</summary>
    public static Leibniz? Read(List<Token> tokens, int at)
    {
        if (tokens[at].Is("d/d"))
        {
            if (at + 3 >= tokens.Count)
                return null;

            Token? named = tokens[at + 3].Is("of") ? tokens[at + 4] : null;
            return new(named, tokens[at + 1], int.Parse(tokens[at + 2].Text, CultureInfo.InvariantCulture), at + (named is null ? 4 : 5));
        }

        if (!ReadDifferential(tokens, ref at, out Token? function))
            return null;

        int order = function is null ? ReadOrder(tokens, ref at) : 1;
        if (function is null && at < tokens.Count && tokens[at].Kind == TokenKind.Word)
            function = tokens[at++];

        if (at + 1 >= tokens.Count || !tokens[at++].Is("/") || !ReadDifferential(tokens, ref at, out Token? variable))
            return null;

        if (variable is null && at < tokens.Count && tokens[at].Kind == TokenKind.Word)
            variable = tokens[at++];

        return variable is { } by && (order == 1 || ReadOrder(tokens, ref at) == order) ? new(function, by, order, at) : null;
    }

    /// <summary>The name after the d of a word such as dx, or null.</summary>
    public static Token? AfterD(Token word) => word is { Kind: TokenKind.Word, Text: ['d', char first, ..] } && char.IsLetter(first)
        ? word with { Text = word.Text[1..] }
        : null;

    /// <summary>Tokens that <see cref="Read"/> takes for this derivative, and that cannot be mistaken for a quotient.</summary>
    public List<Token> AsOperator(TextRange place) => Function is { } function
        ? TokenLists.Fill($"d/d #1 {Order} of #2", place, [Variable], [function])
        : TokenLists.Fill($"d/d #1 {Order} then", place, [Variable]);

    private static bool ReadDifferential(List<Token> tokens, ref int at, out Token? name)
    {
        name = AfterD(tokens[at]);
        bool isDifferential = name is not null || tokens[at] is { Kind: TokenKind.Word, Text: "d" or "∂" };
        at += isDifferential ? 1 : 0;
        return isDifferential;
    }

    private static int ReadOrder(List<Token> tokens, ref int at)
    {
        if (at + 1 >= tokens.Count || !(tokens[at].Is("^") || tokens[at].Is(Token.Raised)))
            return 1;

        bool isBracketed = tokens.Closer(at + 1) == at + 3;
        if (tokens[at + (isBracketed ? 2 : 1)]
            is not { Kind: TokenKind.Number, Text: [>= '1' and <= '9'] or [>= '1' and <= '9', >= '0' and <= '9'] } order)
        {
            return 1;
        }

        at += isBracketed ? 4 : 2;
        return int.Parse(order.Text, CultureInfo.InvariantCulture);
    }
}
