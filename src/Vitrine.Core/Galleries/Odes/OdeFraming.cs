using Vitrine.Numerics;

namespace Vitrine.Galleries.Odes;

/// <summary>Chooses what a fitted window shows: the orbits, and in a field also the nearest equilibria and some room round both.</summary>
internal static class OdeFraming
{
    private const double Room = 1.25, Reach = 12;

    public static IEnumerable<Vector3D> Outline(Flow flow, ComputedOrbit[] solutions)
    {
        OdeSystem system = flow.System;
        if (!system.HasPortrait)
            return Swollen([.. solutions.SelectMany(computed => computed.Outline), .. system.HasCentre ? new[] { Vector3D.Zero } : []]);

        Vector3D[] points = [.. solutions.SelectMany(WithoutFlight)];
        double reach = Math.Max(Reach, 2 * points.Select(point => Size(system, point)).DefaultIfEmpty().Max());
        Vector3D middle = points.Length == 0 ? default : system.IsGraph ? new(points[0].Y, 0) : points[0];
        Vector3D[] resting = [.. EquilibriumFinder.Find(flow, new(-reach, -reach), new(reach, reach))
            .Where(found => found.Kind != EquilibriumKind.Degenerate).Select(found => found.State).OrderBy(at => (at - middle).Length)];
        double time = points.Length == 0 ? 0 : points[0].X;
        points = [.. points, .. resting.Take(resting.Length > 5 ? 3 : 5).Select(at => system.IsGraph ? new(time, at.X) : at)];
        if (points.Length == 0)
            return [new(-3, -3), new(3, 3)];

        Vector3D low = new(points.Min(point => point.X), points.Min(point => point.Y));
        Vector3D high = new(points.Max(point => point.X), points.Max(point => point.Y)), centre = (low + high) / 2;
        Vector3D half = (high - low).Length > 1e-9 * centre.Length ? (high - low) / 2 : Math.Max(2, centre.Length) * new Vector3D(1, 1);
        half = new((system.IsGraph ? 1 : Room) * half.X, Room * half.Y);
        return [centre - half, centre + half];
    }

    // Room for the width of lines and tubes.
    private static IEnumerable<Vector3D> Swollen(Vector3D[] points)
    {
        Vector3D mean = points.Aggregate(Vector3D.Zero, (sum, point) => sum + (point / points.Length));
        return points.Select(point => Vector3D.Lerp(mean, point, 1.05));
    }

    private static double Size(OdeSystem system, Vector3D point) => system.IsGraph ? Math.Abs(point.Y) : point.Length;

    // An orbit that is still racing outward at its end would leave the field round its start a speck.
    private static IEnumerable<Vector3D> WithoutFlight(ComputedOrbit computed)
    {
        double SizeAt(double time) => Size(computed.System, computed.PointAt(time));
        double start = computed.Path.StartTime, core = 5 * Math.Max(1, SizeAt(start)), late = double.Lerp(start, computed.FramedTime, 0.7);
        double before = computed.OutlineTimes().TakeWhile(time => time <= late).Select(SizeAt).DefaultIfEmpty().Max();
        double most = computed.Outline.Max(point => Size(computed.System, point));
        return most > 20 * core && most > 3 * before
            ? computed.Outline.TakeWhile(point => Size(computed.System, point) <= core)
            : computed.Outline;
    }
}
