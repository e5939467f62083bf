using Vitrine.Exhibits;
using Vitrine.Galleries.Curves.Paths;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves.Constructions;

/// <summary>The constructions that every curve has, since they need only its derivatives.</summary>
internal static class Differential
{
    private const string Offset = "parallelOffset", EvoluteName = "evolute";

    // A radius of curvature this many times the curve's size cannot be told from a straight line, or from rounding error.
    private const double Straight = 1e7;

    private static readonly Construction Osculating =
        new("osculating-circle", OsculatingCircle) { Motion = new(EvoluteName, Curve.TraceToggle) };

    private static readonly Construction Evolute =
        new(EvoluteName, marked => [EvoluteOf(marked)]) { IsBeneath = true, ShowsPen = false, Motion = new(Curve.TraceToggle) };

    public static Construction[] InPlane { get; } =
    [
        new("frame", marked => Frame(marked).Where(element => element is not Arrow { Name: "B" })),
        new("tangent", TangentAndNormal),
        Osculating,
        Evolute,
        new("normals", NormalBundle) { IsBeneath = true, ShowsPen = false, Motion = new(Curve.TraceToggle) },
        new("parallels", Parallels)
        {
            IsBeneath = true,
            ShowsPen = false,
            ViewParameters = curve => [new RealParameter(Offset, Curve.Rounded(SizeInView(curve) / 16))],
            Motion = new(EvoluteName) { Parameter = Offset, End = SizeInView },
        },
    ];

    public static Construction[] InSpace { get; } = [new("frame", Frame), Osculating, Evolute];

    public static Locus EvoluteOf(MarkedCurve marked)
    {
        CurvePath path = marked.Path;
        return new(t => CentreOf(path.JetAt(t), path), path.Range.From, marked.Reached, Ink.Evolute, ConstructionElement.Bold);
    }

    public static IEnumerable<ConstructionElement> TangentAndNormal(MarkedCurve marked) =>
    [
        new Line(marked.Point, marked.Frame.Normal, Ink.Normal),
        new Line(marked.Point, marked.Frame.Tangent, Ink.Tangent),
        new RightAngle(marked.Point, marked.Frame.Tangent, marked.Frame.Normal, Ink.Guide),
        Dot.Pen(marked.Point),
    ];

    private static double SizeInView(Curve curve) =>
        curve.DefaultCamera.Window is { } window ? Math.Max(window.Width, window.Height) : curve.FindOutline()?.Size ?? 1;

    private static Vector3D CentreOf(CurveJet jet, CurvePath path) =>
        jet.Bend.Length * Straight * path.Outline.Size > 1 ? jet.Centre : Vector3D.Undefined;

    private static IEnumerable<ConstructionElement> Frame(MarkedCurve marked) =>
    [
        new Arrow(marked.Point, marked.Frame.Tangent, Ink.Tangent, "T"),
        new Arrow(marked.Point, marked.Frame.Normal, Ink.Normal, "N"),
        new Arrow(marked.Point, marked.Frame.Binormal, Ink.Arm, "B"),
        Dot.Pen(marked.Point),
    ];

    private static IEnumerable<ConstructionElement> OsculatingCircle(MarkedCurve marked)
    {
        CurveJet jet = marked.Path.JetAt(marked.T);
        Vector3D centre = CentreOf(jet, marked.Path), spoke = jet.Point - centre;
        yield return centre.IsFinite
            ? new Circle(centre, spoke.Length, Ink.Arm, ConstructionElement.Bold) { Axes = (spoke.Normalized(), jet.Tangent) }
            : new Line(jet.Point, jet.Tangent, Ink.Arm, ConstructionElement.Bold);
        yield return new Segment(centre, jet.Point, Ink.Normal);
        yield return new Dot(centre, Ink.Evolute);
        yield return Dot.Pen(jet.Point);
    }

    private static IEnumerable<ConstructionElement> NormalBundle(MarkedCurve marked)
    {
        CurvePath path = marked.Path;
        double reached = marked.Reached;
        Ink ink = Ink.Normal.Faded(0.5);
        foreach (CurveJet jet in path.Range.Grid.TakeWhile(t => t <= reached).Select(path.JetAt))
        {
            yield return CentreOf(jet, path) is { IsFinite: true } centre
                ? new Segment(jet.Point, centre, ink, 0.75)
                : new Line(jet.Point, jet.Tangent.Left(), ink, 0.75);
        }
    }

    private static IEnumerable<ConstructionElement> Parallels(MarkedCurve marked)
    {
        CurvePath path = marked.Path;
        double offset = marked.ViewValue(Offset, marked.SizeInView / 16);
        Locus Parallel(double distance, Ink ink) => new(
            t => path.JetAt(t) is var jet ? jet.Point + (distance * jet.Tangent.Left()) : default,
            path.Range.From, marked.Reached, ink, ConstructionElement.Bold);
        return [Parallel(offset, Ink.Tangent), Parallel(-offset, Ink.Moving)];
    }
}
