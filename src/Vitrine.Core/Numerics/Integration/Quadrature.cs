namespace Vitrine.Numerics.Integration;

/// <summary>The Gauss–Legendre rule with eight nodes on [0, 1], which is exact up to degree 15 and never samples an end.</summary>
internal static class Quadrature
{
    public const int Count = 8;

    private static readonly double[] Zeros = [.. Enumerable.Range(0, Count).Select(Zero)];
    private static readonly double[] Places = Array.ConvertAll(Zeros, x => (1 + x) / 2);
    private static readonly double[] Weights = Array.ConvertAll(Zeros, x => (1 - (x * x)) / Math.Pow(Count * Legendre(Count - 1, x), 2));
    private static readonly double[] EvenProbe = Probe(Count - 2), OddProbe = Probe(Count - 1);

    /// <summary>Where to sample, in rising order.</summary>
    public static ReadOnlySpan<double> Nodes => Places;

    /// <summary>
    /// The integral from the values at the <see cref="Nodes"/>, and the size of the two highest Legendre coefficients that they
    /// reveal. For an analytic function the relative error is about the square of that size relative to the values.
    /// </summary>
    public static (double Integral, double Roughness) Apply(ReadOnlySpan<double> values)
    {
        double integral = 0, even = 0, odd = 0;
        for (int node = 0; node < Count; node++)
        {
            integral += Weights[node] * values[node];
            even += EvenProbe[node] * values[node];
            odd += OddProbe[node] * values[node];
        }

        return (integral, Math.Abs(even) + Math.Abs(odd));
    }

    private static double[] Probe(int degree) => [.. Zeros.Zip(Weights, (x, weight) => ((2 * degree) + 1) * weight * Legendre(degree, x))];

    // Bruns' inequality puts each zero between two of these cosines.
    private static double Zero(int index) => Roots.Between(
        x => Legendre(Count, x), -Math.Cos(Math.PI * (index + 0.5) / (Count + 0.5)), -Math.Cos(Math.PI * (index + 1) / (Count + 0.5)));

    private static double Legendre(int degree, double x)
    {
        double previous = 0, current = 1;
        for (int k = 1; k <= degree; k++)
            (previous, current) = (current, ((((2 * k) - 1) * x * current) - ((k - 1) * previous)) / k);

        return current;
    }
}
