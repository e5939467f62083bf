using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Tests.Plots;

public class PlotFramingTests
{
    // Each frame must hold a box round what is interesting, and be at most some times as large.
    [Theory]
    [InlineData("y = sin x", -6.28, 6.28, -1, 1, 1.7)]
    [InlineData("y = sin(100x)/50", -0.06, 0.06, -0.02, 0.02, 3)]
    [InlineData("y = exp(x)", -2, 2, 0, 7, 4)]
    [InlineData("y = 1/x", -2, 2, -2, 2, 3)]
    [InlineData("y = tan x", -4, 4, -2, 2, 5)]
    [InlineData("y = 1/(x - 1)^2", -1, 3, 0, 5, 5)]
    [InlineData("y = x^3 - 100x", -10, 10, -385, 385, 4)]
    [InlineData("y = (x - 1000)(x - 1004)", 1000, 1004, -4, 0, 4)]
    [InlineData("y = exp(-1000x^2)", -0.06, 0.06, 0, 1, 2.5)]
    [InlineData("y = ln x", 0, 3, -1, 1, 4)]
    [InlineData("y = sqrt(25 - x^2)", -5, 5, 0, 5, 2)]
    [InlineData("y = x^2 | y = 5x + 50", -5, 10, 0, 100, 3)]
    [InlineData("y = x^2 where 10 < x < 12", 10, 12, 100, 144, 2)]
    [InlineData("x = y^3 - y", -0.38, 0.38, -1, 1, 4)]
    [InlineData("(x - 40)^2 + (y + 30)^2 = 4", 38, 42, -32, -28, 1.5)]
    [InlineData("y^2 = x^3 - x", -1, 1, -0.62, 0.62, 4)]
    [InlineData("(1, 2) | (7, -3)", 1, 7, -3, 2, 2.5)]
    [InlineData("x' = x (1 - x/1000); x(0) = 10", 0, 9, 10, 990, 2)]
    [InlineData("N' = 0.1N (1 - N/1000); N(0) = 10", 0, 79, 10, 960, 2)]
    [InlineData("y'' = -y/100; y(0) = 1; y'(0) = 0", 0, 63, -1, 1, 2)]
    [InlineData("y' = 1; y(0) = 0", 0, 9, 0, 9, 2)]
    [InlineData("y = sin x | y = 1/2 | y = sin x and y = 1/2", -6.28, 6.28, -1, 1, 1.7)]
    [InlineData("y = sin x | y = sin x and y = 1", -6.28, 6.28, -1, 1, 1.7)]
    [InlineData("y = cos 2x | y = cos 2x and y = -1", -6.28, 6.28, -1, 1, 1.7)]
    [InlineData("(k, k^2) for k = 1..20", 1, 20, 1, 400, 1.5)]
    public void A_flat_plot_shows_what_is_interesting(string rows, double left, double right, double bottom, double top, double most) =>
        AssertFits(PlotSupport.Of(rows).NaturalFrame(), new(new(left, bottom), new(right, top)), most, axes: 2);

    [Theory]
    [InlineData("z = x y", 2, 4, 1.1)]
    [InlineData("z = sin(x y)", 2, 0.99, 3)]
    [InlineData("z = ln(x^2 + y^2)", 1.5, 1, 4)]
    [InlineData("z = 1/(x y)", 1.5, 2, 8)]
    [InlineData("z = sin(x) cos(y)", 3, 0.99, 1.6)]
    [InlineData("x^2 + y^2 + z^2 = 100", 9.9, 9.9, 1.2)]
    [InlineData("x^2 + y^2 + z^2 = 4 | z = 50x | x^2 + y^2 = 1", 2, 2, 1.5)]
    public void A_plot_in_space_finds_its_box(string rows, double half, double height, double most) =>
        AssertFits(PlotSupport.Of(rows).NaturalFrame(), new(new(-half, -half, -height), new(half, half, height)), most, axes: 3);

    [Theory]
    [InlineData("y = exp(x)", true, false)]
    [InlineData("y = x + sin(2x)", true, true)]
    [InlineData("y = sin(pi x)", true, false)]
    [InlineData("y = sum(sin(k x)/k, k, 1, 5)", true, true)]
    [InlineData("y = exp(x) | x^2 + y^2 = 1", false, false)]
    [InlineData("(cos t, sin t)", false, false)]
    public void Only_graphs_are_stretched_and_only_angles_are_marked_in_pi(string rows, bool mayStretch, bool usesPi)
    {
        var plot = PlotSupport.Of(rows);
        var frame = plot.CaptureNaturalFrame(plot.CreateView()).Get(TestContext.Current.CancellationToken);
        Assert.Equal((mayStretch, usesPi), (frame.MayStretch, frame.UsesPi.X));
    }

    private static void AssertFits(BoundingBox frame, BoundingBox wanted, double most, int axes)
    {
        Assert.True(frame.Holds(wanted), $"{frame} does not hold {wanted}");
        Vector3D size = frame.Size;
        Assert.All(Enumerable.Range(0, axes), axis => Assert.True(size[axis] <= most * wanted.Size[axis], $"{frame} is too large"));
    }
}
