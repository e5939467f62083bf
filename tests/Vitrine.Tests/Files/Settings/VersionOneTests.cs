using System.Numerics;
using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Implicit;
using Vitrine.Galleries.Maps;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Settings;

/// <summary>Files that users may have. Every release must open them whole, so they are never written again.</summary>
public class VersionOneTests
{
    internal static string Folder => Path.Combine(Repository.Root, "tests", "Vitrine.Tests", "Files", "Settings", "Fixtures");

    [Fact]
    public void Every_fixture_opens_without_a_warning_and_shows() => Assert.All(Directory.GetFiles(Folder), path =>
    {
        SettingsFile file = SettingsFile.Open(path);
        Assert.Empty(file.Warnings);
        Assert.False(file.FirstView.Thumbnail().IsBlank);
    });

    [Fact]
    public void Every_value_in_a_fixture_is_still_there_when_it_is_saved_again() =>
        Assert.All(Directory.GetFiles(Folder, "*.vitrine"), path =>
        {
            XDocument again = SettingsFile.ToXml(SettingsFile.Open(path).Exhibit);
            Assert.Empty(Values(XDocument.Load(path)).Except(Values(again)));
        });

    [Fact]
    public void Every_gallery_and_every_kind_of_formula_has_a_fixture()
    {
        Exhibit[] saved = [.. Directory.GetFiles(Folder, "*.vitrine").Select(path => SettingsFile.Open(path).Exhibit)];
        var galleries = from entry in Catalog.Entries where saved.Any(exhibit => exhibit.CatalogId == entry.Id) select entry.Gallery;
        Assert.Empty(Catalog.Galleries.Select(gallery => gallery.Id).Except(galleries));
        Assert.Equal(
            ["curve", "implicit", "map", "ode", "surface", "weierstrass"],
            saved.Select(exhibit => exhibit.TypedFormula?.Kind).OfType<string>().Distinct().Order());
    }

    [Fact]
    public void A_picture_keeps_its_formula_and_colours()
    {
        View view = SettingsFile.Open(Path.Combine(Folder, "version-1-picture.png")).FirstView;
        Assert.Equal((1 * 2 * 3) - 0.1, ((ImplicitSurface)view.Exhibit).ValueAt(new(1, 2, 3)), 1e-12);
        Assert.Equal(new SideColoring(new(255, 215, 0), new(0, 0, 128)), view.Appearance.Coloring);
    }

    [Fact]
    public void An_implicit_surface_keeps_its_formula_camera_and_lights()
    {
        View view = Open("implicit");
        var surface = (ImplicitSurface)view.Exhibit;
        Assert.Equal(1 + 4 + (9 * Math.PI) - 4, surface.ValueAt(new(1, 2, 3)), 1e-12);
        Assert.Equal(("pi", new MorphRange("1", "2pi")), (surface.Parameters["a"].Text, ((RealParameter)surface.Parameters["a"]).Morph));
        Assert.Equal((new Vector3D(3, 4, 12), Projection.Orthographic), (view.Camera.Viewpoint, view.Camera.Projection));
        Assert.Equal(new(new(1, 0, -1), new(255, 0, 0)), Assert.Single(view.Appearance.Lighting.Lights));
        Assert.Equal((0.25, Stereo.CrossEye, true), (view.Appearance.Transparency, view.Appearance.Stereo, view.IsShown("axes")));
    }

    [Fact]
    public void A_map_keeps_its_grid_figure_and_panes()
    {
        View view = Open("map");
        var map = (ConformalMap)view.Exhibit;
        Assert.Equal(0, (map.ValueAt(2) - new Complex(2.5, 0.5)).Magnitude, 1e-12);
        Assert.Equal(("polar", 0.5), (map.Grid.Value, map.UMin.Value));
        CircleFigure circle = Assert.Single(view.Decorations.OfType<CircleFigure>());
        Assert.Equal((new Complex(0, 0.1), 1.1, new Color(255, 0, 0)), (circle.Center, circle.Radius, circle.Color));
        Assert.NotNull(view.Auxiliary);
    }

    [Fact]
    public void A_curve_keeps_its_constructions_and_window()
    {
        View view = Open("curve");
        Assert.Equal(new(2, 0), ((Curve)view.Exhibit).PointAt(0));
        Assert.Equal((true, false, "1/2"), (view.IsShown("evolute"), view.IsShown("axes"), view.Parameters["tMark"].Text));
        Assert.Equal((new ViewWindow(-1, 3, -2, 2), Color.Transparent), (view.Camera.Window, view.Appearance.Background));
    }

    [Fact]
    public void A_built_in_surface_keeps_its_changes()
    {
        View view = Open("built-in");
        var torus = (ParametricSurface)view.Exhibit;
        Assert.Equal(("torus-parametric", "3pi/2", 6), (torus.Name, torus.VMax.Text, torus.UPatchCount.Value));
        Assert.Equal(("flat", false, "hsb:u/umax;1;1"), (view.Style, view.IsShown("u-lines"), view.Appearance.Coloring.ToString()));
    }

    /// <summary>Each attribute and text, after the path of elements that leads to it.</summary>
    private static IEnumerable<string> Values(XDocument document) =>
        from element in document.Root!.Descendants()
        let path = string.Join('/', element.AncestorsAndSelf().Reverse().Select(step => $"{step.Name}[{step.Attribute("name")?.Value}]"))
        from value in element.Attributes().Concat<XObject>(element.Nodes().OfType<XText>())
        select $"{path} {value}";

    private static View Open(string name) => SettingsFile.Open(Path.Combine(Folder, $"version-1-{name}.vitrine")).FirstView;
}
