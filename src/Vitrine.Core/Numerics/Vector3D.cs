using System.Globalization;

namespace Vitrine.Numerics;

/// <summary>A point or a direction in space, in right-handed coordinates.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
/// <param name="Z">The third coordinate; 0 for a point of the plane.</param>
public readonly record struct Vector3D(double X, double Y, double Z = 0)
{
    /// <summary>The origin.</summary>
    public static Vector3D Zero => default;

    /// <summary>(1, 0, 0).</summary>
    public static Vector3D UnitX => new(1, 0, 0);

    /// <summary>(0, 1, 0).</summary>
    public static Vector3D UnitY => new(0, 1, 0);

    /// <summary>(0, 0, 1).</summary>
    public static Vector3D UnitZ => new(0, 0, 1);

    /// <summary>Stands for a missing point.</summary>
    public static Vector3D Undefined => new(double.NaN, double.NaN, double.NaN);

    /// <summary>Whether no coordinate is infinite or NaN.</summary>
    public bool IsFinite => double.IsFinite(X) && double.IsFinite(Y) && double.IsFinite(Z);

    /// <summary>The Euclidean length, also where its square would overflow or underflow.</summary>
    public double Length => Dot(this) is var square and > 1e-280 and < 1e280 ? Math.Sqrt(square) : double.Hypot(double.Hypot(X, Y), Z);

    /// <summary>X, Y or Z for 0, 1 or 2.</summary>
    internal double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>The sum.</summary>
    public static Vector3D operator +(Vector3D a, Vector3D b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>The difference.</summary>
    public static Vector3D operator -(Vector3D a, Vector3D b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>The opposite.</summary>
    public static Vector3D operator -(Vector3D a) => new(-a.X, -a.Y, -a.Z);

    /// <summary>A multiple.</summary>
    public static Vector3D operator *(double factor, Vector3D a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    /// <summary>A multiple.</summary>
    public static Vector3D operator *(Vector3D a, double factor) => factor * a;

    /// <summary>A fraction.</summary>
    public static Vector3D operator /(Vector3D a, double divisor) => new(a.X / divisor, a.Y / divisor, a.Z / divisor);

    /// <summary>The point at a fraction of the way from one point to another.</summary>
    public static Vector3D Lerp(Vector3D from, Vector3D to, double fraction) => from + (fraction * (to - from));

    /// <summary>The scalar product.</summary>
    public double Dot(Vector3D other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    /// <summary>The vector product.</summary>
    public Vector3D Cross(Vector3D other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    /// <summary>The unit vector in this direction; undefined for the zero vector.</summary>
    public Vector3D Normalized() => this / Length;

    /// <summary>This vector turned about an axis through the origin, by an angle in radians and the right-hand rule.</summary>
    public Vector3D RotatedAbout(Vector3D axis, double angle)
    {
        Vector3D unit = axis.Normalized();
        var (sin, cos) = Math.SinCos(angle);
        return (cos * this) + (sin * unit.Cross(this)) + ((1 - cos) * unit.Dot(this) * unit);
    }

    /// <summary>The coordinates as <c>x,y,z</c>, the same in every culture.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{X},{Y},{Z}");

    /// <summary>The unit vector along the x, y or z axis for 0, 1 or 2.</summary>
    internal static Vector3D Unit(int axis) => axis == 0 ? UnitX : axis == 1 ? UnitY : UnitZ;

    /// <summary>This vector with one coordinate replaced.</summary>
    internal Vector3D With(int axis, double value) => new(axis == 0 ? value : X, axis == 1 ? value : Y, axis == 2 ? value : Z);

    /// <summary>Some unit vector at right angles to this one.</summary>
    internal Vector3D Perpendicular() =>
        Cross(Math.Abs(X) < Math.Abs(Z) ? UnitX : UnitZ) is { Length: > 0 } cross ? cross.Normalized() : UnitX;
}
