using System.Numerics;
using Vitrine.Rendering.Typesetting;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Figures;

/// <summary>A picture as shapes, in pixels from its top left corner. Later shapes lie over earlier ones, blended in sRGB.</summary>
internal sealed record Figure(int Width, int Height, Shape[] Shapes)
{
    /// <summary>The size on paper in true points, if it has one. The figure covers that from its top left corner.</summary>
    public (double Width, double Height)? PaperSize { get; init; }
}

/// <summary>Something that SVG and PDF can both draw.</summary>
internal abstract record Shape
{
    public abstract Shape Recolored(Func<Color, Color> change);

    protected static T[] Recolored<T>(T[] shapes, Func<Color, Color> change)
        where T : Shape => Array.ConvertAll(shapes, shape => (T)shape.Recolored(change));
}

/// <summary>An area of one colour: the points that its loops wind round.</summary>
internal sealed record FilledPath(Vector2[][] Loops, Color Color) : Shape
{
    /// <summary>Whether it holds just the points that lie inside an odd number of loops.</summary>
    public bool IsEvenOdd { get; init; }

    public static Vector2[][] Rectangle(int width, int height) => [[new(0, 0), new(width, 0), new(width, height), new(0, height)]];

    public override Shape Recolored(Func<Color, Color> change) => this with { Color = change(Color) };
}

/// <summary>Lines with round joins, painted once where they overlap. With round ends, a run of one point is a dot.</summary>
internal sealed record StrokedPath(Vector2[][] Runs, Color Color, float Width, bool HasRoundEnds) : Shape
{
    /// <summary>The lengths of dashes and gaps in turn, from the start of each run; none for solid lines.</summary>
    public float[] Dash { get; init; } = [];

    public override Shape Recolored(Func<Color, Color> change) => this with { Color = change(Color) };
}

/// <summary>
/// Opaque patches that fill an outline, with lines on them. A viewer smooths each patch's edge on its own, which lets up to a quarter
/// of the background through where two meet. So the patches are drawn twice: first widened and cut to the outline, then exactly.
/// </summary>
/// <param name="Patches">The patches.</param>
/// <param name="Outline">The loops round all of them.</param>
/// <param name="Overlap">The width of the line round each patch that widens it.</param>
/// <param name="Lines">What lies on the patches, cut to the outline.</param>
internal sealed record Mosaic(FilledPath[] Patches, Vector2[][] Outline, float Overlap, StrokedPath[] Lines) : Shape
{
    public override Shape Recolored(Func<Color, Color> change) =>
        this with { Patches = Recolored(Patches, change), Lines = Recolored(Lines, change) };
}

/// <summary>Pixels, stretched over a rectangle at the origin.</summary>
internal sealed record Bitmap(Picture Picture, int Width, int Height) : Shape
{
    public override Shape Recolored(Func<Color, Color> change)
    {
        Picture changed = new(Picture.Width, Picture.Height);
        for (int i = 0; i < changed.Pixels.Length; i++)
            changed.Pixels[i] = change(Picture.Pixels[i]);

        return this with { Picture = changed };
    }
}

/// <summary>A text.</summary>
internal sealed record Caption(PlacedText PlacedText) : Shape
{
    public override Shape Recolored(Func<Color, Color> change) => new Caption(
        PlacedText with { Text = PlacedText.Text.Recolored(change), Color = change(PlacedText.Color), Rim = change(PlacedText.Rim) });
}

/// <summary>A bar of graded colours.</summary>
internal sealed record Ramp(Gradient Bar) : Shape
{
    public override Shape Recolored(Func<Color, Color> change) => new Ramp(Bar with { Shades = [.. Bar.Shades.Select(change)] });
}

/// <summary>Shapes that are drawn together and then laid on as one.</summary>
internal sealed record Group(Shape[] Shapes, float Opacity) : Shape
{
    public override Shape Recolored(Func<Color, Color> change) => this with { Shapes = Recolored(Shapes, change) };
}

/// <summary>A figure within another, cut to its own rectangle.</summary>
internal sealed record Inset(Figure Figure, int Left, int Top) : Shape
{
    public override Shape Recolored(Func<Color, Color> change) =>
        this with { Figure = Figure with { Shapes = Recolored(Figure.Shapes, change) } };
}

/// <summary>Two drawings whose light adds up, as from two projectors on one screen.</summary>
internal sealed record AddedLight(Shape[] First, Shape[] Second) : Shape
{
    public override Shape Recolored(Func<Color, Color> change) => new AddedLight(Recolored(First, change), Recolored(Second, change));
}
