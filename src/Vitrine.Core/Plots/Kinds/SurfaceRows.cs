using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Formulas.Writing;
using Vitrine.Galleries.Surfaces;
using Vitrine.Plots.Drawing;
using Vitrine.Plots.Exhibits;
using Vitrine.Plots.Framing;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;
using Vitrine.Scenes.Patches;
using static Vitrine.Plots.Reading.Coordinates;

namespace Vitrine.Plots.Kinds;

/// <summary>One of the two variables of a surface.</summary>
/// <param name="Symbol">Its symbol in the expressions.</param>
/// <param name="Name">What the user calls it, which decides its range if no condition does.</param>
internal sealed record SurfaceVariable(string Symbol, string Name)
{
    public SurfaceVariable(string letter)
        : this(RowParser.SymbolOf(letter), letter)
    {
    }

    /// <summary>The axis that it runs along, so that it fills the box; −1 for none.</summary>
    public int Axis { get; init; } = -1;

    /// <summary>Its range if no condition gives one, from the values of the sliders.</summary>
    public Func<Dictionary<string, double>, (double Low, double High)> Usual { get; init; } = _ => Name switch
    {
        Theta => (0, Math.Tau),
        Phi => (0, Math.PI),
        "r" or Rho => (0, 2),
        "x" or "y" or "z" => (-2, 2),
        _ => (-Math.PI, Math.PI),
    };
}

/// <summary>Makes the rows that are parametric surfaces, which graphs in any coordinates are too.</summary>
internal static class SurfaceRows
{
    /// <summary>The row's style if it is one that shows a function of x and y as a flat map.</summary>
    public static string? FlatStyleOf(RowText row) => row.StyleAmong(RowKinds.Contour, RowKinds.Density);

    /// <summary>Whether an expression is of first degree in x, y and z.</summary>
    public static bool IsAffine(Expression value) => Cartesian.All(axis => !SymbolsIn(value.Differentiate(axis)).Overlaps(Cartesian))
        && !Expression.InOrder(value).Exists(node => node.Operation is { } operation && SymbolsIn(node).Overlaps(Cartesian)
            && operation != Operators.Add && operation != Operators.Subtract && operation != Operators.Multiply
            && operation != Operators.Divide && operation != Operators.Negate);

    /// <summary>The surface on which one coordinate is a function of the other two.</summary>
    public static RowContent Graph(Expression value, int axis, Restriction where, RowParser parser, bool isInSpace)
    {
        if (axis == 2 && FlatStyleOf(parser.Text) is { } flat)
            return Flat(value, where.With("z", value), flat, parser, isInSpace);

        Expression[] point = [X, Y, Z];
        point[axis] = value;

        // In this order the front is the side toward which the coordinate grows.
        SurfaceVariable Along(int other) => new(Cartesian[other % 3]) { Axis = other % 3 };
        HeightFunction height = new(value, axis, where);
        bool isPlane = Expression.SizeOf(value) < 200 && IsAffine(value);
        Func<RowPart> create = Maker(point, Along(axis + 1), Along(axis + 2), where);
        return new(RowKinds.SurfaceGraph, () => create() with
        {
            MayStretch = !isPlane,
            IsPlane = isPlane,
            Measure = (values, _) => new() { Height = new(height, values) { IsPlane = isPlane } },
        })
        {
            NeedsSpace = true,
        };
    }

    public static RowContent Parametric(
        Expression[] point, SurfaceVariable u, SurfaceVariable v, Restriction where, bool joinsJumps = false)
    {
        Func<RowPart> create = Maker(point, u, v, where, joinsJumps);
        bool isGraph = point[0].SymbolName == u.Symbol && point[1].SymbolName == v.Symbol;
        return new(RowKinds.Surface, () => create() with { MayStretch = isGraph, HasShape = true })
        {
            NeedsSpace = true,
            TakenOptions = joinsJumps ? [RowOptions.Mesh] : [],
        };
    }

    /// <summary>z as a function of r and θ, out to a radius that shows what it does.</summary>
    public static RowContent OverDisc(Expression height, Restriction where)
    {
        Expression r = Expression.Symbol("r"), theta = Expression.Symbol(Theta);
        GraphFunction profile = new(height.With(Theta, 0.3).With("r", X), "x", new(0, null));
        SurfaceVariable radius = new("r") { Usual = values => (0, DomainFraming.ChooseRadius(new(profile, values))) };
        Func<RowPart> create = Maker([r * Cos(theta), r * Sin(theta), height], radius, new(Theta), where);
        return new(RowKinds.Surface, () => create() with { MayStretch = true }) { NeedsSpace = true };
    }

    /// <summary>r as a function of θ and z.</summary>
    public static RowContent RoundAxis(Expression radius, Restriction where)
    {
        Expression theta = Expression.Symbol(Theta);
        return Parametric([radius * Cos(theta), radius * Sin(theta), Z], new(Theta), new("z"), where.With("r", radius));
    }

    /// <summary>ρ as a function of θ and φ.</summary>
    public static RowContent Spherical(Expression radius, Restriction where)
    {
        Expression theta = Expression.Symbol(Theta), phi = Expression.Symbol(Phi);
        return Parametric([radius * Sin(phi) * Cos(theta), radius * Sin(phi) * Sin(theta), radius * Cos(phi)], new(Phi), new(Theta), where);
    }

    private static RowContent Flat(Expression value, Restriction where, string style, RowParser parser, bool isInSpace)
    {
        RowText row = parser.Text;
        if (isInSpace && style == RowKinds.Density)
            throw row.Error(row.Option("style")!.ValuePlace, "A density is flat, and this plot is in space. Use color-by on a surface.");

        HeightFunction function = new(where.Guard(value), axis: 2, where);
        ContourMap map = new(function, hasDensity: style == RowKinds.Density) { Heading = HeadingOf(parser) };
        RowLayer layer = map.HasDensity ? RowLayer.Ground : RowLayer.Area;
        return new(style, () => new RowPart(new ContourExhibit(map)) { Layer = layer, FillsBox = true })
        {
            TakenOptions = ["style"],
        };
    }

    private static string HeadingOf(RowParser parser) => parser.Names.DefinedBy(parser.Row) is [.., var definition]
        ? $"${LatexNames.Symbol(definition.Name)}$"
        : parser.Row.All[^1] is { Left: { } left, Right: [{ Text: "z" }, _] } ? parser.Heading(left[..^1])
        : parser.Heading(parser.Row.All[^1].Right[..^1]);

    private static Func<RowPart> Maker(Expression[] point, SurfaceVariable u, SurfaceVariable v, Restriction where, bool joinsJumps = false)
    {
        // A slider may be called u or v where those are not the variables.
        Dictionary<string, Expression> toGrid = new(RowPart.SlidersUAndV)
        {
            [u.Symbol] = Expression.Symbol("u"),
            [v.Symbol] = Expression.Symbol("v"),
        };
        SurfaceFormula formula = new(Array.ConvertAll(point, coordinate => coordinate.Substitute(toGrid)));
        Bounds uBounds = where.BoundsOf(u.Symbol, v.Symbol), vBounds = where.BoundsOf(v.Symbol, u.Symbol);
        Expression? clip = where.BeyondBoundsOf(u.Symbol, v.Symbol).Joined?.Substitute(toGrid);
        return () =>
        {
            ParametricSurface surface = new(formula) { JoinsJumps = joinsJumps };
            return new(surface)
            {
                Mark = LegendMark.Area,
                Clip = clip,
                GridSymbols = toGrid,
                FillsBox = u.Axis >= 0,
                Follow = (values, frame) =>
                {
                    SetRange(surface.UMin, surface.UMax, RangeOf(u, uBounds, values, frame));
                    SetRange(surface.VMin, surface.VMax, RangeOf(v, vBounds, values, frame));
                },
            };
        };
    }

    private static (double Low, double High) RangeOf(
        SurfaceVariable variable, Bounds bounds, Dictionary<string, double> values, BoundingBox frame)
    {
        if (variable.Axis < 0 && bounds.IsClosed)
            return bounds.At(values);

        if (variable.Axis < 0)
        {
            var (from, to) = variable.Usual(values);
            return bounds.Or(values, from, to);
        }

        var (low, high) = bounds.At(values);
        var (start, end) = (frame.Low[variable.Axis], frame.High[variable.Axis]);
        return Math.Max(low, start) < Math.Min(high, end) ? (Math.Max(low, start), Math.Min(high, end)) : bounds.Or(values, start, end);
    }

    private static void SetRange(RealParameter min, RealParameter max, (double Low, double High) range)
    {
        RowPart.Set(min, range.Low);
        RowPart.Set(max, range.High);
    }
}
