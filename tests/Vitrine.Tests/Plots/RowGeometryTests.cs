using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Plots;
using Vitrine.Scenes;

namespace Vitrine.Tests.Plots;

public class RowGeometryTests
{
    private static Vector3D[] Points(string rows, int row = 1) => PlotSupport.Of(rows).CreateView().PointsOf(row);

    private static double Length(Vector3D[] points) => points.Zip(points.Skip(1), (a, b) => (b - a).Length).Sum();

    private static Vector3D[] Vertices(string rows) =>
        [.. PlotSupport.Of(rows).CreateView().Primitives().Where(primitive => primitive.IsSurface).Take(1)
            .SelectMany(surface => surface.FindOutline(CancellationToken.None)).Where(point => point.IsFinite)];

    [Theory]
    [InlineData("y = x", 1, 0)]
    [InlineData("x + y = 1", -1, 1)]
    [InlineData("y = 2", 0, 2)]
    [InlineData("y > x/2", 0.5, 0)]
    public void A_table_has_the_two_ends_of_a_straight_line(string row, double slope, double height)
    {
        var points = PlotSupport.Of(row).CreateView().PointsOf(1);
        Assert.True(points.Max(point => point.X) - points.Min(point => point.X) > 1);
        Assert.All(points, point => Assert.Equal((slope * point.X) + height, point.Y, 1e-9));
    }

    [Theory]
    [InlineData("r = 1 + cos θ", 8)]
    [InlineData("r = 2 cos θ", 2 * Math.PI)]
    [InlineData("r = cos(θ/3)^3", 1.5 * Math.PI)]
    [InlineData("(cos t, sin t) {0 < t < 3pi}", 3 * Math.PI)]
    [InlineData("(cos(t/2), sin(t/2))", 2 * Math.PI)]
    [InlineData("(3cos t, 3sin t, 4t) where t < 1", 5)]
    [InlineData("(cos t, sin t) where y > 0", Math.PI)]
    [InlineData("y = sqrt(1 - x^2)", Math.PI)]
    [InlineData("y = cosh x where 0 ≤ x ≤ asinh(2)", 2)]
    [InlineData("x = 3y/4 {0 < y < 4}", 5)]
    [InlineData("circle((1, 1), 2)", 4 * Math.PI)]
    [InlineData("polygon((0, 0), (3, 0), (3, 4))", 12)]
    [InlineData("x^2 + y^2 = 9", 6 * Math.PI)]
    [InlineData("x^2 + y^2 + z^2 = 25 and z = 3", 8 * Math.PI)]
    [InlineData("x' = -y; y' = x; x(0) = 2; y(0) = 0 @ time=pi", 2 * Math.PI)]
    public void A_curve_has_its_true_length(string row, double length) => Assert.Equal(length, Length(Points(row)), 2e-3 * length);

    [Fact]
    public void A_graph_follows_the_window()
    {
        View view = new Plot("y = sin x").CreateView();
        view.Camera = Camera.Flat(new(1000, 1010, -5, 5));
        Vector3D[] points = view.PointsOf(1);
        Assert.All(points, point => Assert.Equal(Math.Sin(point.X), point.Y, 1e-9));
        Assert.Equal(10, points.Max(point => point.X) - points.Min(point => point.X), 0.3);
    }

    [Theory]
    [InlineData("y'' + y = 0; y(0) = 1; y'(0) = 0")]
    [InlineData("dy/dx = -sin x; y(pi) = -1")]
    [InlineData("f(x) = cos x @ hidden | y' = f'(x) + a (y - f(x))/9, y(0) = a")]
    public void A_solution_is_a_graph_on_both_sides_of_its_start(string rows)
    {
        View view = PlotSupport.Of(rows).CreateView();
        view.Camera = Camera.Flat(ViewWindow.Square(6));
        Vector3D[] points = view.PointsOf(rows.Split(" | ").Length);
        Assert.All(points, point => Assert.Equal(Math.Cos(point.X), point.Y, 1e-6));
        Assert.Equal((-6, 6), (Math.Round(points.Min(point => point.X)), Math.Round(points.Max(point => point.X))));
    }

    [Theory]
    [InlineData("(k, 0) for k = 1..5", "1 2 3 4 5")]
    [InlineData("(c, 0) for c = -1, -0.5..1", "-1 -0.5 0 0.5 1")]
    [InlineData("(c, 0) for c = 1, 4, 9", "1 4 9")]
    [InlineData("(k, 0) for k = 3..1", "3 2 1")]
    [InlineData("(k, 0) for k in [1, 3, ..., 7]", "1 3 5 7")]
    [InlineData("(10i + j, 0) for i = 1..2, j = 1..i", "11 21 22")]
    [InlineData("(k, 0) for k = 1..n | n = 3 | k = 7", "1 2 3")]
    [InlineData("(k, 0) where k != 2 for k = 1…3", "1 3")]
    public void A_family_takes_its_values_in_turn(string rows, string values) =>
        Assert.Equal(values, string.Join(' ', Points(rows).Select(point => FormattableString.Invariant($"{point.X}"))));

    [Fact]
    public void Cylindrical_and_spherical_coordinates_are_those_of_the_manual()
    {
        Assert.All(Vertices("z = r^2 cos 2θ"), at => Assert.Equal((at.X * at.X) - (at.Y * at.Y), at.Z, 1e-9));
        Assert.All(Vertices("ρ = 1 + cos φ"), at => Assert.Equal(at.Length + at.Z, at.Dot(at), 1e-9));
        Assert.All(Vertices("ρ = 2 where θ < pi"), at => Assert.True(at.Y > -1e-9));
        Assert.All(Vertices("r = 2 + sin z"), at => Assert.Equal(2 + Math.Sin(at.Z), double.Hypot(at.X, at.Y), 1e-9));
    }

    [Fact]
    public void A_parallel_surface_lies_along_the_unit_normal()
    {
        const string Rows = "S(u, v) = 2(cos u cos v, sin u cos v, sin v) @ hidden | S(u, v) + normal(S, u, v)/2 where -1 < v < 1";
        Vector3D[] points = Vertices(Rows);
        Assert.NotEmpty(points);
        Assert.All(points, point => Assert.Equal(2.5, point.Length, 1e-9));
    }

    [Fact]
    public void A_condition_cuts_a_surface_exactly_and_sliders_may_be_called_u_and_v()
    {
        Vector3D[] points = Vertices("u = 2 | v = 3 | z = u x + v y^2 where x^2 + y^2 < u");
        Assert.All(points, point => Assert.Equal((2 * point.X) + (3 * point.Y * point.Y), point.Z, 5e-3));
        Assert.Equal(Math.Sqrt(2), points.Max(point => double.Hypot(point.X, point.Y)), 1e-3);
    }

    [Fact]
    public void A_slider_may_have_the_name_of_a_parameter_of_its_kind() =>
        Assert.Equal(3, Points("tmax = 3 | (tmax cos t, sin t)", row: 2).Max(point => point.X), 1e-6);

    [Fact]
    public void The_arrows_of_a_field_point_along_it()
    {
        Polyline shafts = new Plot("(-y, x)").CreateView().Primitives().OfType<Polyline>().Single();
        Assert.InRange(shafts.Points.Length / 3, 200, 500);
        Assert.All(shafts.Points.Chunk(3), arrow =>
            Assert.Equal(1, new Vector3D(-arrow[0].Y, arrow[0].X).Normalized().Dot((arrow[1] - arrow[0]).Normalized()), 0.02));
    }

    [Fact]
    public void Contours_are_level_curves_and_lie_on_the_floor_in_space()
    {
        View view = PlotSupport.Of("x y @ style=contour contours=1,2 | z = x y").CreateView();
        view.Box = new(new(-2, -2, -5), new(2, 2, 5));
        Vector3D[] points = view.PointsOf(1);
        Assert.Equal([1, 2], points.Select(point => Math.Round(point.X * point.Y, 6)).Distinct().Order());
        Assert.All(points, point => Assert.Equal(-5, point.Z, 1e-3));
    }

    [Fact]
    public void A_density_has_the_colour_of_its_value()
    {
        View view = new Plot("x @ style=density colormap=gray color-range=-1..1").CreateView();
        view.Camera = Camera.Flat(ViewWindow.Square(1));
        view.Show("box", false);
        var picture = view.Render(200, 200, cancellation: TestContext.Current.CancellationToken);
        Assert.All([30, 70, 110], column => Assert.Equal(255 * (column + 0.5) / 200, picture[column, 100].G, 2.0));
    }

    [Fact]
    public void Rows_take_different_colours_and_their_options_reach_the_primitives()
    {
        Plot plot = PlotSupport.Of(
            "y = x | y = 2x @ color=red width=2a dash=6,3 label=\"$m = ${a}$\" | y = 3x | P = (0, 1) @ size=7 | a = 2.5");
        Primitive[] all = plot.CreateView().Primitives();
        Polyline[] lines = [.. all.OfType<Polyline>()];
        Assert.Equal(3, lines.Select(line => line.Color).Distinct().Count());
        Assert.Equal((Color.Parse("red"), 5, true), (lines[1].Color, lines[1].Width, lines[1].HasSizeInPoints));
        Assert.Equal([6.0, 3.0], lines[1].Dash.ToArray());
        Assert.Equal("$m = 2.5$", Assert.Single(all.OfType<Legend>().Single().Entries).Text);
        Assert.Equal((7, "$P$"), (all.OfType<PointCloud>().Single().Diameter, all.OfType<Label>().Single().Text));
    }

    [Fact]
    public void A_row_takes_the_styles_decorations_and_parameters_of_its_kind()
    {
        Assert.All(Vertices("(a cos t, a sin t, 0) @ style=tube tubeSize=a/5"), at =>
            Assert.True(double.Hypot(double.Hypot(at.X, at.Y) - 1, at.Z) < 0.1001));

        // The evolute of the ellipse has its cusps at y = ±(a² − b²)/b.
        Primitive[] evolute = new Plot("(3cos t, 2sin t) @ show=evolute").CreateView().Primitives();
        Assert.Equal(2.5, evolute.OfType<Polyline>().SelectMany(line => line.Points).Where(at => at.IsFinite).Max(at => at.Y), 1e-2);
    }
}
