using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Vitrine.Desktop.Benchmarks;

/// <summary>Starts the program on an empty X screen, and watches the screen for its first picture and its clock for idleness.</summary>
internal static class LaunchBenchmark
{
    private const int Runs = 5, Corner = 400, Side = 200, ZPixmap = 2;
    private const string X11 = "libX11.so.6";

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(60), IdleTime = TimeSpan.FromSeconds(10);

    public static void Measure(string program, string home)
    {
        nint screen = XOpenDisplay(0);
        if (screen == 0)
            throw new InvalidOperationException("There is no X screen.");

        for (int run = 1; run <= Runs; run++)
        {
            WaitUntil(() => !ShowsColor(screen));
            Stopwatch clock = Stopwatch.StartNew();
            using Process app = Process.Start(new ProcessStartInfo(program) { Environment = { ["VITRINE_HOME"] = home } })!;
            try
            {
                WaitUntil(() => ShowsColor(screen));
                Console.WriteLine($"First picture, {(run == 1 ? "first start" : "restoring work")}: {clock.Elapsed.TotalSeconds:F2} s");

                // Thumbnails, the autosave and the compiler all come to rest.
                if (run is 1 or Runs)
                    Thread.Sleep(IdleTime);

                if (run == Runs)
                    MeasureIdleness(app);
            }
            finally
            {
                app.Kill();
                app.WaitForExit();
            }
        }
    }

    private static void MeasureIdleness(Process app)
    {
        TimeSpan before = app.TotalProcessorTime;
        Thread.Sleep(IdleTime);
        app.Refresh();
        Console.WriteLine($"Idle: {(app.TotalProcessorTime - before).TotalMilliseconds:F0} ms of processor in {IdleTime.TotalSeconds} s");
    }

    private static void WaitUntil(Func<bool> holds)
    {
        for (Stopwatch waited = Stopwatch.StartNew(); !holds(); Thread.Sleep(20))
        {
            if (waited.Elapsed > Timeout)
                throw new TimeoutException("The screen did not change as expected.");
        }
    }

    // The empty window is grey, and the opening exhibit is not.
    private static bool ShowsColor(nint screen)
    {
        nint image = XGetImage(screen, XDefaultRootWindow(screen), Corner, Corner, Side, Side, nuint.MaxValue, ZPixmap);
        int colored = Enumerable.Range(0, Side).Select(step => (long)XGetPixel(image, step, step))
            .Count(pixel => Math.Abs(((pixel >> 16) & 255) - (pixel & 255)) > 50);
        _ = XDestroyImage(image);
        return colored > Side / 10;
    }

    [DllImport(X11)]
    private static extern nint XOpenDisplay(nint name);

    [DllImport(X11)]
    private static extern nuint XDefaultRootWindow(nint display);

    [DllImport(X11)]
    private static extern nint XGetImage(nint display, nuint drawable, int x, int y, uint width, uint height, nuint planes, int format);

    [DllImport(X11)]
    private static extern nuint XGetPixel(nint image, int x, int y);

    [DllImport(X11)]
    private static extern int XDestroyImage(nint image);
}
