using System.Numerics;
using System.Runtime.InteropServices;
using SkiaSharp;
using Vitrine.Rendering;
using Vitrine.Rendering.Figures;
using Vitrine.Rendering.Lines;
using Vitrine.Scenes;

namespace Vitrine.Files.Figures;

/// <summary>
/// Writes a figure as one page of PDF, with a point for each pixel unless it has a size on paper. It holds no date, so its bytes
/// never vary.
/// </summary>
internal sealed class PdfWriter(SKCanvas canvas, EmbeddedImage images, CancellationToken cancellation)
{
    // Acrobat opens no larger page.
    private const float LongestSide = 14_400;

    // Skia rounds a page to whole dots, which are then hundredths of a millimetre.
    private const float PageDpi = 2540;

    // Skia packs pixels without PNG's filters, which takes up to twice the room.
    private const double BitmapBudget = 2_000_000;

    // Points are written as whole numbers of these, which are shorter than decimals.
    private float unitsPerPixel;

    public static void Write(Figure figure, string title, Stream stream, CancellationToken cancellation)
    {
        // To memory first: an exception from the stream could not pass through Skia's native frames.
        using SKDynamicMemoryWStream memory = new();
        SKDocumentPdfMetadata about = SKDocumentPdfMetadata.Default with { Title = title, Creator = "Vitrine" };
        about.RasterDpi = figure.PaperSize is null ? about.RasterDpi : PageDpi;
        using (SKDocument document = SKDocument.CreatePdf(memory, about))
        {
            int longest = Math.Max(figure.Width, figure.Height);
            float shrink = Math.Min(1, LongestSide / longest), units = BitOperations.RoundUpToPowerOf2((uint)(16_384 / longest)) * 2;
            var (width, height) = figure.PaperSize ?? (figure.Width * shrink, figure.Height * shrink);
            SKCanvas page = document.BeginPage((float)width, (float)height);
            page.Scale((float)Math.Max(width / figure.Width, height / figure.Height) / units);
            new PdfWriter(page, new(figure, BitmapBudget), cancellation) { unitsPerPixel = units }.Draw(figure.Shapes);
            document.EndPage();
            document.Close();
        }

        using SKData data = memory.DetachAsData();
        data.SaveTo(stream);
    }

    private void Draw(Shape[] shapes) => Array.ForEach(shapes, Draw);

    private void Draw(Shape shape)
    {
        cancellation.ThrowIfCancellationRequested();
        using SKAutoCanvasRestore restore = new(canvas);
        switch (shape)
        {
            case FilledPath filled:
                Draw(filled.Loops, filled.Color, SKPaintStyle.Fill, 0, isEvenOdd: filled.IsEvenOdd);
                break;
            case StrokedPath stroked:
                // Skia writes no dash array. Left to itself, it would fill the outline of each dash.
                Vector2[][] runs = DashCutter.Cut(stroked.Runs, stroked.Dash);
                Draw(runs, stroked.Color, SKPaintStyle.Stroke, stroked.Width, stroked.HasRoundEnds ? SKStrokeCap.Round : SKStrokeCap.Butt);
                break;
            case Mosaic mosaic:
                Draw(mosaic);
                break;
            case Bitmap bitmap:
                Draw(bitmap);
                break;
            case Caption caption:
                canvas.Scale(unitsPerPixel);
                caption.PlacedText.Draw(canvas);
                break;
            case Ramp ramp:
                // Outside a layer of its own, Poppler gives a gradient the opacity of the last line drawn.
                BeginLayer(1, SKBlendMode.SrcOver);
                canvas.Scale(unitsPerPixel);
                ramp.Bar.Draw(canvas);
                break;
            case Group group:
                BeginLayer(group.Opacity, SKBlendMode.SrcOver);
                Draw(group.Shapes);
                break;
            case Inset(Figure figure, int left, int top):
                canvas.Translate(left * unitsPerPixel, top * unitsPerPixel);
                canvas.ClipRect(SKRect.Create(figure.Width * unitsPerPixel, figure.Height * unitsPerPixel));
                Draw(figure.Shapes);
                break;
            case AddedLight both:
                BeginLayer(1, SKBlendMode.SrcOver);
                Draw(both.First);
                BeginLayer(1, SKBlendMode.Screen);
                Draw(both.Second);
                break;
        }
    }

    private void Draw(Mosaic mosaic)
    {
        using SKPath outline = ToPath(mosaic.Outline, areClosed: true);
        using (new SKAutoCanvasRestore(canvas))
        {
            canvas.ClipPath(outline, antialias: true);
            foreach (FilledPath filled in mosaic.Patches)
                Draw(filled.Loops, filled.Color, SKPaintStyle.StrokeAndFill, mosaic.Overlap);
        }

        Draw(mosaic.Patches);
        canvas.ClipPath(outline, antialias: true);
        Draw(mosaic.Lines);
    }

    private void Draw(Bitmap bitmap)
    {
        using SKData data = images.Encode(bitmap).Data;
        using SKImage image = SKImage.FromEncodedData(data);
        canvas.DrawImage(image, SKRect.Create(bitmap.Width * unitsPerPixel, bitmap.Height * unitsPerPixel));
    }

    private void Draw(
        Vector2[][] parts, Color color, SKPaintStyle style, float width, SKStrokeCap cap = SKStrokeCap.Butt, bool isEvenOdd = false)
    {
        cancellation.ThrowIfCancellationRequested();
        using SKPath path = ToPath(parts, areClosed: style != SKPaintStyle.Stroke);
        path.FillType = isEvenOdd ? SKPathFillType.EvenOdd : SKPathFillType.Winding;
        using SKPaint paint = new() { Color = color.ToSkia(), Style = style, StrokeWidth = width * unitsPerPixel, StrokeCap = cap };
        paint.StrokeJoin = style == SKPaintStyle.Stroke ? SKStrokeJoin.Round : SKStrokeJoin.Bevel;
        canvas.DrawPath(path, paint);
    }

    private void BeginLayer(float opacity, SKBlendMode blend)
    {
        using SKPaint paint = new() { ColorF = new(0, 0, 0, opacity), BlendMode = blend };
        canvas.SaveLayer(paint);
    }

    private SKPath ToPath(Vector2[][] parts, bool areClosed)
    {
        SKPath path = new();
        foreach (Vector2[] part in parts)
        {
            // A dot is a line of one unit, since not every viewer draws a line of none.
            Vector2[] points = Array.ConvertAll(part, point => Vector2.Round(point * unitsPerPixel));
            points = points is [var dot] ? [dot, dot + Vector2.UnitX] : points;
            path.AddPoly(MemoryMarshal.Cast<Vector2, SKPoint>(points.AsSpan()), areClosed);
        }

        return path;
    }
}
