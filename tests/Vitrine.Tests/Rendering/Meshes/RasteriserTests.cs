using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Rendering.SmallScenes;

namespace Vitrine.Tests.Rendering.Meshes;

public class RasteriserTests
{
    private static readonly Color Red = new(255, 0, 0), Blue = new(0, 0, 255);

    [Theory]
    [InlineData(Projection.Orthographic)]
    [InlineData(Projection.Perspective)]
    public void A_fine_mesh_is_shaded_like_the_ray_cast_surface(Projection projection)
    {
        Camera camera = Oblique(1.1, projection);

        Assert.InRange(CountDiffering(Draw(camera, Bare, Ball(200)), Draw(camera, Bare, Surface("x^2+y^2+z^2=1")), 6), 0, 20);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(16, 1)]
    [InlineData(300, 1)]
    [InlineData(16, 5)]
    [InlineData(300, 8)]
    public void Triangles_leave_no_cracks_and_cover_nothing_twice(int cells, int samples)
    {
        Random random = new(cells);
        Mesh sheet = Sheet(
            cells, (u, v) => new((4 * u) - 2 + (0.4 * random.NextDouble() / cells), (4 * v) - 2 + (0.4 * random.NextDouble() / cells), u));
        Appearance striped = Unlit with { Transparency = 0.5, Coloring = Coloring.FromRgb("mod(16x, 1); 0; 0") };

        Picture picture = Draw(new([sheet], new(Overhead(1, Projection.Perspective), Side, Side), striped), samples);

        Assert.All(picture.Pixels.ToArray(), pixel => Assert.InRange(pixel.A, 127, 128));
    }

    [Fact]
    public void Antialiased_edges_add_up_to_the_exact_area()
    {
        Mesh triangle = new([new(-0.9, -0.7), new(0.8, -0.2), new(0.1, 0.9)], [0, 1, 2]);

        Picture picture = Draw(new([triangle], new(Overhead(1), 200, 200), Bare), samples: 16);

        Assert.Equal(((1.7 * 1.6) - (0.5 * 1.0)) / 2 * 100 * 100, picture.Area(), 3.0);
        Assert.True(picture.Pixels.ToArray().Count(pixel => pixel.A is > 0 and < 255) > 300);
    }

    [Fact]
    public void Flat_shading_gives_each_face_one_normal()
    {
        int Shades(bool isFlat) => Draw(Oblique(1.1), Normals with { IsFlatShaded = isFlat }, Ball(6)).Pixels.ToArray().Distinct().Count();

        Assert.InRange(Shades(isFlat: true), 10, 37);
        Assert.True(Shades(isFlat: false) > 1000);
    }

    [Fact]
    public void Meshes_level_sets_and_lines_hide_each_other_by_depth()
    {
        Camera camera = Overhead(2, Projection.Perspective);
        Polyline line = new([new(-2, 0, 0.8), new(2, 0, 0.8)]) { Color = Blue, Width = 6 },
            under = line with { Points = [new(0, -2, -1), new(0, 2, -1)] };

        Picture picture = Draw(camera, Unlit, line, under, Plate(1.5, 0.5, Red), Surface("x^2+y^2+z^2=1"));

        Assert.Equal(Coloring.TwoSided.Front, picture.At(camera, new(0, 0, 1)));
        Assert.Equal(Blue, picture.At(camera, new(0.8, 0, 0.8)));
        Assert.Equal(Red, picture.At(camera, new(0, 0.93, 0.5)));
        Assert.Equal(Blue, picture.At(camera, new(0, 1.9, -1)));
    }

    [Fact]
    public void Crossing_transparent_sheets_blend_in_the_order_of_depth_at_each_pixel()
    {
        Mesh slanted = Sheet(1, (u, v) => new((4 * u) - 2, (4 * v) - 2, u - 0.5)) with { Sides = Coloring.Solid(Blue) };

        Picture picture = Draw(Overhead(1), Unlit with { Transparency = 0.5, Background = Color.Black }, Plate(2, 0, Red), slanted);

        // Half and a quarter of full light, in sRGB.
        Assert.InRange(Distance(new(188, 0, 137), picture[20, 64]), 0, 1);
        Assert.InRange(Distance(new(137, 0, 188), picture[108, 64]), 0, 1);
    }

    [Fact]
    public void A_line_between_transparent_sheets_is_dimmed_by_the_nearer_only()
    {
        Polyline line = new([new(-2, 0, 0), new(2, 0, 0)]) { Color = Color.White, Width = 8 };

        Picture picture = Draw(Overhead(1), Unlit with { Transparency = 0.5 }, Plate(2, -1, Blue), line, Plate(2, 1, Red));

        Assert.InRange(Distance(new(255, 188, 188), picture[64, 64]), 0, 1);
    }

    [Theory]
    [InlineData(50)]
    [InlineData(1e9)]
    public void A_floor_that_runs_behind_the_eye_is_cut_at_the_near_plane(double half)
    {
        Camera camera = new() { Viewpoint = new(10, 0, 0), Window = ViewWindow.Square(8) };

        Picture picture = Draw(camera, Unlit, Plate(half, -1, Red));

        // The near plane, 2.5 from the eye, meets the floor at −1 × 10/2.5 in the image plane, which is row 96.
        Assert.All(picture.Places().Where(at => at.Y is < 64 or >= 96), at => Assert.Equal(0, picture[at.X, at.Y].A));
        Assert.All(picture.Places().Where(at => at.Y is > 66 and < 96), at => Assert.Equal(Red, picture[at.X, at.Y]));
    }

    [Fact]
    public void Attributes_are_interpolated_in_space_and_not_along_the_picture()
    {
        Camera camera = Oblique(3, Projection.Perspective) with { Viewpoint = new(0, -4, 2) };

        Picture picture = Draw(camera, Unlit with { Coloring = Coloring.FromRgb("u; v; 0") }, Plate(2, 0, Red));

        Assert.InRange(Distance(new(128, 128, 0), picture.At(camera, default)), 0, 5);
        Assert.InRange(Distance(new(191, 64, 0), picture.At(camera, new(1, -1))), 0, 5);
    }

    [Fact]
    public void Grid_lines_lie_at_the_increments_and_at_the_last_index()
    {
        Mesh sheet = Sheet(10, (u, v) => new((2 * u) - 1, (2 * v) - 1));
        Scene scene = new([sheet with { Grid = sheet.Grid! with { LineIncrement = new(4, 0) } }], new(Overhead(1.0025), 401, 401), Unlit);

        Picture picture = Draw(scene);

        Assert.Equal([0, 160, 320, 400], picture.Places().Where(at => picture[at.X, at.Y].R < 230).Select(at => at.X).Distinct());
    }

    [Fact]
    public void Face_colours_give_way_to_a_chosen_colouring()
    {
        Mesh plate = Plate(1, 0, Red) with { FaceColors = [Blue, Color.Transparent] };

        Picture own = Draw(Overhead(1), Unlit, plate),
            chosen = Draw(Overhead(1), Unlit with { Coloring = Coloring.Solid(Color.White) }, plate);

        Assert.Equal([Blue, Red, Color.White], [own[100, 100], own[20, 20], chosen[100, 100]]);
    }

    [Fact]
    public void Normals_that_are_undefined_or_point_backwards_leave_no_mark()
    {
        Mesh plate = Sheet(4, (u, v) => new((2 * u) - 1, (2 * v) - 1),
            point => point.X == 0 ? Vector3D.Undefined : Math.Sign(point.X + 0.7) * Vector3D.UnitZ);

        Assert.All(
            Draw(Overhead(0.99), Normals, plate).Pixels.ToArray(), pixel => Assert.InRange(Distance(new(128, 128, 255), pixel), 0, 1));
    }
}
