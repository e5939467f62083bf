using System.Numerics;

namespace Vitrine.Galleries.Fractals.Curves;

/// <summary>A polygon, and a rule that makes each level of a curve from the one before. Points are complex numbers.</summary>
/// <param name="Start">Level 1.</param>
/// <param name="Refine">The next level, for a fractality a.</param>
/// <param name="Pieces">How many copies of itself a piece becomes.</param>
/// <param name="Ratio">The size of each copy, for a fractality a.</param>
internal sealed record Substitution(Complex[] Start, Func<Complex[], double, Complex[]> Refine, int Pieces, Func<double, double> Ratio)
{
    private static readonly double Root3 = Math.Sqrt(3);
    private static readonly Complex I = Complex.ImaginaryOne;

    /// <summary>Each segment gets a tooth: four segments, each a times as long.</summary>
    public static Substitution Koch => new(
        [-Root3 / 3, new(Root3 / 6, 0.5), new(Root3 / 6, -0.5), -Root3 / 3],
        (points, a) => Replace(points, [a, new(0.5, Math.Sqrt(a - 0.25)), 1 - a]),
        4,
        a => a);

    /// <summary>Twenty edges of the triangular lattice. Each becomes a zigzag that a half turn keeps, so the tiles still fit.</summary>
    public static Substitution KochEscher => new(
        [
            .. from step in new (double X, int Row)[]
            {
                (0.5, 1), (0, 0), (1, 0), (0.5, 1), (0, 2), (1, 2), (0.5, 1), (-0.5, 1), (-1, 2), (0, 2), (-0.5, 1),
                (-1, 0), (0, 0), (-0.5, 1), (-1.5, 1), (-1, 2), (-2, 2), (-1.5, 1), (-1, 0), (-2, 0), (-1.5, 1),
            }
            select new Complex(step.X, step.Row * Root3 / 2),
        ],
        (points, a) => Replace(points, [Zig(a), 1 - Zig(a)]),
        3,
        a => Zig(a).Magnitude);

    /// <summary>Segments are folded to the left and to the right in turn.</summary>
    public static Substitution Dragon => new(
        [-1, -I, 1],
        (points, a) => Replace(points, [new(0.5, a)], [new(0.5, -a)]),
        2,
        a => double.Hypot(0.5, a));

    /// <summary>The guide polygon: the corners of three triangles, joined at the middles of the sides of a larger one.</summary>
    public static Substitution Sierpinski
    {
        get
        {
            Complex u = new(-1, -1 / Root3), v = new(1, -1 / Root3), w = new(0, 2 / Root3);
            return new([(u + v) / 2, v, (v + w) / 2, w, (w + u) / 2, u, (u + v) / 2], RefineCorners, 3, a => a);
        }
    }

    /// <summary>Four copies of the whole polygon, the first and the last mirrored.</summary>
    /// <param name="start">Which of four polygons is level 1, from 1.</param>
    public static Substitution Hilbert(int start)
    {
        Complex first = new(0.02, 0.02), last = new(0.98, 0.02);
        Complex[] centres = [new(0.25, 0.25), new(0.25, 0.75), new(0.75, 0.75), new(0.75, 0.25)];
        Complex[][] starts =
            [[first, .. centres, last], centres, [first, last], [first, new(0.1, 0.05), new(0.25, 0.5), new(0.5, 0.15), centres[3], last]];
        return new(starts[start - 1], Quadruple, 4, a => a);
    }

    /// <summary>The similarity dimension of the limit.</summary>
    public double Dimension(double a) => Math.Log(Pieces) / -Math.Log(Ratio(a));

    public Complex[] At(int level, double a, CancellationToken cancellation = default) =>
        Enumerable.Range(1, level - 1).Cancellable(cancellation).Aggregate(Start, (points, _) => Refine(points, a));

    private static Complex Zig(double a) => (2 - Complex.FromPolarCoordinates(1, -Math.PI * a)) / 3;

    /// <summary>Puts points into each segment, as they lie beside the segment from 0 to 1. The patterns take turns.</summary>
    private static Complex[] Replace(Complex[] points, params Complex[][] patterns)
    {
        Complex[] next = new Complex[((points.Length - 1) * (patterns[0].Length + 1)) + 1];
        next[0] = points[0];
        for (int k = 1, filled = 1; k < points.Length; k++)
        {
            foreach (Complex place in patterns[(k - 1) % patterns.Length])
                next[filled++] = points[k - 1] + (place * (points[k] - points[k - 1]));

            next[filled++] = points[k];
        }

        return next;
    }

    private static Complex[] Quadruple(Complex[] points, double a)
    {
        Complex c = new(0.5 - a, Math.Sqrt(a - 0.25));
        Complex[] next = new Complex[4 * points.Length];
        for (int k = 0, count = points.Length; k < count; k++)
        {
            Complex z = points[k];
            (next[k], next[count + k]) = (c * Complex.Conjugate(z), (a * z) + c);
            (next[(2 * count) + k], next[(3 * count) + k]) = ((a * z) + c + a, Complex.Conjugate(c * z) + c + (2 * a));
        }

        return next;
    }

    private static Complex[] RefineCorners(Complex[] points, double a)
    {
        Complex left = new((1 - a) / 2, Math.Sqrt(Math.Max(0, ((3 * a) - 1) * (a + 1))) / 2);
        Complex[] next = new Complex[(3 * (points.Length - 1)) + 1];
        next[0] = points[0];
        for (int k = 0; k + 2 < points.Length; k += 2)
        {
            Complex p = points[k], q = points[k + 1], r = points[k + 2];
            Complex c = (Complex.Conjugate(q - p) * (r - q)).Imaginary > 0 ? left : Complex.Conjugate(left);
            ReadOnlySpan<Complex> path =
                [p + (c * (q - p)), q + (a * (p - q)), q, q + (a * (r - q)), r + (Complex.Conjugate(c) * (q - r)), r];
            path.CopyTo(next.AsSpan((3 * k) + 1));
        }

        return next;
    }
}
