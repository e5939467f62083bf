using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins.Special;

/// <summary>The unit step, and clamping.</summary>
internal static class StepRows
{
    public static Function[] Rows =>
    [
        new()
        {
            Names = ["heaviside", "HeavisideTheta"],
            Real = x => Step(x[0]),
            Overload = new() { Names = ["heaviside"], Arity = 2, Real = x => Select(Functions.IsZero(x[0]), x[1], Step(x[0])) },
        },
        new() { Names = ["clamp", "clip"], Arity = 3, Real = x => Apply(Functions.Min, Apply(Functions.Max, x[0], x[1]), x[2]) },
    ];

    // Unlike a comparison, this is undefined where x is.
    private static Expression Step(Expression x) => Apply(Functions.Max, Apply(Functions.Sign, x), 0);
}
