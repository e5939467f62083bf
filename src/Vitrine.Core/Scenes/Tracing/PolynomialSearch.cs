using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Tracing;

/// <summary>
/// Isolates the first root of a polynomial on each ray. A piece of a ray is settled once its Bernstein coefficients show
/// that |f| has no low valley there: f then crosses zero once or not at all. Other pieces are halved, front half first.
/// </summary>
internal sealed class PolynomialSearch<T>(
    BernsteinBasis basis, FieldProbe<T> probe, RayMarch<T> march, TraceTolerances tolerances, CancellationToken cancellation)
    : IBracketSearch<T>
    where T : unmanaged, ILanes<T>
{
    // A piece is no shorter than a step, and a step at least 1/4096 of the ball's diameter.
    private const int MostLevels = 16;

    // Near a curve of zeros f grows as distance², so on a piece of length h a near miss dips to (reach/h)² of its maximum.
    // The factor allows for f growing this much faster across the ray than along it.
    private const double Anisotropy = 256;

    // Coefficients inherited from a much larger piece carry its rounding error. Past this share of their size, f is sampled anew.
    private const double StaleError = 1e-7;

    private readonly int count = basis.Degree + 1;
    private readonly AlignedBuffer<T> coefficients = new(MostLevels * (basis.Degree + 1));
    private readonly AlignedBuffer<T> samples = new((2 * basis.Degree) + 3);
    private readonly AlignedBuffer<RayPart> pieces = new(MostLevels);

    /// <summary>Packets are searched one by one, so a batch need only stay in the fastest cache.</summary>
    public int BestBatch => 16;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Bracket(Span<RayPacket<T>> packets, double likelyWithin)
    {
        foreach (ref RayPacket<T> rays in packets)
        {
            cancellation.ThrowIfCancellationRequested();
            T split = T.Min(rays.Start + likelyWithin, rays.End);
            if (rays.Searching.Bits != 0)
                Bracket(ref rays, rays.Start, split);

            rays.Searching &= split < rays.End;
            if (rays.Searching.Bits != 0)
                Bracket(ref rays, split, rays.End);
        }
    }

    // Pieces wait on a stack, the nearest on top. Coefficients are multiplied by the sign of f where the ray starts.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Bracket(ref RayPacket<T> rays, T from, T to)
    {
        ref RayPart whole = ref pieces[0];
        whole.Start = from;
        whole.Length = to - from;
        whole.Open = rays.Searching;
        T side = Sample(rays, ref whole, ref coefficients[0], default, findsSide: true);

        for (int level = 0; level >= 0 && rays.Searching.Bits != 0;)
        {
            ref RayPart piece = ref pieces[level];
            ref T b = ref coefficients[level * count];
            T open = piece.Open & rays.Searching;
            if (open.Bits == 0)
            {
                level--;
                continue;
            }

            T size = Size(ref b);
            if (level > 0 && (open & (piece.Error > size * StaleError)).Bits != 0)
            {
                Sample(rays, ref piece, ref b, side, findsSide: false);
                size = Size(ref b);
            }

            // Where f vanishes on the whole ray or overflows, there is no first hit to find.
            open &= (piece.Error > 0.0) & Signs.AreFinite(size);
            T unsettled = open & MayHaveValley(ref b, piece, size);
            T crosses = open & ~unsettled & (Unsafe.Add(ref b, count - 1) < 0.0);
            if (crosses.Bits != 0)
            {
                rays.Bracket(
                    crosses, piece.Start, piece.Start + piece.Length, T.MultiplyAdd(Crossing(ref b), piece.Length, piece.Start), side);
            }

            if (level + 1 < MostLevels && (unsettled & (piece.Length > 2 * tolerances.Step)).Bits != 0)
            {
                piece.Open = unsettled;
                piece.Length *= 0.5;
                pieces[++level] = piece;
                piece.Start += piece.Length;
                Halve(ref b, ref coefficients[level * count]);
                continue;
            }

            if (unsettled.Bits != 0)
                march.Search(ref rays, unsettled, piece.Start, piece.Start + piece.Length);

            level--;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T Sample(in RayPacket<T> rays, ref RayPart piece, ref T b, T side, bool findsSide)
    {
        ref T values = ref samples[0];
        double[] nodes = basis.Nodes;
        for (int i = 0; i < nodes.Length; i++)
            Unsafe.Add(ref values, i) = probe.Value(rays.PointAt(T.MultiplyAdd(nodes[i], piece.Length, piece.Start)));

        if (findsSide)
            side = Signs.Of(values);

        // The change of basis is symmetric about the middle of the piece, so even and odd parts go through it apart, for half the work.
        ref T parts = ref samples[count];
        nint last = count - 1, pairs = (last / 2) + 1;
        T largest = default;
        for (nint i = 0; i < pairs; i++)
        {
            T early = Unsafe.Add(ref values, i) * side, late = Unsafe.Add(ref values, last - i) * side;
            (Unsafe.Add(ref parts, 2 * i), Unsafe.Add(ref parts, (2 * i) + 1)) = (early + late, early - late);
            largest = T.Max(largest, T.Max(T.Abs(early), T.Abs(late)));
        }

        (b, Unsafe.Add(ref b, last)) = (values * side, Unsafe.Add(ref values, last) * side);
        ref double weight = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(basis.Folded), 2 * pairs);
        for (nint j = 1; j < pairs; j++)
        {
            T even = default, odd = default;
            ref T part = ref parts;
            for (nint i = 0; i < pairs; i++, weight = ref Unsafe.Add(ref weight, 2), part = ref Unsafe.Add(ref part, 2))
            {
                even = T.MultiplyAdd(weight, part, even);
                odd = T.MultiplyAdd(Unsafe.Add(ref weight, 1), Unsafe.Add(ref part, 1), odd);
            }

            (Unsafe.Add(ref b, j), Unsafe.Add(ref b, last - j)) = (even + odd, even - odd);
        }

        piece.Error = largest * basis.RelativeError;
        return side;
    }

    // Three coefficients tell the size well enough, and too low a guess only costs a fresh sample.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Size(ref T b) => T.Max(T.Abs(b), T.Max(T.Abs(Unsafe.Add(ref b, count / 2)), T.Abs(Unsafe.Add(ref b, count - 1))));

    // A polynomial meets a level no more often than its control polygon does. So unless the polygon falls below the
    // floor and then rises above zero, f has no second root and no near miss. What rounding leaves open counts as a valley.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T MayHaveValley(ref T b, in RayPart piece, T size)
    {
        T floor = size * T.Min(Anisotropy * tolerances.Reach * tolerances.Reach / (piece.Length * piece.Length), 1.0);
        T previous = Unsafe.Add(ref b, 1), fall = T.Min(b, floor) - previous, valley = double.NegativeInfinity;
        for (nint i = 2, end = count; i < end; i++)
        {
            T next = Unsafe.Add(ref b, i);
            valley = T.Max(valley, T.Min(fall, next - T.Max(previous, default)));
            fall = T.Max(fall, T.Min(previous, floor) - next);
            previous = next;
        }

        return T.Max(valley, -T.Min(b, T.Abs(previous))) >= -piece.Error;
    }

    // Where the control polygon crosses zero, as a fraction of the piece.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Crossing(ref T b)
    {
        T above = b, below = Unsafe.Add(ref b, 1), passed = default;
        for (int i = 2; i < count; i++)
        {
            T goesOn = below > 0.0;
            passed += goesOn & 1.0;
            above = T.Select(goesOn, below, above);
            below = T.Select(goesOn, Unsafe.Add(ref b, i), below);
        }

        return (passed + (above / (above - below))) * (1.0 / (count - 1));
    }

    // De Casteljau's algorithm, two rows at a time to halve the trips through memory. The back half replaces the whole.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Halve(ref T b, ref T front)
    {
        nint last = count - 1, row = 0;
        for (; row < last; row += 2)
        {
            T point = Unsafe.Add(ref b, 1), sum = b + point;
            Unsafe.Add(ref front, row) = b;
            Unsafe.Add(ref front, row + 1) = sum * 0.5;
            for (nint i = 2; i <= last - row; i++)
            {
                T nextPoint = Unsafe.Add(ref b, i), nextSum = point + nextPoint;
                Unsafe.Add(ref b, i - 2) = (sum + nextSum) * 0.25;
                (point, sum) = (nextPoint, nextSum);
            }

            Unsafe.Add(ref b, last - row - 1) = sum * 0.5;
        }

        if (row == last)
            Unsafe.Add(ref front, row) = b;
    }

    private struct RayPart
    {
        public T Start, Length, Error;

        /// <summary>The lanes that a larger piece left unsettled.</summary>
        public T Open;
    }
}
