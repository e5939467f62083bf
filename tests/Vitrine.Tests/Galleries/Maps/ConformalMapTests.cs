using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Galleries.Maps;
using Vitrine.Scenes;
using Vitrine.Scenes.Curves;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Galleries.Maps.MapProbes;

namespace Vitrine.Tests.Galleries.Maps;

public class ConformalMapTests
{
    private static readonly Dictionary<string, Func<Complex, Complex>> Compositions = new()
    {
        ["identity"] = z => z,
        ["inversion"] = z => 1 / z,
        ["fractional"] = z => (1 - z) / (1 + z),
        ["sqrt"] = Complex.Sqrt,
    };

    [Fact]
    public void A_formula_and_a_delegate_compose_alike()
    {
        static Complex F(Complex z) => Complex.Sin(z) + (2 * z * z);
        foreach (ConformalMap map in new ConformalMap[] { new("w = sin(z) + 2z²"), new(F) })
        {
            foreach (var (pre, post) in Compositions.SelectMany(_ => Compositions, (pre, post) => (pre, post)))
            {
                (map.Pre.Value, map.Post.Value) = (pre.Key, post.Key);
                Assert.All(map.Scatter(5), z => AssertNear(post.Value(F(pre.Value(z))), map.ValueAt(z)));
            }

            (map.Pre.Value, map.Post.Value) = ("identity", "identity");
            AssertNear(Complex.Cos(new(1, 2)) + new Complex(4, 8), map.DerivativeAt(new(1, 2)), 1e-7);
        }
    }

    [Fact]
    public void Each_grid_remembers_its_limits_and_a_change_ends_their_morphs()
    {
        ConformalMap map = BuiltIn("joukowski-map");
        map.UMax.Text = "pi/2";
        map.UMax.Morph = new("1", "2");
        map.VResolution.Value = 5;
        map.Grid.Value = "polar";
        Assert.Equal((1, 42, false), (map.UMax.Value, map.VResolution.Value, map.UMax.Moves));

        map.UMax.Value = 3;
        map.Grid.Value = "polarconformal";
        Assert.Equal(
            ("pi/2", "1", 5, new MorphRange("pi/2", "pi/2")), (map.UMax.Text, map.UMax.DefaultText, map.VResolution.Value, map.UMax.Morph));

        map.Grid.Value = "polar";
        Assert.Equal(3, map.UMax.Value);
        map.SetGridKeepingLimits("cartesian");
        Assert.Equal(("cartesian", 3, 42), (map.Grid.Value, map.UMax.Value, map.VResolution.Value));
        Assert.Throws<InputException>(() => map.Grid.Text = "hexagonal");
    }

    [Fact]
    public void Lines_are_colour_coded_unless_that_is_hidden()
    {
        ConformalMap map = new("z");
        (map.UResolution.Value, map.VResolution.Value) = (3, 5);
        View view = map.Bare();
        Assert.Equal(4 + 6, view.Lines().Select(line => line.Color).Distinct().Count());
        view.Show("color-coding", false);
        Assert.All(view.Lines(), line => Assert.Equal(Color.White, line.Color));
    }

    [Fact]
    public void A_branch_cut_is_not_bridged()
    {
        var pieces = ImageOf("sqrt(z)", new LineFigure(-1, new(-1, 1)));
        Assert.Equal(2, pieces.Count);
        AssertNear(-Complex.ImaginaryOne, pieces[0][^1], 1e-6);
        AssertNear(Complex.ImaginaryOne, pieces[1][0], 1e-6);
    }

    [Fact]
    public void A_line_that_misses_the_pole_becomes_a_smooth_circle()
    {
        List<Complex> arc = Assert.Single(ImageOf("1/z", new LineFigure(1, new(1, 1))));
        Assert.All(arc.Zip(arc.Skip(1), (a, b) => (a + b) / 2), middle => AssertNear(0.5, (middle - 0.5).Magnitude, 0.003));
        AssertNear(Math.PI, arc.Zip(arc.Skip(1), (a, b) => (a - b).Magnitude).Sum(), 0.01);
    }

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(-0.7, 1)]
    public void A_grid_line_through_the_pole_becomes_two_rays(double from, double to)
    {
        ConformalMap map = new("1/z");
        (map.UMin.Value, map.UMax.Value, map.VMin.Value, map.VMax.Value) = (from, to, 0, 0);
        var rays = map.Bare(reach: 4).Lines().Select(line => line.Pieces()).MaxBy(pieces => pieces.Count)!;
        Assert.Equal(2, rays.Count);
        Assert.All(rays[0], w => Assert.True(w.Real <= -1));
        Assert.All(rays[1], w => Assert.True(w.Real >= 1));
        Assert.All(rays, ray => Assert.Contains(ray, w => w.Magnitude > 4));
    }

    [Theory]
    [InlineData("1/z", 2, 12)]
    [InlineData("z + 1/z", 2, 14)]
    [InlineData("1/(z - 0.123 - 0.456i)^3", 2, 100)]
    [InlineData("1/(z - 1.0001)", 1, 12)]
    [InlineData("exp(1/z)", 1, 20)]
    [InlineData("1e-9/z + 1e-6", 2e-9, 12e-9)]
    public void A_pole_does_not_ruin_the_fitted_window(string formula, double least, double most) =>
        Assert.InRange(new ConformalMap(formula).Bare().Snapshot(100, 100).Viewport.Window.Width, least, most);

    [Theory]
    [InlineData("z^5")]
    [InlineData("exp(3z)")]
    [InlineData("z + 1000")]
    public void A_bounded_image_is_shown_whole_with_its_figures(string formula)
    {
        ConformalMap map = new(formula);
        View view = map.Bare();
        view.Decorations.Add(new CircleFigure(0.5, 1));
        Viewport viewport = view.Snapshot(100, 100).Viewport;
        Assert.All(map.Patch.Nodes.Select(node => map.GridPoint(node.U, node.V)).Append(1.5).Select(map.ValueAt), w =>
            Assert.True(viewport.Project(new(w.Real, w.Imaginary)) is { X: > 0 and < 100, Y: > 0 and < 100 }));
    }

    [Fact]
    public void A_constant_map_shows_a_dot() => Assert.InRange(new ConformalMap("1 + i").Bare().Draw(100).Area(), 6, 30);

    [Fact]
    public void Endless_detail_stops_at_the_ceiling()
    {
        int calls = 0;
        ConformalMap map = new(z =>
        {
            calls++;
            return Complex.Sin(1e6 / (z.Real + z.Imaginary)) + Complex.ImaginaryOne;
        });
        (map.UResolution.Value, map.VResolution.Value) = (1, 1);
        map.Bare(reach: 2).Lines();

        // There are four lines, and the real and the imaginary part take a call each.
        Assert.InRange(calls / 2, 100_000, 4 * CurveSampler.Ceiling);
    }

    [Fact]
    public void Changing_a_figure_redraws_it()
    {
        ConformalMap map = new("2z");
        CircleFigure circle = new(0, 1);
        map.Decorations.Add(circle);
        View view = map.Bare(reach: 9);
        view.Lines();
        (circle.Center, circle.Radius) = (1, 3);
        Assert.All(Assert.Single(view.Lines()[^1].Pieces()), w => AssertNear(6, (w - 2).Magnitude));
        Assert.Throws<InputException>(() => circle.Center = double.NaN);
    }

    private static List<List<Complex>> ImageOf(string formula, MapFigure figure)
    {
        View view = new ConformalMap(formula).Bare(reach: 3);
        view.Decorations.Add(figure);
        return view.Lines()[^1].Pieces();
    }
}
