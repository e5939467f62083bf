namespace Vitrine.Numerics.Simd;

/// <summary>
/// One SIMD register of doubles. A kernel written against this is compiled once for each width.
/// A comparison gives a mask: all bits set in the lanes where it holds, as IEEE 754 has it for NaN.
/// </summary>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    /// <summary>Bit i is set where lane i of this mask is.</summary>
    uint Bits { get; }

    double this[int lane] { get; }

    static abstract implicit operator T(double value);

    static abstract T operator -(T a);

    static abstract T operator ~(T a);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    static abstract T operator ^(T a, T b);

    static abstract T operator <(T a, T b);

    static abstract T operator >(T a, T b);

    static abstract T operator <=(T a, T b);

    static abstract T operator >=(T a, T b);

    static abstract T Equal(T a, T b);

    static abstract T Select(T mask, T whereSet, T elsewhere);

    /// <summary>a·b + c, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>The processor's own minimum: the result for NaN differs between processors.</summary>
    static abstract T Min(T a, T b);

    /// <summary>The processor's own maximum: the result for NaN differs between processors.</summary>
    static abstract T Max(T a, T b);

    static abstract T Abs(T a);

    static abstract T Sqrt(T a);

    static abstract T Floor(T a);

    static abstract T Sin(T a);

    static abstract T Cos(T a);

    static abstract T Exp(T a);

    static abstract T Log(T a);

    /// <summary>Widens <see cref="Count"/> floats.</summary>
    static abstract T Load(ref readonly float source);

    /// <summary>Reads a table at the whole number in each lane. Bounds are not checked.</summary>
    static abstract T Gather(ref readonly float table, T index);

    /// <summary>Narrows to <see cref="Count"/> floats.</summary>
    void Store(ref float destination);
}
