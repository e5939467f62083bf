using Vitrine.Scenes;
using Rectangle = System.Drawing.Rectangle;

namespace Vitrine.Exhibits.Interaction;

/// <summary>Zooms to the box that the pointer drags out.</summary>
internal sealed class BoxZoomTask : MouseTask
{
    /// <summary>A box with a side shorter than this many pixels is taken for a mistake and ignored.</summary>
    private const double LeastSide = 5;

    private PointerInput? press;

    public override string? StatusText => Texts.Find("display.boxZoom");

    public override bool OnPress(PointerInput input)
    {
        press = input.Button == PointerButton.Left ? input : null;
        return press is not null;
    }

    public override void OnDrag(PointerInput input)
    {
        PixelPoint from = Within(press!), to = Within(input);
        Rectangle box = Rectangle.FromLTRB(
            (int)Math.Min(from.X, to.X), (int)Math.Min(from.Y, to.Y), (int)Math.Max(from.X, to.X), (int)Math.Max(from.Y, to.Y));
        box.Offset(input.Pane.Bounds.Location);
        input.Display.Select(box);
    }

    public override void OnRelease(PointerInput input)
    {
        PixelPoint from = Within(press!), to = Within(input);
        OnCancel();
        if (Math.Min(Math.Abs(to.X - from.X), Math.Abs(to.Y - from.Y)) >= LeastSide)
            Navigation.Frame(input.View, input.Viewport, from, to);
    }

    public override void OnCancel()
    {
        press?.Display.Select(null);
        press = null;
    }

    private static PixelPoint Within(PointerInput input) =>
        new(Math.Clamp(input.Pixel.X, 0, input.Viewport.Width), Math.Clamp(input.Pixel.Y, 0, input.Viewport.Height));
}
