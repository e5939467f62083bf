using Vitrine.Formulas;

namespace Vitrine.Scenes.Relations.Conditions;

/// <summary>A part of a <see cref="Condition"/>. Each "not" is worked into the comparisons, so none holds where it is undefined.</summary>
internal abstract record Clause
{
    /// <summary>Whether it holds where the condition's functions have these signs.</summary>
    public abstract bool Holds(ReadOnlySpan<Sign> signs);

    /// <summary>Computes a result from those of the comparisons.</summary>
    public T Fold<T>(Func<Comparison, T> ofComparison, Func<T, T, T> both, Func<T, T, T> either)
    {
        if (this is not Junction(Clause first, Clause second, bool needsBoth))
            return ofComparison((Comparison)this);

        return (needsBoth ? both : either)(first.Fold(ofComparison, both, either), second.Fold(ofComparison, both, either));
    }
}

/// <summary>Two clauses joined by "and" or by "or".</summary>
internal sealed record Junction(Clause First, Clause Second, bool NeedsBoth) : Clause
{
    public override bool Holds(ReadOnlySpan<Sign> signs) => First.Holds(signs) == NeedsBoth ? Second.Holds(signs) : !NeedsBoth;
}

/// <summary>Holds where the difference of two sides has one of some signs.</summary>
/// <param name="Difference">The left side less the right.</param>
/// <param name="Allowed">The signs.</param>
/// <param name="Factors">The factors of the difference.</param>
/// <param name="ConstantSign">The sign of its constant factors.</param>
internal sealed record Comparison(Expression Difference, Sign Allowed, Factor[] Factors, Sign ConstantSign) : Clause
{
    public bool IsEquation => Allowed == Sign.Zero && ConstantSign != Sign.Zero;

    public override bool Holds(ReadOnlySpan<Sign> signs)
    {
        Sign product = ConstantSign;
        foreach (Factor factor in Factors)
            product = product.Times(factor.Apply(signs[factor.Function]));

        return (product & Allowed) != 0;
    }
}
