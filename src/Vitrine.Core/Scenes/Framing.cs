using Vitrine.Numerics;
using Vitrine.Numerics.Intervals;

namespace Vitrine.Scenes;

/// <summary>Chooses windows in which nothing is cut off.</summary>
internal static class Framing
{
    /// <summary>
    /// A fitted camera stands this many times as far from the origin as the farthest point: perspective shows but does not distort.
    /// </summary>
    public const double DistanceInRadii = 6;

    private const double Margin = 1.1;

    /// <summary>One window that shows each set of points from its camera, with a margin.</summary>
    public static ViewWindow Fit(IEnumerable<(Camera Camera, Vector3D[] Points)> views, CancellationToken cancellation = default)
    {
        Interval x = Interval.Empty, y = Interval.Empty;
        foreach (var (camera, points) in views)
        {
            Viewport viewport = new(camera, 1, 1);
            foreach (Vector3D point in points)
            {
                cancellation.ThrowIfCancellationRequested();
                double depth = point.Dot(viewport.Forward), spread = 1 + (depth * viewport.Convergence);
                if (depth >= viewport.NearDepth && point.Length < Limit.Length)
                    (x, y) = (Interval.Hull(x, point.Dot(viewport.Right) / spread), Interval.Hull(y, point.Dot(viewport.Up) / spread));
            }
        }

        if (x.IsEmpty)
            return ViewWindow.Square(5);

        // An extent that is only rounding error is a point. A thin one is widened, so that it is never blown up.
        double size = Math.Max(x.High - x.Low, y.High - y.Low), distance = Math.Max(x.Magnitude, y.Magnitude);
        if (size <= Math.Max(1e-12 * distance, 1 / Limit.Length))
            size = 20 * Math.Max(1, distance);

        double halfWidth = Margin * Math.Max(x.High - x.Low, size / 10) / 2, halfHeight = Margin * Math.Max(y.High - y.Low, size / 10) / 2;
        double centreX = (x.Low + x.High) / 2, centreY = (y.Low + y.High) / 2;
        return new(centreX - halfWidth, centreX + halfWidth, centreY - halfHeight, centreY + halfHeight);
    }

    /// <summary>The centred window that shows a ball about the origin, however the camera then turns at its distance.</summary>
    public static ViewWindow AroundBall(double radius, Vector3D viewpoint)
    {
        double sine = Math.Min(0.9, radius / viewpoint.Length);
        return ViewWindow.Square(1.04 * radius / Math.Sqrt(1 - (sine * sine)));
    }
}
