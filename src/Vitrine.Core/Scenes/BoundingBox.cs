using System.Globalization;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;

namespace Vitrine.Scenes;

/// <summary>A box whose edges lie along the axes.</summary>
/// <param name="Low">The corner with the least coordinates.</param>
/// <param name="High">The corner with the greatest coordinates.</param>
public readonly record struct BoundingBox(Vector3D Low, Vector3D High)
{
    /// <summary>The lengths of its sides.</summary>
    public Vector3D Size => High - Low;

    /// <summary>The point in its middle.</summary>
    public Vector3D Center => (Low / 2) + (High / 2);

    internal static BoundingBox Empty =>
        new(double.PositiveInfinity * new Vector3D(1, 1, 1), double.NegativeInfinity * new Vector3D(1, 1, 1));

    internal double LongestSide => Math.Max(Size.X, Math.Max(Size.Y, Size.Z));

    internal double ShortestSide => Math.Min(Size.X, Math.Min(Size.Y, Size.Z));

    /// <summary>The distance of the farthest corner from the origin.</summary>
    internal double Radius => new Vector3D(Math.Max(-Low.X, High.X), Math.Max(-Low.Y, High.Y), Math.Max(-Low.Z, High.Z)).Length;

    /// <summary>The greatest absolute value of a coordinate.</summary>
    internal double Reach => Math.Max(Math.Max(Math.Max(-Low.X, High.X), Math.Max(-Low.Y, High.Y)), Math.Max(-Low.Z, High.Z));

    /// <summary>Whether a point lies in the box or on its faces.</summary>
    public bool Contains(Vector3D point) =>
        point.X >= Low.X && point.X <= High.X && point.Y >= Low.Y && point.Y <= High.Y && point.Z >= Low.Z && point.Z <= High.Z;

    /// <summary>The faces as <c>xmin,xmax,ymin,ymax,zmin,zmax</c>, the same in every culture.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Low.X},{High.X},{Low.Y},{High.Y},{Low.Z},{High.Z}");

    /// <summary>The box with six numbers in the order of <see cref="ToString"/>.</summary>
    internal static BoundingBox Between(double[] faces) => new(new(faces[0], faces[2], faces[4]), new(faces[1], faces[3], faces[5]));

    /// <summary>The least box that holds some finite points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static BoundingBox Around(ReadOnlySpan<Vector3D> points)
    {
        BoundingBox box = Empty;
        foreach (Vector3D point in points)
            box = box.With(point);

        return box;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal BoundingBox With(Vector3D point) => new(
        new(double.MinNative(Low.X, point.X), double.MinNative(Low.Y, point.Y), double.MinNative(Low.Z, point.Z)),
        new(double.MaxNative(High.X, point.X), double.MaxNative(High.Y, point.Y), double.MaxNative(High.Z, point.Z)));

    internal bool Holds(BoundingBox other) => With(other.Low).With(other.High) == this;

    /// <summary>This box, if it can be drawn.</summary>
    /// <exception cref="InputException">A range is empty, not finite, or too small or large.</exception>
    internal BoundingBox Checked()
    {
        for (int axis = 0; axis < 3; axis++)
        {
            char name = "xyz"[axis];
            double farthest = Math.Max(Math.Abs(Low[axis]), Math.Abs(High[axis]));
            if (!(Low[axis] < High[axis]))
                throw new InputException($"The box {this} is empty: {name}min must be below {name}max.");

            if (farthest > 10 * Limit.Length || Size[axis] < Math.Max(1 / Limit.Length, 1e-12 * farthest))
            {
                throw new InputException($"The box {this} cannot be drawn. Its range of {name} must lie within ±1e31, " +
                    "be at least 1e-30 long, and have ends that differ within 12 digits.");
            }
        }

        return this;
    }

    /// <summary>The common part. Where there is none, some side of it is not positive.</summary>
    internal BoundingBox Intersect(BoundingBox other) => new(
        new(Math.Max(Low.X, other.Low.X), Math.Max(Low.Y, other.Low.Y), Math.Max(Low.Z, other.Low.Z)),
        new(Math.Min(High.X, other.High.X), Math.Min(High.Y, other.High.Y), Math.Min(High.Z, other.High.Z)));

    /// <summary>The point of the box that is nearest to a given one.</summary>
    internal Vector3D Clamp(Vector3D point) =>
        new(Math.Clamp(point.X, Low.X, High.X), Math.Clamp(point.Y, Low.Y, High.Y), Math.Clamp(point.Z, Low.Z, High.Z));

    /// <summary>One of the eight corners. Bits 0, 1 and 2 of the index choose the high end of x, y and z.</summary>
    internal Vector3D Corner(int index) =>
        new((index & 1) == 0 ? Low.X : High.X, (index & 2) == 0 ? Low.Y : High.Y, (index & 4) == 0 ? Low.Z : High.Z);
}
