using System.Xml.Linq;
using CsCheck;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Galleries.Implicit;
using Vitrine.Galleries.Surfaces;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;
using Vitrine.Tests.Files.Meshes;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Exhibits;

public class ViewMaterialTests
{
    private const string Sphere = "a cos(u) cos(v); a sin(u) cos(v); a sin(v)";

    // By Archimedes, the part of the unit sphere below the height h has the area 2π(1 + h).
    [Theory]
    [InlineData("--surface", Sphere)]
    [InlineData("--implicit", "x^2 + y^2 + z^2 = a")]
    public void A_cut_away_reaches_the_mesh_and_uses_the_parameters(string kind, string formula) =>
        Assert.Equal(3 * Math.PI, Exports.Stl(kind, formula, "--resolution", "48", "--where", "z < a/2").Area, 0.06);

    [Fact]
    public void The_texts_follow_a_parameter_and_leave_the_axes_alone()
    {
        ImplicitSurface ball = new("x^2 + y^2 + z^2 = a");
        View view = ball.CreateView();
        view.Show("axes");
        view.Material = new() { ColorBy = "a z", ColorRange = "-a..2a", Contours = "0, a/2..a" };
        ball.Parameters["a"].Text = "4";

        Scene scene = view.Snapshot(16, 16);
        Material material = scene.Primitives.OfType<LevelSet>().Single().Material!;

        Assert.Equal((-4, 8), material.ColorRange);
        Assert.Equal([0, 2, 4], material.ContourLevels);
        Assert.Equal(12, material.ColorBy!.Formula!.CreateFunction()(new(new(0, 0, 3))));
        Assert.Contains(scene.Primitives, primitive => primitive is Polyline { Material: null });
        Assert.Single(scene.Primitives, primitive => primitive.Material is not null);
    }

    [Fact]
    public void Turning_keeps_the_cut_surface_and_a_new_condition_does_not()
    {
        View view = new ParametricSurface(Sphere).CreateView();
        view.Material = new() { Where = "z < 0" };
        Mesh Cut() => ResolvedScene.Of(view.Snapshot(16, 16), Exports.Cancellation).Surfaces.Single().Mesh!;
        Mesh first = Cut();

        view.Camera = view.Camera with { Viewpoint = new(3, 8, -2) };
        Assert.Same(first, Cut());

        view.Material = new() { Where = "z > 0" };
        Assert.All(Cut().Vertices, point => Assert.True(point.Z > -1e-9));
    }

    [Fact]
    public void A_primitive_keeps_its_own_scalar_and_is_cut_by_both_clips()
    {
        Material own = new() { ColorBy = Scalar.Parse("x"), Clip = Clip.Parse("x > 0") };
        View view = new Drawing(new LevelSet("x^2 + y^2 + z^2 = 1", 1.2) { Material = own }).CreateView();
        view.Material = new() { ColorBy = "z", Where = "y > 0" };

        Assert.Equal(own.ColorBy, view.Snapshot(16, 16).Primitives.Single().Material!.ColorBy);
        Assert.Equal(Math.PI, view.ToStl(48).Area, 0.02);
    }

    [Theory]
    [InlineData("y < 9 @ opacity=1")]
    [InlineData("w = z + 9")]
    public void A_cut_away_cuts_a_region_and_a_field_of_colours(string row)
    {
        View view = new Vitrine.Plots.Plot(row).CreateView();
        view.Camera = Camera.Flat(ViewWindow.Square(2));
        Array.ForEach(["axes", "box", "grid"], toggle => view.Show(toggle, false));
        view.Material = new() { Where = "1/4 < x^2 + y^2 < 1" };

        double inked = view.Render(200, 200, 1, Exports.Cancellation).Pixels.ToArray().Count(pixel => pixel != Color.White);

        Assert.Equal(0.75 * Math.PI, inked * 16 / (200 * 200), 0.2);
    }

    [Fact]
    public void A_colour_map_alone_colours_by_height()
    {
        View view = new ParametricSurface(Sphere).CreateView();
        view.Material = new() { ColorMap = "magma" };

        Material material = view.Snapshot(16, 16).Primitives.Single().Material!;

        Assert.Equal((Scalar.Parse("z"), ColorMap.Magma), (material.ColorBy, material.ColorMap));
    }

    [Fact]
    public void A_file_keeps_the_texts_and_needs_version_two_only_with_them()
    {
        View view = new ParametricSurface(Sphere).CreateView();
        Assert.Equal("1", SettingsFile.ToXml(view.Exhibit).Root!.Attribute("version")!.Value);
        view.Material = new() { Where = "x < a and u > 0", ColorBy = "u v", ColorMap = "gray", ColorRange = "0..pi", Contours = "4" };

        XDocument saved = SettingsFile.ToXml(view.Exhibit);
        View opened = SettingsFile.FromXml(XDocument.Parse(saved.ToString())).FirstView;

        Assert.Equal("2", saved.Root!.Attribute("version")!.Value);
        Assert.Equal(view.Material, opened.Material);
        Assert.Equal(Pixels(view), Pixels(opened));
        Assert.NotEqual(Pixels(view), Pixels(view.Exhibit.CreateView()));
    }

    [Fact]
    public void Another_formula_takes_the_texts_that_it_has_the_parameters_for()
    {
        View view = new ParametricSurface(Sphere).CreateView();
        view.Material = new() { Where = "z < a", ColorBy = "x" };

        View next = new ViewSettings(view).Show(new ParametricSurface("u; v; u v"), Exports.Cancellation);

        Assert.Equal(new() { ColorBy = "x" }, next.Material);
    }

    [Theory]
    [InlineData("--where", "z < q", "The parameters are ")]
    [InlineData("--where", "z = 0", "z < 0")]
    [InlineData("--color-by", "x > 0", "not a number")]
    [InlineData("--colormap", "virdis", "'viridis'")]
    [InlineData("--color-range", "1..0", "a greater one")]
    [InlineData("--color-range", "0..x", "'x'")]
    [InlineData("--contours", "1000", "1000.0")]
    [InlineData("--contours", "0, 1e-9..1", "at most 256")]
    public void A_bad_text_is_refused_with_advice(string option, string text, string advice)
    {
        Outcome outcome = Shell.Run("save", "--surface", Sphere, "--set", "a=1", option, text, "-o", "-");

        Assert.Equal(2, outcome.ExitCode);
        Assert.StartsWith($"error: {option}: ", outcome.Error, StringComparison.Ordinal);
        Assert.Contains(advice, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Counted_contours_are_round_evenly_spaced_inside_the_range_and_about_as_many_as_asked() =>
        Gen.Select(Gen.Double[-50, 50], Gen.Double[0.01, 90], Gen.Int[4, 60]).Sample((min, length, count) =>
        {
            double[] levels = RoundLevels.Within(min, min + length, count);
            double step = levels[1] - levels[0], digits = step / Math.Pow(10, Math.Floor(Math.Log10(step) + 1e-6));
            Assert.InRange(levels.Length, count / 1.6, count * 1.6);
            Assert.Contains(Math.Round(digits, 4), (double[])[1, 2, 2.5, 4, 5]);
            Assert.All(levels, level => Assert.Equal(Math.Round(level / step), level / step, 1e-3));
            Assert.InRange(levels[0], min, min + (1.1 * step));
            Assert.InRange(levels[^1], min + length - (1.1 * step), min + length);
        }, seed: "0N0XIzNsQ0O2", iter: 300, threads: 1);

    private static Color[] Pixels(View view) => Renderer.Render(view.Snapshot(40, 40), 1, Exports.Cancellation).Pixels.ToArray();
}
