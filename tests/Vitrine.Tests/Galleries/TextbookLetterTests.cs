using Vitrine.Galleries.Curves;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Galleries;

public class TextbookLetterTests
{
    [Theory]
    [InlineData("ρ = 1 + cos φ")]
    [InlineData("r = 1 + cos φ")]
    [InlineData("r = phi")]
    [InlineData("r = a sin(3u)")]
    public void An_angle_that_became_a_slider_is_pointed_out(string formula)
    {
        Curve curve = Curve.Parse(formula);
        Assert.Contains("write θ or t", Assert.Single(curve.FormulaWarnings), StringComparison.Ordinal);
        Assert.Equal(curve.PointAt(0).Length, curve.PointAt(2).Length, 1e-12);
    }

    [Theory]
    [InlineData("r = a")]
    [InlineData("r = 1 + cos(t + φ)")]
    [InlineData("r = 1 + cos(θ - φ)")]
    public void A_slider_that_is_meant_as_one_is_not(string formula) => Assert.Empty(Curve.Parse(formula).FormulaWarnings);

    [Fact]
    public void The_advice_for_a_Weierstrass_pair_can_be_followed()
    {
        const string Advice = "f = 1; g = w; dh = f g";
        using Shell shell = new();
        Outcome Export(string data) => Shell.Run("export", "--weierstrass", data, "-o", shell.PathOf($"{data.Length}.obj"));
        Assert.Contains(Advice, Export("f = 1; g = z").Error, StringComparison.Ordinal);
        Assert.Contains("write w in its place", Export("g = z; dh = z").Error, StringComparison.Ordinal);
        Export(Advice);
        Assert.True(File.Exists(shell.PathOf($"{Advice.Length}.obj")));
    }
}
