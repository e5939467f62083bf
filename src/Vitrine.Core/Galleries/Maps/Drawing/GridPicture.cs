using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Maps.Drawing;

/// <summary>Describes a map's grid, or the image of it, as coloured lines.</summary>
internal static class GridPicture
{
    private const double LineWidth = 1.4, LitWidth = 3.2, DotWidth = 7, Dimming = 0.4, DarkeningOnPaper = 0.22;
    private const int ProbesPerLine = 64;

    public static IEnumerable<Primitive> Describe(ConformalMap exhibit, SceneContext context, PaneContent content)
    {
        CapturedMap map = exhibit.Capture();
        GridPatch patch = exhibit.Patch;
        int? lit = context.FromView(view => (view as MapView)?.LitLine);
        return context.Defer(cancellation => Draw(map, [.. patch.Lines], lit, content, new(context, cancellation)));
    }

    /// <exception cref="InputException">The image has no defined point.</exception>
    public static void RequireDefined(GridLine[] lines, Func<Complex, Complex> map)
    {
        if (!Array.Exists(lines, line => IsDefinedOn(map, line.Path)))
            throw new InputException("The map has no defined point on the grid. Change the formula, a parameter or the grid's limits.");
    }

    private static List<Primitive> Draw(CapturedMap map, GridLine[] lines, int? lit, PaneContent content, Sketchpad pad)
    {
        SceneContext context = pad.Context;
        Color foreground = context.Foreground, background = context.Background;
        bool isCoded = context.IsShown(ConformalMap.ColorCoding), isOnPaper = background.Contrasting == Color.Black;
        Color ColorOf(GridLine line)
        {
            Color ink = isCoded ? line.Color.Toward(Color.Black, isOnPaper ? DarkeningOnPaper : 0) : foreground;
            return lit is null ? ink : ink.Toward(background.A == 0 ? ink with { A = 0 } : background, Dimming);
        }

        var trace = content.Tracer(context, map, lines.Length, pad.Cancellation);
        Polyline Trace(GridLine line) => new(trace(line.Path)) { Color = ColorOf(line), Width = LineWidth };
        Polyline[] drawn = [.. lines.Cancellable(pad.Cancellation).Select(Trace)];
        if (content.IsImage && Array.TrueForAll(drawn, line => line.Points.IsEmpty))
            RequireDefined(lines, map.Open(pad.Cancellation));

        // In reverse, so that the lines u = const lie on top.
        List<Primitive> primitives = [.. drawn.Reverse()];
        if (lit is { } index && index < drawn.Length)
            primitives.Add(drawn[index] with { Color = isCoded ? foreground : new(255, 0, 0), Width = LitWidth });

        // A constant map shrinks the whole grid to a point, which would be lost at the width of a line.
        if (drawn.SelectMany(line => line.Points).Where(point => point.IsFinite).Distinct().Take(2).ToArray() is [var only])
            primitives.Add(new Polyline([only, only]) { Width = DotWidth });

        if (content.IsOnSphere)
            primitives.Add(RiemannSphere.Glass(background));

        return primitives;
    }

    private static bool IsDefinedOn(Func<Complex, Complex> map, MapPath path) =>
        Enumerable.Range(0, ProbesPerLine + 1).Any(step => Complex.IsFinite(map(path.At((double)step / ProbesPerLine))));
}
