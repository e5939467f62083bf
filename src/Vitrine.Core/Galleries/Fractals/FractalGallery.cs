using System.Globalization;
using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Fractals.Curves;
using Vitrine.Galleries.Fractals.Escape;

namespace Vitrine.Galleries.Fractals;

internal static class FractalGallery
{
    /// <summary>The form of the Sierpinski curve that joins every second corner of its guide polygon.</summary>
    public const string SimpleCurve = "simple";

    public static Gallery Gallery { get; } = new("fractals", "Fractals", () => All) { Legacy = FractalLegacy.Mapping };

    private static ExhibitDeclaration[] All =>
    [
        new MandelbrotDeclaration("mandelbrot-set", "Mandelbrot set")
        {
            WallText = "Start at a complex number c, square it, add c, and repeat. The black points are those for which the numbers stay " +
                "bounded for ever; the colours tell how soon the others run away. The set is all one piece, and small copies of it lie " +
                "arbitrarily near every point of its edge. Mark a point to see its orbit and its Julia set, which is connected " +
                "exactly when the point is in the Mandelbrot set.",
        },
        new FractalCurveDeclaration("koch-snowflake", "Koch snowflake", _ => Substitution.Koch)
        {
            WallText = "Give each side of a triangle a tooth, so that it becomes four segments a times as long, and repeat. For a = 1/3 " +
                "the length grows by a third at every level, without bound, while the area inside tends to 8/5 of the triangle's. " +
                "The limit has no tangent anywhere, and its dimension is log 4 / log(1/a). The morph runs from the plain triangle " +
                "to a curve that fills area.",
            Parameters = [Fractality("1/3", "0.25", "0.5", "The length of each new segment, as a share of the old")],
            Level = 6,
            ColorRounds = 3,
            Window = new(-0.66, 0.82, -0.74, 0.74),
        },
        new FractalCurveDeclaration("koch-escher-tiling", "Escher-style Koch tiling", _ => Substitution.KochEscher)
        {
            WallText = "Each edge of a pattern of triangles is bent into a zigzag of three, again and again. A half turn about its " +
                "middle leaves a zigzag as it was, so what one tile loses its neighbour gains. The tiles keep their area and still " +
                "fit together, like the creatures in Escher's prints. At a = 1/3 each edge is a terdragon, which fills area itself.",
            Parameters = [Fractality("0.25", "0", "1/3", "The bend of the zigzag: its middle segment turns further as a grows")],
            Level = 9,
            ColorRounds = 20,
            Window = new(-2.3, 1.3, -0.45, 2.18),
        },
        new FractalCurveDeclaration("dragon-curve", "Dragon curve", _ => Substitution.Dragon)
        {
            WallText = "Fold a strip of paper in half again and again, always the same way, and open every crease to a right angle. " +
                "The strip then follows Heighway's dragon, which touches itself at corners but never runs along a segment twice. " +
                "In the limit it fills a region that tiles the plane. As a falls to 0 the creases open, and the dimension falls to 1.",
            Parameters = [Fractality("0.5", "0", "0.5", "The height of each fold, as a share of the segment")],
            Level = 14,
            ColorRounds = 2,
            Window = new(-1.48, 1.82, -1.5, 0.84),
        },
        new FractalCurveDeclaration(
            "hilbert-curve", "Hilbert curve", start => Substitution.Hilbert(int.Parse(start!, CultureInfo.InvariantCulture)))
        {
            WallText = "Four half-size copies of a path, two of them mirrored, join into the next path. Level n visits every cell of a " +
                "grid with 2ⁿ cells a side, and the limit is a continuous curve through every point of the square. Points that are " +
                "close along the curve are close in the square, which is why each colour keeps to a compact patch. With a below 1/2 " +
                "the copies shrink, and the dimension is log 4 / log(1/a).",
            Parameters = [Fractality("0.5", "0.25", "0.5", "The size of each of the four copies")],
            Level = 8,
            ColorRounds = 4,
            CreateVariant = () => Choice("start", "2", "1", "2", "3", "4"),
            Window = new(-0.06, 1.06, -0.06, 1.06),
        },
        new FractalCurveDeclaration("sierpinski-curve", "Sierpinski curve", _ => Substitution.Sierpinski)
        {
            WallText = "At every level each corner of a guide polygon is replaced by three smaller corners. Joining every second point " +
                "gives a closed curve that never meets itself. Yet for a = 1/2 its limit is the whole Sierpinski triangle, of " +
                "dimension log 3 / log 2, about 1.585. The morph starts from the triangle's plain outline.",
            Parameters = [Fractality("0.5", "1/3", "0.5", "The size of each new corner, as a share of the old")],
            Level = 9,
            ColorRounds = 2,
            CreateVariant = () => new("path", SimpleCurve, "guide"),
            Window = new(-1.1, 1.1, -0.7, 1.26),
        },
    ];

    private static ParameterDeclaration Fractality(string usual, string least, string most, string hint) => new("a", usual, hint)
    {
        Morph = (least, most),
        Minimum = Formula.RealConstant(least),
        Maximum = Formula.RealConstant(most),
    };

    private static ChoiceParameter Choice(string name, string usual, params string[] choices)
    {
        ChoiceParameter choice = new(name, choices);
        choice.Reset(text: usual);
        return choice;
    }

    private sealed record MandelbrotDeclaration(string Id, string Title) : ExhibitDeclaration(Id, Title)
    {
        protected override Exhibit Build(Parameter[] declared) => new MandelbrotSet();
    }
}
