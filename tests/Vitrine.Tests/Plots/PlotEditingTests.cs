using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Galleries.Curves;
using Vitrine.Plots;
using Vitrine.Scenes;
using Vitrine.Tests.Exhibits.Interaction;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Plots;

public class PlotEditingTests
{
    [Fact]
    public void A_slider_or_an_edit_recomputes_only_the_rows_that_it_bears_on()
    {
        Plot plot = PlotSupport.Of("y = f(x) | x^2 + y^2 = b | (cos t, 2sin t) | f(x) = a x @ hidden");
        View view = plot.CreateView();
        view.Camera = Camera.Flat(ViewWindow.Square(3));
        Primitive[] before = view.Primitives();
        bool[] KeptAfter(Action change)
        {
            change();
            Primitive[] now = view.Primitives();
            bool[] kept = [.. now.Zip(before, ReferenceEquals)];
            before = now;
            return kept;
        }

        Assert.Equal([false, true, true], KeptAfter(() => plot.Parameters["a"].Text = "2"));
        Assert.Equal([true, false, true], KeptAfter(() => plot.Parameters["b"].Text = "2"));
        Assert.Equal([false, true, true], KeptAfter(() => plot.Rows[3].Text = "f(x) = a x^2 @ hidden"));
        Assert.Equal([true, true, true], KeptAfter(() => plot.Add("c = 3")));
    }

    [Fact]
    public void Sliders_come_and_go_with_the_rows_and_keep_their_values()
    {
        Plot plot = new("y = a x");
        plot.Parameters["a"].Text = "5";
        PlotRow row = plot.Add("y = a + b");
        row.Text = "y = a + b +";
        row.Text = "y = a + c";
        Assert.Equal(["a(5)", "c(1)"], plot.Parameters.Select(parameter => parameter.ToString()));
        plot.Add("c = 2 @ range=0..4 step=0.5 morph=1..3");
        var c = (RealParameter)plot.Parameters["c"];
        Assert.Equal((2, (0, 4), 0.5, 3), (c.Value, c.SliderRange, c.SliderStep, c.MorphEnd));
        plot.Rows.Clear();
        Assert.Empty(plot.Parameters);
    }

    [Fact]
    public void An_editor_draws_the_other_rows_and_a_program_is_told()
    {
        Plot plot = new("y = x");
        PlotRow bad = plot.Add("y = height x"), faulty = plot.Add("y = 2x @ opacity=2");
        Assert.StartsWith("Row 2", Assert.ThrowsAny<InputException>(() => plot.CreateView().Draw(32)).Message);
        plot.Rows.SkipsBadRows = true;
        View view = plot.CreateView();
        Assert.Single(view.Primitives());
        Assert.Contains("from 0 to 1", faulty.Error!.Message);
        plot.Add("height = 2");
        Assert.Equal((null, 2), (bad.Error, view.Primitives().Length));
    }

    [Fact]
    public void A_row_that_fails_while_it_is_built_is_skipped_only_while_that_is_asked_for()
    {
        Plot plot = PlotSupport.Of("y = x | y'' = -y; y(0) = 1/a; y'(0) = 0 | a = 0");
        View view = plot.CreateView();
        view.Camera = Camera.Flat(ViewWindow.Square(3));
        Assert.StartsWith("Row 2", Assert.ThrowsAny<InputException>(view.Primitives).Message);
        plot.Rows.SkipsBadRows = true;
        Assert.Single(view.Primitives());
        plot.Rows.SkipsBadRows = false;
        Assert.ThrowsAny<InputException>(view.Primitives);
    }

    [Fact]
    public void An_editor_leaves_out_the_family_that_goes_past_the_limit_of_all()
    {
        Plot plot = new("(k, 0) for k = 1..2");
        plot.Rows.SkipsBadRows = true;
        plot.Rows.AddRange("(k, 1) for k = 1..9999", "(k, 2) for k = 1..3");
        Assert.Equal(5, plot.CreateView().Primitives().Length);
        Assert.Contains("10,001", plot.Rows[1].Error!.Message);
    }

    [Fact]
    public void A_plot_follows_an_added_plot_into_space_and_back()
    {
        Plot inner = new("y = x"), outer = new("(1, 2)");
        outer.Add(inner);
        PlotRow point = inner.Add("(0, 0, 1)");
        Assert.True(outer.IsInSpace);
        inner.Rows.Remove(point);
        Assert.False(outer.IsInSpace);
    }

    [Fact]
    public void A_view_follows_the_plot_into_space_and_back()
    {
        Plot plot = new("x^2 + y^2 = 1");
        View view = plot.CreateView();
        PlotRow point = plot.Add("(0, 0, 1)");
        Assert.Equal((Projection.Perspective, true, "implicit-surface"), (view.Camera.Projection, view.IsShown("box"), plot.Rows[0].Kind));
        plot.Dimension = 2;
        Assert.Equal((Projection.Flat, false), (view.Camera.Projection, view.IsShown("box")));
        Assert.Contains("in space", point.Error!.Message);
    }

    [Fact]
    public void An_added_exhibit_stays_live_and_lends_its_parameters()
    {
        PlaneCurve circle = new("a cos t; a sin t");
        Plot plot = new();
        plot.Add(circle);
        plot.Add("(a, a)");
        View view = plot.CreateView();
        int changes = 0;
        view.Changed += (_, _) => changes++;
        circle.Parameters["a"].Text = "3";
        Assert.NotEqual(0, changes);
        Assert.All(view.PointsOf(1), point => Assert.Equal(3, point.Length, 1e-9));
        Assert.Equal([new(3, 3)], view.PointsOf(2));
        Assert.Empty(circle.Views);
        Assert.ThrowsAny<InputException>(() => plot.Add(plot));
    }

    [Theory]
    [InlineData("mandelbrot-set")]
    [InlineData("user-conformal-map")]
    public void Rows_over_an_exhibit_with_toggles_of_its_own_have_a_legend(string id)
    {
        View view = Catalog.Create(id).CreateView();
        PlotRowCollection.Of(view.Exhibit).Add("x^2 + y^2 = 1/16 @ label=disc");
        Assert.Equal("disc", Assert.Single(Assert.Single(view.Primitives().OfType<Legend>()).Entries).Text);
        view.Show("legend", false);
        Assert.Empty(view.Primitives().OfType<Legend>());
    }

    [Fact]
    public void An_orbit_in_space_stays_plain_to_see_at_the_back()
    {
        View view = new Plot("x' = 10(y-x); y' = x(28-z)-y; z' = x y - 8z/3").CreateView();
        Polyline orbit = view.Primitives().OfType<Polyline>().MaxBy(line => line.Points.Length)!;
        Assert.InRange(orbit.DepthFade, 0, 0.4);
        Assert.InRange(orbit.Width, 1.5, 3.2);
    }

    [Fact]
    public void Rows_over_an_exhibit_leave_it_as_it_was()
    {
        View view = Catalog.Create("cube").CreateView();
        Primitive[] own = view.Primitives();
        PlotRowCollection.Of(view.Exhibit).Add("(cos t, sin t, 0)");
        Assert.Equal(own.Select(primitive => primitive.GetType()).Append(typeof(Polyline)), view.Primitives().Select(one => one.GetType()));
        Assert.Equal(view.Exhibit.DefaultCamera, view.Camera);
    }

    [Theory]
    [InlineData("P = (1, -2)  @ color=red", "P = (3, 1)  @ color=red", 1)]
    [InlineData("P = (a, -2)", "P = (a, 1)", 3)]
    [InlineData("P = (a, -2a)", "P = (a, -2a)", 3)]
    [InlineData("P = (1 + 0, -2a)", "P = (1 + 0, -2a)", 1)]
    public void A_point_is_dragged_along_its_numbers_and_sliders(string row, string dragged, double slider)
    {
        using Rig rig = new();
        Plot plot = new(row, "a = 1") { DefaultCamera = Camera.Flat(ViewWindow.Square(5)) };
        rig.Open(plot);
        rig.Drag(60, 70, 80, 40);
        Assert.Equal((dragged, slider), (plot.Rows[0].Text, ((RealParameter)plot.Parameters["a"]).Value));
    }
}
