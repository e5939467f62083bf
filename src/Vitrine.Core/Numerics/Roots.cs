namespace Vitrine.Numerics;

/// <summary>
/// Real roots of functions of one variable. A polynomial's roots come in rising order. A multiple root comes once, and so do
/// roots that the rounding of the coefficients cannot tell apart.
/// </summary>
public static class Roots
{
    private const double Rounding = 1.1102230246251565e-16;

    /// <summary>The real roots of a·x² + b·x + c.</summary>
    public static double[] OfQuadratic(double a, double b, double c) => OfPolynomial(a, b, c);

    /// <summary>The real roots of a·x³ + b·x² + c·x + d.</summary>
    public static double[] OfCubic(double a, double b, double c, double d) => OfPolynomial(a, b, c, d);

    /// <summary>The real roots of a·x⁴ + b·x³ + c·x² + d·x + e.</summary>
    public static double[] OfQuartic(double a, double b, double c, double d, double e) => OfPolynomial(a, b, c, d, e);

    /// <summary>The real roots of a polynomial, from its coefficients with the highest power first. A constant has none.</summary>
    /// <exception cref="ArgumentException">A coefficient is not finite.</exception>
    public static double[] OfPolynomial(params ReadOnlySpan<double> coefficients)
    {
        double[] p = [.. coefficients.ToArray().SkipWhile(coefficient => coefficient == 0)];
        if (!Array.TrueForAll(p, double.IsFinite))
            throw new ArgumentException("Every coefficient must be finite.", nameof(coefficients));

        if (p is [_, .., 0])
            return [.. OfPolynomial(p.AsSpan().TrimEnd(0.0)).Append(0).Distinct().Order()];

        int degree = p.Length - 1;
        if (degree < 2)
            return degree == 1 && double.IsFinite(p[1] / p[0]) ? [0 - (p[1] / p[0])] : [];

        // The polynomial is monotone between the roots of its derivative. Closed formulas would lose half the digits near a double root.
        double reach = Enumerable.Range(1, degree).Max(k => double.RootN(Math.Abs(p[k]), k) / double.RootN(Math.Abs(p[0]), k));
        double bound = Math.Min(3 * reach, double.MaxValue), noise = 2 * p.Length * Rounding;
        double[] ends = [-bound, .. OfPolynomial(Derivative(p)), bound];
        int[] signs = Array.ConvertAll(ends, x => RelativeValue(p, x) is var value && Math.Abs(value) > noise ? Math.Sign(value) : 0);
        List<double> roots = [];
        for (int i = 1; i < ends.Length; i++)
        {
            if (signs[i] == 0)
                roots.Add(ends[i]);
            else if (signs[i] == -signs[i - 1])
                roots.Add(Between(x => RelativeValue(p, x), ends[i - 1], ends[i]));
        }

        return [.. roots];
    }

    /// <summary>A root of a continuous function whose signs differ at the two ends. Never much slower than bisection.</summary>
    /// <param name="function">The function.</param>
    /// <param name="from">One end.</param>
    /// <param name="to">The other end.</param>
    /// <param name="tolerance">How far off the result may be; 0 asks for all the digits.</param>
    /// <exception cref="ArgumentException">An end is not finite, the signs there agree, or the function is undefined between.</exception>
    public static double Between(Func<double, double> function, double from, double to, double tolerance = 0)
    {
        ArgumentNullException.ThrowIfNull(function);
        if (!double.IsFinite(from) || !double.IsFinite(to) || !(tolerance >= 0))
            throw new ArgumentException("The ends must be finite, and the tolerance 0 or more.");

        double a = from, b = to, fa = function(a), fb = function(b);
        if (fa == 0 || fb == 0)
            return fa == 0 ? a : b;

        if (!((fa < 0 && fb > 0) || (fa > 0 && fb < 0)))
            throw new ArgumentException("The function must have opposite signs at the two ends.", nameof(function));

        // Chandrupatla's method: inverse quadratic interpolation through a, b and the dropped end c where that is monotone.
        for (double fraction = 0.5; ;)
        {
            double x = (a * (1 - fraction)) + (b * fraction), fx = function(x);
            if (double.IsNaN(fx))
                throw new ArgumentException("The function is undefined between the two ends.", nameof(function));

            var (c, fc) = fx < 0 == fa < 0 ? (a, fa) : (b, fb);
            if (fx < 0 != fa < 0)
                (b, fb) = (a, fa);

            (a, fa) = (x, fx);
            double best = Math.Abs(fa) < Math.Abs(fb) ? a : b;
            double least = ((2 * Rounding * Math.Abs(best)) + (tolerance / 2) + double.Epsilon) / Math.Abs(b - a);
            if (fa == 0 || least >= 0.5)
                return best;

            double xi = (a - b) / (c - b), phi = (fa - fb) / (fc - fb);
            fraction = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi
                ? (fa / (fb - fa) * (fc / (fb - fc))) + ((c - a) / (b - a) * (fa / (fc - fa)) * (fb / (fc - fb)))
                : 0.5;
            fraction = Math.Clamp(fraction, least, 1 - least);
        }
    }

    // The derivative times a power of two, which keeps its coefficients from overflowing.
    private static double[] Derivative(double[] p)
    {
        int shift = Array.Exists(p, coefficient => Math.Abs(coefficient) > double.MaxValue / p.Length) ? -1 - Math.ILogB(p.Length) : 0;
        return [.. p[..^1].Select((coefficient, k) => Math.ScaleB(coefficient, shift) * (p.Length - 1 - k))];
    }

    // p(x) over the sum of its terms' sizes. Powers of two are taken out first, so nothing overflows or underflows at any scale.
    private static double RelativeValue(double[] p, double x)
    {
        if (x == 0)
            return Math.Sign(p[^1]);

        int degree = p.Length - 1, exponent = Math.ILogB(x), largest = int.MinValue;
        for (int k = 0; k <= degree; k++)
            largest = p[k] == 0 ? largest : Math.Max(largest, Math.ILogB(p[k]) + (exponent * (degree - k)));

        double mantissa = Math.ScaleB(x, -exponent), value = 0, size = 0;
        for (int k = 0; k <= degree; k++)
        {
            double coefficient = Math.ScaleB(p[k], (exponent * (degree - k)) - largest);
            value = Math.FusedMultiplyAdd(value, mantissa, coefficient);
            size = (size * Math.Abs(mantissa)) + Math.Abs(coefficient);
        }

        return value / size;
    }
}
