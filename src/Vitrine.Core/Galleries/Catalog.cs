using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Fractals;
using Vitrine.Galleries.Implicit;
using Vitrine.Galleries.Maps;
using Vitrine.Galleries.Minimal;
using Vitrine.Galleries.Odes;
using Vitrine.Galleries.Parametric;
using Vitrine.Galleries.Polyhedra;

namespace Vitrine.Galleries;

/// <summary>A line of the <see cref="Catalog"/>.</summary>
/// <param name="Id">The name for programs, unique over all galleries.</param>
/// <param name="Title">The name for people.</param>
/// <param name="Gallery">The id of its gallery.</param>
/// <param name="Room">The part of the gallery that it stands in.</param>
public sealed record CatalogEntry(string Id, string Title, string Gallery, string Room);

/// <summary>The built-in exhibits. Thread-safe.</summary>
public static class Catalog
{
    /// <summary>Every exhibit, gallery by gallery.</summary>
    public static IEnumerable<CatalogEntry> Entries =>
        from gallery in Galleries
        from exhibit in gallery.Declare()
        select new CatalogEntry(exhibit.Id, Texts.Find(exhibit.Id) ?? exhibit.Title, gallery.Id, exhibit.Room ?? gallery.Title);

    internal static IReadOnlyList<Gallery> Galleries { get; } =
    [
        CurveGalleries.Plane,
        CurveGalleries.Space,
        ParametricGallery.Gallery,
        MinimalGallery.Gallery,
        ImplicitGallery.Gallery,
        PolyhedraGallery.Gallery,
        MapGallery.Gallery,
        OdeGallery.Gallery,
        FractalGallery.Gallery,
    ];

    /// <summary>A new exhibit, with its defaults, from its id in any letter case.</summary>
    /// <exception cref="InputException">There is no such exhibit; the message gives the nearest.</exception>
    public static Exhibit Create(string id) =>
        Galleries.Select(gallery => gallery.Find(id)).FirstOrDefault(exhibit => exhibit is not null)?.Create()
            ?? throw new InputException($"There is no exhibit '{id}'.{Spelling.Suggest(id, Entries.Select(entry => entry.Id))}");

    /// <summary>A new registry of the decorations that users add in any gallery.</summary>
    internal static ClassRegistry<Func<Decoration>> ListDecorationClasses()
    {
        ClassRegistry<Func<Decoration>> classes = new();
        foreach (DecorationKind kind in Galleries.SelectMany(gallery => gallery.Decorations).DistinctBy(kind => kind.Name))
            classes.Add(kind.Name, kind.Class, kind.Create);

        return classes;
    }
}
