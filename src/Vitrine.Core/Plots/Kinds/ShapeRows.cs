using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Plots.Drawing;
using Vitrine.Plots.Exhibits;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;

namespace Vitrine.Plots.Kinds;

/// <summary>Reads a figure through points: <c>segment(P, Q)</c>, <c>polygon(P, Q, R)</c>, <c>text(P, "words")</c> and the like.</summary>
internal static class ShapeRows
{
    public static RowContent Read(RowParser parser, List<Token> call, bool isInSpace)
    {
        RowText row = parser.Text;
        string name = call[0].Text.ToLowerInvariant();
        List<List<Token>> arguments = call.Arguments(1)!;
        var (fits, example) = name switch
        {
            ShapeNames.Polygon => (arguments.Count >= 3, "(P, Q, R)"),
            ShapeNames.Text => (arguments.Count == 2 && row.Quoted is not null, "((1, 2), \"words\")"),
            ShapeNames.Circle => (arguments.Count == 2, "((0, 0), 2)"),
            ShapeNames.Segment => (arguments.Count >= 2, "((0, 0), (1, 2))"),
            _ => (arguments.Count == 2, "((0, 0), (1, 2))"),
        };
        if (!fits || arguments.Exists(argument => argument.Count == 0))
            throw row.Error(RowStatements.PlaceOf(call), $"Write this as in {name}{example}.");

        Expression[] Point(List<Token> tokens) =>
            parser.Values(tokens) is { Length: 2 or 3 } point && !Coordinates.SymbolsIn(point).Overlaps(Coordinates.Cartesian)
                ? point
                : throw row.Error(RowStatements.PlaceOf(tokens), $"A point is needed here, as in {name}{example}.");

        Expression[][] points = [.. arguments.Take(name is ShapeNames.Text or ShapeNames.Circle ? 1 : arguments.Count).Select(Point)];
        bool needsSpace = points.Any(point => point.Length == 3);
        Restriction where = RowClassifier.ReadRestriction(parser);
        if (name == ShapeNames.Circle)
            return Circle(points[0], parser.Number(arguments[1], RowStatements.PlaceOf(arguments[1])), where, isInSpace);

        if (name == ShapeNames.Text)
        {
            Expression[] anchor = CurveRows.Restricted(points[0], where);
            string words = row[row.Quoted!.Value][1..^1];
            parser.UseSliders(LookOptions.NamesIn(words));
            return new(name, () => new RowPart(new PointExhibit(anchor) { IsMarked = false }) { Mark = LegendMark.Dot })
            {
                NeedsSpace = needsSpace,
                UsualLabel = words,
            };
        }

        // A condition on the sliders alone shows or hides the whole figure.
        Expression[] onPlace = Array.FindAll(where.Conditions, part => Coordinates.SymbolsIn(part).Overlaps(Coordinates.Cartesian));
        Restriction onSliders = new([.. where.Conditions.Except(onPlace)]);
        Expression[][] corners = Array.ConvertAll(points, point => CurveRows.Restricted(point, onSliders));
        LegendMark mark = name switch { ShapeNames.Polygon => LegendMark.Area, ShapeNames.Arrow => LegendMark.Arrow, _ => LegendMark.Line };
        Expression? clip = new Restriction(onPlace).Joined;
        return new(name, () => new RowPart(new ShapeExhibit(name, corners)) { Mark = mark, Clip = clip, FillsBox = true })
        {
            NeedsSpace = needsSpace,
        };
    }

    private static RowContent Circle(Expression[] centre, Expression radius, Restriction where, bool isInSpace)
    {
        const string Angle = "(angle)";
        Expression turn = Expression.Symbol(Angle);
        Expression[] point = [centre[0] + (radius * Coordinates.Cos(turn)), centre[1] + (radius * Coordinates.Sin(turn)), .. centre[2..]];
        return CurveRows.Parametric(point, Angle, where, isInSpace) with { Kind = ShapeNames.Circle };
    }
}
