using System.Runtime.CompilerServices;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Relations.Paths;

/// <summary>One coordinate of a flat view, against pixels that are counted the way it grows. Its scale need only be monotone.</summary>
internal sealed class PixelAxis
{
    private readonly Viewport viewport;
    private readonly bool isVertical, isReversed;
    private readonly Vector3D centre;
    private readonly double step, perStep;

    public PixelAxis(Viewport viewport, bool isVertical)
    {
        this.viewport = viewport;
        this.isVertical = isVertical;
        Length = isVertical ? viewport.Height : viewport.Width;
        centre = viewport.Unproject(new(viewport.Width / 2.0, viewport.Height / 2.0));
        isReversed = Unproject(0) > Unproject(Length);
        Min = Unproject(isReversed ? Length : 0);
        Max = Unproject(isReversed ? 0 : Length);
        step = (Max - Min) / Length;
        perStep = 1 / step;
        IsLinear = Math.Abs(Unproject(Length / 2.0) - ((Min / 2) + (Max / 2))) <= (1e-6 * step) + (1e-15 * Math.Abs(Max));
    }

    /// <summary>The number of pixels.</summary>
    public int Length { get; }

    public double Min { get; }

    public double Max { get; }

    public bool IsLinear { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double pixel) => IsLinear ? Min + (pixel * step) : Unproject(isReversed ? Length - pixel : pixel);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PixelOf(double value) => IsLinear ? (value - Min) * perStep : Project(value);

    /// <summary>The length of a pixel at a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double StepAt(double value) => IsLinear ? step : CurvedStep(Project(value));

    /// <summary>The value that is shown at a fraction of the way between two others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Between(double from, double to, double fraction) =>
        IsLinear || from == to ? from + (fraction * (to - from)) : At(double.Lerp(Project(from), Project(to), fraction));

    private double CurvedStep(double pixel) => At(pixel + 0.5) - At(pixel - 0.5);

    private double Unproject(double pixel) => isVertical
        ? viewport.Unproject(new(viewport.Width / 2.0, pixel)).Y
        : viewport.Unproject(new(pixel, viewport.Height / 2.0)).X;

    private double Project(double value)
    {
        double pixel = isVertical ? viewport.Project(centre with { Y = value }).Y : viewport.Project(centre with { X = value }).X;
        return isReversed ? Length - pixel : pixel;
    }
}
