using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Numerics.Intervals;

namespace Vitrine.Scenes.Fields;

/// <summary>Lets a C# function of three numbers stand in an expression. Its derivatives and bounds are estimated from samples.</summary>
internal static class SampledFunction
{
    private const double FirstStep = 1e-6, LaterStep = 1e-4;

    public static Operation Create(Func<double, double, double, double> function) => Create(function, FirstStep);

    private static Operation Create(Func<double, double, double, double> f, double step) => new("function")
    {
        Value = f,
        Bounds = (x, y, z) => EstimateBounds(f, x, y, z),
        Derivative = (node, d) =>
            (d[0] * Partial(node, (x, y, z) => Slope(f, new(x, y, z), Vector3D.UnitX, step)))
            + (d[1] * Partial(node, (x, y, z) => Slope(f, new(x, y, z), Vector3D.UnitY, step)))
            + (d[2] * Partial(node, (x, y, z) => Slope(f, new(x, y, z), Vector3D.UnitZ, step))),
    };

    private static Expression Partial(Expression node, Func<double, double, double, double> partial) =>
        Expression.Apply(Create(partial, LaterStep), [.. node.Operands]);

    private static double Slope(Func<double, double, double, double> f, Vector3D at, Vector3D axis, double relativeStep)
    {
        double step = relativeStep * Math.Max(1, Math.Abs(at.Dot(axis)));
        Vector3D ahead = at + (step * axis), behind = at - (step * axis);
        return (f(ahead.X, ahead.Y, ahead.Z) - f(behind.X, behind.Y, behind.Z)) / (2 * step);
    }

    // The range on a 3×3×3 lattice, widened by half of itself on each side. Continuity is never claimed.
    private static Interval EstimateBounds(Func<double, double, double, double> f, Interval x, Interval y, Interval z)
    {
        static double At(Interval range, int third) => double.Lerp(range.Low, range.High, third / 2.0);
        double low = double.PositiveInfinity, high = double.NegativeInfinity;
        for (int i = 0; i < 27; i++)
        {
            double value = f(At(x, i % 3), At(y, i / 3 % 3), At(z, i / 9));
            (low, high) = (Math.Min(low, value), Math.Max(high, value));
        }

        double margin = (high - low) / 2;
        return double.IsFinite(margin) ? new(low - margin, high + margin, IsContinuous: false) : Interval.Unknown;
    }
}
