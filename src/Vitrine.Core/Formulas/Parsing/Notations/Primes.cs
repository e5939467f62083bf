using Vitrine.Formulas.Builtins;

namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>Rewrites the derivatives in an equation with primes: dy/dx, ẏ, y'(x), diff(y, x) and D[y[x], x] become y'.</summary>
internal static class Primes
{
    public const string WriteOut =
        "Only an unknown by itself can be differentiated here. Write the derivative out, as in 3x^2 x' for that of x^3.";

    private const string Dotted = "ẋẏżṙṡṗẇẍÿẅ", Undotted = "xyzrspwxyw";
    private const int OnceDotted = 7;

    /// <summary>Whether a word is a letter with a dot or two over it, as ẋ is.</summary>
    public static bool IsDotted(string word) => word is [var letter] && Dotted.Contains(letter, StringComparison.Ordinal);

    /// <param name="text">The formula.</param>
    /// <param name="tokens">Its tokens.</param>
    /// <param name="options">Where it is used.</param>
    /// <param name="independent">The variable that the derivatives are by, if the formula names it.</param>
    public static List<Token> Rewrite(string text, List<Token> tokens, FormulaOptions options, out string? independent)
    {
        IReadOnlyList<string> parameters = options.Parameters;
        tokens = WithoutRaisedOrders(tokens);
        List<StatementTokens> statements = StatementTokens.Split(tokens);
        HashSet<string> defined = [.. statements.Select(statement => statement.Head?[0].Text).OfType<string>()];
        defined.UnionWith(options.DefinedElsewhere);
        HashSet<string> words = [.. tokens.Select(token => token.Text)];
        HashSet<int> leftSides = [.. statements.Select(statement => statement.Left?[0].Place.Start).OfType<int>()];

        // diff(x, t) = ... is an equation, unless it defines a function that is then called.
        defined.RemoveWhere(name => IsCall(name) && (statements.Count(statement => statement.Head?[0].Text == name) > 1
            || !statements.Exists(statement => statement.Right.Exists(token => token.Text == name))));

        // Among rates such as x' = ..., a dy/dx on a right side is a quotient.
        bool hasTime = words.Any(word => word is "dt" || word.EndsWith('\''));
        bool hasOnlyRates = statements.TrueForAll(statement =>
            statement.Left is null ? !StatementLists.IsEquation(statement.Right) : statement.Head is not null);
        bool hasQuotients = hasOnlyRates && (hasTime || statements.Exists(statement => statement.Left is null));

        // The first release took every dx/dt and d²x/dt² for a derivative whatever was defined, and x(t) beside them for a product.
        bool IsPlainRate(Token first, Leibniz derivative) => derivative.Variable is { Text: "t", Style: TokenStyle.Plain } by
            && text[by.Place.Start] == 'd' && first.Kind == TokenKind.Word && (derivative.Order > 1 || first.Text != "d");

        bool IsOfUnknown(Token first, Token name, Leibniz derivative)
        {
            if (IsPlainRate(first, derivative) && !defined.Contains("dt"))
                return true;

            // In d/d x the two d's cancel.
            if (hasOnlyRates && first.Kind == TokenKind.Word && first.Text == "d" && name.Place.Start > derivative.Variable.Place.Start
                && text[derivative.Variable.Place.Start] != 'd')
            {
                return false;
            }

            string by = derivative.Variable.Text;
            bool isLeftSide = leftSides.Contains(first.Place.Start) && tokens[derivative.End].Is("=");
            if (name.Text == by || (Functions.Find(name.Text) is not null && GreekLetters.Named(name.Text) is null)
                || (!isLeftSide && name.Text is [_, _] && name.Text.All(char.IsAsciiLetter) && GreekLetters.Named(name.Text) is null
                    && Leibniz.AfterD(first)?.Text != name.Text))
            {
                return false;
            }

            if (IsCall(first.Text) || first.Is("d/d"))
                return !defined.Contains(first.Text) && !defined.Contains(name.Text);

            if (first.Text != "d" && defined.Contains(first.Text))
                return false;

            bool isLowerOrder = words.Contains(name.Text + "''") && !words.Contains(by + "''");
            return by == "t" || !(defined.Contains(name.Text) || defined.Contains(first.Text)
                || (hasQuotients && !isLowerOrder));
        }

        List<Token> output = new(tokens.Count);
        independent = null;
        bool namesArguments = false;
        for (int at = 0; at < tokens.Count; at++)
        {
            Token token = tokens[at];
            if (IsFractionOfExpression(tokens, at, mayBeQuotient: hasOnlyRates || defined.Contains("d")))
                throw token.Place.Error(text, WriteOut);

            if (Read(tokens, at) is { Function: { } name } derivative && IsOfUnknown(token, name, derivative))
            {
                namesArguments |= !IsPlainRate(token, derivative);
                at = derivative.End - 1;
                if ((independent ??= derivative.Variable.Text) != derivative.Variable.Text)
                {
                    throw derivative.Variable.Place.Error(
                        text, $"An earlier derivative is by {independent}. Take all derivatives of the unknowns by the same variable.");
                }

                string primed = name.Text + new string('\'', derivative.Order);
                token = name with { Text = primed, Place = token.Place.To(tokens[at].Place), StartsLine = token.StartsLine };
            }
            else if (token is { Kind: TokenKind.Word, Text: [char letter] }
                && Dotted.IndexOf(letter, StringComparison.Ordinal) is >= 0 and int index
                && !(hasTime && defined.Contains(token.Text)) && !parameters.Contains(token.Text))
            {
                token = token with { Text = Undotted[index] + (index < OnceDotted ? "'" : "''") };
            }

            output.Add(token);
        }

        return WithoutArguments(output, defined, namesArguments, ref independent);
    }

    // y^{(4)} is y with four primes. So are y⁽⁴⁾ and y^(4) at the start of an equation, from the order at which books give up primes.
    private static List<Token> WithoutRaisedOrders(List<Token> tokens)
    {
        if (!tokens.Exists(token => token.Is("^") || token.Is(Token.Raised)))
            return tokens;

        HashSet<int> leftStarts = [.. StatementTokens.Split(tokens).Select(statement => statement.Left?[0].Place.Start).OfType<int>()];
        List<Token> output = new(tokens.Count);
        for (int at = 0; at < tokens.Count; at++)
        {
            Token token = tokens[at];
            if (token is { Kind: TokenKind.Word, Text: [.., not ('e' or '\'')] } && Functions.Find(token.Text.TrimStart('\\')) is null
                && RaisedOrder.Read(tokens, at + 1) is { Order: int order } raised
                && (raised.IsLatex || (order >= 4 && leftStarts.Contains(token.Place.Start)
                    && tokens[raised.End].Text is "+" or "-" or "=" or "(" && token.Text is not ("t" or "x"))))
            {
                at = raised.End - 1;
                token = token with { Text = token.Text + new string('\'', order), Place = token.Place.To(tokens[at].Place) };
            }

            output.Add(token);
        }

        return output;
    }

    private static bool IsCall(string word) => word is "diff" or "D" or "Derivative";

    // d(x^3)/dt or \frac{d x^3}{dt}, in which the d's would cancel.
    private static bool IsFractionOfExpression(List<Token> tokens, int at, bool mayBeQuotient)
    {
        bool IsAt(int index, params string[] texts) =>
            tokens.Skip(index).Take(texts.Length).Select(token => token.Text).SequenceEqual(texts);
        if (tokens[at] is { Opens: true, Style: TokenStyle.Unseen } && tokens[at + 1].Opens && tokens[at + 2].Text is ['d', ..])
        {
            int line = tokens.Closer(at + 1) + 1;
            return IsAt(line, "/", "(", "dt") || IsAt(line, "/", "(", "dx") || IsAt(line, "/", "(", "d", "t")
                || IsAt(line, "/", "(", "d", "x");
        }

        return !mayBeQuotient && tokens[at].Text == "d" && tokens.Closer(at + 1) is >= 0 and int close
            && (IsAt(close + 1, "/", "dt") || IsAt(close + 1, "/", "dx"));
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
        if (IsCall(tokens[at].Text))
            return ReadCall(tokens, at);

        if (Leibniz.Read(tokens, at) is not { Function: null } prefix)
            return Leibniz.Read(tokens, at);

        // d/dt x, d/dt x(t) and d/dt (x). The operator reaches to the end of its term, so d/dt x^3 is none of these.
        Leibniz? whole = tokens[prefix.End] is { Kind: TokenKind.Word, Text: not ['\\', ..] } name
            ? prefix with { Function = name, End = prefix.End + (Argument(tokens, prefix.End + 1) == prefix.Variable.Text ? 4 : 1) }
            : Argument(tokens, prefix.End) is not null ? prefix with { Function = tokens[prefix.End + 1], End = prefix.End + 3 }
            : null;
        return whole is not null && (tokens[whole.End].StartsLine || tokens.TermEnd(prefix.End) == whole.End) ? whole : null;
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
        Leibniz? derivative = (arguments[1].Items() ?? arguments[1..]) switch
        {
            [[{ Kind: TokenKind.Word } variable]] => new(name, variable, 1, end),
            [[{ Kind: TokenKind.Word } variable], [{ Text: [>= '1' and <= '9' and var order] }]] => new(name, variable, order - '0', end),
            [[{ Kind: TokenKind.Word } variable], [var again]] when again.Text == variable.Text => new(name, variable, 2, end),
            _ => null,
        };
        return argument.Count == 0 || argument[1].Text == derivative?.Variable.Text ? derivative : null;
    }
}
