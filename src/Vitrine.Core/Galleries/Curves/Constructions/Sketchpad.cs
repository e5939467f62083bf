using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Curves;

namespace Vitrine.Galleries.Curves.Constructions;

/// <summary>The picture that shapes are drawn for. What never asks for its viewport is kept when the camera moves.</summary>
internal sealed class Sketchpad(SceneContext context)
{
    public Color Background { get; } = context.Background;

    public Viewport Viewport => field ??= context.Viewport;

    public bool IsFlat => Viewport.Camera.Projection == Projection.Flat;

    /// <summary>The length of one point, the unit of line widths, in the image plane.</summary>
    public double PointLength => Viewport.PixelsPerPoint * Viewport.PixelSize;

    public Polyline Stroke(Ink ink, double width, params ReadOnlySpan<Vector3D> points) =>
        new([.. points]) { Color = ink.On(Background), Width = width };

    /// <summary>A line that depends on the curve's t, and so starts from the curve's own resolution.</summary>
    public Polyline Trace(Func<double, Vector3D> locus, double from, double to, Ink ink, double width) =>
        Sample(locus, from, to, ink, width, spans: Math.Max(96, ((Curve)context.Exhibit).TResolution.Value / 4));

    public Polyline Sample(Func<double, Vector3D> locus, double from, double to, Ink ink, double width, int spans) =>
        new(CurveSampler.Sample(locus, from, to, Viewport, spans)) { Color = ink.On(Background), Width = width };
}
