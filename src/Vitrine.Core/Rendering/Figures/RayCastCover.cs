using Vitrine.Numerics;
using Vitrine.Rendering.Figures.Geometry;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;
using Vitrine.Scenes.Tracing;

namespace Vitrine.Rendering.Figures;

/// <summary>Tells what covers a line in a scene whose surfaces are one bitmap. Lines lie on it, dimmed by what they are behind.</summary>
internal sealed class RayCastCover(ResolvedScene resolved, Visibility meshes, CancellationToken cancellation)
{
    private readonly Visibility.Worker facets = meshes.CreateWorker();
    private readonly Lazy<(LineTracer Tracer, double Opacity)[]> surfaces = new(() =>
    [
        .. from surface in resolved.Surfaces
           where surface.Primitive is LevelSet
           let opacity = surface.Material.Opacity * (1 - resolved.Scene.Appearance.Transparency)
           select (new LineTracer((LevelSet)surface.Primitive, cancellation), opacity),
    ]);

    public Cover At(Vector3D point, double allowance)
    {
        Viewport viewport = resolved.Scene.Viewport;
        var (isHidden, _, clearness, dip) = facets.CoverAt(point, allowance);
        Vector3D start = viewport.Unproject(new(point.X, point.Y));
        Line3D ray = new(start, viewport.Forward + (viewport.Convergence * start));
        foreach (var (tracer, opacity) in isHidden ? [] : surfaces.Value)
        {
            // A hit has no place in the picture if it is cut away for being too near the eye.
            foreach (PixelPoint hit in tracer.Intersections(ray).Select(viewport.Project).Where(hit => !double.IsNaN(hit.X)))
            {
                // The slope is not known here, so the surface counts as half turned away.
                double depth = (viewport.Unwarped(point.Z) - hit.Depth) / 2;
                if (depth <= 0)
                    break;

                if (depth <= allowance)
                    dip = Math.Max(dip, depth);
                else if ((clearness *= 1 - opacity) <= 0)
                    return Cover.Hidden;
            }
        }

        return isHidden ? Cover.Hidden : new(false, Cover.OnTop, clearness, dip);
    }
}
