using System.Collections.Immutable;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Relations;

/// <summary>What a window shows of a relation or a graph. An undefined point parts two paths or two loops.</summary>
internal sealed record PlaneFigure
{
    /// <summary>Curves that belong to the set. A closed path ends with its first point.</summary>
    public ImmutableArray<Vector3D> Lines { get; init; } = [];

    /// <summary>Edges of the region that do not belong to it.</summary>
    public ImmutableArray<Vector3D> DashedLines { get; init; } = [];

    /// <summary>Isolated points and intersections.</summary>
    public ImmutableArray<Vector3D> Points { get; init; } = [];

    /// <summary>The loops of the region, for the even-odd rule. An equation such as floor(x) = floor(y) has them too.</summary>
    public ImmutableArray<Vector3D> Area { get; init; } = [];

    /// <summary>Loops round the pixels in which lines lie too close to be told apart. They are filled with the line's colour.</summary>
    public ImmutableArray<Vector3D> DenseArea { get; init; } = [];

    /// <summary>What the user should know if the work was cut short.</summary>
    public string? Warning { get; init; }

    public bool IsEmpty => Lines.IsEmpty && DashedLines.IsEmpty && Points.IsEmpty && Area.IsEmpty && DenseArea.IsEmpty;
}
