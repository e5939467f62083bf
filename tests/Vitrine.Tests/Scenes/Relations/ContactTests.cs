using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Relations;
using static Vitrine.Tests.Scenes.Relations.Figures;

namespace Vitrine.Tests.Scenes.Relations;

public class ContactTests
{
    [Theory]
    [InlineData("y == x^2 and y == 2x - 1", 1, 1)]
    [InlineData("y == exp(x) and y == x + 1", 0, 1)]
    [InlineData("y == x^3 and y == 0", 0, 0)]
    [InlineData("y == sin(x) and y == x", 0, 0)]
    [InlineData("y == cos(x) and y == 1 - x^2/2", 0, 1)]
    [InlineData("y == ln(x) and y == x/e", Math.E, 1)]
    [InlineData("x^2 + y^2 == 1 and (x - 3)^2 + (y - 4)^2 == 16", 0.6, 0.8)]
    public void CurvesThatTouchHaveOnePointAtAnyZoom(string condition, double x, double y)
    {
        PlaneRelation relation = new(Read(condition));
        AssertSamePoints([new(x, y)], relation.FindExtent(NoValues, Token).Points, 1e-7);
        Assert.All([3, 1e-2, 1e-4, 1e-6, 1e-7], half =>
        {
            Viewport viewport = new(Camera.Flat(new(x - half, x + (1.1 * half), y - half, y + (1.1 * half))), Side, Side);
            PlaneFigure figure = relation.Trace(NoValues, viewport, Token);
            Assert.Empty(figure.Lines);
            AssertSamePoints([new(x, y)], figure.Points, 1e-7 * (1 + x));
        });
    }

    [Fact]
    public void CrossingsThatRoundingCanTellApartStayTwo()
    {
        PlaneRelation relation = new(Read("y == x^2 and y == 2x - 1 + 1e-10"));
        Viewport viewport = new(Camera.Flat(new(0.9999, 1.0001, 0.9999, 1.0001)), Side, Side);
        AssertSamePoints([new(1 - 1e-5, 1 - 2e-5), new(1 + 1e-5, 1 + 2e-5)], relation.Trace(NoValues, viewport, Token).Points, 1e-9);
    }

    [Fact]
    public void AShortSharedArcStaysAnArc()
    {
        PlaneFigure figure = Trace("y == max(abs(x), 1e-6) - 1e-6 and y == 0", 1e-5);
        Assert.All([-1e-6, 0, 1e-6], x => Assert.InRange(figure.Lines.DistanceTo(new(x, 0)), 0, 5e-8));
    }

    [Theory]
    [InlineData("x^2 + y^2 + z^2 == 1 and z == 1", 0, 0, 1)]
    [InlineData("x^2 + y^2 + z^2 == 9 and x + 2y + 2z == 9", 1, 2, 2)]
    [InlineData("z == x^4 + y^4 + 1 and z == 1", 0, 0, 1)]
    [InlineData("z == (x - y)^2 + (x + y)^4 + 1 and z == 1", 0, 0, 1)]
    [InlineData("z == x^2 and y == x and z == 2y - 1", 1, 1, 1)]
    public void SurfacesThatTouchHaveOnePointInAnyBox(string condition, double x, double y, double z)
    {
        SpaceRelation relation = new(Read(condition));
        Vector3D point = new(x, y, z);
        AssertSamePoints([point], relation.FindExtent(NoValues, Token).Points, 1e-7);
        Assert.All([2, 1e-3, 1e-7], half =>
        {
            Vector3D corner = new(half, half, half);
            SpaceFigure figure = relation.Build(NoValues, new(point - corner, point + corner), Token);
            Assert.Empty(figure.Lines);
            AssertSamePoints([point], figure.Points, 1e-7);
        });
    }
}
