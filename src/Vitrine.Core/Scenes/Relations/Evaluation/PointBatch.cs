using System.Runtime.CompilerServices;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Relations.Evaluation;

/// <summary>Evaluates a function at many points of the plane, a SIMD register at a time. Not thread-safe.</summary>
internal abstract class PointBatch
{
    private double[] xs = new double[128], ys = new double[128], atEnds = new double[128];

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

    /// <summary>Adds a segment along an axis for <see cref="FindRoots"/>, from a point to another with a value of the other sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSegment(double x, double y, double atStart, double width, double height, double atEnd)
    {
        Add(x, y);
        F[Count - 1] = atStart;
        atEnds[Count - 1] = atEnd;
        Fx[Count - 1] = width;
        Fy[Count - 1] = height;
    }

    /// <summary>
    /// Leaves in <see cref="F"/> the fraction of each segment at which the secant method finds a root, or NaN if it does not soon.
    /// </summary>
    public abstract void FindRoots();

    private void Grow()
    {
        int length = 2 * xs.Length;
        Array.Resize(ref xs, length);
        Array.Resize(ref ys, length);
        Array.Resize(ref atEnds, length);
        (F, Fx, Fy) = ([.. F, .. F], [.. Fx, .. Fx], [.. Fy, .. Fy]);
    }

    private sealed class Factory(CompiledFunction function, IReadOnlyDictionary<string, double> values) : ILaneWork<PointBatch>
    {
        public PointBatch Run<T>()
            where T : unmanaged, ILanes<T> => new OfWidth<T>(function, values);
    }

    private sealed class OfWidth<T>(CompiledFunction function, IReadOnlyDictionary<string, double> values) : PointBatch
        where T : unmanaged, ILanes<T>
    {
        private const int SecantSteps = 7;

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

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void FindRoots()
        {
            Evaluator<T> f = value ??= function.Value.Bind<T>(values);
            for (int i = 0; i < Count; i += T.Count)
            {
                uint used = (1u << Math.Min(T.Count, Count - i)) - 1;
                T zero = 0, one = 1, older = zero, atOlder = At(F, i), newer = one, atNewer = At(atEnds, i), isDone = zero;
                for (int step = 0; ; step++)
                {
                    // The error after a step is about the product of that step and the one before.
                    T last = older - newer, change = T.Select(isDone, zero, atNewer * last / (atNewer - atOlder));
                    isDone |= (T.Abs(change * last) < 1e-14) & (T.Abs(last) < 1e-4);
                    (older, atOlder) = (newer, atNewer);
                    newer += change;
                    if ((isDone.Bits & used) == used || step == SecantSteps)
                        break;

                    atNewer = f.RunAt(At(xs, i) + (newer * At(Fx, i)), At(ys, i) + (newer * At(Fy, i)), default);
                }

                At(F, i) = T.Select(isDone & (newer >= zero) & (newer <= one), newer, double.NaN);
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
