using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using RaTeX;
using SkiaSharp;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Typesetting;

/// <summary>Sets LaTeX with RaTeX. No other class names that library, so it is loaded only when a label has mathematics.</summary>
internal static partial class MathSetter
{
    // Outlines are kept as text with few digits, so their unit is small.
    private const float UnitsPerEm = 1000;

    // Brackets and scripts reach this far past capitals and the baseline without moving a label.
    private const float FreeAscent = 0.2f, FreeDescent = 0.27f;

    private const float StrokeWidth = 0.04f, LargestExtent = 1000;

    // Stands for the label's own colour. LaTeX gives only opaque colours.
    private static readonly RatexColor Inherited = new(0, 0, 0, 0.5f);

    /// <exception cref="InputException">The LaTeX is wrong. The message is the cause alone.</exception>
    public static TypesetText Set(string latex, bool isDisplayed)
    {
        // RaTeX would make room for every column that is announced.
        if (latex.Contains(@"\begin", StringComparison.Ordinal) && ManyColumns().IsMatch(latex))
            throw new InputException("it has too many columns");

        RatexOptions options = new() { Mode = isDisplayed ? RatexMode.Display : RatexMode.Inline, DefaultColor = Inherited };
        DisplayList list;
        try
        {
            list = Ratex.ParseAndLayout(latex, options);
        }
        catch (Exception error) when (error is RatexException or RatexProtocolException or ArgumentException)
        {
            throw new InputException(CauseOf(error), error);
        }

        TextPart[] parts = [.. list.Items.Select(PartOf)];
        SKRect box = new(
            0,
            -Math.Max(Fonts.CapHeight / Typesetter.MathScale, (float)list.Height - FreeAscent),
            (float)Math.Max(0, list.Width),
            Math.Max(0, (float)list.Depth - FreeDescent));
        parts = Array.ConvertAll(parts, part => part with { Origin = part.Origin - new Vector2(0, (float)list.Height) });
        JoinNegations(parts);
        SKRect ink = parts.Aggregate(box, (sum, part) => SKRect.Union(sum, InkOf(part)));
        if (!(ink.Width + ink.Height < LargestExtent))
            throw new InputException("it is too large to draw");

        string letters = string.Concat(parts.Where(part => part.Font is not null).Select(part => part.Meaning ?? part.Content));
        return new(parts, box, ink, letters) { Problem = Typesetter.MissingFrom(parts) };
    }

    private static string CauseOf(Exception error)
    {
        string cause = Preamble().Replace((error as RatexException)?.Error.NativeMessage ?? error.Message, "").TrimEnd('.');
        return cause.Replace("Undefined control sequence:", "there is no command", StringComparison.Ordinal) is [var first, .. var rest]
            ? char.ToLowerInvariant(first) + rest
            : "it cannot be read";
    }

    // The stroke of ≠ is a private character before the sign. It becomes a shape, so that a search finds ≠ and not =.
    private static void JoinNegations(TextPart[] parts)
    {
        for (int i = 0; i + 1 < parts.Length; i++)
        {
            if (parts[i] is not { Font: not null, Content: "\ue020" } || parts[i + 1].Font is null)
                continue;

            using SKPath stroke = parts[i].Outline(UnitsPerEm);
            parts[i] = new(null, stroke.ToSvgPathData(), default, 1 / UnitsPerEm, parts[i].Color);
            parts[i + 1] = parts[i + 1] with { Meaning = (parts[i + 1].Content + '\u0338').Normalize() };
        }
    }

    private static SKRect InkOf(TextPart part)
    {
        using SKPath outline = part.Outline(UnitsPerEm / 4);
        return SKMatrix.CreateScale(4 / UnitsPerEm, 4 / UnitsPerEm).MapRect(outline.Bounds);
    }

    private static TextPart PartOf(DisplayItem item)
    {
        static byte Level(float share) => (byte)Math.Round(255 * Math.Clamp(share, 0, 1));
        Vector2 origin = new((float)item.X, (float)item.Y);
        RatexColor own = item.Color;
        Color? color = own == Inherited ? null : new(Level(own.R), Level(own.G), Level(own.B), Level(own.A));
        if (item is GlyphPathItem glyph)
        {
            Rune letter = Rune.IsValid(glyph.CodePoint) ? new(glyph.CodePoint) : Rune.ReplacementChar;
            return new(Fonts.Having(letter, "KaTeX_" + glyph.Font) ?? Fonts.Plain, letter.ToString(), origin, (float)glyph.Scale, color);
        }

        using SKPath outline = OutlineOf(item);
        return new(null, outline.ToSvgPathData(), origin, 1 / UnitsPerEm, color);
    }

    private static SKPath OutlineOf(DisplayItem item)
    {
        SKPath path = new();
        using SKPaint pen = new() { Style = SKPaintStyle.Stroke, StrokeWidth = StrokeWidth * UnitsPerEm };
        switch (item)
        {
            case RectItem rectangle:
                path.AddRect(SKRect.Create(default, new SKSize(At(rectangle.Width, rectangle.Height))).Standardized);
                return path;
            case LineItem line:
                path.AddPoly([default, At(Math.Min(line.Width, LargestExtent), 0)], close: false);
                pen.StrokeWidth = (float)line.Thickness * UnitsPerEm;
                pen.PathEffect = line.Dashed ? SKPathEffect.CreateDash([0.16f * UnitsPerEm, 0.16f * UnitsPerEm], 0) : null;
                break;
            case PathItem shape:
                foreach (PathCommand command in shape.Commands)
                    Follow(command, path);

                pen.Style = shape.Fill ? SKPaintStyle.Fill : SKPaintStyle.Stroke;
                break;
        }

        using (path)
            return pen.GetFillPath(path) ?? new();
    }

    private static void Follow(PathCommand command, SKPath path)
    {
        switch (command)
        {
            case MoveTo move:
                path.MoveTo(At(move.X, move.Y));
                break;
            case LineTo line:
                path.LineTo(At(line.X, line.Y));
                break;
            case QuadTo arc:
                path.QuadTo(At(arc.X1, arc.Y1), At(arc.X, arc.Y));
                break;
            case CubicTo arc:
                path.CubicTo(At(arc.X1, arc.Y1), At(arc.X2, arc.Y2), At(arc.X, arc.Y));
                break;
            default:
                path.Close();
                break;
        }
    }

    private static SKPoint At(double x, double y) => new((float)x * UnitsPerEm, (float)y * UnitsPerEm);

    [GeneratedRegex(@"^(parse error: |ParseError( at position \d+)?: )+")]
    private static partial Regex Preamble();

    [GeneratedRegex(@"\\begin\s*\{align(ed)?at\*?\}(?!\s*(\{\s*\d\d?\s*\}|\d))")]
    private static partial Regex ManyColumns();
}
