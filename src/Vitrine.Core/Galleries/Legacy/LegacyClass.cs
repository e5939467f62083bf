using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;

namespace Vitrine.Galleries.Legacy;

/// <summary>A class of exhibit in 3D-XplorMath-J.</summary>
/// <param name="Name">Its name, after the mapping's package.</param>
/// <param name="Id">The exhibit of the catalog that it becomes.</param>
/// <param name="Renames">
/// Its parameters by the last parts of their names, with ours. A name listed twice stands for its first and second time in a file.
/// No entry is needed where the names differ only in case, or theirs is our letter twice.
/// </param>
internal sealed record LegacyClass(string Name, string Id, params (string Theirs, string Ours)[] Renames)
{
    /// <summary>How many times as large our exhibit is. Cameras are scaled to match.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>For a user's exhibit, how its functions make one of ours. The catalog's then gives only the name and defaults.</summary>
    public LegacyFormula? Formula { get; init; }
}

/// <summary>The functions in the <c>userdata</c> of a class. They become the components of one formula.</summary>
/// <param name="Create">Makes the exhibit, as <see cref="FormulaKind.Create"/> does.</param>
/// <param name="Variables">The arguments of the functions.</param>
/// <param name="Functions">Their names, in the order of the components.</param>
internal sealed record LegacyFormula(Func<string, Parameter[], Exhibit> Create, string[] Variables, params string[] Functions)
{
    /// <summary>The names of the components, if our formula needs them.</summary>
    public string[] Labels { get; init; } = [];

    /// <summary>What our formula calls the variables, if not the same.</summary>
    public string[]? OurVariables { get; init; }

    /// <summary>Whether the variables and the values are complex.</summary>
    public bool IsComplex { get; init; }
}
