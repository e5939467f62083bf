namespace Vitrine.Numerics.Integration;

/// <summary>
/// Sums blocks that shrink only as a power of their number, as those of 1/(s ln²s) do. The ε algorithm cannot. With u the logarithm of
/// the place, the rest of such a series is u times its last block times a series in 1/u. Divided differences in 1/u remove that series
/// (Levin's u transformation, in the form of Sidi's W algorithm).
/// </summary>
internal static class LogarithmicTail
{
    // The points start far out, where terms that fall as a power of s are gone.
    private const int FirstBlock = 35, Stride = 8, Points = 9;

    // Blocks that fall as 1/u diverge, and the transformation gives slower ones a finite value too.
    private const double SlowestPower = 1.05;

    /// <summary>The sum of the whole series and its error, which is infinite if the blocks are not of this kind.</summary>
    /// <param name="blocks">The terms so far.</param>
    /// <param name="logarithm">The u at which a block starts.</param>
    public static (double Value, double Error) Limit(List<PartialIntegral> blocks, Func<int, double> logarithm)
    {
        const int LastBlock = FirstBlock + ((Points - 1) * Stride);
        (double Value, double Error) best = (double.NaN, double.PositiveInfinity);
        if (blocks.Count <= LastBlock || logarithm(FirstBlock) < 1)
            return best;

        double fall = blocks[LastBlock - Stride].Value / blocks[LastBlock].Value;
        if (!(fall >= Math.Pow(logarithm(LastBlock) / logarithm(LastBlock - Stride), SlowestPower)))
            return best;

        Span<double> inverses = stackalloc double[Points], above = stackalloc double[Points], below = stackalloc double[Points];
        for (int point = 0, block = LastBlock; point < Points; point++, block -= Stride)
        {
            inverses[point] = 1 / logarithm(block);
            below[point] = inverses[point] / blocks[block].Value;

            // Sums counted back from the last block are small, and so are their rounding errors.
            above[point] = -below[point] * blocks[block..].Sum(part => part.Value);
        }

        double sum = blocks.Sum(part => part.Value), previous = double.NaN, previousChange = double.NaN;
        for (int order = 1; order < Points; order++)
        {
            for (int point = 0; point < Points - order; point++)
            {
                double width = inverses[point + order] - inverses[point];
                above[point] = (above[point + 1] - above[point]) / width;
                below[point] = (below[point + 1] - below[point]) / width;
            }

            double rest = above[0] / below[0], change = Math.Abs(rest - previous);
            if (change + previousChange < best.Error)
                best = (sum + rest, change + previousChange);

            (previous, previousChange) = (rest, change);
        }

        return best;
    }
}
