using Vitrine.Galleries.Implicit;
using Vitrine.Rendering;
using Vitrine.Rendering.Meshes;
using Vitrine.Scenes;
using Vitrine.Scenes.Tracing;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Rendering.SmallScenes;

namespace Vitrine.Tests.Rendering;

public class RendererTests
{
    [Theory]
    [InlineData("x^4 - 5x^2 + y^4 - 5y^2 + z^4 - 5z^2 + 11.8")]
    [InlineData("x^2 - y^2 z")]
    [InlineData("z = tan(x) + sqrt(y)")]
    public void Every_vector_width_gives_the_same_picture(string formula)
    {
        Scene scene = new([Surface(formula)], new(Oblique(3, Projection.Perspective), 96, 96), Bare);
        Picture narrow = Draw(scene, 4, bits: 128);

        Assert.NotEmpty(narrow.Covered());
        Assert.InRange(CountDiffering(narrow, Draw(scene, 4, bits: 256), 3), 0, 8);
        Assert.InRange(CountDiffering(narrow, Draw(scene, 4, bits: 512), 3), 0, 8);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(63, 1)]
    [InlineData(2, 125)]
    [InlineData(187, 65)]
    public void Any_size_is_filled_to_its_edges(int width, int height)
    {
        Picture picture = Draw(new([Surface("z", 1000)], new(Overhead(1), width, height), Bare), samples: 8);

        Assert.Equal(width * height, picture.Area());
        Assert.True(picture.IsBlank);
    }

    [Fact]
    public void A_render_stops_soon_after_it_is_cancelled()
    {
        using CancellationTokenSource stop = new();
        int calls = 0;
        ImplicitSurface surface = new((x, y, z) =>
        {
            if (Interlocked.Increment(ref calls) == 1000)
                stop.Cancel();

            return Math.Sin(9 * x) + Math.Sin(9 * y) + Math.Sin(9 * z);
        });

        Assert.ThrowsAny<OperationCanceledException>(
            () => Renderer.Render(new([surface.Surface], new(Oblique(3), 2048, 2048), Bare), 8, stop.Token));
        Assert.InRange(calls, 1000, 20_000 * Environment.ProcessorCount);
    }

    [Fact]
    public void A_cancelled_search_for_an_outline_stops_soon_and_leaves_nothing_behind()
    {
        using CancellationTokenSource stop = new();
        int calls = 0;
        LevelSet sphere = new ImplicitSurface((x, y, z) =>
        {
            if (++calls == 1000)
                stop.Cancel();

            return (x * x) + (y * y) + (z * z) - 4;
        }).Surface;

        Assert.ThrowsAny<OperationCanceledException>(() => sphere.FindOutline(stop.Token));
        Assert.InRange(calls, 1000, 20_000);

        // Six views of 128 × 128 rays across a ball of radius 3, of which the sphere fills the share 4π / 36.
        Assert.Equal(1, sphere.Outline.Count() / (6 * 128 * 128 * Math.PI / 9), 0.02);
    }

    [Theory]
    [InlineData("x^4 + y^4 + z^4 - 1")]
    [InlineData("sin(x) + y z")]
    public void Cancelled_bounds_are_not_kept(string formula)
    {
        LevelSet surface = Surface(formula);

        Assert.ThrowsAny<OperationCanceledException>(() => HessianBounds.Of(surface, new(canceled: true)));
        Assert.ThrowsAny<OperationCanceledException>(() => surface.GetHessianBounds(new(canceled: true)));
        Assert.NotNull(surface.GetHessianBounds(TestContext.Current.CancellationToken));
    }

    [Fact]
    public void The_preparation_of_a_mesh_stops_and_can_start_again()
    {
        Mesh ball = Ball(16);

        Assert.ThrowsAny<OperationCanceledException>(() => MeshClusters.Of(ball, new(canceled: true)));
        Assert.Equal(Math.PI * 32 * 32, Draw(Overhead(2), Bare, ball).Area(), 100.0);
    }

    [Fact]
    public void An_exception_in_a_callers_function_reaches_the_caller_as_it_is()
    {
        ImplicitSurface surface = new((_, _, _) => throw new FormatException("mine"));

        Assert.Equal("mine", Assert.Throws<FormatException>(() => Draw(Oblique(3), Bare, surface.Surface)).Message);
    }

    [Theory]
    [InlineData("sin(1e9 x) + 0.5sin(1e7 y)")]
    [InlineData("mod(1e6 x, 1) + mod(1e6 y, 1) - mod(1e6 x, 1) + 0.01")]
    [InlineData("tan(1e5 x) = 1e300 exp(1000 y)")]
    [InlineData("sin(x)^2 + cos(x)^2 - 1")]
    public void A_function_that_is_rough_everywhere_is_drawn_within_its_ball(string formula)
    {
        Picture picture = Draw(new([Surface(formula, 1)], new(Overhead(2), 48, 48), Bare));

        Assert.All(picture.Covered(), at => Assert.True(double.Hypot(at.X - 23.5, at.Y - 23.5) <= 12));
    }
}
