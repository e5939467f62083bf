namespace Vitrine.Numerics;

/// <summary>
/// A map p ↦ Ap + t of space, which can also exchange the front and back of the surfaces that it moves. Immutable: each method
/// returns this map followed by one more step. Angles are in radians, and rotations follow the right-hand rule, so a positive
/// angle turns anticlockwise seen from the positive end of the axis.
/// </summary>
/// <param name="X">The first column of A: where A takes (1, 0, 0).</param>
/// <param name="Y">The second column of A.</param>
/// <param name="Z">The third column of A.</param>
/// <param name="Translation">t, the image of the origin.</param>
/// <param name="ReversesOrientation">Whether normals are negated. A mirror does not do that by itself.</param>
public sealed record AffineTransform(Vector3D X, Vector3D Y, Vector3D Z, Vector3D Translation = default, bool ReversesOrientation = false)
{
    /// <summary>The map that moves nothing.</summary>
    public static AffineTransform Identity { get; } = new(Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ);

    /// <summary>The determinant of A; negative for a mirror.</summary>
    public double Determinant => X.Dot(Y.Cross(Z));

    /// <summary>The factor by which all lengths grow, or null if it depends on their direction.</summary>
    internal double? UniformScale
    {
        get
        {
            double square = X.Dot(X);
            double defect = Math.Abs(Y.Dot(Y) - square) + Math.Abs(Z.Dot(Z) - square)
                + Math.Abs(X.Dot(Y)) + Math.Abs(Y.Dot(Z)) + Math.Abs(Z.Dot(X));
            return defect < 1e-9 * square ? Math.Sqrt(square) : null;
        }
    }

    /// <summary>The map with the 3×4 matrix (A | t), given row by row.</summary>
    public static AffineTransform FromRows(
        (double X, double Y, double Z, double T) first,
        (double X, double Y, double Z, double T) second,
        (double X, double Y, double Z, double T) third) => new(
            new(first.X, second.X, third.X), new(first.Y, second.Y, third.Y), new(first.Z, second.Z, third.Z),
            new(first.T, second.T, third.T));

    /// <summary>The image of a point.</summary>
    public Vector3D Apply(Vector3D point) => ApplyToDirection(point) + Translation;

    /// <summary>The image of a tangent vector, which the translation does not affect.</summary>
    public Vector3D ApplyToDirection(Vector3D direction) => (direction.X * X) + (direction.Y * Y) + (direction.Z * Z);

    /// <summary>
    /// The normal of the moved surface, by the inverse transpose of A, so that it stays perpendicular under any scaling; negated if
    /// <see cref="ReversesOrientation"/>. It is not normalised. Where A flattens space, it is the normal of the flattened surface.
    /// </summary>
    public Vector3D ApplyToNormal(Vector3D normal)
    {
        Vector3D byCofactors = (normal.X * Y.Cross(Z)) + (normal.Y * Z.Cross(X)) + (normal.Z * X.Cross(Y));
        double determinant = Determinant;
        return byCofactors * ((ReversesOrientation ? -1 : 1) / (determinant == 0 ? 1 : determinant));
    }

    /// <summary>This map and then another: the other's matrix on the left. Two reversals of orientation cancel.</summary>
    public AffineTransform Then(AffineTransform next)
    {
        ArgumentNullException.ThrowIfNull(next);
        return new(
            next.ApplyToDirection(X), next.ApplyToDirection(Y), next.ApplyToDirection(Z), next.Apply(Translation),
            ReversesOrientation != next.ReversesOrientation);
    }

    /// <summary>This map and then a scaling about the origin.</summary>
    public AffineTransform Scaled(double factor) => Scaled(factor, factor, factor);

    /// <summary>This map and then a scaling along each axis. A negative factor is a mirror.</summary>
    public AffineTransform Scaled(double x, double y, double z) => Then(new(x * Vector3D.UnitX, y * Vector3D.UnitY, z * Vector3D.UnitZ));

    /// <summary>This map and then a shift. To replace the translation, write <c>with { Translation = … }</c>.</summary>
    public AffineTransform Translated(Vector3D shift) => this with { Translation = Translation + shift };

    /// <summary>This map and then a rotation about an axis through the origin.</summary>
    public AffineTransform Rotated(Vector3D axis, double angle) =>
        Then(new(
            Vector3D.UnitX.RotatedAbout(axis, angle), Vector3D.UnitY.RotatedAbout(axis, angle), Vector3D.UnitZ.RotatedAbout(axis, angle)));

    /// <summary>This map and then a rotation about the x axis, from y toward z.</summary>
    public AffineTransform RotatedX(double angle) => Rotated(Vector3D.UnitX, angle);

    /// <summary>This map and then a rotation about the y axis, from z toward x.</summary>
    public AffineTransform RotatedY(double angle) => Rotated(Vector3D.UnitY, angle);

    /// <summary>This map and then a rotation about the z axis, from x toward y.</summary>
    public AffineTransform RotatedZ(double angle) => Rotated(Vector3D.UnitZ, angle);

    /// <summary>This map with front and back exchanged.</summary>
    public AffineTransform Reversed() => this with { ReversesOrientation = !ReversesOrientation };

    /// <summary>Whether another map has the same matrix, column by column to within a distance, whatever it does to orientation.</summary>
    public bool HasSameMatrix(AffineTransform? other, double tolerance = 0) =>
        other is not null && (X - other.X).Length <= tolerance && (Y - other.Y).Length <= tolerance && (Z - other.Z).Length <= tolerance
        && (Translation - other.Translation).Length <= tolerance;
}
