using System.Xml.Linq;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Files.Figures;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Rendering.Lines;

public class DashAndFillTests
{
    // A unit is a pixel, and so is a point.
    private static readonly Viewport Flat = new(Camera.Flat(new(0, 800, 0, 800)), 800, 800);

    private static readonly FilledArea Star = new([.. Enumerable.Range(0, 5).Select(corner =>
        new Vector3D(400, 400) + new Vector3D(300, 0).RotatedAbout(Vector3D.UnitZ, 0.1 + (corner * 2 * Math.Tau / 5)))]);

    private static readonly Polyline Dashed = new([new(100, 50.5), new(300, 50.5), new(697, 50.5)]) { Width = 3, Dash = [20, 10] };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void EachPixelOfAnAreaHasItsExactCover()
    {
        // A rectangle with a hole that runs the same way round, and whose edge shares pixels with the rectangle's.
        static Vector3D[] Box(double left, double right) => [new(left, 10.25), new(right, 10.25), new(right, 20), new(left, 20)];
        Picture picture = Draw(Flat, new FilledArea([.. Box(10.2, 30), Vector3D.Undefined, .. Box(10.6, 20.5)]));
        Assert.Equal(0.4, picture[10, 785].A / 255.0, 0.004);
        Assert.Equal(0.4 * 0.75, picture[10, 789].A / 255.0, 0.004);
        Assert.Equal(0, picture[15, 785].A);
        Assert.Equal(0.5, picture[20, 785].A / 255.0, 0.004);
        Assert.Equal(255, picture[25, 785].A);
    }

    [Fact]
    public void ALoopThatCrossesItselfIsFilledEvenOdd()
    {
        // The five tips stand on the sides of the inner pentagon.
        double inner = 300 * Math.Cos(2 * Math.PI / 5), side = 2 * inner * Math.Tan(Math.PI / 5);
        Assert.Equal(5 * side * (300 - inner) / 2, Draw(Flat, Star).Area(), 1.0);
    }

    [Fact]
    public void AreasLieInOrderAndTakeTheirMaterial()
    {
        FilledArea huge = new([new(-1e20, -1e20), new(1e20, -1e20), new(0, 1e20)])
        {
            Material = new() { Color = new(0, 0, 255), Opacity = 0.5 },
        };
        Polyline red = Dashed with { Color = new(255, 0, 0) };
        Assert.Equal(new(127, 0, 128), Draw(Flat, red, huge)[110, 749]);
        Assert.Equal(new(255, 0, 0), Draw(Flat, huge, red)[110, 749]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void DashesRunOnPastCornersAndChangesOfColour(bool isGraded)
    {
        Picture picture = Draw(Flat, Dashed with { Material = isGraded ? new() { ColorBy = Scalar.Parse("x") } : null });
        Assert.All(Enumerable.Range(0, 20), dash =>
            Assert.Equal((255, 0), (picture[110 + (30 * dash), 749].A, picture[125 + (30 * dash), 749].A)));
    }

    [Fact]
    public void DashesInSpaceAreEvenInThePicture()
    {
        Viewport viewport = new(new Camera { Viewpoint = new(0, -10, 2) }, 800, 800);
        Polyline line = Dashed with { Points = [new(-1, -6, 0), new(4, 8, 0)] };
        PixelPoint from = viewport.Project(line.Points[0]), to = viewport.Project(line.Points[1]);
        double length = double.Hypot(to.X - from.X, to.Y - from.Y);
        Picture picture = Draw(viewport, line);
        byte InkAt(double way) => picture[(int)double.Lerp(from.X, to.X, way / length), (int)double.Lerp(from.Y, to.Y, way / length)].A;
        Assert.All(Enumerable.Range(0, (int)(length / 30)), dash =>
            Assert.True(InkAt(10 + (30 * dash)) > 200 && InkAt(25 + (30 * dash)) == 0));
    }

    [Theory]
    [InlineData(".svg")]
    [InlineData(".pdf")]
    public void ViewersShowWhatThePictureDoes(string extension)
    {
        using Shell shell = new();
        Polyline dotted = new([new(100, 760), new(400, 720), new(700, 760)]) { Width = 8, Dash = [0, 17] };
        Scene scene = SceneOf(Flat, Star with { Color = new(0, 90, 200, 120) }, Dashed, dotted);
        scene = scene with { Appearance = new() { Background = Color.White } };
        string path = scene.ToFigure().Save(Path.Combine(shell.Folder, "figure" + extension));
        Assert.Equal(0, Viewer.StrayShare(Renderer.Render(scene, 8, Token), Viewer.Show(path), tolerance: 100));
        if (extension == ".svg")
            Assert.Equal(["20 10", "0 17"], XDocument.Load(path).Descendants().Attributes("stroke-dasharray").Select(dash => dash.Value));
    }

    [Theory]
    [InlineData(-1, 2)]
    [InlineData(0, 0)]
    [InlineData(double.NaN, 1)]
    public void ABadPatternIsRefused(double dash, double gap) => Assert.Throws<InputException>(() => Dashed with { Dash = [dash, gap] });

    private static Picture Draw(Viewport viewport, params Primitive[] parts) => Renderer.Render(SceneOf(viewport, parts), 8, Token);

    private static Scene SceneOf(Viewport viewport, params Primitive[] primitives) =>
        new([.. primitives], viewport, new() { Background = default, Foreground = Color.Black });
}
