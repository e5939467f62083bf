using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Exhibits.Scaling;

/// <summary>Widens a rectangle of the image plane until the title, the colour bar and the numbers of flat axes fit round it.</summary>
internal sealed class FlatWindow(Viewport picture, Camera camera, Scales scales, FittedFrame frame, AxisStyle style)
{
    // In points of text.
    private const double ArrowRoom = 10;

    private readonly bool isFlat = camera.Projection == Projection.Flat;

    /// <summary>The window, in the exhibit's coordinates.</summary>
    /// <param name="content">What must show, in drawing coordinates.</param>
    /// <param name="isGraph">Whether an axis near its edge gets room for numbers outside. Those of a shape turn inward instead.</param>
    public ViewWindow Around(ViewWindow content, bool isGraph)
    {
        ViewWindow window = Widened(content, style.Reserved);
        if (!isFlat || !(style.ShowsBox || (style.ShowsAxes && isGraph)))
            return window;

        // The numbers depend on the window, and the window on their width.
        for (int round = 0; round < 2; round++)
        {
            Viewport trial = scales.Apply(picture, camera with { Window = window }, frame);
            if (style.ShowsBox)
            {
                window = Widened(content, PlaneLayout.MarginsOfFrame(trial, style));
                continue;
            }

            PlaneLayout layout = new(trial with { Margins = style.Reserved }, style);
            ViewWindow drawn = trial.Drawn.Window;
            double across = drawn.Width / trial.Width, down = drawn.Height / trial.Height, arrow = ArrowRoom * style.Unit;
            var (xMin, left) = RoomBefore(content.XMin, content.XMax, layout.RoomForY, across, scales.IsLogX);
            var (yMin, bottom) = RoomBefore(content.YMin, content.YMax, layout.RoomForX, down, scales.IsLogY);
            window = Widened(new(xMin, content.XMax, yMin, content.YMax), style.Reserved + new Margins(left, arrow, arrow, bottom));
        }

        return window;
    }

    // An axis stands at 0 if that is in sight or nearly so, and otherwise at the low end. Gives that end, and the pixels it lacks.
    private static (double Low, double Pixels) RoomBefore(double low, double high, double needed, double pixel, bool isLog) =>
        isLog || high < 0 || low > 1.5 * needed * pixel
            ? (low, needed)
            : (Math.Min(low, 0), Math.Max(0, needed + (Math.Min(low, 0) / pixel)));

    private ViewWindow Widened(ViewWindow content, Margins margins)
    {
        margins = margins.Within(picture.Width, picture.Height);
        double across = content.Width / (picture.Width - margins.Left - margins.Right);
        double down = content.Height / (picture.Height - margins.Top - margins.Bottom);
        if (!isFlat || scales.AreEqualIn(camera, frame))
            across = down = Math.Max(across, down);

        ViewWindow drawn = new(
            content.XMin - (margins.Left * across), content.XMax + (margins.Right * across),
            content.YMin - (margins.Bottom * down), content.YMax + (margins.Top * down));
        return isFlat && scales.Logarithms is { } logarithms ? logarithms.Invert(drawn) : drawn;
    }
}
