using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Exhibits.Interaction.Drawing;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Tests.Exhibits.Interaction;

public sealed class RenderLoopTests : IDisposable
{
    private readonly Rig rig = new();
    private readonly Stroke stroke = new();

    private static CancellationToken Running => TestContext.Current.CancellationToken;

    private Display Display => rig.Display;

    public void Dispose() => rig.Dispose();

    [Fact]
    public void A_draft_comes_first_then_the_full_picture_and_then_nothing()
    {
        View view = Display.Open(stroke);
        rig.RunPosted();
        Assert.Null(Display.Picture);

        rig.FinishRenders();
        Assert.True(Display.IsDraft);

        rig.Pass(200);
        rig.AssertShows(view);

        int posts = rig.Posts;
        rig.Stall(3_600_000);
        Assert.Equal((2, posts), (rig.Renders, rig.Posts));
    }

    [Fact]
    public void Changes_made_together_share_one_picture()
    {
        View view = rig.Open(stroke);
        int descriptions = stroke.Descriptions;
        for (int a = 3; a < 9; a++)
            stroke.A.Value = a;

        rig.Pass(200);

        Assert.Equal(descriptions + 1, stroke.Descriptions);
        rig.AssertShows(view);
    }

    [Fact]
    public void A_lone_change_of_a_quick_exhibit_needs_no_draft()
    {
        View view = rig.Open(stroke);
        stroke.A.Value = 3;
        rig.Pass();

        Assert.Single(rig.Pictures);
        rig.AssertShows(view);
    }

    [Fact]
    public void A_stale_full_picture_is_never_shown()
    {
        rig.Open(stroke);
        stroke.A.Value = 3;
        rig.RunPosted();
        stroke.A.Value = 4;
        rig.FinishRenders();

        Assert.Single(rig.Pictures);
        Assert.True(Display.IsDraft);
    }

    [Theory]
    [InlineData(20, 40)]
    [InlineData(900, 1)]
    public void A_drag_that_never_rests_still_gets_pictures(int renderTime, int leastPictures)
    {
        rig.Open(stroke);
        Display.PointerDown(0, 0);
        for (int time = 0, age = 0, waiting = 0; time < 2000; time += 10)
        {
            Display.PointerMove(time / 100.0, 1);
            rig.Stall(10);
            age = rig.WaitingRenders == waiting ? age + 10 : 10;
            if (age >= renderTime)
            {
                rig.FinishRenders();
                age = 0;
            }

            waiting = rig.WaitingRenders;
        }

        Assert.True(rig.Pictures.Count >= leastPictures, $"{rig.Pictures.Count} pictures");
    }

    [Fact]
    public void A_draft_that_takes_too_long_is_abandoned_by_the_next_change()
    {
        Display.Open(stroke);
        rig.Stall(1000);
        stroke.A.Value = 3;
        rig.RunPosted();
        Assert.Equal(2, rig.WaitingRenders);

        rig.FinishRenders();
        Assert.Single(rig.Pictures);
    }

    // The machine takes a fixed time for each pixel, so the largest draft that fits in a frame is known.
    [Theory]
    [InlineData(10_000)]
    [InlineData(50_000)]
    public void Drafts_settle_at_a_size_that_holds_thirty_frames_a_second(int pixelsPerFrame)
    {
        Drafts drafts = new();
        Scene scene = stroke.CreateView().Snapshot(1600, 400), draft = scene;
        for (int frame = 0; frame < 6; frame++)
        {
            draft = drafts.Quality.Apply(scene, Running);
            drafts.Learn(scene, TimeSpan.Zero, TimeSpan.FromSeconds(draft.Width * draft.Height / (30.0 * pixelsPerFrame)));
        }

        Assert.InRange(draft.Width * draft.Height, pixelsPerFrame / 2, pixelsPerFrame);
        Assert.Equal(4, (double)draft.Width / draft.Height, 0.1);

        for (int frame = 0; frame < 12; frame++)
            drafts.Learn(scene, TimeSpan.Zero, TimeSpan.FromMilliseconds(2));

        Assert.Equal(1600, drafts.Quality.Apply(scene, Running).Width);
    }

    [Fact]
    public void A_slow_draft_makes_the_next_one_smaller()
    {
        Display.Open(stroke);
        rig.Stall(100);
        rig.FinishRenders();
        stroke.A.Value = 3;
        rig.FinishRenders();

        Assert.Equal(100, rig.Pictures[0].Width);
        Assert.InRange(rig.Pictures[1].Width, 40, 57);
    }

    [Fact]
    public void Only_a_heavy_grid_that_is_slow_to_draw_is_made_rough()
    {
        static SurfaceGrid Plane(int patches) => SurfaceGrid.Create(patches, patches, (u, v) => new(0, u, v));
        Drafts drafts = new();
        Scene scene = new([Plane(40), Plane(3)], new(new(), 1000, 1000), new());
        int[] Cells() =>
            [.. drafts.Quality.Apply(scene, Running).Primitives.Cast<SurfaceGrid>().Select(grid => grid.SubpatchCount)];
        Assert.Equal([240 * 240, 18 * 18], Cells());

        drafts.Learn(scene, TimeSpan.Zero, TimeSpan.FromMilliseconds(200));
        Assert.Equal([40 * 40, 18 * 18], Cells());
    }

    [Fact]
    public void A_split_picture_can_be_drawn_at_any_scale()
    {
        View view = stroke.CreateView();
        foreach (PaneSide side in Enum.GetValues<PaneSide>())
        {
            view.Auxiliary = new(new Stroke().CreateView(), side, 0.05);
            for (int size = 1; size < 40; size += 3)
            {
                Scene draft = SceneShrinker.Shrink(view.Snapshot(size, size), 0.125 + (size / 50.0));
                Assert.InRange(Renderer.Render(draft, 1, TestContext.Current.CancellationToken).Width, 1, size);
            }
        }
    }

    [Theory]
    [InlineData(13, "Thirteen is unlucky.")]
    [InlineData(14, "The picture is empty.")]
    public void A_value_that_gives_no_picture_is_a_message_and_the_last_picture_stays(double a, string message)
    {
        View view = rig.Open(stroke);
        stroke.A.Value = 3;
        stroke.A.Value = a;
        rig.Pass(200);

        Assert.StartsWith(message, Display.Message);
        Assert.Empty(rig.Pictures);

        stroke.A.Value = 3;
        rig.Pass(200);
        Assert.Null(Display.Message);
        rig.AssertShows(view);
    }

    [Fact]
    public void An_exhibit_that_is_panned_away_is_seen_to_be_gone()
    {
        View view = rig.Open(stroke);
        rig.Drag(0, 0, 90, 0);
        rig.Pass(200);

        Assert.StartsWith("The picture is empty.", Display.Message);
        rig.AssertShows(view);
    }

    [Fact]
    public void A_window_left_to_fit_is_fixed_when_the_view_is_installed()
    {
        stroke.DefaultCamera = Camera.Flat(null);
        View view = Display.Open(stroke);
        ViewWindow window = view.Camera.Window!;
        Assert.Equal((1, 0.5), (Math.Round((window.XMin + window.XMax) / 2, 9), Math.Round((window.YMin + window.YMax) / 2, 9)));

        stroke.A.Value = 8;
        rig.Pass(200);
        Assert.Equal(window, view.Camera.Window);

        Display.ResetCamera();
        rig.Pass();
        Assert.InRange(view.Camera.Window!.XMax, 8, 9);
    }

    [Fact]
    public void Nothing_is_drawn_without_a_size_or_after_disposal()
    {
        Display.Resize(0, 50);
        View view = Display.Open(stroke);
        rig.Pass(200);
        Assert.Equal(0, rig.Renders);

        Display.Resize(30, 50);
        rig.Pass(200);
        rig.AssertShows(view);

        stroke.A.Value = 3;
        rig.RunPosted();
        Display.Dispose();
        rig.Pass(200);
        Assert.Null(Display.Picture);
        Assert.Empty(stroke.Views);
    }

    [Fact]
    public void With_real_threads_the_picture_arrives_through_the_context()
    {
        using Mailbox mailbox = new();
        using Display display = new(rig.Time, mailbox);
        display.Resize(20, 10);
        display.Open(stroke);
        while (display.Picture is null)
            mailbox.RunNext();

        Assert.Equal(20, display.Picture.Width);
        Assert.True(mailbox.HeardFromAnotherThread);
    }

    private sealed class Mailbox : SynchronizationContext, IDisposable
    {
        private readonly System.Collections.Concurrent.BlockingCollection<Action> letters = [];
        private readonly int owner = Environment.CurrentManagedThreadId;

        public bool HeardFromAnotherThread { get; private set; }

        public override void Post(SendOrPostCallback d, object? state)
        {
            HeardFromAnotherThread |= Environment.CurrentManagedThreadId != owner;
            letters.Add(() => d(state));
        }

        public void RunNext() => letters.Take(TestContext.Current.CancellationToken)();

        public void Dispose() => letters.Dispose();
    }
}
