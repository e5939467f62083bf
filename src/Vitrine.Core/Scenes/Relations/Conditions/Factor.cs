using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;

namespace Vitrine.Scenes.Relations.Conditions;

/// <summary>One factor of a product, with what its sign does to the product's.</summary>
/// <param name="Function">Its place in <see cref="Condition.Functions"/>.</param>
/// <param name="Role">How it enters the product.</param>
internal readonly record struct Factor(int Function, FactorRole Role)
{
    // Each factor is traced on its own and cut by the others, which does not pay for very many.
    private const int MostParts = 48;

    /// <summary>
    /// Takes an expression apart into functions whose signs give its sign. So a squared factor, which only touches zero, is traced as
    /// one that crosses it.
    /// </summary>
    /// <returns>The parts, and the sign of what is constant.</returns>
    public static (List<(Expression Function, FactorRole Role)> Parts, Sign Sign) Split(Expression product)
    {
        List<(Expression, FactorRole)> parts = [];
        Sign sign = Sign.Positive;
        Stack<(Expression, FactorRole)> pending = new([(product, FactorRole.Plain)]);
        for (int steps = 0; pending.TryPop(out var top); steps++)
        {
            var (node, role) = top;
            Operation? operation = steps < 4 * MostParts && parts.Count + pending.Count < MostParts ? node.Operation : null;

            // Under a root only the sign of the whole is known to matter.
            if (role.HasFlag(FactorRole.UnderRoot) && node.Constant is null)
            {
                parts.Add(top);
            }
            else if (node.Constant is { } constant)
            {
                sign = sign.Times(new Factor(0, role).Apply(SignArithmetic.SignOf(constant)));
            }
            else if (operation == Operators.Multiply || operation == Operators.Divide)
            {
                pending.Push((node[1], operation == Operators.Divide ? role | FactorRole.Divisor : role));
                pending.Push((node[0], role));
            }
            else if (operation == Operators.Negate)
            {
                pending.Push((-1, role));
                pending.Push((node[0], role));
            }
            else if (RoleOfOperand(operation, node) is { } inner)
            {
                pending.Push((node[0], role | inner));
            }
            else
            {
                parts.Add((node, operation == Functions.Exp ? role | FactorRole.Positive : role));
            }
        }

        return (parts, sign);
    }

    /// <summary>Whether the product is zero where this factor is.</summary>
    public bool GivesZeros => (Role & (FactorRole.Divisor | FactorRole.Positive)) == 0;

    /// <summary>What the factor gives the product when its function has a sign.</summary>
    public Sign Apply(Sign sign) => sign switch
    {
        not Sign.Undefined when Role.HasFlag(FactorRole.Positive) => Sign.Positive,
        Sign.Negative when Role.HasFlag(FactorRole.UnderRoot) => Sign.Undefined,
        Sign.Negative when Role.HasFlag(FactorRole.Even) => Sign.Positive,
        Sign.Zero when Role.HasFlag(FactorRole.Divisor) => Sign.Undefined,
        _ => sign,
    };

    private static FactorRole? RoleOfOperand(Operation? operation, Expression node)
    {
        if (operation == Operators.IntegerPower && node[1].Constant is { } exponent and not 0)
            return (exponent % 2 == 0 ? FactorRole.Even : FactorRole.Plain) | (exponent < 0 ? FactorRole.Divisor : FactorRole.Plain);

        if (operation == Functions.Sqrt || (operation == Functions.Power && node[1].Constant is > 0 and var power && power % 1 != 0))
            return FactorRole.UnderRoot;

        return operation == Functions.Abs ? FactorRole.Even
            : operation == Functions.Root || operation == Functions.Cbrt ? FactorRole.Plain
            : null;
    }
}

[Flags]
internal enum FactorRole
{
    Plain = 0,

    /// <summary>In an even power or an absolute value.</summary>
    Even = 1,
    Divisor = 2,
    UnderRoot = 4,

    /// <summary>An exponential, which is zero only by underflow.</summary>
    Positive = 8,
}
