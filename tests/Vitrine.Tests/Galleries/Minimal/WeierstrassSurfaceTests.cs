using Vitrine.Exhibits;
using Vitrine.Galleries.Minimal;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Galleries.Minimal.Specimens;

namespace Vitrine.Tests.Galleries.Minimal;

/// <summary>What is known of each integrated surface.</summary>
public class WeierstrassSurfaceTests
{
    private const double Quarter = Math.PI / 2;

    [Fact]
    public void The_helicoid_and_its_conjugate_the_catenoid_have_their_closed_forms()
    {
        Surface surface = Open("helicoid-weierstrass", "uPatchCount=2 vPatchCount=2");
        View view = surface.CreateView();
        foreach (double[] row in surface.Tabulate(view).Rows)
        {
            AssertNear(2 * new Vector3D(Math.Sinh(row[0]) * Math.Sin(row[1]), -Math.Sinh(row[0]) * Math.Cos(row[1]), -row[1]),
                new(row[2], row[3], row[4]), 1e-10);
        }

        surface.GetCommands(view).Single(command => command.Name == "conjugate").Run();
        Assert.All(surface.Grid.Vertices, point => Assert.Equal(2 * Math.Cosh(point.Z / 2), double.Hypot(point.X - 2, point.Y), 1e-10));
    }

    [Theory]
    [InlineData("wavy-enneper", "", true)]
    [InlineData("wavy-enneper", "theta=1 n=90", true)]
    [InlineData("catenoid-enneper", "", true)]
    [InlineData("catenoid-enneper", "n=5 a=0", true)]
    [InlineData("catenoid-enneper", "theta=1", false)]
    [InlineData("planar-enneper", "theta=1", true)]
    [InlineData("planar-enneper", "d=1", false)]
    [InlineData("double-enneper", "", true)]
    [InlineData("double-enneper", "n=2 a=1.5 b=0.3", true)]
    public void An_annulus_closes_just_where_it_has_no_period(string id, string settings, bool closes)
    {
        SurfaceGrid grid = Open(id, settings + " uPatchCount=2 vPatchCount=5").Grid;
        Assert.All(
            grid.Edge("v-").Zip(grid.Edge("v+")), pair => Assert.Equal(closes, (pair.First.Point - pair.Second.Point).Length < 1e-8));
    }

    [Theory]
    [InlineData("skew-k-noid", 'z', -2.5, -Quarter, 0, -Quarter)]
    [InlineData("skew-k-noid", 'z', -2.5, Quarter, 0, Quarter)]
    [InlineData("symmetric-k-noid", 'z', -2.5, -Quarter, 2.5, -Quarter)]
    [InlineData("symmetric-k-noid", 'y', -2.5, 0, 0, 0)]
    [InlineData("karcher-je", 'x', -0.88, Quarter, 0.88, Quarter)]
    [InlineData("karcher-je", 'x', -0.88, -Quarter, 0.88, -Quarter)]
    [InlineData("twisted-triangular-catenoids", 'z', 0, 0, 2.0 / 3, 0)]
    public void A_curve_of_symmetry_lies_in_its_coordinate_plane(string id, char axis, double u0, double v0, double u1, double v1) =>
        Assert.All(Along(Map(id), u0, v0, u1, v1), point => Assert.Equal(0, Coordinate(point, axis), 1e-6));

    [Theory]
    [InlineData("scherk-saddle-tower", "z", -3.5, Quarter, 0, Quarter)]
    [InlineData("scherk-saddle-tower", "z", -3.5, -Quarter, 0, -Quarter)]
    [InlineData("karcher-jd", "yz", -4.5, Quarter, 0, Quarter)]
    [InlineData("karcher-jd", "yz", -4.5, -Quarter, 0, -Quarter)]
    [InlineData("schwarz-p-d", "y", 1, 0, 1, 1.0 / 3)]
    [InlineData("schwarz-p-d", "z", 1, 1.0 / 3, 1, 2.0 / 3)]
    [InlineData("schwarz-p-d", "x", 1, 2.0 / 3, 1, 1)]
    [InlineData("schwarz-clp", "xy", 1, 1.0 / 3, 1, 2.0 / 3)]
    [InlineData("schwarz-clp", "z", 1, -1.0 / 3, 1, 1.0 / 3)]
    [InlineData("schwarz-h", "z", 1, 0, 1, 2)]
    [InlineData("schwarz-h", "xz", 0, 0, 2.0 / 3, 0)]
    [InlineData("twisted-triangular-catenoids", "xz", 0, 0, 2.0 / 3, 0)]
    public void An_edge_is_a_plane_curve_or_a_straight_line(string id, string constant, double u0, double v0, double u1, double v1)
    {
        Vector3D[] points = Along(Map(id), u0, v0, u1, v1);
        string found = string.Concat("xyz".Where(axis => points.All(point => Math.Abs(Coordinate(point - points[0], axis)) < 1e-6)));
        Assert.Equal(constant, found);
    }

    [Fact]
    public void The_wings_are_as_far_apart_as_the_residues_say()
    {
        var (tower, layers) = (Map("scherk-saddle-tower"), Map("karcher-jd"));
        Assert.Equal(0.65 * Math.PI, Math.Abs((tower(-1, Quarter) - tower(-2, -Quarter)).Z), 1e-7);
        Assert.Equal(Quarter, Math.Abs((layers(-1, Quarter) - layers(-2, -Quarter)).Y), 1e-7);
    }

    [Fact]
    public void The_slit_of_the_Lopez_Ros_surface_closes_except_while_its_ends_are_levelled()
    {
        var surface = (WeierstrassSurface)Open("lopez-ros-no-go", "uPatchCount=2 vPatchCount=2");
        Vector3D Corner(double v) => surface.Current.CreatePiece().PointAt(-1, v, 0);
        double Gap() => (Corner(1) - Corner(-1)).Length;
        Assert.InRange(Gap(), 0, 1e-7);
        using Playback playback = surface.GetAnimations(surface.CreateView()).Single(animation => animation.Name == "open-period").Start();
        playback.Seek(1);
        Assert.InRange(Gap(), 0.1, 10);
    }

    [Fact]
    public void The_level_curves_of_Riemanns_surface_are_circles()
    {
        var at = Map("riemann-minimal");
        foreach (double height in (double[])[0.3, 0.5, 0.7])
        {
            // Along every line of constant u the height falls through these levels, from near one sheet to near the next.
            double level = height * at(Math.PI, -1).Z;
            Vector3D[] points = [.. Steps(0.1, 3).Select(u => at(u, Roots.Between(v => at(u, v).Z - level, -3, 3, 1e-10)))];
            static double Radius(Vector3D a, Vector3D b, Vector3D c) =>
                (a - b).Length * (b - c).Length * (c - a).Length / (2 * (b - a).Cross(c - a).Length);
            Assert.All(
                points[1..^1], point => Assert.Equal(Radius(points[0], points[4], points[8]), Radius(points[0], point, points[8]), 1e-5));
        }
    }

    [Fact]
    public void The_height_of_the_fence_is_v()
    {
        Surface fence = Open("catenoid-fence", "uPatchCount=2 vPatchCount=2");
        Assert.All(fence.Tabulate(fence.CreateView()).Rows, row => Assert.Equal(row[1], row[4], 1e-7));
    }

    [Theory]
    [InlineData("costa-hoffman-meeks", 2, 1.046050)]
    [InlineData("costa-hoffman-meeks", 3, 1.012074)]
    [InlineData("costa-hoffman-meeks", 4, 1.004907)]
    [InlineData("chen-gackstatter", 2, 0.827901)]
    [InlineData("chen-gackstatter", 3, 0.781138)]
    [InlineData("chen-gackstatter", 4, 0.760034)]
    public void Only_one_Lopez_Ros_factor_closes_the_handles(string id, int n, double factor)
    {
        static double Gap(Func<double, double, Vector3D> at) => (at(0, 1) - at(0, -1)).Length;
        Assert.InRange(Gap(Map(id, $"n={n}")), 0, 2e-6);
        Assert.InRange(Gap(Map(id, $"n={n} lrp=1.01")), 0.01, 1);

        // Where w is the golden ratio, w − 1/w is 1, and |g| is the factor alone, times w on Costa's surface.
        double w = (1 + Math.Sqrt(5)) / 2;
        bool isCosta = id == "costa-hoffman-meeks";
        double u = isCosta ? Math.Sqrt(Math.Log(w)) : Math.Pow((w - 1) * (n - 1) / n, 1.0 / n);
        var surface = (WeierstrassSurface)Open(id, $"n={n}");
        double z = surface.Current.CreatePiece(TestContext.Current.CancellationToken).Normals([u], [0])[0].Z;
        Assert.Equal(factor, Math.Sqrt((1 + z) / (1 - z)) / (isCosta ? w : 1), 1e-6);
    }

    [Fact]
    public void With_an_open_period_the_catenoid_ends_of_Costas_surface_still_close()
    {
        SurfaceGrid grid = Open("costa-hoffman-meeks", "n=3 lrp=1.2 uPatchCount=2 vPatchCount=2").Grid;
        Vector3D first = grid[0, 0], last = grid[0, grid.VCount - 1];
        Assert.Contains(grid.Copies, copy => (copy.Apply(first) - last).Length < 1e-6);
    }

    [Fact]
    public void The_cubic_P_surface_fills_a_cube()
    {
        var at = Map("schwarz-p-d", "a=1/3 b=2/3");
        Assert.Equal(Math.Abs(at(1, 0.1).Y), Math.Abs(at(1, 0.5).Z), 1e-7);
        Assert.Equal(Math.Abs(at(1, 0.1).Y), Math.Abs(at(1, 0.9).X), 1e-7);
    }

    [Theory]
    [InlineData("gyroid-weierstrass", 51.98523)]
    [InlineData("lidinoid", 64.20984)]
    public void The_associate_angle_is_the_published_one(string id, double degrees) =>
        Assert.Equal(degrees, double.RadiansToDegrees(((WeierstrassSurface)Open(id)).Theta.Value), 1e-5);

    [Fact]
    public void Both_periods_of_the_Lidinoid_close_and_theta_follows_a_until_it_is_set()
    {
        Vector3D normal = new(0.5, Math.Sqrt(3) / 2, 0);
        var at = Map("lidinoid");
        Assert.Equal(0, at(2.0 / 3, 0).Dot(normal), 1e-6);
        Assert.Equal(-2 * at(1, 1).Z, at(2.0 / 3, 0).Z, 1e-6);
        Assert.Equal(0, Map("lidinoid", "a=0.7 a=0.3")(2.0 / 3, 0).Dot(normal), 1e-6);
        Assert.Equal("1", Open("lidinoid", "theta=1 a=0.3").Parameters["theta"].Text);
    }

    [Theory]
    [InlineData("0.5", 0.441445)]
    [InlineData("1/sqrt(2)", 0.408248)]
    public void A_twisted_neck_has_its_known_proportions(string a, double heightOverSide)
    {
        var at = Map("twisted-triangular-catenoids", "a=" + a);
        Assert.Equal(heightOverSide, Math.Abs(2 * at(1, 0.5).Z) / (2 * (at(2.0 / 3, 0) - at(0, 0)).Length), 1e-6);
    }

    [Theory]
    [InlineData("double-enneper", "n=4", "umin", -1.75)]
    [InlineData("chen-gackstatter", "n=5", "umax", 1.36)]
    [InlineData("chen-gackstatter", "umax=1 n=5", "umax", 1)]
    public void A_range_follows_the_symmetry_unless_it_was_set(string id, string settings, string end, double value) =>
        Assert.Equal(value, Open(id, settings).Parameters.Symbols()[end]);

    [Theory]
    [InlineData("karcher-jd", "associate-family", 1, Math.PI)]
    [InlineData("schwarz-p-d", "associate-family", 2, Math.PI)]
    [InlineData("lidinoid", "short-associate", 18, 0.35 * Math.PI)]
    public void A_sweep_of_theta_shows_the_axes_and_only_copies_that_always_fit(string id, string name, int copies, double halfway)
    {
        var surface = (WeierstrassSurface)Open(id, "uPatchCount=1 vPatchCount=1");
        View view = surface.CreateView();
        Animation sweep = view.Animations.Single(animation => animation.Name == name);
        Assert.Equal((24, name == "associate-family", name != "associate-family"), (sweep.FrameCount, sweep.IsCyclic, sweep.Oscillates));
        using Playback playback = sweep.Start();
        playback.Seek(0.5);
        Assert.Equal(halfway, surface.Theta.Value, 1e-12);
        Assert.Equal((copies, true), (surface.Grid.Placements.Length, view.IsShown("axes")));
    }

    [Fact]
    public void More_copies_get_a_window_of_their_own_unless_the_user_chose_one()
    {
        Surface surface = Open("catenoid-fence", "uPatchCount=2 vPatchCount=2");
        View usual = surface.CreateView(), chosen = surface.CreateView();
        ViewWindow? first = usual.Camera.Window;
        chosen.Camera = chosen.Camera with { Window = ViewWindow.Square(1) };
        surface.Parameters["numberOfPieces"].Text = "3";
        Assert.True(Fits(usual));
        Assert.NotEqual(first, usual.Camera.Window);
        Assert.Equal(ViewWindow.Square(1), chosen.Camera.Window);
        surface.Parameters["numberOfPieces"].Text = "1";
        Assert.Equal(first, usual.Camera.Window);
        Assert.True(Fits(Open("schwarz-h", "theta=pi/2 numberOfPieces=2 uPatchCount=2 vPatchCount=2").CreateView()));
    }

    [Theory]
    [InlineData("schwarz-p-d", "a=0.7", "a must be less than b")]
    [InlineData("schwarz-clp", "b=0.6", "b must be less than a")]
    [InlineData("helicoid-weierstrass", "umin=2", "The range of u is empty")]
    [InlineData("chen-gackstatter", "n=12", "at most 11")]
    [InlineData("catenoid-enneper", "n=1", "at least 2")]
    [InlineData("riemann-minimal", "numberOfPieces=4", "at most 3")]
    [InlineData("lidinoid", "uPatchCount=1000000", "50,000,000")]
    public void A_parameter_out_of_range_gets_a_message(string id, string setting, string message)
    {
        using Shell shell = new();
        Outcome outcome = Shell.Run("render", id, "--set", setting, "--size", "32", "-o", shell.PathOf("a.png"));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void Data_that_no_mesh_can_follow_are_refused()
    {
        WeierstrassDeclaration wild = new("wild", "Wild", new("u + i v", "exp(i 10^9 re(w))", "1"))
        {
            WallText = "",
            Rectangle = _ => (new(0, 1), new(0, 1)),
        };
        Assert.Contains("too quickly", Assert.Throws<InputException>(() => ((Surface)wild.Create()).Grid).Message);
    }

    [Theory]
    [InlineData(1.0 / 2)]
    [InlineData(1.0 / 12)]
    public void A_step_may_end_on_a_branch_point_of_any_order(double power)
    {
        CompiledData data = new(new("u + i v", "1", "p (1 - w)^(p - 1) (1 + (p + 1)/p (1 - w))"), ["p"]);
        WeierstrassIntegrator integrator = new(data, new Dictionary<string, double> { ["p"] = power }, new(0, 1), new(-1, 1));
        Assert.Equal(2, integrator.Along(0, 1).Height.Real, 1e-6);
    }

    [Fact]
    public void A_step_that_ends_on_a_pole_is_undefined()
    {
        Dictionary<string, double> noParameters = [];
        WeierstrassIntegrator integrator = new(new(new("u + i v", "1", "1/(1 - w)"), []), noParameters, new(0, 1), new(-1, 1));
        Assert.False(integrator.Along(0, 1).ToPoint(1).IsFinite);
    }

    private static Vector3D[] Along(Func<double, double, Vector3D> at, double u0, double v0, double u1, double v1) =>
        [.. Steps(u0, u1).Zip(Steps(v0, v1), at)];

    private static double Coordinate(Vector3D point, char axis) => axis == 'x' ? point.X : axis == 'y' ? point.Y : point.Z;
}
