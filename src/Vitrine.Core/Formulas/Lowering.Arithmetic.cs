using System.Numerics;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Parsing;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas;

// Sums, products, powers and the functions of the table.
internal sealed partial class Lowering
{
    // Multiplying out x^n has a rounding error of about n units in the last place.
    private const int LargestMultipliedPower = 1024;

    private const int ComplexPowerSize = 40;

    private static Expression RealPower(Expression a, Expression b) => b.Constant switch
    {
        _ when a.Constant == Math.E => Apply(Functions.Exp, b),
        { } n when double.IsInteger(n) && Math.Abs(n) <= LargestMultipliedPower => a.Pow((int)n),
        0.5 => Apply(Functions.Sqrt, a),
        _ => Apply(Functions.Power, a, b),
    };

    /// <summary>An exponent such as -2/3, in lowest terms.</summary>
    public static (double Numerator, double Denominator)? LiteralFraction(Syntax syntax)
    {
        switch (syntax)
        {
            case Syntax.Number { Value: <= int.MaxValue and var value } when double.IsInteger(value):
                return (value, 1);
            case Syntax.Sum { Terms: [var negated] } when LiteralFraction(negated.Operand) is var (p, q):
                return (-p, q);
            case Syntax.Product { Factors: [var top, { IsInverted: true } bottom] }
                when LiteralFraction(top.Operand) is (var p, 1) && LiteralFraction(bottom.Operand) is (not 0 and var q, 1):
                double common = Math.CopySign((double)BigInteger.GreatestCommonDivisor((long)p, (long)q), q);
                return (p / common, q / common);
            default:
                return null;
        }
    }

    private Lowered Lower(Syntax.Sum sum)
    {
        Lowered result = NumberOrTuple(sum.Terms[0].Operand);
        if (sum.Terms[0].IsInverted)
            result = result.Map(part => Combined(-part.Value, part));

        for (int index = 1; index < sum.Terms.Count; index++)
            result = tuples.Add(result, NumberOrTuple(sum.Terms[index].Operand), sum.Terms[index].IsInverted, sum.Place);

        return result;
    }

    public Lowered Add(Lowered a, Lowered b, bool subtracts) => Combined(
        isLegacy && (a.Kind, b.Kind) != (ValueKind.Real, ValueKind.Real) ? LegacyMath.Add(a.Value, subtracts ? -b.Value : b.Value)
        : subtracts ? a.Value - b.Value : a.Value + b.Value,
        a, b);

    private Lowered Lower(Syntax.Product product)
    {
        Lowered result = NumberOrTuple(product.Factors[0].Operand);
        foreach (var (factor, divides) in product.Factors.Skip(1))
            result = tuples.Multiply(result, NumberOrTuple(factor), divides, product.Place);

        return result;
    }

    // A product with 0 is not simplified, so that it stays undefined where its other factor is.
    public Lowered Multiply(Lowered a, Lowered b, bool divides)
    {
        static bool IsZero(Lowered number) => number.Value is { IsReal: true, Re.Constant: 0 };
        return Combined(
            IsReal(a) && IsReal(b) ? Apply(divides ? Operators.Divide : Operators.Multiply, a.Value.Re, b.Value.Re)
            : isLegacy || IsZero(a) || IsZero(b) ? (divides ? LegacyMath.Divide(a.Value, b.Value) : LegacyMath.Multiply(a.Value, b.Value))
            : divides ? a.Value / b.Value : a.Value * b.Value,
            a, b);
    }

    private Lowered Lower(Syntax.Power power)
    {
        Lowered result = Number(power.Base);
        foreach (Syntax exponent in power.Exponents)
        {
            bool takesRealRoots = !isLegacy && !promotes && result.Kind == ValueKind.Real;
            if (takesRealRoots && LiteralFraction(exponent) is (var p, > 1 and var q) && q % 2 == 1)
                result = new(RealPower(Apply(Functions.Root, result.Value.Re, q), p), ValueKind.Real);
            else
                result = Power(result, Number(exponent), power.Place);
        }

        return result;
    }

    private Lowered Power(Lowered a, Lowered b, TextRange place)
    {
        ComplexExpression Principal()
        {
            CountExpansion(ComplexPowerSize, place);
            return isLegacy ? LegacyMath.Power(a.Value, b.Value) : ComplexMath.Power(a.Value, b.Value);
        }

        if (a.Kind != ValueKind.Real || b.Kind != ValueKind.Real)
            return Combined(Principal(), a, b);

        Expression exponent = b.Value.Re, real = RealPower(a.Value.Re, exponent);
        if (!promotes)
            return new(real, ValueKind.Real);

        Expression isWhole = Apply(Operators.Equal, Apply(Functions.Floor, exponent), exponent);
        return Promote(real, Select(isWhole, 0, Functions.IsNegative(a.Value.Re)), Principal);
    }

    private Lowered Lower(Syntax.Call call)
    {
        Function function = call.Function;
        Lowered[] values = [.. call.Arguments.Select(NumberOrTuple)];
        if (values is [{ IsTuple: true } tuple] && function.Name == Functions.Abs.Name)
            return TupleLowering.Length(tuple);

        values = [.. values.Zip(call.Arguments, Number)];
        ComplexExpression Principal()
        {
            CountExpansion(function.ComplexSize, call.Place);
            return isLegacy && function.LegacyComplex is { } legacy
                ? legacy(values[0].Value)
                : function.Complex!(Array.ConvertAll(values, value => value.Value));
        }

        if (function.Complex is null || function.TakesReals)
            values = [.. values.Zip(call.Arguments, (value, at) => new Lowered(Real(value, at, $"'{function.Name}'"), ValueKind.Real))];

        foreach (int index in function.RealArguments)
            values[index] = new(Real(values[index], call.Arguments[index], $"Argument {index + 1} of '{function.Name}'"), ValueKind.Real);

        Expression[] reals = Array.ConvertAll(values, value => value.Value.Re);
        if (function.HasOrder && !(reals[0].Constant is >= 0 and <= Functions.MaxOrder and var order && double.IsInteger(order)))
            throw Error(call.Arguments[0].Place, $"The order must be a whole number from 0 to {Functions.MaxOrder}.");

        if (function.Objection?.Invoke(reals) is { } objection)
            throw Error(call.Place, objection);

        if (function.Real is null || Array.Exists(values, value => value.Kind != ValueKind.Real))
        {
            return function.GivesReal ? new(Principal(), ValueKind.Real)
                : isLegacy || function.TakesReals ? new(Principal(), ValueKind.Complex)
                : Combined(Principal(), values);
        }

        Expression real = function.IsVariadic ? reals.Aggregate((a, b) => function.Real([a, b])) : function.Real(reals);
        if (isLegacy && function.LegacyReal is { } adjust)
            real = adjust(real);

        return promotes && (function.LeavesReals?.Invoke(reals[0]) ?? function.ArgumentsLeaveReals?.Invoke(reals)) is { } leaves
            ? Promote(real, leaves, Principal)
            : new(real, ValueKind.Real);
    }

    // Where the real value is the principal one it is kept, so that an i elsewhere in the formula changes none of its digits.
    private Lowered Promote(Expression real, Expression leavesReals, Func<ComplexExpression> principal) => new(
        leavesReals.Constant == 0 ? real : ComplexExpression.Select(leavesReals, principal(), real),
        isLegacy ? ValueKind.Complex : leavesReals.Constant == 0 ? ValueKind.Real : ValueKind.PossiblyComplex);
}
