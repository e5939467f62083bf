using System.Text;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files.Meshes;

/// <summary>Puts the records with indices from start to end into a buffer, and tells how many bytes they took.</summary>
internal delegate int RecordFormatter(int start, int end, Span<byte> buffer);

/// <summary>Writes long lists: all cores format batches, which reach the stream in order.</summary>
internal static class Records
{
    /// <summary>Small enough to be still in the cache when the system copies it.</summary>
    private const int BatchBytes = 1 << 19;

    public static void Write(Stream stream, string text) => stream.Write(Encoding.ASCII.GetBytes(text));

    public static void Write(Stream stream, int count, int longestRecord, JobPart job, RecordFormatter format)
    {
        int batch = Math.Max(1, BatchBytes / longestRecord), written = 0;
        bool hasFailed = false;
        object gate = new();
        job.Share(count, batch, () =>
        {
            byte[] buffer = GC.AllocateUninitializedArray<byte>(Math.Min(count, batch) * longestRecord);
            return (start, end) => Take(start, end, buffer);
        });

        void Take(int start, int end, byte[] buffer)
        {
            bool isDone = false;
            try
            {
                int length = format(start, end, buffer);
                lock (gate)
                {
                    while (written != start && !hasFailed)
                        Monitor.Wait(gate);
                }

                if (!hasFailed)
                    stream.Write(buffer, 0, length);

                isDone = true;
            }
            finally
            {
                lock (gate)
                {
                    written = end;
                    hasFailed |= !isDone;
                    Monitor.PulseAll(gate);
                }
            }
        }
    }
}
