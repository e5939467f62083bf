namespace Vitrine.App.Desktop.Work;

internal static class HeapTrimmer
{
    private const long MostHeapBytes = 140 << 20;

    /// <summary>
    /// Returns unused meshes and pictures to the system if they have piled up, which the collector is slow to do by itself. It stops
    /// all threads for a moment, so call it between exhibits.
    /// </summary>
    public static void Trim()
    {
        if (Math.Max(GC.GetGCMemoryInfo().TotalCommittedBytes, GC.GetTotalMemory(forceFullCollection: false)) > MostHeapBytes)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }
}
