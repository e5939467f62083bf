using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Relations;
using Vitrine.Scenes.Scaling;
using static Vitrine.Tests.Scenes.Relations.Figures;

namespace Vitrine.Tests.Scenes.Relations;

public class FunctionGraphTests
{
    private const double Pixel = 8.0 / Side;

    [Theory]
    [InlineData(0, "sin(5x)")]
    [InlineData(1, "cbrt(x - 1)")]
    [InlineData(2, "(1 - cos(x))/x^2")]
    [InlineData(3, "sum(x^k / k!, k, 0, 30)")]
    [InlineData(4, "integral(3cos(3t), t, 0, x)")]
    [InlineData(5, "abs(abs(x) - 1)")]
    [InlineData(6, "(exp(x) - 1)/x")]
    public void AContinuousGraphIsOnePathThatStaysOnIt(int index, string formula)
    {
        Func<double, double>[] functions =
        [
            x => Math.Sin(5 * x), x => Math.Cbrt(x - 1), x => 2 * Math.Pow(Math.Sin(x / 2) / x, 2), Math.Exp, x => Math.Sin(3 * x),
            x => Math.Abs(Math.Abs(x) - 1), x => 2 * Math.Exp(x / 2) * Math.Sinh(x / 2) / x,
        ];
        PlaneFigure figure = Graph(formula);
        Assert.All(Assert.Single(figure.Lines.Paths()), point => Assert.Equal(functions[index](point.X), point.Y, 0.1 * Pixel));
        IEnumerable<double> places = Enumerable.Range(0, 500).Select(i => (i * 0.016) - 3.9971);
        IEnumerable<Vector3D> truth = places.Select(x => new Vector3D(x, functions[index](x)));
        Assert.All(truth.Where(point => point.Y < 4), point => Assert.InRange(figure.Lines.DistanceTo(point), 0, 0.1 * Pixel));
        Assert.Empty(figure.Points);
    }

    [Theory]
    [InlineData("tan(x)", 4, 3)]
    [InlineData("1/x", 1e6, 2)]
    [InlineData("1/(x^3 - 3x^2 + 3x - 1)", 4, 2)]
    [InlineData("log(x)", 300, 1)]
    [InlineData("log(abs(x - 1))", 20, 2)]
    [InlineData("1e-9/(x - 1)", 4, 2)]
    public void BranchesRunToTheBorderAndAreNotJoined(string formula, double half, int branches)
    {
        List<Vector3D[]> paths = Graph(formula, half).Lines.Paths();
        Assert.Equal(branches, paths.Count);
        Assert.All(paths.SelectMany(path => new[] { path[0], path[^1] }), end =>
            Assert.InRange(Math.Max(Math.Abs(end.X), Math.Abs(end.Y)), half, 1.01 * half));
    }

    [Fact]
    public void StepsEndAtTheirJumps()
    {
        List<Vector3D[]> steps = Graph("floor(x)", 3.5).Lines.Paths().FindAll(path => path[0].Y < 3);
        Assert.Equal(6, steps.Count);
        Assert.All(steps, step => AssertSamePoints([new(step[0].Y, step[0].Y), new(step[0].Y + 1, step[0].Y)], step, 1e-12));
    }

    [Fact]
    public void AGraphReachesTheEndsOfItsDomain()
    {
        Vector3D[] arc = Assert.Single(Graph("sqrt(2 - x^2)").Lines.Paths());
        AssertSamePoints([new(Math.Sqrt(2), 0), new(-Math.Sqrt(2), 0)], [arc[0], arc[^1]], 1e-6);
    }

    [Fact]
    public void ALoneValueIsADot() => AssertSamePoints([new(1, 0)], Graph("sign(x - 1)").Points, 0);

    [Theory]
    [InlineData("3exp(-1e20 (x - 0.37)^2)")]
    [InlineData("3/(1 + 1e14 (x - 0.37)^2)")]
    [InlineData("abs(x - 0.37) < 1e-7 ? 3 : 0")]
    public void ASpikeHasItsFullHeight(string formula) => Assert.InRange(Graph(formula).Lines.DistanceTo(new(0.37, 3)), 0, Pixel);

    [Fact]
    public void WavesFinerThanAPixelInkTheirWholeBand()
    {
        PlaneFigure figure = Graph("x sin(5000 x)");
        Assert.All(figure.Lines, point => Assert.Equal(point.X * Math.Sin(5000 * point.X), point.Y, 1e-9));
        Random random = new(3);
        for (int i = 0; i < 200; i++)
        {
            double x = (7.8 * random.NextDouble()) - 3.9;
            Assert.InRange(figure.Lines.DistanceTo(new(x, x * (i % 2 == 0 ? 1 : (2 * random.NextDouble()) - 1))), 0, Pixel);
        }
    }

    [Fact]
    public void ASidewaysGraphFollowsItsOwnAxes()
    {
        Camera camera = Camera.Flat(new(1e-3, 1e3, -20, 20)) with { PreservesAspect = false };
        Viewport viewport = new(camera, 600, 300, ScaleMap.Logarithmic(x: true, y: false));
        PlaneFigure figure = new FunctionGraph(Read("exp(y)", isCondition: false), "y").Trace(NoValues, viewport, isSideways: true, Token);

        // On these axes it is a straight line. A chord bows, by an eighth of its height squared, since it is straight in the plane.
        Vector3D[] line = Assert.Single(figure.Lines.Paths());
        Assert.All(figure.Lines.Segments(), part => Assert.InRange(Math.Pow(part.To.Y - part.From.Y, 2) / 8, 0, 0.1 * 40 / 300));
        Assert.All(line, point => Assert.Equal(Math.Log(point.X), point.Y, 1e-12));
        Assert.True(line[0].X <= 1e-3 && line[^1].X >= 1e3);
    }
}
