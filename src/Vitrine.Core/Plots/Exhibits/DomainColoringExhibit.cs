using Vitrine.Galleries.Maps;
using Vitrine.Galleries.Maps.Drawing;
using Vitrine.Scenes;

namespace Vitrine.Plots.Exhibits;

/// <summary>A complex function in the colours of a conformal map's domain.</summary>
internal sealed class DomainColoringExhibit(ComplexFunction function) : RowExhibit
{
    protected override IEnumerable<Primitive> Build(RowPicture picture) =>
        [new Scenes.Fields.FormulaField(new(function.PlaneColors, DomainColoring.SymbolsFor(picture.Values, picture.Context)))];
}
