using System.Collections.Immutable;

namespace Vitrine.Plots.Drawing;

/// <summary>The named patterns of dashes. They grow with the width, since a line's round ends eat into its gaps.</summary>
internal static class Dashes
{
    private static readonly Dictionary<string, double[]> InWidths = new(StringComparer.OrdinalIgnoreCase)
    {
        ["dashed"] = [3.2, 3],
        ["dotted"] = [0.01, 2.3],
        ["dash-dot"] = [3.6, 2.4, 0.01, 2.4],
        ["solid"] = [],
    };

    public static IEnumerable<string> Names => InWidths.Keys;

    public static ImmutableArray<double> Dashed(double width) => Named("dashed", width);

    public static ImmutableArray<double> Named(string name, double width) =>
        [.. InWidths[name].Select(length => length * Math.Max(width, 1.5))];
}
