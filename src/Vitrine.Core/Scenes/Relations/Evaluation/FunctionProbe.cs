using Vitrine.Formulas.Compilation;
using Vitrine.Formulas.Loops;
using Vitrine.Numerics;
using Vitrine.Numerics.Intervals;

namespace Vitrine.Scenes.Relations.Evaluation;

/// <summary>A <see cref="CompiledFunction"/> with the values of its parameters, for one thread.</summary>
internal sealed class FunctionProbe(CompiledFunction function, IReadOnlyDictionary<string, double> values)
{
    // The bound on rounding is of the first order, and takes every library function to be exact to the last digit.
    private const double ErrorMargin = 4;

    private Evaluator<double>? value, withGradient, withHessian, withError;
    private Evaluator<Interval>? bounds, gradientBounds, hessianBounds;

    public CompiledFunction Function => function;

    /// <summary>About how many terms of sums one value takes.</summary>
    public double Terms => TermCount.Estimate(function.Expression, values);

    public PointBatch Batch => field ??= PointBatch.Create(function, values);

    public double At(Vector3D point) => (value ??= function.Value.Bind<double>(values)).RunAt(point.X, point.Y, point.Z);

    public (double Value, Vector3D Gradient) WithGradient(Vector3D point)
    {
        Evaluator<double> f = withGradient ??= function.WithGradient.Bind<double>(values);
        return (f.RunAt(point.X, point.Y, point.Z), new(f[1], f[2], f[3]));
    }

    /// <summary>The value, and a bound on its rounding error. That is 0 where an infinite slope leaves it unknown.</summary>
    public (double Value, double Error) WithError(Vector3D point)
    {
        Evaluator<double> f = withError ??= function.WithError.Bind<double>(values);
        return (f.RunAt(point.X, point.Y, point.Z), double.IsFinite(f[1]) ? ErrorMargin * f[1] : 0);
    }

    /// <summary>Whether the value is zero but for rounding and an allowance.</summary>
    public bool Vanishes(Vector3D point, double allowance = 0) => WithError(point) is var (f, error) && Math.Abs(f) <= error + allowance;

    /// <summary>The outputs of <see cref="CompiledFunction.WithHessian"/>, until the next call.</summary>
    public Evaluator<double> WithHessian(Vector3D point)
    {
        (withHessian ??= function.WithHessian.Bind<double>(values)).RunAt(point.X, point.Y, 0);
        return withHessian;
    }

    public Interval Bounds(Interval x, Interval y, Interval z = default) =>
        (bounds ??= function.Value.Bind<Interval>(values)).RunAt(x, y, z);

    /// <summary>Bounds on the box with two opposite corners, grown by a margin.</summary>
    public Interval Bounds(Vector3D a, Vector3D b, Vector3D margin = default)
    {
        static Interval Span(double p, double q, double more) => new(Math.Min(p, q) - more, Math.Max(p, q) + more);
        return Bounds(Span(a.X, b.X, margin.X), Span(a.Y, b.Y, margin.Y), Span(a.Z, b.Z, margin.Z));
    }

    /// <summary>Bounds on the outputs of <see cref="CompiledFunction.WithGradient"/>, until the next call.</summary>
    public Evaluator<Interval> GradientBounds(Interval x, Interval y, Interval z)
    {
        (gradientBounds ??= function.WithGradient.Bind<Interval>(values)).RunAt(x, y, z);
        return gradientBounds;
    }

    /// <summary>Bounds on the outputs of <see cref="CompiledFunction.WithHessian"/>, until the next call.</summary>
    public Evaluator<Interval> HessianBounds(Interval x, Interval y)
    {
        (hessianBounds ??= function.WithHessian.Bind<Interval>(values)).RunAt(x, y, default);
        return hessianBounds;
    }
}
