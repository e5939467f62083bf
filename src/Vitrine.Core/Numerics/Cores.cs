using System.Runtime.ExceptionServices;

namespace Vitrine.Numerics;

/// <summary>Shares work among the cores. <see cref="Parallel"/> would do, but loading it takes as long as drawing a picture.</summary>
internal static class Cores
{
    /// <summary>Does numbered pieces of work, begun in order. The first failure stops the rest, and is thrown as it is.</summary>
    /// <param name="count">The number of pieces.</param>
    /// <param name="createWorker">Makes the tools of one thread, which are disposed when it is done.</param>
    /// <param name="work">Does one piece.</param>
    /// <param name="cancellation">Checked between pieces, and within them by the loops of formulas.</param>
    public static void Share<TWorker>(
        int count, Func<TWorker> createWorker, Action<TWorker, int> work, CancellationToken cancellation = default)
    {
        int next = -1;
        ExceptionDispatchInfo? failure = null;
        cancellation.ThrowIfCancellationRequested();
        CancellationToken ambient = cancellation.CanBeCanceled ? cancellation : AmbientCancellation.Token;

        // The pool may start a helper after all work is done, and that helper still reads this. So it is never disposed; it has no handle.
        CountdownEvent working = new(1);
        for (int helper = 1; helper < Math.Min(count, Environment.ProcessorCount); helper++)
            ThreadPool.QueueUserWorkItem(Help);

        Work();
        working.Signal();
        working.Wait(CancellationToken.None);
        failure?.Throw();

        void Help(object? _)
        {
            if (!working.TryAddCount())
                return;

            Work();
            working.Signal();
        }

        void Work()
        {
            // A thread that comes late makes no worker.
            int piece = Interlocked.Increment(ref next);
            if (piece >= count)
                return;

            try
            {
                using AmbientCancellation scope = AmbientCancellation.Enter(ambient);
                TWorker worker = createWorker();
                for (; piece < count && failure is null; piece = Interlocked.Increment(ref next))
                {
                    cancellation.ThrowIfCancellationRequested();
                    work(worker, piece);
                }

                (worker as IDisposable)?.Dispose();
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }
    }

    public static void Share(int count, Action<int> work, CancellationToken cancellation = default) =>
        Share(count, () => work, (run, piece) => run(piece), cancellation);
}
