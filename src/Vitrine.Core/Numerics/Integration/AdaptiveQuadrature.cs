namespace Vitrine.Numerics.Integration;

/// <summary>
/// Integrates by halving the panel with the greatest error. Infinite and singular ends go to <see cref="ImproperEnd"/>.
/// Errors are relative to the integral of the absolute value. Not thread-safe.
/// </summary>
internal sealed class AdaptiveQuadrature(IIntegrand f)
{
    /// <summary>The error beyond which an integral counts as undefined, where doubles do not allow the usual tolerance.</summary>
    public const double WorstError = 1e-7;

    private const double Tolerance = 1e-10, HighestStair = 1e-6;
    private const int MostPanels = 100_000, PanelsBeforeNoiseTest = 40, PanelsBeforeStairTest = 120, LevelsBetweenEndTests = 4;

    public IIntegrand Integrand => f;

    /// <summary>How many panels the present integral has measured.</summary>
    public int Panels { get; private set; }

    /// <summary>An estimate of the error of the last integral, on the safe side.</summary>
    public double Error { get; private set; }

    /// <summary>The integral; NaN if it diverges, if the integrand is undefined on a stretch, or if it cannot be resolved.</summary>
    public double Integrate(double from, double to)
    {
        Error = 0;
        if (!(from < to))
            return from == to ? 0 : from > to ? -Integrate(to, from) : double.NaN;

        Panels = 0;
        double low = double.IsFinite(from) ? from : Math.Min(-1, to), high = double.IsFinite(to) ? to : Math.Max(1, from);
        PartialIntegral total = low < high ? Between(low, high, scale: 0, fade: null).Integral : default;
        if (high != to && !double.IsNaN(total.Value))
            total += ImproperEnd.Integrate(this, high, to, total.Size);

        if (low != from && !double.IsNaN(total.Value))
            total += ImproperEnd.Integrate(this, low, from, total.Size);

        Error += total.Error + (16 * KronrodPanel.Ulp * total.Size);
        return total.Value;
    }

    /// <summary>The integral between finite ends in rising order, and whether the integrand's rounding errors limited it.</summary>
    /// <param name="from">The lower end.</param>
    /// <param name="to">The upper end.</param>
    /// <param name="scale">The size of the integral of which this is a part.</param>
    /// <param name="fade">A weight to integrate under as well.</param>
    public (PartialIntegral Integral, bool IsNoisy) Between(double from, double to, double scale, Fade? fade)
    {
        double Allowed(PartialIntegral found) => Tolerance * Math.Max(found.Size, scale / 100);
        KronrodPanel whole = Measure(from, to, fade);
        if (!whole.IsUnbounded && !(whole.Integral.Error > Allowed(whole.Integral)))
            return (whole.Integral, false);

        PriorityQueue<(KronrodPanel Panel, int Level), double> open = new([((whole, 0), 0)]);
        PartialIntegral settled = default;
        double noise = 0;
        for (int step = 1, nextCheck = 1; Panels < MostPanels; step++)
        {
            var (panel, level) = open.Dequeue();
            if (panel.IsAtResolution)
            {
                settled += panel.Integral;
            }
            else if (level > 0 && level % LevelsBetweenEndTests == 0 && SingularEnd(panel) is { } end)
            {
                PartialIntegral part = ImproperEnd.Integrate(this, end == panel.From ? panel.To : panel.From, end, scale);
                Error += part.Error;
                settled += part with { Error = 0, Faded = part.Value * (fade?.At(end) ?? 0) };
            }
            else
            {
                KronrodPanel lower = Measure(panel.From, panel.Middle, fade), upper = Measure(panel.Middle, panel.To, fade);
                open.Enqueue((lower, level + 1), -lower.Integral.Error);
                open.Enqueue((upper, level + 1), -upper.Integral.Error);
            }

            if (step == PanelsBeforeNoiseTest)
                noise = 10 * Noise(from, to) * (to - from);
            else if (step == PanelsBeforeStairTest)
                noise = Math.Max(noise, StairHeight(from, to, whole.Integral.Size / (to - from)) * (to - from));

            if (step < nextCheck && open.Count > 0)
                continue;

            // A running total would keep the rounding error of a huge panel after that was halved.
            nextCheck = step + 1 + (step / 8);
            PartialIntegral total = settled;
            foreach (var (item, _) in open.UnorderedItems)
                total += item.Panel.Integral;

            if (!double.IsFinite(total.Size) || settled.Error > WorstError * Math.Max(total.Size, scale))
                break;

            double allowed = Allowed(total) + (2 * settled.Error);
            if (total.Error <= allowed + noise)
                return (total, total.Error > allowed);
        }

        return (PartialIntegral.Undefined, false);
    }

    private KronrodPanel Measure(double from, double to, Fade? fade)
    {
        AmbientCancellation.Token.ThrowIfCancellationRequested();
        Panels++;
        return KronrodPanel.Measure(f, from, to, fade);
    }

    private double? SingularEnd(KronrodPanel panel)
    {
        // A pole that rounding has moved off the end, as that of tan at π/2, shows as a large value that changes within a few doubles.
        bool IsSingular(double end, double inward)
        {
            double value = f.At(end), near = f.At(end + (inward * Math.Max(64 * KronrodPanel.Ulp * Math.Abs(end), 1e-300)));
            double larger = Math.Max(Math.Abs(value), Math.Abs(near));
            return !double.IsFinite(larger)
                || (Math.Abs(value - near) > larger / 10 && larger * (panel.To - panel.From) > 2 * panel.Integral.Size
                    && larger > 100 * Noise(panel.From, panel.To));
        }

        return IsSingular(panel.From, 1) ? panel.From : IsSingular(panel.To, -1) ? panel.To : null;
    }

    // Rounding makes 1 - cos(s) a staircase near 0, whose stairs are too wide for the short steps of Noise. Over longer steps they
    // differ from curvature in not growing with the step, and from a quick oscillation in being small.
    private double StairHeight(double from, double to, double size) =>
        Noise(from, to, 1e-6) is var height && height < HighestStair * size && Noise(from, to, 1e-5) < 10 * height ? height : 0;

    // The typical rounding error of the integrand, from second differences over steps too short to see its curvature.
    // Without this, an integrand that is 0 but for rounding would never meet a relative tolerance.
    private double Noise(double from, double to, double share = 1e-10)
    {
        Span<double> differences = stackalloc double[32];
        double step = (to - from) * share;
        for (int probe = 0; probe < differences.Length; probe++)
        {
            double place = from + ((to - from) * (probe + 0.381966) / differences.Length);
            differences[probe] = Math.Abs(f.At(place - step) - (2 * f.At(place)) + f.At(place + step));
        }

        differences.Sort();
        return double.IsFinite(differences[^3]) ? differences[^3] : 0;
    }
}
