namespace Vitrine.Formulas.Builtins;

/// <summary>A row of <see cref="Functions"/>: how a function is named, computed on real and complex arguments, and typeset.</summary>
internal sealed record Function
{
    /// <summary>Its spellings, besides <see cref="LegacyNames"/>; the first is the one that we write.</summary>
    public string[] Names { get; init; } = [];

    /// <summary>The spellings that the original's files may use.</summary>
    public string[] LegacyNames { get; init; } = [];

    public int Arity { get; init; } = 1;

    /// <summary>The row of the same name that takes one argument more, as the associated Legendre function does.</summary>
    public Function? Overload { get; init; }

    /// <summary>Whether more than two arguments may be given, to be combined from the left.</summary>
    public bool IsVariadic { get; init; }

    /// <summary>Whether the first argument is the order of a derivative: a whole constant up to <see cref="Functions.MaxOrder"/>.</summary>
    public bool HasOrder { get; init; }

    /// <summary>What is wrong with these arguments, or their real parts, as far as constants among them show it.</summary>
    public Func<Expression[], string?>? Objection { get; init; }

    /// <summary>The positions of the arguments that must be real even in the principal value, such as an order.</summary>
    public int[] RealArguments { get; init; } = [];

    /// <summary>The value on real arguments; null if even those are taken as complex.</summary>
    public Func<Expression[], Expression>? Real { get; init; }

    /// <summary>The principal value; null if the arguments must be real.</summary>
    public Func<ComplexExpression[], ComplexExpression>? Complex { get; init; }

    /// <summary>About how many real operations the principal value takes.</summary>
    public int ComplexSize { get; init; } = 40;

    /// <summary>Whether the arguments must be real although the value is complex.</summary>
    public bool TakesReals { get; init; }

    /// <summary>Whether the value is real whatever the argument.</summary>
    public bool GivesReal { get; init; }

    /// <summary>The condition on a real argument under which the principal value is not real.</summary>
    public Func<Expression, Expression>? LeavesReals { get; init; }

    /// <summary>The same condition, where it depends on more than the first argument.</summary>
    public Func<Expression[], Expression>? ArgumentsLeaveReals { get; init; }

    /// <summary>What the original does to the real value afterwards.</summary>
    public Func<Expression, Expression>? LegacyReal { get; init; }

    /// <summary>The original's complex value, where it differs.</summary>
    public Func<ComplexExpression, ComplexExpression>? LegacyComplex { get; init; }

    /// <summary>A name that goes before bracketed arguments, or a pattern with #1, #2 and so on. Null sets the name upright.</summary>
    public string? Latex { get; init; }

    /// <summary>The name of the function that the exponent -1 stands for, as in sin^-1(x).</summary>
    public string? Inverse { get; init; }

    public string Name => Names[0];

    /// <summary>The row of a function that is one operation.</summary>
    public static Function Of(Operation operation, params string[] otherNames) =>
        new() { Names = [operation.Name, .. otherNames], Real = x => Expression.Apply(operation, x) };
}
