using System.Numerics;
using System.Runtime.InteropServices;
using SharpGLTF.Memory;
using SharpGLTF.Schema2;
using Vitrine.Numerics;
using Vitrine.Rendering.Shading;
using Vitrine.Scenes;
using Vitrine.Scenes.Meshing;
using GltfMaterial = SharpGLTF.Schema2.Material;
using GltfMesh = SharpGLTF.Schema2.Mesh;

namespace Vitrine.Files.Meshes;

/// <summary>Writes binary glTF, in which y is up and colours are in linear light. An exhibit's (x, y, z) becomes (x, z, −y).</summary>
internal static class GlbFile
{
    /// <summary>The library gathers the data in one array.</summary>
    private const long MostBytes = 2_000_000_000;

    /// <summary>Each name becomes a node, and each part has a material of its own.</summary>
    public static void Write(Stream stream, MeshPart[] parts, MeshHeader _, JobPart job)
    {
        ModelRoot model = CreateModel();
        long bytes = 0;
        foreach (var (index, (own, mesh, material)) in parts.Index())
        {
            JobPart step = job.Part(0, 0.7).Step(index, parts.Length);
            var (corners, indices) = ListVertices(mesh, step.Part(0, 0.5));

            // A material of glTF has one colour, so a back with another is a second set of faces that looks the other way.
            bool showsBack = mesh.Closure != Closure.Closed || own.Opacity < 1;
            bool hasOwnBack = showsBack && material?.BackColor is not null
                && mesh.PointColors is null && mesh.Sides.Front != mesh.Sides.Back;
            if ((bytes += (hasOwnBack ? 2 : 1) * ((36L * corners.Count) + (4L * indices.Length))) > MostBytes)
                throw new InputException("A .glb file may have 2 GB, and this mesh needs more. Use .ply or .stl, or lower the resolution.");

            GltfMesh target = MeshPart.StartsObject(parts, index) ? AddNode(model, own.Name) : model.LogicalMeshes[^1];
            Vector3[] points = [.. corners.Select(corner => Upright(mesh.Points[mesh.Triangles[corner]]))];
            Vector3[] normals = [.. corners.Select(corner => Upright(mesh.Normals[mesh.NormalIndexAt(corner)]))];
            void AddSide(MeshHeader name, Color[] colors)
            {
                MeshPrimitive primitive = target.CreatePrimitive();
                AddVectors(primitive, "POSITION", points);
                AddVectors(primitive, "NORMAL", normals);
                Paint(primitive, colors, name, material?.Finish);
                primitive.Material.DoubleSided = showsBack && !hasOwnBack;
                Accessor faces = model.CreateAccessor();
                BufferView data = View(model, indices, BufferMode.ELEMENT_ARRAY_BUFFER);
                faces.SetIndexData(data, 0, indices.Length, IndexEncodingType.UNSIGNED_INT);
                primitive.SetIndexAccessor(faces);
            }

            AddSide(own, [.. corners.Select(mesh.ColorAt)]);
            if (hasOwnBack)
            {
                Array.Reverse(indices);
                normals = Array.ConvertAll(normals, Vector3.Negate);
                AddSide(own with { Name = own.Name + "-back" }, [mesh.Sides.Back]);
            }

            step.Reach(1);
        }

        Save(stream, model);
        job.Reach(1);
    }

    public static void WriteDots(Stream stream, Vector3D[] points, Color[] colors, MeshHeader header, JobPart job)
    {
        ModelRoot model = CreateModel();
        MeshPrimitive primitive = AddNode(model, header.Name).CreatePrimitive();
        AddVectors(primitive, "POSITION", Array.ConvertAll(points, Upright));
        primitive.DrawPrimitiveType = PrimitiveType.POINTS;
        Paint(primitive, colors, header, null);
        job.Reach(0.5);
        Save(stream, model);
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

    private static ModelRoot CreateModel()
    {
        ModelRoot model = ModelRoot.CreateModel();
        model.Asset.Generator = "Vitrine";
        model.DefaultScene = model.UseScene(0);
        return model;
    }

    private static GltfMesh AddNode(ModelRoot model, string name) => model.DefaultScene.CreateNode(name).Mesh = model.CreateMesh(name);

    // One colour goes into the material, where more programs show it and it takes no room.
    private static void Paint(MeshPrimitive primitive, Color[] colors, MeshHeader header, Finish? finish)
    {
        bool varies = colors.AsSpan().ContainsAnyExcept(colors[0]);
        if (varies)
            AddVectors(primitive, "COLOR_0", Array.ConvertAll(colors, Srgb.ToLinear));

        GltfMaterial material = primitive.Material = primitive.LogicalParent.LogicalParent.CreateMaterial(header.Name);
        if (finish == Finish.Unlit)
            material.InitializeUnlit();
        else
            material.InitializePBRMetallicRoughness();

        material.Alpha = header.Opacity < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE;
        MaterialChannel paint = material.FindChannel("BaseColor")!.Value;
        paint.Color = Vector4.Min(new(varies ? Vector3.One : Srgb.ToLinear(colors[0]), (float)header.Opacity), Vector4.One);
        if (material.FindChannel("MetallicRoughness") is { } surface)
        {
            surface.SetFactor("MetallicFactor", finish == Finish.Metal ? 1 : 0);
            surface.SetFactor("RoughnessFactor", RoughnessOf(finish));
        }
    }

    private static float RoughnessOf(Finish? finish) => finish switch
    {
        Finish.Matte or Finish.Unlit => 0.95f,
        Finish.Satin => 0.6f,
        Finish.Glossy => 0.15f,
        Finish.Metal => 0.3f,
        _ => 0.45f,
    };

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
    private static void Save(Stream stream, ModelRoot model) =>
        model.WriteGLB(stream, new WriteSettings { Validation = SharpGLTF.Validation.ValidationMode.Skip });
}
