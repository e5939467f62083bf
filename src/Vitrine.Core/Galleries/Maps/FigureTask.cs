using System.Numerics;
using Vitrine.Exhibits.Interaction;
using Vitrine.Galleries.Maps.Drawing;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Maps;

/// <summary>Adds the figure that a drag in the domain spans. The figure and its image follow the pointer.</summary>
internal sealed class FigureTask(MapView view, Func<Complex, Complex, MapFigure> span, string hint) : MouseTask
{
    /// <summary>A drag of fewer points than this is a slip of the hand, and the task waits for another.</summary>
    private const double LeastDrag = 4;

    private (Complex Z, PixelPoint Pixel) start;
    private MapFigure? figure;

    public override string StatusText => hint;

    public override bool WantsMoreClicks => figure is null;

    public override bool OnPress(PointerInput input)
    {
        if (input.Button != PointerButton.Left || input.Keys != HeldKeys.None || NumberUnder(input) is not { } z)
            return false;

        start = (z, input.Pixel);
        return true;
    }

    public override void OnDrag(PointerInput input)
    {
        double length = double.Hypot(input.Pixel.X - start.Pixel.X, input.Pixel.Y - start.Pixel.Y);
        if (NumberUnder(input) is { } z)
            Replace(length < LeastDrag * input.Viewport.PixelsPerPoint ? null : span(start.Z, z));
    }

    public override void OnCancel() => Replace(null);

    private static Complex? NumberUnder(PointerInput input) => PaneContent.Of(input.View) switch
    {
        { IsImage: true } => null,
        { IsOnSphere: true } => RiemannSphere.NumberUnder(input.Viewport, input.Pixel),
        _ => new Complex(input.Point.X, input.Point.Y),
    };

    private void Replace(MapFigure? next)
    {
        if (figure is not null)
            view.Decorations.Remove(figure);

        figure = next;
        if (next is not null)
            view.Decorations.Add(next);
    }
}
