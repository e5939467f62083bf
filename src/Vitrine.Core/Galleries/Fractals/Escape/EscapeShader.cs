using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Shading;
using Vitrine.Scenes.Fields;

namespace Vitrine.Galleries.Fractals.Escape;

/// <summary>Colours points by how they escaped, on one thread. Those that did not are black, and no others are.</summary>
/// <param name="look">The colours.</param>
/// <param name="limit">The iteration limit.</param>
/// <param name="side">The picture's shorter side in pixels.</param>
internal sealed class EscapeShader<T>(EscapeLook look, int limit, int side)
    where T : unmanaged, ILanes<T>
{
    /// <summary>So far out, z² + c is so nearly z² that the smooth count has no seams.</summary>
    public const double SmoothRadius = 256;

    /// <summary>The squarings from 2 to <see cref="SmoothRadius"/>.</summary>
    public const int ExtraSteps = 3;

    private const byte Inside = 0, Outside = 1;

    /// <summary>A pixel gets more samples if the set seems to be nearer than this many pixels.</summary>
    private const float RoughWithin = 0.7f;

    // The relief reaches over this share of the picture. Threads of the set are drawn about this many pixels wide.
    private const double ReliefReach = 0.03, ReliefDepth = 0.55, ThreadWidth = 0.25, ThreadLight = 0.15;

    // The glow moves the colours on by this share of a round, between these two distances as shares of the picture.
    private const double Glow = 0.3, GlowReach = 0.15, GlowCore = 0.001, RoundsPerRoot = 0.075;

    private readonly Vector4[] palette = Palettes.Table(look.Palette);
    private readonly float[] phases = new float[FieldSamples.Capacity], lights = new float[FieldSamples.Capacity];
    private readonly float[] distances = new float[FieldSamples.Capacity];

    public void Shade(Escapes escapes, FieldSamples samples)
    {
        if (look.IsClassic)
            ShadeBands(escapes, samples);
        else
            ShadeSmoothly(escapes, samples);
    }

    private static Span<T> InLanes(double[] values) => MemoryMarshal.Cast<double, T>(values.AsSpan());

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ShadeBands(Escapes escapes, FieldSamples samples)
    {
        int length = look.PaletteLength > 0 ? look.PaletteLength : limit;
        for (int i = 0; i < samples.Count; i++)
        {
            int steps = (int)escapes.Steps[i];
            samples.Light[i] = steps < 0 ? default : Srgb.ToLinear(PureHue.At((double)(steps % length) / length)).AsVector4();
            samples.Regions[i] = steps < 0 ? Inside : (byte)(Outside + (steps % 250));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ShadeSmoothly(Escapes escapes, FieldSamples samples)
    {
        Span<T> steps = InLanes(escapes.Steps), xs = InLanes(escapes.X), ys = InLanes(escapes.Y);
        Span<T> slopeXs = InLanes(escapes.SlopeX), slopeYs = InLanes(escapes.SlopeY);
        for (int i = 0; i * T.Count < samples.Count; i++)
        {
            T x = xs[i], y = ys[i], slopeX = slopeXs[i], slopeY = slopeYs[i];
            T size = T.Max((x * x) + (y * y), 4.0), slope = (slopeX * slopeX) + (slopeY * slopeY), log = T.Log(size) * 0.5;

            // The set is about |z| ln|z| / |z′| away, and z / z′ points away from it. The light comes from the upper left.
            T inverse = 1.0 / T.Sqrt(size * slope), distance = size * log * inverse;
            T facing = ((((y * slopeX) - (x * slopeY)) * 0.8) - (((x * slopeX) + (y * slopeY)) * 0.6)) * inverse;
            distance = T.Min(distance & (distance > 0.0), 1e9);
            facing &= T.Abs(facing) < 2.0;
            T relief = T.MultiplyAdd(facing, ReliefDepth * ReliefReach * side / (distance + (ReliefReach * side)), 1.0);
            T clear = T.Min(distance * (1 / ThreadWidth), 1.0);
            (relief * T.MultiplyAdd(clear, 1 - ThreadLight, ThreadLight)).Store(ref lights[i * T.Count]);

            // Each step doubles ln|z|, which gives the fraction of a step. Colours change ever more slowly as the counts crowd.
            // They also move on toward the set, so that a picture whose counts are all alike still has a range of them.
            T count = T.Max(steps[i] + 1.5 - (T.Log(log) * (1 / Math.Log(2))), 0.0);
            T glow = T.Log((distance + (GlowReach * side)) / (distance + (GlowCore * side))) * (Glow / Math.Log(GlowReach / GlowCore));
            T phase = look.PaletteLength > 0
                ? count * (1.0 / look.PaletteLength)
                : T.MultiplyAdd(T.Sqrt(count + 2.0) - Math.Sqrt(2), RoundsPerRoot, glow);
            ((phase - T.Floor(phase)) * Palettes.Size).Store(ref phases[i * T.Count]);
            distance.Store(ref distances[i * T.Count]);
        }

        Vector4 darkest = new(0.0004f);
        Span<Vector4> light = samples.Light.AsSpan(0, samples.Count);
        Span<double> counts = escapes.Steps;
        Span<byte> regions = samples.Regions;
        for (int i = 0; i < light.Length; i++)
        {
            bool isInside = counts[i] < 0;
            Vector4 paint = palette[float.ConvertToIntegerNative<int>(phases[i]) & (Palettes.Size - 1)];
            light[i] = isInside ? default : Vector4.MaxNative(paint * lights[i], darkest);
            regions[i] = isInside ? Inside : distances[i] < RoughWithin ? FieldSamples.Rough : Outside;
        }
    }
}
