using Vitrine.Exhibits;
using Vitrine.Galleries.Curves.Paths;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Curves.Constructions;

/// <summary>A curve at the t that a view marks. A construction that never asks for that t is not made again when it moves.</summary>
internal sealed class MarkedCurve
{
    private readonly SceneContext context;
    private readonly CapturedCurve curve;
    private readonly Func<CurvePath, double, FrenetFrame> frameAt;
    private readonly double? usualMark;
    private readonly ViewWindow? usualWindow;
    private CancellationToken cancellation;
    private double? mark;

    private MarkedCurve(SceneContext context)
    {
        var exhibit = (Curve)context.Exhibit;
        this.context = context;
        curve = exhibit.Capture();
        frameAt = exhibit.CaptureFrame();
        usualMark = exhibit.UsualMark;
        usualWindow = exhibit.DefaultCamera.Window;
    }

    public CurvePath Path => field ??= curve.Open(cancellation);

    /// <summary>The path, which has something to draw.</summary>
    /// <exception cref="InputException">It has no defined point.</exception>
    public CurvePath DefinedPath => field ??= curve.OpenDefined(cancellation);

    public double T => mark ??= Math.Clamp(ViewValue(Curve.MarkName, usualMark ?? Path.Range.From), Path.Range.From, Path.Range.To);

    /// <summary>The last t for which loci are drawn: the mark while <c>trace</c> is shown, and otherwise the end.</summary>
    public double Reached => context.IsShown(Curve.TraceToggle) ? T : Path.Range.To;

    public Vector3D Point => Path.PointAt(T);

    public FrenetFrame Frame => frameAt(Path, T);

    /// <summary>About how large the usual picture of the curve is.</summary>
    public double SizeInView => usualWindow is { } window ? Math.Max(window.Width, window.Height) : Path.Outline.Size;

    /// <summary>The value of one of the curve's parameters.</summary>
    public double this[string parameter] => curve.Values[parameter];

    /// <summary>Reads the curve of a context now, and draws it later.</summary>
    public static IEnumerable<Primitive> Describe(SceneContext context, Func<MarkedCurve, Sketchpad, IEnumerable<Primitive>> draw)
    {
        MarkedCurve captured = new(context);
        return context.Defer(cancellation =>
        {
            // Each attempt has a copy of its own, since a path belongs to one thread and one token.
            var marked = (MarkedCurve)captured.MemberwiseClone();
            marked.cancellation = cancellation;
            return draw(marked, new(context, cancellation) { TraceSpans = captured.curve.Spans });
        });
    }

    public double ViewValue(string parameter, double fallback) => context.ViewParameter(parameter, fallback);

    /// <summary>The path for another value of one parameter.</summary>
    public CurvePath PathWith(string parameter, double value) => curve.OpenWith(parameter, value, cancellation);

    /// <summary>The stretches of t to draw. With <c>trace</c> shown, what lies past the mark is pale.</summary>
    public IEnumerable<(double From, double To, Ink Ink)> Stretches()
    {
        TRange range = DefinedPath.Range;
        double end = range.At(ViewValue(Curve.TracedName, 1)), reached = Math.Min(end, Reached);
        Ink ink = context.LineColor is { } chosen ? Ink.Of(chosen) : Ink.Curve;
        return reached < end ? [(reached, end, Ink.Untraced), (range.From, reached, ink)] : [(range.From, end, ink)];
    }
}
