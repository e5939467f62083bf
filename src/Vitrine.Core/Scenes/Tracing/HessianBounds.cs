using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Intervals;

namespace Vitrine.Scenes.Tracing;

/// <summary>
/// Proved bounds on the norm of a level set's Hessian, throughout its ball. With one, f and its gradient at a point tell how far
/// round the point f has no zero. The bound is infinite where f may not be smooth. No camera comes into it. Thread-safe.
/// </summary>
internal sealed class HessianBounds
{
    /// <summary>Cells along each side of a cube whose inscribed ball is one cell wider all round than the level set's.</summary>
    public const int Cells = 32;

    /// <summary>Corners of cells along each side, and in all.</summary>
    public const int Side = Cells + 1, Length = Side * Side * Side;

    public const int Levels = 6;

    // Beyond these numbers of operations, the bounds cost more to make than they save in one picture.
    private const int LargestPolynomial = 5000, LargestFormula = 200;

    private HessianBounds(double[] cells, double scale, double cellSize)
    {
        CellSize = cellSize;
        double largest = Narrow(cells, out float[] current);
        Scale = scale * largest;
        float[] spare = new float[current.Length];
        for (int level = 0; level < Levels; level++)
        {
            // From cells to corners, the neighbours lie on one side only.
            int ahead = Math.Min(level, 1);
            Spread(current, spare, 1, ahead);
            Spread(spare, current, Side, ahead * Side);
            Spread(current, spare, Side * Side, ahead * Side * Side);
            (current, spare) = (spare, current);
            Array.Copy(current, Margin, Bounds, level * Length, Length);
        }
    }

    public double CellSize { get; }

    /// <summary>
    /// Level after level, a bound at each corner, to be multiplied by <see cref="Scale"/>.
    /// That of level k, counted from 1, holds within k cells of the corner.
    /// </summary>
    public float[] Bounds { get; } = new float[Levels * Length];

    public double Scale { get; }

    private static int Margin => (Side * Side) + Vector<float>.Count;

    /// <summary>The bounds for a level set, or null if they would cost more than they save.</summary>
    public static HessianBounds? Of(LevelSet surface, CancellationToken cancellation)
    {
        double extent = surface.Radius * Cells / (Cells - 2), cellSize = 2 * extent / Cells;
        if (surface.Field.WithoutLoops(surface.Parameters) is not { } plain)
            return null;

        int size = Expression.InOrder(plain).Count;
        if (surface.Degree is null)
        {
            bool suits = !surface.Field.HasEstimatedBounds && size <= LargestFormula;
            return suits && ByIntervals(surface, extent, cancellation) is { } cells ? new(cells, 1, cellSize) : null;
        }

        // A ray's own polynomial settles a quadric at once.
        return surface.Degree is > 2 and <= Polynomial.HighestDegree && size <= LargestPolynomial
            && Polynomial.Expand(plain, surface.Parameters, extent, cancellation) is { } polynomial
                ? new(TaylorBounds.Of(polynomial, cancellation), polynomial.Size / (extent * extent), cellSize)
                : null;
    }

    public static int IndexOf(int x, int y, int z) => (((x * Side) + y) * Side) + z;

    /// <summary>The coordinate of a cell's centre, with the cube running from −1 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Centre(int cell) => (((2 * cell) + 1) / (double)Cells) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MeetsBall(int x, int y, int z) => Square(x) + Square(y) + Square(z) <= Cells * Cells / 4;

    // The square of the number of cells between this one and the middle.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Square(int cell)
    {
        int gap = Math.Max(cell - (Cells / 2), (Cells / 2) - 1 - cell);
        return gap * gap;
    }

    // Intervals are slow, so each box is two cells wide. Null if creases or jumps would stop most rays.
    private static double[]? ByIntervals(LevelSet surface, double extent, CancellationToken cancellation)
    {
        Evaluator<Interval> f = surface.Field.UpToHessian.Bind<Interval>(surface.Parameters);
        double[] cells = new double[Length];
        int boxes = 0, rough = 0;
        for (int box = 0; box < Cells * Cells * Cells / 8; box++)
        {
            int x = 2 * (box / (Cells * Cells / 4)), y = 2 * (box / (Cells / 2) % (Cells / 2)), z = 2 * (box % (Cells / 2));
            if (!MeetsBall(Inner(x), Inner(y), Inner(z)))
                continue;

            cancellation.ThrowIfCancellationRequested();
            f.RunAt(Range(x), Range(y), Range(z));
            double bound = HessianBound(f);
            boxes++;
            rough += double.IsFinite(bound) ? 0 : 1;
            for (int cell = 0; cell < 8; cell++)
                cells[IndexOf(x + (cell >> 2), y + ((cell >> 1) & 1), z + (cell & 1))] = bound;
        }

        return 3 * rough < boxes ? cells : null;

        static int Inner(int first) => first < Cells / 2 ? first + 1 : first;
        Interval Range(int first) => new(extent * (Centre(first) - (1.001 / Cells)), extent * (Centre(first + 1) + (1.001 / Cells)));
    }

    private static double HessianBound(Evaluator<Interval> f)
    {
        if (!(f[0].IsContinuous && f[1].IsContinuous && f[2].IsContinuous && f[3].IsContinuous))
            return double.PositiveInfinity;

        double xx = f[4].Magnitude, xy = f[5].Magnitude, xz = f[6].Magnitude, yy = f[7].Magnitude, yz = f[8].Magnitude, zz = f[9].Magnitude;
        return Math.Max(xx + xy + xz, Math.Max(xy + yy + yz, xz + yz + zz));
    }

    // Gives the largest finite bound, and each as a fraction of it, rounded up.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Narrow(double[] cells, out float[] fractions)
    {
        double largest = 1e-300;
        foreach (double bound in cells)
            largest = bound > largest && double.IsFinite(bound) ? bound : largest;

        fractions = new float[Length + (2 * Margin)];
        for (int x = 0; x < Cells; x++)
        {
            for (int y = 0; y < Cells; y++)
            {
                for (int z = 0, cell = IndexOf(x, y, 0); z < Cells; z++, cell++)
                {
                    double bound = cells[cell];
                    if (MeetsBall(x, y, z))
                        fractions[Margin + cell] = bound <= largest ? (float)(1.001 * bound / largest) + 1e-37f : float.PositiveInfinity;
                }
            }
        }

        return largest;
    }

    // At the end of a row this also takes in the start of the next, which can only loosen a bound.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Spread(float[] from, float[] to, int behind, int ahead)
    {
        for (int i = Margin; i < Margin + Length; i += Vector<float>.Count)
        {
            Vector.MaxNative(new Vector<float>(from, i), Vector.MaxNative<float>(new(from, i - behind), new(from, i + ahead)))
                .CopyTo(to, i);
        }
    }
}
