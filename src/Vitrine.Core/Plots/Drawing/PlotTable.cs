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
        double[][] lines =
        [
            .. from part in picture.Parts
               where part.Drawn.Exhibit is not FieldExhibit
               let number = part.Row.Number
               orderby number
               from point in PointsOf(part).Where(IsShown)
               select isInSpace ? new[] { number, point.X, point.Y, point.Z } : [number, point.X, point.Y],
        ];
        return lines.Length > 0 ? new(isInSpace ? ["row", "x", "y", "z"] : ["row", "x", "y"], lines) : null;
    }

    private static IEnumerable<Vector3D> PointsOf(CapturedPart captured)
    {
        DrawnPart part = captured.Drawn;
        if (!captured.Primitives.TryGet(CancellationToken.None, out ImmutableArray<Primitive> primitives))
            return [];

        // Streamlines and a field of directions are no solutions that the user asked for.
        IEnumerable<Primitive> shown = part.Exhibit is DifferentialEquation equation
            ? equation.SolveAll(part.View).Select(orbit => part.Painter.Cut(new Polyline([.. orbit.Outline])))
            : primitives.Where(primitive => primitive is Polyline or PointCloud);
        return shown.SelectMany(primitive => primitive.Outline.Where(KeptBy(primitive.Material?.Clip)));
    }

    private static Func<Vector3D, bool> KeptBy(Clip? clip) =>
        clip?.Condition.CreateFunction() is { } holds ? point => holds(new Location(point, 0, 0)) != 0 : _ => true;
}
