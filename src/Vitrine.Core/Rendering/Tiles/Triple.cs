using System.Numerics;
using System.Runtime.CompilerServices;

namespace Vitrine.Rendering.Tiles;

/// <summary>A direction or a colour for each lane of a vector of floats.</summary>
internal readonly struct Triple(Vector<float> x, Vector<float> y, Vector<float> z)
{
    public readonly Vector<float> X = x, Y = y, Z = z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Triple(Vector3 each) => new(new(each.X), new(each.Y), new(each.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator +(Triple a, Triple b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator *(Triple a, Triple b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator *(Triple a, Vector<float> factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple Normal(Samples samples, int i) => new(samples.NormalX.From(i), samples.NormalY.From(i), samples.NormalZ.From(i));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple Color(Samples samples, int i) => new(samples.Red.From(i), samples.Green.From(i), samples.Blue.From(i));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Dot(Triple other) => Vector.MultiplyAddEstimate(X, other.X, Vector.MultiplyAddEstimate(Y, other.Y, Z * other.Z));

    /// <summary>This plus a multiple of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Triple Plus(Vector<float> factor, Triple other) => new(
        Vector.MultiplyAddEstimate(factor, other.X, X),
        Vector.MultiplyAddEstimate(factor, other.Y, Y),
        Vector.MultiplyAddEstimate(factor, other.Z, Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Triple Normalized() => this * (Vector<float>.One / Vector.SquareRoot(Dot(this)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreColor(Samples samples, int i) => (samples.Red.From(i), samples.Green.From(i), samples.Blue.From(i)) = (X, Y, Z);
}
