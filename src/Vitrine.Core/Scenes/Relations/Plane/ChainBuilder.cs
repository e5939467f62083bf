using System.Runtime.CompilerServices;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>Sews the pieces of all tiles together, and follows their links into chains.</summary>
internal sealed class ChainBuilder
{
    private const int Lower = 0, Right = 1, Upper = 2, Left = 3, None = -1;

    private readonly Lattice lattice;
    private readonly TilePieces?[] tiles;
    private readonly int[] firstPoints;
    private readonly CurvePoint[] points;

    // Two for each point.
    private readonly int[] neighbours;

    public ChainBuilder(Lattice lattice, TilePieces?[] tiles, bool isForArea)
    {
        this.lattice = lattice;
        this.tiles = tiles;
        firstPoints = new int[tiles.Length + 1];
        for (int tile = 0; tile < tiles.Length; tile++)
            firstPoints[tile + 1] = firstPoints[tile] + (tiles[tile]?.Points.Length ?? 0);

        // The last four are the corners of the window.
        points = LargeArray.Uninitialized<CurvePoint>(firstPoints[^1] + 4);
        neighbours = LargeArray.Uninitialized<int>(2 * points.Length);
        neighbours.AsSpan().Fill(None);
        for (int tile = 0; tile < tiles.Length; tile++)
            Add(tile);

        for (int tile = 0; tile < tiles.Length; tile++)
        {
            if (tile % lattice.Columns > 0)
                Sew(PointsOn(tile - 1, Right), PointsOn(tile, Left), isVertical: true, isForArea);

            if (tile >= lattice.Columns)
                Sew(PointsOn(tile - lattice.Columns, Upper), PointsOn(tile, Lower), isVertical: false, isForArea);
        }
    }

    /// <summary>Closes the loops of an area along the border of the lattice.</summary>
    /// <param name="isInside">Whether the lower left corner lies in the area.</param>
    public void CloseAlongBorder(bool isInside)
    {
        var (columns, rows) = (Enumerable.Range(0, lattice.Columns), Enumerable.Range(0, lattice.Rows));
        IEnumerable<int>[] sides =
        [
            columns.SelectMany(column => PointsOn(column, Lower)).OrderBy(point => points[point].X),
            rows.SelectMany(row => PointsOn(((row + 1) * lattice.Columns) - 1, Right)).OrderBy(point => points[point].Y),
            columns.SelectMany(column => PointsOn(tiles.Length - 1 - column, Upper)).OrderByDescending(point => points[point].X),
            rows.SelectMany(row => PointsOn(row * lattice.Columns, Left)).OrderByDescending(point => points[point].Y),
        ];
        int firstCorner = firstPoints[^1], last = firstCorner;
        for (int side = Lower; side <= Left; side++)
        {
            points[firstCorner + side] = new(
                side is Lower or Left ? lattice.X[0] : lattice.X[^1], side < Upper ? lattice.Y[0] : lattice.Y[^1], PointTraits.Break);
            foreach (int point in sides[side].Append(firstCorner + ((side + 1) % 4)))
            {
                if (isInside)
                    Link(last, point);

                isInside ^= point < firstCorner;
                last = point;
            }
        }
    }

    /// <summary>The chains. A closed one ends with its first point. A point with no links is one only if it is a loose end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<CurvePoint[]> Follow()
    {
        List<CurvePoint[]> chains = [];
        List<CurvePoint> chain = [];
        bool[] isUsed = new bool[points.Length];
        for (int pass = 0; pass < 2; pass++)
        {
            for (int start = 0; start < points.Length; start++)
            {
                if (isUsed[start] || (pass == 0 && neighbours[(2 * start) + 1] != None))
                    continue;

                chain.Clear();
                for (int point = start, previous = None; point != None && !isUsed[point];)
                {
                    isUsed[point] = true;
                    chain.Add(points[point]);
                    (previous, point) = (point, neighbours[(2 * point) + (neighbours[2 * point] == previous ? 1 : 0)]);
                }

                if (pass == 1)
                    chain.Add(points[start]);

                if (chain.Count > 1 || (start < firstPoints[^1] && chain[0].Traits == PointTraits.LooseEnd))
                    chains.Add([.. chain]);
            }
        }

        return chains;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(int tile)
    {
        if (tiles[tile] is not { } pieces)
            return;

        int first = firstPoints[tile];
        pieces.Points.CopyTo(points, first);
        for (int i = 0; i < pieces.Links.Length; i += 2)
            Link(first + pieces.Links[i], first + pieces.Links[i + 1]);
    }

    private List<int> PointsOn(int tile, int side) => tiles[tile]?.Sides[side].ConvertAll(point => firstPoints[tile] + point) ?? [];

    // Each tile has found the points on a seam by itself. Where an arc bulges across, one may have two that the other lacks.
    private void Sew(List<int> first, List<int> second, bool isVertical, bool isForArea)
    {
        if (first.Count + second.Count == 0)
            return;

        PointTraits KindOf(int point) => points[point].Traits & (PointTraits.Break | PointTraits.Touch);
        double Along(int point) => isVertical ? points[point].Y : points[point].X;
        double Gap(int a, int b) => lattice.Window.Distance(points[a].Place, points[b].Place);
        List<int> unmatched = [];
        foreach (int point in first)
        {
            int twin = None;
            foreach (int other in second)
            {
                bool isNearer = twin == None || Math.Abs(Along(other) - Along(point)) < Math.Abs(Along(twin) - Along(point));
                if (isNearer && KindOf(other) == KindOf(point))
                    twin = other;
            }

            if (twin != None && Gap(point, twin) < 0.01 && second.Remove(twin))
                Join(point, twin);
            else
                unmatched.Add(point);
        }

        unmatched.AddRange(second);
        unmatched.Sort((a, b) => Along(a).CompareTo(Along(b)));
        for (int i = 1; i < unmatched.Count; i++)
        {
            var (a, b) = (unmatched[i - 1], unmatched[i]);
            if (isForArea || (KindOf(a) == PointTraits.None && KindOf(b) == PointTraits.None && IsBulge(a, b)))
                Link(a, unmatched[i++]);
        }

        void Join(int a, int b)
        {
            if (isForArea || KindOf(a) != PointTraits.Break)
                Link(a, b);
        }
    }

    // An arc that bulges across leaves at a shallow angle. Lines that end at the side of a dense area do not.
    private bool IsBulge(int a, int b)
    {
        Vector3D Pixel(int point) => lattice.Window.ToPixels(points[point].Place);
        bool Heads(int from, int to) => neighbours[2 * from] is not None and var before
            && (Pixel(from) - Pixel(before)).Normalized().Dot((Pixel(to) - Pixel(from)).Normalized()) > 0.7;
        return (Pixel(a) - Pixel(b)).Length is var gap && (gap < lattice.Unit || (gap < 9 * lattice.Unit && Heads(a, b) && Heads(b, a)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(int a, int b)
    {
        neighbours[(2 * a) + (neighbours[2 * a] == None ? 0 : 1)] = b;
        neighbours[(2 * b) + (neighbours[2 * b] == None ? 0 : 1)] = a;
    }
}
