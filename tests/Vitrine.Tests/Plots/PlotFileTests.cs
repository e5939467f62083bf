using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Galleries.Curves;
using Vitrine.Plots;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Plots;

public sealed class PlotFileTests : IDisposable
{
    private const string Lesson = """
        # A lesson
        @ title="Euler's curve" window=-3,3,-3,3 size=120 set=height=2

        f(x) = height sin x     @ label="the sine" color=#ff8800  # a comment
        f'(x) for k = 1..2
        text((1, 2), "θ ≤ π")
        """;

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void A_letter_is_complex_if_either_end_of_its_morph_is()
    {
        Exhibit plot = new PlotFile("@ morph=c=0..i\nw = z^2 + c", "a.plot").Open((_, warning) => Assert.Fail(warning)).Exhibit;
        Assert.IsType<ComplexParameter>(plot.Parameters["c"]);
    }

    [Fact]
    public void An_option_that_is_out_of_range_is_reported_with_its_line()
    {
        PlotFile file = new("# A line\ny = x @ opacity=2", "a.plot");
        var error = Assert.ThrowsAny<InputException>(() => file.Open((_, _) => { }).Primitives());
        Assert.StartsWith("a.plot, line 2, row 1", error.Message);
    }

    [Fact]
    public void A_file_reads_the_same_however_it_was_saved()
    {
        byte[] Pixels(string text, Encoding encoding, string name = "a.plot")
        {
            File.WriteAllText(shell.PathOf(name), text, encoding);
            return Draw(shell.PathOf(name));
        }

        string curly = Lesson.Replace("=\"", "=“").Replace(" \"", " „").Replace('"', '”').Replace('\'', '’');
        byte[] clean = Pixels(Lesson, new UTF8Encoding(false));
        Assert.Equal(4 * 120 * 120, clean.Length);
        Assert.Equal(clean, Pixels(Lesson.ReplaceLineEndings("\r\n"), new UTF8Encoding(true), "B.PLOT"));
        Assert.Equal(clean, Pixels(Lesson.ReplaceLineEndings("\r").Replace("    ", "\t\u00A0"), Encoding.Unicode));
        Assert.Equal(clean, Pixels(curly, Encoding.BigEndianUnicode));
        Assert.NotEqual(clean, Pixels(Lesson.Replace("height=2", "height=1"), Encoding.UTF8));
    }

    [Fact]
    public void The_command_line_comes_before_the_file_and_adds_to_it()
    {
        File.WriteAllText(shell.PathOf("a.plot"), Lesson);
        Assert.Equal(4 * 50 * 50, Draw(shell.PathOf("a.plot"), "--size", "50").Length);
        Outcome outcome = Succeed("info", shell.PathOf("a.plot"), "--plot", "(1, height)", "--set", "height=3", "--json");
        JsonNode info = JsonNode.Parse(outcome.Output)!;
        Assert.Equal(["graph", "graph", "text", "point"], info["rows"]!.AsArray().Select(row => (string)row!["kind"]!));
        Assert.Equal(("(1, height)", 3), ((string)info["rows"]![3]!["text"]!, (int)info["parameters"]![0]!["value"]!));
    }

    [Fact]
    public void Standard_input_is_a_plot_and_a_table_counts_all_rows() => Assert.Equal(
        "row,x,y\n2,2,4\n",
        Encoding.UTF8.GetString(Shell.Pipe("# points\na = 2\n\n(a, a^2)\n", "export", "-", "-o", "-", "--format", "csv").Bytes));

    [Theory]
    [InlineData("y = x\n\n# note\ny = (x", "a.plot, line 4, row 2: ")]
    [InlineData("y = x\n@ titel=A", "line 2: At position 3: There is no option 'titel'. Did you mean 'title'?")]
    [InlineData("@ window=1,2\ny = x", "line 1: window: ")]
    [InlineData("@ output=b.png\ny = x", "Give -o")]
    [InlineData("@ width=2\ny = x", "option of a row")]
    [InlineData("@ set=b=2\ny = a x", "no parameter 'b'")]
    [InlineData("# nothing", "has no rows")]
    public void A_fault_names_its_line(string text, string message)
    {
        File.WriteAllText(shell.PathOf("a.plot"), text);
        Outcome outcome = Shell.Run("info", shell.PathOf("a.plot"));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData("--plot", "y = height sin(x + t)", "--plot", "(cos t, sin t)", "--set", "height=2", "--set", "t=1")]
    [InlineData("--plot", "a = 2 @ morph=1..3", "--plot", "w = z^a + c", "--set", "c=1+i", "--set", "a=3")]
    [InlineData("--plot", "x^2 + y^2 = 1", "--plot", "q = x + y @ hidden", "--dimension", "3", "--where", "q < 1")]
    [InlineData("ellipse-curve", "--plot", "y = a x + b @ label=\"<&>\"", "--set", "b=0.5")]
    [InlineData("ellipse-curve", "--plot", "z = -1")]
    public void A_plot_reopens_from_its_picture(params string[] source)
    {
        byte[] first = Draw([.. source, "--size", "64"]);
        File.Move(shell.PathOf("out.png"), shell.PathOf("first.png"));
        Assert.Equal(first, Draw(shell.PathOf("first.png"), "--size", "64"));
    }

    [Fact]
    public void Only_a_file_with_rows_needs_version_2()
    {
        static string? VersionOf(XDocument file) => (string?)file.Root!.Attribute("version");
        var cube = Catalog.Create("cube");
        cube.CreateView();
        PlotRowCollection rows = PlotRowCollection.Of(cube);
        Assert.Equal("1", VersionOf(SettingsFile.ToXml(cube)));
        rows.Add("(0, 0, 2)");
        Assert.Equal(("2", "2"), (VersionOf(SettingsFile.ToXml(cube)), VersionOf(SettingsFile.ToXml(new Plot("y = x")))));
    }

    [Fact]
    public void A_saved_plot_keeps_added_exhibits_and_rows_with_mistakes()
    {
        Plot plot = new();
        plot.Add(new PlaneCurve("a cos t; sin t"));
        plot.Rows.AddRange("(a, 1)", "y = (");
        plot.Rows.SkipsBadRows = true;
        plot.Parameters["a"].Text = "4";
        SettingsFile file = SettingsFile.FromXml(SettingsFile.ToXml(plot));
        Assert.Empty(file.Warnings);
        Assert.Equal(plot.Rows.Select(row => (row.Text, row.Kind)), ((Plot)file.Exhibit).Rows.Select(row => (row.Text, row.Kind)));
        Assert.Equal((4, 4), (file.FirstView.PointsOf(1).Max(point => point.X), file.FirstView.PointsOf(2)[0].X));
    }

    [Theory]
    [InlineData("--curve", "sin(x)")]
    [InlineData("--curve", "f(x) = x^2")]
    [InlineData("--curve", "x^2+y^2=4")]
    [InlineData("--surface", "z = sin(x y)")]
    [InlineData("--implicit", "x^2+y^2+z^2 < 1")]
    [InlineData("--ode", "y' = y; y(0) = 1")]
    public void A_graph_or_an_equation_given_as_another_kind_draws_what_its_row_does(string kind, string text) =>
        Assert.Equal(Draw("--plot", text, "--size", "48"), Draw(kind, text, "--size", "48"));

    [Fact]
    public void A_morph_moves_the_slider_and_keeps_the_frame()
    {
        byte[] frames = Succeed("animate", "--plot", "(a, 0) @ color=red", "--plot", "(0, 1)", "--morph", "a=1..3", "--loop", "once",
            "--frames", "3", "--size", "200", "-o", "-").Bytes;
        double[] columns =
        [
            .. from frame in frames.Chunk(frames.Length / 3)
               select frame[^(3 * 200 * 200)..].Chunk(3).Index().Where(pixel => pixel.Item is [> 200, < 80, < 80])
                   .Average(red => red.Index % 200),
        ];
        Assert.True(columns[1] - columns[0] > 20);
        Assert.Equal(columns[1] - columns[0], columns[2] - columns[1], 1.0);
    }

    private static Outcome Succeed(params string[] words)
    {
        Outcome outcome = Shell.Run(words);
        Assert.True(outcome.ExitCode == 0 && !outcome.Error.Contains("warning", StringComparison.Ordinal), outcome.Error);
        return outcome;
    }

    private byte[] Draw(params string[] source)
    {
        Succeed(["render", .. source, "-o", shell.PathOf("out.png")]);
        using var picture = SkiaSharp.SKBitmap.Decode(shell.PathOf("out.png"));
        return picture.Bytes;
    }
}
