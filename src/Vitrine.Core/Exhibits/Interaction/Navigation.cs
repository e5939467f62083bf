using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Exhibits.Interaction;

/// <summary>Moves a view's camera as the pointer and the keys ask. Windows are worked out in drawing coordinates.</summary>
internal static class Navigation
{
    private const double TurnPerKey = Math.PI / 36, PanPerKey = 0.05, ZoomPerKey = 1.25;

    /// <summary>
    /// A window narrower than this share of its distance from the origin would have pixels that a double cannot tell apart.
    /// </summary>
    private const double FinestWindow = 1e-12;

    public static bool IsFlat(View view) => view.Camera.Projection == Projection.Flat;

    /// <summary>The task for a press that no other task takes.</summary>
    public static MouseTask TaskFor(PointerInput press, Coasting? coasting) =>
        press is { Button: PointerButton.Left, ClickCount: 2 } ? new ResetTask()
        : press.Button != PointerButton.Left || press.Keys.HasFlag(HeldKeys.Shift) ? new PanTask()
        : press.Keys.HasFlag(HeldKeys.Control) ? new BoxZoomTask()
        : IsFlat(press.View) ? new PanTask()
        : new TrackballTask(coasting);

    /// <summary>Moves the picture right and down by pixels.</summary>
    public static void Pan(View view, Viewport viewport, double right, double down)
    {
        ViewWindow shown = viewport.Drawn.Window, own = OwnWindow(view, viewport);
        double dx = -right * shown.Width / viewport.Width, dy = down * shown.Height / viewport.Height;
        SetWindow(view, viewport, own.XMin + dx, own.XMax + dx, own.YMin + dy, own.YMax + dy);
    }

    /// <summary>Magnifies the picture about a pixel.</summary>
    public static void Zoom(View view, Viewport viewport, PixelPoint center, double factor)
    {
        var (x, y) = InPlane(viewport.Drawn, center);
        ViewWindow own = OwnWindow(view, viewport);
        double Toward(double pivot, double edge) => pivot + ((edge - pivot) / factor);
        SetWindow(view, viewport, Toward(x, own.XMin), Toward(x, own.XMax), Toward(y, own.YMin), Toward(y, own.YMax));
    }

    /// <summary>Shows the box between two pixels.</summary>
    public static void Frame(View view, Viewport viewport, PixelPoint corner, PixelPoint opposite)
    {
        var ((x0, y0), (x1, y1)) = (InPlane(viewport.Drawn, corner), InPlane(viewport.Drawn, opposite));
        SetWindow(view, viewport, Math.Min(x0, x1), Math.Max(x0, x1), Math.Min(y0, y1), Math.Max(y0, y1));
    }

    /// <summary>Goes back to the camera of a new view. The choice between perspective and parallel rays stays.</summary>
    public static void Reset(View view)
    {
        Camera usual = view.Exhibit.DefaultCameraFor(view.Style);
        view.Camera = IsFlat(view) || usual.Projection == Projection.Flat ? usual : usual with { Projection = view.Camera.Projection };
    }

    public static void Press(View view, Viewport viewport, DisplayKey key, HeldKeys keys)
    {
        int right = key == DisplayKey.Right ? 1 : key == DisplayKey.Left ? -1 : 0;
        int down = key == DisplayKey.Down ? 1 : key == DisplayKey.Up ? -1 : 0;
        if (key == DisplayKey.Reset)
            Reset(view);
        else if (key is DisplayKey.ZoomIn or DisplayKey.ZoomOut)
            Zoom(view, viewport, new(viewport.Width / 2.0, viewport.Height / 2.0), key == DisplayKey.ZoomIn ? ZoomPerKey : 1 / ZoomPerKey);
        else if (IsFlat(view) || keys.HasFlag(HeldKeys.Shift))
            Pan(view, viewport, right * PanPerKey * viewport.Width, down * PanPerKey * viewport.Height);
        else if ((right, down) != (0, 0))
            view.Camera = view.Camera.Orbited((right * viewport.Up) + (down * viewport.Right), -TurnPerKey);
    }

    private static ViewWindow OwnWindow(View view, Viewport viewport) => viewport.Map is { IsLogarithmic: true } logarithms
        ? logarithms.Apply(view.Camera.Window ?? viewport.Window)
        : view.Camera.Window ?? ViewWindow.Square(5);

    private static (double X, double Y) InPlane(Viewport viewport, PixelPoint pixel) => (
        viewport.Window.XMin + (pixel.X * viewport.Window.Width / viewport.Width),
        viewport.Window.YMax - (pixel.Y * viewport.Window.Height / viewport.Height));

    /// <summary>Sets the window, unless it would be too large or too small to draw.</summary>
    private static void SetWindow(View view, Viewport viewport, double xMin, double xMax, double yMin, double yMax)
    {
        static bool CanBeDrawn(double min, double max) =>
            max - min is > 1 / Limit.Length and < Limit.Length && max - min > FinestWindow * Math.Max(Math.Abs(min), Math.Abs(max));

        ScaleMap? logarithms = viewport.Map is { IsLogarithmic: true } ? viewport.Map : null;
        Vector3D low = logarithms?.Invert(new Vector3D(xMin, yMin)) ?? new(xMin, yMin);
        Vector3D high = logarithms?.Invert(new Vector3D(xMax, yMax)) ?? new(xMax, yMax);
        if (CanBeDrawn(low.X, high.X) && CanBeDrawn(low.Y, high.Y) && new ViewWindow(low.X, high.X, low.Y, high.Y) is var window
            && logarithms?.Admits(window) != false)
        {
            view.Navigate(window);
        }
    }

    private sealed class ResetTask : MouseTask
    {
        public override DisplayCursor Cursor => DisplayCursor.Arrow;

        public override bool OnPress(PointerInput input)
        {
            Reset(input.View);
            return true;
        }
    }

    private sealed class PanTask : MouseTask
    {
        private PixelPoint last;

        public override DisplayCursor Cursor => DisplayCursor.Move;

        public override bool OnPress(PointerInput input)
        {
            last = input.Pixel;
            return true;
        }

        public override void OnDrag(PointerInput input)
        {
            Pan(input.View, input.Viewport, input.Pixel.X - last.X, input.Pixel.Y - last.Y);
            last = input.Pixel;
        }
    }
}
