using System.Numerics;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Relations.Plane;

/// <summary>One bit for each square unit of a lattice. Threads may change different tiles at once.</summary>
internal sealed class InkMask(Lattice lattice)
{
    private const int Side = Lattice.UnitsPerTile, Step = Lattice.StepsPerUnit;

    // A row of a tile is one word.
    private readonly ulong[] words = new ulong[lattice.TileCount * Side];

    public bool IsEmpty => !words.AsSpan().ContainsAnyExcept(0UL);

    private int Width => lattice.Columns * Side;

    private int Height => lattice.Rows * Side;

    public bool this[int column, int row] =>
        (uint)column < Width && (uint)row < Height && ((words[WordOf(column, row)] >> column) & 1) != 0;

    public void FillAll() => words.AsSpan().Fill(ulong.MaxValue);

    public void Fill(in Cell cell)
    {
        int size = cell.Size / Step, column = cell.Left / Step;
        for (int row = cell.Bottom / Step; row < cell.Top / Step; row++)
            words[WordOf(column, row)] |= ((1UL << size) - 1) << column;
    }

    public void Fill(Vector3D point)
    {
        var (column, row) = UnitOf(point);
        words[WordOf(column, row)] |= 1UL << column;
    }

    public void Add(InkMask other)
    {
        for (int i = 0; i < words.Length; i++)
            words[i] |= other.words[i];
    }

    /// <summary>Whether the unit that holds a point is set, or one within two of it.</summary>
    public bool IsNear(Vector3D point) =>
        UnitOf(point) is var (column, row) && Enumerable.Range(0, 25).Any(i => this[column + (i % 5) - 2, row + (i / 5) - 2]);

    /// <summary>Clears the units of one row that fail a test of their column and centre.</summary>
    public void Filter(int row, Func<int, Vector3D, bool> keeps)
    {
        for (int first = 0; first < Width; first += Side)
        {
            for (ulong left = words[WordOf(first, row)]; left != 0; left &= left - 1)
            {
                int column = first + BitOperations.TrailingZeroCount(left);
                if (!keeps(column, new(lattice.X[(column * Step) + (Step / 2)], lattice.Y[(row * Step) + (Step / 2)])))
                    words[WordOf(first, row)] &= ~(1UL << column);
            }
        }
    }

    /// <summary>Rectangles that cover just the set units. Each grows upward for as long as the rows have the same run.</summary>
    public List<List<Vector3D>> ToLoops()
    {
        List<List<Vector3D>> loops = [];
        Dictionary<(int First, int End), int> open = [];
        for (int row = 0, rows = IsEmpty ? -1 : Height; row <= rows; row++)
        {
            Dictionary<(int First, int End), int> current = [];
            foreach (var run in RunsOf(row))
                current[run] = open.Remove(run, out int bottom) ? bottom : row;

            foreach (var ((first, end), bottom) in open)
            {
                Vector3D At(int column, int line) => new(lattice.X[column * Step], lattice.Y[line * Step]);
                loops.Add([At(first, bottom), At(end, bottom), At(end, row), At(first, row), At(first, bottom)]);
            }

            open = current;
        }

        return loops;
    }

    private static int UnitOf(double[] lines, double value) =>
        Array.BinarySearch(lines, value) is var at ? Math.Clamp(at < 0 ? ~at - 1 : at, 0, lines.Length - 2) / Step : 0;

    private (int Column, int Row) UnitOf(Vector3D point) => (UnitOf(lattice.X, point.X), UnitOf(lattice.Y, point.Y));

    private int WordOf(int column, int row) => (row * lattice.Columns) + (column / Side);

    private IEnumerable<(int First, int End)> RunsOf(int row)
    {
        int start = -1;
        ulong carry = 0;
        for (int first = 0; first <= Width && row < Height; first += Side)
        {
            ulong word = first < Width ? words[WordOf(first, row)] : 0;
            for (ulong changes = word ^ ((word << 1) | carry); changes != 0; changes &= changes - 1)
            {
                int column = first + BitOperations.TrailingZeroCount(changes);
                if (start >= 0)
                    yield return (start, column);

                start = start >= 0 ? -1 : column;
            }

            carry = word >> (Side - 1);
        }
    }
}
