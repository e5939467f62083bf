using System.Numerics;
using System.Runtime.CompilerServices;

namespace Vitrine.Scenes.Meshing.LevelSets;

/// <summary>A block in which the sign changes. Each edge on which it does has a vertex, numbered by layer, axis and bit.</summary>
internal sealed class CrossedBlock
{
    private const int Side = SampleLattice.Side, Reach = Side + 1;
    private const ulong FirstColumn = 0x0101010101010101, LastColumn = FirstColumn << 7, FirstRow = 0xFF;

    /// <summary>The length of the working memory that <see cref="WriteFaces"/> needs.</summary>
    public const int NumberCount = 3 * Reach * Reach * Reach;

    /// <summary><see cref="CubeCases.Triangles"/>, with each edge as a distance in that memory.</summary>
    private static readonly int[][] Cases = Array.ConvertAll(CubeCases.Triangles, edges => Array.ConvertAll(
        edges, edge => (3 * (((edge / 3) & 1) + (Reach * ((edge / 6) & 1)) + (Reach * Reach * (edge / 12)))) + (edge % 3)));

    private static readonly ulong[] Unknown = new ulong[Side];

    private readonly EdgeBits edges;
    private readonly byte[] patterns;
    private readonly Layers cells;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CrossedBlock(SignGrid signs, int x, int y, int z)
    {
        (X, Y, Z) = (x, y, z);
        Span<byte> found = stackalloc byte[Side * Side * Side];
        int count = 0, corners = 0;
        var (below, knownBelow) = ReadLayer(signs, 0);
        for (int layer = 0; layer < Side; layer++)
        {
            var (above, knownAbove) = ReadLayer(signs, layer + 1);
            edges[3 * layer] = (below.Here ^ below.AlongX) & knownBelow.AlongX;
            edges[(3 * layer) + 1] = (below.Here ^ below.AlongY) & knownBelow.AlongY;
            edges[(3 * layer) + 2] = (below.Here ^ above.Here) & knownAbove.Here;
            cells[layer] = (below.Any | above.Any) & ~(below.All & above.All) & knownBelow.All & knownAbove.All;
            for (ulong left = cells[layer]; left != 0; left &= left - 1)
            {
                int bit = BitOperations.TrailingZeroCount(left), pattern = below.PatternAt(bit) | (above.PatternAt(bit) << 4);
                found[count++] = (byte)pattern;
                corners += Cases[pattern].Length;
            }

            (below, knownBelow) = (above, knownAbove);
        }

        foreach (ulong crossed in edges)
            VertexCount += BitOperations.PopCount(crossed);

        patterns = found[..count].ToArray();
        CornerCount = corners;
    }

    public int X { get; }

    public int Y { get; }

    public int Z { get; }

    public int VertexCount { get; }

    public int CornerCount { get; }

    public int FirstVertex { get; set; }

    public int FirstCorner { get; set; }

    /// <summary>The block at these indices, or null if the sign is the same all through its cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static CrossedBlock? At(SignGrid signs, int x, int y, int z)
    {
        if (signs[signs.Lattice.PlaceOf(x, y, z)] is not { } own)
            return null;

        bool isPlain = SignGrid.HasOneSign(own);
        for (int corner = 1; corner < 8 && isPlain; corner++)
            isPlain = (signs[signs.Lattice.PlaceOf(x + (corner & 1), y + ((corner >> 1) & 1), z + (corner >> 2))] ?? own) == own;

        return !isPlain && new CrossedBlock(signs, x, y, z) is var block && block.VertexCount + block.CornerCount > 0 ? block : null;
    }

    /// <summary>The samples of a layer from which the sign changes along an axis.</summary>
    public ulong Crossings(int layer, int axis) => edges[(3 * layer) + axis];

    /// <summary>Writes the triangles of this block's cells, whose outer edges belong to its neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteFaces(CrossedBlock?[] all, SampleLattice lattice, int[] numbers, int[] triangles)
    {
        for (int corner = 0; corner < 7; corner++)
        {
            int x = corner & 1, y = (corner >> 1) & 1, z = corner >> 2;
            all[lattice.PlaceOf(X + x, Y + y, Z + z)]?.ListVertices(
                numbers.AsSpan(3 * Side * (x + (Reach * (y + (Reach * z))))),
                (x == 0 ? ulong.MaxValue : FirstColumn) & (y == 0 ? ulong.MaxValue : FirstRow),
                z == 0 ? Side : 1);
        }

        int[][] cases = Cases;
        for (int layer = 0, cell = 0, next = FirstCorner; layer < Side; layer++)
        {
            for (ulong left = cells[layer]; left != 0; left &= left - 1)
            {
                int origin = PlaceOf(BitOperations.TrailingZeroCount(left), layer);
                foreach (int edge in cases[patterns[cell++]])
                    triangles[next++] = numbers[origin + edge];
            }
        }
    }

    private static int PlaceOf(int bit, int layer) => 3 * ((bit & 7) + (Reach * ((bit >> 3) + (Reach * layer))));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListVertices(Span<int> numbers, ulong samples, int layers)
    {
        for (int layer = 0, first = FirstVertex; layer < layers; layer++)
        {
            for (int axis = 0; axis < 3; axis++)
            {
                ulong crossed = Crossings(layer, axis);
                for (ulong left = crossed & samples; left != 0; left &= left - 1)
                {
                    int bit = BitOperations.TrailingZeroCount(left);
                    numbers[PlaceOf(bit, layer) + axis] = first + BitOperations.PopCount(crossed & ((1UL << bit) - 1));
                }

                first += BitOperations.PopCount(crossed);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Squares Negative, Squares Known) ReadLayer(SignGrid signs, int layer)
    {
        int place = signs.Lattice.PlaceOf(X, Y, Z + (layer >> 3)), pitch = signs.Lattice.Pitch, k = layer & 7;
        ulong[]? own = signs[place], right = signs[place + 1], up = signs[place + pitch], far = signs[place + pitch + 1];
        static ulong Known(ulong[]? block) => block is null ? 0 : ulong.MaxValue;
        return (
            Squares.Of((own ?? Unknown)[k], (right ?? Unknown)[k], (up ?? Unknown)[k], (far ?? Unknown)[k]),
            Squares.Of(Known(own), Known(right), Known(up), Known(far)));
    }

    /// <summary>For the 64 squares of a layer, a bit at each of their four corners.</summary>
    private readonly record struct Squares(ulong Here, ulong AlongX, ulong AlongY, ulong Across)
    {
        public ulong Any => Here | AlongX | AlongY | Across;

        public ulong All => Here & AlongX & AlongY & Across;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Squares Of(ulong own, ulong right, ulong up, ulong far) =>
            new(own, StepX(own, right), StepY(own, up), StepY(StepX(own, right), StepX(up, far)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int PatternAt(int bit) =>
            (int)(((Here >> bit) & 1) | (((AlongX >> bit) & 1) << 1) | (((AlongY >> bit) & 1) << 2) | (((Across >> bit) & 1) << 3));

        private static ulong StepX(ulong own, ulong next) => ((own >> 1) & ~LastColumn) | ((next << 7) & LastColumn);

        private static ulong StepY(ulong own, ulong next) => (own >> 8) | (next << 56);
    }

    [InlineArray(3 * Side)]
    private struct EdgeBits
    {
        private ulong first;
    }

    [InlineArray(Side)]
    private struct Layers
    {
        private ulong first;
    }
}
