using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Compilation;

namespace Vitrine.Scenes;

/// <summary>Colours a surface by three formulas, each held to the range from 0 to 1.</summary>
internal sealed record FormulaColoring : Coloring
{
    /// <summary>The kernel's variables. u and v are a parametric surface's own, and 0 on any other.</summary>
    public static readonly string[] Variables = ["x", "y", "z", "u", "v"];

    public static readonly string[] Limits = ["umin", "umax", "vmin", "vmax"];

    private readonly string text;

    /// <exception cref="InputException">The text is not three formulas in the variables and limits.</exception>
    public FormulaColoring(string formulas, bool isHsb)
    {
        Formula formula = Formula.Parse(formulas, new FormulaOptions { Variables = Variables, Parameters = Limits });
        if (formula.Components.Count != 3)
        {
            throw new InputException(
                $"A colouring by formula has three parts with ';' between them, but '{formulas}' has {formula.Components.Count}.");
        }

        Expression[] parts = [.. formula.Components.Select(component => Clamped(component.Value.Re))];
        Rgb = new(isHsb ? FromHsb(parts[0], parts[1], parts[2]) : parts, Variables);
        text = (isHsb ? "hsb:" : "rgb:") + formulas;
    }

    /// <summary>Gives sRGB red, green and blue.</summary>
    public Kernel Rgb { get; }

    public bool Equals(FormulaColoring? other) => other?.text == text;

    public override int GetHashCode() => text.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => text;

    private static Expression Clamped(Expression value) => Expression.Apply(Functions.Min, Expression.Apply(Functions.Max, value, 0), 1);

    private static Expression[] FromHsb(Expression hue, Expression saturation, Expression brightness)
    {
        Expression Away(double sextant) => Expression.Apply(Functions.Abs, (6 * hue) - sextant);
        Expression[] pure = [Away(3) - 1, 2 - Away(2), 2 - Away(4)];
        return Array.ConvertAll(pure, channel => brightness * (1 - (saturation * (1 - Clamped(channel)))));
    }
}
