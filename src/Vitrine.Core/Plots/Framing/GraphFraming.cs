using Vitrine.Numerics;

namespace Vitrine.Plots.Framing;

/// <summary>Chooses a window for graphs over the x axis: the stretch where they do something, and their heights there.</summary>
internal static class GraphFraming
{
    // Room is a share of a length, added at each end.
    private const double Margin = FlatFraming.Margin, RoomRoundLandmarks = 0.45, RoomRoundPeriods = 0.04;

    // With nothing else to go by, a place is shown only if it is this near the origin.
    private const double FarthestPlace = 50;
    private const int MostCrossedGraphs = 8;

    /// <param name="graphs">The graphs.</param>
    /// <param name="points">The <see cref="RowExtent.Points"/> of the other rows.</param>
    /// <param name="marks">Their <see cref="RowExtent.Marks"/>.</param>
    /// <param name="isLogX">Whether x is the logarithm of a coordinate.</param>
    /// <param name="isLogY">Whether y is.</param>
    public static (Extent X, Extent Y) Choose(GraphSurvey[] graphs, Vector3D[] points, Vector3D[] marks, bool isLogX, bool isLogY)
    {
        Vector3D[] crossings = FindCrossings(graphs, ChooseX(graphs, points, marks, [], isLogX));
        Extent x = ChooseX(graphs, points, marks, crossings, isLogX);
        return (x, ChooseY(graphs, x, points, [.. marks, .. crossings.Where(point => x.Contains(point.X))], isLogY));
    }

    /// <summary>The stretch of its axis in which a graph does something, with room round it; empty if it does next to nothing.</summary>
    public static Extent BusyStretch(GraphSurvey graph, bool countsZeros)
    {
        if (!graph.Given.IsEmpty)
            return graph.Given.Padded(Margin / 2);

        Extent busy = graph.FindBusyStretch(countsZeros);
        return !busy.HasLength ? Extent.Empty
            : graph.Oscillates ? busy.Padded(RoomRoundPeriods)
            : double.IsFinite(graph.Domain.Length) ? graph.Domain.Padded(2 * Margin)
            : WidenedUntilLevel(graph, busy.WithZeroIfWithin(2).Padded(RoomRoundLandmarks));
    }

    public static bool IsEndlessWave(GraphSurvey graph) => graph.Oscillates && graph.Given.IsEmpty;

    private static Extent HeightsOfLandmarks(GraphSurvey[] graphs, Extent across) =>
        Extent.Around(graphs.Where(graph => !graph.IsStraight).SelectMany(graph => graph.ValuesAtLandmarks(across)));

    // A bell or a step is shown until it has nearly reached its limit, if that takes no more than the stretch's length again.
    private static Extent WidenedUntilLevel(GraphSurvey graph, Extent across)
    {
        const int Steps = 10, LengthsToLimit = 60;
        const double ConvergedShare = 0.01, LevelShare = 0.006;
        double height = graph.RangeOver(across).Length;
        double Farther(double edge, double direction)
        {
            double limit = graph.At(edge + (direction * LengthsToLimit * across.Length));
            double twiceAsFar = graph.At(edge + (direction * 2 * LengthsToLimit * across.Length));
            bool converges = Math.Abs(limit - twiceAsFar) < ConvergedShare * height;
            return Enumerable.Range(0, converges ? Steps + 1 : 0).Select(step => edge + (direction * step * across.Length / Steps))
                .FirstOrDefault(place => Math.Abs(graph.At(place) - limit) < LevelShare * height, edge);
        }

        return new(Farther(across.Low, -1), Farther(across.High, 1));
    }

    /// <summary>The crossings that are of interest, given the stretch that would be shown without them.</summary>
    private static Vector3D[] FindCrossings(GraphSurvey[] graphs, Extent across)
    {
        GraphSurvey[] crossed = [.. graphs.Take(MostCrossedGraphs)];
        IEnumerable<Vector3D> crossings =
            from first in crossed.Index()
            from second in crossed[(first.Index + 1)..]
            from place in first.Item.CrossingsWith(second)
            select new Vector3D(place, second.At(place));

        // Where many graphs cross while they grow without bound, as Taylor polynomials do, is of no interest.
        if (HeightsOfLandmarks(graphs, across) is { HasLength: true } heights)
            crossings = crossings.Where(point => heights.Padded(graphs.Length <= 2 ? 20 : 1).Contains(point.Y));

        if (graphs.Any(graph => graph.Oscillates))
            crossings = crossings.Where(point => across.Contains(point.X));

        return [.. crossings];
    }

    private static Extent ChooseX(GraphSurvey[] graphs, Vector3D[] points, Vector3D[] marks, Vector3D[] crossings, bool isLog)
    {
        Extent bounded = Extent.Along(0, points).Padded(Margin), otherRows = Extent.Along(0, marks.Concat(points));

        // A wave has room to spare, so the graphs beside it need none of their own.
        bool hasWave = graphs.Any(IsEndlessWave);
        Extent Needed(GraphSurvey graph) => hasWave && !graph.Oscillates && graph.Given.IsEmpty
            ? graph.FindBusyStretch(countsZeros: true)
            : BusyStretch(graph, countsZeros: true);
        Extent busy = Extent.Union(graphs.Select(Needed)).With(bounded.HasLength ? bounded : Extent.Empty);

        // A straight line has no place of its own, unless there is nothing else to go by.
        GraphSurvey[] unbounded = Array.FindAll(graphs, graph => graph.Given.IsEmpty);
        GraphSurvey[] curved = Array.FindAll(unbounded, graph => !graph.IsStraight);
        Extent near = busy.IsEmpty ? Extent.About(0, FarthestPlace) : busy.Padded(1);
        IEnumerable<double> loneLandmarks = (curved.Length > 0 || !busy.IsEmpty ? curved : unbounded)
            .Select(graph => graph.FindBusyStretch(countsZeros: true))
            .Where(stretch => !stretch.IsEmpty && !stretch.HasLength)
            .Select(stretch => stretch.Low)
            .Where(x => busy.IsEmpty || near.Contains(x));
        Extent places = otherRows.With(Extent.Around(loneLandmarks.Concat(crossings.Select(point => point.X).Where(near.Contains))));
        Extent shown = busy.With(places.WithZeroIfWithin(1).Padded(busy.IsEmpty ? RoomRoundLandmarks : Margin));

        // Graphs on the scale of the unit that go on for ever get a width that a textbook would give them.
        bool allGoOn = unbounded.Length > 0 && unbounded.All(graph => !graph.Oscillates && double.IsInfinity(graph.Domain.Length));
        if (!shown.HasLength)
            shown = Extent.About(shown.IsEmpty ? 0 : shown.Low, FlatFraming.UsualHalfWidth).With(shown.With(0).Padded(0.5));
        else if (allGoOn && !bounded.HasLength && shown.Length > 0.3)
            shown = shown.AtLeast(shown.Length > 1 ? 5 : 2.5);

        if (busy.IsEmpty && curved is [var only])
            shown = WidenedUntilLevel(only, shown);

        const double FewestDecades = 2;
        return !isLog ? ShiftedInto(otherRows.With(Extent.Union(graphs.Select(graph => graph.Domain))), shown)
            : unbounded.Length > 0 && !bounded.HasLength ? shown.AtLeast(FewestDecades)
            : shown;
    }

    // If the graphs end on one side only, as √x does, little is shown beyond that end.
    private static Extent ShiftedInto(Extent domain, Extent shown)
    {
        if (double.IsFinite(domain.Length))
            return shown;

        Extent allowed = domain.Widened(Margin * shown.Length);
        double shift = Math.Max(0, allowed.Low - shown.Low) + Math.Min(0, allowed.High - shown.High);
        return new(shown.Low + shift, shown.High + shift);
    }

    private static Extent ChooseY(GraphSurvey[] graphs, Extent across, Vector3D[] points, Vector3D[] marks, bool isLog)
    {
        const double RoomRoundBounded = 0.3, RoomRoundGraphsAlone = 0.9;
        Extent[] ranges = Array.ConvertAll(graphs, graph => graph.RangeOver(across));
        Extent whole = Extent.Union(ranges), flattest = RangeOfFlattest(ranges);
        Extent bounded = Extent.Along(1, points).With(Extent.Union(ranges.Where((_, index) => !graphs[index].Given.IsEmpty)));
        Extent needed = bounded.With(Extent.Along(1, marks)).With(HeightsOfLandmarks(graphs, across));

        // Steep graphs are cut: at some distance from what is needed, or, if that is a mere speck, where the flattest of them ends.
        bool isSpeck = !needed.HasLength || needed.Length <= flattest.Length / 1000;
        double room = bounded.HasLength ? RoomRoundBounded : marks.Length > 0 ? RoomRoundLandmarks : RoomRoundGraphsAlone;
        Extent shown = (isLog ? whole : isSpeck ? flattest : whole.Within(needed.WithZeroIfWithin(1).Padded(room))).With(needed);

        // Something of every graph must show.
        foreach (Extent range in ranges.Where(range => !range.IsEmpty))
            shown = shown.IsEmpty ? range : shown.Reaching(range, Margin);

        if (!shown.HasLength)
            shown = shown.Reach == 0 ? Extent.About(0, across.Length / 4) : shown.With(0).Padded(0.5);

        bool showsWholeWave = shown == whole && graphs.Any(IsEndlessWave);
        return (isLog ? shown : shown.WithZeroIfWithin(1)).Padded(showsWholeWave ? 3 * Margin : Margin);
    }

    // The shortest range, with those that are nearly as short.
    private static Extent RangeOfFlattest(Extent[] ranges)
    {
        Extent[] varying = Array.FindAll(ranges, range => range.HasLength);
        double shortest = varying.Select(range => range.Length).DefaultIfEmpty().Min();
        return Extent.Union(varying.Where(range => range.Length < 1.5 * shortest));
    }
}
