using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Relations;
using static Vitrine.Tests.Scenes.Relations.Figures;

namespace Vitrine.Tests.Scenes.Relations;

public class ExtentTests
{
    [Theory]
    [InlineData("(x - 1000)^2 + (y + 2000)^2 == 1e-4", 1000, -2000, 0.01, 0.01)]
    [InlineData("x^2 - x y + y^2 == 0.75e-18", 0, 0, 1e-9, 1e-9)]
    [InlineData("abs(x) + 2 abs(y) < 1e9", 0, 0, 1e9, 5e8)]
    [InlineData("exp(-(x - 100)^2 - y^2) == exp(-1)", 100, 0, 1, 1)]
    [InlineData("x >= 0 and y > 0 and x + y <= 4", 2, 2, 2, 2)]
    [InlineData("y == x^2 and y < 4", 0, 2, 2, 2)]
    public void ABoundedSetIsSpanned(string condition, double x, double y, double halfWidth, double halfHeight)
    {
        RelationExtent extent = new PlaneRelation(Read(condition)).FindExtent(NoValues, Token);
        Assert.True(extent.IsBounded);
        BoundingBox box = BoundingBox.Around(extent.Points);
        Vector3D[] corners = [new(x - halfWidth, y - halfHeight), new(x + halfWidth, y + halfHeight)];
        AssertSamePoints(corners, [box.Low, box.High], 0.01 * halfHeight);
    }

    [Theory]
    [InlineData("y^2 == x^3 - x", -1, 0, 1.1)]
    [InlineData("x^3 + y^3 == 3x y", 1.2599, 1.5874, 2.1)]
    [InlineData("y < x^2 - 30x", 15, -225, 226)]
    [InlineData("y < tan(x)", Math.PI, 0, 10)]
    [InlineData("floor(x) == floor(y)", 0, 0, 10)]
    [InlineData("x y == 1", 1, 1, 1.5)]
    [InlineData("y == sin(x) and y == 1", Math.PI / 2, 1, 60)]
    [InlineData("y == sin(x)", Math.PI / 2, 1, 10)]
    [InlineData("(x - 5)^2 == (y - 7)^2", 5, 7, 12.1)]
    [InlineData("x^2 + y^2 > 4", 0, 2, 2.1)]
    public void AnUnboundedSetGivesItsNearestPointsOfInterest(string condition, double x, double y, double farthest)
    {
        RelationExtent extent = new PlaneRelation(Read(condition)).FindExtent(NoValues, Token);
        Assert.False(extent.IsBounded);
        Assert.Contains(extent.Points, point => (point - new Vector3D(x, y)).Length < 0.01);
        Assert.All(extent.Points, point => Assert.InRange(point.Length, 0, farthest));
    }

    [Fact]
    public void AnEmptySetHasNoPoints() => Assert.Empty(new PlaneRelation(Read("sin(x) + sin(y) == 3")).FindExtent(NoValues, Token).Points);

    [Fact]
    public void SetsInSpaceAreSpannedToo()
    {
        RelationExtent extent = new SpaceRelation(Read("x^2 + y^2 + z^2 == 4 and (x - 1)^2 + y^2 == 1")).FindExtent(NoValues, Token);
        BoundingBox box = BoundingBox.Around(extent.Points);
        Assert.True(extent.IsBounded);
        AssertSamePoints([new(0, -1, -2), new(2, 1, 2)], [box.Low, box.High], 0.01);
        Assert.False(new SpaceRelation(Read("x^2 + y^2 == 1")).FindExtent(NoValues, Token).IsBounded);
    }
}
