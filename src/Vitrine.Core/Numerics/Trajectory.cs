using System.Runtime.CompilerServices;

namespace Vitrine.Numerics;

/// <summary>Why a <see cref="Trajectory"/> ends.</summary>
public enum TrajectoryEnd
{
    /// <summary>It has run for the time that was asked.</summary>
    Complete,

    /// <summary>It goes to infinity in a finite time.</summary>
    BlowUp,

    /// <summary>It has grown past 1e30.</summary>
    TooLarge,

    /// <summary>The equation is singular or undefined just ahead.</summary>
    Singularity,

    /// <summary>The steps have run out, as they do for a stiff equation.</summary>
    StepBudget,
}

/// <summary>A computed solution of a differential equation. Immutable and thread-safe.</summary>
public sealed class Trajectory
{
    /// <summary>The vectors, besides the state, that hold the polynomial over a step of a dense trajectory.</summary>
    internal const int DenseTerms = 7;

    private readonly int stride;
    private double[] rows;

    // A row is a time, the state then, and for a dense trajectory the polynomial that leads to the next row.
    internal Trajectory(double start, ReadOnlySpan<double> state, bool isDense, int expectedRows = 256)
    {
        Dimension = state.Length;
        IsDense = isDense;
        stride = 1 + (state.Length * (isDense ? 1 + DenseTerms : 1));
        rows = GC.AllocateUninitializedArray<double>(stride * expectedRows);
        Append(start, state);
    }

    /// <summary>The first time.</summary>
    public double StartTime => TimeOf(0);

    /// <summary>The last time, which is earlier than was asked unless <see cref="End"/> is complete.</summary>
    public double EndTime => TimeOf(Steps);

    /// <summary>Why it ends.</summary>
    public TrajectoryEnd End { get; internal set; }

    /// <summary>The number of steps in it.</summary>
    public int Steps { get; private set; } = -1;

    internal int Dimension { get; }

    internal bool IsDense { get; }

    /// <summary>The polynomial over the next step, to be filled before that step is appended.</summary>
    internal Span<double> NextPolynomial => rows.AsSpan((Steps * stride) + 1 + Dimension, DenseTerms * Dimension);

    /// <summary>The state at a time. Between fixed steps it is linear; between adaptive steps it has their accuracy.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is not from <see cref="StartTime"/> to <see cref="EndTime"/>.</exception>
    public double[] StateAt(double time)
    {
        if (!(time >= StartTime && time <= EndTime))
            throw new ArgumentOutOfRangeException(nameof(time), time, "The time lies outside the trajectory.");

        double[] state = new double[Dimension];
        Interpolate(StepAt(time), time, state);
        return state;
    }

    internal double TimeOf(int row) => rows[row * stride];

    internal ReadOnlySpan<double> StateOf(int row) => rows.AsSpan((row * stride) + 1, Dimension);

    /// <summary>The last row that is not after a time.</summary>
    internal int StepAt(double time)
    {
        int low = 0;
        for (int high = Steps; low < high;)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = TimeOf(middle) <= time ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    /// <summary>The state at a time within the step that starts at a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Interpolate(int row, double time, Span<double> state)
    {
        StateOf(row).CopyTo(state);
        if (row == Steps || time == TimeOf(row))
            return;

        double share = (time - TimeOf(row)) / (TimeOf(row + 1) - TimeOf(row));
        for (int i = 0, at = (row * stride) + 1; i < Dimension; i++, at++)
        {
            double change = IsDense ? 0 : share * (rows[at + stride] - rows[at]);
            for (int term = IsDense ? DenseTerms : 0; term > 0; term--)
                change = (change + rows[at + (term * Dimension)]) * (int.IsOddInteger(term) ? share : 1 - share);

            state[i] += change;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Append(double time, ReadOnlySpan<double> state)
    {
        int at = ++Steps * stride;
        if (at == rows.Length)
            Array.Resize(ref rows, 2 * at);

        rows[at] = time;
        for (int i = 0; i < state.Length; i++)
            rows[at + 1 + i] = state[i];
    }

    /// <summary>Ends where no further step can be taken.</summary>
    /// <param name="positions">How many numbers of the state are the position: a collision has infinite speed, but is no blow-up.</param>
    internal Trajectory Stalled(int positions)
    {
        double Size(int row) => StateOf(row)[..positions].ToArray().Max(Math.Abs);
        double earlier = Enumerable.Range(0, StepAt((StartTime + EndTime) / 2) + 1).Max(Size);
        return Ended(earlier > 0 && Size(Steps) > 1000 * earlier ? TrajectoryEnd.BlowUp : TrajectoryEnd.Singularity);
    }

    internal Trajectory Ended(TrajectoryEnd end)
    {
        End = end;
        return this;
    }
}
