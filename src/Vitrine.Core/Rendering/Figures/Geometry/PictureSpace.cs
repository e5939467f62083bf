using System.Numerics;
using Vitrine.Numerics;
using Vitrine.Rendering.Lines;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Figures.Geometry;

/// <summary>Space as the eye has it: x and y are pixels, rays run along z, and depth is warped so that planes stay planes.</summary>
internal static class PictureSpace
{
    extension(Viewport viewport)
    {
        /// <summary>The pixels to one of a picture 1024 wide. Detail is measured in these, since a figure is shown at any size.</summary>
        public double Grain => Math.Max(viewport.Width, viewport.Height) / 1024.0;

        public Vector3D ToPicture(Vector3D point)
        {
            PixelPoint pixel = viewport.Project(point);
            return new(pixel.X, pixel.Y, pixel.Depth / (1 + (pixel.Depth * viewport.Convergence * viewport.PixelSize)));
        }

        /// <summary>By how much perspective shrinks things at a warped depth.</summary>
        public double ShrinkAt(double warped) => 1 - (warped * viewport.Convergence * viewport.PixelSize);

        /// <summary>The <see cref="PixelPoint.Depth"/> that a warped depth stands for.</summary>
        public double Unwarped(double warped) => warped / viewport.ShrinkAt(warped);

        /// <summary>The unbroken stretches of a line that lie in the picture or within a margin of it.</summary>
        public IEnumerable<List<Vector3D>> RunsOf(Polyline line, double margin)
        {
            List<Vector3D> run = [];
            Vector3D reached = Vector3D.Undefined;
            for (int i = 1; i < line.Points.Length; i++)
            {
                Vector3D from = line.Points[i - 1], to = line.Points[i];
                if (!Frustum.ClipSegment(viewport, ref from, ref to, margin) || viewport.ToPicture(to) is not { IsFinite: true } end)
                    continue;

                if (from != reached)
                {
                    if (run.Count > 0)
                        yield return run;

                    run = viewport.ToPicture(from) is { IsFinite: true } start ? [start] : [];
                }

                run.Add(end);
                reached = to;
            }

            if (run.Count > 0)
                yield return run;
        }

        /// <summary>The points that lie in the picture or within a margin of it.</summary>
        public IEnumerable<Vector3D> PointsOf(PointCloud cloud, double margin) => cloud.Points.Select(point => viewport.ToPicture(point))
            .Where(at => Math.Min(at.X, at.Y) > -margin && Math.Max(at.X - viewport.Width, at.Y - viewport.Height) < margin);

        /// <summary>A width in points as pixels.</summary>
        public float WidthOf(double points) => points > 0 ? (float)Math.Min(points * viewport.PixelsPerPoint, Limit.PixelsPerSide) : 0;
    }

    public static Vector2 Flat(this Vector3D point) => new((float)point.X, (float)point.Y);
}
