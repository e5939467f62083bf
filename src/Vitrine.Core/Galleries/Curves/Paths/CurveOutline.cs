using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves.Paths;

/// <summary>The part of a curve that a picture should show: all of it if it is bounded, and otherwise its body without the poles.</summary>
internal sealed class CurveOutline
{
    private const int Steps = 2048;

    // A coordinate that reaches this many times the size of the curve's body is as good as unbounded.
    private const double Outlying = 30;

    private static readonly Vector3D[] Axes = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];

    public CurveOutline(CurvePath path)
    {
        (double T, Vector3D Point)[] samples = Samples = [.. SampleRange(path)];
        Points = Array.ConvertAll(samples, sample => sample.Point);
        if (samples.Length == 0)
            return;

        double[][] sorted = Array.ConvertAll(Axes, axis => Sorted(Points, axis));
        double body = sorted.Max(values => Quantile(values, 0.95) - Quantile(values, 0.05));
        double core = sorted.Max(values => Quantile(values, 0.75) - Quantile(values, 0.25));
        List<Vector3D> points = [.. Points];
        var (low, high) = (new double[3], new double[3]);
        foreach (var (index, values) in sorted.Index())
        {
            double median = Quantile(values, 0.5);
            double Reach(Vector3D point) => Math.Abs(point.Dot(Axes[index]) - median);
            var (t, farthest) = samples.MaxBy(sample => Reach(sample.Point));
            var (rough, fine) = Climb(path, t, Reach);
            bool isBounded = core == 0 || Reach(fine) <= body / 100 || Reach(fine) <= Math.Min(2 * Reach(rough), Outlying * body);
            (low[index], high[index]) = isBounded
                ? (double.NegativeInfinity, double.PositiveInfinity)
                : (Quantile(values, 0.25) - core, Quantile(values, 0.75) + core);

            // The top of a narrow peak. One that still rises, like a logarithm, is left to run out of the picture.
            if (Reach(fine) <= 1.01 * Reach(rough))
                points.Add(farthest + ((fine - farthest).Dot(Axes[index]) * Axes[index]));
        }

        Points = IsRoundingError(Points, body) ? [Vector3D.Zero] :
        [
            .. points.Select(point => new Vector3D(
                Math.Clamp(point.X, low[0], high[0]), Math.Clamp(point.Y, low[1], high[1]), Math.Clamp(point.Z, low[2], high[2]))),
        ];
        Vector3D least = new(Points.Min(point => point.X), Points.Min(point => point.Y), Points.Min(point => point.Z));
        Vector3D most = new(Points.Max(point => point.X), Points.Max(point => point.Y), Points.Max(point => point.Z));
        Centre = (least + most) / 2;
        Size = (most - least).Length is var size && size > Math.Max(1e-12 * Centre.Length, 1 / Limit.Length)
            ? size
            : Math.Max(1, Centre.Length);
    }

    /// <summary>The points that can be drawn among many, in order.</summary>
    public (double T, Vector3D Point)[] Samples { get; }

    /// <summary>Points that span it; none if the curve has no defined point.</summary>
    public Vector3D[] Points { get; }

    /// <summary>The middle of its bounding box.</summary>
    public Vector3D Centre { get; }

    /// <summary>The diagonal of its bounding box. Never 0: a curve that is one point gets some length to draw it by.</summary>
    public double Size { get; } = 1;

    // The steps are uneven, so that they keep time with no period.
    private static IEnumerable<(double T, Vector3D Point)> SampleRange(CurvePath path) => Enumerable.Range(0, Steps + 1)
        .Select(i => path.Range.At(i == Steps ? 1 : (i + (0.9 * (i * 0.6180339887498949 % 1))) / Steps))
        .Select(t => (T: t, Point: path.PointAt(t))).Where(sample => sample.Point.Length < Limit.Length);

    private static double[] Sorted(Vector3D[] points, Vector3D axis)
    {
        double[] values = Array.ConvertAll(points, axis.Dot);
        Array.Sort(values);
        return values;
    }

    private static double Quantile(double[] sorted, double share) => sorted[(int)Math.Round(share * (sorted.Length - 1))];

    // Tiny and jagged: what is left of terms near 1 that cancel. A curve that is merely tiny is smooth.
    private static bool IsRoundingError(Vector3D[] points, double body) =>
        Array.TrueForAll(points, point => point.Length < 1e-14)
        && points.Zip(points.Skip(1), (a, b) => (b - a).Length).Sum() > Steps / 10 * body;

    /// <summary>Closes in on the top of a height near t. Gives the best point halfway through the search and at its end.</summary>
    private static (Vector3D Rough, Vector3D Fine) Climb(CurvePath path, double t, Func<Vector3D, double> height)
    {
        Vector3D best = path.PointAt(t), rough = best;
        double step = path.Range.Length / Steps / 4;
        for (int round = 1; round <= 10; round++, step /= 6)
        {
            double around = t;
            for (int i = -8; i <= 8; i++)
            {
                double next = Math.Clamp(around + (i * step), path.Range.From, path.Range.To);
                if (path.PointAt(next) is { IsFinite: true } point && height(point) > height(best))
                    (t, best) = (next, point);
            }

            rough = round == 5 ? best : rough;
        }

        return (rough, best);
    }
}
