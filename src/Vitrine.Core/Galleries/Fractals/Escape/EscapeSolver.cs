using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics.Simd;

namespace Vitrine.Galleries.Fractals.Escape;

/// <summary>Iterates batches of points to their ends, on one thread. The results are the same at every SIMD width.</summary>
/// <param name="rule">What is iterated.</param>
/// <param name="pixel">The length of a pixel, which is the unit of slopes.</param>
/// <param name="cancellation">Stops the work within microseconds.</param>
internal sealed class EscapeSolver<T>(EscapeRule rule, double pixel, CancellationToken cancellation)
    where T : unmanaged, ILanes<T>
{
    private const int Round = ReferenceOrbit.Stride;

    private readonly double bound = rule.Radius * rule.Radius, push = rule.JuliaConstant is null ? pixel : 0, leastGain = rule.LeastGain;
    private readonly Complex? julia = rule.JuliaConstant;
    private readonly ReferenceOrbit? reference = rule.Reference;
    private readonly int limit = rule.Limit;
    private IteratedPoints iterated = new();
    private IteratedPoints? rebased;

    public Escapes Escapes { get; } = new();

    /// <summary>Adds a point to the batch. Its end will be at this index of <see cref="Escapes"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double x, double y)
    {
        if (julia is { } c)
            iterated.Add(index, x, y, c.Real, c.Imaginary, pixel);
        else if (reference is null && IsInLargestParts(x, y))
            Escapes.Steps[index] = Escapes.Caught;
        else
            iterated.Add(index, x, y, x, y, pixel);
    }

    public void Solve()
    {
        if (reference is null)
        {
            while (iterated.Count > 0)
                Advance();

            return;
        }

        // All points of a swarm are at one place in the reference orbit, so no lane needs a load of its own.
        // Those that must start it afresh wait for each other.
        rebased ??= new();
        for (int start = 1; iterated.Count > 0; start = 0)
        {
            Follow(reference, start);
            (iterated, rebased) = (rebased, iterated);
        }
    }

    /// <summary>Whether c is in the main cardioid or the disc of period 2, which make up nine tenths of the set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsInLargestParts(double x, double y)
    {
        double fromCusp = x - 0.25, square = y * y, q = (fromCusp * fromCusp) + square;
        return q * (q + fromCusp) <= square / 4 || ((x + 1) * (x + 1)) + square <= 1.0 / 16;
    }

    // Two registers at a time, since each step must wait for the one before. From the back, so that a gap is filled by a point
    // that has had its turn.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance()
    {
        cancellation.ThrowIfCancellationRequested();
        IteratedPoints points = iterated;
        for (int place = (points.Count - 1) & -(2 * T.Count); place >= 0; place -= 2 * T.Count)
        {
            T bounds = bound, pushes = push;
            OrbitLanes<T> first = new(points, place), second = new(points, place + T.Count);
            for (int step = 0; step < Round; step++)
            {
                first.Step(bounds, pushes);
                second.Step(bounds, pushes);
            }

            uint stopped = first.Leave(points, place, bounds) | (second.Leave(points, place + T.Count, bounds) << T.Count);
            uint settled = first.AreSettled(limit, leastGain) | (second.AreSettled(limit, leastGain) << T.Count);
            if ((stopped | settled) != 0)
                Retire(place, stopped, settled);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(ReadOnlySpan<Complex> beside)
    {
        IteratedPoints points = iterated;
        for (int place = (points.Count - 1) & -(2 * T.Count); place >= 0; place -= 2 * T.Count)
        {
            T bounds = bound, pushes = push;
            OrbitLanes<T> first = new(points, place), second = new(points, place + T.Count);
            foreach (ref readonly Complex point in beside)
            {
                T x = point.Real, y = point.Imaginary;
                first.StepBeside(x, y, bounds, pushes);
                second.StepBeside(x, y, bounds, pushes);
            }

            uint stopped = first.LeaveBeside(points, place) | (second.LeaveBeside(points, place + T.Count) << T.Count);
            uint settled = first.AreSettled(limit, leastGain) | (second.AreSettled(limit, leastGain) << T.Count);
            if ((stopped | settled) != 0)
                Retire(place, stopped, settled);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Follow(ReferenceOrbit orbit, int index)
    {
        while (iterated.Count > 0 && index < orbit.Last)
        {
            cancellation.ThrowIfCancellationRequested();
            if (index > 0 && orbit.LeapFrom(index, GreatestOffset()) is { } leap)
            {
                Take(leap);
                index += leap.Steps;
                continue;
            }

            int steps = index == 0 ? 1 : Math.Min(Round, orbit.Last - index);
            Advance(orbit.Points.Slice(index, steps));
            index += steps;
        }

        Complex last = orbit.Points[^1];
        for (int place = iterated.Count - 1; place >= 0; place--)
        {
            iterated[IteratedPoints.X + place] += last.Real;
            iterated[IteratedPoints.Y + place] += last.Imaginary;
            Retire(place, stopped: 1, settled: iterated[IteratedPoints.Steps + place] >= limit ? 1u : 0);
        }
    }

    /// <summary>A bound on |δ| that needs no squares, which would underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double GreatestOffset()
    {
        iterated.ClearPadding();
        T greatest = 0.0;
        for (int place = 0; place < iterated.Count; place += T.Count)
        {
            T x = iterated.Read<T>(IteratedPoints.X + place), y = iterated.Read<T>(IteratedPoints.Y + place);
            greatest = T.Max(greatest, T.Abs(x) + T.Abs(y));
        }

        double size = 0;
        for (int lane = 0; lane < T.Count; lane++)
            size = double.MaxNative(size, greatest[lane]);

        return size;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(in Leap leap)
    {
        IteratedPoints points = iterated;
        T ax = leap.A.Real, ay = leap.A.Imaginary, bx = leap.B.Real, by = leap.B.Imaginary, growth = leap.A.Magnitude, pushes = push;
        for (int place = 0; place < points.Count; place += T.Count)
        {
            T x = points.Read<T>(IteratedPoints.X + place), y = points.Read<T>(IteratedPoints.Y + place);
            T cx = points.Read<T>(IteratedPoints.CX + place), cy = points.Read<T>(IteratedPoints.CY + place);
            T slopeX = points.Read<T>(IteratedPoints.SlopeX + place), slopeY = points.Read<T>(IteratedPoints.SlopeY + place);
            points.Write(IteratedPoints.X + place, (ax * x) - (ay * y) + ((bx * cx) - (by * cy)));
            points.Write(IteratedPoints.Y + place, (ax * y) + (ay * x) + ((bx * cy) + (by * cx)));
            points.Write(IteratedPoints.SlopeX + place, (ax * slopeX) - (ay * slopeY) + (bx * pushes));
            points.Write(IteratedPoints.SlopeY + place, (ax * slopeY) + (ay * slopeX) + (by * pushes));
            points.Write(IteratedPoints.Gain + place, points.Read<T>(IteratedPoints.Gain + place) * growth * growth);
            points.Write(IteratedPoints.Steps + place, points.Read<T>(IteratedPoints.Steps + place) + leap.Steps);
        }
    }

    /// <summary>Takes out the points whose bits are set, counted from a place. One that stopped within the radius is rebased.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Retire(int first, uint stopped, uint settled)
    {
        IteratedPoints points = iterated;
        Escapes ends = Escapes;
        for (uint left = (stopped | settled) & ((1u << Math.Min(2 * T.Count, points.Count - first)) - 1); left != 0;)
        {
            int lane = BitOperations.Log2(left), place = first + lane;
            int id = double.ConvertToIntegerNative<int>(points[IteratedPoints.Id + place]);
            uint bit = 1u << lane;
            double x = points[IteratedPoints.X + place], y = points[IteratedPoints.Y + place], steps = points[IteratedPoints.Steps + place];
            if ((stopped & bit) != 0 && steps < limit && (reference is null || !((x * x) + (y * y) <= bound)))
            {
                ends.Steps[id] = steps;
                ends.X[id] = x;
                ends.Y[id] = y;
                (ends.SlopeX[id], ends.SlopeY[id]) = (points[IteratedPoints.SlopeX + place], points[IteratedPoints.SlopeY + place]);
            }
            else if ((settled & bit) != 0)
            {
                ends.Steps[id] = points[IteratedPoints.Gain + place] < leastGain ? Escapes.Caught : Escapes.Undecided;
            }
            else
            {
                rebased!.Add(points, place);
            }

            points.RemoveAt(place);
            left ^= bit;
        }
    }
}
