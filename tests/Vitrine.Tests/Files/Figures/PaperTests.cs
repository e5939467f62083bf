using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SkiaSharp;
using Vitrine.Exhibits;
using Vitrine.Files;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Rendering;
using Vitrine.Rendering.Figures;
using Vitrine.Rendering.Typesetting;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;
using Vitrine.Tests.Rendering;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Figures;

public sealed class PaperTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("8cmx6cm", 80, 60)]
    [InlineData("8.5 X 6 CM", 85, 60)]
    [InlineData("3inx40mm", 76.2, 40)]
    [InlineData("144pt", 50.8, 50.8)]
    public void A_figure_has_the_page_asked_for(string size, double width, double height)
    {
        Assert.Equal(PrintSize.FromMillimeters(width, height), Culture.In("de-DE", () => PrintSize.Parse(size)));
        Match page = Regex.Match(Run("pdfinfo", Render("a.pdf", "--size", size)), @"Page size: +([\d.]+) x ([\d.]+)");
        Assert.Equal(width / 25.4 * 72, Number(page.Groups[1].Value), 0.02);
        Assert.Equal(height / 25.4 * 72, Number(page.Groups[2].Value), 0.02);

        // This viewer shows 96 pixels to an inch.
        Picture shown = Viewer.Show(Render("a.svg", "--size", size));
        Assert.Equal(width / 25.4 * 96, shown.Width, 1.0);
        Assert.Equal(height / 25.4 * 96, shown.Height, 1.0);
    }

    [Theory]
    [InlineData("--size 2inx1in", 600, 300)]
    [InlineData("--size 2inx1in --dpi 127", 254, 127)]
    [InlineData("--size 200x100 --dpi 254", 200, 254)]
    public void A_PNG_and_a_JPEG_say_their_density(string options, int width, int dpi)
    {
        string path = Render("a.png", options.Split(' '));
        byte[] png = File.ReadAllBytes(path), jpeg = File.ReadAllBytes(Render("a.jpg", options.Split(' ')));
        Assert.Equal((width, width), (Viewer.Decode(png).Width, Viewer.Decode(jpeg).Width));
        Assert.Equal("lemniscate", SettingsFile.Open(path).FirstView.Exhibit.Name);

        ReadOnlySpan<byte> body = png.AsSpan(png.AsSpan().IndexOf("pHYs"u8) + 4, 9);
        int perMeter = (int)Math.Round(dpi / 0.0254);
        Assert.Equal((perMeter, perMeter), (BinaryPrimitives.ReadInt32BigEndian(body), BinaryPrimitives.ReadInt32BigEndian(body[4..])));
        Assert.Equal(1, body[8]);
        Assert.Equal<byte>([1, (byte)(dpi >> 8), (byte)dpi, (byte)(dpi >> 8), (byte)dpi], jpeg[13..18]);
    }

    [Theory]
    [InlineData("--size 8cmx6cm", 8, 9)]
    [InlineData("--size 16cmx12cm --dpi 100", 8, 9)]
    [InlineData("--size 8cmx6cm --font-size 10", 9.95, 10.05)]
    [InlineData("--size 400x300 --font-size 12pt", 11.95, 12.05)]
    [InlineData("--font-size 10", 9.95, 10.05)]
    public void The_numbers_in_a_PDF_have_the_size_in_points(string options, double least, double most)
    {
        string path = Render("a.pdf", [.. options.Split(' '), "--show", "axes"]);
        var page = XDocument.Parse(Run("pdftotext", "-bbox", path, "-"));
        XElement number = page.Descendants().First(word => word.Name.LocalName == "word" && word.Value is "−2" or "−4");

        // A line of Inter is 3408 high where the font size is 2816.
        Assert.InRange((Number(number.Attribute("yMax")!.Value) - Number(number.Attribute("yMin")!.Value)) * 2816 / 3408, least, most);
    }

    [Theory]
    [InlineData(null, false, 1.2)]
    [InlineData(2.0, false, 2)]
    [InlineData(2.0, true, 2.8)]
    public void A_line_has_the_width_in_points(double? chosen, bool isInPoints, double points)
    {
        View view = new Rule(isInPoints).CreateView();
        view.LineWidth = chosen;
        view.Appearance = view.Appearance with { Background = Color.Transparent };
        PictureFileOptions options = new() { PrintSize = PrintSize.FromInches(1, 0.5), Dpi = 360 };
        view.SavePicture(shell.PathOf("a.png"), options, cancellation: TestContext.Current.CancellationToken);
        view.SavePicture(shell.PathOf("a.svg"), options, cancellation: TestContext.Current.CancellationToken);
        Assert.Equal(points, Viewer.Decode(File.ReadAllBytes(shell.PathOf("a.png"))).Area() / 360 / 5, 0.03);
        Assert.Equal(points, Viewer.Show(shell.PathOf("a.svg"), zoom: 3.75).Area() / 360 / 5, 0.03);
    }

    [Fact]
    public void Mathematics_in_a_PDF_can_be_searched_and_has_no_Type_3_font()
    {
        string path = Render("a.pdf", "--title", @"Größe Δ $\alpha \ne \mathbb{R}$ and $\mathcal{F}\mathfrak{g}\mathbf{v} \sum \sqrt{x}$");
        string text = Run("pdftotext", "-enc", "UTF-8", path, "-").Replace(" ", "", StringComparison.Ordinal);
        Assert.Contains("GrößeΔα≠RandFgv∑", text);
        string[] fonts = Run("pdffonts", path).Trim().Split('\n')[2..];
        Assert.True(fonts.Length >= 7);
        Assert.All(fonts, font => Assert.Matches(@"CID TrueType +\S+ +yes +yes +yes", font));
    }

    [Theory]
    [InlineData("heart")]
    [InlineData("monkey-saddle")]
    [InlineData("epicycloid")]
    public void An_exhibit_makes_room_for_its_title_and_colour_bar(string id)
    {
        View view = Catalog.Create(id).CreateView();
        view.Appearance = view.Appearance with { Background = Color.Transparent, Coloring = Coloring.GaussCurvature };
        foreach (Toggle toggle in view.Exhibit.Toggles)
            view.Show(toggle.Name, isShown: false);

        view.PictureTitle = "A title that takes two lines";
        view.FontSize = 12;
        Scene scene = view.Snapshot(160, 160);
        ResolvedScene resolved = ResolvedScene.Of(scene, TestContext.Current.CancellationToken);
        List<Shape> overlay = TextLayer.Of(resolved, TestContext.Current.CancellationToken);
        SKRect[] texts = [.. overlay.OfType<Caption>().Select(text => text.PlacedText.Bounds)];

        Scene bare = scene with { Primitives = scene.Primitives.RemoveAll(TextLayer.Draws), Appearance = SmallScenes.Bare };
        var covered = SmallScenes.Draw(bare).Covered().ToArray();
        Assert.True(covered.Length > 200 && texts.Length > 0);
        Assert.DoesNotContain(covered, at => Array.Exists(texts, box => box.Contains(at.X, at.Y)));
    }

    [Theory]
    [InlineData("fit", false)]
    [InlineData("-2,2,-2,2", true)]
    public void A_graph_runs_beside_the_title_only_in_a_window_that_was_given(string window, bool reachesTop)
    {
        string path = shell.PathOf("a.png");
        Assert.Equal(0, Shell.Run("render", "--plot", "x = 1", "--window", window, "--title", ".", "--size", "300", "-o", path).ExitCode);
        Picture picture = Viewer.Decode(File.ReadAllBytes(path));
        Assert.Equal(reachesTop, Enumerable.Range(0, 300).Any(x => picture[x, 2].R < 128));
    }

    [Fact]
    public void Bad_LaTeX_gives_a_picture_and_a_warning()
    {
        Outcome outcome = Shell.Run("render", "cube", "--size", "64", "--title", @"$\sqr{2}$", "-o", shell.PathOf("a.png"));
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains(@"no command \sqr", outcome.Error);
    }

    [Theory]
    [InlineData("--size", "8cmx600", "8.5cmx6cm")]
    [InlineData("--size", "8,5cmx6cm", "8.5cmx6cm")]
    [InlineData("--size", "8ftx6ft", "cm, mm, in")]
    [InlineData("--size", "0cm", "1.1 mm")]
    [InlineData("--size", "200cm", "lower the dpi to 208")]
    [InlineData("--dpi", "NaN", "1 to 10,000")]
    [InlineData("--dpi", "fine", "such as 300")]
    [InlineData("--font-size", "0", "1 to 200")]
    [InlineData("--line-width", "-1", "0.05 to 50")]
    public void A_bad_size_is_refused_with_its_cause(string option, string value, string cause)
    {
        Outcome outcome = Shell.Run("render", "cube", option, value, "-o", shell.PathOf("a.png"));
        Assert.NotEqual(0, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
        Assert.Empty(Directory.GetFiles(shell.Folder));
    }

    [Fact]
    public void The_title_and_the_sizes_are_saved_and_only_they_need_version_2()
    {
        const string Title = " <a> & \"b\"\n$x^2$ ";
        string VersionWith(params string[] options)
        {
            Assert.Equal(0, Shell.Run(["save", "cube", .. options, "-o", shell.PathOf("a.vitrine")]).ExitCode);
            return XDocument.Load(shell.PathOf("a.vitrine")).Root!.Attribute("version")!.Value;
        }

        Assert.Equal("1", VersionWith("--font-size", "auto", "--title", ""));
        Assert.Equal("2", VersionWith("--title", Title, "--font-size", "9.5", "--line-width", "1/2"));
        View opened = SettingsFile.Open(shell.PathOf("a.vitrine")).FirstView;
        View copy = new ViewSettings(opened).Show(Catalog.Create("lemniscate"), TestContext.Current.CancellationToken);
        Assert.All([opened, copy], view => Assert.Equal((Title, 9.5, 0.5), (view.PictureTitle, view.FontSize, view.LineWidth)));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string Run(string program, params string[] arguments) => Encoding.UTF8.GetString(Tool.Run(program, arguments));

    private string Render(string name, params string[] options)
    {
        Outcome outcome = Shell.Run(["render", "lemniscate", .. options, "-o", shell.PathOf(name)]);
        Assert.True(outcome is { ExitCode: 0, Error: "" }, outcome.Error);
        return shell.PathOf(name);
    }

    /// <summary>A main curve that runs straight across the picture.</summary>
    private sealed class Rule : Exhibit
    {
        private readonly bool isInPoints;

        public Rule(bool isInPoints)
        {
            this.isInPoints = isInPoints;
            DefaultCamera = Camera.Flat(ViewWindow.Square(1));
        }

        protected override IEnumerable<Primitive> Describe(SceneContext context) =>
            [new Polyline([new(-9, 0), new(9, 0)]) { Width = 2.8, HasSizeInPoints = isInPoints }];
    }
}
