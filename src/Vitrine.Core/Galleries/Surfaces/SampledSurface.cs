using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Surfaces;

/// <summary>A surface's grid, and the points by which it is framed. Any thread may use it.</summary>
/// <param name="Grid">The grid.</param>
/// <param name="Outline">Finds the points that a fitted window must show.</param>
internal record SampledSurface(SurfaceGrid Grid, Func<CancellationToken, Vector3D[]> Outline)
{
    /// <summary>A surface of which every point must be shown.</summary>
    public SampledSurface(SurfaceGrid grid)
        : this(grid, cancellation => [.. grid.Outline.Cancellable(cancellation)])
    {
    }

    /// <summary>Finds fewer points that give the same window, where that is possible.</summary>
    public Func<CancellationToken, Vector3D[]> SparseOutline { get; init; } = Outline;
}
