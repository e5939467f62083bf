using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Rendering.SmallScenes;

namespace Vitrine.Tests.Rendering.Lines;

public class StrokeTests
{
    // At 800 pixels a point is a pixel, and here a unit is 400 of them.
    private static Picture Large(Projection projection, params Primitive[] primitives) =>
        Draw(new([.. primitives], new(Overhead(1, projection), 800, 800), Unlit), samples: 8);

    [Theory]
    [InlineData(Projection.Flat)]
    [InlineData(Projection.Orthographic)]
    public void A_circle_covers_its_length_times_its_width_once(Projection projection)
    {
        static Vector3D OnCircle(int i) => 0.5 * new Vector3D(double.CosPi(i / 500.0), double.SinPi(i / 500.0));
        Polyline circle = new([.. Enumerable.Range(0, 1000).Select(OnCircle)])
        {
            Width = 3,
            Color = new(0, 0, 0, 128),
        };

        Assert.Equal(1, Large(projection, circle).Area() / (Math.Tau * 200 * 3 / 2), 0.03);
    }

    [Fact]
    public void A_pale_loop_with_a_halo_shows_no_blot_where_it_closes()
    {
        Polyline loop = new([new(0, 0), new(0.5, 0), new(0, 0.5), new(0, 0)]) { Width = 8, Halo = 4, Color = new(0, 0, 0, 128) };
        Assert.InRange(Large(Projection.Orthographic, loop).Pixels.ToArray().Max(pixel => pixel.A), 120, 136);
    }

    [Theory]
    [InlineData(Projection.Flat)]
    [InlineData(Projection.Perspective)]
    public void Undefined_points_leave_gaps_and_huge_ones_are_clipped(Projection projection)
    {
        Vector3D[] points =
        [
            new(-1e200, 0), new(-0.5, 0), Vector3D.Undefined, new(0, 0), new(0, 1e18), new(double.PositiveInfinity, 0), new(0.5, 0),
        ];
        Polyline line = new([.. points]) { Width = 2 };

        Picture picture = Large(projection, line);

        Assert.Equal(2, picture.Covered().CountPieces());
        Assert.Equal(2 * (200 + 400), picture.Area(), 10.0);
    }

    [Fact]
    public void In_a_flat_figure_later_primitives_lie_on_top_whatever_their_depth()
    {
        Polyline first = new([new(-1, 0, 1), new(1, 0, 1)]) { Color = Color.Black, Width = 9 };
        PointCloud second = new([new(0, 0, -1)]) { Color = Color.White, Diameter = 9 };

        Assert.Equal(Color.White, Large(Projection.Flat, first, second)[400, 400]);
        Assert.Equal(Color.Black, Large(Projection.Orthographic, first, second)[400, 400]);
    }

    [Fact]
    public void A_halo_interrupts_the_line_behind_but_not_its_own()
    {
        Polyline over = new([new(-0.5, 0, 0), new(0, 0, 1), new(0.5, 0, 5)]) { Width = 3, Halo = 6 };
        Polyline under = over with { Points = [new(0, -0.5, 0), new(0, 0.5, 0)] };

        Assert.Equal(3, Large(Projection.Orthographic, over, under).Covered().CountPieces());
    }

    [Theory]
    [InlineData(-0.5)]
    [InlineData(0)]
    public void A_halo_spares_a_line_that_meets_its_own_at_an_end_or_midway(double x)
    {
        Polyline near = new([new(-0.5, 0, 0), new(0.5, 0, 0)]) { Width = 3, Halo = 6 };
        Polyline receding = near with { Points = [new(x, 0, 0), new(0.5, 0.1, -3)] };

        Assert.Equal(
            Large(Projection.Orthographic, near with { Halo = 0 }, receding with { Halo = 0 }).Covered(),
            Large(Projection.Orthographic, near, receding).Covered());
    }

    [Fact]
    public void A_curve_on_a_surface_shows_unbroken_on_the_near_side_and_not_on_the_far_side()
    {
        Camera camera = Oblique(1.1, Projection.Perspective);
        static Vector3D OnEquator(int degrees) => new(double.CosPi(degrees / 180.0), double.SinPi(degrees / 180.0));
        Vector3D[] equator = [.. Enumerable.Range(0, 361).Select(OnEquator)];
        Polyline line = new([.. equator]) { Color = Color.White, Width = 8 };

        Picture picture = Draw(new([Surface("x^2+y^2+z^2=1"), line], new(camera, 400, 400), Unlit));

        Assert.All(equator.Where(point => point.Dot(camera.Viewpoint.Normalized()) > 0.15),
            point => Assert.Equal(Color.White, picture.At(camera, point)));
        Assert.All(
            equator.Where(point => point.Dot(camera.Viewpoint.Normalized()) < -0.25),
            point => Assert.Equal(Coloring.TwoSided.Front, picture.At(camera, point)));
    }

    [Fact]
    public void Farther_dots_are_fainter()
    {
        Picture picture = Large(Projection.Orthographic, new PointCloud([new(-0.5, 0, 1), new(0, 0, 0), new(0.5, 0, -1)]) { Diameter = 6 });

        Assert.Equal(255, picture[200, 400].A);
        Assert.InRange(picture[400, 400].A, picture[600, 400].A + 20, 200);
    }

    [Fact]
    public void A_label_lies_on_top_on_the_side_asked_for()
    {
        Label label = new("W<&>", new(0, 0, -5)) { Color = Color.White, Side = (1, 1), Size = 30 };

        Picture picture = Large(Projection.Orthographic, label, Plate(2, 0, Color.Black));

        (int X, int Y)[] ink = [.. picture.Places().Where(at => picture[at.X, at.Y].R > 128)];
        Assert.True(ink.Length > 200);
        Assert.All(ink, at => Assert.True(at is { X: > 400 and < 500, Y: > 360 and < 400 }));
    }
}
