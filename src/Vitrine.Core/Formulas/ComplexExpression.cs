using System.Numerics;
using Vitrine.Formulas.Builtins;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas;

/// <summary>A complex value as two real expressions. Like those, its operators drop terms that are constantly 0.</summary>
/// <param name="Re">The real part.</param>
/// <param name="Im">The imaginary part: the constant 0 for a real value.</param>
internal readonly record struct ComplexExpression(Expression Re, Expression Im)
{
    public static ComplexExpression I => new(0, 1);

    public bool IsReal => Im.Constant == 0;

    public ComplexExpression Conjugate => new(Re, -Im);

    public ComplexExpression TimesI => new(-Im, Re);

    public Expression Modulus => IsReal ? Apply(Functions.Abs, Re) : Apply(Functions.Hypot, Re, Im);

    /// <summary>The angle in (-π, π]. Adding 0 turns -0 into 0, so that the sign of a zero never picks the side of the cut.</summary>
    public Expression Argument => Expression.Select(
        IsReal ? Functions.IsNegative(Re) : 0, Math.PI, Apply(Functions.Atan2, Apply(Operators.Add, Im, 0), Apply(Operators.Add, Re, 0)));

    public static implicit operator ComplexExpression(Expression value) => new(value, 0);

    public static implicit operator ComplexExpression(double value) => new(value, 0);

    public static ComplexExpression operator -(ComplexExpression a) => new(-a.Re, -a.Im);

    public static ComplexExpression operator +(ComplexExpression a, ComplexExpression b) => new(a.Re + b.Re, a.Im + b.Im);

    public static ComplexExpression operator -(ComplexExpression a, ComplexExpression b) => new(a.Re - b.Re, a.Im - b.Im);

    public static ComplexExpression operator *(ComplexExpression a, ComplexExpression b) =>
        new((a.Re * b.Re) - (a.Im * b.Im), (a.Re * b.Im) + (a.Im * b.Re));

    public static ComplexExpression operator /(ComplexExpression a, ComplexExpression b)
    {
        if (b.IsReal)
            return new(a.Re / b.Re, a.Im / b.Re);

        Expression scale = Apply(Functions.SafeScale, Apply(Functions.Max, Apply(Functions.Abs, b.Re), Apply(Functions.Abs, b.Im)));
        (a, b) = (a * scale, b * scale);
        return a * b.Conjugate / (b.Re.Pow(2) + b.Im.Pow(2));
    }

    /// <summary>The complex symbol z, which is the real symbols z.re and z.im.</summary>
    public static ComplexExpression Symbol(string name) => new(Expression.Symbol(name + ".re"), Expression.Symbol(name + ".im"));

    public static ComplexExpression Select(Expression condition, ComplexExpression whereTrue, ComplexExpression whereFalse) =>
        new(Expression.Select(condition, whereTrue.Re, whereFalse.Re), Expression.Select(condition, whereTrue.Im, whereFalse.Im));

    /// <summary>A whole power, by multiplication.</summary>
    public ComplexExpression Pow(int exponent)
    {
        if (IsReal)
            return Re.Pow(exponent);

        if (exponent <= 1)
            return exponent == 1 ? this : exponent == 0 ? 1 : 1 / Pow(-exponent);

        var (a, b) = Pow(exponent / 2);
        ComplexExpression square = new(a.Pow(2) - b.Pow(2), 2 * a * b);
        return int.IsOddInteger(exponent) ? square * this : square;
    }

    /// <summary>The partial derivative by a real symbol. By z.re it is the complex derivative, if the value is holomorphic in z.</summary>
    public ComplexExpression Differentiate(string symbol) => new(Re.Differentiate(symbol), Im.Differentiate(symbol));

    public ComplexExpression Substitute(IReadOnlyDictionary<string, Expression> replacements) =>
        new(Re.Substitute(replacements), Im.Substitute(replacements));

    /// <summary>The value, without compiling.</summary>
    public Complex Evaluate(IReadOnlyDictionary<string, double> symbols)
    {
        Dictionary<Expression, double> values = EvaluateAll([Re, Im], symbols);
        return new(values[Re], values[Im]);
    }
}
