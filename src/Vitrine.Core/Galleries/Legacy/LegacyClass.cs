using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;

namespace Vitrine.Galleries.Legacy;

/// <summary>A class of exhibit in 3D-XplorMath-J.</summary>
/// <param name="Name">Its name, after the mapping's package.</param>
/// <param name="Id">The exhibit of the catalog that it becomes.</param>
/// <param name="Renames">
/// Pairs of its parameter's name, after the last dot, and ours. If a file uses one name twice, list it twice, in that order.
/// No pair is needed if the names differ only in case, or if its name is ours doubled, as <c>aa</c> is for <c>a</c>.
/// </param>
internal sealed record LegacyClass(string Name, string Id, params (string Theirs, string Ours)[] Renames)
{
    /// <summary>How many times as large our exhibit is. Cameras are scaled to match.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>For a class whose functions the user types: how they become a formula. <see cref="Id"/> then gives the defaults.</summary>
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
