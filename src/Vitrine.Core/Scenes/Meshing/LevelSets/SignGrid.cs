using System.Runtime.CompilerServices;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Meshing.LevelSets;

/// <summary>
/// Where a level set's function is negative, as one bit for each sample of a lattice. Blocks in which intervals prove one sign are
/// not sampled. Each sign is decided once, so a mesh built on them has no cracks whatever the arithmetic did.
/// </summary>
internal sealed class SignGrid
{
    private const int Side = SampleLattice.Side, TileBlocks = 8;

    private static readonly ulong[] Positive = new ulong[Side], Negative = [.. Enumerable.Repeat(ulong.MaxValue, Side)];

    private readonly ulong[]?[] blocks;

    public SignGrid(LevelSet surface, SampleLattice lattice, bool undefinedIsNegative, JobPart job, int? vectorBits = null)
    {
        Surface = surface;
        Lattice = lattice;
        UndefinedIsNegative = undefinedIsNegative;
        blocks = new ulong[lattice.PlaceCount][];
        int tiles = (lattice.Blocks + TileBlocks - 1) / TileBlocks;
        job.Share(tiles * tiles * tiles, 1, () =>
        {
            Action<int, int, int, int> search = Lanes.Run(new WorkerFactory(this), vectorBits);
            return (tile, _) =>
                search(TileBlocks * (tile % tiles), TileBlocks * (tile / tiles % tiles), TileBlocks * (tile / tiles / tiles), TileBlocks);
        });
    }

    public LevelSet Surface { get; }

    public SampleLattice Lattice { get; }

    /// <summary>The sign that a sample is given where the function has no value.</summary>
    public bool UndefinedIsNegative { get; }

    public bool HasUndefined { get; private set; }

    /// <summary>
    /// A block's eight layers along z, each with bit 8y + x set where f is negative; null well outside the ball.
    /// All blocks of one sign are the same array.
    /// </summary>
    public ulong[]? this[int place] => blocks[place];

    public static bool HasOneSign(ulong[] block) => block == Positive || block == Negative;

    /// <summary>The sign of a sample in or near the ball.</summary>
    public bool IsNegative(int x, int y, int z) =>
        ((blocks[Lattice.PlaceOf(x / Side, y / Side, z / Side)]![z % Side] >> ((Side * (y % Side)) + (x % Side))) & 1) == 1;

    private sealed class WorkerFactory(SignGrid grid) : ILaneWork<Action<int, int, int, int>>
    {
        public Action<int, int, int, int> Run<T>()
            where T : unmanaged, ILanes<T> => new Sampler<T>(grid).Search;
    }

    private sealed class Sampler<T>(SignGrid grid)
        where T : unmanaged, ILanes<T>
    {
        private readonly SampleLattice lattice = grid.Lattice;
        private readonly Evaluator<T> value = grid.Surface.Field.Value.Bind<T>(grid.Surface.Parameters);
        private readonly AlignedBuffer<T> row = new(Side / T.Count);

        // Estimated bounds cost nearly as much as samples, and prove nothing.
        private readonly Evaluator<Interval>? bounds = grid.Surface.Field.HasEstimatedBounds
            ? null
            : grid.Surface.Field.WithGradient.Bind<Interval>(grid.Surface.Parameters);

        /// <summary>Settles a cube of blocks, by halving it until f has one sign there or one block is left.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Search(int x, int y, int z, int size)
        {
            if (Math.Max(x, Math.Max(y, z)) >= lattice.Blocks)
                return;

            double half = ((size * Side) - 1) / 2.0, reach = (half + 0.01) * lattice.Step;
            Vector3D middle = lattice.PointAt((x * Side) + half, (y * Side) + half, (z * Side) + half);
            double Gap(double coordinate) => Math.Max(0, Math.Abs(coordinate) - reach);
            double fromOrigin = new Vector3D(Gap(middle.X), Gap(middle.Y), Gap(middle.Z)).Length;
            if (fromOrigin > grid.Surface.Radius + (SampleLattice.Margin * lattice.Step))
                return;

            if (Prove(middle, reach) is { } sign)
            {
                Fill(x, y, z, size, sign);
            }
            else if (size == 1)
            {
                grid.blocks[lattice.PlaceOf(x, y, z)] = Sample(x * Side, y * Side, z * Side);
            }
            else
            {
                for (int octant = 0, step = size / 2; octant < 8; octant++)
                    Search(x + (step * (octant & 1)), y + (step * ((octant >> 1) & 1)), z + (step * (octant >> 2)), step);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private ulong[]? Prove(Vector3D middle, double reach)
        {
            if (bounds is null)
                return null;

            Interval around = new(-reach, reach);
            bounds.RunAt(middle.X + around, middle.Y + around, middle.Z + around);
            Interval f = bounds[0];
            if (f.IsEmpty)
            {
                grid.HasUndefined = true;
                return grid.UndefinedIsNegative ? Negative : Positive;
            }

            if (!f.IsContinuous)
                return null;

            if (!f.Contains(0))
                return f.High < 0 ? Negative : Positive;

            // The mean value theorem is far sharper on small boxes, where terms cancel.
            value.RunAt(middle.X, middle.Y, middle.Z);
            double atMiddle = value[0][0], change = reach * (bounds[1].Magnitude + bounds[2].Magnitude + bounds[3].Magnitude);
            return atMiddle > change ? Positive : atMiddle < -change ? Negative : null;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Fill(int x, int y, int z, int size, ulong[] sign)
        {
            for (int k = z; k < Math.Min(z + size, lattice.Blocks); k++)
            {
                for (int j = y; j < Math.Min(y + size, lattice.Blocks); j++)
                    grid.blocks.AsSpan(lattice.PlaceOf(x, j, k), Math.Min(size, lattice.Blocks - x)).Fill(sign);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private ulong[] Sample(int x, int y, int z)
        {
            Span<ulong> layers = stackalloc ulong[Side];
            Span<double> ys = stackalloc double[Side];
            for (int i = 0; i < Side; i++)
            {
                Unsafe.Add(ref Unsafe.As<T, double>(ref row[0]), i) = lattice.Centre.X + lattice.Offset(x + i);
                ys[i] = lattice.Centre.Y + lattice.Offset(y + i);
            }

            ulong any = 0, all = ulong.MaxValue;
            for (int k = 0; k < Side; k++)
            {
                T height = lattice.Centre.Z + lattice.Offset(z + k);
                ulong negative = 0, defined = 0;
                for (int bit = 0; bit < Side * Side; bit += T.Count)
                {
                    value.RunAt(row[(bit & (Side - 1)) / T.Count], ys[bit >> 3], height);
                    T f = value[0];
                    negative |= (ulong)(f < 0.0).Bits << bit;
                    defined |= (ulong)T.Equal(f, f).Bits << bit;
                }

                if (defined != ulong.MaxValue)
                    grid.HasUndefined = true;

                layers[k] = grid.UndefinedIsNegative ? negative | ~defined : negative;
                (any, all) = (any | layers[k], all & layers[k]);
            }

            return any == 0 ? Positive : all == ulong.MaxValue ? Negative : layers.ToArray();
        }
    }
}
