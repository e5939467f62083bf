using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Fractals.Escape;

/// <summary>The Mandelbrot set, with a marked point. The place and the colours belong to a <see cref="MandelbrotView"/>.</summary>
internal sealed class MandelbrotSet : Exhibit
{
    public const string Smooth = "smooth", Classic = "classic";
    public const string JuliaToggle = "julia", OrbitToggle = "orbit", PreimagesToggle = "preimages";

    public MandelbrotSet()
    {
        // The Julia set takes the parameters first, so that this exhibit is their owner.
        Julia = new(this);
        foreach (Parameter parameter in (Parameter[])[MarkX, MarkY, OrbitPoints])
        {
            Julia.Parameters.Add(parameter);
            Parameters.Add(parameter);
        }

        DefaultCamera = Camera.Flat(ComplexWindow.WholeSet.Window);
        DefaultAppearance = new() { Background = Color.Black };
    }

    public RealParameter MarkX { get; } = new("cx", "0.25") { Minimum = -4, Maximum = 3, KeepsDigits = true };

    public RealParameter MarkY { get; } = new("cy", "0.45") { Minimum = -3, Maximum = 3, KeepsDigits = true };

    public IntegerParameter OrbitPoints { get; } = new("orbitPoints", 100) { Minimum = 1, Maximum = 1000 };

    public Complex Mark => new(MarkX.Value, MarkY.Value);

    /// <summary>The Julia set of the marked point.</summary>
    public JuliaSet Julia { get; }

    public override IReadOnlyList<string> Styles => [Smooth, Classic];

    public override IEnumerable<Toggle> Toggles =>
        [new(JuliaToggle), new(OrbitToggle), new(PreimagesToggle), new(Axes.ToggleName, () => new DeepAxes()), .. AddedRows?.Toggles ?? []];

    internal override bool HasPlainCoordinates => false;

    public static bool ShowsMark(View view) => view.IsShown(JuliaToggle) || view.IsShown(OrbitToggle) || view.IsShown(PreimagesToggle);

    public override View CreateView() => new MandelbrotView(this);

    /// <summary>The marked point in a view's camera.</summary>
    public Vector3D PlotMark(DeepChart? chart) => DeepChart.Plot(chart, MarkX.Digits, MarkY.Digits);

    protected internal override IEnumerable<ExhibitCommand> GetCommands(View view)
    {
        if (view is not MandelbrotView own)
            return [];

        int[] factors = [2, 4, 8, 16, 32];
        return
        [
            .. factors.Select(factor => new ExhibitCommand($"zoom-in-{factor}", () => own.Zoom(factor))),
            .. factors.Select(factor => new ExhibitCommand($"zoom-out-{factor}", () => own.Zoom(1.0 / factor))),
            new("whole-set", own.Restore),
        ];
    }

    internal override Deferred<Vector3D[]> CaptureOutline(SceneContext context) =>
        Deferred.Of<Vector3D[]>([new(-2, -1.13), new(0.48, 1.13)]);

    protected internal override IEnumerable<MouseTool> GetMouseTools(View view) =>
    [
        new("drag-mark", () => new MarkTask(this, placesMark: false)) { IsDefault = true },
        new("place-mark", () => new MarkTask(this, placesMark: true)),
    ];

    protected override IEnumerable<Animation> GetOwnAnimations(View view) =>
        view is MandelbrotView own ? [MandelbrotAnimations.Zoom(own), MandelbrotAnimations.RoundTheCardioid(this, own)] : [];

    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        DeepChart? chart = context.FromView(MandelbrotView.ChartOf);
        EscapeLook look = context.FromView(view => (view as MandelbrotView)?.Look ?? new(view.Style == Classic));
        yield return new EscapeField(look, context.FromViewport(viewport => viewport.Window)) { Chart = chart };

        // Orbits are computed in doubles, which say nothing at the scale of a deep zoom.
        if (chart is null && context.IsShown(PreimagesToggle))
            yield return Marks.Preimages(Mark, context.Viewport);

        foreach (Primitive dot in chart is null && context.IsShown(OrbitToggle) ? Marks.Orbit(Mark, OrbitPoints.Value) : [])
            yield return dot;

        foreach (Primitive line in context.FromView(ShowsMark) ? Marks.Cross(PlotMark(chart), context.Viewport) : [])
            yield return line;
    }
}
