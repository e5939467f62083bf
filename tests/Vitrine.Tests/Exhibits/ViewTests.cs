using Vitrine.Exhibits;
using Vitrine.Scenes;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Exhibits;

public class ViewTests
{
    [Fact]
    public void A_new_view_has_the_exhibits_defaults()
    {
        Probe exhibit = new();
        View plain = exhibit.CreateView();
        Assert.Equal((new ViewWindow(-5, 5, -5, 5), Color.White), (plain.Camera.Window, plain.Appearance.Background));
        Assert.Equal(Color.Black, plain.Appearance.Ink(null));

        exhibit.DefaultCamera = Camera.Flat(new(0, 1, 2, 3));
        exhibit.DefaultAppearance = new() { Background = Color.Black };
        View dark = exhibit.CreateView();
        Assert.Equal((new ViewWindow(0, 1, 2, 3), Color.White), (dark.Camera.Window, dark.Appearance.Ink(null)));
        Assert.Equal(Color.FromRgb(0xFF0000), (dark.Appearance with { Foreground = Color.FromRgb(0xFF0000) }).Ink(null));
        Assert.Equal(Color.White, plain.Appearance.Background);
    }

    [Fact]
    public void Every_open_view_follows_the_exhibit()
    {
        Probe exhibit = new();
        View first = exhibit.CreateView(), second = exhibit.CreateView();
        Listener one = new(first), other = new(second);
        exhibit.Render(8, 8, TestContext.Current.CancellationToken);
        Assert.Equal([first, second], exhibit.Views);
        exhibit.A.Value = 1;
        second.Close();
        exhibit.Invalidate();
        Assert.Equal((2, 1), (one.Heard, other.Heard));
        Assert.Equal([first], exhibit.Views);
    }

    [Fact]
    public void A_views_own_changes_reach_no_other_and_setting_the_same_again_is_no_change()
    {
        Probe exhibit = new();
        View view = exhibit.CreateView();
        RealParameter zoom = new("zoom");
        view.Parameters.Add(zoom);
        Listener own = new(view), other = new(exhibit.CreateView());
        for (int time = 0; time < 2; time++)
        {
            view.Camera = Camera.Flat(ViewWindow.Square(2));
            view.Appearance = view.Appearance with { IsGrayscale = true };
            view.Style = "BOLD";
            view.Show("axes");
            view.Show("shadow");
            zoom.Value = 2;
        }

        Assert.Equal((6, 0, "bold"), (own.Heard, other.Heard, view.Style));
        Assert.Same(view, zoom.Owner);
    }

    [Fact]
    public void An_alternative_view_opens_by_name()
    {
        Probe exhibit = new();
        View view = exhibit.CreateView("Close-Up");
        Assert.Equal(("close-up", ViewWindow.Square(1)), (view.Name, view.Camera.Window));
        Assert.Contains("'close-up'?", Assert.Throws<InputException>(() => exhibit.CreateView("closeup")).Message);
        Assert.Equal([view], exhibit.Views);
    }

    [Fact]
    public void Geometry_is_computed_once_for_all_views_and_again_only_after_a_change()
    {
        Probe exhibit = new();
        View first = exhibit.CreateView(), second = exhibit.CreateView();
        Scene before = first.Snapshot(10, 10);
        second.Camera = new() { Window = null };
        second.Style = "bold";
        second.Appearance = new() { Background = Color.Black };
        second.Snapshot(30, 20);
        exhibit.A.Text = "pi + pi";
        first.Snapshot(10, 10);
        Assert.Equal(1, exhibit.Descriptions);

        exhibit.A.Value = 5;
        exhibit.A.Value = 4;
        Assert.All([first, second], view => Assert.Equal(4, view.Labels()[0].Anchor.X));
        Assert.Equal(2, exhibit.Descriptions);
        Assert.Equal(Math.Tau, ((Label)before.Primitives[0]).Anchor.X);

        exhibit.Invalidate();
        first.Snapshot(10, 10);
        Assert.Equal(3, exhibit.Descriptions);
    }

    [Theory]
    [InlineData("camera")]
    [InlineData("style")]
    [InlineData("background")]
    [InlineData("toggle")]
    [InlineData("parameter")]
    public void Geometry_follows_just_what_it_asked_about(string asked)
    {
        Dictionary<string, (Func<SceneContext, object> Ask, Action<View> Change)> aspects = new()
        {
            ["camera"] = (context => context.Viewport, view => view.Camera = Camera.Flat(ViewWindow.Square(1))),
            ["style"] = (context => context.Style, view => view.Style = "bold"),
            ["background"] = (context => context.Background, view => view.Appearance = new() { Background = Color.Black }),
            ["toggle"] = (context => context.IsShown("shadow"), view => view.Show("shadow")),
            ["parameter"] = (context => context.ViewParameter("zoom", 0.0), view => view.Parameters.Add(new RealParameter("zoom", 2))),
        };
        Probe exhibit = new() { Asks = aspects[asked].Ask };
        View view = exhibit.CreateView();
        view.Labels();
        foreach (var (name, (_, change)) in aspects)
        {
            int before = exhibit.Descriptions;
            change(view);
            view.Labels();
            Assert.Equal(name == asked ? 1 : 0, exhibit.Descriptions - before);
        }
    }

    [Fact]
    public void Views_that_need_different_geometry_do_not_evict_each_others()
    {
        Probe exhibit = new() { Asks = context => context.Viewport, DefaultCamera = Camera.Flat(null) };
        View[] views = [exhibit.CreateView(), exhibit.CreateView(), exhibit.CreateView()];
        int DrawAll()
        {
            foreach (var (place, view) in views.Index())
                view.Snapshot(100 + place, 100);

            return exhibit.Descriptions;
        }

        Assert.Equal(DrawAll(), DrawAll());
    }

    [Fact]
    public void An_empty_picture_is_noticed_even_behind_axes()
    {
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        View view = new Probe().CreateView();
        view.Show("axes");
        Assert.Null(view.WarnIfEmpty(view.Snapshot(64, 64), view.Draw(64), cancellation));
        view.Camera = Camera.Flat(new(50, 51, 50, 51));
        Assert.Contains("window", view.WarnIfEmpty(view.Snapshot(64, 64), view.Draw(64), cancellation));
    }
}
