using System.Collections.Immutable;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Relations;

/// <summary>What a box holds of a relation in space.</summary>
internal sealed record SpaceFigure
{
    /// <summary>Level sets, each with a material that may have a clip.</summary>
    public Primitive[] Surfaces { get; init; } = [];

    /// <summary>Paths, parted by undefined points. A closed one ends with its first point.</summary>
    public ImmutableArray<Vector3D> Lines { get; init; } = [];

    public ImmutableArray<Vector3D> Points { get; init; } = [];

    /// <summary>What the user should know if the work was cut short.</summary>
    public string? Warning { get; init; }
}
