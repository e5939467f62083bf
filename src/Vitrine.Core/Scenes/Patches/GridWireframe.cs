using Vitrine.Numerics;

namespace Vitrine.Scenes.Patches;

/// <summary>The grid lines of a <see cref="SurfaceGrid"/> on their own.</summary>
internal static class GridWireframe
{
    public static IEnumerable<Polyline> Of(SurfaceGrid grid)
    {
        var (uIncrement, vIncrement) = grid is { ULineIncrement: 0, VLineIncrement: 0 }
            ? (grid.SubpatchesPerPatch, grid.SubpatchesPerPatch)
            : (grid.ULineIncrement, grid.VLineIncrement);
        IEnumerable<IEnumerable<(int U, int V)?>> lines = Drawn(grid.UCount, uIncrement).Select(u => Line(grid, u, alongU: false))
            .Concat(Drawn(grid.VCount, vIncrement).Select(v => Line(grid, v, alongU: true)));
        return from copy in grid.Placements
               from line in lines
               select new Polyline([.. line.Select(at => copy.Apply(at is var (u, v) ? grid[u, v] : Vector3D.Undefined))])
               {
                   Color = grid.FrontColor,
                   Width = 1,
                   DepthFade = 0.75,
                   Material = grid.Material,
                   GridParameters = grid.Material is null ? [] : [.. line.Select(at => ParametersAt(grid, at ?? default))],
               };
    }

    private static (double, double) ParametersAt(SurfaceGrid grid, (int U, int V) at) => (
        double.Lerp(grid.URange.Min, grid.URange.Max, at.U / (grid.UCount - 1.0)),
        double.Lerp(grid.VRange.Min, grid.VRange.Max, at.V / (grid.VCount - 1.0)));

    private static IEnumerable<int> Drawn(int count, int increment) =>
        increment == 0 ? [] : Enumerable.Range(0, count).Where(index => index % increment == 0 || index == count - 1);

    // The indices of its points, with null for a gap.
    private static IEnumerable<(int U, int V)?> Line(SurfaceGrid grid, int index, bool alongU)
    {
        int count = alongU ? grid.UCount : grid.VCount;
        for (int step = 0; step < count; step++)
        {
            var (u, v) = alongU ? (step, index) : (index, step);
            yield return (u, v);
            if (step < count - 1 && grid[u, v].IsFinite && !grid.HasEdge(u, v, alongU))
                yield return null;
        }
    }
}
