using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Tests.Exhibits.Interaction;

public sealed class NavigationTests : IDisposable
{
    private readonly Rig rig = new(200, 100);

    private Display Display => rig.Display;

    private Viewport Viewport => new(Display.View!.Camera, 200, 100);

    public void Dispose() => rig.Dispose();

    [Theory]
    [InlineData(false, PointerButton.Left, HeldKeys.None)]
    [InlineData(true, PointerButton.Left, HeldKeys.Shift)]
    [InlineData(true, PointerButton.Middle, HeldKeys.None)]
    [InlineData(true, PointerButton.Right, HeldKeys.None)]
    public void A_pan_keeps_the_point_under_the_pointer(bool isInSpace, PointerButton button, HeldKeys keys)
    {
        rig.Open(new Stroke(isInSpace));
        Vector3D held = Viewport.Unproject(new(30, 40));
        rig.Drag(30, 40, 250, -15, button, keys);
        AssertAt(250, -15, held);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Zooming_keeps_the_point_under_the_pointer(bool isInSpace)
    {
        rig.Open(new Stroke(isInSpace));
        SeededRandom random = new(3);
        for (int step = 0; step < 50; step++)
        {
            double x = 200 * random.NextDouble(), y = 100 * random.NextDouble(), notches = (6 * random.NextDouble()) - 3;
            Vector3D held = Viewport.Unproject(new(x, y));
            double size = Viewport.PixelSize;
            Display.Wheel(x, y, notches);
            AssertAt(x, y, held);
            Assert.Equal(Math.Pow(1.2, notches), size / Viewport.PixelSize, 1e-9);
        }
    }

    [Fact]
    public void Zooming_stops_where_numbers_run_out_and_ignores_nonsense()
    {
        View view = rig.Open(new Stroke());
        Array.ForEach([0, -1, double.NaN, double.PositiveInfinity], factor => Display.Zoom(20, 20, factor));
        Display.Zoom(double.NaN, 20, 2);
        Assert.Equal(ViewWindow.Square(5), view.Camera.Window);
        for (int step = 0; step < 100; step++)
            Display.Zoom(20, 20, 10);

        Assert.InRange(view.Camera.Window!.Width, 1e-12, 1e-9);
    }

    [Fact]
    public void A_box_is_outlined_while_it_is_dragged_and_then_fills_the_view()
    {
        View view = rig.Open(new Stroke());
        Display.PointerDown(150, 10, keys: HeldKeys.Control);
        Display.PointerMove(110, 30);
        Assert.Equal((Color.Black, Color.White), (Display.Picture![130, 10], Display.Picture[130, 20]));
        Display.PointerUp(110, 30);
        rig.Pass(200);
        Assert.Equal(new(1, 5, 2, 4), view.Camera.Window);
        rig.AssertShows(view);
    }

    [Fact]
    public void A_box_that_is_tiny_or_called_off_changes_nothing()
    {
        View view = rig.Open(new Stroke());
        Display.Use(MouseTool.BoxZoom);
        rig.Drag(10, 10, 80, 12);
        Display.Use(MouseTool.BoxZoom);
        Display.PointerDown(10, 10);
        Display.PointerMove(80, 80);
        Display.KeyDown(DisplayKey.Escape);
        Display.PointerUp(80, 80);
        Assert.Equal(ViewWindow.Square(5), view.Camera.Window);
        rig.AssertShows(view);
    }

    [Theory]
    [InlineData(4, 0)]
    [InlineData(0, 4)]
    [InlineData(-3, 2)]
    public void The_front_of_the_trackball_follows_the_pointer(double right, double down)
    {
        View view = rig.Open(new Stroke(isInSpace: true));
        Vector3D eye = view.Camera.Viewpoint, front = 5 * eye.Normalized();
        rig.Drag(100, 50, 100 + right, 50 + down);
        AssertAt(100 + right, 50 + down, front, 0.01);
        Assert.Equal(eye.Length, view.Camera.Viewpoint.Length, 1e-9);
    }

    [Fact]
    public void A_drag_is_drawn_fast_and_its_end_in_full()
    {
        View view = rig.Open(new Stroke(isInSpace: true));
        Display.PointerDown(100, 50);
        Display.PointerMove(120, 50);
        rig.Pass(100);
        Assert.Equal((true, true), (Display.IsInteracting, Display.IsDraft));
        Display.PointerUp(120, 50);
        rig.Pass(200);
        rig.AssertShows(view);
    }

    [Fact]
    public void A_throw_turns_on_the_same_way_for_half_a_seconds_worth_and_comes_to_rest()
    {
        View view = Throw(restBeforeRelease: 0);
        Vector3D released = view.Camera.Viewpoint.Normalized(), right = Viewport.Right;
        rig.Pass(3000);

        // One pixel in 10 ms on a ball of radius 50 is 2 radians a second.
        Vector3D eye = view.Camera.Viewpoint.Normalized();
        Assert.Equal(1, Math.Atan2(-eye.Dot(right), eye.Dot(released)), 0.04);
        Assert.False(Display.IsInteracting);
        rig.AssertShows(view);
    }

    [Theory]
    [InlineData("rest")]
    [InlineData("off")]
    [InlineData("press")]
    [InlineData("camera")]
    public void Nothing_coasts_after_a_pause_without_inertia_or_once_it_is_caught(string cause)
    {
        Display.HasInertia = cause != "off";
        View view = Throw(restBeforeRelease: cause == "rest" ? 100 : 0);
        if (cause == "press")
            rig.Click(5, 5);
        else if (cause == "camera")
            view.Camera = view.Exhibit.DefaultCamera;

        Camera left = view.Camera;
        rig.Pass(100);
        Assert.Equal((left, false), (view.Camera, Display.IsInteracting));
    }

    [Fact]
    public void Keys_move_the_picture_their_way_and_a_double_click_resets()
    {
        View flat = rig.Open(new Stroke());
        Array.ForEach([DisplayKey.Right, DisplayKey.Up, DisplayKey.ZoomIn], key => Display.KeyDown(key));
        AssertAt(112.5, 43.75, default);
        Display.PointerDown(5, 5, clickCount: 2);
        Assert.Equal(ViewWindow.Square(5), flat.Camera.Window);

        View solid = rig.Open(new Stroke(isInSpace: true));
        Vector3D front = 5 * solid.Camera.Viewpoint.Normalized();
        Display.KeyDown(DisplayKey.Down);
        AssertAt(100, 50 + (50 * Math.Sin(Math.PI / 36)), front);
        Display.KeyDown(DisplayKey.Reset);
        Assert.Equal(solid.Exhibit.DefaultCamera, solid.Camera);
    }

    private View Throw(int restBeforeRelease)
    {
        View view = rig.Open(new Stroke(isInSpace: true));
        Display.PointerDown(95, 50);
        for (int x = 96; x <= 105; x++)
        {
            rig.Stall(10);
            Display.PointerMove(x, 50);
        }

        rig.Stall(restBeforeRelease);
        Display.PointerUp(105, 50);
        return view;
    }

    private void AssertAt(double x, double y, Vector3D point, double tolerance = 1e-6)
    {
        PixelPoint pixel = Viewport.Project(point);
        Assert.Equal(x, pixel.X, tolerance);
        Assert.Equal(y, pixel.Y, tolerance);
    }
}
