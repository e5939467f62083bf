using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Tiles;

namespace Vitrine.Rendering.Meshes;

/// <summary>
/// Draws the small triangles of a cluster at pixel centres, one triangle in each lane. On a fine mesh most cover a pixel or none,
/// so lanes across pixels would stand idle.
/// </summary>
internal sealed class TinyTriangles
{
    // Within this many pixels, products of coordinates on the 1/256 grid are exact in floats.
    private const float LongestSide = 10;

    // A lane notes its pixels as bits of an integer that a float holds exactly.
    private const int PixelsAtOnce = 24;

    private readonly AlignedBuffer<float> corners = new(9 * MeshClusters.TrianglesEach);
    private readonly AlignedBuffer<Vector<float>> depths = new(1);
    private readonly AlignedBuffer<Vector<int>> places = new(1);

    /// <summary>Draws what it can, and gives a bit for each triangle of the cluster that is too large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public UInt128 Draw(MeshSource source, int cluster, DepthTarget target)
    {
        const int Stride = MeshClusters.TrianglesEach;
        int first = cluster * Stride, count = Math.Min(Stride, source.Clusters.TriangleCount - first);
        ref Vector4 vertices = ref source.Projected[source.Clusters.FirstVertex[cluster]];
        ref float column = ref corners[0];
        foreach (MeshClusters.Triangle triangle in source.Clusters.Triangles.AsSpan(first, count))
        {
            Spread(Unsafe.Add(ref vertices, triangle.A), ref column);
            Spread(Unsafe.Add(ref vertices, triangle.B), ref Unsafe.Add(ref column, 3 * Stride));
            Spread(Unsafe.Add(ref vertices, triangle.C), ref Unsafe.Add(ref column, 6 * Stride));
            column = ref Unsafe.Add(ref column, 1);
        }

        UInt128 large = 0;
        for (int lane = 0; lane < count; lane += Vector<float>.Count)
        {
            uint left = DrawLanes(ref corners[lane], first + lane, count - lane, target);
            if (left != 0)
                large |= (UInt128)left << lane;
        }

        return large;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Spread(in Vector4 vertex, ref float x) =>
            (x, Unsafe.Add(ref x, Stride), Unsafe.Add(ref x, 2 * Stride)) = (vertex.X, vertex.Y, vertex.Z);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Read(ref float corners, int row) =>
        Vector.LoadUnsafe(ref corners, (nuint)(row * MeshClusters.TrianglesEach));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private uint DrawLanes(ref float corners, int firstTriangle, int count, in DepthTarget target)
    {
        Vector<float> zero = Vector<float>.Zero, one = Vector<float>.One, half = new(0.5f), last = new(Tile.Side - 1);
        Vector<float> left = new(target.Samples.Tile.Left + 0.5f), top = new(target.Samples.Tile.Top + 0.5f);
        Vector<float> ax = Read(ref corners, 0), bx = Read(ref corners, 3) - ax, cx = Read(ref corners, 6) - ax;
        Vector<float> ay = Read(ref corners, 1), by = Read(ref corners, 4) - ay, cy = Read(ref corners, 7) - ay;

        // From here on, pixel centres lie at whole numbers.
        (ax, ay) = (ax - left, ay - top);
        Vector<float> lowX = Vector.MinNative(Vector.MinNative(bx, cx), zero), highX = Vector.MaxNative(Vector.MaxNative(bx, cx), zero);
        Vector<float> lowY = Vector.MinNative(Vector.MinNative(by, cy), zero), highY = Vector.MaxNative(Vector.MaxNative(by, cy), zero);
        Vector<float> x = Vector.MaxNative(Vector.Ceiling(ax + lowX), zero), y = Vector.MaxNative(Vector.Ceiling(ay + lowY), zero);
        Vector<float> moreColumns = Vector.MinNative(Vector.Floor(ax + highX), last) - x;
        Vector<float> moreRows = Vector.MinNative(Vector.Floor(ay + highY), last) - y;

        // A determinant of NaN marks a triangle that is drawn clipped.
        Vector<float> determinant = (bx * cy) - (by * cx), area = Vector.Abs(determinant);
        Vector<int> shows = Vector.GreaterThanOrEqual(Vector.MinNative(moreColumns, moreRows), zero)
            & Vector.Equals(area, area) & Vector.LessThan(Vector<int>.Indices, new(count));
        Vector<int> isLarge = Vector.GreaterThan(Vector.MaxNative(highX - lowX, highY - lowY), new(LongestSide));
        uint large = (shows & isLarge).Bits();
        shows &= Vector.AndNot(Vector.GreaterThan(area, zero), isLarge);
        if (shows == Vector<int>.Zero)
            return large;

        // The weights of B and C at the first pixel, and how they grow. A lane with nothing to show is outside everywhere.
        Vector<float> sign = determinant & new Vector<float>(-0f);
        Vector<float> bPerX = cy ^ sign, bPerY = -cx ^ sign, cPerX = -by ^ sign, cPerY = bx ^ sign;
        Vector<float> firstB = ((x - ax) * bPerX) + ((y - ay) * bPerY), firstC = ((x - ax) * cPerX) + ((y - ay) * cPerY);
        Vector<float> az = Read(ref corners, 2), zPerB = (Read(ref corners, 5) - az) / area, zPerC = (Read(ref corners, 8) - az) / area;
        moreColumns = Vector.ConditionalSelect(shows, moreColumns, -one);
        moreRows = Vector.ConditionalSelect(shows, moreRows, -one);
        int columns = (int)moreColumns.Greatest() + 1, rows = (int)moreRows.Greatest() + 1, rowsAtOnce = PixelsAtOnce / columns;
        for (int firstRow = 0; firstRow < rows; firstRow += rowsAtOnce)
        {
            Vector<int> covered = Vector<int>.Zero, bit = Vector<int>.One;
            for (int row = firstRow; row < Math.Min(rows, firstRow + rowsAtOnce); row++)
            {
                Vector<float> down = new(row), toB = firstB + (down * bPerY), toC = firstC + (down * cPerY);
                Vector<float> room = Vector.ConditionalSelect(Vector.LessThanOrEqual(down, moreRows), moreColumns, -one);
                for (int column = 0; column < columns; column++, toB += bPerX, toC += cPerX, room -= one, bit += bit)
                {
                    covered |= bit & Vector.GreaterThanOrEqual(
                        Vector.MinNative(Vector.MinNative(toB, toC), Vector.MinNative(area - toB - toC, room)), zero);
                }
            }

            // Each round takes every lane's lowest bit, whose place is the exponent of its value.
            for (covered &= shows; covered != Vector<int>.Zero; covered &= covered - Vector<int>.One)
            {
                Vector<int> lowestAsFloat = Vector.AsVectorInt32(Vector.ConvertToSingle(covered & -covered));
                Vector<float> place = Vector.ConvertToSingle((lowestAsFloat >> 23) - new Vector<int>(127));
                Vector<float> down = Vector.Floor((place + half) * (1f / columns)), across = place - (down * columns);
                down += new Vector<float>(firstRow);
                Vector<float> toB = firstB + (across * bPerX) + (down * bPerY), toC = firstC + (across * cPerX) + (down * cPerY);
                depths[0] = target.DepthOf(az + (toB * zPerB) + (toC * zPerC));
                places[0] = Vector.ConvertToInt32Native(((y + down) * Tile.Side) + x + across);
                Plot(Vector.GreaterThan(covered, Vector<int>.Zero).Bits(), firstTriangle, target);
            }
        }

        return large;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Plot(uint lanes, int firstTriangle, in DepthTarget target)
    {
        ref float depth = ref Unsafe.As<Vector<float>, float>(ref depths[0]);
        ref int place = ref Unsafe.As<Vector<int>, int>(ref places[0]);
        ref float known = ref target.Samples.Depth[0], near = ref target.Samples.Near[0];
        ref int triangles = ref target.Triangles[0];
        for (; lanes != 0; lanes &= lanes - 1)
        {
            int lane = BitOperations.TrailingZeroCount(lanes), sample = Samples.OrderOfPixel[Unsafe.Add(ref place, lane)];
            float found = Unsafe.Add(ref depth, lane);
            if (found < Unsafe.Add(ref known, sample) && found > Unsafe.Add(ref near, sample))
            {
                Unsafe.Add(ref known, sample) = found;
                Unsafe.Add(ref triangles, sample) = firstTriangle + lane;
            }
        }
    }
}
