using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Figures.Geometry;

/// <summary>A step from one node of the <see cref="SnapGrid"/> to another, of a kind that its maker gives a meaning.</summary>
internal readonly record struct Link(uint From, uint To, byte Kind = 0);

/// <summary>A grid of 65,536 nodes along the picture's longer side. Corners that are rounded to it can be matched exactly.</summary>
internal readonly struct SnapGrid(Viewport viewport)
{
    private readonly float nodesPerPixel = (float)ushort.MaxValue / Math.Max(viewport.Width, viewport.Height);

    /// <summary>The pixels from a node to the next.</summary>
    public float Step => 1 / nodesPerPixel;

    /// <summary>Puts links end to end, in chains that are as long as can be. The result does not depend on their order.</summary>
    /// <param name="links">The links, which are sorted in place.</param>
    /// <param name="areClosed">Whether as many lead into each node as out of it.</param>
    public static IEnumerable<List<Link>> Chain(Link[] links, bool areClosed)
    {
        ulong[] keys = Array.ConvertAll(links, link => ((ulong)link.From << 32) | link.To);
        Array.Sort(keys, links);
        bool[] isUsed = new bool[links.Length];
        HashSet<uint> ends = areClosed ? [] : [.. links.Select(link => link.To)];
        IEnumerable<int> all = Enumerable.Range(0, links.Length);
        foreach (int first in areClosed ? all : all.OrderBy(link => ends.Contains(links[link].From)))
        {
            if (isUsed[first])
                continue;

            List<Link> chain = [];
            for (int link = first; link >= 0; link = Follower(links[link].To, keys, isUsed))
            {
                isUsed[link] = true;
                chain.Add(links[link]);
            }

            yield return chain;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint NodeAt(Vector2 point)
    {
        Vector2 node = Vector2.Clamp((point * nodesPerPixel) + new Vector2(0.5f), Vector2.Zero, new(ushort.MaxValue));
        return ((uint)node.Y << 16) | (uint)node.X;
    }

    public Vector2 PointAt(uint node) => new Vector2(node & ushort.MaxValue, node >> 16) / nodesPerPixel;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Follower(uint node, ulong[] keys, bool[] isUsed)
    {
        int link = keys.AsSpan().BinarySearch((ulong)node << 32);
        for (link = link < 0 ? ~link : link; link < keys.Length && keys[link] >> 32 == node; link++)
        {
            if (!isUsed[link])
                return link;
        }

        return -1;
    }
}
