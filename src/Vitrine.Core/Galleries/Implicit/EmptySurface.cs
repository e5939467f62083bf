using System.Globalization;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Tracing;

namespace Vitrine.Galleries.Implicit;

/// <summary>Finds out why the picture of an implicit surface has nothing in it.</summary>
internal static class EmptySurface
{
    private const int Samples = 500;

    public static string Explain(LevelSet surface, bool hasTooFewLines, CancellationToken cancellation = default)
    {
        SeededRandom random = new(seed: 2);
        var f = surface.Field.Value.Bind<double>(surface.Parameters);
        double ValueSomewhere(int _)
        {
            Vector3D point = surface.Box is { Size: var size, Low: var low }
                ? low + new Vector3D(size.X * random.NextDouble(), size.Y * random.NextDouble(), size.Z * random.NextDouble())
                : surface.Radius * Math.Cbrt(random.NextDouble()) * random.NextDirection();
            f.RunAt(point.X, point.Y, point.Z);
            return f[0];
        }

        double[] values = [.. Enumerable.Range(0, Samples).Select(ValueSomewhere).Where(value => !double.IsNaN(value))];
        if (values.Length > 0 && Array.TrueForAll(values, value => value == 0))
            return "The equation holds at every point, so it marks out no surface. Check the formula.";

        if (surface.FindOutline(cancellation).Any())
        {
            return hasTooFewLines
                ? "No random line met the surface, which is very small or thin. " +
                    "Lower searchRadius, raise randomLineCount or use the shaded style."
                : "The surface lies outside the window, is seen edge-on or is too near the eye. Change the window or the viewpoint.";
        }

        if (surface.Box is { } box)
            return $"No part of the surface lies in the box {box}. Change the box, the formula or a parameter.";

        string radius = Rounded(surface.Radius);
        bool looksFarther = !surface.Field.HasIntegral;
        if (looksFarther && LevelSetExtent.DistanceOutside(surface, cancellation) is { } distance)
        {
            return $"The surface lies outside the ball of searchRadius {radius}: " +
                $"its nearest point is about {Rounded(distance)} from the origin. " +
                $"Try searchRadius={Rounded(1.5 * distance)}.";
        }

        string finding = values.Length == 0 ? "the formula is undefined (a root or logarithm of a negative number, or 0/0)"
            : Array.TrueForAll(values, value => value > 0) || Array.TrueForAll(values, value => value < 0)
            ? "the equation has no real solution"
            : "the two sides of the equation change places only at poles or jumps";
        return $"Within searchRadius {radius} {finding}{(looksFarther ? ", and no solution was found farther out" : "")}. " +
            "Change the formula, a parameter or the level.";
    }

    private static string Rounded(double value) =>
        Formulas.NumberText.Format(double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
}
