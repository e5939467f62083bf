using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Evaluation;
using Vitrine.Scenes.Relations.Paths;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>Adds points of the curve to a chain until it is smooth, and leads its loose ends up to their breaks. For one thread.</summary>
internal sealed class ChainRefiner(FunctionProbe probe, Lattice lattice)
{
    private const int DeepestHalving = 10, MostSecantSteps = 20;

    private readonly PlaneWindow window = lattice.Window;
    private readonly List<CurvePoint> refined = [];

    public FunctionProbe Probe => probe;

    /// <summary>The finer chain, until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<CurvePoint> Refine(CurvePoint[] chain)
    {
        PointBatch batch = probe.Batch;
        batch.Clear();
        for (int i = 1; i < chain.Length; i++)
        {
            Vector3D middle = window.Between(chain[i - 1].Place, chain[i].Place, 0.5);
            batch.Add(middle.X, middle.Y);
        }

        batch.EvaluateWithGradient();
        refined.Clear();
        refined.Add(chain[0]);
        if (chain[0].Is(PointTraits.LooseEnd))
        {
            Extend(chain.Length > 1 ? chain[1] : null);
            refined.Reverse();
        }

        for (int i = 1; i < chain.Length; i++)
        {
            if (IsBent(chain[i - 1], chain[i], batch.F[i - 1], new(batch.Fx[i - 1], batch.Fy[i - 1])))
                Halve(chain[i - 1], chain[i], depth: 0);

            refined.Add(chain[i]);
        }

        if (chain[^1].Is(PointTraits.LooseEnd))
            Extend(refined.Count > 1 ? refined[^2] : null, sense: -1);

        return refined;
    }

    /// <summary>The point of the curve beside a point of a segment; null if none is found.</summary>
    public CurvePoint? Beside(CurvePoint from, CurvePoint to, double fraction)
    {
        Vector3D run = window.ToPixels(to.Place) - window.ToPixels(from.Place);
        PointTraits touch = from.Traits & to.Traits & PointTraits.Touch;
        return Project(window.Between(from.Place, to.Place, fraction), run, touch != 0) is { } place ? new(place, touch) : null;
    }

    // The curve is off the chord at its middle, or crosses it there at an angle. Cells with breaks or touches are small anyway.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsBent(CurvePoint from, CurvePoint to, double value, Vector3D gradient)
    {
        Vector3D slope = window.Scaled(gradient, from.Place);
        double rise = (gradient.X * (to.X - from.X)) + (gradient.Y * (to.Y - from.Y));
        double miss = (Math.Abs(value) + (0.2 * Math.Abs(rise))) / (window.Tolerance * (Math.Abs(slope.X) + Math.Abs(slope.Y)));
        return (miss > 0.75 || window.Bows(from.Place, to.Place))
            && !from.Is(PointTraits.Break | PointTraits.Touch) && !to.Is(PointTraits.Break | PointTraits.Touch)
            && window.Distance(from.Place, to.Place) > 8 * window.Tolerance && !IsOnBorder(from, to);
    }

    private bool IsOnBorder(CurvePoint a, CurvePoint b) =>
        (a.X == b.X && (a.X == lattice.X[0] || a.X == lattice.X[^1])) || (a.Y == b.Y && (a.Y == lattice.Y[0] || a.Y == lattice.Y[^1]));

    private void Halve(CurvePoint from, CurvePoint to, int depth)
    {
        if (depth == DeepestHalving || Beside(from, to, 0.5) is not { } middle)
            return;

        HalveIfBent(from, middle);
        refined.Add(middle);
        HalveIfBent(middle, to);

        void HalveIfBent(CurvePoint a, CurvePoint b)
        {
            if (probe.WithGradient(window.Between(a.Place, b.Place, 0.5)) is var (value, gradient) && IsBent(a, b, value, gradient))
                Halve(a, b, depth + 1);
        }
    }

    // Steps on from the last point, halving the step at each failure, until the curve ends. With no point before, the sense says which way.
    private void Extend(CurvePoint? before, int sense = 1)
    {
        CurvePoint end = refined[^1];
        Vector3D slope = window.Scaled(probe.WithGradient(end.Place).Gradient, end.Place);
        Vector3D chord = before is { } other ? window.ToPixels(end.Place) - window.ToPixels(other.Place) : default;
        Vector3D heading = (end.Is(PointTraits.Touch) ? chord : new Vector3D(-slope.Y, slope.X)).Normalized();
        heading *= chord.Length > 1e-6 ? Math.CopySign(1, heading.Dot(chord)) : sense;
        double left = 2 * lattice.Unit;
        for (double step = lattice.Unit / 2; step > 1e-12 && left > 0 && heading.IsFinite; left -= 0.01)
        {
            Vector3D ahead = end.Place + window.Scaled(step * heading, end.Place);
            if (Project(ahead, step * heading, end.Is(PointTraits.Touch)) is { } next && next != end.Place
                && probe.Bounds(end.Place, next).IsContinuous)
            {
                heading = step > 1e-6 ? (window.ToPixels(next) - window.ToPixels(end.Place)).Normalized() : heading;
                refined.Add(end = new(next, end.Traits & PointTraits.Touch));
                left -= step;
            }
            else
            {
                step /= 2;
            }
        }
    }

    // The secant method across a run of pixels, and no farther than it is long. Where zero is only touched, it seeks the turning point.
    private Vector3D? Project(Vector3D start, Vector3D run, bool isTouch)
    {
        Vector3D across = window.Scaled(new(-run.Y, run.X), start);
        double At(double t) => isTouch ? probe.WithGradient(start + (t * across)).Gradient.Dot(across) : probe.At(start + (t * across));
        double older = 0, atOlder = At(0), newer = 1e-3, atNewer = At(newer);
        if (double.IsNaN(atNewer))
            atNewer = At(newer = -newer);

        double change = atOlder == 0 ? newer = 0 : 1;
        for (int step = 0; step < MostSecantSteps && Math.Abs(change) > 1e-11 && atNewer != atOlder; step++)
        {
            change = atNewer * ((older - newer) / (atNewer - atOlder));
            (older, atOlder) = (newer, atNewer);
            newer += change;
            if (!(Math.Abs(newer) <= 1))
                return null;

            atNewer = At(newer);
        }

        Vector3D found = start + (newer * across);
        return !double.IsNaN(atNewer) && ((Math.Abs(change) < 1e-9 && !isTouch) || probe.Vanishes(found)) ? found : null;
    }
}
