using System.Numerics;
using System.Runtime.CompilerServices;

namespace Vitrine.Scenes.Tracing;

/// <summary>
/// Bounds the Hessian of a polynomial on each cell of the cube [−1, 1]³, from its Taylor expansion about the cell's centre.
/// Unlike interval arithmetic, this is as tight for a formula multiplied out as for one in factors.
/// </summary>
internal static class TaylorBounds
{
    private const int Stride = Polynomial.Stride, Cells = HessianBounds.Cells;
    private const double HalfCell = 1.0 / Cells;

    /// <summary>Bounds on its norm over <see cref="Polynomial.Size"/>, in the order of <see cref="HessianBounds.IndexOf"/>.</summary>
    public static double[] Of(Polynomial polynomial, CancellationToken cancellation)
    {
        int degree = polynomial.Degree;
        double[] bounds = new double[HessianBounds.Length], original = polynomial.Normalized();
        double[] inSlab = new double[Polynomial.Places], inColumn = new double[Polynomial.Places], weights = Weights(degree);
        double rounding = 1e-14 * degree * degree;
        for (int x = 0; x < Cells; x++)
        {
            cancellation.ThrowIfCancellationRequested();
            Shift(original, inSlab, degree, HessianBounds.Centre(x), along: Stride * Stride, across: Stride);
            for (int y = 0; y < Cells; y++)
            {
                if (!HessianBounds.MeetsBall(x, y, Cells / 2))
                    continue;

                Shift(inSlab, inColumn, degree, HessianBounds.Centre(y), along: Stride, across: Stride * Stride);
                BoundColumn(inColumn, weights, degree, rounding, bounds.AsSpan(HessianBounds.IndexOf(x, y, 0), Cells));
            }
        }

        return bounds;
    }

    // On the cell, the greatest row sum of the Hessian of xⁱyʲzᵏ. Terms up to degree 2 are treated apart.
    private static double[] Weights(int degree)
    {
        double[] weights = new double[Polynomial.Places];
        for (int i = 0; i <= degree; i++)
        {
            for (int j = 0; i + j <= degree; j++)
            {
                for (int k = Math.Max(0, 3 - i - j), n = i + j + k; n <= degree; k++, n++)
                    weights[(((i * Stride) + j) * Stride) + k] = Math.Max(i, Math.Max(j, k)) * (n - 1) * Math.Pow(HalfCell, n - 2);
            }
        }

        return weights;
    }

    // Moves the origin of x or y to a centre, by Horner's rule.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Shift(double[] from, double[] to, int degree, double centre, int along, int across)
    {
        for (int other = 0; other <= degree; other++)
        {
            for (int k = 0; other + k <= degree; k++)
            {
                int first = (other * across) + k, top = 0;
                for (int power = 0; power <= degree - other - k; power++)
                    top = (to[first + (power * along)] = from[first + (power * along)]) != 0 ? power : top;

                for (int low = 0; low < top; low++)
                {
                    double carried = to[first + (top * along)];
                    for (int power = top - 1; power >= low; power--)
                        to[first + (power * along)] = carried = double.MultiplyAddEstimate(centre, carried, to[first + (power * along)]);
                }
            }
        }
    }

    // The same for z, in all the cells of a column at once.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void BoundColumn(double[] terms, double[] weights, int degree, double rounding, Span<double> bounds)
    {
        int width = Vector<double>.Count, groups = Cells / width;
        Span<Vector<double>> shifted = stackalloc Vector<double>[Stride * groups], higher = stackalloc Vector<double>[groups];
        Span<Vector<double>> squares = stackalloc Vector<double>[groups];
        higher.Clear();
        squares.Clear();
        for (int i = 0; i <= degree; i++)
        {
            for (int j = 0; i + j <= degree; j++)
            {
                int first = ((i * Stride) + j) * Stride, top = degree - i - j;
                while (top >= 0 && terms[first + top] == 0)
                    top--;

                for (int k = 0; k <= top; k++)
                {
                    for (int group = 0; group < groups; group++)
                        shifted[(k * groups) + group] = new(terms[first + k]);
                }

                for (int group = 0; group < groups; group++)
                {
                    Vector<double> centre = Vector.CreateSequence(HessianBounds.Centre(group * width), 2 * HalfCell), sum = higher[group];
                    for (int k = 0; k <= top; k++)
                    {
                        Vector<double> term = shifted[(top * groups) + group];
                        for (int at = ((top - 1) * groups) + group; at >= k * groups; at -= groups)
                            shifted[at] = term = Vector.MultiplyAddEstimate(centre, term, shifted[at]);

                        sum = Vector.MultiplyAddEstimate(Vector.Abs(term), new(weights[first + k]), sum);
                        if (i + j + k == 2)
                            squares[group] += term * term * (i == 2 || j == 2 || k == 2 ? 4 : 2);
                    }

                    higher[group] = sum;
                }
            }
        }

        // The Frobenius norm of the Hessian at the centre, and what the higher terms may add.
        for (int group = 0; group < groups; group++)
            (Vector.SquareRoot(squares[group]) + higher[group] + new Vector<double>(rounding)).CopyTo(bounds[(group * width)..]);
    }
}
