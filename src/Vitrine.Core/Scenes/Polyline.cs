using System.Collections.Immutable;
using Vitrine.Numerics;

namespace Vitrine.Scenes;

/// <summary>Straight segments through points, with round joins. A point that is not finite leaves a gap.</summary>
/// <param name="Points">The points in order.</param>
public sealed record Polyline(ImmutableArray<Vector3D> Points) : Primitive
{
    /// <summary>The colour, or null for the view's foreground.</summary>
    public Color? Color { get; init; }

    /// <summary>The width in points (see <see cref="Viewport.PixelsPerPoint"/>).</summary>
    public double Width { get; init; } = 1.5;

    /// <summary>
    /// The lengths in points of dashes and of the gaps between them, in turn; empty for a solid line. As in SVG, an odd number of
    /// lengths is used twice. Round ends add half the width to each end of a dash, so a dash of length 0 is a dot.
    /// </summary>
    /// <exception cref="InputException">A length is negative or not finite, or all are 0.</exception>
    public ImmutableArray<double> Dash
    {
        get;
        init => field = value.IsDefaultOrEmpty ? []
            : value.All(length => length >= 0) && value.Sum() is > 0 and < double.PositiveInfinity ? value
            : throw new InputException("The lengths of dashes and gaps must be finite, not negative, and not all 0.");
    } = [];

    /// <summary>
    /// In space, the width in points of a margin on each side that hides lines passing well behind, as in a knot diagram.
    /// </summary>
    public double Halo { get; init; }

    /// <summary>
    /// In space, the share of its opacity that a line loses from the front to the back of all lines that fade; from 0 to 1.
    /// </summary>
    public double DepthFade { get; init; }

    /// <summary>For a line of a grid, u and v at each point; otherwise empty.</summary>
    internal ImmutableArray<(double U, double V)> GridParameters { get; init; } = [];

    /// <summary>Whether the next primitive goes on from its end in another colour, so that neither's halo hides the other.</summary>
    internal bool IsContinued { get; init; }

    internal override IEnumerable<Vector3D> Outline => Points;
}
