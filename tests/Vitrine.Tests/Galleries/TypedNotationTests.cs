using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Formulas;
using Vitrine.Galleries;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Implicit;
using Vitrine.Galleries.Odes;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Tests.Formulas;

namespace Vitrine.Tests.Galleries;

public class TypedNotationTests
{
    [Theory]
    [InlineData("(cos(t), sin(2t))")]
    [InlineData("{Cos[t], Sin[2 t]}")]
    [InlineData("cos t, sin 2t")]
    [InlineData("x = cos t, y = sin 2t")]
    [InlineData("(x, y) = (cos t, sin 2t)")]
    [InlineData("[cos(t); sin(2.*t)]")]
    [InlineData("{x == Cos[t], y == Sin[2t]}")]
    [InlineData("r(t) = ⟨cos t, sin 2t⟩")]
    [InlineData("x(u) = cos u; y(u) = sin 2u")]
    [InlineData("np.array([np.cos(t), np.sin(2*t)])")]
    [InlineData(@"\left(\cos\theta,\ \sin2\theta\right)")]
    [InlineData(@"\vec{r}(t) = \begin{pmatrix} \cos t \\ \sin 2t \end{pmatrix}")]
    [InlineData(@"{\displaystyle {\begin{aligned}x(\varphi )&=\cos \varphi ,\\y(\varphi )&=\sin 2\varphi .\end{aligned}}}")]
    [InlineData(@"\begin{cases} x = \cos t \\ y = \sin 2t \end{cases}")]
    [InlineData(@"x = \cos t, \quad y = \sin 2t")]
    [InlineData("q = 2t; H' = 2cos(q); cos(t); H")]
    public void A_curve_may_list_its_coordinates_in_any_way(string text) =>
        AssertNear(new(Math.Cos(0.7), Math.Sin(1.4), 0), Reopened(Curve.Parse(text)).PointAt(0.7));

    [Theory]
    [InlineData("cos(u), sin(u), 3v")]
    [InlineData("x(t,s) = cos t; y(t,s) = sin t; z(t,s) = 3s")]
    [InlineData(@"S(\theta, h) = \left(\cos\theta, \sin\theta, 3h\right)")]
    [InlineData("k = 2; H' = kcos(u)/2; cos(u); H; 3v")]
    [InlineData("k2 = 3; H' = cos(u); cos(u); H; vk₂")]
    [InlineData("H' = cos(u)\nx = cos(u)\ny = H\nz = 3v")]
    public void A_surface_may_name_its_own_variables(string text)
    {
        ParametricSurface surface = new(text);
        Assert.Empty(surface.IntroducedParameters);
        AssertNear(new(Math.Cos(0.7), Math.Sin(0.7), 6), Reopened(surface).PointAt(0.7, 2));
    }

    [Fact]
    public void A_variable_that_has_been_renamed_is_no_parameter() => Assert.Contains(
        "'u' cannot be used", Assert.Throws<FormulaException>(() => new ParametricSurface("S(s, t) = (s, t, u)")).Reason,
        StringComparison.Ordinal);

    [Fact]
    public void A_parameter_that_a_stored_formula_had_keeps_its_part()
    {
        AssertNear(new(2, 0, 10), new ParametricSurface("k = 6; H' = ku; u; v; H", new RealParameter("k", 5)).PointAt(2, 0));
        AssertNear(new(2, 5, 0), Curve.Parse("H' = exp(-t^2); t; H", new RealParameter("H", 5)).PointAt(2));
    }

    [Fact]
    public void A_product_with_t_keeps_an_angle_from_being_the_variable() =>
        AssertNear(new(2 * Math.Cos(1), 2 * Math.Sin(1), 0), Curve.Parse("x = v_0t cos(θ); y = v_0t sin(θ)").PointAt(2));

    [Fact]
    public void Weierstrass_data_find_a_definition_in_a_product()
    {
        FormulaKind kind = Catalog.Galleries.SelectMany(gallery => gallery.FormulaKinds).Single(kind => kind.Name == "weierstrass");
        Assert.Empty(kind.Create("k = 2; g = kw; dh = w", []).IntroducedParameters);
        Assert.NotNull(kind.Create("k = 2; g = kw; dh = w", [new RealParameter("k", 3)]).Parameters.Find("k"));
    }

    // The state is 2, 3, 5, 7 and the time is 0.5.
    [Theory]
    [InlineData("dy/dx = x^2 - y", -1.75)]
    [InlineData(@"\frac{dy}{dx}=x^{2}-y", -1.75)]
    [InlineData(@"\frac{\mathrm{d}N}{\mathrm{d}s} = s N", 1.0)]
    [InlineData("xy' + y = x", -3.0)]
    [InlineData("k = 3; dy/dx + k y == 0", -6.0)]
    [InlineData("y'(t) = -y(t)", -2.0)]
    [InlineData("y'' + y = 0", 3.0, -2.0)]
    [InlineData("x'' + 0.2x' + x^2 = 0", 3.0, -4.6)]
    [InlineData("m = 4; mx'' + cx' + kx = 2t", 3.0, -1.0)]
    [InlineData("mx'' = -kx", 3.0, -2.0)]
    [InlineData("d²y/dx² + x dy/dx = 0", 3.0, -1.5)]
    [InlineData(@"\ddot{\theta} + \dot\theta + \theta = 0", 3.0, -5.0)]
    [InlineData("theta″ + theta = 0", 3.0, -2.0)]
    [InlineData("ẍ + ẋ = 0", 3.0, -3.0)]
    [InlineData("y''[x] + x y[x] == 0", 3.0, -1.0)]
    [InlineData("Eq(diff(y(t), t, 2), -y(t))", 3.0, -2.0)]
    [InlineData("(y, -x)", 3.0, -2.0)]
    [InlineData("x' + y' = x, x' - y' = y", 2.5, -0.5)]
    [InlineData(@"\begin{aligned}\dot{x}&=\sigma(y-x)\\ \dot{y}&=\rho x\end{aligned}", 1.0, 2.0)]
    [InlineData("2x'' + y'' = x; x'' + y'' = y", 5.0, 7.0, -1.0, 4.0)]
    [InlineData("y'' + dy/dx + y = 0", 3.0, -5.0)]
    [InlineData("y'' = -dy/dx - y", 3.0, -5.0)]
    [InlineData("y'' + diff(y, x) + y = 0", 3.0, -5.0)]
    [InlineData("x'' + d/dt x(t) + x(t) = 0", 3.0, -5.0)]
    [InlineData("diff(y, x) = x y", 1.0)]
    [InlineData("diff(x, t) = y; diff(y, t) = -x", 3.0, -2.0)]
    [InlineData("x' = diff(sin(t), t)/cos(t)", 1.0)]
    [InlineData("x' = (∂/∂t sin(t))/cos(t)", 1.0)]
    [InlineData("g = t^2; x' = x diff(g, t)", 2.0)]
    [InlineData("H = x^2 y; x' = diff(H, y); y' = -diff(H, x)", 4.0, -12.0)]
    [InlineData("D(a, b) = a - b; x' = D(x, t)", 1.5)]
    [InlineData("dx = 3; dt = 2; x' = dx/dt", 1.5)]
    public void A_differential_equation_is_solved_for_its_highest_derivatives(string text, params double[] rates)
    {
        DifferentialEquation equation = Reopened(new DifferentialEquation(text));
        Dictionary<string, double> symbols = equation.Parameters.Symbols();
        foreach (var (symbol, value) in OdeSystem.State.Prepend(OdeSystem.Time).Zip((double[])[0.5, 2, 3, 5, 7]))
            symbols[symbol.SymbolName!] = value;

        Assert.Equal(rates, equation.System.Rates.Select(rate => rate.Evaluate(symbols)), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Theory]
    [InlineData("y'^2 + y = 1", "not linear in y'")]
    [InlineData("y' + sign(y') = 1", "not linear in y'")]
    [InlineData("x' + y' = 1", "one equation for each")]
    [InlineData("x' + y' = 1; x' + y' = x", "do not determine")]
    [InlineData("y'' + y = 0; y(0) = 1", "--orbit")]
    [InlineData("y''' + y = 0", "a name of its own")]
    [InlineData(@"x'' + diff(x^3, t) + x = 0", "Write the derivative out")]
    [InlineData(@"y'' + D[y^2, x] = 0", "Write the derivative out")]
    [InlineData(@"g = x^3; x'' = diff(g, t)", "Write the derivative out")]
    [InlineData(@"x'' + d/dt x^3 = 0", "Write the derivative out")]
    [InlineData(@"x'' + d(x^3)/dt = 0", "Write the derivative out")]
    [InlineData(@"x'' + \frac{d}{dt}(x^3) = 0", "Write the derivative out")]
    [InlineData(@"x'' + \frac{d(x^3)}{dt} = 0", "Write the derivative out")]
    [InlineData(@"x' = diff(xy, t); y' = 1", "Write the derivative out")]
    [InlineData("x'' + diff(x^3, s) = 0", "Nothing here depends on s")]
    [InlineData("dx/dt = dy/ds", "the same variable")]
    public void An_equation_that_cannot_be_solved_says_why(string text, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<InputException>(() => new DifferentialEquation(text)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("x^2+y^2=4")]
    [InlineData("f(x) = x^2")]
    [InlineData("y = x = 2")]
    public void No_hint_for_a_curve_speaks_of_a_test_for_equality(string text) =>
        Assert.DoesNotContain("==", Assert.ThrowsAny<InputException>(() => Curve.Parse(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_formula_that_uses_the_level_has_it_once()
    {
        ImplicitSurface sphere = Reopened(new ImplicitSurface("x^2+y^2+z^2 = level", new RealParameter("level", 0.5)));
        Samples.AssertClose(Math.Sqrt(0.5), sphere.Intersect(new(Vector3D.Zero, Vector3D.UnitX))[^1].X, 1e-6);
    }

    [Theory]
    [InlineData("x'' + diff(x^3, s) = sin(s)", "s is a parameter")]
    [InlineData("dx/dt = -x(t)", "x(t) is read as a product")]
    [InlineData("x' = d/dt sin(t)", "diff(f, t)")]
    public void A_doubtful_equation_is_drawn_with_a_warning(string text, string warning)
    {
        DifferentialEquation equation = new(text);
        Assert.Contains(warning, equation.GetWarnings(equation.CreateView())[0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_that_a_saved_file_would_read_as_a_product_is_refused() => Assert.Contains(
        "l·g", Assert.Throws<FormulaException>(() => new ImplicitSurface("z = g lg(x)")).Reason, StringComparison.Ordinal);

    private static T Reopened<T>(T exhibit)
        where T : Exhibit
    {
        using MemoryStream saved = new();
        SettingsFile.Write(exhibit, saved);
        saved.Position = 0;
        return (T)SettingsFile.Read(saved).Exhibit;
    }

    private static void AssertNear(Vector3D expected, Vector3D actual) => Assert.InRange((expected - actual).Length, 0, 1e-8);
}
