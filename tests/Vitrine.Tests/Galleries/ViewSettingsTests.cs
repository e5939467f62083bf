using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Galleries.Maps;

namespace Vitrine.Tests.Galleries;

public class ViewSettingsTests
{
    [Fact]
    public void A_new_formula_gets_exact_copies_of_the_figures_as_they_were_when_the_settings_were_taken()
    {
        View view = new ConformalMap("z^2").CreateView();
        CircleFigure circle = new(new Complex(1 / 3.0, -1e-9), Math.PI) { Color = new(1, 2, 3), Layer = 7 };
        view.Decorations.Add(circle);
        ViewSettings settings = new(view);
        circle.Radius = 1;

        View next = settings.Show(CatalogOrigins.FormulaKind("map"), "z^3", TestContext.Current.CancellationToken);
        CircleFigure copy = Assert.Single(next.Decorations.OfType<CircleFigure>());
        Assert.Equal((circle.Center, Math.PI, circle.Color, 7), (copy.Center, copy.Radius, copy.Color, copy.Layer));
    }
}
