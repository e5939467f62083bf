namespace Vitrine.Formulas.Parsing;

/// <summary>How large a formula may be.</summary>
internal static class Limits
{
    public const int Characters = 100_000;

    public const int Nesting = 200;

    /// <summary>Numbers, names and signs, with every call of a defined function written out.</summary>
    public const int ExpandedSize = 500_000;

    public static string TooLarge => FormattableString.Invariant(
        $"With its functions written out the formula is too large: the limit is {ExpandedSize:N0} numbers, names and signs.");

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
