using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Scenes;
using Rectangle = System.Drawing.Rectangle;

namespace Vitrine.Tests.Exhibits.Interaction;

public sealed class PaneTests : IDisposable
{
    private readonly Rig rig = new(201, 201);
    private readonly View main, second = new Stroke().CreateView();

    public PaneTests() => main = rig.Open(new Stroke());

    private Display Display => rig.Display;

    public void Dispose() => rig.Dispose();

    [Theory]
    [InlineData(PaneSide.Left, 25, 100.5)]
    [InlineData(PaneSide.Right, 176, 100.5)]
    [InlineData(PaneSide.Top, 100.5, 25)]
    [InlineData(PaneSide.Bottom, 100.5, 176)]
    public void The_auxiliary_view_takes_the_input_on_its_side(PaneSide side, double x, double y)
    {
        Assert.True(Display.InstallAuxiliaryView(main, second, side, 0.25));
        Display.Zoom(x, y, 2);
        rig.Pass(200);
        Assert.Equal(ViewWindow.Square(5), main.Camera.Window);
        Assert.Equal(5, second.Camera.Window!.Width, 1e-12);
        Assert.Equal(0, second.Camera.Window.XMin + second.Camera.Window.XMax, 1e-12);
        Assert.Equal(0, second.Camera.Window.YMin + second.Camera.Window.YMax, 1e-12);
        rig.AssertShows(main);
    }

    [Theory]
    [InlineData(PaneSide.Left, true, 0.2, DisplayCursor.ResizeLeftRight)]
    [InlineData(PaneSide.Right, true, 0.8, DisplayCursor.ResizeLeftRight)]
    [InlineData(PaneSide.Top, true, 0.95, DisplayCursor.ResizeUpDown)]
    [InlineData(PaneSide.Bottom, true, 0.05, DisplayCursor.ResizeUpDown)]
    [InlineData(PaneSide.Left, false, 0.5, DisplayCursor.Arrow)]
    public void The_divider_can_be_dragged_if_that_is_allowed(PaneSide side, bool isResizable, double share, DisplayCursor cursor)
    {
        Display.InstallAuxiliaryView(main, second, side, isResizable: isResizable);
        Display.PointerMove(102, 102);
        Assert.Equal(cursor, Display.Cursor);
        rig.Drag(102, 102, 40.2, 900);
        Display.PointerMove(150, 150);
        Assert.Equal(share, main.Auxiliary!.Share, 1e-12);
    }

    [Fact]
    public void An_auxiliary_view_needs_the_right_main_view_and_a_real_side()
    {
        Assert.False(Display.InstallAuxiliaryView(second, main));
        Assert.Throws<ArgumentOutOfRangeException>(() => Display.InstallAuxiliaryView(main, second, (PaneSide)7));
        Assert.Throws<ArgumentOutOfRangeException>(() => Display.InstallAuxiliaryView(main, second, share: double.NaN));
        Assert.Throws<ArgumentException>(() => Display.InstallAuxiliaryView(main, main));

        Display.AuxiliaryMouseTask = new RecordingTask();
        Display.InstallOneShot(new RecordingTask(), isAuxiliary: true);
        Assert.Equal((null, null, DisplayStatus.Idle), (Display.AuxiliaryView, Display.AuxiliaryMouseTask, Display.Status));
    }

    [Fact]
    public void Each_view_has_its_own_task_and_a_drag_stays_with_its_view()
    {
        RecordingTask left = new(), right = new();
        Display.InstallAuxiliaryView(main, second);
        (Display.AuxiliaryMouseTask, Display.MouseTask) = (left, right);
        rig.Drag(20, 20, 180, 20);
        Display.PointerMove(181, 20);
        Assert.Equal(("press drag release leave", "hover"), (left.Log, right.Log));
        Assert.Equal((second, 180, main, 80), (left.Last!.View, left.Last.Pixel.X, right.Last!.View, right.Last.Pixel.X));
    }

    [Theory]
    [InlineData(true, 180, 20, "second view")]
    [InlineData(false, 20, 180, "main view")]
    public void A_click_in_the_wrong_view_is_told_where_to_go(bool isAuxiliary, double wrong, double right, string advice)
    {
        RecordingTask task = new();
        Display.InstallAuxiliaryView(main, second);
        Display.InstallOneShot(task, isAuxiliary);
        rig.Click(wrong, 50);
        Assert.Contains(advice, Display.StatusText);
        rig.Click(right, 50);
        Assert.Equal(("press drag release", "A stroke"), (task.Log, Display.StatusText));
    }

    [Fact]
    public void A_task_for_the_auxiliary_view_outlasts_a_new_main_task_but_not_its_view()
    {
        RecordingTask task = new();
        Display.InstallAuxiliaryView(main, second);
        Display.InstallOneShot(task, isAuxiliary: true);
        Display.MouseTask = new RecordingTask();
        Assert.Equal(DisplayStatus.OneShotMouseTask, Display.Status);
        Display.InstallAuxiliaryView(main, null);
        Assert.Equal(("cancel", DisplayStatus.Idle, null), (task.Log, Display.Status, Display.AuxiliaryView));
    }

    [Fact]
    public void Panels_a_split_and_the_status_bar_share_the_room_with_gaps_of_one()
    {
        DisplayLayout layout = Display.Layout;
        layout.AddPanel("west", PaneSide.Left, 30);
        layout.AddPanel("north", PaneSide.Top, 10);
        layout.Split("twin");
        DisplayArrangement parts = layout.Arrange(232, 132, 20);
        Assert.Equal((new Rectangle(31, 11, 100, 100), new Rectangle(0, 112, 232, 20)), (parts.Display, parts.StatusBar));
        Assert.Equal([("north", new(0, 0, 232, 10)), ("west", new(0, 11, 30, 100)), ("twin", new(132, 11, 100, 100))], parts.Panels);

        layout.Split("under", PaneSide.Bottom, 1);
        layout.RemovePanel("west");
        Assert.Equal([("north", new(0, 0, 50, 10)), ("under", new(0, 12, 50, 17))], layout.Arrange(50, 50, 20).Panels);
        Assert.Equal(0, layout.Arrange(5, 5, 20).Display.Height);
    }

    [Fact]
    public void A_bottom_panel_hides_the_status_bar_and_only_real_changes_are_told()
    {
        DisplayLayout layout = Display.Layout;
        layout.AddPanel("south", PaneSide.Bottom, 10);
        Assert.Equal((false, null), (layout.ShowsStatusBar, layout.Arrange(50, 50, 20).StatusBar));

        int changes = 0;
        layout.Changed += (_, _) => changes++;
        layout.Unsplit();
        layout.RemovePanel("absent");
        layout.Split("twin");
        layout.Unsplit();
        layout.Reset();
        layout.Reset();
        Assert.Equal((3, new Rectangle(0, 0, 50, 50)), (changes, layout.Arrange(50, 50, 20).Display));
        Assert.Throws<ArgumentOutOfRangeException>(() => layout.AddPanel("odd", (PaneSide)9, 1));
    }
}
