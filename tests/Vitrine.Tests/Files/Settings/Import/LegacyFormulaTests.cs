using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Implicit;
using Vitrine.Galleries.Maps;
using static Vitrine.Tests.Files.Settings.Import.Legacy;

namespace Vitrine.Tests.Files.Settings.Import;

/// <summary>Formulas in the files of 3D-XplorMath-J keep their meaning, also once they are saved as ours.</summary>
public class LegacyFormulaTests
{
    [Theory]
    [InlineData("x^3^2", 64)]
    [InlineData("-x**2**3", -64)]
    [InlineData("1/2X + SIN(PI/2)", 2)]
    [InlineData("A x + e", 11)]
    [InlineData("level x", 14)]
    [InlineData("x<0 | y<0 & z>0 ? 1 : 2", 1)]
    [InlineData("x = 2 ? 3 : 4", 3)]
    [InlineData("~(x <> 2) && y =< 0 ? 3 : x >> 1 ? 4 : 5", 3)]
    [InlineData("(x>1 ? (y>0 ? 1 : 2) : 3) - (1 - x)", 3)]
    [InlineData("x<0 ? 1", double.NaN)]
    [InlineData("y^(1/3)", double.NaN)]
    [InlineData("cubert(y)", -2)]
    [InlineData("round(sqrt(y)) + trunc(1/(x-2))", int.MaxValue)]
    [InlineData("x/(y/4)/(x*x)", -0.25)]
    [InlineData("-2.00.001 + re((x+i)^2)", 2.998)]
    public void A_real_function_has_the_value_that_it_had(string definition, double expected)
    {
        var surface = (ImplicitSurface)Resaved("surface.implicit.UserSurfaceImplicit",
            UserParameter("a", "3"), UserParameter("E", "5"), UserParameter("level", "7"), Function("height", definition));
        Assert.Equal(expected, surface.ValueAt(new(2, -8, 1)), 1e-12);
    }

    [Theory]
    [InlineData("z^2^3", 64, 0)]
    [InlineData("C Z", 0, -2)]
    [InlineData("acosh(z)", -1.3169578969248166, 3.141592653589793)]
    [InlineData("z + cubert(-8)", -4, 0)]
    [InlineData("sqrt(z)^2 sqrt(4)", -4, 0)]
    [InlineData("z + sqrt(re(z))", double.NaN, 0)]
    [InlineData("z + re(z)^0.5", double.NaN, 0)]
    public void A_complex_function_has_the_value_that_it_had(string definition, double re, double im)
    {
        var map = (ConformalMap)Resaved("conformalmap.UserConformalMap", UserParameter("c", "sqrt(-1)", true), Function("f", definition));
        Complex value = map.ValueAt(-2);
        Assert.Equal(re, value.Real, 1e-9);
        Assert.True(double.IsNaN(re) || Math.Abs(value.Imaginary - im) < 1e-9, $"The value is {value}.");
    }

    [Theory]
    [InlineData("4 * x^2 + 2y  - sin(z)")]
    [InlineData("x<0 ? round(3x) : y")]
    public void A_formula_that_means_the_same_stays_as_typed(string definition) =>
        Assert.Equal(definition, Resaved("surface.implicit.UserSurfaceImplicit", Function("Height", definition)).Formulas["f"].Text);

    [Fact]
    public void A_parameter_may_bear_the_name_of_a_component()
    {
        var curve = (Curve)Resaved("planecurve.parametric.UserPlaneCurveParametricPolar",
            UserParameter("rho", "3"), UserParameter("r", "2"), Function("theta", "rho pi t/6"), Function("RHO", "r t + rho"));
        Assert.Equal(0, (curve.PointAt(1) - new Vitrine.Numerics.Vector3D(0, 5)).Length, 1e-12);
    }

    [Theory]
    [InlineData("2 pi", "2 pi")]
    [InlineData("2^3^2", "64")]
    [InlineData("1 = 1 ? 2 : 3", "2")]
    public void A_value_stays_as_typed_unless_it_would_change(string given, string expected) =>
        Assert.Equal(expected, Open("planecurve.parametric.Catenary", Parameter("aa", given)).Exhibit.Parameters["a"].Text);

    private static Exhibit Resaved(string kind, params string[] parts) =>
        Saving.Read(Saving.Bytes(Open(kind, UserData(parts)).Exhibit)).Exhibit;
}
