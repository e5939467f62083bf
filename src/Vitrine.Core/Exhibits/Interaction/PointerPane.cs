using System.Globalization;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Rectangle = System.Drawing.Rectangle;

namespace Vitrine.Exhibits.Interaction;

/// <summary>A view and the part of a display that it fills.</summary>
internal sealed record PointerPane(View View, Rectangle Bounds, bool IsAuxiliary)
{
    public Viewport Viewport => View.FitState.PointerViewport(new(View.Camera, Bounds.Width, Bounds.Height));

    /// <summary>The pane; or, of two stereo pictures side by side, the one at this x.</summary>
    public static PointerPane At(View view, Rectangle bounds, double x, bool isAuxiliary)
    {
        if (Navigation.IsFlat(view) || view.Appearance.Stereo is not (Stereo.Parallel or Stereo.CrossEye))
            return new(view, bounds, isAuxiliary);

        int half = Math.Max(1, bounds.Width / 2);
        return new(view, bounds with { X = x < bounds.X + half ? bounds.X : bounds.Right - half, Width = half }, isAuxiliary);
    }

    public PixelPoint ToLocal(PixelPoint position) => new(position.X - Bounds.X, position.Y - Bounds.Y);

    /// <summary>The coordinates of a position in a flat view, down to the digit that changes from pixel to pixel; empty in space.</summary>
    public string Describe(PixelPoint position)
    {
        if (!Navigation.IsFlat(View))
            return "";

        Viewport viewport = Viewport;
        PixelPoint pixel = ToLocal(position);
        Vector3D point = viewport.Unproject(pixel);
        if (View.DescribePoint(point, viewport.PixelSize) is { } own)
            return own;

        Vector3D step = viewport.Map is null
            ? new(viewport.Window.Width / Bounds.Width, viewport.Window.Height / Bounds.Height)
            : viewport.Unproject(new(pixel.X + 1, pixel.Y - 1)) - point;
        return $"x = {Write(point.X, step.X)}, y = {Write(point.Y, step.Y)}";
    }

    private static string Write(double value, double step)
    {
        int last = (int)Math.Floor(Math.Log10(step) + 1e-9);
        value = Math.Abs(value) < Math.Pow(10, last) / 2 ? 0 : value;
        string format = last is > -10 and < 6 ? $"F{Math.Max(0, -last)}"
            : value == 0 ? "F0"
            : "0." + new string('0', Math.Clamp((int)Math.Floor(Math.Log10(Math.Abs(value))) - last, 0, 16)) + "e0";
        return value.ToString(format, CultureInfo.InvariantCulture);
    }
}
