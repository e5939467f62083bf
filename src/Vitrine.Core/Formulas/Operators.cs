using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;

namespace Vitrine.Formulas;

/// <summary>The operations that are written as signs. Truth is 1 and falsehood 0.</summary>
internal static class Operators
{
    public static readonly Operation Negate = new("negate")
    {
        Value = (a, _, _) => -a,
        Bounds = (a, _, _) => -a,
        Derivative = (_, d) => -d[0],
    };

    public static readonly Operation Add = new("+")
    {
        Value = (a, b, _) => a + b,
        Bounds = (a, b, _) => a + b,
        Derivative = (_, d) => d[0] + d[1],
    };

    public static readonly Operation Subtract = new("-")
    {
        Value = (a, b, _) => a - b,
        Bounds = (a, b, _) => a - b,
        Derivative = (_, d) => d[0] - d[1],
    };

    public static readonly Operation Multiply = new("*")
    {
        Value = (a, b, _) => a * b,
        Bounds = (a, b, _) => a * b,
        Derivative = (f, d) => (d[0] * f[1]) + (f[0] * d[1]),
    };

    public static readonly Operation Divide = new("/")
    {
        Value = (a, b, _) => a / b,
        Bounds = (a, b, _) => a / b,
        Derivative = (f, d) => (d[0] - (f * d[1])) / f[1],
    };

    /// <summary>A power whose exponent is a constant integer; made by <see cref="Expression.Pow"/>.</summary>
    public static readonly Operation IntegerPower = new("^n")
    {
        Value = (a, n, _) => Math.Pow(a, n),
        Bounds = (a, n, _) => a.Pow((int)n.Low),
        Derivative = (f, d) => f[1] * f[0].Pow((int)f[1].Constant!.Value - 1) * d[0],
    };

    public static readonly Operation Less = Comparison(
        "<", (a, b) => a < b, (a, b) => a.High < b.Low, (a, b) => a.Low >= b.High, nameof(LaneMath.Less));

    public static readonly Operation LessOrEqual = Comparison(
        "<=", (a, b) => a <= b, (a, b) => a.High <= b.Low, (a, b) => a.Low > b.High, nameof(LaneMath.LessOrEqual));

    public static readonly Operation Equal = Comparison(
        "==", (a, b) => a == b, (a, b) => a.IsPoint && b.IsPoint && a.Low == b.Low, (a, b) => a.High < b.Low || a.Low > b.High,
        nameof(LaneMath.Equal));

    public static readonly Operation Select = new("?:")
    {
        Value = (condition, a, b) => condition != 0 ? a : b,
        Bounds = (condition, a, b) =>
            !condition.Contains(0) ? a : condition.IsPoint ? b : Interval.Hull(a, b) with { IsContinuous = false },
        Derivative = (f, d) => Expression.Select(f[0], d[1], d[2]),
        LaneMethod = nameof(LaneMath.Select),
    };

    // A comparison is false where a side is undefined, so it surely holds only if both are defined on the whole box.
    private static Operation Comparison(
        string name, Func<double, double, bool> holds, Func<Interval, Interval, bool> always, Func<Interval, Interval, bool> never,
        string laneMethod) => new(name)
        {
            Value = (a, b, _) => holds(a, b) ? 1 : 0,
            Bounds = (a, b, _) =>
                a.IsEmpty || b.IsEmpty || never(a, b) ? 0
                : a.IsContinuous && b.IsContinuous && always(a, b) ? 1 : new Interval(0, 1, false),
            Derivative = (_, _) => 0,
            LaneMethod = laneMethod,
        };
}
