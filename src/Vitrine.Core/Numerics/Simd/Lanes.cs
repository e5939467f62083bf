using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Vitrine.Numerics.Simd;

/// <summary>Work that is written once for every SIMD width.</summary>
internal interface ILaneWork<out TResult>
{
    TResult Run<T>()
        where T : unmanaged, ILanes<T>;
}

/// <summary>Chooses the SIMD width.</summary>
internal static class Lanes
{
    /// <summary>Doubles in the widest register that any processor has; buffers are padded to a multiple of it.</summary>
    public const int MaxCount = 8;

    /// <summary>The widest register that this processor runs in hardware.</summary>
    public static int WidestBits => Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;

    public static TResult Run<TResult>(ILaneWork<TResult> work, int? bits = null) => (bits ?? WidestBits) switch
    {
        512 => work.Run<Lanes512>(),
        256 => work.Run<Lanes256>(),
        _ => work.Run<Lanes128>(),
    };

    /// <summary>Four entries of a table. Bounds are not checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Read(ref readonly float table, Vector128<int> at)
    {
        ref float first = ref Unsafe.AsRef(in table);
        ulong low = at.AsUInt64()[0], high = at.AsUInt64()[1];
        return Vector128.Create(
            Unsafe.Add(ref first, (nuint)(uint)low), Unsafe.Add(ref first, (nuint)(low >> 32)),
            Unsafe.Add(ref first, (nuint)(uint)high), Unsafe.Add(ref first, (nuint)(high >> 32)));
    }
}
