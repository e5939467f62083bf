using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Scaling;

/// <summary>
/// The map from an exhibit's coordinates to those in which it is drawn. In space it shifts and stretches each axis. In a flat figure it
/// takes common logarithms; unlike linear scales need no map there, since the window gives them.
/// </summary>
/// <param name="Center">The point that goes to the origin.</param>
/// <param name="Factors">What lengths along each axis are multiplied by. All are positive.</param>
internal sealed record ScaleMap(Vector3D Center, Vector3D Factors)
{
    private static readonly Vector3D Ones = new(1, 1, 1);

    public bool IsLogX { get; private init; }

    public bool IsLogY { get; private init; }

    public bool IsLogarithmic => IsLogX || IsLogY;

    public bool IsUniform => Factors.X == Factors.Y && Factors.Y == Factors.Z;

    /// <summary>The map of a flat figure, or null if both its axes are linear.</summary>
    public static ScaleMap? Logarithmic(bool x, bool y) => x || y ? new(default, Ones) { IsLogX = x, IsLogY = y } : null;

    /// <summary>Moves the middle of a box to the origin.</summary>
    public static ScaleMap Centering(BoundingBox box) => new(box.Center, Ones);

    /// <summary>Also gives its sides these proportions. Its diagonal keeps its length, so a window for one shape about suits all.</summary>
    public static ScaleMap Shaping(BoundingBox box, Vector3D proportions)
    {
        Vector3D sides = box.Size.Length * proportions.Normalized();
        return new(box.Center, new(sides.X / box.Size.X, sides.Y / box.Size.Y, sides.Z / box.Size.Z));
    }

    /// <summary>Where a point is drawn. It is not finite if it has no logarithm.</summary>
    public Vector3D Apply(Vector3D point) => IsLogarithmic
        ? new(IsLogX ? Math.Log10(point.X) : point.X, IsLogY ? Math.Log10(point.Y) : point.Y, point.Z)
        : Stretch(point - Center);

    /// <summary>The exhibit's point that is drawn at a place.</summary>
    public Vector3D Invert(Vector3D drawn) => IsLogarithmic
        ? new(IsLogX ? double.Exp10(drawn.X) : drawn.X, IsLogY ? double.Exp10(drawn.Y) : drawn.Y, drawn.Z)
        : Center + Shrink(drawn);

    /// <summary>The same for a register of places in space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneVector<T> Invert<T>(in LaneVector<T> drawn)
        where T : unmanaged, ILanes<T> => new(
        T.MultiplyAdd(drawn.X, 1 / Factors.X, Center.X),
        T.MultiplyAdd(drawn.Y, 1 / Factors.Y, Center.Y),
        T.MultiplyAdd(drawn.Z, 1 / Factors.Z, Center.Z));

    public BoundingBox Apply(BoundingBox box) => new(Apply(box.Low), Apply(box.High));

    /// <exception cref="InputException">The window reaches down to 0 on a logarithmic axis.</exception>
    public ViewWindow Apply(ViewWindow window) => Admits(window)
        ? Between(Apply(new Vector3D(window.XMin, window.YMin)), Apply(new Vector3D(window.XMax, window.YMax)))
        : throw new InputException($"A logarithmic axis has only positive numbers, but the window is {window}. " +
            $"Raise {(IsLogX && window.XMin <= 0 ? "xmin" : "ymin")} above 0, or use the window 'fit'.");

    /// <summary>The exhibit's window for a drawn one. A logarithmic range is kept within the numbers that can be drawn.</summary>
    public ViewWindow Invert(ViewWindow drawn)
    {
        static double Limited(double exponent, bool isLog, int end) => isLog ? Math.Clamp(exponent, end - 300, 31 + end) : exponent;
        return Between(
            Invert(new Vector3D(Limited(drawn.XMin, IsLogX, 0), Limited(drawn.YMin, IsLogY, 0))),
            Invert(new Vector3D(Limited(drawn.XMax, IsLogX, 1), Limited(drawn.YMax, IsLogY, 1))));
    }

    public bool Admits(ViewWindow window) => !(IsLogX && window.XMin <= 0) && !(IsLogY && window.YMin <= 0);

    /// <summary>The image of a direction in space. Normals go the other way: this carries a drawn one back.</summary>
    public Vector3D Stretch(Vector3D vector) => new(vector.X * Factors.X, vector.Y * Factors.Y, vector.Z * Factors.Z);

    /// <summary>The image of a velocity at a point, under a map of any kind.</summary>
    public Vector3D StretchAt(Vector3D point, Vector3D velocity) => Stretch(new(
        IsLogX ? velocity.X / (point.X * Math.Log(10)) : velocity.X,
        IsLogY ? velocity.Y / (point.Y * Math.Log(10)) : velocity.Y,
        velocity.Z));

    /// <summary>The inverse of <see cref="Stretch"/>.</summary>
    public Vector3D Shrink(Vector3D vector) => new(vector.X / Factors.X, vector.Y / Factors.Y, vector.Z / Factors.Z);

    private static ViewWindow Between(Vector3D low, Vector3D high) => new(low.X, high.X, low.Y, high.Y);
}
