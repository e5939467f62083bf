using Vitrine.Formulas.Parsing;

namespace Vitrine.Formulas.Loops;

/// <summary>
/// The samples and terms that the outermost loop on this thread may still compute. The limit on terms cannot bound them, since an
/// integral takes as many samples as it needs, at each level of nesting.
/// </summary>
internal static class WorkBudget
{
    [ThreadStatic]
    private static double left;

    public static bool IsSpent => left < 0;

    /// <summary>Gives a loop a full budget for each lane, unless it is repeated by another.</summary>
    public static void Open(double outerRounds, int lanes = 1)
    {
        if (outerRounds <= 1)
            left = (double)Limits.Samples * lanes;
    }

    /// <summary>Whether the budget covers this much more.</summary>
    public static bool Spend(double samples) => (left -= samples) >= 0;
}
