using System.Text.Json;
using Vitrine.Exhibits;
using Vitrine.Galleries.Curves;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Tests.Scenes.Curves;
using Vitrine.Tests.Support;
using static System.Math;
using static Vitrine.Tests.Galleries.Curves.Measures;

namespace Vitrine.Tests.Galleries.Curves;

public class TypedCurveTests
{
    private static (List<Vector3D[]> Pieces, ViewWindow Window) Drawn(Curve curve)
    {
        View view = curve.CreateView();
        view.Show("axes", false);
        Scene scene = view.Snapshot(400, 400);
        return ([.. scene.Primitives.OfType<Polyline>().SelectMany(line => CurveSamplerTests.Pieces(line.Points))], scene.Viewport.Window);
    }

    [Theory]
    [InlineData("2cos(t); 2sin(t)")]
    [InlineData("y = 2 sin(t); x = 2 cos(t);")]
    [InlineData("x(t) = 2cos(t); y(t) = 2sin(t)")]
    [InlineData("r = 2; r cos(t); r sin(t)")]
    [InlineData("r = 2; theta = t; x = r cos(theta); y = r sin(theta)")]
    [InlineData("2cos(θ); 2sin(θ)")]
    [InlineData("r = 2")]
    [InlineData("R = 1; r = 2R")]
    [InlineData("r(theta) = 2 + 0.0 theta^2")]
    [InlineData("rho = -2; θ = t + π")]
    [InlineData("r = 2; z = 0")]
    [InlineData(@"x = 2 Cos[\[Theta]]; y = 2 Sin[\[Theta]]")]
    [InlineData("2cos(𝜃); 2sin(𝜃)")]
    [InlineData("2cos(𝑠); 2sin(𝑠)")]
    public void Every_way_to_type_a_circle_gives_it(string text) => AssertNear(new(2 * Cos(1), 2 * Sin(1)), Open(text).PointAt(1));

    [Theory]
    [InlineData("y = x^2 + 1")]
    [InlineData("y(x) = x^2 + 1")]
    [InlineData("y = t^2 + 1")]
    [InlineData("r = x^2; y = r + a")]
    public void A_graph_is_typed_as_in_school(string text) => AssertNear(new(3, 10), Open(text).PointAt(3));

    [Fact]
    public void Theta_and_s_are_the_variable_only_where_t_is_not()
    {
        AssertNear(new(-2, 0), Open("r = 1 - cos(θ)").PointAt(PI));
        Assert.Equal(2.5, Open("kappa = s").CurvatureAt(2.5), 1e-12);
        Assert.Equal(["s", "θ"], Open("s cos(t + θ); sin(t)").IntroducedParameters);
        Assert.Equal(3, Curve.Parse("kappa = s", new RealParameter("s", 3)).CurvatureAt(1), 1e-12);
    }

    [Theory]
    [InlineData("floor(t)", 4)]
    [InlineData("1/t^2", 2)]
    [InlineData("tan(t)", 3)]
    [InlineData("0.01/(t - 0.3)", 2)]
    [InlineData("1/sqrt(abs(t))", 2)]
    [InlineData("log(t)", 1)]
    public void Branches_are_not_joined_and_a_pole_does_not_ruin_the_framing(string graph, int count)
    {
        var (pieces, window) = Drawn(Open("t; " + graph, "tmin=-1.9", "tmax=1.9"));
        Assert.Equal(count, pieces.Count);
        Assert.InRange(window.Height, 3.8, 12);
        Assert.True(window.XMax > 1.9);
    }

    [Theory]
    [InlineData("t; exp(t)", 535.4)]
    [InlineData("t; 1/(0.1 + 1000 (t - 2)^2)", 9.99)]
    [InlineData("1e-20 cos(t); 1e-20 sin(t)", 0.99e-20)]
    [InlineData("1e20 cos(t); 1e20 sin(t)", 0.99e20)]
    public void A_bounded_curve_is_shown_whole(string text, double top) => Assert.InRange(Drawn(Open(text)).Window.YMax, top, 1.2 * top);

    [Fact]
    public void Rounding_error_is_not_blown_up()
    {
        var (pieces, window) = Drawn(Open("t; sin(t)^2+cos(t)^2-1"));
        Assert.Single(pieces);
        Assert.InRange(window.Height, 6, 8);
        Assert.InRange(Drawn(Open("sin(t)^2+cos(t)^2-1; sin(2t)^2+cos(2t)^2-1")).Window.Height, 1, 100);
    }

    [Fact]
    public void The_conchoid_is_broken_at_its_pole_and_the_hyperbola_has_two_branches()
    {
        Curve conchoid = Open("conchoid"), hyperbola = Open("hyperbola-curve");
        conchoid.OwnConstructions = hyperbola.OwnConstructions = [];
        Assert.Equal([true, false], Drawn(conchoid).Pieces.Select(piece => piece[piece.Length / 2].Y > 1));
        Assert.Equal([true, false], Drawn(hyperbola).Pieces.Select(piece => piece[0].X > 0));
    }

    [Fact]
    public void A_curve_from_curvature_crosses_jumps_and_ends_at_poles()
    {
        AssertNear(new(1, 1 + PI), Open("kappa = t < pi/2 ? 1 : 0").PointAt(1.5 * PI));
        AssertNear(new(Sin(6e5) / 1e5, (1 - Cos(6e5)) / 1e5), Open("kappa = 1e5").PointAt(6));
        Curve pole = Open("kappa = 1/(t - 1)"), partial = Open("kappa = sqrt(t - 1); tau = 1");
        Assert.Equal([true, false], [pole.PointAt(0.999999).IsFinite, pole.PointAt(1.1).IsFinite]);
        Assert.Equal([false, true], [partial.PointAt(0.999).IsFinite, partial.PointAt(1.0001).IsFinite]);
    }

    [Fact]
    public void A_delegate_gives_what_its_formula_gives()
    {
        SpaceCurve exact = new("cos(t); sin(2t); t^2/9"), coded = new(t => new Vector3D(Cos(t), Sin(2 * t), t * t / 9));
        exact.Vanishes((t, _) => exact.CurvatureAt(t) - coded.CurvatureAt(t), 1e-6);
        exact.Vanishes((t, _) => exact.TorsionAt(t) - coded.TorsionAt(t), 1e-3);
        Assert.Equal(-0.5, new PlaneCurve(t => (2 * Sin(t), 2 * Cos(t))).CurvatureAt(1), 1e-8);
    }

    [Fact]
    public void The_table_is_the_uniform_grid()
    {
        Curve plane = Open("t; 1/t", "tmin=-2", "tmax=2", "tResolution=4"), space = Open("helix");
        Table table = plane.Tabulate(plane.CreateView());
        Assert.Equal(["t", "x", "y"], table.Columns);
        Assert.Equal([[-2, -2, -0.5], [-1, -1, -1], [0, 0, double.PositiveInfinity], [1, 1, 1], [2, 2, 0.5]], table.Rows);
        Assert.Equal(["t", "x", "y", "z"], space.Tabulate(space.CreateView()).Columns);
        Assert.Equal(151, space.Tabulate(space.CreateView()).Rows.Count());
    }

    [Theory]
    [InlineData("no defined point", "t; sqrt(-1 - t^2)")]
    [InlineData("no defined point", "1/0; t; t")]
    [InlineData("no defined point", "kappa = log(-1 - t)")]
    [InlineData("range of t is empty", "t; t", "--set", "tmin=7")]
    [InlineData("range of t is empty", "t; t; t", "--set", "tmax=0")]
    [InlineData("for its graph", "sin(t)")]
    [InlineData("cannot have 4", "t; t; t; t")]
    [InlineData("not given by x", "x = t^2")]
    [InlineData("not given by tau", "tau = 1")]
    [InlineData("too fast", "kappa = 1e6 sin(1e6 t)")]
    [InlineData("'sin'", "sinn(t); t")]
    public void Bad_input_is_refused_with_its_cause(string cause, string text, params string[] more)
    {
        using Shell shell = new();
        Outcome outcome = Shell.Run(["render", "--curve", text, "--size", "32x32", "-o", shell.PathOf("c.png"), .. more]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
    }

    [Fact]
    public void Each_constructor_refuses_the_other_kind()
    {
        Assert.Contains("space curve", Assert.Throws<InputException>(() => new PlaneCurve("t; t; t")).Message);
        Assert.Contains("plane curve", Assert.Throws<InputException>(() => new SpaceCurve("kappa = 1")).Message);
    }

    [Theory]
    [InlineData("cos(t); sin(a t)", "plane-curves")]
    [InlineData("kappa = a; tau = t", "space-curves")]
    public void The_command_line_sets_the_mark_and_names_the_gallery(string text, string gallery)
    {
        JsonElement info = JsonElement.Parse(Shell.Run("info", "--curve", text, "--set", "tMark=pi/2", "--json").Output);
        Assert.Equal(gallery, info.GetProperty("gallery").GetString());
        Assert.Contains(info.GetProperty("parameters").EnumerateArray(), parameter => parameter.GetProperty("text").GetString() == "pi/2");
    }

    [Fact]
    public void A_typed_trefoil_opens_from_a_side_that_shows_three_crossings() =>
        Assert.Equal(3, Open("sin(t) + 2sin(2t); cos(t) - 2cos(2t); -sin(3t)").CreateView().CountCrossings());

    [Theory]
    [InlineData("t; -2t; 1.2t")]
    [InlineData("t; t; t")]
    public void A_typed_line_is_never_seen_end_on(string text)
    {
        Curve line = Open(text);
        Assert.InRange(line.CreateView().Camera.Viewpoint.Normalized().Dot(line.FrameAt(1).Tangent), -0.6, 0.6);
    }

    [Fact]
    public void A_knot_diagram_has_a_gap_at_each_crossing()
    {
        View view = Open("sin(t) + 2sin(2t); cos(t) - 2cos(2t); -sin(3t)").CreateView();
        view.Camera = view.Camera with { Viewpoint = new(0, 0, 30) };
        Assert.Equal(3, view.Draw(300).Covered().CountPieces());
    }
}
