using Vitrine.Galleries.Implicit;
using Vitrine.Numerics;

namespace Vitrine.Tests.Galleries.Implicit;

/// <summary>Statistical tolerances are about four standard deviations.</summary>
public class DotCloudTests
{
    [Theory]
    [InlineData("barth-sextic")]
    [InlineData("gyroid-implicit")]
    [InlineData("cube-octahedron-implicit")]
    public void Dots_lie_on_the_surface_and_in_the_ball(string id)
    {
        ImplicitSurface surface = Specimens.Exhibit(id, "pointCloudCount=300");
        IReadOnlyList<Vector3D> dots = surface.SamplePoints();
        Assert.Equal(300, dots.Count);
        surface.AssertHolds(dots);
        Assert.All(dots, dot => Assert.InRange(dot.Length, 0, surface.SearchRadius.Value));
    }

    [Fact]
    public void The_cloud_is_repeatable_and_more_dots_only_add_to_it()
    {
        ImplicitSurface surface = Specimens.Exhibit("cayley-cubic", "pointCloudCount=300");
        IReadOnlyList<Vector3D> dots = surface.SamplePoints();
        Assert.Equal(dots, surface.SamplePoints());
        Assert.Equal(dots, Specimens.Exhibit("cayley-cubic", "pointCloudCount=600").SamplePoints().Take(300));
    }

    // Archimedes: slices of a sphere of equal thickness have equal areas. Off centre, so that the ball's symmetry does not help.
    [Fact]
    public void Equal_slices_of_a_sphere_get_equal_numbers_of_dots()
    {
        IReadOnlyList<Vector3D> dots = new ImplicitSurface("(x - 0.9)^2 + y^2 + z^2 = 4").With("pointCloudCount=8000").SamplePoints();
        Assert.All(new Func<Vector3D, double>[] { dot => dot.X - 0.9, dot => dot.Y, dot => dot.Z }, height =>
            Assert.All([-2, -1, 0, 1], slice => Assert.InRange(dots.Count(dot => Math.Floor(height(dot)) == slice), 1830, 2170)));
    }

    [Fact]
    public void Pieces_share_the_dots_by_area_whatever_their_gradients()
    {
        ImplicitSurface spheres = new("((x + 2)^2 + y^2 + z^2 - 1/4) ((x - 1)^2 + y^2 + z^2 - 9/4)");
        spheres.PointCloudCount.Value = 6000;
        Assert.Equal(0.1, spheres.SamplePoints().Count(dot => dot.X < -1) / 6000.0, 0.022);
    }

    [Theory]
    [InlineData("x^2 + y^2 + z^2 = 4", 3, 16 * Math.PI)]
    [InlineData("z = 1", 2, 3 * Math.PI)]
    [InlineData("x^2 + y^2 = 9", 5, 48 * Math.PI)]
    public void The_count_is_lines_times_area_over_twice_the_balls_cross_section(string formula, double radius, double area)
    {
        ImplicitSurface surface = new ImplicitSurface(formula).With("randomLineCount=10000 pointCloudCount=50000");
        surface.SearchRadius.Value = radius;
        double expected = 10_000 * area / (Math.Tau * radius * radius);
        Assert.Equal(expected, surface.SamplePoints().Count, 0.05 * expected);
    }
}
