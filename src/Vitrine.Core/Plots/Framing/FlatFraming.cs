using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Plots.Framing;

/// <summary>Chooses the window of a flat plot: all that is bounded, and of graphs the stretch where they do something.</summary>
internal static class FlatFraming
{
    private const double UsualHalfWidth = 3, Margin = 0.1, RoomRoundMarks = 0.45;
    private const int MostCrossedGraphs = 8;

    /// <summary>The window, in the logarithms of the coordinates whose scales are logarithmic.</summary>
    public static (Extent X, Extent Y) Choose(RowExtent[] rows, bool isLogX, bool isLogY, bool mayStretch, CancellationToken cancellation)
    {
        Vector3D Drawn(Vector3D point) => new(isLogX ? Math.Log10(point.X) : point.X, isLogY ? Math.Log10(point.Y) : point.Y);
        Vector3D[] points = [.. rows.SelectMany(row => row.Points).Select(Drawn).Where(point => point.IsFinite)];
        Vector3D[] marks = [.. rows.SelectMany(row => row.Marks).Select(Drawn).Where(point => point.IsFinite)];
        GraphSample[] graphs = [.. rows.Select(row => row.Graph).OfType<GraphSample>()];
        GraphSurvey[] Surveys(bool isSideways) =>
        [
            .. graphs.Where(graph => graph.Function.IsSideways == isSideways)
                .Select(graph => Survey(graph, isSideways ? isLogY : isLogX, isSideways ? isLogX : isLogY, cancellation)),
        ];
        var (upright, sideways) = (Surveys(false), Surveys(true));
        if (upright.Length == 0 && sideways.Length > 0)
        {
            var (y, x) = Choose(sideways, Array.ConvertAll(points, Swapped), Array.ConvertAll(marks, Swapped), isLogY, isLogX);
            return (x, y);
        }

        // Beside upright graphs, a sideways one need only show, with its crossings.
        static Vector3D NearAxis(GraphSurvey graph) => new(graph.At(graph.Domain.Clamp(0)), graph.Domain.Clamp(0));
        marks = [.. marks, .. sideways.Select(NearAxis).Where(point => point.IsFinite)];
        IEnumerable<Vector3D> Crossings(GraphSurvey side, GraphSurvey graph) =>
            new GraphSurvey(x => side.At(graph.At(x)) - x, Extent.All, isCostly: true, cancellation)
                .Zeros.Select(x => new Vector3D(x, graph.At(x)));
        IEnumerable<GraphSurvey> bent = sideways.Where(graph => !graph.IsStraight).Take(2);
        marks =
        [
            .. marks,
            .. from side in bent from graph in upright.Take(2) from point in Crossings(side, graph) where point.IsFinite select point,
        ];
        if (upright.Length > 0)
            return Choose(upright, points, marks, isLogX, isLogY);

        HeightSample[] maps = [.. rows.Select(row => row.Height).OfType<HeightSample>()];
        var (across, up) = (
            Extent.Around(points.Concat(marks).Select(point => point.X)), Extent.Around(points.Concat(marks).Select(point => point.Y)));
        if (mayStretch && across.HasLength && up.HasLength)
            return (across.WithZeroIfWithin(isLogX ? 0 : 0.5).Padded(Margin), up.WithZeroIfWithin(isLogY ? 0 : 1).Padded(Margin));

        return WithoutGraphs(points, marks, rows.Any(row => row.IsUnbounded), maps, cancellation);
    }

    /// <summary>The stretch of its axis in which some graphs do something, with room round it; empty if they do next to nothing.</summary>
    public static Extent BusyStretch(GraphSurvey graph, bool countsZeros)
    {
        Extent busy = graph.FindBusyStretch(countsZeros);
        return !graph.Given.IsEmpty ? graph.Given.Padded(Margin / 2)
            : !busy.HasLength ? Extent.Empty
            : graph.Oscillates ? busy.Padded(0.04)
            : double.IsFinite(graph.Domain.Length) ? graph.Domain.Padded(2 * Margin)
            : Settled(graph, busy.WithZeroIfWithin(2).Padded(RoomRoundMarks));
    }

    private static Vector3D Swapped(Vector3D point) => new(point.Y, point.X);

    private static GraphSurvey Survey(GraphSample graph, bool isLogAcross, bool isLogUp, CancellationToken cancellation)
    {
        if (!isLogAcross && !isLogUp)
            return graph.Survey(cancellation);

        Func<double, double> f = graph.Open();
        var (low, high) = graph.Function.Bounds.At(graph.Values);
        double Drawn(double place) => isLogAcross && Math.Abs(place) > 9 ? double.NaN
            : f(isLogAcross ? Math.Pow(10, place) : place) is var value && isLogUp ? Math.Log10(value) : value;
        var bounds = isLogAcross ? (low > 0 ? Math.Log10(low) : double.NegativeInfinity, Math.Log10(high)) : (low, high);
        return new(place => Drawn(isLogAcross ? Math.Clamp(place, -9, 9) : place), Extent.Of(bounds), isCostly: true, cancellation);
    }

    // A bell or a step is shown until it has nearly reached its limit.
    private static Extent Settled(GraphSurvey graph, Extent across)
    {
        double height = graph.RangeOver(across).Length;
        double Farther(double edge, double direction)
        {
            double limit = graph.At(edge + (direction * 60 * across.Length));
            bool converges = Math.Abs(limit - graph.At(edge + (direction * 120 * across.Length))) < 0.01 * height;
            return Enumerable.Range(0, converges ? 11 : 1).Select(step => edge + (direction * step * across.Length / 10))
                .FirstOrDefault(
                    place => Math.Abs(graph.At(place) - limit) < 0.006 * height, edge);
        }

        return new(Farther(across.Low, -1), Farther(across.High, 1));
    }

    private static (Extent X, Extent Y) Choose(GraphSurvey[] graphs, Vector3D[] points, Vector3D[] marks, bool isLogX, bool isLogY)
    {
        GraphSurvey[] crossed = [.. graphs.Take(MostCrossedGraphs)];
        Vector3D[] crossings =
        [
            .. from first in crossed.Index() from second in crossed[(first.Index + 1)..] from place in first.Item.CrossingsWith(second)
               select new Vector3D(place, second.At(place)),
        ];

        // Where graphs cross while racing away, as Taylor polynomials do, is of no interest.
        Extent own = Across(graphs, points, marks, [], isLogX);
        Extent core = Extent.Around(graphs.Where(graph => !graph.IsStraight).SelectMany(graph => graph.ValuesAtLandmarks(own)));
        if (core.HasLength)
            crossings = Array.FindAll(crossings, point => core.Padded(graphs.Length <= 2 ? 20 : 1).Contains(point.Y));

        if (graphs.Any(graph => graph.Oscillates))
            crossings = Array.FindAll(crossings, point => own.Contains(point.X));

        Extent x = Across(graphs, points, marks, crossings, isLogX);
        return (x, Upward(graphs, x, points, [.. marks, .. crossings.Where(point => x.Contains(point.X))], isLogY));
    }

    private static Extent Across(GraphSurvey[] graphs, Vector3D[] points, Vector3D[] marks, Vector3D[] crossings, bool isLog)
    {
        Extent bounded = Extent.Around(points.Select(point => point.X)).Padded(Margin);
        
        // A wave has room to spare, so the graphs beside it need none of their own.
        bool hasWave = graphs.Any(graph => graph.Oscillates && graph.Given.IsEmpty);
        Extent Needed(GraphSurvey graph) => hasWave && !graph.Oscillates && graph.Given.IsEmpty
            ? graph.FindBusyStretch(countsZeros: true)
            : BusyStretch(graph, countsZeros: true);
        Extent busy = graphs.Select(Needed)
            .Aggregate(bounded.HasLength ? bounded : Extent.Empty, (all, next) => all.With(next));
        GraphSurvey[] open = Array.FindAll(graphs, graph => graph.Given.IsEmpty);

        // A straight line has no place of its own, unless there is nothing else to go by.
        GraphSurvey[] curved = Array.FindAll(open, graph => !graph.IsStraight);
        IEnumerable<double> lone = (curved.Length > 0 || !busy.IsEmpty ? curved : open)
            .Select(graph => graph.FindBusyStretch(countsZeros: true))
            .Where(stretch => !stretch.IsEmpty && !stretch.HasLength).Select(stretch => stretch.Low);
        Extent near = busy.IsEmpty ? new(-50, 50) : busy.Padded(1);
        Extent places = Extent.Around(marks.Concat(points).Select(point => point.X)
            .Concat(lone.Where(x => busy.IsEmpty || near.Contains(x))).Concat(crossings.Select(point => point.X).Where(near.Contains)));
        bool goesOn = open.Length > 0 && open.All(graph => !graph.Oscillates && double.IsInfinity(graph.Domain.Length));
        Extent all = busy.With(places.WithZeroIfWithin(1).Padded(busy.IsEmpty ? RoomRoundMarks : Margin));
        if (!all.HasLength)
            all = Extent.About(all.IsEmpty ? 0 : all.Low, UsualHalfWidth).With(all.With(0).Padded(0.5));
        else if (goesOn && !bounded.HasLength && all.Length > 0.3)
            all = all.AtLeast(all.Length > 1 ? 5 : 2.5);

        if (busy.IsEmpty && curved is [var only])
            all = Settled(only, all);

        // Little is shown of where no graph is defined.
        Extent domain = graphs.Aggregate(
            Extent.Around(marks.Concat(points).Select(point => point.X)), (union, graph) => union.With(graph.Domain));
        if (isLog && open.Length > 0 && !bounded.HasLength)
            return all.AtLeast(2);

        if (domain.IsEmpty || double.IsFinite(domain.Length) || isLog)
            return all;

        double shift = Math.Max(0, domain.Low - (Margin * all.Length) - all.Low)
            + Math.Min(0, domain.High + (Margin * all.Length) - all.High);
        return new(all.Low + shift, all.High + shift);
    }

    private static Extent Upward(GraphSurvey[] graphs, Extent across, Vector3D[] points, Vector3D[] marks, bool isLog)
    {
        Extent[] ranges = Array.ConvertAll(graphs, graph => graph.RangeOver(across));
        Extent whole = ranges.Aggregate(Extent.Empty, (all, next) => all.With(next));
        Extent bounded = graphs.Zip(ranges).Where(pair => !pair.First.Given.IsEmpty)
            .Aggregate(Extent.Around(points.Select(point => point.Y)), (all, pair) => all.With(pair.Second));
        IEnumerable<double> landmarks = graphs.Where(graph => !graph.IsStraight).SelectMany(graph => graph.ValuesAtLandmarks(across));
        Extent core = bounded.With(Extent.Around(marks.Select(point => point.Y).Concat(landmarks)));

        // Graphs that race away are cut: at some distance from the landmarks, or else where the flattest of them ends.
        Extent flattest = ranges.Where(range => range.HasLength).OrderBy(range => range.Length).FirstOrDefault(Extent.Empty);
        flattest = ranges.Where(range => range.HasLength && range.Length < 1.5 * flattest.Length)
            .Aggregate(flattest, (all, next) => all.With(next));
        bool hasCore = core.HasLength && core.Length > flattest.Length / 1000;
        Extent shown = isLog ? whole
            : hasCore ? whole.Within(core.WithZeroIfWithin(1).Padded(bounded.HasLength ? 0.3 : marks.Length > 0 ? 0.45 : 0.9))
            : flattest;
        shown = shown.With(core);
        foreach (Extent range in ranges.Where(range => !range.IsEmpty))
            shown = shown.IsEmpty ? range : shown.Reaching(range, Margin);

        shown = shown.HasLength ? shown
            : shown.IsEmpty || shown.Reach == 0 ? Extent.About(0, across.Length / 4)
            : shown.With(0).Padded(0.5);
        bool isWave = shown == whole && graphs.Any(graph => graph.Oscillates && graph.Given.IsEmpty);
        return (isLog ? shown : shown.WithZeroIfWithin(1)).Padded(isWave ? 3 * Margin : Margin);
    }

    private static (Extent X, Extent Y) WithoutGraphs(
        Vector3D[] points, Vector3D[] marks, bool isUnbounded, HeightSample[] maps, CancellationToken cancellation)
    {
        Vector3D[] all = [.. points, .. marks];
        var (x, y) = (Extent.Around(all.Select(point => point.X)), Extent.Around(all.Select(point => point.Y)));
        double size = Math.Max(x.HasLength ? x.Length : 0, y.HasLength ? y.Length : 0);
        bool hasBody = points.Length > 1 && BoundingBox.Around(points).LongestSide > size / 4;
        if (maps.Length > 0 && !hasBody)
        {
            var (across, up) = SpaceFraming.Ground(maps[0], cancellation);
            return (across.With(x.Padded(Margin)), up.With(y.Padded(Margin)));
        }

        if (size == 0)
        {
            Extent Near(Extent place) => place.IsEmpty ? Extent.About(0, UsualHalfWidth)
               
                : Math.Abs(place.Low) < 20 ? Extent.About(place.Low, 1).With(Extent.About(0, UsualHalfWidth))
                : Extent.About(place.Low, Math.Abs(place.Low) / 10);
            return (Near(x), Near(y));
        }

        double room = (hasBody ? isUnbounded ? 0.3 : maps.Length > 0 ? 0.2 : Margin : isUnbounded ? 0.7 : 0.3) * size;
        Extent Widened(Extent side) => (Math.Abs(side.Clamp(0)) <= size ? side.With(0) : side).Widened(room);
        return (Widened(x), Widened(y));
    }
}
