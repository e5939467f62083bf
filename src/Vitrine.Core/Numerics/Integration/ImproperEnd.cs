using Vitrine.Numerics.Intervals;

namespace Vitrine.Numerics.Integration;

/// <summary>
/// Integrates up to infinity or to a singular point, as a series of blocks that double in length or halve the distance. Powers and
/// logarithms make the partial sums a sum of geometric sequences, whose limit Wynn's ε algorithm finds. Each partial sum fades out
/// across its last block, which cancels oscillations of any frequency. Both devices also give finite values for divergent integrals,
/// so a limit counts only if the blocks shrink and the sums approach it.
/// </summary>
internal sealed class ImproperEnd
{
    private const int FewestBlocks = 40, MostBlocks = 100, LongestTable = 13;

    // A block with this many panels oscillates, and the next will cost twice as much.
    private const int OscillatingPanels = 32, MostPanelsInBlock = 2048;

    private const double Tolerance = 1e-11, Negligible = 1e-14;

    private readonly AdaptiveQuadrature quadrature;
    private readonly double start, end;
    private readonly List<PartialIntegral> blocks = [];
    private readonly List<double> sums = [];
    private (double Value, double Error) limit = (double.NaN, double.PositiveInfinity);
    private double scale;

    private ImproperEnd(AdaptiveQuadrature quadrature, double start, double end, double scale)
    {
        this.quadrature = quadrature;
        this.start = start;
        this.end = end;
        this.scale = scale;
    }

    /// <summary>The integral over the stretch between two places, whichever is the greater.</summary>
    /// <param name="quadrature">Integrates the blocks.</param>
    /// <param name="start">An ordinary place. If the end is infinite, it has the same sign and is not 0.</param>
    /// <param name="end">The infinite or singular end.</param>
    /// <param name="scale">The size of the integral of which this is a part.</param>
    public static PartialIntegral Integrate(AdaptiveQuadrature quadrature, double start, double end, double scale) =>
        new ImproperEnd(quadrature, start, end, scale).Sum();

    private double Edge(int block) => double.IsFinite(end) ? end + Math.ScaleB(start - end, -block) : Math.ScaleB(start, block);

    // It grows by ln 2 with each block.
    private double Logarithm(int block) => double.IsFinite(end) ? -Math.Log(Math.Abs(Edge(block) - end)) : Math.Log(Math.Abs(Edge(block)));

    private PartialIntegral Sum()
    {
        PartialIntegral total = default;
        bool oscillates = false, wasNegligible = false;
        for (int block = 0, nextToLookAt = 0; block < MostBlocks && !IsTooNearEnd(block); block++)
        {
            double near = Edge(block), far = Edge(block + 1);
            int before = quadrature.Panels;
            var (part, isNoisy) = quadrature.Between(Math.Min(near, far), Math.Max(near, far), scale, new Fade(near, far));

            // Far out, a quotient such as exp(s)/(1 + exp(s))^2 overflows after it has long ceased to count.
            if (double.IsNaN(part.Value))
                return wasNegligible && !double.IsFinite(quadrature.Integrand.At(far)) ? total : part;

            scale = Math.Max(scale, part.Size);
            sums.Add(total.Value + part.Faded);
            blocks.Add(part);
            total += part;
            wasNegligible = part.Size <= Negligible * scale;
            if (wasNegligible && block >= nextToLookAt && (nextToLookAt = NextBlockThatCounts(block + 1)) == MostBlocks)
                return total;

            int panels = quadrature.Panels - before;
            oscillates = panels >= OscillatingPanels && !isNoisy;
            Extrapolate();
            if ((oscillates || block >= FewestBlocks) && block >= nextToLookAt && Converges(Tolerance, oscillates))
                return AtLimit(total);

            // The rounding errors of a quotient such as (1 - cos(s))/s³ grow toward the end, until more blocks cannot help.
            if (block >= 4 && ((isNoisy && part.Error > limit.Error / 100) || panels > MostPanelsInBlock))
                break;
        }

        if (wasNegligible)
            return total;

        if (LogarithmicTail.Limit(blocks, Logarithm) is var slow && slow.Error < Math.Max(limit.Error, 100 * Tolerance * scale))
            limit = slow;

        return Converges(AdaptiveQuadrature.WorstError, oscillates) ? AtLimit(total) : PartialIntegral.Undefined;
    }

    private PartialIntegral AtLimit(PartialIntegral total) => total with { Value = limit.Value, Error = total.Error + limit.Error };

    // Near an end other than 0 there are few doubles, and the nodes no longer lie where the rule wants them.
    private bool IsTooNearEnd(int block) =>
        double.IsFinite(end) && Math.Abs(Edge(block) - end) < Math.Abs(end) * (block < 12 ? 1e-12 : 1e-8);

    private int NextBlockThatCounts(int first)
    {
        bool MayCount(int from, int to, bool ifUnknown)
        {
            Interval places = Interval.Hull(Edge(from), Edge(to));
            double size = quadrature.Integrand.Over(places).Magnitude * (places.High - places.Low);
            return double.IsFinite(size) ? size > Negligible * scale : ifUnknown;
        }

        if (!MayCount(first, MostBlocks, ifUnknown: true))
            return MostBlocks;

        while (first < MostBlocks && !MayCount(first, first + 1, ifUnknown: scale == 0 || quadrature.Integrand.HasBounds))
            first++;

        return first;
    }

    // Takes the even column of the ε table whose last three entries agree best. It replaces the limit found so far if it is
    // better, or if it contradicts that.
    private void Extrapolate()
    {
        int count = Math.Min(sums.Count, LongestTable);
        Span<double> column = stackalloc double[count], previous = stackalloc double[count];
        sums[^count..].CopyTo(column);
        (double Value, double Error) best = (double.NaN, double.PositiveInfinity);
        for (int order = 0; count >= 3; order++, count--)
        {
            double error = Math.Abs(column[count - 1] - column[count - 2]) + Math.Abs(column[count - 2] - column[count - 3]);
            if (int.IsEvenInteger(order) && error < best.Error)
                best = (column[count - 1], error);

            for (int row = 0; row < count - 1; row++)
                (previous[row], column[row]) = (column[row], previous[row + 1] + (1 / (column[row + 1] - column[row])));
        }

        if (best.Error < limit.Error || Math.Abs(best.Value - limit.Value) > (100 * (best.Error + limit.Error)) + (Tolerance * scale))
            limit = best;
    }

    private bool Converges(double tolerance, bool oscillates)
    {
        int span = oscillates ? 2 : Math.Min(10, blocks.Count / 2);
        if (!(limit.Error <= tolerance * Math.Max(scale, Math.Abs(limit.Value))) || blocks.Count < 2 * span
            || Math.Abs(limit.Value - sums[^1]) > Math.Abs(limit.Value - sums[^2]) + (tolerance * scale))
        {
            return false;
        }

        // The area between two zeros must tend to 0. It is measured only roughly where the sign changes.
        static double LargestLobe(List<PartialIntegral> parts) => parts.Max(part => part.Size / (1 + part.SignChanges));
        List<PartialIntegral> recent = blocks[^(2 * span)..];
        double ratio = recent.Exists(part => part.SignChanges > 0) ? 0.85 : 0.995;
        return LargestLobe(recent[span..]) <= ratio * LargestLobe(recent[..span]);
    }
}
