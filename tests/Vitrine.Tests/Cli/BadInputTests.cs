using Vitrine.Tests.Support;

namespace Vitrine.Tests.Cli;

public sealed class BadInputTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("rendr", "Did you mean 'render'?")]
    [InlineData("list --gallery implicit", "'implicit-surfaces'?")]
    [InlineData("list implicit-surfaces", "Put --gallery before")]
    [InlineData("eval", "vitrine eval --help")]
    [InlineData("eval 1 + 2", "quotes")]
    [InlineData("eval x^2+", "position 5")]
    [InlineData("eval sinn(x)", "'sin'?")]
    [InlineData("eval 0,25x", "0.25")]
    [InlineData("eval x --set x", "NAME=VALUE")]
    [InlineData("eval x --set 2x=1", "not a name")]
    [InlineData("eval x+y --set x=1,y=2", "its own --set")]
    [InlineData("eval x+y --set x=1 y=2", "its own --set")]
    [InlineData("eval x --sett x=1", "'--set'?")]
    [InlineData("info", "vitrine list")]
    [InlineData("info barth-sextik", "'barth-sextic'?")]
    [InlineData("info x^2+y^2=z", "--implicit")]
    [InlineData("info missing.vitrine", "no such file")]
    [InlineData("info missing.js", "no such file")]
    [InlineData("info barth-sextic --implicit z", "one source")]
    [InlineData("info --implicit x + y", "quotes")]
    [InlineData("info --implicit x;y", "one equation")]
    [InlineData("info --implicit --json", "--implicit needs a value")]
    [InlineData("render barth-sextic out.png", "Put -o before")]
    [InlineData("render --implicit z out.png", "Put -o before")]
    [InlineData("render barth-sextic -oout.png", "no option '-oout.png'")]
    [InlineData("render barth-sextic -o out.bmp", ".png")]
    [InlineData("render barth-sextic -o .", "is a folder")]
    [InlineData("render barth-sextic -o no/such/folder.png", "does not exist")]
    [InlineData("animate barth-sextic", "--output")]
    [InlineData("animate barth-sextic -o frame.png", "f%03d.png")]
    [InlineData("animate barth-sextic -o no/such/f%d.png", "does not exist")]
    public void A_bad_command_line_gets_its_cause_and_mend(string line, string mend) => AssertRefused(mend, line.Split(' '));

    [Theory]
    [InlineData("--sise=8", "no option '--sise'. Did you mean '--size'?")]
    [InlineData("-size 8", "'--size'?")]
    [InlineData("—size 8", "'--size'?")]
    [InlineData("--Size 8", "'--size'?")]
    [InlineData("--size", "--size needs a value: --size WxH")]
    [InlineData("--size 8 --size 9", "more than once")]
    [InlineData("--size 16385x16384", "16,384")]
    [InlineData("--size 99999999999x1", "16,384")]
    [InlineData("--size 8x0", "height")]
    [InlineData("--size -8x8", "width")]
    [InlineData("--size 1x2x3", "WxH")]
    [InlineData("--samples 257", "256")]
    [InlineData("--set levl=1", "'level'?")]
    [InlineData("--set level=", "NAME=VALUE")]
    [InlineData("--set level=1 --set", "--set needs a value")]
    [InlineData("--set level=0,5", "0.5")]
    [InlineData("--set level=1/0", "finite")]
    [InlineData("--set searchRadius=-1", "positive")]
    [InlineData("--set pointCloudCount=1e9", "at most 50000")]
    [InlineData("--view 2", "from 1 to 1")]
    [InlineData("--viewpoint 0,0,0", "looks at the origin")]
    [InlineData("--viewpoint 1,5,2,5,3", "x,y,z")]
    [InlineData("--up 0,0,0", "0,0,1")]
    [InlineData("--window 1,-1,0,1", "minimum below its maximum")]
    [InlineData("--window 0,1e300,0,1", "1e33")]
    [InlineData("--projection ortho", "'orthographic'?")]
    [InlineData("--stereo crosseye", "'cross-eye'?")]
    [InlineData("--style dot", "'dots'?")]
    [InlineData("--color normals", "'normal'?")]
    [InlineData("--show axis", "'axes'?")]
    [InlineData("--background whte", "'white'?")]
    [InlineData("--background", "quotes round a colour")]
    [InlineData("--light 0,0,0:red", "direction")]
    [InlineData("--transparency 50", "from 0 to 1")]
    public void A_bad_option_is_refused_and_the_old_picture_stays(string options, string mend)
    {
        string path = shell.PathOf("old.png");
        File.WriteAllText(path, "old");
        AssertRefused(mend, ["render", "barth-sextic", "-o", path, .. options.Split(' ')]);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(shell.Folder))));
    }

    [Theory]
    [InlineData("--frames 100001", "100,000")]
    [InlineData("--frames 0", "100,000")]
    [InlineData("--frames 2.5", "whole number")]
    [InlineData("--fps 0", "positive")]
    [InlineData("--kind spn", "'spin'?")]
    [InlineData("--loop oscilate", "'oscillate'?")]
    [InlineData("--frames 5 --only 3..8", "0..7")]
    [InlineData("--only 3..2", "not a range")]
    [InlineData("--morph level=1", "FROM..TO")]
    [InlineData("--morph level=1...3", "two points")]
    [InlineData("--morph levl=0..1", "'level'?")]
    [InlineData("--morph searchRadius=1..0", "positive")]
    [InlineData("--morph level=0..1 --kind spin", "one or the other")]
    public void A_bad_animation_is_refused_before_its_first_frame(string options, string mend) =>
        AssertRefused(mend, ["animate", "barth-sextic", "-o", "-", .. options.Split(' ')]);

    [Fact]
    public void Huge_or_unprintable_input_gets_a_short_clean_message()
    {
        AssertRefused("100,000", "info", "--implicit", string.Concat(Enumerable.Repeat("x+", 50_000)) + "y");
        AssertRefused("200", "eval", new string('(', 40_000) + "1" + new string(')', 40_000));
        AssertRefused("Did you mean", "info", new string('q', 100_000));
        AssertRefused("Unknown name", "eval", new string('q', 90_000));
        AssertRefused("Did you mean", "info", "a\e[2J\a" + new string('\n', 50) + "b");
    }

    // A refusal that came only after drawing had begun would show as code 130.
    private static void AssertRefused(string mend, params string[] arguments)
    {
        Outcome outcome = Shell.RunInterrupted(arguments);
        Assert.Contains(mend, outcome.Error);
        Assert.Equal((2, "", 0), (outcome.ExitCode, outcome.Output, outcome.Bytes.Length));
        Assert.Matches(@"\Aerror: (\P{Cc}{1,700}\n){1,4}\z", outcome.Error);
        Assert.DoesNotContain("Exception", outcome.Error);
    }
}
