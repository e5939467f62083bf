using System.Runtime.CompilerServices;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Relations.Evaluation;

/// <summary>Evaluates a function at many points of the plane, a SIMD register at a time. Not thread-safe.</summary>
internal abstract class PointBatch
{
    private double[] xs = new double[128], ys = new double[128];

    public int Count { get; private set; }

    /// <summary>The value at each point, after either way of evaluating.</summary>
    public double[] F { get; private set; } = new double[128];

    public double[] Fx { get; private set; } = new double[128];

    public double[] Fy { get; private set; } = new double[128];

    public static PointBatch Create(CompiledFunction function, IReadOnlyDictionary<string, double> values) =>
        Lanes.Run(new Factory(function, values));

    public void Clear() => Count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double x, double y)
    {
        if (Count + Lanes.MaxCount == xs.Length)
            Grow();

        xs[Count] = x;
        ys[Count++] = y;
    }

    public abstract void Evaluate();

    public abstract void EvaluateWithGradient();

    private void Grow()
    {
        int length = 2 * xs.Length;
        Array.Resize(ref xs, length);
        Array.Resize(ref ys, length);
        (F, Fx, Fy) = (new double[length], new double[length], new double[length]);
    }

    private sealed class Factory(CompiledFunction function, IReadOnlyDictionary<string, double> values) : ILaneWork<PointBatch>
    {
        public PointBatch Run<T>()
            where T : unmanaged, ILanes<T> => new OfWidth<T>(function, values);
    }

    private sealed class OfWidth<T>(CompiledFunction function, IReadOnlyDictionary<string, double> values) : PointBatch
        where T : unmanaged, ILanes<T>
    {
        private Evaluator<T>? value, withGradient;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Evaluate()
        {
            Evaluator<T> f = value ??= function.Value.Bind<T>(values);
            Pad();
            for (int i = 0; i < Count; i += T.Count)
                At(F, i) = f.RunAt(At(xs, i), At(ys, i), default);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void EvaluateWithGradient()
        {
            Evaluator<T> f = withGradient ??= function.WithGradient.Bind<T>(values);
            Pad();
            for (int i = 0; i < Count; i += T.Count)
            {
                At(F, i) = f.RunAt(At(xs, i), At(ys, i), default);
                At(Fx, i) = f[1];
                At(Fy, i) = f[2];
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ref T At(double[] numbers, int first) => ref Unsafe.As<double, T>(ref numbers[first]);

        // A stale point in a spare lane could send a whole register down a function's slow path.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Pad()
        {
            for (int i = Count; i % T.Count != 0; i++)
            {
                xs[i] = xs[0];
                ys[i] = ys[0];
            }
        }
    }
}
