namespace Vitrine.Numerics.Special;

/// <summary>sin(x)/x and its derivatives, which are smooth at 0.</summary>
internal static class CardinalSine
{
    /// <summary>The derivative of this order, which is the integral of tⁿ cos(xt + nπ/2) from 0 to 1.</summary>
    public static double Derivative(int order, double x)
    {
        if (double.IsInfinity(x))
            return 0;

        if (order > 0 && Math.Abs(x) <= 1 + (0.4 * order))
        {
            double sum = 0, power = 1;
            for (int k = 0; k <= 20 + (2 * order); power *= x / ++k)
                sum += ((order + k) % 4) switch { 0 => power, 2 => -power, _ => 0 } / (order + k + 1);

            return sum;
        }

        // Differentiating x f = sin x gives x f⁽ⁿ⁾ + n f⁽ⁿ⁻¹⁾ = sin⁽ⁿ⁾ x.
        var (wave, next) = Math.SinCos(x);
        double value = x == 0 ? 1 : wave / x;
        for (int n = 1; n <= order; n++)
        {
            (wave, next) = (next, -wave);
            value = (wave - (n * value)) / x;
        }

        return value;
    }
}
