using System.Runtime.InteropServices;

namespace Vitrine.Numerics;

/// <summary>Allocates arrays of many megabytes that are about to be filled.</summary>
internal static partial class LargeArray
{
    private const int HugePage = 1 << 21, WantsHugePages = 14;

    /// <summary>An array with undefined contents, <see cref="OnHugePages"/>.</summary>
    public static T[] Uninitialized<T>(int length)
        where T : unmanaged => OnHugePages(GC.AllocateUninitializedArray<T>(length));

    /// <summary>
    /// Asks Linux to back an array with huge pages. In a virtual machine, the first touch of 32 MB in small pages was measured at
    /// 96 ms, which is more than it takes to compute the vertices that go there.
    /// </summary>
    public static unsafe T[] OnHugePages<T>(T[] array)
        where T : unmanaged
    {
        int length = array.Length;
        if (OperatingSystem.IsLinux() && (long)length * sizeof(T) >= 2 * HugePage)
        {
            // It is only advice, so a refusal changes nothing.
            fixed (T* first = array)
            {
                nint start = (nint)first & -(nint)Environment.SystemPageSize;
                _ = Advise(start, (nuint)((nint)(first + length) - start), WantsHugePages);
            }
        }

        return array;
    }

    /// <summary>An array of zeros, <see cref="OnHugePages"/>.</summary>
    public static T[] Zeroed<T>(int length)
        where T : unmanaged
    {
        T[] array = Uninitialized<T>(length);
        Array.Clear(array);
        return array;
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint start, nuint length, int advice);
}
