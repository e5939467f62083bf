namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>Rewrites the derivatives in an equation with primes: dy/dx, ẏ, y'(x), diff(y, x) and D[y[x], x] become y'.</summary>
internal static class Primes
{
    private const string Dotted = "ẋẏżṙṡṗẇẍÿẅ", Undotted = "xyzrspwxyw";
    private const int OnceDotted = 7;

    /// <param name="tokens">The whole formula.</param>
    /// <param name="independent">The variable that the derivatives are by, if the formula names it.</param>
    public static List<Token> Rewrite(List<Token> tokens, out string? independent)
    {
        List<StatementTokens> statements = StatementTokens.Split(tokens);
        HashSet<string> defined = [.. statements.Select(statement => statement.Head?[0].Text).OfType<string>()];

        // Beside x' = ... or dx/dt = ..., a dy/dx on a right side is a quotient.
        bool hasTime = tokens.Index().Any(item => item.Item.Text is "dt" || item.Item.Text.EndsWith('\''));
        bool isQuotient = (hasTime || statements.TrueForAll(statement => statement.Left is null))
            && !statements.Exists(statement => statement.Left is { } left && Leibniz.Read(left, 0) is { Variable.Text: not "t" });

        List<Token> output = new(tokens.Count);
        independent = null;
        for (int at = 0; at < tokens.Count; at++)
        {
            Token token = tokens[at];
            if (Read(tokens, at) is { Function: { } name } derivative && (derivative.Variable.Text == "t"
                || !(defined.Contains(name.Text) || defined.Contains(token.Text) || (isQuotient && Leibniz.AfterD(token) is not null))))
            {
                at = derivative.End - 1;
                independent ??= derivative.Variable.Text;
                string primed = name.Text + new string('\'', derivative.Order);
                token = name with { Text = primed, Place = token.Place.To(tokens[at].Place), StartsLine = token.StartsLine };
            }
            else if (token is { Kind: TokenKind.Word, Text: [char letter] }
                && Dotted.IndexOf(letter, StringComparison.Ordinal) is >= 0 and int index
                && !(hasTime && defined.Contains(token.Text)))
            {
                token = token with { Text = Undotted[index] + (index < OnceDotted ? "'" : "''") };
            }

            output.Add(token);
        }

        bool namesArguments = output.Count < tokens.Count
            && (independent != "t" || tokens.Exists(token => token.Text is "diff" or "D" or "Derivative" or "d/d"));
        return WithoutArguments(output, defined, namesArguments, ref independent);
    }

    // Once a derivative is written y'(t), y(t) is y too, and no product.
    private static List<Token> WithoutArguments(List<Token> tokens, HashSet<string> defined, bool namesArguments, ref string? independent)
    {
        bool IsDerivative(Token token) => token.Text.EndsWith('\'') && !defined.Contains(token.Text.TrimEnd('\''));
        HashSet<string> unknowns = [.. tokens.Where(IsDerivative).Select(token => token.Text.TrimEnd('\''))];
        string? argument = Enumerable.Range(0, tokens.Count).Where(at => IsDerivative(tokens[at])).Select(at => Argument(tokens, at + 1))
            .FirstOrDefault(name => name is "t" or "x" or "s" or "r" or "θ" or "theta" && !unknowns.Contains(name));
        if (argument is null && !namesArguments)
            return tokens;

        independent ??= argument;
        List<Token> output = [];
        for (int at = 0; at < tokens.Count; at++)
        {
            output.Add(tokens[at]);
            if (unknowns.Contains(tokens[at].Text.TrimEnd('\'')) && Argument(tokens, at + 1) == independent)
                at += 3;
        }

        return output;
    }

    private static string? Argument(List<Token> tokens, int open) =>
        open + 2 < tokens.Count && tokens[open].Opens && tokens[open + 1].Kind == TokenKind.Word && tokens[open + 2].Closes
            ? tokens[open + 1].Text : null;

    private static Leibniz? Read(List<Token> tokens, int at)
    {
        if (tokens[at].Text is "diff" or "D" or "Derivative")
            return ReadCall(tokens, at);

        if (Leibniz.Read(tokens, at) is not { Function: null } prefix)
            return Leibniz.Read(tokens, at);

        // d/dt x and d/dt (x).
        return tokens[prefix.End] is { Kind: TokenKind.Word, Text: not ['\\', ..] } name
            ? prefix with { Function = name, End = prefix.End + 1 }
            : Argument(tokens, prefix.End) is not null ? prefix with { Function = tokens[prefix.End + 1], End = prefix.End + 3 }
            : null;
    }

    private static Leibniz? ReadCall(List<Token> tokens, int at)
    {
        // The longest such call, D[y[x], {x, 2}], has thirteen tokens.
        List<Token> near = tokens[at..Math.Min(tokens.Count, at + 14)];
        if (near.Arguments(1) is not [[{ Kind: TokenKind.Word } name, .. var argument], _, ..] arguments
            || (argument.Count > 0 && (argument.Count != 3 || Argument(argument, 0) is null)))
        {
            return null;
        }

        int end = at + near.Closer(1) + 1;
        return (arguments[1].Items() ?? arguments[1..]) switch
        {
            [[{ Kind: TokenKind.Word } variable]] => new(name, variable, 1, end),
            [[{ Kind: TokenKind.Word } variable], [{ Text: [>= '1' and <= '9' and var order] }]] => new(name, variable, order - '0', end),
            [[{ Kind: TokenKind.Word } variable], [var again]] when again.Text == variable.Text => new(name, variable, 2, end),
            _ => null,
        };
    }
}
