using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Galleries.Maps;
using Vitrine.Scenes;
using static Vitrine.Tests.Files.Settings.Import.Legacy;

namespace Vitrine.Tests.Files.Settings.Import;

/// <summary>What the files of 3D-XplorMath-J say beside formulas.</summary>
public class LegacyViewTests
{
    private const string Torus = "surface.parametric.Torus";

    [Fact]
    public void Every_class_names_an_exhibit_and_its_parameters() => Assert.All(
        Catalog.Galleries.Select(gallery => gallery.Legacy?.Invoke()).SelectMany(mapping => mapping?.Classes ?? [])
            .Where(kind => kind.Renames.Length > 0),
        kind =>
        {
            View view = Catalog.Create(kind.Id).CreateView();
            Assert.All(kind.Renames, pair => Assert.NotNull(view.Exhibit.Parameters.Find(pair.Ours) ?? view.Parameters.Find(pair.Ours)));
        });

    [Theory]
    [InlineData(Torus, 1)]
    [InlineData("pseudospherical.OneSoliton", 2)]
    public void A_point_lands_on_the_pixel_that_it_had(string kind, double scale)
    {
        string up = Property("imagePlaneYDirection", "(0.0,0.0,1.0)");
        Camera camera = Open(kind, "", Transform("-2.5 2.5 -2.5 2.5", "(10.0,-10.0,10.0)", up)).FirstView.Camera;
        PixelPoint pixel = new Viewport(camera, 800, 600).Project(new(scale, 2 * scale, scale / 2));
        Assert.Equal(650.385, pixel.X, 1e-3);
        Assert.Equal(203.627, pixel.Y, 1e-3);
    }

    [Fact]
    public void Repeated_names_are_matched_in_order()
    {
        string[] names = ["frequency", "frequency", "amplitude", "amplitude"];
        Exhibit curve = Open("planecurve.parametric.Lissajous",
            string.Concat(names.Select((name, place) => Parameter("vmm.planecurve.parametric.SineCurve." + name, $"{place + 5}")))).Exhibit;
        string[] ours = ["freqY", "freqX", "ampX", "ampY"];
        Assert.Equal(["5", "6", "7", "8"], ours.Select(name => curve.Parameters[name].Text));
    }

    [Fact]
    public void A_surface_has_its_style_paint_lights_and_stereo()
    {
        const string Paint =
            """<surface_coloration type="3"><front_color value="1 2 3"/><back_color value="4,5,6"/></surface_coloration>""";
        const string Lights = """
            <light-settings><property name="specularExponent" value="7"/><light2 color="9 8 7" direction="(0.0,0.0,-1.0)"/></light-settings>
            """;
        SettingsFile file = Open(Torus, Paint, Lights + Property("renderingStyle", "0") + Property("viewStyle", "3")
            + Property("showVGridLines", "no") + Property("showAxes", "TRUE") + Property("gridSpacing", "2")
            + Property("orientation", "1"));
        View view = file.FirstView;
        Assert.Empty(file.Warnings);
        Assert.Equal(("wireframe", false, true), (view.Style, view.IsShown("v-lines"), view.IsShown("axes")));
        Assert.Equal((Stereo.CrossEye, Orientation.Reversed), (view.Appearance.Stereo, view.Appearance.Orientation));
        Assert.Equal(new SideColoring(new(1, 2, 3), new(4, 5, 6)), view.Appearance.Coloring);
        Assert.Equal((ShadingModel.Classic, 7), (view.Appearance.Lighting.Model, view.Appearance.Lighting.SpecularExponent));
        Assert.Equal(new(new(0, 0, -1), new(9, 8, 7)), view.Appearance.Lighting.Lights[1]);
        Assert.Equal("2", view.Parameters["gridSpacing"].Text);
        Saving.AssertRoundTrip(view);
    }

    [Fact]
    public void Colour_formulas_paint_the_surface()
    {
        const string Paint = """
            <surface_coloration type="8">
               <user_color_1 value="U < UMAX + 1 ? 1 : 0"/><user_color_2 value="2^2^3 / 256"/><user_color_3 value="0"/>
            </surface_coloration>
            """;
        View view = Open(Torus, Paint, Property("lightingEnabled", "false") + Property("gridSpacing", "0")).FirstView;
        Assert.Contains(new Color(255, 64, 0), view.Thumbnail().Pixels.ToArray());
    }

    [Fact]
    public void A_space_curve_opens_as_a_tube()
    {
        const string Tube = "vmm.spacecurve.parametric.SpaceCurveParametric$SpaceCurveParametricViewAsTube";
        View view = Open("spacecurve.parametric.Helix", "", Property("showGrid", "true"), Tube).FirstView;
        Assert.Equal(("frenet-tube", true), (view.Style, view.IsShown("grid")));
    }

    [Fact]
    public void Stellation_outranks_truncation()
    {
        string both = Property("stellationWanted", "true") + Parameter("vmm.polyhedron.RegularPolyhedron.truncation", "2/3");
        Assert.Equal("1", Open("polyhedron.Cube", both).Exhibit.Parameters["stellation"].Text);
    }

    [Fact]
    public void A_map_has_its_grid_figures_and_both_cameras()
    {
        const string Limits =
            """<gridLimits cartesian="-3 3 -1 1 4.0 5.0" polar="0.5 2.0 0.0 3.0 7.0 9.0" polarconformal="0 1 0 1 2 2"/>""";
        string circle = $"""
            <decoration class="vmm.conformalmap.ConformalMapFigure">
            {Property("shape", "2")}{Property("color", "##NULL##")}{Property("p1", "1.0 1.0")}{Property("p2", "4.0 5.0")}
            </decoration>
            """;
        View view = Open("conformalmap.Squaring", Limits + Property("gridType", "1") + Property("postCompFunction", "1"),
            circle + Property("use3D", "true") + Property("showBothArgAndValue", "true") + Transform("-2 2 -2 2", "(3.0,4.0,5.0)")
            + Transform("-7 7 -6 6", "(1.0,0.0,0.0)", name: "savedtransform")).FirstView;
        var map = (ConformalMap)view.Exhibit;
        Assert.Equal(("polar", 0.5, 9, "inversion"), (map.Grid.Value, map.UMin.Value, map.VResolution.Value, map.Post.Value));
        CircleFigure figure = Assert.Single(view.Decorations.OfType<CircleFigure>());
        Assert.Equal((new Complex(1, 1), 5), (figure.Center, figure.Radius));
        Assert.Equal(("sphere", new(3, 4, 5)), (view.Style, view.Camera.Viewpoint));
        Assert.Equal(new(-7, 7, -6, 6), view.Auxiliary!.View.Camera.Window);
        Assert.InRange(view.Snapshot(400, 400).Layout!.Main.Scene.Viewport.Width, 199, 200);
        Saving.AssertRoundTrip(view);

        view.Style = "plane";
        map.Grid.Text = "cartesian";
        Assert.Equal((new ViewWindow(-7, 7, -6, 6), -3), (view.Camera.Window, map.UMin.Value));
    }

    [Fact]
    public void What_is_unknown_or_past_a_limit_gets_a_warning()
    {
        SettingsFile file = Open("conformalmap.Sine", Parameter("genericParam.zz", "1") + Parameter("ConformalMap.ures", "0"));
        Assert.Collection(
            file.Warnings,
            warning => Assert.Contains("line 4: The unknown parameter 'genericParam.zz'", warning),
            warning => Assert.Contains("line 5: ures cannot be 0 here, so it is 1", warning));
    }

    [Fact]
    public void A_count_past_its_limit_is_refused() => Assert.Contains(
        "vPatchCount must be at most",
        Assert.ThrowsAny<InputException>(() => Open(Torus, Parameter("vmm.surface.Surface.vPatchCount", "2147483647"))).Message);
}
