using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;
using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Galleries.Implicit;
using Vitrine.Plots.Drawing;
using Vitrine.Plots.Exhibits;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Meshing.LevelSets;
using Vitrine.Scenes.Relations;
using static Vitrine.Plots.Reading.Coordinates;

namespace Vitrine.Plots.Kinds;

/// <summary>Reads equations and inequalities. One that is solved for a coordinate is a graph; any other is traced where it holds.</summary>
internal sealed class RelationRows(RowParser parser, Restriction where, bool isInSpace)
{
    private RowText Row => parser.Text;

    /// <param name="relation">What the row says.</param>
    /// <param name="listsComponents">Whether it has several statements, as <c>x = cos t; y = sin t</c> has.</param>
    public RowContent Read(Restriction relation, bool listsComponents)
    {
        if (listsComponents && FindComponents(relation.Conditions) is { } components)
            return new ValueRows(parser, where, isInSpace).Read(components);

        HashSet<string> symbols = SymbolsIn(relation.Conditions);
        string[] free = [.. Curved.Intersect(parser.FreeLetters)];

        // The curved coordinates are in the relation, as in r = 1 + cos θ, or only in its conditions, as in z = x y where r < θ.
        bool isCurved = symbols.Overlaps(free)
            ? !symbols.Overlaps(["x", "y"])
            : free.Contains(Theta) && (free.Contains("r") || free.Contains(Rho));
        if (isCurved)
            return ReadCurved(relation, free);

        if (relation.Conditions is [var only] && SolvedFor(only, ["z", "y", "x"]) is var (coordinate, value))
            return ReadGraph(coordinate, value);

        return symbols.Overlaps(Cartesian)
            ? ReadImplicit(relation)
            : throw Row.Error(
                Row.Formula, "There is nothing to draw, since the row has no x, y or z. To define a name, put it alone before '='.");
    }

    /// <summary>The graph of a value without x: against t or θ if it has one, and otherwise a constant.</summary>
    public RowContent ReadGraphInOtherLetter(Expression value)
    {
        if (Array.Find(["t", Theta], letter => parser.FreeLetters.Contains(letter) && SymbolsIn(value).Contains(letter)) is not { } across)
            return CurveRows.Graph(value, where, isSideways: false, Row, isInSpace);

        parser.TakeAsVariables(across);
        Restriction inX = where.With(across, X);
        return CurveRows.Graph(value.With(across, X), inX, isSideways: false, Row, isInSpace) with { AxisNames = [across, "y", "z"] };
    }

    public RowContent ReadImplicit(Restriction relation)
    {
        Restriction all = relation.And(where);
        if (all.Joined is not { Constant: null } condition)
            throw Row.Error(Row.Formula, "This holds everywhere or nowhere, so there is nothing to draw.");

        return isInSpace || SymbolsIn(condition).Contains("z") ? ReadInSpace(relation, new(condition)) : InPlane(new(condition));
    }

    private static RowContent InPlane(PlaneRelation plane)
    {
        var (kind, mark) = plane.HasArea ? (RowKinds.Region, LegendMark.Area)
            : plane.Kind == RelationKind.Points ? (RowKinds.Intersection, LegendMark.Dot)
            : (RowKinds.ImplicitCurve, LegendMark.Line);
        return new(kind, () => new RowPart(new RelationInPlane(plane)) { Mark = mark, HasShape = plane.Kind == RelationKind.Curve });
    }

    // θ = angle, as the half of a line. In terms of atan2 it would have a jump.
    private static Restriction RayAt(Expression angle) => new(
    [
        Expression.Apply(Operators.Equal, X * Sin(angle), Y * Cos(angle)),
        Expression.Apply(Operators.LessOrEqual, 0, (X * Cos(angle)) + (Y * Sin(angle))),
    ]);

    // The first of some coordinates that stands alone on one side of an equation, and not on the other.
    private static (string Coordinate, Expression Value)? SolvedFor(Expression condition, string[] coordinates)
    {
        for (int side = 0; side < 2 && condition.Operation == Operators.Equal; side++)
        {
            if (condition[side].SymbolName is { } name && coordinates.Contains(name) && !SymbolsIn(condition[1 - side]).Contains(name))
                return (name, condition[1 - side]);
        }

        return null;
    }

    // A component may use an earlier one, as in x = cos t; y = x^2.
    private static Expression[]? FindComponents(Expression[] equations)
    {
        Dictionary<string, Expression> found = [];
        foreach (Expression equation in equations)
        {
            if (SolvedFor(equation, Cartesian) is not var (name, value) || !found.TryAdd(name, value.Substitute(found))
                || SymbolsIn(found[name]).Overlaps(Cartesian))
            {
                return null;
            }
        }

        return found.ContainsKey("x") && found.ContainsKey("y")
            ? [.. Cartesian.Where(found.ContainsKey).Select(name => found[name])]
            : null;
    }

    private RowContent ReadInSpace(Restriction relation, SpaceRelation space)
    {
        Bounds[] limits = Array.ConvertAll(Cartesian, axis => where.BoundsOf(axis));
        var (kind, mark) = space.Kind switch
        {
            RelationKind.Solid => (RowKinds.Solid, LegendMark.Area),
            RelationKind.Surface => (RowKinds.ImplicitSurface, LegendMark.Area),
            RelationKind.Curve => (RowKinds.Intersection, LegendMark.Line),
            _ => (RowKinds.Intersection, LegendMark.Dot),
        };
        RowPart PartFor(Exhibit exhibit) => new(exhibit)
        {
            Mark = mark,
            Measure = (values, cancellation) => RelationInSpace.Measure(space, limits, values, cancellation),
            FillsBox = true,
        };
        if (relation.Conditions is not [var equation] || equation.Operation != Operators.Equal)
            return new(kind, () => PartFor(new RelationInSpace(space))) { NeedsSpace = true };

        ScalarField field = new(equation[0] - equation[1]);
        Expression? clip = where.BeyondBoundsOf(Cartesian).Joined;
        bool isPlane = SurfaceRows.IsAffine(field.Expression);
        int? cells = ReadCells();
        Exhibit Surface() => cells is { } count ? new WalledSurfaceExhibit(new(field.Expression), count) : new ImplicitSurface(field);
        RowPart Create() => PartFor(Surface()) with { Clip = clip, Limits = limits, IsPlane = isPlane, HasShape = !isPlane };
        return new(RowKinds.ImplicitSurface, Create) { NeedsSpace = true, TakenOptions = [RowOptions.Mesh] };
    }

    private int? ReadCells() => Row.Option(RowOptions.Mesh) switch
    {
        null => null,
        { Value: { } text } word => Row.At(word.ValuePlace, () => OptionText.Count(text, WalledSurface.MostCells, "The number of cells")),
        _ => WalledSurface.UsualCells,
    };

    private RowContent ReadGraph(string coordinate, Expression value)
    {
        if (coordinate == "z" || isInSpace || SymbolsIn([value, .. where.Conditions]).Contains("z"))
            return SurfaceRows.Graph(value, Array.IndexOf(Cartesian, coordinate), where, parser, isInSpace);

        bool isSideways = coordinate == "x";
        return isSideways || SymbolsIn(value).Contains("x")
            ? CurveRows.Graph(value, where, isSideways, Row, isInSpace)
            : ReadGraphInOtherLetter(value);
    }

    private RowContent ReadCurved(Restriction relation, string[] free)
    {
        parser.TakeAsVariables(free);
        if (relation.Conditions is [var only] && ReadSolvedInCurved(only, free) is { } solved)
            return solved;

        // Some books call the polar coordinates ρ and θ, or r and φ.
        bool isSpherical = free.Contains(Phi)
            ? !free.Contains("r") || free.Contains(Theta)
            : free.Contains(Rho) && (isInSpace || !free.Contains(Theta));
        bool allowsNegativeAngle = new[] { Theta, Phi }.Any(angle => relation.And(where).BoundsOf(angle).Low?.Constant < 0);
        Dictionary<string, Expression> cartesian = CurvedAsCartesian(allowsNegativeAngle);
        if (!isSpherical)
            (cartesian[Rho], cartesian[Phi]) = (cartesian["r"], cartesian[Theta]);
        else if (free.Contains(Phi) && !free.Contains(Rho))
            cartesian["r"] = cartesian[Rho];

        cartesian = cartesian.Where(pair => free.Contains(pair.Key)).ToDictionary();
        return new RelationRows(parser, where.Substitute(cartesian), isInSpace).ReadImplicit(relation.Substitute(cartesian));
    }

    private RowContent? ReadSolvedInCurved(Expression equation, string[] free)
    {
        // r^2 = g has the two branches ±√g.
        bool isSquare = equation.Operation == Operators.Equal && equation[0].Operation == Operators.IntegerPower
            && equation[0][1].Constant == 2;
        Expression solvable = isSquare
            ? Expression.Apply(Operators.Equal, equation[0][0], Expression.Apply(Functions.Sqrt, equation[1]))
            : equation;
        if (SolvedFor(solvable, ["z", .. free]) is not var (coordinate, value) || (isSquare && (coordinate != "r" || isInSpace)))
            return null;

        HashSet<string> uses = [.. SymbolsIn(value).Intersect([.. free, "z"])];
        bool Within(params string[] allowed) => uses.IsSubsetOf(allowed);
        string angle = uses.Contains(Phi) ? Phi : Theta;

        // In r = cos 3t the angle is t.
        if (coordinate == "r" && uses.Count == 0 && parser.FreeLetters.Contains("t") && SymbolsIn(value).Contains("t"))
            parser.TakeAsVariables(angle = "t");

        // ρ = 2 is a sphere, and ρ = 2θ a spiral.
        bool mayBePolar = !isInSpace && (coordinate == "r" || uses.Contains(Theta)) && !SymbolsIn(where.Conditions).Contains("z");
        return coordinate switch
        {
            "z" when Within("r", Theta) => SurfaceRows.OverDisc(value, where),
            "r" or Rho when mayBePolar && Within(angle) =>
                CurveRows.Polar(value, angle, where.With(coordinate, value), isInSpace, isSquare),
            "r" when !isSquare && Within(Theta, "z") => SurfaceRows.RoundAxis(value, where),
            "r" or Rho when !isSquare && Within(Theta, Phi) => SurfaceRows.Spherical(value, where.With(coordinate, value)),
            Theta when uses.Count == 0 && where.IsEmpty => ReadImplicit(RayAt(value)),
            _ => null,
        };
    }
}
