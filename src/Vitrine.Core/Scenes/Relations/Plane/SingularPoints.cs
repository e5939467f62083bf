using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>Finds the crossing, cusp or isolated point that a smallest cell may hold. For one thread.</summary>
internal sealed class SingularPoints(FunctionProbe probe, Lattice lattice)
{
    private const int MostSteps = 100;

    private Vector3D centre, half;

    /// <summary>Whether both partial derivatives change sign among the corners, as they do round a singular point.</summary>
    public bool MayBeIn(in Cell cell)
    {
        PointBatch batch = probe.Batch;
        batch.Clear();
        for (int corner = 0; corner < 4; corner++)
            batch.Add(lattice.X[corner % 2 == 0 ? cell.Left : cell.Right], lattice.Y[corner < 2 ? cell.Bottom : cell.Top]);

        batch.EvaluateWithGradient();
        return Changes(batch.Fx) && Changes(batch.Fy);

        static bool Changes(double[] slopes) => slopes is not ([> 0, > 0, > 0, > 0, ..] or [< 0, < 0, < 0, < 0, ..]);
    }

    /// <summary>A point of the cell where the gradient vanishes, and whether the function does too.</summary>
    public (Vector3D Point, bool IsOnCurve)? CriticalIn(in Cell cell)
    {
        Enter(cell);
        return Critical() is not { } point || !IsWithin(point, 1) ? null : Tidied(point) is { } zero ? (zero, true) : (point, false);
    }

    /// <summary>A zero in a cell whose corners have one sign.</summary>
    public Vector3D? Isolated(in Cell cell)
    {
        Enter(cell);
        Vector3D round = Roundest(centre, 1);
        if (probe.At(round) == 0)
            return round;

        double sign = double.IsNaN(cell.LowerLeft) ? Math.CopySign(1, cell.UpperRight) : Math.CopySign(1, cell.LowerLeft);
        Vector3D? lowest = cell.IsContinuous ? Critical() : null;
        if (lowest is { } critical && (Tidied(critical) ?? Beyond(critical, sign)) is { } found)
            return IsWithin(found, 1) ? found : null;

        // At a kink or at the tip of a cone the gradient never vanishes, but there Newton's method for the value is quick.
        Vector3D point = centre;
        for (int step = 0; step < MostSteps && IsWithin(point, 3); step++)
        {
            var (value, gradient) = probe.WithGradient(point);
            Vector3D slope = Scaled(gradient), move = Scaled(value / slope.Length * slope.Normalized());
            if (sign * value <= 0 || point - move == point || step == MostSteps - 1)
                return IsWithin(point, 1) && cell.IsContinuous ? Tidied(point) ?? Beyond(point, sign) : null;

            point -= move;
        }

        return null;
    }

    private void Enter(in Cell cell)
    {
        Vector3D low = new(lattice.X[cell.Left], lattice.Y[cell.Bottom]), high = new(lattice.X[cell.Right], lattice.Y[cell.Top]);
        half = (high - low) / 2;
        centre = low + half;
    }

    private Vector3D Scaled(Vector3D a) => new(a.X * half.X, a.Y * half.Y);

    private bool IsWithin(Vector3D point, double reach) =>
        Math.Abs(point.X - centre.X) <= reach * half.X && Math.Abs(point.Y - centre.Y) <= reach * half.Y;

    private Vector3D Roundest(Vector3D near, double reach) => new(
        BreakSearch.Roundest(near.X - (reach * half.X), near.X + (reach * half.X)),
        BreakSearch.Roundest(near.Y - (reach * half.Y), near.Y + (reach * half.Y)));

    // Newton's method creeps toward a degenerate point, so a round one nearby is tried too.
    private Vector3D? Tidied(Vector3D point)
    {
        Vector3D round = Roundest(point, 1e-4);
        var (value, error) = probe.WithError(point);
        return probe.Vanishes(round) && Math.Abs(probe.At(round)) <= Math.Abs(value) ? round : Math.Abs(value) <= error ? point : null;
    }

    // A point of an oval that is too small to reach any edge.
    private Vector3D? Beyond(Vector3D inner, double sign)
    {
        double At(double share) => sign * probe.At(Vector3D.Lerp(inner, centre - half, share));
        return At(0) < 0 && At(1) > 0 ? Vector3D.Lerp(inner, centre - half, Bracket.Close(At, 0, At(0), 1, At(1)).Inside) : null;
    }

    private Vector3D? Critical()
    {
        Vector3D point = centre;
        for (int step = 0; step < MostSteps; step++)
        {
            Evaluator<double> f = probe.WithHessian(point);
            double xx = f[3] * half.X * half.X, xy = f[4] * half.X * half.Y, yy = f[5] * half.Y * half.Y;
            double size = Math.Abs(xx) + Math.Abs(xy) + Math.Abs(yy);
            Vector3D g = Scaled(new(f[1], f[2])) / size;
            (xx, xy, yy) = (xx / size, xy / size, yy / size);

            // A matrix of rank 1 is its own pseudo-inverse, but for a factor.
            double determinant = (xx * yy) - (xy * xy);
            Vector3D move = Math.Abs(determinant) > 1e-14 * Math.Abs(xx * yy)
                ? new Vector3D((yy * g.X) - (xy * g.Y), (xx * g.Y) - (xy * g.X)) / determinant
                : new Vector3D((xx * g.X) + (xy * g.Y), (xy * g.X) + (yy * g.Y)) / ((xx + yy) * (xx + yy));
            if (!move.IsFinite)
                return step > 0 ? point : null;

            Vector3D next = point - Scaled(move);
            if (!IsWithin(next, 4))
                return null;

            // Within 10⁻⁹ of a cell and still shrinking fast, the next step would be lost in rounding.
            if (next == point || move.Length < (step < 6 ? 1e-9 : 1e-16))
                return next;

            point = next;
        }

        return point;
    }
}
