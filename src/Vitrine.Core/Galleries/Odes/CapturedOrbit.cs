using Vitrine.Scenes;

namespace Vitrine.Galleries.Odes;

/// <summary>What decides the course of an <see cref="Orbit"/>. Its start is never changed, and is compared by reference.</summary>
internal sealed record OrbitPlan(double[] Start, double StartTime, double Duration, double Step, Integrator Integrator)
{
    /// <summary>One solution for each of its integrators; none if the start does not suit the system.</summary>
    public ComputedOrbit[] Solve(Flow flow, int budget)
    {
        Integrator[] methods = Start.Length != flow.System.Size ? []
            : Integrator == Integrator.All ? [Integrator.Adaptive, Integrator.RungeKutta, Integrator.Euler]
            : Integrator == Integrator.Both ? [Integrator.RungeKutta, Integrator.Euler]
            : [Integrator];
        return Array.ConvertAll(methods, method => new ComputedOrbit(this, flow.System, method, flow.Solve(this, method, budget)));
    }
}

/// <summary>An <see cref="Orbit"/> as it was at one moment. Any thread may use it.</summary>
/// <param name="Original">The orbit itself, only to tell which it is.</param>
/// <param name="Plan">Its start and its integrators.</param>
/// <param name="Solutions">One for each integrator.</param>
internal sealed record CapturedOrbit(Orbit Original, OrbitPlan Plan, Deferred<ComputedOrbit[]> Solutions)
{
    public Color? Color { get; } = Original.Color;

    public bool? IsDotted { get; } = Original.IsDotted;

    public bool IsBeingThrown { get; } = Original.IsBeingThrown;

    /// <summary>The solutions of several orbits, in their order.</summary>
    public static ComputedOrbit[] Solve(IEnumerable<CapturedOrbit> orbits, CancellationToken cancellation) =>
        [.. orbits.SelectMany(orbit => orbit.Solutions.Get(cancellation))];
}
