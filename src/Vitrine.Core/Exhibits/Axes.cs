using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Exhibits;

/// <summary>Coordinate axes with round ticks and labels: two in a flat figure, under the exhibit, and three in space.</summary>
[BuiltInProperties]
public sealed class Axes : Decoration
{
    internal const string ToggleName = "axes";

    // In points.
    private const double TickSpacing = 70, TickLength = 3.5, LabelRoom = 30, ShortestLabelledStep = 26, NameSize = 16, DigitWidth = 8;

    /// <summary>Creates axes in layer −100.</summary>
    public Axes() => Layer = -100;

    /// <summary>The colour, or null for a soft shade of the view's foreground.</summary>
    [Saved("color")]
    public Color? Color
    {
        get;
        set => Set(ref field, value);
    }

    /// <summary>The names of the two axes of a flat figure.</summary>
    internal (string Across, string Up) Names { get; init; } = ("x", "y");

    /// <summary>The least distance in points between the ticks of a flat figure's upright axis.</summary>
    internal double UpwardSpacing { get; init; } = TickSpacing;

    /// <inheritdoc/>
    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        Viewport viewport = context.Viewport;
        Color ink = Color ?? context.Foreground.Toward(context.Background with { A = 255 }, 0.35);

        // In space the numbers lie over the exhibit, where a soft shade is hard to read.
        return viewport.Camera.Projection == Projection.Flat ? InPlane(viewport, ink) : InSpace(viewport, ink, Color ?? context.Foreground);
    }

    private IEnumerable<Primitive> InPlane(Viewport viewport, Color ink)
    {
        ViewWindow window = viewport.Window;
        double pointX = viewport.PixelsPerPoint * window.Width / viewport.Width;
        double pointY = viewport.PixelsPerPoint * window.Height / viewport.Height;

        // An axis that is out of sight stays at the nearest edge as a scale.
        double x0 = Math.Clamp(0, window.XMin, window.XMax), y0 = Math.Clamp(0, window.YMin, window.YMax);
        var across = TicksAcross(window, pointX);
        var upward = Inside(window.YMin, window.YMax, UpwardSpacing * pointY, LabelRoom * pointY / 2);
        double below = y0 - window.YMin > LabelRoom * pointY ? -1 : 1, widthOfScale = (Widest(upward) + LabelRoom) * pointX;
        double left = x0 - window.XMin > widthOfScale ? -1 : 1;
        double above = window.YMax - y0 > LabelRoom * pointY ? 1 : -1, right = window.XMax - x0 > LabelRoom * pointX ? 1 : -1;
        Vector3D endAcross = new(right > 0 ? window.XMax : x0, y0), endUp = new(x0, above > 0 ? window.YMax : y0);
        yield return Line(new(window.XMin, y0), new(window.XMax, y0), ink);
        yield return Line(new(x0, window.YMin), new(x0, window.YMax), ink);

        // Where the axes cross, 0 needs no mark.
        bool showsOrigin = x0 == 0 && y0 == 0;
        foreach (var (x, text) in across.Where(tick => tick.Value != 0 || !showsOrigin))
        {
            yield return Line(new(x, y0 - (TickLength * pointY)), new(x, y0 + (TickLength * pointY)), ink);

            // On the same side of an axis, a number gives way to the name.
            if (below != above || Math.Abs(x - endAcross.X) > (LabelRoom + (DigitWidth * text.Length / 2)) * pointX)
                yield return new Label(text, new(x, y0)) { Color = ink, Side = (0, below) };
        }

        foreach (var (y, text) in upward.Where(tick => tick.Value != 0 || !showsOrigin))
        {
            yield return Line(new(x0 - (TickLength * pointX), y), new(x0 + (TickLength * pointX), y), ink);

            // The row beside the x axis belongs to that axis's numbers.
            if ((y == 0 || Math.Abs(y - y0) > LabelRoom * pointY) && (left != right || Math.Abs(y - endUp.Y) > LabelRoom * pointY))
                yield return new Label(text, new(x0, y)) { Color = ink, Side = (left, 0) };
        }

        // A name steps aside where the other axis runs along its edge.
        yield return new Label(Names.Across, endAcross) { Color = ink, Side = (-1, above), Size = NameSize };
        yield return new Label(Names.Up, endUp) { Color = ink, Side = (right, -1), Size = NameSize };
    }

    // Long numbers stand farther apart, and farther from the edges.
    private static (double Value, string Text)[] TicksAcross(ViewWindow window, double point)
    {
        double widest = Widest(Inside(window.XMin, window.XMax, TickSpacing * point, 0));
        return Inside(window.XMin, window.XMax, Math.Max(TickSpacing, widest + LabelRoom) * point, (widest + LabelRoom) * point / 2);
    }

    private static (double Value, string Text)[] Inside(double low, double high, double spacing, double margin) =>
        [.. Ticks.Between(low + margin, high - margin, Ticks.RoundStep(spacing))];

    private static double Widest((double Value, string Text)[] ticks) =>
        DigitWidth * ticks.Select(tick => tick.Text.Length).DefaultIfEmpty().Max();

    private static IEnumerable<Primitive> InSpace(Viewport viewport, Color ink, Color lettering)
    {
        ViewWindow window = viewport.Window;
        double point = viewport.PixelsPerPoint * viewport.PixelSize, step = Ticks.RoundStep(1.3 * TickSpacing * point);
        double longest = new[] { window.XMin, window.XMax, window.YMin, window.YMax }.Max(Math.Abs);
        foreach (var (name, axis) in new[] { ("x", Vector3D.UnitX), ("y", Vector3D.UnitY), ("z", Vector3D.UnitZ) })
        {
            double from = -Extent(viewport, -axis, longest), to = Extent(viewport, axis, longest);
            double right = axis.Dot(viewport.Right), up = axis.Dot(viewport.Up), foreshortening = double.Hypot(right, up);
            yield return Line(from * axis, to * axis, ink);
            if (foreshortening * step < ShortestLabelledStep * point)
                continue;

            (right, up) = (right / foreshortening, up / foreshortening);
            var side = Math.Abs(right) > Math.Abs(up)
                ? (X: up * Math.Sign(right), Y: -Math.Abs(right))
                : (X: -Math.Abs(up), Y: right * Math.Sign(up));
            Vector3D across = TickLength * point * ((side.X * viewport.Right) + (side.Y * viewport.Up));
            yield return new Label(name, to * axis) { Color = lettering, Side = (right, up), Size = NameSize };
            foreach (var (value, text) in Ticks.Between(from, to - (step / 8), step).Where(tick => tick.Value != 0))
            {
                yield return Line((value * axis) - across, (value * axis) + across, ink);
                yield return new Label(text, value * axis) { Color = lettering, Side = side };
            }
        }
    }

    // How far an axis can run and still leave room for its name in the picture.
    private static double Extent(Viewport viewport, Vector3D direction, double longest)
    {
        double room = LabelRoom * viewport.PixelsPerPoint;
        bool Fits(double length) => viewport.Project(length * direction) is var end
            && end.X >= room && end.X <= viewport.Width - room && end.Y >= room && end.Y <= viewport.Height - room;

        return Enumerable.Range(0, 100).Select(percent => longest * (1 - (percent / 100.0))).FirstOrDefault(Fits);
    }

    private static Polyline Line(Vector3D from, Vector3D to, Color ink) => new([from, to]) { Color = ink, Width = 1 };
}
