using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Tests.Exhibits;

public class AnimationTests
{
    private readonly Probe exhibit = new();

    [Fact]
    public void A_morph_is_offered_where_a_parameter_moves_and_a_spin_in_space()
    {
        View view = exhibit.CreateView();
        string Offered() => string.Join(' ', exhibit.GetAnimations(view).Select(animation => animation.Name));
        Assert.Equal("morph", Offered());
        exhibit.A.Reset(1);
        Assert.Equal("", Offered());
        view.Camera = new();
        Assert.Equal("spin", Offered());
        view.Parameters.Add(new RealParameter("zoom") { Morph = new("1", "2") });
        Assert.Equal("morph spin", Offered());
    }

    [Fact]
    public void A_morph_has_fifty_steps_unless_set_to_two_or_more()
    {
        exhibit.MorphSteps = 1;
        Assert.Equal(51, Morph(exhibit.CreateView()).FrameCount);
        exhibit.MorphSteps = 2;
        Assert.Equal(3, Morph(exhibit.CreateView()).FrameCount);
    }

    [Fact]
    public void A_morph_tells_only_its_view_and_puts_back_the_typed_text()
    {
        View view = exhibit.CreateView();
        Listener own = new(view), other = new(exhibit.CreateView());
        using (Playback playback = Morph(view).Start())
        {
            playback.Seek(0.25);
            Assert.Equal((1.5, 1), (view.Labels()[0].Anchor.X, own.Heard));
        }

        Assert.Equal(("2*pi", Math.Tau, false), (exhibit.A.Text, view.Labels()[0].Anchor.X, exhibit.A.WasSet));
        Assert.Equal((2, 0), (own.Heard, other.Heard));
        exhibit.A.Value = 0;
        Assert.Equal(1, other.Heard);
    }

    [Fact]
    public void A_view_that_drew_during_a_morph_draws_again_after_it()
    {
        View other = exhibit.CreateView();
        double shown;
        using (Playback playback = Morph(exhibit.CreateView()).Start())
        {
            playback.Seek(1);
            shown = other.Labels()[0].Anchor.X;
            other.Changed += (_, _) => shown = other.Labels()[0].Anchor.X;
        }

        Assert.Equal(Math.Tau, shown);
    }

    [Fact]
    public void A_change_made_during_a_morph_reaches_the_other_views_after_it()
    {
        Listener other = new(exhibit.CreateView());
        using (Morph(exhibit.CreateView()).Start())
        {
            exhibit.Decorations.Add(new Tag("new"));
            Assert.Equal(0, other.Heard);
        }

        Assert.Equal(1, other.Heard);
    }

    [Fact]
    public void A_second_morph_or_closing_the_view_ends_a_morph_for_good()
    {
        View view = exhibit.CreateView();
        Playback first = Morph(exhibit.CreateView()).Start();
        first.Seek(0);
        Playback second = Morph(view).Start();
        second.Seek(1);
        first.Seek(0.5);
        first.Dispose();
        Assert.Equal(3, exhibit.A.Value);
        view.Close();
        Assert.Equal("2*pi", exhibit.A.Text);
        exhibit.A.Value = 7;
        second.Dispose();
        Assert.Equal(7, exhibit.A.Value);
    }

    [Fact]
    public void Thirty_six_frames_of_spin_turn_ten_degrees_each_about_the_up_axis()
    {
        Camera start = exhibit.DefaultCamera = new() { Viewpoint = new(12, 0, 5) };
        View view = exhibit.CreateView();
        FrameSequence frames = new(Animation.Spin(view), 36, Oscillates: false);
        Assert.Equal(36, frames.Count);
        using (Playback playback = frames.Animation.Start())
        {
            foreach (int frame in Enumerable.Range(0, 36).Reverse())
            {
                playback.Seek(frames.ProgressAt(frame));
                var (sin, cos) = double.SinCosPi(frame / 18.0);
                Assert.Equal(0, (view.Camera.Viewpoint - new Vector3D(12 * cos, -12 * sin, 5)).Length, 1e-12);
                Assert.Equal(0, view.Camera.Axes.Right.Z, 1e-12);
            }

            playback.Seek(0.5);
        }

        Assert.Equal(start, view.Camera);
    }

    [Theory]
    [InlineData(1, true, new[] { 0.0 })]
    [InlineData(2, true, new[] { 0.0, 1 })]
    [InlineData(3, false, new[] { 0, 0.5, 1 })]
    [InlineData(5, true, new[] { 0, 0.25, 0.5, 0.75, 1, 0.75, 0.5, 0.25 })]
    public void Frames_include_both_ends_and_repeat_neither_on_the_way_back(int count, bool oscillates, double[] progress)
    {
        FrameSequence frames = new(Morph(exhibit.CreateView()), count, oscillates);
        Assert.Equal(progress, Enumerable.Range(0, frames.Count).Select(frames.ProgressAt));
    }

    [Fact]
    public void A_fitted_window_is_held_to_show_the_whole_morph()
    {
        exhibit.DefaultCamera = Camera.Flat(null);
        exhibit.A.Morph = new("-10", "30");
        View view = exhibit.CreateView();
        new FrameSequence(Morph(view), 5, false).HoldCamera(view, 100, 100, TestContext.Current.CancellationToken);
        Assert.InRange(view.Camera.Window!.XMin, -14, -10);
        Assert.InRange(view.Camera.Window.XMax, 30, 34);
    }

    private Animation Morph(View view) => exhibit.GetAnimations(view).First();
}
