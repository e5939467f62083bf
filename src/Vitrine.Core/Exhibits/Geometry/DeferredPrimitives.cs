using System.Collections;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Geometry;

/// <summary>
/// What <c>SceneContext.Defer</c> returns. The <see cref="GeometryCache"/> leaves it to be built later. To anybody else, such as
/// a subclass that adds to its base's description, it is a plain sequence that is built as it is read.
/// </summary>
internal sealed record DeferredPrimitives(Func<CancellationToken, IEnumerable<Primitive>> Build) : IEnumerable<Primitive>
{
    public IEnumerator<Primitive> GetEnumerator() => Build(CancellationToken.None).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
