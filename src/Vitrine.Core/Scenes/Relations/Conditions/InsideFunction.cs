using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Scenes.Relations.Evaluation;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Scenes.Relations.Conditions;

/// <summary>Writes a condition as one function that is at most 0 inside its set: "and" is a maximum, and "or" a minimum.</summary>
internal static class InsideFunction
{
    // It tells < from ≤ where a function is zero on a whole area.
    private const double Tiny = 1e-300;

    /// <summary>For a region of the plane. It may jump, and be undefined outside.</summary>
    public static Expression OfRegion(Condition condition) =>
        condition.Root.Fold(OfComparison, Greater, (a, b) => Lesser(WhereDefined(a, a), WhereDefined(b, b)));

    /// <summary>
    /// For a solid. A level set has no wall where its function has a pole or its domain ends, so this one passes through 0 there.
    /// </summary>
    public static Expression OfSolid(Condition condition) => condition.Root.Fold(WithWalls, Greater, Lesser);

    public static Expression Greater(Expression a, Expression b) => a.Constant > 0 || b.Constant > 0 ? 1
        : a.Constant <= 0 ? b : b.Constant <= 0 ? a : Apply(Functions.Max, a, b);

    private static Expression Lesser(Expression a, Expression b) => a.Constant <= 0 || b.Constant <= 0 ? -1
        : a.Constant > 0 ? b : b.Constant > 0 ? a : Apply(Functions.Min, a, b);

    private static Expression WhereDefined(Expression f, Expression value) =>
        ExpressionTraits.IsTotal(f) ? value : Select(Apply(Operators.LessOrEqual, f, double.MaxValue), value, 1);

    private static Expression OfComparison(Comparison comparison)
    {
        Expression f = comparison.Difference;
        if (comparison.Factors is [])
            return comparison.Holds([]) ? -1 : 1;

        bool mayBeFlat = ExpressionTraits.IsPiecewise(f);
        return comparison.Allowed switch
        {
            Sign.Zero => mayBeFlat ? Apply(Functions.Abs, f) : 1,
            Sign.Negative | Sign.Positive => mayBeFlat ? Tiny - Apply(Functions.Abs, f) : WhereDefined(f, -1),
            Sign.Negative => f + Tiny,
            Sign.Positive => Tiny - f,
            Sign.Negative | Sign.Zero => f,
            _ => -f,
        };
    }

    private static Expression WithWalls(Comparison comparison)
    {
        if (comparison.Factors is [] || comparison.IsEquation)
            return comparison.Factors is [] && comparison.Holds([]) ? -1 : 1;

        // What a choice does not take need not be defined.
        List<Expression> walls = [];
        bool hasChoice = InOrder(comparison.Difference).Exists(node => node.Operation == Operators.Select);
        Expression total = hasChoice ? comparison.Difference : Fold<Expression>([comparison.Difference], (node, operands) =>
            node.Operation is null ? node : Apply(node.Operation, KeptInDomain(node, operands, walls)))[comparison.Difference];
        var (numerator, denominator) = Fold<(Expression, Expression)>([total], AsFraction)[total];
        Expression f = numerator * denominator;
        return walls.Aggregate(
            (comparison.Allowed & ~Sign.Zero) switch { Sign.Negative => f, Sign.Positive => -f, _ => -1 }, Greater);
    }

    private static Expression[] KeptInDomain(Expression node, Expression[] operands, List<Expression> walls)
    {
        Operation operation = node.Operation!;
        bool isLogarithm = operation == Functions.Log || operation == Functions.Log2 || operation == Functions.Log10;
        bool isRoot = operation == Functions.Sqrt || (operation == Functions.Power && node[1].Constant % 1 is not (0 or null));
        if (isRoot || isLogarithm || operation == Functions.Acosh)
        {
            double least = operation == Functions.Acosh ? 1 : 0;
            walls.Add(least - operands[0]);
            operands[0] = Apply(Functions.Max, operands[0], least + Tiny);
        }
        else if (operation == Functions.Asin || operation == Functions.Acos)
        {
            walls.Add(Apply(Functions.Abs, operands[0]) - 1);
            operands[0] = Apply(Functions.Min, Apply(Functions.Max, operands[0], -1), 1);
        }

        return operands;
    }

    // A fraction has the sign of its numerator times its denominator, and that product has no pole.
    private static (Expression Top, Expression Bottom) AsFraction(Expression node, (Expression Top, Expression Bottom)[] parts)
    {
        Operation? operation = node.Operation;
        if (operation == Functions.Tan)
            return (Apply(Functions.Sin, node[0]), Apply(Functions.Cos, node[0]));

        if (operation == Operators.Divide && node[1].Constant is null)
            return (parts[0].Top * parts[1].Bottom, parts[0].Bottom * parts[1].Top);

        if (operation == Operators.IntegerPower && (int)node[1].Constant!.Value is var n && (n < 0 || parts[0].Bottom.Constant != 1))
            return n < 0 ? (parts[0].Bottom.Pow(-n), parts[0].Top.Pow(-n)) : (parts[0].Top.Pow(n), parts[0].Bottom.Pow(n));

        if (Array.TrueForAll(parts, part => part.Bottom.Constant == 1))
            return (node, 1);

        var (a, b) = (parts[0], parts[^1]);
        return operation == Operators.Negate ? (-a.Top, a.Bottom)
            : operation == Operators.Divide ? (a.Top / b.Top, a.Bottom)
            : operation == Operators.Multiply ? (a.Top * b.Top, a.Bottom * b.Bottom)
            : operation == Operators.Add || operation == Operators.Subtract
                ? (Apply(operation, a.Top * b.Bottom, b.Top * a.Bottom), a.Bottom * b.Bottom)
            : (node, 1);
    }
}
