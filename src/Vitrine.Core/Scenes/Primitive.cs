using Vitrine.Numerics;
using Vitrine.Scenes.Materials;

namespace Vitrine.Scenes;

/// <summary>One immutable piece of a scene. Renderers and exporters know these and no exhibit.</summary>
public abstract record Primitive
{
    private protected Primitive()
    {
    }

    /// <summary>Its own colours, opacity, scalar and clip. Null leaves all to the view.</summary>
    public Material? Material { get; init; }

    /// <summary>Whether the size of a line, dot or label is in true points, which a view's line width and font size leave alone.</summary>
    internal bool HasSizeInPoints { get; init; }

    /// <summary>Whether the view's box leaves it whole, as it does the axes and whatever else is no part of the exhibit's space.</summary>
    internal bool IgnoresBox { get; init; }

    internal bool IsSurface => this is ITessellated or LevelSet;

    /// <summary>Points that span the whole primitive. Undefined points are skipped.</summary>
    internal abstract IEnumerable<Vector3D> Outline { get; }

    /// <summary>Points that span what the clip leaves of it, for framing it.</summary>
    internal virtual IEnumerable<Vector3D> FindOutline(CancellationToken cancellation) => Material?.Clip is null ? Outline
        : this is ITessellated ? MeshCutter.MeshOf(this, cancellation).Vertices
        : LineCutter.LocationsOf(this, cancellation).Select(at => at.Point);
}
