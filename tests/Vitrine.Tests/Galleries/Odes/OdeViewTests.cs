using Vitrine.Exhibits;
using Vitrine.Exhibits.Geometry;
using Vitrine.Exhibits.Interaction;
using Vitrine.Galleries;
using Vitrine.Galleries.Odes;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Tests.Exhibits.Interaction;
using Vitrine.Tests.Files.Settings;
using static Vitrine.Tests.Galleries.Odes.Specimens;

namespace Vitrine.Tests.Galleries.Odes;

public class OdeViewTests
{
    [Fact]
    public void A_click_starts_an_orbit_and_a_drag_pans()
    {
        using Rig rig = new();
        View view = rig.Open(Open("pendulum-ode"));
        rig.Click(60, 30);
        AssertNear([1, 2], [.. view.Orbits().Single().Start]);
        Assert.Equal(DisplayStatus.AnimationRunning, rig.Display.Status);

        rig.Drag(50, 50, 70, 50);
        Assert.Single(view.Orbits());
        Assert.Equal(-7, view.Camera.Window!.XMin, 1e-9);
    }

    [Fact]
    public void A_double_click_leaves_no_orbit()
    {
        using Rig rig = new();
        View view = rig.Open(Open("pendulum-ode"));
        rig.Click(60, 30);
        rig.Display.PointerDown(60, 30, clickCount: 2);
        rig.Display.PointerUp(60, 30);
        Assert.Empty(view.Orbits());
    }

    [Fact]
    public void On_a_graph_a_click_gives_the_time_too()
    {
        using Rig rig = new();
        View view = rig.Open(Open("logistic-ode"));
        rig.Click(75, 50);
        AssertNear([4, 2.5], [view.Orbits()[1].StartTime, .. view.Orbits()[1].Start]);
    }

    [Fact]
    public void A_drag_throws_an_orbit_and_escape_takes_it_back()
    {
        using Rig rig = new();
        View view = rig.Open(Open("higgs-force"));
        rig.Drag(75, 50, 75, 25, keys: HeldKeys.Alt);
        AssertNear([1.5, 0, 0, 1.5], [.. view.Orbits()[1].Start]);

        rig.Use("throw-orbit");
        rig.Display.PointerDown(20, 20);
        Assert.Equal(3, view.Orbits().Length);
        rig.Display.KeyDown(DisplayKey.Escape);
        Assert.Equal(2, view.Orbits().Length);
    }

    [Fact]
    public void In_space_an_orbit_starts_under_the_pointer_and_a_plain_drag_turns()
    {
        using Rig rig = new();
        View view = rig.Open(Open("lorenz-attractor"));
        rig.Drag(30, 40, 30, 40, PointerButton.Middle);
        IReadOnlyList<double> start = view.Orbits()[1].Start;
        PixelPoint pixel = new Viewport(view.Camera, 100, 100).Project(new(start[0], start[1], start[2]));
        AssertNear([30, 40, 0], [pixel.X, pixel.Y, pixel.Depth]);

        Vector3D before = view.Camera.Viewpoint;
        rig.Drag(30, 40, 60, 40);
        Assert.Equal(2, view.Orbits().Length);
        Assert.NotEqual(before, view.Camera.Viewpoint);
    }

    [Fact]
    public void The_status_tells_of_an_early_end_while_there_is_one()
    {
        using Rig rig = new();
        View view = rig.Open(Open("logistic-ode"));
        view.Parameters["startX"].Text = "-1";
        rig.Pass(1000);
        Assert.Contains("blows up", rig.Display.StatusText);
        view.Parameters["startX"].Text = "1";
        rig.Pass(1000);
        Assert.DoesNotContain("blows up", rig.Display.StatusText);
    }

    [Fact]
    public void A_hurried_picture_shows_the_start_of_a_long_orbit_and_the_next_full_one_all_of_it()
    {
        View view = Open("hooke-force").CreateView();
        view.Exhibit.Invalidate();
        Polyline Longest(bool isHurried)
        {
            Scene scene = CapturedScene.Of(view, 300, 300, isHurried).Scene.Get(TestContext.Current.CancellationToken);
            return scene.Primitives.OfType<Polyline>().MaxBy(line => line.Points.Length)!;
        }

        var (hurried, full) = (Longest(true), Longest(false));

        Assert.InRange(hurried.Points.Length, 100, full.Points.Length / 2);
        Assert.Equal(full.Points.Take(100), hurried.Points.Take(100));
    }

    [Fact]
    public void Commands_add_continue_and_erase()
    {
        View view = Open("pendulum-ode").CreateView();
        void Run(string name) => view.Exhibit.GetCommands(view).Single(command => command.Name == name).Run();
        (view.Parameters["startY"].Text, view.Parameters["timeSpan"].Text) = ("1/2", "4");
        Run("add-orbit");
        Run("continue-orbit");
        Run("continue-orbit");
        Assert.Equal((0.5, 12.0), (view.Orbits()[0].Start[1], view.Orbits()[0].Duration));

        Run("add-orbit");
        view.Parameters["startY"].Text = "2";
        Assert.Equal([0.5, 2], view.Orbits().Select(orbit => orbit.Start[1]));
        Run("erase-last-orbit");
        Assert.Equal("0.5", view.Parameters["startY"].Text);
        Run("erase-orbits");
        Assert.Empty(view.Orbits());
    }

    [Fact]
    public void Every_orbit_follows_a_morph_to_within_a_pixel()
    {
        DifferentialEquation equation = Open("hooke-force");
        OrbitsOf(equation)[0].Start = [1, 0, 0, 1];
        equation.Decorations.Add(new Orbit(0.5, 0, 0, 0.5));
        View view = equation.CreateView();
        using Playback morph = view.Animations.Single(animation => animation.Name == "morph").Start();
        foreach (double progress in new[] { 0.0, 1 })
        {
            morph.Seek(progress);
            Polyline[] lines = [.. Subject(view).OfType<Polyline>()];
            double Level(Vector3D point) => Math.Sqrt((point.X * point.X) + ((2 + progress) * point.Y * point.Y));
            Assert.All(lines.Zip([1, 0.5]), pair => Assert.All(
                pair.First.Points.Zip(pair.First.Points.Skip(1), (from, to) => (from + to) / 2),
                middle => Assert.Equal(pair.Second, Level(middle), 0.004)));
            Assert.Equal(2, lines.Length);
        }
    }

    [Fact]
    public void Creation_draws_dots_one_step_of_time_apart()
    {
        View view = Open("harmonic-oscillator-second-order-ode").CreateView();
        view.Style = "dots";
        using (Playback creation = view.Animations.Single(animation => animation.Name == "create").Start())
        {
            creation.Seek(0.5);
            PointCloud dots = Assert.Single(Subject(view).OfType<PointCloud>());
            Assert.Equal(63, dots.Points.Length);
            Assert.Equal(0.7071 * (Math.Cos(3.1) + Math.Sin(3.1)), dots.Points[62].X, 1e-9);
        }

        Assert.Equal(127, Assert.Single(Subject(view).OfType<PointCloud>()).Points.Length);
    }

    [Fact]
    public void The_graphs_show_the_current_orbit_against_time()
    {
        View view = new DifferentialEquation("y; -x").CreateView();
        view.Show("graphs");
        view.Exhibit.Decorations.Add(new Orbit(0, 3) { Duration = 7 });
        View graphs = view.Auxiliary!.View;
        Polyline[] lines = [.. Subject(graphs).OfType<Polyline>()];
        Assert.All(lines[0].Points, point => Assert.Equal(3 * Math.Sin(point.X), point.Y, 1e-9));
        Assert.All(lines[1].Points, point => Assert.Equal(3 * Math.Cos(point.X), point.Y, 1e-9));
        Assert.True(graphs.Camera.Window is { XMin: < 0, XMax: > 7 and < 8, YMin: < -3, YMax: > 3 and < 4 });
        Saving.AssertRoundTrip(view);

        view.Show("graphs", false);
        Assert.Null(view.Auxiliary);
    }

    [Fact]
    public void An_orbit_in_space_is_one_fading_line_that_outlasts_a_turn()
    {
        View view = Open("lorenz-attractor").CreateView();
        view.Camera = view.Camera with { Window = ViewWindow.Square(40) };
        Polyline line = Assert.IsType<Polyline>(Assert.Single(Subject(view)));
        view.Camera = view.Camera.Orbited(Vector3D.UnitZ, 1);
        Assert.Same(line, Subject(view)[0]);
        Assert.True(line.DepthFade > 0);
    }

    [Fact]
    public void Orbits_outlast_an_edit_of_the_formula_if_they_suit_it()
    {
        View view = Open("user-ode-first-order-2d").CreateView();
        view.AddOrbit(new(0.25, 0) { Integrator = Integrator.Euler });
        ViewSettings settings = new(view);
        View Show(string text) => settings.Show(OdeGallery.Gallery.FormulaKinds[0], text, TestContext.Current.CancellationToken);
        Assert.Equal(
            [(-2, Integrator.Adaptive), (0.25, Integrator.Euler)],
            Show("y; -c x").Orbits().Select(orbit => (orbit.Start[0], orbit.Integrator)));
        Assert.Equal(3, Show("y; -x; 1").Orbits().Single().Start.Count);
    }

    [Fact]
    public void A_blow_up_does_not_ruin_the_frame()
    {
        DifferentialEquation equation = new("x^2; 1");
        equation.Decorations.Clear();
        equation.Decorations.Add(new Orbit(1, 0));
        Assert.InRange(equation.CreateView().Snapshot(100, 100).Viewport.Window.Width, 2, 20);
    }

    private static Primitive[] Subject(View view) => [.. view.Exhibit.GetGeometry(new(view, new(view.Camera, 800, 800)))];
}
