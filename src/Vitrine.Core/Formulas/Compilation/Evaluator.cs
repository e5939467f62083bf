using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Formulas.Loops;
using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;

namespace Vitrine.Formulas.Compilation;

/// <summary>Compiled code that reads and writes the slots of a tape.</summary>
internal delegate void Routine<T>(ref T slots);

/// <summary>A <see cref="Kernel"/> with its parameters' values and working memory. Only integrals allocate. Not thread-safe.</summary>
internal sealed class Evaluator<T>
    where T : unmanaged
{
    private readonly AlignedBuffer<T> slots;
    private readonly Routine<T> code;
    private readonly int firstOutput;

    public Evaluator(Tape tape, Routine<T>?[] betweenLoops, IReadOnlyDictionary<string, double> parameters)
    {
        Routine<T>? all = betweenLoops[0];
        for (int step = 0, run = 1; run < betweenLoops.Length; step++)
        {
            if (tape.Instructions[step].Operation.Loop is { } loop)
                all = all + Running(loop, tape.Instructions[step]) + betweenLoops[run++];
        }

        code = all!;
        firstOutput = tape.FirstOutput;
        slots = new(tape.SlotCount);
        Dictionary<Expression, double> values = Expression.EvaluateAll([.. tape.Uniforms.Values], parameters);
        foreach (var (slot, uniform) in tape.Uniforms)
        {
            if (typeof(T) == typeof(Interval))
                Unsafe.As<T, Interval>(ref slots[slot]) = values[uniform];
            else
                MemoryMarshal.Cast<T, double>(slots.Span.Slice(slot, 1)).Fill(values[uniform]);
        }
    }

    /// <summary>For the body of a loop: the product of the rounds of all loops round it.</summary>
    public double OuterRounds { get; set; } = 1;

    /// <summary>An output of the last run.</summary>
    public T this[int output]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => slots[firstOutput + output];
    }

    /// <summary>The place of a variable, for an inner loop that sets them and then calls <see cref="RunCode"/>.</summary>
    public ref T Variable(int index) => ref slots[index];

    /// <summary>Computes every output from one value for each variable.</summary>
    public void Run(params ReadOnlySpan<T> variables)
    {
        variables.CopyTo(slots.Span);
        code(ref slots[0]);
    }

    /// <summary>Computes every output of a kernel that has exactly three variables, and gives the first. The others follow it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T RunAt(T x, T y, T z)
    {
        ref T first = ref slots[0];
        first = x;
        Unsafe.Add(ref first, 1) = y;
        Unsafe.Add(ref first, 2) = z;
        code(ref first);
        return ref Unsafe.Add(ref first, 3);
    }

    /// <summary>Computes every output from the variables as they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RunCode() => code(ref slots[0]);

    private Routine<T> Running(Loop loop, Instruction instruction)
    {
        ILoopRunner<T> runner = loop.CreateRunner<T>();
        var operands = new T[instruction.Operands.Length];
        return (ref _) =>
        {
            for (int operand = 0; operand < operands.Length; operand++)
                operands[operand] = slots[instruction.Operands[operand]];

            runner.Run(operands, slots.Span.Slice(instruction.Result, loop.Bodies.Length), OuterRounds);
        };
    }
}
