using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Rendering;
using static Vitrine.Numerics.AffineTransform;
using static Vitrine.Tests.Galleries.Minimal.Specimens;

namespace Vitrine.Tests.Scenes;

public class SurfaceGridTests
{
    private static readonly Color Red = Color.FromRgb(0xFF0000), Green = Color.FromRgb(0x00FF00), Blue = Color.FromRgb(0x0000FF);

    /// <summary>12 by 18 unit cells in the xy plane, facing up.</summary>
    private static SurfaceGrid Plate => SurfaceGrid.Create(2, 3, (u, v) => new(u, v));

    private static SurfaceGrid Holed => SurfaceGrid.Create(2, 3, (u, v) => (u, v) == (6, 3) ? Vector3D.Undefined : new(u, v));

    private static SurfaceGrid Ball => SurfaceGrid.Create(8, 4, (u, v) =>
        2 * new Vector3D(
            double.CosPi(u / 24.0) * double.SinPi(v / 24.0), double.SinPi(u / 24.0) * double.SinPi(v / 24.0), -double.CosPi(v / 24.0)));

    private static CancellationToken Running => TestContext.Current.CancellationToken;

    [Fact]
    public void Patches_and_subpatches_are_counted_in_one_copy_and_in_all()
    {
        Assert.Equal((6, 13, 19), (Plate.SubpatchesPerPatch, Plate.UCount, Plate.VCount));
        SurfaceGrid grid = SurfaceGrid.Create(2, 3, (u, v) => new(u, v), subpatchesPerPatch: 4) with
        {
            Copies = [Identity.Scaled(2), null!],
        };
        Assert.Equal((9, 13, 6, 96), (grid.UCount, grid.VCount, grid.PatchCount, grid.SubpatchCount));
        Assert.Equal((12, 192), (grid.TotalPatchCount, grid.TotalSubpatchCount));
        Assert.Equal(new(8, 5), grid[8, 5]);
    }

    [Fact]
    public void Wrong_sizes_and_indices_are_refused()
    {
        Assert.Throws<InputException>(() => SurfaceGrid.Create(0, 1, (_, _) => default));
        Assert.Contains("50,000,000", Assert.Throws<InputException>(() => SurfaceGrid.Create(1179, 1179, (_, _) => default)).Message);
        Assert.Equal(7069 * 7069, SurfaceGrid.CountPoints(1178, 1178));
        Assert.Throws<ArgumentException>(() => new SurfaceGrid(1, 1, [default]));
        Assert.Throws<ArgumentException>(() => Plate with { Normals = [default] });
        Assert.Throws<ArgumentOutOfRangeException>(() => Plate[0, 19]);
        Assert.Throws<ArgumentOutOfRangeException>(() => Plate.PatchColorAt(12, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => Plate.BackToFront(Vector3D.UnitZ, 0.6, 0.5));
    }

    [Fact]
    public void Copies_count_toward_the_limit()
    {
        SurfaceGrid many = Plate with { Copies = [.. Enumerable.Repeat(Identity, 210_000)] };
        Assert.Contains("50,000,000", Assert.Throws<InputException>(() => many.ToMesh(Running)).Message);
    }

    [Fact]
    public void A_missing_vertex_takes_its_four_cells_and_four_edges_with_it()
    {
        Assert.Equal(216, Area(Plate));
        Assert.Equal(212, Area(Holed));
        Assert.Equal(Length(Plate) - 2, Length(Holed));
        Assert.Equal(Length(Plate with { VLineIncrement = 1 }) - 4, Length(Holed with { VLineIncrement = 1 }));
        AssertNear(Vector3D.UnitZ, Holed.NormalAt(6, 4));
    }

    [Fact]
    public void A_given_normal_is_used_and_any_other_is_estimated()
    {
        Vector3D[] normals = new Vector3D[13 * 19];
        (normals[0], normals[1]) = (new(0, 3, 4), Vector3D.Undefined);
        SurfaceGrid grid = Plate with { Normals = [.. normals] };
        AssertNear(new(0, 0.6, 0.8), grid.NormalAt(0, 0));
        AssertNear(Vector3D.UnitZ, grid.NormalAt(0, 1));
        AssertNear(Vector3D.UnitZ, grid.NormalAt(12, 18));
        Assert.Equal(Vector3D.UnitX, SurfaceGrid.Create(1, 1, (_, _) => default).NormalAt(3, 3));
    }

    [Fact]
    public void Estimated_normals_hold_at_the_seam_and_the_poles_of_a_sphere()
    {
        SurfaceGrid ball = Ball;
        for (int index = 0; index < ball.Vertices.Length; index++)
        {
            AssertNear(
                ball.Vertices[index] / 2, ball.NormalAt(index / ball.VCount, index % ball.VCount), index % 25 is 0 or 24 ? 0.07 : 0.01);
        }
    }

    [Fact]
    public void Given_normals_choose_the_front() =>
        Assert.Equal(-216, Area(Plate with { Normals = [.. Enumerable.Repeat(-Vector3D.UnitZ, 13 * 19)] }));

    [Fact]
    public void A_subpatch_has_its_own_colour_on_both_sides_or_else_the_default_of_each()
    {
        Color[] colors = new Color[216];
        colors[(2 * 18) + 5] = Red;
        SurfaceGrid own = Plate with { PatchColors = [.. colors], ULineIncrement = 0, VLineIncrement = 0 };
        (SurfaceGrid Grid, Color Front, Color Back)[] cases =
        [
            (own, Coloring.TwoSided.Front, Coloring.TwoSided.Back),
            (own with { FrontColor = Green }, Green, Green),
            (own with { FrontColor = Green, BackColor = Blue }, Green, Blue),
        ];
        foreach (var (grid, front, back) in cases)
        {
            foreach (bool isFront in (bool[])[true, false])
            {
                Camera camera = SmallScenes.Overhead(20) with { Viewpoint = new(0, 0, isFront ? 10 : -10) };
                Picture picture = SmallScenes.Draw(camera, SmallScenes.Unlit, grid);
                (Color, Color) expected = (Red, isFront ? front : back);
                Assert.Equal(expected, (grid.PatchColorAt(2, 5, isFront), grid.PatchColorAt(5, 2, isFront)));
                Assert.Equal(expected, (picture.At(camera, new(2.5, 5.5)), picture.At(camera, new(5.5, 2.5))));
            }
        }
    }

    [Theory]
    [InlineData(6, 6, "0 6 12", "0 6 12 18")]
    [InlineData(5, 0, "0 5 10 12", "")]
    [InlineData(-3, 12, "", "0 12 18")]
    [InlineData(0, 0, "0 6 12", "0 6 12 18")]
    public void Lines_fall_on_multiples_of_the_increment_and_on_the_last_index(int uIncrement, int vIncrement, string us, string vs)
    {
        Polyline[] lines = [.. (Plate with { ULineIncrement = uIncrement, VLineIncrement = vIncrement }).ToWireframe()];
        Assert.Equal(us, string.Join(' ', lines.Where(line => line.Points[1].X == line.Points[0].X).Select(line => line.Points[0].X)));
        Assert.Equal(vs, string.Join(' ', lines.Where(line => line.Points[1].Y == line.Points[0].Y).Select(line => line.Points[0].Y)));
    }

    [Fact]
    public void The_identity_can_be_left_out_only_where_there_are_copies()
    {
        SurfaceGrid grid = Plate with { Copies = [Identity.Scaled(2)] };
        Assert.Equal(5 * 216, Area(grid));
        Assert.Equal(3 * Length(Plate), Length(grid));
        Assert.Equal(4 * 216, Area(grid with { IncludesIdentity = false }));
        Assert.Equal(216, Area(Plate with { IncludesIdentity = false }));
    }

    [Fact]
    public void A_grid_gives_the_normal_that_was_set_and_the_one_that_its_points_imply()
    {
        // On z = x² + x y the normal is (−2x − y, −x, 1), and differences of second order are exact.
        SurfaceGrid bare = SurfaceGrid.Create(1, 1, (u, v) => (u, v) == (6, 6) ? Vector3D.Undefined : new(u, v, (u * u) + (u * v)));
        SurfaceGrid grid = bare with { Normals = [new(0, 0, 5), .. new Vector3D[48]] };

        AssertNear(new Vector3D(-7, -2, 1).Normalized(), grid.EstimatedNormalAt(2, 3));
        AssertNear(new Vector3D(-7, -2, 1).Normalized(), grid.GivenOrEstimatedNormalAt(2, 3));
        AssertNear(Vector3D.UnitZ, grid.EstimatedNormalAt(0, 0));
        Assert.Equal(new(0, 0, 5), grid.GivenOrEstimatedNormalAt(0, 0));
        Assert.False(grid.EstimatedNormalAt(6, 6).IsFinite);
        Assert.False(grid.GivenOrEstimatedNormalAt(6, 6).IsFinite);
        Assert.Throws<ArgumentOutOfRangeException>(() => grid.EstimatedNormalAt(7, 0));
    }

    [Theory]
    [InlineData(1, false, 1)]
    [InlineData(-1, false, 1)]
    [InlineData(1, true, -1)]
    [InlineData(-1, true, -1)]
    public void A_mirror_keeps_the_front_and_a_reversal_exchanges_it(double mirror, bool reverses, int up)
    {
        AffineTransform copy = Identity.Scaled(mirror, 1, 1) with { ReversesOrientation = reverses };
        SurfaceGrid grid = Plate with { Copies = [copy], IncludesIdentity = false };
        Assert.Equal(up * 216, Area(grid));
        Assert.All(grid.ToMesh(Running).Normals!, normal => AssertNear(up * Vector3D.UnitZ, normal));
    }

    [Fact]
    public void A_stretched_copy_of_a_sphere_has_the_normals_and_curvature_of_an_ellipsoid()
    {
        Mesh mesh = (Ball with { Copies = [Identity.Scaled(0.5, 1, 1.5)], IncludesIdentity = false }).ToMesh(Running);
        float[] gauss = mesh.Curvature!(Coloring.GaussCurvature, Running);
        foreach (var (index, point) in mesh.Vertices.Index().Where(vertex => Math.Abs(vertex.Item.Z) < 2.5))
        {
            Vector3D gradient = new(point.X, point.Y / 4, point.Z / 9);
            AssertNear(gradient.Normalized(), mesh.Normals![index], 0.01);
            Assert.Equal(1, gauss[index] * 36 * Math.Pow(gradient.Length, 4), 0.05);
        }
    }

    [Fact]
    public void The_rough_version_has_one_flat_face_for_each_whole_patch_of_each_copy()
    {
        Mesh rough = (Plate with { Copies = [Identity.Scaled(2)] }).Rough().ToMesh(Running);
        Assert.Equal(2 * 6 * 6, rough.Triangles.Length);
        Assert.Null(rough.Normals);
        Assert.Equal(216, Area(Plate.Rough()));
        Assert.Equal(216 - 72, Area(Holed.Rough()));
    }

    [Fact]
    public void A_fraction_is_taken_from_back_to_front_over_all_copies()
    {
        SurfaceGrid grid = Plate with { Copies = [Identity.Translated(new(12, 0))] };
        (int Eye, double Start, double End, int From, int To)[] cases =
        [
            (9, 0, 0.25, 0, 6), (9, 0.25, 0.75, 6, 18), (-9, 0, 0.25, 18, 24), (9, 0, 1, 0, 24),
        ];
        foreach (var (eye, start, end, from, to) in cases)
        {
            SurfaceGrid part = grid.BackToFront(new(eye, 0), start, end);
            double[] xs = [.. part.ToMesh(Running).Triangles.Select(index => part.ToMesh(Running).Vertices[index].X)];
            Assert.Equal((from, to, 18 * (to - from)), (xs.Min(), xs.Max(), Area(part)));
        }

        Assert.Empty(grid.BackToFront(Vector3D.UnitX, 0.5, 0.5).ToMesh(Running).Triangles);
    }

    // Seen from above; a face that shows its back counts as negative.
    private static double Area(SurfaceGrid grid) =>
        grid.ToMesh(Running).Triangles.Select(index => grid.ToMesh(Running).Vertices[index]).Chunk(3)
        .Sum(face => (face[1] - face[0]).Cross(face[2] - face[0]).Z / 2);

    private static double Length(SurfaceGrid grid) =>
        grid.ToWireframe().SelectMany(line => line.Points.Zip(line.Points.Skip(1), (a, b) => (a - b).Length)).Where(double.IsFinite).Sum();
}
