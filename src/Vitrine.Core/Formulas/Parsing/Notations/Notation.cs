using Vitrine.Formulas.Parsing.Latex;

namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>Takes a text in any notation to the parser's tokens, as far as that can be done without knowing its names.</summary>
internal static class Notation
{
    /// <exception cref="FormulaException">The text has a character or a command that is not read.</exception>
    public static List<Token> Read(string text, FormulaOptions options) => Read(text, options, out _);

    /// <param name="text">The formula.</param>
    /// <param name="options">Where it is used.</param>
    /// <param name="independent">The variable that a differential equation says its derivatives are by, if it does.</param>
    public static List<Token> Read(string text, FormulaOptions options, out string? independent)
    {
        independent = null;
        List<Token> tokens = Tokenizer.Scan(text, options.Dialect, out bool isLatex);
        if (isLatex)
            tokens = LatexReader.Read(text, tokens, [.. options.Parameters, .. options.ComplexParameters, .. options.Variables]);

        Tokenizer.RefuseStrays(text, tokens, options.Dialect);
        if (options.Dialect == Dialect.Legacy)
            return tokens;

        tokens = Fences.Expand(text, DoubleBars.Rewrite(tokens));
        if (options.IsDifferential)
            tokens = Primes.Rewrite(text, tokens, options, out independent);

        return StatementLists.Separate(tokens, hasComponents: options.IsDifferential || options.ComponentNames.Count > 1);
    }
}
