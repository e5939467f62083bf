using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Odes.Drawing;
using Vitrine.Numerics.Integration;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Odes;

/// <summary>
/// A solution of a <see cref="DifferentialEquation"/>, among its decorations or those of one of its views.
/// It is computed again from its start whenever the equation changes.
/// </summary>
[BuiltInProperties]
public sealed class Orbit : Decoration
{
    /// <summary>A hurried orbit follows only so many adaptive steps.</summary>
    private const int HurriedSteps = 1500;

    private static long changes;

    private double[] start = [];
    private (CapturedEquation Equation, OrbitPlan Plan, Deferred<ComputedOrbit[]> Full, Deferred<ComputedOrbit[]> Hurried)? known;

    /// <summary>Creates an orbit from its <see cref="Start"/>.</summary>
    /// <exception cref="InputException">A number is not within ±1e30.</exception>
    public Orbit(params double[] start)
    {
        Changed += (_, _) => Version = Interlocked.Increment(ref changes);
        Start = start;
    }

    /// <summary>The state at first, without the time: the position, and for an equation of second order then the velocity.</summary>
    /// <exception cref="InputException">A number is not within ±1e30.</exception>
    public IReadOnlyList<double> Start
    {
        get => start.AsReadOnly();
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            if (!start.SequenceEqual(value))
                Set(ref start, [.. value.Select(number => Within(number, -Limit.Length, "The start of an orbit"))]);
        }
    }

    /// <summary>The time at first; 0 unless set.</summary>
    /// <exception cref="InputException">It is not within ±1e30.</exception>
    [Saved("startTime")]
    public double StartTime
    {
        get;
        set => Set(ref field, Within(value, -Limit.Length, "The start time"));
    }

    /// <summary>How long it runs; 10 unless set.</summary>
    /// <exception cref="InputException">It is not from 1e-30 to 1e30.</exception>
    [Saved("duration")]
    public double Duration
    {
        get;
        set => Set(ref field, Within(value, 1 / Limit.Length, "The time span"));
    } = 10;

    /// <summary>The time between dots and between rows of a table, and the step of a fixed-step integrator; 0.05 unless set.</summary>
    /// <exception cref="InputException">It is not from 1e-30 to 1e30.</exception>
    [Saved("step")]
    public double Step
    {
        get;
        set => Set(ref field, Within(value, 1 / Limit.Length, "The time step"));
    } = 0.05;

    /// <summary>Adaptive unless set.</summary>
    [Saved("integrator")]
    public Integrator Integrator
    {
        get;
        set => Set(ref field, Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(value)));
    }

    /// <summary>The colour, or null for one that tells it from the others.</summary>
    [Saved("color")]
    public Color? Color
    {
        get;
        set => Set(ref field, value);
    }

    /// <summary>Whether it is drawn as dots, or null to follow the view's style.</summary>
    [Saved("dotted")]
    internal bool? IsDotted
    {
        get;
        set => Set(ref field, value);
    }

    /// <summary>Whether its velocity is shown, as while the user throws it.</summary>
    internal bool IsBeingThrown
    {
        get;
        set => Set(ref field, value);
    }

    /// <summary>A number that no other orbit, and no other state of this one, has.</summary>
    internal long Version { get; private set; }

    [Saved("start")]
    internal double[] SavedStart
    {
        get => start;
        set => Start = value;
    }

    internal Orbit Copy() =>
        new(start) { StartTime = StartTime, Duration = Duration, Step = Step, Integrator = Integrator, Color = Color, IsDotted = IsDotted };

    /// <summary>The orbit as it is now. It is integrated once for each equation and plan, however often it is captured.</summary>
    /// <param name="equation">The equation.</param>
    /// <param name="isHurried">Asked only if the whole orbit is not at hand: whether its start will do.</param>
    internal CapturedOrbit Capture(CapturedEquation equation, Func<bool>? isHurried = null)
    {
        OrbitPlan plan = new(start, StartTime, Duration, Step, Integrator);
        Deferred<ComputedOrbit[]> Solution(int budget) => new(cancellation => plan.Solve(equation.Open(cancellation), budget));
        if (known is not { } last || last.Equation != equation || last.Plan != plan)
            known = last = (equation, plan, Solution(DormandPrince.StepBudget), Solution(HurriedSteps));

        return new(this, last.Plan, !last.Full.IsDone && isHurried?.Invoke() == true ? last.Hurried : last.Full);
    }

    /// <summary>Marks its ends and its direction. The line is the equation's own geometry, which is what exports take.</summary>
    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return context.Exhibit is DifferentialEquation equation
            ? OrbitScene.Describe(equation, context, scene => OrbitMarks.Describe(this, scene))
            : [];
    }

    private static double Within(double value, double least, string what) => value >= least && value <= Limit.Length
        ? value
        : throw new InputException(
            $"{what} must be {(least > 0 ? "a positive number from 1e-30 to 1e30" : "within ±1e30")}, but is {NumberText.Format(value)}.");
}
