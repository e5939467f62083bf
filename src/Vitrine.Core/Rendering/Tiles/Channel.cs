using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics.Simd;

namespace Vitrine.Rendering.Tiles;

/// <summary>One float for each of a tile's <see cref="Samples"/>. Indices are not checked.</summary>
internal readonly struct Channel()
{
    private readonly AlignedBuffer<float> values = new(Samples.Capacity + Samples.Padding);

    public Span<float> Span => values.Span;

    public ref float this[int sample]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref values[sample];
    }

    /// <summary>Compares bits, since the search of a span is not vectorised for floats.</summary>
    public static bool HasAnyButInfinity(Span<float> depths) =>
        MemoryMarshal.Cast<float, int>(depths).ContainsAnyExcept(BitConverter.SingleToInt32Bits(float.PositiveInfinity));

    /// <summary>The vector that starts at a sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Vector<float> From(int sample) => ref Unsafe.As<float, Vector<float>>(ref values[sample]);

    /// <summary>Overwrites some of the lanes that start at a sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(int sample, Vector<int> lanes, Vector<float> source) =>
        From(sample) = Vector.ConditionalSelect(lanes, source, From(sample));

    /// <summary>The same from doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store<T>(int sample, T lanes, T source)
        where T : unmanaged, ILanes<T> => T.Select(lanes, source, T.Load(in values[sample])).Store(ref values[sample]);
}
