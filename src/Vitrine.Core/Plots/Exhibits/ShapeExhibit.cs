using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Plots.Framing;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;

namespace Vitrine.Plots.Exhibits;

/// <summary>A segment, a line, a ray, an arrow or a polygon.</summary>
/// <param name="shape">One of the <see cref="ShapeNames"/>.</param>
/// <param name="corners">The points that it goes through.</param>
internal sealed class ShapeExhibit(string shape, Expression[][] corners) : RowExhibit
{
    private const double Width = 2.2;

    public override RowExtent Measure(Dictionary<string, double> values, CancellationToken cancellation)
    {
        Vector3D[] points = Array.ConvertAll(corners, corner => PointOf(corner, values));
        return shape is ShapeNames.Line or ShapeNames.Ray ? new() { Marks = points } : new() { Points = points };
    }

    protected override IEnumerable<Primitive> Build(RowPicture picture)
    {
        Vector3D[] points = Array.ConvertAll(corners, corner => PointOf(corner, picture.Values));
        if (!Array.TrueForAll(points, point => point.IsFinite))
            return [];

        switch (shape)
        {
            case ShapeNames.Arrow:
                Arrows arrow = new(picture, picture.Look.NominalWidth(picture.Context) ?? LineWidth);
                arrow.Add(points[0], points[1]);
                return arrow.Primitives;
            case ShapeNames.Polygon:
                Polyline edge = new([.. points, points[0]]) { Width = Width };
                return [picture.IsFlat ? new FilledArea([.. points]) { Color = Tint } : PolygonMesh.Through(points), edge];
            case ShapeNames.Segment:
                return [new Polyline([.. points]) { Width = Width }];
            default:
                return [new Polyline([.. Across(picture, points[0], points[1] - points[0])]) { Width = Width }];
        }
    }

    // The stretch of the line that lies in the frame.
    private Vector3D[] Across(RowPicture picture, Vector3D start, Vector3D direction)
    {
        double from = shape == ShapeNames.Ray ? 0 : double.NegativeInfinity, to = double.PositiveInfinity;
        var (low, high) = picture.Frame;
        for (int axis = 0; axis < (picture.IsFlat ? 2 : 3); axis++)
        {
            double enters = (low - start)[axis] / direction[axis], leaves = (high - start)[axis] / direction[axis];
            if (!double.IsNaN(enters + leaves))
                (from, to) = (Math.Max(from, Math.Min(enters, leaves)), Math.Min(to, Math.Max(enters, leaves)));
        }

        return from < to && double.IsFinite(to - from) ? [start + (from * direction), start + (to * direction)] : [];
    }
}
