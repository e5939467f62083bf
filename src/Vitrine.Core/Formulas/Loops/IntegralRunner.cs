using System.Runtime.InteropServices;
using Vitrine.Formulas.Compilation;
using Vitrine.Formulas.Parsing;
using Vitrine.Numerics.Integration;
using Vitrine.Numerics.Intervals;

namespace Vitrine.Formulas.Loops;

/// <summary>Computes an <see cref="Integral"/> on doubles or lanes, one lane at a time, since each needs its own samples.</summary>
internal sealed class IntegralRunner<T> : ILoopRunner<T>, IIntegrand
    where T : unmanaged
{
    private readonly Evaluator<double> body;
    private readonly Evaluator<Interval>? bounds;
    private readonly AdaptiveQuadrature quadrature;
    private readonly long[] lastOperands;
    private double? lastValue;

    public IntegralRunner(Integral loop)
    {
        body = loop.Body.Bind<double>();

        // Bounds on an inner integral cost more than sampling it.
        bounds = loop.HoldsIntegral ? null : loop.Body.Bind<Interval>();
        quadrature = new(this);
        lastOperands = new long[2 + loop.CapturedCount];
    }

    /// <summary>An estimate of the error of the last value.</summary>
    public double Error => quadrature.Error;

    bool IIntegrand.HasBounds => bounds is not null;

    public void Run(ReadOnlySpan<T> operands, Span<T> outputs, double outerRounds)
    {
        body.OuterRounds = outerRounds * Integral.NominalRounds;
        ReadOnlySpan<long> given = MemoryMarshal.Cast<T, long>(operands);
        Span<double> results = MemoryMarshal.Cast<T, double>(outputs);
        if (body.OuterRounds > Limits.Terms)
        {
            results.Fill(double.NaN);
            return;
        }

        if (bounds is not null)
            bounds.OuterRounds = body.OuterRounds;

        for (int lane = 0; lane < results.Length; lane++)
        {
            // Neighbouring points often share an integral, as a row of a surface does if it depends on one coordinate.
            for (int operand = 0; operand < lastOperands.Length; operand++)
            {
                long bits = given[(operand * results.Length) + lane];
                lastValue = bits == lastOperands[operand] ? lastValue : null;
                lastOperands[operand] = bits;
            }

            WorkBudget.Open(outerRounds);
            results[lane] = lastValue ??= Integrate(MemoryMarshal.Cast<long, double>(lastOperands));

            // Within another loop, the same integral may have more of the budget next time.
            if (WorkBudget.IsSpent && outerRounds > 1)
                lastValue = null;
        }
    }

    double IIntegrand.At(double place)
    {
        if (!WorkBudget.Spend(1))
            return double.NaN;

        body.Variable(0) = place;
        body.RunCode();
        return body[0];
    }

    Interval IIntegrand.Over(Interval places)
    {
        if (bounds is null || !WorkBudget.Spend(1))
            return Interval.Unknown;

        bounds.Variable(0) = places;
        bounds.RunCode();
        return bounds[0];
    }

    private double Integrate(ReadOnlySpan<double> operands)
    {
        for (int captured = 2; captured < operands.Length; captured++)
        {
            body.Variable(captured - 1) = operands[captured];
            if (bounds is not null)
                bounds.Variable(captured - 1) = operands[captured];
        }

        double value = quadrature.Integrate(operands[0], operands[1]);
        return WorkBudget.IsSpent ? double.NaN : value;
    }
}
