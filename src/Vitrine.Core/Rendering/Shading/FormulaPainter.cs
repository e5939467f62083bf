using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Meshes;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Shading;

/// <summary>Makes, for one thread, the step that paints samples by a user's colour formulas.</summary>
internal sealed class FormulaPainter(FormulaColoring coloring, Scene scene) : ILaneWork<Action<Samples>>
{
    public Action<Samples> Run<T>()
        where T : unmanaged, ILanes<T>
    {
        MeshGrid? grid = scene.Primitives.OfType<ITessellated>().Select(surface => MeshClusters.Of(surface, default).Mesh.Grid)
            .FirstOrDefault(grid => grid is not null);
        var ((uMin, uMax), (vMin, vMax)) = grid is null ? default : (grid.U, grid.V);
        Evaluator<T> rgb = coloring.Rgb.Bind<T>(FormulaColoring.Limits.Zip([uMin, uMax, vMin, vMax]).ToDictionary());
        return samples =>
        {
            EyeRays<T> rays = new(scene.Viewport, samples.Tile);
            for (int i = 0; i < samples.Count; i += T.Count)
            {
                T depth = T.Load(in samples.Depth[i]), isHit = depth < double.PositiveInfinity;
                if (isHit.Bits == 0)
                    continue;

                rays.Through(T.Load(in samples.X[i]), T.Load(in samples.Y[i]), out LaneVector<T> origin, out LaneVector<T> direction);
                LaneVector<T> point = origin.Plus(depth * scene.Viewport.PixelSize, direction);
                T u = grid is null ? 0.0 : T.MultiplyAdd(T.Load(in samples.U[i]), uMax - uMin, uMin);
                T v = grid is null ? 0.0 : T.MultiplyAdd(T.Load(in samples.V[i]), vMax - vMin, vMin);
                rgb.Run(point.X, point.Y, point.Z, u, v);
                KernelPaint.Paint(rgb, isHit, samples, i);
            }
        };
    }
}
