using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using Vitrine.Formulas.Builtins;
using Vitrine.Numerics.Intervals;

namespace Vitrine.Formulas.Compilation;

/// <summary>Turns a stretch of a tape into IL. Values stay in registers, and reach their slots only if read after the stretch.</summary>
internal sealed class Emitter<T>
    where T : unmanaged
{
    // The JIT stops inlining, then stops optimising, as a method's locals multiply.
    private static readonly int StretchLength = typeof(T) == typeof(Interval) ? 60 : 300;

    private readonly NumberCode<T> numbers;
    private readonly ILGenerator il;
    private readonly Dictionary<int, LocalBuilder> locals = [];
    private readonly Dictionary<int, Instruction> pendingProducts = [];

    private Emitter(ILGenerator il)
    {
        this.il = il;
        numbers = new(il);
    }

    /// <summary>The code before each loop of the tape, which is null if there is none, and then the code after the last.</summary>
    public static Routine<T>?[] Compile(Tape tape)
    {
        var readers = new List<int>[tape.SlotCount];
        for (int slot = 0; slot < readers.Length; slot++)
            readers[slot] = [];

        for (int step = 0; step < tape.Instructions.Count; step++)
            Array.ForEach(tape.Instructions[step].Operands, operand => readers[operand].Add(step));

        Array.ForEach(tape.Outputs, output => readers[output].Add(tape.Instructions.Count));

        // The step after the last instruction copies the outputs.
        int[] ends =
        [
            .. Enumerable.Range(0, tape.Instructions.Count).Where(step => tape.Instructions[step].Operation.Loop is not null),
            tape.Instructions.Count + 1,
        ];
        var routines = new Routine<T>?[ends.Length];
        for (int run = 0; run < ends.Length; run++)
        {
            for (int start = run == 0 ? 0 : ends[run - 1] + 1; start < ends[run]; start += StretchLength)
                routines[run] += Compile(tape, start, Math.Min(start + StretchLength, ends[run]), readers);
        }

        return routines;
    }

    private static Routine<T> Compile(Tape tape, int start, int end, List<int>[] readers)
    {
        DynamicMethod method = new(
            "Formula", null, [typeof(Operation[]), typeof(T).MakeByRefType()], typeof(Tape).Module, skipVisibility: true)
        {
            InitLocals = false,
        };
        Emitter<T> emitter = new(method.GetILGenerator());
        int count = tape.Instructions.Count;
        for (int step = start; step < Math.Min(end, count); step++)
        {
            Instruction instruction = tape.Instructions[step];
            List<int> readBy = readers[instruction.Result];
            bool isReadLater = readBy.Count > 0 && readBy[^1] >= end;
            bool feedsOneSum = !isReadLater && readBy is [int reader] && reader < count && IsSum(tape.Instructions[reader]);
            if (NumberCode<T>.IsLanes && instruction.Operation == Operators.Multiply && feedsOneSum)
                emitter.pendingProducts[instruction.Result] = instruction;
            else if (!emitter.TryEmitSineAndCosine(instruction, tape))
                emitter.Emit(instruction);

            if (isReadLater)
                emitter.Copy(instruction.Result, instruction.Result);
        }

        for (int output = 0; end > count && output < tape.Outputs.Length; output++)
            emitter.Copy(tape.Outputs[output], tape.FirstOutput + output);

        emitter.il.Emit(OpCodes.Ret);
        return method.CreateDelegate<Routine<T>>(emitter.numbers.CalledOperations);
    }

    private static bool IsSum(Instruction instruction) =>
        instruction.Operation == Operators.Add || instruction.Operation == Operators.Subtract;

    private void Emit(Instruction instruction)
    {
        int product = IsSum(instruction) ? Array.FindIndex(instruction.Operands, pendingProducts.ContainsKey) : -1;
        if (product >= 0)
            EmitMultiplyAdd(instruction, product);
        else
            numbers.Apply(instruction.Operation, instruction.Operands, Load);

        il.Emit(OpCodes.Stloc, Declare(instruction.Result));
    }

    // A gradient needs both of each angle, and together they cost little more than one.
    private bool TryEmitSineAndCosine(Instruction instruction, Tape tape)
    {
        int angle = instruction.Operands[0];
        if (!NumberCode<T>.IsLanes || (instruction.Operation != Functions.Sin && instruction.Operation != Functions.Cos)
            || tape.Find(Functions.Sin, angle) is not { } sine || tape.Find(Functions.Cos, angle) is not { } cosine)
        {
            return false;
        }

        if (!locals.ContainsKey(instruction.Result))
            numbers.SineAndCosine(() => Load(angle), Declare(sine), Declare(cosine));

        return true;
    }

    private LocalBuilder Declare(int slot) => locals[slot] = il.DeclareLocal(NumberCode<T>.Register);

    private void Copy(int from, int to)
    {
        LoadAddress(to);
        Load(from);
        il.Emit(OpCodes.Stobj, NumberCode<T>.Register);
    }

    private void EmitMultiplyAdd(Instruction sum, int product)
    {
        bool subtracts = sum.Operation == Operators.Subtract;
        int[] factors = pendingProducts[sum.Operands[product]].Operands;
        Load(factors[0], negated: subtracts && product == 1);
        Load(factors[1]);
        Load(sum.Operands[1 - product], negated: subtracts && product == 0);
        numbers.MultiplyAdd();
    }

    private void Load(int slot, bool negated)
    {
        if (negated)
            numbers.Apply(Operators.Negate, [slot], Load);
        else
            Load(slot);
    }

    private void Load(int slot)
    {
        if (pendingProducts.TryGetValue(slot, out Instruction? product))
        {
            numbers.Apply(product.Operation, product.Operands, Load);
        }
        else if (locals.TryGetValue(slot, out LocalBuilder? local))
        {
            il.Emit(OpCodes.Ldloc, local);
        }
        else
        {
            LoadAddress(slot);
            il.Emit(OpCodes.Ldobj, NumberCode<T>.Register);
        }
    }

    private void LoadAddress(int slot)
    {
        il.Emit(OpCodes.Ldarg_1);
        il.Emit(OpCodes.Ldc_I4, slot * Unsafe.SizeOf<T>());
        il.Emit(OpCodes.Add);
    }
}
