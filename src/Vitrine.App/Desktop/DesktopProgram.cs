using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.ApplicationLifetimes;
using Avalonia.Media;
using Avalonia.Threading;
using Vitrine.App.Desktop.Storage;
using Vitrine.App.Desktop.Work;

namespace Vitrine.App.Desktop;

/// <summary>Starts the desktop app. Only a call to this class loads Avalonia.</summary>
internal static class DesktopProgram
{
    /// <summary>Runs until the last window closes or the token is cancelled.</summary>
    /// <param name="given">What to show, or null for the work of last time.</param>
    /// <param name="cancellation">Quits.</param>
    /// <returns>False if the screen cannot be reached.</returns>
    public static bool Run(LoadedView? given, CancellationToken cancellation)
    {
        using DesktopApp app = new(AppFolder.ForUser());

        // The first exhibit is made on another core while the toolkit starts.
        StartupWindow[] windows = app.PrepareWindows(given);
        using ClassicDesktopStyleApplicationLifetime lifetime = new() { ShutdownMode = ShutdownMode.OnLastWindowClose };
        try
        {
            ConfigureForScreen().SetupWithLifetime(lifetime);
        }
        catch (Exception error) when (error is DllNotFoundException || error.Message.Contains("XOpenDisplay", StringComparison.Ordinal))
        {
            return error is DllNotFoundException ? throw new IOException(MissingLibrary(error), error) : false;
        }

        Dispatcher.UIThread.UnhandledException += (_, e) => e.Handled = app.TryReport(e.Exception);
        lifetime.ShutdownRequested += (_, _) => app.IsQuitting = true;
        using CancellationTokenRegistration quit = cancellation.Register(() => Dispatcher.UIThread.Post(app.Quit));
        app.Start(windows);
        lifetime.Start([]);
        return true;
    }

    /// <summary>The app with its own font, so that it needs none from the system.</summary>
    public static AppBuilder Configure() =>
        AppBuilder.Configure<VitrineApplication>().WithInterFont().With(new FontManagerOptions { DefaultFamilyName = "fonts:Inter#Inter" });

    public static AppBuilder ConfigureForScreen()
    {
        // A retained buffer lets a frame repaint the picture alone. Without a compositor, only popups in the window have round corners.
        X11PlatformOptions x11 = new() { UseRetainedFramebuffer = true, OverlayPopups = true };

        // With no graphics card, finding that out through OpenGL would load 50 MB of a software driver.
        if (!Directory.Exists("/dev/dri") && !File.Exists("/dev/nvidiactl"))
            x11.RenderingMode = [X11RenderingMode.Software];

        return Configure().UsePlatformDetect().With(x11);
    }

    private static string MissingLibrary(Exception error) =>
        $"The desktop app needs a library that is not installed. {error.Message.Split(" or one of")[0]}.";
}
