using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Galleries.Implicit;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Settings.Import;

public class SurferTests
{
    // A ball of radius 1 about (5, 0, 2), seen with x to the right and z up, in a picture 20 high.
    private const string Ball = """
        surface_equation=(x-5)^2+y^2+(z-2)^2-1
        scale_factor=1
        rotation_matrix=1 0 0 0  0 0 -1 0  0 1 0 0  0 0 0 1

        """;

    [Fact]
    public void The_text_is_read_as_Java_properties()
    {
        SettingsFile file = Saving.Read("""
            # surface_equation=x \
            ! another comment
              surface_equation : neg(x)^2 + a*y^2^3 \
                 - z
            surface_parameter_a 1.5E0
            surface_parametermin_a=0
            surface_parametermax_a=2
            surface_title=S\u00fc\u00df\: a\=b\\
            front_material_color=1.0 0.2 0.0
            back_material_color=0 0 1
            background_color=0.0 0.4 0.0
            front_material_specular_iIntensity=0.5
            """);
        var surface = (ImplicitSurface)file.Exhibit;
        Assert.Equal(9 + (1.5 * 256) - 1, surface.ValueAt(new(3, 2, 1)));
        Assert.Equal((@"Süß: a=b\", new MorphRange("0", "2")), (surface.Title, ((RealParameter)surface.Parameters["a"]).Morph));
        Assert.Equal(new SideColoring(new(255, 51, 0), new(0, 0, 255)), file.FirstView.Appearance.Coloring);
        Assert.Equal(new(0, 102, 0), file.FirstView.Appearance.Background);
        Assert.Empty(file.Warnings);
        Saving.AssertRoundTrip(file.FirstView);
    }

    [Theory]
    [InlineData("", 5, 2, 1)]
    [InlineData("camera_height=4", 2.5, 1, 0.5)]
    [InlineData("transform_matrix=0 0 1 0  0 1 0 0  -1 0 0 0  0 0 0 1", -2, 5, 1)]
    [InlineData("transform_matrix=-1 0 0 0  0 1 0 0  0 0 1 0  0 0 0 1", -5, 2, 1)]
    [InlineData("transform_matrix=2 0 0 0.1  0 2 0 0  0 0 2 0  0 0 0 1", 2, 1, 0.5)]
    [InlineData("surface_transform_matrix=0.5 0 0 3  0 0.5 0 0  0 0 0.5 4  0 0 0 1", 4, -4, 2)]
    public void The_surface_lies_where_the_matrices_put_it(string more, double right, double up, double radius)
    {
        Picture picture = Saving.Read(Ball + more).FirstView.Draw(200);
        Assert.Equal(100 + (10 * right), picture.Covered().Average(place => place.X + 0.5), 0.3);
        Assert.Equal(100 - (10 * up), picture.Covered().Average(place => place.Y + 0.5), 0.3);
        Assert.Equal(10 * radius, Math.Sqrt(picture.Area() / Math.PI), 0.3);
    }

    [Theory]
    [InlineData("z", 255, 0)]
    [InlineData("-z", 0, 255)]
    public void The_front_is_where_the_function_is_positive(string equation, byte red, byte blue)
    {
        View view = Saving.Read($"surface_equation={equation}\nfront_material_color=1 0 0\nback_material_color=0 0 1").FirstView;
        view.Appearance = view.Appearance with { Lighting = Lighting.Unlit };
        Assert.Equal(new(red, 0, blue), view.Draw(9)[4, 4]);
    }

    [Theory]
    [InlineData("scale_factor=0.1", "no surface_equation")]
    [InlineData("\nsurface_equation=x^2+", "line 2: surface_equation")]
    [InlineData(Ball + "scale_factor=0,5", "line 4: scale_factor: '0,5' is not a number; write decimals with a point")]
    [InlineData(Ball + "scale_factor=400", "line 4: scale_factor")]
    [InlineData(Ball + "rotation_matrix=1 0 0", "16 numbers")]
    [InlineData(Ball + "rotation_matrix=0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0", "flatten")]
    [InlineData(Ball + "background_color=255 0 0", "from 0 to 1")]
    public void A_fault_is_named(string text, string expected) =>
        Assert.Contains(expected, Assert.ThrowsAny<InputException>(() => Saving.Read(text)).Message);
}
