using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Maps;
using Vitrine.Galleries.Maps.Drawing;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Galleries.Maps;

public class DomainColoringTests
{
    private const int Side = 200;

    [Theory]
    [InlineData("z", 1)]
    [InlineData("z^3", 3)]
    [InlineData("(z - 0.2)/z^3", -2)]
    [InlineData("conj(z)", -1)]
    [InlineData("x y exp(z)", 0)]
    public void The_hue_winds_once_for_each_zero_and_back_for_each_pole(string formula, int turns)
    {
        Picture picture = Draw(new(formula));
        static Complex OnCircle(int step) => Complex.FromPolarCoordinates(1.2, Math.Tau * step / 120);
        double[] hues = [.. Enumerable.Range(0, 121).Select(step => Hue(At(picture, OnCircle(step))))];
        Assert.Equal(turns, hues.Zip(hues.Skip(1), (from, to) => Math.IEEERemainder(to - from, 360)).Sum() / 360, 0.05);
    }

    [Fact]
    public void Positive_is_red_and_zeros_are_dark_and_poles_light()
    {
        Picture picture = Draw(new("((z + 1)/(z - 1))^4"));
        Assert.InRange(Math.IEEERemainder(Hue(At(picture, 1.9)), 360), -20, 20);
        Assert.InRange(Brightness(At(picture, -1)), 0, 80);
        Assert.InRange(Brightness(At(picture, 1)), 190, 255);
    }

    [Fact]
    public void Equal_turns_of_phase_are_equal_steps_in_CIELAB_within_a_factor_of_two()
    {
        static ComplexExpression OnCircle(int step) => new(double.CosPi(step / 12.0), double.SinPi(step / 12.0));
        Vector3D[] wheel = [.. Enumerable.Range(0, 25).Select(step => Lab(HueWheel.Of(OnCircle(step))))];
        double[] steps = [.. wheel.Zip(wheel.Skip(1), (a, b) => (a - b).Length)];
        Assert.InRange(steps.Max() / steps.Min(), 1, 2);
    }

    [Theory]
    [InlineData("2^(z + 0.5)", 4)]
    [InlineData("2^(3z + 0.5)", 12)]
    [InlineData("2^(3 re(z) + 0.5)", 12)]
    public void A_thin_contour_runs_wherever_the_modulus_doubles(string formula, int count)
    {
        Picture picture = Draw(new(formula));
        double[] row = [.. Enumerable.Range(0, Side).Select(x => Brightness(picture[x, Side / 2]))];
        Assert.Equal(
            count, Enumerable.Range(2, Side - 4).Count(x => row[x] < row[x - 1] && row[x] <= row[x + 1] && row[x] < 0.9 * row[x - 2]));
    }

    [Fact]
    public void Overflow_is_white_and_what_is_undefined_is_left_blank()
    {
        Assert.Equal(Color.White, At(Draw(new("exp(1000z)")), new(1.5, 0.3)));
        Picture half = Draw(new("re(z) > 0 ? z : 0/0"));
        Assert.Equal((255, 0), (At(half, 1).A, At(half, -1).A));
    }

    [Fact]
    public void A_delegate_is_coloured_as_its_formula_is()
    {
        Picture expected = Draw(new("sin(z)")), actual = Draw(new(Complex.Sin));
        Assert.All(expected.Places(), at => Assert.Equal(Brightness(expected[at.X, at.Y]), Brightness(actual[at.X, at.Y]), 1.01));
    }

    [Fact]
    public void The_sphere_has_the_hues_of_the_plane()
    {
        ConformalMap map = new("z^2 + i");
        View view = map.Bare("domain-coloring-sphere");
        view.Appearance = view.Appearance with { Lighting = Lighting.Preset("unlit") };
        Picture sphere = view.Draw(Side), plane = Draw(map);
        foreach (Complex z in new Complex[] { 1.3, new(0.2, -1.4), new(1.5, 1), new(0.4, -0.3) })
        {
            PixelPoint pixel = new Viewport(view.Camera, Side, Side).Project(RiemannSphere.Project(z));
            Assert.InRange(Math.IEEERemainder(Hue(sphere[(int)pixel.X, (int)pixel.Y]) - Hue(At(plane, z)), 360), -8, 8);
        }
    }

    [Fact]
    public void A_line_on_the_far_side_of_the_sphere_shows_dimly()
    {
        // Seen from above, the circle |w| = 3 is in front and the circle |w| = 1/2 is behind.
        ConformalMap map = new("z");
        (map.UMin.Value, map.UMax.Value, map.VMin.Value, map.VMax.Value) = (0, 0, 0, 0);
        View view = map.Bare("sphere");
        view.Camera = view.Camera with { Viewpoint = new(0, 0, 10), Projection = Projection.Orthographic, Window = ViewWindow.Square(1) };
        view.Decorations.Add(new CircleFigure(0, 3));
        view.Decorations.Add(new CircleFigure(0, 0.5));
        Picture picture = view.Render(Side, Side, cancellation: TestContext.Current.CancellationToken);
        double Peak(int column) => Enumerable.Range(column - 2, 5).Max(x => Brightness(picture[x, Side / 2]));
        Assert.InRange(Peak(180), Peak(170) + 10, Peak(160) - 60);
    }

    private static Picture Draw(ConformalMap map) => map.Bare("domain-coloring", reach: 2).Draw(Side);

    private static Color At(Picture picture, Complex z) => picture[(int)((2 + z.Real) * Side / 4), (int)((2 - z.Imaginary) * Side / 4)];

    private static double Hue(Color color) => System.Drawing.Color.FromArgb(color.R, color.G, color.B).GetHue();

    private static double Brightness(Color color) => (color.R + color.G + color.B) / 3.0;

    private static Vector3D Lab(Expression[] srgb)
    {
        double Linear(int channel) => Math.Pow((srgb[channel].Constant!.Value + 0.055) / 1.055, 2.4);
        double Response(Vector3D row) => Math.Cbrt(row.Dot(new(Linear(0), Linear(1), Linear(2))) / row.Dot(new(1, 1, 1)));
        double x = Response(new(0.4124, 0.3576, 0.1805)), y = Response(new(0.2126, 0.7152, 0.0722)),
            z = Response(new(0.0193, 0.1192, 0.9505));
        return new((116 * y) - 16, 500 * (x - y), 200 * (y - z));
    }
}
