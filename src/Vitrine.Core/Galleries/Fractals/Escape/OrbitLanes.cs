using System.Runtime.CompilerServices;
using Vitrine.Numerics.Simd;

namespace Vitrine.Galleries.Fractals.Escape;

/// <summary>One register's worth of a <see cref="IteratedPoints"/>. A lane that stops keeps its values while the others go on.</summary>
internal struct OrbitLanes<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>The square of how many pixels' worth δ may grow to before its rounding could matter.</summary>
    private const double TolerableDrift = 1e8;

    private readonly T cx, cy;
    private T x, y, slopeX, slopeY, gain, steps, deltaX, deltaY, isLive;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OrbitLanes(IteratedPoints iterated, int place)
    {
        deltaX = x = iterated.Read<T>(IteratedPoints.X + place);
        deltaY = y = iterated.Read<T>(IteratedPoints.Y + place);
        slopeX = iterated.Read<T>(IteratedPoints.SlopeX + place);
        slopeY = iterated.Read<T>(IteratedPoints.SlopeY + place);
        cx = iterated.Read<T>(IteratedPoints.CX + place);
        cy = iterated.Read<T>(IteratedPoints.CY + place);
        gain = iterated.Read<T>(IteratedPoints.Gain + place);
        steps = iterated.Read<T>(IteratedPoints.Steps + place);
        isLive = ~(T)0.0;
    }

    /// <summary>Takes z to z² + c, unless |z|² is past the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(T bound, T push)
    {
        T square = y * y, size = T.MultiplyAdd(x, x, square), live = size <= bound, twiceX = x + x;
        Differentiate(live, push);

        // Only a lane that has escaped stops here, and its gain no longer matters.
        gain *= size * 4.0;
        x = T.Select(live, T.MultiplyAdd(x, x, cx - square), x);
        y = T.Select(live, T.MultiplyAdd(twiceX, y, cy), y);
    }

    /// <summary>
    /// The same for z = Z + δ. A lane also stops where z is nearer to 0 than to Z, if δ has outgrown its derivative so far that digits
    /// are at risk. It is then to be rebased: to follow the reference orbit from its start, with δ = z.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StepBeside(T referenceX, T referenceY, T bound, T push)
    {
        T fullX = referenceX + deltaX, fullY = referenceY + deltaY, size = Norm(fullX, fullY), drift = Norm(deltaX, deltaY);
        x = T.Select(isLive, fullX, x);
        y = T.Select(isLive, fullY, y);
        isLive &= (size <= bound) & (drift <= T.Max(size, Norm(slopeX, slopeY) * TolerableDrift));
        Differentiate(isLive, push);
        gain = T.Select(isLive, gain * (size * 4.0), gain);
        T sumX = referenceX + fullX, sumY = referenceY + fullY, nextX = T.MultiplyAdd(sumX, deltaX, cx - (sumY * deltaY));
        deltaY = T.MultiplyAdd(sumX, deltaY, T.MultiplyAdd(sumY, deltaX, cy));
        deltaX = nextX;
    }

    /// <summary>Writes back after <see cref="Step"/>, and gives a bit for each lane that has escaped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint Leave(IteratedPoints iterated, int place, T bound)
    {
        Write(iterated, place, x, y);
        return (Norm(x, y) > bound).Bits;
    }

    /// <summary>Writes back after <see cref="StepBeside"/>, and gives a bit for each stopped lane. Those hold z, others δ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint LeaveBeside(IteratedPoints iterated, int place)
    {
        Write(iterated, place, T.Select(isLive, deltaX, x), T.Select(isLive, deltaY, y));
        return (~isLive).Bits;
    }

    /// <summary>A bit for each lane that has had all its steps, or is drawn to a cycle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint AreSettled(T limit, T leastGain) => ((steps >= limit) | (gain < leastGain)).Bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Norm(T re, T im) => T.MultiplyAdd(re, re, im * im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Differentiate(T live, T push)
    {
        T twiceX = x + x, twiceY = y + y, nextX = T.MultiplyAdd(twiceX, slopeX, T.MultiplyAdd(-twiceY, slopeY, push));
        slopeY = T.Select(live, T.MultiplyAdd(twiceX, slopeY, twiceY * slopeX), slopeY);
        slopeX = T.Select(live, nextX, slopeX);
        steps += live & 1.0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void Write(IteratedPoints iterated, int place, T re, T im)
    {
        iterated.Write(IteratedPoints.X + place, re);
        iterated.Write(IteratedPoints.Y + place, im);
        iterated.Write(IteratedPoints.SlopeX + place, slopeX);
        iterated.Write(IteratedPoints.SlopeY + place, slopeY);
        iterated.Write(IteratedPoints.Gain + place, gain);
        iterated.Write(IteratedPoints.Steps + place, steps);
    }
}
