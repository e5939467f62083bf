namespace Vitrine.Formulas;

/// <summary>Which numbers a formula computes with.</summary>
internal enum Arithmetic
{
    /// <summary>sqrt(-1) is undefined and a complex result is an error, but re, im, abs and arg may take complex values apart.</summary>
    Real,

    /// <summary>Principal values throughout.</summary>
    Complex,

    /// <summary>Complex only if the formula has i, a complex variable or a complex parameter in it.</summary>
    Automatic,
}

/// <summary>Which grammar a formula is written in.</summary>
internal enum Dialect
{
    Vitrine,

    /// <summary>That of 3D-XplorMath-J's settings files: one expression, case never matters, powers group to the left.</summary>
    Legacy,
}

/// <summary>What the place where a formula is used lets it contain.</summary>
internal sealed record FormulaOptions
{
    public IReadOnlyList<string> Variables { get; init; } = [];

    public IReadOnlyList<string> ComplexVariables { get; init; } = [];

    public IReadOnlyList<string> Parameters { get; init; } = [];

    public IReadOnlyList<string> ComplexParameters { get; init; } = [];

    /// <summary>Whether a free letter, perhaps with digits, becomes a real parameter.</summary>
    public bool AllowsNewParameters { get; init; }

    /// <summary>Whether the last statement may be lhs = rhs, which means lhs - rhs.</summary>
    public bool AllowsEquation { get; init; }

    /// <summary>Whether the result must be a condition and not a number. It is then 1 where it holds, and 0 elsewhere.</summary>
    public bool IsCondition { get; init; }

    /// <summary>The names that label a component and not a definition. Named components are returned in this order.</summary>
    public IReadOnlyList<string> ComponentNames { get; init; } = [];

    /// <summary>Those of <see cref="ComponentNames"/> that label only the last statement; before it they are definitions.</summary>
    public IReadOnlyList<string> SoleComponentNames { get; init; } = ["r", "w"];

    /// <summary>Whether every statement that defines no new name is an equation, and gives the component lhs - rhs.</summary>
    public bool IsSystem { get; init; }

    /// <summary>Whether dy/dx and its like are read as the name y'.</summary>
    public bool IsDifferential { get; init; }

    /// <summary>Those of the variables that stand for the independent variable of a differential equation.</summary>
    public IReadOnlyList<string> TimeVariables { get; init; } = [];

    /// <summary>The variables that the arguments of the last statement stand for, as s and t do for u and v in z(s, t) = s t.</summary>
    public IReadOnlyList<string> RenamableVariables { get; init; } = [];

    /// <summary>The variable t for which H' = f also defines H, as the integral of f from 0 to t.</summary>
    public string? IntegralVariable { get; init; }

    /// <summary>Whether the text may be read again from a file, where its new parameters are known from the start.</summary>
    public bool MayBeSaved { get; init; }

    /// <summary>Free letters that are parameters even where they could be something else, as j could be in 2j.</summary>
    public IReadOnlyList<string> PlainLetters { get; init; } = [];

    /// <summary>
    /// Whether a name such as erf or mu comes before a product of known letters. Released formulas have it the other way.
    /// </summary>
    public bool PrefersWholeNames { get; init; }

    /// <summary>Names that statements outside the text define, so that their derivatives are not those of unknowns.</summary>
    public IReadOnlyList<string> DefinedElsewhere { get; init; } = [];

    public Arithmetic Arithmetic { get; init; }

    public Dialect Dialect { get; init; }
}
