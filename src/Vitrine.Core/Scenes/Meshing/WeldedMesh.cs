using System.Runtime.CompilerServices;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing;

/// <summary>How near a mesh comes to bounding a solid, from the least to the most.</summary>
internal enum Closure
{
    /// <summary>Some edge has a face on one side only.</summary>
    Open,

    /// <summary>There is no rim, but no inside either, as with a Klein bottle.</summary>
    OneSided,

    /// <summary>Every edge is run through once in each direction, and the faces look outward.</summary>
    Closed,
}

/// <summary>
/// Triangles as other programs want them: neighbours share their points, and the faces round a point form one fan.
/// Unlike a <see cref="Mesh"/> it owns its arrays, and the steps of an export change them in place.
/// </summary>
/// <param name="Points">The vertices, all finite and all used.</param>
/// <param name="Triangles">Three points for each face, anticlockwise from the front. A place in this array is a corner.</param>
/// <param name="Closure">Whether it bounds a solid.</param>
internal sealed record WeldedMesh(Vector3D[] Points, int[] Triangles, Closure Closure)
{
    public int FaceCount => Triangles.Length / 3;

    /// <summary>Unit normals to the front: one for each point, unless there are <see cref="NormalIndices"/>. Empty if not wanted.</summary>
    public Vector3D[] Normals { get; init; } = [];

    /// <summary>The normal of each corner. No normal serves two points.</summary>
    public int[]? NormalIndices { get; init; }

    /// <summary>
    /// For a level set's mesh, the points on its rim. The others lie on different edges of a lattice, and so are distinct even as
    /// floats. Null for any other mesh.
    /// </summary>
    public int[]? OffLattice { get; init; }

    /// <summary>Whether the faces are truly flat, as a polyhedron's are.</summary>
    public bool IsFaceted { get; init; }

    public SideColoring Sides { get; init; } = Coloring.TwoSided;

    /// <summary>A colour for each point, in place of <see cref="Sides"/>.</summary>
    public Color[]? PointColors { get; init; }

    /// <summary>A colour for each face, in place of all others; transparent where it has none.</summary>
    public Color[]? FaceColors { get; init; }

    public int NormalIndexAt(int corner) => (NormalIndices ?? Triangles)[corner];

    public Color ColorAt(int corner) =>
        FaceColors?[corner / 3] is { A: > 0 } own ? own : PointColors?[Triangles[corner]] ?? Sides.Front;

    /// <summary>The face's normal, as long as twice its area.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D AreaVector(int face)
    {
        Vector3D first = Points[Triangles[3 * face]];
        return (Points[Triangles[(3 * face) + 1]] - first).Cross(Points[Triangles[(3 * face) + 2]] - first);
    }

    /// <summary>For each point, the unit normal that the faces round it give, weighted by their areas.</summary>
    public Vector3D[] NormalsOfFaces()
    {
        var sums = new Vector3D[Points.Length];
        for (int corner = 0; corner < Triangles.Length; corner++)
            sums[Triangles[corner]] += AreaVector(corner / 3);

        return Array.ConvertAll(sums, sum => sum.Normalized());
    }

    /// <summary>The signed volume of the cone from a point over a face.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ConeVolume(int face, Vector3D apex) => (Points[Triangles[3 * face]] - apex).Dot(AreaVector(face)) / 6;
}
