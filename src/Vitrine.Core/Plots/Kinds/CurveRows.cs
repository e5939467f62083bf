using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Curves.Paths;
using Vitrine.Numerics;
using Vitrine.Plots.Drawing;
using Vitrine.Plots.Exhibits;
using Vitrine.Plots.Framing;
using Vitrine.Plots.Reading;
using static Vitrine.Plots.Reading.Coordinates;

namespace Vitrine.Plots.Kinds;

/// <summary>Makes the rows that are curves: graphs, and parametric and polar curves.</summary>
internal static class CurveRows
{
    private const int MostHalfTurns = 200;

    /// <summary>The graph of a value in x, or sideways of one in y.</summary>
    public static RowContent Graph(Expression value, Restriction where, bool isSideways, RowText row, bool isInSpace)
    {
        var (variable, other) = isSideways ? ("y", "x") : ("x", "y");
        where = where.Substitute(new Dictionary<string, Expression> { [other] = value, ["z"] = 0 });
        GraphFunction function = new(where.Guard(value), variable, where.BoundsOf(variable)) { IsSideways = isSideways };
        if (!isInSpace && row.Option("show") is null)
            return new(RowKinds.Graph, () => new RowPart(new GraphExhibit(function)) { MayStretch = true });

        // Constructions such as the tangent belong to curves, so the graph becomes one whose range follows the picture.
        Expression along = Expression.Symbol(variable);
        PathMaker path = FormulaPath.Maker(isSideways ? function.Value : along, isSideways ? along : function.Value, 0, variable);
        return new(RowKinds.Graph, () => Part(path, needsSpace: false, (curve, values, frame) =>
        {
            var (low, high) = function.Bounds.At(values);
            var (from, to) = isSideways ? (frame.Low.Y, frame.High.Y) : (frame.Low.X, frame.High.X);
            SetRange(curve, Math.Max(low, from) < Math.Min(high, to) ? (Math.Max(low, from), Math.Min(high, to)) : (from, to));
        }) with
        {
            MayStretch = true,
            FillsBox = true,
            Measure = (values, _) => new() { Graph = new(function, values) },
        });
    }

    public static RowContent Parametric(Expression[] point, string variable, Restriction where, bool isInSpace) =>
        Closing(RowKinds.Curve, point, variable, where, fewestHalfTurns: 2, halfTurnsIfOpen: 2, isInSpace, hasOpposite: false);

    /// <param name="radius">r as a function of the angle.</param>
    /// <param name="angle">The angle's symbol.</param>
    /// <param name="where">The row's conditions.</param>
    /// <param name="isInSpace">Whether the plot is in space.</param>
    /// <param name="hasOpposite">Whether −r is drawn too.</param>
    public static RowContent Polar(Expression radius, string angle, Restriction where, bool isInSpace, bool hasOpposite = false)
    {
        Expression turn = Expression.Symbol(angle);
        Expression[] point = [radius * Cos(turn), radius * Sin(turn)];
        return Closing(RowKinds.PolarCurve, point, angle, where, fewestHalfTurns: 1, halfTurnsIfOpen: 6, isInSpace, hasOpposite);
    }

    /// <summary>Three coordinates that are undefined where a condition on the point fails.</summary>
    public static Expression[] Restricted(Expression[] point, Restriction where)
    {
        Expression[] all = [.. point.Append(0).Take(3)];
        return Array.ConvertAll(all, where.Substitute(Cartesian.Zip(all).ToDictionary()).Guard);
    }

    private static RowContent Closing(
        string kind, Expression[] point, string variable, Restriction where, int fewestHalfTurns, int halfTurnsIfOpen, bool isInSpace,
        bool hasOpposite)
    {
        Bounds bounds = where.BoundsOf(variable);
        Expression[] kept = Restricted(point, where.BeyondBoundsOf(variable));
        PathMaker path = FormulaPath.Maker(kept[0], kept[1], kept[2], variable);
        Kernel whole = new(point.Append(0).Take(3), variable);
        (double, double) RangeAt(Dictionary<string, double> values) => bounds.IsClosed
            ? bounds.At(values)
            : bounds.Or(values, 0, Math.PI * (CountHalfTurns(whole.Bind<double>(values), fewestHalfTurns) ?? halfTurnsIfOpen));
        RowPart Create()
        {
            RowPart part = Part(path, point.Length == 3, (curve, values, _) => SetRange(curve, RangeAt(values)));
            (part.Exhibit as PlaneCurve)?.HasOppositeBranch = hasOpposite;
            return part with
            {
                HasShape = !isInSpace && point.Length == 2,
                MayStretch = !isInSpace && point is [{ SymbolName: var first }, _] && first == variable,
            };
        }

        return new(kind, Create) { NeedsSpace = point.Length == 3 };
    }

    private static RowPart Part(PathMaker path, bool needsSpace, Action<Curve, Dictionary<string, double>, Scenes.BoundingBox> follow)
    {
        Curve curve = needsSpace ? new SpaceCurve(path) : new PlaneCurve(path);
        return new(curve) { Follow = (values, frame) => follow(curve, values, frame) };
    }

    private static void SetRange(Curve curve, (double Low, double High) range)
    {
        RowPart.Set(curve.TMin, range.Low);
        RowPart.Set(curve.TMax, range.High);
    }

    /// <summary>The least multiple of π after which a curve repeats itself, or null.</summary>
    private static int? CountHalfTurns(Evaluator<double> curve, int fewest)
    {
        Vector3D At(double t)
        {
            curve.Run(t);
            return new(curve[0], curve[1], curve[2]);
        }

        double[] places = [0.137, 0.611, 1.234, 1.901, 2.467, 2.953, 3.3, 4.421, 5.6];
        Vector3D[] points = Array.ConvertAll(places, At);
        double size = points.Where(point => point.IsFinite).Select(point => point.Length).DefaultIfEmpty().Max();
        bool Repeats(int index, double shift) => At(places[index] + shift) is var later
            && (later.IsFinite ? (later - points[index]).Length <= 1e-7 * size : !points[index].IsFinite);
        for (int count = fewest; count <= MostHalfTurns; count += fewest)
        {
            if (Enumerable.Range(0, places.Length).All(index => Repeats(index, count * Math.PI)))
                return count;
        }

        return null;
    }
}
