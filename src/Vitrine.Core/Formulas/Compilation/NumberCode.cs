using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;

namespace Vitrine.Formulas.Compilation;

/// <summary>Knows the IL of one operation for one kind of number. Argument 0 of the method is <see cref="CalledOperations"/>.</summary>
internal sealed class NumberCode<T>(ILGenerator il)
    where T : unmanaged
{
    private static readonly FieldInfo? Wrapped = typeof(T).GetField(nameof(Lanes128.Value));

    private readonly List<Operation> called = [];

    public static bool IsLanes => Wrapped is not null;

    /// <summary>The type on the IL stack. Lanes are unwrapped, so that their arithmetic needs no inlining.</summary>
    public static Type Register => Wrapped?.FieldType ?? typeof(T);

    public Operation[] CalledOperations => [.. called];

    public void Apply(Operation operation, int[] operands, Action<int> load)
    {
        if (Arithmetic(operation) is var (code, method))
        {
            Array.ForEach(operands, load);
            if (typeof(T) == typeof(double))
                il.Emit(code);
            else
                il.Emit(OpCodes.Call, Register.GetMethod(method, Array.ConvertAll(operands, _ => Register))!);
        }
        else if (IsLanes && operation.FindLaneMethod(typeof(T)) is { } laneMethod)
        {
            Call(laneMethod, operands, load);
        }
        else
        {
            il.Emit(OpCodes.Ldarg_0);
            il.Emit(OpCodes.Ldc_I4, called.Count);
            il.Emit(OpCodes.Ldelem_Ref);
            called.Add(operation);
            int[] padded = [operands[0], operands[Math.Min(1, operands.Length - 1)], operands[^1]];
            Call(typeof(NumberCode<T>).GetMethod(nameof(Interpret))!, padded, load);
        }
    }

    public void MultiplyAdd()
    {
        Type helpers = Unsafe.SizeOf<T>() switch { 64 => typeof(Vector512), 32 => typeof(Vector256), _ => typeof(Vector128) };
        il.Emit(OpCodes.Call, helpers.GetMethod(nameof(Vector128.MultiplyAddEstimate), [Register, Register, Register])!);
    }

    public void SineAndCosine(Action loadAngle, LocalBuilder sine, LocalBuilder cosine)
    {
        loadAngle();
        il.Emit(OpCodes.Stloc, cosine);
        il.Emit(OpCodes.Ldloca, cosine);
        il.Emit(OpCodes.Ldloca, sine);
        il.Emit(OpCodes.Call, typeof(LaneMath).GetMethod(nameof(LaneMath.SinCos))!.MakeGenericMethod(typeof(T)));
    }

    /// <summary>Applies an operation that has no code of its own for this kind of number.</summary>
    public static T Interpret(Operation operation, T a, T b, T c)
    {
        if (typeof(T) == typeof(Interval))
            return (T)(object)operation.Bounds((Interval)(object)a, (Interval)(object)b, (Interval)(object)c);

        Span<double> first = Doubles(ref a), second = Doubles(ref b), third = Doubles(ref c);
        for (int lane = 0; lane < first.Length; lane++)
            first[lane] = operation.Value(first[lane], second[lane], third[lane]);

        return a;
    }

    private static Span<double> Doubles(ref T number) => MemoryMarshal.Cast<T, double>(new Span<T>(ref number));

    private static (OpCode Code, string Method)? Arithmetic(Operation operation) =>
        operation == Operators.Add ? (OpCodes.Add, "op_Addition")
        : operation == Operators.Subtract ? (OpCodes.Sub, "op_Subtraction")
        : operation == Operators.Multiply ? (OpCodes.Mul, "op_Multiply")
        : operation == Operators.Divide ? (OpCodes.Div, "op_Division")
        : operation == Operators.Negate ? (OpCodes.Neg, "op_UnaryNegation")
        : null;

    private void Call(MethodInfo method, int[] operands, Action<int> load)
    {
        foreach (int operand in operands)
        {
            load(operand);
            if (IsLanes)
                il.Emit(OpCodes.Newobj, typeof(T).GetConstructor([Register])!);
        }

        il.Emit(OpCodes.Call, method);
        if (Wrapped is not null)
            il.Emit(OpCodes.Ldfld, Wrapped);
    }
}
