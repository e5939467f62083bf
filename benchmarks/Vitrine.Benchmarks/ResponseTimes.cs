using System.Collections.Concurrent;
using System.Diagnostics;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Galleries;

namespace Vitrine.Benchmarks;

/// <summary>For heavy changes: how long a display holds its own thread, and how long cancelled work takes to stop.</summary>
internal static class ResponseTimes
{
    private const int Cancellations = 20, Side = 800;

    private static readonly (string Id, string Style, string Changes)[] Cases =
    [
        ("costa-hoffman-meeks", "shaded", "uPatchCount=200 vPatchCount=200"),
        ("torus-parametric", "shaded", "uPatchCount=300 vPatchCount=300"),
        ("barth-sextic", "shaded", "level=0.01"),
        ("barth-sextic", "dots", "pointCloudCount=50000 randomLineCount=200000"),
        ("lorenz-attractor", "lines", "timeSpan=5000"),
        ("lorenz-attractor", "tube", "timeSpan=300 integrator=all dt=0.001"),
        ("pendulum-ode", "dots", "timeSpan=50000"),
        ("constant-torsion-curve", "tube", "tmax=3000"),
        ("sine-map", "plane", "ures=2048 vres=2048"),
        ("hilbert-curve", "spectrum", "level=10"),
    ];

    public static void Measure(string[] ids)
    {
        Console.WriteLine("| Change | Picture, ms | Longest turn, ms | Stop, median, ms | Stop, worst, ms |\n|---|--:|--:|--:|--:|");
        foreach (var (id, style, changes) in Cases.Where(known => ids.Length == 0 || ids.Contains(known.Id)))
        {
            View view = Catalog.Create(id).CreateView();
            view.Style = style;
            double turn = LongestTurn(view, changes);

            view.Exhibit.Invalidate();
            long start = Stopwatch.GetTimestamp();
            view.Render(Side, Side);
            TimeSpan whole = Stopwatch.GetElapsedTime(start);

            double[] stops = [.. Enumerable.Range(0, Cancellations).Select(step => TimeToStop(view, whole * step / Cancellations)).Order()];
            double[] times = [whole.TotalMilliseconds, turn, stops[stops.Length / 2], stops[^1]];
            Console.WriteLine($"| `{id}`, {style}, {changes} | {string.Join(" | ", times.Select(time => Math.Round(time)))} |");
        }
    }

    private static double LongestTurn(View view, string changes)
    {
        using TimedThread thread = new();
        using Display display = new(context: thread);
        display.Resize(Side, Side);
        display.Install(view, playsOpening: false);
        thread.RunWhile(() => display.IsDrawing);

        thread.Post(_ => Apply(view, changes), null);
        return thread.RunWhile(() => display.IsDrawing);
    }

    private static void Apply(View view, string changes)
    {
        foreach (string[] sides in changes.Split(' ').Select(change => change.Split('=')))
            (view.Parameters.Find(sides[0]) ?? view.Exhibit.Parameters[sides[0]]).Text = sides[1];
    }

    private static double TimeToStop(View view, TimeSpan after)
    {
        view.Exhibit.Invalidate();
        GC.Collect();
        using CancellationTokenSource source = new();
        long ended = 0;
        Thread drawing = new(() =>
        {
            try
            {
                view.Render(Side, Side, cancellation: source.Token);
            }
            catch (OperationCanceledException)
            {
                // The end that is measured.
            }

            ended = Stopwatch.GetTimestamp();
        });
        drawing.Start();
        Thread.Sleep(after);
        long cancelled = Stopwatch.GetTimestamp();
        source.Cancel();
        drawing.Join();
        return Math.Max(0, Stopwatch.GetElapsedTime(cancelled, ended).TotalMilliseconds);
    }

    /// <summary>Stands for a UI thread.</summary>
    private sealed class TimedThread : SynchronizationContext, IDisposable
    {
        private readonly BlockingCollection<Action> posted = [];

        public override void Post(SendOrPostCallback d, object? state) => posted.Add(() => d(state));

        /// <summary>Runs what is posted, at least once, and gives the milliseconds of the longest piece.</summary>
        public double RunWhile(Func<bool> isBusy)
        {
            double longest = 0;
            do
            {
                Action work = posted.Take();
                long start = Stopwatch.GetTimestamp();
                work();
                longest = Math.Max(longest, Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            }
            while (isBusy() || posted.Count > 0);

            return longest;
        }

        public void Dispose() => posted.Dispose();
    }
}
