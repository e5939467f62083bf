using System.Numerics;
using Vitrine.Numerics;
using Vitrine.Rendering.Figures;
using Vitrine.Rendering.Figures.Geometry;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;
using Vitrine.Tests.Files.Figures;

namespace Vitrine.Tests.Rendering.Figures;

public class VisibilityTests
{
    // Corners on a coarse lattice make triangles that share planes, edges and lines of sight: every special case at once.
    [Theory]
    [InlineData(Projection.Perspective, 0, 0)]
    [InlineData(Projection.Perspective, 0.1, 0)]
    [InlineData(Projection.Orthographic, 0, 2)]
    [InlineData(Projection.Orthographic, 0.1, 2)]
    public void Along_every_ray_the_shards_are_the_sheets_that_it_meets_in_order(Projection projection, double transparency, int lattice)
    {
        for (int seed = 0; seed < 4; seed++)
        {
            Random random = new(seed);
            double Next() => lattice > 0 ? random.Next(-lattice, lattice + 1) / (double)lattice : (2 * random.NextDouble()) - 1;
            Vector3D[] corners = [.. Enumerable.Range(0, 3 * 25).Select(_ => new Vector3D(Next(), Next(), Next()))];
            Viewport viewport = new(lattice > 0 ? SmallScenes.Overhead(0.9) : SmallScenes.Oblique(1, projection), 500, 500);
            Mesh mesh = new(corners, [.. Enumerable.Range(0, corners.Length)]);
            Shard[] shards = ShardsOf(new([mesh], viewport, new() { Transparency = transparency == 0 ? 0 : 1 - transparency }));
            for (int ray = 0; ray < 150; ray++)
            {
                Vector3D place = new(500 * random.NextDouble(), 500 * random.NextDouble());
                double[] depths = [.. corners.Chunk(3).Select(triangle => DepthOf(triangle, viewport, place)).OfType<double>().Order()];
                depths = [.. depths.Where((depth, i) => i == 0 || (transparency > 0 && depth - depths[i - 1] > 1e-6))];
                Shard[] met = [.. shards.Where(shard => Holds(shard.Corners, place)).OrderByDescending(shard => shard.Layer)];
                Assert.Equal(Enumerable.Range(0, depths.Length).Reverse(), met.Select(shard => shard.Layer));
                IEnumerable<double> found = met.Select(shard => viewport.Unwarped(HeightOf(shard.Corners, place)));
                Assert.Equal(depths, found, (a, b) => Math.Abs(a - b) < 1e-3);
            }
        }
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.5, 2)]
    public void A_surface_that_covers_itself_twice_counts_once(double transparency, int sheets)
    {
        Mesh twice = SmallScenes.Sheet(
            80, (u, v) => new(double.CosPi(4 * u) * double.SinPi(v), double.SinPi(4 * u) * double.SinPi(v), -double.CosPi(v)));
        Shard[] shards = ShardsOf(new([twice], new(SmallScenes.Oblique(1.25), 250, 250), new() { Transparency = transparency }));
        Assert.Equal(sheets * Math.PI, shards.Sum(shard => AreaOf([.. shard.Corners.Select(PictureSpace.Flat)])) / 1e4, 0.02 * sheets);
    }

    [Fact]
    public void The_patches_of_a_ball_fill_its_disc_once_and_their_size_does_not_follow_the_triangles()
    {
        static Mosaic Draw(int cells) => Assert.IsType<Mosaic>(
            Assert.Single(new Scene([SmallScenes.Ball(cells)], new(SmallScenes.Oblique(1.25), 250, 250), SmallScenes.Bare)
                .ToFigure().Shapes));

        static int Corners(Mosaic mosaic) => mosaic.Patches.Sum(patch => patch.Loops.Sum(loop => loop.Length));

        Mosaic coarse = Draw(50), fine = Draw(150);
        Assert.Equal(Math.PI, AreaOf(Assert.Single(fine.Outline)) / 1e4, 0.002);
        Assert.Equal(Math.PI, fine.Patches.SelectMany(patch => patch.Loops).Sum(AreaOf) / 1e4, 0.005);
        Assert.InRange(Corners(fine), 1000, 2 * Corners(coarse));
    }

    [Fact]
    public void A_surface_with_too_much_detail_gets_coarser_shades()
    {
        Scene scene = new([SmallScenes.Ball(40)], new(SmallScenes.Oblique(1.25), 250, 250), SmallScenes.Normals);
        Figure figure = FigureRenderer.Draw(scene, new(new(1, TestContext.Current.CancellationToken)) { CornerBudget = 8000 });
        Vector2[][] loops = [.. Assert.IsType<Mosaic>(Assert.Single(figure.Shapes)).Patches.SelectMany(patch => patch.Loops)];
        Assert.InRange(loops.Sum(loop => loop.Length), 2000, 8000);
        Assert.Equal(Math.PI, loops.Sum(AreaOf) / 1e4, 0.02);
    }

    // There are ten lines of length 2, and the plate hides 0.8 of the two in the middle.
    [Fact]
    public void Grid_lines_are_hidden_with_their_surface()
    {
        SurfaceGrid floor = SurfaceGrid.Create(4, 4, (u, v) => new((u / 12.0) - 1, (v / 12.0) - 1));
        Scene scene = new([floor, SmallScenes.Plate(0.4, 1, Color.White)], new(SmallScenes.Overhead(1.25), 250, 250), SmallScenes.Unlit);
        StrokedPath lines = Assert.Single(Assert.IsType<Mosaic>(Assert.Single(scene.ToFigure().Shapes)).Lines);
        Assert.Equal(100 * ((10 * 2) - (2 * 0.8)), lines.Runs.Sum(run => run.Zip(run.Skip(1), Vector2.Distance).Sum()), 0.1);
    }

    private static Shard[] ShardsOf(Scene scene)
    {
        Facets facets = new(ResolvedScene.Of(scene, TestContext.Current.CancellationToken), TestContext.Current.CancellationToken);
        Visibility.Worker worker = new Visibility(facets).CreateWorker();
        List<Shard> shards = [];
        for (int facet = 0; facet < facets.Count; facet++)
            worker.AddShards(facet, shards);

        return [.. shards];
    }

    // Möller and Trumbore's test, in space.
    private static double? DepthOf(Vector3D[] triangle, Viewport viewport, Vector3D place)
    {
        Vector3D origin = viewport.Unproject(new(place.X, place.Y)), direction = viewport.Unproject(new(place.X, place.Y, 1)) - origin;
        Vector3D first = triangle[1] - triangle[0], second = triangle[2] - triangle[0], offset = origin - triangle[0];
        double volume = first.Dot(direction.Cross(second));
        double u = offset.Dot(direction.Cross(second)) / volume, v = direction.Dot(offset.Cross(first)) / volume;
        return u >= 0 && v >= 0 && u + v <= 1 ? second.Dot(offset.Cross(first)) / volume : null;
    }

    private static bool Holds(Vector3D[] polygon, Vector3D place) =>
        Enumerable.Range(0, polygon.Length).All(i => (polygon[(i + 1) % polygon.Length] - polygon[i]).Cross(place - polygon[i]).Z > 0);

    private static double HeightOf(Vector3D[] polygon, Vector3D place)
    {
        Vector3D normal = polygon.Zip(polygon.Skip(1), (a, b) => (a - polygon[0]).Cross(b - polygon[0])).Aggregate((a, b) => a + b);
        return (polygon[0] - place).Dot(normal) / normal.Z;
    }

    private static double AreaOf(Vector2[] loop) =>
        loop.Zip(loop.Skip(1), (a, b) => (double)Vector2.Cross(a - loop[0], b - loop[0])).Sum() / 2;
}
