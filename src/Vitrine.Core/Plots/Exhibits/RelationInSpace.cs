using Vitrine.Numerics;
using Vitrine.Plots.Framing;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;
using Vitrine.Scenes.Relations;

namespace Vitrine.Plots.Exhibits;

/// <summary>A solid, a union of surfaces, or the curve or the points where surfaces meet.</summary>
internal sealed class RelationInSpace(SpaceRelation relation) : RowExhibit
{
    /// <summary>The box that a row's conditions give, if they close one, and otherwise what a search finds.</summary>
    public static RowExtent Measure(
        SpaceRelation relation, Bounds[] limits, Dictionary<string, double> values, CancellationToken cancellation)
    {
        if (!Array.TrueForAll(limits, limit => limit.IsClosed))
            return RowExtent.Of(relation.FindExtent(values, cancellation));

        var (x, y, z) = (limits[0].At(values), limits[1].At(values), limits[2].At(values));
        return new() { Points = [new Vector3D(x.Low, y.Low, z.Low), new(x.High, y.High, z.High)] };
    }

    public override RowExtent Measure(Dictionary<string, double> values, CancellationToken cancellation) =>
        RowExtent.Of(relation.FindExtent(values, cancellation));

    protected override IEnumerable<Primitive> Build(RowPicture picture)
    {
        SpaceFigure figure = relation.Build(picture.Values, picture.Frame, picture.Cancellation);
        Warning = figure.Warning;
        List<Primitive> primitives = [.. figure.Surfaces];
        if (!figure.Lines.IsEmpty)
            primitives.Add(new Polyline(figure.Lines) { Width = LineWidth });

        if (!figure.Points.IsEmpty)
            primitives.Add(new PointCloud(figure.Points) { Diameter = DotDiameter });

        return primitives;
    }
}
