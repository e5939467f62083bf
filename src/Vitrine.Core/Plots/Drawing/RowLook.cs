using System.Collections.Immutable;
using Vitrine.Exhibits;
using Vitrine.Scenes;

namespace Vitrine.Plots.Drawing;

/// <summary>
/// How one member of a row looks, for some values of the sliders. Sizes are in points, and null where the row gives none.
/// </summary>
internal sealed record RowLook
{
    public Color Color { get; init; }

    /// <summary>Whether the row chose its colour, and did not take it from the palette.</summary>
    public bool HasOwnColor { get; init; }

    /// <summary>Whether surfaces take the view's colouring in place of <see cref="Color"/>.</summary>
    public bool LeavesSurfacesToView { get; init; }

    public double? Opacity { get; init; }

    /// <summary>Its name, the colour of its back, its finish, scalar and contours.</summary>
    public Material Material { get; init; } = new();

    public double? Width { get; init; }

    public double? Size { get; init; }

    /// <summary>One of the <see cref="Dashes.Names"/>.</summary>
    public string? DashName { get; init; }

    public double[]? DashLengths { get; init; }

    public string? Label { get; init; }

    /// <summary>The width that comes out as the row's, when the view scales it as it does other lines.</summary>
    public double? NominalWidth(SceneContext context) => Width * context.TruePointScale / context.LineScale;

    /// <summary>The dashes for a line of some width, or null if the row gives none.</summary>
    public ImmutableArray<double>? DashFor(double width) =>
        DashLengths is not null ? [.. DashLengths] : DashName is null ? null : Dashes.Named(DashName, width);
}
