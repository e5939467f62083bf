using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Vitrine.Numerics.Simd;

/// <summary>Eight doubles, for AVX-512.</summary>
internal readonly struct Lanes512(Vector512<double> value) : ILanes<Lanes512>
{
    public readonly Vector512<double> Value = value;

    public static int Count => Vector512<double>.Count;

    public uint Bits => (uint)Value.ExtractMostSignificantBits();

    public double this[int lane] => Value[lane];

    public static implicit operator Lanes512(double value) => new(Vector512.Create(value));
    public static Lanes512 operator -(Lanes512 a) => new(-a.Value);
    public static Lanes512 operator ~(Lanes512 a) => new(~a.Value);
    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a.Value + b.Value);
    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a.Value - b.Value);
    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a.Value * b.Value);
    public static Lanes512 operator /(Lanes512 a, Lanes512 b) => new(a.Value / b.Value);
    public static Lanes512 operator &(Lanes512 a, Lanes512 b) => new(a.Value & b.Value);
    public static Lanes512 operator |(Lanes512 a, Lanes512 b) => new(a.Value | b.Value);
    public static Lanes512 operator ^(Lanes512 a, Lanes512 b) => new(a.Value ^ b.Value);
    public static Lanes512 operator <(Lanes512 a, Lanes512 b) => new(Vector512.LessThan(a.Value, b.Value));
    public static Lanes512 operator >(Lanes512 a, Lanes512 b) => new(Vector512.GreaterThan(a.Value, b.Value));
    public static Lanes512 operator <=(Lanes512 a, Lanes512 b) => new(Vector512.LessThanOrEqual(a.Value, b.Value));
    public static Lanes512 operator >=(Lanes512 a, Lanes512 b) => new(Vector512.GreaterThanOrEqual(a.Value, b.Value));

    public static Lanes512 Equal(Lanes512 a, Lanes512 b) => new(Vector512.Equals(a.Value, b.Value));
    public static Lanes512 Min(Lanes512 a, Lanes512 b) => new(Vector512.MinNative(a.Value, b.Value));
    public static Lanes512 Max(Lanes512 a, Lanes512 b) => new(Vector512.MaxNative(a.Value, b.Value));
    public static Lanes512 Abs(Lanes512 a) => new(Vector512.Abs(a.Value));
    public static Lanes512 Sqrt(Lanes512 a) => new(Vector512.Sqrt(a.Value));
    public static Lanes512 Floor(Lanes512 a) => new(Vector512.Floor(a.Value));
    public static Lanes512 Sin(Lanes512 a) => new(Vector512.Sin(a.Value));
    public static Lanes512 Cos(Lanes512 a) => new(Vector512.Cos(a.Value));
    public static Lanes512 Exp(Lanes512 a) => new(Vector512.Exp(a.Value));
    public static Lanes512 Log(Lanes512 a) => new(Vector512.Log(a.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Select(Lanes512 mask, Lanes512 whereSet, Lanes512 elsewhere) =>
        new(Vector512.ConditionalSelect(mask.Value, whereSet.Value, elsewhere.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 MultiplyAdd(Lanes512 a, Lanes512 b, Lanes512 c) => new(Vector512.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Load(ref readonly float source) =>
        new(Vector512.WidenLower(Vector256.LoadUnsafe(in source).ToVector512Unsafe()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Gather(ref readonly float table, Lanes512 index)
    {
        Vector256<int> at = Vector256.ConvertToInt32Native(Vector512.Narrow(index.Value, index.Value).GetLower());
        Vector256<float> values = Vector256.Create(Lanes.Read(in table, at.GetLower()), Lanes.Read(in table, at.GetUpper()));
        return new(Vector512.WidenLower(values.ToVector512Unsafe()));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref float destination) => Vector512.Narrow(Value, Value).GetLower().StoreUnsafe(ref destination);
}
