using System.Runtime.CompilerServices;

namespace Vitrine.Numerics.Integration;

/// <summary>One step of a <see cref="FixedStepMethod"/> for one system. A struct, so that the loop round it is compiled for it.</summary>
internal interface IStepper
{
    void Advance(double time, double step, Span<double> state);
}

/// <summary>An explicit Runge-Kutta method without step control.</summary>
/// <param name="Stages">For each stage, the weights of the slopes before it. Their sum is its time, as a share of the step.</param>
/// <param name="Weights">The weights of the slopes in the step.</param>
internal sealed record FixedStepMethod(double[][] Stages, double[] Weights)
{
    public const int StepBudget = 2_000_000;

    public static FixedStepMethod Euler { get; } = new([[]], [1]);

    public static FixedStepMethod RungeKutta { get; } = new([[], [0.5], [0, 0.5], [0, 0, 1]], [1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6]);

    /// <summary>How many steps cover a duration. The last may be shorter, but is never a mere rounding error.</summary>
    public static double CountSteps(double duration, double step) => Math.Max(1, Math.Ceiling((duration / step * (1 - 1e-14)) - 1e-9));

    /// <summary>Steps until the duration is over. For <paramref name="positions"/>, see <see cref="Trajectory.Stalled"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Trajectory Solve<T>(T stepper, double from, double[] start, double duration, double step, int positions)
        where T : struct, IStepper
    {
        double needed = CountSteps(duration, step);
        int count = (int)Math.Min(needed, StepBudget);
        double[] state = [.. start];
        Trajectory path = new(from, state, isDense: false, expectedRows: count + 1);
        for (int done = 0; done < count; done++)
        {
            bool isLast = done + 1 == needed;
            stepper.Advance(from + (done * step), isLast ? duration - (done * step) : step, state);
            foreach (double value in state)
            {
                if (!(Math.Abs(value) <= Limit.Length))
                    return double.IsFinite(value) ? path.Ended(TrajectoryEnd.TooLarge) : path.Stalled(positions);
            }

            path.Append(from + (isLast ? duration : (done + 1) * step), state);
        }

        return path.Ended(count < needed ? TrajectoryEnd.StepBudget : TrajectoryEnd.Complete);
    }
}
