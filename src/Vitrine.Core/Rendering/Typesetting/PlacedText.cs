using System.Numerics;
using System.Text;
using SkiaSharp;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Typesetting;

/// <summary>A text in its place. Lengths are in pixels.</summary>
/// <param name="Text">The text.</param>
/// <param name="Size">The font size.</param>
/// <param name="Color">The colour of the letters.</param>
/// <param name="Rim">The colour of a line round them, which keeps them legible over lines and surfaces.</param>
internal sealed record PlacedText(TypesetText Text, float Size, Color Color, Color Rim)
{
    /// <summary>The left end of its first baseline.</summary>
    public Vector2 Start { get; init; }

    /// <summary>Its turn about the start, anticlockwise, in radians.</summary>
    public float Angle { get; init; }

    public float RimWidth => 0.2f * Size;

    /// <summary>The upright box round all that it draws.</summary>
    public SKRect Bounds => InPicture(Text.Ink);

    /// <summary>The map from the axes of the text to the picture.</summary>
    public SKMatrix Placement => SKMatrix.CreateRotation(-Angle).PostConcat(SKMatrix.CreateTranslation(Start.X, Start.Y));

    public PlacedText Moved(float right, float down) => this with { Start = Start + new Vector2(right, down) };

    /// <summary>The same text on a side of a point, as for <see cref="Label.Side"/>, with a gap between.</summary>
    public PlacedText Beside(Vector2 point, (double X, double Y) side, float gap)
    {
        SKRect box = InPicture(Text.Box);
        Vector2 centre = point + new Vector2((float)side.X * ((box.Width / 2) + gap), (float)-side.Y * ((box.Height / 2) + gap));
        return Moved(centre.X - box.MidX, centre.Y - box.MidY);
    }

    /// <summary>Upright boxes that together cover it. A slanted text has many, since one would take in much empty room.</summary>
    public SKRect[] Cover()
    {
        SKRect ink = Text.Ink;
        int count = Angle == 0 ? 1 : Math.Clamp((int)(2 * ink.Width), 1, 200);
        float Edge(int index) => float.Lerp(ink.Left, ink.Right, (float)index / count);
        SKRect[] boxes = new SKRect[count];
        for (int index = 0; index < count; index++)
            boxes[index] = InPicture(ink with { Left = Edge(index), Right = Edge(index + 1) });

        return boxes;
    }

    /// <summary>The same text moved as little as will bring it into an area.</summary>
    public PlacedText Within(SKRect area)
    {
        SKRect box = Bounds;
        return Moved(
            Math.Max(area.Left - box.Left, Math.Min(0, area.Right - box.Right)),
            Math.Max(area.Top - box.Top, Math.Min(0, area.Bottom - box.Bottom)));
    }

    /// <summary>The outline of some of its parts, in the picture.</summary>
    public SKPath Outline(IEnumerable<TextPart> parts)
    {
        SKPath whole = new();
        foreach (TextPart part in parts)
        {
            using SKPath outline = part.Outline(Size);
            whole.AddPath(outline);
        }

        whole.Transform(Placement);
        return whole;
    }

    /// <summary>Draws it. The letters are text, and their rim is a path, so that a search in a PDF finds each word once.</summary>
    public void Draw(SKCanvas canvas)
    {
        using SKPaint paint = new() { IsAntialias = true, Style = SKPaintStyle.Stroke, StrokeJoin = SKStrokeJoin.Round };
        if (Rim.A > 0)
        {
            using SKPath outline = Outline(Text.Parts);
            paint.StrokeWidth = RimWidth;
            paint.Color = Rim.ToSkia();
            canvas.DrawPath(outline, paint);
        }

        using SKAutoCanvasRestore restore = new(canvas);
        canvas.Concat(Placement);
        paint.Style = SKPaintStyle.Fill;
        foreach (TextPart part in Text.Parts)
        {
            paint.Color = (part.Color ?? Color).ToSkia();
            if (part.Font is null)
            {
                using SKPath shape = part.Outline(Size);
                canvas.DrawPath(shape, paint);
            }
            else
            {
                using SKFont font = Fonts.Create(part.Font, part.Scale * Size);
                using SKTextBlob? letters = part.Meaning is null ? SKTextBlob.Create(part.Content, font) : WithMeaning(part, font);
                if (letters is not null)
                    canvas.DrawText(letters, part.Origin.X * Size, part.Origin.Y * Size, paint);
            }
        }
    }

    private static SKTextBlob? WithMeaning(TextPart letter, SKFont font)
    {
        byte[] meaning = Encoding.UTF8.GetBytes(letter.Meaning!);
        using SKTextBlobBuilder builder = new();
        SKTextRunBuffer run = builder.AllocateTextRun(font, 1, 0, 0, meaning.Length);
        run.SetGlyphs(font.GetGlyphs(letter.Content));
        run.SetClusters([0]);
        run.SetText(meaning);
        return builder.Build();
    }

    private SKRect InPicture(SKRect box) => SKMatrix.CreateScale(Size, Size).PostConcat(Placement).MapRect(box);
}
