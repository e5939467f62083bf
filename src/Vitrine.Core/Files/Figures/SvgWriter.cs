using System.Globalization;
using System.Numerics;
using System.Text;
using System.Xml;
using SkiaSharp;
using Vitrine.Rendering.Figures;
using Vitrine.Rendering.Typesetting;
using Vitrine.Scenes;

namespace Vitrine.Files.Figures;

/// <summary>Writes a figure as SVG 1.1. Skia's own SVG has no opacity for groups, and its text needs installed fonts.</summary>
internal sealed class SvgWriter
{
    private const string Svg = "http://www.w3.org/2000/svg", XLink = "http://www.w3.org/1999/xlink";

    // Base64 adds a third.
    private const double BitmapBudget = 3_200_000;

    private readonly XmlWriter xml;
    private readonly SvgPath path;
    private readonly EmbeddedImage images;
    private readonly CancellationToken cancellation;
    private readonly string prefix;
    private int names;

    private SvgWriter(Figure figure, XmlWriter xml, CancellationToken cancellation)
    {
        this.xml = xml;
        images = new(figure, BitmapBudget);
        this.cancellation = cancellation;
        path = new(Math.Max(figure.Width, figure.Height) switch { < 400 => 3, < 4000 => 2, _ => 1 });
        prefix = string.Create(CultureInfo.InvariantCulture, $"v{Fingerprint(figure.Shapes):x8}-");
    }

    public static void Write(Figure figure, string title, Stream stream, CancellationToken cancellation)
    {
        using XmlWriter xml = XmlWriter.Create(stream, new() { Encoding = new UTF8Encoding(false), NewLineChars = "\n" });
        new SvgWriter(figure, xml, cancellation).Write(figure, title);
    }

    // Names differ from figure to figure, so that several can stand in one web page.
    private static uint Fingerprint(IEnumerable<Shape> shapes) => shapes.Aggregate(0u, (sum, shape) => (sum * 16777619) ^ shape switch
    {
        FilledPath filled => (uint)(filled.Loops.Sum(loop => loop.Length + loop[0].X + loop[^1].Y) * 64) + ((uint)filled.Color.G << 8),
        Mosaic mosaic => Fingerprint(mosaic.Patches),
        Group group => Fingerprint(group.Shapes),
        Inset inset => Fingerprint(inset.Figure.Shapes) + (uint)((inset.Figure.Width << 16) + inset.Figure.Height),
        AddedLight both => Fingerprint([.. both.First, .. both.Second]),
        Ramp(var (bounds, shades, _)) => shades.Aggregate((uint)bounds.Top, (mix, shade) => (mix * 31) + shade.R + ((uint)shade.B << 8)),
        _ => 1,
    });

    // XML cannot hold most control characters, even escaped.
    private static string Legal(string text) => string.Concat(
        text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune : Rune.ReplacementChar));

    private static string Number(float value) => value.ToString("0.###", CultureInfo.InvariantCulture);

    private static string Hex(Color color) => (color with { A = 255 }).ToString();

    private static (string, string?)[] Paint(string part, Color color) =>
        [(part, Hex(color)), (part + "-opacity", color.A == 255 ? null : Number(color.A / 255f))];

    private void Write(Figure figure, string title)
    {
        xml.WriteStartDocument();
        static string OnPaper(double points) => Number((float)(points / PrintSize.PointsPerInch * PrintSize.MillimetersPerInch)) + "mm";
        Open("svg", figure.PaperSize is var (width, height)
            ? [("width", OnPaper(width)), ("height", OnPaper(height)), ("preserveAspectRatio", "xMinYMin slice")]
            : [("width", Number(figure.Width)), ("height", Number(figure.Height))]);
        xml.WriteAttributeString("viewBox", $"0 0 {Number(figure.Width)} {Number(figure.Height)}");
        xml.WriteAttributeString("stroke-linejoin", "round");
        xml.WriteAttributeString("xmlns", "xlink", null, XLink);
        Open("title");
        xml.WriteString(Legal(title));
        xml.WriteEndElement();
        Array.ForEach(figure.Shapes, Write);
        Close();
        xml.WriteWhitespace("\n");
    }

    private void Write(Shape shape)
    {
        cancellation.ThrowIfCancellationRequested();
        switch (shape)
        {
            case FilledPath filled:
                string? rule = filled.IsEvenOdd ? "evenodd" : null;
                Leaf("path", [.. Paint("fill", filled.Color), ("fill-rule", rule), ("d", path.OfLoops(filled.Loops))]);
                break;
            case StrokedPath stroked:
                (string, string?)[] pen =
                [
                    ("stroke-width", Number(stroked.Width)),
                    ("stroke-linecap", stroked.HasRoundEnds ? "round" : null),
                    ("stroke-dasharray", stroked.Dash is [] ? null : string.Join(' ', stroked.Dash.Select(Number))),
                ];
                Leaf("path", [("fill", "none"), .. Paint("stroke", stroked.Color), .. pen, ("d", path.OfRuns(stroked.Runs))]);
                break;
            case Mosaic mosaic:
                Write(mosaic);
                break;
            case Bitmap bitmap:
                Write(bitmap);
                break;
            case Caption caption:
                Write(caption.PlacedText);
                break;
            case Ramp ramp:
                Write(ramp.Bar);
                break;
            case Group group:
                WriteGroup(group.Shapes, ("opacity", Number(group.Opacity)));
                break;
            case Inset(Figure figure, int left, int top):
                string frame = DefineClip(FilledPath.Rectangle(figure.Width, figure.Height));
                WriteGroup(figure.Shapes, ("transform", $"translate({Number(left)} {Number(top)})"), ("clip-path", frame));
                break;
            case AddedLight both:
                Open("g", ("style", "isolation:isolate"));
                WriteGroup(both.First);
                WriteGroup(both.Second, ("style", "mix-blend-mode:screen"));
                Close();
                break;
        }
    }

    // The patches are written once. Their clone inherits the width of the line that widens them.
    private void Write(Mosaic mosaic)
    {
        string outline = DefineClip(mosaic.Outline), patches = NewName();
        Open("g", ("clip-path", outline));
        Open("use", ("stroke-width", Number(mosaic.Overlap)), ("stroke-linejoin", "bevel"));
        xml.WriteAttributeString("href", XLink, "#" + patches);
        xml.WriteEndElement();
        Close();

        Open("g", ("stroke-width", "0"));
        Open("g", ("id", patches));
        foreach (FilledPath filled in mosaic.Patches)
        {
            cancellation.ThrowIfCancellationRequested();
            Leaf("path", ("fill", Hex(filled.Color)), ("stroke", Hex(filled.Color)), ("d", path.OfLoops(filled.Loops)));
        }

        Close();
        Close();
        if (mosaic.Lines.Length > 0)
            WriteGroup(mosaic.Lines, ("clip-path", outline));
    }

    private void Write(Bitmap bitmap)
    {
        var (data, type) = images.Encode(bitmap);
        using (data)
        {
            Open("image", ("width", Number(bitmap.Width)), ("height", Number(bitmap.Height)), ("preserveAspectRatio", "none"));
            xml.WriteAttributeString("href", XLink, $"data:{type};base64,{Convert.ToBase64String(data.AsSpan())}");
            xml.WriteEndElement();
        }
    }

    // Outlines show the letters with no font. Invisible text over them can be searched, selected and read aloud.
    private void Write(PlacedText text)
    {
        string Outline(IEnumerable<TextPart> parts)
        {
            using SKPath outline = text.Outline(parts);
            return path.Of(outline);
        }

        Open("g");
        if (text.Rim.A > 0)
        {
            (string, string?)[] pen = [.. Paint("stroke", text.Rim), ("stroke-width", Number(text.RimWidth))];
            Leaf("path", [("fill", "none"), .. pen, ("d", Outline(text.Text.Parts))]);
        }

        // Rules and root signs go apart from letters, whose outlines may wind the other way.
        foreach (var parts in text.Text.Parts.GroupBy(part => (Color: part.Color ?? text.Color, part.Font is null)))
            Leaf("path", [.. Paint("fill", parts.Key.Color), ("d", Outline(parts))]);

        var (x, y) = (Number(text.Start.X), Number(text.Start.Y));
        string? turn = text.Angle == 0 ? null : $"rotate({Number(float.RadiansToDegrees(-text.Angle))} {x} {y})";
        Open("text", ("x", x), ("y", y), ("font-size", Number(text.Size)), ("fill-opacity", "0"), ("transform", turn));
        xml.WriteAttributeString("font-family", "Inter, sans-serif");
        xml.WriteString(Legal(text.Text.Letters));
        xml.WriteEndElement();
        Close();
    }

    private void Write(Gradient bar)
    {
        string name = NewName();
        Open("linearGradient", bar.IsUpright ? [("id", name), ("y1", "1"), ("x2", "0")] : [("id", name)]);
        foreach (var (index, shade) in bar.Shades.Index())
            Leaf("stop", ("offset", Number(index / (bar.Shades.Length - 1f))), ("stop-color", Hex(shade)));

        Close();
        SKRect box = bar.Bounds;
        (string, string?)[] size = [("width", Number(box.Width)), ("height", Number(box.Height))];
        Leaf("rect", [("x", Number(box.Left)), ("y", Number(box.Top)), .. size, ("fill", $"url(#{name})")]);
    }

    private void WriteGroup(Shape[] shapes, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        Open("g", attributes);
        Array.ForEach(shapes, Write);
        Close();
    }

    private string DefineClip(Vector2[][] loops)
    {
        string name = NewName();
        Open("clipPath", ("id", name));
        Leaf("path", ("d", path.OfLoops(loops)));
        Close();
        return $"url(#{name})";
    }

    private string NewName() => prefix + Number(++names);

    private void Open(string name, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        xml.WriteWhitespace("\n");
        xml.WriteStartElement(name, Svg);
        foreach (var (attribute, value) in attributes)
        {
            if (value is not null)
                xml.WriteAttributeString(attribute, value);
        }
    }

    private void Leaf(string name, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        Open(name, attributes);
        xml.WriteEndElement();
    }

    private void Close()
    {
        xml.WriteWhitespace("\n");
        xml.WriteEndElement();
    }
}
