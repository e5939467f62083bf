using System.Runtime.CompilerServices;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Intervals;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>
/// Divides a tile until each cell is proved clear of the curve, or to hold a plain arc, or is as small as cells get. Bounds on the second
/// derivatives, found for a large cell, let most smaller ones be judged by the values at their corners alone. For one thread.
/// </summary>
/// <param name="probe">The function.</param>
/// <param name="lattice">The lattice.</param>
/// <param name="isForArea">Whether the curve is the whole boundary of where the function is at most 0, not just its zeros.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class CellTree(FunctionProbe probe, Lattice lattice, bool isForArea, CancellationToken cancellation)
{
    private const int Unit = Lattice.StepsPerUnit, FirstWithDerivatives = 16 * Unit, LargestArc = 8 * Unit, LargestDense = 4 * Unit;

    // A tile with more cells in doubt than this leaves them at one or two units. One with more cells than that is crowded.
    private const int FewInDoubt = 20, ManyCells = 3000;

    private readonly DensityTest density = new(probe, lattice, isForArea);
    private readonly PointBatch batch = probe.Batch;
    private readonly double[] xs = lattice.X, ys = lattice.Y;
    private readonly List<int> doubtful = [];
    private bool goesToFinest;

    /// <summary>The tile comes first.</summary>
    public Cell[] Cells { get; private set; } = new Cell[256];

    public int Count { get; private set; }

    /// <summary>Whether the tile is so full of lines that their finest details cannot be seen.</summary>
    public bool IsCrowded => Count > ManyCells;

    public void Build(int tile)
    {
        const int Size = Lattice.StepsPerTile;
        int left = tile % lattice.Columns * Size, bottom = tile / lattice.Columns * Size;
        batch.Clear();
        for (int corner = 0; corner < 4; corner++)
            batch.Add(xs[left + (corner % 2 * Size)], ys[bottom + (corner / 2 * Size)]);

        batch.Evaluate();
        Set(0, left, bottom, Size, batch.F[0], batch.F[1], batch.F[2], batch.F[3]);
        Count = 1;
        doubtful.Clear();
        goesToFinest = false;
        Visit(0, default);
        goesToFinest = true;
        foreach (int index in doubtful.Count <= FewInDoubt ? doubtful : [])
            Visit(index, default);
    }

    // The criterion of Plantinga and Vegter: any two gradients in the cell make an acute angle.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CellKind KindOfArc(double xLow, double xHigh, double yLow, double yHigh)
    {
        double alongX = double.MaxNative(xLow, -xHigh), alongY = double.MaxNative(yLow, -yHigh);
        return !(xLow <= xHigh && yLow <= yHigh) ? CellKind.Divided
            : alongY > 0 && alongY >= alongX && (alongX >= 0 || -xLow / alongY * xHigh < alongY) ? CellKind.GraphOverX
            : alongX > 0 && (alongY >= 0 || -yLow / alongX * yHigh < alongX) ? CellKind.GraphOverY
            : CellKind.Divided;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Least, double Most) Corners(in Cell cell) => (
        double.MinNative(double.MinNative(cell.LowerLeft, cell.LowerRight), double.MinNative(cell.UpperLeft, cell.UpperRight)),
        double.MaxNative(double.MaxNative(cell.LowerLeft, cell.LowerRight), double.MaxNative(cell.UpperLeft, cell.UpperRight)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Width(in Cell cell) => xs[cell.Right] - xs[cell.Left];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Height(in Cell cell) => ys[cell.Top] - ys[cell.Bottom];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(int index, int left, int bottom, int size, double lowerLeft, double lowerRight, double upperLeft, double upperRight)
    {
        ref Cell cell = ref Cells[index];
        cell.Left = left;
        cell.Bottom = bottom;
        cell.Size = size;
        cell.LowerLeft = lowerLeft;
        cell.LowerRight = lowerRight;
        cell.UpperLeft = upperLeft;
        cell.UpperRight = upperRight;
        cell.FirstEntry = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Visit(int index, in Bends inherited)
    {
        ref Cell cell = ref Cells[index];
        double width = Width(cell), height = Height(cell);
        cell.IsContinuous = inherited.AreKnown;
        if (inherited.AreKnown)
        {
            if ((cell.Kind = Judge(cell, inherited, width, height)) != CellKind.Divided)
                return;

            // New bounds cost as much as several divisions, so they are asked for only when the old ones dwarf what the corners show.
            var (least, most) = Corners(cell);
            if (inherited.Bulge(width, height) <= 2 * (most - least))
            {
                Divide(index, inherited, mayBeDense: inherited.Bulge(width, height) > inherited.Range);
                return;
            }
        }

        cell.Kind = Examine(ref cell, width, height, out Bends bends);
        if (cell.Kind == CellKind.Divided)
            Divide(index, bends, mayBeDense: !bends.AreKnown || bends.Bulge(width, height) > bends.Range);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Divide(int index, in Bends bends, bool mayBeDense)
    {
        Cell cell = Cells[index];
        if (mayBeDense && cell.Size is >= Unit and <= LargestDense && density.Judge(cell, IsCrowded) is not CellKind.Divided and var kind)
        {
            Cells[index].Kind = kind;
            return;
        }

        // Where the function is nearly quadratic, the turning points on a cell's edges and within it tell the rest.
        bool isGentle = bends.AreKnown && !mayBeDense && 8 * bends.Bulge(Width(cell), Height(cell)) <= bends.Range;
        int smallest = !cell.IsContinuous ? Unit : goesToFinest ? 1 : isGentle || (IsCrowded && probe.Function.HasLoop) ? 2 * Unit : Unit;
        if (cell.Size <= smallest)
        {
            Cells[index].Kind = cell.IsContinuous ? CellKind.Singular : CellKind.Broken;
            if (cell.IsContinuous && !goesToFinest)
                doubtful.Add(index);

            return;
        }

        int half = cell.Size / 2, x = cell.Left + half, y = cell.Bottom + half, first = Cells[index].FirstChild = Count;
        if ((Count += 4) > Cells.Length)
            Cells = [.. Cells, .. Cells];

        batch.Clear();
        batch.Add(xs[x], ys[cell.Bottom]);
        batch.Add(xs[cell.Left], ys[y]);
        batch.Add(xs[x], ys[y]);
        batch.Add(xs[cell.Right], ys[y]);
        batch.Add(xs[x], ys[cell.Top]);
        batch.Evaluate();
        double[] f = batch.F;
        Set(first, cell.Left, cell.Bottom, half, cell.LowerLeft, f[0], f[1], f[2]);
        Set(first + 1, x, cell.Bottom, half, f[0], cell.LowerRight, f[2], f[3]);
        Set(first + 2, cell.Left, y, half, f[1], f[2], cell.UpperLeft, f[4]);
        Set(first + 3, x, y, half, f[2], f[3], f[4], cell.UpperRight);
        for (int child = first; child < first + 4; child++)
            Visit(child, bends);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CellKind Examine(ref Cell cell, double width, double height, out Bends bends)
    {
        cancellation.ThrowIfCancellationRequested();
        bends = default;
        Interval x = new(xs[cell.Left], xs[cell.Right]), y = new(ys[cell.Bottom], ys[cell.Top]);
        bool wantsDerivatives = cell.Size <= FirstWithDerivatives;
        if (!cell.IsContinuous || !wantsDerivatives)
        {
            Interval value = probe.Bounds(x, y);
            cell.IsContinuous = value.IsContinuous;
            if (value.IsEmpty || IsClear(value.Low, value.High, value.IsContinuous || probe.Function.IsTotal))
                return CellKind.Clear;

            if (!value.IsContinuous || !wantsDerivatives)
                return CellKind.Divided;
        }

        Evaluator<Interval> all = probe.HessianBounds(x, y);
        Interval fx = all[1] * width, fy = all[2] * height;
        var (least, most) = Corners(cell);
        double slack = (fx.Magnitude + fy.Magnitude) / 2;
        bool isFinite = double.IsFinite(cell.LowerLeft + cell.LowerRight + cell.UpperLeft + cell.UpperRight);
        slack = (fx.Low >= 0 || fx.High <= 0) && (fy.Low >= 0 || fy.High <= 0) ? 0 : slack;
        if (IsClear(all[0].Low, all[0].High, isDefined: true) || (isFinite && IsClear(least - slack, most + slack, isDefined: true)))
            return CellKind.Clear;

        if (isFinite && fx.IsContinuous && fy.IsContinuous && double.IsFinite(all[3].Magnitude + all[4].Magnitude + all[5].Magnitude))
            bends = new(all[3], all[4].Magnitude, all[5], all[0].High - all[0].Low);

        CellKind kind = cell.Size <= LargestArc ? KindOfArc(fx.Low, fx.High, fy.Low, fy.High) : CellKind.Divided;
        return bends.AreKnown && Judge(cell, bends, width, height) is not CellKind.Divided and var better ? better : kind;
    }

    // Where a function is zero throughout there is no curve, and where it is undefined there is no area.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsClear(double low, double high, bool isDefined) =>
        low > 0 || (isForArea ? high <= 0 && isDefined : high < 0 || (high == 0 && low == 0));

    // A function differs from the bilinear one through its corners by at most (fxx w² + fyy h²) / 8.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CellKind Judge(in Cell cell, in Bends bends, double width, double height)
    {
        var (least, most) = Corners(cell);
        double sag = ((bends.XxUp * width * width) + (bends.YyUp * height * height)) / 8;
        double arch = ((bends.XxDown * width * width) + (bends.YyDown * height * height)) / 8;
        if (IsClear(least - sag, most + arch, isDefined: true))
            return CellKind.Clear;

        double twist = bends.Xy * width * height / 2;
        double xError = (bends.Xx * width * width / 2) + twist, yError = (bends.Yy * height * height / 2) + twist;
        double below = cell.LowerRight - cell.LowerLeft, above = cell.UpperRight - cell.UpperLeft;
        double left = cell.UpperLeft - cell.LowerLeft, right = cell.UpperRight - cell.LowerRight;
        double xLow = double.MinNative(below, above) - xError, xHigh = double.MaxNative(below, above) + xError;
        double yLow = double.MinNative(left, right) - yError, yHigh = double.MaxNative(left, right) + yError;
        if ((least > 0 || most < 0) && (xLow >= 0 || xHigh <= 0) && (yLow >= 0 || yHigh <= 0))
            return CellKind.Clear;

        return cell.Size <= LargestArc ? KindOfArc(xLow, xHigh, yLow, yHigh) : CellKind.Divided;
    }

    /// <summary>Bounds on the second derivatives in a cell, and the width of the bounds on the value.</summary>
    private readonly struct Bends(Interval xx, double xy, Interval yy, double range)
    {
        public readonly bool AreKnown = true;
        public readonly double Xx = xx.Magnitude, Xy = xy, Yy = yy.Magnitude, Range = range;
        public readonly double XxUp = Math.Max(0, xx.High), XxDown = Math.Max(0, -xx.Low);
        public readonly double YyUp = Math.Max(0, yy.High), YyDown = Math.Max(0, -yy.Low);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Bulge(double width, double height) => ((Xx * width * width) + (Yy * height * height)) / 8;
    }
}
