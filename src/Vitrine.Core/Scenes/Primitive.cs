using Vitrine.Numerics;

namespace Vitrine.Scenes;

/// <summary>One immutable piece of a scene. Renderers and exporters know these and no exhibit.</summary>
public abstract record Primitive
{
    private protected Primitive()
    {
    }

    /// <summary>Points that span the primitive, for framing it. Undefined points are skipped.</summary>
    internal abstract IEnumerable<Vector3D> Outline { get; }

    /// <summary>The <see cref="Outline"/>, with a way to stop a long search for it.</summary>
    internal virtual IEnumerable<Vector3D> FindOutline(CancellationToken cancellation) => Outline;
}
