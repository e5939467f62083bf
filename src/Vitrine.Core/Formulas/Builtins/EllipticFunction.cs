using System.Numerics;

namespace Vitrine.Formulas.Builtins;

/// <summary>
/// The even elliptic function with w′² = −w (w − P) (w + 1/P) and a double zero at 0. It is P sn²(z / 2√P | −P²), and
/// 1 / (4℘(z) − (P − 1/P)/3) for Weierstrass's ℘ of the same periods.
/// </summary>
/// <remarks>
/// It is computed as a squared quotient of theta functions, which are polynomials in S = sin²(πz/a) for a shortest period a.
/// All that depends on P is in symbols, so one compiled kernel serves every P.
/// </remarks>
internal sealed class EllipticFunction
{
    /// <summary>How near P may come to 0, ±i and ∞, where two branch values meet and a period becomes infinite.</summary>
    public const double Clearance = 1e-8;

    // In a reduced basis |q| < 0.066, and the first term left out is below |q|^20.
    private const int Degree = 4;

    private readonly Dictionary<string, double> symbols = [];

    /// <exception cref="InputException">P is within <see cref="Clearance"/> of a degenerate value.</exception>
    public EllipticFunction(Complex p)
    {
        double[] distances = [p.Magnitude, 1 / p.Magnitude, (p - Complex.ImaginaryOne).Magnitude, (p + Complex.ImaginaryOne).Magnitude];
        if (distances.Min() < Clearance)
        {
            throw new InputException(
                $"P cannot be {NumberText.Format(p)}: at 0, i, -i and infinity the lattice degenerates. " +
                "Keep at least 1e-8 away from them.");
        }

        // P and −1/P give the same function. On the imaginary axis, take the limit from the right.
        (Omega1, Omega2) = p.Real < 0 ? Swapped(HalfPeriods(-1 / p)) : HalfPeriods(new(Math.Max(p.Real, 1e-100), p.Imaginary));
        Expand();
    }

    /// <summary>The function of the complex symbol z, and of the symbols that <see cref="Bind"/> enters.</summary>
    public static ComplexExpression Value { get; } = Build();

    /// <summary>The half-period where the value is P.</summary>
    public Complex Omega1 { get; }

    /// <summary>The half-period where the value is −1/P. The pole lies at the sum of the two.</summary>
    public Complex Omega2 { get; }

    public void Bind(Dictionary<string, double> into)
    {
        foreach (var (name, value) in symbols)
            into[name] = value;
    }

    private static (Complex, Complex) Swapped((Complex First, Complex Second) pair) => (pair.Second, pair.First);

    // 2√P K(−P²), and the same for −1/P, by the arithmetic-geometric mean.
    private static (Complex, Complex) HalfPeriods(Complex p)
    {
        static Complex Quarter(Complex k)
        {
            Complex a = 1, b = Complex.Sqrt(1 + (k * k));
            for (int step = 0; step < 12; step++)
                (a, b) = ((a + b) / 2, Complex.Sqrt(a * b));

            return Math.PI * Complex.Sqrt(k) / a;
        }

        return (Quarter(p), Complex.ImaginaryOne * Quarter(1 / p));
    }

    // No formula can spell these names, so they clash with no parameter.
    private static string Key(string name) => $"(elliptic {name})";

    private static ComplexExpression Build()
    {
        static ComplexExpression Known(string name) => ComplexExpression.Symbol(Key(name));

        // In units of a, move z into the strip about the real axis. The sine takes care of the period 1.
        ComplexExpression t = ComplexExpression.Symbol("z") * Known("1/a"), tau = Known("tau");
        t -= tau * Expression.Apply(Functions.Round, t.Im / tau.Im);
        ComplexExpression s = ComplexMath.Sin(Math.PI * t).Pow(2), top = 0, bottom = 0;
        for (int power = Degree; power >= 0; power--)
            (top, bottom) = ((top * s) + Known($"top{power}"), (bottom * s) + Known($"bottom{power}"));

        return s * top.Pow(2) / (bottom.Pow(2) * (1 - (s * Known("cosine").Re)));
    }

    // Σ weight(n) fₙ as a polynomial in S, scaled to be 1 at S = 0.
    // Here f₀ = 1, f₁ = c − dS and fₙ₊₁ = (2 − 4S) fₙ − fₙ₋₁, the recurrence of sines and cosines of multiple angles.
    private static Complex[] Series(double c, double d, Func<int, Complex> weight)
    {
        Complex[] sum = new Complex[Degree + 1];
        double[] current = [1, .. new double[Degree]], next = [c, -d, .. new double[Degree - 1]];
        for (int n = 0; n <= Degree; n++)
        {
            for (int k = 0; k <= Degree; k++)
                sum[k] += weight(n) * current[k];

            (current, next) = (next, [.. next.Select((value, k) => (2 * value) - (k > 0 ? 4 * next[k - 1] : 0) - current[k])]);
        }

        return Array.ConvertAll(sum, coefficient => coefficient / sum[0]);
    }

    private void Expand()
    {
        // Gauss's reduction of the periods. The pole is at (ja + kb)/2, and only the parities of j and k matter.
        Complex a = 2 * Omega1, b = 2 * Omega2;
        bool isOddInA = true, isOddInB = true;
        while (true)
        {
            double steps = Math.Round((b / a).Real);
            b -= steps * a;
            isOddInA ^= isOddInB && steps % 2 != 0;
            if (b.Magnitude >= 0.999 * a.Magnitude)
                break;

            (a, b, isOddInA, isOddInB) = (b, a, isOddInB, isOddInA);
        }

        Complex tau = (b / a).Imaginary > 0 ? b / a : -b / a;
        Complex Term(int n, int sign, int exponent) => Math.Pow(sign, n) * Complex.Exp(Math.PI * exponent * Complex.ImaginaryOne * tau);

        // θ₁/sin above. Below is the theta function that vanishes at the pole: θ₂/cos, θ₃ or θ₄.
        Complex[] top = Series(3, 4, n => Term(n, -1, n * (n + 1)));
        Complex[] bottom = isOddInB
            ? Series(1, 2, n => (n == 0 ? 1 : 2) * Term(n, isOddInA ? 1 : -1, n * n))
            : Series(1, 4, n => Term(n, 1, n * (n + 1)));

        SetSymbol("1/a", 1 / a);
        SetSymbol("tau", tau);
        SetSymbol("cosine", isOddInB ? 0 : 1);
        for (int power = 0; power <= Degree; power++)
        {
            // The differential equation makes w = z²/4 + …, which fixes the factor.
            SetSymbol($"top{power}", top[power] * a / Math.Tau);
            SetSymbol($"bottom{power}", bottom[power]);
        }
    }

    private void SetSymbol(string name, Complex value) =>
        (symbols[Key(name) + ".re"], symbols[Key(name) + ".im"]) = (value.Real, value.Imaginary);
}
