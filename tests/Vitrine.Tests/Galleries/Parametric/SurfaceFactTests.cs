using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Patches;
using static System.Math;
using static Vitrine.Tests.Galleries.Minimal.Specimens;
using static Vitrine.Tests.Galleries.Parametric.Differences;

namespace Vitrine.Tests.Galleries.Parametric;

/// <summary>What is known of each surface that is given by formulas or by dressing.</summary>
public class SurfaceFactTests
{
    [Theory]
    [InlineData("paraboloid-parametric", "a=2 b=3", "(x/2)^2 + (y/3)^2 - z/2.5 - 1/2")]
    [InlineData("ellipsoid-parametric", "", "x^2 + (y/1.5)^2 + (z/2)^2 - 1")]
    [InlineData("hyperboloid-one-sheet-parametric", "a=2 b=3 c=4", "(x/2)^2 + (y/3)^2 - (z/4)^2 - 1")]
    [InlineData("hyperboloid-two-sheets-parametric", "a=2 b=3 c=4", "(z/4)^2 - (x/2)^2 - (y/3)^2 - 1")]
    [InlineData("hyperbolic-paraboloid-parametric", "a=3 c=5", "6z - 5x y")]
    [InlineData("lissajous-surface", "", "x^4 + y^4 + z^4 - 2(x^2 y^2 + y^2 z^2 + z^2 x^2) + 4x^2 y^2 z^2")]
    [InlineData("lissajous-surface", "d=pi/2", "x^2 + y^2 + z^2 + 2x y z - 1")]
    [InlineData("whitney-umbrella-parametric", "", "x^2 - y^2 z")]
    [InlineData("right-conoid", "", "z^2 (x^2 + y^2) - 4y^2")]
    [InlineData("pluecker-conoid", "a=3 b=2", "z (x^2 + y^2) - 6x y")]
    [InlineData("astroidal-ellipsoid", "", "abs(x/2)^(2/3) + abs(y/2)^(2/3) + abs(z/2)^(2/3) - 1")]
    [InlineData("astroidal-ellipsoid", "b=0.5", "x^4 + y^4 + z^4 - 16")]
    [InlineData("torus-parametric", "c=0.7", "((sqrt(x^2 + y^2) - 1.75)/0.4)^2 + (z/0.7)^2 - 1")]
    [InlineData("hopf-fibered-torus", "a=1", "(sqrt(y^2 + z^2) - 1/sin(1))^2 + x^2 - 1/tan(1)^2")]
    [InlineData("steiner-roman-parametric", "a=2", "x^2 y^2 + y^2 z^2 + z^2 x^2 - 4x y z")]
    [InlineData("cross-cap-parametric", "a=2", "4x^2 (x^2 + y^2 + z^2 + 4z) + y^2 (y^2 + z^2 - 16)")]
    [InlineData("constant-curvature-revolution", "a=1", "x^2 + y^2 + z^2 - 1")]
    public void Every_point_satisfies_the_equation(string id, string settings, string zero) =>
        AssertSatisfies(Open(id, settings + " uPatchCount=2 vPatchCount=2").Grid, zero);

    [Theory]
    [InlineData("constant-curvature-revolution", "", 1)]
    [InlineData("constant-curvature-revolution", "a=1.5", 1)]
    [InlineData("constant-curvature-helicoid", "", 1)]
    [InlineData("sievert-enneper", "", 1)]
    [InlineData("sievert-enneper", "a=1", 1)]
    [InlineData("dini-surface", "", -1)]
    [InlineData("kuen-surface", "", -1)]
    [InlineData("breather-surface", "", -1)]
    [InlineData("one-soliton-surface", "", -1)]
    [InlineData("one-soliton-surface-dini", "", -1)]
    [InlineData("two-soliton-surface", "", -1)]
    [InlineData("two-soliton-surface", "s1=0.6", -1)]
    [InlineData("three-soliton-surface", "", -1)]
    [InlineData("three-soliton-surface", "s1=0.6 s3=1.3", -1)]
    [InlineData("breather-dressed", "", -1)]
    [InlineData("breather-dressed", "alpha=0.5+0.7i", -1)]
    [InlineData("breather-plus-soliton", "", -1)]
    public void The_Gauss_curvature_is_constant_away_from_the_sharp_edges(string id, string settings, double gauss)
    {
        var (x, places) = Chart(id, settings);
        bool IsRegular(UvPoint at) => Metric(x, at.U, at.V) is var (e, f, g) && (e * g) - (f * f) > 0.01 * (e + g) * (e + g);
        UvPoint[] regular = [.. places.Where(IsRegular)];
        Assert.InRange(regular.Length, 5, places.Length);
        Assert.All(regular, place => Assert.Equal(gauss, Shape(x, place.U, place.V).Gauss, 1e-3));
    }

    [Fact]
    public void Saddles_and_summits_have_their_curvature()
    {
        var (monkey, places) = Chart("monkey-saddle");
        Assert.Equal(0, Shape(monkey, 0, 0).Gauss, 1e-12);
        Assert.All(places, place => Assert.True(Shape(monkey, place.U, place.V).Gauss < 0));
        Assert.Equal(1, Shape(Chart("sin-cos-surface").X, PI / 2, 0).Gauss, 1e-8);
        AssertNear(new(0, 0, 2 * Sin(14)), Chart("user-parametric-surface").X(0, 0));
    }

    [Fact]
    public void The_right_conoid_ends_as_a_minimal_surface()
    {
        var (x, places) = Chart("right-conoid", "a=0");
        Assert.All(places, place => Assert.Equal(0, Shape(x, place.U, place.V).Mean, 1e-8));
    }

    [Theory]
    [InlineData("cyclide-parametric", "", true)]
    [InlineData("hopf-fibered-torus", "", true)]
    [InlineData("hopf-fibered-torus", "a=1 b=2", true)]
    [InlineData("bianchi-pinkall-torus", "d=0.3", false)]
    public void Grid_lines_are_circles(string id, string settings, bool bothFamilies)
    {
        var (x, places) = Chart(id, settings);
        Assert.All(places, place => Radius(u => x(u, place.V)));
        Assert.All(bothFamilies ? places : [], place => Radius(v => x(place.U, v)));
    }

    [Fact]
    public void The_circles_of_the_snail_shrink_exponentially()
    {
        var (x, places) = Chart("snail-shell");
        Assert.All(
            places, place => Assert.Equal(1.4 * Exp(-0.05 * (place.V + (Pow(place.V + 2, 2) / 16))), Radius(u => x(u, place.V)), 1e-9));
    }

    [Fact]
    public void The_Bianchi_Pinkall_torus_is_flat_in_the_three_sphere()
    {
        // The sphere's metric is that of space times (2/(1 + |x|²))². If E = 1, and F and G depend on v alone, it is
        // (du + F dv)² + (G − F²) dv², a sum of the squares of two closed forms.
        var (x, places) = Chart("bianchi-pinkall-torus", "d=0.3");
        (double E, double F, double G) OnSphere(double u, double v) =>
            (Metric(x, u, v), Pow(2 / (1 + x(u, v).Dot(x(u, v))), 2)) is var ((e, f, g), scale)
                ? (scale * e, scale * f, scale * g)
                : default;
        foreach (var (u, v) in places)
        {
            Assert.Equal(1, OnSphere(u, v).E, 1e-5);
            Assert.Equal(OnSphere(0, v).F, OnSphere(u, v).F, 1e-4);
            Assert.Equal(OnSphere(0, v).G, OnSphere(u, v).G, 1e-4);
        }
    }

    [Fact]
    public void The_belt_goes_from_two_twists_to_none()
    {
        var (twisted, places) = Chart("dirac-belt");
        var flat = Chart("dirac-belt", "t=pi/2").X;
        foreach (var (u, v) in places)
        {
            AssertNear(new(v - 2, u * Sin(2 * v), u * Cos(2 * v)), twisted(u, v), 1e-12);
            AssertNear(new(v - 2, 0, u), flat(u, v), 1e-12);
        }
    }

    [Theory]
    [InlineData("moebius-strip", "", -1, 0, 1, 2)]
    [InlineData("moebius-strip", "b=3", -1, 0, 1, 2)]
    [InlineData("moebius-strip", "b=2", 1, 0, 1, 2)]
    [InlineData("klein-bottle-figure-eight", "", -1, 0, 1, 2)]
    [InlineData("cross-cap-parametric", "", 1, 1, -1, 0)]
    [InlineData("boy-bryant-kusner", "", -1, 0, 1, 1)]
    [InlineData("henneberg", "", -1, 0, 1, 1)]
    [InlineData("inverted-boy", "", -1, 0, 1, 1)]
    [InlineData("kusner-dihedral", "b=5", -1, 0, 1, 1)]
    public void The_parameter_plane_is_glued_as_it_should_be(string id, string settings, int uSign, int uTurns, int vSign, int vTurns)
    {
        var (x, places) = Chart(id, settings);
        Assert.All(places, at => AssertNear(x(at.U, at.V), x((uSign * at.U) + (uTurns * PI), (vSign * at.V) + (vTurns * PI)), 1e-9));
    }

    [Fact]
    public void Boys_surface_is_the_inversion_of_a_minimal_surface()
    {
        var (boy, places) = Chart("boy-bryant-kusner");
        Vector3D Inverted(double u, double v) => boy(u, v) / boy(u, v).Dot(boy(u, v));
        foreach (var (u, v) in places.Where(place => place.U > -1.2))
            Assert.Equal(0, Shape(Inverted, u, v).Mean, 1e-4);
    }

    [Fact]
    public void Catalans_surface_holds_a_cycloid()
    {
        var (x, places) = Chart("catalan-minimal");
        Assert.All(places, place => AssertNear(new(place.U - Sin(place.U) - 4, 1 - Cos(place.U), 0), x(place.U, 0), 1e-12));
    }

    [Fact]
    public void The_screw_and_the_catenoid_family_have_their_metrics()
    {
        var (screw, places) = Chart("constant-curvature-helicoid");
        Assert.All(places, at => AssertMetric((1, 0, 1.44 * Pow(Cos(at.U), 2)), Metric(screw, at.U, at.V)));
        (var bent, places) = Chart("catenoid-helicoid", "a=0.7");
        Assert.All(places, at => AssertMetric((Pow(Cosh(at.V) / 2, 2), 0, Pow(Cosh(at.V) / 2, 2)), Metric(bent, at.U, at.V)));
    }

    [Theory]
    [InlineData("constant-curvature-revolution", "isometric")]
    [InlineData("constant-curvature-helicoid", "isometric")]
    [InlineData("henneberg", "associate-family")]
    [InlineData("catalan-minimal", "associate-family")]
    [InlineData("catenoid-helicoid", "associate-family")]
    [InlineData("inverted-boy", "associate-family")]
    [InlineData("kusner-dihedral", "associate-family")]
    public void A_bending_moves_the_surface_and_keeps_its_metric(string id, string name)
    {
        var surface = (ParametricSurface)Open(id, "uPatchCount=1 vPatchCount=1");
        using Playback playback = surface.CreateView().Animations.Single(animation => animation.Name == name).Start();
        playback.Seek(0);
        var first = PointsOf(surface);
        playback.Seek(0.7);
        var later = PointsOf(surface);
        Assert.True((first(0.3, 1) - later(0.3, 1)).Length > 0.1);
        AssertMetric(Metric(first, -0.1, 1), Metric(later, -0.1, 1));
    }

    [Fact]
    public void The_rulings_are_straight_lines_on_the_hyperboloid()
    {
        Surface surface = Open("hyperboloid-one-sheet-parametric", "uPatchCount=1 vPatchCount=1");
        using Playback playback = surface.CreateView().Animations.Single(animation => animation.Name == "rulings").Start();
        playback.Seek(1);
        AssertSatisfies(surface.Grid, "y^2 + z^2 - (x/2)^2 - 1");
        AssertNear(surface.Grid[2, 3], (surface.Grid[2, 0] + surface.Grid[2, 6]) / 2);
    }

    [Fact]
    public void The_range_of_u_follows_the_rim_unless_it_was_put_inside()
    {
        Assert.Equal(Asin(2.0 / 3), Open("constant-curvature-revolution", "a=1.5").Grid.URange.Max, 1e-4);
        Assert.Equal(PI / 2, Open("constant-curvature-revolution", "a=1.5 a=0.5").Grid.URange.Max, 1e-4);
        Assert.Equal(0.3, Open("constant-curvature-revolution", "umax=0.3 a=1.5").Grid.URange.Max);
        Assert.Contains("shrunk", Assert.Throws<InputException>(() => Open("constant-curvature-helicoid", "h=2").Grid).Message);
    }

    [Theory]
    [InlineData("torus-parametric")]
    [InlineData("constant-curvature-helicoid")]
    [InlineData("two-soliton-surface")]
    [InlineData("breather-plus-soliton")]
    public void The_exact_normals_and_curvatures_agree_with_differences(string id)
    {
        var surface = (ParametricSurface)Open(id, "uPatchCount=1 vPatchCount=1");
        SurfaceGrid grid = surface.Grid;
        double u = double.Lerp(grid.URange.Min, grid.URange.Max, 4.0 / (grid.UCount - 1));
        double v = double.Lerp(grid.VRange.Min, grid.VRange.Max, 5.0 / (grid.VCount - 1));
        var (gauss, mean, normal) = Shape(PointsOf(surface), u, v);
        AssertNear(normal, grid.NormalAt(4, 5), 1e-5);
        Assert.Equal(gauss, grid.ExactCurvature!(Coloring.GaussCurvature, CancellationToken.None)[(4 * grid.VCount) + 5], 1e-3);
        Assert.Equal(1, grid.ExactCurvature(Coloring.MeanCurvature, CancellationToken.None)[(4 * grid.VCount) + 5] / mean, 1e-3);
    }

    private static void AssertMetric((double E, double F, double G) expected, (double E, double F, double G) actual) =>
        AssertNear(new(expected.E, expected.F, expected.G), new(actual.E, actual.F, actual.G), 1e-6 * (expected.E + expected.G));

    private static void AssertSatisfies(SurfaceGrid grid, string zero)
    {
        Expression left = Formula.Parse(zero, "x", "y", "z").Components[0].Value.Re;
        Assert.All(grid.Outline, point => Assert.Equal(
            0, left.Evaluate(new Dictionary<string, double> { ["x"] = point.X, ["y"] = point.Y, ["z"] = point.Z }), 1e-9));
    }

    private static Func<double, double, Vector3D> PointsOf(ParametricSurface surface)
    {
        Probe probe = surface.Map.CreateProbe(DerivativeOrder.Point);
        return (u, v) => probe.At(new(u, v));
    }

    // The map, and some places well inside its rectangle.
    private static (Func<double, double, Vector3D> X, UvPoint[] Places) Chart(string id, string settings = "")
    {
        var surface = (ParametricSurface)Open(id, settings);
        SeededRandom random = new(seed: 2);
        double Within(RealParameter min, RealParameter max) => double.Lerp(min.Value, max.Value, 0.1 + (0.8 * random.NextDouble()));
        UvPoint Any() => new(Within(surface.UMin, surface.UMax), Within(surface.VMin, surface.VMax));
        return (PointsOf(surface), [.. Enumerable.Range(0, 24).Select(_ => Any())]);
    }
}
