using System.Text;
using Vitrine.Formulas;
using static Vitrine.Tests.Formulas.Samples;

namespace Vitrine.Tests.Formulas;

public class LimitTests
{
    [Theory]
    [InlineData("x+", 30_000, "x", 60_002)]
    [InlineData("1*", 30_000, "x", 2)]
    [InlineData("-", 99_999, "x", -2)]
    [InlineData("x<0?1:", 16_000, "y", 3)]
    [InlineData("~", 90_001, "x<0?1:0", 1)]
    [InlineData("x>0&", 20_000, "y>0?1:0", 1)]
    [InlineData("x", 1000, "/2^999", 2)]
    public void A_long_chain_is_read_derived_and_typeset(string link, int count, string end, double expected)
    {
        Formula formula = Formula.Parse(Repeat(link, count) + end, "x", "y");
        Assert.Equal(expected, formula.Evaluate(2, 3));
        Assert.NotEmpty(formula.ToLatex());
        Assert.NotEmpty(formula.Differentiate("x").ToLatex());
    }

    [Fact]
    public void A_long_tower_of_the_original_is_no_nesting() => Assert.Equal(2, Value("x" + Repeat("^1", 49_000), Legacy).Real);

    [Fact]
    public void A_long_chain_of_definitions_is_no_nesting() =>
        Assert.Equal(5002, Value(Chain("a0=x", n => $"a{n}=a{n - 1}+1", 5000, "a5000"), Implicit).Real);

    [Theory]
    [InlineData("(", ")")]
    [InlineData("abs(", ")")]
    [InlineData("|", "|")]
    [InlineData("√", "")]
    [InlineData("1^(", ")")]
    [InlineData("if(x>0 and not x<0, 1-0/-", ",0)")]
    public void Nesting_stops_at_200_levels(string open, string close)
    {
        // One megabyte is what a thread gets on Windows.
        double value = 0;
        Thread thread = new(
            () =>
            {
                Formula deepest = Formula.Parse(Repeat(open, 200) + "x" + Repeat(close, 200), "x");
                value = deepest.ToLatex().Length > 0 ? deepest.Evaluate(1) : 0;
            },
            maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();
        Assert.Equal(1, value);
        Assert.Contains("200 levels", Error(Repeat(open, 201) + "x" + Repeat(close, 201), Implicit).Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2^")]
    [InlineData("2^-")]
    [InlineData("sin^")]
    [InlineData("(")]
    [InlineData("√-")]
    public void Endless_nesting_is_refused(string link) =>
        Assert.Contains("200 levels", Error(Repeat(link, 20_000) + "2", Implicit).Reason, StringComparison.Ordinal);

    [Fact]
    public void Functions_that_call_each_other_count_as_nesting() => Assert.Contains(
        "200 levels", Error(Chain("f0(u)=u", n => $"f{n}(u)=f{n - 1}(u)+1", 3000, "f3000(x)"), Implicit).Reason, StringComparison.Ordinal);

    [Fact]
    public void Functions_that_double_are_refused() => Assert.Contains(
        "500,000",
        Error(Chain("f0(u)=u^2", n => $"f{n}(u)=f{n - 1}(f{n - 1}(u))", 60, "f60(x)"), Implicit).Reason, StringComparison.Ordinal);

    [Fact]
    public void A_complex_function_counts_as_its_operations()
    {
        string definitions = Chain("f0(u)=gamma(u)", n => $"f{n}(u)=f{n - 1}(f{n - 1}(u))", 12, "");
        Assert.Single(Formula.Parse(definitions + "f12(x)", Calculator).Components);
        Assert.Contains("500,000", Error(definitions + "f12(x + i)", Calculator).Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void Values_that_double_are_shared()
    {
        Formula derivative = Formula.Parse(Chain("a0=x", n => $"a{n}=a{n - 1} a{n - 1}", 60, "a60"), "x").Differentiate("x");
        Assert.Equal(Math.ScaleB(1, 60), derivative.Evaluate(1));
        Assert.Equal(Math.ScaleB(1, 60), Formula.Parse(derivative.Text, "x").Evaluate(1));
    }

    [Fact]
    public void A_long_formula_compiles_in_several_stretches()
    {
        // The early product is read again at the very end, from another stretch.
        string terms = string.Join('+', Enumerable.Range(1, 700).Select(k => $"{k} x^2 - {k} sin({k} y)"));
        double expected = Enumerable.Range(1, 700).Sum(k => (k * 1.5 * 1.5) - (k * Math.Sin(k * 0.25)));
        foreach (var (name, value) in Evaluators.All(Evaluators.Read($"x y + {terms} - x y")))
            AssertClose(expected, value(1.5, 0.25), 1e-12, name);
    }

    [Fact]
    public void A_mutated_formula_is_read_or_refused()
    {
        string[] seeds =
        [
            "r = sqrt(x^2+y^2); g(s, t) = s^2/t; g(r-2, 3) + z² = 1", "x = cos(3t)\ny = ||t|-1|^(1/3)", "w = sin^-1(z)/(1+2i)^z",
            "x<0 and not y>=1 ? max(1,5,ax) : if(x==y, √2π, -1e-3)", "x' = y⁻¹; y' = -polygamma(1, x)[gamma(x)]",
        ];
        string[] insertions =
        [
            .. "()[]{}|,;=^-+*/?:<>'._ \n0129eixyzt²⁻⁽√\\\0\u200B\uD835".Select(c => c.ToString()), "𝑥", "sin", "not ", "np.", "if(",
        ];
        FormulaOptions[] places = [Calculator, Implicit, Curve, Ode, Map, Legacy];
        Random random = new(3);
        int read = 0;
        for (int trial = 0; trial < 30_000; trial++)
        {
            StringBuilder mutant = new(seeds[random.Next(seeds.Length)]);
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(mutant.Length + 1);
                mutant.Remove(at, Math.Min(random.Next(4) == 0 ? 30 : random.Next(2), mutant.Length - at));
                mutant.Insert(at, random.Next(3) == 0 ? "" : insertions[random.Next(insertions.Length)]);
            }

            try
            {
                Formula formula = Formula.Parse(mutant.ToString(), places[random.Next(places.Length)]);
                Assert.NotEmpty(formula.Differentiate(formula.Variables[0]).ToLatex() + formula.ToLatex());
                read++;
            }
            catch (FormulaException error)
            {
                Assert.InRange(error.Position + error.Length, error.Position, mutant.Length);
            }
        }

        Assert.InRange(read, 300, 29_000);
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Chain(string first, Func<int, string> next, int count, string last) =>
        string.Join(';', [first, .. Enumerable.Range(1, count).Select(next), last]);
}
