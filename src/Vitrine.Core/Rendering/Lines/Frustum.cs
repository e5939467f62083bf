using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Lines;

/// <summary>Cuts geometry down to what a viewport can see, so that huge or undefined coordinates never reach a renderer.</summary>
internal static class Frustum
{
    public const int PlaneCount = 5;

    /// <summary>How far a point lies inside one of the planes that bound the view: the near plane, then the four sides.</summary>
    /// <param name="viewport">The view.</param>
    /// <param name="point">The point.</param>
    /// <param name="plane">From 0 to 4.</param>
    /// <param name="margin">How far the sides are moved out, in pixels.</param>
    public static double Inside(Viewport viewport, Vector3D point, int plane, double margin)
    {
        double depth = point.Dot(viewport.Forward), spread = 1 + (depth * viewport.Convergence), extra = margin * viewport.PixelSize;
        return plane switch
        {
            // A little behind the near plane, so that rounding cannot put a cut point in front of it.
            0 => double.IsFinite(viewport.NearDepth) ? depth - (viewport.NearDepth + (1e-9 * viewport.Camera.Viewpoint.Length)) : 1,
            1 => point.Dot(viewport.Right) - ((viewport.Window.XMin - extra) * spread),
            2 => ((viewport.Window.XMax + extra) * spread) - point.Dot(viewport.Right),
            3 => point.Dot(viewport.Up) - ((viewport.Window.YMin - extra) * spread),
            _ => ((viewport.Window.YMax + extra) * spread) - point.Dot(viewport.Up),
        };
    }

    /// <summary>Shortens a segment to its visible part, and tells whether there is one.</summary>
    public static bool ClipSegment(Viewport viewport, ref Vector3D from, ref Vector3D to, double margin)
    {
        for (int plane = 0; plane < PlaneCount && from.IsFinite && to.IsFinite; plane++)
        {
            double a = Inside(viewport, from, plane, margin), b = Inside(viewport, to, plane, margin);
            if (a < 0 && b < 0)
                return false;

            if (!(a < 0 || b < 0))
                continue;

            // From the nearer end, which keeps its digits when the other is huge.
            Vector3D cut = Math.Abs(a) < Math.Abs(b) ? Vector3D.Lerp(from, to, a / (a - b)) : Vector3D.Lerp(to, from, b / (b - a));
            (from, to) = a < 0 ? (cut, to) : (from, cut);
        }

        return from.IsFinite && to.IsFinite;
    }
}
