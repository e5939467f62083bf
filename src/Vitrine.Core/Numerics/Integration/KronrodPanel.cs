namespace Vitrine.Numerics.Integration;

/// <summary>What is known of the integral over one stretch.</summary>
/// <param name="Value">The integral; NaN if the integrand is undefined there.</param>
/// <param name="Error">An estimate of its error, on the safe side.</param>
/// <param name="Size">The integral of the absolute value.</param>
/// <param name="Faded">The integral under a <see cref="Fade"/>, if one was given.</param>
/// <param name="SignChanges">How often the samples change sign.</param>
internal readonly record struct PartialIntegral(double Value, double Error, double Size, double Faded = 0, int SignChanges = 0)
{
    public static PartialIntegral Undefined => new(double.NaN, double.NaN, double.NaN);

    public static PartialIntegral operator +(PartialIntegral a, PartialIntegral b) =>
        new(a.Value + b.Value, a.Error + b.Error, a.Size + b.Size, a.Faded + b.Faded, a.SignChanges + b.SignChanges);
}

/// <summary>A weight that falls from 1 to 0, with seven derivatives that vanish at both ends.</summary>
internal readonly record struct Fade(double Full, double Gone)
{
    public double At(double place)
    {
        double t = (place - Full) / (Gone - Full), square = (1 - t) * (1 - t), fourth = square * square;
        return fourth * fourth * (1 + (t * (8 + (t * (36 + (t * (120 + (t * (330 + (t * (792 + (t * (1716 + (t * 3432))))))))))))));
    }
}

/// <summary>A stretch measured by the Gauss–Kronrod rule with 10 and 21 nodes, which never samples an end.</summary>
/// <param name="From">The lower end.</param>
/// <param name="To">The upper end.</param>
/// <param name="Integral">What the rule found.</param>
/// <param name="IsAtResolution">Whether the rounding of the nodes explains the error, so that halving cannot lessen it.</param>
/// <param name="IsUnbounded">Whether the integrand's bounds are infinite here, as they are round a pole.</param>
internal readonly record struct KronrodPanel(double From, double To, PartialIntegral Integral, bool IsAtResolution, bool IsUnbounded)
{
    /// <summary>The distance from 1 to the next double.</summary>
    public const double Ulp = 2.220446049250313e-16;

    private const int Count = 21, DeepestSearch = 40, ShallowestSearch = 12, MostUnbounded = 8;

    // Nearer than this to its removable point, a quotient such as (1 - cos(s))/s² is mostly rounding error.
    private const double NarrowestUnbounded = 1e-6;

    private static readonly double[] Nodes = Mirrored(
        -1, 0.99565716302580808074, 0.97390652851717172008, 0.93015749135570822600, 0.86506336668898451073, 0.78081772658641689706,
        0.67940956829902440623, 0.56275713466860468334, 0.43339539412924719080, 0.29439286270146019813, 0.14887433898163121088, 0);

    private static readonly double[] KronrodWeights = Mirrored(
        1, 0.01169463886737187428, 0.03255816230796472748, 0.05475589657435199603, 0.07503967481091995277, 0.09312545458369760554,
        0.10938715880229764190, 0.12349197626206585108, 0.13470921731147332593, 0.14277593857706008080, 0.14773910490133849137,
        0.14944555400291690566);

    private static readonly double[] GaussWeights = Mirrored(
        1, 0, 0.06667134430868813759, 0, 0.14945134915058059315, 0, 0.21908636251598204400, 0, 0.26926671930999635509,
        0, 0.29552422471475287017, 0);

    private static readonly double[] BarycentricWeights =
        Array.ConvertAll(Nodes, node => 1 / Nodes.Where(other => other != node).Aggregate(1.0, (all, other) => all * (node - other)));

    public double Middle => (From / 2) + (To / 2);

    /// <param name="f">The integrand.</param>
    /// <param name="from">The lower end.</param>
    /// <param name="to">The upper end.</param>
    /// <param name="fade">A weight to integrate under as well.</param>
    public static KronrodPanel Measure(IIntegrand f, double from, double to, Fade? fade)
    {
        Span<double> values = stackalloc double[Count];
        double middle = (from / 2) + (to / 2), half = (to / 2) - (from / 2);
        double kronrod = 0, gauss = 0, odd = 0, size = 0, faded = 0, least = double.MaxValue, most = double.MinValue;
        int undefined = 0, signChanges = 0;
        for (int node = 0; node < Count; node++)
        {
            double place = middle + (half * Nodes[node]), value = f.At(place);

            // One such node may be a singular or removable point, as 0 is for sin(s)/s. Halving the panel steps round it.
            if (!double.IsFinite(value) && ++undefined > 1)
                return new(from, to, PartialIntegral.Undefined, IsAtResolution: true, IsUnbounded: false);

            values[node] = value = double.IsFinite(value) ? value : 0;
            kronrod += KronrodWeights[node] * value;
            gauss += GaussWeights[node] * value;
            odd += (KronrodWeights[node] - GaussWeights[node]) * Nodes[node] * value;
            size += KronrodWeights[node] * Math.Abs(value);
            faded += fade is { } weight ? KronrodWeights[node] * value * weight.At(place) : 0;
            signChanges += node > 0 && Math.Sign(value) * Math.Sign(values[node - 1]) < 0 ? 1 : 0;
            least = Math.Min(least, value);
            most = Math.Max(most, value);
        }

        double spacing = Math.Max(Ulp * Math.Max(Math.Abs(from), Math.Abs(to)), 1e-300), spread = most - least;
        double error = half * (undefined > 0 ? size : Math.Abs(kronrod - gauss));
        bool isNarrow = half < 256 * spacing, isUnbounded = false;

        // Both rules give 0 for whatever is odd about the middle, poles included. Their first moments do not.
        if (!isNarrow)
            error = Math.Max(error, half * Math.Abs(odd));

        if (f.HasBounds)
        {
            double width = Width(f, middle, half, -1, 1);
            isUnbounded = double.IsInfinity(width);
            if (!isUnbounded && undefined == 0)
                error = Math.Max(error, PeakArea(f, middle, half, values, spread, (-1, 1), width - spread));
            else if (isUnbounded && !isNarrow)
                error = Math.Max(error, AreaNearPoles(f, middle, half, values, spread));
        }

        bool isAtResolution = isNarrow || (error > 0 && error <= spacing * spread);
        return new(from, to, new(half * kronrod, error, half * size, half * faded, signChanges), isAtResolution, isUnbounded);
    }

    private static double Width(IIntegrand f, double middle, double half, double low, double high) =>
        f.Over(new(middle + (half * low), middle + (half * high))) is var bounds ? bounds.High - bounds.Low : 0;

    // Infinite bounds hide everything. So they are followed down by halving, to see whether the values grow there, and each half
    // with finite bounds is searched for a peak.
    private static double AreaNearPoles(IIntegrand f, double middle, double half, ReadOnlySpan<double> values, double spread)
    {
        Span<double> starts = stackalloc double[2 * MostUnbounded], next = stackalloc double[2 * MostUnbounded];
        starts[0] = -1;
        double length = 1, area = 0;
        for (int level = 0, count = 1; level < DeepestSearch && count is > 0 and <= MostUnbounded; level++, length /= 2)
        {
            if (level >= ShallowestSearch && half * length < NarrowestUnbounded)
                break;

            int found = 0;
            for (int piece = 0; piece < 2 * count; piece++)
            {
                double left = starts[piece / 2] + (piece % 2 * length), right = left + length, centre = (left + right) / 2;
                double width = Width(f, middle, half, left, right);
                if (double.IsInfinity(width))
                {
                    next[found++] = left;
                    double deviation = Math.Abs(f.At(middle + (half * centre)) - Interpolate(values, centre));
                    if (double.IsFinite(deviation) && deviation > Unremarkable(values, spread))
                        area = Math.Max(area, deviation * half * length);
                }
                else
                {
                    double excess = width - Math.Abs(Interpolate(values, right) - Interpolate(values, left));
                    area = Math.Max(area, PeakArea(f, middle, half, values, spread, (left, right), excess));
                }
            }

            next.CopyTo(starts);
            count = found;
        }

        return area;
    }

    private static double Unremarkable(ReadOnlySpan<double> values, double spread) => (spread / 10) + (1e-12 * Math.Abs(values[Count / 2]));

    // Looks for a peak or a step that no node met. Bounds that are wider than the samples' range are followed down by halving:
    // a mere overestimate shrinks with the stretch, and a peak does not.
    private static double PeakArea(
        IIntegrand f, double middle, double half, ReadOnlySpan<double> values, double spread, (double, double) stretch, double first)
    {
        if (!double.IsFinite(first) || first <= Unremarkable(values, spread))
            return 0;

        var (left, right) = stretch;
        double atLeft = Interpolate(values, left), atRight = Interpolate(values, right), excess = first;
        for (int level = 0; level < DeepestSearch && excess > first / 8; level++)
        {
            double centre = (left + right) / 2, expected = Interpolate(values, centre);
            double deviation = centre == 0 ? 0 : Math.Abs(f.At(middle + (half * centre)) - expected);
            if (deviation > excess / 8)
                return deviation * half * (right - left);

            double below = Width(f, middle, half, left, centre) - Math.Abs(expected - atLeft);
            double above = Width(f, middle, half, centre, right) - Math.Abs(atRight - expected);
            excess = Math.Max(below, above);
            if (below > above)
                (right, atRight) = (centre, expected);
            else
                (left, atLeft) = (centre, expected);
        }

        return 0;
    }

    // The polynomial through the samples.
    private static double Interpolate(ReadOnlySpan<double> values, double place)
    {
        if (place == 0)
            return values[Count / 2];

        double above = 0, below = 0;
        for (int node = 0; node < Count; node++)
        {
            double weight = BarycentricWeights[node] / (place - Nodes[node]);
            above += weight * values[node];
            below += weight;
        }

        return above / below;
    }

    private static double[] Mirrored(double sign, params double[] toMiddle) =>
        [.. toMiddle.Select(value => sign * value), .. Enumerable.Reverse(toMiddle).Skip(1)];
}
