using System.Globalization;
using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Galleries.Surfaces;
using Vitrine.Scenes;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Galleries.Minimal.Specimens;

namespace Vitrine.Tests.Galleries.Surfaces;

/// <summary>What holds for every parametric and every minimal surface.</summary>
public class SurfaceGalleryTests
{
    private static readonly string[] Galleries = ["parametric-surfaces", "minimal-surfaces"];

    public static TheoryData<string> Ids => [.. Entries];

    private static IEnumerable<string> Entries =>
        Catalog.Entries.Where(entry => Galleries.Contains(entry.Gallery)).Select(entry => entry.Id);

    [Theory]
    [MemberData(nameof(Ids))]
    public void It_is_whole_and_fills_the_frame(string id)
    {
        Surface surface = Open(id);
        Assert.True(surface.Grid.Vertices.All(point => point.IsFinite) && surface.Grid.Cuts.IsEmpty, "It has a hole.");
        Viewport viewport = new(surface.DefaultCamera, 100, 100);
        PixelPoint[] pixels = [.. surface.CaptureSparseOutline().Get(TestContext.Current.CancellationToken).Select(viewport.Project)];
        double width = pixels.Max(at => at.X) - pixels.Min(at => at.X), height = pixels.Max(at => at.Y) - pixels.Min(at => at.Y);
        Assert.InRange(Math.Max(width, height), 70, 98);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void No_animation_leaves_the_window_or_anything_changed(string id)
    {
        Surface surface = Open(id, "uPatchCount=2 vPatchCount=3");
        View view = surface.CreateView();
        Camera camera = view.Camera;
        SurfaceGrid before = surface.Grid;
        string[] typed = [.. surface.Parameters.Select(parameter => parameter.Text)];
        foreach (Animation animation in surface.GetAnimations(view))
        {
            bool passesInfinity = animation.Name == "rotate" || (id, animation.Name) == ("cyclide-parametric", "morph");
            using (Playback playback = animation.Start())
            {
                foreach (double progress in (double[])[0, 0.3, 0.62, 1])
                {
                    playback.Seek(progress);
                    Assert.True(passesInfinity ? view.Camera == camera : Fits(view), $"{animation.Name} is cut off at {progress}.");
                }
            }

            Assert.Equal((camera, false), (view.Camera, view.IsShown("axes")));
            Assert.Equal(typed, surface.Parameters.Select(parameter => parameter.Text));
            Assert.Equal(before.Copies.Length, surface.Grid.Copies.Length);
            AssertNear(before[3, 4], surface.Grid[3, 4]);
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Its_table_is_the_uniform_grid(string id)
    {
        using Shell shell = new();
        string path = shell.PathOf("a.csv");
        Assert.Equal(0, Shell.Run("export", id, "--set", "uPatchCount=1", "--set", "vPatchCount=2", "-o", path).ExitCode);
        string[] lines = File.ReadAllLines(path);
        Assert.Equal(("u,v,x,y,z", 1 + (7 * 13)), (lines[0], lines.Length));
        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        double[][] rows = [.. lines[1..].Select(line => Array.ConvertAll(line.Split(','), Number))];
        Surface surface = Open(id);
        var pointAt = surface is ParametricSurface parametric ? parametric.PointAt : Map(id);
        foreach (var (index, row) in rows.Index())
        {
            Assert.Equal(double.Lerp(rows[0][0], rows[^1][0], index / 13 / 6.0), row[0], 1e-12);
            Assert.Equal(double.Lerp(rows[0][1], rows[^1][1], index % 13 / 12.0), row[1], 1e-12);
            AssertNear(pointAt(row[0], row[1]), new(row[2], row[3], row[4]), 1e-5);
        }
    }

    [Theory]
    [InlineData("torus-parametric", true, true)]
    [InlineData("cyclide-parametric", true, true)]
    [InlineData("ellipsoid-parametric", true, false)]
    [InlineData("hopf-fibered-torus", true, false)]
    [InlineData("boy-bryant-kusner", false, true)]
    [InlineData("constant-curvature-revolution", false, true)]
    public void Points_and_normals_run_on_across_a_seam(string id, bool closesInU, bool closesInV)
    {
        SurfaceGrid grid = Open(id).Grid;
        var pairs = (closesInU ? grid.Edge("u-").Zip(grid.Edge("u+")) : []).Concat(closesInV ? grid.Edge("v-").Zip(grid.Edge("v+")) : []);
        foreach (var (first, last) in pairs)
        {
            AssertNear(first.Point, last.Point, 1e-12);
            AssertNear(first.Normal, last.Normal, 1e-3);
        }
    }

    [Theory]
    [InlineData("moebius-strip")]
    [InlineData("klein-bottle-figure-eight")]
    [InlineData("steiner-roman-parametric")]
    [InlineData("cross-cap-parametric")]
    [InlineData("boy-bryant-kusner")]
    public void A_one_sided_surface_has_one_colour(string id)
    {
        View view = Open(id).CreateView();
        view.Appearance = view.Appearance with { Lighting = Lighting.Unlit };
        view.Show("grid", false);
        Assert.Equal([Coloring.TwoSided.Front], view.Draw(64).Pixels.ToArray().Where(pixel => pixel.A > 0).Distinct());
    }
}
