using System.Numerics;
using Vitrine.Formulas;
using Vitrine.Galleries.Authoring;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Maps;

/// <summary>Reads figures from text such as <c>circle:-0.1+0.2i,1.1:orange</c>.</summary>
internal static class FigureOption
{
    private const string Forms = "segment:A,B, line:A,B or circle:CENTER,RADIUS";

    public static GalleryOption Option { get; } = new(
        "figure", "KIND:A,B[:COLOR]", $"A figure in a map's domain, shown with its image: {Forms}",
        (view, texts) => Array.ForEach(Array.ConvertAll(texts, Parse), view.Decorations.Add));

    /// <exception cref="InputException">The text is no figure.</exception>
    public static MapFigure Parse(string text)
    {
        string[] parts = text.Split(':', StringSplitOptions.TrimEntries);
        if (parts.Length is not (2 or 3) || ListText.Split(parts[1]) is not [string first, string second])
            throw new InputException($"'{text}' is not of the form {Forms}. Write a point as one number, such as 1+0.5i.");

        string kind = Spelling.Match(parts[0], ["segment", "line", "circle"], "figure");
        Complex a = Formula.ComplexConstant(first), b = Formula.ComplexConstant(second);
        MapFigure figure = kind switch
        {
            "circle" when b.Imaginary != 0 =>
                throw new InputException($"A circle's radius is a real number, but is {NumberText.Format(b)}."),
            "circle" => new CircleFigure(a, b.Real),
            _ when a == b => throw new InputException($"A {kind} needs two different points, but both are {NumberText.Format(a)}."),
            "line" => new LineFigure(a, b),
            _ => new SegmentFigure(a, b),
        };
        figure.Color = parts is [_, _, string color] ? Color.Parse(color) : null;
        return figure;
    }
}
