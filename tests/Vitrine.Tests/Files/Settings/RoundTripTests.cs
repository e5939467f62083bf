using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Galleries.Implicit;
using Vitrine.Galleries.Maps;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Tests.Galleries;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Settings;

/// <summary>Saving and opening changes nothing, for every exhibit and kind of formula in the catalog.</summary>
public class RoundTripTests
{
    [Theory]
    [MemberData(nameof(CatalogTests.Ids), MemberType = typeof(CatalogTests))]
    public void A_changed_exhibit_comes_back_with_the_same_pixels(string id) =>
        Saving.AssertRoundTrip(Changed(Catalog.Create(id), new(id.Sum(letter => letter))));

    [Theory]
    [MemberData(nameof(CatalogTests.Examples), MemberType = typeof(CatalogTests))]
    public void A_typed_formula_comes_back_with_the_same_pixels_in_every_style(string kind, string example)
    {
        Exhibit exhibit = CatalogOrigins.FormulaKind(kind).Create(example + " + k/9", []);
        View view = Changed(exhibit, new(1));
        foreach (string style in exhibit.Styles)
        {
            view.Style = style;
            Assert.Equal(exhibit.Parameters["k"].Text, Saving.AssertRoundTrip(view).Exhibit.Parameters["k"].Text);
        }
    }

    [Fact]
    public void A_map_keeps_its_figures_both_panes_and_what_is_not_on_show()
    {
        ConformalMap map = new("z^2 + c", new ComplexParameter("c", "i/3"));
        map.UMax.Text = "2";
        map.Grid.Text = "polar";
        View view = map.CreateView();
        view.Style = "sphere";
        view.Camera = view.Camera with { Viewpoint = new(1, 2, 9) };
        view.Style = "plane";
        view.Parameters["panes"].Text = "both";
        view.Decorations.Add(new CircleFigure(new(0.2, 0.1), 0.5) { Color = new(255, 0, 0) });
        view.Decorations.Add(new LineFigure(0, new(1, 1)));
        view.Decorations.Add(new SegmentFigure(0.5, new(0, 1)));
        view.Auxiliary!.View.Camera = Camera.Flat(new(-3, 1, -2, 2));
        view.Auxiliary = view.Auxiliary with { Share = 0.3 };

        View read = Saving.AssertRoundTrip(view).FirstView;
        Assert.Equal((3, 0.3), (read.Decorations.OfType<MapFigure>().Count(), read.Auxiliary!.Share));
        read.Style = "sphere";
        Assert.Equal(new(1, 2, 9), read.Camera.Viewpoint);
        read.Exhibit.Parameters["grid"].Text = "cartesian";
        Assert.Equal("2", read.Exhibit.Parameters["umax"].Text);
    }

    [Fact]
    public void A_fitted_radius_is_kept_with_a_view_and_left_open_without_one()
    {
        ImplicitSurface ball = new("x^2 + y^2 + z^2 = r^2", new RealParameter("r", 10));
        Assert.InRange(((ImplicitSurface)Saving.Read(Saving.Bytes(ball)).FirstView.Exhibit).SearchRadius.Value, 10, 12);

        View view = ball.CreateView();
        ball.Parameters["r"].Text = "2";
        Assert.InRange(((ImplicitSurface)Saving.AssertRoundTrip(view).Exhibit).SearchRadius.Value, 10, 12);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("fa-IR")]
    public void The_bytes_are_the_same_in_every_locale(string culture)
    {
        static string Saved() => Saving.Text(Changed(Catalog.Create("joukowski-map"), new(2)).Exhibit);
        string usual = Culture.In("", Saved);
        Assert.Equal(usual, Culture.In(culture, Saved));
        Assert.Equal(usual, Culture.In(culture, () => Saving.Text(Saving.Read(usual).Exhibit)));
    }

    [Fact]
    public void Any_text_stays_text()
    {
        const string Awkward = "<a b=\"c\"> & ]]> é\t\r\n\f _x000C_ \uD83D\uDE00 \uD800";
        ImplicitSurface surface = new("x < 0 && y > 0 ? z : z - 1") { Title = Awkward, WallText = Awkward };
        Exhibit read = Saving.Read(Saving.Bytes(surface)).Exhibit;
        Assert.Equal((Awkward, Awkward, "x < 0 && y > 0 ? z : z - 1"), (read.Title, read.WallText, read.Formulas["f"].Text));
    }

    // Another value for every real parameter, and another style, camera, appearance and choice of decorations.
    private static View Changed(Exhibit exhibit, Random random)
    {
        View[] views = [exhibit.CreateView(), .. exhibit.AlternativeViews.Select(other => exhibit.CreateView(other.Name))];
        View view = views[random.Next(views.Length)];
        foreach (Parameter parameter in exhibit.Parameters.Concat(view.Parameters).ToArray())
        {
            if (parameter is RealParameter real && real.Value * 0.99 >= real.Minimum && real.Value * 0.99 <= real.Maximum)
            {
                real.Morph = new(real.Text, $"0.99 ({real.Text})");
                real.Text = real.Morph.End;
            }
            else if (parameter is IntegerParameter whole && whole.Name.EndsWith("Count", StringComparison.Ordinal))
            {
                whole.Value = Math.Max(whole.Minimum, whole.Value / 4);
            }
        }

        view.Style = exhibit.Styles[random.Next(exhibit.Styles.Count)];
        foreach (Toggle toggle in exhibit.Toggles.Where(_ => random.Next(3) == 0).ToArray())
            view.Show(toggle.Name, !view.IsShown(toggle.Name));

        view.Camera = view.Camera.Orbited(new Vector3D(1, 2, 3).Normalized(), random.NextDouble()) with
        {
            Window = view.Camera.Window is { } window ? new(window.XMin, window.XMax + (window.Width / 7), window.YMin, window.YMax) : null,
        };
        view.Appearance = view.Appearance with
        {
            Background = new((byte)random.Next(256), 40, 90),
            Coloring = random.Next(2) == 0 ? Coloring.Default : Coloring.Parse("gold,teal"),
            Lighting = random.Next(2) == 0 ? Lighting.Studio : Lighting.DistinctSides with { SpecularRatio = 0.6 },
            Orientation = (Orientation)random.Next(3),
        };
        return view;
    }
}
