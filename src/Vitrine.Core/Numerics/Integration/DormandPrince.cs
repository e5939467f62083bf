using System.Runtime.CompilerServices;
using static Vitrine.Numerics.Integration.DormandPrinceTableau;

namespace Vitrine.Numerics.Integration;

/// <summary>The right side of a system of first order.</summary>
internal delegate void RateFunction(double time, ReadOnlySpan<double> state, Span<double> rate);

/// <summary>
/// Dormand and Prince's adaptive method of order 8, with dense output of order 7. Only the last step depends on the duration,
/// so a longer run of a chaotic system retraces a shorter one.
/// </summary>
internal sealed class DormandPrince
{
    /// <summary>The most steps tried, whether kept or not.</summary>
    public const int StepBudget = 250_000;

    private const double Tolerance = 1e-12;

    // The rounding of the time may excuse an error, as at a jump of the right side, but never one past this: that is a singularity.
    private const double WorstError = 1e-8;

    private readonly RateFunction rates;
    private readonly int size;
    private readonly double leastFloor;
    private readonly double[] slopes, state, trial, next, peaks;

    private DormandPrince(RateFunction rates, ReadOnlySpan<double> start)
    {
        this.rates = rates;
        size = start.Length;
        state = start.ToArray();
        slopes = new double[Nodes.Length * size];
        trial = new double[size];
        next = new double[size];
        peaks = Array.ConvertAll(state, Math.Abs);

        // A start at the origin tells nothing of the solution's size.
        leastFloor = start.ContainsAnyExcept(0) ? 0 : 1e-5;
    }

    /// <param name="rates">The system.</param>
    /// <param name="time">The first time.</param>
    /// <param name="start">The state then.</param>
    /// <param name="duration">How long to run; positive.</param>
    /// <param name="positions">See <see cref="Trajectory.Stalled"/>.</param>
    /// <param name="budget">The most steps to try.</param>
    public static Trajectory Solve(
        RateFunction rates, double time, ReadOnlySpan<double> start, double duration, int positions, int budget = StepBudget) =>
        new DormandPrince(rates, start).Run(time, time + duration, positions, budget);

    private Trajectory Run(double from, double to, int positions, int budget)
    {
        Trajectory path = new(from, state, isDense: true);
        rates(from, state, slopes.AsSpan(0, size));
        double time = from, step = 1e-4, growth = 6;
        for (int tried = 0; time < to; tried++)
        {
            if (tried == budget)
                return path.Ended(TrajectoryEnd.StepBudget);

            // The longest step is short at first, so that a pulse after a calm is not stepped over.
            double shortest = Math.Max(2e-15 * Math.Abs(time), 1e-100), longest = Math.Max(0.25, (time - from) / 50);
            bool isShortest = step <= shortest;
            double reached = Math.Min(to, time + Math.Max(shortest, Math.Min(step, longest)));
            step = reached - time;
            double error = Try(time, step);
            bool isKept = error <= 1 && Interpolate(time, step, path.NextPolynomial);
            if (isKept && !Array.TrueForAll(next, value => Math.Abs(value) <= Limit.Length))
                return path.Ended(TrajectoryEnd.TooLarge);

            if (isKept)
                Keep(path, time = reached);
            else if (isShortest)
                return path.Stalled(positions);

            step *= isKept || error > 1 ? Math.Clamp(0.85 / Math.Sqrt(Math.Sqrt(Math.Sqrt(error))), 0.2, growth) : 0.2;
            growth = isKept ? 6 : 1;
        }

        return path;
    }

    /// <summary>Computes the next state, and gives its error as a multiple of what is allowed; NaN if a stage is undefined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Try(double time, double step)
    {
        for (int stage = 1; stage <= Result; stage++)
            Evaluate(stage, time, step, stage == Result ? next : trial);

        double largest = 0, fifth = 0, third = 0;
        for (int i = 0; i < size; i++)
            largest = Math.Max(largest, Math.Max(peaks[i], Math.Abs(next[i])));

        // The floor under each scale follows the solution's own size, so that units do not matter.
        // And no number can be known better than it changes within the rounding of the time.
        double floor = Math.Max(1e-3 * largest, leastFloor), blur = 2e-15 * Math.Abs(time);
        for (int i = 0; i < size; i++)
        {
            double scale = Math.Max(Math.Abs(state[i]), Math.Abs(next[i])) + (1e-2 * peaks[i]) + floor;
            double slope = Math.Max(Math.Abs(slopes[i]), Math.Abs(slopes[(Result * size) + i]));
            double allowed = ((Tolerance * scale) + Math.Min(WorstError * scale, blur * slope)) / step;
            double high = Sum(FifthOrderError, i) / allowed, low = Sum(ThirdOrderError, i) / allowed;
            (fifth, third) = (fifth + (high * high), third + (low * low));
        }

        return fifth == 0 ? 0 : fifth / Math.Sqrt(size * (fifth + (0.01 * third)));
    }

    /// <returns>Whether every term is finite.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Interpolate(double time, double step, Span<double> polynomial)
    {
        for (int stage = Result + 1; stage < Nodes.Length; stage++)
            Evaluate(stage, time, step, trial);

        double total = 0;
        for (int i = 0; i < size; i++)
        {
            double change = next[i] - state[i], first = step * slopes[i], last = step * slopes[(Result * size) + i];
            (polynomial[i], polynomial[size + i], polynomial[(2 * size) + i]) = (change, first - change, (2 * change) - first - last);
            for (int term = 0; term < Dense.Length; term++)
                total += polynomial[((3 + term) * size) + i] = step * Sum(Dense[term], i);
        }

        return double.IsFinite(total);
    }

    private void Keep(Trajectory path, double time)
    {
        path.Append(time, next);
        for (int i = 0; i < size; i++)
        {
            state[i] = next[i];
            slopes[i] = slopes[(Result * size) + i];
            peaks[i] = Math.Max(peaks[i], Math.Abs(next[i]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Evaluate(int stage, double time, double step, double[] place)
    {
        for (int i = 0; i < size; i++)
            place[i] = state[i] + (step * Sum(Weights[stage], i));

        rates(time + (Nodes[stage] * step), place, slopes.AsSpan(stage * size, size));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Sum(double[] weights, int component)
    {
        double sum = 0;
        for (int stage = 0; stage < weights.Length; stage++)
            sum += weights[stage] * slopes[(stage * size) + component];

        return sum;
    }
}
