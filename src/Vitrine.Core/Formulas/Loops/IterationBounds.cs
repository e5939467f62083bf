using Vitrine.Formulas.Compilation;
using Vitrine.Formulas.Parsing;
using Vitrine.Numerics.Intervals;

namespace Vitrine.Formulas.Loops;

/// <summary>Bounds an <see cref="Iteration"/>: the hull of its states after each number of rounds that the box allows.</summary>
internal sealed class IterationBounds(Iteration loop) : ILoopRunner<Interval>
{
    private readonly Evaluator<Interval> body = loop.Body.Bind<Interval>();

    public void Run(ReadOnlySpan<Interval> operands, Span<Interval> outputs, double outerRounds)
    {
        Interval count = operands[0];
        double fewest = Iteration.Rounds(Math.Max(count.Low, 0)), most = Iteration.Rounds(count.High);

        WorkBudget.Open(outerRounds);
        if (!(most * outerRounds <= Limits.Terms) || !WorkBudget.Spend(most))
        {
            outputs.Fill(count.IsEmpty ? Interval.Empty : Interval.Unknown);
            return;
        }

        body.OuterRounds = most * outerRounds;
        for (int variable = 0; variable < operands.Length - 1; variable++)
            body.Variable(variable) = operands[1 + variable];

        CancellationToken cancellation = AmbientCancellation.Token;
        for (int done = 0; ; done++)
        {
            for (int state = 0; done >= fewest && state < outputs.Length; state++)
            {
                Interval value = body.Variable(state);
                outputs[state] = done == fewest
                    ? value with { IsContinuous = value.IsContinuous && count.IsContinuous }
                    : Interval.Hull(outputs[state], value) with { IsContinuous = false };
            }

            if (done == most)
                return;

            cancellation.ThrowIfCancellationRequested();
            body.RunCode();
            for (int state = 0; state < outputs.Length; state++)
                body.Variable(state) = body[state];
        }
    }
}
