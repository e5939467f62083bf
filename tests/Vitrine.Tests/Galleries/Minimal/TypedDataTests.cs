using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Formulas;
using Vitrine.Galleries.Minimal;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;

namespace Vitrine.Tests.Galleries.Minimal;

/// <summary>Typed formulas that have several parts: Weierstrass data, and a surface with integrals.</summary>
public class TypedDataTests
{
    // With X = Re ∫ (1/g − g, i (1/g + g), 2) dh, the neck of this catenoid has the radius 2a, and z = 2a u.
    [Theory]
    [InlineData("w = exp(u + i v); g = w; dh = a/w")]
    [InlineData("k = 2a; dh = k/2; g = exp(w)")]
    [InlineData("r = exp(u); w = r exp(i v); r = 1/w; g = 1/r; dh = a r;")]
    public void Typed_data_give_the_catenoid(string text)
    {
        Exhibit typed = TypedWeierstrass.Kind.Create(text, [new RealParameter("a", 3)]);
        WeierstrassSurface surface = (WeierstrassSurface)SettingsFile.FromXml(SettingsFile.ToXml(typed)).Exhibit;
        Piece piece = surface.Current.CreatePiece(TestContext.Current.CancellationToken);
        foreach (double u in new[] { -0.8, 0, 0.5 })
        {
            Vector3D chord = piece.PointAt(u, 1, 0) - piece.PointAt(u, -1, 0);
            Assert.Equal(2 * 6 * Math.Cosh(u) * Math.Sin(1), chord.Length, 1e-7);
            Assert.Equal(6 * Math.Abs(u), Math.Abs(piece.PointAt(u, 1, 0).Z), 1e-7);
        }
    }

    [Theory]
    [InlineData("g = w", "one g and one dh")]
    [InlineData("w; w", "one g and one dh")]
    [InlineData("g = u; dh = 1", "u cannot be used")]
    public void Data_of_another_form_are_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => TypedWeierstrass.Kind.Create(text, [])).Message);

    [Fact]
    public void A_fault_has_its_position_in_the_whole_text() =>
        Assert.Equal(12, Assert.Throws<FormulaException>(() => TypedWeierstrass.Kind.Create("g = w; dh = sinn(w)", [])).Position);

    [Fact]
    public void A_primed_name_in_a_surface_is_an_integral_from_zero()
    {
        ParametricSurface surface = new("k = 2; H' = k a cos(u); u; k v; H", new RealParameter("a", 3));
        Assert.Equal(0, (surface.PointAt(0.7, 1) - new Vector3D(0.7, 2, 6 * Math.Sin(0.7))).Length, 1e-7);
        Assert.Equal("k = 2; H' = k a cos(u); u; k v; H", surface.TypedFormula?.Text);
    }
}
