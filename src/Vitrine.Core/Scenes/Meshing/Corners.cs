using System.Runtime.InteropServices;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing;

/// <summary>Finds the way round a list of triangles. A corner, a place in that list, also names the edge that starts there.</summary>
internal static class Corners
{
    public static int Next(int corner) => corner % 3 == 2 ? corner - 2 : corner + 1;

    public static int Previous(int corner) => corner % 3 == 0 ? corner + 2 : corner - 1;

    /// <summary>A key for an ordered pair, mixed so that pairs of near numbers have different hash codes.</summary>
    public static long Key(int first, int second) => unchecked((((long)first << 32) | (uint)second) * 0x2545F4914F6CDD1D);

    /// <summary>For each edge, the same edge in the face next to it, in either direction; or −1.</summary>
    public static int[] Twins(int[] triangles, int pointCount, JobPart job)
    {
        // Edges are sorted by their lower end, so that twins lie in one short list.
        int[] starts = LargeArray.Zeroed<int>(pointCount + 2);
        int[] sorted = LargeArray.Uninitialized<int>(triangles.Length), twins = LargeArray.Uninitialized<int>(triangles.Length);
        int Lower(int edge) => Math.Min(triangles[edge], triangles[Next(edge)]);
        int Upper(int edge) => Math.Max(triangles[edge], triangles[Next(edge)]);
        for (int edge = 0; edge < triangles.Length; edge++)
            starts[Lower(edge) + 2]++;

        job.Reach(0);
        for (int point = 2; point < starts.Length; point++)
            starts[point] += starts[point - 1];

        for (int edge = 0; edge < triangles.Length; edge++)
            sorted[starts[Lower(edge) + 1]++] = edge;

        Array.Fill(twins, -1);
        job.Share(pointCount, 1 << 13, (from, to) =>
        {
            for (int point = from; point < to; point++)
            {
                for (int i = starts[point], end = starts[point + 1]; i < end; i++)
                {
                    for (int j = i + 1, edge = sorted[i], upper = Upper(edge); j < end && twins[edge] < 0; j++)
                    {
                        if (twins[sorted[j]] < 0 && Upper(sorted[j]) == upper)
                            (twins[edge], twins[sorted[j]]) = (sorted[j], edge);
                    }
                }
            }
        });
        return twins;
    }

    /// <summary>Where faces meet in a point but share no edges there, gives each fan of them a point of its own.</summary>
    /// <param name="triangles">The faces, which are changed.</param>
    /// <param name="isSuspect">For each point, whether to look at it.</param>
    /// <returns>The originals of the new points, which are numbered on from the old.</returns>
    public static List<int> SplitFans(Span<int> triangles, bool[] isSuspect)
    {
        List<int> corners = [], originals = [];
        for (int corner = 0; corner < triangles.Length; corner++)
        {
            if (isSuspect[triangles[corner]])
                corners.Add(corner);
        }

        DisjointSets fans = new(corners.Count);
        Dictionary<long, int> spokes = [];
        foreach (var (index, corner) in corners.Index())
        {
            foreach (int neighbour in (ReadOnlySpan<int>)[triangles[Next(corner)], triangles[Previous(corner)]])
            {
                if (spokes.Remove(Key(triangles[corner], neighbour), out int other))
                    fans.Join(index, other);
                else
                    spokes.Add(Key(triangles[corner], neighbour), index);
            }
        }

        HashSet<int> claimed = [];
        foreach (var (index, corner) in corners.Index())
        {
            if (fans.Find(index) is var first && first != index)
            {
                triangles[corner] = triangles[corners[first]];
            }
            else if (!claimed.Add(triangles[corner]))
            {
                originals.Add(triangles[corner]);
                triangles[corner] = isSuspect.Length + originals.Count - 1;
            }
        }

        return originals;
    }

    /// <summary>Numbers the points that are in use from 0, in their old order.</summary>
    /// <returns>The old number of each.</returns>
    public static int[] Renumber(Span<int> triangles, int pointCount)
    {
        int[] numbers = LargeArray.Zeroed<int>(pointCount);
        foreach (int point in triangles)
            numbers[point] = 1;

        int[] kept = LargeArray.Uninitialized<int>(numbers.AsSpan().Count(1));
        for (int point = 0, count = 0; point < pointCount; point++)
        {
            if (numbers[point] == 1)
                kept[numbers[point] = count++] = point;
        }

        foreach (ref int point in triangles)
            point = numbers[point];

        return kept;
    }

    /// <summary>The median length of a sample of the edges that have any.</summary>
    public static double TypicalEdge(Vector3D[] points, int[] triangles)
    {
        List<double> lengths = [];
        for (int edge = 0; edge < triangles.Length; edge += 1 + (3 * (triangles.Length / 6000)))
        {
            if ((points[triangles[edge]] - points[triangles[Next(edge)]]).Length is > 0 and var length)
                lengths.Add(length);
        }

        CollectionsMarshal.AsSpan(lengths).Sort();
        return lengths.Count > 0 ? lengths[lengths.Count / 2] : 1;
    }
}
