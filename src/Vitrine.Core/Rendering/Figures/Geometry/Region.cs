using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vitrine.Rendering.Figures.Geometry;

/// <summary>A union of polygons that do not overlap, kept as its boundary: an edge cancels the same edge run the other way.</summary>
internal sealed class Region
{
    private readonly Dictionary<ulong, (int Count, byte Kind)> edges = [];

    /// <summary>Adds an edge of a polygon. Kind 0 is an edge of the surface; any other only parts two shades.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(uint from, uint to, byte kind)
    {
        if (from == to)
            return;

        // The hash of a long is the xor of its halves, so the second half is scrambled.
        ulong key = ((ulong)Math.Min(from, to) << 32) | BitOperations.RotateLeft(Math.Max(from, to), 7);
        ref var edge = ref CollectionsMarshal.GetValueRefOrAddDefault(edges, key, out _);
        edge = (edge.Count + (from < to ? 1 : -1), kind);
        if (edge.Count == 0)
            edges.Remove(key);
    }

    /// <summary>The loops of the boundary.</summary>
    /// <param name="snapGrid">The grid on which the edges end.</param>
    /// <param name="exact">How far an edge of the surface may move, in pixels.</param>
    /// <param name="loose">The same for an edge between shades.</param>
    public Vector2[][] Trace(SnapGrid snapGrid, float exact, float loose)
    {
        List<Link> links = new(edges.Count);
        foreach (var (key, (count, kind)) in edges)
        {
            uint low = (uint)(key >> 32), high = BitOperations.RotateRight((uint)key, 7);
            for (int i = 0; i < Math.Abs(count); i++)
                links.Add(count > 0 ? new(low, high, kind) : new(high, low, kind));
        }

        return
        [
            .. SnapGrid.Chain([.. links], areClosed: true)
                .Select(loop => WithoutSpikes(Simplified(loop, snapGrid, exact, loose), snapGrid.Step))
                .Where(loop => IsWiderThan(snapGrid.Step / 2, loop)),
        ];
    }

    // Each stretch of one kind on its own. The region on its other side has the same stretch, and so keeps the same points.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<Vector2> Simplified(List<Link> loop, SnapGrid snapGrid, float exact, float loose)
    {
        int start = Math.Max(0, loop.FindIndex(link => link.Kind != loop[^1].Kind));
        List<Vector2> kept = [], stretch = [snapGrid.PointAt(loop[start].From)];
        for (int i = 0; i < loop.Count; i++)
        {
            Link link = loop[(start + i) % loop.Count];
            stretch.Add(snapGrid.PointAt(link.To));
            if (i == loop.Count - 1 || loop[(start + i + 1) % loop.Count].Kind != link.Kind)
            {
                Simplification.AddAllButLast(CollectionsMarshal.AsSpan(stretch), link.Kind == 0 ? exact : loose, kept);
                stretch.RemoveRange(0, stretch.Count - 1);
            }
        }

        return kept;
    }

    // Where a corner of one polygon lies on an edge of another, the edges do not cancel, and the boundary runs out and back.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Vector2[] WithoutSpikes(List<Vector2> loop, float width)
    {
        bool IsSpike(Vector2 a, Vector2 b, Vector2 c) => Vector2.Dot(b - a, c - b) <= 0
            && Math.Abs(Vector2.Cross(b - a, c - b)) <= width * Math.Max(Vector2.Distance(a, b), Vector2.Distance(b, c));

        List<Vector2> kept = new(loop.Count);
        foreach (Vector2 point in loop)
        {
            while (kept.Count >= 2 && IsSpike(kept[^2], kept[^1], point))
                kept.RemoveAt(kept.Count - 1);

            kept.Add(point);
        }

        return [.. kept];
    }

    // The area of the triangles from the first corner, all counted as positive, so that a loop that crosses itself is kept.
    private static bool IsWiderThan(float width, Vector2[] loop)
    {
        var (area, length) = (0f, 0f);
        for (int i = 1; i < loop.Length; i++)
        {
            area += Math.Abs(Vector2.Cross(loop[i - 1] - loop[0], loop[i] - loop[0]));
            length += Vector2.Distance(loop[i - 1], loop[i]);
        }

        return area > width * length;
    }
}
