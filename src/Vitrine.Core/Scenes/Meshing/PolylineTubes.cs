using Vitrine.Numerics;
using Vitrine.Scenes.Curves;

namespace Vitrine.Scenes.Meshing;

/// <summary>Makes tubes of polylines.</summary>
internal static class PolylineTubes
{
    private const int Sides = 16;

    // In radians: the most that a tube turns from ring to ring, and a turn so sharp that the tube ends and starts again.
    private const double GentleTurn = 0.3, Reversal = 2.6;

    /// <summary>The unbroken runs of a line, each of at least two points, with no point twice in a row.</summary>
    public static IEnumerable<Vector3D[]> Runs(Polyline line)
    {
        List<Vector3D> run = [];
        foreach (Vector3D point in line.Points.Append(Vector3D.Undefined))
        {
            if (point.IsFinite)
            {
                if (run.Count == 0 || run[^1] != point)
                    run.Add(point);

                continue;
            }

            if (run.Count > 1)
                yield return [.. run];

            run.Clear();
        }
    }

    /// <summary>Whether a run ends where it began, but for rounding.</summary>
    public static bool IsLoop(Vector3D[] run) => run.Length > 3 && (run[^1] - run[0]).Length < 1e-6 * (run[1] - run[0]).Length;

    /// <summary>Closed round tubes along a line. Corners are rounded with the tube's own radius.</summary>
    public static IEnumerable<Mesh> Around(Polyline line, double diameter, Color color)
    {
        Tube tube = new(diameter / 2, Sides, IsRound: true) { Color = color };
        foreach (TubeRing[] spine in Runs(line).SelectMany(run => Spines(Simplified(run, diameter), tube.Radius)))
        {
            Limit.RequireTriangles(2L * Sides * spine.Length);
            yield return tube.Around(spine);
        }
    }

    // A smooth line keeps its shape closely. Zigzags much finer than the tube, as in a fractal, would lie hidden in it.
    private static Vector3D[] Simplified(Vector3D[] run, double diameter)
    {
        Vector3D[] close = Thinned(run, diameter / 200);
        int zigzags = Enumerable.Range(1, close.Length - 2).Count(index =>
            (close[index] - close[index - 1], close[index + 1] - close[index]) is var (before, after)
            && before.Length < diameter / 2 && before.Normalized().Dot(after.Normalized()) < Math.Cos(2 * GentleTurn));
        return zigzags > close.Length / 3 ? Thinned(close, diameter / 3) : close;
    }

    // Drops the points that lie within a distance of the chord, by halving at the farthest.
    private static Vector3D[] Thinned(Vector3D[] run, double tolerance)
    {
        bool[] isKept = new bool[run.Length];
        isKept[0] = isKept[^1] = true;
        Stack<(int From, int To)> chords = new([(0, run.Length - 1)]);
        while (chords.TryPop(out var chord))
        {
            Vector3D from = run[chord.From], along = run[chord.To] - from;
            (int Index, double Distance) farthest = (-1, tolerance);
            for (int index = chord.From + 1; index < chord.To; index++)
            {
                double share = along == default ? 0 : Math.Clamp((run[index] - from).Dot(along) / along.Dot(along), 0, 1);
                if ((run[index] - from - (share * along)).Length is var distance && distance > farthest.Distance)
                    farthest = (index, distance);
            }

            if (farthest.Index >= 0)
            {
                isKept[farthest.Index] = true;
                chords.Push((chord.From, farthest.Index));
                chords.Push((farthest.Index, chord.To));
            }
        }

        return [.. run.Where((_, index) => isKept[index])];
    }

    private static IEnumerable<TubeRing[]> Spines(Vector3D[] run, double radius)
    {
        if (run is [var only, var same] && only == same)
            yield break;

        // A loop starts in the middle of a side, so that its first corner is like any other.
        if (IsLoop(run))
            run = [(run[0] + run[1]) / 2, .. run.AsSpan(1), (run[0] + run[1]) / 2];

        List<TubeRing> rings = [];
        void Add(Vector3D centre, Vector3D tangent) =>
            rings.Add(new(rings.Count, centre, tangent.Normalized(), Vector3D.Undefined, default));
        Add(run[0], run[1] - run[0]);
        for (int index = 1; index < run.Length - 1; index++)
        {
            Vector3D corner = run[index], before = corner - run[index - 1], after = run[index + 1] - corner;
            Vector3D arriving = before.Normalized(), leaving = after.Normalized();
            double turn = Math.Acos(Math.Clamp(arriving.Dot(leaving), -1, 1));
            if (turn <= GentleTurn)
            {
                Add(corner, (after.Length * arriving) + (before.Length * leaving));
            }
            else if (turn < Reversal)
            {
                // An arc that touches both sides. It is a little wider than the tube, so that the inside does not shrink to a point.
                double cut = Math.Min(1.1 * radius * Math.Tan(turn / 2), 0.45 * Math.Min(before.Length, after.Length));
                Vector3D inward = arriving.Cross(leaving).Cross(arriving).Normalized(), start = corner - (cut * arriving);
                for (int step = 0, steps = (int)Math.Ceiling(turn / GentleTurn); step <= steps; step++)
                {
                    var (sin, cos) = Math.SinCos(turn * step / steps);
                    Add(start + (cut / Math.Tan(turn / 2) * ((sin * arriving) + ((1 - cos) * inward))), (cos * arriving) + (sin * inward));
                }
            }
            else
            {
                Add(corner, arriving);
                yield return [.. rings];
                rings.Clear();
                Add(corner, leaving);
            }
        }

        Add(run[^1], run[^1] - run[^2]);
        yield return [.. rings];
    }
}
