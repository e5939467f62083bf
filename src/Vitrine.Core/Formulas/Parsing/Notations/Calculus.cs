using static Vitrine.Formulas.Parsing.TokenLists;

namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>Rewrites ∑, ∏, ∫ and d/dx as calls. Each reaches to the end of its term, and an integral to its differential.</summary>
internal static class Calculus
{
    public static bool Starts(Token token) => token is { Kind: TokenKind.Sign, Text: "∑" or "∏" or "∫" or "d/d" };

    public static string NeedsLimits(string sign) => sign switch
    {
        "∫" => @"An integral needs both limits, as in \int_{0}^{x} s^2 \, ds or integral(s^2, s, 0, x).",
        "∑" => @"A sum needs a variable and both limits, as in \sum_{k=1}^{10} k^2 or sum(k^2, k, 1, 10).",
        _ => @"A product needs a variable and both limits, as in \prod_{k=1}^{10} k or prod(k, k, 1, 10).",
    };

    /// <summary>The call for the operator at this token; null if there is none.</summary>
    public static Expansion? Expand(string text, List<Token> tokens, int at, Scope scope)
    {
        Token sign = tokens[at];
        if (sign.Is("d/d") || sign is { Kind: TokenKind.Word, Text: ['d', ..] or "∂" })
            return Derivative(text, tokens, at, scope);

        if (!Starts(sign))
            return null;

        int middle = tokens.Closer(at + 1) + 1, start = middle > 0 ? tokens.Closer(middle) + 1 : 0;
        if (start == 0)
            throw sign.Place.Error(text, NeedsLimits(sign.Text));

        List<Token> lower = tokens[(at + 2)..(middle - 1)], upper = tokens[(middle + 1)..(start - 1)];
        if (sign.Text == "∫")
            return Integral(text, tokens, sign, start, Fill("#1 , #2", sign.Place, lower, upper), scope);

        if (lower is not [{ Kind: TokenKind.Word } variable, { Text: "=" }, .. var from])
            throw sign.Place.Error(text, NeedsLimits(sign.Text));

        int end = TermAfter(text, tokens, sign, start);
        string name = sign.Text == "∑" ? @"\sum" : @"\prod";
        return new(Fill(name + " ( #1 , #2 , #3 , #4 )", sign.Place, tokens[start..end], [variable], from, upper), end);
    }

    private static int TermAfter(string text, List<Token> tokens, Token sign, int start) =>
        tokens.TermEnd(start) is var end && end > start ? end : throw sign.Place.Error(text, "A term is missing after this.");

    private static Expansion? Derivative(string text, List<Token> tokens, int at, Scope scope)
    {
        Token sign = tokens[at];
        if (Leibniz.Read(tokens, at) is not { } derivative)
            return null;

        if (sign.Kind == TokenKind.Word && IsQuotient(tokens, at, derivative, scope))
            return null;

        int end = derivative.Function is null ? TermAfter(text, tokens, sign, derivative.End) : derivative.End;
        List<Token> body = derivative.Function is not { } function ? tokens[derivative.End..end] : scope.Find(function.Text) switch
        {
            Meaning.Defined { IsFunction: true } => Fill("#1 ( #2 )", function.Place, [function], [derivative.Variable]),
            Meaning.Defined => [function],
            _ => throw sign.Place.Error(
                text,
                    $"'{function.Text}' is not defined, so it has no derivative. Define it first, or give a differential equation."),
        };
        string order = derivative.Order == 1 ? "" : $" , {derivative.Order}";
        return new(Fill($@"\diff ( #1 , #2{order} )", sign.Place, body, [derivative.Variable]), end);
    }

    // In plain letters d/dx f is a product and a quotient, as it was in the first release, which read no unsolved equations.
    private static bool IsQuotient(List<Token> tokens, int at, Leibniz derivative, Scope scope)
    {
        string by = derivative.Variable.Text;
        Token next = tokens[derivative.End];
        bool isOperator = derivative.Function is null && (next.Opens || next.Kind is TokenKind.Word or TokenKind.Number);
        if (tokens[at].Text == "∂")
            return !isOperator;

        if (!tokens[(at + 1)..derivative.End].Exists(token => Leibniz.AfterD(token) is not null) || !Scope.IsFreeLetter(by)
            || scope.IsTaken("d" + by) || scope.Find("d") is not (null or Meaning.Symbol) || scope.Find(by) is Meaning.Defined)
        {
            return true;
        }

        if (scope.IsSystem && isOperator && !scope.IsTaken("d") && scope.Find(by) is Meaning.Symbol)
        {
            scope.Reinterpreted.Add("d");
            return false;
        }

        string name = derivative.Function?.Text ?? "", order = derivative.Order > 1 ? $", {derivative.Order}" : "";
        if (isOperator || (name != "" && !scope.IsTaken("d" + name)))
        {
            scope.Warn($"d{name}/d{by} is read as a quotient, with a parameter d. " +
                $"For a derivative, write diff({(isOperator ? "f" : name)}, {by}{order}).");
        }

        return true;
    }

    private static Expansion Integral(string text, List<Token> tokens, Token sign, int start, List<Token> limits, Scope scope)
    {
        Differential found = Differential.Find(text, tokens, start, scope)
            ?? throw sign.Place.Error(text, @"This integral needs a differential, such as the ds in \int_{0}^{1} s^2 \, ds.");
        List<Token> body = [.. tokens[start..found.First], .. found.Before];
        if (body is [.., { Text: "*" }])
            body.RemoveAt(body.Count - 1);
        if (body is not [.., { EndsValue: true }])
            body.AddRange(Fill("⟦ 1 )", found.Variable.Place));

        List<Token> Call(List<Token> integrand) => Fill(@"\integral ( #1 , #2 , #3 )", sign.Place, integrand, [found.Variable], limits);
        if (found.EndsIntegrand)
            return new([.. Call(body), .. found.After], found.End);

        // The differential may also come first, or stand above a fraction's line. Then the integral reaches to the end of the term.
        int end = Math.Max(found.End, tokens.TermEnd(found.IsInBrackets ? start : found.End - 1));
        return new(Call([.. body, .. found.After, .. tokens[found.End..end]]), end);
    }
}
