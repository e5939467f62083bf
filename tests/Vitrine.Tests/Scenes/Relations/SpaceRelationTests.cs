using Vitrine.Exhibits;
using Vitrine.Files;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Relations;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Scenes.Relations.Figures;

namespace Vitrine.Tests.Scenes.Relations;

public class SpaceRelationTests
{
    private const double Root2 = 1.4142135623730951;

    [Fact]
    public void VivianisCurveIsOneFigureOfEight()
    {
        SpaceFigure figure = Build("x^2 + y^2 + z^2 == 4 and (x - 1)^2 + y^2 == 1", 2.5);
        Vector3D[] path = Assert.Single(figure.Lines.Paths());
        Assert.Equal(path[0], path[^1]);
        Assert.All(path, p => Assert.Equal(0, Math.Abs(p.Length - 2) + Math.Abs(double.Hypot(p.X - 1, p.Y) - 1), 1e-13));

        // 8 √2 E(1/2), where the complete elliptic integral is 1.3506438810.
        Assert.Equal(8 * Root2 * 1.3506438810, figure.Lines.TotalLength(), 2e-3);
        Assert.Empty(figure.Points);
    }

    [Theory]
    [InlineData("x^2 + y^2 == z^2 and y == 0", 2, 8 * Root2)]
    [InlineData("x^2 + y^2 + z^2 == 1 and x^2 + y^2 == 1", 1, Math.Tau)]
    [InlineData("(sqrt(x^2 + y^2) - 1)^2 + z^2 == 0.25 and z == 0.5", 1, Math.Tau)]
    [InlineData("x^2 + y^2 == 1 and z == 0 and x > 0.5", 1, Math.Tau / 3)]
    [InlineData("x == cos(3z) and y == sin(3z)", 1, 12.649110640673518)]
    [InlineData("abs(x) + abs(y) == 1 and z == 0", 1, 4 * Root2)]
    [InlineData("x == 0 and y == 0 and x + y == 0", 1, 4)]
    [InlineData("x y == 0 and z == 2", 2, 8)]
    [InlineData("x^2 + y^2 + z^2 == 1e-4 and z == 0 or x == 1 and y == 1", 2, 4 + (Math.Tau / 100))]
    public void CurvesAreWhole(string condition, int paths, double length)
    {
        SpaceFigure figure = Build(condition, 2);
        Assert.Equal(paths, figure.Lines.Paths().Count);
        Assert.Equal(length, figure.Lines.TotalLength(), 3e-3);
        Assert.Empty(figure.Points);
        Assert.Empty(figure.Surfaces);
    }

    [Theory]
    [InlineData("x^2 + y^2 + z^2 == 1 and z == 1", 0, 0, 1)]
    [InlineData("x^2 + y^2 == z^2 and z == 0.3 x", 0, 0, 0)]
    [InlineData("x^2 + y^2 + z^2 == 3 and x == y and y == z and x < 0", -1, -1, -1)]
    public void PointsAreFound(string condition, double x, double y, double z)
    {
        SpaceFigure figure = Build(condition, 2);
        AssertSamePoints([new(x, y, z)], figure.Points, 1e-12);
        Assert.Empty(figure.Lines);
    }

    [Fact]
    public void EquationsOfOneSurfaceGiveThatSurface()
    {
        SpaceFigure figure = Build("z == x y and 2z == 2x y", 1);
        Assert.Single(figure.Surfaces);
        Assert.Empty(figure.Lines);
    }

    [Fact]
    public void EachSurfaceHasItsOwnClip()
    {
        Primitive[] surfaces = Build("x^2 + y^2 + z^2 == 1 and z > 0.5 or z == -1", 2).Surfaces;
        Assert.Equal(2, surfaces.Length);
        Assert.Equal(0.5, surfaces[0].FindOutline(Token).Min(point => point.Z), 0.1);
        Assert.Null(surfaces[1].Material!.Clip);
    }

    [Theory]
    [InlineData("x^2 + y^2 < 1 and x^2 + z^2 <= 1", 1.5, 16.0 / 3)]
    [InlineData("z < x y", 1, 4)]
    [InlineData("0 < z < sqrt(x)", 1, 4.0 / 3)]
    [InlineData("0 < z < 1/x", 2, 4 * (1 + 1.3862943611198906))]
    public void ASolidExportsClosedWithItsVolume(string condition, double half, double volume)
    {
        using MemoryStream stream = new();
        View view = new Drawing(Build(condition, half).Surfaces).CreateView();
        Assert.True(view.WriteGeometry(stream, ExportFormat.Stl, new() { Resolution = 64 }, null, Token).IsClosed);

        byte[] bytes = stream.ToArray();
        float Number(int at) => BitConverter.ToSingle(bytes, at);
        Vector3D Corner(int at) => new(Number(at), Number(at + 4), Number(at + 8));
        IEnumerable<int> faces = Enumerable.Range(0, (bytes.Length - 84) / 50).Select(face => 84 + (50 * face));
        Assert.Equal(volume, faces.Sum(at => Corner(at + 12).Dot(Corner(at + 24).Cross(Corner(at + 36)))) / 6, 0.01 * volume);
    }

    private static SpaceFigure Build(string condition, double half) =>
        new SpaceRelation(Read(condition)).Build(NoValues, new(new(-half, -half, -half), new(half, half, half)), Token);
}
