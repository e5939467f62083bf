using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Scenes.Tracing;

/// <summary>Learns where a level set lies by looking at it coarsely from six sides. Parts thinner than the grid are seen too.</summary>
internal static class LevelSetExtent
{
    private const double LargestRadius = 1e6, LargestSlowRadius = 40, SmallestRadius = 1e-9;
    private const int CoarseSide = 32, HitsChecked = 16;

    /// <summary>Points of the surface that can be seen from outside the ball.</summary>
    public static List<Vector3D> Outline(LevelSet surface, CancellationToken cancellation) =>
        surface is { Box: { } box, Original: null } && ScaleMap.Shaping(box, new(1, 1, 1)) is var toCube
            ? FirstHits(surface.Mapped(toCube), FineSide(surface), cancellation).ConvertAll(toCube.Invert)
            : FirstHits(surface, FineSide(surface), cancellation);

    /// <summary>How far the surface may reach beyond the points of its <see cref="Outline"/>.</summary>
    public static double Slack(LevelSet surface) => surface.Extent / FineSide(surface);

    /// <summary>The radius of a ball that just holds the whole surface, or null if that is unbounded, empty or a single point.</summary>
    public static double? BoundingRadius(LevelSet surface, CancellationToken cancellation = default)
    {
        double Farthest(double radius, int side)
        {
            List<Vector3D> hits = FirstHits(surface.Within(radius), side, cancellation);
            return Confirmed(surface, hits.OrderByDescending(point => point.Length), cancellation).DefaultIfEmpty().Max();
        }

        for (double radius = Largest(surface); radius > SmallestRadius;)
        {
            double farthest = Farthest(radius, CoarseSide);
            if (farthest > 0.85 * radius)
                return null;

            if (farthest > radius / 4)
            {
                double bound = Math.Max(farthest, Farthest(radius, FineSide(surface)));
                return bound < 0.85 * radius ? bound + (4 * radius / FineSide(surface)) : null;
            }

            radius = Math.Max(radius / 8, (2 * farthest) + (2 * radius / CoarseSide));
        }

        return null;
    }

    /// <summary>About how far the nearest point of the surface outside its ball is from the origin, if there is one.</summary>
    public static double? DistanceOutside(LevelSet surface, CancellationToken cancellation = default)
    {
        for (double radius = 2 * surface.Radius; radius < Largest(surface) * Math.Max(1, surface.Radius); radius *= 2)
        {
            List<Vector3D> hits = FirstHits(surface.Within(radius), CoarseSide, cancellation);
            double[] distances = [.. Confirmed(surface, hits.OrderBy(point => point.Length), cancellation)];
            if (distances.Length > 0)
                return distances.Min();
        }

        return null;
    }

    private static int FineSide(LevelSet surface) => surface.Field.IsSlow ? CoarseSide : 128;

    private static double Largest(LevelSet surface) => surface.Field.IsSlow ? LargestSlowRadius : LargestRadius;

    private static List<Vector3D> FirstHits(LevelSet surface, int side, CancellationToken cancellation) =>
        Lanes.Run(new SixViews(surface, side, cancellation));

    // From afar, a shallow valley of f looks like a zero. Newton's method, run to the end from the first few hits,
    // finds the true zeros behind them. The results are their distances from the origin.
    private static IEnumerable<double> Confirmed(LevelSet surface, IEnumerable<Vector3D> hits, CancellationToken cancellation)
    {
        Evaluator<Lanes128> f = surface.Field.WithGradient.Bind<Lanes128>(surface.Parameters);
        foreach (Vector3D hit in hits.Take(HitsChecked).Cancellable(cancellation))
        {
            Vector3D point = hit;
            for (double steps = 0, previous = double.NaN; steps < 200; steps++, previous = f[0][0])
            {
                f.RunAt(point.X, point.Y, point.Z);
                Vector3D gradient = new(f[1][0], f[2][0], f[3][0]);
                double value = f[0][0], distance = value / gradient.Length;
                bool hasCrossed = (value > 0 && previous < 0) || (value < 0 && previous > 0);
                if (hasCrossed || Math.Abs(distance) <= 1e-12 * point.Length || value == 0
                    || (double.IsFinite(value) && !gradient.IsFinite))
                {
                    yield return point.Length;
                    break;
                }

                point -= distance * gradient.Normalized();
            }
        }
    }

    private sealed class SixViews(LevelSet surface, int side, CancellationToken cancellation) : ILaneWork<List<Vector3D>>
    {
        public List<Vector3D> Run<T>()
            where T : unmanaged, ILanes<T>
        {
            double radius = surface.Radius, cell = 2 * radius / side;
            Tracer<T> tracer = new(surface, TraceTolerances.ForPixel(cell, radius) with { Step = cell / 2 }, cancellation);
            SearchRegion region = new(surface);
            AlignedBuffer<RayPacket<T>> packets = new(Tracer<T>.BatchSize);

            // Slanted, so that no view runs along a line or a plane that a formula is likely to have.
            Vector3D first = new Vector3D(0.83, 0.37, 0.41).Normalized(), second = first.Perpendicular().RotatedAbout(first, 0.7);
            Vector3D[] axes = [first, second, first.Cross(second)];
            List<Vector3D> points = [];
            for (int view = 0; view < 6; view++)
            {
                Vector3D forward = (view < 3 ? 1 : -1) * axes[view % 3], right = axes[(view + 1) % 3], up = axes[(view + 2) % 3];
                for (int ray = 0; ray < side * side;)
                {
                    foreach (ref RayPacket<T> rays in packets.Span)
                    {
                        for (int lane = 0; lane < T.Count; lane++)
                        {
                            var (column, row) = Morton.Cell(ray++);
                            double x = ((column + 0.5) * cell) - radius, y = ((row + 0.5) * cell) - radius;
                            rays.Origin.SetLane(lane, (x * right) + (y * up));
                        }

                        rays.Direction = forward;
                        region.Begin(ref rays, double.NegativeInfinity, double.PositiveInfinity);
                    }

                    tracer.Trace(packets.Span);
                    Collect(packets.Span, points);
                }
            }

            return points;
        }

        private static void Collect<T>(Span<RayPacket<T>> packets, List<Vector3D> points)
            where T : unmanaged, ILanes<T>
        {
            foreach (ref RayPacket<T> rays in packets)
            {
                for (uint found = rays.Found.Bits; found != 0; found &= found - 1)
                    points.Add(rays.PointAt(rays.At)[(int)uint.TrailingZeroCount(found)]);
            }
        }
    }
}
