using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing;

/// <summary>
/// Makes a mesh safe to round to floats, which most formats and nearly all readers use. A reader of STL knows a point only by its
/// coordinates, so two that round alike would join sheets that merely touch; and a face that rounds flat has no normal.
/// Such points are moved by a few units in the last place, which leaves the topology as it is.
/// </summary>
internal sealed class SinglePrecision
{
    private const int MostRounds = 24, Grain = 1 << 14;

    /// <summary>Twice the spacing of floats near 1.</summary>
    private const double LastPlace = 1.0 / (1 << 22);

    /// <summary>A face counts as flat if it is smaller than a square with this share of a typical edge for its side.</summary>
    private const double Speck = 3e-4;

    private readonly Vector3D[] points;
    private readonly int[] triangles;
    private readonly int[]? mayCoincide;
    private readonly bool[] needsMoving;
    private readonly double edge;

    private SinglePrecision(WeldedMesh mesh)
    {
        points = mesh.Points;
        triangles = mesh.Triangles;
        needsMoving = new bool[mesh.Points.Length];
        edge = Corners.TypicalEdge(points, triangles);
        mayCoincide = mesh.OffLattice;
    }

    /// <returns>False if the mesh is too fine for floats, as a small one far from the origin is. Its points may then have moved.</returns>
    public static bool TryToSuit(WeldedMesh mesh, JobPart job) => new SinglePrecision(mesh).Settle(job);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3 Round(in Vector3D point) =>
        Vector128.Narrow(Vector128.Create(point.X, point.Y), Vector128.CreateScalar(point.Z)).AsVector3();

    /// <summary>The unit normal of a face with these two sides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3 Normal(Vector3 toB, Vector3 toC) => IsStout(toB, toC, out Vector3 area, out float square)
        ? area * (1 / MathF.Sqrt(square))
        : Round(Widen(toB).Cross(Widen(toC)).Normalized());

    // Whether floats suffice for a face's normal: its angle is over 3°, and nothing is out of range.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsStout(Vector3 toB, Vector3 toC, out Vector3 area, out float square)
    {
        area = Vector3.Cross(toB, toC);
        square = Square(area);
        return square > 0.003f * Square(toB) * Square(toC) && square is > 1e-30f and < 1e30f;
    }

    // LengthSquared compiles to a dot-product instruction, which is microcoded on some processors.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Square(Vector3 vector) => (vector.X * vector.X) + (vector.Y * vector.Y) + (vector.Z * vector.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3D Widen(Vector3 vector) => new(vector.X, vector.Y, vector.Z);

    private bool Settle(JobPart job)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            FindMerged(round == 0 ? mayCoincide : null, job.Part(0, 0.5));
            job.Part(0.5, 1).Share(triangles.Length / 3, Grain, FindFlat);
            if (!needsMoving.AsSpan().Contains(true))
                return true;

            for (int point = 0; point < points.Length; point++)
            {
                if (needsMoving[point])
                    Nudge(point, round);
            }

            Array.Clear(needsMoving);
        }

        return false;
    }

    private void Nudge(int point, int round)
    {
        double size = LastPlace * Math.Max(points[point].Length, edge) * Math.Pow(1.6, round);
        points[point] += size * new SeededRandom(Hash.Mix(((ulong)point << 8) + (ulong)round + 1)).NextDirection();
    }

    /// <summary>Marks the points that round alike. If only some are suspects, the table of those is small enough for the cache.</summary>
    private void FindMerged(int[]? suspects, JobPart job)
    {
        if (suspects is [])
            return;

        long size = suspects is null ? 2L * points.Length : 16L * suspects.Length;
        int[] table = LargeArray.Zeroed<int>((int)BitOperations.RoundUpToPowerOf2((ulong)Math.Min(size, 2L * points.Length)));
        foreach (int point in suspects ?? [])
            Compare(table, point, point + 1, enters: true);

        job.Share(points.Length, Grain, (start, end) => Compare(table, start, end, enters: suspects is null));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Compare(int[] table, int start, int end, bool enters)
    {
        // Adding zero makes −0 into 0.
        static ulong Bits(float coordinate) => BitConverter.SingleToUInt32Bits(coordinate + 0f);
        for (int point = start, mask = table.Length - 1; point < end; point++)
        {
            Vector3 rounded = Round(points[point]);
            for (int slot = (int)Hash.Mix(((Bits(rounded.X) << 32) | Bits(rounded.Y)) + (Bits(rounded.Z) * 0x9E3779B97F4A7C15)); ; slot++)
            {
                int other = (enters ? Interlocked.CompareExchange(ref table[slot & mask], point + 1, 0) : table[slot & mask]) - 1;
                if (other < 0 || other == point)
                    break;

                if (Round(points[other]) == rounded)
                {
                    needsMoving[point] = needsMoving[other] = true;
                    break;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindFlat(int start, int end)
    {
        double least = Math.Pow(Speck * edge, 4);
        for (int corner = 3 * start; corner < 3 * end; corner += 3)
        {
            int a = triangles[corner], b = triangles[corner + 1], c = triangles[corner + 2];
            Vector3 first = Round(points[a]), sideB = Round(points[b]) - first, sideC = Round(points[c]) - first;
            if (IsStout(sideB, sideC, out _, out float square) && square > least)
                continue;

            Vector3D toB = Widen(sideB), toC = Widen(sideC), area = toB.Cross(toC);
            if (area.Dot(area) <= least + (LastPlace * LastPlace * toB.Dot(toB) * toC.Dot(toC)))
                needsMoving[a] = needsMoving[b] = needsMoving[c] = true;
        }
    }
}
