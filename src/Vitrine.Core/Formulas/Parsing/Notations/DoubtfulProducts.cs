namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>Warns of products that were probably meant as something else. They stay products, as they were in the first release.</summary>
internal static class DoubtfulProducts
{
    /// <summary>Looks at a symbol that stands before the token at <paramref name="open"/>, as in J_0(x) or x(t).</summary>
    public static void CheckSymbol(Meaning.Symbol symbol, List<Token> tokens, int open, Scope scope)
    {
        const int Longest = 9;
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
        if (ForeignConventions.AdviceOnName(word) is { } advice && scope.Find(factors[0]) is null)
            scope.Warn($"{word} is read as the product {string.Join('·', factors)}. {advice}");
    }

    /// <summary>Looks at a number that may end the whole part of a mixed number, as in 3 1/2.</summary>
    public static void CheckNumber(List<Token> tokens, int at, Scope scope)
    {
        static bool IsWhole(Token token) => token.Kind == TokenKind.Number && token.Text.All(char.IsAsciiDigit);
        if (at + 3 < tokens.Count && IsWhole(tokens[at + 1]) && IsWhole(tokens[at]) && tokens[at + 2].Is("/") && IsWhole(tokens[at + 3])
            && (at == 0 || !tokens[at - 1].Is("^")))
        {
            string whole = tokens[at].Text, fraction = $"{tokens[at + 1].Text}/{tokens[at + 3].Text}";
            scope.Warn($"{whole} {fraction} is read as a product. Write ({whole} + {fraction}) for a mixed number.");
        }
    }

    // The function that books or SciPy write with this letter.
    private static string? UsualFunction(string name, string arguments, int count) =>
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
