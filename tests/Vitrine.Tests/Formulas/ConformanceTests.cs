using System.Globalization;
using System.Numerics;
using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Numerics.Intervals;
using static Vitrine.Tests.Formulas.Samples;

namespace Vitrine.Tests.Formulas;

/// <summary>Runs every row of the function table through every evaluator.</summary>
public class ConformanceTests
{
    private static readonly double[] Awkward =
    [
        0, -0.0, 1, -1, 0.5, -0.5, 2, -2, 3, -3, 0.1, 1e-8, 1e-160, -1e-300, 5e-324, 1e160, -1e300, 700, 710.3, -710.3, 1e6, 1e17,
        Math.PI, Math.PI / 2, 1 - 1e-12, 1 + 1e-12, double.PositiveInfinity, double.NegativeInfinity, double.NaN,
    ];

    public static TheoryData<string> RealFunctions => [.. Functions.Common.Where(row => !row.TakesReals).Select(row => row.Name)];

    public static TheoryData<string> ComplexFunctions =>
        [.. Functions.Common.Where(row => row.Complex is not null).Select(row => row.Name)];

    /// <summary>Each function of the table, and the operations that are written as signs or arise from complex ones.</summary>
    public static TheoryData<string> RealFormulas =>
    [
        .. Functions.Common.Where(row => !row.TakesReals)
            .Select(row => $"{row.Name}({(row.HasOrder ? "1, x" : row.Arity == 1 ? "x" : "x, y")})"),
        "polygamma(2, x)", "x + y", "x - y", "x y", "x/y", "-x", "x^2", "x^5", "x^-3", "x^y", "x^1.7", "x^-0.3", "2^x",
        "x^(1/5)", "x^(-2/3)",
        "x < y ? x : 2", "x >= 1 and y != 0 ? y", "sqrt(x) < 1 or not y > 0 ? 1 : 2",
    ];

    public static TheoryData<string> PartsOfComplexFormulas =>
    [
        "re(1/(x + iy))", "im(sqrt(x + iy))", "im(log(x + iy))", "re((x + iy)^2.5)", "im((x + iy)^-1.5)",
        "re((x + iy)^i)", "im(tan(x + iy))",
        "re(asin(x + iy))", "im(atanh(x + iy))", "im(gamma(x + iy))", "abs((x + iy)^3 - 1)",
    ];

    /// <summary>The special functions, whose values <see cref="SpecialFunctionTests"/> checks.</summary>
    public static TheoryData<string> SpecialFormulas =>
    [
        "erf(x)", "erfc(x)", "fresnelS(x)", "fresnelC(x)", "sinc(x)", "heaviside(x)", "clamp(x, -1, y)", "factorial(x)", "binomial(x, y)",
        "binomial(x, 4)", "besselJ(0, x)", "besselJ(-3, x)", "besselJ(-1.3, x)", "besselY(0.4, x)", "besselI(-2.6, x)", "besselK(1, x)",
        "airyAi(x)", "airyBiPrime(x)", "lambertW(x)", "lambertW(-1, -x/8)", "zeta(x)", "legendreP(5, x)", "legendreP(4, 3, x)",
        "legendreP(4, -2, x)", "hermiteH(6, x)", "laguerreL(4, 1.5, x)", "chebyshevT(5, x)", "sphericalY(4, -3, x, y)", "ellipE(x)",
        "ellipE(x, y)", "ellipF(x, y)", "sn(x, y)", "cn(x, y)", "dn(x, y)", "jacobiEpsilon(x, y)", "weierstrassP(x, y, 0.7)",
        "re(erf(x + iy/3))", "im(zeta(x + iy))", "re(lambertW(x + iy))", "im(lambertW(-1, x + iy))", "im(airyAi(x + iy))",
        "re(besselJ(2, x + iy))", "im(sn(x + iy, 0.3))", "re(weierstrassP(x + iy, 1, 2))", "im(ellipF(x + iy, 0.3))",
        "im(besselJ(-1.4, x + iy))", "nthroot(x, y)", "nthroot(x, -3)", "nthroot(x, 3 + 2heaviside(y))",
    ];

    [Theory]
    [MemberData(nameof(RealFunctions))]
    public void Real_values_match_the_reference(string name)
    {
        Function function = Functions.Find(name)!;
        foreach (var group in Cases("R", name).GroupBy(item => function.HasOrder ? NumberText.Format(item.Arguments[0]) : "x"))
        {
            var evaluators = Evaluators.All(Evaluators.Read($"{name}({group.Key}{(function.Arity == 2 ? ", y" : "")})"));
            foreach (var ((arguments, expected), (evaluator, value)) in group.SelectMany(_ => evaluators, (item, way) => (item, way)))
                AssertClose(expected.Real, value(arguments[0].Real, arguments[^1].Real), 1e-13, $"{evaluator} at {arguments[^1]}");
        }
    }

    [Theory]
    [MemberData(nameof(ComplexFunctions))]
    public void Complex_values_match_the_reference(string name)
    {
        foreach (var (arguments, expected) in Cases("C", name))
        {
            string others = string.Concat(arguments.Skip(1).Select(argument => ", " + NumberText.Format(argument)));
            AssertClose(expected, Formula.ComplexConstant($"{name}({NumberText.Format(arguments[0])}{others})"), 1e-13);
        }

        if (Functions.Find(name)!.Arity > 1)
            return;

        var (re, im) = Formula.Parse($"{name}(complex(x, y))", Calculator).Components[0].Value;
        foreach (var (real, imaginary) in Evaluators.Compiled(re).Zip(Evaluators.Compiled(im)))
        {
            foreach (var (z, expected) in Cases("C", name).Select(item => (item.Arguments[0], item.Value)))
            {
                // The sign of a zero must not pick the side of a cut.
                foreach (double zero in (double[])[0.0, -0.0])
                {
                    double x = z.Real == 0 ? zero : z.Real, y = z.Imaginary == 0 ? zero : z.Imaginary;
                    AssertClose(expected, new(real.Value(x, y), imaginary.Value(x, y)), 1e-13, $"{real.Name} at {x}, {y}");
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(RealFormulas))]
    [InlineData("besselJ(x, y)")]
    [InlineData("laguerreL(3, x, y)")]
    [InlineData("sn(x, y)")]
    [InlineData("re(zeta(x + iy))")]
    [InlineData("gcd(x, y)")]
    public void Compiled_code_agrees_with_the_tree(string text)
    {
        Expression expression = Evaluators.Read(text);
        Random random = new(1);
        double Any() => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-3, 4));
        (double, double)[] points =
        [
            .. Awkward.SelectMany(_ => Awkward, (x, y) => (x, y)),
            .. Enumerable.Range(0, 1000).Select(_ => (Any(), Any())),
        ];
        foreach (var (name, value) in Evaluators.Compiled(expression))
        {
            foreach (var (x, y) in points)
                AssertClose(Evaluators.Tree(expression, x, y), value(x, y), 1e-13, $"{name} at {x}, {y}", floor: 1e-300);
        }
    }

    [Theory]
    [MemberData(nameof(RealFormulas))]
    [MemberData(nameof(PartsOfComplexFormulas))]
    [MemberData(nameof(SpecialFormulas))]
    public void Derivatives_to_the_third_match_differences(string text)
    {
        const double Step = 1e-5;
        foreach (var (symbol, dx, dy) in new[] { ("x", Step, 0.0), ("y", 0.0, Step) })
        {
            Expression expression = Evaluators.Read(text);
            for (int order = 1; order <= 3; order++)
            {
                Expression derivative = expression.Differentiate(symbol);
                var defined = new[] { (0.37, 1.21), (1.83, 0.71), (-0.62, 2.15), (-2.41, -1.32) }
                    .Where(point => double.IsFinite(Evaluators.Tree(Evaluators.Read(text), point.Item1, point.Item2))).ToList();
                Assert.NotEmpty(defined);
                foreach (var (x, y) in defined)
                {
                    double slope = (Evaluators.Tree(expression, x + dx, y + dy) - Evaluators.Tree(expression, x - dx, y - dy)) / (2 * Step);
                    AssertClose(slope, Evaluators.Tree(derivative, x, y), 1e-6, $"order {order} by {symbol} at {x}, {y}", floor: 1);
                }

                expression = derivative;
            }
        }
    }

    [Theory]
    [MemberData(nameof(RealFormulas))]
    [MemberData(nameof(PartsOfComplexFormulas))]
    [MemberData(nameof(SpecialFormulas))]
    public void Bounds_hold_every_value_and_admit_every_break(string text)
    {
        Expression expression = Evaluators.Read(text);
        Func<Interval, Interval, Interval> bound = Evaluators.Bounds(expression);
        Func<double, double, double> value = Evaluators.Compiled(expression)[0].Value;
        Random random = new(2);
        int continuous = 0;
        for (int trial = 0; trial < 1500; trial++)
        {
            Interval x = AnyInterval(random), y = AnyInterval(random), bounds = bound(x, y);
            (double X, double Y)[] ends = trial % 2 == 0 ? [(x.Low, y.Low), (x.High, y.High)] : [(x.Low, y.High), (x.High, y.Low)];
            double Along(double t) => value(Mix(ends[0].X, ends[1].X, t), Mix(ends[0].Y, ends[1].Y, t));
            foreach (double found in Enumerable.Range(0, 17).Select(step => Along(step / 16.0)))
            {
                double slack = 1e-9 * (1 + Math.Abs(found));
                bool holds = double.IsFinite(found) ? bounds.Low - slack <= found && found <= bounds.High + slack : !bounds.IsContinuous;
                if (!holds)
                    Assert.Fail($"{found} on [{x.Low}, {x.High}] × [{y.Low}, {y.High}], bounded by {bounds}");
            }

            if (bounds.IsContinuous)
            {
                continuous++;
                Assert.False(Jumps(Along), $"A break on [{x.Low}, {x.High}] × [{y.Low}, {y.High}]");
            }
        }

        Assert.InRange(continuous, 50, 1500);
    }

    [Theory]
    [InlineData("sin(x)", 1, 2, 0.8414709848078965, 1, true)]
    [InlineData("cos(x)", 3, 7, -1, 1, true)]
    [InlineData("x x", -1, 2, 0, 4, true)]
    [InlineData("cosh(x)", -1, 0.5, 1, 1.5430806348152437, true)]
    [InlineData("gamma(x)", 1, 3, 0.8856031944108887, 2, true)]
    [InlineData("sqrt(x)", 0, 4, 0, 2, true)]
    [InlineData("sqrt(x)", -1, 4, 0, 2, false)]
    [InlineData("asin(x)", 0, 2, 0, Math.PI / 2, false)]
    [InlineData("log(x)", 0, 1, double.NegativeInfinity, 0, false)]
    [InlineData("mod(x, 2)", 4.5, 5, 0.5, 1, true)]
    [InlineData("mod(x, 2)", 3, 5, 0, 2, false)]
    [InlineData("atan2(x, 1)", -1, 1, -Math.PI / 4, Math.PI / 4, true)]
    [InlineData("atan2(x, -1)", -1, 1, -Math.PI, Math.PI, false)]
    [InlineData("tan(x)", 1, 2, double.NegativeInfinity, double.PositiveInfinity, false)]
    [InlineData("sin(1/x)", -1, 1, -1, 1, false)]
    [InlineData("1 + sin(sqrt(x))", -2, -1, double.NaN, double.NaN, false)]
    [InlineData("min(x^1.5, 1)", -2, -1, double.NaN, double.NaN, false)]
    public void Bounds_are_tight(string text, double from, double to, double low, double high, bool isContinuous)
    {
        Interval bounds = Evaluators.Bounds(Evaluators.Read(text))(new(from, to), 0);
        AssertClose(low, bounds.Low);
        AssertClose(high, bounds.High);
        Assert.Equal(isContinuous, bounds.IsContinuous);
    }

    private static double Mix(double from, double to, double t) => t == 1 ? to : from + (t * (to - from));

    // Ends are often multiples of one half, where the jumps and poles are.
    private static Interval AnyInterval(Random random)
    {
        double Snap(double end) => random.Next(4) == 0 ? Math.Round(2 * end) / 2 : end;
        double centre = (random.NextDouble() - 0.5) * (random.Next(2) == 0 ? 4 : 16);
        double radius = Math.Pow(10, (3 * random.NextDouble()) - 2.5);
        double a = Snap(centre - radius), b = Snap(centre + radius);
        return new(Math.Min(a, b), Math.Max(a, b));
    }

    // Follows the half with the greater change; only across a break does the change not die away.
    private static bool Jumps(Func<double, double> function)
    {
        double from = 0, to = 1;
        for (int step = 0; step < 50; step++)
        {
            double middle = (from + to) / 2, value = function(middle);
            (from, to) = Math.Abs(value - function(from)) > Math.Abs(function(to) - value) ? (from, middle) : (middle, to);
        }

        return !(Math.Abs(function(to) - function(from)) <= 0.01 * (1 + Math.Abs(function(from))));
    }

    private static List<(Complex[] Arguments, Complex Value)> Cases(string kind, string name)
    {
        static double Real(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        static Complex Number(string text) => Array.ConvertAll(text.Split(','), Real) switch
        {
            [var re, var im] => new Complex(re, im),
            var real => real[0],
        };
        var cases = ReferenceValues.Table.Split('\n').Select(line => line.Split(' ')).Where(words => words[0] == kind && words[1] == name)
            .SelectMany(words => words[2..]).Select(item => item.Split(':'))
            .Select(sides => (Array.ConvertAll(sides[0].Split('|'), Number), Number(sides[1]))).ToList();
        Assert.True(cases.Count > 0, $"'{name}' has no reference values: add it to make_reference_values.py.");
        return cases;
    }
}
