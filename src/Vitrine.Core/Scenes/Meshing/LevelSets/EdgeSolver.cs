using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Scenes.Tracing;

namespace Vitrine.Scenes.Meshing.LevelSets;

/// <summary>Finds the vertices of crossed blocks: the zeros of f on their edges, one edge in each lane. One for each thread.</summary>
internal sealed class EdgeSolver<T>(SignGrid signs, RawMesh mesh, double narrowest)
    where T : unmanaged, ILanes<T>
{
    private const int Side = SampleLattice.Side, MostEdges = 3 * Side * Side * Side, NewtonSteps = 10;

    // As shares of a cell: how far samples are kept from the surface; how far vertices are kept from a sample that could not be
    // moved; and the Newton step after which the next would be rounding error.
    private const double Clearance = 1.0 / 8, LeastShare = 1.0 / 1024, LastStep = 1e-6;

    private readonly SampleLattice lattice = signs.Lattice;
    private readonly FieldProbe<T> probe = new(signs.Surface, TraceTolerances.ForPixel(signs.Lattice.Step, signs.Surface.Radius));

    /// <summary>For each register of edges: x, y and z of their negative ends, then of their positive ends.</summary>
    private readonly AlignedBuffer<T> ends = new(6 * MostEdges / T.Count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(CrossedBlock block)
    {
        ListEdges(block);
        for (int done = 0; done < block.VertexCount; done += T.Count)
        {
            int at = 6 * (done / T.Count);
            LaneVector<T> from = new(ends[at], ends[at + 1], ends[at + 2]), to = new(ends[at + 3], ends[at + 4], ends[at + 5]);
            Solve(from, to, block.FirstVertex + done, Math.Min(T.Count, block.VertexCount - done));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Size(T value) => T.Abs(value) & Signs.AreFinite(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(ref LaneVector<T> vectors, Span<Vector3D> destination)
    {
        ref double x = ref Unsafe.As<T, double>(ref vectors.X);
        ref double y = ref Unsafe.As<T, double>(ref vectors.Y);
        ref double z = ref Unsafe.As<T, double>(ref vectors.Z);
        for (int lane = 0; lane < destination.Length; lane++)
            destination[lane] = new(Unsafe.Add(ref x, lane), Unsafe.Add(ref y, lane), Unsafe.Add(ref z, lane));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListEdges(CrossedBlock block)
    {
        ulong[] negative = signs[lattice.PlaceOf(block.X, block.Y, block.Z)]!;
        Span<double> xs = stackalloc double[Side + 1], ys = stackalloc double[Side + 1], zs = stackalloc double[Side + 1];
        for (int i = 0; i <= Side; i++)
            (xs[i], ys[i], zs[i]) = lattice.PointAt((Side * block.X) + i, (Side * block.Y) + i, (Side * block.Z) + i);

        int count = 0;
        for (int z = 0; z < Side; z++)
        {
            for (int axis = 0; axis < 3; axis++)
            {
                int alongX = axis == 0 ? 1 : 0, alongY = axis & 1, alongZ = axis >> 1;
                for (ulong left = block.Crossings(z, axis); left != 0; left &= left - 1, count++)
                {
                    int bit = BitOperations.TrailingZeroCount(left), x = bit & 7, y = bit >> 3, rises = (int)(negative[z] >> bit) & 1;
                    Put(count, 3 - (3 * rises), xs[x], ys[y], zs[z]);
                    Put(count, 3 * rises, xs[x + alongX], ys[y + alongY], zs[z + alongZ]);
                }
            }
        }

        // Spare lanes repeat the last edge, so that they finish with it.
        for (; count % T.Count != 0; count++)
        {
            for (int part = 0; part < 6; part++)
                Lane(count, part) = Lane(count - 1, part);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double Lane(int edge, int part) =>
        ref Unsafe.Add(ref Unsafe.As<T, double>(ref ends[(6 * (int)((uint)edge / (uint)T.Count)) + part]), edge & (T.Count - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int edge, int part, double x, double y, double z)
    {
        ref double first = ref Lane(edge, part);
        (first, Unsafe.Add(ref first, T.Count), Unsafe.Add(ref first, 2 * T.Count)) = (x, y, z);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Solve(LaneVector<T> from, LaneVector<T> to, int first, int count)
    {
        T below = MoveClear(ref from, -1.0), above = MoveClear(ref to, 1.0);
        LaneVector<T> along = to.Plus(-1.0, from);
        T share = FindZero(from, along, below, above, out LaneVector<T> gradient, out T isTrue);
        LaneVector<T> point = from.Plus(T.Min(T.Max(share, LeastShare), 1 - LeastShare), along);
        Store(ref point, mesh.Points.AsSpan(first, count));
        if (mesh.Normals.Length > 0)
        {
            gradient = gradient.Normalized();
            Store(ref gradient, mesh.Normals.AsSpan(first, count));
        }

        uint isFalse = (~isTrue).Bits, isFar = (point.Dot(point) > mesh.SafeRadius * mesh.SafeRadius).Bits;
        for (int lane = 0; (isFalse | isFar) >> lane != 0 && lane < count; lane++)
        {
            mesh.Statuses[first + lane] = ((isFalse >> lane) & 1) == 1 ? VertexStatus.False
                : ((isFar >> lane) & 1) == 1 ? VertexStatus.Beyond
                : VertexStatus.Inside;
        }
    }

    /// <summary>
    /// Moves samples that lie close to the surface away from it, and gives f there. The edges that meet at such a sample would
    /// otherwise have nearly the same zero. So vertices stay on the surface, and still no face is a needle or a speck.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T MoveClear(ref LaneVector<T> sample, T side)
    {
        T f = probe.Value(sample, out LaneVector<T> gradient), inverseSlope = 1.0 / T.Sqrt(gradient.Dot(gradient));
        T lack = (Clearance * lattice.Step) - (T.Abs(f) * inverseSlope), isClose = lack > 0.0;
        if (isClose.Bits == 0)
            return f;

        LaneVector<T> moved = sample.Plus(side * lack * inverseSlope, gradient);
        T there = probe.Value(moved), gains = isClose & (side * there > T.Abs(f));
        sample = new(T.Select(gains, moved.X, sample.X), T.Select(gains, moved.Y, sample.Y), T.Select(gains, moved.Z, sample.Z));
        return T.Select(gains, there, f);
    }

    /// <summary>Newton's method within a bracket. A change of sign is a true zero only if |f| shrinks toward it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T FindZero(in LaneVector<T> from, in LaneVector<T> along, T below, T above, out LaneVector<T> gradient, out T isTrue)
    {
        T low = 0.0, high = 1.0, small = (Size(below) + Size(above)) * 0.01, t = below / (below - above), found = 0.0;
        T undefinedIsNegative = signs.UndefinedIsNegative ? ~found : found;
        t = T.Select((t >= low) & (t <= high), t, 0.5);
        for (int step = 0; ; step++)
        {
            T f = probe.Value(from.Plus(t, along), out gradient), slope = gradient.Dot(along), change = f / slope;
            T isNegative = (f < 0.0) | (undefinedIsNegative & ~T.Equal(f, f));
            found = (T.Abs(change) < LastStep) & (slope > 0.0) & (T.Abs(f) <= small);
            (low, below) = (T.Select(isNegative, t, low), T.Select(isNegative, f, below));
            (high, above) = (T.Select(isNegative, high, t), T.Select(isNegative, above, f));
            T next = t - change, isOpen = ~found & (high - low > narrowest);
            if (isOpen.Bits == 0)
            {
                isTrue = found | ((T.Abs(below) <= small) & (T.Abs(above) <= small)) | T.Equal(above, 0.0);
                return T.Select(found, next, t);
            }

            // A lane that has finished stays where it is, so its result does not depend on the other lanes.
            T middle = (low + high) * 0.5;
            t = T.Select(isOpen, step < NewtonSteps ? T.Select((next > low) & (next < high), next, middle) : middle, t);
        }
    }
}
