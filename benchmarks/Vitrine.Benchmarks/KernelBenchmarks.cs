using System.Runtime.CompilerServices;
using BenchmarkDotNet.Attributes;
using Vitrine.Benchmarks.Processes;
using Vitrine.Formulas.Compilation;
using Vitrine.Galleries.Implicit;
using Vitrine.Numerics.Simd;
using Vitrine.Scenes;
using Vitrine.Scenes.Tracing;

namespace Vitrine.Benchmarks;

/// <summary>The ray caster's kernels on one thread, at the processor's widest lanes, beside its arithmetic limit.</summary>
public class KernelBenchmarks
{
    private const int Points = 1 << 20;

    private LevelSet surface = null!;

    [Params("sextic", "gyroid")]
    public string Surface { get; set; } = "";

    [GlobalSetup]
    public void Compile()
    {
        Workload work = Surface == "gyroid" ? Workload.Gyroid : Workload.Barth;
        surface = new ImplicitSurface(work.Formula) { SearchRadius = { Value = work.Radius } }.Surface;
    }

    /// <summary>A hundred independent multiply-adds for each pixel of a 1024² picture: the most that the processor can do.</summary>
    [Benchmark]
    public double HundredMultiplyAdds() => Lanes.Run(new MultiplyAdds(surface.Radius));

    /// <summary>f once for each pixel.</summary>
    [Benchmark]
    public double Value() => Lanes.Run(new Evaluation(surface, surface.Field.Value));

    /// <summary>f and its gradient once for each pixel.</summary>
    [Benchmark]
    public double Gradient() => Lanes.Run(new Evaluation(surface, surface.Field.WithGradient));

    /// <summary>Paid once after each change of a parameter.</summary>
    [Benchmark]
    public object? BuildHessianBounds() => HessianBounds.Of(surface, CancellationToken.None);

    private sealed class Evaluation(LevelSet surface, Kernel kernel) : ILaneWork<double>
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public double Run<T>()
            where T : unmanaged, ILanes<T>
        {
            Evaluator<T> f = kernel.Bind<T>(surface.Parameters);
            for (int point = 0; point < Points; point += T.Count)
                f.RunAt(point * 1e-6, 0.3, 0.7);

            return f[0][0];
        }
    }

    // Ten chains fill two pipes of latency 4, with room to spare.
    private sealed class MultiplyAdds(double seed) : ILaneWork<double>
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public double Run<T>()
            where T : unmanaged, ILanes<T>
        {
            T k = 1 / seed, a = k, b = a + k, c = b + k, d = c + k, e = d + k, f = e + k, g = f + k, h = g + k, i = h + k, j = i + k;
            for (int round = 0; round < 10 * Points; round += T.Count)
            {
                (a, b, c) = (T.MultiplyAdd(k, a, k), T.MultiplyAdd(k, b, k), T.MultiplyAdd(k, c, k));
                (d, e, f) = (T.MultiplyAdd(k, d, k), T.MultiplyAdd(k, e, k), T.MultiplyAdd(k, f, k));
                (g, h, i, j) = (T.MultiplyAdd(k, g, k), T.MultiplyAdd(k, h, k), T.MultiplyAdd(k, i, k), T.MultiplyAdd(k, j, k));
            }

            return (a + b + c + d + e + f + g + h + i + j)[0];
        }
    }
}
