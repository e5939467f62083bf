using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Exhibits.Interaction;
using static Vitrine.Exhibits.Interaction.DisplayStatus;

namespace Vitrine.Tests.Exhibits.Interaction;

public sealed class DisplayTests : IDisposable
{
    private readonly Rig rig = new();
    private readonly Stroke stroke = new();

    private Display Display => rig.Display;

    public void Dispose() => rig.Dispose();

    [Fact]
    public void Each_change_of_status_is_told_once()
    {
        Assert.Equal(Empty, Display.Status);
        Display.Open(stroke);
        rig.Play("morph");
        Display.TogglePause();
        Display.TogglePause();
        Display.Stop();
        Display.Stop();
        Display.TogglePause();
        Display.InstallOneShot(new RecordingTask());
        rig.Click(5, 5);
        Display.Install(null);
        Assert.Equal([Idle, AnimationRunning, AnimationPaused, AnimationRunning, Idle, OneShotMouseTask, Idle, Empty], rig.Statuses);
        Assert.Equal((null, null, null), (Display.View, Display.Exhibit, Display.Picture));
    }

    [Fact]
    public void The_status_text_comes_from_the_first_source_that_has_one()
    {
        List<string> texts = [];
        Action[] steps =
        [
            () => { },
            () => Display.Open(stroke),
            () => Display.View!.StatusText = "view",
            () => Display.MouseTask = new RecordingTask(),
            () => Display.MouseTask = new RecordingTask("default"),
            () => Display.InstallOneShot(new RecordingTask()),
            () => Display.InstallOneShot(new RecordingTask("one-shot")),
            () => rig.Play("morph"),
            Display.TogglePause,
            () => Display.Play(new Animator(Display.View!.Animations[0]) { StatusText = own => own.IsPaused ? null : "own" }),
            Display.TogglePause,
            () => Display.Announce("announced"),
            () => Display.Announce(null),
            Display.Stop,
        ];
        foreach (Action step in steps)
        {
            step();
            texts.Add(Display.StatusText);
        }

        Assert.Equal(
            "No exhibit|A stroke|view|view|default|Waiting for mouse input|one-shot|Animation running|Animation paused|own|" +
            "Animation paused|announced|Animation paused|default",
            string.Join('|', texts));
    }

    [Fact]
    public void An_announcement_is_dropped_by_a_new_view_animation_or_task()
    {
        Action[] steps =
        [
            () => Display.Open(stroke), () => rig.Play("morph"), Display.Stop,
            () => Display.MouseTask = new RecordingTask(), () => Display.InstallOneShot(new RecordingTask()),
        ];
        Assert.All(steps, step =>
        {
            Display.Announce("news");
            step();
            Assert.NotEqual("news", Display.StatusText);
        });
    }

    [Fact]
    public void The_cursor_is_busy_while_an_animation_runs_and_otherwise_the_tasks()
    {
        rig.Open(stroke);
        Assert.Equal(DisplayCursor.Arrow, Display.Cursor);
        Display.MouseTask = new RecordingTask(cursor: DisplayCursor.Hand);
        Assert.Equal(DisplayCursor.Hand, Display.Cursor);
        Display.InstallOneShot(new RecordingTask());
        Assert.Equal(DisplayCursor.Crosshair, Display.Cursor);
        rig.Play("morph");
        Assert.Equal(DisplayCursor.Busy, Display.Cursor);
        Display.TogglePause();
        Assert.Equal(DisplayCursor.Hand, Display.Cursor);
        Display.PointerDown(5, 5, PointerButton.Right);
        Assert.Equal(DisplayCursor.Move, Display.Cursor);
    }

    [Fact]
    public void Installing_ends_all_that_belonged_to_the_old_view()
    {
        View old = stroke.CreateView();
        RecordingTask usual = new();
        Display.Install(old);
        Display.InstallAuxiliaryView(old, new Stroke().CreateView());
        Display.Layout.Split("notes");
        Display.MouseTask = usual;
        Display.StopsAnimationsOnResize = false;
        Animator morph = rig.Play("morph");

        View next = rig.Open(new Stroke(isInSpace: true));
        Assert.Equal((false, "1+1", "cancel"), (morph.IsRunning, stroke.A.Text, usual.Log));
        Assert.Equal((null, null, null, true), (Display.MouseTask, Display.AuxiliaryView, old.Auxiliary, Display.StopsAnimationsOnResize));
        Assert.Empty(Display.Layout.Arrange(100, 100, 10).Panels);
        rig.AssertShows(next);

        stroke.A.Value = 3;
        rig.Pass(200);
        Assert.Empty(rig.Pictures);
    }

    [Fact]
    public void Only_a_view_that_the_display_opened_is_closed_by_it()
    {
        View own = stroke.CreateView();
        Display.Install(own);
        View opened = Display.Open(stroke);
        Display.Install(opened);
        Assert.Equal([own, opened], stroke.Views);
        Display.Dispose();
        Assert.Equal([own], stroke.Views);
        Assert.Throws<ObjectDisposedException>(() => Display.Install(own));
    }

    [Fact]
    public void An_empty_display_ignores_input_and_refuses_an_animation()
    {
        rig.Drag(1, 1, 50, 50);
        Display.Wheel(5, 5, 1);
        Display.ResetCamera();
        Display.InstallOneShot(new RecordingTask());
        Display.Replay();
        Assert.False(Display.KeyDown(DisplayKey.Left));
        Assert.Throws<InvalidOperationException>(() => Display.Play(stroke.CreateView().Animations[0]));
        Assert.Equal(Empty, Display.Status);
    }
}
