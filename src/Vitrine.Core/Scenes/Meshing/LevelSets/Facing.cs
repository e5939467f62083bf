using System.Runtime.CompilerServices;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing.LevelSets;

/// <summary>Chooses the front of a level set's mesh, whose faces at first all look toward positive f.</summary>
internal static class Facing
{
    /// <summary>Turns the closed parts outward. A cavity turns with the solid round it, and so stays a cavity.</summary>
    public static WeldedMesh Outward(WeldedMesh mesh, JobPart job)
    {
        DisjointSets parts = Connect(mesh, job.Part(0, 0.5));
        HashSet<int> open = [.. mesh.OffLattice!.Select(parts.Find)];
        if (!HasOtherPart(parts, mesh.Points.Length, open))
            return mesh;

        Dictionary<int, (double Volume, BoundingBox Box)> closed = [];
        for (int face = 0; face < mesh.FaceCount; face++)
        {
            job.Pass(face, mesh.FaceCount);
            if (parts.Find(mesh.Triangles[3 * face]) is var part && !open.Contains(part))
            {
                var (volume, box) = closed.GetValueOrDefault(part, (0, BoundingBox.Empty));
                closed[part] = (volume + mesh.ConeVolume(face, mesh.Points[part]), box.With(mesh.Points[mesh.Triangles[3 * face]]));
            }
        }

        HashSet<int> turned = ChooseTurned(closed, job.Cancellation);
        for (int face = 0; face < mesh.FaceCount && turned.Count > 0; face++)
        {
            if (turned.Contains(parts.Find(mesh.Triangles[3 * face])))
                mesh.Triangles.AsSpan((3 * face) + 1, 2).Reverse();
        }

        foreach (int point in Enumerable.Range(0, mesh.Normals.Length).Where(point => turned.Contains(parts.Find(point))))
            mesh.Normals[point] = -mesh.Normals[point];

        return open.Count == 0 && turned.Count == closed.Count ? mesh with { Sides = new(mesh.Sides.Back, mesh.Sides.Front) } : mesh;
    }

    /// <summary>The mesh with its other side in front. Each side keeps its colour.</summary>
    public static WeldedMesh Reversed(WeldedMesh mesh, JobPart job)
    {
        job.Share(mesh.FaceCount, 1 << 15, (start, end) =>
        {
            SwapCorners(mesh.Triangles.AsSpan((3 * start)..(3 * end)));
            SwapCorners(mesh.NormalIndices is null ? [] : mesh.NormalIndices.AsSpan((3 * start)..(3 * end)));
        });
        foreach (ref Vector3D normal in mesh.Normals.AsSpan())
            normal = -normal;

        return mesh with { Sides = new(mesh.Sides.Back, mesh.Sides.Front) };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SwapCorners(Span<int> corners)
    {
        for (int corner = 1; corner + 1 < corners.Length; corner += 3)
            (corners[corner], corners[corner + 1]) = (corners[corner + 1], corners[corner]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static DisjointSets Connect(WeldedMesh mesh, JobPart job)
    {
        DisjointSets parts = new(mesh.Points.Length);
        int[] triangles = mesh.Triangles;
        for (int face = 0; face < mesh.FaceCount; face++)
        {
            job.Pass(face, mesh.FaceCount);
            parts.Join(triangles[3 * face], triangles[(3 * face) + 1]);
            parts.Join(triangles[3 * face], triangles[(3 * face) + 2]);
        }

        return parts;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasOtherPart(DisjointSets parts, int pointCount, HashSet<int> known)
    {
        for (int point = 0; point < pointCount; point++)
        {
            if (parts.Find(point) == point && !known.Contains(point))
                return true;
        }

        return false;
    }

    // A part in the box of a larger one that faces the other way is taken for its cavity.
    private static HashSet<int> ChooseTurned(Dictionary<int, (double Volume, BoundingBox Box)> parts, CancellationToken cancellation)
    {
        List<BoundingBox> facingIn = [], facingOut = [];
        HashSet<int> turned = [];
        foreach (var (part, (volume, box)) in parts.OrderByDescending(part => Math.Abs(part.Value.Volume)))
        {
            cancellation.ThrowIfCancellationRequested();
            bool isCavity = (volume < 0 ? facingOut : facingIn).Exists(outer => outer.Holds(box));
            if (!isCavity)
                (volume < 0 ? facingIn : facingOut).Add(box);

            if (isCavity == volume > 0)
                turned.Add(part);
        }

        return turned;
    }
}
