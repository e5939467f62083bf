using Vitrine.Files;
using Vitrine.Galleries;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Cli;

public class PipeTests
{
    [Theory]
    [InlineData("render cube --size 24", "png")]
    [InlineData("render cube --size 24", "jpg")]
    [InlineData("render cube --size 24", "webp")]
    [InlineData("render cube --size 24", "svg")]
    [InlineData("render cube --size 24", "pdf")]
    [InlineData("export cube", "stl")]
    [InlineData("export cube", "obj")]
    [InlineData("export cube", "ply")]
    [InlineData("export cube", "glb")]
    [InlineData("export torus-knot", "csv")]
    [InlineData("save cube", "vitrine")]
    [InlineData("animate cube --kind spin --size 24 --frames 2", "gif")]
    public void Standard_output_gets_just_the_bytes_that_a_file_would(string command, string format)
    {
        using Shell shell = new();
        Outcome toFile = Shell.Run([.. command.Split(' '), "-o", shell.PathOf("a." + format)]);
        Outcome toBareName = Shell.Run([.. command.Split(' '), "-o", shell.PathOf("b"), "--format", format.ToUpperInvariant()]);
        Outcome piped = Shell.Run([.. command.Split(' '), "-o", "-", "--format", format]);

        Assert.Equal((0, 0, 0, ""), (toFile.ExitCode, toBareName.ExitCode, piped.ExitCode, piped.Output));
        Assert.Equal(File.ReadAllBytes(shell.PathOf("a." + format)), piped.Bytes);
        Assert.Equal(File.ReadAllBytes(shell.PathOf("b")), piped.Bytes);
    }

    [Theory]
    [InlineData("render cube -o -", "Add --format")]
    [InlineData("render cube -o - --format stl", "png, jpg, webp, svg, pdf")]
    [InlineData("render cube -o a.png --format svg", "Make them agree")]
    [InlineData("animate cube -o - --format png", "gif, mp4, webm, ppm")]
    public void A_format_that_is_missing_or_wrong_is_refused(string command, string advice)
    {
        Outcome outcome = Shell.Run(command.Split(' '));

        Assert.Equal((2, 0), (outcome.ExitCode, outcome.Bytes.Length));
        Assert.Contains(advice, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_movie_goes_to_a_stream_and_leaves_it_open()
    {
        using MemoryStream stream = new();
        MovieOptions options = new() { Width = 8, Height = 6, FrameCount = 3, Looping = Vitrine.Exhibits.Animations.Looping.Once };

        Catalog.Create("cube").CreateView().WriteMovie(stream, MovieFormat.Ppm, options, null, TestContext.Current.CancellationToken);

        Assert.Equal(3 * ("P6\n8 6\n255\n".Length + (3 * 8 * 6)), stream.Length);
    }
}
