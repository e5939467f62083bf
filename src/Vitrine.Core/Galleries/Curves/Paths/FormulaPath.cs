using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves.Paths;

/// <summary>A curve whose coordinates are expressions. Its derivatives are exact, and are compiled only when asked for.</summary>
internal sealed class FormulaPath : CurvePath
{
    private readonly Lazy<Evaluator<double>> point, jet, third;

    private FormulaPath(Lazy<Kernel>[] kernels, IReadOnlyDictionary<string, double> symbols, TRange range)
        : base(range)
    {
        Lazy<Evaluator<double>> Bound(int index) => new(() => kernels[index].Value.Bind<double>(symbols));
        (point, jet, third) = (Bound(0), Bound(1), Bound(2));
    }

    public static PathMaker Maker(Expression x, Expression y, Expression z, string variable)
    {
        Expression[] Derived(Expression[] vector) => Array.ConvertAll(vector, coordinate => coordinate.Differentiate(variable));
        Expression[] position = [x, y, z];
        Lazy<Expression[]> velocity = new(() => Derived(position)), acceleration = new(() => Derived(velocity.Value));
        Lazy<Kernel>[] kernels =
        [
            new(() => new(position, variable)),
            new(() => new([.. position, .. velocity.Value, .. acceleration.Value], variable)),
            new(() => new(Derived(acceleration.Value), variable)),
        ];
        return (symbols, range) => new FormulaPath(kernels, symbols, range);
    }

    public override Vector3D PointAt(double t) => Output(Run(point, t), 0);

    public override CurveJet JetAt(double t)
    {
        Evaluator<double> values = Run(jet, t);
        return new(Output(values, 0), Output(values, 3), Output(values, 6));
    }

    public override double TorsionAt(double t) => Torsion(JetAt(t), Output(Run(third, t), 0));

    private static Evaluator<double> Run(Lazy<Evaluator<double>> evaluator, double t)
    {
        evaluator.Value.Run(t);
        return evaluator.Value;
    }

    private static Vector3D Output(Evaluator<double> values, int first) => new(values[first], values[first + 1], values[first + 2]);
}
