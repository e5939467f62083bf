using Vitrine.Exhibits;
using Vitrine.Galleries.Maps.Drawing;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Maps.Rooms;

/// <summary>In the plane domain of an elliptic function, the period parallelograms that have its poles as corners.</summary>
internal sealed class PeriodLattice : Decoration
{
    // In half-periods; the lines lie at the odd numbers.
    private const int Reach = 15;

    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        PaneContent content = PaneContent.Of(context);
        if (content.IsImage || content.IsOnSphere || context.Exhibit is not WeierstrassMap map)
            yield break;

        Color ink = content.IsColored ? Color.Black with { A = 150 } : context.Foreground with { A = 130 };
        Vector3D At(int u, int v) => content.Place(map.GridPoint(u, v));
        for (int k = -Reach; k <= Reach; k += 2)
        {
            yield return new Polyline([At(k, -Reach), At(k, Reach)]) { Color = ink, Width = 1 };
            yield return new Polyline([At(-Reach, k), At(Reach, k)]) { Color = ink, Width = 1 };
        }
    }
}
