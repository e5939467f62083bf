using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Rendering.Figures;
using Vitrine.Scenes;
using Vitrine.Tests.Rendering;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Figures;

/// <summary>A figure, shown by another program, looks like the picture.</summary>
public sealed class PictureMatchTests : IDisposable
{
    private const string Torus = "--surface cos(u)(2+cos(v));sin(u)(2+cos(v));sin(v)";

    private static readonly Color Red = new(220, 30, 30), Blue = new(30, 60, 220), Green = new(0, 160, 0);

    // In each gallery, the exhibit whose figure is the largest file.
    private static readonly string[] Largest =
    [
        "folium", "viviani-curve", "breather-surface", "symmetric-k-noid", "sarti-dodecic", "rhombic-dodecahedron", "polynomial-map",
        "hooke-force", "mandelbrot-set",
    ];

    private readonly Shell shell = new();

    // The whole catalog takes minutes.
    public static TheoryData<string> Ids => Environment.GetEnvironmentVariable("VITRINE_ALL_FIGURES") == "1"
        ? [.. Catalog.Entries.Select(entry => entry.Id)]
        : [.. Largest];

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("cycloid --show axes")]
    [InlineData("torus-knot")]
    [InlineData("van-der-pol-ode")]
    [InlineData("dodecahedron --style wireframe")]
    [InlineData("sine-map --grayscale")]
    [InlineData("power-map --style domain-coloring")]
    [InlineData("icosahedron --stereo cross-eye")]
    [InlineData("cube --stereo anaglyph --show axes")]
    [InlineData("cross-cap-parametric --color mean-curvature")]
    [InlineData("clebsch-cubic --color gauss-curvature --show axes")]
    [InlineData(Torus + " --transparency 0.5 --show axes")]
    [InlineData(Torus + " --viewpoint 2.2,0,1.4 --window -2,2,-2,2 --projection perspective --lighting classic --hide grid")]
    public void Both_formats_match_the_picture(string options)
    {
        Picture picture = Viewer.Decode(File.ReadAllBytes(Render(options, "a.png")));
        Assert.False(picture.IsBlank);

        // The picture's settings give the scene, so one drawing serves both formats.
        Figure figure = SettingsFile.Open(shell.PathOf("a.png")).FirstView.Snapshot(picture.Width, picture.Height).ToFigure();
        AssertAlike(picture, Viewer.Show(figure.Save(shell.PathOf("a.svg"))), mean: 3);

        // Poppler moves thin lines and bitmaps to whole pixels.
        AssertAlike(picture, Viewer.Show(figure.Save(shell.PathOf("a.pdf"))), mean: 6, strays: 0.015);
    }

    [Theory]
    [InlineData("cube --transparency 0.6")]
    [InlineData("sine-map")]
    [InlineData("heart")]
    public void A_transparent_background_stays_transparent(string options)
    {
        options += " --background transparent";
        Picture shown = Viewer.Show(Render(options, "a.svg"));
        Assert.Equal(0, shown[2, 2].A);
        AssertAlike(Viewer.Decode(File.ReadAllBytes(Render(options, "a.png"))), shown, mean: 3);
    }

    // The planes are z = x and z = −x, seen from above, so the first is in front where x > 0. The line is at the height 0.5.
    [Theory]
    [InlineData("a.svg")]
    [InlineData("a.pdf")]
    public void Crossing_planes_and_a_line_through_both_are_in_the_right_order(string name)
    {
        static Mesh Plane(double slope, Color color) =>
            SmallScenes.Sheet(1, (u, v) => new((2 * u) - 1, (2 * v) - 1, slope * ((2 * u) - 1))) with { Sides = Coloring.Solid(color) };

        Polyline line = new([new(-1.2, 0, 0.5), new(1.2, 0, 0.5)]) { Color = Green, Width = 8 };
        Camera camera = SmallScenes.Overhead(1.25);
        Appearance unlit = new() { Lighting = Lighting.Unlit };
        Scene scene = new([Plane(1, Red), line, Plane(-1, Blue)], new(camera, 250, 250), unlit);
        Picture shown = Viewer.Show(scene.ToFigure().Save(shell.PathOf(name)), zoom: 2);
        foreach (double x in (double[])[-1.1, -0.98, -0.51, -0.49, -0.01, 0.01, 0.49, 0.51, 0.98, 1.1])
        {
            Color plane = Math.Abs(x) > 1 ? Color.White : x > 0 ? Red : Blue;
            Assert.Equal(plane, shown.At(camera, new(x, 0.3)));
            Assert.Equal(Math.Abs(x) is < 0.5 or > 1 ? Green : plane, shown.At(camera, new(x, 0)));
        }

        scene = scene with { Viewport = new(SmallScenes.Oblique(1.7, Projection.Perspective), 250, 250), Appearance = new() };
        Picture picture = Renderer.Render(scene, cancellation: TestContext.Current.CancellationToken);
        AssertAlike(picture, Viewer.Show(scene.ToFigure().Save(shell.PathOf(name))), mean: 3);

        // The measure does notice a wrong order.
        Picture wrong = Renderer.Render(scene with { Primitives = [Plane(1, Red), line] }, 1, TestContext.Current.CancellationToken);
        Assert.True(Viewer.StrayShare(picture, wrong, 48) > 0.02);
    }

    // Nothing of a red ball is green, so any green is background that came through.
    [Theory]
    [InlineData("a.svg")]
    [InlineData("a.pdf")]
    public void No_cracks_show_between_patches_at_any_size(string name)
    {
        Lighting matt = Lighting.Studio with { SpecularRatio = 0 };
        Appearance appearance = new() { Background = new(0, 255, 0), Coloring = Coloring.Solid(new(255, 0, 0)), Lighting = matt };
        Scene ball = new([SmallScenes.Ball(40)], new(SmallScenes.Oblique(1.25), 100, 100), appearance);
        string path = ball.ToFigure().Save(shell.PathOf(name));
        Assert.All([1, 4.7], zoom =>
        {
            Picture shown = Viewer.Show(path, zoom);
            double Radius((int X, int Y) at) => double.Hypot(((at.X + 0.5) / zoom) - 50, ((at.Y + 0.5) / zoom) - 50);
            Assert.InRange(shown.Places().Where(at => Radius(at) < 38).Max(at => shown[at.X, at.Y].G), 0, 3);
            Assert.Equal(0, shown.Places().Where(at => Radius(at) is > 41.5 and < 49).Max(at => shown[at.X, at.Y].R));
        });
    }

    // From above, the ball's upper half hides the line z = 0.6 where x² + 0.36 < 1.
    [Theory]
    [InlineData(0, 255)]
    [InlineData(0.5, 128)]
    public void A_ray_cast_surface_hides_or_dims_vector_lines(double transparency, int lost)
    {
        Polyline line = new([new(-1.2, 0, 0.6), new(1.2, 0, 0.6)]) { Color = new(0, 255, 0), Width = 8 };
        Camera camera = SmallScenes.Overhead(1.25);
        Appearance appearance = SmallScenes.Unlit with { Coloring = Coloring.Solid(Color.Black), Transparency = transparency };
        Scene scene = new([SmallScenes.Surface("x^2+y^2+z^2-1"), line], new(camera, 200, 200), appearance);
        Picture shown = Viewer.Show(scene.ToFigure().Save(shell.PathOf("a.svg")), zoom: 2);
        Assert.All([-0.82, 0.82, 1.1], x => Assert.Equal(255, shown.At(camera, new Vector3D(x, 0)).G));
        Assert.All([-0.78, 0, 0.78], x => Assert.InRange(255 - shown.At(camera, new Vector3D(x, 0)).G, lost - 25, lost + 25));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void An_exhibit_is_under_5_MB_and_matches_its_picture(string id)
    {
        Scene scene = Catalog.Create(id).CreateView().Snapshot(1024, 1024);
        Figure figure = scene.ToFigure();
        string[] files = [figure.Save(shell.PathOf("a.svg")), figure.Save(shell.PathOf("a.pdf"))];
        Assert.All(files, file => Assert.InRange(new FileInfo(file).Length, 1, 5_000_000));
        Picture picture = Renderer.Render(scene, cancellation: TestContext.Current.CancellationToken);
        AssertAlike(picture, Viewer.Show(files[0]), mean: 6, strays: 0.015);
    }

    private static void AssertAlike(Picture picture, Picture shown, double mean, double strays = 0.003)
    {
        Assert.InRange(Viewer.StrayShare(picture, shown, tolerance: 48), 0, strays);
        Assert.InRange(Viewer.MeanDistance(picture, shown), 0, mean);
    }

    private string Render(string options, string name)
    {
        Outcome outcome = Shell.Run(["render", .. options.Split(' '), "--size", "401x300", "-o", shell.PathOf(name)]);
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        return shell.PathOf(name);
    }
}
