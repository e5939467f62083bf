using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Geometry;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Fractals.Curves;

/// <summary>One level of a curve that a <see cref="Substitution"/> makes.</summary>
internal sealed class FractalCurve : Exhibit
{
    public const int MostSegments = 2_000_000;
    public const string Spectrum = "spectrum", Classic = "classic", Plain = "plain";

    private readonly FractalCurveDeclaration declaration;
    private readonly UntilChanged<Dictionary<int, Deferred<Complex[]>>> levels = new();

    public FractalCurve(FractalCurveDeclaration declaration, RealParameter fractality)
    {
        this.declaration = declaration;
        Fractality = fractality;
        Variant = declaration.CreateVariant?.Invoke();
        Substitution rule = Rule;
        int highest = 1 + (int)Math.Log((double)MostSegments / (rule.Start.Length - 1), rule.Pieces);
        Level = new("level", declaration.Level)
        {
            Minimum = 1,
            Maximum = highest,
            WhyNoGreater = FormattableString.Invariant($"level {highest + 1} would pass the limit of {MostSegments:N0} segments"),
        };
        foreach (Parameter parameter in new Parameter?[] { Fractality, Level, Variant }.OfType<Parameter>())
            Parameters.Add(parameter);

        MorphSteps = 25;
        UsesFilmstrip = true;
        DefaultAppearance = new() { Background = Color.Black };
    }

    public RealParameter Fractality { get; }

    public IntegerParameter Level { get; }

    /// <summary>The choice between forms of the curve, if it has several.</summary>
    public ChoiceParameter? Variant { get; }

    public Substitution Rule => declaration.Rule(Variant?.Value);

    public override IReadOnlyList<string> Styles => [Spectrum, Classic, Plain];

    /// <summary>The corners of the polygon at a level.</summary>
    public Complex[] PointsAt(int level) => CapturePoints(level).Get();

    public override View CreateView() => new FractalCurveView(this);

    internal override Table Tabulate(View view)
    {
        Complex[] points = PointsAt(Level.Value);
        return new(["t", "x", "y"], points.Select((point, k) => new[] { (double)k / (points.Length - 1), point.Real, point.Imaginary }));
    }

    internal override Deferred<Vector3D[]> CaptureOutline(SceneContext context) =>
        CapturePoints(Level.Value).Then((points, _) => Array.ConvertAll(points, point => new Vector3D(point.Real, point.Imaginary)));

    protected override IEnumerable<Animation> GetOwnAnimations(View view) => view is FractalCurveView own ? [own.Create()] : [];

    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        if (context.IsForExport)
            return [new Polyline([.. CaptureOutline(context).Get()])];

        // Only to half an octave, so that most moves of the camera change nothing.
        static double Roughly(double length) => Math.Pow(2, Math.Floor(2 * Math.Log2(length)) / 2);
        var (pixel, point) = context.FromViewport(viewport => (Roughly(viewport.PixelSize), viewport.PixelsPerPoint));
        int level = context.FromView(view => (view as FractalCurveView)?.ShownLevel) ?? Level.Value;
        CurveInk ink = new(context.Style, declaration.ColorRounds, context.Background);
        Deferred<Complex[]> points = CapturePoints(level);
        return context.Defer(cancellation => ink.Draw(points.Get(cancellation), pixel, point));
    }

    private Deferred<Complex[]> CapturePoints(int level)
    {
        Dictionary<int, Deferred<Complex[]>> known = levels.Get(this, () => []);
        if (known.TryGetValue(level, out Deferred<Complex[]>? kept))
            return kept;

        Substitution rule = Rule;
        double fractality = Fractality.Value;
        bool isSimple = Variant?.Value == FractalGallery.SimpleCurve;
        return known[level] = new(cancellation =>
        {
            Complex[] points = rule.At(level, fractality, cancellation);
            return isSimple ? [.. points.Where((_, k) => k % 2 == 0)] : points;
        });
    }
}
