using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Meshes;

/// <summary>
/// A mesh cut into runs of triangles, each with its own short list of vertices. Whole runs are sorted into tiles, which
/// costs a hundredth of sorting triangles. Made once for a mesh, whatever the camera.
/// </summary>
internal sealed class MeshClusters
{
    public const int TrianglesEach = 128;

    private const ushort LacksNormals = 8;

    private static readonly ConditionalWeakTable<Mesh, MeshClusters> Known = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public MeshClusters(Mesh mesh, CancellationToken cancellation)
    {
        Mesh = mesh;
        int[] triangles = mesh.Triangles, lastPlace = new int[mesh.Vertices.Length];
        Array.Fill(lastPlace, -1);
        Triangles = LargeArray.Uninitialized<Triangle>(TriangleCount);
        FirstVertex = new int[((TriangleCount + TrianglesEach - 1) / TrianglesEach) + 1];
        List<int> vertices = new(mesh.Vertices.Length + (mesh.Vertices.Length / 3));
        Span<ushort> local = stackalloc ushort[3];
        for (int triangle = 0; triangle < Triangles.Length; triangle++)
        {
            cancellation.ThrowIfCancellationRequested();
            int first = FirstVertex[triangle / TrianglesEach];
            for (int corner = 0; corner < 3; corner++)
            {
                ref int place = ref lastPlace[triangles[(3 * triangle) + corner]];
                if (place < first)
                {
                    place = vertices.Count;
                    vertices.Add(triangles[(3 * triangle) + corner]);
                }

                local[corner] = (ushort)(place - first);
            }

            Triangles[triangle] = new(local[0], local[1], local[2], FindNormalFaults(triangle));
            FirstVertex[(triangle / TrianglesEach) + 1] = vertices.Count;
        }

        Vertices = [.. vertices];
        Normals = LargeArray.Zeroed<Vector3>(Vertices.Length);
        for (int vertex = 0; mesh.Normals is not null && vertex < Vertices.Length; vertex++)
        {
            cancellation.ThrowIfCancellationRequested();
            Normals[vertex] = Narrow(mesh.Normals[Vertices[vertex]]);
        }
    }

    public Mesh Mesh { get; }

    public int Count => FirstVertex.Length - 1;

    public int TriangleCount => Mesh.Triangles.Length / 3;

    /// <summary>The mesh's vertices, cluster by cluster.</summary>
    public int[] Vertices { get; }

    /// <summary>Where each cluster starts in <see cref="Vertices"/>, and where the last ends.</summary>
    public int[] FirstVertex { get; }

    /// <summary>The normal at each of <see cref="Vertices"/>.</summary>
    public Vector3[] Normals { get; }

    public Triangle[] Triangles { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3 Narrow(in Vector3D vector) => new((float)vector.X, (float)vector.Y, (float)vector.Z);

    public static MeshClusters Of(Mesh mesh, CancellationToken cancellation) => Known.GetValue(mesh, _ => new(mesh, cancellation));

    /// <summary>A normal to the front, of any length.</summary>
    public Vector3D FaceNormal(int triangle)
    {
        Vector3D a = Mesh.Vertices[Mesh.Triangles[3 * triangle]];
        return (Mesh.Vertices[Mesh.Triangles[(3 * triangle) + 1]] - a).Cross(Mesh.Vertices[Mesh.Triangles[(3 * triangle) + 2]] - a);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ushort FindNormalFaults(int triangle)
    {
        if (Mesh.Normals is not { } normals)
            return LacksNormals;

        Vector3D face = FaceNormal(triangle);
        int faults = 0;
        for (int corner = 0; corner < 3; corner++)
        {
            double agreement = normals[Mesh.Triangles[(3 * triangle) + corner]].Dot(face);
            faults |= agreement < 0 ? 1 << corner : agreement > 0 ? 0 : LacksNormals;
        }

        return (ushort)faults;
    }

    /// <summary>A triangle's corners, counted from the first vertex of its cluster.</summary>
    /// <param name="A">The first.</param>
    /// <param name="B">The second.</param>
    /// <param name="C">The third.</param>
    /// <param name="NormalFaults">
    /// Not 0 if their normals cannot be blended as they are. Bits 0 to 2 mark those that point to the back, as across a pinch point.
    /// </param>
    public readonly record struct Triangle(ushort A, ushort B, ushort C, ushort NormalFaults);
}
