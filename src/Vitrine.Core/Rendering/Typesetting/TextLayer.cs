using System.Numerics;
using System.Runtime.InteropServices;
using SkiaSharp;
using Vitrine.Rendering.Figures;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Typesetting;

/// <summary>All that lies on top of a picture: its title, colour bars, labels and legend. Every format has the same layout.</summary>
internal static class TextLayer
{
    /// <summary>Whether a primitive is drawn here, and not with the lines and surfaces.</summary>
    public static bool Draws(Primitive primitive) => primitive is Label or Legend or Heading;

    /// <summary>Lays it out. What can move least is placed first.</summary>
    public static List<Shape> Of(ResolvedScene resolved, CancellationToken cancellation)
    {
        Scene scene = resolved.Scene;
        Page page = new(scene);
        foreach (Heading heading in scene.Primitives.OfType<Heading>().Take(1))
            TitleLayout.Add(page, heading.Text);

        ColorBar.Add(page, resolved.Legends);
        LabelLayout labels = new(resolved, page, cancellation);
        labels.AddFixed();
        LegendEntry[] entries = [.. scene.Primitives.OfType<Legend>().SelectMany(legend => legend.Entries)];
        if (labels.HasNames || entries.Length > 0)
        {
            InkMap ink = new(resolved, cancellation);
            labels.NoteWishes(ink);
            labels.AddNames(ink);
            if (entries.Length > 0)
                LegendLayout.Add(page, entries, ink);
        }

        labels.AddOptional();
        return page.Shapes;
    }

    /// <summary>Draws it on a picture. Where there is nothing to draw, Skia is not even loaded.</summary>
    public static void Draw(ResolvedScene resolved, Picture picture, CancellationToken cancellation)
    {
        if (resolved.Legends.Length > 0 || resolved.Scene.Primitives.Any(Draws))
            Draw(Of(resolved, cancellation), picture, resolved.Scene.Appearance.Background.A == 255, cancellation);
    }

    /// <summary>A sentence for each of the first few texts of a scene that cannot be shown as they were meant.</summary>
    public static IEnumerable<string> Warnings(Scene scene) =>
        (scene.Layout?.Panes.Select(pane => pane.Scene) ?? [scene]).SelectMany(pane => pane.Primitives).SelectMany(TextsOf).Distinct()
            .Select(text => Typesetter.ProblemWith(text.Text, text.HasLatex)).OfType<string>().Take(5);

    private static IEnumerable<ShownText> TextsOf(Primitive primitive) => primitive switch
    {
        Label label => [new(label.Text, label.HasLatex)],
        Heading heading => [new(heading.Text, true)],
        Legend legend => legend.Entries.Select(entry => new ShownText(entry.Text, true)),
        { Material.ColorBy.GivenTitle: { } title } => [new(title, true)],
        _ => [],
    };

    private static void Draw(List<Shape> shapes, Picture picture, bool isOpaque, CancellationToken cancellation) =>
        picture.WithCanvas(isOpaque, canvas =>
        {
            foreach (Shape shape in shapes.Cancellable(cancellation))
            {
                switch (shape)
                {
                    case Caption caption:
                        caption.PlacedText.Draw(canvas);
                        break;
                    case Ramp ramp:
                        ramp.Bar.Draw(canvas);
                        break;
                    case FilledPath filled:
                        Draw(canvas, filled.Loops, filled.Color, null);
                        break;
                    case StrokedPath stroked:
                        Draw(canvas, stroked.Runs, stroked.Color, stroked);
                        break;
                }
            }
        });

    private static void Draw(SKCanvas canvas, Vector2[][] parts, Color color, StrokedPath? pen)
    {
        using SKPath path = new();
        foreach (Vector2[] part in parts)
            path.AddPoly(MemoryMarshal.Cast<Vector2, SKPoint>((part is [var dot] ? [dot, dot] : part).AsSpan()), close: pen is null);

        using SKPaint paint = new() { Color = color.ToSkia(), IsAntialias = true, IsStroke = pen is not null };
        paint.StrokeWidth = pen?.Width ?? 0;
        paint.StrokeCap = pen is { HasRoundEnds: true } ? SKStrokeCap.Round : SKStrokeCap.Butt;
        paint.StrokeJoin = SKStrokeJoin.Round;
        canvas.DrawPath(path, paint);
    }

    private sealed record ShownText(string Text, bool HasLatex);
}
