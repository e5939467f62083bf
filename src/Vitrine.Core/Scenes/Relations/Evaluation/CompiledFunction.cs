using Vitrine.Formulas;
using Vitrine.Formulas.Compilation;

namespace Vitrine.Scenes.Relations.Evaluation;

/// <summary>A function of up to three coordinates, with its derivatives and its rounding error, each compiled on first use.</summary>
internal sealed class CompiledFunction
{
    // No formula can spell these. They stand for coordinates that the function does not have.
    private static readonly string[] Unused = ["(first)", "(second)", "(third)"];

    private readonly Lazy<Expression[]> gradient;
    private readonly Lazy<Kernel> withGradient, withHessian, withError;

    public CompiledFunction(Expression f, params string[] coordinates)
    {
        string[] variables = [.. coordinates, .. Unused[coordinates.Length..]];
        Expression = f;
        IsTotal = ExpressionTraits.IsTotal(f);
        IsPiecewise = ExpressionTraits.IsPiecewise(f);
        HasLoop = ExpressionTraits.HasLoop(f);
        HasIntegral = ExpressionTraits.HasIntegral(f);
        Value = new([f], variables);
        gradient = new(() => Array.ConvertAll(variables, f.Differentiate));
        withGradient = new(() => new([f, .. Gradient], variables));
        withError = new(() => new([f, ExpressionTraits.RoundingError(f)], variables));
        withHessian = new(() =>
        {
            var (fx, fy) = (Gradient[0], Gradient[1]);
            var (x, y) = (variables[0], variables[1]);
            return new([f, fx, fy, fx.Differentiate(x), fx.Differentiate(y), fy.Differentiate(y)], variables);
        });
    }

    public Expression Expression { get; }

    public Expression[] Gradient => gradient.Value;

    /// <inheritdoc cref="ExpressionTraits.IsTotal"/>
    public bool IsTotal { get; }

    /// <inheritdoc cref="ExpressionTraits.IsPiecewise"/>
    public bool IsPiecewise { get; }

    public bool HasLoop { get; }

    public bool HasIntegral { get; }

    /// <summary>Gives f.</summary>
    public Kernel Value { get; }

    /// <summary>Gives f, fx, fy, fz.</summary>
    public Kernel WithGradient => withGradient.Value;

    /// <summary>Gives f, fx, fy, fxx, fxy, fyy.</summary>
    public Kernel WithHessian => withHessian.Value;

    /// <summary>Gives f and its rounding error.</summary>
    public Kernel WithError => withError.Value;
}
