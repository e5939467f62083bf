using Vitrine.Exhibits;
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

    private readonly Formula formula;
    private (long Revision, Flow Flow)? current, hurried;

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
        UsualDuration = System.IsGraph ? 10 : System.IsInSpace ? 40 : 20;
        if (FirstOrbit.For(Flow, UsualDuration) is { } orbit)
            Decorations.Add(orbit);
    }

    internal DifferentialEquation(string text, Parameter[] parameters, Vector3D? viewpoint)
    {
        ArgumentNullException.ThrowIfNull(parameters);
        (formula, System) = OdeFormula.Read(this, text, parameters);
        (Name, Title) = ("ode", "Differential equation");
        DefaultAppearance = new() { Background = Color.Black };
        FittedViewpoint = viewpoint ?? new(10, -17, 8);
        DefaultCamera = System.IsInSpace
            ? new() { Viewpoint = FittedViewpoint, Window = null }
            : Camera.Flat(null) with { PreservesAspect = !System.IsGraph };
    }

    /// <summary>The names of the numbers in a state, such as <c>x</c> and <c>vx</c>.</summary>
    public IReadOnlyList<string> StateNames => System.StateNames;

    /// <inheritdoc/>
    public override IReadOnlyDictionary<string, Formula> Formulas => new Dictionary<string, Formula> { ["ode"] = formula };

    /// <summary><c>lines</c>; <c>dots</c>, one step of time apart so that they show the speed; and in space <c>tube</c>.</summary>
    public override IReadOnlyList<string> Styles => System.IsInSpace ? [Lines, Dots, Tubes] : [Lines, Dots];

    /// <inheritdoc/>
    public override IEnumerable<Toggle> Toggles
    {
        get
        {
            string[] names = System.IsGraph ? [System.TimeLabel, System.Names[0]] : System.PlottedNames;
            yield return new(Axes.ToggleName, () => new Axes { Names = (names[0], names[1]) }, !System.IsInSpace || OpensWithAxes);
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

    internal Flow Flow => (current = current?.Revision == Revision ? current : (Revision, new(System, Parameters.Symbols()))).Value.Flow;

    /// <summary>The flow for a picture. A hurried one follows only the start of a long orbit.</summary>
    internal Flow FlowFor(SceneContext context)
    {
        const int HurriedSteps = 1500;
        if (current?.Revision == Revision || !context.IsHurried)
            return Flow;

        if (hurried?.Revision != Revision)
            hurried = (Revision, new(System, Parameters.Symbols()) { StepBudget = HurriedSteps });

        return hurried.Value.Flow;
    }

    internal PhasePortrait Portrait { get; } = new();

    internal override (string Kind, string Text)? TypedFormula => ("ode", formula.Text);

    /// <inheritdoc/>
    public override View CreateView() => new OdeView(this);

    /// <summary>Computes an orbit for the present parameters: with the first of its integrators, if it has several.</summary>
    /// <exception cref="InputException">Its start has another length than <see cref="StateNames"/>.</exception>
    public Trajectory Solve(Orbit orbit)
    {
        ArgumentNullException.ThrowIfNull(orbit);
        return orbit.CoursesIn(Flow) is [var first, ..] ? first.Path : throw new InputException(Misfit(orbit));
    }

    /// <summary>
    /// The equilibria that a search finds in a box of states. There are none where the equation depends on the time,
    /// or a state has more than three numbers. Coordinates past a state's length are ignored.
    /// </summary>
    public IReadOnlyList<Equilibrium> FindEquilibria(Vector3D low, Vector3D high) => EquilibriumFinder.Find(Flow, low, high);

    /// <summary>The courses of all orbits in a view, oldest first.</summary>
    internal ComputedOrbit[] CoursesIn(View view) => [.. view.Orbits().SelectMany(orbit => orbit.CoursesIn(Flow))];

    internal override IEnumerable<string> GetWarnings(View view) => view.Orbits().Reverse()
        .SelectMany(orbit => orbit.CoursesIn(Flow) is [_, ..] courses ? courses.Select(computed => computed.Warning) : [Misfit(orbit)])
        .OfType<string>();

    internal override IEnumerable<ExhibitCommand> GetCommands(View view) => view is OdeView own ? own.Commands : [];

    internal override Action<Exhibit> NoteBelongings(View view)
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

    internal override Table Tabulate(View view) => OrbitTable.Of(System, CoursesIn(view));

    internal override string ExplainEmptyPicture(View view) =>
        view.Orbits().Length == 0 ? $"There is no orbit. Start one, as with --orbit {string.Join(',', StateNames)}."
        : GetWarnings(view).FirstOrDefault() ?? "No orbit moves within the window. Change the window, or start an orbit elsewhere.";

    internal override IEnumerable<Vector3D> GetOutline(SceneContext context)
    {
        ComputedOrbit[] courses = context.FromView(CoursesIn);
        IEnumerable<Vector3D> points = OdeFraming.Outline(Flow, courses);
        if (System.MagneticField is not null && context.IsShown(FieldLinesToggle))
            points = points.Concat(FieldLines.Along(courses, Flow).SelectMany(line => line));

        return System.IsInSpace && context.IsShown(Axes.ToggleName) ? points.Append(Vector3D.Zero) : points;
    }

    internal override void FitToContent() => FitDistance([.. Decorations.OfType<Orbit>().SelectMany(orbit => orbit.CoursesIn(Flow))]);

    /// <summary>Puts the default camera at a distance that suits these courses, unless somebody has chosen it.</summary>
    internal void FitDistance(ComputedOrbit[] courses)
    {
        double radius = !System.IsInSpace ? 0 : OdeFraming.Outline(Flow, courses).Select(point => point.Length).DefaultIfEmpty().Max();
        if (DefaultCamera.Window is null && DefaultCamera.Viewpoint == FittedViewpoint && radius > 1 / Limit.Length)
        {
            FittedViewpoint = Framing.DistanceInRadii * radius * FittedViewpoint.Normalized();
            DefaultCamera = DefaultCamera with { Viewpoint = FittedViewpoint };
        }
    }

    /// <inheritdoc/>
    protected internal override IEnumerable<MouseTool> GetMouseTools(View view) => view is OdeView own ? OrbitTask.ToolsFor(own) : [];

    /// <inheritdoc/>
    protected override IEnumerable<Animation> GetOwnAnimations(View view) => view is OdeView own ? [own.Drawing(only: null)] : [];

    /// <inheritdoc/>
    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        Easel easel = new(this, context);
        List<Primitive> primitives = [];

        // A field that changes with the time means something only beside an orbit that is being drawn.
        if (System.HasPlaneField && (context.IsShown(FieldToggle) || (!System.HasPortrait && easel.Reveal is not null)))
            primitives.AddRange(DirectionField.Describe(easel));

        if (System.HasPortrait && context.IsShown(StreamlinesToggle))
            primitives.AddRange(Portrait.Describe(easel));

        return [.. primitives, .. easel.Courses.SelectMany(computed => OrbitPicture.Describe(computed, easel)), .. OrbitPicture.Legend(easel)];
    }

    private string Misfit(Orbit orbit) =>
        $"An orbit starts from {orbit.Start.Count} numbers, but a state of this equation is {string.Join(',', StateNames)}.";
}
