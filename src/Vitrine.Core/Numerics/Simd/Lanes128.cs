using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Vitrine.Numerics.Simd;

/// <summary>Two doubles, for NEON and SSE, and in software where there is neither.</summary>
internal readonly struct Lanes128(Vector128<double> value) : ILanes<Lanes128>
{
    public readonly Vector128<double> Value = value;

    public static int Count => Vector128<double>.Count;

    public uint Bits => Value.ExtractMostSignificantBits();

    public double this[int lane] => Value[lane];

    public static implicit operator Lanes128(double value) => new(Vector128.Create(value));
    public static Lanes128 operator -(Lanes128 a) => new(-a.Value);
    public static Lanes128 operator ~(Lanes128 a) => new(~a.Value);
    public static Lanes128 operator +(Lanes128 a, Lanes128 b) => new(a.Value + b.Value);
    public static Lanes128 operator -(Lanes128 a, Lanes128 b) => new(a.Value - b.Value);
    public static Lanes128 operator *(Lanes128 a, Lanes128 b) => new(a.Value * b.Value);
    public static Lanes128 operator /(Lanes128 a, Lanes128 b) => new(a.Value / b.Value);
    public static Lanes128 operator &(Lanes128 a, Lanes128 b) => new(a.Value & b.Value);
    public static Lanes128 operator |(Lanes128 a, Lanes128 b) => new(a.Value | b.Value);
    public static Lanes128 operator ^(Lanes128 a, Lanes128 b) => new(a.Value ^ b.Value);
    public static Lanes128 operator <(Lanes128 a, Lanes128 b) => new(Vector128.LessThan(a.Value, b.Value));
    public static Lanes128 operator >(Lanes128 a, Lanes128 b) => new(Vector128.GreaterThan(a.Value, b.Value));
    public static Lanes128 operator <=(Lanes128 a, Lanes128 b) => new(Vector128.LessThanOrEqual(a.Value, b.Value));
    public static Lanes128 operator >=(Lanes128 a, Lanes128 b) => new(Vector128.GreaterThanOrEqual(a.Value, b.Value));

    public static Lanes128 Equal(Lanes128 a, Lanes128 b) => new(Vector128.Equals(a.Value, b.Value));
    public static Lanes128 Min(Lanes128 a, Lanes128 b) => new(Vector128.MinNative(a.Value, b.Value));
    public static Lanes128 Max(Lanes128 a, Lanes128 b) => new(Vector128.MaxNative(a.Value, b.Value));
    public static Lanes128 Abs(Lanes128 a) => new(Vector128.Abs(a.Value));
    public static Lanes128 Sqrt(Lanes128 a) => new(Vector128.Sqrt(a.Value));
    public static Lanes128 Floor(Lanes128 a) => new(Vector128.Floor(a.Value));
    public static Lanes128 Sin(Lanes128 a) => new(Vector128.Sin(a.Value));
    public static Lanes128 Cos(Lanes128 a) => new(Vector128.Cos(a.Value));
    public static Lanes128 Exp(Lanes128 a) => new(Vector128.Exp(a.Value));
    public static Lanes128 Log(Lanes128 a) => new(Vector128.Log(a.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Select(Lanes128 mask, Lanes128 whereSet, Lanes128 elsewhere) =>
        new(Vector128.ConditionalSelect(mask.Value, whereSet.Value, elsewhere.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 MultiplyAdd(Lanes128 a, Lanes128 b, Lanes128 c) => new(Vector128.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Load(ref readonly float source) =>
        new(Vector128.WidenLower(Vector128.CreateScalar(Unsafe.As<float, double>(ref Unsafe.AsRef(in source))).AsSingle()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Gather(ref readonly float table, Lanes128 index) =>
        new(Vector128.WidenLower(Lanes.Read(in table, Vector128.ConvertToInt32Native(Vector128.Narrow(index.Value, index.Value)))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref float destination) =>
        Unsafe.As<float, double>(ref destination) = Vector128.Narrow(Value, Value).AsDouble().ToScalar();
}
