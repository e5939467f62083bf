using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Paths;

namespace Vitrine.Scenes.Relations.Space;

/// <summary>
/// Follows the common zeros of some functions through a box whose sides are about 1. It steps on along its last chord and returns to the
/// curve across it. That needs no tangent, so it goes straight through crossings, and works where surfaces touch. For one thread.
/// </summary>
internal sealed class CurveFollower(SystemSolver solver, BoundingBox box, CancellationToken cancellation)
{
    /// <summary>How far a chord may be from the curve.</summary>
    public const double Tolerance = 4e-5;

    private const double LongestStep = 1.0 / 64, ShortestStep = 1e-9, SharpestTurn = 0.12;

    private static readonly Vector3D[] Directions =
    [
        .. Enumerable.Range(0, 12).Select(i => new Vector3D(Math.Sqrt(1 - Math.Pow((i + 0.5) / 12, 2)), 0, (i + 0.5) / 12)
            .RotatedAbout(Vector3D.UnitZ, 0.3 + (2.39996 * i))),
    ];

    private readonly PointGrid<(Vector3D From, Vector3D To, double Along)> segments = new(0.6 * LongestStep);
    private double along;

    public int StepsLeft { get; private set; } = 400_000;

    /// <summary>Whether a point lies on a path that was followed.</summary>
    public bool HasPassed(Vector3D point) => segments.Near(point).Any(segment => Distance(point, segment.From, segment.To) < 3 * Tolerance);

    /// <summary>A direction in which the zeros go on from one, unless it is isolated, and whether they fill a surface there.</summary>
    public (Vector3D? Direction, bool IsOnSurface) Survey(Vector3D zero)
    {
        for (double radius = 1e-3; radius > 1e-6; radius /= 30)
        {
            bool Leads(Vector3D way) => solver.Project(zero + (radius / 2 * way), radius / 40, way) is not null;
            Vector3D[] ways =
            [
                .. from direction in Directions
                   let near = solver.Project(zero + (radius * direction), 3 * radius) - zero
                   where near?.Length > radius / 3 && Leads(near.Value.Normalized())
                   select near!.Value.Normalized(),
            ];

            // Branches that cross have nothing between them.
            if (ways is [var first, ..])
                return (first, Array.Exists(ways, way => Math.Abs(way.Dot(first)) < 0.9 && IsFilled(first, way, Leads)));
        }

        return (null, false);
    }

    /// <summary>The path through a zero, both ways, until it closes, ends, meets an older one or has left the box.</summary>
    public List<Vector3D> Follow(Vector3D seed, Vector3D direction)
    {
        List<Vector3D> path = [seed];
        double start = along += 1;
        if (Walk(path, direction, sense: 1))
            return path;

        double end = along;
        along = start;
        path.Reverse();
        Walk(path, path.Count > 1 ? (path[^1] - path[^2]).Normalized() : -direction, sense: -1);
        along = end + (start - along);
        return path;
    }

    private static bool IsFilled(Vector3D a, Vector3D b, Func<Vector3D, bool> leads) =>
        leads((a + (0.4 * b)).Normalized()) && leads((a + b).Normalized()) && leads((a - (0.7 * b)).Normalized());

    private static double Distance(Vector3D point, Vector3D from, Vector3D to)
    {
        Vector3D run = to - from;
        return (point - from - (Math.Clamp((point - from).Dot(run) / run.Dot(run), 0, 1) * run)).Length;
    }

    // Tells whether the path has closed.
    private bool Walk(List<Vector3D> path, Vector3D heading, int sense)
    {
        Vector3D start = path[0], firstHeading = heading;
        bool isFirst = true;
        for (double step = LongestStep / 256; step > ShortestStep && box.Contains(path[^1]) && --StepsLeft > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            Vector3D from = path[^1], ahead = from + (step * heading);

            // The first heading is only roughly known.
            double allowed = Math.Min(6 * Tolerance, (isFirst ? 4 : 1) * SharpestTurn * step);
            if (solver.Project(ahead, step, heading) is not { } to || (to - ahead).Length > allowed)
            {
                step /= 2;
                continue;
            }

            heading = (to - from).Normalized();
            firstHeading = isFirst ? heading : firstHeading;
            isFirst = false;
            if (sense > 0 && path.Count > 3 && heading.Dot(firstHeading) > 0.9 && (start - from).Dot(heading) > 0
                && Distance(start, from, to) < Math.Min(3 * Tolerance, step / 8))
            {
                segments.Add((from + start) / 2, (from, start, along));
                path.Add(start);
                return true;
            }

            bool hasMerged = RunsAlongOlder(from, heading) && RunsAlongOlder(to, heading) && step > LongestStep / 8;
            if (hasMerged)
                break;

            segments.Add((from + to) / 2, (from, to, along += sense * step));
            path.Add(to);
            step = Math.Min(LongestStep, step * Math.Clamp(0.85 * Math.Sqrt(allowed / (to - ahead).Length), 0.7, 2));
        }

        return false;
    }

    private bool RunsAlongOlder(Vector3D point, Vector3D heading) => segments.Near(point).Any(segment =>
        Math.Abs(segment.Along - along) > 3 * LongestStep && Distance(point, segment.From, segment.To) < 2 * Tolerance
        && Math.Abs((segment.To - segment.From).Normalized().Dot(heading)) > 0.99);
}
