using System.Runtime.CompilerServices;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Tracing;

/// <summary>
/// Finds first hits for any function. A cell is a stretch of a bundle of rays. Cells are halved, front first, until intervals
/// show that f has no zero or is monotone there; what is still open when cells are small is left to <see cref="RayMarch{T}"/>.
/// </summary>
internal sealed class CellSearch<T>(
    LevelSet surface, FieldProbe<T> probe, RayMarch<T> march, TraceTolerances tolerances, CancellationToken cancellation)
    : IBracketSearch<T>
    where T : unmanaged, ILanes<T>
{
    // Off the middle, so that a plane through the centre of the ball does not lie on the border of two cells.
    private const double Cut = 0.4961;

    // Bounding a cell costs about as much as marching this many rays this many steps, so cells get no smaller.
    private readonly int leafRays = surface.Field.IsSlow ? T.Count : 64, leafSteps = surface.Field.IsSlow ? 2 : 4;

    private readonly CellBounds<T> bounds = new(surface, probe, tolerances.Reach);

    // A binary tree over the packets: node n has the children 2n and 2n + 1.
    private readonly Beam[] beams = new Beam[2 * Tracer<T>.BatchSize];

    public int BestBatch => Tracer<T>.BatchSize;

    public void Bracket(Span<RayPacket<T>> packets, double likelyWithin)
    {
        if (!AnySearches(packets, double.NegativeInfinity, double.PositiveInfinity))
            return;

        Bound(packets, 1);
        Search(packets, 1, beams[1].Range.Low, beams[1].Range.High);
    }

    private static bool AnySearches(Span<RayPacket<T>> packets, double from, double to)
    {
        foreach (ref RayPacket<T> rays in packets)
        {
            if ((rays.Searching & (rays.Start < to) & (rays.End > from)).Bits != 0)
                return true;
        }

        return false;
    }

    private bool IsLeaf(Span<RayPacket<T>> packets) => packets.Length * T.Count <= leafRays;

    private void Bound(Span<RayPacket<T>> packets, int node)
    {
        if (IsLeaf(packets))
        {
            beams[node] = Beam.Of<T>(packets);
            return;
        }

        Bound(packets[..(packets.Length / 2)], 2 * node);
        Bound(packets[(packets.Length / 2)..], (2 * node) + 1);
        beams[node] = Beam.Hull(beams[2 * node], beams[(2 * node) + 1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(Span<RayPacket<T>> packets, int node, double from, double to)
    {
        if (!AnySearches(packets, from, to))
            return;

        cancellation.ThrowIfCancellationRequested();
        CellProof proof = bounds.Prove(beams[node], from, to);
        if (proof == CellProof.Empty)
            return;

        bool isShort = to - from <= Math.Max(beams[node].Width, leafSteps * tolerances.Step);
        if (proof == CellProof.Monotone || (isShort && IsLeaf(packets)))
        {
            foreach (ref RayPacket<T> rays in packets)
                Finish(ref rays, proof, from, to);
        }
        else if (isShort)
        {
            Search(packets[..(packets.Length / 2)], 2 * node, from, to);
            Search(packets[(packets.Length / 2)..], (2 * node) + 1, from, to);
        }
        else
        {
            double cut = double.Lerp(from, to, Cut);
            Search(packets, node, from, cut);
            Search(packets, node, cut, to);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Finish(ref RayPacket<T> rays, CellProof proof, double from, double to)
    {
        T a = T.Max(rays.Start, from), b = T.Min(rays.End, to), lanes = rays.Searching & (a < b);
        if (lanes.Bits == 0)
            return;

        if (proof == CellProof.Open)
        {
            march.Search(ref rays, lanes, a, b);
            return;
        }

        T fa = probe.Value(rays.PointAt(a)), fb = probe.Value(rays.PointAt(b)), crosses = lanes & Signs.Cross(fa, fb);
        if (crosses.Bits != 0)
            rays.BracketCrossing(crosses, a, b, fa, fb);
    }
}
