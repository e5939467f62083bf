using System.Numerics;
using System.Text.RegularExpressions;
using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Maps;
using Vitrine.Galleries.Maps.Drawing;
using Vitrine.Numerics;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Galleries.Maps.MapProbes;

namespace Vitrine.Tests.Galleries.Maps;

public partial class GalleryTests
{
    public static TheoryData<string> All => [.. Ids];

    [Theory]
    [InlineData("cartesian", "u+i*v", "-1 1 -1 1 20 20")]
    [InlineData("polar", "u*exp(i*v)", "0 1 0 2*pi 7 42")]
    [InlineData("polarconformal", "exp(u+i*v)", "-0.5 0.5 0 2*pi 7 42")]
    public void Each_grid_starts_with_the_limits_of_the_original(string grid, string z, string limits)
    {
        ConformalMap map = new("z");
        map.Grid.Text = grid;
        Assert.Equal(limits.Split(' '), "umin umax vmin vmax ures vres".Split(' ').Select(name => map.Parameters[name].Text));
        AssertNear(Formula.Parse(z, "u", "v").EvaluateComplex(0.3, 2), map.GridPoint(0.3, 2));
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Each_entry_is_explained_and_fills_its_picture_in_every_style(string id)
    {
        ConformalMap map = BuiltIn(id);
        Assert.InRange(SentenceEnd().Count(map.WallText), 2, 5);
        Assert.All(map.Parameters.Concat(map.CreateView().Parameters), parameter => Assert.NotEmpty(parameter.Hint!));
        foreach (string style in map.Styles)
        {
            View view = map.Bare(style);
            view.Parameters["panes"].Text = PaneContent.Of(style).Name;
            Assert.True(view.Draw(48).Covered().Count() > 48 * 48 / 20, style);
        }
    }

    [Theory]
    [MemberData(nameof(All))]
    public void All_but_the_nonconformal_map_keep_angles(string id)
    {
        const double Step = 1e-6;
        ConformalMap map = BuiltIn(id);
        Assert.All(map.Scatter(), z =>
        {
            Complex Slope(Complex direction) =>
                (map.ValueAt(z + (Step * direction)) - map.ValueAt(z - (Step * direction))) / (2 * Step * direction);
            AssertNear(Slope(1), map.DerivativeAt(z), 1e-6);
            Assert.Equal(id != "nonconformal-map", ((Slope(Complex.ImaginaryOne) / Slope(1)) - 1).Magnitude < 1e-6);
        });
    }

    [Fact]
    public void Squaring_makes_confocal_parabolas() => Check("power-map", (z, w, _) =>
        AssertNear((z.Real * z.Real) - (w.Imaginary * w.Imaginary / (4 * z.Real * z.Real)), w.Real));

    [Fact]
    public void Inversion_makes_circles_through_zero() => Check("inversion-map", (z, w, _) =>
        AssertNear(1 / (2 * Math.Abs(z.Real)), (w - (1 / (2 * z.Real))).Magnitude));

    [Fact]
    public void The_sine_makes_confocal_ellipses() => Check("sine-map", (z, w, _) =>
        AssertNear(2 * Math.Cosh(z.Imaginary), (w - 1).Magnitude + (w + 1).Magnitude));

    [Fact]
    public void The_nonconformal_map_has_its_Jacobian() => Check("nonconformal-map", (z, _, map) =>
    {
        Complex up = new(0, 1e-4), alongY = (map.ValueAt(z + up) - map.ValueAt(z - up)) / 2e-4;
        AssertNear((4 * Math.Pow((0.2 * z).Magnitude, 2)) - 1, (Complex.Conjugate(map.DerivativeAt(z)) * alongY).Imaginary);
    });

    [Fact]
    public void The_Joukowski_map_makes_confocal_ellipses() => Check("joukowski-map", (z, w, _) =>
        AssertNear(4 * Math.Cosh(Math.Log(z.Magnitude)), (w - 2).Magnitude + (w + 2).Magnitude));

    [Fact]
    public void The_disc_map_keeps_the_rim_and_the_hyperbolic_metric() => Check("hyperbolic-isometry", (z, w, map) =>
    {
        AssertNear(1, map.ValueAt(z / z.Magnitude).Magnitude);
        AssertNear(1 / (1 - Math.Pow(z.Magnitude, 2)), map.DerivativeAt(z).Magnitude / (1 - Math.Pow(w.Magnitude, 2)));
    });

    [Fact]
    public void The_polynomial_takes_the_unit_circle_to_a_cardioid() => Check("polynomial-map", (z, _, map) =>
    {
        Complex fromCusp = map.ValueAt(z / z.Magnitude) + 1;
        AssertNear(2 * (1 + Math.Cos(fromCusp.Phase)), fromCusp.Magnitude);
        AssertNear(2 * (z + 1), map.DerivativeAt(z));
    });

    [Fact]
    public void The_exponential_makes_logarithmic_spirals() => Check("exponential-map", (z, w, map) =>
        AssertNear(Math.Atan(0.1), (map.DerivativeAt(z) / w).Phase));

    [Fact]
    public void The_model_user_map_lands_in_a_sector() => Check("user-conformal-map", (z, w, _) =>
    {
        AssertNear(Complex.Pow((1 - Complex.Exp(z)) / (1 + Complex.Exp(z)), 0.66667), w);
        Assert.True(Math.Abs(w.Phase) < 0.66667 * Math.PI / 2);
    });

    [Fact]
    public void The_elliptic_function_has_its_lattice_and_invariants()
    {
        Check("weierstrass-p-map", (z, w, map) =>
        {
            // ℘ = (1/w + s/3)/4 with s = 1.2i, and ℘′² = 4℘³ − g₂℘ − g₃.
            Complex p = ((1 / w) + new Complex(0, 0.4)) / 4, slope = -map.DerivativeAt(z) / (4 * w * w);
            AssertNear((4 * p * p * p) - (0.13 * p) - new Complex(0, -0.017), slope * slope);
        });

        ConformalMap map = BuiltIn("weierstrass-p-map");
        AssertNear(new(2.7696162939, 0.4225540923), map.GridPoint(1, 0));
        AssertNear(new(0.4225540923, 2.7696162939), map.GridPoint(0, 1));
        AssertNear(new(0.1569846498, 0.2369586013), map.ValueAt(new(1, 0.5)));
        AssertNear(Complex.ImaginaryOne, map.ValueAt(map.GridPoint(0.5, 0.5)));
        map.Parameters["P"].Text = "1";
        AssertNear(new(2.6220575543, 2 * 2.6220575543), map.GridPoint(1, 2));
        AssertNear(1, map.ValueAt(2.6220575543));
    }

    [Fact]
    public void The_elliptic_grid_covers_the_sphere_once()
    {
        const int Cells = 40;
        ConformalMap map = BuiltIn("weierstrass-p-map");
        double area = 0;
        GridPatch patch = map.Patch;
        for (int cell = 0; cell < 2 * Cells * Cells; cell++)
        {
            Vector3D Corner(int i, int j) =>
                RiemannSphere.Project(map.ValueAt(patch.At(((cell % Cells) + i) / (double)Cells, ((cell / Cells) + j) / (2.0 * Cells))));
            Vector3D doubled = (Corner(1, 1) - Corner(0, 0)).Cross(Corner(0, 1) - Corner(1, 0));
            area += doubled.IsFinite ? doubled.Length / 2 : 0;
        }

        Assert.Equal(4 * Math.PI, area, 0.1);
    }

    private static void Check(string id, Action<Complex, Complex, ConformalMap> holds)
    {
        ConformalMap map = BuiltIn(id);
        Assert.All(map.Scatter(), z => holds(z, map.ValueAt(z), map));
    }

    [GeneratedRegex(@"\.( |$)")]
    private static partial Regex SentenceEnd();
}
