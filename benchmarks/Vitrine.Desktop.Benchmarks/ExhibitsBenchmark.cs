using System.Diagnostics;
using Avalonia.Threading;
using Vitrine.App.Desktop;
using Vitrine.App.Desktop.ViewModels;
using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Views;
using Vitrine.Exhibits.Interaction;

namespace Vitrine.Desktop.Benchmarks;

/// <summary>Opens the exhibits in a real window of the usual size. Each may be dragged, and have its first slider moved.</summary>
internal static class ExhibitsBenchmark
{
    public static void Measure(string[] only, bool moves, string home)
    {
        using DesktopApp app = new(new(home));
        using CancellationTokenSource end = new();
        DesktopProgram.ConfigureForScreen().SetupWithoutStarting();
        app.Start(app.PrepareWindows(null));
        Task run = Dispatcher.UIThread.InvokeAsync(() => MeasureEach(app, only, moves), DispatcherPriority.ApplicationIdle);
        run.ContinueWith(_ => end.Cancel(), TaskScheduler.Default);
        Dispatcher.UIThread.MainLoop(end.Token);
        app.Quit();
        run.GetAwaiter().GetResult();
    }

    private static async Task MeasureEach(DesktopApp app, string[] only, bool moves)
    {
        MainWindow window = app.Windows[0];
        MainViewModel model = window.Model;
        Display display = model.Workspace.Display;
        display.HasInertia = false;
        ExhibitTile[] tiles =
        [
            .. model.Browser.Galleries.SelectMany(gallery => gallery.Tiles)
                .Where(tile => only.Length == 0 || only.Contains(tile.Id) || only.Contains(tile.Gallery)),
        ];

        // The thumbnails count toward the memory, and must not compete for the cores.
        while (tiles.Select(tile => tile.Thumbnail).ToArray().Contains(null) || app.Thumbnails.IsWorking)
            await Task.Delay(100);

        List<(string Id, GestureTiming Drag, GestureTiming? Slider)> results = [];
        Console.WriteLine($"{display.Width} x {display.Height} pixels, {Environment.ProcessorCount} cores");
        if (moves)
            Console.WriteLine($"{"",-36}{"Drag",-29}Slider\n{"",-36}{GestureTiming.Heading}  {GestureTiming.Heading}");

        foreach (ExhibitTile tile in tiles)
        {
            await model.Browser.Open(tile.Id);
            model.Workspace.EndOpening();
            await GestureTiming.FullPicture(display);
            if (!moves)
                continue;

            results.Add((tile.Id, await Drag(window, display), await Slide(window)));
            Console.WriteLine($"{tile.Id,-36}{results[^1].Drag}  {results[^1].Slider}");
        }

        Summarize("Drag", [.. results.Select(result => (result.Id, result.Drag))]);
        Summarize("Slider", [.. results.Where(result => result.Slider is not null).Select(result => (result.Id, result.Slider!))]);
        Console.WriteLine($"Peak memory over {tiles.Length} exhibits: {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:F0} MB");
    }

    // A flat view is panned with the right button, since a mouse tool may take the left one.
    private static Task<GestureTiming> Drag(MainWindow window, Display display)
    {
        PointerButton button = display.View!.Camera.Projection == Scenes.Projection.Flat ? PointerButton.Right : PointerButton.Left;
        var (x, y) = (0.7 * display.Width, 0.5 * display.Height);
        display.PointerDown(x, y, button);
        return GestureTiming.Measure(
            window, done => display.PointerMove(x + (100 * done), y), () => display.PointerUp(x + 100, y, button));
    }

    private static async Task<GestureTiming?> Slide(MainWindow window)
    {
        IEnumerable<SliderRow> sliders = window.Model.ExhibitPanel.Rows.OfType<NumberRow>().Select(row => row.Sliders[0]);
        if (sliders.FirstOrDefault(row => !row.Range.IsWhole) is not { } slider)
            return null;

        // To and fro, a step at a time, so that every move is a new value.
        double start = slider.Position;
        int moves = 0;
        double step = (start < 0.5 ? 1 : -1) * slider.SmallChange;
        void Move(double _) => slider.Position = start + (step * (10 - Math.Abs((++moves % 20) - 10)));
        return await GestureTiming.Measure(window, Move, release: () => { });
    }

    private static void Summarize(string name, (string Id, GestureTiming Timing)[] all)
    {
        if (all.Length == 0)
            return;

        var slowest = all.MinBy(one => one.Timing.Rate);
        var latest = all.MaxBy(one => one.Timing.TimeToFullPicture);
        Console.WriteLine(
            $"{name}: {all.Count(one => one.Timing.Rate >= 30)} of {all.Length} hold 30 frames a second; "
            + $"median {all.Select(one => one.Timing.Rate).Order().ElementAt(all.Length / 2):F0}, "
            + $"least {slowest.Timing.Rate:F0} ({slowest.Id}). "
            + $"{all.Count(one => one.Timing.TimeToFullPicture <= 500)} are full within 500 ms; "
            + $"longest {latest.Timing.TimeToFullPicture:F0} ms ({latest.Id}).");
    }
}
