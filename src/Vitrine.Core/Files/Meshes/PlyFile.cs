using System.Runtime.InteropServices;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files.Meshes;

/// <summary>Writes binary PLY, in which faces share their vertices.</summary>
internal static class PlyFile
{
    private const int VectorLength = 12, ColorLength = 4;

    /// <summary>Flat faces get no normals: one for each point would round a polyhedron's edges, and readers find a face's own.</summary>
    public static void Write(Stream stream, MeshPart[] parts, MeshHeader header, JobPart job)
    {
        bool hasNormals = parts.Any(part => !part.Mesh.IsFaceted);
        bool hasAlpha = parts.Any(part => part.Material is not null && part.Header.Opacity < 1);
        bool colorsFaces = parts.Any(part => part.Mesh.FaceColors is { } own && own.AsSpan().ContainsAnyExcept(own[0]));
        byte? AlphaOf(MeshPart part) => hasAlpha ? (byte)Math.Round(255 * part.Header.Opacity) : null;
        int faceCount = parts.Sum(part => part.Mesh.FaceCount);
        string faces = FormattableString.Invariant($"element face {faceCount}\nproperty list uchar int vertex_indices\n");

        // Some readers would let the colours of vertices hide those of faces.
        string more = colorsFaces ? faces + ColorProperties(hasAlpha) : ColorProperties(hasAlpha) + faces;
        WriteHeader(stream, parts.Sum(part => part.Mesh.Points.Length), hasNormals, more, header);
        foreach (var (index, part) in parts.Index())
        {
            Vector3D[]? normals = hasNormals ? PerPoint.Normals(part.Mesh) : null;
            Color[]? colors = colorsFaces ? null : PerPoint.Colors(part.Mesh);
            WriteVertices(stream, part.Mesh.Points, normals, colors, AlphaOf(part), job.Step(index, 2 * parts.Length));
        }

        for (int index = 0, first = 0; index < parts.Length; first += parts[index++].Mesh.Points.Length)
            WriteFaces(stream, parts[index].Mesh, first, colorsFaces, AlphaOf(parts[index]), job.Part(0.5, 1).Step(index, parts.Length));
    }

    public static void WriteDots(Stream stream, Vector3D[] points, Color[] colors, MeshHeader header, JobPart job)
    {
        byte? alpha = header.Opacity < 1 ? (byte)Math.Round(255 * header.Opacity) : null;
        WriteHeader(stream, points.Length, hasNormals: false, ColorProperties(alpha is not null), header);
        WriteVertices(stream, points, null, colors, alpha, job);
    }

    private static string ColorProperties(bool hasAlpha) =>
        "property uchar red\nproperty uchar green\nproperty uchar blue\n" + (hasAlpha ? "property uchar alpha\n" : "");

    private static void WriteFaces(Stream stream, WeldedMesh mesh, int firstPoint, bool hasColors, byte? alpha, JobPart job) =>
        Records.Write(stream, mesh.FaceCount, 1 + VectorLength + ColorLength, job, (start, end, buffer) =>
        {
            Span<byte> rest = buffer;
            for (int face = start; face < end; face++)
            {
                Put(ref rest, (byte)3);
                foreach (int point in mesh.Triangles.AsSpan(3 * face, 3))
                    Put(ref rest, firstPoint + point);

                if (hasColors)
                    PutColor(ref rest, mesh.ColorAt(3 * face), alpha);
            }

            return buffer.Length - rest.Length;
        });

    private static void WriteHeader(Stream stream, int vertexCount, bool hasNormals, string more, MeshHeader header) => Records.Write(
        stream,
        $"ply\nformat binary_little_endian 1.0\ncomment Vitrine {header.Word}\nelement vertex {vertexCount}\n" +
        "property float x\nproperty float y\nproperty float z\n" +
        (hasNormals ? "property float nx\nproperty float ny\nproperty float nz\n" : "") + more + "end_header\n");

    private static void WriteVertices(Stream stream, Vector3D[] points, Vector3D[]? normals, Color[]? colors, byte? alpha, JobPart job) =>
        Records.Write(stream, points.Length, (2 * VectorLength) + ColorLength, job, (start, end, buffer) =>
        {
            Span<byte> rest = buffer;
            for (int point = start; point < end; point++)
            {
                Put(ref rest, SinglePrecision.Round(points[point]));
                if (normals is not null)
                    Put(ref rest, SinglePrecision.Round(normals[point]));

                if (colors is not null)
                    PutColor(ref rest, colors[point], alpha);
            }

            return buffer.Length - rest.Length;
        });

    private static void PutColor(ref Span<byte> rest, Color color, byte? alpha)
    {
        (rest[0], rest[1], rest[2]) = (color.R, color.G, color.B);
        rest = rest[3..];
        if (alpha is { } given)
            Put(ref rest, given);
    }

    private static unsafe void Put<T>(ref Span<byte> rest, T value)
        where T : unmanaged
    {
        MemoryMarshal.Write(rest, value);
        rest = rest[sizeof(T)..];
    }
}
