namespace Vitrine.Formulas.Builtins.Special;

/// <summary>Checks and derivatives for the arguments that pick a member of a family: orders, degrees and branches.</summary>
internal static class Parameters
{
    private const double Step = 1.0 / 1024;

    /// <summary>The part that an argument which must be whole adds to a derivative: 0.</summary>
    /// <param name="change">The derivative of the argument.</param>
    /// <param name="name">What a user calls the argument.</param>
    /// <exception cref="InputException">The argument changes.</exception>
    public static Expression Whole(Expression change, string name) => change.Constant == 0 ? 0 : throw new InputException(
        $"The {name} must be a whole number, so there is no derivative with respect to it. If it varies, put round(...) round it.");

    /// <summary>The part that a real argument adds to a derivative with no closed form, by central differences of order 4.</summary>
    public static Expression Difference(Expression argument, Expression change, Func<Expression, Expression> function)
    {
        Expression Across(int steps) => function(argument + (steps * Step)) - function(argument - (steps * Step));
        return change.Constant == 0 ? 0 : ((8 * Across(1)) - Across(2)) / (12 * Step) * change;
    }

    /// <summary>The objection to a constant argument that is out of range; null for any other.</summary>
    public static string? Check(Expression argument, string name, double least, double most, bool isWhole = true) =>
        argument.Constant is { } value && (value < least || value > most || (isWhole && !double.IsInteger(value)))
            ? $"The {name} must be a {(isWhole ? "whole " : "")}number from {NumberText.Format(least)} to {NumberText.Format(most)}."
            : null;
}
