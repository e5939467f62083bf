using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using SharpGLTF.Schema2;
using Vitrine.Numerics;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Meshes;

/// <summary>The four formats, as other programs read them.</summary>
public sealed class MeshFileTests : IDisposable
{
    // An ellipsoid with half-axes 1, 2 and 3 about (0, 1, 0).
    private static readonly string[] Ellipsoid = ["--implicit", "x^2 + (y-1)^2/4 + z^2/9 = 1", "--resolution", "48"];

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData(1, "--implicit", "1-x^2-y^2-z^2", "--set", "searchRadius=2", "--resolution", "16")]
    [InlineData(1, "--implicit", "abs(x)+abs(y)+abs(z)-1", "--set", "searchRadius=2", "--resolution", "16")]
    [InlineData(1, "--implicit", "sqrt(x^2+y^2)+abs(z)-1", "--set", "searchRadius=2", "--resolution", "64")]
    [InlineData(1, "--implicit", "z", "--set", "searchRadius=1", "--resolution", "64", "--thickness", "0.1")]
    [InlineData(1, "--implicit", "sin(x)cos(y)+sin(y)cos(z)+sin(z)cos(x)", "--resolution", "48", "--thickness", "0.2", "--scale", "10")]
    [InlineData(1, "--surface", "(2 + v cos(u/2)/8) cos(u); (2 + v cos(u/2)/8) sin(u); v sin(u/2)/8", "--thickness", "0.1")]
    [InlineData(1, "--curve", "sin(t)+2sin(2t); cos(t)-2cos(2t); -sin(3t)")]
    [InlineData(1, "dodecahedron", "--set", "truncation=2/3")]
    [InlineData(2, "cube", "--thickness", "0.1")]
    public void Admesh_finds_nothing_to_fix(int parts, params string[] source)
    {
        string path = shell.Export("a.stl", source), report = Encoding.Latin1.GetString(Tool.Run("admesh", path));
        double Figure(string label) => ReadMesh.Parse(Regex.Match(report, label + @"\s*:\s*(-?[\d.]+)").Groups[1].Value);
        string[] faults =
        [
            "Total disconnected facets", "Degenerate facets", "Edges fixed", "Facets removed", "Facets added", "Facets reversed",
            "Backwards edges", "Normals fixed",
        ];
        Assert.All(faults, fault => Assert.Equal(0, Figure(fault)));
        Assert.Equal(parts, Figure("Number of parts"));
        Assert.Equal(1, Figure("Volume") / ReadMesh.FromStl(File.ReadAllBytes(path)).Volume, 1e-3);
    }

    [Theory]
    [InlineData("a.obj", false)]
    [InlineData("a.PLY", false)]
    [InlineData("a.glb", true)]
    public void Assimp_reads_the_same_solid_with_its_normals_and_colours(string name, bool isYUp)
    {
        string[] lines = ThroughAssimp(shell.Export(name, [.. Ellipsoid, "--color", "rgb:(x+1)/2; 0; 1"]));
        Vector3D Own(string[] words) => ReadMesh.Vector(words) is var (x, y, z) && isYUp ? new(x, -z, y) : new(x, y, z);
        Assert.Equal(8 * Math.PI, ReadMesh.FromObj(lines).AssertSolid().Volume, 0.2);

        string[][] vertices = [.. ReadMesh.Rows(lines, "v")], normals = [.. ReadMesh.Rows(lines, "vn")];
        Assert.All(ReadMesh.Rows(lines, "f").Select(face => face[0].Split('/')), corner =>
        {
            string[] vertex = vertices[(int)ReadMesh.Parse(corner[0]) - 1];
            Vector3D point = Own(vertex) - Vector3D.UnitY, gradient = new(point.X, point.Y / 4, point.Z / 9);
            Assert.Equal(1, point.Dot(gradient), 1e-5);
            Assert.Equal(1, Own(normals[(int)ReadMesh.Parse(corner[2]) - 1]).Dot(gradient.Normalized()), 1e-5);

            // glTF holds linear light, by the formula of IEC 61966-2-1.
            double red = (point.X + 1) / 2;
            red = !isYUp ? red : red <= 0.04045 ? red / 12.92 : Math.Pow((red + 0.055) / 1.055, 2.4);
            Assert.Equal(0, (ReadMesh.Vector(vertex[3..]) - new Vector3D(red, 0, 1)).Length, 0.006);
        });
    }

    [Theory]
    [InlineData("a.obj")]
    [InlineData("a.ply")]
    [InlineData("a.glb")]
    public void Assimp_reads_polyhedra_and_dots(string name)
    {
        string[] cuboctahedron = ["cube", "--set", "truncation=1/2"];
        Assert.Equal(5.0 / 6, ReadMesh.FromObj(ThroughAssimp(shell.Export(name, cuboctahedron))).Volume / Exports.Stl("cube").Volume, 1e-5);

        string dots = shell.Export(name, "--implicit", "x^2+y^2+z^2=4", "--style", "dots", "--set", "pointCloudCount=300");
        Assert.Matches(@"Vertices:\s+300\s", Encoding.Latin1.GetString(Tool.Run("assimp", "info", dots, "--raw")));
    }

    [Fact]
    public void A_GLB_is_valid_and_keeps_flat_faces_their_normals_and_colours()
    {
        MeshPrimitive solid = Load("cube", "--set", "truncation=1/2");
        Vector3[] Read(string attribute) => [.. solid.GetVertexAccessor(attribute).AsVector3Array()];
        var (points, normals, colors) = (Read("POSITION"), Read("NORMAL"), Read("COLOR_0"));
        Assert.Equal(((6 * 4) + (8 * 3), 2, false), (points.Length, colors.Distinct().Count(), solid.Material.DoubleSided));
        Vector3 NormalOf((int A, int B, int C) face) => Plane.CreateFromVertices(points[face.A], points[face.B], points[face.C]).Normal;
        Assert.All(solid.GetTriangleIndices(), face =>
            Assert.Equal(1, Vector3.Dot(NormalOf(face), normals[face.A]), 1e-5));

        Material sheet = Load("--implicit", "z", "--resolution", "8", "--color", "red", "--transparency", "0.25").Material;
        Assert.Equal((true, AlphaMode.BLEND), (sheet.DoubleSided, sheet.Alpha));
        Assert.Equal(new Vector4(1, 0, 0, 0.75f), sheet.FindChannel("BaseColor")!.Value.Color);
    }

    [Fact]
    public void A_plane_curve_is_a_closed_line_in_OBJ()
    {
        string[] lines = File.ReadAllLines(shell.Export("a.obj", "--curve", "cos(t); sin(t)", "--scale", "3"));
        string[] loop = Assert.Single(ReadMesh.Rows(lines, "l"));
        Assert.Equal(loop[0], loop[^1]);
        Assert.Equal(loop.Length - 1, ReadMesh.Rows(lines, "v").Count(vertex => Math.Abs(ReadMesh.Vector(vertex).Length - 3) < 1e-12));
    }

    private MeshPrimitive Load(params string[] source) =>
        ModelRoot.Load(shell.Export("a.glb", source), SharpGLTF.Validation.ValidationMode.Strict).LogicalMeshes[0].Primitives[0];

    private string[] ThroughAssimp(string path)
    {
        Tool.Run("assimp", "export", path, shell.PathOf("read.obj"));
        return File.ReadAllLines(shell.PathOf("read.obj"));
    }
}
