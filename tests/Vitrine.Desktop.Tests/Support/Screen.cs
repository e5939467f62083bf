using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Media.Imaging;
using Avalonia.Platform;
using Avalonia.Threading;
using Vitrine.Rendering;

namespace Vitrine.Desktop.Tests.Support;

internal static class Screen
{
    /// <summary>Lets the app run until something holds.</summary>
    public static async Task Until(Func<bool> holds, [CallerArgumentExpression(nameof(holds))] string what = "")
    {
        for (Stopwatch waited = Stopwatch.StartNew(); ; await Task.Delay(5))
        {
            Dispatcher.UIThread.RunJobs();
            if (holds())
                return;
            Assert.True(waited.Elapsed < TimeSpan.FromSeconds(60), $"It never came true that {what}.");
        }
    }

    /// <summary>The pixels of the window where a control lies.</summary>
    public static Picture Screenshot(this Control control)
    {
        TopLevel window = TopLevel.GetTopLevel(control)!;
        using WriteableBitmap frame = window.CaptureRenderedFrame()!;
        using ILockedFramebuffer pixels = frame.Lock();
        Rect bounds = new(control.TranslatePoint(default, window)!.Value, control.Bounds.Size);
        Avalonia.PixelRect area = PixelRect.FromRect(bounds, window.RenderScaling);
        Picture picture = new(area.Width, area.Height);
        byte[] row = new byte[4 * area.Width];
        int red = pixels.Format == PixelFormat.Bgra8888 ? 2 : 0;
        for (int y = 0; y < area.Height; y++)
        {
            Marshal.Copy(pixels.Address + ((area.Y + y) * pixels.RowBytes) + (4 * area.X), row, 0, row.Length);
            for (int x = 0; x < area.Width; x++)
                picture.Row(y)[x] = new(row[(4 * x) + red], row[(4 * x) + 1], row[(4 * x) + 2 - red]);
        }

        return picture;
    }

    public static bool Matches(this Picture picture, Picture other) =>
        picture.Width == other.Width && picture.Pixels.SequenceEqual(other.Pixels);

    public static int Count(this Picture picture, Func<Scenes.Color, bool> counts) => picture.Pixels.ToArray().Count(counts);

    /// <summary>A place in the window, as shares of a control's width and height.</summary>
    public static Point At(this Control control, double across = 0.5, double down = 0.5) =>
        control.TranslatePoint(new(across * control.Bounds.Width, down * control.Bounds.Height), TopLevel.GetTopLevel(control)!)!.Value;
}
