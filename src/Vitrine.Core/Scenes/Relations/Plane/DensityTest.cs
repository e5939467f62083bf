using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>
/// Tells from 8 × 8 samples whether a small cell holds waves too fine to trace. Such a cell is inked only if a zero is found in each
/// quarter of it and in each of four strips either way. For one thread.
/// </summary>
internal sealed class DensityTest(FunctionProbe probe, Lattice lattice, bool isForArea)
{
    // Of 56 pairs of neighbours. Random signs differ in 28, and those round a crossing of two lines in at most 16.
    private const int ManyChanges = 23;

    private const ulong AllButLastColumn = 0x7F7F_7F7F_7F7F_7F7F, AllButLastRow = ulong.MaxValue >> 8;

    private static readonly ulong[] Parts =
    [
        0x0F0F_0F0F, 0xF0F0_F0F0, 0x0F0F_0F0FUL << 32, 0xF0F0_F0F0UL << 32,
        .. Enumerable.Range(0, 4).Select(strip => 0xFFFFUL << (16 * strip)),
        .. Enumerable.Range(0, 4).Select(strip => 0x0303_0303_0303_0303UL << (2 * strip)),
    ];

    // Each sample is shifted within its square, so that no period hides between them.
    private static readonly (double X, double Y)[] Places =
    [
        .. Enumerable.Range(0, 64).Select(i => (((i % 8) + (i * i * 0.754878 % 1)) / 8, ((i / 8) + (i * i * 0.569840 % 1)) / 8)),
    ];

    private readonly PointBatch batch = probe.Batch;
    private Vector3D corner, size;
    private ulong inside, outside;

    /// <summary>Gives <see cref="CellKind.Divided"/> if the cell is not too fine to trace, or if only its parts can tell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CellKind Judge(in Cell cell, bool isCrowded)
    {
        corner = new(lattice.X[cell.Left], lattice.Y[cell.Bottom]);
        size = new Vector3D(lattice.X[cell.Right], lattice.Y[cell.Top]) - corner;
        batch.Clear();
        foreach (var (x, y) in Places)
            batch.Add(corner.X + (x * size.X), corner.Y + (y * size.Y));

        batch.EvaluateWithGradient();
        ulong risesInX = 0, risesInY = 0;
        inside = outside = 0;
        for (int i = 0; i < 64; i++)
        {
            inside |= (batch.F[i] <= 0 ? 1UL : 0) << i;
            outside |= (batch.F[i] > 0 ? 1UL : 0) << i;
            risesInX |= (batch.Fx[i] > 0 ? 1UL : 0) << i;
            risesInY |= (batch.Fy[i] > 0 ? 1UL : 0) << i;
        }

        // Bounds know nothing where a formula overflows.
        if (isCrowded && (inside | outside) == 0)
            return CellKind.Clear;

        // A wave that only touches zero turns twice for each line, so its turns count in smaller cells only.
        bool changesOften = ChangesOften(inside);
        if (!changesOften && (cell.Size > 2 * Lattice.StepsPerUnit || (!ChangesOften(risesInX) && !ChangesOften(risesInY))))
            return CellKind.Divided;

        if (!cell.IsContinuous && !isForArea && inside != 0 && outside != 0 && !HasTrueZero())
            return changesOften ? CellKind.Clear : CellKind.Divided;

        if (cell.Size <= Lattice.StepsPerUnit)
            return HasZero(ulong.MaxValue) ? CellKind.Dense : CellKind.Clear;

        foreach (ulong part in Parts)
        {
            if (!HasZero(part))
                return CellKind.Divided;
        }

        return CellKind.Dense;
    }

    private static bool ChangesOften(ulong signs) =>
        BitOperations.PopCount((signs ^ (signs >> 1)) & AllButLastColumn) >= ManyChanges
        || BitOperations.PopCount((signs ^ (signs >> 8)) & AllButLastRow) >= ManyChanges;

    private Vector3D Sample(int index) => corner + new Vector3D(Places[index].X * size.X, Places[index].Y * size.Y);

    // Jumps and poles change the sign too.
    private bool HasTrueZero()
    {
        ulong negatives = inside, positives = outside;
        for (int attempt = 0; attempt < 8 && negatives != 0 && positives != 0; attempt++)
        {
            int a = BitOperations.TrailingZeroCount(negatives), b = BitOperations.TrailingZeroCount(positives);
            var (from, to) = (Sample(a), Sample(b));
            double At(double share) => probe.At(Vector3D.Lerp(from, to, share - 1));
            if (Math.Abs(At(Bracket.Close(At, 1, batch.F[a], 2, batch.F[b]).Inside)) <= 1e-6 * (batch.F[b] - batch.F[a]))
                return true;

            negatives &= negatives - 1;
            positives &= positives - 1;
        }

        return false;
    }

    // With no change of sign, Newton's method from the best sample finds a thin sliver or a zero that is only touched.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasZero(ulong part)
    {
        if ((inside & part) != 0 && (outside & part) != 0)
            return true;

        int best = -1;
        double largest = 0;
        for (ulong left = part & (inside | outside); left != 0; left &= left - 1)
        {
            int i = BitOperations.TrailingZeroCount(left);
            largest = double.MaxNative(largest, Math.Abs(batch.F[i]));
            best = best < 0 || Math.Abs(batch.F[i]) < Math.Abs(batch.F[best]) ? i : best;
        }

        if (best < 0 || isForArea)
            return false;

        Vector3D start = Sample(best), pixel = lattice.Window.StepAt(start);
        Vector3D moved = default, gradient = new(batch.Fx[best], batch.Fy[best]);
        double first = batch.F[best], value = first;
        for (int step = 0; step < 16; step++)
        {
            Vector3D slope = new(gradient.X * pixel.X, gradient.Y * pixel.Y);
            moved -= value / slope.Dot(slope) * slope;
            if (!(moved.Length < lattice.Unit / 2))
                return false;

            (value, gradient) = probe.WithGradient(start + new Vector3D(moved.X * pixel.X, moved.Y * pixel.Y));
            if (value * Math.Sign(first) <= 1e-7 * largest)
                return true;
        }

        return false;
    }
}
