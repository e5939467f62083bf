using Vitrine.Formulas.Builtins.Special;
using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins;

/// <summary>The table of functions, a file for each family. This one has roots, powers and the parts of a complex number.</summary>
internal static partial class Functions
{
    // The derivative of a power substitutes these at the base 0. IsPowerGuard finds them by reference, so that text can omit the case.
    private static readonly Expression SafeExponent = 0, SafeBase = 1;

    public static readonly Operation Sqrt = Row(new("sqrt")
    {
        Value = (a, _, _) => Math.Sqrt(a),
        Bounds = (a, _, _) => IntervalMath.Sqrt(a),
        Derivative = (f, d) => d[0] / (2 * f),
        LaneMethod = nameof(LaneMath.Sqrt),
    }, new()
    {
        LegacyNames = ["sqrt"],
        Complex = z => ComplexMath.Sqrt(z[0]),
        LeavesReals = IsNegative,
        LegacyComplex = LegacyMath.Sqrt,
        Latex = @"\sqrt{#1}",
    });

    public static readonly Operation Cbrt = Row(new("cbrt")
    {
        Value = (a, _, _) => SpecialFunctions.Root(a, 3),
        Bounds = (a, _, _) => IntervalMath.Rising(a, Math.Cbrt),
        Derivative = (f, d) => d[0] / (3 * f.Pow(2)),
        LaneMethod = nameof(LaneMath.Cbrt),
    }, new()
    {
        Names = ["CubeRoot"],
        LegacyNames = ["cubert"],
        Complex = z => ComplexMath.Power(z[0], 1.0 / 3),
        LeavesReals = IsNegative,
        LegacyComplex = z => LegacyMath.Power(z, 1.0 / 3),
        Latex = @"\sqrt[3]{#1}",
    });

    /// <summary>The real root whose degree is the second operand, an odd positive constant. Written as a power, a^(1/5).</summary>
    public static readonly Operation Root = new("root")
    {
        Value = (a, degree, _) => SpecialFunctions.Root(a, degree),
        Bounds = (a, degree, _) => new(SpecialFunctions.Root(a.Low, degree.Low), SpecialFunctions.Root(a.High, degree.Low), a.IsContinuous),
        Derivative = (f, d) => d[0] / (f[1] * f.Pow((int)f[1].Constant!.Value - 1)),
        LaneMethod = nameof(LaneMath.Root),
    };

    /// <summary>a^b for any exponent. A negative base needs a whole one.</summary>
    public static readonly Operation Power = new("^")
    {
        Value = (a, b, _) => SpecialFunctions.Power(a, b),
        Bounds = (a, b, _) => IntervalMath.Power(a, b),

        // The two choices keep 0·∞ out at the base 0: where the exponent has come down to 0, and where the power is 0.
        Derivative = (f, d) => (f[1] * Apply(Power!, f[0], Select(IsZero(f[1]), SafeExponent, f[1] - 1)) * d[0])
            + (f * Apply(Log!, f[0].Constant > 0 ? f[0] : Select(IsZero(f), SafeBase, f[0])) * d[1]),
        LaneMethod = nameof(LaneMath.Power),
    };

    public static readonly Operation Abs = Row(new("abs")
    {
        Value = (a, _, _) => Math.Abs(a),
        Bounds = (a, _, _) => a.Abs(),
        Derivative = (f, d) => Select(IsNegative(f[0]), -d[0], d[0]),
        LaneMethod = nameof(LaneMath.Abs),
    }, new()
    {
        Names = ["absolute", "Norm", "RealAbs"],
        LegacyNames = ["abs"],
        Complex = z => z[0].Modulus,
        GivesReal = true,
        Latex = @"\left|#1\right|",
    });

    public static readonly Operation Hypot = Row(new("hypot")
    {
        Value = (a, b, _) => SpecialFunctions.Hypot(a, b),
        Bounds = (a, b, _) => IntervalMath.Hypot(a, b),
        Derivative = (f, d) => ((f[0] * d[0]) + (f[1] * d[1])) / f,
        LaneMethod = nameof(LaneMath.Hypot),
    }, new() { Arity = 2, IsVariadic = true });

    /// <summary>The factor by which a complex division scales both sides against overflow. It cancels, so it counts as constant.</summary>
    public static readonly Operation SafeScale = new("scale")
    {
        Value = (size, _, _) => SpecialFunctions.SafeScale(size),
        Bounds = (size, _, _) => IntervalMath.SafeScale(size),
        Derivative = (_, _) => 0,
        LaneMethod = nameof(LaneMath.SafeScale),
    };

    private static readonly Function[] Parts =
    [
        new() { Names = ["re", "real"], LegacyNames = ["re"], Complex = z => z[0].Re, GivesReal = true, Latex = @"\operatorname{Re}" },
        new() { Names = ["im", "imag"], LegacyNames = ["im"], Complex = z => z[0].Im, GivesReal = true, Latex = @"\operatorname{Im}" },
        new() { Names = ["arg", "angle"], Complex = z => z[0].Argument, GivesReal = true, Latex = @"\arg" },
        new() { Names = ["conj", "conjugate"], LegacyNames = ["conj"], Complex = z => z[0].Conjugate, Latex = @"\overline{#1}" },
        new() { Names = ["complex"], LegacyNames = ["complex"], Arity = 2, TakesReals = true, Complex = z => new(z[0].Re, z[1].Re) },
    ];

    private static readonly Dictionary<string, Function> ByName = new(StringComparer.OrdinalIgnoreCase);

    // Runs after the fields of every part of the class, in whatever order the compiler took the files.
    static Functions()
    {
        Common = [.. Registered.Rows, .. Parts, .. Compositions];
        foreach (Function function in Common)
        {
            foreach (string name in (string[])[.. function.Names, .. function.LegacyNames])
                ByName[name] = function;
        }
    }

    /// <summary>The rows of this class. The others, in <see cref="SpecialRows"/>, are made when a formula first needs one.</summary>
    public static IReadOnlyList<Function> Common { get; }

    public static IEnumerable<Function> All => Common.Concat(SpecialRows.All);

    /// <summary>The function with this name, in any case.</summary>
    public static Function? Find(string name, Dialect dialect = Dialect.Vitrine) =>
        (ByName.GetValueOrDefault(name) ?? SpecialRows.Find(name)) is { } function
        && (dialect == Dialect.Vitrine || function.LegacyNames.Contains(name, StringComparer.OrdinalIgnoreCase)) ? function : null;

    /// <summary>Whether this is a choice that only keeps the derivative of a power defined at the base 0.</summary>
    public static bool IsPowerGuard(Expression node) =>
        node.Operation == Operators.Select && (node[1] == SafeExponent || node[1] == SafeBase);

    public static Expression IsNegative(Expression a) => Apply(Operators.Less, a, 0);

    public static Expression IsZero(Expression a) => Apply(Operators.Equal, a, 0);

    private static Operation Row(Operation operation, Function function)
    {
        Registered.Rows.Add(function with { Names = [operation.Name, .. function.Names], Real = x => Apply(operation, x) });
        return operation;
    }

    private static class Registered
    {
        public static readonly List<Function> Rows = [];
    }
}
