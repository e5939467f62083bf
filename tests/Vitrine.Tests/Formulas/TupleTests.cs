using Vitrine.Formulas;

namespace Vitrine.Tests.Formulas;

public class TupleTests
{
    [Theory]
    [InlineData("(1, x)", 1.0, 2.0)]
    [InlineData("P = (1, 2, 3); -P + 2(1, 0, x) - P/2", 0.5, -3.0, -0.5)]
    [InlineData("P = (3, 4, 12, 84); (abs(P), |(3, 4)|, P.x P.y^2, 2P.w + P.z)", 85.0, 5.0, 48.0, 180.0)]
    [InlineData("S(u, v) = (u, v, u v); S(x, 3) + (0, 0, 1)", 2.0, 3.0, 7.0)]
    [InlineData("turn(P) = (-P.y, P.x); turn(turn((x, 5)))", -2.0, -5.0)]
    [InlineData("cross((1, 2, 3), (4, 5, 6))", -3.0, 6.0, -3.0)]
    [InlineData("cross((1, 2), (3, 4)); dot((1, 2, 3), (4, 5, 6)); component((1, 2, 3, 4, 7), 5)", -2.0, 32.0, 7.0)]
    [InlineData("if(x > 1, (1, 2), (3, 4)); if(x < 1, (1, 2))", 1.0, 2.0, double.NaN, double.NaN)]
    [InlineData("sum((k, k^2), k, 1, 3)", 6.0, 14.0)]
    [InlineData("integral((1, 2s), s, 0, x)", 2.0, 4.0)]
    [InlineData("c(t) = (t^2, t^3); c'(x) + diff(c(x), x, 2)", 6.0, 24.0)]
    [InlineData("S(u, v) = (u, v, u v); N(u, v) = cross(diff(S(u, v), u), diff(S(u, v), v)); N(x, 3)", -3.0, -2.0, 1.0)]
    public void A_tuple_gives_its_components(string text, params double[] expected)
    {
        Formula formula = Formula.Parse(text, new FormulaOptions { Variables = ["x"] });
        Assert.Equal(expected, formula.Components.Select(component => Math.Round(Evaluators.Tree(component.Value.Re, 2), 10)));
    }

    [Theory]
    [InlineData("(1, 2) + (1, 2, 3)", "not a tuple of 2 components and a tuple of 3 components")]
    [InlineData("(1, 2) - 1", "not a tuple of 2 components and a number")]
    [InlineData("if(x > 0, (1, 2), 3)", "same length")]
    [InlineData("iterate((z, z), z, 1, 3)", "its start and its next value")]
    [InlineData("(1, 2)(3, 4)", "Write dot(P, Q) or cross(P, Q)")]
    [InlineData("1/(1, 2)", "divided by a tuple")]
    [InlineData("dot((1, 2), (1, 2, 3))", "have 2 and 3 components")]
    [InlineData("cross((1, 2, 3, 4), (1, 2, 3, 4))", "3 components each")]
    [InlineData("dot(1, 2)", "needs a tuple")]
    [InlineData("(1, 2).z", "no component .z")]
    [InlineData("x.y", "Write * for a product")]
    [InlineData("sin((1, 2))", "A number is needed here")]
    [InlineData("((1, 2), 3)", "A number is needed here")]
    [InlineData("(1, x)", "One value is needed here")]
    [InlineData("x^(0,5)", "a point, not a comma: 0.5")]
    [InlineData("x (1,5)", "a point, not a comma: 1.5")]
    public void A_tuple_in_the_wrong_place_is_explained(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<FormulaException>(() => Formula.Parse(text, "x")).Reason, StringComparison.Ordinal);
}
