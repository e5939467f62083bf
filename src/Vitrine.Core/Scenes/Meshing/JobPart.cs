using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing;

/// <summary>A stretch of a long job: it shares work among the cores, heeds cancellation and tells how far the whole job is.</summary>
internal sealed class JobPart
{
    private readonly ProgressReporter reporter;
    private readonly double start, end;

    public JobPart(IProgress<double>? progress = null, CancellationToken cancellation = default)
        : this(new ProgressReporter(progress), 0, 1, cancellation)
    {
    }

    private JobPart(ProgressReporter reporter, double start, double end, CancellationToken cancellation)
    {
        this.reporter = reporter;
        this.start = start;
        this.end = end;
        Cancellation = cancellation;
    }

    public CancellationToken Cancellation { get; }

    /// <summary>The part of this stage between two fractions of it.</summary>
    public JobPart Part(double from, double to) => new(reporter, double.Lerp(start, end, from), double.Lerp(start, end, to), Cancellation);

    /// <summary>One of so many equal parts of this stage.</summary>
    public JobPart Step(int index, int count) => Part((double)index / count, (index + 1.0) / count);

    /// <summary>Notes that this fraction of the stage is done.</summary>
    /// <exception cref="OperationCanceledException">The job was cancelled.</exception>
    public void Reach(double fraction)
    {
        Cancellation.ThrowIfCancellationRequested();
        reporter.Show(double.Lerp(start, end, fraction));
    }

    /// <summary>For a loop on one thread: <see cref="Reach"/>, but only now and then.</summary>
    public void Pass(int index, int count)
    {
        if ((index & 0xFFFF) == 0)
            Reach((double)index / count);
    }

    /// <summary>Runs through 0..count on all cores, in ranges of <paramref name="grain"/> that are begun in order.</summary>
    public void Share(int count, int grain, Action<int, int> work) => Share(count, grain, () => work);

    /// <summary>The same for work that needs tools of its own on each thread.</summary>
    public void Share(int count, int grain, Func<Action<int, int>> createWorker)
    {
        int ranges = (int)(((long)count + grain - 1) / grain);
        Cores.Share(ranges, createWorker, (work, range) =>
        {
            work(range * grain, (int)Math.Min(count, (range + 1L) * grain));
            Reach((double)range / ranges);
        });
        Reach(1);
    }

    /// <summary>Reports whole percents, each at most once and in rising order.</summary>
    private sealed class ProgressReporter(IProgress<double>? progress)
    {
        private readonly Lock gate = new();
        private int shown = -1;

        public void Show(double fraction)
        {
            int percent = (int)((100 * fraction) + 1e-9);
            if (progress is null || percent <= shown)
                return;

            lock (gate)
            {
                if (percent > shown)
                    progress.Report((shown = percent) / 100.0);
            }
        }
    }
}
