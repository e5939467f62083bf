using System.Runtime.CompilerServices;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics;
using Vitrine.Numerics.Integration;

namespace Vitrine.Galleries.Odes;

/// <summary>Evaluates a system for one thread. Each evaluation heeds the token, so whatever is computed from it can be stopped.</summary>
internal sealed class Flow(OdeSystem system, IReadOnlyDictionary<string, double> parameters, CancellationToken cancellation)
{
    private readonly Evaluator<double> rates = system.RateKernel.Bind<double>(parameters);
    private Evaluator<double>? jacobian;

    public OdeSystem System => system;

    public Flow? MagneticField => field ??= system.MagneticField is { } lines ? new(lines, parameters, cancellation) : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Rates(double time, ReadOnlySpan<double> state, Span<double> rate)
    {
        Run(rates, time, state, cancellation);
        for (int i = 0; i < rate.Length; i++)
            rate[i] = rates[i];
    }

    /// <summary>The rates of a system of up to three numbers, with zeros for those that it lacks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector3D Rates(double time, Vector3D state)
    {
        int size = system.Size;
        Run(rates, time, ((ReadOnlySpan<double>)[state.X, state.Y, state.Z])[..size], cancellation);
        return new(rates[0], size > 1 ? rates[1] : 0, size > 2 ? rates[2] : 0);
    }

    /// <summary>The rows of the exact Jacobian of an autonomous system of up to three numbers, filled up from the unit matrix.</summary>
    public (Vector3D X, Vector3D Y, Vector3D Z) Jacobian(Vector3D state)
    {
        int size = system.Size;
        Evaluator<double> matrix = jacobian ??= system.JacobianKernel.Bind<double>(parameters);
        Run(matrix, 0, ((ReadOnlySpan<double>)[state.X, state.Y, state.Z])[..size], cancellation);
        Vector3D Row(int row) => new(matrix[row * size], size > 1 ? matrix[(row * size) + 1] : 0, size > 2 ? matrix[(row * size) + 2] : 0);
        return (Row(0), size > 1 ? Row(1) : Vector3D.UnitY, size > 2 ? Row(2) : Vector3D.UnitZ);
    }

    /// <summary>The velocity of the plotted point, for a system with a field in the plane.</summary>
    public Vector3D Velocity(double time, Vector3D point) =>
        system.IsGraph ? new(1, Rates(point.X, new(point.Y, 0)).X) : Rates(time, point);

    /// <param name="plan">The orbit.</param>
    /// <param name="method">One integrator.</param>
    /// <param name="budget">The most adaptive steps.</param>
    public Trajectory Solve(OrbitPlan plan, Integrator method, int budget)
    {
        if (method == Integrator.Adaptive)
            return DormandPrince.Solve(Rates, plan.StartTime, plan.Start, plan.Duration, system.Dimension, budget);

        Kernel kernel = system.StepKernel(method == Integrator.Euler ? FixedStepMethod.Euler : FixedStepMethod.RungeKutta);
        KernelStepper stepper = new(kernel.Bind<double>(parameters), cancellation);
        return FixedStepMethod.Solve(stepper, plan.StartTime, plan.Start, plan.Duration, plan.Step, system.Dimension);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Run(Evaluator<double> code, double time, ReadOnlySpan<double> state, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        code.Variable(0) = time;
        for (int i = 0; i < state.Length; i++)
            code.Variable(1 + i) = state[i];

        code.RunCode();
    }

    private readonly struct KernelStepper(Evaluator<double> code, CancellationToken cancellation) : IStepper
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Advance(double time, double step, Span<double> state)
        {
            code.Variable(1 + state.Length) = step;
            Run(code, time, state, cancellation);
            for (int i = 0; i < state.Length; i++)
                state[i] = code[i];
        }
    }
}
