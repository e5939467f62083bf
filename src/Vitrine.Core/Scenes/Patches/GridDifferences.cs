using Vitrine.Numerics;

namespace Vitrine.Scenes.Patches;

/// <summary>Estimates normals and curvature from the neighbours in a grid, never reaching across a hole or a cut.</summary>
/// <param name="grid">Says which points are joined.</param>
/// <param name="points">The points of the grid, or of one of its copies.</param>
internal sealed class GridDifferences(SurfaceGrid grid, Vector3D[] points)
{
    /// <summary>A tangent this much shorter than the one in the next row has collapsed, as along the pole of a sphere.</summary>
    private const double Collapse = 1e-6;

    /// <summary>The unit normal on the side of ∂u × ∂v; undefined where the neighbours span no plane.</summary>
    public Vector3D NormalAt(int u, int v) =>
        Tangent(Uncollapsed(u, v, alongU: true), alongU: true).Normalized()
            .Cross(Tangent(Uncollapsed(u, v, alongU: false), alongU: false).Normalized()).Normalized();

    /// <summary>The curvature at every point, from the way the unit normals turn.</summary>
    public float[] Curvature(Coloring kind, Vector3D[] normals, CancellationToken cancellation)
    {
        float[] values = new float[points.Length];
        bool isGauss = kind == Coloring.GaussCurvature;
        void FindRow(int u)
        {
            for (int v = 0; v < grid.VCount; v++)
            {
                var (nextU, nextV) = Uncollapsed(u, v, alongU: true);
                var at = Uncollapsed(nextU, nextV, alongU: false);
                Vector3D xu = Tangent(at, alongU: true), xv = Tangent(at, alongU: false);
                Vector3D nu = Difference(normals, at, alongU: true, isAxial: true);
                Vector3D nv = Difference(normals, at, alongU: false, isAxial: true);
                var (gauss, mean) = FundamentalForms.Curvatures(xu, xv, nu.Dot(xu), (nu.Dot(xv) + nv.Dot(xu)) / 2, nv.Dot(xv));
                values[(u * grid.VCount) + v] = (float)(isGauss ? gauss : mean);
            }
        }

        Cores.Share(grid.UCount, FindRow, cancellation);
        return values;
    }

    private Vector3D Tangent((int U, int V) at, bool alongU) => Difference(points, at, alongU, isAxial: false);

    // The point itself, or its neighbour in the next row if its own row has shrunk to a point.
    private (int U, int V) Uncollapsed(int u, int v, bool alongU)
    {
        var (du, dv) = alongU ? (0, 1) : (1, 0);
        var beside = grid.HasEdge(u, v, !alongU) ? (u + du, v + dv) : grid.HasEdge(u - du, v - dv, !alongU) ? (u - du, v - dv) : (u, v);
        return Tangent((u, v), alongU).Length < Collapse * Tangent(beside, alongU).Length ? beside : (u, v);
    }

    // Of second order at an edge too, so that the two sides of a seam agree. Axial values, which flip across a cusp, are aligned first.
    private Vector3D Difference(Vector3D[] values, (int U, int V) at, bool alongU, bool isAxial)
    {
        int index = (at.U * grid.VCount) + at.V, stride = alongU ? grid.VCount : 1;
        Vector3D here = values[index];
        bool Joined(int offset) => alongU ? grid.HasEdge(at.U + offset, at.V, true) : grid.HasEdge(at.U, at.V + offset, false);
        Vector3D Rise(int offset) =>
            values[index + (offset * stride)] is var other && isAxial && other.Dot(here) < 0 ? -other - here : other - here;

        return (Joined(-1), Joined(0)) switch
        {
            (true, true) => (Rise(1) - Rise(-1)) / 2,
            (false, true) => Joined(1) && (2 * Rise(1)) - (Rise(2) / 2) is var fine && fine.Dot(Rise(1)) > 0 ? fine : Rise(1),
            (true, false) => Joined(-2) && (Rise(-2) / 2) - (2 * Rise(-1)) is var fine && fine.Dot(Rise(-1)) < 0 ? fine : -Rise(-1),
            _ => Vector3D.Undefined,
        };
    }
}
