using Vitrine.Galleries.Implicit;

namespace Vitrine.Tests.Galleries.Implicit;

/// <summary>
/// The solid f &lt; level as a cubical complex: a grid's points in it, and the edges, squares and cubes that they span.
/// It needs only values of f, and so shares nothing with the ray caster. Opposite faces of the grid are glued, which is
/// right for one period of a periodic surface and changes nothing for a solid that stays clear of them.
/// </summary>
internal sealed class VoxelSolid
{
    private readonly bool[] inside;
    private readonly int side;
    private readonly double cell;

    public VoxelSolid(ImplicitSurface surface, double halfWidth, int side)
    {
        this.side = side;
        cell = 2 * halfWidth / side;
        inside = new bool[side * side * side];
        var f = surface.Surface.Field.Value.Bind<double>(surface.Surface.Parameters);
        double[] ticks = [.. Enumerable.Range(0, side).Select(i => ((i + 0.5) * cell) - halfWidth)];
        for (int at = 0; at < inside.Length; at++)
        {
            f.RunAt(ticks[at % side], ticks[at / side % side], ticks[at / side / side]);
            inside[at] = f[0] < 0;
        }
    }

    public double Volume => inside.AsSpan().Count(true) * cell * cell * cell;

    /// <summary>The Euler characteristic of the boundary, which is twice that of the solid.</summary>
    public int SurfaceEuler => 2 * AlternatingCount(inside, stride: 1);

    /// <summary>The pieces of a bounded surface: each one adds a region to space.</summary>
    public int SurfacePieces => Regions - 1;

    /// <summary>How many connected regions the surface leaves, on both of its sides.</summary>
    public int Regions
    {
        get
        {
            bool[] seen = new bool[inside.Length];
            int regions = 0;
            for (int start; (start = Array.IndexOf(seen, false)) >= 0; regions++)
                Flood(start, seen);

            return regions;
        }
    }

    // Cells that do not extend along this axis, less those that do; the latter are where a point and its neighbour are both present.
    private int AlternatingCount(bool[] cells, int stride)
    {
        if (stride == cells.Length)
            return cells.AsSpan().Count(true);

        bool[] longer = new bool[cells.Length];
        for (int at = 0; at < cells.Length; at++)
            longer[at] = cells[at] && cells[Neighbour(at, stride, 1)];

        return AlternatingCount(cells, stride * side) - AlternatingCount(longer, stride * side);
    }

    private void Flood(int start, bool[] seen)
    {
        Stack<int> front = new([start]);
        seen[start] = true;
        while (front.TryPop(out int at))
        {
            for (int stride = 1; stride < inside.Length; stride *= side)
            {
                for (int step = -1; step <= 1; step += 2)
                {
                    int next = Neighbour(at, stride, step);
                    if (seen[next] || inside[next] != inside[at])
                        continue;

                    seen[next] = true;
                    front.Push(next);
                }
            }
        }
    }

    private int Neighbour(int at, int stride, int step) =>
        at + (stride * ((uint)((at / stride % side) + step) < side ? step : step * (1 - side)));
}
