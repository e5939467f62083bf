using System.Numerics;
using Vitrine.Numerics;
using Rows = (Vitrine.Numerics.Vector3D X, Vitrine.Numerics.Vector3D Y, Vitrine.Numerics.Vector3D Z);

namespace Vitrine.Galleries.Odes;

/// <summary>Finds the equilibria of an autonomous system of up to three numbers in a box, by Newton's method from a grid.</summary>
internal sealed class EquilibriumFinder
{
    private const int Iterations = 60;

    /// <summary>As a share of the box: points nearer than this are one, and a sign that changes within it is no sign.</summary>
    private const double Nearby = 1e-6;

    private readonly Flow flow;
    private readonly Vector3D low, span;
    private readonly Vector3D[] nudges;
    private readonly int size;

    private EquilibriumFinder(Flow flow, Vector3D low, Vector3D high)
    {
        this.flow = flow;
        this.low = low;
        size = flow.System.Size;
        span = new(high.X - low.X, size > 1 ? high.Y - low.Y : 1, size > 2 ? high.Z - low.Z : 1);
        Vector3D[] axes = [span.X * Vector3D.UnitX, span.Y * Vector3D.UnitY, span.Z * Vector3D.UnitZ];
        nudges = [.. axes[..size].SelectMany(axis => new[] { Nearby * axis, -Nearby * axis })];
    }

    public static List<Equilibrium> Find(Flow flow, Vector3D low, Vector3D high) =>
        flow.System is { IsAutonomous: true, PlotsState: true, Size: var size }
            ? new EquilibriumFinder(flow, new(low.X, size > 1 ? low.Y : 0, size > 2 ? low.Z : 0), high).Search()
            : [];

    private static double Determinant(Rows m) => m.X.Dot(m.Y.Cross(m.Z));

    private static Vector3D Times(Vector3D a, Vector3D b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z);

    private static Complex[] Pair(double sum, double product)
    {
        double half = sum / 2, square = (half * half) - product, root = Math.Sqrt(Math.Abs(square));
        if (square < -1e-12 * Math.Abs(product))
            return [new(half, -root), new(half, root)];

        double larger = half + Math.CopySign(square < 0 ? 0 : root, half);
        return [larger, larger == 0 ? 0 : product / larger];
    }

    private List<Equilibrium> Search()
    {
        int side = size switch { 1 => 200, 2 => 22, _ => 8 };
        List<Equilibrium> found = [];
        for (int seed = 0; seed < Math.Pow(side, size); seed++)
        {
            // Off centre, since a symmetric system is often singular on its axes.
            double Share(int cell, int axis) => axis < size ? ((cell % side) + 0.41 + (0.07 * axis)) / side : 0;
            Vector3D root = Newton(low + Times(span, new(Share(seed, 0), Share(seed / side, 1), Share(seed / side / side, 2))));
            Vector3D at = InBox(root - low);
            bool isInside = Math.Min(at.X, Math.Min(at.Y, at.Z)) >= -Nearby && Math.Max(at.X, Math.Max(at.Y, at.Z)) <= 1 + Nearby;
            if (isInside && !found.Exists(known => InBox(known.State - root).Length < 100 * Nearby) && IsZero(root))
                found.Add(Classify(root));
        }

        return found;
    }

    private Vector3D InBox(Vector3D offset) => new(offset.X / span.X, offset.Y / span.Y, offset.Z / span.Z);

    // Least squares with a trace of damping, so that a whole line of equilibria is found too. Each equation is scaled by its gradient.
    private Vector3D Newton(Vector3D point)
    {
        double moved = 1;
        for (int iteration = 0; iteration < Iterations && moved > 1e-15; iteration++)
        {
            Vector3D rate = flow.Rates(0, point), right = default;
            if (rate == default)
                return point;

            var (fx, fy, fz) = flow.Jacobian(point);
            Rows normal = (1e-12 * Vector3D.UnitX, 1e-12 * Vector3D.UnitY, 1e-12 * Vector3D.UnitZ);
            foreach (var (gradient, value) in (ReadOnlySpan<(Vector3D, double)>)[(fx, rate.X), (fy, rate.Y), (fz, rate.Z)])
            {
                double length = Times(gradient, span).Length;
                if (length == 0)
                    continue;

                Vector3D row = Times(gradient, span) / length;
                normal = (normal.X + (row.X * row), normal.Y + (row.Y * row), normal.Z + (row.Z * row));
                right += value / length * row;
            }

            Vector3D step = ((right.X * normal.Y.Cross(normal.Z)) + (right.Y * normal.Z.Cross(normal.X))
                + (right.Z * normal.X.Cross(normal.Y))) / Determinant(normal);
            moved = step.Length;
            point -= Times(span, step) * Math.Min(1, 0.25 / moved);
        }

        return moved < Nearby ? point : Vector3D.Undefined;
    }

    // Newton's steps are also short beside a pole, and nil where the rates have underflowed.
    private bool IsZero(Vector3D point)
    {
        Vector3D rate = flow.Rates(0, point);
        Vector3D[] beside = [.. nudges.Select(nudge => flow.Rates(0, point + (10 * nudge))).Where(near => near.IsFinite)];
        bool Vanishes(Func<Vector3D, double> part) => Math.Abs(part(rate)) <= 0.01 * beside.Max(near => Math.Abs(part(near)));
        return Array.Exists(beside, near => near != default) && Vanishes(v => v.X) && Vanishes(v => v.Y) && Vanishes(v => v.Z);
    }

    private Equilibrium Classify(Vector3D point)
    {
        Rows matrix = flow.Jacobian(point);
        Complex[] values = Eigenvalues(matrix);
        Rows[] beside = Array.ConvertAll(nudges, nudge => flow.Jacobian(point + nudge));
        bool IsNil(Func<Rows, double> measure, double rounding) => Math.Abs(measure(matrix)) <= rounding
            || Array.Exists(beside, near => Math.Abs(measure(near) - measure(matrix)) >= Math.Abs(measure(matrix)));

        double volume = matrix.X.Length * matrix.Y.Length * matrix.Z.Length;
        bool turns = Array.Exists(values, value => value.Imaginary != 0);
        double Damping(Rows rows) => Eigenvalues(rows).Where(value => value.Imaginary != 0).DefaultIfEmpty(double.NaN).First().Real;
        EquilibriumKind kind =
            values.Length == 0 || IsNil(Determinant, 1e-14 * volume) ? EquilibriumKind.Degenerate
            : turns && IsNil(Damping, 1e-12 * values.Max(Complex.Abs)) ? EquilibriumKind.Center
            : values[^1].Real < 0 ? (turns ? EquilibriumKind.StableSpiral : EquilibriumKind.StableNode)
            : values[0].Real > 0 ? (turns ? EquilibriumKind.UnstableSpiral : EquilibriumKind.UnstableNode)
            : turns ? EquilibriumKind.SpiralSaddle : EquilibriumKind.Saddle;
        return new(point, kind, values);
    }

    private Complex[] Eigenvalues(Rows m)
    {
        double upper = (m.X.X * m.Y.Y) - (m.X.Y * m.Y.X), trace = m.X.X + m.Y.Y + m.Z.Z, determinant = Determinant(m);
        double minors = upper + (m.X.X * m.Z.Z) - (m.X.Z * m.Z.X) + (m.Y.Y * m.Z.Z) - (m.Y.Z * m.Z.Y);
        if (!double.IsFinite(trace + minors + determinant))
            return [];

        double real = size == 3 ? Roots.OfCubic(1, -trace, minors, -determinant).DefaultIfEmpty().MaxBy(Math.Abs) : 0;
        Complex[] values = size == 1 ? [m.X.X]
            : size == 2 ? Pair(m.X.X + m.Y.Y, upper)
            : [real, .. Pair(trace - real, minors - (real * (trace - real)))];
        return [.. values.OrderBy(value => value.Real)];
    }
}
