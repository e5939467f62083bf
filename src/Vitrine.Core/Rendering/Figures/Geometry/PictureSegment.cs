using System.Runtime.CompilerServices;
using Vitrine.Numerics;

namespace Vitrine.Rendering.Figures.Geometry;

/// <summary>A straight piece in <see cref="PictureSpace"/>. Its line cuts the picture in two. Depth is only carried along.</summary>
internal readonly record struct PictureSegment(Vector3D From, Vector3D To)
{
    /// <summary>In pixels. What lies this near a line is on it.</summary>
    public const double Tolerance = 1e-5;

    public double Length => Math.Sqrt(((To.X - From.X) * (To.X - From.X)) + ((To.Y - From.Y) * (To.Y - From.Y)));

    public PictureSegment Reversed => new(To, From);

    /// <summary>A point's distance from the line, times <see cref="Length"/>; positive on the side that is called inside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Side(in Vector3D point) => ((To.X - From.X) * (point.Y - From.Y)) - ((To.Y - From.Y) * (point.X - From.X));

    /// <summary>How far along the segment it comes nearest to a point in the picture, from 0 to 1.</summary>
    public double Nearest(in Vector3D point)
    {
        double x = To.X - From.X, y = To.Y - From.Y, along = ((point.X - From.X) * x) + ((point.Y - From.Y) * y);
        return along <= 0 ? 0 : Math.Min(1, along / ((x * x) + (y * y)));
    }

    /// <summary>Shortens another segment to its part inside this line, and tells whether any lies clear of the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Trim(ref PictureSegment other)
    {
        double a = Side(other.From), b = Side(other.To);
        if (Math.Max(a, b) <= Tolerance * Length)
            return false;

        if (a < 0)
            other = other with { From = Vector3D.Lerp(other.To, other.From, b / (b - a)) };
        else if (b < 0)
            other = other with { To = Vector3D.Lerp(other.From, other.To, a / (a - b)) };

        return true;
    }

    /// <summary>The part of a convex polygon inside this line; empty if none lies clear of the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector3D[] Trim(Vector3D[] polygon)
    {
        double tolerance = Tolerance * Length;
        List<Vector3D> inside = new(polygon.Length + 1);
        bool isAnyClear = false;
        for (int i = 0; i < polygon.Length; i++)
        {
            Vector3D from = polygon[i], to = polygon[(i + 1) % polygon.Length];
            double a = Side(from), b = Side(to);
            isAnyClear |= a > tolerance;
            if (a >= -tolerance)
                inside.Add(from);

            if (Math.Min(a, b) < -tolerance && Math.Max(a, b) > tolerance)
                inside.Add(Vector3D.Lerp(from, to, a / (a - b)));
        }

        return isAnyClear && inside.Count >= 3 ? [.. inside] : [];
    }
}
