using System.Numerics;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Lines;

/// <summary>
/// Cuts the dashed lines of a picture into their dashes, which are measured in the picture. The pattern starts anew with each run that is
/// in sight, as in SVG, but goes on from one line to the next where they meet, since a line that changes colour is drawn in pieces.
/// </summary>
internal sealed class DashCutter(Viewport viewport, CancellationToken cancellation)
{
    // In pixels. A finer pattern looks solid, and would only make work.
    private const double ShortestPeriod = 0.5;

    private Vector3D reached = Vector3D.Undefined;
    private Walk walk;

    /// <summary>The lengths in pixels of a line's dashes and gaps, an even number of them; none if it looks solid.</summary>
    public static float[] PatternOf(IEnumerable<double> points, double pixelsPerPoint)
    {
        float[] lengths = [.. points.Select(length => (float)Math.Min(length * pixelsPerPoint, 1e9))];
        return lengths.Sum() < ShortestPeriod ? [] : lengths.Length % 2 == 0 ? lengths : [.. lengths, .. lengths];
    }

    /// <summary>The dashes of some runs of pixels. With no pattern, the runs themselves.</summary>
    public static Vector2[][] Cut(Vector2[][] runs, float[] pattern)
    {
        List<List<Vector2>> dashes = [];
        foreach (Vector2[] run in pattern is [] ? [] : runs)
        {
            Walk walk = new(pattern);
            foreach (var (from, to) in run.Zip(run.Skip(1)))
            {
                walk.Advance(Vector2.Distance(from, to), (start, end, isNew) =>
                {
                    if (isNew)
                        dashes.Add([Vector2.Lerp(from, to, (float)start)]);

                    dashes[^1].Add(Vector2.Lerp(from, to, (float)end));
                });
            }
        }

        return pattern is [] ? runs : [.. dashes.Select(dash => dash is [var a, var b] && a == b ? [a] : dash.ToArray())];
    }

    /// <summary>Whether a line begins where the last dashed one ended.</summary>
    public bool IsContinuedBy(Polyline line) => line.Points is [var first, ..] && first == reached;

    /// <summary>A solid line with gaps that looks as the given one should.</summary>
    public Polyline Cut(Polyline line)
    {
        if (line.Dash.IsEmpty || PatternOf(line.Dash, viewport.PixelsPerPoint) is not [_, ..] pattern)
            return line;

        List<Vector3D> points = [];
        if (!IsContinuedBy(line) || !pattern.SequenceEqual(walk.Pattern))
            reached = Vector3D.Undefined;

        for (int i = 1; i < line.Points.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (from, to) = (line.Points[i - 1], line.Points[i]);
            if (!Frustum.ClipSegment(viewport, ref from, ref to, margin: (line.Width * viewport.PixelsPerPoint) + 2))
                continue;

            walk = from == reached ? walk : new(pattern);
            reached = to;
            PixelPoint a = viewport.Project(from), b = viewport.Project(to);

            // In perspective, the nearer half of a segment takes more than half of its picture.
            double nearness = Spread(from) / Spread(to);
            Vector3D At(double share) => Vector3D.Lerp(from, to, share * nearness / (1 - share + (share * nearness)));
            walk.Advance(double.Hypot(b.X - a.X, b.Y - a.Y), (start, end, isNew) =>
            {
                if (isNew || points.Count == 0)
                    points.AddRange(Vector3D.Undefined, At(start));

                points.Add(At(end));
            });
        }

        return line with { Points = [.. points], Dash = [], GridParameters = [] };
    }

    private double Spread(Vector3D point) => 1 + (point.Dot(viewport.Forward) * viewport.Convergence);

    /// <summary>A place in a pattern.</summary>
    private struct Walk(float[] pattern)
    {
        private int index;
        private double left = pattern[0];
        private bool hasBegun;

        public readonly float[] Pattern => pattern;

        /// <summary>Goes along a segment, and tells the fractions of it that each dash covers, and whether the dash begins there.</summary>
        public void Advance(double length, Action<double, double, bool> ink)
        {
            for (double done = 0; done < length && double.IsFinite(length);)
            {
                double step = Math.Min(left, length - done);
                if (index % 2 == 0)
                    ink(done / length, (done + step) / length, !hasBegun);

                hasBegun = step < left;
                done = hasBegun ? length : done + step;
                left = hasBegun ? left - step : pattern[index = (index + 1) % pattern.Length];
            }
        }
    }
}
