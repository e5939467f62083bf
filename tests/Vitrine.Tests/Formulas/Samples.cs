using System.Numerics;
using Vitrine.Formulas;

namespace Vitrine.Tests.Formulas;

/// <summary>The places where formulas are used, and one point at which to evaluate them.</summary>
internal static class Samples
{
    public static readonly FormulaOptions Calculator = new()
    {
        Variables = ["x", "y", "z"],
        AllowsNewParameters = true,
        Arithmetic = Arithmetic.Automatic,
    };

    public static readonly FormulaOptions Implicit = Calculator with { AllowsEquation = true, Arithmetic = Arithmetic.Real };

    public static readonly FormulaOptions Curve = new()
    {
        Variables = ["t"],
        AllowsNewParameters = true,
        ComponentNames = ["x", "y", "z", "r"],
    };

    public static readonly FormulaOptions Ode = new() { Variables = ["x", "y", "z", "t"], ComponentNames = ["x'", "y'", "z'"] };

    public static readonly FormulaOptions Map = new() { ComplexVariables = ["z"], ComponentNames = ["w"], Arithmetic = Arithmetic.Complex };

    public static readonly FormulaOptions Legacy = new() { Variables = ["x", "y"], Parameters = ["a", "b"], Dialect = Dialect.Legacy };

    public static readonly Dictionary<string, double> Point = new()
    {
        ["x"] = 2,
        ["y"] = 3,
        ["z"] = 5,
        ["t"] = 0.5,
        ["a"] = 7,
        ["b"] = 11,
        ["R"] = 13,
        ["r"] = 17,
        ["X"] = 19,
        ["k2"] = 23,
        ["α"] = 29,
        ["level"] = 31,
        ["x0"] = 37,
        ["x2"] = 41,
        ["z.re"] = 3,
        ["z.im"] = 4,
    };

    public static Complex Value(string text, FormulaOptions options) =>
        Assert.Single(Formula.Parse(text, options).Components).Value.Evaluate(Point);

    public static FormulaException Error(string text, FormulaOptions options) =>
        Assert.Throws<FormulaException>(() => Formula.Parse(text, options));

    public static void AssertClose(double expected, double actual, double tolerance = 1e-14, string? context = null, double floor = 0)
    {
        bool isClose = expected.Equals(actual)
            || (double.IsFinite(expected) && Math.Abs(expected - actual) <= tolerance * Math.Max(Math.Abs(expected), floor));
        Assert.True(isClose, $"Expected {expected}, found {actual}. {context}");
    }

    public static void AssertClose(Complex expected, Complex actual, double tolerance = 1e-14, string? context = null) =>
        Assert.True(Complex.Abs(expected - actual) <= tolerance * Complex.Abs(expected), $"Expected {expected}, found {actual}. {context}");
}
