using System.Runtime.InteropServices;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files.Meshes;

/// <summary>Writes binary PLY, in which faces share their vertices.</summary>
internal static class PlyFile
{
    private const string ColorProperties = "property uchar red\nproperty uchar green\nproperty uchar blue\n";
    private const int VectorLength = 12, ColorLength = 3;

    /// <summary>Flat faces get no normals: one for each point would round a polyhedron's edges, and readers find a face's own.</summary>
    public static void Write(Stream stream, WeldedMesh mesh, MeshHeader header, JobPart job)
    {
        Vector3D[]? normals = mesh.IsFaceted ? null : PerPoint.Normals(mesh);
        bool colorsFaces = mesh.FaceColors is { } own && own.AsSpan().ContainsAnyExcept(own[0]);
        string faces = FormattableString.Invariant($"element face {mesh.FaceCount}\nproperty list uchar int vertex_indices\n");

        // Some readers would let the colours of vertices hide those of faces.
        string more = colorsFaces ? faces + ColorProperties : ColorProperties + faces;
        WriteHeader(stream, mesh.Points.Length, normals is not null, more, header);
        WriteVertices(stream, mesh.Points, normals, colorsFaces ? null : PerPoint.Colors(mesh), job.Part(0, 0.5));
        Records.Write(stream, mesh.FaceCount, 1 + VectorLength + ColorLength, job.Part(0.5, 1), (start, end, buffer) =>
        {
            Span<byte> rest = buffer;
            for (int face = start; face < end; face++)
            {
                Put(ref rest, (byte)3);
                foreach (int point in mesh.Triangles.AsSpan(3 * face, 3))
                    Put(ref rest, point);

                if (colorsFaces)
                    PutColor(ref rest, mesh.ColorAt(3 * face));
            }

            return buffer.Length - rest.Length;
        });
    }

    public static void WriteDots(Stream stream, Vector3D[] points, Color[] colors, MeshHeader header, JobPart job)
    {
        WriteHeader(stream, points.Length, hasNormals: false, ColorProperties, header);
        WriteVertices(stream, points, null, colors, job);
    }

    private static void WriteHeader(Stream stream, int vertexCount, bool hasNormals, string more, MeshHeader header) => Records.Write(
        stream,
        $"ply\nformat binary_little_endian 1.0\ncomment Vitrine {header.Word}\nelement vertex {vertexCount}\n" +
        "property float x\nproperty float y\nproperty float z\n" +
        (hasNormals ? "property float nx\nproperty float ny\nproperty float nz\n" : "") + more + "end_header\n");

    private static void WriteVertices(Stream stream, Vector3D[] points, Vector3D[]? normals, Color[]? colors, JobPart job) =>
        Records.Write(stream, points.Length, (2 * VectorLength) + ColorLength, job, (start, end, buffer) =>
        {
            Span<byte> rest = buffer;
            for (int point = start; point < end; point++)
            {
                Put(ref rest, SinglePrecision.Round(points[point]));
                if (normals is not null)
                    Put(ref rest, SinglePrecision.Round(normals[point]));

                if (colors is not null)
                    PutColor(ref rest, colors[point]);
            }

            return buffer.Length - rest.Length;
        });

    private static void PutColor(ref Span<byte> rest, Color color)
    {
        (rest[0], rest[1], rest[2]) = (color.R, color.G, color.B);
        rest = rest[ColorLength..];
    }

    private static unsafe void Put<T>(ref Span<byte> rest, T value)
        where T : unmanaged
    {
        MemoryMarshal.Write(rest, value);
        rest = rest[sizeof(T)..];
    }
}
