using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>The pieces of a curve in one tile.</summary>
/// <param name="Points">The points.</param>
/// <param name="Links">Two indices of points for each segment.</param>
/// <param name="Sides">The indices of the points on the lower, right, upper and left side.</param>
/// <param name="Isolated">Zeros that no segment was found to lead to, each with the sign round it.</param>
/// <param name="IsOverBudget">Whether some search was cut short.</param>
internal sealed record TilePieces(CurvePoint[] Points, int[] Links, List<int>[] Sides, CurvePoint[] Isolated, bool IsOverBudget);

/// <summary>Traces a curve in one tile after another, by linking the points on the edges of each cell. For one thread.</summary>
internal sealed class TileTracer
{
    private readonly FunctionProbe probe;
    private readonly Lattice lattice;
    private readonly bool isForArea;
    private readonly CellTree tree;
    private readonly EdgeCrossings crossings;
    private readonly SingularPoints singular;
    private readonly List<CurvePoint> points = [], isolated = [];
    private readonly List<int> links = [];
    private readonly List<Entry> changes = [], touches = [];
    private int searchesLeft;

    public TileTracer(FunctionProbe probe, Lattice lattice, bool isForArea, CancellationToken cancellation)
    {
        this.probe = probe;
        this.lattice = lattice;
        this.isForArea = isForArea;
        tree = new(probe, lattice, isForArea, cancellation);
        crossings = new(probe, lattice, tree, isForArea);
        singular = new(probe, lattice);
    }

    /// <summary>Traces a tile, and marks its dense cells. Null if it has no points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TilePieces? Trace(int tile, InkMask dense)
    {
        tree.Build(tile);
        if (tree.Count == 1 && !isForArea)
            return null;

        crossings.Find();
        points.Clear();
        links.Clear();
        isolated.Clear();
        searchesLeft = probe.Function.HasLoop ? 50 : 3000;
        List<int>[] sides = [[], [], [], []];
        foreach (var (point, edge) in crossings.Found)
        {
            if (edge.Before < 0 || edge.After < 0)
                sides[SideOf(edge, isCellAfter: edge.Before < 0)].Add(points.Count);

            points.Add(point);
        }

        foreach (ref readonly Cell cell in tree.Cells.AsSpan(0, tree.Count))
        {
            if (cell.Kind == CellKind.Dense)
                dense.Fill(cell);

            if (cell.FirstEntry != 0 && (isForArea || cell.Kind != CellKind.Dense))
                Link(cell);
            else if (cell.Kind is CellKind.Singular or CellKind.Broken && !isForArea)
                FindIsolated(cell);
        }

        return new([.. points], [.. links], sides, [.. isolated], crossings.IsOverBudget || searchesLeft < 0);
    }

    // Anticlockwise from the lower side.
    private static int SideOf(CellEdge edge, bool isCellAfter) => edge.IsVertical ? (isCellAfter ? 3 : 1) : (isCellAfter ? 0 : 2);

    private void FindIsolated(in Cell cell)
    {
        // Beside an area on which the function is zero, no zero is isolated.
        double least = double.MinNumber(
            double.MinNumber(Math.Abs(cell.LowerLeft), Math.Abs(cell.LowerRight)),
            double.MinNumber(Math.Abs(cell.UpperLeft), Math.Abs(cell.UpperRight)));
        if (least <= 1e-290 || (cell.IsContinuous && (!singular.MayBeIn(cell) || --searchesLeft < 0)))
            return;

        if (singular.Isolated(cell) is { } point && !points.Exists(other => lattice.Window.Distance(other.Place, point) < lattice.Unit))
            isolated.Add(new(point, cell.LowerLeft < 0 ? PointTraits.TouchFromBelow : PointTraits.TouchFromAbove));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Link(in Cell cell)
    {
        List<int> next = crossings.NextEntry;
        int first = cell.FirstEntry, second = next[first];
        if (cell.Kind is CellKind.GraphOverX or CellKind.GraphOverY && second != 0 && next[second] == 0)
        {
            links.Add((first / 2) - 1);
            links.Add((second / 2) - 1);
            return;
        }

        changes.Clear();
        touches.Clear();
        for (int entry = first; entry != 0; entry = next[entry])
        {
            var (point, edge) = crossings.Found[(entry / 2) - 1];
            int side = SideOf(edge, isCellAfter: entry % 2 == 1);
            double along = (edge.IsVertical ? point.Y : point.X) * (side < 2 ? 1 : -1);
            (point.Is(PointTraits.Touch) ? touches : changes).Add(cell.Kind switch
            {
                CellKind.GraphOverX => new(0, point.X, (entry / 2) - 1),
                CellKind.GraphOverY => new(0, point.Y, (entry / 2) - 1),
                _ => new(side, along, (entry / 2) - 1),
            });
        }

        LinkAll(cell, changes);
        LinkAll(cell, touches);
    }

    private void LinkAll(in Cell cell, List<Entry> entries)
    {
        if (entries.Count == 0)
            return;

        entries.Sort();
        if (cell.Kind is CellKind.GraphOverX or CellKind.GraphOverY)
        {
            for (int i = 1; i < entries.Count; i += 2)
                links.AddRange(entries[i - 1].Point, entries[i].Point);

            return;
        }

        // Branches go straight on through a singular point.
        bool turns = entries.Count != 2 || entries[0].Side == entries[1].Side;
        if (cell.Kind == CellKind.Singular && turns && !tree.IsCrowded && singular.CriticalIn(cell) is var (centre, isOnCurve))
        {
            if (isOnCurve)
            {
                LinkThrough(centre, entries);
                return;
            }

            // The side of the curve on which a saddle lies goes through the cell. The first corner comes before the first entry.
            if (entries == changes && entries.Count == 4)
            {
                int first = probe.At(centre) <= 0 == cell.LowerLeft <= 0 ? 0 : 1;
                links.AddRange(entries[first].Point, entries[first + 1].Point, entries[first + 2].Point, entries[(first + 3) % 4].Point);
                return;
            }
        }

        while (entries.Count >= 2)
        {
            int best = 0;
            for (int i = 1; i < entries.Count && entries.Count > 2; i++)
                best = Misfit(entries, i) < Misfit(entries, best) ? i : best;

            Entry a = entries[best], b = entries[(best + 1) % entries.Count];
            LinkPair(cell, a, b);
            entries.Remove(a);
            entries.Remove(b);
        }

        if (entries is [var odd] && cell.Kind == CellKind.Broken)
            Loosen(odd.Point);
    }

    // Curves run with curves and breaks with breaks, across the cell, and with the gradient to the same side. Then shorter is likelier.
    private double Misfit(List<Entry> entries, int first)
    {
        Entry a = entries[first], b = entries[(first + 1) % entries.Count];
        CurvePoint from = points[a.Point], to = points[b.Point];
        bool turnsBack = !tree.IsCrowded && (from.Traits | to.Traits) == PointTraits.None && SlopeAt(from).Dot(SlopeAt(to)) < 0;
        int faults = (from.Is(PointTraits.Break) != to.Is(PointTraits.Break) ? 3 : 0) + (a.Side == b.Side ? 1 : 0) + (turnsBack ? 1 : 0);
        return (16 * lattice.Unit * faults) + lattice.Window.Distance(from.Place, to.Place);
    }

    private Vector3D SlopeAt(CurvePoint point) => lattice.Window.Scaled(probe.WithGradient(point.Place).Gradient, point.Place);

    private void LinkThrough(Vector3D centre, List<Entry> entries)
    {
        int half = (entries.Count + 1) / 2;
        for (int i = 0; i < half; i++)
        {
            points.Add(new(centre, points[entries[i].Point].Traits | PointTraits.Corner));
            links.AddRange(entries[i].Point, points.Count - 1);
            if (i + half < entries.Count)
                links.AddRange(points.Count - 1, entries[i + half].Point);
        }
    }

    private void LinkPair(in Cell cell, Entry a, Entry b)
    {
        CurvePoint from = points[a.Point], to = points[b.Point];
        if (!isForArea && (from.Is(PointTraits.Break) || to.Is(PointTraits.Break)))
        {
            Loosen(a.Point);
            Loosen(b.Point);
        }
        else if (isForArea && cell.Kind == CellKind.Broken && (a.Side + b.Side) % 2 == 1 && SquareCorner(cell, a, b) is { } corner)
        {
            points.Add(new(corner, PointTraits.Break | PointTraits.Corner));
            links.AddRange(a.Point, points.Count - 1, points.Count - 1, b.Point);
        }
        else
        {
            links.AddRange(a.Point, b.Point);
        }
    }

    // Steps such as floor's meet at right angles. They do if the far corner of the rectangle that the two points span is like the near one.
    private Vector3D? SquareCorner(in Cell cell, Entry a, Entry b)
    {
        var (level, upright) = a.Side % 2 == 0 ? (a, b) : (b, a);
        Vector3D far = new(points[level.Point].X, points[upright.Point].Y);
        Vector3D near = new(lattice.X[upright.Side == 1 ? cell.Right : cell.Left], lattice.Y[level.Side == 0 ? cell.Bottom : cell.Top]);
        return probe.At(Vector3D.Lerp(far, near, 0.1)) <= 0 == probe.At(near) <= 0 ? far : null;
    }

    private void Loosen(int point) => points[point] = points[point] with { Traits = points[point].Traits | PointTraits.LooseEnd };

    /// <summary>A point on the edge of a cell, ordered round it.</summary>
    private readonly record struct Entry(int Side, double Along, int Point) : IComparable<Entry>
    {
        public int CompareTo(Entry other) => Side != other.Side ? Side - other.Side : Along.CompareTo(other.Along);
    }
}
