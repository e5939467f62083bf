using System.Runtime.CompilerServices;
using Vitrine.Numerics.Simd;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Tiles;

/// <summary>The rays through a tile's samples. Each starts in the image plane, and its parameter is the depth behind that plane.</summary>
internal readonly struct EyeRays<T>(Viewport viewport, Tile tile)
    where T : unmanaged, ILanes<T>
{
    private readonly LaneVector<T> corner = viewport.Unproject(new(tile.Left, tile.Top)), forward = viewport.Forward;
    private readonly LaneVector<T> across = viewport.Right * (viewport.Window.Width / viewport.Width);
    private readonly LaneVector<T> down = viewport.Up * (-viewport.Window.Height / viewport.Height);
    private readonly T convergence = viewport.Convergence;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Through(T column, T row, out LaneVector<T> origin, out LaneVector<T> direction)
    {
        origin = corner.Plus(column, across).Plus(row, down);
        direction = forward.Plus(convergence, origin);
    }
}
