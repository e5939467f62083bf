using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing;

/// <summary>Makes a <see cref="WeldedMesh"/> of a mesh that was made for drawing.</summary>
internal static class Welder
{
    /// <summary>The width of a seam, as a share of a typical edge.</summary>
    private const double SeamWidth = 1e-4;

    /// <summary>Sews the seams, drops faces that collapse, and gives neighbours one front: outward, where a part is closed.</summary>
    /// <param name="mesh">The mesh.</param>
    /// <param name="colors">A colour for each of its vertices, or null.</param>
    /// <param name="job">The stage of the job.</param>
    public static WeldedMesh Weld(Mesh mesh, Color[]? colors, JobPart job)
    {
        Seams seams = FindSeams(mesh, job.Part(0, 0.4));
        int[] source = mesh.Triangles, faces = [.. Enumerable.Range(0, source.Length / 3).Where(HasThreePoints)];
        bool HasThreePoints(int face) =>
            (seams[source[3 * face]], seams[source[(3 * face) + 1]], seams[source[(3 * face) + 2]]) is var (a, b, c)
            && a != b && b != c && c != a;

        int[] originals = new int[3 * faces.Length], triangles = new int[originals.Length];
        bool[] isSuspect = new bool[mesh.Vertices.Length];
        for (int corner = 0; corner < originals.Length; corner++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            triangles[corner] = seams[originals[corner] = source[(3 * faces[corner / 3]) + (corner % 3)]];
            isSuspect[triangles[corner]] |= triangles[corner] != originals[corner];
        }

        foreach (var (edge, _) in Corners.Twins(triangles, isSuspect.Length, job.Part(0.4, 0.5)).Index().Where(edge => edge.Item < 0))
            isSuspect[triangles[edge]] = isSuspect[triangles[Corners.Next(edge)]] = true;

        List<int> split = Corners.SplitFans(triangles, isSuspect);
        int[] vertices = Array.ConvertAll(
            Corners.Renumber(triangles, isSuspect.Length + split.Count),
            point => point < isSuspect.Length ? point : split[point - isSuspect.Length]);
        WeldedMesh welded = new(Array.ConvertAll(vertices, vertex => mesh.Vertices[vertex]), triangles, Closure.Open)
        {
            IsFaceted = mesh.Normals is null,
            Sides = mesh.Sides ?? Coloring.TwoSided,
            PointColors = colors is null ? null : Array.ConvertAll(vertices, vertex => colors[vertex]),
            FaceColors = mesh.FaceColors is { } own ? Array.ConvertAll(faces, face => own[face]) : null,
        };
        welded = Orient(welded, originals, job.Part(0.5, 0.7));

        // A vertex's own normal is turned to the side of its face, as it must be across a cusp.
        return Creases.WithNormals(welded, welded.IsFaceted ? Creases.Flat : Creases.Exact, job.Part(0.7, 1), corner =>
            welded.AreaVector(corner / 3) is var face && mesh.Normals?[originals[corner]] is { Length: > 0.5 } normal
                ? normal.Dot(face) < 0 ? -normal : normal
                : face.Normalized());
    }

    private static Seams FindSeams(Mesh mesh, JobPart job)
    {
        int[] triangles = mesh.Triangles;
        Seams seams = new(mesh.Vertices, SeamWidth * Corners.TypicalEdge(mesh.Vertices, triangles));
        seams.Collapse(triangles, job.Part(0, 0.3));
        int[] twins = Corners.Twins(triangles, mesh.Vertices.Length, job.Part(0.3, 0.6));
        IEnumerable<int> open = Enumerable.Range(0, twins.Length).Where(edge => twins[edge] < 0);
        seams.Sew([.. open.Select(edge => (triangles[edge], triangles[Corners.Next(edge)]))], job.Cancellation);
        return seams;
    }

    /// <summary>Spreads one front over each connected part, and turns the corners' <paramref name="originals"/> with their faces.</summary>
    private static WeldedMesh Orient(WeldedMesh mesh, int[] originals, JobPart job)
    {
        int[] triangles = mesh.Triangles, twins = Corners.Twins(triangles, mesh.Points.Length, job.Part(0, 0.5));
        int[] queue = new int[mesh.FaceCount];
        sbyte[] sides = new sbyte[mesh.FaceCount];
        bool anyOpen = false, anyOneSided = false;
        int turnedCount = 0;
        for (int seed = 0, end = 0; seed < mesh.FaceCount; seed++)
        {
            if (sides[seed] != 0)
                continue;

            int start = end, votes = 0;
            bool isOpen = false, isOneSided = false;
            double volume = 0;
            Vector3D apex = mesh.Points[triangles[3 * seed]];
            queue[end++] = seed;
            sides[seed] = 1;
            for (int next = start; next < end; next++)
            {
                job.Pass(next, mesh.FaceCount);
                int face = queue[next];
                votes += sides[face];
                volume += sides[face] * mesh.ConeVolume(face, apex);
                for (int edge = 3 * face; edge < (3 * face) + 3; edge++)
                {
                    int twin = twins[edge], side = twin >= 0 && triangles[twin] == triangles[edge] ? -sides[face] : sides[face];
                    if (twin < 0)
                        isOpen = true;
                    else if (sides[twin / 3] == 0)
                        (queue[end++], sides[twin / 3]) = (twin / 3, (sbyte)side);
                    else
                        isOneSided |= sides[twin / 3] != side;
                }
            }

            // A one-sided part keeps the fronts that it came with, so that they change only at its seam.
            int wrong = isOneSided ? 0 : (isOpen ? votes : volume) < 0 ? 1 : -1;
            anyOpen |= isOpen;
            anyOneSided |= isOneSided;
            foreach (int face in queue.AsSpan(start..end))
            {
                if (sides[face] == wrong)
                {
                    triangles.AsSpan((3 * face) + 1, 2).Reverse();
                    originals.AsSpan((3 * face) + 1, 2).Reverse();
                    turnedCount++;
                }
            }
        }

        return mesh with
        {
            Closure = anyOpen ? Closure.Open : anyOneSided ? Closure.OneSided : Closure.Closed,
            Sides = 2 * turnedCount > mesh.FaceCount ? new(mesh.Sides.Back, mesh.Sides.Front) : mesh.Sides,
        };
    }
}
