using System.Collections.Immutable;
using Vitrine.Numerics;

namespace Vitrine.Scenes;

/// <summary>Round dots. In space, the farther ones are fainter.</summary>
/// <param name="Points">The centres; one that is not finite is left out.</param>
public sealed record PointCloud(ImmutableArray<Vector3D> Points) : Primitive
{
    /// <summary>The colour, or null for the view's foreground.</summary>
    public Color? Color { get; init; }

    /// <summary>The diameter in points (see <see cref="Viewport.PixelsPerPoint"/>).</summary>
    public double Diameter { get; init; } = 1.8;

    /// <summary>For a part of a larger cloud, the nearest and the farthest point of the whole, between which dots fade.</summary>
    internal ImmutableArray<Vector3D>? FadeEnds { get; init; }

    internal override IEnumerable<Vector3D> Outline => Points;
}
