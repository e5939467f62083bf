using System.Globalization;
using Vitrine.Numerics;
using Vitrine.Numerics.Integration;

namespace Vitrine.Galleries.Odes;

/// <summary>An orbit as one integrator computes it for some values of the parameters. Thread-safe.</summary>
internal sealed class ComputedOrbit(OrbitPlan plan, OdeSystem system, Integrator method, Trajectory path)
{
    public OrbitPlan Plan => plan;

    public OdeSystem System => system;

    public Integrator Method => method;

    public Trajectory Path => path;

    public string MethodName =>
        method switch { Integrator.Euler => "Euler", Integrator.RungeKutta => "Runge-Kutta", _ => "Dormand-Prince" };

    /// <summary>The time up to which a frame should hold it: the rush to infinity at the end of a blow-up is left out.</summary>
    public double FramedTime =>
        path.End is TrajectoryEnd.BlowUp or TrajectoryEnd.TooLarge ? double.Lerp(path.StartTime, path.EndTime, 0.85) : path.EndTime;

    /// <summary>Some thousands of plotted points up to <see cref="FramedTime"/>, in order.</summary>
    public Vector3D[] Outline => field ??= [.. OutlineTimes().Select(PointAt)];

    /// <summary>The number of times that <see cref="Ticks"/> gives.</summary>
    public double TickCount => path.Steps == 0 ? 1 : FixedStepMethod.CountSteps(path.EndTime - path.StartTime, plan.Step) + 1;

    /// <summary>Why it ends early, as a sentence; or null.</summary>
    public string? Warning
    {
        get
        {
            int budget = path.IsDense ? DormandPrince.StepBudget : FixedStepMethod.StepBudget;
            string subject = $"The {(path.IsDense ? "" : MethodName + " ")}orbit from ({string.Join(", ", plan.Start.Select(Short))})";
            string end = $"it ends at {system.TimeLabel} = {Short(path.EndTime)}";
            string spent = FormattableString.Invariant($"{subject} has used up its {budget:N0} steps, so {end}.");
            return path.End switch
            {
                TrajectoryEnd.BlowUp => $"{subject} blows up, so {end}.",
                TrajectoryEnd.TooLarge => $"{subject} blows up past 1e30, so {end}.",
                TrajectoryEnd.Singularity => $"{subject} meets a singularity, where the equation is infinite or undefined, so {end}.",
                TrajectoryEnd.StepBudget => spent + (path.IsDense ? " The equation is stiff, or the time span too long." : " Raise dt."),
                _ => null,
            };
        }
    }

    /// <summary>Every so many of the times one step apart, and then the last time.</summary>
    public IEnumerable<double> Ticks(double every = 1)
    {
        for (double tick = 0, last = TickCount - 1; tick < last; tick += every)
            yield return Math.Min(path.EndTime, path.StartTime + (tick * plan.Step));

        yield return path.EndTime;
    }

    public Vector3D PointAt(double time)
    {
        Span<double> state = stackalloc double[system.Size];
        path.Interpolate(path.StepAt(time), time, state);
        return system.Plot(time, state);
    }

    /// <summary>Times that follow the steps, and so are dense where much happens.</summary>
    public IEnumerable<double> OutlineTimes()
    {
        int last = path.StepAt(FramedTime), every = 1 + (last / 20_000), parts = path.IsDense ? Math.Clamp(6000 / (last + 1), 1, 16) : 1;
        for (int row = 0; row < last; row += every)
        {
            for (int part = 0; part < parts; part++)
                yield return path.TimeOf(row) + ((path.TimeOf(row + 1) - path.TimeOf(row)) * part / parts);
        }

        yield return FramedTime;
    }

    private static string Short(double value) => Formulas.NumberText.Format(
        double.Parse(value.ToString("G6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
}
