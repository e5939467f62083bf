using Vitrine.Numerics;

namespace Vitrine.Scenes;

/// <summary>The title at the top of a picture, with LaTeX between dollar signs.</summary>
internal sealed record Heading(string Text) : Primitive
{
    internal override IEnumerable<Vector3D> Outline => [];
}
