using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Surfaces;

namespace Vitrine.Tests.Galleries;

/// <summary>How a text with several formulas is taken apart, seen through a surface whose height at u = 1 is an integral.</summary>
public class FormulaPartsTests
{
    [Theory]
    [InlineData("k = 6; H' = k u; u; v; H", 3)]
    [InlineData("k = 6;\nH′ =\n  k u;\nx(u, v) = u; y(u, v) = v; z(u, v) = H;", 3)]
    [InlineData("H ’ = if(u = 2, 0, 6u); u; v; H", 3)]
    [InlineData("k = 6; H' = k u; k = 2; u; v; k H", 6)]
    [InlineData("k = v; f(k) = 6k; H' = f(u); u; k; H", 3)]
    [InlineData("k = 6; H' = ku; u; v; H", 3)]
    [InlineData("k₂ := 6; H' = u; u; v; k₂H", 3)]
    [InlineData("note = costs $5 (or so; roughly); H' = 6u; u; v; H", 3)]
    [InlineData("m = 2\nk = 6; H' = k u; u; v; H", 3)]
    [InlineData("m = 2\r\nk = 3m\r\nH' = k u\r\nx = u\r\ny = v\r\nz = m H", 6)]
    public void A_part_has_the_definitions_that_it_uses_and_no_others(string text, double height) =>
        Assert.Equal(height, new ParametricSurface(text).PointAt(1, 0).Z, 1e-9);

    [Fact]
    public void A_parameter_of_a_stored_formula_is_not_defined_after_a_line_break() =>
        Assert.Equal(2, new ParametricSurface("m = 2\nk = 6; H' = k u; u; v; H", new RealParameter("k", 4)).PointAt(1, 0).Z, 1e-9);

    [Theory]
    [InlineData("k = 6§; H' = k u; u; v; H", 5)]
    [InlineData("H' = sin(u; u; v; H", 10)]
    public void An_error_has_its_position_in_the_whole_text(string text, int position) =>
        Assert.Equal(position, Assert.Throws<FormulaException>(() => new ParametricSurface(text)).Position);
}
