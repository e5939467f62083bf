using System.Collections.Immutable;
using Vitrine.Numerics;

namespace Vitrine.Scenes;

/// <summary>An area of one colour in a flat figure: the points that lie inside an odd number of its loops.</summary>
/// <param name="Points">The corners of the loops, with an undefined point between two loops. A loop need not repeat its start.</param>
internal sealed record FilledArea(ImmutableArray<Vector3D> Points) : Primitive
{
    /// <summary>The colour, which may be translucent, or null for the view's foreground.</summary>
    public Color? Color { get; init; }

    internal override IEnumerable<Vector3D> Outline => Points;
}
