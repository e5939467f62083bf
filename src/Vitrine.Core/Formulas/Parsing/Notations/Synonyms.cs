using Vitrine.Formulas.Builtins;

namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>
/// Reads the other spellings of names: sigma for σ, Γ(x), Python's 2j, and LaTeX's runs of letters. A name that the user has given,
/// and a product of such names, come before all of these.
/// </summary>
internal static class Synonyms
{
    private const int LongestRunOfLetters = 6;

    /// <summary>The constant with this name in lower case, among those that other programs have.</summary>
    public static Meaning? Constant(string name) => name switch
    {
        "inf" or "oo" => new Meaning.Constant("Infinity", double.PositiveInfinity),
        "degree" or "degrees" or "deg" => new Meaning.Constant("degree", Math.PI / 180),
        "goldenratio" or "golden_ratio" => new Meaning.Constant("GoldenRatio", (1 + Math.Sqrt(5)) / 2),
        "eulergamma" or "euler_gamma" => new Meaning.Constant("EulerGamma", 0.57721566490153286),
        "catalan" => new Meaning.Constant("Catalan", 0.91596559417721902),
        _ => null,
    };

    /// <summary>The names, and perhaps a number, that the word at this index stands for; null if it stands for itself.</summary>
    /// <param name="tokens">The statement.</param>
    /// <param name="at">The index of the word.</param>
    /// <param name="scope">What is known there.</param>
    /// <param name="isProduct">Whether the word can be read as a product of names.</param>
    public static Expansion? Expand(List<Token> tokens, int at, Scope scope, bool isProduct)
    {
        Token word = tokens[at];
        string name = word.Text;
        if (name[0] == '\\' || scope.IsTaken(name))
            return null;

        Expansion As(string other) => new([word with { Text = other }], at + 1);
        bool isPlain = word.Style == TokenStyle.Plain, isLetter = Scope.IsFreeLetter(name);
        bool isExact = word.Style == TokenStyle.Upright;
        string usual = isExact ? name : GreekLetters.Usual(name);
        bool isSpeltOut = !isLetter && usual != name && !char.IsAscii(usual[0]) && usual is not ("π" or "Π");
        bool isFunction = Functions.Find(name) is { } function && IsCalled(tokens, at, function.Arity);

        // A parameter η comes before the product e·t·a, so that a formula keeps its meaning once all its parameters are known.
        // A formula that has the letter η itself does not spell it out.
        if (!isExact && (!isPlain || isSpeltOut) && !isFunction && GreekLetters.Spellings(usual).FirstOrDefault(scope.IsTaken) is { } given
            && (!isProduct || !isPlain || (scope.Find(given) is Meaning.Symbol { IsVariable: false } && !scope.Spells(given))))
        {
            return As(given);
        }

        if (isLetter)
            return Letter(tokens, at, scope) is { } builtIn ? As(builtIn) : null;

        if (isProduct)
            return null;

        // In LaTeX, mu is m·u and the im of e^{im\theta} is i·m.
        bool isItalic = word.Style == TokenStyle.Italic;
        if (isItalic && name.Length == 2 && name is not ("ln" or "lg" or "pi" or "if") && !isFunction)
            return Letters(word, at);

        if (isSpeltOut && !isFunction)
            return As(usual);

        return scope.Find(name) is not null || Functions.Find(name) is not null || Constant(name.ToLowerInvariant()) is not null ? null
            : Logarithms.Expand(tokens, at, scope)
                ?? (isItalic && !HoldsFunction(name) && !tokens.HasSeveralArguments(at + 1) ? Letters(word, at) : null);
    }

    private static string? Letter(List<Token> tokens, int at, Scope scope)
    {
        Token word = tokens[at];
        bool followsNumber = at > 0 && tokens[at - 1].Kind == TokenKind.Number && tokens[at - 1].Place.End == word.Place.Start;
        string? builtIn = word.Text switch
        {
            "j" or "J" when followsNumber && word.Style == TokenStyle.Plain && scope.MayBeComplex => @"\i",
            "ί" when scope.MayBeComplex => @"\i", // As GeoGebra copies it.
            "Γ" when IsCalled(tokens, at, 1) => @"\gamma",
            "ζ" when IsCalled(tokens, at, 1) && word.Style != TokenStyle.Plain => @"\zeta",
            _ => null,
        };
        if (builtIn is not null)
            scope.Reinterpreted.Add(word.Text);

        return builtIn;
    }

    // Whether brackets follow the word, perhaps after an exponent, and could hold this many arguments.
    private static bool IsCalled(List<Token> tokens, int at, int arity)
    {
        if (tokens[++at].Is("^") || tokens[at].Is(Token.Raised))
        {
            for (at++; tokens[at].Is("+") || tokens[at].Is("-"); at++)
            {
            }

            if (tokens[at].Kind == TokenKind.End || (tokens[at].Kind == TokenKind.Sign && !tokens[at].Opens))
                return true;

            at = Math.Max(at, tokens.Closer(at)) + 1;
        }

        return tokens[at] is { Opens: true, Style: not TokenStyle.Unseen } && (arity == 1 || tokens.Arguments(at) is not { Count: 1 });
    }

    // Then a backslash or a bracket is missing, and the letters are no parameters.
    private static bool HoldsFunction(string word) => word.Length > LongestRunOfLetters || Enumerable.Range(0, word.Length).Any(start =>
        word.AsSpan(start).StartsWith("ln") || Enumerable.Range(3, Math.Max(0, word.Length - start - 2))
            .Any(length => Functions.Find(word.Substring(start, length)) is not null));

    private static Expansion Letters(Token word, int at)
    {
        List<Token> letters = [];
        foreach (char character in word.Text)
        {
            if (char.IsLetter(character) || letters.Count == 0)
                letters.Add(word with { Text = character.ToString() });
            else
                letters[^1] = word with { Text = letters[^1].Text + character };
        }

        return new(letters, at + 1);
    }
}
