using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Exhibits.Scaling;

/// <summary>Chooses what logarithmic axes show. The results are in drawing coordinates.</summary>
internal static class LogRange
{
    // Shown of a range that reaches down to 0.
    private const double UsualDecades = 3;

    /// <summary>The positive part of a flat box, for the axes that are logarithmic.</summary>
    public static ViewWindow Drawn(BoundingBox box, Scales scales)
    {
        static (double Low, double High) Range(double low, double high, bool isLog) =>
            !isLog ? (low, high)
            : high <= 0 ? (0, 1)
            : (low > 0 ? Math.Log10(low) : Math.Log10(high) - UsualDecades, Math.Log10(high));

        var (left, right) = Range(box.Low.X, box.High.X, scales.IsLogX);
        var (bottom, top) = Range(box.Low.Y, box.High.Y, scales.IsLogY);
        return new(left, right, bottom, top);
    }

    /// <summary>A padded window round those points that have logarithms.</summary>
    public static ViewWindow Around(Vector3D[] points, ScaleMap map)
    {
        Vector3D[] drawn = Array.FindAll(Array.ConvertAll(points, map.Apply), point => point.IsFinite);
        var (left, right) = Range(Array.ConvertAll(drawn, point => point.X), map.IsLogX);
        var (bottom, top) = Range(Array.ConvertAll(drawn, point => point.Y), map.IsLogY);
        return new(left, right, bottom, top);
    }

    // Beside a zero a logarithm falls as far as the samples happen to come close, so a thin tail is left to run out of the picture.
    private static (double Low, double High) Range(double[] values, bool isLog)
    {
        if (values is [])
            return (0, 1);

        Array.Sort(values);
        double low = values[0], high = values[^1], body = values[values.Length / 100];
        low = isLog && high > body ? Math.Max(low, body - ((high - body) / 4)) : low;
        double padding = AutoAspect.IsPoint(low, high, 1) ? Math.Max(1, isLog ? 1 : Math.Abs(low) / 8) : (high - low) / 25;
        return (low - padding, high + padding);
    }
}
