using System.Globalization;
using CsCheck;
using Vitrine.Exhibits;
using Vitrine.Files;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Meshing;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Meshes;

public class PrintTests
{
    [Theory]
    [InlineData(80, 1.2)]
    [InlineData(10, 4)]
    public void The_longest_side_takes_in_the_wall_and_the_wall_is_as_asked(double longest, double wall)
    {
        // The walls of a pipe add to its width, which is its longest side.
        ReadMesh pipe =
            Exports.Stl("--surface", "9cos(u); 9sin(u); v", "--longest", Text(longest) + "mm", "--wall", Text(wall)).AssertSolid();

        double[] radii = [.. pipe.Points.Select(point => double.Hypot(point.X, point.Y))];
        Assert.Equal(longest, 2 * radii.Max(), 1e-4);
        Assert.Equal(wall, radii.Max() - radii.Min(), 1e-3);
    }

    [Fact]
    public void A_wall_leaves_the_closed_piece_of_a_surface_solid_and_thickens_the_open_one()
    {
        // A unit ball, and the disc of radius 4 that a ball of radius 5 cuts from the plane z = 3.
        Exhibit both = Exports.Implicit("(x^2 + y^2 + z^2 - 1) (z - 3)", 5);

        ReadMesh mesh = Print(both, new() { Wall = 0.2, Scale = 2, Resolution = 80 }).AssertSolid();

        Assert.Equal(2, mesh.Components);
        Assert.Equal((4 * Math.PI * 8 / 3) + (Math.PI * 64 * 0.2), mesh.Volume, 0.5);
    }

    [Theory]
    [InlineData(0.05, 0.2)]
    [InlineData(0.5, 0.5)]
    public void A_tube_is_at_least_as_thick_as_the_wall(double wall, double diameter)
    {
        ReadMesh ring = Exports.Stl("--curve", "3cos(t); 3sin(t); 0", "--set", "tubeSize=0.2", "--wall", Text(wall)).AssertSolid();

        Assert.Equal(diameter / 2, ring.Points.Max(point => point.Z), 0.02 * diameter);
    }

    [Theory]
    [InlineData("--longest 80 --scale 1", "--longest and --scale")]
    [InlineData("--wall 1 --thickness 1", "--wall and --thickness")]
    [InlineData("--wall 50 --longest 80", "at most half")]
    [InlineData("--longest 0", "positive")]
    public void Options_that_contradict_each_other_are_explained(string options, string advice)
    {
        Outcome outcome = Shell.Run(["export", "cube", "-o", "-", "--format", "stl", .. options.Split(' ')]);

        Assert.Equal((2, 0), (outcome.ExitCode, outcome.Bytes.Length));
        Assert.Contains(advice, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Objects_of_every_kind_export_together_and_those_that_cross_are_each_closed()
    {
        static Material Named(string name) => new() { Name = name, Color = Color.Parse(name) };
        Drawing drawing = new(
            new LevelSet("x^2 + y^2 + z^2 = 4", 2.2) { Material = Named("gold") },
            new LevelSet("z = x/2", 3) { Material = Named("teal") },
            new Vitrine.Galleries.Surfaces.ParametricSurface("u; v; 0").Grid with { Material = Named("blue") },
            new Polyline([new(-3, 0, 0), new(3, 0, 0)]) { Material = Named("blue") },
            new PointCloud([new(2, 0, 0)]) { Material = Named("red") });
        ExportOptions options = new() { Wall = 0.1, Resolution = 24 };

        ReadMesh solid = Print(drawing, options).AssertSolid();
        using MemoryStream obj = new();
        drawing.CreateView().WriteGeometry(obj, ExportFormat.Obj, options, null, Exports.Cancellation);

        Assert.Equal((5, 10), (solid.Components, solid.Euler));
        string[] lines = System.Text.Encoding.ASCII.GetString(obj.ToArray()).Split('\n');
        Assert.Equal(["gold", "teal", "blue", "red"], ReadMesh.Rows(lines, "o").Select(row => row[0]));
        Assert.All(ReadMesh.Rows(lines, "v").TakeLast(200), row =>
        {
            Assert.Equal(0.1, (ReadMesh.Vector(row) - new Vector3D(2, 0, 0)).Length, 1e-5);
            Assert.Equal(new(1, 0, 0), ReadMesh.Vector(row[3..]));
        });
    }

    [Theory]
    [InlineData("x^2 + y^2 < 1 @ label=disc", "y = k x for k = 1..3 @ label=fan", "P = (1, 0)")]
    [InlineData("z = 0 where x^2 + y^2 < 1 @ label=disc", "arrow((0, 0, 0), (k, 1, 1)) for k = 1..3 @ label=fan", "P = (1, 0, 0)")]
    public void Each_row_of_a_plot_is_one_named_object(params string[] rows) =>
        Assert.Equal(["disc", "fan", "P"], ReadMesh.Rows(new Vitrine.Plots.Plot(rows).ToObj(), "o").Select(row => row[0]));

    [Fact]
    public void An_area_with_a_hole_thickens_to_a_ring()
    {
        static Vector3D[] Square(double half) => [new(-half, -half, 0), new(half, -half, 0), new(half, half, 0), new(-half, half, 0)];
        Drawing frame = new(new FilledArea([.. Square(2), Vector3D.Undefined, .. Square(1)])) { DefaultCamera = Camera.Flat(null) };

        ReadMesh mesh = Print(frame, new() { Wall = 0.5 }).AssertSolid();

        Assert.Equal(0, mesh.Euler);
        Assert.Equal((16 - 4) * 0.5, mesh.Volume, 1e-5);
    }

    [Fact]
    public void A_polygon_that_crosses_itself_is_filled_where_a_ray_crosses_it_an_odd_number_of_times() =>
        Gen.Select(Gen.Int[0, 40], Gen.Int[0, 40], (x, y) => new Vector3D(x / 40.0, y / 40.0, 0)).Array[3, 9].Sample(corners =>
        {
            const int Side = 150;
            bool IsInside(double x, double y) => corners.Zip([.. corners[1..], corners[0]]).Count(edge =>
                (edge.First.Y > y) != (edge.Second.Y > y)
                && x < double.Lerp(edge.First.X, edge.Second.X, (y - edge.First.Y) / (edge.Second.Y - edge.First.Y))) % 2 == 1;
            int inside = Enumerable.Range(0, Side * Side).Count(at => IsInside(((at % Side) + 0.41) / Side, ((at / Side) + 0.57) / Side));

            Mesh mesh = AreaMesher.Mesh(new([.. corners]), Color.Black, CancellationToken.None);

            WeldedMesh faces = new(mesh.Vertices, mesh.Triangles, Closure.Open);
            double[] areas = [.. Enumerable.Range(0, faces.FaceCount).Select(face => faces.AreaVector(face).Z / 2)];
            Assert.All(areas, area => Assert.True(area > 0));
            Assert.Equal((double)inside / (Side * Side), areas.Sum(), 0.01);
        }, seed: "0N0XIzNsQ0O2", iter: 15, threads: 1);

    private static string Text(double number) => number.ToString(CultureInfo.InvariantCulture);

    private static ReadMesh Print(Exhibit exhibit, ExportOptions options)
    {
        using MemoryStream stream = new();
        exhibit.CreateView().WriteGeometry(stream, ExportFormat.Stl, options, null, Exports.Cancellation);
        return ReadMesh.FromStl(stream.ToArray());
    }
}
