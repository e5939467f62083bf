using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Curves;

namespace Vitrine.Galleries;

/// <summary>
/// Makes lines, dots and keys that suit the picture being described. It asks the context only for what is used, so a description that
/// never needs the viewport is kept when the camera moves. For one thread.
/// </summary>
internal sealed class Sketchpad(SceneContext context, CancellationToken cancellation = default)
{
    private Color? background;

    public SceneContext Context => context;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The spans that <see cref="Trace"/> begins with.</summary>
    public int TraceSpans { get; init; } = 96;

    public Color Background => background ??= context.Background;

    /// <summary>The background as an opaque colour.</summary>
    public Color Paper => Background.A < 128 ? Color.White : Background with { A = 255 };

    public Viewport Viewport => field ??= context.Viewport;

    public bool IsFlat => context.FromViewport(viewport => viewport.Camera.Projection == Projection.Flat);

    /// <summary>The length of one point, the unit of line widths, in the image plane.</summary>
    public double PointLength => Viewport.PixelsPerPoint * Viewport.PixelSize;

    public Color ColorOf(Ink ink) => ink.On(Background);

    public Polyline Stroke(Ink ink, double width, params ReadOnlySpan<Vector3D> points) =>
        new([.. points]) { Color = ColorOf(ink), Width = width };

    /// <summary>A curve that may have fine detail.</summary>
    public Polyline Trace(Func<double, Vector3D> locus, double from, double to, Ink ink, double width) =>
        Sample(locus, from, to, ink, width, TraceSpans);

    public Polyline Sample(Func<double, Vector3D> locus, double from, double to, Ink ink, double width, int spans) =>
        new(CurveSampler.Sample(locus, from, to, Viewport, spans)) { Color = ColorOf(ink), Width = width };

    /// <summary>A dot. In a flat figure a rim sets it off from the lines under it, and it is hollow if it has an inner colour.</summary>
    public IEnumerable<Primitive> Dot(Vector3D point, Color color, double diameter, Color? rim, Color? inside = null)
    {
        if (IsFlat && rim is not null)
            yield return new PointCloud([point]) { Color = rim, Diameter = diameter + 3 };

        yield return new PointCloud([point]) { Color = color, Diameter = diameter };
        if (IsFlat && inside is not null)
            yield return new PointCloud([point]) { Color = inside, Diameter = diameter - 4 };
    }

    /// <summary>A legend that names lines by their colours.</summary>
    public static Legend Key(IEnumerable<(string Text, Color Color)> entries, double width) =>
        new([.. entries.Select(entry => new LegendEntry(entry.Text, entry.Color, LegendMark.Line) { Width = width })]);
}
