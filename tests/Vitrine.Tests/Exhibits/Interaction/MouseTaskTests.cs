using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Tests.Exhibits.Interaction;

public sealed class MouseTaskTests : IDisposable
{
    private readonly Rig rig = new();
    private readonly RecordingTask usual = new();
    private readonly View view;

    public MouseTaskTests() => view = rig.Open(new Stroke { Tools = { new("usual", () => usual) { IsDefault = true } } });

    private Display Display => rig.Display;

    public void Dispose() => rig.Dispose();

    [Fact]
    public void The_exhibits_default_task_hears_the_pointer_in_its_coordinates()
    {
        Display.PointerMove(1, 1);
        rig.Drag(10, 10, 70, 20, keys: HeldKeys.Alt);
        Display.PointerLeave();
        Assert.Same(usual, Display.MouseTask);
        Assert.Equal(("hover press drag release leave", HeldKeys.Alt), (usual.Log, usual.Last!.Keys));
        Assert.Equal(new Vector3D(2, 3), usual.Last.Point);
        Assert.Equal(ViewWindow.Square(5), view.Camera.Window);
    }

    [Fact]
    public void A_press_that_the_task_declines_pans_and_a_second_button_is_ignored()
    {
        Display.PointerDown(10, 10, PointerButton.Right);
        rig.Click(10, 10);
        Display.PointerUp(30, 10, PointerButton.Right);
        Assert.Equal(("", new ViewWindow(-7, 3, -5, 5)), (usual.Log, view.Camera.Window));
    }

    [Fact]
    public void A_one_shot_task_stays_for_as_many_clicks_as_it_wants_and_then_the_default_is_back()
    {
        RecordingTask twice = new(clicks: 2);
        Display.InstallOneShot(twice);
        rig.Click(5, 5);
        rig.Drag(5, 5, 9, 9, PointerButton.Middle);
        Assert.Equal((DisplayStatus.OneShotMouseTask, usual), (Display.Status, Display.MouseTask));
        rig.Click(5, 5);
        rig.Click(5, 5);
        Assert.Equal(("press drag release press drag release", "press drag release"), (twice.Log, usual.Log));
    }

    [Fact]
    public void A_one_shot_task_is_cancelled_once_by_whatever_takes_its_place()
    {
        Action[] rivals =
        [
            () => Display.InstallOneShot(new RecordingTask()), () => Display.MouseTask = null, () => Display.KeyDown(DisplayKey.Escape),
            () => rig.Play("morph"), () => Display.Open(new Stroke()),
        ];
        Assert.All(rivals, rival =>
        {
            RecordingTask task = new();
            Display.InstallOneShot(task);
            Display.PointerDown(5, 5);
            rival();
            Display.PointerUp(5, 5);
            Assert.Equal(("press cancel", false), (task.Log, Display.IsInteracting));
        });
    }

    [Fact]
    public void Losing_the_pointer_cancels_a_drag()
    {
        Display.PointerDown(5, 5);
        Display.PointerLeave();
        Assert.Equal(("press cancel leave", false), (usual.Log, Display.IsInteracting));
    }

    [Fact]
    public void A_bad_value_that_a_task_runs_into_becomes_the_status_text()
    {
        RealParameter a = ((Stroke)view.Exhibit).A;
        Display.MouseTask = new HandleTask(_ => new(default, input => a.Value = input.Pixel.X, () => { }), DisplayCursor.Arrow);
        rig.Drag(50, 5, 150, 5);
        Assert.Contains("at most 100", Display.StatusText);
        Assert.Equal((50, false), (a.Value, Display.IsInteracting));
    }

    [Fact]
    public void The_coordinates_under_the_pointer_have_the_digits_that_a_pixel_warrants()
    {
        Display.PointerMove(70, 80);
        Assert.Equal("x = 2.0, y = -3.0", Display.PointerText);
        Display.Zoom(70, 80, 100);
        Display.PointerMove(71, 80);
        Assert.Equal("x = 2.001, y = -3.000", Display.PointerText);
        Display.PointerLeave();
        Assert.Equal("", Display.PointerText);
    }
}
