using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Builtins.Functions;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins.Special;

/// <summary>Lambert's W: the principal branch, or any branch with its number first.</summary>
internal static class LambertRows
{
    private const string Branch = "branch of lambertW";

    private static readonly Operation W = new("lambertW")
    {
        Value = (branch, x, _) => Lambert.W(branch, x),
        Bounds = (branch, x, _) => LambertBounds.Real(branch, x),
        Derivative = (f, d) => (Slope(f).Re * d[1]) + Parameters.Whole(d[0], Branch),
        Spelling = texts => Spell(texts[0], texts[1]),
    };

    private static readonly HolomorphicOperation ComplexW = new(Spell)
    {
        Value = Lambert.W,
        Spread = LambertBounds.Spread,
        Derivative = (branch, z) => Slope(ComplexW!.Of(branch, z)),
        WholeParameter = Branch,
    };

    public static Function[] Rows =>
    [
        new()
        {
            Names = ["lambertW", "ProductLog"],
            Real = x => Apply(W, 0, x[0]),
            Complex = z => ComplexW.Of(0, z[0]),
            LeavesReals = IsBelowBranchPoint,
            Latex = @"\operatorname{W}",
            Overload = Function.Of(W) with
            {
                Arity = 2,
                RealArguments = [0],
                Objection = x => x[0].Constant is { } branch && !double.IsInteger(branch)
                    ? "The branch comes first and must be a whole number, as in lambertW(-1, x)."
                    : null,
                Complex = z => ComplexW.Of(z[0].Re, z[1]),
                ArgumentsLeaveReals = x => Select(
                    IsZero(x[0]),
                    IsBelowBranchPoint(x[1]),
                    Select(IsZero(x[0] + 1), Select(IsNegative(-x[1]), 1, IsBelowBranchPoint(x[1])), 1)),
                Latex = @"\operatorname{W}_{#1}\left(#2\right)",
            },
        },
    ];

    private static string Spell(string branch, string z) => branch == "0" ? $"lambertW({z})" : $"lambertW({branch}, {z})";

    private static Expression IsBelowBranchPoint(Expression x) => Apply(Operators.Less, x, Lambert.BranchPoint);

    private static ComplexExpression Slope(ComplexExpression w) => ComplexMath.Exp(-w) / (1 + w);
}
