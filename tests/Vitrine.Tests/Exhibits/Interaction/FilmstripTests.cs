using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Exhibits.Interaction;
using Size = System.Drawing.Size;

namespace Vitrine.Tests.Exhibits.Interaction;

public sealed class FilmstripTests : IDisposable
{
    private readonly Rig rig = new();
    private readonly Stroke stroke = new() { UsesFilmstrip = true };
    private readonly View view;

    public FilmstripTests() => view = rig.Open(stroke);

    private Display Display => rig.Display;

    public void Dispose() => rig.Dispose();

    [Fact]
    public void Each_frame_is_drawn_once_and_in_full()
    {
        int renders = rig.Renders;
        int descriptions = stroke.Descriptions;
        rig.Play("morph");
        rig.Pass(1150);
        Assert.Equal((12, 5, 5), (rig.Pictures.Count, rig.Renders - renders, stroke.Descriptions - descriptions));
        Assert.Equal(3, stroke.A.Value);
        rig.AssertShows(view);
    }

    [Fact]
    public void A_whole_run_leaves_a_filmstrip_until_it_is_discarded_or_replaced()
    {
        List<bool> offered = [];
        Display.PropertyChanged += (_, change) =>
            offered.AddRange(change.PropertyName == nameof(Display.Filmstrip) ? [Display.Filmstrip is not null] : []);

        Assert.Null(PlayMorph(250));
        Filmstrip film = PlayMorph(450)!;
        Assert.Equal((5, Looping.Oscillate), (film.Frames.Count, film.Looping));
        Display.DiscardFilmstrip();
        PlayMorph(450);
        PlayMorph(0);
        PlayMorph(450);
        Display.Open(stroke);
        Assert.Equal([true, false, true, false, true, false], offered);
    }

    [Fact]
    public void A_replay_draws_nothing_and_then_shows_the_exhibit_again()
    {
        Filmstrip film = PlayMorph(450)!;
        int renders = rig.Renders;
        rig.Pictures.Clear();
        Display.Replay(film with { Looping = Looping.Once }, new(300, 200));
        Assert.Equal(new Size(300, 200), Display.PreferredSize);
        Display.Resize(300, 200);
        rig.Pass(499);
        Assert.Equal(film.Frames, rig.Pictures);
        Assert.Equal((renders, "1+1"), (rig.Renders, stroke.A.Text));

        rig.Pass(300);
        Assert.Equal((DisplayStatus.Idle, null, film), (Display.Status, Display.PreferredSize, Display.Filmstrip));
        rig.AssertShows(view);
    }

    [Fact]
    public void The_saved_filmstrip_replays_with_its_looping_until_a_click()
    {
        Filmstrip film = PlayMorph(450)!;
        Display.Replay();
        rig.Pass(650);
        Assert.Same(film.Frames[2], Display.Picture);
        rig.Click(5, 5);
        Assert.Equal(DisplayStatus.Idle, Display.Status);
    }

    [Theory]
    [InlineData(200_000, 100)]
    [InlineData(50_000, 50)]
    [InlineData(12_000, null)]
    public void Pictures_shrink_to_the_budget_or_are_not_kept(long budget, int? width)
    {
        Display.FilmstripBudget = budget;
        Assert.Equal(width, PlayMorph(450)?.Frames.Max(picture => picture.Width));
    }

    [Fact]
    public void A_change_during_the_run_spoils_the_pictures_so_far()
    {
        rig.Play("morph");
        rig.Pass(450);
        Display.Wheel(50, 50, 2);
        rig.Pass(100);
        Assert.Equal(3, stroke.A.Value);
        rig.AssertShows(view);
    }

    private Filmstrip? PlayMorph(int milliseconds)
    {
        rig.Play("morph");
        rig.Pass(milliseconds);
        Display.Stop();
        rig.Pass(200);
        return Display.Filmstrip;
    }
}
