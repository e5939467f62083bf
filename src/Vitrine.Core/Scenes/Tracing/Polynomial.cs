using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Scenes.Fields;

namespace Vitrine.Scenes.Tracing;

/// <summary>A polynomial in x, y and z, multiplied out.</summary>
internal sealed class Polynomial
{
    public const int HighestDegree = 16;

    /// <summary>The term xⁱyʲzᵏ has the place (i·Stride + j)·Stride + k, so places add when terms multiply.</summary>
    public const int Stride = HighestDegree + 1, Places = Stride * Stride * Stride;

    private readonly int[] places;
    private readonly double[] coefficients;

    private Polynomial(int[] places, double[] coefficients, int degree, double size)
    {
        this.places = places;
        this.coefficients = coefficients;
        Degree = degree;
        Size = size;
    }

    /// <summary>The degree, or a bound on it if terms have cancelled.</summary>
    public int Degree { get; }

    /// <summary>What the coefficients would add up to if none had cancelled. Their rounding errors are relative to this.</summary>
    public double Size { get; }

    /// <summary>Multiplies out f(unit·x, unit·y, unit·z). Null if some part of it is no polynomial, or of too high a degree.</summary>
    public static Polynomial? Expand(
        Expression f, IReadOnlyDictionary<string, double> parameters, double unit, CancellationToken cancellation)
    {
        Collector sum = new();
        return Expression.Fold<Polynomial?>([f], (node, operands) =>
        {
            cancellation.ThrowIfCancellationRequested();
            if (node.Operation is not { } operation)
            {
                int axis = Array.IndexOf(ScalarField.Variables, node.SymbolName);
                return axis < 0 ? Constant(node.Evaluate(parameters)) : new([(int)Math.Pow(Stride, 2 - axis)], [unit], 1, unit);
            }

            if (Array.Exists(operands, operand => operand is null))
                return null;

            Polynomial a = operands[0]!, b = operands[Math.Min(1, operands.Length - 1)]!;
            if (Array.TrueForAll(operands, operand => operand!.Degree == 0))
                return Constant(operation.Evaluate(Array.ConvertAll(operands, operand => operand!.Value)));

            return operation == Operators.Add ? sum.Combine(a, b, 1)
                : operation == Operators.Subtract ? sum.Combine(a, b, -1)
                : operation == Operators.Negate ? sum.Multiply(a, Constant(-1))
                : operation == Operators.Multiply ? sum.Multiply(a, b)
                : operation == Operators.Divide && b.Degree == 0 ? sum.Multiply(a, Constant(1 / b.Value))
                : (operation == Operators.IntegerPower || operation == Functions.Power) && b.Degree == 0 ? sum.Power(a, b.Value)
                : null;
        })[f];
    }

    private double Value => coefficients[0];

    /// <summary>The coefficient at every place, over <see cref="Size"/>.</summary>
    public double[] Normalized()
    {
        double[] all = new double[Places];
        for (int term = 0; term < places.Length; term++)
            all[places[term]] = coefficients[term] / Size;

        return all;
    }

    private static Polynomial Constant(double value) => new([0], [value], 0, Math.Abs(value));

    // Gathers like terms.
    private sealed class Collector
    {
        private readonly double[] sums = new double[Places];
        private readonly bool[] isUsed = new bool[Places];
        private readonly int[] used = new int[Places];
        private int count;

        public Polynomial Combine(Polynomial a, Polynomial b, double sign)
        {
            Add(a, 0, 1);
            Add(b, 0, sign);
            return Take(Math.Max(a.Degree, b.Degree), a.Size + b.Size);
        }

        public Polynomial? Multiply(Polynomial a, Polynomial b)
        {
            if (a.Degree + b.Degree > HighestDegree)
                return null;

            for (int term = 0; term < b.places.Length; term++)
                Add(a, b.places[term], b.coefficients[term]);

            return Take(a.Degree + b.Degree, a.Size * b.Size);
        }

        public Polynomial? Power(Polynomial a, double exponent)
        {
            Polynomial? power = exponent >= 0 && double.IsInteger(exponent) ? Constant(1) : null;
            for (int factor = 0; power is not null && factor < exponent; factor++)
                power = Multiply(power, a);

            return power;
        }

        private void Add(Polynomial terms, int shift, double factor)
        {
            for (int term = 0; term < terms.places.Length; term++)
            {
                int place = terms.places[term] + shift;
                if (!isUsed[place])
                {
                    isUsed[place] = true;
                    used[count++] = place;
                }

                sums[place] += factor * terms.coefficients[term];
            }
        }

        private Polynomial Take(int degree, double size)
        {
            Polynomial result = new(used[..count], new double[count], degree, size);
            for (; count > 0; count--)
            {
                int place = used[count - 1];
                result.coefficients[count - 1] = sums[place];
                sums[place] = 0;
                isUsed[place] = false;
            }

            return result;
        }
    }
}
