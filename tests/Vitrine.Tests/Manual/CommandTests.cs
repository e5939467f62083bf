using Vitrine.Tests.Support;

namespace Vitrine.Tests.Manual;

[Collection(typeof(RunsAlone))]
public class CommandTests
{
    // What a page supposes that its reader has.
    private static readonly (string Name, string Fixture)[] ReadersFiles =
    [
        ("old.3dxmj", "legacy-surface.3dxmj"), ("saddle.jsurf", "saddle.jsurf"),
    ];

    public static TheoryData<string> Pages => [.. Page.Written.Where(page => page.Commands.Any()).Select(page => page.Name)];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_commands_of_a_page_run_in_order_and_warn_only_where_it_says_so(string page)
    {
        using Scratch scratch = new();
        foreach (var (name, fixture) in ReadersFiles)
            File.Copy(Path.Combine(Repository.Root, "tests/Vitrine.Tests/Files/Settings/Fixtures", fixture), name);

        File.WriteAllText("collection.js", $"{{\"MathModels\": [{string.Join(", ", Enumerable.Range(1, 12).Select(MathModSheet))}]}}");

        // Videos go last, since the test is skipped from there on where ffmpeg is missing.
        foreach (string command in new Page(page).Commands.OrderBy(NeedsFfmpeg))
        {
            if (NeedsFfmpeg(command))
                Tool.Run("ffmpeg", "-version");

            Check(Hurry(ShellWords.Split(command)), $"vitrine {command}");
        }
    }

    [Fact]
    public void A_command_is_split_as_a_shell_would() =>
        Assert.Equal(
            ["--ode", "x' = |y|; y' = -x", "-o", "-"],
            ShellWords.Split("""--ode "x' = |y|; y' = -x" -o - | ffmpeg # a comment"""));

    private static string MathModSheet(int number) => $$$"""
        {"Param3D": {"Name": ["Sheet_{{{number}}}"], "Const": ["k=1"], "Fx": ["u"], "Fy": ["v"], "Fz": ["k*u*v/{{{number}}}"],
          "Umin": ["0"], "Umax": ["1"], "Vmin": ["0"], "Vmax": ["1"]},
         "Sliders": {"Name": ["k"], "Position": ["1"], "Min": ["0"], "Max": ["9"], "Step": ["1"]}}
        """;

    private static void Check(string[] words, string line)
    {
        Outcome outcome = Shell.Run(words);
        if (words is [] or ["open", ..])
        {
            // The source and the options are read before a screen is looked for.
            Assert.True(outcome.Error.Contains("no screen", StringComparison.Ordinal), $"{line}\n{outcome.Error}");
            return;
        }

        bool warns = outcome.Error.Contains("warning:", StringComparison.Ordinal);
        Assert.True(outcome.ExitCode == 0 && warns == line.EndsWith("# warns", StringComparison.Ordinal), $"{line}\n{outcome.Error}");
        if (words.SkipWhile(word => word != "-o").ToArray() is [_, var output, ..] && !output.Contains('%', StringComparison.Ordinal))
            Assert.NotEmpty(output == "-" ? outcome.Bytes : File.ReadAllBytes(output));
    }

    private static bool NeedsFfmpeg(string command) =>
        ShellWords.Split(command).Any(word => Path.GetExtension(word) is ".mp4" or ".webm");

    /// <summary>Makes pictures small and movies short.</summary>
    private static string[] Hurry(string[] words)
    {
        string[] small = Array.IndexOf(words, "--size") is >= 0 and var at
            ? [.. words[..(at + 1)], "96", .. words[(at + 2)..]]
            : [.. words, "--size", "96"];
        return words switch
        {
            ["animate", ..] when !words.Contains("--frames") => [.. small, "--frames", "2"],
            ["render" or "animate", ..] => small,
            _ => words,
        };
    }
}
