using Vitrine.Formulas;

namespace Vitrine.Plots.Framing;

/// <summary>
/// Looks at a function from very near the origin to very far, for its zeros, poles, extrema, inflections and the ends of its domain.
/// From these landmarks it proposes the stretch of the x axis that a textbook would show. For one thread.
/// </summary>
internal sealed class GraphSurvey
{
    /// <summary>More landmarks of one sort than this are taken to go on for ever.</summary>
    private const int Few = 12;

    /// <summary>A landmark nearer to the origin than about the nearest samples is taken to be at it.</summary>
    private const double AtOrigin = 2e-5;

    /// <summary>Landmarks that are no more samples apart than this cannot be told apart.</summary>
    private const int SamePlace = 2;

    private static readonly double[] FinePlaces = Places(step: 0.0101, ratio: 1.015, least: 1e-5, most: 1e7);
    private static readonly double[] CoarsePlaces = Places(step: 0.1003, ratio: 1.2, least: 0.04, most: 20);

    private readonly Func<double, double> f;
    private readonly int steps;
    private readonly double[] xs, ys;
    private readonly List<double> zeros = [], extrema = [], inflections = [], ends = [];

    /// <param name="function">The function.</param>
    /// <param name="bounds">The bounds that its row gives.</param>
    /// <param name="isCostly">Whether few samples must do.</param>
    /// <param name="cancellation">Stops the sampling.</param>
    public GraphSurvey(Func<double, double> function, Extent bounds, bool isCostly, CancellationToken cancellation)
    {
        double Evaluate(double x)
        {
            cancellation.ThrowIfCancellationRequested();
            return function(x);
        }

        Dictionary<double, double> known = [];
        f = isCostly ? x => known.TryGetValue(x, out double y) ? y : known[x] = Evaluate(x) : Evaluate;
        steps = isCostly ? 90 : 300;
        Given = double.IsFinite(bounds.Length) ? bounds : Extent.Empty;
        xs = !Given.IsEmpty ? [.. Enumerable.Range(0, steps + 1).Select(step => bounds.Inside(step, steps))]
            : isCostly ? CoarsePlaces
            : FinePlaces;
        ys = Array.ConvertAll(xs, x => f(x));
        Domain = Extent.Around(xs.Where((_, index) => !double.IsNaN(ys[index])));
        Domain = new(Domain.Low == xs[0] ? bounds.Low : Domain.Low, Domain.High == xs[^1] ? bounds.High : Domain.High);
        IsStraight = !Enumerable.Range(0, xs.Length).Select(SecondDifference).Any(bend => bend != 0 && double.IsFinite(bend));
        FindLandmarks();
    }

    /// <summary>The stretch that its row bounds it to at both ends, or else empty.</summary>
    public Extent Given { get; }

    /// <summary>The stretch outside which it is undefined.</summary>
    public Extent Domain { get; }

    /// <summary>Whether it has zeros, poles or extrema without end.</summary>
    public bool Oscillates => zeros.Count > Few || extrema.Count > Few;

    /// <summary>Whether it is a straight line.</summary>
    public bool IsStraight { get; }

    /// <summary>The places where it changes sign, if those are few.</summary>
    public IEnumerable<double> Zeros => IfFew(zeros);

    /// <summary>Whether a value takes a sum, an integral or the like.</summary>
    public static bool IsCostly(Expression value) => Expression.InOrder(value).Exists(node => node.Operation?.Loop is not null);

    public double At(double x) => f(x);

    /// <summary>
    /// The places of its landmarks: all if they are few, and otherwise those of the two or three periods about the origin.
    /// </summary>
    public Extent FindBusyStretch(bool countsZeros)
    {
        if (!Oscillates)
        {
            Extent found = Extent.Around(WithoutOutliers([.. countsZeros ? zeros : [], .. extrema, .. IfFew(inflections), .. IfFew(ends)]));
            bool isOne = !found.IsEmpty && (zeros.Count < 2 || !countsZeros) && IndexOf(found.High) - IndexOf(found.Low) <= SamePlace;
            return isOne ? Extent.About(found.Reach < 1e-4 ? 0 : found.Middle, 0) : found;
        }

        double[] repeating = [.. (zeros.Count > Few ? zeros : extrema).OrderBy(Math.Abs)];
        double fourthNearest = Math.Abs(repeating[3]), farthest = Math.Abs(repeating[^1]);

        // Those of sin(1/x) crowd toward the origin, and end not far from it.
        bool crowdAtOrigin = fourthNearest < 2e-3 && farthest < 100;
        return crowdAtOrigin
            ? Extent.Around([.. zeros, .. extrema]).Padded(0.4)
            : Extent.About(0, fourthNearest < 1 ? 2 * fourthNearest : Math.Max(fourthNearest, Math.Tau)).Within(Domain);
    }

    /// <summary>The places where it crosses another graph, if those are few and both were sampled alike.</summary>
    public IEnumerable<double> CrossingsWith(GraphSurvey other)
    {
        if (xs != other.xs)
            return [];

        // The difference also changes sign at a pole or a jump, where the graphs do not meet.
        bool Meet(double x) => Math.Abs(f(x) - other.f(x)) <= 0.05 * (1 + Math.Abs(f(x)));
        List<double> found = SignChanges(index => Significant(ys[index] - other.ys[index], ys[index]));
        return found.Count > Few / 2 ? [] : found.Where(Meet);
    }

    /// <summary>The least and the greatest of its values at the landmarks in a stretch. Poles have none.</summary>
    public IEnumerable<double> ValuesAtLandmarks(Extent across)
    {
        Extent usual = RangeOver(across).Padded(0.05);
        IEnumerable<double> places = new[] { extrema, zeros, inflections, ends }
            .SelectMany(sort => sort.Where(across.Contains).Take(steps / 4));
        (double X, double Y)[] rising = [.. SamplesAt(places).Where(sample => usual.Contains(sample.Y)).OrderBy(sample => sample.Y)];
        IEnumerable<double> First(IEnumerable<(double X, double Y)> samples) =>
            samples.Where(sample => !IsPole(sample.X, across)).Take(1).Select(sample => sample.Y);
        return [.. First(rising), .. First(rising.Reverse())];
    }

    /// <summary>The range of its values over a stretch, without those beside a pole.</summary>
    public Extent RangeOver(Extent across)
    {
        Extent defined = across.Within(Domain);
        if (defined.IsEmpty)
            return Extent.Empty;

        (double X, double Y)[] samples = SamplesAt(Enumerable.Range(0, steps + 1).Select(step => defined.Inside(step, steps)));
        if (samples.Length == 0)
            return Extent.Empty;

        // A peak that is narrower than the steps may be among the extrema.
        (double X, double Y)[] all = [.. samples, .. SamplesAt(extrema.Where(across.Contains).Take(50))];
        var (bottom, top) = (all.MinBy(sample => sample.Y), all.MaxBy(sample => sample.Y));
        Extent bulk = Extent.WithoutPoles(
            [.. samples.Select(sample => sample.Y)], double.NegativeInfinity, double.PositiveInfinity, tail: 0.1);
        double low = IsPole(bottom.X, across) ? Math.Max(bulk.Low, bottom.Y) : bottom.Y;
        double high = IsPole(top.X, across) ? Math.Min(bulk.High, top.Y) : top.Y;
        return new(low, high);
    }

    // The places grow by a ratio, but up to 12 by no more than a step. The negative ones are a little off, so that symmetry hides nothing.
    private static double[] Places(double step, double ratio, double least, double most)
    {
        List<double> positive = [least];
        while (positive[^1] is var last && last < most)
            positive.Add(last + (last < 12 ? Math.Min(step, last * (ratio - 1)) : last * (ratio - 1)));

        return [.. positive.Select(x => -x * (1 + 1e-4)).Reverse(), .. positive];
    }

    private static List<double> IfFew(List<double> places) => places.Count > Few ? [] : places;

    // A difference that rounding error could have made counts as 0.
    private static double Significant(double difference, double size) => Math.Abs(difference) > 1e-11 * Math.Abs(size) ? difference : 0;

    // A landmark far beyond all the others would shrink them to a speck.
    private static IEnumerable<double> WithoutOutliers(double[] places)
    {
        double[] nearFirst = [.. places.OrderBy(Math.Abs)];
        bool IsNearOthers(double x, int index)
        {
            double spread = Extent.Around(nearFirst[..index]).Length;
            return spread < 1e-3 || Math.Abs(x - nearFirst[index - 1]) < 12 * spread;
        }

        return nearFirst.TakeWhile((x, index) => index < 3 || IsNearOthers(x, index));
    }

    private (double X, double Y)[] SamplesAt(IEnumerable<double> places) =>
        [.. places.Select(x => (X: x, Y: f(x))).Where(sample => Math.Abs(sample.Y) < Limit.Length)];

    // Closes in on the largest value near a place. At a pole that is far larger than the values just beside it.
    private bool IsPole(double x, Extent across)
    {
        const int NearbyHalvings = 12, MostHalvings = 36, MostWithoutGain = 5;
        double best = x, height = Math.Abs(f(x)), step = across.Length / steps;
        int withoutGain = 0;
        for (int round = 0; round < MostHalvings && (round <= NearbyHalvings || withoutGain < MostWithoutGain); round++, step /= 2)
        {
            double before = height;
            foreach (double next in new[] { best - step, best + step }.Where(across.Contains))
            {
                if (Math.Abs(f(next)) is var found && (found > height || double.IsNaN(height)))
                    (best, height) = (next, found);
            }

            withoutGain = height > 1.001 * before ? 0 : withoutGain + 1;
        }

        double nearby = across.Length / steps / (1 << NearbyHalvings);
        double[] beside = [.. new[] { f(best - nearby), f(best + nearby) }.Where(y => !double.IsNaN(y)).Select(Math.Abs)];
        return beside.Length > 0 && !(height <= 1.3 * beside.Max()) && height > 1e-9;
    }

    private double Slope(int index) => (ys[index + 1] - ys[index]) / (xs[index + 1] - xs[index]);

    private bool IsInner(int index) => index > 0 && index + 1 < xs.Length;

    private double FirstDifference(int index) => IsInner(index) ? Significant(ys[index + 1] - ys[index - 1], ys[index]) : 0;

    private double SecondDifference(int index)
    {
        if (!IsInner(index))
            return 0;

        // The rounding of x counts too, and slopes from close samples magnify both.
        double size = 100 * (Math.Abs(ys[index]) + Math.Abs(xs[index] * Slope(index)));
        return Significant((Slope(index) - Slope(index - 1)) * (xs[index + 1] - xs[index]), size);
    }

    private void FindLandmarks()
    {
        zeros.AddRange(SignChanges(index => ys[index]));
        extrema.AddRange(SignChanges(FirstDifference));
        inflections.AddRange(SignChanges(SecondDifference));
        if (!Oscillates)
        {
            // Beside a pole or a jump, the bending changes sides for no other reason.
            inflections.RemoveAll(bend => extrema.Concat(zeros).Any(other => Math.Abs(IndexOf(other) - IndexOf(bend)) <= SamePlace));
            for (int index = 0; index < extrema.Count; index++)
                extrema[index] = Refined(extrema[index]);
        }

        // Far out, an undefined value is mostly ∞/∞.
        ends.AddRange(Enumerable.Range(1, xs.Length - 1)
            .Where(index => double.IsNaN(ys[index]) != double.IsNaN(ys[index - 1]) && Math.Abs(xs[index]) < 300)
            .Select(index => double.IsNaN(ys[index]) ? xs[index - 1] : xs[index]));
        if (!Given.IsEmpty)
            ends.AddRange(xs[0], xs[^1]);
    }

    private int IndexOf(double x) => Array.BinarySearch(xs, x) is var at && at < 0 ? ~at : at;

    // Far out the samples are far apart, so an extremum is closed in on. It may turn out to lie between two zeros.
    private double Refined(double extremum)
    {
        int at = IndexOf(extremum);
        var (from, to) = (xs[Math.Max(0, at - 2)], xs[Math.Min(xs.Length - 1, at + 1)]);
        double sign = f(extremum) > (f(from) + f(to)) / 2 ? 1 : -1;
        var (low, high) = (from, to);
        for (int round = 0; round < 40; round++)
        {
            var (left, right) = (double.Lerp(low, high, 0.4), double.Lerp(low, high, 0.6));
            (low, high) = sign * f(left) > sign * f(right) ? (low, right) : (left, high);
        }

        bool hidesZeros = f(from) * f(to) > 0 && f(from) * f(low) < -1e-18 && !zeros.Exists(new Extent(from, to).Contains);
        if (hidesZeros)
            zeros.AddRange(ZeroBetween(low, from), ZeroBetween(low, to));

        return SnappedToOrigin(low);
    }

    private double ZeroBetween(double start, double end)
    {
        double atEnd = f(end);
        for (int round = 0; round < 30; round++)
        {
            double middle = (start + end) / 2;
            (start, end) = f(middle) * atEnd > 0 ? (start, middle) : (middle, end);
        }

        return start;
    }

    private double SnappedToOrigin(double x) => Math.Abs(x) < AtOrigin && Given.IsEmpty ? 0 : x;

    private List<double> SignChanges(Func<int, double> value)
    {
        List<double> found = [];
        (int Index, double Value) last = (0, 0);
        for (int index = 0; index < xs.Length; index++)
        {
            double now = value(index);
            if (now == 0)
                continue;

            if (double.IsFinite(now) && double.IsFinite(last.Value) && Math.Sign(now) == -Math.Sign(last.Value))
                found.Add(double.Lerp(xs[last.Index], xs[index], index == last.Index + 1 ? last.Value / (last.Value - now) : 0.5));

            last = (index, now);
        }

        return found.ConvertAll(SnappedToOrigin);
    }
}
