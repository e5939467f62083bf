using System.Reflection;
using Vitrine.Formulas.Loops;
using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;

namespace Vitrine.Formulas;

/// <summary>
/// A real operation, with all that evaluators and differentiation need to know of it. It has up to three operands, unless it is an
/// output of a loop.
/// </summary>
internal sealed class Operation(string name)
{
    public string Name { get; } = name;

    /// <summary>The value. Surplus operands are ignored.</summary>
    public required Func<double, double, double, double> Value { get; init; }

    /// <summary>Bounds on the value. Surplus operands are ignored.</summary>
    public required Func<Interval, Interval, Interval, Interval> Bounds { get; init; }

    /// <summary>The derivative of a node, from the node and the derivatives of its operands, which are not all zero.</summary>
    public required Func<Expression, Expression[], Expression> Derivative { get; init; }

    /// <summary>The name of the method of <see cref="LaneMath"/> that computes all lanes at once. Null computes them one by one.</summary>
    public string? LaneMethod { get; init; }

    /// <summary>Whether one value costs hundreds of elementary ones, and more still far from the origin.</summary>
    public bool IsSlow { get; init; }

    /// <summary>Writes a call from the texts of the operands, where the name followed by the operands would not read back.</summary>
    public Func<string[], string>? Spelling { get; init; }

    /// <summary>The loop of which this is an output. That takes the place of <see cref="Value"/> and <see cref="Bounds"/>.</summary>
    public Loop? Loop { get; init; }

    /// <summary>Which of the loop's outputs this is.</summary>
    public int Output { get; init; }

    /// <summary>The value of any operation, loops included.</summary>
    public double Evaluate(double[] operands) => Loop?.Evaluate(operands)[Output]
        ?? Value(operands[0], operands.Length > 1 ? operands[1] : 0, operands.Length > 2 ? operands[2] : 0);

    public MethodInfo? FindLaneMethod(Type lanes) =>
        LaneMethod is null ? null : typeof(LaneMath).GetMethod(LaneMethod)!.MakeGenericMethod(lanes);

    public override string ToString() => Name;
}
