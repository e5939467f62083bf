using System.Runtime.CompilerServices;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Tracing;

/// <summary>
/// Decides a local minimum of |f| on a ray. It is a hit if f crosses zero there after all, or if zeros too thin to cross
/// lie within reach: a squared factor, a curve, a point, a hair. The contour of a thick body is no hit, so outlines stay exact.
/// </summary>
internal sealed class NearMiss<T>(FieldProbe<T> probe, TraceTolerances tolerances)
    where T : unmanaged, ILanes<T>
{
    private const int MostSteps = 64;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Examine(ref RayPacket<T> rays, T lanes, T a, T b, T slopeA, T slopeB, T side)
    {
        T start = a, bottom = a, open = lanes;
        for (int step = 0; open.Bits != 0 && step < MostSteps; step++)
        {
            // The secant through the slopes is exact for a parabola; halving in turn copes with a kink.
            T t = T.MultiplyAdd(int.IsEvenInteger(step) ? slopeA / (slopeA - slopeB) : 0.5, b - a, a);
            T f = side * probe.Along(rays, t, out T slope);
            T crosses = open & (f < 0.0);
            if (crosses.Bits != 0)
                rays.Bracket(crosses, start, t, (start + t) * 0.5, side);

            // Flat means that f cannot fall much farther.
            T falls = side * slope < 0.0, isFlat = T.Abs(slope) * (b - a) * 64.0 < f;
            bottom = T.Select(open, t, bottom);
            (a, slopeA) = (T.Select(falls, t, a), T.Select(falls, slope, slopeA));
            (b, slopeB) = (T.Select(falls, b, t), T.Select(falls, slopeB, slope));
            lanes &= ~crosses;
            open &= lanes & ~isFlat & (b - a > tolerances.Reach / 64);
        }

        if (lanes.Bits == 0)
            return;

        // On the zeros themselves the gradient is rounding noise, so look from just in front.
        T touches = ReachesThinZeros(rays.PointAt(bottom - (tolerances.Reach / 16)), lanes, side);
        if (touches.Bits != 0)
            rays.Touch(touches, bottom - tolerances.NormalOffset, side);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T ReachesThinZeros(LaneVector<T> origin, T lanes, T side)
    {
        // Thin means that the valley of f has been crossed within reach: downhill has become uphill.
        T f = probe.Value(origin, out LaneVector<T> gradient);
        LaneVector<T> uphill = gradient.Normalized();
        probe.Value(origin.Plus(side * -tolerances.Reach, uphill), out LaneVector<T> beyond);
        T reaches = lanes & (T.Equal(f, 0.0) | (T.Abs(f) < gradient.Dot(uphill) * tolerances.Graze));
        lanes &= beyond.Dot(uphill) <= 0.0;

        // Newton's method closes in on a zero of any multiplicity, but is thrown far off by a valley that stays above zero,
        // or by a jump. At a cusp it overshoots, so steps shrink while they gain nothing.
        LaneVector<T> moved = default;
        T goal = T.Abs(f) * 0.25, damping = 1.0;
        for (int step = 0; lanes.Bits != 0 && step < MostSteps; step++)
        {
            uphill = gradient.Normalized();
            T distance = f / gradient.Dot(uphill), size = T.Abs(f), hasCrossed = (side * f < 0.0) & (T.Abs(distance) <= tolerances.Reach);
            reaches |= lanes & (T.Equal(f, 0.0) | hasCrossed | ((T.Abs(distance) <= tolerances.Reach / 64) & (size <= goal)));
            moved = moved.Plus(-distance * damping, uphill);
            lanes &= ~reaches & (moved.Dot(moved) <= 4 * tolerances.Reach * tolerances.Reach);
            f = probe.Value(origin.Plus(1.0, moved), out gradient);
            damping = T.Select(T.Abs(f) < size * 0.9, T.Min(damping * 1.3, 1.0), T.Max(damping * 0.6, 0.2));
        }

        return reaches;
    }
}
