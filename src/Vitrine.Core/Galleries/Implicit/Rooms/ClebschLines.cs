using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Implicit.Rooms;

/// <summary>
/// The 27 lines on the Clebsch cubic, which is Σu = Σu³ = 0 in five homogeneous coordinates. With s = x + y + z, these are
/// u = (12x − 3s − 1, 12y − 3s − 1, 12z − 3s − 1, 1 + 3s, 2 − 6s).
/// </summary>
internal sealed class ClebschLines(ImplicitSurface cubic) : Decoration
{
    // Stands out from amber, from blue, and from white dots on black.
    private static readonly Color Crimson = Color.FromRgb(0xD8143C);

    private static readonly int[] Places = [0, 1, 2, 3, 4];

    // Two pairs of coordinates cancel, and the fifth is zero: 15 lines.
    private static IEnumerable<Line3D> Diagonals =>
        from i in Places
        from j in Places[(i + 1)..]
        from k in Places[(i + 1)..]
        from l in Places[(k + 1)..]
        where k != j && l != j
        select Join(Difference(i, j), Difference(k, l));

    // The coordinates are the heights of the corners of a turning regular pentagon, in any of 12 cyclic orders. These form a double six.
    private static IEnumerable<Line3D> DoubleSix =>
        from i in Places[1..3]
        from j in Places[1..].Except([i])
        from k in Places[1..].Except([i, j])
        let corners = new[] { 0, i, j, k, Places.Sum() - i - j - k }
        select Join([.. corners.Select(corner => double.CosPi(0.4 * corner))], [.. corners.Select(corner => double.SinPi(0.4 * corner))]);

    protected override IEnumerable<Primitive> Describe(SceneContext context) =>
        from line in cubic.Level.Value == 0 ? Diagonals.Concat(DoubleSix) : []
        let reach = line.HalfChord(cubic.SearchRadius.Value)
        where reach > 0
        select new Polyline([line.PointAt(-reach), line.PointAt(reach)]) { Color = Crimson };

    private static double[] Difference(int plus, int minus) => [.. Places.Select(place => place == plus ? 1.0 : place == minus ? -1 : 0)];

    // Either point may lie at infinity, where its weight is zero.
    private static Line3D Join(double[] first, double[] second)
    {
        var ((p, v), (q, w)) = (Weighted(first), Weighted(second));
        return new(((v * p) + (w * q)) / ((v * v) + (w * w)), (w * p) - (v * q));
    }

    private static (Vector3D Multiple, double Weight) Weighted(double[] u) =>
        (new Vector3D(u[0] + u[3], u[1] + u[3], u[2] + u[3]) / 12, ((2 * u[3]) + u[4]) / 4);
}
