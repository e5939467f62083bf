using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Scaling;

/// <summary>Decides when equal scales would make a graph hard to read. The limits are ratios of one side to another.</summary>
internal static class AutoAspect
{
    // A curve or a surface is a shape first, and is stretched later than a plot is. A wave is meant to look long and low.
    private const double ShapeLimit = 4, PlotLimit = 2.2, WaveLimit = 6.5, TowerLimit = 1.5;

    // A fitted window is never thinner than this unless it is stretched.
    private const double TimeSeriesLimit = 10;

    /// <summary>For a flat plot.</summary>
    /// <param name="excess">How many times as wide its window is, for its height, as the picture.</param>
    /// <param name="mayBeLow">Whether room above and below it does no harm, as it does in a frame or a chosen window.</param>
    public static bool StretchesPlot(double excess, bool mayBeLow) => excess < 1 / PlotLimit || excess > (mayBeLow ? 1.3 : 1) * PlotLimit;

    /// <summary>For a plot in space.</summary>
    public static bool StretchesPlot(BoundingBox box) =>
        box.LongestSide > ShapeLimit * box.ShortestSide || box.Size.Z > TowerLimit * Math.Max(box.Size.X, box.Size.Y);

    /// <summary>For a plane curve or a time series. The picture has no say, so that a file can tell whether it relies on this.</summary>
    public static bool StretchesCurve(BoundingBox bounds, bool hasOwnScales)
    {
        double wide = bounds.Size.X, high = bounds.Size.Y, limit = hasOwnScales ? TimeSeriesLimit : ShapeLimit;
        return !IsPoint(bounds.Low.X, bounds.High.X, high) && !IsPoint(bounds.Low.Y, bounds.High.Y, wide)
            && (high > limit * wide || wide > Math.Max(limit, WaveLimit) * high);
    }

    /// <summary>For a surface over the xy plane.</summary>
    public static bool StretchesSurface(BoundingBox bounds) =>
        bounds.Size.X > 0 && bounds.Size.Y > 0 && bounds.Size.Z > ShapeLimit * Math.Max(bounds.Size.X, bounds.Size.Y);

    /// <summary>The proportions of a stretched box. Its floor keeps its shape if that is not too long, and a low box stays low.</summary>
    public static Vector3D ShapeOf(BoundingBox box)
    {
        Vector3D size = box.Size;
        double longer = Math.Max(size.X, size.Y);
        bool keepsFloor = longer <= PlotLimit * Math.Min(size.X, size.Y);
        return new(keepsFloor ? size.X / longer : 1, keepsFloor ? size.Y / longer : 1, Math.Clamp(size.Z / longer, 0.4, 0.8));
    }

    /// <summary>Whether a range is only rounding error, in its own numbers or beside another length.</summary>
    public static bool IsPoint(double low, double high, double other) =>
        !(high - low > Math.Max(1e-11 * Math.Max(Math.Abs(low), Math.Abs(high)), 1 / Limit.Length))
        || (high - low < 1e-14 && high - low < 1e-14 * other);
}
