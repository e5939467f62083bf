using System.Collections.Concurrent;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Patches;

/// <summary>
/// Moves undefined points that lie beside defined ones onto the edge of the map's domain, so that a hole has a clean rim and not
/// a staircase. A point stays undefined if the map has no finite limit there, or different limits from different sides.
/// </summary>
internal static class RimFinder
{
    private const int Halvings = 44;

    /// <summary>The steps to the eight neighbours of a point, in order round it.</summary>
    public static readonly (int U, int V)[] Ring = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)];

    public static void Mend(GridSamples samples, CancellationToken cancellation)
    {
        Vector3D[] points = samples.Points;
        if (Array.TrueForAll(points, point => point.IsFinite))
            return;

        ConcurrentDictionary<int, Approach> found = [];
        void FindLimits(Probe probe, int u)
        {
            for (int v = 0; v < samples.VCount; v++)
            {
                if (!points[(u * samples.VCount) + v].IsFinite && NearestLimit(samples, probe, u, v) is { } limit)
                    found[(u * samples.VCount) + v] = limit;
            }
        }

        Cores.Share(samples.UCount, () => samples.CreatePointProbe(cancellation), FindLimits, cancellation);
        foreach (var (index, limit) in found)
        {
            points[index] = limit.Point;
            samples.Rim[index] = (limit.Place, limit.Inside);
        }
    }

    private static Approach? NearestLimit(GridSamples samples, Probe probe, int u, int v)
    {
        int defined = 0;
        for (int side = 0; side < Ring.Length; side++)
        {
            var (nextU, nextV) = (u + Ring[side].U, v + Ring[side].V);
            if ((uint)nextU < samples.UCount && (uint)nextV < samples.VCount && samples.Points[(nextU * samples.VCount) + nextV].IsFinite)
                defined |= 1 << side;
        }

        return defined == 0 ? null : NearestLimit(samples, probe, u, v, defined);
    }

    private static Approach? NearestLimit(GridSamples samples, Probe probe, int u, int v, int defined)
    {
        Approach?[] limits =
        [
            .. Ring.Where((_, side) => ((defined >> side) & 1) != 0).Select(step => Follow(
                samples, probe, samples.UniformPlace(u + step.U, v + step.V), samples.UniformPlace(u, v), double.Hypot(step.U, step.V))),
        ];
        if (limits.Contains(null))
            return null;

        // Neighbours on one side only mean a rim. All round, or on two sides, they mean a pinhole or a slit, which may be a jump.
        Approach nearest = limits.MinBy(limit => limit!.CellsAway)!;
        bool isOneSided = int.PopCount(defined & ~((defined << 1) | (defined >> 7))) == 1;
        return isOneSided
            || Array.TrueForAll(limits, limit => (limit!.Point - nearest.Point).Length < 1e-3 * samples.CellSize) ? nearest : null;
    }

    private static Approach? Follow(GridSamples samples, Probe probe, UvPoint from, UvPoint toward, double cells)
    {
        double inside = 0, outside = 1;
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (inside + outside) / 2;
            (inside, outside) = SurfaceMap.IsDefined(probe.At(from.Toward(toward, middle))) ? (middle, outside) : (inside, middle);
        }

        // Where a limit exists, the last millionth of the way adds little. At a logarithm it adds as much again, and at a pole far more.
        Vector3D start = probe.At(from), near = probe.At(from.Toward(toward, inside * (1 - 1e-6)));
        Vector3D limit = probe.At(from.Toward(toward, inside));
        double rest = (limit - near).Length;
        if (rest <= (0.25 * (near - start).Length) + (1e-6 * samples.CellSize) && limit.Length < Limit.Length / 2)
            return new(from.Toward(toward, inside), from, limit, cells * (1 - inside));

        if (rest > 1e3 * samples.CellSize)
            samples.HasPole = true;

        return null;
    }

    private sealed record Approach(UvPoint Place, UvPoint Inside, Vector3D Point, double CellsAway);
}
