using System.Numerics;
using SkiaSharp;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Typesetting;

/// <summary>Letters of one font, or a shape such as a fraction's rule or a root sign.</summary>
/// <param name="Font">The name of the font; null for a shape.</param>
/// <param name="Content">The letters, or the shape's outline as SVG path data.</param>
/// <param name="Origin">The left end of the letters' baseline, or the shape's origin.</param>
/// <param name="Scale">The font size, or the length of the shape's unit.</param>
/// <param name="Color">Its own colour, or null for that of the text.</param>
internal sealed record TextPart(string? Font, string Content, Vector2 Origin, float Scale, Color? Color = null)
{
    /// <summary>For a single letter, what a search should find if that is something else.</summary>
    public string? Meaning { get; init; }

    /// <summary>Its outline in a text of this font size.</summary>
    public SKPath Outline(float size)
    {
        if (Font is not null)
        {
            using SKFont font = Fonts.Create(Font, Scale * size);
            return font.GetTextPath(Content, new SKPoint(Origin.X * size, Origin.Y * size));
        }

        SKPath shape = SKPath.ParseSvgPathData(Content) ?? new();
        shape.Transform(SKMatrix.CreateScaleTranslation(Scale * size, Scale * size, Origin.X * size, Origin.Y * size));
        return shape;
    }
}

/// <summary>Text that is ready to draw. Lengths are in font sizes, from the left end of the first baseline, with y downward.</summary>
/// <param name="Parts">What is drawn.</param>
/// <param name="Box">What it is aligned by. Tails of letters stand out of this, so that labels in a row share a baseline.</param>
/// <param name="Ink">The box round all that is drawn, and round <paramref name="Box"/>.</param>
/// <param name="Letters">The characters alone, for searching.</param>
internal sealed record TypesetText(TextPart[] Parts, SKRect Box, SKRect Ink, string Letters)
{
    public static TypesetText Empty { get; } = new([], new(0, -Fonts.CapHeight, 0, 0), new(0, -Fonts.CapHeight, 0, 0), "");

    /// <summary>Why it is not shown as it was meant, in words that follow the text's name; or null.</summary>
    public string? Problem { get; init; }

    public TypesetText Scaled(float factor) => Mapped(factor, default);

    /// <summary>This text with another on its baseline, at its right.</summary>
    public TypesetText Then(TypesetText next) => With(next, new(Box.Right, 0), "");

    /// <summary>This text with another whose origin is at an offset.</summary>
    public TypesetText With(TypesetText other, Vector2 offset, string separator)
    {
        TypesetText moved = other.Mapped(1, offset);
        string letters = Letters + separator + other.Letters;
        return new([.. Parts, .. moved.Parts], SKRect.Union(Box, moved.Box), SKRect.Union(Ink, moved.Ink), letters)
        {
            Problem = Problem ?? other.Problem,
        };
    }

    public TypesetText Recolored(Func<Color, Color> change) =>
        this with { Parts = Array.ConvertAll(Parts, part => part.Color is { } own ? part with { Color = change(own) } : part) };

    private TypesetText Mapped(float factor, Vector2 offset)
    {
        SKMatrix map = SKMatrix.CreateScaleTranslation(factor, factor, offset.X, offset.Y);
        TextPart Move(TextPart part) => part with { Origin = (factor * part.Origin) + offset, Scale = factor * part.Scale };
        return this with { Parts = Array.ConvertAll(Parts, Move), Box = map.MapRect(Box), Ink = map.MapRect(Ink) };
    }
}
