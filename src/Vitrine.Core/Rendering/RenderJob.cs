using Vitrine.Numerics;

namespace Vitrine.Rendering;

/// <summary>How a picture is to be made, as against what it shows.</summary>
internal sealed record RenderJob(int Samples, CancellationToken Cancellation)
{
    public int Samples { get; } = Limit.Require(Samples, Limit.SamplesPerPixel, "The number of samples");

    /// <summary>The SIMD width to use in place of the processor's widest, so that tests can compare them.</summary>
    public int? VectorBits { get; init; }

    /// <summary>Forces rays to skip empty space, or not to, so that tests can compare. Null leaves it to the size of the ball.</summary>
    public bool? SkipsEmptySpace { get; init; }

    /// <summary>Shares numbered pieces of work among all cores. Each thread makes its own worker.</summary>
    public void Share<TWorker>(int count, Func<TWorker> createWorker, Action<TWorker, int> work) =>
        Cores.Share(count, createWorker, work, Cancellation);

    public void Share(int count, Action<int> work) => Cores.Share(count, work, Cancellation);
}
