using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing;

/// <summary>Gives a point as few normals as will do, since many readers split a point that has two, and so reopen a seam.</summary>
internal static class Creases
{
    /// <summary>Cosines of the angle within which normals count as one: of flat faces, of a smooth surface, and of a faceted rim.</summary>
    public const double Flat = 1 - 1e-12, Exact = 0.995, Gentle = 0.9;

    /// <summary>The mesh with normals, from a unit normal for each corner. One that is undefined is taken from another corner.</summary>
    public static WeldedMesh WithNormals(WeldedMesh mesh, double likeness, JobPart job, Func<int, Vector3D> normalAt)
    {
        // Each point's normals form a chain from the latest back.
        List<Vector3D> sums = new(mesh.Points.Length);
        List<int> earlier = new(mesh.Points.Length);
        int[] latest = new int[mesh.Points.Length], indices = new int[mesh.Triangles.Length];
        Array.Fill(latest, -1);
        for (int corner = 0; corner < indices.Length; corner++)
        {
            job.Pass(corner, indices.Length);
            Vector3D normal = normalAt(corner) is { IsFinite: true } given ? given : default;
            int point = mesh.Triangles[corner], known = latest[point];
            while (known >= 0 && normal != default && sums[known].Dot(normal) < likeness * sums[known].Length)
                known = earlier[known];

            if (known < 0)
            {
                sums.Add(default);
                earlier.Add(latest[point]);
                known = latest[point] = sums.Count - 1;
            }

            sums[known] += normal;
            indices[corner] = known;
        }

        Vector3D[] normals = [.. sums.Select(sum => sum == default ? Vector3D.UnitZ : sum.Normalized())];
        return mesh with { Normals = normals, NormalIndices = indices };
    }
}
