using System.Runtime.CompilerServices;

namespace Vitrine.Numerics.Simd;

/// <summary>One vector of space in each lane.</summary>
internal struct LaneVector<T>(T x, T y, T z)
    where T : unmanaged, ILanes<T>
{
    public T X = x, Y = y, Z = z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator LaneVector<T>(Vector3D vector) => new(vector.X, vector.Y, vector.Z);

    public readonly Vector3D this[int lane] => new(X[lane], Y[lane], Z[lane]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneVector<T> Select(T mask, in LaneVector<T> whereSet, in LaneVector<T> elsewhere) =>
        new(T.Select(mask, whereSet.X, elsewhere.X), T.Select(mask, whereSet.Y, elsewhere.Y), T.Select(mask, whereSet.Z, elsewhere.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Dot(in LaneVector<T> other) => T.MultiplyAdd(X, other.X, T.MultiplyAdd(Y, other.Y, Z * other.Z));

    /// <summary>This vector plus a multiple of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly LaneVector<T> Plus(T factor, in LaneVector<T> other) =>
        new(T.MultiplyAdd(factor, other.X, X), T.MultiplyAdd(factor, other.Y, Y), T.MultiplyAdd(factor, other.Z, Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly LaneVector<T> Times(T factor) => new(factor * X, factor * Y, factor * Z);

    /// <summary>A positive multiple whose largest coordinate is ±1, so that squaring it cannot overflow or underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly LaneVector<T> Rescaled() => Times(1.0 / T.Max(T.Abs(X), T.Max(T.Abs(Y), T.Abs(Z))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly LaneVector<T> Normalized()
    {
        LaneVector<T> rescaled = Rescaled();
        return rescaled.Times(1.0 / T.Sqrt(rescaled.Dot(rescaled)));
    }

    public void SetLane(int lane, Vector3D vector)
    {
        Unsafe.Add(ref Unsafe.As<T, double>(ref X), lane) = vector.X;
        Unsafe.Add(ref Unsafe.As<T, double>(ref Y), lane) = vector.Y;
        Unsafe.Add(ref Unsafe.As<T, double>(ref Z), lane) = vector.Z;
    }
}
