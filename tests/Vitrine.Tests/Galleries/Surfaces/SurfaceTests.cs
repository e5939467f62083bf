using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Exhibits.Interaction;
using Vitrine.Galleries;
using Vitrine.Galleries.Surfaces;
using Vitrine.Scenes;
using Vitrine.Tests.Exhibits.Interaction;

namespace Vitrine.Tests.Galleries.Surfaces;

/// <summary>What a subclass gets by supplying a grid.</summary>
public class SurfaceTests
{
    private static CancellationToken Running => TestContext.Current.CancellationToken;

    [Fact]
    public void The_grid_is_computed_once_for_each_change_of_a_parameter()
    {
        Plate plate = new();
        View view = plate.CreateView();
        view.Snapshot(8, 8);
        view.Camera = view.Camera with { Viewpoint = new(50, 60, 70) };
        view.Style = "wireframe";
        view.Snapshot(8, 8);
        Assert.Equal((1, 109, 12), (plate.Computed, plate.Grid.UCount, plate.MorphSteps));
        plate.UPatchCount.Value = 41;
        Assert.Equal((247, 2), (plate.Grid.UCount, plate.Computed));
    }

    [Fact]
    public void The_default_orientation_reaches_only_new_views_and_ignores_nonsense()
    {
        Plate plate = new();
        View earlier = plate.CreateView();
        plate.DefaultOrientation = Orientation.None;
        plate.DefaultOrientation = (Orientation)7;
        Assert.Equal((Orientation.Normal, Orientation.None), (earlier.Appearance.Orientation, plate.CreateView().Appearance.Orientation));
    }

    [Fact]
    public void Each_view_chooses_its_lines_and_a_wireframe_always_has_some()
    {
        View view = new Plate().CreateView();
        (int, int) Increments() => (GridOf(view).ULineIncrement, GridOf(view).VLineIncrement);
        Assert.Equal((6, 6), Increments());
        view.Parameters["gridSpacing"].Text = "12";
        view.Show("u-lines", false);
        Assert.Equal((0, 12), Increments());
        view.Show("grid", false);
        Assert.Equal((0, 0), Increments());
        view.Style = "wireframe";
        Assert.Equal(10, view.Snapshot(8, 8).Primitives.Length);
        view.Show("v-lines", false);
        Assert.Equal(2 * 19, view.Snapshot(8, 8).Primitives.Length);
    }

    [Fact]
    public void A_refined_picture_keeps_the_lines_of_the_usual_grid()
    {
        var breather = (Surface)Catalog.Create("breather-surface");
        View view = breather.CreateView();
        Assert.True(breather.Grid.VPatchCount > breather.VPatchCount.Value);
        view.Style = "wireframe";
        Assert.Equal(2 * 25, view.Snapshot(8, 8).Primitives.Length);
        breather.VPatchCount.Value = 100;
        Assert.Equal(100, breather.Grid.VPatchCount);
    }

    [Fact]
    public void Create_adds_the_cells_from_back_to_front_in_fifty_steps()
    {
        View view = new Plate().CreateView();
        view.Camera = view.Camera with { Viewpoint = new(900, 0, 300) };
        Animation create = view.Animations.Single(animation => animation.Name == "create");
        Assert.Equal(50, create.FrameCount);
        using (Playback playback = create.Start())
        {
            playback.Seek(24 / 49.0);
            Mesh half = GridOf(view).ToMesh(Running);
            Assert.Equal((54, 6 * 54 * 108), (half.Triangles.Max(index => half.Vertices[index].X), half.Triangles.Length));
        }

        Assert.Equal(6 * 108 * 108, GridOf(view).ToMesh(Running).Triangles.Length);
        view.Style = "wireframe";
        Assert.DoesNotContain(view.Animations, animation => animation.Name == "create");
    }

    [Fact]
    public void The_belt_opens_with_its_morph_looping()
    {
        using Rig rig = new();
        Display display = rig.Display;
        display.Open(Catalog.Create("dirac-belt"));
        Assert.Equal(("morph", Looping.Loop), (display.Animator?.Animation.Name, display.Animator?.Looping));
    }

    private static SurfaceGrid GridOf(View view) => view.Snapshot(8, 8).Primitives.OfType<SurfaceGrid>().Single();

    private sealed class Plate : Surface
    {
        public int Computed { get; private set; }

        protected override SurfaceGrid CreateGrid()
        {
            Computed++;
            return SurfaceGrid.Create(UPatchCount.Value, VPatchCount.Value, (u, v) => new(u, v));
        }
    }
}
