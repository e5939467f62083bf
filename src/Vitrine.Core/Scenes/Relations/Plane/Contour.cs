using Vitrine.Numerics;
using Vitrine.Scenes.Relations.Evaluation;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>The zeros of one function in a window, or the boundary of where it is at most 0.</summary>
/// <param name="Chains">Points on the curve, close enough to leave no doubt how it runs between them.</param>
/// <param name="Isolated">Zeros that lie on no chain.</param>
/// <param name="Dense">Where the curve is too fine to trace.</param>
/// <param name="IsOverBudget">Whether some search was cut short.</param>
internal sealed record Contour(List<CurvePoint[]> Chains, CurvePoint[] Isolated, InkMask Dense, bool IsOverBudget)
{
    public static Contour Trace(
        CompiledFunction function, IReadOnlyDictionary<string, double> values, Lattice lattice, bool isForArea,
        CancellationToken cancellation)
    {
        var tiles = new TilePieces?[lattice.TileCount];
        InkMask dense = new(lattice);
        Cores.Share(
            tiles.Length,
            () => new TileTracer(new(function, values), lattice, isForArea, cancellation),
            (tracer, tile) => tiles[tile] = tracer.Trace(tile, dense),
            cancellation);

        ChainBuilder builder = new(lattice, tiles, isForArea);
        if (isForArea)
            builder.CloseAlongBorder(new FunctionProbe(function, values).At(new(lattice.X[0], lattice.Y[0])) <= 0);

        List<CurvePoint[]> chains = builder.Follow();
        CurvePoint[] isolated = [.. tiles.SelectMany(tile => tile?.Isolated ?? [])];
        return new(chains, AwayFrom(chains, dense, isolated, lattice), dense, Array.Exists(tiles, tile => tile is { IsOverBudget: true }));
    }

    // A cell beside a singular point of a chain finds that point too. The chain has short steps there.
    private static CurvePoint[] AwayFrom(List<CurvePoint[]> chains, InkMask dense, CurvePoint[] points, Lattice lattice)
    {
        if (points.Length == 0)
            return points;

        InkMask taken = new(lattice);
        taken.Add(dense);
        foreach (CurvePoint[] chain in chains)
        {
            foreach (CurvePoint point in chain)
                taken.Fill(point.Place);
        }

        return Array.FindAll(points, point => !taken.IsNear(point.Place));
    }
}
