using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Plots.Framing;

/// <summary>Chooses the window of a flat plot: all that is bounded, and of graphs what <see cref="GraphFraming"/> finds.</summary>
internal static class FlatFraming
{
    public const double UsualHalfWidth = 3, Margin = 0.1;

    // On a logarithmic axis a graph is looked at from 10⁻⁹ to 10⁹.
    private const double MostDecades = 9;

    // Each crossing of a sideways graph with an upright one takes a survey of its own, so only so many of each are tried.
    private const int MostCrossedGraphs = 2;

    /// <summary>The window, in the logarithms of the coordinates whose scales are logarithmic.</summary>
    public static (Extent X, Extent Y) Choose(RowExtent[] rows, bool isLogX, bool isLogY, bool mayStretch, CancellationToken cancellation)
    {
        Vector3D Drawn(Vector3D point) => new(isLogX ? Math.Log10(point.X) : point.X, isLogY ? Math.Log10(point.Y) : point.Y);
        Vector3D[] points = [.. rows.SelectMany(row => row.Points).Select(Drawn).Where(point => point.IsFinite)];
        var bySideways = rows.Select(row => row.Graph).OfType<CapturedGraph>().ToLookup(graph => graph.Function.IsSideways);
        GraphSurvey[] upright = [.. bySideways[false].Select(graph => Survey(graph, isLogX, isLogY, cancellation))];
        GraphSurvey[] sideways = [.. bySideways[true].Select(graph => Survey(graph, isLogY, isLogX, cancellation))];

        // What goes on for ever beside a wave, as its crossings with a line do, is shown as far as the wave is.
        bool hasWave = upright.Any(GraphFraming.IsEndlessWave);
        Vector3D[] marks =
            [.. rows.Where(row => !(hasWave && row.IsUnbounded)).SelectMany(row => row.Marks).Select(Drawn).Where(point => point.IsFinite)];
        if (upright.Length > 0)
            return GraphFraming.Choose(upright, points, [.. marks, .. MarksOfSideways(sideways, upright, cancellation)], isLogX, isLogY);

        if (sideways.Length > 0)
        {
            var (y, x) = GraphFraming.Choose(sideways, Array.ConvertAll(points, Swapped), Array.ConvertAll(marks, Swapped), isLogY, isLogX);
            return (x, y);
        }

        Vector3D[] all = [.. points, .. marks];
        Extent across = Extent.Along(0, all), up = Extent.Along(1, all);
        return mayStretch && across.HasLength && up.HasLength
            ? (across.WithZeroIfWithin(isLogX ? 0 : 0.5).Padded(Margin), up.WithZeroIfWithin(isLogY ? 0 : 1).Padded(Margin))
            : WithEqualScales(rows, points, across, up, cancellation);
    }

    private static Vector3D Swapped(Vector3D point) => new(point.Y, point.X);

    private static GraphSurvey Survey(CapturedGraph graph, bool isLogAcross, bool isLogUp, CancellationToken cancellation)
    {
        if (!isLogAcross && !isLogUp)
            return graph.Survey(cancellation);

        Func<double, double> f = graph.Open();
        double Drawn(double place)
        {
            double value = f(isLogAcross ? Math.Pow(10, Math.Clamp(place, -MostDecades, MostDecades)) : place);
            return isLogUp ? Math.Log10(value) : value;
        }

        var (low, high) = graph.Function.Bounds.At(graph.Values);
        Extent bounds = isLogAcross ? new(low > 0 ? Math.Log10(low) : double.NegativeInfinity, Math.Log10(high)) : new(low, high);
        return new(Drawn, bounds, isCostly: true, cancellation);
    }

    // Beside upright graphs, a sideways one need only show, with its crossings.
    private static IEnumerable<Vector3D> MarksOfSideways(GraphSurvey[] sideways, GraphSurvey[] upright, CancellationToken cancellation)
    {
        IEnumerable<Vector3D> nearAxis = from side in sideways let y = side.Domain.Clamp(0) select new Vector3D(side.At(y), y);
        IEnumerable<Vector3D> crossings =
            from side in sideways.Where(graph => !graph.IsStraight).Take(MostCrossedGraphs)
            from graph in upright.Take(MostCrossedGraphs)
            from x in new GraphSurvey(place => side.At(graph.At(place)) - place, Extent.All, isCostly: true, cancellation).Zeros
            select new Vector3D(x, graph.At(x));
        return nearAxis.Concat(crossings).Where(point => point.IsFinite);
    }

    /// <summary>The window round points and marks that lie in x and y, with the same room on all sides.</summary>
    private static (Extent X, Extent Y) WithEqualScales(
        RowExtent[] rows, Vector3D[] points, Extent x, Extent y, CancellationToken cancellation)
    {
        double size = Extent.LongestOf([x, y]);
        bool hasBody = points.Length > 1 && BoundingBox.Around(points).LongestSide > size / 4;
        CapturedHeight? map = rows.Select(row => row.Height).FirstOrDefault(height => height is not null);
        if (map is not null && !hasBody)
        {
            var (across, up) = DomainFraming.Choose(map, cancellation);
            return (across.With(x.Padded(Margin)), up.With(y.Padded(Margin)));
        }

        if (size == 0)
            return (AroundOnePlace(x), AroundOnePlace(y));

        double room = (hasBody, IsUnbounded: rows.Any(row => row.IsUnbounded)) switch
        {
            (hasBody: true, IsUnbounded: false) => map is null ? Margin : 2 * Margin,
            (hasBody: false, IsUnbounded: true) => 0.7,
            _ => 0.3,
        };
        Extent Widened(Extent side) => (Math.Abs(side.Clamp(0)) <= size ? side.With(0) : side).Widened(room * size);
        return (Widened(x), Widened(y));
    }

    // The origin is shown too, unless it is far away.
    private static Extent AroundOnePlace(Extent place)
    {
        const double Far = 20;
        Extent usual = Extent.About(0, UsualHalfWidth);
        return place.IsEmpty ? usual
            : Math.Abs(place.Low) < Far ? usual.With(Extent.About(place.Low, 1))
            : Extent.About(place.Low, Math.Abs(place.Low) / 10);
    }
}
