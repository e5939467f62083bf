namespace Vitrine.Formulas.Parsing;

/// <summary>How large a formula may be.</summary>
internal static class Limits
{
    public const int Characters = 100_000;

    public const int Nesting = 200;

    /// <summary>Numbers, names and signs, with every call of a defined function written out.</summary>
    public const int ExpandedSize = 500_000;

    /// <summary>The terms of a sum or a product, or the steps of an iteration. Those of nested ones multiply.</summary>
    public const int Terms = 1_000_000;

    /// <summary>The samples and terms that one value of a loop may take, with those of the loops within it.</summary>
    public const int Samples = 100_000_000;

    public static string TooDeep => $"The formula is nested too deeply: the limit is {Nesting} levels.";

    public static string TooLarge => FormattableString.Invariant(
        $"With its functions written out the formula is too large: the limit is {ExpandedSize:N0} numbers, names and signs.");

    public static string TooManyTerms(double count, bool isNested)
    {
        string number = double.IsInfinity(count) ? "infinitely many"
            : count < 1e15 ? FormattableString.Invariant($"{count:N0}") : NumberText.Format(count);
        string subject = isNested
            ? "Multiplied together, nested sums, products, iterations and integrals have"
            : "A sum, product or iteration has";
        return FormattableString.Invariant($"{subject} {number} terms: the limit is {Terms:N0}.")
            + (double.IsInfinity(count) ? " Stop at a finite term, such as the 50th, or at a slider n." : "");
    }

    /// <exception cref="FormulaException">The text has too many characters.</exception>
    public static void RequireLength(string text)
    {
        if (text.Length > Characters)
        {
            throw new TextRange(Characters, text.Length).Error(
                text, FormattableString.Invariant($"The formula has {text.Length:N0} characters: the limit is {Characters:N0}."));
        }
    }
}
