using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Lines;
using Vitrine.Rendering.Shading;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;

namespace Vitrine.Rendering.Flat;

/// <summary>Draws what has no depth: figures in the plane, layer by layer, and the labels and legend over any picture.</summary>
internal static class FlatRenderer
{
    public static void Render(Scene scene, Picture picture, RenderJob job)
    {
        Picture.Fill(picture.Pixels, scene.Appearance.Background);
        List<Primitive> sinceLastField = [];
        foreach (Primitive primitive in scene.Primitives)
        {
            if (primitive is ColorField field)
            {
                DrawStrokes(scene, sinceLastField, picture, job);
                sinceLastField.Clear();
                Lanes.Run(new FieldRenderer(field, scene.Viewport, picture, job), job.VectorBits);
            }
            else
            {
                sinceLastField.Add(primitive);
            }
        }

        DrawStrokes(scene, sinceLastField, picture, job);
        DrawOverlay(scene, null, picture);
    }

    /// <summary>Without labels or a legend, Skia is not even loaded.</summary>
    public static void DrawOverlay(Scene scene, CurvatureScale? scale, Picture picture)
    {
        if (scale is null && !scene.Primitives.OfType<Label>().Any())
            return;

        picture.WithCanvas(scene.Appearance.Background.A == 255, canvas =>
        {
            Lettering.DrawLabels(canvas, scene);
            if (scale is not null)
                Lettering.DrawLegend(canvas, scene, scale);
        });
    }

    private static void DrawStrokes(Scene scene, List<Primitive> primitives, Picture picture, RenderJob job)
    {
        Strokes strokes = new(scene, primitives, new(scene.Viewport, apron: 0), job.Cancellation);
        job.Share(strokes.IsEmpty ? 0 : strokes.Grid.Count, () => new FlatInker(), (inker, index) =>
        {
            if (strokes.In(strokes.Grid[index]) is { } inTile)
                inker.Draw(inTile, strokes.Grid[index], picture, job);
        });
    }
}
