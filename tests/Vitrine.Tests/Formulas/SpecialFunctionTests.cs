using System.Globalization;
using System.Numerics;
using Vitrine.Formulas;
using Vitrine.Formulas.Builtins.Special;
using Vitrine.Numerics.Intervals;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Formulas.Samples;

namespace Vitrine.Tests.Formulas;

/// <summary>Values, conventions and messages. <see cref="ConformanceTests"/> checks derivatives and bounds near the origin.</summary>
public class SpecialFunctionTests
{
    private static readonly string[][] Groups =
    [
        .. File.ReadAllText(Environment.GetEnvironmentVariable("VITRINE_SPECIAL_VALUES")
                ?? Path.Combine(Repository.Root, "tests", "Vitrine.Tests", "Formulas", "SpecialValues.txt"))
            .Split("= ", StringSplitOptions.RemoveEmptyEntries)
            .Select(group => group.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)),
    ];

    public static TheoryData<string> Tabulated => [.. Groups.Select(group => group[0]).Distinct()];

    [Theory]
    [MemberData(nameof(Tabulated))]
    public void Values_agree_with_mpmath(string text)
    {
        ComplexExpression value = Read(text);
        foreach (var (point, expected, size) in Cases(text))
        {
            Complex found = value.Evaluate(point);
            Assert.True((found - expected).Magnitude <= 1e-10 * size, $"{found} is not {expected} at {string.Join(", ", point.Values)}.");
        }
    }

    // The table's points reach high orders and large arguments. Each argument in turn, and then each with the next, gets a width.
    [Theory]
    [MemberData(nameof(Tabulated))]
    public void Bounds_hold_round_the_tabulated_points(string text)
    {
        Random random = new(3);
        string[] names = ["a", "b", "c", "d"];
        ComplexExpression both = Read(text);
        int finite = 0;
        foreach (var (point, expected, _) in Cases(text))
        {
            for (int trial = 0; trial < 24; trial++)
            {
                Interval[] box = [.. names.Select(name => (Interval)point[name])];
                foreach (int index in (int[])[trial % 4, (trial + (trial / 4 % 2)) % 4])
                {
                    double width = Math.Pow(10, 1 - (4 * random.NextDouble()));
                    box[index] = new(box[index].Low - (width * random.NextDouble()), box[index].High + (width * random.NextDouble()));
                }

                Expression part = both.IsReal || trial % 3 == 0 ? both.Re : both.Im;
                Interval bounds = Expression.Fold<Interval>([part], (node, x) => node.Operation is { } operation
                    ? operation.Bounds(x[0], x[Math.Min(1, x.Length - 1)], x[^1])
                    : node.Constant ?? box[Array.IndexOf(names, node.SymbolName)])[part];
                finite += double.IsFinite(bounds.Magnitude) && bounds.Low < bounds.High ? 1 : 0;
                for (int sample = 0; sample < 6; sample++)
                {
                    var inside = names.Zip(box).ToDictionary(
                        pair => pair.First, pair => pair.Second.Low + (random.NextDouble() * (pair.Second.High - pair.Second.Low)));
                    double found = part.Evaluate(sample == 0 ? point : inside);
                    double slack = 1e-9 * (Math.Abs(found) + Math.Min(expected.Magnitude, 1));
                    bool holds = double.IsNaN(found) ? !bounds.IsContinuous
                        : double.IsInfinity(found) || (bounds.Low - slack <= found && found <= bounds.High + slack);
                    Assert.True(holds, $"{found} is outside {bounds.Low}, {bounds.High}, {bounds.IsContinuous} on "
                        + string.Join(" × ", box.Select(side => $"[{side.Low}, {side.High}]")));
                }
            }
        }

        Assert.True(finite > 0);
    }

    [Theory]
    [MemberData(nameof(ConformanceTests.SpecialFormulas), MemberType = typeof(ConformanceTests))]
    public void The_text_of_a_derivative_reads_back(string text)
    {
        Formula slope = Formula.Parse(text, "x", "y").Differentiate("x");
        AssertClose(slope.Evaluate(0.37, 0.71), Formula.Parse(slope.Text, "x", "y").Evaluate(0.37, 0.71), 1e-9, slope.Text);
        Assert.NotEmpty(slope.ToLatex());
    }

    [Theory]
    [InlineData("besselJ(x, y)")]
    [InlineData("im(besselJ(x, y + i))")]
    [InlineData("besselY(x, y)")]
    [InlineData("besselI(x, y)")]
    [InlineData("besselK(x, y)")]
    [InlineData("laguerreL(5, x, y)")]
    [InlineData("gegenbauerC(5, x + 3, y)")]
    [InlineData("binomial(x, 3)")]
    [InlineData("binomial(4, x)")]
    [InlineData("sn(y, x) + 2cn(y, x) + 4dn(y, x)")]
    [InlineData("ellipE(y/3, x) + ellipF(y/3, x/2)")]
    [InlineData("weierstrassP(y/2, x, 1)")]
    public void An_order_or_parameter_can_be_differentiated_even_at_whole_values(string text)
    {
        Formula formula = Formula.Parse(text, "x", "y"), slope = formula.Differentiate("x");
        foreach (double x in (double[])[-2, -1, 0, 0.4, 1, 2])
        {
            double difference = (formula.Evaluate(x + 1e-5, 1.7) - formula.Evaluate(x - 1e-5, 1.7)) / 2e-5;
            AssertClose(difference, slope.Evaluate(x, 1.7), 1e-7, $"At {x}", floor: 1);
        }
    }

    [Theory]
    [InlineData("heaviside(0)", 0)]
    [InlineData("heaviside(0, 0.5) + Heaviside(1e-300) + HeavisideTheta[-2]", 1.5)]
    [InlineData("heaviside(sqrt(-1))", double.NaN)]
    [InlineData("clamp(5, 1, 2) + np.clip(-5, 1, 2) + clamp(1.5, 1, 2)", 4.5)]
    [InlineData("gcd(-12, 18, 27) + gcd(0, 0)", 3)]
    [InlineData("gcd(1.5, 3)", double.NaN)]
    [InlineData("lcm(4, -6, 10) + lcm(0, 0)", 60)]
    [InlineData("nCr(56, 28) - 7648690600760440", 0)]
    [InlineData("choose(5, 7) + binomial(5, -1) + binomial(-2, 3)", -4)]
    [InlineData("sinc(0)", 1)]
    [InlineData("ProductLog[-1/e] + lambertW(-1, -1/e)", -2)]
    [InlineData("lambertW(-1)", double.NaN)]
    [InlineData("im(lambertW(-pi/2) + 0i)", Math.PI / 2)]
    [InlineData("im(lambertW(-1, -pi/2) + 0i)", -Math.PI / 2)]
    [InlineData("zeta(0) + zeta(-2) + zeta(-400)", -0.5)]
    [InlineData("zeta(1)", double.NaN)]
    [InlineData("abs(zeta(0.5 + 10001i))", double.NaN)]
    [InlineData("scipy.special.jv(0, 0) + BesselJ[1, 0] + besselK(0, Infinity)", 1)]
    [InlineData("besselJ(0.5, -1)", double.NaN)]
    [InlineData("besselY(200, 1)", double.NegativeInfinity)]
    [InlineData("besselK(1, 1e-200)", 1e200)]
    [InlineData("besselI(0, 1e6)", double.PositiveInfinity)]
    [InlineData("airyAi(-1e13)", double.NaN)]
    [InlineData("legendreP(1, 1, 0.6)", -0.8)]
    [InlineData("legendreP(2, 3, 0.6)", 0)]
    [InlineData("assoc_legendre(2, 2, 2) + assoc_laguerre(1, 2, 1)", -7)]
    [InlineData("sphericalY(1, 1, pi/2, 0) sqrt(4pi/3)", -1)]
    [InlineData("sphericalLegendre(1, -1, pi/2) sqrt(8pi/3)", 1)]
    [InlineData("JacobiSN[ellipK(0.3), 0.3] + jacobiCN(0, 5) + EllipticE[1]", 3)]
    [InlineData("sn(1e9, 0.5)", double.NaN)]
    [InlineData("ellipF(1.5, 2)", double.NaN)]
    [InlineData("weierstrassP(0.5, 0, 0) + weierstrassRoot(28, -24)", 1)]
    [InlineData("n = 3; sn(0, 0.5) + cn(0, 0.5)", 1)]
    [InlineData("s = 2; n = 3; sn(5)", 30)]
    [InlineData("r = 2; f = 3; erf(1)", 6 * Math.E)]
    public void Conventions_and_ends_of_ranges(string text, double expected) =>
        AssertClose(expected, Formula.Parse(text).Evaluate(), 1e-13);

    [Fact]
    public void Every_row_is_named_in_the_manual()
    {
        string manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "functions.md"));
        Assert.All(SpecialRows.All.SelectMany(row => row.Names), name => Assert.Contains(name, manual, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("np.sinc(x)", "Write sinc(pi x)")]
    [InlineData("scipy.special.lambertw(x, -1)", "Write lambertW(k, x)")]
    [InlineData("lambertW(0.3, -1)", "The branch comes first")]
    [InlineData("JacobiSN(x, 0.5)", "write sn(u, k^2)")]
    [InlineData("EllipticF(x, 0.5)", "ellipF(asin(z), k^2)")]
    [InlineData("besselJ(1001, x)", "from -1000 to 1000")]
    [InlineData("besselJ(i, x)", "needs a real number")]
    [InlineData("hermiteH(2.5, x)", "whole number from 0 to 1000")]
    [InlineData("legendreP(x)", "takes 2 or 3 arguments")]
    public void Another_convention_or_a_bad_order_gets_a_message(string text, string advice) =>
        Assert.Contains(advice, Error(text, Calculator).Reason, StringComparison.Ordinal);

    [Fact]
    public void A_whole_degree_has_no_derivative()
    {
        var error = Assert.Throws<InputException>(() => Formula.Parse("legendreP(x, y)", "x", "y").Differentiate("x"));
        Assert.Contains("must be a whole number", error.Message, StringComparison.Ordinal);
        Assert.Equal(0, Formula.Parse("legendreP(round(x), y)", "x", "y").Differentiate("x").Evaluate(2.2, 0.5));
    }

    [Theory]
    [InlineData("besselJ(3, x)", 20)]
    [InlineData("besselY(-2.3, x)", 6)]
    [InlineData("besselJ(200, x)", 230)]
    [InlineData("airyAi(x)", -9)]
    [InlineData("zeta(x)", -3)]
    [InlineData("sinc(x)", 4.4)]
    [InlineData("legendreP(6, x)", 0.4)]
    [InlineData("hermiteH(7, x)", 1)]
    [InlineData("laguerreL(6, 2, x)", 5)]
    [InlineData("sn(x, 0.7)", 2)]
    [InlineData("re(erf(x + i))", 1)]
    public void Bounds_on_a_short_stretch_are_close_to_the_range(string text, double from)
    {
        Expression expression = Evaluators.Read(text);
        double[] values = [.. Enumerable.Range(0, 51).Select(step => Evaluators.Tree(expression, from + (step * 0.002)))];
        Interval bounds = Evaluators.Bounds(expression)(new(from, from + 0.1), 0);
        Assert.True(bounds.IsContinuous);
        Assert.InRange(bounds.High - bounds.Low, values.Max() - values.Min() - 1e-12, (4 * (values.Max() - values.Min())) + 0.003);
    }

    private static ComplexExpression Read(string text) => Formula.Parse(text, "a", "b", "c", "d").Components[0].Value;

    private static IEnumerable<(Dictionary<string, double> Point, Complex Value, double Size)> Cases(string text)
    {
        static double[] Numbers(string side) => Array.ConvertAll(side.Split(' '), word => double.Parse(word, CultureInfo.InvariantCulture));
        foreach (string line in Groups.Where(group => group[0] == text).SelectMany(group => group[1..]))
        {
            string[] sides = line.Split(" -> ");
            double[] arguments = Numbers(sides[0]), results = Numbers(sides[1]);
            var point = "abcd".Index().ToDictionary(name => name.Item.ToString(), name => arguments.ElementAtOrDefault(name.Index));
            yield return (point, new(results[0], results.Length > 2 ? results[1] : 0), results[^1]);
        }
    }
}
