using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins;

// Exponentials, logarithms, and the hyperbolic functions with their inverses.
internal static partial class Functions
{
    public static readonly Operation Exp = Row(new("exp")
    {
        Value = (a, _, _) => Math.Exp(a),
        Bounds = (a, _, _) => new(Math.Exp(a.Low), Math.Exp(a.High), a.IsContinuous),
        Derivative = (f, d) => f * d[0],
        LaneMethod = nameof(LaneMath.Exp),
    }, new() { LegacyNames = ["exp"], Complex = z => ComplexMath.Exp(z[0]), Latex = @"\exp" });

    public static readonly Operation Log = Row(new("log")
    {
        Value = (a, _, _) => Math.Log(a),
        Bounds = (a, _, _) => IntervalMath.Log(a, Math.Log),
        Derivative = (f, d) => d[0] / f[0],
        LaneMethod = nameof(LaneMath.Log),
    }, new()
    {
        LegacyNames = ["log", "ln"],
        Complex = z => ComplexMath.Log(z[0]),
        LeavesReals = IsNegative,
        LegacyComplex = LegacyMath.Log,
        Latex = @"\ln",
    });

    public static readonly Operation Log2 = Row(new("log2")
    {
        Value = (a, _, _) => Math.Log2(a),
        Bounds = (a, _, _) => IntervalMath.Log(a, Math.Log2),
        Derivative = (f, d) => d[0] / (f[0] * Math.Log(2)),
        LaneMethod = nameof(LaneMath.Log2),
    }, new()
    {
        Names = ["ld", "lb"],
        LegacyNames = ["log2"],
        Complex = z => ComplexMath.Log(z[0]) / Math.Log(2),
        LeavesReals = IsNegative,
        LegacyComplex = z => LegacyMath.Log(z) / Math.Log(2),
        Latex = @"\log_{2}",
    });

    public static readonly Operation Log10 = Row(new("log10")
    {
        Value = (a, _, _) => Math.Log10(a),
        Bounds = (a, _, _) => IntervalMath.Log(a, Math.Log10),
        Derivative = (f, d) => d[0] / (f[0] * Math.Log(10)),
        LaneMethod = nameof(LaneMath.Log10),
    }, new()
    {
        Names = ["lg"],
        LegacyNames = ["log10"],
        Complex = z => ComplexMath.Log(z[0]) / Math.Log(10),
        LeavesReals = IsNegative,
        LegacyComplex = z => LegacyMath.Log(z) / Math.Log(10),
        Latex = @"\log_{10}",
    });

    public static readonly Operation Sinh = Row(new("sinh")
    {
        Value = (a, _, _) => Math.Sinh(a),
        Bounds = (a, _, _) => IntervalMath.Rising(a, Math.Sinh),
        Derivative = (f, d) => Apply(Cosh!, f[0]) * d[0],
        LaneMethod = nameof(LaneMath.Sinh),
    }, new() { LegacyNames = ["sinh"], Complex = z => ComplexMath.Sinh(z[0]), Latex = @"\sinh", Inverse = "asinh" });

    public static readonly Operation Cosh = Row(new("cosh")
    {
        Value = (a, _, _) => Math.Cosh(a),
        Bounds = (a, _, _) => IntervalMath.Rising(a.Abs(), Math.Cosh),
        Derivative = (f, d) => Apply(Sinh, f[0]) * d[0],
        LaneMethod = nameof(LaneMath.Cosh),
    }, new() { LegacyNames = ["cosh"], Complex = z => ComplexMath.Cosh(z[0]), Latex = @"\cosh", Inverse = "acosh" });

    public static readonly Operation Tanh = Row(new("tanh")
    {
        Value = (a, _, _) => Math.Tanh(a),
        Bounds = (a, _, _) => IntervalMath.Rising(a, Math.Tanh),
        Derivative = (f, d) => Apply(Sech!, f[0]).Pow(2) * d[0],
        LaneMethod = nameof(LaneMath.Tanh),
    }, new() { LegacyNames = ["tanh"], Complex = z => ComplexMath.Tanh(z[0]), Latex = @"\tanh", Inverse = "atanh" });

    /// <summary>Not written as 1/cosh, whose derivative would be ∞/∞ far from 0.</summary>
    public static readonly Operation Sech = Row(new("sech")
    {
        Value = (a, _, _) => 1 / Math.Cosh(a),
        Bounds = (a, _, _) => IntervalMath.Falling(a.Abs(), x => 1 / Math.Cosh(x)),
        Derivative = (f, d) => -(f * Apply(Tanh, f[0]) * d[0]),
        LaneMethod = nameof(LaneMath.Sech),
    }, new() { LegacyNames = ["sech"], Complex = z => ComplexMath.Sech(z[0]), Inverse = "asech" });

    public static readonly Operation Asinh = Row(new("asinh")
    {
        Value = (a, _, _) => Math.Asinh(a),
        Bounds = (a, _, _) => IntervalMath.Rising(a, Math.Asinh),
        Derivative = (f, d) => d[0] / Apply(Sqrt!, f[0].Pow(2) + 1),
    }, new()
    {
        Names = ["arsinh"],
        LegacyNames = ["asinh", "arcsinh"],
        Complex = z => ComplexMath.Asinh(z[0]),
        LegacyComplex = LegacyMath.Asinh,
        Latex = @"\operatorname{arsinh}",
    });

    public static readonly Operation Acosh = Row(new("acosh")
    {
        Value = (a, _, _) => Math.Acosh(a),
        Bounds = (a, _, _) => IntervalMath.Rising(IntervalMath.Within(a, 1), Math.Acosh),
        Derivative = (f, d) => d[0] / Apply(Sqrt!, f[0].Pow(2) - 1),
    }, new()
    {
        Names = ["arcosh"],
        LegacyNames = ["acosh", "arccosh"],
        Complex = z => ComplexMath.Acosh(z[0]),
        LeavesReals = a => IsNegative(a - 1),
        LegacyComplex = LegacyMath.Acosh,
        Latex = @"\operatorname{arcosh}",
    });

    public static readonly Operation Atanh = Row(new("atanh")
    {
        Value = (a, _, _) => SpecialFunctions.Atanh(a),
        Bounds = (a, _, _) => IntervalMath.Atanh(a),
        Derivative = (f, d) => d[0] / (1 - f[0].Pow(2)),
    }, new()
    {
        Names = ["artanh"],
        LegacyNames = ["atanh", "arctanh"],
        Complex = z => ComplexMath.Atanh(z[0]),
        LeavesReals = ExceedsOne,
        LegacyComplex = LegacyMath.Atanh,
        Latex = @"\operatorname{artanh}",
    });
}
