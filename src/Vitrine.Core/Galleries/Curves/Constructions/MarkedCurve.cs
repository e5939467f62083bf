using Vitrine.Exhibits;
using Vitrine.Galleries.Curves.Paths;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves.Constructions;

/// <summary>A curve at the t that a view marks. A construction that never asks for that t is not made again when it moves.</summary>
internal sealed class MarkedCurve(SceneContext context)
{
    private double? mark;

    public Curve Curve { get; } = (Curve)context.Exhibit;

    public CurvePath Path => Curve.Path;

    public double T => mark ??= Math.Clamp(ViewValue(Curve.MarkName, Curve.UsualMark ?? Path.Range.From), Path.Range.From, Path.Range.To);

    /// <summary>The last t for which loci are drawn: the mark while <c>trace</c> is shown, and otherwise the end.</summary>
    public double Reached => context.IsShown(Curve.TraceToggle) ? T : Path.Range.To;

    public Vector3D Point => Path.PointAt(T);

    public FrenetFrame Frame => Curve.FrameAt(T);

    /// <summary>The value of one of the curve's parameters.</summary>
    public double this[string parameter] => ((RealParameter)Curve.Parameters[parameter]).Value;

    public double ViewValue(string parameter, double fallback) => context.ViewParameter(parameter, fallback);
}
