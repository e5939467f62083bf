using Vitrine.Formulas;
using Vitrine.Numerics.Intervals;
using static System.Math;

namespace Vitrine.Tests.Formulas;

public class IntegralTests
{
    public static TheoryData<string, double> Known => new()
    {
        { "s^30, s, 0, 1", 1.0 / 31 },
        { "sin(s), s, pi, 0", -2 },
        { "1/s, s, 1e-30, 1", 30 * Log(10) },
        { "sqrt(1 - s^2), s, -1, 1", PI / 2 },
        { "floor(s), s, 0, 10.001", 45.01 },
        { "sin(s)^2 + cos(s)^2 - 1, s, 0, 5", 0 },
        { "integral(s t, t, 0, s), s, 0, 2", 2 },

        // Singular ends.
        { "1/sqrt(s), s, 0, 1", 2 },
        { "s^-0.99, s, 0, 1", 100 },
        { "(1 - s)^-0.9, s, 0, 1", 10 },
        { "1/sqrt(1 - s^2), s, -1, 1", PI },
        { "log(s)^2/sqrt(s), s, 0, 1", 16 },
        { "log(sin(s)), s, 0, pi", -PI * Log(2) },
        { "sqrt(tan(s)), s, 0, pi/2", PI / Sqrt(2) },
        { "1/sqrt(abs(s)), s, -1, 1", 4 },
        { "1/sqrt(s + 1e-12), s, 0, 1", (2 * Sqrt(1 + 1e-12)) - 2e-6 },

        // Infinite limits.
        { "exp(-s^2), s, -Infinity, Infinity", Sqrt(PI) },
        { "exp(-s)/sqrt(s), s, 0, Infinity", Sqrt(PI) },
        { "s^-1.1, s, 1, Infinity", 10 },
        { "exp(-s/1e6), s, 0, Infinity", 1e6 },
        { "s^3/(exp(s) - 1), s, 0, Infinity", Pow(PI, 4) / 15 },
        { "exp(s)/(1 + exp(s))^2, s, -Infinity, Infinity", 1 },

        // Convergence as slow as a power of a logarithm.
        { "1/(s log(s)^2), s, 2, Infinity", 1 / Log(2) },
        { "1/(s log(s)^1.5), s, 2, Infinity", 2 / Sqrt(Log(2)) },
        { "1/(s (1 + log(s)^2)), s, 0, Infinity", PI },
        { "1/((s + 1) log(3s + 3)^2), s, 0, Infinity", 1 / Log(3) },

        // Oscillation.
        { "cos(1000s), s, 0, 1", Sin(1000) / 1000 },
        { "sin(s)/s, s, -Infinity, Infinity", PI },
        { "(sin(s)/s)^2, s, 0, Infinity", PI / 2 },
        { "sin(s)/sqrt(s), s, 0, Infinity", Sqrt(PI / 2) },
        { "cos(s^2), s, 0, Infinity", Sqrt(PI / 8) },
        { "cos(s)/(1 + s^2), s, -Infinity, Infinity", PI / E },

        // Peaks that no first sample meets.
        { "exp(-1e8(s - 0.3)^2), s, 0, 1", Sqrt(PI) / 1e4 },
        { "s + exp(-1e6(s - 0.31)^2), s, 0, 1", 0.5 + (Sqrt(PI) / 1e3) },
        { "exp(-1e6 s), s, 0, 1", 1e-6 },
        { "exp(-(s - 1000)^2), s, -Infinity, Infinity", Sqrt(PI) },
        { "1e-6/(1e-12 + (s - 0.3)^2), s, 0, 1", Atan(7e5) + Atan(3e5) },

        // Peaks beside a point where the bounds are infinite.
        { "exp(-(s - 300)^2) s/s, s, 0, 10000", Sqrt(PI) },
        { "exp(-(s - 300)^2) s/s, s, -1e9, 1e9", Sqrt(PI) },
        { "exp(-s^2) + exp(-(s - 300)^2) (s - 290)/(s - 290), s, 0, Infinity", 1.5 * Sqrt(PI) },

        // From mpmath.
        { "exp(-(s - 300)^2) sin(s)/s, s, 0, 10000", -0.0046000146917140675 },
        { "(1 - cos(s))/s^2, s, 0, 1", 0.48638537623532274 },
        { "(exp(s) - 1 - s)/s^2, s, 0, 1", 0.5996203229953586 },

        // Singular ends at which rounding ruins the integrand. The last two are from their power series.
        { "(1 - cos(s))/s^2.5, s, 0, Infinity", 2 * Sqrt(2 * PI) / 3 },
        { "(s - sin(s))/s^3.5, s, 0, 1", 0.33004367068407461 },
        { "(1 - cos(s - 1))/(s - 1)^2.5, s, 1, 2", 0.98363819190229002 },
    };

    [Theory]
    [MemberData(nameof(Known))]
    public void An_integral_has_its_closed_form(string arguments, double expected) =>
        Assert.Equal(expected, Formula.Parse($"integral({arguments})").Evaluate(), (1e-9 * Abs(expected)) + 1e-14);

    [Theory]
    [InlineData("1/s, s, 0, 1")]
    [InlineData("1/s, s, -1, 1")]
    [InlineData("1/s^2, s, -1, 2")]
    [InlineData("1/(s - 0.3), s, 0, 1")]
    [InlineData("s^-1.01, s, 0, 1")]
    [InlineData("tan(s), s, 0, pi/2")]
    [InlineData("tan(s), s, 0, pi")]
    [InlineData("tan(s), s, -2, 2")]
    [InlineData("s/(s^2 - 1), s, -2, 2")]
    [InlineData("1 + s + 1e-3 tan(s), s, -2, 2")]
    [InlineData("integral(t tan(s), t, 0, 1), s, -2, 2")]
    [InlineData("exp(-(s - 300)^2)/(s - 300.1), s, 0, 10000")]
    [InlineData("exp(-s^2) + exp(-(s - 300)^2)/(s - 300.1), s, 0, Infinity")]
    [InlineData("sqrt(s - 0.001), s, 0, 1")]
    [InlineData("1/s, s, 1, Infinity")]
    [InlineData("s, s, -Infinity, Infinity")]
    [InlineData("exp(s), s, 0, Infinity")]
    [InlineData("sin(s), s, 0, Infinity")]
    [InlineData("sin(s)^2/s, s, 1, Infinity")]
    [InlineData("cos(log(s))/s, s, 1, Infinity")]
    [InlineData("1/(s log(s)), s, 2, Infinity")]
    [InlineData("1/(s sqrt(log(s))), s, 2, Infinity")]
    [InlineData("1/(s log(s) log(log(s))), s, 3, Infinity")]
    [InlineData("1/(s log(s/1e20)^0.9), s, 2e20, Infinity")]
    [InlineData("1/(s log(s)^2) + 1e-5/(s log(s)), s, 2, Infinity")]
    [InlineData("(1 - cos(s))/s^3, s, 0, 1")]
    [InlineData("1/s^2 + 1e-6/sqrt(s), s, 1, Infinity")]
    [InlineData("sin(s)/s + 0.001/sqrt(s), s, 1, Infinity")]
    public void A_divergent_integral_is_undefined(string arguments) =>
        Assert.Equal(double.NaN, Formula.Parse($"integral({arguments})").Evaluate());

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.123)]
    [InlineData(0.77)]
    public void A_singularity_between_the_limits_is_integrated(double x)
    {
        Assert.Equal(2 * (Sqrt(x) + Sqrt(1 - x)), Formula.Parse("integral(1/sqrt(abs(s - x)), s, 0, 1)", "x").Evaluate(x), 1e-6);
        Assert.Equal((x * Log(x)) + ((1 - x) * Log(1 - x)) - 1, Formula.Parse("integral(log(abs(s - x)), s, 0, 1)", "x").Evaluate(x), 1e-7);
    }

    [Fact]
    public void Bounds_allow_for_the_error_of_the_quadrature()
    {
        var bounds = Evaluators.Bounds(Evaluators.Read("integral(abs(s - x), s, 0, 1)"));
        foreach (double x in (double[])[0.3, 0.123, 0.77])
        {
            Assert.InRange(((x * x) + ((1 - x) * (1 - x))) / 2, bounds(x, 0).Low, bounds(x, 0).High);
            Assert.InRange(bounds(x, 0).High - bounds(x, 0).Low, 1e-16, 1e-9);
        }
    }

    [Theory]
    [InlineData("integral(exp(-s^2) cos(x s), s, 0, Infinity)", "sqrt(pi)/2 exp(-x^2/4)")]
    [InlineData("integral(exp(-x s), s, Infinity, 3)", "-exp(-3x)/x")]
    [InlineData("integral(exp(-(s - 4x)^2) s, s, -Infinity, Infinity)", "4x sqrt(pi)")]
    [InlineData("integral(x/(x^2 + s^2), s, -Infinity, -2)", "atan(x/2)")]
    [InlineData("integral(exp(-x s)/sqrt(s), s, 0, Infinity)", "sqrt(pi/x)")]
    [InlineData("integral(exp(x s)/sqrt(-s), s, 0, -1)", "-sqrt(pi/x) erf(sqrt(x))")]
    public void Bounds_on_an_improper_integral_hold_its_values_and_shrink_with_the_box(string text, string closedForm)
    {
        var bounds = Evaluators.Bounds(Evaluators.Read(text));
        Formula exact = Formula.Parse(closedForm, "x");
        Random random = new(14);
        for (int trial = 0; trial < 20; trial++)
        {
            double low = 0.5 + (2 * random.NextDouble()), width = Pow(10, -1 - (3 * random.NextDouble()));
            Interval found = bounds(new(low, low + width), 0);
            Assert.All([low, low + (width / 3), low + width], x => Assert.InRange(exact.Evaluate(x), found.Low, found.High));
            Assert.InRange(found.High - found.Low, 0, 20_000 * width);
        }
    }

    [Fact]
    public void A_value_that_takes_too_many_samples_is_undefined_and_the_next_is_not()
    {
        CompiledFormula<double> f = Formula.Parse("integral(cos(x s) iterate(z, z, s/s, 50000), s, 1, 2)", "x").Compile();
        Assert.Equal(double.NaN, f(1e4));
        Assert.Equal(Sin(2) - Sin(1), f(1), 1e-9);
    }

    [Fact]
    public void Families_of_integrals_are_right_throughout()
    {
        (string Text, Func<double, double> Expected)[] families =
        [
            ("integral(s^(x - 1) (1 - s)^x, s, 0, 1)/beta(x, x + 1)", _ => 1),
            ("integral(s^(x - 1) exp(-s), s, 0, Infinity)/gamma(x)", _ => 1),
            ("integral(sin(x s)/s, s, 0, Infinity)", _ => PI / 2),
            ("integral(cos(x s)/(1 + s^2), s, 0, Infinity)", x => PI / 2 * Exp(-x)),
            ("integral(exp(-1e6(s - x)^2), s, 0, 7)", _ => Sqrt(PI) / 1e3),
            ("integral(1/sqrt(x^2 - s^2), s, -x, x)", _ => PI),
        ];
        Random random = new(14);
        foreach (var (text, expected) in families)
        {
            CompiledFormula<double> f = Formula.Parse(text, "x").Compile();
            for (int trial = 0; trial < 100; trial++)
            {
                double x = 0.1 + (6 * random.NextDouble());
                Assert.True(Abs(f(x) - expected(x)) <= 1e-9 * expected(x), $"{text} at {x} is {f(x)}, not {expected(x)}");
            }
        }
    }
}
