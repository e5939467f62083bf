using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Maps.Drawing;

/// <summary>Describes a map's grid, or the image of it, as coloured lines.</summary>
internal static class GridPicture
{
    private const double LineWidth = 1.4, LitWidth = 3.2, DotWidth = 7, Dimming = 0.4, DarkeningOnPaper = 0.22;
    private const int ProbesPerLine = 64;

    /// <exception cref="InputException">The image has no defined point.</exception>
    public static List<Primitive> Describe(ConformalMap map, SceneContext context, PaneContent stage)
    {
        GridLine[] lines = map.Lines;
        Color foreground = context.Foreground, background = context.Background;
        bool isCoded = context.IsShown(ConformalMap.ColorCoding), isOnPaper = background.Contrasting == Color.Black;
        int? lit = context.FromView(view => (view as MapView)?.LitLine);
        Color InkOf(GridLine line)
        {
            Color ink = isCoded ? line.Color.Toward(Color.Black, isOnPaper ? DarkeningOnPaper : 0) : foreground;
            return lit is null ? ink : ink.Toward(background.A == 0 ? ink with { A = 0 } : background, Dimming);
        }

        var trace = stage.Tracer(context, map, lines.Length);
        Polyline[] drawn = Array.ConvertAll(lines, line => new Polyline(trace(line.Path)) { Color = InkOf(line), Width = LineWidth });
        if (stage.IsImage && Array.TrueForAll(drawn, line => line.Points.IsEmpty))
            RequireDefined(map);

        // In reverse, so that the lines u = const lie on top.
        List<Primitive> primitives = [.. drawn.Reverse()];
        if (lit is { } index && index < drawn.Length)
            primitives.Add(drawn[index] with { Color = isCoded ? foreground : new(255, 0, 0), Width = LitWidth });

        // A constant map shrinks the whole grid to a point, which would be lost at the width of a line.
        if (drawn.SelectMany(line => line.Points).Where(point => point.IsFinite).Distinct().Take(2).ToArray() is [var only])
            primitives.Add(new Polyline([only, only]) { Width = DotWidth });

        if (stage.IsOnSphere)
            primitives.Add(RiemannSphere.Glass(background));

        return primitives;
    }

    /// <exception cref="InputException">The image has no defined point.</exception>
    public static void RequireDefined(ConformalMap map)
    {
        if (!Array.Exists(map.Lines, line => IsDefinedOn(map, line.Path)))
            throw new InputException("The map has no defined point on the grid. Change the formula, a parameter or the grid's limits.");
    }

    private static bool IsDefinedOn(ConformalMap map, MapPath path) =>
        Enumerable.Range(0, ProbesPerLine + 1).Any(step => Complex.IsFinite(map.ValueAt(path.At((double)step / ProbesPerLine))));
}
