using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Lines;
using Vitrine.Rendering.Typesetting;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Flat;

/// <summary>Draws figures in the plane, layer by layer.</summary>
internal static class FlatRenderer
{
    public static void Render(ResolvedScene resolved, Picture picture, RenderJob job)
    {
        Scene scene = resolved.Scene;
        Picture.Fill(picture.Pixels, scene.Appearance.Background);
        List<Primitive> sinceLastFill = [];
        foreach (Primitive primitive in scene.Primitives)
        {
            if (primitive is not (ColorField or FilledArea))
            {
                sinceLastFill.Add(primitive);
                continue;
            }

            DrawStrokes(scene, sinceLastFill, picture, job);
            sinceLastFill.Clear();
            if (primitive is FilledArea area)
                AreaFiller.Draw(area, scene, picture, job);
            else
                Lanes.Run(new FieldRenderer((ColorField)primitive, scene.Viewport, picture, job), job.VectorBits);
        }

        DrawStrokes(scene, sinceLastFill, picture, job);
        TextLayer.Draw(resolved, picture, job.Cancellation);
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
