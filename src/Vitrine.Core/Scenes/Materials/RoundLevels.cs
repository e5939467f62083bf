namespace Vitrine.Scenes.Materials;

/// <summary>Chooses the levels of contours.</summary>
internal static class RoundLevels
{
    /// <summary>Times a power of ten. Of two that serve equally well, the earlier is taken.</summary>
    private static readonly double[] Steps = [1, 5, 2, 2.5, 4];

    /// <summary>The multiples of a round step that lie well inside a range, for the step that gives most nearly so many.</summary>
    public static double[] Within(double min, double max, int count)
    {
        // A level at the least or greatest value would be a point or a rim, or would ink a whole plateau.
        double margin = 1e-3 * (max - min), power = Math.Pow(10, Math.Floor(Math.Log10((max - min) / count)));
        double[] best = [(min / 2) + (max / 2)];
        double leastMiss = double.PositiveInfinity;
        foreach (double step in Steps.SelectMany(step => new[] { 10 * step * power, step * power, step * power / 10 }))
        {
            double first = Math.Ceiling((min + margin) / step), found = Math.Floor((max - margin) / step) - first + 1;
            if (found is >= 1 and <= Material.MostContours && Math.Abs(Math.Log(found / count)) is var miss && miss < leastMiss)
            {
                leastMiss = miss;
                best = [.. Enumerable.Range(0, (int)found).Select(index => (first + index) * step)];
            }
        }

        return best;
    }
}
