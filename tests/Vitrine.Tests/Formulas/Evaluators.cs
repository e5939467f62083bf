using System.Runtime.InteropServices;
using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;

namespace Vitrine.Tests.Formulas;

/// <summary>Every way of computing an expression in x and y, behind one signature.</summary>
internal static class Evaluators
{
    private static readonly Dictionary<string, double> NoParameters = [];

    public static double Tree(Expression expression, double x, double y = 0) =>
        expression.Evaluate(new Dictionary<string, double> { ["x"] = x, ["y"] = y });

    public static (string Name, Func<double, double, double> Value)[] Compiled(Expression expression)
    {
        Kernel kernel = new([expression], "x", "y");
        return
        [
            ("double", InLastLane<double>(kernel)),
            ("128 bits", InLastLane<Lanes128>(kernel)),
            ("256 bits", InLastLane<Lanes256>(kernel)),
            ("512 bits", InLastLane<Lanes512>(kernel)),
        ];
    }

    public static (string Name, Func<double, double, double> Value)[] All(Expression expression)
    {
        Func<Interval, Interval, Interval> bounds = Bounds(expression);
        return
        [
            ("tree", (x, y) => Tree(expression, x, y)),
            .. Compiled(expression),
            ("lower bound", (x, y) => bounds(x, y).Low),
            ("upper bound", (x, y) => bounds(x, y).High),
        ];
    }

    public static Func<Interval, Interval, Interval> Bounds(Expression expression)
    {
        Evaluator<Interval> evaluator = new Kernel([expression], "x", "y").Bind<Interval>(NoParameters);
        return (x, y) =>
        {
            evaluator.Run(x, y);
            return evaluator[0];
        };
    }

    public static Expression Read(string text) =>
        Formula.Parse(text, new FormulaOptions { Variables = ["x", "y"] }).Components[0].Value.Re;

    // The other lanes hold a harmless value, so that mixing lanes up shows.
    private static Func<double, double, double> InLastLane<T>(Kernel kernel)
        where T : unmanaged
    {
        Evaluator<T> evaluator = kernel.Bind<T>(NoParameters);
        return (x, y) =>
        {
            T[] variables = new T[2];
            Span<double> lanes = MemoryMarshal.Cast<T, double>(variables.AsSpan());
            lanes.Fill(0.625);
            (lanes[(lanes.Length / 2) - 1], lanes[^1]) = (x, y);
            evaluator.Run(variables);
            variables[1] = evaluator[0];
            return lanes[^1];
        };
    }
}
