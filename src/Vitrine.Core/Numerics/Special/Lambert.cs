using System.Numerics;

namespace Vitrine.Numerics.Special;

/// <summary>The branches of Lambert's W, the solutions of w exp(w) = z (DLMF 4.13). A cut belongs to the side above it.</summary>
internal static class Lambert
{
    /// <summary>−1/e, rounded. It counts as the branch point itself.</summary>
    public const double BranchPoint = -0.36787944117144233;

    private const double BranchPointRounding = 1.2428753672788363e-17;

    /// <summary>The value where it is real, which it is only on the branches 0 and −1; NaN elsewhere.</summary>
    public static double W(double branch, double x) =>
        !(x >= BranchPoint && (branch == 0 || (branch == -1 && x <= 0))) ? double.NaN
        : double.IsInfinity(x) ? x
        : W(branch, new Complex(x, 0)).Real;

    public static Complex W(double branch, Complex z)
    {
        if (!double.IsInteger(branch) || !Complex.IsFinite(z))
            return Complex.NaN;

        if (z.Imaginary < 0)
            return Complex.Conjugate(W(-branch, Complex.Conjugate(z)));

        z = new(z.Real, Math.Abs(z.Imaginary));
        if (branch == 0 ? z.Magnitude < 1e-6 : z == 0)
            return branch == 0 ? z * (1 - (z * (1 - (1.5 * z)))) : double.NegativeInfinity;

        Complex p = z == BranchPoint ? 0 : Math.Sqrt(2 * Math.E) * Complex.Sqrt(z - BranchPoint - BranchPointRounding);
        if (branch is 0 or -1 && p.Magnitude < 0.02)
            return NearBranchPoint(branch == 0 ? p : -p);

        Complex logarithm = Complex.Log(z), unwound = logarithm + new Complex(0, Math.Tau * branch);
        Complex w = branch == 0 ? PrincipalEstimate(p)
            : branch == -1 && p.Magnitude < 1.2 ? NearBranchPoint(-p)
            : unwound - Complex.Log(unwound) + (Complex.Log(unwound) / unwound);

        // So far out the estimate has ten digits, and rounding would soon hide the angle that Halley's method needs.
        for (int step = 0; step < 12 && Math.Abs(branch) < 1e5; step++)
        {
            Complex excess = w - Complex.Exp(logarithm - w), change = excess / (w + 1 - ((w + 2) * excess / ((2 * w) + 2)));
            w -= change;
            if (change.Magnitude < 1e-7 * Math.Min(w.Magnitude, 1))
                break;
        }

        return w;
    }

    // The series in p = ±√(2ez + 2).
    private static Complex NearBranchPoint(Complex p)
    {
        Complex sum = 0;
        foreach (double coefficient in (ReadOnlySpan<double>)[-221.0 / 8505, 769.0 / 17280, -43.0 / 540, 11.0 / 72, -1.0 / 3, 1, -1])
            sum = (sum * p) + coefficient;

        return sum;
    }

    // Winitzki's approximation, which is close in the whole plane.
    private static Complex PrincipalEstimate(Complex p)
    {
        Complex leading = 2 * Complex.Log(1 + (0.8842 * p));
        return (leading - Complex.Log(1 + (0.9294 * Complex.Log(1 + (0.5106 * p)))) - 1.213) / (1 + (1 / (leading + 4.688)));
    }
}
