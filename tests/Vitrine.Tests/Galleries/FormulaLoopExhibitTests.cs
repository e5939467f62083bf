using Vitrine.Exhibits;
using Vitrine.Exhibits.Geometry;
using Vitrine.Formulas;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Implicit;
using Vitrine.Galleries.Maps;
using Vitrine.Galleries.Odes;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Rendering;

namespace Vitrine.Tests.Galleries;

/// <summary>Sums, integrals, iterations and tuples in every kind of exhibit.</summary>
public class FormulaLoopExhibitTests
{
    private const int Side = 40;

    public static TheoryData<string, string, string> Pairs => new()
    {
        { "curve", "y = sum(sin(k x)/k, k, 1, 3)", "y = sin(x) + sin(2x)/2 + sin(3x)/3" },
        { "curve", "integral((cos(s), 2cos(2s)), s, 0, t)", "sin(t); sin(2t)" },
        { "surface", "S(u, v) = (u, v, integral(v cos(s v), s, 0, u)); S(u, v) + (0, 0, 1)", "u; v; sin(u v) + 1" },
        { "implicit", "T(s) = iterate(2w^2 - 1, w, s, 2); T(x) + T(y) + T(z)", "T(s) = 8s^4 - 8s^2 + 1; T(x) + T(y) + T(z)" },
        { "implicit", "z = sum(sin(k x) cos(y)/k, k, 1, 2)", "z = (sin(x) + sin(2x)/2) cos(y)" },
        { "implicit", "z = integral(y cos(s y), s, 0, x)", "z = sin(x y)" },
        { "map", "sum(sin(z)^k, k, 1, 2)", "sin(z) + sin(z)^2" },
        { "ode", "(y, -integral(cos(s), s, 0, x))", "y; -sin(x)" },
    };

    [Theory]
    [MemberData(nameof(Pairs))]
    public void A_picture_is_that_of_the_closed_form(string kind, string text, string closedForm)
    {
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        View view = Make(kind, text).CreateView(), plain = Make(kind, closedForm).CreateView();

        // A slow formula is framed from fewer rays.
        if (kind == "implicit")
            view.Camera = plain.Camera = plain.Camera with { Window = new(-3.3, 3.3, -3.3, 3.3) };

        Picture picture = view.Render(Side, Side, 1, cancellation), expected = plain.Render(Side, Side, 1, cancellation);
        Assert.False(expected.IsBlank);
        int differing = Enumerable.Range(0, Side * Side)
            .Count(pixel => Math.Abs(picture[pixel % Side, pixel / Side].G - expected[pixel % Side, pixel / Side].G) > 8);
        Assert.InRange(differing, 0, 4);
    }

    [Theory]
    [InlineData("sum(sin((2k - 1) x)/(2k - 1), k, 1, n)", true)]
    [InlineData("prod(cos(k x), k, 1, 3)", true)]
    [InlineData("sum(sin(x/k), k, 1, 4)", true)]
    [InlineData("sum(sin(x/k), k, 1, 9)", false)]
    [InlineData("sin(x) + sum(sin(pi k x), k, 1, 3)", false)]
    [InlineData("sum(x^k, k, 1, 3)", false)]
    [InlineData("iterate(sin(w), w, x, 3)", false)]
    public void A_series_of_waves_has_its_ticks_at_multiples_of_pi(string series, bool usesPi) =>
        Assert.Equal(usesPi ? 1 : 0, new PlaneCurve($"y = {series}").PiAxes);

    // Under a cancelled token, any round of any loop would throw.
    [Theory]
    [MemberData(nameof(Pairs))]
    public void Capturing_runs_no_loop(string kind, string text, string _)
    {
        Exhibit exhibit = Make(kind, "q = sum(a/k^2, k, 1, 3); " + text.Replace("sin(", "q sin(").Replace("cos(", "q cos("));
        View view = exhibit.CreateView();
        exhibit.Parameters["a"].Text = "0.5";
        using AmbientCancellation scope = AmbientCancellation.Enter(new(canceled: true));
        CapturedScene captured = CapturedScene.Of(view, Side, Side);
        view.CaptureEmptinessTest(captured.Subject);
        view.CaptureOutline(Side, Side);
        exhibit.CaptureWarnings(view);
        Assert.False(captured.Scene.IsDone);
    }

    [Theory]
    [InlineData("sum(k x, k, 1, 1000)")]
    [InlineData("integral(sin(s), s, 0, x)")]
    public void Cancelled_work_stops_within_one_value(string text)
    {
        CompiledFormula<double> f = Formula.Parse(text, "x").Compile();
        using CancellationTokenSource sharing = new(), building = new();
        double CancelAndCompute(CancellationTokenSource source)
        {
            source.Cancel();
            return f(2);
        }

        Assert.Throws<OperationCanceledException>(() => Cores.Share(1, _ => CancelAndCompute(sharing), sharing.Token));
        Assert.Throws<OperationCanceledException>(() => new Deferred<double>(_ => CancelAndCompute(building)).Get(building.Token));
        Assert.True(f(2) > 0);
    }

    [Fact]
    public void An_iterated_polynomial_is_traced_as_one()
    {
        Assert.Equal(8, new ImplicitSurface("iterate(2w^2 - 1, w, x, 3) + y z").Surface.Degree);
        Assert.Equal(5, new ImplicitSurface("sum(x^k y, k, 0, 4) + z integral(exp(s), s, 0, 1)").Surface.Degree);
        Assert.Null(new ImplicitSurface("sum(k, k, 0, x) + y").Surface.Degree);
    }

    [Fact]
    public void A_slider_that_passes_the_limit_is_refused_and_can_come_back()
    {
        Exhibit curve = Make("curve", "y = sum(sin(k x)/k, k, 1, n)");
        View view = curve.CreateView();
        curve.Parameters["n"].Text = "2e6";
        InputException error = Assert.Throws<InputException>(() => view.Snapshot(Side, Side));
        Assert.Contains("2,000,000 terms", error.Message, StringComparison.Ordinal);
        curve.Parameters["n"].Text = "2";
        Assert.False(view.Render(Side, Side, 1, TestContext.Current.CancellationToken).IsBlank);
    }

    private static Exhibit Make(string kind, string text) => kind switch
    {
        "curve" => new PlaneCurve(text),
        "surface" => new ParametricSurface(text),
        "implicit" => new ImplicitSurface(text) { SearchRadius = { Value = 2 } },
        "map" => new ConformalMap(text),
        _ => new DifferentialEquation(text),
    };
}
