using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Tiles;

namespace Vitrine.Rendering.Meshes;

/// <summary>Samples a mesh: first finds the nearest triangle at each sample, then looks at just those triangles.</summary>
internal sealed class Rasteriser(MeshSource source, CancellationToken cancellation) : ISurfaceSampler
{
    // The centres of a square of this side are a run of samples.
    private const int Block = 4;

    private readonly MeshInterpolator interpolator = new(source);
    private readonly Buffers buffers = Pool<Buffers>.Rent();
    private readonly float convergence = (float)(source.Scene.Viewport.Convergence * source.Scene.Viewport.PixelSize);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sample(Samples samples)
    {
        if (source.ClustersIn(samples.Tile) is not { } clusters)
            return;

        DepthTarget target = new(samples, buffers.Triangles, convergence);
        buffers.Triangles.Span[..samples.Count].Fill(-1);
        Vector4 corner = new(samples.Tile.Left, samples.Tile.Top, 0, 0);
        foreach (int cluster in clusters)
        {
            cancellation.ThrowIfCancellationRequested();
            var (min, max) = source.Bounds[cluster];
            if (!MayShow(samples, PixelRange(min - corner, max - corner), min.Z / (1 - (min.Z * convergence))))
                continue;

            int first = cluster * MeshClusters.TrianglesEach;
            int count = Math.Min(MeshClusters.TrianglesEach, source.Clusters.TriangleCount - first);
            UInt128 large = samples.PerPixel == 1 ? buffers.Tiny.Draw(source, cluster, target) : UInt128.MaxValue >> (128 - count);
            Draw(target, first, (ulong)large, corner);
            Draw(target, first + 64, (ulong)(large >> 64), corner);
        }

        interpolator.Fill(target);
    }

    public void Dispose() => Pool<Buffers>.Return(buffers);

    // The pixels of the tile that meet a box: first column, first row, last column, last row.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> PixelRange(Vector4 min, Vector4 max)
    {
        Vector128<float> box = Vector128.Floor(Vector128.Create(min.X, min.Y, max.X, max.Y));
        box = Vector128.MinNative(Vector128.MaxNative(box, Vector128.Create(0f, 0, -1, -1)), Vector128.Create(64f, 64, 63, 63));
        return Vector128.ConvertToInt32Native(box);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Columns(Vector128<int> range) => (ulong.MaxValue << range[0]) & (ulong.MaxValue >> (63 - range[2]));

    // Clusters come nearest first, so most hidden ones are dropped here, for the price of reading the depths under them.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool MayShow(Samples samples, Vector128<int> range, float nearest)
    {
        foreach (SampleRun run in new Runs(samples, range))
        {
            for (int done = 0; done < run.Count; done += Vector<float>.Count)
            {
                if ((Vector.GreaterThanOrEqual(samples.Depth.From(run.First + done), new(nearest)) & run.Within(done)) != Vector<int>.Zero)
                    return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Draw(in DepthTarget target, int first, ulong chosen, Vector4 corner)
    {
        for (; chosen != 0; chosen &= chosen - 1)
        {
            int triangle = first + BitOperations.TrailingZeroCount(chosen);
            var (a, b, c) = source.CornersOf(triangle);
            (a, b, c) = (a - corner, b - corner, c - corner);
            Vector128<int> range = PixelRange(Vector4.MinNative(a, Vector4.MinNative(b, c)), Vector4.MaxNative(a, Vector4.MaxNative(b, c)));
            if ((range[0] > range[2]) | (range[1] > range[3]) || !HasSamples(target.Samples, range))
                continue;

            // An area of NaN marks a triangle that is drawn clipped.
            Edges edges = new(a, b, c);
            if (edges.Area > 0)
                Draw(target, triangle, edges, range, new(a.Z, b.Z - a.Z, c.Z - a.Z));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasSamples(Samples samples, Vector128<int> range)
    {
        ulong sampled = 0;
        for (int row = range[1]; row <= range[3]; row++)
            sampled |= samples.SampledColumns[row];

        return (sampled & Columns(range)) != 0;
    }

    // Each weight is exact at the corner of a run and rounded alike by the two triangles on its edge, so no sample slips between.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Draw(in DepthTarget target, int triangle, in Edges edges, Vector128<int> range, Vector3 warped)
    {
        Samples samples = target.Samples;
        Vector<float> bPerX = new((float)edges.BPerX), bPerY = new((float)edges.BPerY);
        Vector<float> cPerX = new((float)edges.CPerX), cPerY = new((float)edges.CPerY);
        Vector<float> zPerB = new((float)(warped.Y / edges.Area)), zPerC = new((float)(warped.Z / edges.Area));
        Vector<float> aPerX = new((float)(-edges.BPerX - edges.CPerX)), aPerY = new((float)(-edges.BPerY - edges.CPerY));
        foreach (SampleRun run in new Runs(samples, range))
        {
            var (atB, atC) = edges.WeightsAt(run.Column, run.Row);
            for (int done = 0, sample = run.First; done < run.Count; done += Vector<float>.Count, sample += Vector<float>.Count)
            {
                Vector<float> x = samples.X.From(sample) - new Vector<float>(run.Column);
                Vector<float> y = samples.Y.From(sample) - new Vector<float>(run.Row);
                Vector<float> toA = new Vector<float>((float)(edges.Area - atB - atC)) + ((x * aPerX) + (y * aPerY));
                Vector<float> toB = new Vector<float>((float)atB) + ((x * bPerX) + (y * bPerY));
                Vector<float> toC = new Vector<float>((float)atC) + ((x * cPerX) + (y * cPerY));
                Vector<float> depth = target.DepthOf(new Vector<float>(warped.X) + (toB * zPerB) + (toC * zPerC));
                Vector<int> wins = Vector.GreaterThanOrEqual(Vector.MinNative(toA, Vector.MinNative(toB, toC)), Vector<float>.Zero)
                    & Vector.LessThan(depth, samples.Depth.From(sample)) & Vector.GreaterThan(depth, samples.Near.From(sample))
                    & run.Within(done);
                samples.Depth.From(sample) = Vector.ConditionalSelect(wins, depth, samples.Depth.From(sample));
                target.TrianglesFrom(sample) = Vector.ConditionalSelect(wins, new(triangle), target.TrianglesFrom(sample));
            }
        }
    }

    // Samples that follow each other in the list, and the top left corner of the pixels that hold them.
    private readonly record struct SampleRun(int Column, int Row, int First, int Count)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<int> Within(int done) => Vector.LessThan(Vector<int>.Indices, new(Count - done));
    }

    // The runs that hold all samples in a range of pixels: blocks of centres, or else the samples of one pixel at a time.
    private struct Runs
    {
        private readonly Samples samples;
        private readonly int side, lastRow;
        private readonly ulong columns;
        private int row;
        private ulong left;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Runs(Samples samples, Vector128<int> range)
        {
            this.samples = samples;
            side = samples.PerPixel == 1 ? Block : 1;
            ulong firstOfEachRun = side == 1 ? ulong.MaxValue : 0x1111_1111_1111_1111;
            columns = range[0] > range[2] ? 0 : Columns(range & Vector128.Create(-side)) & firstOfEachRun;
            row = (range[1] & -side) - side;
            lastRow = range[3];
        }

        public readonly SampleRun Current
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get
            {
                int column = BitOperations.TrailingZeroCount(left);
                return new(column, row, samples.FirstOfPixel[(row * Tile.Side) + column], side * side * samples.PerPixel);
            }
        }

        public readonly Runs GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            for (left &= left - 1; left == 0; left = samples.SampledColumns[row] & columns)
            {
                if ((row += side) > lastRow)
                    return false;
            }

            return true;
        }
    }

    private sealed class Buffers
    {
        public AlignedBuffer<int> Triangles { get; } = new(Samples.Capacity + Samples.Padding);

        public TinyTriangles Tiny { get; } = new();
    }
}
