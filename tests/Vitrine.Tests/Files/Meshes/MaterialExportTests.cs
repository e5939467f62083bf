using System.Text;
using System.Text.Json.Nodes;
using Vitrine.Exhibits;
using Vitrine.Files;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Files.Figures;
using Vitrine.Tests.Rendering;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Files.Meshes.Exports;

namespace Vitrine.Tests.Files.Meshes;

/// <summary>A user's exhibit, which touches nothing internal, as files that Poppler and Assimp read.</summary>
public class MaterialExportTests
{
    private static readonly Color Red = new(255, 0, 0), Green = new(0, 255, 0), Blue = new(0, 0, 255), Magenta = new(255, 0, 255);

    // Balls of radius 1 and 1/2, a torus with the radii 1 and 1/4, and a circle of radius 1.
    private static Objects Four => new(
        new LevelSet("(x + 1.5)^2 + (y - 1.5)^2 + z^2 = 1", 3.3) { Material = new() { Name = "large", Color = Red } },
        new LevelSet("(x - 1.5)^2 + (y - 1.5)^2 + z^2 = 0.25", 2.8) { Material = new() { Name = "small", Color = Green, Opacity = 0.5 } },
        SurfaceGrid.Create(8, 4, (u, v) => new Vector3D(-1.5, -1.5, 0.25 * double.SinPi(v / 12.0)) + Circle(u / 48.0, Across(v / 24.0)))
            with
        { ULineIncrement = 0, VLineIncrement = 0, Material = new() { Name = "torus", Color = Blue, Finish = Finish.Metal } },
        new Polyline([.. Enumerable.Range(0, 201).Select(i => new Vector3D(1.5, -1.5, 0) + Circle(i / 200.0, 1))])
        {
            Width = 12,
            Material = new() { Name = "circle", Color = Magenta },
        });

    [Theory]
    [InlineData("a.png")]
    [InlineData("a.pdf")]
    public void Four_objects_show_in_their_four_colours(string name)
    {
        using Shell shell = new();
        View view = Four.CreateView();
        view.SavePicture(shell.PathOf(name), new() { Width = 300, Height = 300 }, cancellation: Cancellation);
        Picture picture = name == "a.png" ? Viewer.Decode(File.ReadAllBytes(shell.PathOf(name))) : Viewer.Show(shell.PathOf(name));
        string Hue(double x, double y)
        {
            var (r, g, b, _) = picture.At(view.Camera, new(x, y, 0));
            double strong = 0.85 * Math.Max(r, Math.Max(g, b));
            return (r > strong ? "r" : "") + (g > strong ? "g" : "") + (b > strong ? "b" : "");
        }

        Assert.Equal(["r", "g", "b", "rb", "rgb"], [Hue(-1.4, 1.2), Hue(1.5, 1.4), Hue(-0.5, -1.5), Hue(2.5, -1.5), Hue(-1.5, -1.5)]);
    }

    [Fact]
    public void Four_objects_are_four_named_solids_with_four_materials_in_a_GLB_file()
    {
        using Shell shell = new();
        ExportSummary summary = Four.Export(shell.PathOf("a.glb"), new() { Resolution = 96 }, null, Cancellation);
        Tool.Run("assimp", "export", shell.PathOf("a.glb"), shell.PathOf("b.obj"));
        Dictionary<string, ReadMesh> parts = PartsOf(File.ReadAllLines(shell.PathOf("b.obj")), "usemtl");
        string[] library = File.ReadAllLines(shell.PathOf("b.mtl"));
        string Property(string material, string key) =>
            library.SkipWhile(line => line != "newmtl " + material).First(line => line.StartsWith(key + ' ', StringComparison.Ordinal));

        Assert.True(summary.IsClosed);
        Assert.Equal(["large", "small", "torus", "circle"], parts.Keys);
        Assert.Equal(["Kd 1 0 0", "Kd 0 1 0", "Kd 0 0 1", "Kd 1 0 1"], parts.Keys.Select(name => Property(name, "Kd")));
        Assert.Equal(["d 1", "d 0.5", "d 1", "d 1"], parts.Keys.Select(name => Property(name, "d")));

        // The tube is a hundredth as thick as the whole is long.
        double radius = summary.Extent.X / 200;
        double[] volumes = [4 * Math.PI / 3, Math.PI / 6, 2 * Math.PI * Math.PI / 16, 2 * Math.PI * Math.PI * radius * radius];
        Assert.All(parts.Values.Zip(volumes), pair => Assert.Equal(1, pair.First.Volume / pair.Second, 0.04));
        Assert.Equal(1, (double?)JsonOf(shell.PathOf("a.glb"))["materials"]![2]!["pbrMetallicRoughness"]!["metallicFactor"] ?? 1);
        Assert.Equal(0, (double?)JsonOf(shell.PathOf("a.glb"))["materials"]![0]!["pbrMetallicRoughness"]!["metallicFactor"] ?? 1);
    }

    [Theory]
    [InlineData("a.stl")]
    [InlineData("a.obj")]
    [InlineData("a.ply")]
    [InlineData("a.glb")]
    public void Every_format_holds_every_object_even_without_materials(string name)
    {
        Objects balls = new(
            new LevelSet("(x - 1.5)^2 + y^2 + z^2 = 1", 2.6),
            new LevelSet("(x + 1)^2 + y^2 + z^2 = 0.25", 1.6),
            SurfaceGrid.Create(1, 1, (u, v) => new(u / 6.0, v / 6.0, 3)));

        Assert.Equal(1, ThroughAssimp(balls, name).Area / ((5 * Math.PI) + 1), 0.01);
    }

    [Fact]
    public void An_OBJ_file_names_and_colours_each_object()
    {
        string[] lines = Four.ToObj();
        IEnumerable<string> colors = ReadMesh.Rows(lines, "v").Select(row => string.Join(' ', row[3..].Select(level => level[0])));

        Assert.Equal(["large", "small", "torus", "circle"], PartsOf(lines, "o").Keys);
        Assert.Equal(["1 0 0", "0 1 0", "0 0 1", "1 0 1"], colors.Distinct());
    }

    [Fact]
    public void A_PLY_file_has_the_opacity_of_each_object()
    {
        using Shell shell = new();
        Four.Export(shell.PathOf("a.ply"), new() { Resolution = 24 }, null, Cancellation);
        Tool.Run("assimp", "export", shell.PathOf("a.ply"), shell.PathOf("b.ply"), "-fply");
        IEnumerable<string[]> rows = File.ReadLines(shell.PathOf("b.ply")).SkipWhile(line => line != "end_header")
            .Select(line => line.Split(' ')).Where(row => row.Length == 10);

        Assert.Equal(
            ["255 0 0 255", "0 255 0 128", "0 0 255 255", "255 0 255 255"], rows.Select(row => string.Join(' ', row[6..])).Distinct());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_clipped_sphere_is_the_zone_of_Archimedes(bool isLevelSet)
    {
        Primitive sphere = isLevelSet
            ? new LevelSet("x^2 + y^2 + z^2 = 1", 1.2)
            : SurfaceGrid.Create(10, 5, (u, v) => Circle(u / 60.0, double.SinPi(v / 30.0)) - (double.CosPi(v / 30.0) * Vector3D.UnitZ));
        Objects zone = new(sphere with { Material = new() { Clip = Clip.Parse("z > -0.2 and z^3 < 0.125") } });
        ReadMesh sheet = zone.ToStl(), solid = zone.ToStl(thickness: 0.1);

        Assert.Equal(1, sheet.Area / (Math.Tau * 0.7), 0.005);
        Assert.Equal((0, 2), (sheet.Euler, sheet.RimLoops));
        Assert.All(sheet.RimPoints, point => Assert.Equal(point.Z < 0 ? -0.2 : 0.5, point.Z, 1e-5));
        Assert.True(solid.IsClosed);
        Assert.Equal(1, solid.Volume / (Math.Tau * 0.7 * 0.1), 0.01);
    }

    [Fact]
    public void A_clip_cuts_the_solid_round_a_curve_of_zeros()
    {
        LevelSet axis = new("x^2 + y^2", 1) { Material = new() { Clip = Clip.Parse("abs(z) < 0.5") } };
        ReadMesh rod = new Objects(axis).ToStl(resolution: 96, thickness: 0.4);

        Assert.True(rod.IsClosed);
        Assert.Equal(1, rod.Volume / (Math.PI * 0.04), 0.04);
    }

    [Fact]
    public void Vertices_have_the_colour_of_the_scalar_on_surfaces_and_on_tubes()
    {
        Material graded = new() { ColorBy = Scalar.Parse("x^2"), ColorMap = ColorMap.Gray, ColorRange = (0, 1) };
        Objects objects = new(
            new LevelSet("z = x y", 1) { Material = graded },
            SurfaceGrid.Create(1, 1, (u, v) => new((2 * u) - 1, v, 2), 1) with { Material = graded },
            new Polyline([new(-0.9, 0, 3), new(0.9, 0, 3)]) { Material = graded with { Name = "line" } });
        (Vector3D Point, double Gray)[] vertices =
        [
            .. ReadMesh.Rows(objects.ToObj(), "v").Select(row => (ReadMesh.Vector(row), ReadMesh.Vector(row[3..]).X)),
        ];

        Assert.All(vertices, vertex => Assert.Equal(vertex.Point.X * vertex.Point.X, vertex.Gray, 0.004));
        Assert.All([0, 2, 3], z => Assert.Contains(vertices, vertex => Math.Abs(vertex.Point.Z - z) < 0.1 && vertex.Gray < 0.01));
    }

    [Fact]
    public void The_back_of_a_sheet_has_its_own_faces_and_colour_in_a_GLB_file()
    {
        using Shell shell = new();
        Material twoSided = new() { Name = "sheet", Color = Red, BackColor = Blue, Finish = Finish.Unlit };
        Objects disc = new(new LevelSet("z = 1", 2) { Material = twoSided });
        disc.Export(shell.PathOf("a.glb"), new() { Resolution = 32 }, null, Cancellation);
        Tool.Run("assimp", "export", shell.PathOf("a.glb"), shell.PathOf("b.obj"));
        Dictionary<string, ReadMesh> sides = PartsOf(File.ReadAllLines(shell.PathOf("b.obj")), "usemtl");

        // The cone from the origin over the disc has the volume π, and is negative if the disc faces the origin.
        Assert.Equal(Math.PI, sides["sheet"].Volume, 0.02);
        Assert.Equal(-Math.PI, sides["sheet-back"].Volume, 0.02);
        Assert.Equal(["Kd 1 0 0", "Kd 0 0 1"], File.ReadLines(shell.PathOf("b.mtl")).Where(line => line is ['K', 'd', ..]).Take(2));
        SharpGLTF.Schema2.ModelRoot.Load(shell.PathOf("a.glb"), SharpGLTF.Validation.ValidationMode.Strict);
    }

    [Fact]
    public void An_object_with_no_faces_is_left_out_with_the_reason()
    {
        using Shell shell = new();
        LevelSet gone = new("z", 1) { Material = new() { Name = "gone", Clip = Clip.Parse("x > 5") } };
        ExportSummary Export(params Primitive[] parts) =>
            new Objects(parts).Export(shell.PathOf("a.ply"), new() { Resolution = 16 }, null, Cancellation);

        Assert.Equal(["'gone' is left out. Nothing of it lies where x > 5."], Export(gone, new LevelSet("z", 1)).Advice);
        Assert.Contains("where x > 5", Assert.Throws<InputException>(() => Export(gone)).Message);
    }

    private static double Across(double turns) => 1 + (0.25 * double.CosPi(2 * turns));

    private static Vector3D Circle(double turns, double radius) =>
        radius * new Vector3D(double.CosPi(2 * turns), double.SinPi(2 * turns), 0);

    private static JsonNode JsonOf(string path) =>
        File.ReadAllBytes(path) is var file ? JsonNode.Parse(Encoding.UTF8.GetString(file, 20, BitConverter.ToInt32(file, 12)))! : null!;

    private static ReadMesh ThroughAssimp(Exhibit exhibit, string name)
    {
        using Shell shell = new();
        exhibit.Export(shell.PathOf(name), new() { Resolution = 64 }, null, Cancellation);
        Tool.Run("assimp", "export", shell.PathOf(name), shell.PathOf("b.obj"));
        return ReadMesh.FromObj(File.ReadAllLines(shell.PathOf("b.obj")));
    }

    // The faces that follow each line with a keyword, over all the file's points.
    private static Dictionary<string, ReadMesh> PartsOf(string[] lines, string keyword)
    {
        bool Starts(string line) => line.StartsWith(keyword + ' ', StringComparison.Ordinal);
        IEnumerable<string> FacesAfter(int start) =>
            lines.Skip(start + 1).TakeWhile(line => !Starts(line)).Where(line => line is ['f', ..]);
        string[] points = [.. lines.Where(line => line is ['v', ' ', ..])];
        return lines.Index().Where(line => Starts(line.Item)).ToDictionary(
            start => start.Item[(keyword.Length + 1)..],
            start => ReadMesh.FromObj([.. points, .. FacesAfter(start.Index)]));
    }

    private sealed class Objects : Exhibit
    {
        private readonly Primitive[] primitives;

        public Objects(params Primitive[] primitives)
        {
            this.primitives = primitives;
            DefaultCamera = new() { Viewpoint = new(0, 0, 20), Projection = Projection.Orthographic, Window = ViewWindow.Square(3) };
        }

        protected override IEnumerable<Primitive> Describe(SceneContext context) => primitives;
    }
}
