using System.Globalization;
using Vitrine.Exhibits;

namespace Vitrine.Galleries.Odes;

/// <summary>Orbits as rows of numbers, one step of time apart. Each integrator's solution counts as an orbit, from 1.</summary>
internal static class OrbitTable
{
    /// <exception cref="InputException">There would be too many rows.</exception>
    public static Table Of(OdeSystem system, ComputedOrbit[] solutions)
    {
        if (solutions.Sum(computed => computed.TickCount) is > Limit.GridPoints and var rows)
        {
            throw new InputException(FormattableString.Invariant(
                $"The table would have {rows:N0} rows, but the limit is {Limit.GridPoints:N0}. Raise dt or shorten the time span."));
        }

        return new(
            ["orbit", "t", .. system.StateNames],
            from entry in solutions.Index()
            from time in entry.Item.Ticks()
            select (double[])[entry.Index + 1, Tidy(time), .. entry.Item.Path.StateAt(time)]);
    }

    // Three steps of 0.1 should read 0.3.
    private static double Tidy(double time) =>
        double.Parse(time.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
