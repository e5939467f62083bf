using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Galleries.Odes.Drawing;

namespace Vitrine.Galleries.Odes;

/// <summary>How much of the orbits is drawn yet.</summary>
/// <param name="Share">The share of their time, from 0 to 1.</param>
/// <param name="Only">The one orbit that it holds for, or null for all.</param>
internal sealed record DrawnShare(double Share, Orbit? Only);

/// <summary>A view of an equation. Its parameters show and change the current orbit, and are the pattern for the next.</summary>
internal sealed class OdeView : View
{
    private const string Animated = "animated";
    private const double GraphShare = 0.26;

    // In the order of the enum.
    private static readonly string[] Integrators = ["adaptive", "runge-kutta", "euler", "both", "all"];

    private readonly ChoiceParameter integrator = new("integrator", Integrators), drawing = new("drawing", Animated, "instant");
    private readonly RealParameter step = Positive("dt", 0.05), duration, startTime = Coordinate("t");
    private readonly RealParameter[] start;
    private (Orbit Orbit, double Stride, double Reached)? continued;
    private bool isSynchronizing;

    public OdeView(DifferentialEquation equation)
        : base(equation)
    {
        Equation = equation;
        start = Array.ConvertAll(equation.System.StateNames, Coordinate);
        duration = Positive("timeSpan", equation.UsualDuration);
        start[0].Reset(1);
        ShowCurrent((parameter, text) => parameter.Reset(text));
        Parameter[] time = equation.System is { IsAutonomous: true, IsGraph: false } ? [] : [startTime];
        Array.ForEach<Parameter>([.. time, .. start, duration, step, integrator, drawing], Parameters.Add);
        Changed += (_, _) => Synchronize();
    }

    public DifferentialEquation Equation { get; }

    public DrawnShare? DrawnShare
    {
        get;
        private set
        {
            field = value;
            OnChanged();
        }
    }

    /// <summary>The start time that the user has given, if any.</summary>
    public double? ChosenStartTime => startTime.Value != startTime.DefaultValue ? startTime.Value : null;

    public IEnumerable<ExhibitCommand> OrbitCommands =>
    [
        new("add-orbit", () => Draw(Add(NewOrbit([.. start.Select(parameter => parameter.Value)])))),
        new("continue-orbit", Continue),
        new("erase-last-orbit", () => this.RemoveOrbits([.. this.Orbits().TakeLast(1)])),
        new("erase-orbits", () => this.RemoveOrbits(this.Orbits())),
    ];

    /// <summary>An orbit with the time, step and integrator that the parameters show.</summary>
    public Orbit NewOrbit(double[] state, double? time = null) => new(state)
    {
        StartTime = time ?? startTime.Value,
        Duration = duration.Value,
        Step = step.Value,
        Integrator = (Integrator)Array.IndexOf(Integrators, integrator.Value),
    };

    /// <summary>Chooses the integrator of the current orbit and the next.</summary>
    public void Use(Integrator method) => integrator.Value = Integrators[(int)method];

    public Orbit Add(Orbit orbit)
    {
        this.AddOrbit(orbit);
        return orbit;
    }

    /// <summary>Gives every orbit, and the next, this time span.</summary>
    public void SetDuration(double span)
    {
        Array.ForEach(this.Orbits(), orbit => orbit.Duration = span);
        duration.Value = span;
    }

    /// <summary>Keeps a camera that nobody has touched at a fitting distance from the orbits.</summary>
    public void Refit()
    {
        if (Camera.Window is not null || Camera != Exhibit.DefaultCamera || Exhibit.RunningMorph is not null || !Equation.System.IsInSpace)
            return;

        Exhibit.Fits.Request(this, CaptureRefit);
    }

    /// <summary>Draws one orbit, or all, from a share of the time to the end.</summary>
    public Animation Drawing(Orbit? only, double from = 0) =>
        new(Animation.CreateName, 150, () =>
            new(progress => DrawnShare = new(double.Lerp(from, 1, progress), only), () => DrawnShare = null))
        {
            MovesNothing = true,
        };

    /// <summary>Lets a display, if there is one, draw a new orbit or its new part as time goes by.</summary>
    public void Draw(Orbit orbit, double from = 0)
    {
        if (drawing.Value != Animated || Display is not { } display)
            return;

        Animation animation = Drawing(orbit, from);
        TimeSpan whole = TimeSpan.FromSeconds(Math.Clamp(0.01 * (1 - from) * orbit.Duration / orbit.Step, 0.5, 4));
        display.Play(new Animator(animation) { Looping = Looping.Once, FrameTime = whole / animation.FrameCount, DropsFrames = true });
    }

    public override void OnParameterChanged(ParameterChangedEventArgs change)
    {
        if (isSynchronizing)
            return;

        if (this.Orbits() is [.., var orbit] && orbit.Start.Count == start.Length)
        {
            isSynchronizing = true;
            Orbit typed = NewOrbit([.. start.Select(parameter => parameter.Value)]);
            orbit.Start = typed.Start;
            orbit.StartTime = typed.StartTime;
            orbit.Duration = typed.Duration;
            orbit.Step = typed.Step;
            orbit.Integrator = typed.Integrator;
            isSynchronizing = false;
            Refit();
        }

        base.OnParameterChanged(change);
    }

    private static RealParameter Positive(string name, double value) =>
        new(name, value) { Minimum = 1 / Limit.Length, Maximum = Limit.Length };

    private static RealParameter Coordinate(string name) =>
        new("start" + char.ToUpperInvariant(name[0]) + name[1..]) { Minimum = -Limit.Length, Maximum = Limit.Length };

    private Deferred<Action> CaptureRefit() => Equation.CaptureRadius(this.Orbits()).Then<Action>((radius, _) => () =>
    {
        bool isUntouched = Camera == Exhibit.DefaultCamera;
        Equation.FitDistance(radius);
        if (isUntouched)
            Camera = Exhibit.DefaultCamera;
    });

    // Each press adds the span that the orbit had before the first.
    private void Continue()
    {
        if (this.Orbits() is not [.., var orbit])
            return;

        double before = orbit.Duration;
        double stride = continued is { } last && last.Orbit == orbit && last.Reached == before ? last.Stride : before;
        orbit.Duration = Math.Min(before + stride, Limit.Length);
        continued = (orbit, stride, orbit.Duration);
        Draw(orbit, before / orbit.Duration);
    }

    private void ShowCurrent(Action<Parameter, string> show)
    {
        if (this.Orbits() is not [.., var orbit])
            return;

        // What is the same keeps the text that it was typed as.
        (RealParameter, double)[] numbers =
            [(startTime, orbit.StartTime), (duration, orbit.Duration), (step, orbit.Step), .. start.Zip(orbit.Start)];
        foreach (var (parameter, value) in numbers.Where(pair => pair.Item1.Value != pair.Item2))
            show(parameter, Formulas.NumberText.Format(value));

        if (integrator.Value != Integrators[(int)orbit.Integrator])
            show(integrator, Integrators[(int)orbit.Integrator]);
    }

    private void Synchronize()
    {
        if (isSynchronizing)
            return;

        isSynchronizing = true;
        try
        {
            ShowCurrent((parameter, text) => parameter.Text = text);
            if (IsShown(DifferentialEquation.GraphsToggle) != Auxiliary?.View.Exhibit is TimeGraphs)
            {
                Auxiliary = Auxiliary?.View.Exhibit is TimeGraphs
                    ? null
                    : new(new TimeGraphs(this).CreateView(), PaneSide.Bottom, GraphShare);
            }

            (Auxiliary?.View.Exhibit as TimeGraphs)?.Follow(Auxiliary!.View);
        }
        finally
        {
            isSynchronizing = false;
        }
    }
}
