using Vitrine.Formulas;
using static Vitrine.Tests.Formulas.Samples;

namespace Vitrine.Tests.Formulas;

/// <summary>A built-in name that the first release lacked must not change a formula which that release could read.</summary>
public class NewerNameTests
{
    [Theory]
    [InlineData("c = 2; d = 3; gcd(x)", "g", 12)]
    [InlineData("c = 2; m = 3; lcm", "l", 6)]
    [InlineData("c = 2; d(s, t) = s + t; gcd(x, y)", "g", 10)]
    [InlineData("gcd = 4; gcd x", "", 8)]
    [InlineData("factorial(s) = s + 1; factorial(y)", "", 4)]
    [InlineData("f(clamp) = clamp^2; f(y)", "", 9)]
    [InlineData("factorial(y) = y + 1", "", 4)]
    [InlineData("c = 2; d = 3; gcd(12, 18)", "", 6)]
    [InlineData("xfactorial(y)", "", 12)]
    [InlineData("axbinomial(z, x)", "a", 20)]
    [InlineData("scipy.special.comb(z, x)", "", 10)]
    public void A_newer_name_is_read_only_where_the_word_had_no_meaning(string text, string parameters, double value)
    {
        Formula formula = Formula.Parse(text, "x", "y", "z");
        Assert.Equal(parameters, string.Concat(formula.Parameters));
        Assert.Equal(value, formula.Evaluate(2, 3, 5));
    }

    [Fact]
    public void A_variable_hides_a_newer_name() => Assert.Equal(6, Formula.Parse("2 clip", "clip").Evaluate(3));

    [Fact]
    public void New_parameters_do_not_turn_a_function_into_a_product_in_a_derivative() =>
        Assert.Contains(@"\operatorname{erf}", Formula.Parse("r f x erf(x)", "x").Differentiate("x").ToLatex(), StringComparison.Ordinal);

    [Fact]
    public void Files_of_the_original_know_no_newer_name() => Assert.StartsWith("Unknown name", Error("factorial(x)", Legacy).Reason);
}
