using System.Text;
using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Files;
using Vitrine.Galleries;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Rendering.Figures;
using Vitrine.Scenes;
using Vitrine.Tests.Rendering;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Figures;

public sealed class FigureFileTests : IDisposable
{
    private const string Markup = "</text><script>a&b</script> ]]> (x\\) α²";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly PictureFileOptions Small = new() { Width = 240, Height = 40, Samples = 1 };

    private readonly Shell shell = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("lemniscate", 0)]
    [InlineData("dodecahedron", 0)]
    [InlineData("monkey-saddle", 0)]
    [InlineData("heart", 1)]
    public void Only_what_is_ray_cast_is_a_bitmap_and_that_at_twice_the_size(string id, int bitmaps)
    {
        View view = Catalog.Create(id).CreateView();
        view.Show("axes");
        view.SavePicture(shell.PathOf("a.svg"), Small, cancellation: Cancellation);
        XDocument svg = XDocument.Load(shell.PathOf("a.svg"));
        Assert.Equal(bitmaps, svg.Descendants(Svg + "image").Count());
        Assert.NotEmpty(svg.Descendants(Svg + "path"));
        Assert.All(svg.Descendants(Svg + "image"), image =>
        {
            string address = image.Attributes().Single(attribute => attribute.Name.LocalName == "href").Value;
            Assert.Equal(480, Viewer.Decode(Convert.FromBase64String(address.Split(',')[1])).Width);
        });

        view.SavePicture(shell.PathOf("a.pdf"), Small, cancellation: Cancellation);
        Assert.Equal(bitmaps, Run("pdfimages", "-list", shell.PathOf("a.pdf")).Trim().Split('\n').Length - 2);
    }

    [Fact]
    public void Text_stays_text_in_SVG_and_shows_without_a_font()
    {
        string path = Lettered(Markup + "\0\ud800").Save(shell.PathOf("a.svg"), title: Markup + "\a");
        XDocument svg = XDocument.Load(path);
        Assert.Equal(Markup + "\ufffd\ufffd", Assert.Single(svg.Descendants(Svg + "text")).Value);
        Assert.Equal(Markup + "\ufffd", Assert.Single(svg.Descendants(Svg + "title")).Value);
        Assert.Empty(svg.Descendants(Svg + "script"));

        svg.Descendants(Svg + "text").Remove();
        svg.Save(path);
        Assert.InRange(Viewer.Show(path).Area(), 500, 5000);
    }

    [Fact]
    public void Text_stays_text_in_PDF_with_its_font_embedded()
    {
        string path = Lettered(Markup).Save(shell.PathOf("a.pdf"), title: Markup);
        Assert.Equal(Markup, Run("pdftotext", "-enc", "UTF-8", path, "-").Trim());
        Assert.Contains(Markup, Run("pdfinfo", "-enc", "UTF-8", path));
        string[] fonts = Run("pdffonts", path).Trim().Split('\n')[2..];
        Assert.NotEmpty(fonts);
        Assert.All(fonts, font => Assert.Matches(@"yes +\w+ +yes", font));
    }

    [Theory]
    [InlineData(PictureFormat.Png)]
    [InlineData(PictureFormat.Svg)]
    [InlineData(PictureFormat.Pdf)]
    public void The_bytes_are_the_same_in_every_locale(PictureFormat format)
    {
        byte[] Write()
        {
            View view = Catalog.Create("moebius-strip").CreateView();
            view.Show("axes");
            view.Appearance = view.Appearance with { Coloring = Coloring.GaussCurvature, Transparency = 0.25 };
            using MemoryStream stream = new();
            view.WritePicture(stream, format, Small, cancellation: Cancellation);
            return stream.ToArray();
        }

        byte[] usual = Culture.In("en-US", Write);
        Assert.Equal(usual, Culture.In("sv-SE", Write));
        Assert.DoesNotContain("Date", Encoding.Latin1.GetString(usual));
    }

    [Theory]
    [InlineData("a.png")]
    [InlineData("a.svg")]
    [InlineData("a.pdf")]
    public async Task Saving_in_the_background_draws_the_view_as_it_was_and_tells_its_progress(string name)
    {
        View view = Catalog.Create("cube").CreateView();
        view.SavePicture(shell.PathOf("first-" + name), Small, cancellation: Cancellation);
        List<double> told = [];
        Task saving = view.SavePictureAsync(shell.PathOf(name), Small, new Listener(told.Add), Cancellation);
        view.Appearance = view.Appearance with { Background = new(1, 2, 3) };
        await saving;

        Assert.Equal(File.ReadAllBytes(shell.PathOf("first-" + name)), File.ReadAllBytes(shell.PathOf(name)));
        Assert.Equal(told.Distinct().Order(), told);
        Assert.Equal((0, 1), (told[0], told[^1]));
    }

    [Theory]
    [InlineData("a.png")]
    [InlineData("a.svg")]
    [InlineData("a.pdf")]
    public void Cancelling_midway_leaves_the_old_file_and_no_other(string name)
    {
        File.WriteAllText(shell.PathOf(name), "old");
        using CancellationTokenSource stop = new();
        Listener listener = new(done => (done > 0.4 ? stop : null)?.Cancel());
        View view = Catalog.Create("cube").CreateView();
        Assert.ThrowsAny<OperationCanceledException>(() => view.SavePicture(shell.PathOf(name), Small, listener, stop.Token));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(shell.Folder))));
    }

    [Theory]
    [InlineData("a.eps", 100, ".svg or .pdf")]
    [InlineData("a.svg", 16_385, "16,384")]
    [InlineData("absent/a.pdf", 100, "does not exist")]
    public async Task Bad_input_names_its_cause_and_leaves_no_file(string name, int width, string cause)
    {
        Task saving = Catalog.Create("cube").CreateView().SavePictureAsync(shell.PathOf(name), new() { Width = width }, null, Cancellation);
        Assert.Contains(cause, (await Assert.ThrowsAsync<InputException>(() => saving)).Message);
        Assert.Empty(Directory.GetFileSystemEntries(shell.Folder));
    }

    [Fact]
    public void Pixels_are_not_passed_off_as_a_figure()
    {
        Assert.Contains("SavePicture", Assert.Throws<InputException>(() => new Picture(2, 2).Save(shell.PathOf("a.svg"))).Message);
        Assert.Empty(Directory.GetFiles(shell.Folder));
    }

    [Fact]
    public void An_empty_figure_comes_with_a_warning()
    {
        Outcome outcome = Shell.Run("render", "cube", "--window", "50,51,50,51", "--size", "64", "-o", shell.PathOf("a.svg"));
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("empty", outcome.Error);
    }

    [Theory]
    [InlineData("a.svg")]
    [InlineData("a.pdf")]
    public void Huge_and_undefined_coordinates_never_reach_a_file(string name)
    {
        Polyline line = new([new(-1e9, 0, 1), new(1e25, 0, 1), Vector3D.Undefined, new(0, double.PositiveInfinity), default]) { Width = 9 };
        Primitive[] parts = [line, new PointCloud([Vector3D.Undefined, new(1e300, 0)]), SmallScenes.Plate(1e9, 0, new(0, 0, 255))];
        Scene scene = new([.. parts], new(SmallScenes.Overhead(1, Projection.Perspective), 64, 64), SmallScenes.Unlit);
        Picture shown = Viewer.Show(scene.ToFigure().Save(shell.PathOf(name)));
        Assert.Equal((new Color(0, 0, 255), Color.Black), (shown[5, 5], shown[5, 32]));
    }

    private static string Run(string program, params string[] arguments) => Encoding.UTF8.GetString(Tool.Run(program, arguments));

    private static Figure Lettered(string text) =>
        new Scene([new Label(text, default) { Size = 30 }], new(Camera.Flat(ViewWindow.Square(1)), 600, 60), SmallScenes.Bare).ToFigure();

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
