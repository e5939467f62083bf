using Vitrine.Plots.Framing;
using Vitrine.Scenes;
using Vitrine.Scenes.Relations;

namespace Vitrine.Plots.Exhibits;

/// <summary>An implicit curve, a region, or the points where two curves meet.</summary>
internal sealed class RelationInPlane(PlaneRelation relation) : RowExhibit
{
    private const double EdgeWidth = 2;

    public override RowExtent Measure(Dictionary<string, double> values, CancellationToken cancellation) =>
        RowExtent.Of(relation.FindExtent(values, cancellation));

    /// <summary>The primitives of a figure. The edge of a region is lighter than a curve, so that a curve along it shows.</summary>
    public static IEnumerable<Primitive> Draw(PlaneFigure figure, bool hasArea)
    {
        double width = hasArea ? EdgeWidth : LineWidth;
        if (!figure.Area.IsEmpty)
            yield return new FilledArea(figure.Area) { Color = Tint };

        if (!figure.DenseArea.IsEmpty)
            yield return new FilledArea(figure.DenseArea) { Color = Color.Black };

        if (!figure.Lines.IsEmpty)
            yield return new Polyline(figure.Lines) { Width = width };

        if (!figure.DashedLines.IsEmpty)
            yield return new Polyline(figure.DashedLines) { Width = width, Dash = Drawing.Dashes.Dashed(width) };

        if (!figure.Points.IsEmpty)
            yield return new PointCloud(figure.Points) { Diameter = figure.Lines.IsEmpty ? DotDiameter : 0.7 * DotDiameter };
    }

    protected override IEnumerable<Primitive> Build(RowPicture picture)
    {
        PlaneFigure figure = relation.Trace(picture.Values, picture.Context.Viewport, picture.Cancellation);
        Warning = figure.Warning;
        return Draw(figure, relation.HasArea);
    }
}
