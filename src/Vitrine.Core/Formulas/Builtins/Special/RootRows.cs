using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins.Special;

/// <summary>The root of any degree. A negative number has a real one wherever the degree is odd, even if that is a slider.</summary>
internal static class RootRows
{
    private static readonly Operation NthRoot = new("nthroot")
    {
        Value = (a, n, _) => !double.IsOddInteger(n) ? SpecialFunctions.Power(a, 1 / n)
            : n > 0 ? SpecialFunctions.Root(a, n)
            : 1 / SpecialFunctions.Root(a, -n),
        Bounds = (a, n, _) => Bounds(a, n),
        Derivative = (f, d) => (Apply(Functions.Power, Apply(Functions.Abs, f[0]), (1 / f[1]) - 1) / f[1] * d[0])
            - (f * Apply(Functions.Log, Apply(Functions.Abs, f[0])) / f[1].Pow(2) * d[1]),
    };

    public static Function[] Rows { get; } =
    [
        new()
        {
            Names = [NthRoot.Name, "nroot", "Surd", "real_root"],
            Arity = 2,
            Real = x => x[1].Constant switch
            {
                2 => Apply(Functions.Sqrt, x[0]),
                > 1 and <= int.MaxValue and var n when double.IsOddInteger(n) => Apply(Functions.Root, x),
                _ => Apply(NthRoot, x),
            },
            Complex = z => ComplexMath.Power(z[0], 1 / z[1]),
            LeavesReals = Functions.IsNegative,
            Latex = @"\sqrt[#2]{#1}",
        },
    ];

    private static Interval Bounds(Interval a, Interval n)
    {
        if (n.Contains(0))
            return Interval.Unknown;

        if (n.IsPoint && double.IsOddInteger(n.Low))
        {
            Interval root = SmoothBounds.Monotone(a, at => SpecialFunctions.Root(at, Math.Abs(n.Low)));
            return (n.Low > 0 ? root : 1 / root) with { IsContinuous = a.IsContinuous && n.IsContinuous && (n.Low > 0 || !a.Contains(0)) };
        }

        // Among many degrees, the odd ones give the negative numbers a value.
        Interval powers = IntervalMath.Power(a, 1 / n);
        return a.Low < 0 && !n.IsPoint
            ? Interval.Hull(powers, -IntervalMath.Power(-a, 1 / n)) with { IsContinuous = false }
            : powers;
    }
}
