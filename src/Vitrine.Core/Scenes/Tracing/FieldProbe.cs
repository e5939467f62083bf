using System.Runtime.CompilerServices;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Tracing;

/// <summary>Reads a level set's function at one point in each lane.</summary>
internal sealed class FieldProbe<T>(LevelSet surface, TraceTolerances tolerances)
    where T : unmanaged, ILanes<T>
{
    private readonly Evaluator<T> value = surface.Field.Value.Bind<T>(surface.Parameters);
    private readonly Evaluator<T> withGradient = surface.Field.WithGradient.Bind<T>(surface.Parameters);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Value(in LaneVector<T> point) => value.RunAt(point.X, point.Y, point.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Value(in LaneVector<T> point, out LaneVector<T> gradient)
    {
        T f = Exact(point, out gradient), lacksGradient = ~Signs.AreFinite(gradient.X + gradient.Y + gradient.Z) & Signs.AreFinite(f);
        if (lacksGradient.Bits != 0)
            Estimate(point, lacksGradient, ref gradient);

        return f;
    }

    /// <summary>f and its gradient, with no estimate where the chain rule gives none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Exact(in LaneVector<T> point, out LaneVector<T> gradient)
    {
        ref T outputs = ref withGradient.RunAt(point.X, point.Y, point.Z);
        gradient = Unsafe.As<T, LaneVector<T>>(ref Unsafe.Add(ref outputs, 1));
        return outputs;
    }

    /// <summary>f and df/dt on the rays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T Along(in RayPacket<T> rays, T t, out T slope)
    {
        T f = Value(rays.PointAt(t), out LaneVector<T> gradient);
        slope = gradient.Dot(rays.Direction);
        return f;
    }

    // The chain rule gives 0/0 wherever a root's argument is constantly zero, as in sqrt(max(x, 0)), although f is smooth there.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Estimate(LaneVector<T> point, T lanes, ref LaneVector<T> gradient)
    {
        gradient.X = T.Select(lanes, Slope(point, Vector3D.UnitX), gradient.X);
        gradient.Y = T.Select(lanes, Slope(point, Vector3D.UnitY), gradient.Y);
        gradient.Z = T.Select(lanes, Slope(point, Vector3D.UnitZ), gradient.Z);
    }

    private T Slope(in LaneVector<T> point, Vector3D axis)
    {
        double step = tolerances.Reach / 1024;
        T slope = (Value(point.Plus(step, axis)) - Value(point.Plus(-step, axis))) / (2 * step);
        return slope & Signs.AreFinite(slope);
    }
}
