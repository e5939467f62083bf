using Vitrine.Rendering.Figures.Geometry;
using Vitrine.Rendering.Flat;
using Vitrine.Rendering.Lines;
using Vitrine.Rendering.Shading;
using Vitrine.Rendering.Typesetting;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Figures;

/// <summary>Turns a scene into shapes that look as its picture does. Thread-safe; the same scene always gives the same shapes.</summary>
internal static class FigureRenderer
{
    /// <exception cref="InputException">The scene has too many triangles.</exception>
    public static Figure Draw(Scene scene, FigureJob job)
    {
        job.Cancellation.ThrowIfCancellationRequested();
        IEnumerable<Shape> shapes = scene.Layout is { } layout ? DrawPanes(layout, job)
            : scene.Viewport.Camera.Projection == Projection.Flat ? DrawFlat(scene, job)
            : scene.Appearance.Stereo == Stereo.Mono ? DrawSpace(scene, job)
            : DrawStereo(scene, job);
        return new(scene.Width, scene.Height, scene.Appearance.IsGrayscale ? Recolored(shapes, Srgb.Gray) : [.. shapes]);
    }

    private static Shape[] Recolored(IEnumerable<Shape> shapes, Func<Color, Color> change) =>
        [.. shapes.Select(shape => shape.Recolored(change))];

    private static Shape[] Background(Scene scene) => scene.Appearance.Background.A == 0
        ? []
        : [new FilledPath(FilledPath.Rectangle(scene.Width, scene.Height), scene.Appearance.Background)];

    private static IEnumerable<Shape> DrawPanes(PaneLayout layout, FigureJob job)
    {
        Inset[] panes = [.. layout.Panes.Select((pane, index) => new Inset(Draw(pane.Scene, job.Half(index)), pane.Left, pane.Top))];
        return [.. Between(panes, layout.Width, layout.Height, layout.Divider), .. panes];
    }

    // The panes are holes in it, since they may be transparent.
    private static Shape[] Between(Inset[] panes, int width, int height, Color color) => color.A == 0 ? [] :
    [
        new FilledPath(
            [
                .. FilledPath.Rectangle(width, height),
                .. from pane in panes
                   from loop in FilledPath.Rectangle(pane.Figure.Width, pane.Figure.Height)
                   select loop.Reverse().Select(corner => corner + new System.Numerics.Vector2(pane.Left, pane.Top)).ToArray(),
            ],
            color),
    ];

    private static IEnumerable<Shape> DrawStereo(Scene scene, FigureJob job)
    {
        var (left, right) = StereoRenderer.Eyes(scene);
        if (scene.Appearance.Stereo == Stereo.Anaglyph)
        {
            return [new AddedLight(
                Recolored(DrawSpace(left, job.Half(0)), color => Srgb.Gray(color) with { G = 0, B = 0 }),
                Recolored(DrawSpace(right, job.Half(1)), color => Srgb.Gray(color) with { R = 0 }))];
        }

        Scene[] eyes = scene.Appearance.Stereo == Stereo.Parallel ? [left, right] : [right, left];
        Inset[] halves = [.. eyes.Select((eye, index) =>
            new Inset(new(eye.Width, eye.Height, DrawSpace(eye, job.Half(index))), index * (scene.Width - eye.Width), 0))];

        // One background under both, so that no seam shows between them.
        Color background = scene.Appearance.Background;
        return [.. background.A == 255 ? Background(scene) : Between(halves, scene.Width, scene.Height, background), .. halves];
    }

    private static List<Shape> DrawFlat(Scene given, FigureJob job)
    {
        ResolvedScene resolved = ResolvedScene.Of(given, job.Cancellation);
        Scene scene = resolved.Scene;
        List<Shape> shapes = [.. Background(scene)];
        DashCutter dashes = new(scene.Viewport, job.Cancellation);
        foreach (var (index, primitive) in scene.Primitives.Index())
        {
            job.Report((double)index / scene.Primitives.Length);
            Scene Alone() => new([primitive], scene.Viewport, scene.Appearance with { Background = default });
            shapes.AddRange(primitive switch
            {
                Polyline line => FlatLines.Draw(line, scene, dashes),
                FilledArea area => AreaFiller.LoopsOf(area, scene.Viewport, job.Cancellation) is [_, ..] loops
                    ? [new FilledPath(loops, scene.Appearance.Ink(area.Color)) { IsEvenOdd = true }]
                    : [],
                PointCloud cloud => FlatLines.Draw(cloud, scene),
                _ when TextLayer.Draws(primitive) => [],
                _ => [FigureShading.Draw(new(Alone(), [], []), job.Pixels)],
            });
        }

        shapes.AddRange(TextLayer.Of(resolved, job.Cancellation));
        return shapes;
    }

    private static Shape[] DrawSpace(Scene given, FigureJob job)
    {
        ResolvedScene resolved = ResolvedScene.Of(given, job.Cancellation);
        Scene scene = resolved.Scene;
        Facets facets = new(resolved, job.Cancellation);
        Visibility visibility = new(facets);
        List<(int Layer, Shape Shape)> surfaces, lines;
        if (resolved.Surfaces.Any(surface => surface.Primitive is LevelSet))
        {
            Scene rayCast = scene with { Primitives = scene.Primitives.RemoveAll(part => !part.IsSurface) };
            surfaces = [(0, FigureShading.Draw(new(rayCast, resolved.Surfaces, []), job.Pixels))];
            lines = new SpaceLines(scene, new RayCastCover(resolved, visibility, job.Cancellation).At, job.Part(0.7, 1)).Draw();
        }
        else
        {
            surfaces = new SurfaceFigure(resolved, visibility, job.Part(0, 0.9)).Draw();
            lines = new SpaceLines(scene, facets.Count > 0 ? visibility.CreateWorker().CoverAt : null, job.Part(0.9, 1)).Draw();
        }

        // A bitmap has the background in it. The sort is stable, so lines come before the surfaces of their layer.
        return
        [
            .. surfaces is [(_, Bitmap)] ? [] : Background(scene),
            .. lines.Concat(surfaces).OrderBy(part => part.Layer).Select(part => part.Shape),
            .. TextLayer.Of(resolved, job.Cancellation),
        ];
    }
}
