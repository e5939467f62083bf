using Vitrine.Formulas.Loops;

namespace Vitrine.Formulas.Compilation;

/// <summary>
/// One step of a <see cref="Tape"/>: an operation on earlier slots. If that has a <see cref="Operation.Loop"/>, the step runs it and
/// fills a slot for each of its outputs, from <paramref name="Result"/> on. The loop's body is a tape of its own.
/// </summary>
internal sealed record Instruction(Operation Operation, int[] Operands, int Result);

/// <summary>
/// Expressions as straight-line code over numbered slots, with equal subexpressions computed once. The variables take the
/// first slots, and copies of the outputs the next. Whatever depends on no variable is a uniform: it is computed when
/// parameters are bound, not at each point.
/// </summary>
internal sealed class Tape
{
    private readonly Dictionary<(Operation, int, int, int), int> computed = [];
    private readonly Dictionary<(Loop, string Operands), int> loops = [];
    private readonly Dictionary<long, int> constants = [];
    private readonly Dictionary<string, int> symbols = [];
    private readonly Dictionary<int, Expression> uniforms = [];
    private readonly List<Instruction> instructions = [];
    private readonly bool forIntervals;

    /// <param name="outputs">What to compute.</param>
    /// <param name="variables">The symbols that change from point to point.</param>
    /// <param name="forIntervals">Keep powers as powers, since x² has tighter bounds than x·x; otherwise multiply them out.</param>
    public Tape(Expression[] outputs, IReadOnlyList<string> variables, bool forIntervals)
    {
        this.forIntervals = forIntervals;
        foreach (string variable in variables)
            symbols.Add(variable, SlotCount++);

        FirstOutput = SlotCount;
        SlotCount += outputs.Length;
        Dictionary<Expression, int> slots = Expression.Fold<int>(outputs, Place);
        Outputs = Array.ConvertAll(outputs, output => slots[output]);
    }

    public int SlotCount { get; private set; }

    public bool HasLoop { get; private set; }

    /// <summary>The slots in which the outputs are computed.</summary>
    public int[] Outputs { get; }

    /// <summary>The first of the slots to which they are copied.</summary>
    public int FirstOutput { get; }

    public IReadOnlyDictionary<int, Expression> Uniforms => uniforms;

    public IReadOnlyList<Instruction> Instructions => instructions;

    /// <summary>The slot that holds a function of one operand, if the tape computes it.</summary>
    public int? Find(Operation operation, int operand) => computed.TryGetValue((operation, operand, -1, -1), out int slot) ? slot : null;

    private int Place(Expression node, int[] operands)
    {
        if (node.Constant is { } constant)
            return Constant(constant);

        if (node.SymbolName is { } name)
            return symbols.TryGetValue(name, out int slot) ? slot : symbols[name] = Uniform(node);

        if (node.Operation!.Loop is not null)
            return AddLoop(node.Operation, operands);

        if (forIntervals && node.Operation == Operators.Multiply && operands[0] == operands[1])
            return Add(Operators.IntegerPower, operands[0], Constant(2));

        if (!forIntervals && node.Operation == Operators.IntegerPower && !uniforms.ContainsKey(operands[0]))
            return Power(operands[0], (long)node[1].Constant!.Value);

        return Add(node.Operation, operands);
    }

    private int Power(int slot, long exponent) => exponent switch
    {
        < 0 => Add(Operators.Divide, Constant(1), Power(slot, -exponent)),
        0 => Constant(1),
        1 => slot,
        _ when long.IsOddInteger(exponent) => Add(Operators.Multiply, Power(slot, exponent - 1), slot),
        _ => Square(Power(slot, exponent / 2)),
    };

    private int Square(int slot) => Add(Operators.Multiply, slot, slot);

    private int Add(Operation operation, params int[] operands)
    {
        if (operation == Operators.Add || operation == Operators.Multiply)
            Array.Sort(operands);

        var key = (operation, operands[0], operands.Length > 1 ? operands[1] : -1, operands.Length > 2 ? operands[2] : -1);
        if (computed.TryGetValue(key, out int slot))
            return slot;

        if (Array.TrueForAll(operands, uniforms.ContainsKey))
            return computed[key] = Uniform(Expression.Apply(operation, Array.ConvertAll(operands, operand => uniforms[operand])));

        instructions.Add(new(operation, operands, SlotCount));
        return computed[key] = SlotCount++;
    }

    private int AddLoop(Operation output, int[] operands)
    {
        HasLoop = true;
        if (Array.TrueForAll(operands, uniforms.ContainsKey))
            return Uniform(Expression.Apply(output, Array.ConvertAll(operands, operand => uniforms[operand])));

        var key = (output.Loop!, string.Join(' ', operands));
        if (loops.TryAdd(key, SlotCount))
        {
            instructions.Add(new(output, operands, SlotCount));
            SlotCount += output.Loop!.Bodies.Length;
        }

        return loops[key] + output.Output;
    }

    private int Constant(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        return constants.TryGetValue(bits, out int slot) ? slot : constants[bits] = Uniform(value);
    }

    private int Uniform(Expression value)
    {
        uniforms[SlotCount] = value;
        return SlotCount++;
    }
}
