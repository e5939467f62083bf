using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Shading;

/// <summary>Makes, for one thread, the step that computes a surface's formulas at its samples: its scalar, or else its colour.</summary>
internal sealed class FormulaPainter(SceneSurface surface, Viewport viewport) : ILaneWork<Action<Samples>>
{
    public Action<Samples> Run<T>()
        where T : unmanaged, ILanes<T>
    {
        MeshGrid? grid = surface.Mesh?.Grid;
        var ((uMin, uMax), (vMin, vMax)) = (grid?.U ?? default, grid?.V ?? default);
        PointFormula? scalar = surface.Material.Scale?.Scalar.Formula;
        Evaluator<T> formulas = scalar?.Bind<T>() ?? ((FormulaColoring)surface.Material.Coloring).Bind<T>(grid);
        return samples =>
        {
            EyeRays<T> rays = new(viewport, samples.Tile);
            for (int i = 0; i < samples.Count; i += T.Count)
            {
                T depth = T.Load(in samples.Depth[i]), isHit = depth < double.PositiveInfinity;
                if (isHit.Bits == 0)
                    continue;

                rays.Through(T.Load(in samples.X[i]), T.Load(in samples.Y[i]), out LaneVector<T> origin, out LaneVector<T> direction);
                LaneVector<T> point = origin.Plus(depth * viewport.PixelSize, direction);
                if (surface.Map is { } map)
                    point = map.Invert(point);

                T u = grid is null ? 0.0 : T.MultiplyAdd(T.Load(in samples.U[i]), uMax - uMin, uMin);
                T v = grid is null ? 0.0 : T.MultiplyAdd(T.Load(in samples.V[i]), vMax - vMin, vMin);
                formulas.Run(point.X, point.Y, point.Z, u, v);
                if (scalar is null)
                    KernelPaint.Paint(formulas, isHit, samples, i);
                else
                    samples.Scalar.Store(i, isHit, formulas[0]);
            }
        };
    }
}
