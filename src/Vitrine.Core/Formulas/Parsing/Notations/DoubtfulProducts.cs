namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>Warns of products that were probably meant as something else. They stay products, as they were in the first release.</summary>
internal static class DoubtfulProducts
{
    /// <summary>Looks at a symbol that stands before the token at <paramref name="open"/>, as in J_0(x) or x(t).</summary>
    public static void CheckSymbol(Meaning.Symbol symbol, List<Token> tokens, int open, Scope scope)
    {
        const int Longest = 9;
        if (symbol is { IsVariable: false, Name: [_, '_', _, ..] } && scope.Find(symbol.Name) is null
            && CheckFamily(symbol, tokens, open, scope))
        {
            return;
        }

        if (tokens[open] is not { Opens: true, Style: not TokenStyle.Unseen }
            || tokens[open..Math.Min(tokens.Count, open + Longest)].Arguments(0) is not { } arguments
            || !arguments.TrueForAll(argument => argument is [_]))
        {
            return;
        }

        string name = symbol.Name, inside = string.Join(", ", arguments.Select(argument => argument[0].Text.TrimStart('\\')));
        if (symbol.IsVariable && !scope.IsTime(symbol) && scope.Find(inside) is { } time && scope.IsTime(time))
        {
            scope.Warn($"{name}({inside}) is read as a product. Write {name} for the unknown, or {name}*{inside} for the product.");
        }
        else if (!symbol.IsVariable && scope.Find(name) is null)
        {
            scope.Warn($"{name} is not a function, so {name}({inside}) is read as a product. " +
                (UsualFunction(name, inside, arguments.Count) is { } call ? $"Did you mean {call}?" : "Define it first, or write a *."));
        }
    }

    /// <summary>Looks at a word that is read as a product of names, as fmod is.</summary>
    public static void CheckWord(string word, List<string> factors, Scope scope)
    {
        if (ForeignConventions.AdviceOnName(word) is { } advice && scope.Find(factors[0]) is null or Meaning.Constant)
            scope.Warn($"{word} is read as the product {string.Join('·', factors)}. {advice}");
    }

    /// <summary>Looks at a number that may end the whole part of a mixed number, as in 3 1/2.</summary>
    public static void CheckNumber(List<Token> tokens, int at, Scope scope)
    {
        Token number = tokens[at], next = tokens[at + 1];
        bool touches = number.Place.End == next.Place.Start;
        if (touches && number.Text.Contains('.', StringComparison.Ordinal) && next.Is("(") && IsWhole(tokens[at + 2])
            && tokens[at + 3].Is(")") && tokens[at + 2].Text is var period)
        {
            scope.Warn($"{number.Text}({period}) is read as a product. If the digits recur, write {number.Text}\\overline{{{period}}}.");
        }

        if (touches && IsWhole(number) && next is { Kind: TokenKind.Word, Text: ['C' or 'P', >= '0' and <= '9', ..] }
            && Scope.IsFreeLetter(next.Text) && !scope.IsTaken(next.Text))
        {
            scope.Warn($"{number.Text}{next.Text} is read as a product. Did you mean n{next.Text[0]}r({number.Text}, {next.Text[1..]})?");
        }

        if (at + 3 < tokens.Count && IsWhole(tokens[at + 1]) && IsWhole(tokens[at]) && tokens[at + 2].Is("/") && IsWhole(tokens[at + 3])
            && (at == 0 || !tokens[at - 1].Is("^")))
        {
            string whole = tokens[at].Text, fraction = $"{tokens[at + 1].Text}/{tokens[at + 3].Text}";
            scope.Warn($"{whole} {fraction} is read as a product. Write ({whole} + {fraction}) for a mixed number.");
        }
    }

    private static bool IsWhole(Token token) => token.Kind == TokenKind.Number && token.Text.All(char.IsAsciiDigit);

    // J_0(k r) and P_2^1(cos θ). Brackets round a sum are more likely a factor, as in P_0(1 + r).
    private static bool CheckFamily(Meaning.Symbol symbol, List<Token> tokens, int at, Scope scope)
    {
        const int Longest = 24;
        string? order = tokens[at].Is("^") && tokens[at + 1].Kind is TokenKind.Number or TokenKind.Word ? tokens[at + 1].Text : null;
        int open = order is null ? at : at + 2;
        if (tokens[open] is not { Opens: true, Style: not TokenStyle.Unseen }
            || tokens[open..Math.Min(tokens.Count, open + Longest)].Arguments(0) is not [[var first, ..] argument]
            || argument.HasOutsideBrackets("+") || argument[1..].HasOutsideBrackets("-"))
        {
            return false;
        }

        string name = symbol.Name, inside = scope.AsWritten(first.Place.To(argument[^1].Place));
        if (UsualFunction(name, order is not null && name[0] is 'P' or 'L' ? $"{order}, {inside}" : inside, 1) is not { } call)
            return false;

        scope.Warn($"{name} is not a function, so {name}({inside}) is read as a product. Did you mean {call}?");
        return true;
    }

    /// <summary>The call of the function that books or SciPy write with this letter, or null.</summary>
    public static string? UsualFunction(string name, string arguments, int count) =>
        (name[0], name[1..].TrimStart('_'), count) switch
        {
            ('J' or 'Y' or 'I' or 'K' or 'j' or 'y', [_, ..] order, 1) => $"bessel{char.ToUpperInvariant(name[0])}({order}, {arguments})",
            ('P', [_, ..] degree, 1) => $"legendreP({degree}, {arguments})",
            ('T', [_, ..] degree, 1) => $"chebyshevT({degree}, {arguments})",
            ('H', [_, ..] degree, 1) => $"hermiteH({degree}, {arguments})",
            ('L', [_, ..] degree, 1) => $"laguerreL({degree}, {arguments})",
            ('ζ', "", 1) => $"zeta({arguments})",
            ('ψ', "", 1) => $"digamma({arguments})",
            ('W', "", 1) => $"lambertW({arguments})",
            ('K', "", 1) => $"ellipK({arguments})",
            ('C', "", 2) => $"binomial({arguments})",
            ('B', "", 2) => $"beta({arguments})",
            _ => null,
        };
}
