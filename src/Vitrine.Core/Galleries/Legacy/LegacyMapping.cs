using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;

namespace Vitrine.Galleries.Legacy;

/// <summary>
/// How the settings files of 3D-XplorMath-J name and describe the exhibits of one gallery. Parameters, user formulas, cameras, axes,
/// colours, lights and stereo are read for every gallery alike; the hooks read the rest. See docs/architecture.md.
/// </summary>
/// <param name="Package">What comes before the names of its classes, such as <c>vmm.polyhedron.</c>.</param>
/// <param name="Classes">Its classes of exhibit.</param>
internal sealed record LegacyMapping(string Package, params LegacyClass[] Classes)
{
    /// <summary>Renames that hold for every class, as in <see cref="LegacyClass.Renames"/>.</summary>
    public (string Theirs, string Ours)[] Renames { get; init; } = [];

    /// <summary>The parameters that have no counterpart and need none, by the last parts of their names.</summary>
    public string[] IgnoredParameters { get; init; } = [];

    /// <summary>Reads the gallery's own data in the <c>exhibit</c> element, after its parameters and before any view opens.</summary>
    public Action<Tag, Exhibit>? ReadExhibit { get; init; }

    /// <summary>Reads a <c>view</c> element's style, toggles and decorations, before its parameters, camera and appearance.</summary>
    public Action<Tag, View>? ReadView { get; init; }

    /// <summary>Runs last on a view, for what depends on its camera or overrides what was read for every gallery.</summary>
    public Action<Tag, View>? FinishView { get; init; }

    /// <summary>The class of this full name, or null.</summary>
    public LegacyClass? Find(string? name) => Array.Find(Classes, known => Package + known.Name == name);
}
