using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Galleries;
using Vitrine.Galleries.Fractals.Escape;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Tests.Exhibits.Interaction;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Galleries.Fractals.Escape;

public class MandelbrotViewTests
{
    private const string Long = "1.000000000000000000000000000000000000000000000000000000000003";

    [Theory]
    [InlineData(" −1.50e-3 ", "-0.0015")]
    [InlineData("1 + 3E-60", Long)]
    [InlineData("-.5-2.", "-2.5")]
    [InlineData("1e-99999999999", "0")]
    [InlineData("1/3", null)]
    [InlineData("1.2.3", null)]
    [InlineData("2e", null)]
    [InlineData("", null)]
    public void Decimals_are_read_exactly(string text, string? digits) => Assert.Equal(digits, LongDecimal.Parse(text)?.ToString());

    [Fact]
    public void The_wheel_goes_past_doubles_and_keeps_the_point_under_the_pointer()
    {
        using Rig rig = new();
        MandelbrotView view = (MandelbrotView)rig.Open(Catalog.Create("mandelbrot-set"));
        for (int turn = 0; turn < 80; turn++)
        {
            ComplexWindow before = view.Location;
            rig.Display.Wheel(75, 40, 10);
            double closed = before.Width - view.Width.Value;
            Assert.Equal(0.25, (view.CenterX.Digits - before.X).ToDouble() / closed, 1e-5);
            Assert.Equal(0.1, (view.CenterY.Digits - before.Y).ToDouble() / closed, 1e-5);
        }

        Assert.Equal(1, view.Width.Value / (3.1 / Math.Pow(1.2, 800)), 1e-4);
        Assert.Matches(@"^x = 0\.07\d{12}…\d{16}, y = 0\.3\d{13}…\d{16}$", rig.Display.PointerText);
        Assert.Matches("^Width 1.4e-63$", rig.Display.StatusText);
        rig.Display.ResetCamera();
        Assert.Equal(("whole-set", null), (view.Destination.Value, view.Chart));
    }

    [Fact]
    public void A_drag_and_a_box_move_a_deep_picture_by_its_own_pixels()
    {
        using Rig rig = new();
        MandelbrotView view = (MandelbrotView)rig.Open(Catalog.Create("mandelbrot-set"));
        (view.CenterX.Text, view.CenterY.Text, view.Width.Text) = ("0", "1", "1e-70");
        void AssertAt(double x, double y, double width)
        {
            Assert.Equal(x, view.CenterX.Value / 1e-70, 1e-6);
            Assert.Equal(y, (view.CenterY.Digits - LongDecimal.From(1)).ToDouble() / 1e-70, 1e-6);
            Assert.Equal(width, view.Width.Value / 1e-70, 1e-6);
        }

        rig.Drag(50, 50, 70, 60);
        AssertAt(-0.2, 0.1, 1);
        rig.Drag(60, 10, 80, 30, keys: HeldKeys.Control);
        AssertAt(0, 0.4, 0.2);
        rig.Pass(200);
        rig.AssertShows(view);
        for (int step = 0; step < 23; step++)
            rig.Display.Zoom(50, 50, 1e-3);

        Assert.Equal((0.02, null), (Math.Round(view.Camera.Window!.Width, 6), view.Chart));
    }

    [Fact]
    public void A_window_means_itself_however_deep_the_view_was()
    {
        MandelbrotView view = Open();
        view.Destination.Text = "deep-branches";
        ViewWindow window = new(-1.5, -0.5, 0.25, 0.5);
        view.Camera = view.Camera with { Window = window };
        Assert.Equal(("custom", "-1", "0.375", "1"), (view.Destination.Text, view.CenterX.Text, view.CenterY.Text, view.Width.Text));
        Assert.Equal((window, null), (view.Camera.Window, view.Chart));
    }

    [Fact]
    public void A_digit_that_no_double_holds_changes_the_picture()
    {
        MandelbrotView view = Open();
        (view.CenterX.Text, view.CenterY.Text, view.Width.Text) = ("0", "1", "1e-59");
        Color[] before = view.Draw(24).Pixels.ToArray();
        view.CenterY.Text = Long;
        Assert.NotEqual(before, view.Draw(24).Pixels.ToArray());
    }

    [Fact]
    public void A_saved_zoom_keeps_all_its_digits_and_its_picture()
    {
        using Shell shell = new();
        string[] source = ["mandelbrot-set", "--set", "centerX=0", "--set", "centerY=" + Long, "--set", "width=1e-59", "--show", "julia"];
        string file = shell.PathOf("a.vitrine");
        byte[] Draw(string[] what)
        {
            Outcome outcome = Shell.Run(["render", .. what, "--size", "64x32", "-o", shell.PathOf("a.png")]);
            Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
            return File.ReadAllBytes(shell.PathOf("a.png"));
        }

        Assert.Equal(0, Shell.Run(["save", .. source, "-o", file]).ExitCode);
        Assert.Contains(Long, Shell.Run("info", file).Output);
        Assert.Equal(Draw(source), Draw([file]));
    }

    [Fact]
    public void A_slow_picture_sharpens_step_by_step()
    {
        using Rig rig = new(200, 200);
        MandelbrotView view = (MandelbrotView)rig.Open(Catalog.Create("mandelbrot-set"));
        for (int move = 0; move < 4; move++)
        {
            view.Zoom(1.1);
            rig.Stall(140);
            rig.FinishRenders();
        }

        rig.Pictures.Clear();
        rig.Pass(200);
        Assert.Equal([50, 100, 200, 200], rig.Pictures.Select(picture => picture.Width));
        rig.AssertShows(view);
    }

    [Fact]
    public void A_click_marks_a_point_and_a_drag_moves_it()
    {
        using Rig rig = new(310, 250);
        MandelbrotSet set = (MandelbrotSet)Catalog.Create("mandelbrot-set");
        View view = rig.Open(set);
        rig.Display.Use(view.MouseTools.Single(tool => tool.Name == "place-mark"));
        rig.Click(125, 100);
        Assert.Equal(("-1", "0.25"), (set.MarkX.Text, set.MarkY.Text));
        Vector3D[] orbit = [.. rig.Display.AuxiliaryView!.Snapshot(99, 99).Primitives.OfType<Polyline>().Single().Points];
        Assert.Equal((100, new(-1, 0.25), new(-0.0625, -0.25)), (orbit.Length, orbit[0], orbit[1]));

        view.Show("julia", false);
        Assert.Null(rig.Display.AuxiliaryView);
        rig.Drag(128, 102, 225, 125);
        Assert.Equal((0, 0), (set.MarkX.Value, set.MarkY.Value));
        rig.Drag(125, 100, 135, 100);
        Assert.Equal((0, "-0.8"), (set.MarkX.Value, view.Parameters["centerX"].Text));
    }

    [Fact]
    public void The_preimages_for_0_lie_all_round_the_unit_circle()
    {
        Vector3D[] arms = [.. ((Polyline)Marks.Preimages(0, new(Camera.Flat(ViewWindow.Square(2)), 800, 800))).Points];
        Vector3D[] centres = [.. arms.Chunk(6).Select(cross => 0.5 * (cross[0] + cross[1]))];
        Assert.All(centres, centre => Assert.Equal(1, centre.Length, 1e-12));
        Assert.Equal(
            Enumerable.Range(0, 1024),
            centres.Select(centre => (int)Math.Round(Math.Atan2(centre.Y, centre.X) * 1024 / Math.Tau) & 1023).Order());
    }

    [Fact]
    public void Commands_zoom_about_the_centre_and_go_back()
    {
        MandelbrotView view = Open();
        void Run(string name) => view.Exhibit.GetCommands(view).Single(command => command.Name == name).Run();
        Run("zoom-in-32");
        Run("zoom-out-4");
        Assert.Equal((-0.7, 3.1 / 8), (view.CenterX.Value, view.Width.Value));
        view.MaxIterations.Value = 77;
        view.Show("julia");
        Run("whole-set");
        Assert.Equal((new(-2.25, 0.85, -1.25, 1.25), 0, null), (view.Camera.Window, view.MaxIterations.Value, view.Auxiliary));
    }

    [Fact]
    public void A_zoom_runs_steadily_with_its_goal_in_sight_and_puts_all_back()
    {
        MandelbrotView view = Open();
        (view.CenterX.Text, view.CenterY.Text, view.Width.Text) = ("0", "1 + 3e-60", "3.1e-60");
        ComplexWindow goal = view.Location;
        using (Playback playback = view.Animations.Single(animation => animation.Name == "zoom").Start())
        {
            for (int decade = 59; decade >= 0; decade--)
            {
                playback.Seek(decade / 60.0);
                Assert.Equal(-decade, Math.Log10(view.Width.Value / 3.1), 1e-9);
                Assert.InRange((view.CenterY.Digits - goal.Y).ToDouble() / view.Width.Value, -0.4, 0.4);
            }
        }

        Assert.Equal(("1 + 3e-60", goal), (view.CenterY.Text, view.Location));
    }

    [Fact]
    public void The_tour_of_Julia_sets_puts_all_back()
    {
        MandelbrotView view = Open();
        using (Playback playback = view.Animations.Single(animation => animation.Name == "julia").Start())
        {
            playback.Seek(0.5);
            Assert.Equal(-0.75, ((MandelbrotSet)view.Exhibit).MarkX.Value, 0.011);
            Assert.NotNull(view.Auxiliary);
        }

        Assert.Equal(("0.25", null), (view.Exhibit.Parameters["cx"].Text, view.Auxiliary));
    }

    [Theory]
    [InlineData("width=1e-300", "at least 1e-280")]
    [InlineData("width=0", "positive")]
    [InlineData("maxIterations=2e6", "at most 1000000")]
    [InlineData("place=seahorse-vally", "seahorse-valley")]
    public void A_bad_value_is_refused_with_its_limit(string setting, string message)
    {
        Outcome outcome = Shell.Run("info", "mandelbrot-set", "--set", setting);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
    }

    private static MandelbrotView Open() => (MandelbrotView)Catalog.Create("mandelbrot-set").CreateView();
}
