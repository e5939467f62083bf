using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>The point from which a central force acts.</summary>
internal sealed class ForceCentre : Decoration
{
    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        Sketchpad pad = new(context);
        return pad.Dot(Vector3D.Zero, pad.ColorOf(Ink.Curve), 12, pad.Paper);
    }
}
