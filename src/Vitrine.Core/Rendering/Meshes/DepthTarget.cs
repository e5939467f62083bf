using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Tiles;

namespace Vitrine.Rendering.Meshes;

/// <summary>Where the rasteriser writes: the samples' depths, and the triangle that is nearest at each so far, or −1.</summary>
/// <param name="Samples">The samples.</param>
/// <param name="Triangles">One for each sample.</param>
/// <param name="Convergence">A warped depth w, which is linear along the picture, stands for the depth w / (1 − w·Convergence).</param>
internal readonly record struct DepthTarget(Samples Samples, AlignedBuffer<int> Triangles, float Convergence)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> DepthOf(Vector<float> warped) => Convergence == 0 ? warped : warped / (Vector<float>.One - (warped * Convergence));

    /// <summary>The triangles of the vector of samples that starts here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Vector<int> TrianglesFrom(int sample) => ref Unsafe.As<int, Vector<int>>(ref Triangles[sample]);
}
