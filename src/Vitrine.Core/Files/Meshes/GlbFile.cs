using System.Numerics;
using System.Runtime.InteropServices;
using SharpGLTF.Memory;
using SharpGLTF.Schema2;
using Vitrine.Numerics;
using Vitrine.Rendering.Shading;
using Vitrine.Scenes;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files.Meshes;

/// <summary>Writes binary glTF, in which y is up and colours are in linear light. An exhibit's (x, y, z) becomes (x, z, −y).</summary>
internal static class GlbFile
{
    private const float Roughness = 0.45f;

    /// <summary>The library gathers the data in one array.</summary>
    private const long MostBytes = 2_000_000_000;

    public static void Write(Stream stream, WeldedMesh mesh, MeshHeader header, JobPart job)
    {
        var (corners, indices) = ListVertices(mesh, job.Part(0, 0.3));
        if ((36L * corners.Count) + (4L * indices.Length) > MostBytes)
            throw new InputException("A .glb file may have 2 GB, and this mesh needs more. Use .ply or .stl, or lower the resolution.");

        MeshPrimitive primitive = Start(header, [.. corners.Select(corner => mesh.Points[mesh.Triangles[corner]])]);
        ModelRoot model = primitive.LogicalParent.LogicalParent;
        AddVectors(primitive, "NORMAL", [.. corners.Select(corner => Upright(mesh.Normals[mesh.NormalIndexAt(corner)]))]);
        job.Reach(0.5);
        Paint(primitive, [.. corners.Select(mesh.ColorAt)], header);
        primitive.Material.DoubleSided = mesh.Closure != Closure.Closed || header.Opacity < 1;

        Accessor faces = model.CreateAccessor();
        faces.SetIndexData(View(model, indices, BufferMode.ELEMENT_ARRAY_BUFFER), 0, indices.Length, IndexEncodingType.UNSIGNED_INT);
        primitive.SetIndexAccessor(faces);
        job.Reach(0.7);
        Finish(stream, model);
        job.Reach(1);
    }

    public static void WriteDots(Stream stream, Vector3D[] points, Color[] colors, MeshHeader header, JobPart job)
    {
        MeshPrimitive primitive = Start(header, points);
        primitive.DrawPrimitiveType = PrimitiveType.POINTS;
        Paint(primitive, colors, header);
        job.Reach(0.5);
        Finish(stream, primitive.LogicalParent.LogicalParent);
    }

    /// <summary>A vertex of glTF has one normal and one colour, so a point may need several.</summary>
    /// <returns>A corner that stands for each vertex, and the vertex of each corner.</returns>
    private static (List<int> Corners, int[] Indices) ListVertices(WeldedMesh mesh, JobPart job)
    {
        List<int> corners = new(mesh.Normals.Length), earlier = new(mesh.Normals.Length);
        int[] latest = new int[mesh.Normals.Length], indices = new int[mesh.Triangles.Length];
        Array.Fill(latest, -1);
        for (int corner = 0; corner < indices.Length; corner++)
        {
            job.Pass(corner, indices.Length);
            int normal = mesh.NormalIndexAt(corner), vertex = latest[normal];
            while (vertex >= 0 && mesh.FaceColors is not null && mesh.ColorAt(corners[vertex]) != mesh.ColorAt(corner))
                vertex = earlier[vertex];

            if (vertex < 0)
            {
                corners.Add(corner);
                earlier.Add(latest[normal]);
                vertex = latest[normal] = corners.Count - 1;
            }

            indices[corner] = vertex;
        }

        return (corners, indices);
    }

    private static MeshPrimitive Start(MeshHeader header, Vector3D[] points)
    {
        ModelRoot model = ModelRoot.CreateModel();
        model.Asset.Generator = "Vitrine";
        model.DefaultScene = model.UseScene(0);
        Node node = model.DefaultScene.CreateNode(header.Name);
        node.Mesh = model.CreateMesh(header.Name);
        MeshPrimitive primitive = node.Mesh.CreatePrimitive();
        AddVectors(primitive, "POSITION", Array.ConvertAll(points, Upright));
        return primitive;
    }

    // One colour goes into the material, where more programs show it and it takes no room.
    private static void Paint(MeshPrimitive primitive, Color[] colors, MeshHeader header)
    {
        bool varies = colors.AsSpan().ContainsAnyExcept(colors[0]);
        if (varies)
            AddVectors(primitive, "COLOR_0", Array.ConvertAll(colors, Srgb.ToLinear));

        Material material = primitive.Material = primitive.LogicalParent.LogicalParent.CreateMaterial(header.Name);
        material.InitializePBRMetallicRoughness();
        material.Alpha = header.Opacity < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE;
        MaterialChannel paint = material.FindChannel("BaseColor")!.Value, finish = material.FindChannel("MetallicRoughness")!.Value;
        paint.Color = Vector4.Min(new(varies ? Vector3.One : Srgb.ToLinear(colors[0]), (float)header.Opacity), Vector4.One);
        finish.SetFactor("MetallicFactor", 0);
        finish.SetFactor("RoughnessFactor", Roughness);
    }

    private static void AddVectors(MeshPrimitive primitive, string attribute, Vector3[] vectors)
    {
        ModelRoot model = primitive.LogicalParent.LogicalParent;
        Accessor accessor = model.CreateAccessor();
        accessor.SetVertexData(View(model, vectors, BufferMode.ARRAY_BUFFER), 0, vectors.Length, AttributeFormat.Float3);
        primitive.SetVertexAccessor(attribute, accessor);
    }

    private static BufferView View<T>(ModelRoot model, T[] values, BufferMode mode)
        where T : unmanaged => model.UseBufferView(MemoryMarshal.AsBytes(values.AsSpan()).ToArray(), target: mode);

    private static Vector3 Upright(Vector3D vector) => SinglePrecision.Round(new(vector.X, vector.Z, -vector.Y));

    // The library's check would read every number again; the tests run it instead.
    private static void Finish(Stream stream, ModelRoot model) =>
        model.WriteGLB(stream, new WriteSettings { Validation = SharpGLTF.Validation.ValidationMode.Skip });
}
