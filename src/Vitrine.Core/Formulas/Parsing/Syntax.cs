using Vitrine.Formulas.Builtins;

namespace Vitrine.Formulas.Parsing;

/// <summary>
/// A node of a formula's syntax tree, with its names resolved. Chains are single nodes, so a tree is only as deep as its
/// formula is nested and may be walked by recursion.
/// </summary>
internal abstract record Syntax(TextRange Place)
{
    public sealed record Number(TextRange Place, double Value) : Syntax(Place);

    public sealed record Name(TextRange Place, Meaning Meaning) : Syntax(Place);

    /// <summary>Terms, the inverted ones subtracted. A negation is a sum of one term.</summary>
    public sealed record Sum(TextRange Place, IReadOnlyList<Link> Terms) : Syntax(Place);

    /// <summary>Factors, the inverted ones divided by; the first never is.</summary>
    public sealed record Product(TextRange Place, IReadOnlyList<Link> Factors) : Syntax(Place);

    /// <summary>The base raised to each exponent in turn: (a^b)^c.</summary>
    public sealed record Power(TextRange Place, Syntax Base, IReadOnlyList<Syntax> Exponents) : Syntax(Place);

    public sealed record Call(TextRange Place, Function Function, IReadOnlyList<Syntax> Arguments) : Syntax(Place);

    /// <summary>A call of a defined function, or with primes of a derivative by its only argument.</summary>
    public sealed record DefinedCall(TextRange Place, Definition Definition, IReadOnlyList<Syntax> Arguments, int Primes = 0)
        : Syntax(Place);

    /// <summary>A body in which the variable is bound. An iteration starts at From, and To is its number of steps.</summary>
    public sealed record Binder(TextRange Place, BinderKind Kind, Syntax Body, string Variable, Syntax From, Syntax To) : Syntax(Place);

    /// <summary>The derivative by a symbol, an argument or a bound variable. With no order it is the first.</summary>
    public sealed record Derivative(TextRange Place, Syntax Body, Meaning Variable, Syntax? Order) : Syntax(Place);

    public sealed record Tuple(TextRange Place, IReadOnlyList<Syntax> Components) : Syntax(Place);

    /// <summary>One component of a tuple, counted from 0. The first four have letters, as in P.x.</summary>
    public sealed record Component(TextRange Place, Syntax Operand, int Index) : Syntax(Place)
    {
        public const string Letters = "xyzw";

        public char? Letter => Index < Letters.Length ? Letters[Index] : null;
    }

    /// <summary>The dot product or the cross product.</summary>
    public sealed record TupleProduct(TextRange Place, bool IsCross, Syntax Left, Syntax Right) : Syntax(Place);

    public sealed record Comparison(TextRange Place, string Sign, Syntax Left, Syntax Right) : Syntax(Place);

    public sealed record Logic(TextRange Place, bool NeedsAll, IReadOnlyList<Syntax> Conditions) : Syntax(Place);

    public sealed record Not(TextRange Place, Syntax Condition) : Syntax(Place);

    /// <summary>The value of the first case that holds; undefined if none does and there is no other.</summary>
    public sealed record Choice(TextRange Place, IReadOnlyList<Case> Cases, Syntax? Otherwise) : Syntax(Place);

    public sealed record Link(Syntax Operand, bool IsInverted = false);

    public readonly record struct Case(Syntax Condition, Syntax Value);
}

internal enum BinderKind
{
    Sum,
    Product,
    Integral,
    Iterate,
}

/// <summary>What a name stands for, under its proper spelling.</summary>
internal abstract record Meaning(string Name)
{
    public sealed record Constant(string Name, double Re, double Im = 0) : Meaning(Name);

    public sealed record Symbol(string Name, bool IsVariable, bool IsComplex) : Meaning(Name);

    public sealed record Argument(string Name, int Index) : Meaning(Name);

    /// <summary>The variable of the nearest enclosing <see cref="Syntax.Binder"/> that has this name.</summary>
    public sealed record Bound(string Name) : Meaning(Name);

    /// <summary>A definition, or with primes a derivative of a defined function.</summary>
    public sealed record Defined(Definition Definition, int Primes = 0) : Meaning(Definition.Name);

    /// <summary>A function of the table, or, with none, one with other syntax: if, pow or a <see cref="CallForm"/>.</summary>
    public sealed record BuiltIn(string Name, Function? Function) : Meaning(Name);

    public bool IsFunction => this is BuiltIn or Defined { Definition.Arguments.Count: > 0 };
}

/// <summary>A named value or function. Nesting and size are those of its body with the functions that it calls written out.</summary>
internal sealed class Definition(string name, IReadOnlyList<string> arguments, Syntax body, int nesting, int size)
{
    public string Name => name;

    public IReadOnlyList<string> Arguments => arguments;

    public Syntax Body => body;

    public int Nesting => nesting;

    public int Size => size;
}

/// <summary>One statement of a formula.</summary>
/// <param name="Value">The expression, or the right side.</param>
internal sealed record Statement(Syntax Value)
{
    /// <summary>The left side of an equation.</summary>
    public Syntax? Left { get; init; }

    /// <summary>The name on the left side, as typed, followed by its arguments.</summary>
    public IReadOnlyList<string> Head { get; init; } = [];

    /// <summary>What later statements know this one as.</summary>
    public Definition? Definition { get; init; }

    /// <summary>The H that H' = f defines as well; see <see cref="FormulaOptions.IntegralVariable"/>.</summary>
    public Definition? Integral { get; init; }

    public bool IsComponent { get; init; }

    /// <summary>The component's name, as <see cref="FormulaOptions.ComponentNames"/> spells it.</summary>
    public string? Label { get; init; }
}

/// <summary>A formula as it was read, before any arithmetic.</summary>
internal sealed record Script(
    string Text, IReadOnlyList<Statement> Statements, IReadOnlyList<string> Parameters, IReadOnlyList<string> NewParameters,
    bool HasComplex, IReadOnlySet<string> Reinterpreted, IReadOnlyList<string> Warnings);
