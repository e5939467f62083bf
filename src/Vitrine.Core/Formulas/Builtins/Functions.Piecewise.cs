using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins;

// Functions with jumps or kinks, all for real arguments only.
internal static partial class Functions
{
    public static readonly Operation Floor = Row(new("floor")
    {
        Value = (a, _, _) => Math.Floor(a),
        Bounds = (a, _, _) => IntervalMath.Steps(a, Math.Floor),
        Derivative = (_, _) => 0,
        LaneMethod = nameof(LaneMath.Floor),
    }, new() { LegacyNames = ["floor"], Latex = @"\left\lfloor #1\right\rfloor" });

    public static readonly Operation Ceiling = Row(new("ceiling")
    {
        Value = (a, _, _) => Math.Ceiling(a),
        Bounds = (a, _, _) => IntervalMath.Steps(a, Math.Ceiling),
        Derivative = (_, _) => 0,
        LaneMethod = nameof(LaneMath.Ceiling),
    }, new() { Names = ["ceil"], LegacyNames = ["ceiling"], Latex = @"\left\lceil #1\right\rceil" });

    public static readonly Operation Round = Row(new("round")
    {
        Value = (a, _, _) => SpecialFunctions.Round(a),
        Bounds = (a, _, _) => IntervalMath.Steps(a, SpecialFunctions.Round),
        Derivative = (_, _) => 0,
        LaneMethod = nameof(LaneMath.Round),
    }, new() { LegacyNames = ["round"], LegacyReal = LegacyMath.AsInt32 });

    public static readonly Operation Truncate = Row(new("trunc")
    {
        Value = (a, _, _) => Math.Truncate(a),
        Bounds = (a, _, _) => IntervalMath.Steps(a, Math.Truncate),
        Derivative = (_, _) => 0,
        LaneMethod = nameof(LaneMath.Truncate),
    }, new() { Names = ["fix", "IntegerPart"], LegacyNames = ["trunc"], LegacyReal = LegacyMath.AsInt32 });

    public static readonly Operation Sign = Row(new("sign")
    {
        Value = (a, _, _) => SpecialFunctions.Sign(a),
        Bounds = (a, _, _) => IntervalMath.Steps(a, SpecialFunctions.Sign),
        Derivative = (_, _) => 0,
        LaneMethod = nameof(LaneMath.Sign),
    }, new() { LegacyNames = ["sign", "sgn", "signum"], Latex = @"\operatorname{sgn}" });

    public static readonly Operation Min = Row(new("min")
    {
        Value = (a, b, _) => Math.Min(a, b),
        Bounds = (a, b, _) => IntervalMath.Min(a, b),
        Derivative = (f, d) => Select(Apply(Operators.Less, f[1], f[0]), d[1], d[0]),
        LaneMethod = nameof(LaneMath.Min),
    }, new() { Names = ["minimum"], Arity = 2, IsVariadic = true, Latex = @"\min" });

    public static readonly Operation Max = Row(new("max")
    {
        Value = (a, b, _) => Math.Max(a, b),
        Bounds = (a, b, _) => IntervalMath.Max(a, b),
        Derivative = (f, d) => Select(Apply(Operators.Less, f[0], f[1]), d[1], d[0]),
        LaneMethod = nameof(LaneMath.Max),
    }, new() { Names = ["maximum"], Arity = 2, IsVariadic = true, Latex = @"\max" });

    public static readonly Operation Mod = Row(new("mod")
    {
        Value = (a, b, _) => SpecialFunctions.Mod(a, b),
        Bounds = (a, b, _) => IntervalMath.Mod(a, b),
        Derivative = (f, d) => d[0] - (Apply(Floor, f[0] / f[1]) * d[1]),
        LaneMethod = nameof(LaneMath.Mod),
    }, new() { Arity = 2 });
}
