using System.Collections.Immutable;
using Vitrine.Exhibits;
using Vitrine.Galleries.Odes;
using Vitrine.Numerics;
using Vitrine.Plots.Exhibits;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Plots.Drawing;

/// <summary>The points and curves of a plot as <c>row,x,y[,z]</c>. They are the points of a fine picture that lie in its frame.</summary>
internal static class PlotTable
{
    private const int Pixels = 2048;

    /// <summary>The table, or null if no row has points or curves.</summary>
    public static Table? Of(DrawnRows drawn, View view)
    {
        SceneContext context = new(view, view.Fitted(new(view.Camera, Pixels, Pixels), CancellationToken.None)) { IsForExport = true };
        CapturedPlot picture = drawn.CapturePicture(context, Deferred.Of<ImmutableArray<Primitive>>([]));
        picture.Primitives.Get();
        bool isInSpace = drawn.Rows.IsInSpace;
        BoundingBox? frame = isInSpace ? context.Box : context.Viewport.Window.Bounds;
        Vector3D slack = 1e-9 * (frame?.Size ?? default);
        bool IsShown(Vector3D point) =>
            point.IsFinite && (frame is not var (low, high) || new BoundingBox(low - slack, high + slack).Contains(point));

        // A straight line keeps no point between its ends, which lie beyond the frame. Under a logarithm it is not straight.
        IEnumerable<Vector3D> ShownOf(Primitive primitive) =>
            primitive is Polyline line && frame is { } box && view.Scales is { IsLogX: false, IsLogY: false }
                && !line.Points.Where(IsShown).Distinct().Skip(1).Any() && line.Points.Zip(line.Points.Skip(1))
                    .SelectMany(ends => PartWithin(box, ends.First, ends.Second)).Distinct().ToArray() is [_, ..] cut
                ? cut
                : primitive.Outline.Where(IsShown);
        double[][] lines =
        [
            .. from part in picture.Parts
               where part.Drawn.Exhibit is not FieldExhibit
               let number = part.Row.Number
               orderby number
               from primitive in PrimitivesOf(part)
               from point in ShownOf(primitive).Where(KeptBy(primitive.Material?.Clip))
               select isInSpace ? new[] { number, point.X, point.Y, point.Z } : [number, point.X, point.Y],
        ];
        return lines.Length > 0 ? new(isInSpace ? ["row", "x", "y", "z"] : ["row", "x", "y"], lines) : null;
    }

    private static IEnumerable<Primitive> PrimitivesOf(CapturedPart captured)
    {
        DrawnPart part = captured.Drawn;
        if (!captured.Primitives.TryGet(CancellationToken.None, out ImmutableArray<Primitive> primitives))
            return [];

        // Streamlines and a field of directions are no solutions that the user asked for.
        return part.Exhibit is DifferentialEquation equation
            ? equation.SolveAll(part.View).Select(orbit => part.Painter.Cut(new Polyline([.. orbit.Outline])))
            : primitives.Where(primitive => primitive is Polyline or PointCloud);
    }

    /// <summary>The ends of the part of a segment that lies in a box; none if it misses the box.</summary>
    private static Vector3D[] PartWithin(BoundingBox box, Vector3D from, Vector3D to)
    {
        double first = 0, last = 1;
        for (int axis = 0; axis < 3; axis++)
        {
            double rise = to[axis] - from[axis], low = box.Low[axis] - from[axis], high = box.High[axis] - from[axis];
            if (rise == 0 && (low > 0 || high < 0))
                return [];

            if (rise != 0)
                (first, last) = (Math.Max(first, Math.Min(low / rise, high / rise)), Math.Min(last, Math.Max(low / rise, high / rise)));
        }

        return first < last ? [At(first), At(last)] : [];

        Vector3D At(double share) => share == 1 ? to : from + (share * (to - from));
    }

    private static Func<Vector3D, bool> KeptBy(Clip? clip) =>
        clip?.Condition.CreateFunction() is { } holds ? point => holds(new Location(point, 0, 0)) != 0 : _ => true;
}
