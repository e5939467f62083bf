using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Files.Figures;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Rendering.SmallScenes;

namespace Vitrine.Tests.Rendering.Materials;

/// <summary>Each test draws from above, as our pixels and as SVG and PDF shown by other programs.</summary>
public class MaterialPictureTests
{
    private static readonly Color Red = new(255, 0, 0), Green = new(0, 255, 0), Blue = new(0, 0, 255);
    private static readonly Camera Above = Overhead(2);
    private static readonly Appearance OnWhite = new() { Lighting = Lighting.Unlit };

    public static TheoryData<string> Formats => [".png", ".svg", ".pdf"];

    public static TheoryData<string, string> FormatsAndKinds =>
        [.. from format in new[] { ".png", ".svg", ".pdf" } from kind in new[] { "level set", "grid", "two faces" } select (format, kind)];

    [Theory]
    [MemberData(nameof(FormatsAndKinds))]
    public void Each_object_has_its_own_colours_and_the_view_supplies_the_rest(string format, string kind)
    {
        Picture picture = Show(
            format,
            OnWhite with { Coloring = Coloring.Solid(Green) },
            Plane(kind, 0, new() { Color = Red, Clip = Clip.Parse("x < -0.5") }),
            Plane(kind, 0.2, new() { Color = Red, BackColor = Blue, Clip = Clip.Parse("x > 0.5") }, facesUp: false),
            Plane(kind, -0.5, null));

        AssertColor(Red, picture, -1, 0);
        AssertColor(Green, picture, 0, 0);
        AssertColor(Blue, picture, 1, 0);
    }

    [Theory]
    [MemberData(nameof(FormatsAndKinds))]
    public void Light_passes_through_each_object_by_its_own_opacity(string format, string kind)
    {
        Picture picture = Show(
            format,
            OnWhite,
            Plane(kind, 0.5, new() { Color = Red, Opacity = 0.25 }),
            Plane(kind, 0, new() { Color = Green, Opacity = 0.5 }),
            Plane(kind, -0.5, new() { Color = Blue }));

        // In linear light 1/4, 3/8 and 3/8, which sRGB writes as 137, 165 and 165.
        AssertColor(new(137, 165, 165), picture, 0.3, 0.2, tolerance: format == ".png" ? 1 : 12);
    }

    [Theory]
    [MemberData(nameof(FormatsAndKinds))]
    public void A_clip_leaves_the_area_that_geometry_says(string format, string kind)
    {
        double Area(string clip)
        {
            Primitive plane = Plane(kind, 0, new() { Color = Color.Black, Clip = Clip.Parse(clip) });
            return Show(format, new Scene([plane], new(Above, 512, 512), OnWhite)).Pixels.ToArray().Count(pixel => pixel.G < 128) / 16384.0;
        }

        Assert.Equal(Math.PI * (1.44 - 0.25), Area("x^2 + y^2 < 1.44 and not (x - 0.2)^2 + y^2 < 0.25"), 0.04);
        Assert.Equal(2 - 0.25, Area("(x > 0 and x < 1 and y > 0 and y < 1) or (abs(x) < 0.5 and abs(y) < 0.5)"), 0.04);
        Assert.Equal(0, Area("x > 5"));
    }

    [Theory]
    [MemberData(nameof(FormatsAndKinds))]
    public void A_scalar_picks_its_colour_from_the_map(string format, string kind)
    {
        Material material = new() { ColorBy = Scalar.Parse("sqrt(x^2 + y^2)"), ColorMap = new(Red, Blue), ColorRange = (0.2, 1.2) };
        Picture picture = Show(format, OnWhite, Plane(kind, 0, material));

        // The pixel's centre is at (45/64, 1/64). Poppler may move an image by half a pixel, which is 4 levels.
        AssertColor(new(127, 0, 128), picture, 0.7, 0.01, tolerance: 8);
        AssertColor(Red, picture, 0, 0);
        AssertColor(Blue, picture, -1, 1);
    }

    [Theory]
    [MemberData(nameof(FormatsAndKinds))]
    public void Contours_lie_where_the_scalar_has_their_levels(string format, string kind)
    {
        Material material = new() { ColorBy = Scalar.Parse("x^2 + y^2"), ColorMap = new(Red, Red), ContourLevels = [0.25, 1] };
        Scene scene = new([Plane(kind, 0, material)], new(Above, 512, 512), OnWhite);
        Picture picture = Show(format, scene);

        double[] radii =
        [
            .. from y in Enumerable.Range(96, 300)
               from x in Enumerable.Range(96, 320)
               where picture[x, y].R < 240
               select double.Hypot(x - 255.5, y - 255.5) / 128,
        ];
        Assert.All(radii, radius => Assert.True(Math.Abs(radius - 0.5) < 0.02 || Math.Abs(radius - 1) < 0.02, $"Ink at {radius}."));
        Assert.InRange(radii.Count(radius => radius < 0.75), 0.7 * Math.Tau * 64, 3.5 * Math.Tau * 64);
        Assert.InRange(radii.Count(radius => radius > 0.75), 0.7 * Math.Tau * 128, 3.5 * Math.Tau * 128);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_grid_is_painted_by_its_own_u_and_v(string format)
    {
        SurfaceGrid Strip(double y, double uMax) => SurfaceGrid.Create(1, 1, (u, v) => new((u / 2.0) - 1.5, y + (v / 6.0), 0))
            with
        { URange = (0, uMax), ULineIncrement = 0, VLineIncrement = 0 };
        Picture picture = Show(format, OnWhite with { Coloring = Coloring.FromRgb("u; 1/umax; 0") }, Strip(0.2, 1), Strip(-1.2, 4));

        // The pixel's centre is 49/64 of the way along 3.
        double share = (0.75 + (1 / 64.0)) / 3;
        AssertColor(new((byte)(255 * share), 255, 0), picture, -0.74, 0.7, tolerance: 6);
        AssertColor(new((byte)(255 * 4 * (share - 0.125)), 64, 0), picture, -0.74 - 0.375, -0.7, tolerance: 8);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_line_shows_through_the_hole_that_a_clip_makes_and_nowhere_else(string format)
    {
        Material opened = new() { Color = Green, BackColor = Blue, Clip = Clip.Parse("z < 1.3") };
        Material shortened = new() { Color = Red, Clip = Clip.Parse("x > -0.3") };
        Picture picture = Show(
            format,
            OnWhite,
            new LevelSet("x^2 + y^2 + z^2 = 2.25", 2) { Material = opened },
            new Polyline([new(-1.3, 0, 0), new(1.3, 0, 0)]) { Width = 10, Material = shortened });

        // The hole has the radius √(2.25 − 1.69) = 0.75.
        AssertColor(Red, picture, 0.6, 0);
        AssertColor(Green, picture, 0.9, 0);
        AssertColor(Blue, picture, -0.6, 0);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Lines_and_dots_of_a_flat_figure_take_their_materials(string format)
    {
        Material graded = new() { ColorBy = Scalar.Parse("x"), ColorMap = new(Red, Blue), Clip = Clip.Parse("abs(x) > 0.2") };
        Primitive[] parts =
        [
            new Polyline([new(-1.5, 1.5), new(1.5, 1.5)]) { Width = 10, Material = graded },
            new PointCloud([new(-1.5, 1), new(0, 1), new(0.75, 1)]) { Diameter = 10, Material = graded },
            new Polyline([new(-1, 0.5), new(1, 0.5)]) { Width = 10, Color = Red, Material = new() { Color = Color.Black, Opacity = 0.2 } },
        ];
        Picture picture = Show(format, new Scene([.. parts], new(Camera.Flat(ViewWindow.Square(2)), Side, Side), OnWhite));

        // Each piece of a line covers the one before by its radius, 3 pixels of the 96 across which the colour changes.
        AssertColor(new(63, 0, 192), picture, 0.75, 1.5, tolerance: 10);
        AssertColor(new(64, 0, 191), picture, 0.75, 1);
        AssertColor(Red, picture, -1.5, 1);
        AssertColor(Color.White, picture, 0, 1.5);
        AssertColor(Color.White, picture, 0, 1);
        AssertColor(new(204, 204, 204), picture, 0, 0.5);
    }

    [Fact]
    public void A_ray_goes_on_through_every_clipped_sheet_at_every_vector_width()
    {
        // Of the planes z = kπ/10, the first under z = −1 is that with k = −4.
        Clip low = Clip.Parse("z < -1");
        Material material = new() { ColorBy = Scalar.Parse("z"), ColorMap = ColorMap.Gray, ColorRange = (-2, 0), Clip = low };
        Scene scene = new([new LevelSet("sin(10 z)", 2) { Material = material }], new(Above, 256, 256), OnWhite);
        byte level = (byte)Math.Round(255 * (2 - (0.4 * Math.PI)) / 2);

        Assert.All([128, 256, 512], bits => AssertColor(new(level, level, level), Draw(scene, 1, bits), 0.4, 0.7, tolerance: 1));
    }

    [Fact]
    public void No_crack_opens_where_an_opaque_level_set_passes_through_a_transparent_one()
    {
        Primitive glass = Plane("level set", 0, new() { Color = Red, Opacity = 0.5 });
        Picture picture = Draw(Above, Unlit, glass, new LevelSet("z = 0.2 x + 0.003", 2) { Material = new() { Color = Blue } });

        Assert.All(Enumerable.Range(32, 64), x => Assert.Equal(255, picture[x, 64].A));
    }

    [Fact]
    public void Only_what_is_opaque_and_not_clipped_away_darkens_its_neighbours()
    {
        Picture With(Material? ball) => Draw(
            new([Plane("grid", 0, new() { Color = Red }), .. ball is null ? [] : new[] { Ball(ball) }], new(Above, Side, Side), new()), 8);
        static Primitive Ball(Material material) => new LevelSet("x^2 + y^2 + (z - 0.6)^2 = 0.36", 1.5) { Material = material };
        int Beside(Material? ball) => With(ball).At(Above, new(0.68, 0, 0)).R;

        Assert.InRange(Beside(new()), 0, Beside(null) - 8);
        Assert.Equal(Beside(null), Beside(new() { Clip = Clip.Parse("x < -0.4") }));
        Assert.Equal(Beside(null), Beside(new() { Opacity = 0.5 }));
    }

    [Fact]
    public void A_finish_sets_the_highlights_of_its_own_object_alone()
    {
        static LevelSet Ball(int x, Finish finish) =>
            new($"(x - ({x}))^2 + y^2 + z^2 = 0.8", 2) { Material = new() { Color = Red, Finish = finish } };
        Picture picture = Draw(Above, Bare, Ball(-1, Finish.Matte), Ball(1, Finish.Glossy));
        int Whitest(Func<int, bool> isColumn) => picture.Covered().Where(at => isColumn(at.X)).Max(at => picture[at.X, at.Y].G);

        // Red paint reflects no green, so all of that is highlight.
        Assert.Equal(0, Whitest(x => x < 64));
        Assert.InRange(Whitest(x => x >= 64), 150, 255);
        Assert.Equal(Red, Draw(Above, Bare, Ball(0, Finish.Unlit))[70, 50]);
    }

    [Fact]
    public void Curvature_is_a_scalar_of_one_object_beside_others()
    {
        Material byCurvature = new() { ColorBy = Scalar.GaussCurvature, ColorMap = ColorMap.Gray, ColorRange = (0, 5) };
        Picture picture = Draw(
            Above,
            OnWhite,
            new LevelSet("(x + 1)^2 + (y - 1)^2 + z^2 = 0.25", 2) { Material = byCurvature },
            new LevelSet("(x - 1)^2 + (y - 1)^2 + z^2 = 0.25", 2) { Material = new() { Color = Green } });

        // K = 1/r² = 4, which is four fifths of the way.
        AssertColor(new(204, 204, 204), picture, -1, 1, tolerance: 1);
        AssertColor(Green, picture, 1, 1);
    }

    private static Primitive Plane(string kind, double z, Material? material, bool facesUp = true)
    {
        int cells = kind == "grid" ? 12 : 1, sign = facesUp ? 1 : -1;
        Vector3D Point(int u, int v) => new(sign * ((3.0 * u / cells) - 1.5), (3.0 * v / cells) - 1.5, z);
        Primitive plane = kind == "level set"
            ? new LevelSet("s (z - h)", 2.2, new Dictionary<string, double> { ["s"] = sign, ["h"] = z })
            : SurfaceGrid.Create(cells, cells, Point, 1) with { ULineIncrement = 0, VLineIncrement = 0 };
        return plane with { Material = material };
    }

    private static Picture Show(string format, Appearance appearance, params Primitive[] primitives) =>
        Show(format, new Scene([.. primitives], new(Above, Side, Side), appearance));

    private static Picture Show(string format, Scene scene)
    {
        using Shell shell = new();
        return format == ".png" ? Draw(scene, samples: 8) : Viewer.Show(scene.ToFigure().Save(shell.PathOf("a" + format)));
    }

    private static void AssertColor(Color expected, Picture picture, double x, double y, int tolerance = 3)
    {
        Color found = picture.At(Above, new(x, y, 0));
        Assert.True(Distance(expected, found) <= tolerance, $"At ({x}, {y}) the colour is {found}, not {expected}.");
    }
}
