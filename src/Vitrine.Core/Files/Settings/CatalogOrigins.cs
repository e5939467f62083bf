using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Galleries.Authoring;

namespace Vitrine.Files.Settings;

/// <summary>Finds where in the catalog an exhibit comes from.</summary>
internal static class CatalogOrigins
{
    /// <summary>The gallery that declares the exhibit or offers its kind of formula; null for one made by code.</summary>
    public static Gallery? FindGallery(this Exhibit exhibit) => Catalog.Galleries.FirstOrDefault(gallery => exhibit.CatalogId is { } id
        ? gallery.Find(id) is not null
        : Array.Exists(gallery.FormulaKinds, kind => kind.Name == exhibit.TypedFormula?.Kind));

    /// <summary>Whether its formula alone makes an exhibit of the same class again. That is not so for a subclass.</summary>
    public static bool IsMadeByItsFormula(this Exhibit exhibit) =>
        exhibit.TypedFormula is var (kind, _) && FormulaKind(kind).Classes.Contains(exhibit.GetType());

    /// <exception cref="InputException">No gallery offers such a kind.</exception>
    public static FormulaKind FormulaKind(string name)
    {
        FormulaKind[] kinds = [.. Catalog.Galleries.SelectMany(gallery => gallery.FormulaKinds)];
        string known = Spelling.Match(name, kinds.Select(kind => kind.Name), "kind of formula");
        return kinds.First(kind => kind.Name == known);
    }
}
