using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Rendering.Shading;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Tiles;

/// <summary>Gathers light at each sample from front to back, and turns it into pixels.</summary>
internal sealed class LightAccumulator
{
    private const float Negligible = 1f / 1024;

    private readonly Channel red = new(), green = new(), blue = new();

    // The share of what lies behind that still gets through.
    private readonly Channel clear = new();
    private readonly Color[] colors = new Color[Samples.Capacity];

    public void Clear(int count)
    {
        red.Span[..count].Clear();
        green.Span[..count].Clear();
        blue.Span[..count].Clear();
        clear.Span[..count].Fill(1);
    }

    /// <summary>Puts something behind all that one sample has so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int sample, Vector3 color, float opacity)
    {
        color *= opacity * clear[sample];
        red[sample] += color.X;
        green[sample] += color.Y;
        blue[sample] += color.Z;
        clear[sample] *= 1 - opacity;
    }

    /// <summary>Puts the lit surfaces behind all that is there so far, and moves each sample's near limit past its surface.</summary>
    /// <returns>Whether anything behind them could still show.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Add(Samples samples, float opacity)
    {
        Vector<float> infinity = new(float.PositiveInfinity), anyOpen = default;
        for (int i = 0; i < samples.Count; i += Vector<float>.Count)
        {
            Vector<float> depth = samples.Depth.From(i), isHit = Vector.LessThan<float>(depth, infinity), isOpen = default;
            if (samples.AnyHitFrom(i))
            {
                Vector<float> share = clear.From(i) * samples.Opacity.From(i) * opacity, gain = share * samples.Shade.From(i);
                red.From(i) += (samples.Red.From(i) * gain) & isHit;
                green.From(i) += (samples.Green.From(i) * gain) & isHit;
                blue.From(i) += (samples.Blue.From(i) * gain) & isHit;
                clear.From(i) -= share & isHit;
                isOpen = isHit & Vector.GreaterThan<float>(clear.From(i), new(Negligible));
            }

            samples.Near.From(i) = Vector.ConditionalSelect(isOpen, depth + new Vector<float>(Samples.SheetGap), infinity);
            anyOpen |= isOpen;
        }

        return anyOpen.As<float, int>() != Vector<int>.Zero;
    }

    /// <summary>Replaces each run of samples by its mean, the first run's going to the first place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Average(int pixels, int perPixel)
    {
        foreach (Channel channel in (ReadOnlySpan<Channel>)[red, green, blue, clear])
        {
            for (int pixel = 0, sample = 0; pixel < pixels; pixel++)
            {
                float sum = 0;
                for (int end = sample + perPixel; sample < end; sample++)
                    sum += channel[sample];

                channel[pixel] = sum / perPixel;
            }
        }
    }

    /// <summary>The colours over the background. They last until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<Color> ToColors(int count, Color background)
    {
        Vector3 behind = Srgb.ToLinear(background) * (background.A / 255f);
        Vector<int> untouched = new(Unsafe.BitCast<Color, int>(background));
        Span<Vector<int>> pixels = MemoryMarshal.Cast<Color, Vector<int>>(colors.AsSpan());
        for (int i = 0; i < count; i += Vector<float>.Count)
        {
            Vector<float> through = clear.From(i);
            if (through == Vector<float>.One)
            {
                pixels[i / Vector<float>.Count] = untouched;
                continue;
            }

            Vector<float> opacity = Vector<float>.One - (through * (1 - (background.A / 255f)));
            Triple color = new Triple(red.From(i), green.From(i), blue.From(i)).Plus(through, behind) * (Vector<float>.One / opacity);
            Vector<int> packed = Byte(Srgb.Encode(color.X)) | (Byte(Srgb.Encode(color.Y)) << 8) | (Byte(Srgb.Encode(color.Z)) << 16)
                | (Byte(opacity) << 24);
            pixels[i / Vector<float>.Count] = Vector.ConditionalSelect(Vector.Equals(through, Vector<float>.One), untouched, packed);
        }

        return colors.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Byte(Vector<float> unit) =>
        Vector.ConvertToInt32Native(Vector.MultiplyAddEstimate(unit, new(255f), new(0.5f)));
}
