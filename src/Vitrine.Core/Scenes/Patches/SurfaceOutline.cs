using Vitrine.Numerics;

namespace Vitrine.Scenes.Patches;

/// <summary>Chooses the points of a surface that a fitted window should show.</summary>
internal static class SurfaceOutline
{
    /// <summary>A surface this many times as long as it is wide shows as a mere line.</summary>
    private const double Needle = 100;

    private static readonly Vector3D[] Axes = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];

    /// <summary>
    /// All the points, with two exceptions. Beside a pole they reach as far as the grid happens to come close, so the outliers
    /// are dropped. And of a needle such as the graph of exp(uv), the compact part is kept if it holds most of the points.
    /// </summary>
    public static Vector3D[] Of(Vector3D[] points, bool hasPole, CancellationToken cancellation)
    {
        if (hasPole && points.Length > 0)
            points = Near(points, Quantiles(points, 0.1, cancellation), Quantiles(points, 0.9, cancellation), margin: 0.5);

        if (points.Length == 0)
            return points;

        double[] spans = [.. Axes.Cancellable(cancellation).Select(axis => points.Max(axis.Dot) - points.Min(axis.Dot)).Order()];
        if (spans[2] <= Needle * spans[1])
            return points;

        double[] median = Quantiles(points, 0.5, cancellation);
        Vector3D[] compact = Within(points, median, median, 1.5 * spans[1]);
        return 2 * compact.Length > points.Length ? compact : points;
    }

    private static double[] Quantiles(Vector3D[] points, double share, CancellationToken cancellation) =>
        Array.ConvertAll(Axes, axis => points.Cancellable(cancellation).Select(axis.Dot).Order().ElementAt((int)(share * points.Length)));

    // The margin is a share of the middle one of the three spans: that along the pole may be huge, and that across a flat sheet zero.
    private static Vector3D[] Near(Vector3D[] points, double[] low, double[] high, double margin) =>
        Within(points, low, high, margin * high.Zip(low, (most, least) => most - least).Order().ElementAt(1));

    private static Vector3D[] Within(Vector3D[] points, double[] low, double[] high, double margin)
    {
        bool IsNear(double value, int axis) => value >= low[axis] - margin && value <= high[axis] + margin;
        return Array.FindAll(points, point => IsNear(point.X, 0) && IsNear(point.Y, 1) && IsNear(point.Z, 2));
    }
}
