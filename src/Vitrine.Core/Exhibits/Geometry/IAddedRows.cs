using System.Collections.Immutable;
using Vitrine.Exhibits.Interaction;
using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Geometry;

/// <summary>
/// The rows of a plot, as the exhibit that has them sees them. Unlike decorations they are framed and exported with it.
/// </summary>
internal interface IAddedRows
{
    IEnumerable<Toggle> Toggles { get; }

    bool ShowsColorBar { get; }

    /// <summary>The value of a formula that uses its definitions; null for one that uses none.</summary>
    /// <exception cref="InputException">The formula cannot be read.</exception>
    Expression? ReadWithDefinitions(string text, FormulaOptions options);

    /// <summary>The exhibit's own primitives with those of the rows after them.</summary>
    Deferred<ImmutableArray<Primitive>> Capture(SceneContext context, Deferred<ImmutableArray<Primitive>> under);

    /// <summary>The points that a fitted window must show.</summary>
    Deferred<Vector3D[]> CaptureOutline();

    /// <summary>What a user must be told about the last picture.</summary>
    Deferred<string[]> CaptureWarnings();

    /// <summary>Its points and curves, or null if it has none.</summary>
    Table? Tabulate(View view);

    IEnumerable<MouseTool> GetMouseTools();

    /// <summary>Gives what puts the same over another exhibit.</summary>
    Action<Exhibit> CaptureCopy();
}
