using System.Numerics;
using SkiaSharp;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Flat;

/// <summary>A line of text in its place. Lengths are in pixels.</summary>
/// <param name="Text">The text.</param>
/// <param name="Start">The left end of its baseline.</param>
/// <param name="Size">The font size.</param>
/// <param name="Color">The colour of the letters.</param>
/// <param name="Rim">The colour of a line round them, which keeps them legible over a surface.</param>
/// <param name="RimWidth">That line's width.</param>
internal sealed record Inscription(string Text, Vector2 Start, float Size, Color Color, Color Rim, float RimWidth);

/// <summary>A rectangle with round corners, in pixels, whose colour passes evenly through some shades from left to right.</summary>
internal sealed record Gradient(SKRect Bounds, float Rounding, Color[] Shades);

/// <summary>Lays out and draws text: labels, and the legends of colour maps.</summary>
internal static class Lettering
{
    // In points.
    private const float Gap = 7, RimWidth = 2.5f, BarWidth = 200, BarHeight = 10, LegendMargin = 28, LegendPitch = 58, LegendSize = 13;

    public static void Draw(SKCanvas canvas, ResolvedScene resolved, CancellationToken cancellation)
    {
        foreach (Inscription label in Labels(resolved.Scene).Cancellable(cancellation))
            Draw(canvas, label);

        foreach (var (bar, texts) in Legends(resolved))
        {
            Draw(canvas, bar);
            Array.ForEach(texts, text => Draw(canvas, text));
        }
    }

    public static IEnumerable<Inscription> Labels(Scene scene)
    {
        foreach (Label label in scene.Primitives.OfType<Label>())
        {
            PixelPoint anchor = scene.Viewport.Project(label.Anchor);
            if (Math.Abs(anchor.X) < 1e6 && Math.Abs(anchor.Y) < 1e6)
                yield return Place(scene, label, new((float)anchor.X, (float)anchor.Y));
        }
    }

    /// <summary>A bar for each colour scale, from the bottom left corner upward, and on in further columns.</summary>
    public static IEnumerable<(Gradient Bar, Inscription[] Texts)> Legends(ResolvedScene resolved)
    {
        Viewport viewport = resolved.Scene.Viewport;
        float point = (float)viewport.PixelsPerPoint;
        int rows = Math.Max(1, (int)(viewport.Height / (LegendPitch * point)));
        foreach (var (index, scale) in resolved.Legends.Index())
        {
            var (column, row) = int.DivRem(index, rows);
            float left = (LegendMargin + (column * (BarWidth + (2 * LegendMargin)))) * point;
            float top = viewport.Height - ((LegendMargin + BarHeight + (row * LegendPitch)) * point);
            yield return Legend(resolved.Scene, scale, SKRect.Create(left, top, BarWidth * point, BarHeight * point));
        }
    }

    public static SKFont CreateFont(float size) => new(Skia.Typeface, size) { Subpixel = true, Hinting = SKFontHinting.None };

    public static void Draw(SKCanvas canvas, Gradient bar)
    {
        SKColor[] shades = Array.ConvertAll(bar.Shades, Skia.ToSkia);
        SKPoint left = new(bar.Bounds.Left, 0), right = new(bar.Bounds.Right, 0);
        using SKShader ramp = SKShader.CreateLinearGradient(left, right, shades, SKShaderTileMode.Clamp);
        using SKPaint paint = new() { Shader = ramp, IsAntialias = true };
        canvas.DrawRoundRect(bar.Bounds, bar.Rounding, bar.Rounding, paint);
    }

    private static (Gradient Bar, Inscription[] Texts) Legend(Scene scene, ColorScale scale, SKRect bar)
    {
        double lastDigit = Math.Pow(10, Math.Floor(Math.Log10((scale.Max - scale.Min) / 200) + 1e-9));
        Inscription Number(int end)
        {
            double value = Math.Round(double.Lerp(scale.Min, scale.Max, (end + 1) / 2.0) / lastDigit) * lastDigit;
            Label label = new(Ticks.Write(value, lastDigit), default) { Size = LegendSize, Side = (0, -1) };
            return Place(scene, label, new(bar.MidX + (end * bar.Width / 2), bar.Bottom));
        }

        // A long title starts with the bar, so that the picture's edge does not cut it.
        Label name = new(scale.Scalar.Title, default) { Size = LegendSize, Side = (0, 1) };
        Inscription title = Place(scene, name, new(bar.MidX, bar.Top));
        title = title with { Start = new(Math.Max(title.Start.X, bar.Left), title.Start.Y) };
        Color[] shades = [.. Enumerable.Range(0, 17).Select(i => scale.Map.At(i / 16.0))];
        return (new(bar, 2 * (float)scene.Viewport.PixelsPerPoint, shades), [title, Number(-1), Number(0), Number(1)]);
    }

    private static void Draw(SKCanvas canvas, Inscription text)
    {
        using SKFont font = CreateFont(text.Size);
        using SKPaint paint = new() { IsAntialias = true, Style = SKPaintStyle.Stroke, StrokeJoin = SKStrokeJoin.Round };
        paint.StrokeWidth = text.RimWidth;
        paint.Color = text.Rim.ToSkia();
        canvas.DrawText(text.Text, text.Start.X, text.Start.Y, font, paint);
        paint.Style = SKPaintStyle.Fill;
        paint.Color = text.Color.ToSkia();
        canvas.DrawText(text.Text, text.Start.X, text.Start.Y, font, paint);
    }

    private static Inscription Place(Scene scene, Label label, Vector2 anchor)
    {
        float point = (float)scene.Viewport.PixelsPerPoint;
        using SKFont font = CreateFont((float)label.Size * point);

        // Skia would draw nothing of a text that holds half a surrogate pair.
        string text = label.Text.Any(char.IsSurrogate) ? string.Concat(label.Text.EnumerateRunes()) : label.Text;
        float halfWidth = font.MeasureText(text) / 2, halfHeight = font.Metrics.CapHeight / 2;
        float x = anchor.X + ((float)label.Side.X * (halfWidth + (Gap * point))) - halfWidth;
        float y = anchor.Y - ((float)label.Side.Y * (halfHeight + (Gap * point))) + halfHeight;
        Color background = scene.Appearance.Background, rim = background with { A = (byte)(background.A * 0.7) };
        return new(text, new(x, y), font.Size, scene.Appearance.Ink(label.Color), rim, RimWidth * point);
    }
}
