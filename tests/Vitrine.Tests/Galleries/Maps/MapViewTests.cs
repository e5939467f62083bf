using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Galleries.Maps;
using Vitrine.Galleries.Maps.Drawing;
using Vitrine.Numerics;
using Vitrine.Scenes;
using static Vitrine.Tests.Galleries.Maps.MapProbes;

namespace Vitrine.Tests.Galleries.Maps;

public class MapViewTests
{
    [Fact]
    public void A_built_in_opens_with_both_panes_and_a_users_map_with_the_image()
    {
        Assert.Null(new ConformalMap("z^2").CreateView().Snapshot(200, 100).Layout);

        View view = BuiltIn("power-map").Bare();
        view.Decorations.Add(new SegmentFigure(0.5, new(1, 1)));
        view.Appearance = view.Appearance with { Background = Color.White };
        PaneLayout layout = view.Snapshot(200, 100).Layout!;
        Assert.True(layout.Auxiliary.Left < layout.Main.Left);
        Assert.Equal(Color.White, layout.Auxiliary.Scene.Appearance.Background);
        Assert.Equal(7 + 19 + 1, layout.Auxiliary.Scene.Primitives.Length);
        AssertNear(new(1, 1), layout.Auxiliary.Scene.Lines()[^1].Pieces()[0][^1]);
        AssertNear(new(0, 2), layout.Main.Scene.Lines()[^1].Pieces()[0][^1]);
        Assert.Single(view.Exhibit.Views);
    }

    [Fact]
    public void Each_content_of_a_pane_keeps_its_camera_and_the_domain_stays_flat()
    {
        View view = BuiltIn("sine-map").CreateView();
        Camera image = view.Camera = Camera.Flat(ViewWindow.Square(7));
        view.Style = "domain-coloring";
        Assert.NotEqual(image, view.Camera);

        view.Style = "plane";
        view.Parameters["panes"].Text = "domain";
        Camera domain = view.Camera = Camera.Flat(ViewWindow.Square(9));
        view.Style = "sphere";
        Assert.Equal(domain, view.Camera);

        view.Parameters["panes"].Text = "image";
        Assert.Equal(new Vector3D(10, -10, 10), view.Camera.Viewpoint);
        view.Style = "plane";
        Assert.Equal(image, view.Camera);
    }

    [Fact]
    public void On_the_sphere_a_line_through_the_pole_passes_the_north_pole()
    {
        View view = new ConformalMap("1/z").Bare("sphere");
        view.Decorations.Add(new SegmentFigure(-1, 1));
        Vector3D[] arc = [.. view.Lines()[^1].Points.Where(point => point.IsFinite)];
        Assert.All(arc, point => Assert.Equal(1, double.Hypot(point.X, point.Z), 1e-12));
        Assert.Equal((-Vector3D.UnitX, Vector3D.UnitX), (arc[0], arc[^1]));
        Assert.Contains(arc, point => point.Z > 0.999);
        Assert.Equal(
            [-Vector3D.UnitZ, Vector3D.UnitY, Vector3D.UnitZ, Vector3D.UnitZ],
            new Complex[] { 0, Complex.ImaginaryOne, 1e200, double.NegativeInfinity }.Select(RiemannSphere.Project));
    }

    [Fact]
    public void A_map_with_no_defined_point_has_no_table()
    {
        ConformalMap map = new("0/0");
        Assert.Contains("no defined point", Assert.Throws<InputException>(() => map.Tabulate(map.CreateView())).Message);
    }

    [Fact]
    public void Turning_the_sphere_recomputes_no_line()
    {
        View view = BuiltIn("sine-map").Bare("sphere");
        Polyline before = view.Lines()[0];
        view.Camera = view.Camera.Orbited(Vector3D.UnitZ, 1);
        Assert.Same(before, view.Lines()[0]);
    }

    [Fact]
    public void A_stereo_pair_shows_the_sphere_alone_and_has_no_opening_animation()
    {
        View view = BuiltIn("sine-map").Bare("sphere");
        Assert.NotNull(view.Auxiliary);
        view.Appearance = view.Appearance with { Stereo = Stereo.Parallel };
        Assert.Null(view.Auxiliary);
        Assert.Equal(["morph", "spin"], view.Exhibit.GetAnimations(view).Select(animation => animation.Name));
    }

    [Theory]
    [InlineData("both", new[] { 10.0, 11, 12, 10, 10 })]
    [InlineData("image", new[] { 0.0, 1, 2, 0, 0, 10, 11, 12, 10, 10 })]
    public void The_opening_animation_lights_each_line_once_and_the_domain_first(string panes, double[] starts)
    {
        ConformalMap map = new("z + 10");
        map.UMin.Value = 0;
        map.UMax.Value = 2;
        map.UResolution.Value = 2;
        map.VResolution.Value = 1;
        View view = map.Bare();
        view.Parameters["panes"].Text = panes;
        Animation create = map.GetAnimations(view).Single(animation => animation.Name == "create");
        FrameSequence frames = new(create, create.FrameCount, Oscillates: false);
        using (Playback playback = create.Start())
        {
            Assert.Equal(starts, Enumerable.Range(0, frames.Count).Select(frame =>
            {
                playback.Seek(frames.ProgressAt(frame));
                Assert.All(view.WithAuxiliary, pane => Assert.Equal(6, pane.Lines().Length));
                return view.Lines().MaxBy(line => line.Width)!.Points[0].X;
            }));
        }

        Assert.Equal((panes, 5), (view.Parameters["panes"].Text, view.Lines().Length));
    }

    [Fact]
    public void The_hyperbolic_rotation_turns_a_quarter_sector_and_puts_all_back()
    {
        ConformalMap map = BuiltIn("hyperbolic-isometry");
        map.Grid.Value = "cartesian";
        string[] before = [.. map.Parameters.Select(parameter => parameter.Text)];
        using (Playback playback = map.GetAnimations(map.CreateView()).Single(animation => animation.Name == "rotation").Start())
        {
            playback.Seek(0.25);
            AssertNear(new(0, 0.7), map.Patch.At(1, 0));
            AssertNear(-0.7, map.Patch.At(1, 1));
        }

        Assert.Equal(before, map.Parameters.Select(parameter => parameter.Text));
    }

    [Fact]
    public void A_morph_of_the_limits_holds_the_domains_window()
    {
        ConformalMap map = BuiltIn("sine-map");
        map.UMax.Morph = new("1", "9");
        View view = map.CreateView();
        new FrameSequence(Animation.Morph(view, [map.UMax]), 5, Oscillates: false).HoldCamera(
            view, 100, 100, TestContext.Current.CancellationToken);
        Assert.InRange(view.Auxiliary!.View.Camera.Window!.XMax, 9, 10);
    }
}
