using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Formulas.Compilation;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Formulas.Loops;

/// <summary>Runs an <see cref="Iteration"/> on doubles or lanes. Each lane has its own number of rounds.</summary>
internal sealed class IterationRunner<T>(Iteration loop) : ILoopRunner<T>
    where T : unmanaged
{
    private readonly Evaluator<T> body = loop.Body.Bind<T>();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(ReadOnlySpan<T> operands, Span<T> outputs, double outerRounds)
    {
        ReadOnlySpan<double> counts = MemoryMarshal.Cast<T, double>(operands[..1]);
        double Rounds(double count) => Iteration.Rounds(count) is var rounds && rounds * outerRounds <= Limits.Terms ? rounds : double.NaN;
        double most = 0;
        foreach (double count in counts)
            most = double.MaxNumber(most, Rounds(count));

        WorkBudget.Open(outerRounds, counts.Length);
        body.OuterRounds = most * outerRounds;
        Span<T> variables = MemoryMarshal.CreateSpan(ref body.Variable(0), operands.Length - 1);
        operands[1..].CopyTo(variables);
        Span<double> states = MemoryMarshal.Cast<T, double>(variables), results = MemoryMarshal.Cast<T, double>(outputs);
        results.Fill(double.NaN);
        if (!WorkBudget.Spend(most))
            return;

        // All lanes run on together, and each is read off when it has had its rounds.
        for (double done = 0; double.IsFinite(done) && !WorkBudget.IsSpent;)
        {
            double next = double.PositiveInfinity;
            for (int lane = 0; lane < counts.Length; lane++)
            {
                double rounds = Rounds(counts[lane]);
                next = rounds > done ? Math.Min(next, rounds) : next;
                for (int place = lane; rounds == done && place < results.Length; place += counts.Length)
                    results[place] = states[place];
            }

            if (double.IsFinite(next))
                Advance((int)(next - done), outputs.Length);

            done = next;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(int rounds, int states)
    {
        CancellationToken cancellation = AmbientCancellation.Token;
        for (int round = 0; round < rounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            body.RunCode();
            for (int state = 0; state < states; state++)
                body.Variable(state) = body[state];
        }
    }
}
