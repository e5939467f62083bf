using Vitrine.Exhibits;
using Vitrine.Galleries.Legacy;

namespace Vitrine.Galleries.Authoring;

/// <summary>A collection of exhibits of one kind.</summary>
/// <param name="Id">The name for programs.</param>
/// <param name="Title">The name for people.</param>
/// <param name="Declare">Lists the exhibits; called only when the gallery is searched.</param>
internal sealed record Gallery(string Id, string Title, Func<IEnumerable<ExhibitDeclaration>> Declare)
{
    /// <summary>The kinds of formula from which a user can make an exhibit of this gallery.</summary>
    public FormulaKind[] FormulaKinds { get; init; } = [];

    /// <summary>What a user can add to its exhibits from the command line.</summary>
    public GalleryOption[] Options { get; init; } = [];

    /// <summary>The decorations that a user can add to its views, and that settings files must therefore be able to make.</summary>
    public DecorationKind[] Decorations { get; init; } = [];

    /// <summary>Tells how the files of 3D-XplorMath-J describe its exhibits; called only when such a file is read.</summary>
    public Func<LegacyMapping>? Legacy { get; init; }

    /// <summary>Whether an exhibit belongs here although another gallery's kind of formula made it.</summary>
    public Func<Exhibit, bool> AlsoIncludes { get; init; } = _ => false;

    /// <summary>The exhibit with this id, in any letter case.</summary>
    public ExhibitDeclaration? Find(string id) =>
        Declare().FirstOrDefault(exhibit => exhibit.Id.Equals(id.Trim(), StringComparison.OrdinalIgnoreCase));
}

/// <summary>A kind of formula that a user can type, such as an implicit equation.</summary>
/// <param name="Name">The name, as in <c>--implicit</c>.</param>
/// <param name="Description">One line of help.</param>
/// <param name="Example">A formula of this kind.</param>
/// <param name="Create">Makes the exhibit from the text and from parameters on offer, of which it keeps those that the text uses.</param>
internal sealed record FormulaKind(string Name, string Description, string Example, Func<string, Parameter[], Exhibit> Create)
{
    /// <summary>The exact classes that <see cref="Create"/> makes. Only an exhibit of one of these can be saved as its formula.</summary>
    public required Type[] Classes { get; init; }
}

/// <summary>A repeatable option that only the exhibits of one gallery take.</summary>
/// <param name="Name">The name, as in <c>--figure</c>.</param>
/// <param name="Form">The form of a value, for help.</param>
/// <param name="Description">One line of help.</param>
/// <param name="Apply">Changes a view to suit all the values given, of which there is at least one.</param>
internal sealed record GalleryOption(string Name, string Form, string Description, Action<View, string[]> Apply);
