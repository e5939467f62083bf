using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Tracing;

/// <summary>The shape of the square bundles of rays that a <see cref="RayStepper{T}"/> moves.</summary>
/// <param name="HalfWidth">How far the bundle reaches from its middle ray along each of the two axes.</param>
/// <param name="Right">One axis across the bundle.</param>
/// <param name="Up">The other.</param>
/// <param name="Slant">The greatest tangent of the angle between a ray and the normal of those axes.</param>
internal readonly record struct Bundle(double HalfWidth, Vector3D Right, Vector3D Up, double Slant)
{
    public double Radius => Math.Sqrt(2) * HalfWidth;
}

/// <summary>
/// Moves the start of bundles of rays through space that holds no zero. By Taylor's theorem |f| stays above its tangent less
/// ½M·distance², M being the <see cref="HessianBounds"/>'s bound, so each step goes to the root of that parabola.
/// </summary>
internal sealed class RayStepper<T>(HessianBounds hessian, FieldProbe<T> probe, Bundle bundle)
    where T : unmanaged, ILanes<T>
{
    // Newton's method stops once the next step would change the gradient by at most this fraction.
    private const double GradientTolerance = 0.004;

    private const int MostNewtonSteps = 8;

    // A step s from the middle ray ends within √(stretch·(s² + radius²)) of every ray of the bundle.
    private readonly double stretch = 1 + bundle.Slant + (bundle.Slant * bundle.Slant);
    private readonly double radius = bundle.Radius, perCell = 1 / hessian.CellSize;
    private readonly double lowestLevel = Math.Ceiling((bundle.Radius / hessian.CellSize) + 0.65);
    private readonly double shortestStep = bundle.HalfWidth / 2;

    public double Radius => radius;

    /// <summary>Whether the bounds reach far enough outside the ball for bundles of this size.</summary>
    public bool Fits => radius <= hessian.CellSize;

    /// <summary>
    /// Steps until each bundle has left its range, or is too near the surface to go on. Those are left searching, from a later start.
    /// </summary>
    public void Approach(Span<RayPacket<T>> packets, int mostSteps) => Run(packets, mostSteps, findsRoots: false);

    /// <summary>The same for single rays. Where the next zero is proved to be a plain crossing, it is found exactly.</summary>
    public void FindRoots(Span<RayPacket<T>> packets, int mostSteps)
    {
        Run(packets, mostSteps, findsRoots: true);
        RefineRoots(packets);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Run(Span<RayPacket<T>> packets, int mostSteps, bool findsRoots)
    {
        Span<int> moving = stackalloc int[packets.Length];
        int count = 0;
        for (int packet = 0; packet < packets.Length; packet++)
        {
            ref RayPacket<T> rays = ref packets[packet];
            rays.Moving = rays.Searching;
            rays.LastStep = default;
            moving[count] = packet;
            count += rays.Searching.Bits != 0 ? 1 : 0;
        }

        // Packets take turns: one packet's steps wait on each other, but those of different packets overlap.
        for (int step = 0; step < mostSteps && count > 0; step++)
        {
            foreach (int packet in moving[..count])
                LookAhead(ref packets[packet]);

            int left = 0;
            foreach (int packet in moving[..count])
            {
                moving[left] = packet;
                left += Step(ref packets[packet], findsRoots) != 0 ? 1 : 0;
            }

            count = left;
        }
    }

    // Chooses how long a step to try, a little longer than the last, and finds the bound that holds all along it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookAhead(ref RayPacket<T> rays)
    {
        const double Middle = (HessianBounds.Cells / 2) + 0.5, Last = HessianBounds.Cells;
        T level = T.Floor(T.MultiplyAdd(rays.LastStep, 0.65 * stretch * perCell, (radius * perCell) + 1.5));
        level = T.Min(T.Max(level, lowestLevel), HessianBounds.Levels);
        T half = T.MultiplyAdd(level, hessian.CellSize / stretch, -((hessian.CellSize / 2) + radius) / stretch);
        LaneVector<T> middle = rays.PointAt(rays.Start + half);
        T scale = perCell, index = level - 1.0;
        index = T.MultiplyAdd(index, HessianBounds.Side, T.Min(T.Max(T.Floor(T.MultiplyAdd(middle.X, scale, Middle)), default), Last));
        index = T.MultiplyAdd(index, HessianBounds.Side, T.Min(T.Max(T.Floor(T.MultiplyAdd(middle.Y, scale, Middle)), default), Last));
        index = T.MultiplyAdd(index, HessianBounds.Side, T.Min(T.Max(T.Floor(T.MultiplyAdd(middle.Z, scale, Middle)), default), Last));
        T bound = T.Gather(in hessian.Bounds[0], index & rays.Moving & (index >= 0.0)) * (hessian.Scale * stretch);
        rays.HessianBound = T.Select(rays.Moving, bound, rays.HessianBound);
        rays.LastStep = half + half;
        rays.MayLookCloser = level > lowestLevel;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private uint Step(ref RayPacket<T> rays, bool findsRoots)
    {
        T f = probe.Exact(rays.PointAt(rays.Start), out LaneVector<T> gradient);
        T t = rays.Start, moving = rays.Moving, side = Signs.Of(f), slope = gradient.Dot(rays.Direction) * side;

        // Dividing by the bound makes all into lengths, whatever the scale of f. The floor under it keeps their digits.
        T perBound = 1.0 / T.MultiplyAdd(T.Abs(slope), 1e-5 * perCell, rays.HessianBound);
        T height = T.Abs(f) * perBound, rise = slope * perBound;
        T across = (T.Abs(gradient.Dot(bundle.Right)) + T.Abs(gradient.Dot(bundle.Up))) * perBound;
        T room = height - T.MultiplyAdd(across, bundle.HalfWidth, radius * radius / 2);
        T step = T.Min(rise + T.Sqrt(T.MultiplyAdd(rise, rise, room + room)), rays.LastStep) & (room > 0.0);
        if (findsRoots)
        {
            // Kantorovich: if even the upper parabola falls through zero, f falls steadily to a root, and Newton's method finds it.
            T newton = height / -rise, latest = newton * 1.4;
            T hasRoot = moving & (rise < 0.0) & (rise * rise > height * 2.5) & (latest <= T.Min(rays.LastStep, rays.End - t));
            rays.At = T.Select(hasRoot, t + newton, rays.At);
            rays.Side = T.Select(hasRoot, side, rays.Side);
            moving &= ~hasRoot;
            rays.Searching &= ~hasRoot;
            rays.Found |= hasRoot;
        }

        step &= moving & (step > 0.0);
        rays.Start = t += step;
        rays.Searching &= t < rays.End;
        rays.LastStep = step;
        return (rays.Moving = moving & rays.Searching & ((step > shortestStep) | rays.MayLookCloser)).Bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RefineRoots(Span<RayPacket<T>> packets)
    {
        Span<int> moving = stackalloc int[packets.Length];
        int count = 0;
        for (int packet = 0; packet < packets.Length; packet++)
        {
            ref RayPacket<T> rays = ref packets[packet];
            rays.Moving = rays.Found;
            rays.Start = T.Select(rays.Found, rays.At, rays.Start);
            moving[count] = packet;
            count += rays.Found.Bits != 0 ? 1 : 0;
        }

        for (int step = 0; step < MostNewtonSteps && count > 0; step++)
        {
            int left = 0;
            foreach (int packet in moving[..count])
            {
                // A finished lane is read at the same point again, so its result does not depend on its neighbours.
                ref RayPacket<T> rays = ref packets[packet];
                T f = probe.Exact(rays.PointAt(rays.Start), out rays.Gradient), slope = rays.Gradient.Dot(rays.Direction);
                T correction = f / slope, size = T.Abs(correction);
                rays.At = rays.Start - correction;
                rays.Moving &= (size > shortestStep) | (size * rays.HessianBound > T.Abs(slope) * GradientTolerance);
                rays.Start = T.Select(rays.Moving, rays.At, rays.Start);
                moving[left] = packet;
                left += rays.Moving.Bits != 0 ? 1 : 0;
            }

            count = left;
        }
    }
}
