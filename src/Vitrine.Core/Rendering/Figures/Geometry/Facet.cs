using System.Runtime.CompilerServices;
using Vitrine.Numerics;

namespace Vitrine.Rendering.Figures.Geometry;

/// <summary>A triangle of a mesh in <see cref="PictureSpace"/>. Its corners are so ordered that it lies inside each of its edges.</summary>
internal readonly struct Facet
{
    public readonly Vector3D A, B, C;

    /// <summary>The unit normal that points away from the eye.</summary>
    public readonly Vector3D Normal;

    public readonly MeshAttributes Attributes;

    public readonly int Triangle;

    /// <summary>Whether the front is seen. B and C are then the triangle's third and second corner.</summary>
    public readonly bool ShowsFront;

    public Facet(Vector3D a, Vector3D b, Vector3D c, MeshAttributes attributes, int triangle)
    {
        Vector3D normal = (b - a).Cross(c - a).Normalized();
        Attributes = attributes;
        Triangle = triangle;
        ShowsFront = normal.Z < 0;
        (A, B, C, Normal) = ShowsFront ? (a, c, b, -normal) : (a, b, c, normal);
    }

    /// <summary>Twice the area in the picture.</summary>
    public double Area => new PictureSegment(A, B).Side(C);

    public PictureBox Box => PictureBox.Of(A, B).Union(PictureBox.Of(C));

    /// <summary>How far a point lies behind the facet's plane, at right angles to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Behind(in Vector3D point) => Normal.Dot(point - A);

    /// <summary>Whether a point lies over or under the facet. Edges count, so that nothing slips between neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Covers(in Vector3D point) => Side(A, B, point) >= -1e-9 && Side(B, C, point) >= -1e-9 && Side(C, A, point) >= -1e-9;

    /// <summary>Whether another facet lies wholly outside one of this one's edges in the picture, as most neighbours do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBeside(in Facet other) => other.IsOutside(new(A, B)) || other.IsOutside(new(B, C)) || other.IsOutside(new(C, A));

    /// <summary>The weights of A, B and C that give a point in the picture.</summary>
    public Vector3D WeightsAt(in Vector3D point) => new Vector3D(Side(B, C, point), Side(C, A, point), Side(A, B, point)) / Area;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Side(in Vector3D from, in Vector3D to, in Vector3D point) => new PictureSegment(from, to).Side(point);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOutside(PictureSegment edge) => edge.Side(A) <= 0 && edge.Side(B) <= 0 && edge.Side(C) <= 0;
}
