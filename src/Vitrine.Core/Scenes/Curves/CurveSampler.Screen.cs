using Vitrine.Numerics;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Scenes.Curves;

internal sealed partial class CurveSampler
{
    /// <summary>A viewport's measure of distance, and the planes that bound what it sees.</summary>
    private sealed class Screen
    {
        // In points: room for the width of a line that runs just outside the picture.
        private const double Margin = 12;

        // How far a curve is taken to stray from its samples at most, as a multiple of its bulge.
        private const double Caution = 3;

        private readonly Vector3D across, upward, inward, spreading;
        private readonly double leastSpread;
        private readonly (Vector3D Outward, double Offset)[] bounds;
        private readonly ScaleMap? map;

        // On logarithmic axes, the corner that stands for all points that have no logarithm or lie far outside the picture.
        private readonly Vector3D floor = BoundingBox.Empty.High;

        public Screen(Viewport own)
        {
            map = own.Map;
            Viewport viewport = own.Drawn;
            ViewWindow window = viewport.Window;
            across = viewport.Right * (viewport.Width / window.Width);
            upward = viewport.Up * (viewport.Height / window.Height);
            inward = viewport.Forward / viewport.PixelSize;
            spreading = viewport.Forward * viewport.Convergence;
            leastSpread = viewport.Convergence == 0 ? 1 : 1 + (viewport.NearDepth * viewport.Convergence);

            // In space the same points serve both eyes of a stereo pair, whose narrower pictures show more above and below.
            double margin = viewport.Camera.Projection == Projection.Flat ? Margin * viewport.PixelsPerPoint : 0.6 * viewport.Height;
            double marginX = margin / across.Length, marginY = margin / upward.Length;
            (Vector3D, double) Side(Vector3D outward, double edge) => (outward - (edge * spreading), edge);
            bounds =
            [
                Side(viewport.Right, window.XMax + marginX), Side(-viewport.Right, marginX - window.XMin),
                Side(viewport.Up, window.YMax + marginY), Side(-viewport.Up, marginY - window.YMin),
                (-viewport.Forward, -viewport.NearDepth),
            ];
            if (map is { IsLogarithmic: true })
            {
                bounds = [.. BoxSide.Of(own.Inside(Margins.All(-margin))).ConvertAll(side => (side.Outward, side.Offset))];
                Vector3D below = own.Inside(Margins.All(-2 * margin)).Low;
                floor = floor with { X = map.IsLogX ? below.X : floor.X, Y = map.IsLogY ? below.Y : floor.Y };
            }
            else if (map is not null)
            {
                bounds = Array.ConvertAll(bounds, side =>
                    (map.Stretch(side.Outward), side.Offset + map.Stretch(side.Outward).Dot(map.Center)));
            }
        }

        /// <summary>Place and depth in pixels from some origin. Unlike the true projection, it stays continuous past the eye.</summary>
        public Vector3D Pixel(Vector3D point)
        {
            point = map?.Apply(new Vector3D(Math.Max(point.X, floor.X), Math.Max(point.Y, floor.Y), point.Z)) ?? point;
            return new Vector3D(point.Dot(across), point.Dot(upward), point.Dot(inward)) / Math.Max(leastSpread, 1 + point.Dot(spreading));
        }

        /// <summary>Whether the arc through three points, which bulges so much, stays beyond one side of the picture.</summary>
        public bool Misses(Vector3D a, Vector3D m, Vector3D b, Vector3D bulge, Vector3D parentBulge)
        {
            foreach (var (outward, offset) in bounds)
            {
                double clearance = Math.Min(Math.Min(a.Dot(outward), b.Dot(outward)), m.Dot(outward)) - offset;
                if (clearance > Caution * Math.Max(Math.Abs(bulge.Dot(outward)), Math.Abs(parentBulge.Dot(outward)) / 4))
                    return true;
            }

            return false;
        }
    }
}
