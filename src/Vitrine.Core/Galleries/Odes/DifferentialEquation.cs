using Vitrine.Exhibits;
using Vitrine.Exhibits.Geometry;
using Vitrine.Exhibits.Interaction;
using Vitrine.Formulas;
using Vitrine.Galleries.Odes.Drawing;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Odes;

/// <summary>An equation of first or second order in up to three unknown functions of time, shown by its <see cref="Orbit"/>s.</summary>
public class DifferentialEquation : Exhibit
{
    internal const string Lines = "lines", Dots = "dots", Tubes = "tube";
    internal const string StreamlinesToggle = "streamlines", FieldToggle = "direction-field", GraphsToggle = "graphs";
    internal const string CenterToggle = "center", FieldLinesToggle = "field-lines";

    private readonly Formula? formula;
    private readonly PhasePortrait portrait = new();
    private readonly UntilChanged<CapturedEquation> captured = new();

    /// <summary>
    /// Creates the equation, with one orbit, from rates (<c>y; -sin(x)</c> or <c>x' = y; y' = -sin(x)</c>), accelerations
    /// (<c>x'' = -x - x'/5</c>), a central force (<c>F = -1/r^2</c>) or a magnetic field (<c>Bx = 0; By = 0; Bz = 1</c>).
    /// </summary>
    /// <param name="formula">The formula. A free letter that is not among the parameters becomes one, with value 1.</param>
    /// <param name="parameters">Parameters that the formula may use.</param>
    /// <exception cref="InputException">The formula is no differential equation.</exception>
    public DifferentialEquation(string formula, params Parameter[] parameters)
        : this(formula, parameters, viewpoint: null)
    {
        UsualDuration = UsualDurationOf(System);
        if (FirstOrbit.For(Flow, UsualDuration) is { } orbit)
            Decorations.Add(orbit);
    }

    internal DifferentialEquation(string text, Parameter[] parameters, Vector3D? viewpoint)
        : this(exhibit => OdeFormula.Read(exhibit, text, parameters ?? throw new ArgumentNullException(nameof(parameters))), viewpoint)
    {
    }

    /// <summary>Creates the exhibit of a system that has been read already. It has no orbit.</summary>
    internal DifferentialEquation(OdeSystem system)
        : this(_ => (null, system), viewpoint: null) => UsualDuration = UsualDurationOf(system);

    private DifferentialEquation(Func<Exhibit, (Formula?, OdeSystem)> read, Vector3D? viewpoint)
    {
        (formula, System) = read(this);
        Name = "ode";
        Title = "Differential equation";
        DefaultAppearance = new() { Background = Color.Black };
        FittedViewpoint = viewpoint ?? new(10, -17, 8);
        DefaultCamera = System.IsInSpace
            ? new() { Viewpoint = FittedViewpoint, Window = null }
            : Camera.Flat(null) with { PreservesAspect = !System.IsGraph };
    }

    /// <summary>The names of the numbers in a state, such as <c>x</c> and <c>vx</c>.</summary>
    public IReadOnlyList<string> StateNames => System.StateNames;

    /// <inheritdoc/>
    public override IReadOnlyDictionary<string, Formula> Formulas =>
        formula is null ? base.Formulas : new Dictionary<string, Formula> { ["ode"] = formula };

    /// <summary><c>lines</c>; <c>dots</c>, one step of time apart so that they show the speed; and in space <c>tube</c>.</summary>
    public override IReadOnlyList<string> Styles => System.IsInSpace ? [Lines, Dots, Tubes] : [Lines, Dots];

    /// <inheritdoc/>
    public override IEnumerable<Toggle> Toggles
    {
        get
        {
            foreach (Toggle usual in base.Toggles)
                yield return usual;

            if (System.HasPortrait)
                yield return new(StreamlinesToggle, IsOnAtFirst: !System.IsGraph);

            if (System.HasPlaneField)
                yield return new(FieldToggle, IsOnAtFirst: System.IsGraph);

            if (System.HasPortrait)
                yield return new("nullclines", () => new Nullclines());

            if (System is { IsAutonomous: true, PlotsState: true })
                yield return new("equilibria", () => new EquilibriumMarks());

            if (System.HasCentre)
                yield return new(CenterToggle, () => new ForceCentre(), IsOnAtFirst: true);

            if (System.MagneticField is not null)
                yield return new(FieldLinesToggle, () => new FieldLines(), IsOnAtFirst: true);

            yield return new(GraphsToggle);
        }
    }

    internal OdeSystem System { get; }

    /// <summary>The time span of a new orbit where there is none to go by.</summary>
    internal double UsualDuration { get; init; } = 10;

    /// <summary>Whether a new view shows axes although it is in space.</summary>
    internal bool OpensWithAxes { get; init; }

    /// <summary>The default viewpoint while nobody has chosen another, so that its distance may follow the orbits.</summary>
    internal Vector3D FittedViewpoint { get; private set; }

    /// <summary>A flow for the calling thread.</summary>
    internal Flow Flow => Capture().Open(CancellationToken.None);

    /// <inheritdoc/>
    protected internal override string? TubeStyle => System.IsInSpace ? Tubes : null;

    internal override (string Kind, string Text)? TypedFormula => formula is null ? null : ("ode", formula.Text);

    /// <inheritdoc/>
    public override View CreateView() => new OdeView(this);

    /// <summary>Computes an orbit for the present parameters: with the first of its integrators, if it has several.</summary>
    /// <exception cref="InputException">Its start has another length than <see cref="StateNames"/>.</exception>
    public Trajectory Solve(Orbit orbit)
    {
        ArgumentNullException.ThrowIfNull(orbit);
        CapturedOrbit now = orbit.Capture(Capture());
        return now.Solutions.Get() is [var first, ..] ? first.Path : throw new InputException(Misfit(now.Plan));
    }

    /// <summary>
    /// The equilibria that a search finds in a box of states. There are none where the equation depends on the time,
    /// or a state has more than three numbers. Coordinates past a state's length are ignored.
    /// </summary>
    public IReadOnlyList<Equilibrium> FindEquilibria(Vector3D low, Vector3D high) => EquilibriumFinder.Find(Flow, low, high);

    internal CapturedEquation Capture() => captured.Get(this, () => new(System, Parameters.Symbols()));

    /// <summary>All orbits in a view, oldest first.</summary>
    internal CapturedOrbit[] CaptureOrbits(View view) => Array.ConvertAll(view.Orbits(), orbit => orbit.Capture(Capture()));

    /// <summary>The solutions of all orbits in a view, oldest first.</summary>
    internal ComputedOrbit[] SolveAll(View view) => CapturedOrbit.Solve(CaptureOrbits(view), CancellationToken.None);

    internal override Deferred<string[]> CaptureWarnings(View view)
    {
        CapturedOrbit[] orbits = CaptureOrbits(view);
        IEnumerable<string?> WarningsOf(CapturedOrbit orbit, CancellationToken cancellation) =>
            orbit.Solutions.Get(cancellation) is [_, ..] solutions ? solutions.Select(computed => computed.Warning) : [Misfit(orbit.Plan)];
        return base.CaptureWarnings(view).Then<string[]>((ofFormula, cancellation) =>
            [.. ofFormula, .. orbits.Reverse().SelectMany(orbit => WarningsOf(orbit, cancellation)).OfType<string>()]);
    }

    /// <inheritdoc/>
    protected internal override IEnumerable<ExhibitCommand> GetCommands(View view) => view is OdeView own ? own.OrbitCommands : [];

    internal override Action<Exhibit> CaptureUserContent(View view)
    {
        Orbit[] orbits = Array.ConvertAll(view.Orbits(), orbit => orbit.Copy());
        string[] state = System.StateNames;
        return next =>
        {
            if (next is not DifferentialEquation equation || !equation.StateNames.SequenceEqual(state))
                return;

            next.Decorations.Clear();
            Array.ForEach(orbits, orbit => next.Decorations.Add(orbit.Copy()));
        };
    }

    internal override Table Tabulate(View view) => OrbitTable.Of(System, SolveAll(view));

    internal override string[] AxisNames => System.IsGraph ? [System.TimeLabel, System.Names[0], ""] : [.. System.PlottedNames, ""];

    internal override bool IsGraph => System.IsGraph && CatalogId is null;

    internal override Deferred<string> CaptureEmptinessCause(View view) => view.Orbits().Length == 0
        ? Deferred.Of($"There is no orbit. Start one, as with --orbit {string.Join(',', StateNames)}.")
        : CaptureWarnings(view).Then((warnings, _) =>
            warnings.FirstOrDefault() ?? "No orbit moves within the window. Change the window, or start an orbit elsewhere.");

    internal override Deferred<Vector3D[]> CaptureOutline(SceneContext context)
    {
        CapturedEquation equation = Capture();
        CapturedOrbit[] orbits = context.FromView(CaptureOrbits);
        bool isLogarithmic = !System.IsInSpace && context.FromView(view => view.LogAxes != LogAxes.None);
        return new(cancellation =>
        {
            Flow flow = equation.Open(cancellation);
            ComputedOrbit[] solutions = CapturedOrbit.Solve(orbits, cancellation);

            // The room round the orbits may reach below 0.
            IEnumerable<Vector3D> points = isLogarithmic && solutions is not []
                ? solutions.SelectMany(computed => computed.Outline)
                : OdeFraming.Outline(flow, solutions);
            if (System.MagneticField is not null && context.IsShown(FieldLinesToggle))
                points = points.Concat(FieldLines.Along(solutions, flow).SelectMany(line => line));

            return [.. System.IsInSpace && context.IsShown(Axes.ToggleName) ? points.Append(Vector3D.Zero) : points];
        });
    }

    /// <summary>How far from the origin a picture of some orbits reaches.</summary>
    internal Deferred<double> CaptureRadius(IEnumerable<Orbit> orbits)
    {
        CapturedEquation equation = Capture();
        CapturedOrbit[] now = [.. orbits.Select(orbit => orbit.Capture(equation))];
        return new(cancellation => OdeFraming.Outline(equation.Open(cancellation), CapturedOrbit.Solve(now, cancellation))
            .Select(point => point.Length).DefaultIfEmpty().Max());
    }

    /// <summary>Puts the default camera at a distance that suits a radius, unless somebody has chosen it.</summary>
    internal void FitDistance(double radius)
    {
        if (DefaultCamera.Window is null && DefaultCamera.Viewpoint == FittedViewpoint && radius > 1 / Limit.Length)
        {
            FittedViewpoint = Framing.DistanceInRadii * radius * FittedViewpoint.Normalized();
            DefaultCamera = DefaultCamera with { Viewpoint = FittedViewpoint };
        }
    }

    private protected override bool ShowsAtFirst(string toggle) => toggle == Axes.ToggleName && (!System.IsInSpace || OpensWithAxes);

    /// <inheritdoc/>
    protected internal override IEnumerable<MouseTool> GetMouseTools(View view) => view is OdeView own ? OrbitTask.ToolsFor(own) : [];

    /// <inheritdoc/>
    protected override IEnumerable<Animation> GetOwnAnimations(View view) => view is OdeView own ? [own.Drawing(only: null)] : [];

    /// <inheritdoc/>
    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return OrbitScene.Describe(this, context, Draw);
    }

    private protected override void FitToContent(CancellationToken cancellation)
    {
        if (System.IsInSpace)
            FitDistance(CaptureRadius(Decorations.OfType<Orbit>()).Get(cancellation));
    }

    private static double UsualDurationOf(OdeSystem system) => system.IsGraph ? 10 : system.IsInSpace ? 40 : 20;

    private List<Primitive> Draw(OrbitScene scene)
    {
        SceneContext context = scene.Pad.Context;
        List<Primitive> primitives = [];

        // A field that changes with the time means something only beside an orbit that is being drawn.
        if (System.HasPlaneField && (context.IsShown(FieldToggle) || (!System.HasPortrait && scene.DrawnShare is not null)))
            primitives.AddRange(DirectionField.Describe(scene));

        if (System.HasPortrait && context.IsShown(StreamlinesToggle))
            primitives.AddRange(portrait.Describe(scene));

        primitives.AddRange(scene.Orbits.SelectMany(scene.Drawn).SelectMany(drawn => OrbitPicture.Describe(drawn, scene)));
        primitives.AddRange(OrbitPicture.Legend(scene));
        return primitives;
    }

    private string Misfit(OrbitPlan plan) =>
        $"An orbit starts from {plan.Start.Length} numbers, but a state of this equation is {string.Join(',', StateNames)}.";
}
