using System.Text.Json;
using Vitrine.Galleries.Maps;
using Vitrine.Scenes;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Galleries.Maps;

public sealed class MapCommandTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("grid=polar", "umax=2")]
    [InlineData("umax=2", "grid=Polar")]
    public void A_limit_belongs_to_the_chosen_grid_in_either_order(string first, string second)
    {
        string[] arguments = ["info", "--map", "z", "--set", first, "--set", second, "--json"];
        JsonElement info = JsonElement.Parse(Shell.Run(arguments).Output);
        var texts = info.GetProperty("parameters").EnumerateArray()
            .ToDictionary(p => p.GetProperty("name").GetString()!, p => p.GetProperty("text").GetString());
        Assert.Equal(("0", "2", "42"), (texts["umin"], texts["umax"], texts["vres"]));
    }

    [Fact]
    public void The_table_has_a_row_for_each_node()
    {
        ConformalMap map = new("z^2");
        map.UResolution.Value = 2;
        map.VResolution.Value = 1;
        map.VMax.Value = 2;
        var (columns, rows) = map.Tabulate(map.CreateView());
        Assert.Equal(["u", "v", "re", "im"], columns);
        Assert.Equal(
            [[-1, -1, 0, 2], [-1, 2, -3, -4], [0, -1, -1, 0], [0, 2, -4, 0], [1, -1, 0, -2], [1, 2, -3, 4]],
            rows.Select(row => row.Select(x => x + 0.0)));
    }

    [Fact]
    public void Each_figure_option_adds_to_the_picture()
    {
        byte[] Picture(params string[] options)
        {
            Assert.Equal(0, Render(["sine-map", .. options]).ExitCode);
            return File.ReadAllBytes(shell.PathOf("map.png"));
        }

        string[] circle = ["--figure", "circle:0,1"], line = ["--figure", "line:0,1+i"];
        Assert.Distinct(new[] { Picture(), Picture(circle), Picture(line), Picture([.. circle, .. line]) }.Select(Convert.ToHexString));
    }

    [Fact]
    public void A_figure_is_read_as_people_type_it()
    {
        var circle = Assert.IsType<CircleFigure>(FigureOption.Parse(" Circle : −0.5 + 2i , π/2 : red"));
        Assert.Equal((new(-0.5, 2), Math.PI / 2, new Color(255, 0, 0)), (circle.Center, circle.Radius, circle.Color));
        var segment = Assert.IsType<SegmentFigure>(FigureOption.Parse("segment:complex(1,2),max(1,2,3)"));
        Assert.Equal((new(1, 2), 3), (segment.Start, segment.End));
    }

    [Theory]
    [InlineData("no defined point", "--map", "z/0 - z/0")]
    [InlineData("one value", "--map", "z; z^2")]
    [InlineData("2048", "sine-map", "--set", "ures=2049")]
    [InlineData("'inversion'", "sine-map", "--set", "pre=inverse")]
    [InlineData("degenerates", "weierstrass-p-map", "--set", "P=i")]
    [InlineData("no parameter 'grid'", "weierstrass-p-map", "--set", "grid=polar")]
    [InlineData("'circle'", "sine-map", "--figure", "cirlce:0,1")]
    [InlineData("positive", "sine-map", "--figure", "circle:0,-1")]
    [InlineData("real number", "sine-map", "--figure", "circle:0,i")]
    [InlineData("different points", "sine-map", "--figure", "line:1,1")]
    [InlineData("1+0.5i", "sine-map", "--figure", "segment:0,0,1,1")]
    [InlineData("conformal-maps", "barth-sextic", "--figure", "circle:0,1")]
    public void Bad_input_is_named(string cause, params string[] arguments)
    {
        Outcome outcome = Render(arguments);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
    }

    [Theory]
    [InlineData("window", "sine-map", "--window", "50,60,50,60")]
    [InlineData("undefined", "--map", "z/0 - z/0", "--style", "domain-coloring")]
    public void An_empty_picture_is_explained(string cause, params string[] arguments)
    {
        Outcome outcome = Render(arguments);
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
    }

    private Outcome Render(string[] arguments) => Shell.Run(["render", .. arguments, "--size", "96x64", "-o", shell.PathOf("map.png")]);
}
