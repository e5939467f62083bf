using System.Collections.Concurrent;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Patches;

/// <summary>
/// Moves the corners of the cells that a jump has cut out up to the jump, each from its own side. The pieces then end where the
/// map's do, and not in a staircase a cell short of that.
/// </summary>
internal static class JumpTrimmer
{
    public static void Trim(GridSamples samples, bool[] cuts, CancellationToken cancellation)
    {
        ConcurrentDictionary<int, UvPoint> moves = [];
        void FindMoves(BreakProbe probe, int u)
        {
            for (int v = 0; v < samples.VCount; v++)
            {
                if (NearestJump(samples, cuts, probe, u, v) is { } place)
                    moves[(u * samples.VCount) + v] = place;
            }
        }

        BreakProbe CreateProbe() => new(samples.CreatePointProbe(cancellation), samples.CellSize);
        Cores.Share(samples.UCount, CreateProbe, FindMoves, cancellation);
        Probe points = samples.CreatePointProbe(cancellation);
        foreach (var (index, place) in moves)
        {
            samples.Points[index] = points.At(place);
            samples.Rim[index] = (place, samples.PlaceOf(index));
        }
    }

    private static UvPoint? NearestJump(GridSamples samples, bool[] cuts, BreakProbe probe, int u, int v)
    {
        // Of the four cells round the point, the one on the side of these signs; null beyond the grid.
        bool? IsCut(int du, int dv) => (u + Math.Min(du, 0), v + Math.Min(dv, 0)) is var (i, j)
            && (uint)i < samples.UCount - 1 && (uint)j < samples.VCount - 1 ? cuts[(i * (samples.VCount - 1)) + j] : null;

        ReadOnlySpan<bool?> around = [IsCut(1, 1), IsCut(1, -1), IsCut(-1, 1), IsCut(-1, -1)];
        int index = (u * samples.VCount) + v;
        if (!around.Contains(true) || !around.Contains(false) || !samples.Points[index].IsFinite || samples.Rim.ContainsKey(index))
            return null;

        UvPoint start = samples.UniformPlace(u, v);
        (UvPoint? Place, double Cells) nearest = (null, double.PositiveInfinity);
        foreach (var (du, dv) in RimFinder.Ring)
        {
            // A point on the border stays on it, and a step along an edge needs the cells on both sides cut.
            bool leavesBorder = (du != 0 && (u == 0 || u == samples.UCount - 1)) || (dv != 0 && (v == 0 || v == samples.VCount - 1));
            bool?[] passed = [IsCut(du == 0 ? 1 : du, dv == 0 ? 1 : dv), IsCut(du == 0 ? -1 : du, dv == 0 ? -1 : dv)];
            if (leavesBorder || passed.Contains(false) || !passed.Contains(true))
                continue;

            UvPoint end = samples.UniformPlace(u + du, v + dv);
            if (probe.BeforeJump(start, end) is not { } last)
                continue;

            double share = du == 0 ? (last.V - start.V) / (end.V - start.V) : (last.U - start.U) / (end.U - start.U);
            double cells = share * double.Hypot(du, dv);
            nearest = cells < nearest.Cells ? (last, cells) : nearest;
        }

        return nearest.Place;
    }
}
