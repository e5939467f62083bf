using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;
using Vitrine.Tests.Rendering;

namespace Vitrine.Tests.Scenes.Materials;

public class MaterialTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    // From the full tables of Matplotlib 3.6, at places between our samples of them.
    [Theory]
    [InlineData("viridis", 0x414487, 0x43BF71)]
    [InlineData("Magma", 0x3B0F70, 0xF66F5C)]
    [InlineData("coolwarm", 0x7B9FF9, 0xF7AD8F)]
    [InlineData("twilight", 0x6D90C0, 0x9E3B50)]
    [InlineData("gray", 0x333333, 0xB2B2B2)]
    public void A_colour_map_has_its_published_colours(string name, int atOneFifth, int atSevenTenths)
    {
        Assert.InRange(SmallScenes.Distance(Color.FromRgb(atOneFifth), ColorMap.Preset(name).At(0.2)), 0, 2);
        Assert.InRange(SmallScenes.Distance(Color.FromRgb(atSevenTenths), ColorMap.Preset(name).At(0.7)), 0, 2);
    }

    [Fact]
    public void Bad_input_is_refused_with_its_cause()
    {
        static void Refused(string cause, Func<object> create) => Assert.Contains(cause, Assert.ThrowsAny<InputException>(create).Message);

        Refused("from 0 to 1", () => new Material { Opacity = double.NaN });
        Refused("2..1", () => new Material { ColorRange = (2, 1) });
        Refused("256", () => new Material { ContourCount = 257 });
        Refused("finite", () => new Material { ContourLevels = [1, double.NaN] });
        Refused("A condition is needed", () => Clip.Parse("x + 1"));
        Refused("64", () => Clip.Parse(string.Join(" and ", Enumerable.Range(0, 65).Select(k => $"x + {k} y < 9"))));
        Refused("not a number", () => Scalar.Parse("x > 1"));
        Refused("'q'", () => Scalar.Parse("x + q"));
        Refused("One value", () => Scalar.Parse("x; y"));
        Refused("is a variable", () => Scalar.Parse("u", new Dictionary<string, double> { ["u"] = 1 }));
        Refused("viridis", () => ColorMap.Preset("virdis"));
        Refused("two colours", () => new ColorMap(Color.Black));
        Refused("radius", () => new LevelSet("z", 0));
    }

    [Fact]
    public void Objects_that_show_one_scalar_share_a_range_and_a_legend()
    {
        static Material By(string scalar, double a = 1) =>
            new() { ColorBy = Scalar.Parse(scalar, new Dictionary<string, double> { ["a"] = a }) };
        ColorScale[] legends = Resolve(
            new LevelSet("x^2 + y^2 + z^2 = 1", 1.2) { Material = By("a z") with { Clip = Clip.Parse("z > -0.5") } },
            new Polyline([new(0, 0, 0), new(0, 0, 3)]) { Material = By("a z") },
            new Polyline([new(0, 0, 0), new(0, 0, 3)]) { Material = By("a z", a: 2) },
            SmallScenes.Plate(1, 0, Color.Black) with { Material = By("x^2 + y^2") }).Legends;

        Assert.Equal([(-0.5, 3), (0, 6), (0, 2)], legends.Select(scale => (Math.Round(scale.Min, 2), Math.Round(scale.Max, 2))));
    }

    [Fact]
    public void Neither_a_pole_nor_a_constant_spoils_a_range()
    {
        ColorScale Scale(string scalar) =>
            Resolve(new Polyline([new(1e-9, 0, 0), new(1, 0, 0)]) { Material = new() { ColorBy = Scalar.Parse(scalar) } }).Legends[0];

        Assert.InRange(Scale("1/x").Max, 40, 60);
        Assert.Equal(0.5, Scale("7").FractionOf(7));
    }

    [Fact]
    public void A_count_of_contours_gives_round_levels_of_z()
    {
        Mesh slope = SmallScenes.Sheet(1, (u, v) => new(u, v, 4 * u)) with { Material = new() { ContourCount = 3 } };

        Assert.Equal([1, 2, 3], Resolve(slope).Surfaces[0].Material.Contours!.Levels);
    }

    [Fact]
    public void Random_clips_and_their_opposites_share_out_a_surface_exactly()
    {
        Random random = new(5);
        Mesh ball = SmallScenes.Ball(12);
        for (int trial = 0; trial < 12; trial++)
        {
            Dictionary<string, double> values = "abcd".ToDictionary(name => name.ToString(), _ => random.NextDouble() - 0.5);
            double AreaWhere(string clip) => Area(MeshCutter.Fit(ball, new() { Clip = Clip.Parse(clip, values) }, Cancellation));
            const string Condition = "(x + a y > b and z^2 < 0.6 + c) or u + d v > 0.8";

            Assert.InRange(AreaWhere(Condition), 0.1, Area(ball) - 0.1);
            Assert.Equal(Area(ball), AreaWhere(Condition) + AreaWhere($"not ({Condition})"), 1e-9);
        }
    }

    [Fact]
    public void A_flat_cut_is_exact_even_at_a_corner_inside_one_face()
    {
        Material corner = new() { Clip = Clip.Parse("x > 0.5 and y < -0.25") };

        Assert.Equal(0.5 * 0.75, Area(MeshCutter.Fit(SmallScenes.Plate(1, 0, Color.Black), corner, Cancellation)), 1e-10);
    }

    [Fact]
    public void A_line_is_cut_between_its_points_and_is_framed_by_what_is_left()
    {
        Polyline line = new([new(-8, 0, 0), new(8, 0, 0)]) { Material = new() { Clip = Clip.Parse("abs(x - 3) > 0.01 and x > -1") } };
        double[] ends = [.. line.FindOutline(Cancellation).Where(point => point.IsFinite).Select(point => Math.Round(point.X, 9))];

        Assert.Equal([-1, 2.99, 3.01, 8], ends);
    }

    [Fact]
    public void A_wireframe_and_a_rough_grid_keep_the_material_with_its_u_and_v()
    {
        SurfaceGrid grid = SurfaceGrid.Create(2, 2, (u, v) => new(u, v, 0))
            with
        { URange = (0, 3), Material = new() { Clip = Clip.Parse("u < 1") } };
        static double Reach(Primitive part) =>
            part.FindOutline(Cancellation).Where(p => p.IsFinite).Select(p => p.X).DefaultIfEmpty().Max();

        Assert.Equal(4, grid.ToWireframe().Max(Reach), 1e-5);
        Assert.Equal(4, Reach(grid.Rough()), 1e-5);
    }

    [Fact]
    public void A_cancelled_cut_is_not_kept()
    {
        Mesh half = SmallScenes.Plate(1, 0, Color.Black) with { Material = new() { Clip = Clip.Parse("x > 0") } };

        Assert.ThrowsAny<OperationCanceledException>(() => MeshCutter.MeshOf(half, new(canceled: true)));
        Assert.Equal(2, Area(MeshCutter.MeshOf(half, Cancellation)), 1e-9);
    }

    private static ResolvedScene Resolve(params Primitive[] primitives) =>
        ResolvedScene.Of(new([.. primitives], new(new(), 100, 100), new()), Cancellation);

    private static double Area(Mesh mesh) => mesh.Triangles.Select(vertex => mesh.Vertices[vertex]).Chunk(3)
        .Sum((Vector3D[] face) => (face[1] - face[0]).Cross(face[2] - face[0]).Length / 2);
}
