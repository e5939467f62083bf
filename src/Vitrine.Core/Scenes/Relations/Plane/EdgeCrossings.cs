using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>The whole side of the smaller of two neighbouring cells. A cell of another tile has the index −1.</summary>
/// <param name="Before">The cell to the left, or below.</param>
/// <param name="After">The cell to the right, or above.</param>
/// <param name="IsVertical">Whether y runs along it.</param>
/// <param name="Line">The other coordinate.</param>
internal readonly record struct CellEdge(int Before, int After, bool IsVertical, double Line)
{
    public Vector3D At(double along) => IsVertical ? new(Line, along) : new(along, Line);
}

/// <summary>
/// Finds where the curve meets the edges of a tile's cells. Two neighbours share each such point, so their pieces always join.
/// For one thread.
/// </summary>
internal sealed class EdgeCrossings(FunctionProbe probe, Lattice lattice, CellTree tree, bool isForArea)
{
    private readonly PointBatch batch = probe.Batch;
    private readonly BrokenEdges brokenEdges = new(probe, isForArea);
    private readonly List<EdgePart> changes = [], dips = [];
    private readonly List<int> open = [];
    private Bracket[] brackets = [];
    private Cell[] cells = [];
    private Action<CellEdge, double, PointTraits>? addPoint;

    /// <summary>The points, each with its edge.</summary>
    public List<(CurvePoint Point, CellEdge Edge)> Found { get; } = [];

    /// <summary>Point n has the entries 2n + 2 and 2n + 3, in the lists of the cells before and after it. This gives the next.</summary>
    public List<int> NextEntry { get; } = [];

    /// <summary>Whether some breaks were not looked for.</summary>
    public bool IsOverBudget => brokenEdges.Budget <= 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find()
    {
        cells = tree.Cells;
        Found.Clear();
        NextEntry.Clear();
        NextEntry.AddRange(0, 0);
        changes.Clear();
        dips.Clear();
        brokenEdges.Reset();
        for (int index = 0; index < tree.Count; index++)
        {
            if (cells[index] is { Kind: CellKind.Divided, FirstChild: var first })
            {
                Visit(first, first + 1, isVertical: true);
                Visit(first + 2, first + 3, isVertical: true);
                Visit(first, first + 2, isVertical: false);
                Visit(first + 1, first + 3, isVertical: false);
            }
        }

        Visit(-1, 0, isVertical: true);
        Visit(0, -1, isVertical: true);
        Visit(-1, 0, isVertical: false);
        Visit(0, -1, isVertical: false);
        SolveDips();
        if (!probe.Function.IsPiecewise)
            SolvePlainChanges();

        SolveChanges();
    }

    // An area must close even if rounding has put a change of sign beside a clear cell.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Visit(int before, int after, bool isVertical)
    {
        CellKind a = cells[before < 0 ? after : before].Kind, b = cells[after < 0 ? before : after].Kind;
        if (((a == CellKind.Clear) | (b == CellKind.Clear)) & !isForArea)
            return;

        if ((a == CellKind.Divided) | (b == CellKind.Divided))
            VisitHalves(before, after, isVertical);
        else if (isForArea || a != CellKind.Dense || b != CellKind.Dense)
            Examine(before, after, isVertical);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void VisitHalves(int before, int after, bool isVertical)
    {
        int across = isVertical ? 1 : 2, along = 3 - across;
        bool dividesBefore = before >= 0 && cells[before].Kind == CellKind.Divided;
        bool dividesAfter = after >= 0 && cells[after].Kind == CellKind.Divided;
        int first = dividesBefore ? cells[before].FirstChild + across : before, second = dividesAfter ? cells[after].FirstChild : after;
        Visit(first, second, isVertical);
        Visit(dividesBefore ? first + along : first, dividesAfter ? second + along : second, isVertical);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Examine(int before, int after, bool isVertical)
    {
        ref Cell a = ref cells[before < 0 ? after : before], b = ref cells[after < 0 ? before : after];
        bool isSideOfBefore = after < 0 || (before >= 0 && a.Size <= b.Size);
        ref Cell own = ref isSideOfBefore ? ref a : ref b;
        double atLow = !isSideOfBefore ? own.LowerLeft : isVertical ? own.LowerRight : own.UpperLeft;
        double atHigh = isSideOfBefore ? own.UpperRight : isVertical ? own.UpperLeft : own.LowerRight;
        bool changesSign = atLow <= 0 != atHigh <= 0, isBroken = a.Kind == CellKind.Broken && b.Kind == CellKind.Broken;
        if (!changesSign && !isBroken && (isForArea || (a.Kind != CellKind.Singular && b.Kind != CellKind.Singular)))
            return;

        double line = isVertical ? lattice.X[isSideOfBefore ? own.Right : own.Left] : lattice.Y[isSideOfBefore ? own.Top : own.Bottom];
        double low = isVertical ? lattice.Y[own.Bottom] : lattice.X[own.Left];
        double high = isVertical ? lattice.Y[own.Top] : lattice.X[own.Right];
        EdgePart stretch = new(new(before, after, isVertical, line), low, atLow, high, atHigh, a.IsContinuous || b.IsContinuous);
        if (isBroken)
            brokenEdges.Divide(stretch, changes, addPoint ??= Add);
        else if (a.Kind == CellKind.Dense && b.Kind == CellKind.Dense)
            Add(stretch.Edge, (low / 2) + (high / 2), PointTraits.Break);
        else
            (changesSign ? changes : dips).Add(stretch);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(CellEdge edge, double along, PointTraits traits)
    {
        Found.Add((new(edge.At(along), traits), edge));
        AddEntry(edge.Before);
        AddEntry(edge.After);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddEntry(int cell)
    {
        NextEntry.Add(cell < 0 ? 0 : cells[cell].FirstEntry);
        if (cell >= 0)
            cells[cell].FirstEntry = NextEntry.Count - 1;
    }

    // Between two ends of one sign the function may turn back at zero, or just beyond it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveDips()
    {
        batch.Clear();
        foreach (EdgePart dip in dips)
        {
            Ask(dip.Edge, dip.Low);
            Ask(dip.Edge, dip.High);
        }

        if (dips.Count > 0)
            batch.EvaluateWithGradient();

        Reserve(dips.Count);
        int count = 0;
        for (int i = 0; i < dips.Count; i++)
        {
            EdgePart dip = dips[i];
            double atLow = Growth(dip, 2 * i), atHigh = Growth(dip, (2 * i) + 1);
            if (atLow < 0 && atHigh > 0 && Math.Min(Math.Abs(dip.AtLow), Math.Abs(dip.AtHigh)) > 1e-290)
            {
                brackets[count] = new(dip.Low, atLow, dip.High, atHigh);
                dips[count++] = dip;
            }
        }

        Span<EdgePart> turning = CollectionsMarshal.AsSpan(dips)[..count];
        Solve(turning, isForTurn: true);
        for (int i = 0; i < count; i++)
        {
            EdgePart dip = turning[i];
            double turn = brackets[i].Root;
            var (value, error) = probe.WithError(dip.Edge.At(turn));
            if (Math.Abs(value) <= error)
                Add(dip.Edge, turn, dip.AtLow > 0 ? PointTraits.TouchFromAbove : PointTraits.TouchFromBelow);
            else if (value <= 0 != dip.AtLow <= 0)
                changes.AddRange(dip with { High = turn, AtHigh = value }, dip with { Low = turn, AtLow = value });
        }
    }

    // Nearly all roots are simple ones of a smooth function, which need no bracket and so no branches.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolvePlainChanges()
    {
        Span<EdgePart> all = CollectionsMarshal.AsSpan(changes);
        batch.Clear();
        foreach (ref readonly EdgePart change in all)
        {
            Vector3D start = change.Edge.At(change.Low), run = change.Edge.At(change.High) - start;
            batch.AddSegment(start.X, start.Y, change.AtLow, run.X, run.Y, change.AtHigh);
        }

        batch.FindRoots();
        int left = 0;
        for (int i = 0; i < all.Length; i++)
        {
            double length = all[i].High - all[i].Low, root = all[i].Low + (batch.F[i] * length);
            if (all[i].IsContinuous && !double.IsNaN(root))
                Add(all[i].Edge, Math.Abs(root) < 1e-15 * length ? 0 : root, PointTraits.None);
            else
                all[left++] = all[i];
        }

        CollectionsMarshal.SetCount(changes, left);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveChanges()
    {
        Span<EdgePart> all = CollectionsMarshal.AsSpan(changes);
        Reserve(all.Length);
        for (int i = 0; i < all.Length; i++)
            brackets[i] = new(all[i].Low, all[i].AtLow, all[i].High, all[i].AtHigh);

        Solve(all, isForTurn: false);
        for (int i = 0; i < all.Length; i++)
            Add(all[i].Edge, brackets[i].Root, all[i].IsContinuous || IsZero(all[i], brackets[i]) ? PointTraits.None : PointTraits.Break);
    }

    private bool IsZero(EdgePart stretch, Bracket bracket)
    {
        Vector3D inside = stretch.Edge.At(bracket.Inside), outside = stretch.Edge.At(bracket.Outside);
        double scale = double.MaxNumber(Math.Abs(stretch.AtLow), Math.Abs(stretch.AtHigh));
        return probe.Bounds(inside, outside).IsContinuous || (probe.At(outside) - probe.At(inside) <= 1e-7 * scale && scale < 1e300);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Solve(ReadOnlySpan<EdgePart> stretches, bool isForTurn)
    {
        CollectionsMarshal.SetCount(open, stretches.Length);
        Span<int> indices = CollectionsMarshal.AsSpan(open);
        for (int i = 0; i < indices.Length; i++)
            indices[i] = i;

        while (indices.Length > 0)
        {
            batch.Clear();
            foreach (int i in indices)
                Ask(stretches[i].Edge, brackets[i].Propose());

            if (isForTurn)
                batch.EvaluateWithGradient();
            else
                batch.Evaluate();

            int left = 0;
            for (int sample = 0; sample < indices.Length; sample++)
            {
                int i = indices[left] = indices[sample];
                brackets[i].Narrow(isForTurn ? Growth(stretches[i], sample) : batch.F[sample]);
                left += brackets[i].IsClosed ? 0 : 1;
            }

            indices = indices[..left];
        }
    }

    // The rate at which |f| grows along the edge.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Growth(in EdgePart dip, int sample) => (dip.AtLow > 0 ? 1 : -1) * (dip.Edge.IsVertical ? batch.Fy : batch.Fx)[sample];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Ask(in CellEdge edge, double along) => batch.Add(edge.IsVertical ? edge.Line : along, edge.IsVertical ? along : edge.Line);

    private void Reserve(int count) => brackets = brackets.Length >= count ? brackets : new Bracket[2 * count];
}

/// <summary>A part of an edge, with the function's values at its ends.</summary>
internal readonly record struct EdgePart(CellEdge Edge, double Low, double AtLow, double High, double AtHigh, bool IsContinuous);
