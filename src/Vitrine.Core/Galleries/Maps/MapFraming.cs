using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Galleries.Maps.Drawing;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Maps;

/// <summary>
/// Finds the points that a fitted window must show of a map: all of a bounded image, and the bulk of one that has a pole.
/// </summary>
internal static class MapFraming
{
    private const int Cells = 48, FigureSteps = 256, ClimbingSteps = 40;

    // The bulk is this share of the points, those nearest the middle. The other two are multiples of its radius.
    private const double Bulk = 0.8, ReachAtPole = 2, FarthestShown = 15;

    // Until its grid is changed, domain colouring shows this square with a margin: the usual grid is too small to hold much.
    private const double UsualColoredReach = 2.75;

    public static Deferred<Vector3D[]> CaptureOutline(ConformalMap exhibit, SceneContext context)
    {
        PaneContent content = PaneContent.Of(context);
        if (content.IsOnSphere)
            return new(_ => [.. RiemannSphere.Glass(Color.Black).Outline]);

        CapturedMap map = exhibit.Capture();
        GridPatch? patch = content is { IsColored: true, IsImage: false } && !HasOwnGrid(exhibit) ? null : exhibit.Patch;
        IEnumerable<Decoration> decorations = exhibit.Decorations.Concat(context.FromView(view => view.Decorations));
        MapPath[] figures = [.. decorations.OfType<MapFigure>().Select(figure => figure.FramedPart)];
        return new(cancellation =>
        {
            Func<Complex, Complex> shown = content.Shown(map, cancellation);
            IEnumerable<Complex> grid = patch is null
                ? [UsualColoredReach * new Complex(-1, -1), UsualColoredReach * new Complex(1, 1)]
                : SampleAwayFromPoles((s, t) => shown(patch.At(s, t)), Cells, Cells);
            IEnumerable<Complex> Along(MapPath path) =>
                SampleAwayFromPoles((s, _) => shown(path.At(double.Lerp(path.From, path.To, s))), FigureSteps, 1);
            return [.. grid.Concat(figures.SelectMany(Along)).Select(content.Place)];
        });
    }

    private static bool HasOwnGrid(ConformalMap map) =>
        map.Grid.Value != ConformalMap.Cartesian || new[] { map.UMin, map.UMax, map.VMin, map.VMax }.Any(limit => limit.WasSet);

    // Samples of a function on the unit square, without those that a pole throws far out.
    private static IEnumerable<Complex> SampleAwayFromPoles(Func<double, double, Complex> f, int columns, int rows)
    {
        (double S, double T, Complex Value)[] samples =
        [
            .. from i in Enumerable.Range(0, columns + 1)
               from j in Enumerable.Range(0, rows + 1)
               let s = (double)i / columns
               let t = (double)j / rows
               let value = f(s, t)
               where value.Magnitude < Limit.Length
               select (s, t, value),
        ];
        if (samples.Length == 0)
            return [];

        double Quantile(Func<Complex, double> measure, double share) =>
            samples.Select(sample => measure(sample.Value)).Order().ElementAt((int)(share * samples.Length));

        Complex middle = new(Quantile(value => value.Real, 0.5), Quantile(value => value.Imaginary, 0.5));
        double Distance(Complex value) => (value - middle).Magnitude;
        double radius = Quantile(Distance, Bulk);
        var farthest = samples.MaxBy(sample => Distance(sample.Value));
        double peak = Climb((s, t) => Distance(f(s, t)), farthest.S, farthest.T, 1.0 / columns);
        bool isWild = radius > 0 && (peak > FarthestShown * radius || peak > 3 * Distance(farthest.Value));
        return samples.Select(sample => sample.Value).Where(value => !isWild || Distance(value) <= ReachAtPole * radius);
    }

    // The greatest height near a point of the unit square. It grows without bound near a pole that the samples only came close to.
    private static double Climb(Func<double, double, double> height, double s, double t, double step)
    {
        double best = height(s, t);
        for (int round = 0; round < ClimbingSteps; round++, step *= 0.6)
        {
            for (int neighbour = 0; neighbour < 9; neighbour++)
            {
                double nextS = Math.Clamp(s + (step * ((neighbour % 3) - 1)), 0, 1);
                double nextT = Math.Clamp(t + (step * ((neighbour / 3) - 1)), 0, 1);
                if (height(nextS, nextT) is var next && next > best)
                    (s, t, best) = (nextS, nextT, next);
            }
        }

        return best;
    }
}
