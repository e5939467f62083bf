using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Galleries.Curves.Constructions;
using Vitrine.Galleries.Curves.Paths;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Curves;

/// <summary>What the pointer can do with a curve: drag the pen along it, and move the free point of a construction.</summary>
internal static class CurveTools
{
    /// <summary>In points: how near the pointer must be to take hold of a point.</summary>
    private const double Reach = 12;

    /// <summary>In pixels for the whole range of t: what a jump costs, so that the pen keeps to its strand at a crossing.</summary>
    private const double JumpCost = 60;

    public static IEnumerable<MouseTool> For(Curve curve, View view)
    {
        yield return new("drag-points", () => new HandleTask(input => HandleUnder(curve, input), DisplayCursor.Arrow)) { IsDefault = true };
        foreach (Construction construction in curve.Constructions.Where(construction => construction.FreePoint is not null))
        {
            string? hint = Texts.Find($"tool.{construction.Name}.hint");
            yield return new(construction.Name, () => new HandleTask(_ => FreePoint(construction, view), DisplayCursor.Crosshair, hint));
        }
    }

    private static Handle? HandleUnder(Curve curve, PointerInput input)
    {
        // An animation has its own use for the points.
        if (input.Display.Animator is not null || curve.PathIfDrawn() is not { } path)
            return null;

        Construction[] shown = [.. curve.Constructions.Where(construction => input.View.IsShown(construction.Name))];
        return shown.Select(construction => FreePoint(construction, input.View))
            .Append(Array.Exists(shown, construction => construction.ShowsPen) ? Pen(path, input.View) : null)
            .FirstOrDefault(handle => handle is not null && Distance(handle.Point, input) <= Reach * input.Viewport.PixelsPerPoint);
    }

    private static Handle? FreePoint(Construction construction, View view)
    {
        if (construction.FreePoint is not var (nameX, nameY)
            || view.Parameters.Find(nameX) is not RealParameter x || view.Parameters.Find(nameY) is not RealParameter y)
        {
            return null;
        }

        bool wasShown = view.IsShown(construction.Name);
        return new(new(x.Value, y.Value), Move, x.Remember() + y.Remember() + (() => view.Show(construction.Name, wasShown)));

        void Move(PointerInput input)
        {
            (x.Value, y.Value) = (input.Point.X, input.Point.Y);
            view.Show(construction.Name);
        }
    }

    private static Handle? Pen(CurvePath path, View view)
    {
        if (view.Parameters.Find(Curve.MarkName) is not RealParameter mark)
            return null;

        double Marked() => Math.Clamp(mark.Value, path.Range.From, path.Range.To);
        return new(path.PointAt(Marked()), input => mark.Value = Nearest(path, Marked(), input), mark.Remember());
    }

    /// <summary>The t whose point looks nearest to the pointer; of two that are about as near, the one nearer to the last.</summary>
    private static double Nearest(CurvePath path, double last, PointerInput input)
    {
        TRange range = path.Range;
        bool isClosed = path.IsClosed;
        double Miss(double t) => Distance(path.PointAt(t), input);
        double Jump(double t) => Math.Abs(isClosed ? Math.IEEERemainder(t - last, range.Length) : t - last) / range.Length;

        (double T, Vector3D Point)[] samples = path.Outline.Samples;
        double best = samples.Prepend((T: last, Point: path.PointAt(last)))
            .MinBy(sample => Distance(sample.Point, input) + (JumpCost * Jump(sample.T))).T;
        for (double step = range.Length / samples.Length; step > 1e-9 * range.Length;)
        {
            double next = new[] { best, Math.Max(range.From, best - step), Math.Min(range.To, best + step) }.MinBy(Miss);
            (best, step) = next == best ? (best, step / 2) : (next, step);
        }

        return best;
    }

    private static double Distance(Vector3D point, PointerInput input)
    {
        PixelPoint pixel = input.Viewport.Project(point);
        double distance = double.Hypot(pixel.X - input.Pixel.X, pixel.Y - input.Pixel.Y);
        return double.IsNaN(distance) ? double.PositiveInfinity : distance;
    }
}
