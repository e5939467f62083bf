using Vitrine.Exhibits;
using Vitrine.Scenes;

namespace Vitrine.Tests.Support;

/// <summary>An exhibit in space that is just some primitives.</summary>
internal sealed class Drawing : Exhibit
{
    private readonly Primitive[] primitives;

    public Drawing(params Primitive[] primitives)
    {
        this.primitives = primitives;
        DefaultCamera = new() { Viewpoint = new(9, -9, 9) };
    }

    protected override IEnumerable<Primitive> Describe(SceneContext context) => primitives;
}
