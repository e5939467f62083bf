using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Vitrine.Numerics.Intervals;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Tiles;

/// <summary>A square of pixels that one thread draws at a time. Its pixels are numbered row by row.</summary>
/// <param name="Index">Its number in the <see cref="TileGrid"/>.</param>
/// <param name="Left">Its first column in the picture.</param>
/// <param name="Top">Its first row.</param>
internal readonly record struct Tile(int Index, int Left, int Top)
{
    public const int Side = 64, Pixels = Side * Side;
}

/// <summary>
/// Covers a picture with tiles. With an apron they overlap, so that each sees the neighbours of the pixels that it keeps.
/// </summary>
internal sealed class TileGrid(Viewport viewport, int apron)
{
    public int Apron { get; } = apron;

    public int Stride { get; } = Tile.Side - (2 * apron);

    public int Columns { get; } = ((viewport.Width - 1) / (Tile.Side - (2 * apron))) + 1;

    public int Rows { get; } = ((viewport.Height - 1) / (Tile.Side - (2 * apron))) + 1;

    public int Count => Columns * Rows;

    public Tile this[int index] => new(index, (index % Columns * Stride) - Apron, (index / Columns * Stride) - Apron);

    /// <summary>The range of x on the part of a segment whose y is in a range, or a range that holds it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval ColumnsWithin(Vector2 from, Vector2 to, Interval y)
    {
        Vector2 fractions = from.Y == to.Y ? Vector2.UnitY : new Vector2((float)y.Low - from.Y, (float)y.High - from.Y) / (to.Y - from.Y);
        Vector2 x = new Vector2(from.X) + (Vector2.ClampNative(fractions, Vector2.Zero, Vector2.One) * (to.X - from.X));
        return new(float.MinNative(x.X, x.Y), float.MaxNative(x.X, x.Y));
    }

    /// <summary>Adds an item to the list of each tile within reach of a segment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Distribute<TItem>(List<TItem>?[] inTile, in TItem item, Vector2 from, Vector2 to, float reach)
    {
        // Most pieces of a fine curve lie well inside one tile.
        Vector2 margin = new(reach + Apron), perTile = new(1f / Stride);
        Vector2 cell = Vector128.Floor(((Vector2.MinNative(from, to) - margin) * perTile).AsVector128()).AsVector2();
        Vector2 beyond = ((Vector2.MaxNative(from, to) + margin) * perTile) - cell;
        if (beyond.X < 1 && beyond.Y < 1 && cell.X >= 0 && cell.Y >= 0 && cell.X < Columns && cell.Y < Rows)
        {
            (inTile[((int)cell.Y * Columns) + (int)cell.X] ??= []).Add(item);
            return;
        }

        // Row by row, so that a long slanting line is not given to every tile of its bounding box.
        var (firstRow, lastRow) = RowsMeeting(new(float.MinNative(from.Y, to.Y) - reach, float.MaxNative(from.Y, to.Y) + reach));
        for (int row = firstRow; row <= lastRow; row++)
        {
            int top = (row * Stride) - Apron;
            Interval x = ColumnsWithin(from, to, new(top - reach, top + Tile.Side + reach));
            var (firstColumn, lastColumn) = ColumnsMeeting(new(x.Low - reach, x.High + reach));
            for (int column = firstColumn; column <= lastColumn; column++)
                (inTile[(row * Columns) + column] ??= []).Add(item);
        }
    }

    /// <summary>The first and last column of the tiles that meet a range of x; the last is the smaller if there are none.</summary>
    public (int First, int Last) ColumnsMeeting(Interval x) => Meeting(x, Columns);

    public (int First, int Last) RowsMeeting(Interval y) => Meeting(y, Rows);

    private (int First, int Last) Meeting(Interval range, int count) =>
        ((int)Math.Clamp(Math.Floor((range.Low - Apron) / Stride), 0, count),
            (int)Math.Clamp(Math.Floor((range.High + Apron) / Stride), -1, count - 1));
}
