using System.Globalization;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Numerics;
using Vitrine.Plots.Exhibits;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;

namespace Vitrine.Plots.Drawing;

/// <summary>Drags a point along those of its coordinates that are plain numbers or sliders. A number is rewritten in the row.</summary>
internal static class PointDragging
{
    private const double ReachInPixels = 14;

    public static IEnumerable<MouseTool> ToolsFor(DrawnRows drawn) =>
        [new("drag-points", () => new HandleTask(input => Find(drawn, input), DisplayCursor.Arrow)) { IsDefault = true }];

    private static Handle? Find(DrawnRows drawn, PointerInput input)
    {
        if (!drawn.Rows.Any(row => FreeAxes(row).Length > 0)
            || !Deferred.Attempt(() => Deferred.Of(drawn.Prepare())).TryGet(default, out var ready))
        {
            return null;
        }

        double Distance(Vector3D point) =>
            input.Viewport.Project(point) is var pixel ? double.Hypot(pixel.X - input.Pixel.X, pixel.Y - input.Pixel.Y) : 0;
        var (row, start) = ready.Where(entry => FreeAxes(entry.Row).Length > 0)
            .Select(entry => (entry.Row, Point: ((PointExhibit)entry.Drawn.Members[0][0].Exhibit).Position))
            .Where(entry => Distance(entry.Point) <= ReachInPixels * Math.Max(1, input.Viewport.PixelsPerPoint))
            .OrderBy(entry => Distance(entry.Point)).FirstOrDefault();
        if (row is null)
            return null;

        string text = row.Text;
        Action[] restorers = [.. row.Reading.Sliders.Select(name => drawn.Rows.Owner.Parameters[name].Remember())];
        return new(start, pointer => Move(drawn.Rows, row, start, pointer), () =>
        {
            row.Text = text;
            Array.ForEach(restorers, restore => restore());
        });
    }

    private static bool IsNumber(List<Token> tokens) =>
        tokens is [{ Kind: TokenKind.Number }] or [{ Text: "-" }, { Kind: TokenKind.Number }];

    private static bool IsSlider(List<Token> tokens, RowReading reading) => tokens is [var name] && reading.Sliders.Contains(name.Text);

    private static int[] FreeAxes(PlotRow row) => row.Reading is { IsDrawn: true, Coordinates: { Count: 2 or 3 } all } reading
        ? [.. Enumerable.Range(0, all.Count).Where(axis => IsNumber(all[axis]) || IsSlider(all[axis], reading))]
        : [];

    private static void Move(PlotRowCollection rows, PlotRow row, Vector3D start, PointerInput pointer)
    {
        int[] axes = FreeAxes(row);
        Vector3D target = Nearest(start, axes, pointer);
        PixelPoint beside = new(pointer.Pixel.X + 1, pointer.Pixel.Y + 1);
        Vector3D pixel = pointer.Viewport.Unproject(beside) - pointer.Point;
        string text = row.Text;
        List<List<Token>> coordinates = row.Reading.Coordinates!;
        foreach (int axis in axes.Reverse().Where(_ => target.IsFinite))
        {
            double value = Rounded(target[axis], rows.IsInSpace ? pixel.Length : Math.Abs(pixel[axis]));
            TextRange place = RowStatements.PlaceOf(coordinates[axis]);
            if (IsNumber(coordinates[axis]))
                text = text[..place.Start] + NumberText.Format(value) + text[place.End..];
            else if (rows.Owner.Parameters.Find(coordinates[axis][0].Text) is RealParameter slider)
                slider.Value = slider.Snapped(value);
        }

        row.Text = text;
    }

    // No more digits than a pixel is worth.
    private static double Rounded(double value, double pixel)
    {
        double step = Math.Pow(10, Math.Floor(Math.Log10(2 * pixel)));
        string digits = (Math.Round(value / step) * step).ToString("G12", CultureInfo.InvariantCulture);

        // Adding 0 turns −0 into 0.
        return double.Parse(digits, CultureInfo.InvariantCulture) + 0;
    }

    /// <summary>The point nearest to the pointer's ray that differs from the start only along some axes.</summary>
    private static Vector3D Nearest(Vector3D start, int[] axes, PointerInput pointer)
    {
        Viewport viewport = pointer.Viewport;
        PixelPoint atDepth = pointer.Pixel with { Depth = viewport.Project(start).Depth };
        Vector3D near = viewport.Unproject(atDepth), ray = viewport.Unproject(atDepth with { Depth = atDepth.Depth + 1 }) - near;
        Vector3D Fixed(Vector3D vector) =>
            new(axes.Contains(0) ? 0 : vector.X, axes.Contains(1) ? 0 : vector.Y, axes.Contains(2) ? 0 : vector.Z);

        // Go along the ray to where the fixed coordinates are most nearly right.
        double square = Fixed(ray).Dot(Fixed(ray));
        return viewport.Camera.Projection == Projection.Flat || square < 1e-4 * ray.Dot(ray)
            ? near
            : near + (Fixed(start - near).Dot(Fixed(ray)) / square * ray);
    }
}
