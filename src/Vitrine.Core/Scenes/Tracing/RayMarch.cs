using System.Runtime.CompilerServices;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Tracing;

/// <summary>
/// Searches a short stretch of rays of which nothing could be proved: near a contour, a pole, a jump or the edge of the
/// domain. A step is halved until f and its slope at both ends fit one smooth curve.
/// </summary>
internal sealed class RayMarch<T>(FieldProbe<T> probe, TraceTolerances tolerances, bool isPolynomial, CancellationToken cancellation)
    where T : unmanaged, ILanes<T>
{
    // A square root at the edge of its domain resolves only the root of this fraction of a step.
    private const double FinestFraction = 1.0 / (1 << 24);

    // A function that is rough everywhere would be followed for ever. After this many steps, the finest step grows.
    private const int StepsAtFullDetail = 96;

    private readonly NearMiss<T> nearMiss = new(probe, tolerances);
    private readonly T isKnownContinuous = isPolynomial ? ~default(T) : default;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Search(ref RayPacket<T> rays, T lanes, T from, T to)
    {
        cancellation.ThrowIfCancellationRequested();
        double finest = tolerances.Step * FinestFraction;
        T a = from, fa = probe.Along(rays, a, out T slopeA);
        T b = T.Min(a + tolerances.Step, to), roughUntil = a, largest = default;
        for (int steps = 0; lanes.Bits != 0; steps++)
        {
            T fb = probe.Along(rays, b, out T slopeB), width = b - a, middle = T.MultiplyAdd(width, 0.5, a);
            T definedA = Signs.AreFinite(fa), definedB = Signs.AreFinite(fb), size = (T.Abs(fa) & definedA) + (T.Abs(fb) & definedB);
            largest = T.Max(largest, size);

            T isSmooth = definedA & definedB & (T.Abs(fb - fa - (width * 0.5 * (slopeA + slopeB))) <= size * 0.25);
            T isPole = default;
            if ((lanes & ~isSmooth).Bits != 0)
                isPole = ~isSmooth & SpansSimplePole(fa, slopeA, fb, slopeB, width);

            T halves = lanes & ~isSmooth & ~isPole & (definedA | definedB) & (width > finest) & (middle > a) & (middle < b);
            T settled = lanes & ~halves & ~isPole & definedA & definedB, side = Signs.Of(fa), crosses = Signs.Cross(fa, fb);

            if ((settled & crosses).Bits != 0)
            {
                // At the finest step, a root shows in f having shrunk. At a jump it has not, and at a pole f runs the wrong way.
                T isRoot = isSmooth | isKnownContinuous | T.Equal(fb, 0.0) | ((size <= largest * 0.05) & (side * slopeA <= 0.0));
                rays.BracketCrossing(settled & crosses & isRoot, a, b, fa, fb);
            }

            T dips = settled & ~crosses & (side * slopeA < 0.0) & (side * slopeB >= 0.0) & (T.Abs(fa) > 0.0);
            if (dips.Bits != 0)
                nearMiss.Examine(ref rays, dips, a, b, slopeA, slopeB, side);

            roughUntil = T.Select(halves, b, roughUntil);
            (a, fa, slopeA) = (T.Select(halves, a, b), T.Select(halves, fa, fb), T.Select(halves, slopeA, slopeB));
            b = T.Select(halves, middle, T.Select(a < roughUntil, roughUntil, T.Min(a + tolerances.Step, to)));
            lanes &= rays.Searching & (a < b);
            if (steps > StepsAtFullDetail)
                finest *= 1.25;
        }
    }

    // For c / (t − p), the ratio of f to its slope is p − t. Where both ends point to the same p, the pole outweighs all else in f.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T SpansSimplePole(T fa, T slopeA, T fb, T slopeB, T width)
    {
        T ahead = fa / slopeA, behind = fb / slopeB;
        return Signs.Cross(fa, fb) & (ahead > 0.0) & (behind < 0.0) & (T.Abs(ahead - behind - width) <= width * 0.01);
    }
}
