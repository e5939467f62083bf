using Vitrine.Exhibits;
using Vitrine.Exhibits.Geometry;
using Vitrine.Galleries;
using Vitrine.Scenes;

namespace Vitrine.Tests.Galleries.Surfaces;

public class HurriedSurfaceTests
{
    [Theory]
    [InlineData("torus-parametric")]
    [InlineData("hyperboloid-two-sheets-parametric")]
    [InlineData("costa-hoffman-meeks")]
    public void A_hurried_surface_has_the_same_shape_in_fewer_cells_and_never_stands_in_for_the_full_one(string id)
    {
        View view = Catalog.Create(id).CreateView();
        view.Exhibit.Invalidate();

        var (hurried, full, later) = (Snapshot(view, true), Snapshot(view, false), Snapshot(view, true));

        Assert.InRange(Grid(hurried).TotalSubpatchCount, 1, Grid(full).TotalSubpatchCount / 3);
        Assert.Equal(Covered(full), Covered(hurried), 0.01 * Covered(full));
        Assert.Same(Grid(full), Grid(later));
    }

    private static SurfaceGrid Grid(Scene scene) => scene.Primitives.OfType<SurfaceGrid>().Single();

    private static double Covered(Scene scene) =>
        Rendering.SmallScenes.Draw(scene with { Appearance = Rendering.SmallScenes.Bare }).Pixels.ToArray().Count(pixel => pixel.A > 0);

    private static Scene Snapshot(View view, bool isHurried) =>
        CapturedScene.Of(view, 200, 200, isHurried).Scene.Get(TestContext.Current.CancellationToken);
}
