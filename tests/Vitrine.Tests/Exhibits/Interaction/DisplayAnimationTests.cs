using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Exhibits.Interaction;
using Vitrine.Galleries;
using Vitrine.Scenes;

namespace Vitrine.Tests.Exhibits.Interaction;

public sealed class DisplayAnimationTests : IDisposable
{
    private readonly Rig rig = new();
    private readonly Stroke stroke = new();

    private Display Display => rig.Display;

    public void Dispose() => rig.Dispose();

    [Fact]
    public void An_animation_that_ends_by_itself_leaves_the_full_picture_of_the_old_values()
    {
        View view = rig.Open(stroke);
        rig.Play("morph").Looping = Looping.Once;
        rig.Pass(249);
        Assert.Equal((5, true, 4), (rig.Pictures.Count, Display.IsDraft, stroke.A.Value));
        rig.Pass(200);
        Assert.Equal((DisplayStatus.Idle, null, null, "1+1"), (Display.Status, Display.Animator, Display.Filmstrip, stroke.A.Text));
        rig.AssertShows(view);
    }

    [Fact]
    public void An_animation_waits_for_the_screen_and_a_paused_frame_is_drawn_in_full()
    {
        View view = rig.Open(stroke);
        Animator morph = rig.Play("morph");
        rig.Stall(200);
        Assert.Equal(0, morph.Frame);
        rig.Pass(10);
        Display.TogglePause();
        rig.Pass(500);
        Assert.Equal(1, stroke.A.Value);
        rig.AssertShows(view);
    }

    [Fact]
    public void Animations_and_one_shot_tasks_put_an_end_to_each_other()
    {
        rig.Open(stroke);
        Animator first = rig.Play("morph"), second = rig.Play("morph");
        Assert.Equal((false, true), (first.IsRunning, second.IsRunning));

        RecordingTask task = new();
        Display.InstallOneShot(task);
        Assert.Equal((false, "1+1"), (second.IsRunning, stroke.A.Text));
        rig.Play("morph");
        rig.Click(5, 5);
        Assert.Equal("cancel", task.Log);
    }

    [Fact]
    public void Time_dilation_holds_for_this_and_later_animations()
    {
        rig.Open(stroke);
        rig.Play("morph");
        Display.TimeDilation = 3;
        rig.Pass(300);
        Assert.Equal(2, stroke.A.Value);
        rig.Play("morph");
        rig.Pass(299);
        Assert.Equal(1, stroke.A.Value);
    }

    [Fact]
    public void A_click_or_escape_ends_a_morph_but_a_drag_or_the_wheel_does_not()
    {
        rig.Open(stroke);
        Animator morph = rig.Play("morph");
        rig.Drag(10, 10, 40, 40);
        Display.Wheel(50, 50, 1);
        Assert.True(morph.IsRunning);
        rig.Click(10, 10);
        Assert.False(morph.IsRunning);

        morph = rig.Play("morph");
        Assert.Equal((true, false, false), (Display.KeyDown(DisplayKey.Escape), morph.IsRunning, Display.KeyDown(DisplayKey.Escape)));
    }

    [Fact]
    public void A_press_catches_a_spin_where_it_is_and_stopping_puts_it_back()
    {
        View view = rig.Open(new Stroke(isInSpace: true));
        Camera first = view.Camera;
        rig.Play("spin");
        rig.Pass(200);
        Display.Stop();
        Assert.Equal(first, view.Camera);

        Animator spin = rig.Play("spin");
        rig.Pass(200);
        Camera caught = view.Camera;
        Display.PointerDown(5, 5);
        Assert.NotEqual(first, caught);
        Assert.Equal((false, caught), (spin.IsRunning, view.Camera));
    }

    [Fact]
    public void A_spin_gives_way_to_another_camera()
    {
        View view = rig.Open(Catalog.Create("sine-map"));
        Camera flat = view.Camera;
        view.Style = "sphere";
        Animator spin = rig.Play("spin");
        view.Style = "plane";
        Assert.Equal((false, flat), (spin.IsRunning, view.Camera));
    }

    [Fact]
    public void No_frame_of_a_morph_stays_in_place_of_an_empty_picture()
    {
        stroke.A.Value = 14;
        View view = rig.Open(stroke);
        rig.Play("morph").Looping = Looping.Once;
        rig.Pass(500);
        rig.AssertShows(view);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_resize_ends_an_animation_and_is_drawn_fast_unless_told_otherwise(bool stops)
    {
        View view = rig.Open(stroke);
        Display.StopsAnimationsOnResize = stops;
        Display.Resize(120, 80);
        rig.Pass();
        Assert.Equal(stops, Display.IsDraft);
        rig.Pass(200);
        rig.AssertShows(view);

        Animator morph = rig.Play("morph");
        Display.Resize(120, 80);
        Assert.True(morph.IsRunning);
        Display.Resize(90, 80);
        Assert.Equal(!stops, morph.IsRunning);
    }

    [Fact]
    public void A_morph_that_leaves_the_range_ends_and_says_why()
    {
        View view = rig.Open(stroke);
        Display.Play(new MorphBuilder(view).Move(stroke.A, 90, 170).Build());
        rig.Pass(300);
        Assert.Equal((DisplayStatus.Idle, "1+1"), (Display.Status, stroke.A.Text));
        Assert.Contains("at most 100", Display.StatusText);
    }

    [Fact]
    public void Only_the_morphing_display_changes_and_a_second_morph_ends_the_first()
    {
        using Rig other = new();
        other.Open(stroke);
        rig.Open(stroke);
        Animator morph = rig.Play("morph");
        rig.Pass(170);
        other.Pass(170);
        Assert.Empty(other.Pictures);

        other.Play("morph");
        Assert.False(morph.IsRunning);
        other.Display.Stop();
        Assert.Equal("1+1", stroke.A.Text);
    }

    [Theory]
    [InlineData("press")]
    [InlineData("wheel")]
    [InlineData("key")]
    [InlineData("change")]
    [InlineData("time")]
    public void The_opening_animation_gives_way_at_once(string cause)
    {
        View view = Display.Open(Catalog.Create("folium"));
        Camera before = view.Camera;
        rig.Pass(100);
        Assert.InRange(((RealParameter)view.Parameters["traced"]).Value, 0.05, 0.2);
        Action input = cause switch
        {
            "press" => () => rig.Drag(5, 5, 30, 30),
            "wheel" => () => Display.Wheel(5, 5, 1),
            "key" => () => Display.KeyDown(DisplayKey.Left),
            "change" => () => view.Show("evolute"),
            _ => () => rig.Pass(800),
        };
        input();
        Assert.Equal((DisplayStatus.Idle, "1"), (Display.Status, view.Parameters["traced"].Text));
        Assert.Equal(cause is "change" or "time", before == view.Camera);
    }

    [Fact]
    public void The_opening_animation_drops_frames_to_keep_its_time()
    {
        Display.Open(Catalog.Create("folium"));
        for (int picture = 0; picture < 7; picture++)
        {
            rig.Stall(200);
            rig.FinishRenders();
            rig.Stall(0);
        }

        Assert.Equal(DisplayStatus.Idle, Display.Status);
    }
}
