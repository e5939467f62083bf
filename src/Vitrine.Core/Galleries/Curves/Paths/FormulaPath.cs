using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves.Paths;

/// <summary>A curve whose coordinates are expressions. Its derivatives are exact, and are compiled only when asked for.</summary>
internal sealed class FormulaPath : CurvePath
{
    // The places of the kernels.
    private const int Point = 0, Jet = 1, ThirdDerivative = 2;

    private readonly Lazy<Kernel>[] kernels;
    private readonly IReadOnlyDictionary<string, double> symbols;
    private Evaluator<double>?[] evaluators;

    private FormulaPath(Lazy<Kernel>[] kernels, IReadOnlyDictionary<string, double> symbols, TRange range, CancellationToken cancellation)
        : base(range, cancellation)
    {
        this.kernels = kernels;
        this.symbols = symbols;
        evaluators = new Evaluator<double>?[kernels.Length];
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
        return (symbols, range, cancellation) => new FormulaPath(kernels, symbols, range, cancellation);
    }

    public override Vector3D PointAt(double t) => Output(Run(Point, t), 0);

    public override CurveJet JetAt(double t)
    {
        Evaluator<double> values = Run(Jet, t);
        return new(Output(values, 0), Output(values, 3), Output(values, 6));
    }

    public override double TorsionAt(double t) => Torsion(JetAt(t), Output(Run(ThirdDerivative, t), 0));

    protected override void RenewEvaluators() => evaluators = new Evaluator<double>?[kernels.Length];

    private static Vector3D Output(Evaluator<double> values, int first) => new(values[first], values[first + 1], values[first + 2]);

    private Evaluator<double> Run(int kernel, double t)
    {
        Cancellation.ThrowIfCancellationRequested();
        Evaluator<double> evaluator = evaluators[kernel] ??= kernels[kernel].Value.Bind<double>(symbols);
        evaluator.Run(t);
        return evaluator;
    }
}
