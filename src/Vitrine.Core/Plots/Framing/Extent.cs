using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Plots.Framing;

/// <summary>A stretch of one axis. It may be empty, or a single value.</summary>
internal readonly record struct Extent(double Low, double High)
{
    public static Extent Empty => new(double.PositiveInfinity, double.NegativeInfinity);

    public static Extent All => new(double.NegativeInfinity, double.PositiveInfinity);

    public bool IsEmpty => !(Low <= High);

    public double Length => IsEmpty ? 0 : High - Low;

    public double Middle => (Low / 2) + (High / 2);

    /// <summary>The greatest distance from 0.</summary>
    public double Reach => IsEmpty ? 0 : Math.Max(-Low, High);

    /// <summary>Whether it is longer than rounding error could make a single value.</summary>
    public bool HasLength => Length > Math.Max(1e-11 * Reach, 1e-25);

    public static Extent Around(IEnumerable<double> values) =>
        values.Where(value => Math.Abs(value) < Limit.Length).Aggregate(Empty, (all, value) => all.With(value));

    /// <summary>The stretch that some points take up along x, y or z.</summary>
    public static Extent Along(int axis, IEnumerable<Vector3D> points) => Around(points.Select(point => point[axis]));

    public static Extent Union(IEnumerable<Extent> extents) => extents.Aggregate(Empty, (all, next) => all.With(next));

    /// <summary>The greatest length, or 0 if none <see cref="HasLength"/>.</summary>
    public static double LongestOf(Extent[] sides) => sides.Max(side => side.HasLength ? side.Length : 0);

    public static Extent Of((double Low, double High) ends) => new(ends.Low, ends.High);

    public static Extent About(double middle, double half) => new(middle - half, middle + half);

    /// <summary>The range of some samples of a function. An end at which it has a pole is set by the bulk of them.</summary>
    /// <param name="samples">Finite values, evenly spread.</param>
    /// <param name="least">The least value that a closer search has found.</param>
    /// <param name="most">The greatest.</param>
    /// <param name="tail">The share of samples at each end that is not counted as bulk.</param>
    public static Extent WithoutPoles(double[] samples, double least, double most, double tail)
    {
        Array.Sort(samples);
        double Quantile(double share) => samples[(int)Math.Round(share * (samples.Length - 1))];
        Extent all = new(samples[0], samples[^1]), bulk = new(Quantile(tail), Quantile(1 - tail));

        // At a pole the search gets far beyond the samples, or a sample lies far beyond the bulk.
        bool IsPole(double found, double sampled, double ofBulk)
        {
            double beyondBulk = Math.Abs(sampled - ofBulk);
            return bulk.HasLength && (Math.Abs(found - sampled) > (beyondBulk / 2) + bulk.Length || beyondBulk > 1000 * bulk.Length);
        }

        Extent atPoles = bulk.Padded(0.6), widest = all.Padded(1);
        return new(
            IsPole(least, all.Low, bulk.Low) ? atPoles.Low : Math.Max(least, widest.Low),
            IsPole(most, all.High, bulk.High) ? atPoles.High : Math.Min(most, widest.High));
    }

    public bool Contains(double value) => value >= Low && value <= High;

    public double Clamp(double value) => Math.Max(Low, Math.Min(High, value));

    /// <summary>One of some equal steps through it, kept just off its ends, where a strict condition would fail.</summary>
    public double Inside(int step, int steps) => double.Lerp(Low, High, 1e-9 + ((1 - 2.3e-9) * step / steps));

    public Extent With(double value) => new(Math.Min(Low, value), Math.Max(High, value));

    public Extent With(Extent other) => other.IsEmpty ? this : With(other.Low).With(other.High);

    public Extent Within(Extent other) => new(Math.Max(Low, other.Low), Math.Min(High, other.High));

    /// <summary>Widened, if it misses another, to hold a share of that.</summary>
    public Extent Reaching(Extent other, double share) =>
        Within(other).IsEmpty ? With(About(other.Clamp(Middle), share * other.Length).Within(other)) : this;

    /// <summary>With a share of its length added at each end.</summary>
    public Extent Padded(double share) => IsEmpty ? this : new(Low - (share * Length), High + (share * Length));

    public Extent Widened(double by) => IsEmpty ? this : new(Low - by, High + by);

    public Extent AtLeast(double length) => IsEmpty || Length >= length ? this : About(Middle, length / 2);

    /// <summary>With 0, if that is no farther off than some times its length. Then the other axis is in the picture.</summary>
    public Extent WithZeroIfWithin(double lengths) => !IsEmpty && Math.Abs(Clamp(0)) <= lengths * Length ? With(0) : this;

    /// <summary>Widened to round numbers, so that it reads well and stays put while a slider moves a little.</summary>
    public Extent Rounded(int steps)
    {
        double step = Ticks.RoundStep(Length / steps);
        return new(Math.Floor((Low / step) + 1e-6) * step, Math.Ceiling((High / step) - 1e-6) * step);
    }
}
