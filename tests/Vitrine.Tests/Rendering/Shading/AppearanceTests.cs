using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Rendering.SmallScenes;

namespace Vitrine.Tests.Rendering.Shading;

public class AppearanceTests
{
    [Fact]
    public void Every_byte_survives_the_trip_through_linear_light()
    {
        foreach (byte level in Enumerable.Range(0, 256).Select(i => (byte)i))
        {
            Color paint = new(level, (byte)(255 - level), level);
            Assert.Equal(paint, Draw(new([Plate(2, 0, paint)], new(Overhead(1), 1, 1), Unlit))[0, 0]);
        }
    }

    // Facing the eye, 0.82 × (64/255 + the cosine to each colour's light) + 26/255, plus 0.3 × cos²⁵ of each halfway angle.
    [Theory]
    [InlineData("z", 0.3, 0)]
    [InlineData("-z", 0, 0.3)]
    public void The_classic_lights_follow_their_formula(string plane, double atEye, double others)
    {
        int Level(double cosine) => (int)Math.Round(
            Math.Min(255, 26 + (64 * (0.82 + atEye)) + (255 * ((0.82 * cosine) + (others * Math.Pow((1 + cosine) / 2, 12.5))))));

        Appearance classic = Bare with { Lighting = Lighting.Classic, Coloring = Coloring.Solid(Color.White) };
        Color seen = Draw(Overhead(1), classic, Surface(plane))[64, 64];

        byte slanted = (byte)Level(Math.Sqrt(0.5));
        Assert.InRange(Distance(new(slanted, (byte)Level(Math.Sqrt(1 / 3.0)), slanted), seen), 0, 1);
    }

    [Theory]
    [InlineData("studio")]
    [InlineData("classic")]
    public void A_light_brightens_the_side_that_it_comes_from(string preset)
    {
        Lighting fromLeft = Lighting.Preset(preset) with { Lights = [new(Vector3D.UnitX, Color.White)] };

        Picture picture = Draw(Overhead(1), Bare with { Lighting = fromLeft }, Surface("x^2+y^2+z^2=1"));

        Assert.True(picture[24, 64].R > picture[103, 64].R + 60);
    }

    [Fact]
    public void A_hollow_is_darkened_and_a_plane_is_not()
    {
        Picture Groove(int samples) => Draw(new([Surface("z = min(0, 2|x| - 0.6)")], new(Overhead(1), 256, 256), Bare), samples);
        Picture plain = Groove(1), occluded = Groove(8);

        Assert.True(occluded[125, 128].R < plain[125, 128].R - 20);
        Assert.InRange(Distance(plain[20, 128], occluded[20, 128]), 0, 1);
    }

    [Theory]
    [InlineData("x^2+y^2+z^2=4", 2, 0.25, 0.5)]
    [InlineData("4=x^2+y^2+z^2", 2, 0.25, -0.5)]
    [InlineData("x^2+z^2=4", 2, 0, 0.25)]
    [InlineData("z=x y", 0, -1, 0)]
    [InlineData("(sqrt(y^2+z^2)-2)^2+x^2=1/4", 1.5, -4 / 3.0, 2 / 3.0)]
    public void Curvature_is_exact(string formula, double z, double gauss, double mean)
    {
        double Of(Coloring kind) => new LevelSetCurvature<Lanes128>(Surface(formula), kind).At(new Vector3D(0, 0, z))[0];

        Assert.Equal(gauss, Of(Coloring.GaussCurvature), 1e-12);
        Assert.Equal(mean, Of(Coloring.MeanCurvature), 1e-12);
    }

    [Fact]
    public void A_torus_is_red_outside_and_blue_inside_with_a_legend()
    {
        Camera camera = Overhead(4);
        Appearance byCurvature = Unlit with { Coloring = Coloring.GaussCurvature };
        Scene scene = new([Surface("(sqrt(x^2+y^2)-2)^2+z^2=1", 3.1)], new(camera, 400, 400), byCurvature);

        Picture picture = Draw(scene);

        Assert.True(picture.At(camera, new(2.9, 0)) is var outside && outside.R > outside.B + 40);
        Assert.True(picture.At(camera, new(1.1, 0)) is var inside && inside.B > inside.R + 40);
        Assert.True(picture.At(camera, new(2, 0)) is { R: > 220, G: > 220, B: > 220 });
        Assert.Contains(Enumerable.Range(352, 48), x =>
            picture[x, 300] is { A: 255, R: < 80, B: > 140 } && picture[x, 100] is { A: 255, R: > 160, B: < 80 });
    }

    [Theory]
    [InlineData("rgb:x; y; 2", 191, 64, 255)]
    [InlineData("HSB: 1/3; 1; x", 0, 191, 0)]
    [InlineData("hsb:5/6; 0.5; 1", 255, 128, 255)]
    public void Formulas_give_colours(string coloring, byte red, byte green, byte blue)
    {
        Color seen = Draw(Overhead(1), Unlit with { Coloring = Coloring.Parse(coloring) }, Surface("z")).At(Overhead(1), new(0.75, 0.25));

        Assert.InRange(Distance(new(red, green, blue), seen), 0, 3);
    }

    [Fact]
    public void A_colour_field_and_a_pigment_show_their_formula_and_a_field_shows_through_where_undefined()
    {
        Expression x = Expression.Symbol("x");
        ColorKernel colors = new(new([Expression.Apply(Functions.Sqrt, x), 1, 0], ScalarField.Variables), new Dictionary<string, double>());

        Picture flat = Draw(Camera.Flat(ViewWindow.Square(1)), Bare, new FormulaField(colors));
        Picture solid = Draw(Overhead(1), Unlit, Surface("z") with { ColorKernel = colors });

        Assert.InRange(Distance(new(128, 255, 0), flat[80, 9]), 0, 2);
        Assert.InRange(Distance(new(128, 255, 0), solid[80, 9]), 0, 2);
        Assert.Equal(Color.Transparent, flat[40, 9]);
    }

    [Fact]
    public void Grayscale_leaves_no_colour()
    {
        Color[] pixels = Draw(Oblique(3), Bare with { IsGrayscale = true }, Surface("x y z = 1")).Pixels.ToArray();

        Assert.All(pixels, pixel => Assert.True(pixel.R == pixel.G && pixel.G == pixel.B));
        Assert.True(pixels.Distinct().Count() > 50);
    }

    // The left eye, moved by s to the left, sees a point that stands h before the image plane shifted by s·h to the right.
    [Theory]
    [InlineData(Stereo.Parallel, 0.03, false)]
    [InlineData(Stereo.Parallel, 0.03, true)]
    [InlineData(Stereo.CrossEye, -0.04, false)]
    public void Each_half_of_a_pair_is_one_eye(Stereo stereo, double shift, bool isCloud)
    {
        Primitive near = isCloud ? new PointCloud([new(0, 0, 2)]) { Diameter = 9 } : Surface("x^2+y^2+(z-2)^2=0.01");

        Picture picture = Draw(new([near], new(Overhead(1), 800, 400), Bare with { Stereo = stereo }));

        Assert.Equal(200 + (200 * 2 * shift), picture.Covered().Where(at => at.X < 400).Average(at => at.X + 0.5), 0.5);
        Assert.Equal(600 - (200 * 2 * shift), picture.Covered().Where(at => at.X >= 400).Average(at => at.X + 0.5), 0.5);
    }

    [Fact]
    public void An_anaglyph_has_the_left_eye_in_red_and_the_right_in_cyan()
    {
        Appearance anaglyph = Unlit with { Stereo = Stereo.Anaglyph, Background = Color.Black };

        Picture picture = Draw(new([Plate(0.02, 2, Color.White)], new(Overhead(1), 400, 400), anaglyph));

        Assert.Equal([new(0, 255, 255), Color.Black, new(255, 0, 0)], [picture[188, 200], picture[200, 200], picture[212, 200]]);
    }
}
