using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Plots.Framing;

/// <summary>Chooses the box of a plot in space: all that is bounded, and of the rest enough to show its shape.</summary>
internal static class SpaceFraming
{
    private const double UsualHalfWidth = 2, Margin = 0.02, RoomForUnbounded = 0.14;

    // Along an axis a function is often constant, so it is also looked at along a line beside it.
    private static readonly double[] Slices = [0, 0.93];

    public static BoundingBox Choose(RowExtent[] rows, bool mayStretch, CancellationToken cancellation)
    {
        Vector3D[] points = [.. rows.SelectMany(row => row.Points.Concat(row.IsUnbounded ? [] : row.Marks)).Where(point => point.IsFinite)];
        Vector3D[] marks = [.. rows.Where(row => row.IsUnbounded).SelectMany(row => row.Marks).Where(point => point.IsFinite)];
        HeightSample[] heights = [.. rows.Select(row => row.Height).OfType<HeightSample>()];
        Extent[] box = [.. Enumerable.Range(0, 3).Select(axis => Extent.Around(points.Select(point => point[axis])))];
        double Size() => box.Max(side => side.HasLength ? side.Length : 0);
        bool hasBody = rows.Any(row => row.Points.Length > 1) && Size() > 0;
        bool isUnbounded = rows.Any(row => row.IsUnbounded) || heights.Any(height => height.IsPlane);

        // A cone is framed as it would be alone, and not round a small curve that lies on it.
        hasBody &= !rows.Any(row => row is { IsUnbounded: true, IsSurface: true })
            || rows.Any(row => row is { Points.Length: > 1, IsSurface: true });
        double room = hasBody ? isUnbounded ? RoomForUnbounded : Margin : 0.25, size = Size();
        box = Array.ConvertAll(box, side => mayStretch && hasBody ? side.Padded(room) : side.Widened(room * size));
        foreach (GraphSample graph in rows.Select(row => row.Graph).OfType<GraphSample>().Where(_ => !hasBody))
            AddGraph(box, graph, cancellation);

        HeightSample[] curved = Array.FindAll(
            heights, height => !height.IsPlane || height.Function.BoundsOf((height.Function.Axis + 1) % 3).IsClosed);
        foreach (HeightSample height in curved)
            AddGround(box, height, hasBody, cancellation);

        if (curved.Length == 0 && !hasBody)
            AddCube(box, marks, heights);

        // A graph is shown to its full height, unless it would dwarf a body that it passes through.
        Extent[] before = [.. box];
        foreach (HeightSample height in curved.Where(height => !height.IsFlat))
        {
            int axis = height.Function.Axis;
            Extent range = height.RangeOver(before[(axis + 1) % 3], before[(axis + 2) % 3]).Padded(Margin / 4);
            bool dwarfsBody = hasBody && !range.Within(before[axis]).IsEmpty && before[axis].Length > range.Length / 4;
            box[axis] = box[axis].With(dwarfsBody ? range.Within(before[axis].Padded(0.5)) : range);
        }

        // Level curves on the floor need to be seen under the graph.
        if (heights.Any(height => height.IsFlat) && box[2].HasLength)
            box[2] = box[2].With(box[2].Low - (0.7 * box[2].Length));

        double longest = Size() > 0 ? Size() : 2 * UsualHalfWidth, least = mayStretch ? 0 : longest / 4;
        Extent Thick(Extent side) => side.HasLength ? side.AtLeast(least) : Extent.About(side.IsEmpty ? 0 : side.Low, longest / 4);
        box = Array.ConvertAll(box, side => Thick(side).Rounded(steps: 50));
        return new(new(box[0].Low, box[1].Low, box[2].Low), new(box[0].High, box[1].High, box[2].High));
    }

    /// <summary>How far from 0 a function of the radius should be shown.</summary>
    public static double ReachOf(GraphSample profile)
    {
        GraphSurvey survey = profile.Survey(CancellationToken.None);
        return Stretch(survey) is { IsEmpty: false } busy ? (survey.Oscillates ? 2.2 : 1) * busy.Reach : UsualHalfWidth;
    }

    /// <summary>The ranges of its two arguments over which a function should be shown.</summary>
    public static (Extent First, Extent Second) Ground(HeightSample height, CancellationToken cancellation)
    {
        Func<double, double, double> f = height.Open();
        bool isCostly = GraphSurvey.IsCostly(height.Function.Value);
        Extent Given(int step) => Extent.Of(height.Function.BoundsOf((height.Function.Axis + step) % 3).At(height.Values));
        Extent[] given = [Given(1), Given(2)];
        GraphSurvey Slice(int argument, double other) =>
            new(place => argument == 0 ? f(place, other) : f(other, place), given[argument], isCostly, cancellation);
        Extent Busy(int argument) => double.IsFinite(given[argument].Length) ? given[argument] : Slices
            .Select(slice => Slice(argument, given[1 - argument].Widened(-1e-9).Clamp(slice)))
            .Select(Stretch).Aggregate(Extent.Empty, (all, next) => all.With(next));
        Extent[] busy = [Busy(0), Busy(1)];

        // A square about the origin is what readers expect, unless the two scales are far apart.
        Extent Side(int argument)
        {
            var (own, other) = (busy[argument], busy[1 - argument]);
            if (double.IsFinite(given[argument].Length))
                return own;

            double half = own.IsEmpty && other.IsEmpty ? UsualHalfWidth
                : own.IsEmpty
                    || (other.Reach < 4 * own.Reach && !double.IsFinite(given[1 - argument].Length)) ? Math.Max(own.Reach, other.Reach)
                : own.Reach;
            Extent side = own.IsEmpty || own.Padded(1).Contains(0) ? Extent.About(0, half) : own;
            return side.Within(given[argument]).HasLength
                ? side.Within(given[argument])
                : Extent.About(given[argument].Clamp(0), side.Length).Within(given[argument]);
        }

        var (first, second) = (Side(0), Side(1));
        var defined = height.Grid(first, second);
        Extent Trimmed(Extent side, IEnumerable<double> places) => Extent.Around(places) is { HasLength: true } found
            ? new Extent(found.Low - (side.Length / 50), found.High + (side.Length / 50)).Within(side)
            : side;
        return (Trimmed(first, defined.Select(sample => sample.First)), Trimmed(second, defined.Select(sample => sample.Second)));
    }

    // A surface needs fewer periods than a curve to show what it is, and shapes near the unit get the usual square.
    private static Extent Stretch(GraphSurvey slice)
    {
        // Where a surface crosses z = 0 hardly shows.
        Extent busy = FlatFraming.BusyStretch(slice, countsZeros: false);
        return slice.IsStraight || busy.IsEmpty || double.IsFinite(slice.Domain.Length) ? slice.IsStraight ? Extent.Empty : busy
            : slice.Oscillates ? Extent.About(0, 0.62 * busy.Reach)
            : busy.Reach is > 0.5 and < 1.2 * UsualHalfWidth ? Extent.About(0, UsualHalfWidth)
            : busy;
    }

    private static void AddGround(Extent[] box, HeightSample height, bool hasBody, CancellationToken cancellation)
    {
        var (first, second) = Ground(height, cancellation);
        int axis = height.Function.Axis;
        foreach (var (other, side) in new[] { ((axis + 1) % 3, first), ((axis + 2) % 3, second) })
        {
            bool followsBody = hasBody && !height.Function.BoundsOf(other).IsClosed && box[other].Length > side.Length / 3;
            box[other] = followsBody ? box[other].With(side.Within(box[other].Padded(0.25))) : box[other].With(side);
        }
    }

    private static void AddGraph(Extent[] box, GraphSample graph, CancellationToken cancellation)
    {
        var (x, y) = FlatFraming.Choose([new() { Graph = graph }], isLogX: false, isLogY: false, mayStretch: true, cancellation);
        (box[0], box[1]) = (box[0].With(x), box[1].With(y));
    }

    // With nothing bounded to go by: a cube round the points of interest, in which each plane shows.
    private static void AddCube(Extent[] box, Vector3D[] marks, HeightSample[] planes)
    {
        List<Vector3D> places = [.. marks];
        foreach (HeightSample plane in planes)
        {
            Func<double, double, double> f = plane.Open();
            double height = f(0, 0), first = f(1, 0) - height, second = f(0, 1) - height, share = height / (
                1 + (first * first) + (second * second));
            double[] nearest = new double[3];
            (nearest[plane.Function.Axis], nearest[(plane.Function.Axis + 1) % 3], nearest[(plane.Function.Axis + 2) % 3]) = (
                share, -first * share, -second * share);
            places.Add(new(nearest[0], nearest[1], nearest[2]));
        }

        Extent[] held = [.. box.Select((side, axis) => side.With(Extent.Around(places.Select(place => place[axis]))))];
        double spread = held.Max(side => side.HasLength ? side.Length : 0), reach = held.Max(side => side.Reach);
        bool isAboutOrigin = reach <= Math.Max(2 * spread, 5);
        double half = isAboutOrigin
            ? Math.Max((box.Any(side => side.HasLength) ? 1.15 : 1.7) * reach, reach is > 0.3 or < 1e-9 ? UsualHalfWidth : 0)
            : Math.Max(spread, reach / 10);
        bool isSettled = places.Count == 0 && box.Count(side => side.HasLength) >= 2;
        for (int axis = 0; axis < 3 && !isSettled; axis++)
            box[axis] = box[axis].With(Extent.About(isAboutOrigin || held[axis].IsEmpty ? 0 : held[axis].Middle, half));
    }
}
