using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Plots;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Exhibits.Interaction;
using Vitrine.Tests.Files.Settings;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Exhibits.Scaling;

public class ScaleTests
{
    private const string Rosenbrock = "u; v; 100(v-u^2)^2+(1-u)^2";

    [Theory]
    [InlineData("curve", 6.28, 535, 0)]
    [InlineData("surface", 6.28, 0, 16000)]
    [InlineData("ode", 10, 990, 0)]
    public void A_graph_with_unlike_ranges_fills_its_picture_but_not_in_a_file_of_version_1(string kind, double x, double y, double z)
    {
        View view = Graph(kind);
        double Share(View shown, Vector3D side)
        {
            Viewport viewport = shown.Snapshot(400, 400).Viewport;
            PixelPoint from = viewport.Project(default), to = viewport.Project(side);
            return double.Hypot(to.X - from.X, to.Y - from.Y) / 400;
        }

        Assert.InRange(Share(view, new(x, 0)), 0.4, 1);
        Assert.InRange(Share(view, new(0, y, z)), 0.35, 1);
        Assert.Contains("version=\"2\"", Saving.Text(Saving.AssertRoundTrip(view).Exhibit), StringComparison.Ordinal);

        XElement root = XElement.Parse(Saving.Text(view.Exhibit));
        root.SetAttributeValue("version", 1);
        root.Descendants().Where(part => part.Name == "scales" || (string?)part.Attribute("name") == "box").Remove();
        View old = Saving.Read(root.ToString()).FirstView;
        Assert.InRange(Share(old, new(x, 0)), 0, 0.1);
        Assert.False(old.IsShown("box"));
        Assert.Contains("version=\"1\"", Saving.Text(Saving.AssertRoundTrip(old).Exhibit), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("y = sin(x)")]
    [InlineData("y = 3")]
    [InlineData("y = sin(x)^2 + cos(x)^2 - 1")]
    [InlineData("cos(t); 40 sin(t)")]
    public void Shapes_and_graphs_that_read_well_keep_equal_scales_and_version_1(string formula)
    {
        View view = new PlaneCurve(formula).CreateView();
        Assert.Equal(1.5, view.Snapshot(300, 200).Viewport.Window is var window ? window.Width / window.Height : 0, 1e-9);
        string saved = Saving.Text(view.Exhibit);
        Assert.Contains("version=\"1\"", saved, StringComparison.Ordinal);
        Assert.DoesNotContain("\"box\"", saved, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("free", 0, 10, 0, 1)]
    [InlineData("equal", 0, 10, -2, 3)]
    [InlineData("1,1", -5, 15, 0, 1)]
    [InlineData("4,1,9", 0, 10, -0.5, 1.5)]
    public void The_aspect_says_how_a_flat_window_fills_the_picture(string aspect, double left, double right, double bottom, double top)
    {
        View view = new(new Probe()) { Aspect = Aspect.Parse(aspect), Camera = Camera.Flat(new(0, 10, 0, 1)) };
        view.Show("box", aspect == "free");
        Assert.Equal(new(left, right, bottom, top), view.Snapshot(400, 200).Viewport.Window);
    }

    [Theory]
    [InlineData("y = 10^(x/2)", LogAxes.Y, 0, 1)]
    [InlineData("t^3; t^3", LogAxes.XY, 0.1, 0.1)]
    [InlineData("exp(t); t", LogAxes.X, 1, 0)]
    public void A_curve_that_logarithms_straighten_is_the_diagonal(string formula, LogAxes axes, double left, double bottom)
    {
        View view = new PlaneCurve(formula) { TMin = { Value = -3 } }.CreateView();
        view.Show("axes", false);
        view.LogAxes = axes;
        view.Camera = Camera.Flat(axes == LogAxes.Y ? new(left, 6, bottom, 1000)
            : axes == LogAxes.X ? new(left, Math.Exp(6), bottom, 6)
            : new(left, 100, bottom, 100));
        Picture picture = view.Draw(200);
        Assert.All(picture.Covered(), place => Assert.InRange(place.X + place.Y, 197, 201));
        Assert.All(Enumerable.Range(0, 200), column => Assert.True(picture[column, 199 - column].A > 0));
    }

    [Theory]
    [InlineData("y = x^2")]
    [InlineData("ln y = 2 ln x")]
    [InlineData("y' = 2y/x; y(1) = 1")]
    public void On_two_logarithmic_axes_a_power_in_a_plot_is_straight(string row)
    {
        View view = new Plot(row).CreateView();
        view.Show("axes", false);
        view.Show("grid", false);
        view.LogAxes = LogAxes.XY;
        view.Camera = Camera.Flat(new(0.01, 100, 1e-4, 1e4));
        Picture picture = view.Draw(200);
        Assert.All(Enumerable.Range(0, 200), column => Assert.True(picture[column, 199 - column].A > 100));
    }

    [Fact]
    public void On_a_logarithmic_axis_a_straight_line_bends_and_runs_out_of_the_picture_toward_0()
    {
        View view = new PlaneCurve("y = x - 1").CreateView();
        view.Show("axes", false);
        view.LogAxes = LogAxes.Y;
        view.Camera = Camera.Flat(new(0, 4, 1e-6, 100));
        Picture picture = view.Draw(200);
        Assert.True(picture[50, 199].A > 0 && picture[55, 75].A > 0 && picture[100, 50].A > 0);
        Assert.Equal(1, picture.Covered().CountPieces());
    }

    [Fact]
    public void A_flat_frame_goes_round_the_window_and_the_pointer_knows_it()
    {
        using Rig rig = new(400, 300);
        View view = rig.Open(new Stroke());
        view.LogAxes = LogAxes.Y;
        view.Show("box");
        view.Camera = Camera.Flat(new(0, 10, 1, 1000));
        Scene scene = view.Snapshot(400, 300);
        var (low, high) = scene.Viewport.Box!.Value;
        Assert.Equal(0, Math.Abs(low.X) + Math.Abs(high.X - 10) + Math.Abs(low.Y - 1) + Math.Abs(high.Y - 1000), 1e-9);
        HashSet<string> texts = [.. scene.Primitives.OfType<Label>().Select(label => label.Text)];
        Assert.Superset(new HashSet<string> { "0", "10", "10⁰", "10³" }, texts);

        PixelPoint held = scene.Viewport.Project(new(7, 100));
        rig.Display.Wheel(held.X, held.Y, 1);
        PixelPoint now = view.Snapshot(400, 300).Viewport.Project(new(7, 100));
        Assert.Equal(0, double.Hypot(now.X - held.X, now.Y - held.Y), 1e-9);
    }

    [Fact]
    public void On_logarithmic_axes_the_point_under_the_pointer_stays_through_a_pan_and_a_zoom()
    {
        using Rig rig = new(200, 100);
        View view = rig.Open(new Stroke());
        view.LogAxes = LogAxes.XY;
        view.Camera = Camera.Flat(new(1, 10000, 0.01, 100));
        rig.Display.PointerMove(100, 25);
        Assert.Equal("x = 100, y = 10.0", rig.Display.PointerText);
        rig.Drag(100, 25, 150, 75);
        rig.Display.Wheel(150, 75, 3);
        PixelPoint at = view.Snapshot(200, 100).Viewport.Project(new(100, 10));
        Assert.Equal(0, double.Hypot(at.X - 150, at.Y - 75), 1e-9);
        Assert.InRange(view.Camera.Window!.XMax / view.Camera.Window.XMin, 2, 9000);
    }

    [Fact]
    public void In_a_display_the_frame_holds_while_a_slider_moves_and_is_saved_so()
    {
        using Rig rig = new();
        ParametricSurface surface = new("u; v; 100a u^2");
        View view = rig.Open(surface);
        PixelPoint before = view.Snapshot(100, 100).Viewport.Project(new(1, 2, 300));
        surface.Parameters["a"].Text = "0.001";
        rig.Pass(500);
        Assert.Equal(before, view.Snapshot(100, 100).Viewport.Project(new(1, 2, 300)));
        Assert.Equal(before, Saving.AssertRoundTrip(view).FirstView.Snapshot(100, 100).Viewport.Project(new(1, 2, 300)));

        view.Box = new(new(-1, -1, -1), new(1, 1, 1));
        rig.Pass(500);
        Assert.Equal(view.Box, view.FitState.HeldFrame?.Bounds);
        rig.AssertShows(view);
    }

    [Fact]
    public void One_frame_holds_a_whole_morph()
    {
        RealParameter a = new("a", 1) { Morph = new("1", "50") };
        View view = new ParametricSurface("u; v; a u^2", a).CreateView();
        FrameSequence frames = new(Animation.Morph(view, [a]), 5, Oscillates: false);
        frames.HoldCamera(view, 100, 100, TestContext.Current.CancellationToken);
        Assert.Equal(1.02 * 50 * Math.PI * Math.PI, view.FitState.HeldFrame!.Bounds!.Value.High.Z, 1e-6);
        Assert.True(view.FitState.HeldFrame.IsStretched);
    }

    [Theory]
    [InlineData("--curve|y = exp(x)|--log|y|--show|grid|--xlabel|$\\tau$ <&\"|--ylabel|")]
    [InlineData("klein-bottle-figure-eight|--box|0,5,-5,5,-1,1|--aspect|2,2,1|--show|box|--zlabel|h")]
    public void Scales_are_saved_and_carried_to_a_copy(string command)
    {
        using Shell shell = new();
        Assert.Equal(0, Shell.Run(["save", .. command.Split('|'), "-o", shell.PathOf("a.vitrine")]).ExitCode);
        View view = Saving.Read(File.ReadAllBytes(shell.PathOf("a.vitrine"))).FirstView;
        Assert.True(view is { LogAxes: LogAxes.Y, XLabel: "$\\tau$ <&\"", YLabel: "" }
            or { ZLabel: "h", Box.High.X: 5, Aspect.Proportions.X: 2 });
        Saving.AssertRoundTrip(view);
        View copy = new ViewSettings(view).Show(view.Exhibit, TestContext.Current.CancellationToken);
        Assert.True(view.Thumbnail().Pixels.SequenceEqual(copy.Thumbnail().Pixels));
    }

    [Theory]
    [InlineData("--curve|t; t|--log|y|--window|0,1,0,1", "Raise ymin above 0")]
    [InlineData("--curve|t; t|--log|z", "--log")]
    [InlineData("--curve|t; t|--aspect|2", "with commas")]
    [InlineData("--curve|t; t|--aspect|1,0,1", "must be positive")]
    [InlineData("--implicit|x|--box|0,1,2,1,0,1", "ymin must be below ymax")]
    [InlineData("--implicit|x|--box|0,1,0,1", "xmin,xmax,ymin,ymax,zmin,zmax")]
    [InlineData("--implicit|x|--box|0,1,0,1,1e20,1e20+1e5", "range of z")]
    [InlineData("--implicit|x|--box|1,2,0,1,0,1", "in the box 1,2,0,1,0,1")]
    [InlineData("--implicit|x|--log|x", "no effect")]
    [InlineData("--curve|y = -1-x|--log|y", "only positive numbers")]
    public void What_is_wrong_with_the_scales_is_said(string command, string message)
    {
        using Shell shell = new();
        Outcome outcome = Shell.Run(["render", .. command.Split('|'), "--size", "32", "-o", shell.PathOf("a.png")]);
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_subclass_chooses_its_first_toggles_and_may_use_their_names_for_its_own()
    {
        View view = new Ruled().CreateView();
        Assert.True(view.ShowsBox && view.IsShown("grid") && !view.IsShown("axes"));
        Assert.Null(view.DecorationOf("grid"));
    }

    [Fact]
    public void A_held_window_makes_room_for_a_colour_bar_that_comes_later()
    {
        ViewMaterial colored = new() { ColorBy = "x" };
        View early = new PlaneCurve("cos t; sin t").CreateView(), late = new PlaneCurve("cos t; sin t").CreateView();
        early.Material = colored;
        late.FitState.Hold(late.FitState.Capture(400, 400).Get(TestContext.Current.CancellationToken));
        ViewWindow before = late.Snapshot(400, 400).Viewport.Window;
        late.Material = colored;
        Assert.NotEqual(before, early.Snapshot(400, 400).Viewport.Window);
        Assert.Equal(early.Snapshot(400, 400).Viewport.Window, late.Snapshot(400, 400).Viewport.Window);
    }

    [Theory]
    [InlineData("box", true)]
    [InlineData("box", false)]
    [InlineData("grid", true)]
    [InlineData("Grid", false)]
    [InlineData("axes", true)]
    public void A_toggle_written_for_the_first_release_keeps_its_meaning_and_its_files(string name, bool isFirst)
    {
        WithOwnToggle Create() => new(new(name, IsOnAtFirst: true), isFirst);
        SettingsTypes types = new SettingsTypes().AddExhibit("own", Create);
        View view = Create().CreateView();
        Assert.True(view.IsShown(name));
        Assert.Empty(view.Decorations);
        Assert.Equal("1", XElement.Parse(Saving.Text(view.Exhibit, types)).Attribute("version")!.Value);
        Assert.True(Saving.AssertRoundTrip(view, types).FirstView.IsShown(name));
    }

    private static View Graph(string kind)
    {
        if (kind != "ode")
            return (kind == "curve" ? new PlaneCurve("y = exp(x)") : (Exhibit)new ParametricSurface(Rosenbrock)).CreateView();

        using Shell shell = new();
        Shell.Run("save", "--ode", "x'=x(1-x/1000)", "--orbit", "10", "--time", "10", "-o", shell.PathOf("a.vitrine"));
        return Saving.Read(File.ReadAllBytes(shell.PathOf("a.vitrine"))).FirstView;
    }

    private sealed class Ruled : Exhibit
    {
        public override IEnumerable<Toggle> Toggles =>
            [.. base.Toggles.Select(usual => usual with { IsOnAtFirst = usual.Name == "box" }), new("grid", IsOnAtFirst: true)];

        protected override IEnumerable<Primitive> Describe(SceneContext context) => [];
    }

    private sealed class WithOwnToggle(Toggle own, bool isFirst) : Exhibit
    {
        public override IEnumerable<Toggle> Toggles => isFirst ? [own, .. base.Toggles] : [.. base.Toggles, own];

        protected override IEnumerable<Primitive> Describe(SceneContext context) => [];
    }
}
