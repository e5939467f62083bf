using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing;

/// <summary>Prepares the meshes of a scene for welding.</summary>
internal static class Sheets
{
    /// <summary>All as one mesh, so that seams between them are sewn too.</summary>
    public static Mesh Merged(Mesh[] meshes)
    {
        if (meshes is [Mesh only])
            return only;

        List<int> triangles = [];
        int first = 0;
        foreach (Mesh mesh in meshes)
        {
            triangles.AddRange(mesh.Triangles.Select(vertex => first + vertex));
            first += mesh.Vertices.Length;
        }

        SideColoring? sides = meshes[0].Sides;
        IEnumerable<Color> ColorsOf(Mesh mesh) => (mesh.FaceColors ?? new Color[mesh.Triangles.Length / 3])
            .Select(own => own.A > 0 || mesh.Sides == sides ? own : (mesh.Sides ?? Coloring.TwoSided).Front);
        return new([.. meshes.SelectMany(mesh => mesh.Vertices)], [.. triangles])
        {
            Normals = meshes.All(mesh => mesh.Normals is null)
                ? null
                : [.. meshes.SelectMany(mesh => mesh.Normals ?? new Vector3D[mesh.Vertices.Length])],
            Sides = sides,
            FaceColors = meshes.All(mesh => mesh.FaceColors is null && mesh.Sides == sides) ? null : [.. meshes.SelectMany(ColorsOf)],
        };
    }

    /// <summary>
    /// A grid's mesh without the cells that repeat earlier ones, as when both angles of a sphere run through a whole turn.
    /// Cells are compared and not triangles, since a repeat may have the other diagonal.
    /// </summary>
    public static Mesh CoveredOnce(Mesh mesh, JobPart job)
    {
        int[] triangles = mesh.Triangles;
        double grain = 1e-6 * Corners.TypicalEdge(mesh.Vertices, triangles);
        HashSet<ulong> seen = new(triangles.Length / 6);
        List<int> kept = new(triangles.Length / 3);
        for (int face = 0, count; face < triangles.Length / 3; face += count)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<int> first = triangles.AsSpan(3 * face, 3), second = triangles.AsSpan((3 * face) + 3);
            ulong key = 0;
            foreach (int vertex in first)
                key += Fingerprint(mesh.Vertices[vertex] / grain);

            count = second.Length >= 3 && second[..3].CountAny(first) == 2 ? 2 : 1;
            if (count == 2)
                key += Fingerprint(mesh.Vertices[second[second.IndexOfAnyExcept(first)]] / grain);

            if (seen.Add(key))
                kept.AddRange(((ReadOnlySpan<int>)[face, face + 1])[..count]);
        }

        return 3 * kept.Count == triangles.Length ? mesh : mesh with
        {
            Triangles = [.. kept.SelectMany(face => new ArraySegment<int>(triangles, 3 * face, 3))],
            FaceColors = mesh.FaceColors is { } colors ? [.. kept.Select(face => colors[face])] : null,
        };
    }

    // The shift keeps round numbers away from the borders of the boxes.
    private static ulong Fingerprint(Vector3D point)
    {
        static ulong Box(double coordinate) => BitConverter.DoubleToUInt64Bits(Math.Floor(coordinate + 0.3819660112501));
        return Hash.Mix(Box(point.X) + Hash.Mix(Box(point.Y) + Hash.Mix(Box(point.Z))));
    }
}
