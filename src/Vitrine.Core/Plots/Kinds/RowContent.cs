using Vitrine.Plots.Drawing;

namespace Vitrine.Plots.Kinds;

/// <summary>What a row was found to be.</summary>
/// <param name="Kind">The name that <see cref="PlotRow.Kind"/> gives.</param>
/// <param name="CreateParts">Makes the exhibits that draw it, once for each member of a family. Null if it draws nothing.</param>
internal sealed record RowContent(string Kind, Func<RowPart[]>? CreateParts)
{
    public RowContent(string kind, Func<RowPart> createPart)
        : this(kind, () => [createPart()])
    {
    }

    public static RowContent Slider { get; } = new(RowKinds.Slider, CreateParts: null);

    public static RowContent Definition { get; } = new(RowKinds.Definition, CreateParts: null);

    /// <summary>Whether it puts the plot in space.</summary>
    public bool NeedsSpace { get; init; }

    /// <summary>What it would call the three axes; null if it does not mind.</summary>
    public string[]? AxisNames { get; init; }

    /// <summary>Its label if the row gives none.</summary>
    public string? UsualLabel { get; init; }

    /// <summary>The options that its kind has read itself.</summary>
    public string[] TakenOptions { get; init; } = [];
}
