using System.Text.Json;
using Vitrine.Galleries;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Cli;

public class TextVerbTests
{
    [Theory]
    [InlineData("-9", "-3^2")]
    [InlineData("-2", "-x", "--set", "x=2")]
    [InlineData("-3.141592653589793", "-pi")]
    [InlineData("3.141592653589793", "--", "--pi")]
    [InlineData("0.30000000000000004", "0.1+0.2")]
    [InlineData("NaN", "sqrt(-1)")]
    [InlineData("2i", "sqrt(-1) + i")]
    [InlineData("1.5-2i", "c", "--set", "c=3/2 - 2i")]
    [InlineData("-1", "z^2", "--set", "z=i")]
    [InlineData("6", "--set=x=2", "xy", "--set", " y = max(1,3) ")]
    [InlineData("3", "x", "--set", "x=1", "--set", "x=3")]
    [InlineData("4", "X^2", "--set", "x=2")]
    [InlineData("3", "X-x", "--set", "x=2", "--set", "X=5")]
    [InlineData("0.5", "0.25x + SIN(0)", "--set", "x=2")]
    public void Eval_prints_the_same_value_in_every_locale(string value, params string[] arguments)
    {
        foreach (string culture in new[] { "en-US", "de-DE", "tr-TR", "sv-SE" })
        {
            Outcome outcome = Culture.In(culture, () => Shell.Run(["eval", .. arguments]));
            Assert.Equal((0, value + "\n", ""), (outcome.ExitCode, outcome.Output, outcome.Error));
        }
    }

    [Fact]
    public void A_free_letter_is_one_and_the_command_says_so_beside_the_result()
    {
        Outcome outcome = Shell.Run("eval", "2a");
        Assert.Equal("2\n", outcome.Output);
        Assert.Contains("--set a=", outcome.Error);
    }

    [Theory]
    [InlineData("--help", "animate")]
    [InlineData("help", "animate")]
    [InlineData("render --help", "--implicit")]
    [InlineData("help animate", "--frames")]
    [InlineData("--version", ".")]
    public void Help_goes_to_standard_output(string line, string part)
    {
        Outcome outcome = Shell.Run(line.Split(' '));
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Contains(part, outcome.Output);
    }

    [Fact]
    public void List_gives_every_exhibit_or_those_of_one_gallery()
    {
        static JsonElement[] Listed(params string[] options) =>
            [.. JsonElement.Parse(Shell.Run(["list", "--json", .. options]).Output).EnumerateArray()];
        Assert.Equal(Catalog.Entries.Select(entry => entry.Id), Listed().Select(entry => entry.GetProperty("id").GetString()));
        JsonElement[] gallery = Listed("--gallery", "implicit-surfaces");
        Assert.All(gallery, entry => Assert.Equal("implicit-surfaces", entry.GetProperty("gallery").GetString()));
        JsonElement barth = JsonElement.Parse("""{"id": "barth-sextic", "title": "Barth sextic", "gallery": "implicit-surfaces"}""");
        Assert.Contains(gallery, entry => JsonElement.DeepEquals(entry, barth));
        Assert.Matches(@"(?m)^  barth-sextic +Barth sextic$", Shell.Run("list").Output);
    }

    [Fact]
    public void Info_as_JSON_has_the_promised_members()
    {
        const string Formula = "x² + a y^2 + re(c) z = 1";
        string[] arguments = ["info", "--implicit", Formula, "--set", "a=1/4", "--set", "c=1-2i", "--json"];
        Outcome outcome = Culture.In("de-DE", () => Shell.Run(arguments));
        JsonElement info = JsonElement.Parse(outcome.Output);
        Assert.Equal(
            ["id", "title", "gallery", "text", "formulas", "parameters", "styles", "decorations", "animations", "views"],
            info.EnumerateObject().Select(member => member.Name));
        Assert.Equal(Formula, info.GetProperty("formulas").GetProperty("f").GetString());
        Assert.Equal(
            """["shaded","dots"] ["axes","box","grid"] ["spin"] 1""",
            Members(info, "styles", "decorations", "animations", "views"));
        Assert.Equal("\"real\" \"1/4\" 0.25 null", Parameter(info, "a"));
        Assert.Equal("\"complex\" \"1-2i\" [1,-2] null", Parameter(info, "c"));
        Assert.Equal("\"integer\" \"12000\" 12000 null", Parameter(info, "pointCloudCount"));
        Assert.Equal(
            "\"real\" \"0\" 0 [0.05,0.1]", Parameter(JsonElement.Parse(Shell.Run("info", "barth-sextic", "--json").Output), "level"));
    }

    [Fact]
    public void Info_shows_the_wall_text_and_the_values_as_typed()
    {
        string output = Culture.In("tr-TR", () => Shell.Run("info", "BARTH-SEXTIC", "--set", "level=pi/100")).Output;
        Assert.Contains(Catalog.Create("barth-sextic").WallText, output.Replace('\n', ' '));
        Assert.Contains("level = pi/100", output);
    }

    private static string Members(JsonElement owner, params string[] names) =>
        string.Join(' ', names.Select(name => JsonSerializer.Serialize(owner.GetProperty(name))));

    private static string Parameter(JsonElement info, string name) => Members(
        info.GetProperty("parameters").EnumerateArray().Single(parameter => parameter.GetProperty("name").GetString() == name),
        "type", "text", "value", "morph");
}
