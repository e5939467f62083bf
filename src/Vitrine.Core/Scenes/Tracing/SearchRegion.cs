using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Scenes.Tracing;

/// <summary>Where a level set is looked for: in its ball and its box, and if it is an image, in the ball of the original.</summary>
internal sealed class SearchRegion(LevelSet surface)
{
    // As a share of the box: enough that a sheet which lies in one of its faces is crossed.
    private const double Slack = 1e-6;

    private readonly double radius = surface.Radius;
    private readonly bool hasBox = surface.Box is not null;
    private readonly Vector3D low = (surface.Box?.Low - (Slack * surface.Box?.Size)) ?? default;
    private readonly Vector3D high = (surface.Box?.High + (Slack * surface.Box?.Size)) ?? default;
    private readonly ScaleMap? toOriginalBall = surface.Original is { FillsBox: false } ? surface.Map : null;

    /// <summary>Starts a search of the part of each ray that lies in the region and within the limits on t.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin<T>(ref RayPacket<T> rays, T earliest, T latest)
        where T : unmanaged, ILanes<T>
    {
        if (hasBox)
            BeginInBox(ref rays, earliest, latest, margin: 0);
        else
            rays.Begin(radius, earliest, latest);
    }

    /// <summary>The same for a region that takes in at least all points within a margin of this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BeginNear<T>(ref RayPacket<T> rays, T earliest, double margin)
        where T : unmanaged, ILanes<T>
    {
        if (hasBox)
            BeginInBox(ref rays, earliest, double.PositiveInfinity, margin);
        else
            rays.Begin(radius + margin, earliest, double.PositiveInfinity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Narrow<T>(T origin, T direction, double low, double high, ref T earliest, ref T latest)
        where T : unmanaged, ILanes<T>
    {
        T inverse = 1.0 / direction, one = (low - origin) * inverse, other = (high - origin) * inverse;
        earliest = T.Max(earliest, T.Min(one, other));
        latest = T.Min(latest, T.Max(one, other));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BeginInBox<T>(ref RayPacket<T> rays, T earliest, T latest, double margin)
        where T : unmanaged, ILanes<T>
    {
        Narrow(rays.Origin.X, rays.Direction.X, low.X - margin, high.X + margin, ref earliest, ref latest);
        Narrow(rays.Origin.Y, rays.Direction.Y, low.Y - margin, high.Y + margin, ref earliest, ref latest);
        Narrow(rays.Origin.Z, rays.Direction.Z, low.Z - margin, high.Z + margin, ref earliest, ref latest);
        if (toOriginalBall is { } map && margin == 0)
        {
            // An affine map keeps the values of t. Where the ball is missed, the range is empty.
            RayPacket<T> original = default;
            original.Origin = map.Invert(rays.Origin);
            original.Direction = new(
                rays.Direction.X / map.Factors.X, rays.Direction.Y / map.Factors.Y, rays.Direction.Z / map.Factors.Z);
            original.Begin(surface.Original!.Radius, earliest, latest);
            (earliest, latest) = (original.Start, original.End);
        }

        rays.Begin(radius + margin, earliest, latest);
    }
}
