using System.Globalization;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Geometry;
using Vitrine.Formulas;
using Vitrine.Galleries.Authoring;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Scaling;
using Vitrine.Scenes.Tracing;

namespace Vitrine.Galleries.Implicit;

/// <summary>The points where f(x, y, z) equals <see cref="Level"/>, within <see cref="SearchRadius"/> of the origin.</summary>
public class ImplicitSurface : Exhibit
{
    private const string Shaded = "shaded", Dots = "dots";
    private const double UsualRadius = 3;

    // No coordinate plane, and none of the planes such as z = x between them, is seen edge-on from here.
    private static readonly Vector3D UsualDirection = new Vector3D(-3, -9, 5.5).Normalized();

    private readonly Formula? formula;
    private readonly ScalarField function;
    private readonly UntilChanged<Deferred<LevelSet>> current = new();
    private readonly UntilChanged<Dictionary<BoundingBox, Deferred<LevelSet>>> inLatestBox = new();
    private Vector3D fittedViewpoint = Framing.DistanceInRadii * UsualRadius * UsualDirection;

    /// <summary>Creates the surface from an equation or an expression in x, y and z, such as <c>x² + y² = a z²</c>.</summary>
    /// <param name="formula">The formula. A free letter that is not among the parameters becomes one, with value 1.</param>
    /// <param name="parameters">Parameters that the formula may use.</param>
    /// <exception cref="InputException">The formula cannot be read.</exception>
    public ImplicitSurface(string formula, params Parameter[] parameters)
    {
        AddCommonParts();
        this.formula = this.Read(formula, new() { Variables = ScalarField.Variables, AllowsEquation = true }, parameters);
        if (this.formula.Components is not [FormulaComponent only])
        {
            throw new InputException(
                $"An implicit surface has one equation, but this formula has {this.formula.Components.Count} parts. " +
                "Only definitions such as 'r = sqrt(x^2+y^2);' may come before it.");
        }

        function = new(only.Value.Re);
        if (UsesLevel && Array.Find(parameters, parameter => parameter.Name == Level.Name) is RealParameter given)
        {
            Level.Reset(given.Value);
            Level.Morph = Level.DefaultMorph = given.Morph;
        }
    }

    /// <summary>
    /// Creates the surface from a function of x, y and z, which is called from several threads at once. Its normals and bounds
    /// are estimated from samples, so this is slower than a formula and can miss a part that stands apart and is very small.
    /// </summary>
    public ImplicitSurface(Func<double, double, double, double> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        AddCommonParts();
        this.function = ScalarField.Of(function);
    }

    internal ImplicitSurface(ScalarField function)
    {
        AddCommonParts();
        this.function = function;
    }

    /// <summary>The value of f on the surface; 0 unless set. If the formula itself uses <c>level</c>, the surface is f = 0.</summary>
    public RealParameter Level { get; } = new("level");

    /// <summary>
    /// The radius of the ball. Unless it is set, opening a view fits it to a bounded surface, and leaves it at 3 otherwise.
    /// </summary>
    public RealParameter SearchRadius { get; } = new("searchRadius", UsualRadius) { Minimum = 1 / Limit.Length, Maximum = Limit.Length };

    /// <summary>The most dots in the dot cloud.</summary>
    public IntegerParameter PointCloudCount { get; } = new("pointCloudCount", 12_000) { Minimum = 200, Maximum = 50_000 };

    /// <summary>The most random lines drawn to make the dot cloud.</summary>
    public IntegerParameter RandomLineCount { get; } = new("randomLineCount", 40_000) { Minimum = 1000, Maximum = 200_000 };

    /// <inheritdoc/>
    public override IReadOnlyDictionary<string, Formula> Formulas =>
        formula is null ? base.Formulas : new Dictionary<string, Formula> { ["f"] = formula };

    /// <summary><c>shaded</c> and <c>dots</c>.</summary>
    public override IReadOnlyList<string> Styles => [Shaded, Dots];

    internal override (string Kind, string Text)? TypedFormula => formula is null ? null : ("implicit", formula.Text);

    internal LevelSet Surface => CaptureSurface().Get();

    private bool UsesLevel => formula?.Parameters.Contains(Level.Name) == true;

    /// <summary>The value of f at any point.</summary>
    public double ValueAt(Vector3D point) => function.ValueAt(point, Parameters.Symbols());

    /// <summary>The unit normal of the level set through a point: the direction of the gradient. Undefined where that is zero.</summary>
    public Vector3D NormalAt(Vector3D point) => GradientAt(point).Normalized();

    /// <summary>The gradient of f at any point; exact for a formula.</summary>
    public Vector3D GradientAt(Vector3D point) => function.GradientAt(point, Parameters.Symbols());

    /// <summary>Where a line meets the surface, in order along it. Points nearer each other than 1e-5 of the radius count as one.</summary>
    public IReadOnlyList<Vector3D> Intersect(Line3D line)
    {
        ArgumentNullException.ThrowIfNull(line);
        return [.. new LineTracer(Surface).Intersections(line)];
    }

    /// <summary>The dot cloud: where seeded random lines cross the surface. The dots are spread evenly by area.</summary>
    public IReadOnlyList<Vector3D> SamplePoints() => CaptureDots().Get();

    internal override Deferred<Vector3D[]> CaptureOutline(SceneContext context)
    {
        Deferred<LevelSet> surface = CaptureSurface();
        return base.CaptureOutline(context).Then((seen, cancellation) => WithSlack(seen, LevelSetExtent.Slack(surface.Get(cancellation))));
    }

    internal override Table Tabulate(View view) =>
        new(ScalarField.Variables, CaptureDots(view.Box).Get().Select(point => new[] { point.X, point.Y, point.Z }));

    internal override Deferred<string> CaptureEmptinessCause(View view)
    {
        Deferred<Vector3D[]>? dots = view.Style == Dots ? CaptureDots() : null;
        return CaptureSurface().Then((surface, cancellation) =>
            EmptySurface.Explain(surface, hasTooFewLines: dots?.Get(cancellation).Length == 0, cancellation));
    }

    /// <inheritdoc/>
    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        if (context.Style == Dots)
        {
            Deferred<Vector3D[]> dots = CaptureDots(context.Box);
            return context.Defer(cancellation => [new PointCloud([.. dots.Get(cancellation)]) { Color = context.LineColor }]);
        }

        Deferred<LevelSet> surface = CaptureSurface(context.Box);
        return context.Defer(cancellation => [surface.Get(cancellation)]);
    }

    private protected override void FitToContent(CancellationToken cancellation)
    {
        if (DefaultCamera.Window is not null)
            return;

        double RadiusFor(LevelSet surface) =>
            !function.HasIntegral && LevelSetExtent.BoundingRadius(surface, cancellation) is { } bound
                ? RoundedUp(1.05 * bound)
                : UsualRadius;
        if (!SearchRadius.WasSet && !SearchRadius.Moves)
        {
            double now = RadiusFor(Surface);
            IEnumerable<double> inMorph = formula is null
                ? MorphMoments.MeasureByMoving(this, () => RadiusFor(Surface))
                : MorphMoments.Measure(this, values =>
                    RadiusFor(new(function, values, LevelIn(values), SearchRadius.Value)));
            SearchRadius.Reset(inMorph.Append(now).Max());
        }

        double radius = SearchRadius.Moves ? Math.Max(SearchRadius.MorphStart, SearchRadius.MorphEnd) : SearchRadius.Value;
        if (DefaultCamera.Viewpoint == fittedViewpoint)
            DefaultCamera = DefaultCamera with { Viewpoint = fittedViewpoint = Framing.DistanceInRadii * radius * UsualDirection };
    }

    // A part that is small beside the ball is sighted only a few times, and a usual margin round those points would cut it.
    private static Vector3D[] WithSlack(Vector3D[] seen, double slack)
    {
        Vector3D[] axes = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];
        return seen.All(point => (point - seen[0]).Length < 20 * slack)
            ? [.. seen.SelectMany(point => axes.SelectMany(axis => new[] { point + (slack * axis), point - (slack * axis) }))]
            : seen;
    }

    // Two significant digits, so that the radius reads well and can be typed again.
    private static double RoundedUp(double value) =>
        double.Parse((value + (Math.Pow(10, Math.Floor(Math.Log10(value))) / 20)).ToString("G2", CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture);

    // In x² + y² = level the level has been subtracted already.
    private double LevelIn(Dictionary<string, double> values) => UsesLevel ? 0 : values.GetValueOrDefault(Level.Name, Level.Value);

    private Deferred<LevelSet> CaptureSurface() => current.Get(this, () =>
    {
        Dictionary<string, double> values = Parameters.Symbols();
        double level = LevelIn(values), radius = SearchRadius.Value;
        return new(_ => new(function, values, level, radius));
    });

    // A box takes the place of the ball.
    private Deferred<LevelSet> CaptureSurface(BoundingBox? box)
    {
        if (box is not { } bounds)
            return CaptureSurface();

        Dictionary<BoundingBox, Deferred<LevelSet>> latest = inLatestBox.Get(this, () => []);
        if (latest.TryGetValue(bounds, out Deferred<LevelSet>? known))
            return known;

        Dictionary<string, double> values = Parameters.Symbols();
        double level = LevelIn(values);
        latest.Clear();
        return latest[bounds] = new(_ => LevelSet.InBox(function, values, bounds, level));
    }

    private Deferred<Vector3D[]> CaptureDots(BoundingBox? box = null)
    {
        int lines = RandomLineCount.Value, most = PointCloudCount.Value;
        ScaleMap? toCube = box is { } bounds ? ScaleMap.Shaping(bounds, new(1, 1, 1)) : null;
        return CaptureSurface(box).Then<Vector3D[]>((surface, cancellation) => toCube is null
            ? [.. new LineTracer(surface, cancellation).Scatter(lines).Take(most)]
            : [.. new LineTracer(surface.Mapped(toCube), cancellation).Scatter(lines).Take(most).Select(toCube.Invert)]);
    }

    private void AddCommonParts()
    {
        foreach (Parameter parameter in new Parameter[] { Level, SearchRadius, PointCloudCount, RandomLineCount })
            Parameters.Add(parameter);

        Name = "implicit-surface";
        Title = "Implicit surface";
        MorphSteps = 12;
        DefaultCamera = new() { Viewpoint = fittedViewpoint, Window = null };
        DefaultAppearance = new() { Background = Color.Black };
    }
}
