using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins;

// The circular functions and their inverses.
internal static partial class Functions
{
    public static readonly Operation Sin = Row(new("sin")
    {
        Value = (a, _, _) => Math.Sin(a),
        Bounds = (a, _, _) => IntervalMath.Sin(a),
        Derivative = (f, d) => Apply(Cos!, f[0]) * d[0],
        LaneMethod = nameof(LaneMath.Sin),
    }, new() { Names = ["sen"], LegacyNames = ["sin"], Complex = z => ComplexMath.Sin(z[0]), Latex = @"\sin", Inverse = "asin" });

    public static readonly Operation Cos = Row(new("cos")
    {
        Value = (a, _, _) => Math.Cos(a),
        Bounds = (a, _, _) => IntervalMath.Cos(a),
        Derivative = (f, d) => -(Apply(Sin, f[0]) * d[0]),
        LaneMethod = nameof(LaneMath.Cos),
    }, new() { LegacyNames = ["cos"], Complex = z => ComplexMath.Cos(z[0]), Latex = @"\cos", Inverse = "acos" });

    public static readonly Operation Tan = Row(new("tan")
    {
        Value = (a, _, _) => Math.Tan(a),
        Bounds = (a, _, _) => IntervalMath.Tan(a),
        Derivative = (f, d) => (1 + f.Pow(2)) * d[0],
        LaneMethod = nameof(LaneMath.Tan),
    }, new() { Names = ["tg"], LegacyNames = ["tan"], Complex = z => ComplexMath.Tan(z[0]), Latex = @"\tan", Inverse = "atan" });

    /// <summary>sin(πa), which keeps complex powers exact on the axes.</summary>
    public static readonly Operation SinPi = new("sinpi")
    {
        Value = (a, _, _) => SpecialFunctions.SinPi(a),
        Bounds = (a, _, _) => IntervalMath.SinPi(a),
        Derivative = (f, d) => Math.PI * Apply(CosPi!, f[0]) * d[0],
        LaneMethod = nameof(LaneMath.SinPi),
    };

    /// <summary>cos(πa).</summary>
    public static readonly Operation CosPi = new("cospi")
    {
        Value = (a, _, _) => SpecialFunctions.CosPi(a),
        Bounds = (a, _, _) => IntervalMath.CosPi(a),
        Derivative = (f, d) => -(Math.PI * Apply(SinPi, f[0]) * d[0]),
        LaneMethod = nameof(LaneMath.CosPi),
    };

    public static readonly Operation Asin = Row(new("asin")
    {
        Value = (a, _, _) => Math.Asin(a),
        Bounds = (a, _, _) => IntervalMath.Rising(IntervalMath.Within(a, -1, 1), Math.Asin),
        Derivative = (f, d) => d[0] / Apply(Sqrt!, 1 - f[0].Pow(2)),
        LaneMethod = nameof(LaneMath.Asin),
    }, new()
    {
        LegacyNames = ["asin", "arcsin"],
        Complex = z => ComplexMath.Asin(z[0]),
        LeavesReals = ExceedsOne,
        LegacyComplex = LegacyMath.Asin,
        Latex = @"\arcsin",
    });

    public static readonly Operation Acos = Row(new("acos")
    {
        Value = (a, _, _) => Math.Acos(a),
        Bounds = (a, _, _) => IntervalMath.Falling(IntervalMath.Within(a, -1, 1), Math.Acos),
        Derivative = (f, d) => -d[0] / Apply(Sqrt!, 1 - f[0].Pow(2)),
        LaneMethod = nameof(LaneMath.Acos),
    }, new()
    {
        LegacyNames = ["acos", "arccos"],
        Complex = z => ComplexMath.Acos(z[0]),
        LeavesReals = ExceedsOne,
        LegacyComplex = LegacyMath.Acos,
        Latex = @"\arccos",
    });

    public static readonly Operation Atan = Row(new("atan")
    {
        Value = (a, _, _) => Math.Atan(a),
        Bounds = (a, _, _) => IntervalMath.Rising(a, Math.Atan),
        Derivative = (f, d) => d[0] / (1 + f[0].Pow(2)),
        LaneMethod = nameof(LaneMath.Atan),
    }, new()
    {
        Names = ["arctg"],
        LegacyNames = ["atan", "arctan"],
        Complex = z => ComplexMath.Atan(z[0]),
        LegacyComplex = LegacyMath.Atan,
        Latex = @"\arctan",
    });

    /// <summary>The angle of the point (x, y); the operands are y, then x.</summary>
    public static readonly Operation Atan2 = Row(new("atan2")
    {
        Value = (y, x, _) => Math.Atan2(y, x),
        Bounds = (y, x, _) => IntervalMath.Atan2(y, x),
        Derivative = (f, d) => ((f[1] * d[0]) - (f[0] * d[1])) / (f[1].Pow(2) + f[0].Pow(2)),
        LaneMethod = nameof(LaneMath.Atan2),
    }, new() { Names = ["arctan2"], Arity = 2 });

    private static Expression ExceedsOne(Expression a) => Apply(Operators.Less, 1, Apply(Abs, a));
}
