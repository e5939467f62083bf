using System.Runtime.CompilerServices;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Relations.Paths;

/// <summary>The part of the plane that a picture shows, and how finely it shows it.</summary>
internal sealed class PlaneWindow(PixelAxis x, PixelAxis y)
{
    public PlaneWindow(Viewport viewport)
        : this(new PixelAxis(viewport, isVertical: false), new PixelAxis(viewport, isVertical: true))
    {
    }

    public PixelAxis X => x;

    public PixelAxis Y => y;

    /// <summary>In pixels: the finest detail that is told apart. In a large print it is more than 1, as lines are wider there.</summary>
    public double Unit { get; } = Math.Max(1, Math.Sqrt((double)x.Length * y.Length) / 1400);

    /// <summary>In pixels: how far a path may stray, once in sampling and once in thinning. A vector figure is shown at any size.</summary>
    public double Tolerance { get; } = 0.04 * Math.Clamp(Math.Max(x.Length, y.Length) / 1024.0, 0.25, 2.5);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D ToPixels(Vector3D point) => new(x.PixelOf(point.X), y.PixelOf(point.Y));

    /// <summary>The width and height of a pixel at a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D StepAt(Vector3D point) => new(x.StepAt(point.X), y.StepAt(point.Y));

    /// <summary>The step in the plane for one in pixels, near a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D Scaled(Vector3D pixels, Vector3D near) => new(pixels.X * x.StepAt(near.X), pixels.Y * y.StepAt(near.Y));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D Between(Vector3D from, Vector3D to, double fraction) =>
        new(x.Between(from.X, to.X, fraction), y.Between(from.Y, to.Y, fraction));

    /// <summary>Whether a segment that is straight in the plane shows as a curve, as it may on a logarithmic axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Bows(Vector3D from, Vector3D to) => !(x.IsLinear && y.IsLinear) && Sag(from, to) > Tolerance;

    /// <summary>In pixels.</summary>
    public double Distance(Vector3D from, Vector3D to) => (ToPixels(to) - ToPixels(from)).Length;

    private double Sag(Vector3D from, Vector3D to) =>
        (ToPixels((from + to) / 2) - ToPixels(from)).Cross((ToPixels(to) - ToPixels(from)).Normalized()).Length;
}
