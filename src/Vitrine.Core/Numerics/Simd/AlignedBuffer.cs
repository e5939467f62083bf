using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vitrine.Numerics.Simd;

/// <summary>
/// Zeroed working memory that starts on a cache line, so that no 512-bit access straddles two.
/// The indexer is for inner loops and does not check its bounds.
/// </summary>
internal readonly struct AlignedBuffer<T>
    where T : unmanaged
{
    private const int CacheLine = 64;

    private readonly byte[] bytes;
    private readonly nint offset;

    public unsafe AlignedBuffer(int length)
    {
        bytes = GC.AllocateArray<byte>(checked((length * sizeof(T)) + CacheLine), pinned: true);
        offset = -(nint)Unsafe.AsPointer(ref bytes[0]) & (CacheLine - 1);
        Length = length;
    }

    public int Length { get; }

    public Span<T> Span => MemoryMarshal.CreateSpan(ref this[0], Length);

    public ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(
            ref Unsafe.As<byte, T>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(bytes), offset)),
            index);
    }
}
