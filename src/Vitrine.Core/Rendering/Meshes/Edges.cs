using System.Numerics;
using System.Runtime.CompilerServices;

namespace Vitrine.Rendering.Meshes;

/// <summary>
/// The barycentric weights of a triangle's corners B and C as linear functions of the place in the picture, scaled so that
/// the three add up to <see cref="Area"/>. For corners on the 1/256 grid the arithmetic is exact.
/// </summary>
internal readonly struct Edges
{
    public readonly double BPerX, BPerY, CPerX, CPerY;

    /// <summary>Twice the area, in pixels.</summary>
    public readonly double Area;

    private readonly double originX, originY;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Edges(Vector4 a, Vector4 b, Vector4 c)
    {
        (originX, originY) = (a.X, a.Y);
        double bx = b.X - originX, by = b.Y - originY, cx = c.X - originX, cy = c.Y - originY;
        double determinant = (bx * cy) - (by * cx), sign = Math.CopySign(1, determinant);
        (BPerX, BPerY, CPerX, CPerY) = (sign * cy, -sign * cx, -sign * by, sign * bx);
        Area = Math.Abs(determinant);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double B, double C) WeightsAt(double x, double y) =>
        (((x - originX) * BPerX) + ((y - originY) * BPerY), ((x - originX) * CPerX) + ((y - originY) * CPerY));
}
