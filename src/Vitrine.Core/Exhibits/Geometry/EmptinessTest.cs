using System.Collections.Immutable;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Geometry;

/// <summary>Tells, on any thread, whether nothing of an exhibit itself shows in a picture, and why.</summary>
/// <param name="subject">The exhibit's own part of the scene.</param>
/// <param name="explanation">Why it would show nothing.</param>
internal sealed class EmptinessTest(Deferred<ImmutableArray<Primitive>> subject, Deferred<string> explanation)
{
    /// <summary>A warning if the picture of the scene is empty; otherwise null.</summary>
    public string? Run(Scene scene, Picture picture, CancellationToken cancellation)
    {
        ImmutableArray<Primitive> own = subject.Get(cancellation);
        bool hasLegend = scene.Appearance.Coloring.ShowsCurvature || own.Any(part => part is Legend || part.Material?.ColorBy is not null);
        bool isPlain = own.Length == scene.Primitives.Length && scene.Layout is null && !hasLegend;
        if (isPlain && !picture.IsBlank)
            return null;

        // A thumbnail nearly always settles it.
        Scene bare = new(own, scene.Viewport, new() { Background = Color.Transparent });
        if (!Renderer.ShowsAnything(SceneShrinker.Shrink(bare, 0.1), cancellation) && !Renderer.ShowsAnything(bare, cancellation))
        {
            bool hasUnseenSurface = scene.Viewport.Camera.Projection == Projection.Flat && own.Any(part => part is LevelSet or SurfaceGrid);
            return "The picture is empty. " + (hasUnseenSurface
                ? "A flat camera draws no surfaces. Give the exhibit a camera in space, as with DefaultCamera = new()."
                : explanation.Get(cancellation));
        }

        return isPlain && scene.Appearance.Transparency == 1 ? "The picture is empty, since the transparency is 1. Lower it." : null;
    }
}
