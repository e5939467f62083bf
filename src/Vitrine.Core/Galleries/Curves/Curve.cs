using System.Globalization;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Geometry;
using Vitrine.Exhibits.Interaction;
using Vitrine.Formulas;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Curves.Constructions;
using Vitrine.Galleries.Curves.Paths;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves;

/// <summary>
/// A point that moves as t runs from <see cref="TMin"/> to <see cref="TMax"/>: a <see cref="PlaneCurve"/> or a <see cref="SpaceCurve"/>.
/// </summary>
/// <remarks>
/// Its views have the parameters <c>tMark</c>, the t at which constructions stand, and <c>traced</c>, the share of it that is drawn.
/// Whatever evaluates it throws <see cref="InputException"/> if the range of t is empty.
/// </remarks>
public abstract class Curve : Exhibit
{
    internal const string MarkName = "tMark", TracedName = "traced", TraceToggle = "trace";

    private readonly Formula? formula;
    private readonly PathMaker makePath;
    private readonly UntilChanged<CapturedCurve> captured = new();
    private readonly UntilChanged<CurvePath> ownPath = new();

    private protected Curve(string text, CurveFormula reading, Parameter[] parameters)
        : this(reading.MakePath)
    {
        formula = this.Read(text, reading.Options, parameters);
        FormulaWarnings = [.. FormulaWarnings, .. reading.Warnings];
    }

    private protected Curve(PathMaker makePath)
    {
        this.makePath = makePath;
        Array.ForEach(RangeParameters(), Parameters.Add);
        TMin = (RealParameter)Parameters["tmin"];
        TMax = (RealParameter)Parameters["tmax"];
        TResolution = (IntegerParameter)Parameters["tResolution"];
    }

    /// <summary>The first value of t; 0 unless set.</summary>
    public RealParameter TMin { get; }

    /// <summary>The last value of t; 2π unless set.</summary>
    public RealParameter TMax { get; }

    /// <summary>
    /// The number of equal steps in a table of the curve and between its normals. A picture adds the points that it needs.
    /// </summary>
    public IntegerParameter TResolution { get; }

    /// <inheritdoc/>
    public override IReadOnlyDictionary<string, Formula> Formulas =>
        formula is null ? base.Formulas : new Dictionary<string, Formula> { ["curve"] = formula };

    /// <inheritdoc/>
    public override IEnumerable<Toggle> Toggles =>
        [.. base.Toggles, .. Constructions.Select(construction => construction.Toggle), new(TraceToggle)];

    /// <summary>The constructions of this curve alone, such as the mechanism that draws it.</summary>
    internal Construction[] OwnConstructions { get; set; } = [];

    /// <summary>Where a new view places the constructions, if that is within the range.</summary>
    internal double? UsualMark { get; set; }

    internal IEnumerable<Construction> Constructions => [.. OwnConstructions, .. CommonConstructions];

    internal override (string Kind, string Text)? TypedFormula => formula is null ? null : ("curve", formula.Text);

    /// <summary>The path for the exhibit's own thread.</summary>
    internal CurvePath Path => ownPath.Get(this, () => Capture().Open(CancellationToken.None));

    // Nothing obliges a curve's function to be safe on another thread.
    internal override bool BuildsOnOwnerThread => IsCode || HasOwnFrame;

    /// <summary>Whether it was given as a function in C#.</summary>
    private protected bool IsCode { get; init; }

    /// <summary>Whether a subclass has replaced <see cref="FrameAt"/>.</summary>
    private protected abstract bool HasOwnFrame { get; }

    private protected abstract Construction[] CommonConstructions { get; }

    private protected abstract string[] Coordinates { get; }

    /// <summary>
    /// Reads a plane or a space curve, whichever the text describes. See the two constructors for the forms that it may take.
    /// </summary>
    /// <param name="formula">The formula. A free letter that is not among the parameters becomes one, with value 1.</param>
    /// <param name="parameters">Parameters that the formula may use.</param>
    /// <exception cref="InputException">The formula is no curve.</exception>
    public static Curve Parse(string formula, params Parameter[] parameters)
    {
        CurveFormula reading = CurveFormula.Read(formula, parameters);
        return reading.IsInSpace ? new SpaceCurve(formula, reading, parameters) : new PlaneCurve(formula, reading, parameters);
    }

    /// <summary>The point at t. It is not finite where the curve is undefined.</summary>
    public Vector3D PointAt(double t) => Path.PointAt(t);

    /// <summary>The first derivative at t: exact for a formula, and estimated for a delegate.</summary>
    public Vector3D VelocityAt(double t) => Path.JetAt(t).Velocity;

    /// <summary>The second derivative at t: exact for a formula, and estimated for a delegate.</summary>
    public Vector3D AccelerationAt(double t) => Path.JetAt(t).Acceleration;

    /// <summary>The frame at t. In the plane, the normal is the tangent turned to the left.</summary>
    public abstract FrenetFrame FrameAt(double t);

    /// <summary>The curvature at t, or NaN where the velocity is zero. It is negative where the curve bends away from its normal.</summary>
    public double CurvatureAt(double t) => Path.JetAt(t).Bend is var bend && bend == Vector3D.Zero ? 0 : bend.Dot(FrameAt(t).Normal);

    /// <inheritdoc/>
    public override View CreateView()
    {
        View view = base.CreateView();
        double from = TMin.Value, to = TMax.Value, rough = double.Lerp(from, to, 0.15);
        double mark = UsualMark is { } usual && usual >= from && usual <= to ? usual
            : Math.Abs(Rounded(rough) - rough) < (to - from) / 20 ? Rounded(rough) : rough;
        view.Parameters.Add(new RealParameter(MarkName, mark));
        view.Parameters.Add(new RealParameter(TracedName, 1) { Minimum = 0, Maximum = 1 });
        foreach (Parameter parameter in Constructions.SelectMany(construction => construction.ViewParameters(this)))
            view.Parameters.Add(parameter);

        return view;
    }

    internal static Parameter[] RangeParameters() =>
    [
        new RealParameter("tmin", "0") { Minimum = -Limit.Length, Maximum = Limit.Length },
        new RealParameter("tmax", "2*pi") { Minimum = -Limit.Length, Maximum = Limit.Length },
        new IntegerParameter("tResolution", 200) { Minimum = 4, Maximum = 2000 },
    ];

    /// <summary>Two significant digits, so that a value chosen for the user reads well.</summary>
    internal static double Rounded(double value) =>
        double.Parse(value.ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <exception cref="InputException">The range of t is empty.</exception>
    internal CapturedCurve Capture() => captured.Get(this, () => TMin.Value < TMax.Value
        ? new(makePath, Parameters.Symbols(), new(TMin.Value, TMax.Value, TResolution.Value), $"from {TMin.Text} to {TMax.Text}")
        : throw new InputException($"The range of t is empty: tmin is {TMin.Text} and tmax is {TMax.Text}. Set tmin below tmax."));

    /// <summary>What gives <see cref="FrameAt"/> on a path of this curve.</summary>
    internal Func<CurvePath, double, FrenetFrame> CaptureFrame() => HasOwnFrame ? (_, t) => FrameAt(t) : FrameOn;

    /// <summary>The path if a picture has been made of it, or else null.</summary>
    internal CurvePath? PathIfDrawn() => captured.Find(this)?.OpenIfDrawn();

    /// <summary>
    /// The outline, or null while the parameters give no curve. A view may open then; it is drawing that reports the fault.
    /// </summary>
    internal CurveOutline? FindOutline(CancellationToken cancellation = default)
    {
        try
        {
            return Capture().Open(cancellation).Outline is { Points.Length: > 0 } outline ? outline : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    internal override IEnumerable<Animation> GetAnimations(View view) => [.. base.GetAnimations(view), .. CurveAnimations.For(this, view)];

    internal override Deferred<Vector3D[]> CaptureOutline(SceneContext context) => CaptureBody().Then((body, _) => body.Points);

    internal Deferred<CurveOutline> CaptureBody()
    {
        CapturedCurve curve = Capture();
        return new(cancellation => curve.OpenDefined(cancellation).Outline);
    }

    internal override Table Tabulate(View view)
    {
        CurvePath path = Capture().OpenDefined(CancellationToken.None);
        int columns = 1 + Coordinates.Length;
        double[] Row(double t) => path.PointAt(t) is var point ? new[] { t, point.X, point.Y, point.Z }[..columns] : [];
        return new(["t", .. Coordinates], path.Range.Grid.Select(Row));
    }

    internal override Deferred<string> CaptureEmptinessCause(View view) =>
        Deferred.Of("No stretch of the curve lies in the window. Change the window, or tmin and tmax.");

    /// <inheritdoc/>
    protected internal override IEnumerable<MouseTool> GetMouseTools(View view) => CurveTools.For(this, view);

    /// <summary>The frame at t of any path. It reads nothing of the exhibit.</summary>
    private protected abstract FrenetFrame FrameOn(CurvePath path, double t);
}
