using Vitrine.Exhibits;
using Vitrine.Galleries.Curves.Constructions;
using Vitrine.Galleries.Curves.Paths;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Curves;

namespace Vitrine.Galleries.Curves;

/// <summary>A curve in space, drawn as a knot diagram or as a tube. It can show its Frenet frame, osculating circle and evolute.</summary>
public class SpaceCurve : Curve
{
    private const string Diagram = "line", RoundTube = "tube", FrenetTube = "frenet-tube", Thick = "thick", Grid = "grid";
    private const int SidesOfRound = 24;

    private static readonly Color TubeColor = Color.FromRgb(0x3C86D8), StripeColor = Color.FromRgb(0xF2A13B);

    private Vector3D fittedViewpoint = 20 * CurveViewpoint.Usual;

    /// <summary>
    /// Creates the curve from coordinates (<c>cos(t); sin(t); t/5</c>), from cylindrical coordinates (<c>r = t; z = t</c>),
    /// or from its curvature and torsion as functions of arc length (<c>kappa = 1; tau = sin(t)</c>).
    /// </summary>
    /// <param name="formula">The formula. A free letter that is not among the parameters becomes one, with value 1.</param>
    /// <param name="parameters">Parameters that the formula may use.</param>
    /// <exception cref="InputException">The formula is no space curve.</exception>
    public SpaceCurve(string formula, params Parameter[] parameters)
        : this(formula, CurveFormula.Read(formula, parameters), parameters)
    {
    }

    /// <summary>Creates the curve from a function of t. Its derivatives are estimated from values a little to each side.</summary>
    public SpaceCurve(Func<double, Vector3D> curve)
        : base((_, range, cancellation) => new DelegatePath(curve, range, cancellation))
    {
        ArgumentNullException.ThrowIfNull(curve);
        IsCode = true;
        SetDefaults();
    }

    internal SpaceCurve(PathMaker path)
        : base(path) => SetDefaults();

    internal SpaceCurve(string formula, CurveFormula reading, Parameter[] parameters)
        : base(formula, reading, parameters)
    {
        if (!reading.IsInSpace)
            throw new InputException("This formula is a plane curve. A space curve needs a third coordinate, or a torsion: 'tau = 0'.");

        SetDefaults();
    }

    /// <summary>The diameter of the tube. Unless it is set, opening a view suits it to the size of the curve.</summary>
    public RealParameter TubeSize { get; } = new("tubeSize", 0.25) { Minimum = double.Epsilon, Maximum = Limit.Length };

    /// <summary>The number of flat sides in the style <c>frenet-tube</c>.</summary>
    public IntegerParameter TubeSides { get; } = new("tubeSides", 4) { Minimum = 3, Maximum = 20 };

    /// <summary>
    /// <c>line</c>, with gaps where it passes under itself; <c>tube</c>, round and twisted as little as it can be;
    /// and <c>frenet-tube</c>, whose flat sides turn with the Frenet frame.
    /// </summary>
    public override IReadOnlyList<string> Styles => [Diagram, RoundTube, FrenetTube];

    /// <inheritdoc/>
    public override IEnumerable<Toggle> Toggles =>
        [.. base.Toggles.Where(toggle => toggle.Name != Grid), new(Thick, IsOnAtFirst: IsThickAtFirst), new(Grid)];

    internal bool IsThickAtFirst { get; init; }

    /// <inheritdoc/>
    protected internal override string TubeStyle => RoundTube;

    private protected override Construction[] CommonConstructions => Differential.InSpace;

    private protected override string[] Coordinates => ["x", "y", "z"];

    private protected override bool HasOwnFrame => IsOverridden(FrameAt, typeof(SpaceCurve));

    /// <inheritdoc/>
    public override FrenetFrame FrameAt(double t) => Path.FrameAt(t);

    /// <summary>The torsion at t, positive on a right-handed helix. NaN where a curve given by coordinates has no curvature.</summary>
    public double TorsionAt(double t) => Path.TorsionAt(t);

    /// <inheritdoc/>
    protected internal override IEnumerable<ExhibitCommand> GetCommands(View view) =>
        [.. base.GetCommands(view), new("clearest-side", () => TurnToClearestSide(view))];

    internal override Deferred<Vector3D[]> CaptureOutline(SceneContext context)
    {
        if (context.Style == Diagram)
            return base.CaptureOutline(context);

        // Under unlike scales the tube is about as thick, for each side of its box, as it is for the whole curve.
        double diameter = TubeSize.Value;
        if (context.FromView(view => view.Scales.AreUnlike || view.ShowsBox))
        {
            bool isStretched = context.FromView(view => view.Scales.AreUnlike);
            return CaptureBody().Then<Vector3D[]>((body, _) =>
            {
                BoundingBox box = BoundingBox.Around(body.Points);
                Vector3D room = isStretched ? diameter / body.Size * box.Size : diameter / 2 * new Vector3D(1, 1, 1);
                return [box.Low - room, box.High + room];
            });
        }

        Vector3D right = TubeSize.Value / 2 * context.Viewport.Right, up = TubeSize.Value / 2 * context.Viewport.Up;
        return base.CaptureOutline(context)
            .Then<Vector3D[]>((points, _) => [.. points.SelectMany(point => new[] { point + right + up, point - right - up })]);
    }

    /// <inheritdoc/>
    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        if (context.Style == Diagram)
            return MarkedCurve.Describe(context, DrawLine);

        bool isRound = context.Style == RoundTube;
        Tube tube = new(TubeSize.Value / 2, isRound ? SidesOfRound : TubeSides.Value, isRound)
        {
            Color = TubeColor,
            Stripe = isRound ? null : StripeColor,
            GridStep = context.IsShown(Grid) ? (TMax.Value - TMin.Value) / TResolution.Value : null,
        };
        return MarkedCurve.Describe(context, (curve, pad) => DrawTube(curve, tube, pad.Cancellation));
    }

    private protected override FrenetFrame FrameOn(CurvePath path, double t) => path.FrameAt(t);

    private protected override void FitToContent(CancellationToken cancellation)
    {
        if (DefaultCamera.Window is not null || FindOutline(cancellation) is not { } outline)
            return;

        if (!TubeSize.WasSet && !TubeSize.Moves)
            TubeSize.Reset(Rounded(outline.Size / 32));

        if (DefaultCamera.Viewpoint != fittedViewpoint)
            return;

        double radius = Math.Max(outline.Points.Max(point => point.Length), outline.Size / 2) + (TubeSize.Value / 2);
        fittedViewpoint = Framing.DistanceInRadii * radius * CurveViewpoint.Of(outline);
        DefaultCamera = DefaultCamera with { Viewpoint = fittedViewpoint };
    }

    private static IEnumerable<Primitive> DrawLine(MarkedCurve curve, Sketchpad pad)
    {
        IEnumerable<Polyline> lines = curve.Stretches().Select(stretch =>
            pad.Trace(curve.Path.PointAt, stretch.From, stretch.To, stretch.Ink, width: 7) with { Halo = 5, DepthFade = 0.2 });
        return pad.Context.IsShown(Thick) ? HollowBand.Along(lines, pad.Context) : lines;
    }

    private static IEnumerable<Primitive> DrawTube(MarkedCurve curve, Tube tube, CancellationToken cancellation)
    {
        CurvePath path = curve.DefinedPath;
        TubeRing RingAt(double t)
        {
            CurveJet jet = path.JetAt(t);
            return new(t, jet.Point, jet.Tangent, tube.IsRound ? Vector3D.Undefined : path.FrameAt(t).Normal, jet.Bend);
        }

        // A tube has no pale form, so it ends where the tracing does.
        var (from, to, _) = curve.Stretches().Last();
        TubeSpine spine = new(path.PointAt, RingAt, path.Outline.Centre, path.Outline.Size);
        return spine.Pieces(from, to, spans: Math.Max(32, path.Range.Steps / 4)).Select(piece => tube.Around(piece, cancellation));
    }

    private void TurnToClearestSide(View view)
    {
        Camera before = view.Camera;
        Fits.Request(view, () => CaptureBody().Then<Action>((body, _) =>
        {
            Vector3D viewpoint = before.Viewpoint.Length * CurveViewpoint.Clearest(body);
            return () =>
            {
                if (view.Camera == before)
                    view.Camera = before with { Viewpoint = viewpoint, Up = Vector3D.UnitZ, Window = null };
            };
        }));
        view.OnChanged();
    }

    private void SetDefaults()
    {
        Parameters.Add(TubeSize);
        Parameters.Add(TubeSides);
        Name = "space-curve";
        Title = "Space curve";
        MorphSteps = 25;
        UsesFilmstrip = true;
        DefaultCamera = new() { Viewpoint = fittedViewpoint, Window = null };
    }
}
