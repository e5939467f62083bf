using System.Numerics;
using System.Runtime.CompilerServices;

namespace Vitrine.Rendering.Figures.Geometry;

/// <summary>Drops the points of a line that make no visible difference, by the method of Ramer, Douglas and Peucker.</summary>
internal static class Simplification
{
    /// <summary>In grains: how far a true edge or a curve may move. It shows at 30 times the size.</summary>
    public const float Exact = 0.03f;

    // The method is quadratic at worst, so a long line is taken in stretches.
    private const int Stretch = 512;

    public static Vector2[] Simplified(ReadOnlySpan<Vector2> points, float tolerance)
    {
        List<Vector2> kept = [];
        AddAllButLast(points, tolerance, kept);
        kept.Add(points[^1]);
        return [.. kept];
    }

    public static void AddAllButLast(ReadOnlySpan<Vector2> points, float tolerance, List<Vector2> kept)
    {
        for (int first = 0; first < points.Length - 1; first += Stretch)
            Add(points[first..Math.Min(points.Length, first + Stretch + 1)], tolerance * tolerance, kept);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(ReadOnlySpan<Vector2> points, float allowed, List<Vector2> kept)
    {
        Vector2 from = points[0], run = points[^1] - from;
        float perSquare = 1 / Math.Max(run.LengthSquared(), 1e-20f), worst = allowed;
        int farthest = 0;
        for (int i = 1; i < points.Length - 1; i++)
        {
            Vector2 offset = points[i] - from;
            float square = (offset - (Math.Clamp(Vector2.Dot(offset, run) * perSquare, 0, 1) * run)).LengthSquared();
            if (square > worst)
                (worst, farthest) = (square, i);
        }

        if (farthest == 0)
        {
            kept.Add(from);
            return;
        }

        Add(points[..(farthest + 1)], allowed, kept);
        Add(points[farthest..], allowed, kept);
    }
}
