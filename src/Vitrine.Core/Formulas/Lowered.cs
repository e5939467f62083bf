namespace Vitrine.Formulas;

/// <summary>What a piece of a formula is. A number has the greatest of its operands' kinds, so the order matters.</summary>
internal enum ValueKind
{
    Real,

    /// <summary>Real for some values of the symbols, as sqrt(a) is in a complex formula. Allowed where a real is needed.</summary>
    PossiblyComplex,
    Complex,
    Condition,
    Tuple,
}

/// <summary>A piece of a formula after <see cref="Lowering"/>: a number, a condition, or a tuple of numbers.</summary>
internal readonly record struct Lowered(ComplexExpression Value, ValueKind Kind)
{
    private readonly Lowered[]? components;

    public Lowered(IEnumerable<Lowered> components)
        : this(double.NaN, ValueKind.Tuple) => this.components = [.. components];

    public bool IsTuple => components is not null;

    /// <summary>The components of a tuple. Anything else is its own only part.</summary>
    public Lowered[] Parts => components ?? [this];

    /// <summary>What it is, for a message.</summary>
    public string Shape => components is null ? "a number" : $"a tuple of {components.Length} components";

    /// <summary>A value of the same shape with other parts.</summary>
    public Lowered WithParts(IEnumerable<Lowered> parts) => IsTuple ? new(parts) : parts.Single();

    public Lowered Map(Func<Lowered, Lowered> change) => IsTuple ? new(Parts.Select(change)) : change(this);
}
