using SkiaSharp;
using Vitrine.Numerics;
using Vitrine.Rendering.Figures;
using Vitrine.Rendering.Typesetting;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;
using Vitrine.Tests.Files.Figures;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Rendering.SmallScenes;

namespace Vitrine.Tests.Rendering.Typesetting;

public class TextLayerTests
{
    private static readonly Appearance OnWhite = new() { Background = Color.White };

    [Theory]
    [InlineData(1, 1, "stable spiral", 0)]
    [InlineData(-1, 0, @"$\frac{g}{y_j}$", 0)]
    [InlineData(0, -1, "upright", Math.PI / 2)]
    [InlineData(0.9, 0, "a label that is very much wider than the whole of this small picture is, and then some more", 0)]
    public void A_label_whose_anchor_is_inside_is_not_cut_off(double x, double y, string text, double angle)
    {
        Label label = new(text, new(x, y)) { Side = (x, y), Size = 24, HasLatex = true, Angle = angle };
        var picture = Draw(Flat([label], 200, 200, Bare));
        Assert.False(picture.TouchesBorder());
        Assert.True(picture.Area() > 20);
    }

    [Fact]
    public void A_turned_label_reads_upward()
    {
        var ink = Draw(Flat([new Label("WWW . . .", default) { Size = 40, Angle = Math.PI / 2 }], 200, 200, Bare)).Covered().ToArray();
        Assert.True(ink.Max(at => at.X) - ink.Min(at => at.X) < 25);
        Assert.True(ink.Average(at => at.Y) > 108);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Labels_that_may_move_or_go_touch_neither_each_other_nor_the_edge(int seed)
    {
        Random random = new(seed);
        Label Scattered(int index) => new($"$P_{{{index}}}$", new((2.2 * random.NextDouble()) - 1.1, (2.2 * random.NextDouble()) - 1.1))
        {
            HasLatex = true,
            Size = 20,
            Placement = index % 2 == 0 ? LabelPlacement.BesideAnchor : LabelPlacement.Optional,
        };
        Scene scene = Flat([.. Enumerable.Range(0, 150).Select(Scattered), new Heading("Title")]);
        SKRect[] boxes = [.. Texts(scene).Select(text => text.Bounds)];
        Assert.InRange(boxes.Length, 70, 151);
        AssertApartAndInside(boxes, 400, 300);
    }

    [Fact]
    public void Names_of_one_point_all_find_a_place()
    {
        Label[] names = [.. "ABCDEFGHIJKL".Select(name => new Label($"{name}", default) { Placement = LabelPlacement.BesideAnchor })];
        Assert.Equal(12, Texts(Flat(names)).Length);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(-1, 1)]
    [InlineData(-1, -1)]
    [InlineData(1, -1)]
    public void A_name_takes_the_one_quarter_that_has_no_lines(int right, int up)
    {
        Primitive[] rays =
        [
            .. from step in Enumerable.Range(0, 24)
               let end = new Vector3D(double.CosPi(step / 12.0), double.SinPi(step / 12.0))
               where end.X * right <= 0 || end.Y * up <= 0
               select new Polyline([default, end]),
        ];
        Label name = new("P", default) { Size = 24, Placement = LabelPlacement.BesideAnchor };
        SKRect box = Assert.Single(Texts(Flat([.. rays, name]))).Bounds;
        Assert.Equal((right, up), (Math.Sign(box.MidX - 200), Math.Sign(150 - box.MidY)));
    }

    [Theory]
    [InlineData(true, 1, "before on beside")]
    [InlineData(false, 1, "before on beside")]
    [InlineData(false, 0.5, "before on inside behind beside")]
    public void A_ball_hides_the_labels_in_it_and_behind_it(bool isMesh, double opacity, string shown)
    {
        Label At(string text, double x, double y, double z) => new(text, new(x, y, z)) { IsHiddenBySurfaces = true };
        Primitive ball = (isMesh ? (Primitive)Ball(64) : Surface("x^2+y^2+z^2=1")) with { Material = new() { Opacity = opacity } };
        Primitive[] parts =
        [
            ball, At("before", 0, 0, 2), At("on", 0.6, 0, 0.8), At("inside", 0, 0.5, 0.6), At("behind", -0.5, 0, -2),
            At("beside", 1.2, 0, -2),
        ];
        Scene scene = new([.. parts], new(Overhead(1.5), 300, 300), OnWhite);
        Assert.Equal(shown, string.Join(' ', Texts(scene).Select(text => text.Text.Letters)));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(-1, 1)]
    [InlineData(-1, -1)]
    [InlineData(1, -1)]
    public void A_legend_takes_the_one_quarter_that_has_no_lines(int right, int up)
    {
        Primitive[] hatching =
        [
            .. from y in Enumerable.Range(-10, 21)
               select new Polyline([new(-right, y / 10.0), new(y * up > 0 ? 0 : right, y / 10.0)]),
        ];
        SKRect box = Assert.Single(Texts(Flat([.. hatching, LegendOf("sine")]))).Bounds;
        Assert.Equal((right, up), (Math.Sign(box.MidX - 200), Math.Sign(150 - box.MidY)));
    }

    [Theory]
    [InlineData(400, 300, 2, 1)]
    [InlineData(400, 300, 3, 60)]
    [InlineData(400, 300, 1000, 1)]
    [InlineData(150, 500, 30, 4)]
    [InlineData(600, 90, 9, 1)]
    public void A_title_a_legend_and_colour_bars_share_any_picture(int width, int height, int entries, int words)
    {
        string text = string.Join(' ', Enumerable.Repeat("word", words));
        Primitive[] parts = [Colored("x"), Colored("x^2 + y/1000"), LegendOf([.. Enumerable.Repeat(text, entries)]), new Heading(text)];
        PlacedText[] texts = Texts(Flat(parts, width, height));
        AssertApartAndInside([.. texts.Select(set => set.Bounds)], width, height);

        int shown = texts.Count(set => set.Text.Letters.StartsWith("word", StringComparison.Ordinal)) - 1;
        Assert.Equal(text, texts[0].Text.Letters);
        Assert.True(shown == entries || texts[^1].Text.Letters == $"… (+{entries - shown})");
        Assert.InRange(shown, 2, entries);
    }

    [Fact]
    public void A_colour_bar_has_round_numbers_at_their_colours_and_its_formula_as_mathematics()
    {
        Material material = new() { ColorBy = Scalar.Parse("x^2"), ColorMap = ColorMap.Gray, ColorRange = (-0.13, 0.97) };
        Scene scene = Flat([new Polyline([default, new(0.5, 0)]) { Material = material }], 400, 400);
        PlacedText[] texts = Texts(scene);
        Assert.Equal(["x2", "0", "0.2", "0.4", "0.6", "0.8"], texts.Select(text => text.Text.Letters));

        var picture = Draw(scene);
        int middle = (int)Shapes(scene).OfType<Ramp>().Single().Bar.Bounds.MidX;
        foreach (var (step, number) in texts.Skip(1).Index())
            Assert.Equal(ColorMap.Gray.At(((0.2 * step) + 0.13) / 1.1).R, picture[middle, (int)number.Bounds.MidY].R, 3.0);
    }

    [Theory]
    [InlineData(0, 4e-5, "×10⁻⁵ 0 0.5 1 1.5 2 2.5 3 3.5 4 x")]
    [InlineData(-6e5, 6e5, "×10⁵ −6 −4 −2 0 2 4 6 x")]
    [InlineData(1000.01, 1000.05, "x 1000.01 1000.015 1000.02 1000.025 1000.03 1000.035 1000.04 1000.045 1000.05")]
    public void Long_numbers_on_a_colour_bar_share_a_power_of_ten_where_that_shortens_them(double least, double most, string expected)
    {
        Polyline line = new([default, new(0.5, 0)]) { Material = new() { ColorBy = Scalar.Parse("x"), ColorRange = (least, most) } };
        Assert.Equal(expected, string.Join(' ', Texts(Flat([line], 800, 800)).Select(text => text.Text.Letters)));
    }

    [Theory]
    [InlineData("a.svg")]
    [InlineData("a.pdf")]
    public void Every_kind_of_text_and_mark_looks_the_same_in_a_figure(string name)
    {
        Color blue = new(0, 90, 200), red = new(200, 40, 0);
        Legend legend = new(
        [
            new(@"$y = \sqrt{x^2 + 1}$", blue, LegendMark.Line),
            new("dashed", red, LegendMark.Line) { Dash = [6, 6] },
            new(@"$\frac{k}{2}$ for each $k$", red, LegendMark.Line) { Colors = ColorMap.Viridis },
            new("dot", blue, LegendMark.Dot),
            new("area", red with { A = 60 }, LegendMark.Area) { Dash = [3, 4] },
            new(@"$\color{red}{\vec F} \ne 0$", blue, LegendMark.Arrow),
        ]);
        Label turned = new(@"height $\left(\frac{h}{\ell}\right)$", new(-0.9, 0)) { HasLatex = true, Angle = Math.PI / 2 };
        Scene scene = Flat([legend, turned, Colored("sin(x y)"), new Heading(@"Sum $\sum_{k=1}^n k$")], 640, 480);
        scene = scene with { Sizing = new(2.5, 2.5, 1) };
        using Shell shell = new();
        Assert.InRange(Viewer.StrayShare(Draw(scene), Viewer.Show(scene.ToFigure().Save(shell.PathOf(name))), tolerance: 70), 0, 0.002);
    }

    [Theory]
    [InlineData(false, false, 1)]
    [InlineData(true, false, -1)]
    [InlineData(true, true, 0)]
    public void A_number_gives_way_to_dots_and_curves(bool hasDotBelow, bool hasCurveAbove, int side)
    {
        static Label Number(string text, double x) =>
            new(text, new(x, 0)) { Side = (0, -1), Placement = LabelPlacement.Optional, AvoidsCurves = true };
        Scene bare = Flat([Number("1", 0), Number("2", 0.5), Number("3", -0.5)]);
        SKRect usual = Texts(bare)[0].Bounds;
        Vector3D below = bare.Viewport.Unproject(new(usual.MidX, usual.MidY));
        Primitive[] dot = hasDotBelow ? [new PointCloud([below]) { Diameter = 6 }] : [];
        Primitive[] curve = hasCurveAbove ? [new Polyline([new(-0.1, -below.Y), new(0.1, -below.Y)]) { Width = 2.5 }] : [];
        PlacedText[] texts = Texts(Flat([.. bare.Primitives, .. dot, .. curve]));
        Assert.Equal(side, texts.Where(text => text.Text.Letters == "1").Sum(text => Math.Sign(text.Bounds.MidY - 150)));
        Assert.Equal(2, texts.Count(text => text.Text.Letters != "1" && text.Bounds.MidY > 150));
    }

    private static Legend LegendOf(params string[] texts) =>
        new([.. texts.Select(text => new LegendEntry(text, Color.Black, LegendMark.Line))]);

    private static Polyline Colored(string scalar) => new([new(-1, -1), new(1, 1)]) { Material = new() { ColorBy = Scalar.Parse(scalar) } };

    private static Scene Flat(Primitive[] primitives, int width = 400, int height = 300, Appearance? look = null) =>
        new([.. primitives], new(Camera.Flat(ViewWindow.Square(1)) with { PreservesAspect = false }, width, height), look ?? OnWhite);

    private static List<Shape> Shapes(Scene scene) =>
        TextLayer.Of(ResolvedScene.Of(scene, TestContext.Current.CancellationToken), TestContext.Current.CancellationToken);

    private static PlacedText[] Texts(Scene scene) => [.. Shapes(scene).OfType<Caption>().Select(caption => caption.PlacedText)];

    private static void AssertApartAndInside(SKRect[] boxes, int width, int height) => Assert.All(boxes, (box, index) =>
    {
        Assert.True(SKRect.Create(width, height).Contains(box), $"{box} is cut off.");
        Assert.DoesNotContain(boxes[..index], box.IntersectsWith);
    });
}
