using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Plots.Framing;

/// <summary>
/// Chooses the box of a plot in space: all that is bounded, and of the rest enough to show its shape. A body is something bounded that
/// is more than a point.
/// </summary>
internal static class SpaceFraming
{
    private const double UsualHalfWidth = DomainFraming.UsualHalfWidth;

    // Room is a share of a length, added at each end.
    private const double Margin = 0.02, RoomForUnbounded = 0.14, RoomRoundPoints = 0.25, RoomAboveFloor = 0.7;

    public static BoundingBox Choose(RowExtent[] rows, bool mayStretch, CancellationToken cancellation)
    {
        Vector3D[] points = [.. rows.SelectMany(row => row.Points.Concat(row.IsUnbounded ? [] : row.Marks)).Where(point => point.IsFinite)];
        Vector3D[] marks = [.. rows.Where(row => row.IsUnbounded).SelectMany(row => row.Marks).Where(point => point.IsFinite)];
        CapturedHeight[] heights = [.. rows.Select(row => row.Height).OfType<CapturedHeight>()];
        Extent[] box = [Extent.Along(0, points), Extent.Along(1, points), Extent.Along(2, points)];
        double size = Extent.LongestOf(box);
        bool hasBody = size > 0 && HasBodyToFrame(rows);
        bool isUnbounded = rows.Any(row => row.IsUnbounded) || heights.Any(height => height.IsPlane);
        double room = !hasBody ? RoomRoundPoints : isUnbounded ? RoomForUnbounded : Margin;
        box = Array.ConvertAll(box, side => mayStretch && hasBody ? side.Padded(room) : side.Widened(room * size));
        foreach (CapturedGraph graph in hasBody ? [] : rows.Select(row => row.Graph).OfType<CapturedGraph>())
            AddGraph(box, graph, cancellation);

        // A plane has no place of its own, unless its row bounds it.
        CapturedHeight[] placed = Array.FindAll(heights, one => !one.IsPlane || one.Function.BoundsOf(one.Function.FirstAxis).IsClosed);
        foreach (CapturedHeight height in placed)
            AddDomain(box, height, hasBody, cancellation);

        if (placed.Length == 0 && !hasBody)
            AddCube(box, [.. marks, .. heights.Select(NearestToOrigin)]);

        AddHeights(box, placed.Where(height => !height.IsFlat), hasBody);

        // Level curves on the floor need to be seen under the graph.
        if (heights.Any(height => height.IsFlat) && box[2].HasLength)
            box[2] = box[2].With(box[2].Low - (RoomAboveFloor * box[2].Length));

        return Finished(box, mayStretch);
    }

    // A cone is framed as it would be alone, and not round a small curve that lies on it.
    private static bool HasBodyToFrame(RowExtent[] rows)
    {
        bool hasEndlessSurface = rows.Any(row => row is { IsUnbounded: true, IsSurface: true });
        return rows.Any(row => row.Points.Length > 1 && (row.IsSurface || !hasEndlessSurface));
    }

    private static void AddGraph(Extent[] box, CapturedGraph graph, CancellationToken cancellation)
    {
        var (x, y) = FlatFraming.Choose([new() { Graph = graph }], isLogX: false, isLogY: false, mayStretch: true, cancellation);
        box[0] = box[0].With(x);
        box[1] = box[1].With(y);
    }

    // Beside a body that is not much smaller, a graph ends a little beyond that.
    private static void AddDomain(Extent[] box, CapturedHeight height, bool hasBody, CancellationToken cancellation)
    {
        var (first, second) = DomainFraming.Choose(height, cancellation);
        foreach (var (axis, side) in new[] { (height.Function.FirstAxis, first), (height.Function.SecondAxis, second) })
        {
            bool followsBody = hasBody && !height.Function.BoundsOf(axis).IsClosed && box[axis].Length > side.Length / 3;
            box[axis] = box[axis].With(followsBody ? side.Within(box[axis].Padded(0.25)) : side);
        }
    }

    // A graph is shown to its full height, unless it passes through a body that is not much smaller.
    private static void AddHeights(Extent[] box, IEnumerable<CapturedHeight> heights, bool hasBody)
    {
        Extent[] before = [.. box];
        foreach (CapturedHeight height in heights)
        {
            int axis = height.Function.Axis;
            Extent range = height.RangeOver(before[height.Function.FirstAxis], before[height.Function.SecondAxis]).Padded(Margin / 4);
            bool followsBody = hasBody && !range.Within(before[axis]).IsEmpty && before[axis].Length > range.Length / 4;
            box[axis] = box[axis].With(followsBody ? range.Within(before[axis].Padded(0.5)) : range);
        }
    }

    // The point of z = c + ax + by that is nearest to the origin is (−a, −b, 1) c / (1 + a² + b²).
    private static Vector3D NearestToOrigin(CapturedHeight plane)
    {
        Func<double, double, double> f = plane.Open();
        double c = f(0, 0), a = f(1, 0) - c, b = f(0, 1) - c, factor = c / (1 + (a * a) + (b * b));
        double Along(int axis) => factor * (axis == plane.Function.FirstAxis ? -a : axis == plane.Function.SecondAxis ? -b : 1);
        return new(Along(0), Along(1), Along(2));
    }

    // With no body to go by: a cube round the places of interest, about the origin unless that is far from them.
    private static void AddCube(Extent[] box, Vector3D[] places)
    {
        const double NearOrigin = 5;
        int sidesWithLength = box.Count(side => side.HasLength);
        if (places.Length == 0 && sidesWithLength >= 2)
            return;

        Extent[] held = [.. box.Select((side, axis) => side.With(Extent.Along(axis, places)))];
        double spread = Extent.LongestOf(held), reach = held.Max(side => side.Reach);
        bool isAboutOrigin = reach <= Math.Max(2 * spread, NearOrigin), isSmall = reach is >= 1e-9 and <= 0.3;

        // The sides of the box have some room already, which the places lack.
        double withRoom = (sidesWithLength > 0 ? 1.15 : 1.7) * reach;
        double half = !isAboutOrigin ? Math.Max(spread, reach / 10) : isSmall ? withRoom : Math.Max(withRoom, UsualHalfWidth);
        for (int axis = 0; axis < 3; axis++)
            box[axis] = box[axis].With(Extent.About(isAboutOrigin || held[axis].IsEmpty ? 0 : held[axis].Middle, half));
    }

    // No side is left thin, and the ends are round numbers.
    private static BoundingBox Finished(Extent[] box, bool mayStretch)
    {
        double quarter = (Extent.LongestOf(box) is > 0 and var longest ? longest : 2 * UsualHalfWidth) / 4;
        Extent Thick(Extent side) =>
            side.HasLength ? side.AtLeast(mayStretch ? 0 : quarter) : Extent.About(side.IsEmpty ? 0 : side.Low, quarter);
        Extent[] sides = Array.ConvertAll(box, side => Thick(side).Rounded(steps: 50));
        return new(new(sides[0].Low, sides[1].Low, sides[2].Low), new(sides[0].High, sides[1].High, sides[2].High));
    }
}
