namespace Vitrine.App.Desktop.Work;

internal static class HeapTrimmer
{
    private const long RoomyHeap = 140 << 20;

    /// <summary>
    /// Returns dead meshes and pictures to the system if they have piled up, which the collector is slow to do by itself. It stops
    /// all threads for a moment, so call it between exhibits.
    /// </summary>
    public static void Sweep()
    {
        if (Math.Max(GC.GetGCMemoryInfo().TotalCommittedBytes, GC.GetTotalMemory(forceFullCollection: false)) > RoomyHeap)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }
}
