using System.Text;
using SkiaSharp;
using Vitrine.Exhibits;
using Vitrine.Files;
using Vitrine.Files.Movies;
using Vitrine.Galleries;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Movies;

public sealed class MovieTests : IDisposable
{
    private static readonly string[] Growing =
    [
        "animate", "--implicit", "x^2+y^2+z^2=r^2", "--set", "searchRadius=3", "--morph", "r=1..2", "--frames", "4",
    ];

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void A_gif_holds_the_frames_there_and_back_in_their_colours_and_keeps_the_rate()
    {
        string path = shell.PathOf("ball é.GIF");
        Assert.Equal(0, Shell.Run([.. Growing, "--size", "65x49", "--fps", "30", "-o", path]).ExitCode);
        byte[] frames = Shell.Run([.. Growing, "--size", "65x49", "-o", "-"]).Bytes;

        using SKCodec gif = SKCodec.Create(path);
        Assert.Equal((6, -1, 200), (gif.FrameCount, gif.RepetitionCount, gif.FrameInfo.Sum(frame => frame.Duration)));
        foreach (var (index, frame) in frames.Chunk(frames.Length / 6).Index())
        {
            using SKBitmap bitmap = new(65, 49, SKColorType.Rgba8888, SKAlphaType.Premul);
            gif.GetPixels(bitmap.Info, bitmap.GetPixels(), new SKCodecOptions(index));
            Assert.InRange(MeanError(frame[^(65 * 49 * 3)..], [.. bitmap.Bytes.Where((_, i) => i % 4 != 3)]), 0, 1);
        }
    }

    [Fact]
    public void A_gif_that_runs_once_does_not_repeat()
    {
        Shell.Run([.. Growing, "--size", "16", "--loop", "once", "-o", shell.PathOf("a.gif")]);

        using SKCodec gif = SKCodec.Create(shell.PathOf("a.gif"));
        Assert.Equal((4, 0), (gif.FrameCount, gif.RepetitionCount));
    }

    [Theory]
    [InlineData("a.gif", "--frames 200", "268,435,456")]
    [InlineData("a.gif", "--fps 60", "50 frames a second")]
    [InlineData("a.avi", "--fps 10", ".gif, .mp4 or .webm")]
    public void What_a_format_cannot_hold_is_refused(string name, string options, string message)
    {
        Outcome outcome = Shell.Run(["animate", "barth-sextic", .. options.Split(' '), "-o", shell.PathOf(name)]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFiles(shell.Folder));
    }

    [Theory]
    [InlineData("-a:b %d.mp4", "66,50,12/1,6")]
    [InlineData("a.webm", "65,49,12/1,6")]
    public void A_video_of_odd_size_has_its_frames_rate_and_colours(string name, string facts)
    {
        Tool.Run("ffmpeg", "-version");
        string path = shell.PathOf(name);
        Assert.Equal(0, Shell.Run([.. Growing, "--size", "65x49", "--fps", "12", "-o", path]).ExitCode);

        const string Entries = "stream=width,height,r_frame_rate,nb_read_frames";
        byte[] probed = Tool.Run("ffprobe", "-v", "error", "-count_frames", "-show_entries", Entries, "-of", "csv=p=0", path);
        byte[] last = Tool.Run(
            "ffmpeg", "-v", "error", "-i", path, "-vf", "format=rgb24,crop=65:49:0:0", "-f", "rawvideo", "-")[^(65 * 49 * 3)..];

        Assert.Equal(facts, Encoding.ASCII.GetString(probed).Trim());
        Assert.InRange(MeanError(Shell.Run([.. Growing, "--size", "65x49", "-o", "-"]).Bytes[^last.Length..], last), 0, 3);
    }

    [Fact]
    public void Without_ffmpeg_the_error_says_how_to_get_it_and_offers_gif()
    {
        var movie = Spin(TestContext.Current.CancellationToken);
        string path = shell.PathOf("a.mp4"), missingProgram = shell.PathOf("ffmpeg");
        IOException error = Assert.Throws<IOException>(() => new VideoWriter(Destination.File(path), isWebM: false, movie, missingProgram));

        Assert.Contains("install ffmpeg", error.Message, StringComparison.Ordinal);
        Assert.Contains(".gif", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.gif")]
    [InlineData("a.mp4")]
    public void An_interrupted_movie_leaves_the_old_file_and_the_view_as_they_were(string name)
    {
        if (name == "a.mp4")
            Tool.Run("ffmpeg", "-version");

        File.WriteAllText(shell.PathOf(name), "old");
        using CancellationTokenSource stop = new();
        Movie movie = Spin(stop.Token);
        var camera = movie.View.Camera;

        using (IFrameWriter writer = movie.OpenWriter(shell.PathOf(name)))
            Assert.ThrowsAny<OperationCanceledException>(() => movie.Record(writer, done => (done == 3 ? stop : null)?.Cancel()));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(shell.Folder))));
        Assert.Equal(camera, movie.View.Camera);
    }

    private static Movie Spin(CancellationToken cancellation)
    {
        View view = Catalog.Create("cone-implicit").CreateView();
        return new(view, new(Animation.Spin(view), 10, Oscillates: false), 16, 16, new(1, cancellation));
    }

    private static double MeanError(byte[] expected, byte[] actual) => expected.Zip(actual, (a, b) => Math.Abs(a - b)).Average();
}
