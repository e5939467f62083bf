using System.Numerics;
using System.Runtime.InteropServices;
using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;

namespace Vitrine.Tests.Formulas;

public class BinderTests
{
    /// <summary>Formulas with bound variables, each with a closed form that has none.</summary>
    public static TheoryData<string, string> ClosedForms => new()
    {
        { "sum(x^k, k, 0, 7)", "(x^8 - 1)/(x - 1)" },
        { "sum(k y, k, x, 4x + 3)", "y (floor(4x + 3) (floor(4x + 3) + 1) - ceil(x) (ceil(x) - 1))/2" },
        { "sum(sum(j x, j, 1, k) y, k, 1, 5)", "35 x y" },
        { "sum(sum(k, k, 1, k), k, 1, 3) x + sum(1/y, k, 3, 2) + prod(y, k, 1, 0)", "10x + 1" },
        { "sum(i^2 x, i, 1, 0.3/0.1)", "14x" },
        { "prod(cos(x y/2^k), k, 1, 6)", "sin(x y)/(64 sin(x y/64))" },
        { "prod(x + k, k, -1, 1)", "x^3 - x" },
        { "iterate(2z^2 - 1, z, cos(x + y), 3)", "cos(8(x + y))" },
        { "iterate(x z + y, z, 1, 3y)", "n = floor(3y); x^n + y (x^n - 1)/(x - 1)" },
        { "iterate((P.y, P.x + P.y), P, (x, y), 6).x", "5x + 8y" },
        { "re(iterate(z^2 + x + i y, z, 0, 2))", "x^2 - y^2 + x" },
        { "im(prod(x + i k y, k, 1, 2))", "3x y" },
        { "integral(cos(s), s, y, x^2)", "sin(x^2) - sin(y)" },
        { "integral(exp(x s), s, -y, x y)", "(exp(x^2 y) - exp(-x y))/x" },
        { "integral(exp(-x s) cos(y s), s, 0, Infinity)", "x/(x^2 + y^2)" },
        { "integral(s^(x - 0.9), s, 0, y)", "y^(x + 0.1)/(x + 0.1)" },
        { "integral(integral(x s t, t, 0, s), s, 0, y)", "x y^4/8" },
        { "sum(integral(s^k, s, 0, x), k, 0, 1) + integral(sum(k s, k, 1, 3), s, 0, y)", "x + x^2/2 + 3y^2" },
        { "im(integral(2z, z, 1, x + i y))", "2x y" },
        { "r = x^2 y; diff(sin(r), x) + diff(x^5, x, 3)", "2x y cos(x^2 y) + 60x^2" },
        { "f(t) = t^4 y; f'(2x) + f''(y)", "32x^3 y + 12y^3" },
        { "g(a, b) = diff(a^2 b, a); g(x, x)", "2x^2" },
        { "g(b) = diff(x^2 b, x); g(x)", "2x^2" },
        { "im(integral(diff(x z, x), z, 0, x + i y))", "x y" },
        { "g(a, b) = diff(a^2 b, a); iterate(g(y, p) + diff(p^2, p), p, x, 2)", "(2y + 2)^2 x" },
        { "f(x) = x^2; r = 2y; integral(r f(x), x, 0, x)", "2y x^3/3" },
        { "F(t) = integral(sin(t s), s, 0, t); F'(x)", "2sin(x^2) - (1 - cos(x^2))/x^2" },
        { "integral(diff(sin(s y), s), s, 0, x)", "sin(x y)" },
    };

    [Theory]
    [MemberData(nameof(ClosedForms))]
    public void Every_evaluator_gives_the_closed_form_and_its_derivatives(string text, string closedForm)
    {
        Expression f = Evaluators.Read(text), expected = Evaluators.Read(closedForm);
        foreach (string by in (string[])["x", "y", ""])
        {
            foreach (var (name, value) in Evaluators.All(f))
            {
                foreach (var (x, y) in ((double, double)[])[(0.7, 1.4), (2.3, 0.45)])
                    AssertNear(Evaluators.Tree(expected, x, y), value(x, y), $"{name}, before the derivative by '{by}'");
            }

            f = f.Differentiate(by);
            expected = expected.Differentiate(by);
        }
    }

    [Theory]
    [MemberData(nameof(ClosedForms))]
    public void Bounds_hold_the_closed_form(string text, string closedForm)
    {
        Func<Interval, Interval, Interval> bounds = Evaluators.Bounds(Evaluators.Read(text));
        Expression expected = Evaluators.Read(closedForm);
        Random random = new(3);
        for (int trial = 0; trial < 60; trial++)
        {
            double x = 0.2 + (2 * random.NextDouble()), y = 0.2 + (2 * random.NextDouble()), size = Math.Pow(10, -4 * random.NextDouble());
            Interval box = bounds(new(x, x + size), new(y, y + size));
            foreach (var (u, v) in ((double, double)[])[(0, 0), (0, 1), (1, 0), (1, 1), (random.NextDouble(), random.NextDouble())])
            {
                double value = Evaluators.Tree(expected, x + (u * size), y + (v * size)), slack = 1e-9 * (1 + Math.Abs(value));
                Assert.InRange(value, box.Low - slack, box.High + slack);
            }
        }
    }

    [Fact]
    public void Bounds_on_an_integral_close_in_and_those_on_a_sum_show_its_jumps()
    {
        Interval near = Evaluators.Bounds(Evaluators.Read("integral(cos(x s), s, 0, y)"))(new(2, 2.000001), new(3, 3.000001));
        Assert.True(near.IsContinuous);
        Assert.InRange(near.High - near.Low, 0, 1e-5);

        Func<Interval, Interval, Interval> sum = Evaluators.Bounds(Evaluators.Read("sum(k, k, 1, x)"));
        Assert.Equal(new(3, 3), sum(new(2.1, 2.9), 0));
        Assert.Equal(new(3, 6, IsContinuous: false), sum(new(2.9, 3.1), 0));
    }

    [Theory]
    [MemberData(nameof(ClosedForms))]
    public void The_text_of_a_derivative_reads_back(string text, string closedForm)
    {
        Formula f = Formula.Parse(text, "x", "y"), expected = Formula.Parse(closedForm, "x", "y");
        foreach (string by in (string[])["x", "y"])
        {
            f = f.Differentiate(by);
            expected = expected.Differentiate(by);
            AssertNear(expected.Evaluate(0.7, 1.4), Formula.Parse(f.Text, "x", "y").Evaluate(0.7, 1.4), f.Text);
            Assert.NotEmpty(f.ToLatex());
        }
    }

    [Fact]
    public void A_long_body_is_written_in_pieces_that_see_the_bound_variable()
    {
        const string Step = "g(a) = sin(a + x) cos(a x) + exp(-a^2); f(a) = g(g(g(a)));";
        Formula slope = Formula.Parse(Step + "sum(iterate(f(z + k), z, x, 2), k, 1, 2)", "x").Differentiate("x").Differentiate("x");
        Formula plain = Formula.Parse(Step + "f(f(x + 1) + 1) + f(f(x + 2) + 2)", "x").Differentiate("x").Differentiate("x");
        AssertNear(plain.Evaluate(0.4), Formula.Parse(slope.Text, "x").Evaluate(0.4), slope.Text);
    }

    [Fact]
    public void The_derivative_of_a_sum_is_written_as_a_sum() =>
        Assert.Equal("sum(cos(k*x)*k, k, 0, n)", Formula.Parse("sum(sin(k x), k, 0, n)", "x").Differentiate("x").Text);

    [Fact]
    public void Each_lane_has_its_own_limits()
    {
        Evaluator<Lanes512> sum = new Kernel([Evaluators.Read("sum(k, k, 1, x) + integral(2s, s, 0, x)")], "x").Bind<Lanes512>();
        double[] limits = [4, 0, 100, 4, -3, double.NaN, 1, 7];
        sum.Run(MemoryMarshal.Cast<double, Lanes512>(limits));
        double[] expected = [26, 0, 15050, 26, 9, double.NaN, 2, 77];
        Assert.Equal(expected, limits.Select((_, lane) => Math.Round(sum[0][lane], 8)));
    }

    [Fact]
    public void Complex_arguments_go_through_every_form()
    {
        Complex z = new(0.3, -1.1);
        void Check(Complex expected, string text) =>
            Assert.InRange((Formula.Parse(text, "z").CompileComplex()(z) - expected).Magnitude, 0, 1e-10);

        Check(Complex.Exp(z), "sum(z^k/gamma(k + 1), k, 0, 30)");
        Check(Complex.Log(z), "integral(1/s, s, 1, z)");
        Check(Complex.Exp(-z), "integral(exp(-s), s, z, Infinity)");
        Check(1 / z, "integral(exp(-z s), s, 0, Infinity)");
        Check(Complex.Sqrt(z), "iterate((w + z/w)/2, w, 1, 30)");
        Check(-Complex.Sin(z), "f(w) = sin(w); f''(z)");
        Check(3 * z * z, "diff(z^3, z)");
    }

    [Fact]
    public void A_long_sum_is_one_step_of_a_tape()
    {
        Expression sum = Evaluators.Read("sum(x/(k (k + 1)), k, 1, 50000)");
        Assert.Single(new Tape([sum], ["x"], forIntervals: false).Instructions);
        Assert.Equal(2 * 50_000.0 / 50_001, Evaluators.Tree(sum, 2), 1e-12);
        Assert.Equal(500_000_500_000, Formula.Parse("sum(k, k, 1, 1000000)").Evaluate());
    }

    [Fact]
    public void Deep_nesting_is_derived_without_doubling()
    {
        string nested = Enumerable.Range(0, 40).Aggregate("x + i", (inner, _) => $"sum(k ({inner}) exp(i (k - 1)), k, 1, 1)");
        Assert.Equal(1, Formula.Parse(nested, "x").Differentiate("x").Evaluate(2), 1e-12);
    }

    [Theory]
    [InlineData("sum(k, k, 0, 1000000)", "1,000,001 terms: the limit is 1,000,000")]
    [InlineData("iterate(z/2, z, 1, 1e9)", "1,000,000,000 terms")]
    [InlineData("sum(1/k^2, k, 1, Infinity)", "infinitely many terms")]
    [InlineData("sum(prod(j + k, j, 1, 2000), k, 1, 2000)", "4,000,000 terms")]
    [InlineData("f = s^2; integral(f, s, 0, 1)", "Write f(s) = ...")]
    [InlineData("r = sqrt(1 + x^2); q = 2r; integral(q, x, 0, 1)", "Write q(x) = ...")]
    [InlineData("k = 2; f = k^2; sum(f, k, 1, 3)", "Write f(k) = ...")]
    [InlineData("g(n) = x^n; h(m) = g(m); integral(h(2), x, 0, 1)", "Write h(m, x) = ...")]
    [InlineData("r = a^2; g(a) = diff(r, a); g(x)", "Write r(a) = ...")]
    [InlineData("iterate(diff(p, x), p, x^3, 2)", "p has no derivative by x")]
    [InlineData("g(a) = iterate(diff(a p, a), p, a^3, 2); g(x)", "p has no derivative by a")]
    [InlineData("integral(iterate(diff(p, s), p, s^3, 2), s, 0, 1)", "p has no derivative by s")]
    [InlineData("g(f) = diff(f, x); g(x^3)", "arguments are held fixed")]
    [InlineData("sum(k, k, 1)", "takes 4 arguments, not 3, as in sum(")]
    [InlineData("integral(x^2)", "takes 4 arguments, not 1")]
    [InlineData("sum(k, 2, 1, 5)", "is the name of a variable")]
    [InlineData("diff(x^2, 2x)", "is the name of a variable")]
    [InlineData("diff(x^2, x, n)", "fixed whole number from 0 to 20")]
    [InlineData("sum(k, k, 1, i)", "needs a real number")]
    [InlineData("sum(k > 1, k, 1, 3)", "A condition is not a number")]
    [InlineData("f(a, b) = a b; f'(x, 1)", "function of one argument")]
    [InlineData("diff(iterate(sin(z), z, x, 5), x, 20)", "too large")]
    public void A_faulty_call_is_explained(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<FormulaException>(() => Formula.Parse(text, "x")).Reason, StringComparison.Ordinal);

    [Theory]
    [InlineData("sum(k x, k, 1, n)", 3e6, "3,000,000 terms")]
    [InlineData("sum(sum(j k x, j, 1, n), k, 1, n)", 1001, "1,002,001 terms")]
    [InlineData("integral(sum(sin(k s), k, 1, n), s, 0, x)", 1e5, "2,000,000 terms")]
    public void A_parameter_that_passes_the_limit_is_refused(string text, double n, string reason)
    {
        Formula formula = Formula.Parse(text, "x").With("n", n);
        Assert.Contains(reason, Assert.Throws<InputException>(() => formula.Evaluate(1)).Message, StringComparison.Ordinal);
        Assert.Contains(reason, Assert.Throws<InputException>(() => formula.Compile()(1)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_variable_that_passes_the_limit_leaves_only_that_value_undefined()
    {
        foreach (var (_, value) in Evaluators.All(Evaluators.Read("if(x > 0.01, sum(1/k, k, 1, 1/x^2), 0)")))
        {
            Assert.Equal(0, value(1e-4, 0));
            Assert.Equal(25.0 / 12, value(0.5, 0), 1e-12);
        }

        Formula sum = Formula.Parse("sum(k, k, 1, n x)", "x");
        Assert.Equal(double.NaN, sum.Evaluate(2e6));
        Evaluator<Lanes128> lanes = new Kernel([Evaluators.Read("sum(k, k, 1, x)")], "x").Bind<Lanes128>();
        lanes.Run(MemoryMarshal.Cast<double, Lanes128>((double[])[2e6, 4]));
        Assert.Equal((double.NaN, 10.0), (lanes[0][0], lanes[0][1]));
    }

    [Theory]
    [InlineData("sum = 4; 2sum", 8)]
    [InlineData("sum(a, b) = a - b; sum(5, 3)", 2)]
    [InlineData("dot(a, b) = a + b; dot(5, 3)", 8)]
    [InlineData("s = 2; u = 3; m = 5; sum(2)", 60)]
    [InlineData("d = 2; o = 3; t(a, b) = a + b; dot(1, 4)", 30)]
    [InlineData("f(a) = a^2; f'(a) = 7; f'(1)", 7)]
    [InlineData("s = 2; u = 3; m = 5; sum(k, k, 1, sum)", 465)]
    [InlineData("k = 4; sum(k, k, 1, k) + k", 14)]
    public void A_name_of_the_user_keeps_its_meaning(string text, double expected) =>
        Assert.Equal(expected, Formula.Parse(text).Evaluate());

    [Theory]
    [InlineData("sum(k^2, k, 1, n)", @"\sum_{k=1}^{n}")]
    [InlineData("prod(k + 1, k, 1, n)", @"\prod_{k=1}^{n}")]
    [InlineData("integral(s, s, 0, Infinity)", @"\int_{0}^{\infty} s\,ds")]
    [InlineData("diff(x^3, x, 2)", @"\frac{d^{2}}{dx^{2}}")]
    [InlineData("f(t) = t^3; f''(x)", "f''(x)")]
    public void Latex_has_the_usual_signs(string text, string latex) =>
        Assert.Contains(latex, Formula.Parse(text, "x").ToLatex(), StringComparison.Ordinal);

    private static void AssertNear(double expected, double actual, string what) =>
        Assert.True(Math.Abs(actual - expected) <= 1e-9 * (1 + Math.Abs(expected)), $"{actual} is not {expected}: {what}");
}
