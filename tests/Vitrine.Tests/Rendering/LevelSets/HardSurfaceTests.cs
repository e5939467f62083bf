using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Rendering.SmallScenes;

namespace Vitrine.Tests.Rendering.LevelSets;

/// <summary>Implicit surfaces that defeat a search for sign changes in fixed steps.</summary>
public class HardSurfaceTests
{
    private const string Sphere = "x^2+y^2+z^2-1";

    [Theory]
    [InlineData("(x^2+y^2+z^2-1)^2", Sphere)]
    [InlineData("x^4+y^4+z^4+2x^2y^2+2y^2z^2+2x^2z^2-2x^2-2y^2-2z^2+1", Sphere)]
    [InlineData("s = x^2+y^2+z^2; s^3-3s^2+3s-1", Sphere)]
    [InlineData("s = x^2+y^2+z^2; s^4-4s^3+6s^2-4s+1", Sphere)]
    [InlineData("cosh(x^2+y^2+z^2-1) = 1", Sphere)]
    [InlineData("sqrt(1-x^2-y^2-z^2)", Sphere)]
    [InlineData("max(x^2+y^2+z^2-1, 1-x^2-y^2-z^2)", Sphere)]
    [InlineData("cbrt(x^2+y^2+z^2-1) + cbrt(8x^2+8y^2+8z^2-8)", Sphere)]
    [InlineData("abs(z-y)", "z-y")]
    [InlineData("abs(z-y) + sqrt(abs(y-z))", "z-y")]
    [InlineData("z^2 - 2y z + y^2", "z-y")]
    public void A_zero_of_any_multiplicity_looks_like_a_simple_one(string formula, string simple)
    {
        Picture expected = Draw(Oblique(1.3), Normals, Surface(simple, 1.2)), actual = Draw(Oblique(1.3), Normals, Surface(formula, 1.2));

        // The outline may differ by a pixel.
        (int X, int Y)[] inner = [.. expected.Covered().Where(at => Around(at).All(near => expected[near.X, near.Y].A > 0))];
        Assert.True(inner.Length > 3000);
        Assert.All(inner, at => Assert.InRange(Distance(expected[at.X, at.Y], actual[at.X, at.Y]), 0, 6));
        Assert.All(actual.Covered(), at => Assert.Contains(Around(at), near => expected[near.X, near.Y].A > 0));
    }

    [Theory]
    [InlineData("x^2 - y^2 z")]
    [InlineData("x^2 + y^2")]
    [InlineData("x^4 + y^4 + x^2 y^2")]
    [InlineData("sin(x)^2 + sinh(y)^2")]
    [InlineData("abs(x) + abs(y)")]
    public void A_line_of_zeros_is_drawn_thin_and_unbroken(string formula)
    {
        Camera camera = Oblique(3);
        Picture picture = Draw(camera, Bare, Surface(formula));
        Viewport viewport = new(camera, Side, Side);

        for (int row = (int)viewport.Project(new(0, 0, -1.5)).Y; row < viewport.Project(new(0, 0, -2.8)).Y; row++)
            Assert.InRange(picture.Covered().Count(at => at.Y == row && Math.Abs(at.X + 0.5 - (Side / 2)) < 8), 1, 2);
    }

    [Theory]
    [InlineData("x^2 + y^2 + z^2", 0, 0)]
    [InlineData("(x-0.31)^2 + 3(y+0.77)^2 + z^4", 0.31, -0.77)]
    [InlineData("2 - cos(x-1) - cos(y) + abs(z)", 1, 0)]
    public void A_single_zero_is_a_dot(string formula, double x, double y)
    {
        Picture picture = Draw(Overhead(3), Bare, Surface(formula));

        Assert.InRange(picture.Covered().Count(), 1, 4);
        Assert.NotEqual(0, picture.At(Overhead(3), new(x, y)).A);
    }

    [Theory]
    [InlineData("x^2 + y^2 + z^2 + 1e-6")]
    [InlineData("x^2 + 1")]
    [InlineData("1/x")]
    [InlineData("1/(x^2 + y^2) + 0.001")]
    [InlineData("sign(x) + 0.5")]
    [InlineData("x < 0.3 ? -1 - z^2 : 1")]
    [InlineData("sqrt(-1 - x^2)")]
    [InlineData("x - x")]
    public void Where_there_is_no_surface_nothing_is_drawn(string formula) =>
        Assert.Empty(Draw(Oblique(3), Bare, Surface(formula)).Covered());

    [Theory]
    [InlineData("(sqrt(x^2+y^2)-1)^2 + z^2 = 0.004^2", 1)]
    [InlineData("(sqrt(x^2+y^2)-1)^2 + z^2 = 0.004^2", 8)]
    [InlineData("(x^2+y^2+z^2+1-1e-8)^2 = 4(x^2+y^2)", 1)]
    public void A_hair_thin_ring_is_unbroken(string formula, int samples)
    {
        Picture picture = Draw(new([Surface(formula)], new(Oblique(1.2, Projection.Perspective), Side, Side), Bare), samples);

        Assert.Equal(1, picture.Covered().CountPieces());
        Assert.Equal(2, picture.Places().Except(picture.Covered()).CountPieces(cornersJoin: false));
        Assert.InRange(picture.Area(), 200, 600);
    }

    // From the side a wall at a pole or a jump would show a level normal where the graph has none.
    [Theory]
    [InlineData("z = tan(x)", 0.09)]
    [InlineData("z = 1/x", 0.1)]
    [InlineData("z = floor(x)", 0.99)]
    [InlineData("z = mod(x, 1)", 0.69)]
    [InlineData("z = (x > 0.5 ? 1 : -1)", 0.99)]
    [InlineData("z = sign(x - y)/50", 0.99)]
    public void No_wall_stands_at_a_pole_or_a_jump(string formula, double leastNormalZ)
    {
        Camera camera = Oblique(3);
        Picture picture = Draw(new([Surface(formula)], new(camera, 256, 256), Normals));
        Viewport viewport = new(camera, 256, 256);
        CompiledFormula<double> f = Formula.Parse(formula, "x", "y", "z").Compile();

        Assert.True(picture.Covered().Count() > 3000);
        Assert.All(picture.Covered(), at => Assert.True(Math.Abs(picture[at.X, at.Y].AsNormal().Z) > leastNormalZ - 0.01));
        Assert.All(picture.Covered().Where((_, i) => i % 37 == 0), at => Assert.Contains(
            Enumerable.Range(-1300, 2600).Select(depth => viewport.Unproject(new(at.X + 0.5, at.Y + 0.5, depth / 10.0))),
            point => Math.Abs(f(point.X, point.Y, point.Z)) < 0.05));
    }

    [Theory]
    [InlineData(Projection.Orthographic)]
    [InlineData(Projection.Perspective)]
    public void A_hemisphere_reaches_the_edge_of_its_domain(Projection projection)
    {
        Camera camera = Oblique(1.1, projection) with { Viewpoint = new(9, 2, 0) };
        Picture whole = Draw(camera, Normals, Surface(Sphere)), half = Draw(camera, Normals, Surface("z = sqrt(1-x^2-y^2)"));

        Assert.All(whole.Places(), at => Assert.InRange(Distance(at.Y < Side / 2 ? whole[at.X, at.Y] : default, half[at.X, at.Y]), 0, 6));
    }

    [Theory]
    [InlineData("1e-30 (x^2+y^2+z^2-1)", 0)]
    [InlineData("1e30 (x^2+y^2+z^2-1)", 0)]
    [InlineData("1e-200 (x^2+y^2+z^2) = 1e-200", 2)]
    [InlineData("1e200 (x^2+y^2+z^2) = 1e200", 2)]
    [InlineData("1e-200 sqrt(x^2+y^2+z^2) = 1e-200", 2)]
    public void The_scale_of_the_function_does_not_matter(string formula, int tolerance) =>
        Assert.Equal(0, CountDiffering(Draw(Oblique(1.2), Bare, Surface(Sphere)), Draw(Oblique(1.2), Bare, Surface(formula)), tolerance));

    [Theory]
    [InlineData(1.8)]
    [InlineData(10)]
    public void An_expanded_polynomial_of_high_degree_looks_like_its_stable_form(double radius)
    {
        const string expanded = "T(s) = 32768s^16 - 131072s^14 + 212992s^12 - 180224s^10 + 84480s^8 - 21504s^6 + 2688s^4 - 128s^2 + 1";
        const string nested = "D(s) = 2s^2 - 1; T(s) = D(D(D(D(min(s, 99)))))";
        Picture Chmutov(string definition) =>
            Draw(new([Surface(definition + "; T(x) + T(y) + T(z) + 1", radius)], new(Oblique(1.7), 256, 256), Normals));

        Picture picture = Chmutov(expanded);

        Assert.True(picture.Covered().Count() > 25_000);
        Assert.InRange(CountDiffering(picture, Chmutov(nested), 40), 0, 250);
    }

    [Fact]
    public void A_curve_on_which_the_gradient_vanishes_leaves_no_speckle()
    {
        LevelSet heart = Surface("(x^2+2.25y^2+z^2-1)^3 = x^2z^3 + 0.1125y^2z^3");

        Picture picture = Draw(new([heart], new(Oblique(0.5), 512, 512), Normals));

        Assert.InRange(picture.Places().Count(at => at.Y > 256 && Distance(picture[at.X, at.Y], picture[at.X, at.Y - 1]) > 4), 0, 2);
    }

    [Fact]
    public void Odd_roots_fill_all_eight_octants()
    {
        foreach (Vector3D corner in Enumerable.Range(0, 8).Select(i => new Vector3D((i & 1) - 0.5, ((i >> 1) & 1) - 0.5, (i >> 2) - 0.5)))
        {
            Color centre = Draw(Oblique(0.1) with { Viewpoint = 20 * corner }, Normals, Surface("x^(2/3)+y^(2/3)+z^(2/3) = 1"))[64, 64];

            Assert.True(centre.AsNormal().Dot(corner.Normalized()) > 0.99);
        }
    }

    [Fact]
    public void One_picture_leaves_nothing_behind_for_the_next()
    {
        Color[] Pixels(string formula) => Draw(new([Surface(formula)], new(Oblique(2), Side, Side), Bare), samples: 8).Pixels.ToArray();
        Color[] before = Pixels(Sphere);
        for (int i = 0; i < 10; i++)
            Pixels("y+y-z");

        Assert.Equal(before, Pixels(Sphere));
    }

    private static IEnumerable<(int X, int Y)> Around((int X, int Y) at) =>
        from x in Enumerable.Range(at.X - 2, 5)
        from y in Enumerable.Range(at.Y - 2, 5)
        select (Math.Clamp(x, 0, Side - 1), Math.Clamp(y, 0, Side - 1));
}
