using SkiaSharp;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Baselines;

/// <summary>
/// Compares pictures, pixel by pixel, with lossless ones that were drawn before. That guards against change, and says nothing of truth.
/// After a change that is meant, run them with VITRINE_WRITE_BASELINES=1 and look at the pictures that it replaces.
/// </summary>
public class BaselineTests
{
    // Between SIMD widths rounding moves a channel by one level of 255, and six pixels on the edge of a fractal by more.
    private const int RoundingLevels = 1, MostStrayPixels = 12;

    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Vitrine.Tests", "Baselines");

    private static readonly Dictionary<string, string[]> Commands = File.ReadLines(Path.Combine(Folder, "commands.txt"))
        .Select(ShellWords.Split).Where(words => words.Length > 0).ToDictionary(words => words[0], words => words[1..]);

    public static TheoryData<string> Names => [.. Commands.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_picture_is_as_it_was(string name)
    {
        using Shell shell = new();
        string drawn = Draw(shell, name), baseline = BaselineOf(name);
        if (Environment.GetEnvironmentVariable("VITRINE_WRITE_BASELINES") == "1" && ChangedPixels(baseline, drawn) > MostStrayPixels)
            File.Copy(drawn, baseline, overwrite: true);

        Assert.True(File.Exists(baseline), $"The baseline {baseline} is missing.");
        Assert.InRange(ChangedPixels(baseline, drawn), 0, MostStrayPixels);
    }

    [Theory]
    [InlineData("algebraic-nodes", "--samples 16")]
    [InlineData("grid-lines", "--hide u-lines")]
    [InlineData("knot-diagram", "--set tmax=6.2")]
    [InlineData("level-set-transparent", "--lighting white")]
    [InlineData("plane-constructions", "--set tMark=2.002")]
    public void A_slight_change_of_edges_lines_or_light_is_noticed(string name, string change)
    {
        using Shell shell = new();
        Assert.True(ChangedPixels(BaselineOf(name), Draw(shell, name, ShellWords.Split(change))) is > MostStrayPixels and < int.MaxValue);
    }

    [Fact]
    public void Every_baseline_has_its_command() =>
        Assert.Equal(Commands.Keys.Select(BaselineOf).Order(), Directory.GetFiles(Path.Combine(Folder, "Pictures")).Order());

    private static string BaselineOf(string name) => Path.Combine(Folder, "Pictures", name + ".png");

    private static string Draw(Shell shell, string name, params string[] more)
    {
        string path = shell.PathOf(name + ".png");
        string[] size = Commands[name].Contains("--size") ? [] : ["--size", "256"];
        Outcome outcome = Shell.Run(["render", .. Commands[name], .. size, .. more, "-o", path]);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return path;
    }

    /// <summary>The pixels that differ by more than rounding. All do if the baseline is missing or has another size.</summary>
    private static int ChangedPixels(string baseline, string drawn)
    {
        using SKBitmap? before = File.Exists(baseline) ? SKBitmap.Decode(baseline) : null;
        using SKBitmap now = SKBitmap.Decode(drawn);
        if (before?.Info != now.Info)
            return int.MaxValue;

        return before.Bytes.Chunk(now.BytesPerPixel).Zip(now.Bytes.Chunk(now.BytesPerPixel))
            .Count(pair => pair.First.Zip(pair.Second).Any(channel => Math.Abs(channel.First - channel.Second) > RoundingLevels));
    }
}
