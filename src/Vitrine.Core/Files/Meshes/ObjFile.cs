using System.Globalization;
using System.Text.Unicode;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files.Meshes;

/// <summary>Writes Wavefront OBJ. Coordinates are exact, and the same in every culture.</summary>
internal static class ObjFile
{
    private const int LongestLine = 128;

    private static readonly CultureInfo Plain = CultureInfo.InvariantCulture;

    /// <summary>Puts the line with an index into a buffer, and tells its length.</summary>
    private delegate int LineFormatter(int index, Span<byte> line);

    /// <summary>Colours follow a vertex's coordinates. That is an extension of the format, so the usual colours are left out.</summary>
    public static void Write(Stream stream, MeshPart[] parts, MeshHeader header, JobPart job)
    {
        int firstPoint = 1, firstNormal = 1;
        foreach (var (index, (own, mesh, _)) in parts.Index())
        {
            JobPart step = job.Step(index, parts.Length);
            MeshHeader? start = MeshPart.StartsObject(parts, index) ? own : null;
            WriteVertices(stream, mesh.Points, header.HasChosenColors ? PerPoint.Colors(mesh) : null, start, step.Part(0, 0.5));
            WriteFaces(stream, mesh, firstPoint, firstNormal, step.Part(0.5, 1));
            firstPoint += mesh.Points.Length;
            firstNormal += mesh.Normals.Length;
        }
    }

    public static void WriteDots(Stream stream, Vector3D[] points, Color[] colors, MeshHeader header, JobPart job)
    {
        WriteVertices(stream, points, header.HasChosenColors ? colors : null, header, job.Part(0, 0.8));
        WriteEach(stream, points.Length, job.Part(0.8, 1), (point, line) =>
            Utf8.TryWrite(line, Plain, $"p {point + 1}\n", out int n) ? n : 0);
    }

    /// <summary>One line for each run of points. A closed one ends at the vertex where it began.</summary>
    public static void WriteLines(Stream stream, Vector3D[][] runs, MeshHeader header, JobPart job)
    {
        static int OwnPoints(Vector3D[] run) => run.Length - (PolylineTubes.IsLoop(run) ? 1 : 0);
        WriteVertices(stream, [.. runs.SelectMany(run => run.Take(OwnPoints(run)))], null, header, job);
        int first = 1;
        foreach (Vector3D[] run in runs)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            int count = OwnPoints(run);
            Records.Write(stream, $"l {string.Join(' ', Enumerable.Range(0, run.Length).Select(index => first + (index % count)))}\n");
            first += count;
        }
    }

    private static float Short(double value) => (float)Math.Round(value, 7) + 0f;

    private static void WriteFaces(Stream stream, WeldedMesh mesh, int firstPoint, int firstNormal, JobPart job)
    {
        WriteEach(stream, mesh.Normals.Length, job.Part(0, 0.5), (index, line) =>
        {
            var (x, y, z) = mesh.Normals[index];
            Utf8.TryWrite(line, Plain, $"vn {Short(x)} {Short(y)} {Short(z)}\n", out int length);
            return length;
        });
        WriteEach(stream, mesh.FaceCount, job.Part(0.5, 1), (face, line) =>
        {
            int Point(int corner) => mesh.Triangles[(3 * face) + corner] + firstPoint;
            int Normal(int corner) => mesh.NormalIndexAt((3 * face) + corner) + firstNormal;
            Utf8.TryWrite(line, Plain, $"f {Point(0)}//{Normal(0)} {Point(1)}//{Normal(1)} {Point(2)}//{Normal(2)}\n", out int length);
            return length;
        });
    }

    private static void WriteVertices(Stream stream, Vector3D[] points, Color[]? colors, MeshHeader? start, JobPart job)
    {
        if (start is not null)
            Records.Write(stream, $"o {start.Word}\n");

        WriteEach(stream, points.Length, job, (point, line) =>
        {
            Vector3D at = points[point];
            int more = 0;
            Utf8.TryWrite(line, Plain, $"v {at.X + 0.0} {at.Y + 0.0} {at.Z + 0.0}", out int length);
            if (colors?[point] is { } color)
                Utf8.TryWrite(line[length..], Plain, $" {color.R / 255.0:F3} {color.G / 255.0:F3} {color.B / 255.0:F3}", out more);

            line[length + more] = (byte)'\n';
            return length + more + 1;
        });
    }

    private static void WriteEach(Stream stream, int count, JobPart job, LineFormatter format) =>
        Records.Write(stream, count, LongestLine, job, (start, end, buffer) =>
        {
            int length = 0;
            for (int index = start; index < end; index++)
                length += format(index, buffer[length..]);

            return length;
        });
}
