using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Intervals;

namespace Vitrine.Formulas.Loops;

/// <summary>
/// Bounds an <see cref="Integral"/> on a box. Upper and lower sums bound it and its partial derivatives. Those sums do not close in as
/// the box shrinks, so they are cut down by the mean value theorem round the computed value at the box's centre,
/// widened by its error. The last stretch before an infinite or singular end is estimated, as it is for the value.
/// </summary>
internal sealed class IntegralBounds(Integral loop) : ILoopRunner<Interval>
{
    private const int Pieces = 8, MostBlocks = 20;

    private readonly Evaluator<Interval> body = loop.BodyWithSlopes.Bind<Interval>();
    private readonly IntegralRunner<double> values = new(loop);
    private readonly double[] centre = new double[2 + loop.CapturedCount];

    public void Run(ReadOnlySpan<Interval> operands, Span<Interval> outputs, double outerRounds)
    {
        WorkBudget.Open(outerRounds);
        body.OuterRounds = outerRounds * Integral.NominalRounds;
        bool isContinuous = true, capturesPoints = true;
        for (int place = 0; place < operands.Length; place++)
        {
            Interval operand = operands[place];
            centre[place] = operand.IsPoint ? operand.Low : (operand.Low / 2) + (operand.High / 2);
            if (place < 2)
            {
                isContinuous &= operand.IsContinuous || (operand.IsPoint && double.IsInfinity(operand.Low));
                continue;
            }

            body.Variable(place - 1) = operand;
            isContinuous &= operand.IsContinuous || !operand.IsPoint;
            capturesPoints &= operand.IsPoint;
        }

        Interval bounds = Bound(operands, capturesPoints, outerRounds);
        outputs[0] = bounds with { IsContinuous = bounds.IsContinuous && isContinuous };
    }

    private Interval Bound(ReadOnlySpan<Interval> operands, bool capturesPoints, double outerRounds)
    {
        Interval from = operands[0], to = operands[1];
        if (from.IsEmpty || to.IsEmpty)
            return Interval.Empty;

        Interval middle = capturesPoints ? AtCentre(outerRounds) : BetweenCentres(operands, outerRounds);
        if (from.IsPoint && to.IsPoint)
            return middle;

        Interval Beyond(Interval limit, double at) => limit.IsPoint ? 0 : (limit - at) * Over(limit);
        Interval whole = middle + Beyond(to, centre[1]) - Beyond(from, centre[0]);
        if (whole.IsContinuous)
            return whole;

        // The integral between the centres may not exist where others in the box do. With equal limits it is 0 in any case.
        Interval length = to - from, crude = length * Over(Interval.Hull(from, to));
        return (length.Contains(0) ? Interval.Hull(crude, 0) : crude) with { IsContinuous = false };
    }

    private Interval BetweenCentres(ReadOnlySpan<Interval> operands, double outerRounds)
    {
        if (centre[0] == centre[1])
            return 0;

        // An infinite end is approached from the last finite place, as the quadrature does.
        double Finite(double end, double other) =>
            double.IsFinite(end) ? end : double.CopySign(double.IsFinite(other) ? Math.Max(1, 2 * Math.Abs(other)) : 1, end);
        double from = Finite(centre[0], centre[1]), to = Finite(centre[1], centre[0]), step = (to - from) / Pieces;
        if (!double.IsFinite(step))
            return Interval.Unknown;

        Span<Interval> totals = stackalloc Interval[1 + loop.CapturedCount];
        totals.Fill(0);
        for (int piece = 0; piece < Pieces; piece++)
        {
            double start = from + (piece * step), end = piece == Pieces - 1 ? to : from + ((piece + 1) * step);
            bool isSingular = double.IsInfinity(Over(Interval.Hull(start, end)).Magnitude);
            if (isSingular && piece == 0)
                AddImproperEnd(totals, end, start, sign: -1);
            else if (isSingular && piece == Pieces - 1)
                AddImproperEnd(totals, start, end, sign: 1);
            else
                AddLastBounds(totals, step);
        }

        if (from != centre[0])
            AddImproperEnd(totals, from, centre[0], sign: -1);

        if (to != centre[1])
            AddImproperEnd(totals, to, centre[1], sign: 1);

        Interval sums = totals[0], change = 0;
        Span<Interval> slopes = totals[1..];
        if (!sums.IsContinuous)
            return sums;

        for (int captured = 0; captured < slopes.Length; captured++)
            change += operands[2 + captured].IsPoint ? 0 : slopes[captured] * (operands[2 + captured] - centre[2 + captured]);

        Interval near = AtCentre(outerRounds) + change;
        double low = Math.Max(near.Low, sums.Low), high = Math.Min(near.High, sums.High);
        return low <= high ? new(low, high) : sums;
    }

    private void AddLastBounds(Span<Interval> totals, double width)
    {
        for (int output = 0; output < totals.Length; output++)
            totals[output] += width * body[output];
    }

    // Adds blocks that approach the end as in ImproperEnd, until they are small and shrink. The rest is taken to shrink likewise.
    private void AddImproperEnd(Span<Interval> totals, double start, double end, int sign)
    {
        Span<double> sizes = stackalloc double[totals.Length], rests = stackalloc double[totals.Length];
        for (int block = 0; block < MostBlocks && totals[0].IsContinuous; block++)
        {
            double next = double.IsFinite(end) ? end + ((start - end) / 4) : 2 * start;
            Over(Interval.Hull(start, next));
            AddLastBounds(totals, sign * (next - start));
            bool isDone = block > 0;
            for (int output = 0; output < totals.Length; output++)
            {
                double size = body[output].Magnitude * Math.Abs(next - start), ratio = size == 0 ? 0 : size / sizes[output];
                sizes[output] = size;
                rests[output] = 2 * size / (1 - ratio);
                isDone &= ratio < 0.9 && rests[output] <= totals[output].Magnitude / 16;
            }

            start = next;
            if (isDone && (double.IsFinite(end) || !RisesAgain(start, rests[0])))
            {
                for (int output = 0; output < totals.Length; output++)
                    totals[output] += new Interval(-rests[output], rests[output]);

                return;
            }
        }

        totals[0] = Interval.Unknown;
    }

    // Whether a peak may lie farther out, in blocks that grow faster.
    private bool RisesAgain(double start, double rest)
    {
        for (int block = 0; block < 8; block++, start *= 16)
        {
            if (!(Over(Interval.Hull(start, 16 * start)).Magnitude * Math.Abs(start) <= rest))
                return true;
        }

        return false;
    }

    private Interval AtCentre(double outerRounds)
    {
        double value = 0;
        values.Run(centre, new(ref value), outerRounds);
        return WorkBudget.IsSpent ? Interval.Unknown
            : double.IsFinite(value) ? new Interval(value - values.Error, value + values.Error)
            : value;
    }

    private Interval Over(Interval places)
    {
        body.Variable(0) = places;
        body.RunCode();
        return body[0];
    }
}
