using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics.Simd;
using Vitrine.Scenes.Fields;

namespace Vitrine.Galleries.Fractals.Escape;

/// <summary>
/// Points under iteration, one array for each of their quantities. They are kept packed as they finish, so that every lane has work.
/// A quantity of a point is found at the sum of the quantity's constant and the point's place. Bounds are not checked.
/// </summary>
internal sealed class IteratedPoints
{
    /// <summary>Points are iterated two registers at a time, so this many places past the last may be read and written.</summary>
    public const int Padding = 2 * Lanes.MaxCount;

    /// <summary>z, or its offset δ from a reference orbit.</summary>
    public const int X = 0, Y = Stride;

    /// <summary>How far z moves when the start moves by a pixel.</summary>
    public const int SlopeX = 2 * Stride, SlopeY = 3 * Stride;

    /// <summary>c, or its offset δc.</summary>
    public const int CX = 4 * Stride, CY = 5 * Stride;

    /// <summary>The squared derivative of z by its first value. It dies away if a cycle attracts the orbit.</summary>
    public const int Gain = 6 * Stride;

    public const int Steps = 7 * Stride, Id = 8 * Stride;

    private const int Stride = FieldSamples.Capacity + Padding, End = 9 * Stride;

    private readonly double[] data = new double[End];

    public int Count { get; private set; }

    public ref double this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(data), index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Read<T>(int index)
        where T : unmanaged => Unsafe.ReadUnaligned<T>(ref Unsafe.As<double, byte>(ref this[index]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write<T>(int index, T lanes)
        where T : unmanaged => Unsafe.WriteUnaligned(ref Unsafe.As<double, byte>(ref this[index]), lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int id, double x, double y, double cx, double cy, double pixel)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(Count, FieldSamples.Capacity);
        int place = Count++;
        this[X + place] = x;
        this[Y + place] = y;
        this[SlopeX + place] = pixel;
        this[SlopeY + place] = 0;
        this[CX + place] = cx;
        this[CY + place] = cy;
        this[Gain + place] = 1;
        this[Steps + place] = 0;
        this[Id + place] = id;
    }

    /// <summary>Adds a copy of another swarm's point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(IteratedPoints other, int place) => Copy(other, place, Count++);

    /// <summary>Takes a point out. The last takes its place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RemoveAt(int place)
    {
        if (place != --Count)
            Copy(this, Count, place);
    }

    /// <summary>Makes the places past the last point harmless to a search for the greatest z.</summary>
    public void ClearPadding()
    {
        data.AsSpan(X + Count, Padding).Clear();
        data.AsSpan(Y + Count, Padding).Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Copy(IteratedPoints source, int from, int to)
    {
        for (int quantity = 0; quantity < End; quantity += Stride)
            this[quantity + to] = source[quantity + from];
    }
}
