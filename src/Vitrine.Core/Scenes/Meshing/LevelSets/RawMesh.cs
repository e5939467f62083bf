using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing.LevelSets;

/// <summary>Where a vertex of a <see cref="RawMesh"/> lies.</summary>
internal enum VertexStatus : byte
{
    /// <summary>On the surface and in the ball.</summary>
    Inside,

    /// <summary>On the surface, and on its rim.</summary>
    OnRim,

    /// <summary>On the surface, but not safely inside the ball.</summary>
    Beyond,

    /// <summary>The sign changes here with no zero: at a pole, a jump or the edge of the domain.</summary>
    False,
}

/// <summary>The whole border between the negative and the positive samples, before it is trimmed to the true surface in the ball.</summary>
internal sealed class RawMesh(int vertexCount, int cornerCount, bool hasNormals, double safeRadius)
{
    public Vector3D[] Points { get; } = LargeArray.Uninitialized<Vector3D>(vertexCount);

    public Vector3D[] Normals { get; } = LargeArray.Uninitialized<Vector3D>(hasNormals ? vertexCount : 0);

    public VertexStatus[] Statuses { get; } = new VertexStatus[vertexCount];

    public int[] Triangles { get; } = LargeArray.Uninitialized<int>(cornerCount);

    /// <summary>A vertex farther out than this is marked <see cref="VertexStatus.Beyond"/>.</summary>
    public double SafeRadius { get; } = safeRadius;
}
