using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Intervals;

namespace Vitrine.Formulas.Loops;

/// <summary>
/// Bounds an <see cref="Integral"/> on a box. Upper and lower sums bound it and its partial derivatives. Those sums do not close in as
/// the box shrinks, so they are cut down by the mean value theorem round the computed value at the box's centre,
/// widened by its error.
/// </summary>
internal sealed class IntegralBounds(Integral loop) : ILoopRunner<Interval>
{
    private const int Pieces = 8;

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
        double step = (centre[1] - centre[0]) / Pieces;
        if (!double.IsFinite(step))
            return Interval.Unknown;

        if (step == 0)
            return 0;

        Interval sums = 0, change = 0;
        Span<Interval> slopes = stackalloc Interval[loop.CapturedCount];
        slopes.Fill(0);
        for (int piece = 0; piece < Pieces; piece++)
        {
            double end = piece == Pieces - 1 ? centre[1] : centre[0] + ((piece + 1) * step);
            sums += step * Over(Interval.Hull(centre[0] + (piece * step), end));
            for (int captured = 0; captured < slopes.Length; captured++)
                slopes[captured] += step * body[1 + captured];
        }

        if (!sums.IsContinuous)
            return sums;

        for (int captured = 0; captured < slopes.Length; captured++)
            change += operands[2 + captured].IsPoint ? 0 : slopes[captured] * (operands[2 + captured] - centre[2 + captured]);

        Interval near = AtCentre(outerRounds) + change;
        double low = Math.Max(near.Low, sums.Low), high = Math.Min(near.High, sums.High);
        return low <= high ? new(low, high) : sums;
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
