using System.Runtime.Intrinsics;
using Vitrine.Numerics.Simd;

namespace Vitrine.Tests.Rendering;

public class VectorWidthTests
{
    // .ci/run repeats this namespace under the runtime's switches, and reads the line written here to see that each took effect.
    [Fact]
    public void Kernels_run_at_the_widest_width_that_the_runtime_offers()
    {
        int bits = Lanes.Run(new Width());
        TestContext.Current.TestOutputHelper!.WriteLine($"SIMD: {(Vector128.IsHardwareAccelerated ? $"{bits} bits" : "off")}");

        Assert.True(bits >= (Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128));
    }

    private sealed class Width : ILaneWork<int>
    {
        public int Run<T>()
            where T : unmanaged, ILanes<T> => 64 * T.Count;
    }
}
