using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Fields;

/// <summary>The Gauss or mean curvature of a level set, from the exact first and second derivatives of its function.</summary>
internal sealed class LevelSetCurvature<T>(LevelSet surface, Coloring kind)
    where T : unmanaged, ILanes<T>
{
    private readonly Evaluator<T> derivatives = surface.Field.WithHessian.Bind<T>(surface.Parameters);
    private readonly bool isGauss = kind == Coloring.GaussCurvature;

    public T At(in LaneVector<T> point)
    {
        derivatives.RunAt(point.X, point.Y, point.Z);
        LaneVector<T> gradient = new(derivatives[0], derivatives[1], derivatives[2]), n = gradient.Normalized();

        // With S = Hessian / |∇f|: 2H = trace S − nᵀSn, and K = nᵀ adj(S) n.
        T scale = 1.0 / gradient.Dot(n);
        T xx = derivatives[3] * scale, xy = derivatives[4] * scale, xz = derivatives[5] * scale;
        T yy = derivatives[6] * scale, yz = derivatives[7] * scale, zz = derivatives[8] * scale;
        if (!isGauss)
            return (xx + yy + zz - Form(n, xx, xy, xz, yy, yz, zz)) * 0.5;

        return Form(
            n,
            (yy * zz) - (yz * yz), (xz * yz) - (xy * zz), (xy * yz) - (xz * yy),
            (xx * zz) - (xz * xz), (xy * xz) - (xx * yz),
            (xx * yy) - (xy * xy));
    }

    private static T Form(in LaneVector<T> n, T xx, T xy, T xz, T yy, T yz, T zz) =>
        n.Dot(new(n.Dot(new(xx, xy, xz)), n.Dot(new(xy, yy, yz)), n.Dot(new(xz, yz, zz))));
}
