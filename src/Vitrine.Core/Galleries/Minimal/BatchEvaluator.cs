using System.Runtime.InteropServices;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Simd;

namespace Vitrine.Galleries.Minimal;

/// <summary>Runs a kernel at eight points at once, on registers of any width. Not thread-safe.</summary>
internal abstract class BatchEvaluator(int variables, int outputs)
{
    public const int Size = Lanes.MaxCount;

    private readonly double[] values = new double[(variables + outputs) * Size];

    private int Variables { get; } = variables;

    public static BatchEvaluator Of(Kernel kernel, IReadOnlyDictionary<string, double> parameters, int variables, int outputs) =>
        Lanes.Run(new Binding(kernel, parameters, variables, outputs));

    /// <summary>The values of one variable, to be filled before <see cref="Run"/>.</summary>
    public Span<double> Input(int variable) => values.AsSpan(variable * Size, Size);

    public ReadOnlySpan<double> Output(int output) => Input(Variables + output);

    public abstract void Run();

    private sealed record Binding(
        Kernel Kernel, IReadOnlyDictionary<string, double> Parameters, int Variables, int Outputs) : ILaneWork<BatchEvaluator>
    {
        public BatchEvaluator Run<T>()
            where T : unmanaged, ILanes<T> => new OnLanes<T>(Kernel.Bind<T>(Parameters), Variables, Outputs);
    }

    private sealed class OnLanes<T>(Evaluator<T> evaluator, int variables, int outputs) : BatchEvaluator(variables, outputs)
        where T : unmanaged, ILanes<T>
    {
        private readonly T[] arguments = new T[variables];

        public override void Run()
        {
            Span<T> registers = MemoryMarshal.Cast<double, T>(values.AsSpan());
            int stride = Size / T.Count;
            for (int part = 0; part < stride; part++)
            {
                int at = part;
                for (int variable = 0; variable < arguments.Length; variable++, at += stride)
                    arguments[variable] = registers[at];

                evaluator.Run(arguments);
                for (int output = 0; at < registers.Length; output++, at += stride)
                    registers[at] = evaluator[output];
            }
        }
    }
}
