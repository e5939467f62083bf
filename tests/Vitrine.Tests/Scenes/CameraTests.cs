using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Tests.Scenes;

public class CameraTests
{
    [Fact]
    public void A_point_lands_where_3D_XplorMath_puts_it()
    {
        Viewport viewport = new(new() { Viewpoint = new(10, -10, 10), Window = ViewWindow.Square(2.5) }, 800, 600);
        PixelPoint pixel = viewport.Project(new(1, 2, 0.5));
        Assert.Equal(650.385, pixel.X, 5e-4);
        Assert.Equal(203.627, pixel.Y, 5e-4);
    }

    [Theory]
    [InlineData(Projection.Perspective, 70, 10)]
    [InlineData(Projection.Orthographic, 60, 30)]
    [InlineData(Projection.Flat, 150, 40)]
    public void Perspective_doubles_what_is_halfway_to_the_eye(Projection projection, double x, double y)
    {
        PixelPoint pixel = new Viewport(new() { Projection = projection }, 100, 100).Project(new(10, 1, 2));
        Assert.Equal((x, y), (pixel.X, pixel.Y));
    }

    [Fact]
    public void What_is_nearer_the_eye_than_a_quarter_of_its_distance_is_cut_away()
    {
        Viewport viewport = new(new(), 100, 100);
        Assert.Equal(50, viewport.Project(new(14.9, 0)).X);
        Assert.Equal(double.NaN, viewport.Project(new(15.1, 0)).X);
    }

    [Fact]
    public void An_up_along_the_line_of_sight_gives_way_to_z_and_then_y()
    {
        Assert.Equal(Vector3D.UnitZ, new Camera { Up = new(-3, 0) }.Axes.Up);
        Assert.Equal(Vector3D.UnitY, new Camera { Viewpoint = new(0, 0, 7) }.Axes.Up);
    }

    [Fact]
    public void The_window_grows_about_its_centre_to_the_pictures_shape()
    {
        Camera camera = Camera.Flat(new(0, 2, 10, 12));
        Assert.Equal(new(-1, 3, 10, 12), new Viewport(camera, 200, 100).Window);
        Assert.Equal(new(0, 2, 9, 13), new Viewport(camera, 100, 200).Window);
        Assert.Equal(camera.Window, new Viewport(camera with { PreservesAspect = false }, 200, 100).Window);
    }

    [Theory]
    [InlineData(1e-20)]
    [InlineData(1)]
    [InlineData(1e20)]
    public void A_fitted_window_shows_every_point_closely_and_each_unprojects_to_itself(double scale)
    {
        SeededRandom random = new(seed: 7);
        foreach (Projection projection in Enum.GetValues<Projection>().SelectMany(kind => Enumerable.Repeat(kind, 10)))
        {
            Vector3D centre = random.NextDirection();
            Vector3D[] points = [.. Enumerable.Range(0, 20).Select(_ => scale * (centre + random.NextDirection()))];
            Camera camera = new() { Viewpoint = 9 * scale * random.NextDirection(), Up = random.NextDirection(), Projection = projection };
            ViewWindow fitted = Framing.Fit([(camera, [.. points, Vector3D.Undefined])], TestContext.Current.CancellationToken);
            Viewport viewport = new(camera with { Window = fitted }, 100, 100);
            double[] places = [.. points.Select(viewport.Project).SelectMany(pixel => new[] { pixel.X, pixel.Y })];
            Assert.InRange(places.Min(), 2, 8);
            Assert.InRange(places.Max(), 92, 98);
            Assert.All(points, point => Assert.Equal(0, (viewport.Unproject(viewport.Project(point)) - point).Length, 1e-12 * scale));
        }
    }

    [Fact]
    public void Nothing_a_point_and_rounding_noise_are_framed_without_being_blown_up()
    {
        static ViewWindow Fit(params Vector3D[] points) => Framing.Fit([(Camera.Flat(null), points)]);
        Assert.Equal(ViewWindow.Square(5), Fit());
        Assert.InRange(Fit(new(3, 3), new(3 + 1e-15, 3)).Width, 1, 30);
        Assert.InRange(Fit(new(0, 0), new(6, 1e-16)).Height, 0.5, 7);
    }

    [Fact]
    public void The_window_round_a_ball_holds_its_outline_in_perspective()
    {
        // From 5 away, the tangents to a ball of radius 3 meet the image plane at 5 × 3/4.
        Assert.InRange(Framing.AroundBall(3, new(0, 3, 4)).XMax, 3.75, 4);
    }

    [Fact]
    public void A_camera_that_could_show_nothing_is_refused() => Assert.All<Func<object>>(
        [
            () => new Camera { Viewpoint = default }, () => new Camera { Viewpoint = Vector3D.Undefined }, () =>
                new Camera { Up = default },
            () => new ViewWindow(1, 1, 0, 1), () => new ViewWindow(0, 1, 0, double.NaN), () => ViewWindow.Square(double.PositiveInfinity),
            () => new Viewport(new(), 0, 1), () => new Viewport(new(), 1, 16_385),
        ],
        create => Assert.Throws<InputException>(create));
}
