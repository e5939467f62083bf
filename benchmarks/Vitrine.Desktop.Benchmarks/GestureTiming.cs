using System.ComponentModel;
using System.Diagnostics;
using Vitrine.App.Desktop.Views;
using Vitrine.Exhibits.Interaction;

namespace Vitrine.Desktop.Benchmarks;

/// <summary>How a window kept up with a second of movement.</summary>
/// <param name="Rate">Frames of the window, in a second, that had a new picture.</param>
/// <param name="TimeToFullPicture">Milliseconds from the last move to the full picture.</param>
/// <param name="LongestGap">The longest time, in milliseconds, between two moves, which are offered every 8.</param>
internal sealed record GestureTiming(double Rate, double TimeToFullPicture, double LongestGap)
{
    public const string Heading = "frames/s  full, ms  gap, ms";

    public static async Task<GestureTiming> Measure(MainWindow window, Action<double> move, Action release)
    {
        Display display = window.Model.Workspace.Display;
        int frames = 0;
        bool isDue = false;
        double longestGap = 0, last = 0;
        void OnChanged(object? sender, PropertyChangedEventArgs e)
        {
            if (e.PropertyName != nameof(display.Picture) || isDue)
                return;

            isDue = true;
            window.RequestAnimationFrame(_ =>
            {
                frames++;
                isDue = false;
            });
        }

        display.PropertyChanged += OnChanged;
        Stopwatch clock = Stopwatch.StartNew();
        while (last < 1)
        {
            await Task.Delay(8);
            double now = clock.Elapsed.TotalSeconds;
            longestGap = Math.Max(longestGap, now - last);
            last = now;
            move(Math.Min(now, 1));
        }

        display.PropertyChanged -= OnChanged;
        double rate = frames / last;
        clock.Restart();
        release();
        await FullPicture(display);
        return new(rate, clock.Elapsed.TotalMilliseconds, 1000 * longestGap);
    }

    public static async Task FullPicture(Display display)
    {
        do
            await Task.Delay(5);
        while (display.IsDrawing);
    }

    public override string ToString() => $"{Rate,8:F0}{TimeToFullPicture,10:F0}{LongestGap,9:F0}";
}
