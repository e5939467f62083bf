using System.Globalization;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.AxisDrawing;

/// <summary>A numbered place on an axis.</summary>
internal sealed record Tick(double Value, string Text);

/// <summary>An axis as it lies in the picture. Lengths are in pixels.</summary>
/// <param name="Low">The least value.</param>
/// <param name="High">The greatest value.</param>
/// <param name="Length">The length between them.</param>
/// <param name="Spacing">The distance between ticks that would look best, at the least.</param>
/// <param name="RoomFor">The length along the axis that a number needs, with the gap to the next.</param>
internal sealed record AxisSpan(double Low, double High, double Length, double Spacing, Func<string, double> RoomFor);

/// <summary>The ticks of one axis, far enough apart for their numbers.</summary>
/// <param name="Major">Those with numbers, in rising order.</param>
/// <param name="Minor">On a logarithmic axis, those between.</param>
internal sealed record AxisTicks(List<Tick> Major, List<double> Minor)
{
    // Steps in twelfths of π.
    private static readonly int[] PiSteps = [1, 2, 3, 6, 12, 24, 48, 60, 120, 240];

    public static AxisTicks Choose(AxisSpan span, bool isLog, bool usesPi) =>
        !(span.Length > 0 && span.High > span.Low) ? new([], [])
        : isLog ? Logarithmic(span)
        : new((usesPi ? InPi(span) : null) ?? InDecimals(span), []);

    /// <summary>The axes along which a box runs between multiples of π/4, as bits. Whoever typed those wants ticks to match.</summary>
    public static int PiAxesOf(BoundingBox box)
    {
        static bool IsMultiple(double value) =>
            4 * value / Math.PI is var quarters && Math.Abs(quarters) < 1000 && Math.Abs(quarters - Math.Round(quarters)) < 1e-9;

        int axes = 0;
        for (int axis = 0; axis < 3; axis++)
            axes |= box.Size[axis] > 0.5 && IsMultiple(box.Low[axis]) && IsMultiple(box.High[axis]) ? 1 << axis : 0;

        return axes;
    }

    // The first step that is wide enough, or a finer one if that would leave too few ticks to give a scale.
    private static List<Tick>? FirstThatFits(AxisSpan span, IEnumerable<double> steps, Func<double, List<Tick>> ticksFor)
    {
        List<Tick>? finer = null, crowded = null;
        foreach (double step in steps)
        {
            double apart = step * span.Length / (span.High - span.Low);
            if (apart < span.Spacing / 3)
                continue;

            List<Tick> ticks = ticksFor(step);
            if (ticks.Count > 1 && ticks.Exists(tick => span.RoomFor(tick.Text) > apart))
            {
                crowded = ticks;
            }
            else if (ticks.Count < 2 && finer is null && crowded is { Count: > 2 })
            {
                return [crowded[0], crowded[^1]];
            }
            else if (apart >= span.Spacing)
            {
                return ticks.Count < 3 && finer is not null && (ticks.Count < 2 || finer.Count < 6) ? finer : ticks;
            }
            else
            {
                finer = ticks;
            }
        }

        return null;
    }

    private static List<Tick> InDecimals(AxisSpan span)
    {
        static IEnumerable<double> StepsFrom(double least)
        {
            double step = Ticks.RoundStep(least);
            for (int count = 0; count < 24; count++, step = Ticks.RoundStep(1.5 * step))
                yield return step;
        }

        return FirstThatFits(span, StepsFrom((span.High - span.Low) * span.Spacing / span.Length / 3), step =>
        {
            List<Tick> ticks = [];
            foreach (var (value, text) in Ticks.Between(span.Low, span.High, step))
                ticks.Add(new(value, text));

            return ticks;
        }) ?? [];
    }

    // Null where the range is too short, too long or too far out for multiples of π to help.
    private static List<Tick>? InPi(AxisSpan span)
    {
        const double Twelfth = Math.PI / 12;
        if ((span.High - span.Low) * span.Spacing / span.Length < Twelfth / 2 || Math.Max(-span.Low, span.High) > 200 * Math.PI)
            return null;

        return FirstThatFits(span, Array.ConvertAll(PiSteps, twelfths => twelfths * Twelfth), step =>
        {
            List<Tick> ticks = [];
            int twelfths = (int)Math.Round(step / Twelfth);
            for (int count = (int)Math.Ceiling((span.Low / step) - 1e-9); count <= (span.High / step) + 1e-9; count++)
                ticks.Add(new(count * step, WritePi(count * twelfths)));

            return ticks;
        }) is { Count: > 1 } found ? found : null;
    }

    private static string WritePi(int twelfths)
    {
        int common = (int)System.Numerics.BigInteger.GreatestCommonDivisor(twelfths, 12), above = Math.Abs(twelfths / common);
        return twelfths == 0 ? "0" : string.Concat(
            twelfths < 0 ? "−" : "",
            above == 1 ? "" : above.ToString(CultureInfo.InvariantCulture),
            common == 12 ? "π" : "π/" + (12 / common).ToString(CultureInfo.InvariantCulture));
    }

    private static AxisTicks Logarithmic(AxisSpan span)
    {
        double low = Math.Log10(span.Low), high = Math.Log10(span.High), decade = span.Length / (high - low);
        List<double> Multiples(params ReadOnlySpan<int> digits)
        {
            List<double> values = [];
            for (double power = Math.Floor(low); power <= high + 1e-9; power++)
            {
                foreach (int digit in digits)
                {
                    if (Math.Log10(digit) + power is var place && place >= low - 1e-9 && place <= high + 1e-9)
                        values.Add(digit * double.Exp10(power));
                }
            }

            return values;
        }

        List<double> powers = Multiples(1);
        if (powers.Count < 2)
        {
            // Within a decade or so, powers of ten would give no scale.
            List<Tick> round = Multiples(1, 2, 5).ConvertAll(value => new Tick(value, Ticks.Write(value, value)));
            if (round.Count > 2 && round.TrueForAll(tick => span.RoomFor(tick.Text) < Math.Log10(2) * decade))
                return new(round, Multiples(3, 4, 6, 7, 8, 9));

            // Even steps are closest at the high end.
            return new(InDecimals(span with { Length = decade * (span.High - span.Low) / (span.High * Math.Log(10)) }), []);
        }

        List<Tick> all = powers.ConvertAll(value => new Tick(value, Ticks.PowerOfTen((int)Math.Round(Math.Log10(value)))));
        double needed = Math.Max(0.6 * span.Spacing, Math.Max(span.RoomFor(all[0].Text), span.RoomFor(all[^1].Text)));
        double every = Math.Max(1, Ticks.RoundStep(needed / decade));
        bool IsNumbered(double value) => Math.Round(Math.Log10(value)) % every == 0;
        return new(
            all.FindAll(tick => IsNumbered(tick.Value)),
            decade >= 0.9 * span.Spacing && every == 1 ? Multiples(2, 3, 4, 5, 6, 7, 8, 9)
                : every <= 10 ? powers.FindAll(value => !IsNumbered(value))
                : []);
    }
}
