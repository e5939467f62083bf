using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files.Meshes;

/// <summary>Writes binary STL.</summary>
internal static class StlFile
{
    private const int HeaderLength = 80;

    public static void Write(Stream stream, MeshPart[] parts, MeshHeader header, JobPart job)
    {
        // A header that began with "solid" would mark the file as text.
        Records.Write(stream, $"Vitrine {header.Word}".PadRight(HeaderLength, '\0'));
        stream.Write(BitConverter.GetBytes(parts.Sum(part => part.Mesh.FaceCount)));
        foreach (var (index, (_, mesh, _)) in parts.Index())
        {
            Records.Write(stream, mesh.FaceCount, Unsafe.SizeOf<TriangleRecord>(), job.Step(index, parts.Length), (start, end, buffer) =>
                Format(mesh, start, end, buffer));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Format(WeldedMesh mesh, int start, int end, Span<byte> buffer)
    {
        Span<TriangleRecord> facets = MemoryMarshal.Cast<byte, TriangleRecord>(buffer)[..(end - start)];
        Vector3D[] points = mesh.Points;
        int[] triangles = mesh.Triangles;
        int corner = 3 * start;
        foreach (ref TriangleRecord facet in facets)
        {
            Vector3 a = SinglePrecision.Round(points[triangles[corner++]]);
            Vector3 b = SinglePrecision.Round(points[triangles[corner++]]);
            Vector3 c = SinglePrecision.Round(points[triangles[corner++]]);
            facet.Normal = SinglePrecision.Normal(b - a, c - a);
            (facet.A, facet.B, facet.C) = (a, b, c);
            facet.Attributes = 0;
        }

        return facets.Length * Unsafe.SizeOf<TriangleRecord>();
    }

    [StructLayout(LayoutKind.Sequential, Pack = 2)]
    private struct TriangleRecord
    {
        public Vector3 Normal, A, B, C;
        public ushort Attributes;
    }
}
