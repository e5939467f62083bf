using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Vitrine.Numerics.Simd;

/// <summary>Four doubles, for AVX2.</summary>
internal readonly struct Lanes256(Vector256<double> value) : ILanes<Lanes256>
{
    public readonly Vector256<double> Value = value;

    public static int Count => Vector256<double>.Count;

    public uint Bits => Value.ExtractMostSignificantBits();

    public double this[int lane] => Value[lane];

    public static implicit operator Lanes256(double value) => new(Vector256.Create(value));
    public static Lanes256 operator -(Lanes256 a) => new(-a.Value);
    public static Lanes256 operator ~(Lanes256 a) => new(~a.Value);
    public static Lanes256 operator +(Lanes256 a, Lanes256 b) => new(a.Value + b.Value);
    public static Lanes256 operator -(Lanes256 a, Lanes256 b) => new(a.Value - b.Value);
    public static Lanes256 operator *(Lanes256 a, Lanes256 b) => new(a.Value * b.Value);
    public static Lanes256 operator /(Lanes256 a, Lanes256 b) => new(a.Value / b.Value);
    public static Lanes256 operator &(Lanes256 a, Lanes256 b) => new(a.Value & b.Value);
    public static Lanes256 operator |(Lanes256 a, Lanes256 b) => new(a.Value | b.Value);
    public static Lanes256 operator ^(Lanes256 a, Lanes256 b) => new(a.Value ^ b.Value);
    public static Lanes256 operator <(Lanes256 a, Lanes256 b) => new(Vector256.LessThan(a.Value, b.Value));
    public static Lanes256 operator >(Lanes256 a, Lanes256 b) => new(Vector256.GreaterThan(a.Value, b.Value));
    public static Lanes256 operator <=(Lanes256 a, Lanes256 b) => new(Vector256.LessThanOrEqual(a.Value, b.Value));
    public static Lanes256 operator >=(Lanes256 a, Lanes256 b) => new(Vector256.GreaterThanOrEqual(a.Value, b.Value));

    public static Lanes256 Equal(Lanes256 a, Lanes256 b) => new(Vector256.Equals(a.Value, b.Value));
    public static Lanes256 Min(Lanes256 a, Lanes256 b) => new(Vector256.MinNative(a.Value, b.Value));
    public static Lanes256 Max(Lanes256 a, Lanes256 b) => new(Vector256.MaxNative(a.Value, b.Value));
    public static Lanes256 Abs(Lanes256 a) => new(Vector256.Abs(a.Value));
    public static Lanes256 Sqrt(Lanes256 a) => new(Vector256.Sqrt(a.Value));
    public static Lanes256 Floor(Lanes256 a) => new(Vector256.Floor(a.Value));
    public static Lanes256 Sin(Lanes256 a) => new(Vector256.Sin(a.Value));
    public static Lanes256 Cos(Lanes256 a) => new(Vector256.Cos(a.Value));
    public static Lanes256 Exp(Lanes256 a) => new(Vector256.Exp(a.Value));
    public static Lanes256 Log(Lanes256 a) => new(Vector256.Log(a.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Select(Lanes256 mask, Lanes256 whereSet, Lanes256 elsewhere) =>
        new(Vector256.ConditionalSelect(mask.Value, whereSet.Value, elsewhere.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 MultiplyAdd(Lanes256 a, Lanes256 b, Lanes256 c) => new(Vector256.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Load(ref readonly float source) =>
        new(Vector256.WidenLower(Vector128.LoadUnsafe(in source).ToVector256Unsafe()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Gather(ref readonly float table, Lanes256 index)
    {
        Vector128<int> at = Vector128.ConvertToInt32Native(Vector256.Narrow(index.Value, index.Value).GetLower());
        return new(Vector256.WidenLower(Lanes.Read(in table, at).ToVector256Unsafe()));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref float destination) => Vector256.Narrow(Value, Value).GetLower().StoreUnsafe(ref destination);
}
