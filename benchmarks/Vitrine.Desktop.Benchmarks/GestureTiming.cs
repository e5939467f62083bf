using System.ComponentModel;
using System.Diagnostics;
using Vitrine.App.Desktop.Views;
using Vitrine.Exhibits.Interaction;

namespace Vitrine.Desktop.Benchmarks;

/// <summary>How a window kept up with a second of movement.</summary>
/// <param name="Rate">Frames of the window, in a second, that had a new picture.</param>
/// <param name="Rest">Milliseconds from the last move to the full picture.</param>
/// <param name="Stall">The longest time, in milliseconds, between two moves, which are offered every 8.</param>
internal sealed record Gesture(double Rate, double Rest, double Stall)
{
    public const string Heading = "frames/s  full, ms  gap, ms";

    public static async Task<Gesture> Measure(MainWindow window, Action<double> move, Action release)
    {
        Display display = window.Model.Workspace.Display;
        var (frames, isDue, stall, last) = (0, false, 0.0, 0.0);
        void OnChanged(object? sender, PropertyChangedEventArgs e)
        {
            if (e.PropertyName != nameof(display.Picture) || isDue)
                return;

            isDue = true;
            window.RequestAnimationFrame(_ => (frames, isDue) = (frames + 1, false));
        }

        display.PropertyChanged += OnChanged;
        Stopwatch clock = Stopwatch.StartNew();
        while (last < 1)
        {
            await Task.Delay(8);
            double now = clock.Elapsed.TotalSeconds;
            (stall, last) = (Math.Max(stall, now - last), now);
            move(Math.Min(now, 1));
        }

        display.PropertyChanged -= OnChanged;
        double rate = frames / last;
        clock.Restart();
        release();
        await FullPicture(display);
        return new(rate, clock.Elapsed.TotalMilliseconds, 1000 * stall);
    }

    public static async Task FullPicture(Display display)
    {
        do
            await Task.Delay(5);
        while (display.IsDrawing);
    }

    public override string ToString() => $"{Rate,8:F0}{Rest,10:F0}{Stall,9:F0}";
}
