namespace Vitrine.Formulas.Builtins.Special;

/// <summary>The part of the function table that most formulas do without, kept apart so that it costs nothing at start-up.</summary>
internal static class SpecialRows
{
    private static readonly Dictionary<string, Function> ByName = new(StringComparer.OrdinalIgnoreCase);

    static SpecialRows()
    {
        All =
        [
            .. CountingRows.Rows, .. StepRows.Rows, .. SincRows.Rows, .. ErrorFunctionRows.Rows, .. BesselRows.Rows, .. AiryRows.Rows,
            .. LambertRows.Rows, .. ZetaRows.Rows, .. PolynomialRows.Rows, .. EllipticIntegralRows.Rows, .. EllipticFunctionRows.Rows,
            .. RootRows.Rows,
        ];
        foreach (Function function in All)
        {
            foreach (string name in function.Names)
                ByName.Add(name, function);
        }
    }

    public static IReadOnlyList<Function> All { get; }

    public static Function? Find(string name) => ByName.GetValueOrDefault(name);
}
