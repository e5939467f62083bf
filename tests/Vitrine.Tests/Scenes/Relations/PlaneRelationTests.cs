using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Relations;
using Vitrine.Scenes.Scaling;
using static Vitrine.Tests.Scenes.Relations.Figures;

namespace Vitrine.Tests.Scenes.Relations;

public class PlaneRelationTests
{
    private const double Pixel = 8.0 / Side;

    [Theory]
    [InlineData("x^2 + y^2 == 4", 1e-14)]
    [InlineData("(x^2 + y^2 - 4)^2 == 0", 1e-14)]
    [InlineData("x^4 + 2x^2 y^2 + y^4 - 8x^2 - 8y^2 + 16 == 0", 1e-12)]
    [InlineData("sqrt(4 - x^2 - y^2) == 0", 1e-14)]
    [InlineData("exp(-x^2 - y^2) == exp(-4)", 1e-14)]
    [InlineData("x^2 + y^2 == 4 and (x^2 + y^2)^2 == 16", 1e-14)]
    [InlineData("(x^2 + y^2 - 4)^2 <= 0", 1e-14)]
    public void ACircleIsOneClosedPathHoweverItIsWritten(string condition, double tolerance)
    {
        PlaneFigure figure = Trace(condition);
        Vector3D[] path = Assert.Single(figure.Lines.Paths());
        Assert.Equal(path[0], path[^1]);
        Assert.All(path, point => Assert.Equal(2, point.Length, tolerance));
        Assert.All(figure.Lines.Segments(), part => Assert.Equal(2, ((part.From + part.To) / 2).Length, 0.05 * Pixel));

        // A chord that sags by s spans an angle of √(8 s / r), so a sag of 1/64 pixel needs 178 chords.
        Assert.InRange(path.Length, 100, 2 * 178);
        Assert.Empty(figure.Points.Concat(figure.Area).Concat(figure.DenseArea).Concat(figure.DashedLines));
    }

    [Theory]
    [InlineData(1e-25, 0)]
    [InlineData(1e25, 0)]
    [InlineData(1e-9, 3)]
    public void TheScaleAndPlaceOfTheWindowDoNotMatter(double radius, double centre)
    {
        ViewWindow window = new(centre - (2 * radius), centre + (2 * radius), -2 * radius, 2 * radius);
        PlaneFigure figure = new PlaneRelation(Read("(x - c)^2 + y^2 == r^2"))
            .Trace(new Dictionary<string, double> { ["c"] = centre, ["r"] = radius }, new(Camera.Flat(window), Side, Side), Token);
        Assert.Single(figure.Lines.Paths());
        Assert.Equal(Math.Tau, figure.Lines.TotalLength() / radius, 1e-3);
    }

    [Theory]
    [InlineData("y^2 == x^3 - x^2", 0, 0)]
    [InlineData("x^4 + y^6 == 0", 0, 0)]
    [InlineData("x^2 - 2x + y^2 + 4y + 5 == 0", 1, -2)]
    [InlineData("abs(x - 1) + abs(y - pi) == 0", 1, Math.PI)]
    [InlineData("cos(x - 1) + cos(y) == 2", 1, 0)]
    [InlineData("x^2 + y^2 <= 4 and y >= 2", 0, 2)]
    [InlineData("y == x^8 and y == 0", 0, 0)]
    [InlineData("x^2 + y^2 == 2 and x + y == 2", 1, 1)]
    [InlineData("x^2 + y^2 < 1e-30", 0, 0)]
    public void IsolatedPointsAreFound(string condition, double x, double y) =>
        AssertSamePoints([new(x, y)], Trace(condition).Points, 1e-12);

    [Theory]
    [InlineData("x^2 + y^2 + 1e-12 == 0")]
    [InlineData("x^2 - 2x y + y^2 + 1e-12 == 0")]
    [InlineData("1/(x - y) == 0")]
    [InlineData("floor(x + y) == 0.5")]
    [InlineData("mod(floor(1/x), 2) == 0.5")]
    [InlineData("sin(1000 x) + cos(1000 x) == 1.5")]
    [InlineData("exp(-100 x^2 - 100 y^2) == 0")]
    [InlineData("x^2 + y^2 == 4 and y == 2.000001")]
    [InlineData("x^2 + y^2 < 0")]
    [InlineData("1 > 2")]
    public void NothingFalseIsDrawn(string condition) => Assert.True(Trace(condition).IsEmpty);

    [Theory]
    [InlineData("y^2 == x^3")]
    [InlineData("(x^2 + y^2)^2 == 8(x^2 - y^2)")]
    [InlineData("y^2 == x^4")]
    [InlineData("(x^2 + y^2)^2 + 9x^2 y - 3y^3 == 0")]
    public void PathsRunThroughSingularPoints(string condition)
    {
        PlaneFigure figure = Trace(condition);
        Assert.InRange(figure.Lines.DistanceTo(default), 0, 0.05 * Pixel);
        Assert.Empty(figure.Points);
        Assert.All(figure.Lines.Paths(), AssertClosedOrEndsAtBorder);
    }

    // sin A = cos B where A ± B = π/2 + 2πk: two families of ellipses, which cross some hundred times.
    [Theory]
    [InlineData(0)]
    [InlineData(1.3)]
    public void EveryEllipseOfTheRipplesIsWhole(double a)
    {
        PlaneFigure figure = new PlaneRelation(Read("sin(x^2 + y^2) == cos(x y + a)"))
            .Trace(new Dictionary<string, double> { ["a"] = a }, Square(4), Token);
        Assert.All(figure.Lines.Paths(), AssertClosedOrEndsAtBorder);
        Assert.All(figure.Lines.Where(p => p.IsFinite), p => Assert.Equal(Math.Sin(p.Dot(p)), Math.Cos((p.X * p.Y) + a), 1e-12));
        Random random = new(1);
        for (int i = 0; i < 300; i++)
        {
            var (sin, cos) = Math.SinCos(Math.Tau * random.NextDouble());
            int sign = (2 * (i % 2)) - 1;
            double radius = Math.Sqrt(((Math.PI / 2) + (Math.Tau * random.Next(4)) - (sign * a)) / (1 + (sign * sin * cos)));
            if (radius * Math.Max(Math.Abs(sin), Math.Abs(cos)) < 4)
                Assert.InRange(figure.Lines.DistanceTo(radius * new Vector3D(cos, sin)), 0, 0.1 * Pixel);
        }
    }

    [Theory]
    [InlineData("y == tan(x)", 4, 3)]
    [InlineData("y == 1/x", 1e4, 2)]
    [InlineData("y == log(x)", 100, 1)]
    [InlineData("y == (x^2 - 1)/(x - 1)", 4, 1)]
    public void BranchesRunAlongTheirAsymptotesToTheBorder(string condition, double half, int branches)
    {
        List<Vector3D[]> paths = Trace(condition, half).Lines.Paths();
        Assert.Equal(branches, paths.Count);
        Assert.All(paths.SelectMany(path => new[] { path[0], path[^1] }), end => Assert.True(Reach(end) >= half, $"A path ends at {end}."));
    }

    [Theory]
    [InlineData("y == sqrt(9 - x^2)", 3 * Math.PI, 1)]
    [InlineData("y == floor(x) and abs(x) < 3", 6, 6)]
    [InlineData("x^2 + y^2 == 4 and x > 1", 4 * Math.PI / 3, 1)]
    [InlineData("abs(x) + abs(y) == 3", 12 * 1.4142135623730951, 1)]
    [InlineData("x^(2/3) + y^(2/3) == 3^(2/3)", 18, 1)]
    [InlineData("mod(x, 2) == 0 and x^2 < 9 and y^2 < 1", 6, 3)]
    [InlineData("x y == 0 and x^2 + y^2 < 1 or x^2 + y^2 == 9", 4 + (6 * Math.PI), 3)]
    public void CurvesReachTheirEndsAndCorners(string condition, double length, int paths)
    {
        PlaneFigure figure = Trace(condition);
        Assert.Equal(length, figure.Lines.TotalLength(), Pixel);
        Assert.Equal(paths, figure.Lines.Paths().Count);
        Assert.Empty(figure.Points);
    }

    [Fact]
    public void ACutEndIsExact()
    {
        Vector3D[] arc = Assert.Single(Trace("x^2 + y^2 == 4 and x > 1").Lines.Paths());
        AssertSamePoints([new(1, Math.Sqrt(3)), new(1, -Math.Sqrt(3))], [arc[0], arc[^1]], 1e-13);
    }

    [Fact]
    public void RandomCirclesMeetWhereGeometrySays()
    {
        PlaneRelation relation = new(Read("x^2 + y^2 == 4 and (x - a)^2 + (y - b)^2 == r^2"));
        Random random = new(2);
        for (int i = 0; i < 30; i++)
        {
            Vector3D way = Vector3D.UnitX.RotatedAbout(Vector3D.UnitZ, Math.Tau * random.NextDouble());
            double radius = 0.1 + random.NextDouble(), gap = i % 3 == 0 ? 0 : Math.Pow(10, -1 - (3 * random.NextDouble()));
            double distance = 2 + radius - gap, foot = ((distance * distance) + 4 - (radius * radius)) / (2 * distance);
            Vector3D aside = gap == 0 ? default : Math.Sqrt(4 - (foot * foot)) * Vector3D.UnitZ.Cross(way);
            Dictionary<string, double> values = new() { ["a"] = distance * way.X, ["b"] = distance * way.Y, ["r"] = radius };
            Vector3D[] expected = [.. new[] { (foot * way) + aside, (foot * way) - aside }.Distinct()];
            AssertSamePoints(expected, relation.Trace(values, Square(4), Token).Points, gap == 0 ? 1e-7 : 1e-11);
        }
    }

    [Theory]
    [InlineData("1 < x^2 + y^2 <= 9", 6 * Math.PI, 2 * Math.PI)]
    [InlineData("x >= 0 and y > 0 and 3x + 4y <= 12", 8, 4)]
    [InlineData("x^2 + y^2 != 4", 0, 4 * Math.PI)]
    [InlineData("not (x^2 + y^2 < 4)", 4 * Math.PI, 0)]
    [InlineData("x^2 + y^2 < 1 and 2x^2 + 2y^2 < 2", 0, 2 * Math.PI)]
    [InlineData("x^2 + y^2 <= 1 or 2x^2 + 2y^2 > 2", 0, 0)]
    [InlineData("x^2 + y^2 < 100", 0, 0)]
    public void EdgesAreDashedWhereTheSignIsStrict(string condition, double solid, double dashed)
    {
        PlaneFigure figure = Trace(condition);
        Assert.Equal(solid, figure.Lines.TotalLength(), 0.3 * Pixel);
        Assert.Equal(dashed, figure.DashedLines.TotalLength(), 0.3 * Pixel);
        Assert.Empty(figure.Points);
    }

    [Theory]
    [InlineData(0, "y < tan(x)")]
    [InlineData(1, "y < sqrt(x) or y > log(-x) + 2")]
    [InlineData(2, "floor(x) == floor(y)")]
    [InlineData(3, "sin(3x) sin(3y) > 0 and not (x^2 + y^2 < 4)")]
    [InlineData(4, "floor(x^2 + y^2) <= 3")]
    [InlineData(5, "sqrt(x) != y")]
    public void TheAreaHoldsJustThePointsThatFit(int index, string condition)
    {
        Func<double, double, bool>[] rules =
        [
            (x, y) => y < Math.Tan(x),
            (x, y) => y < Math.Sqrt(x) || y > Math.Log(-x) + 2,
            (x, y) => Math.Floor(x) == Math.Floor(y),
            (x, y) => Math.Sin(3 * x) * Math.Sin(3 * y) > 0 && (x * x) + (y * y) >= 4,
            (x, y) => (x * x) + (y * y) < 4,
            (x, _) => x >= 0,
        ];
        PlaneFigure figure = Trace(condition);
        Assert.All(figure.Area.Paths(), loop => Assert.Equal(loop[0], loop[^1]));
        Random random = new(index);
        for (int i = 0; i < 1000; i++)
        {
            Vector3D point = new((8 * random.NextDouble()) - 4, (8 * random.NextDouble()) - 4);
            if (figure.Area.Encloses(point) != rules[index](point.X, point.Y))
                Assert.InRange(figure.Area.DistanceTo(point), 0, 0.1 * Pixel);
        }
    }

    [Theory]
    [InlineData("sin(1/x) == y", 0.005, 0.9, 0.005, 1.1)]
    [InlineData("sin(2000(x^2 + y^2)) == cos(2000 x y) and x > 0", 1, 1, -1, 1)]
    [InlineData("sin(2000 x) == 1 and y < 1", 1, 0.9, 1, 1.1)]
    [InlineData("sin(x)^2 + cos(x)^2 == 1 and y < 1", 1, 0.9, 1, 1.1)]
    public void DetailFinerThanAPixelIsInked(string condition, double x, double y, double clearX, double clearY)
    {
        PlaneFigure figure = Trace(condition, 2);
        Assert.True(figure.DenseArea.Encloses(new(x, y)));
        Assert.False(figure.DenseArea.Encloses(new(clearX, clearY)));
        Assert.InRange(figure.Lines.DistanceTo(new(clearX, clearY)), 0.05, double.PositiveInfinity);
    }

    [Fact]
    public void LogarithmicAxesGetSmoothPathsInEveryDecade()
    {
        Camera camera = Camera.Flat(new(1e-6, 1e6, 1e-6, 1e6)) with { PreservesAspect = false };
        Viewport viewport = new(camera, Side, Side, ScaleMap.Logarithmic(true, true));
        PlaneFigure figure = new PlaneRelation(Read("log10(x)^2 + log10(y)^2 == 25")).Trace(NoValues, viewport, Token);
        Assert.Single(figure.Lines.Paths());
        static Vector3D Log(Vector3D point) => new(Math.Log10(point.X), Math.Log10(point.Y));
        Assert.All(figure.Lines.Segments(), part => Assert.Equal(5, ((Log(part.From) + Log(part.To)) / 2).Length, 0.05 * 12 / Side));
    }

    [Theory]
    [InlineData("x == y and x > 0", "Curve")]
    [InlineData("x == y and x^2 == 2", "Points")]
    [InlineData("x == y and y == x", "Curve")]
    [InlineData("x == y or x > 0", "Surface")]
    [InlineData("not (x != y)", "Curve")]
    public void TheKindCountsTheEquations(string condition, string kind) =>
        Assert.Equal(kind, new PlaneRelation(Read(condition)).Kind.ToString());

    [Fact]
    public void TooManyComparisonsAreRefused() => Assert.Contains("64 comparisons", Assert.Throws<InputException>(() =>
        new PlaneRelation(Read(string.Join(" or ", Enumerable.Range(0, 65).Select(k => $"x == {k}"))))).Message);

    [Fact]
    public void TracingCanBeCancelled() => Assert.ThrowsAny<OperationCanceledException>(() =>
        new PlaneRelation(Read("x == y")).Trace(NoValues, Square(1), new CancellationToken(canceled: true)));

    private static double Reach(Vector3D point) => Math.Max(Math.Abs(point.X), Math.Abs(point.Y));

    private static void AssertClosedOrEndsAtBorder(Vector3D[] path) =>
        Assert.True(path[0] == path[^1] || Math.Min(Reach(path[0]), Reach(path[^1])) >= 4, $"A path runs from {path[0]} to {path[^1]}.");
}
