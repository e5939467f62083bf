using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Curves.Constructions;
using Vitrine.Galleries.Curves.Paths;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Curves;

/// <summary>A curve in the xy plane, which can show its tangent, osculating circle, evolute, normals and parallel curves.</summary>
public class PlaneCurve : Curve
{
    internal const string SecondBranch = "second-branch";

    private const double LineWidth = 2.8;

    private readonly bool isGraph, isWave;

    /// <summary>
    /// Creates the curve from coordinates (<c>cos(3t); sin(2t)</c>), from a radius with or without an angle
    /// (<c>r = cos(t); theta = 3t</c>), or from its curvature as a function of arc length (<c>kappa = t</c>).
    /// </summary>
    /// <param name="formula">The formula. A free letter that is not among the parameters becomes one, with value 1.</param>
    /// <param name="parameters">Parameters that the formula may use.</param>
    /// <exception cref="InputException">The formula is no plane curve.</exception>
    public PlaneCurve(string formula, params Parameter[] parameters)
        : this(formula, CurveFormula.Read(formula, parameters), parameters)
    {
    }

    /// <summary>Creates the curve from a function of t. Its derivatives are estimated from values a little to each side.</summary>
    public PlaneCurve(Func<double, (double X, double Y)> curve)
        : base((_, range, cancellation) => new DelegatePath(t => curve(t) is var (x, y) ? new(x, y) : default, range, cancellation))
    {
        ArgumentNullException.ThrowIfNull(curve);
        IsCode = true;
        SetDefaults();
    }

    internal PlaneCurve(PathMaker path)
        : base(path) => SetDefaults();

    internal PlaneCurve(string formula, CurveFormula reading, Parameter[] parameters)
        : base(formula, reading, parameters)
    {
        if (reading.IsInSpace)
            throw new InputException("This formula has a third coordinate or a torsion, so it is a space curve and not a plane curve.");

        if (reading is { InPlane: var (x, y), Options.Variables: [var variable] })
        {
            isGraph = GraphFormula.IsScaleOf(x, variable);
            isWave = x.SymbolName == variable && GraphFormula.IsPeriodicInPi([y], variable);
        }

        SetDefaults();
    }

    /// <inheritdoc/>
    public override IEnumerable<Toggle> Toggles =>
        HasOppositeBranch ? [.. base.Toggles, new(SecondBranch, IsOnAtFirst: true)] : base.Toggles;

    /// <summary>Whether the curve's mirror image in the origin is drawn too, as a hyperbola's second branch.</summary>
    internal bool HasOppositeBranch { get; set; }

    internal override bool IsGraph => isGraph && CatalogId is null;

    internal override int PiAxes => isWave ? 1 : 0;

    private protected override Construction[] CommonConstructions => Differential.InPlane;

    private protected override string[] Coordinates => ["x", "y"];

    private protected override bool HasOwnFrame => IsOverridden(FrameAt, typeof(PlaneCurve));

    /// <inheritdoc/>
    public override FrenetFrame FrameAt(double t) => FrameOn(Path, t);

    internal override Deferred<Vector3D[]> CaptureOutline(SceneContext context) => context.IsShown(SecondBranch)
        ? base.CaptureOutline(context).Then<Vector3D[]>((points, _) => [.. points.SelectMany(point => new[] { point, -point })])
        : base.CaptureOutline(context);

    private protected override bool ShowsAtFirst(string toggle) => toggle == Axes.ToggleName;

    /// <inheritdoc/>
    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return MarkedCurve.Describe(context, Draw);
    }

    private protected override FrenetFrame FrameOn(CurvePath path, double t) =>
        path.JetAt(t).Tangent is var tangent ? new(tangent, tangent.Left(), Vector3D.UnitZ) : default;

    private static IEnumerable<Primitive> Draw(MarkedCurve curve, Sketchpad pad)
    {
        CurvePath path = curve.Path;
        foreach (var (from, to, ink) in curve.Stretches())
        {
            yield return pad.Trace(path.PointAt, from, to, ink, LineWidth);
            if (pad.Context.IsShown(SecondBranch))
                yield return pad.Trace(t => -path.PointAt(t), from, to, ink, LineWidth);
        }
    }

    private void SetDefaults()
    {
        Name = "plane-curve";
        Title = "Plane curve";
        DefaultCamera = Camera.Flat(null);
        TResolution.Reset(100);
    }
}
