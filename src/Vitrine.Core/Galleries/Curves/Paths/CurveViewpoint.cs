using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves.Paths;

/// <summary>Finds a side from which a space curve reads well: one that shows no false cusp where it runs toward the eye.</summary>
internal static class CurveViewpoint
{
    private const int Places = 256, Trials = 2000;

    // The usual side is given up only for one that is this much clearer, so that the axes mostly lie as expected.
    private const double WorthTurning = 1.3;

    // In degrees. None is steeper, so that z still points up and a helix still shows its rise.
    private static readonly int[] Elevations = [28, 45, 62];

    // The nearest to the usual first. From none of them does one axis hide another.
    private static readonly int[] Azimuths = [-63, -27, -117, 27, -153, 63, 153, 117];

    public static Vector3D Usual { get; } = new Vector3D(10, -20, 12).Normalized();

    /// <summary>The unit vector toward the eye that is the clearest of all, from the upper half of space.</summary>
    public static Vector3D Clearest(CurveOutline outline)
    {
        Vector3D[] steps = StepsOf(outline);
        SeededRandom random = new(1);
        Vector3D best = Enumerable.Range(0, Trials).Select(_ => random.NextDirection()).MaxBy(side => Clarity(steps, side));
        return best.Z < 0 ? -best : best;
    }

    /// <summary>A unit vector toward the eye that is clear, and from which the axes read well too.</summary>
    public static Vector3D Of(CurveOutline outline)
    {
        Vector3D[] steps = StepsOf(outline);
        IEnumerable<(Vector3D Side, double Favour)> others =
            from elevation in Elevations.Select(degrees => double.SinCosPi(degrees / 180.0))
            from azimuth in Azimuths.Index()
            let around = double.SinCosPi(azimuth.Item / 180.0)
            let side = new Vector3D(elevation.CosPi * around.CosPi, elevation.CosPi * around.SinPi, elevation.SinPi)
            select (side, 1 - (0.01 * azimuth.Index));

        return others.Prepend((Side: Usual, Favour: WorthTurning)).MaxBy(choice => choice.Favour * Clarity(steps, choice.Side)).Side;
    }

    private static Vector3D[] StepsOf(CurveOutline outline)
    {
        Vector3D[] points = [.. outline.Points.Chunk(Math.Max(1, outline.Points.Length / Places)).Select(chunk => chunk[0])];
        return [.. points.Zip(points.Skip(1), (from, to) => (to - from) / outline.Size).Where(step => step.Length > 0)];
    }

    // The harmonic mean, by length, of the squared foreshortening of the steps. It falls sharply where one points at the eye.
    private static double Clarity(Vector3D[] steps, Vector3D side) =>
        steps.Sum(step => step.Length) / steps.Sum(step => step.Length / (1.001 - Math.Pow(step.Dot(side) / step.Length, 2)));
}
