using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Shading;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;

namespace Vitrine.Rendering.Flat;

/// <summary>Paints a sampled field tile by tile: first the centre of each pixel, and then more samples where there are edges.</summary>
internal sealed class SampledFieldRenderer(SampledField field, Viewport viewport, Picture picture, RenderJob job)
{
    private const int Side = 32;
    private const uint LowBytes = 0x0c080400, Opaque = 0xff000000;
    private const double GoldenRatio = 1.618033988749895;

    private readonly int columns = (picture.Width + Side - 1) / Side, rows = (picture.Height + Side - 1) / Side;
    private readonly byte[] regions = new byte[picture.Width * picture.Height];

    public void Run<T>()
        where T : unmanaged, ILanes<T>
    {
        Func<Action<FieldSamples>> createSampler = field.Prepare<T>(viewport, job.Cancellation);
        job.Share(columns * rows, () => new Worker(createSampler(), [new(0.5f)]), (worker, tile) => Paint(worker, tile, isRefining: false));
        if (job.Samples == 1)
            return;

        // A golden lattice is even for any number of points.
        Vector2[] pattern =
        [
            .. Enumerable.Range(0, job.Samples).Select(k => new Vector2((k + 0.5f) / job.Samples, (float)((k + 0.5) * GoldenRatio % 1))),
        ];
        job.Share(columns * rows, () => new Worker(createSampler(), pattern), (worker, tile) => Paint(worker, tile, isRefining: true));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Paint(Worker worker, int tile, bool isRefining)
    {
        int width = picture.Width, left = tile % columns * Side, top = tile / columns * Side;
        int right = Math.Min(width, left + Side), bottom = Math.Min(picture.Height, top + Side), count = 0, sample = 0;
        Vector2[] pattern = worker.Pattern, places = worker.Samples.Places;
        int[] pixels = worker.Pixels;
        for (int y = top; y < bottom; y++)
        {
            if (isRefining && IsPlain(left, right, y))
                continue;

            for (int x = left; x < right; x++)
            {
                if (isRefining && !IsOnEdge(x, y))
                    continue;

                if (sample + pattern.Length > FieldSamples.Capacity)
                {
                    SampleAndStore(worker, count, isRefining);
                    count = sample = 0;
                }

                pixels[count++] = (y * width) + x;
                foreach (Vector2 offset in pattern)
                    places[sample++] = new Vector2(x, y) + offset;
            }
        }

        if (count > 0)
            SampleAndStore(worker, count, isRefining);
    }

    /// <summary>Whether a part of a row, and all round it, is one smooth region.</summary>
    private bool IsPlain(int left, int right, int y)
    {
        int width = picture.Width, from = Math.Max(0, left - 1), length = Math.Min(width, right + 1) - from;
        byte own = regions[(y * width) + left];
        for (int row = Math.Max(0, y - 1); row <= Math.Min(picture.Height - 1, y + 1); row++)
        {
            if (regions.AsSpan((row * width) + from, length).ContainsAnyExcept(own))
                return false;
        }

        return own != FieldSamples.Rough;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOnEdge(int x, int y)
    {
        int width = picture.Width, pixel = (y * width) + x, own = regions[pixel];
        return own == FieldSamples.Rough
            || (x > 0 && regions[pixel - 1] != own) || (x < width - 1 && regions[pixel + 1] != own)
            || (y > 0 && regions[pixel - width] != own) || (y < picture.Height - 1 && regions[pixel + width] != own);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SampleAndStore(Worker worker, int count, bool isRefining)
    {
        int each = worker.Pattern.Length;
        worker.Samples.Count = count * each;
        worker.Sample(worker.Samples);
        Span<Vector4> light = worker.Samples.Light;
        for (int i = 0; isRefining && i < count; i++)
        {
            Vector4 sum = default;
            foreach (Vector4 sample in light.Slice(i * each, each))
                sum += sample;

            light[i] = sum / each;
        }

        Span<Vector<float>> channels = MemoryMarshal.Cast<Vector4, Vector<float>>(light);
        for (int i = 0; i * Vector<float>.Count < 4 * count; i++)
            channels[i] = Vector.ConvertToInt32Native((Srgb.Encode(channels[i]) * 255) + new Vector<float>(0.5f)).As<int, float>();

        Span<Vector128<byte>> levels = MemoryMarshal.Cast<Vector4, Vector128<byte>>(light);
        Span<uint> pixels = MemoryMarshal.Cast<Color, uint>(picture.Pixels);
        Span<int> places = worker.Pixels.AsSpan(0, count);
        for (int i = 0; i < places.Length; i++)
            pixels[places[i]] = Vector128.Shuffle(levels[i], Vector128.Create(LowBytes).AsByte()).AsUInt32().ToScalar() | Opaque;

        Span<byte> found = worker.Samples.Regions, kept = regions;
        for (int i = 0; !isRefining && i < places.Length; i++)
            kept[places[i]] = found[i];
    }

    private sealed record Worker(Action<FieldSamples> Sample, Vector2[] Pattern)
    {
        public FieldSamples Samples { get; } = new();

        public int[] Pixels { get; } = new int[FieldSamples.Capacity];
    }
}
