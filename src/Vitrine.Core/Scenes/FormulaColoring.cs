using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Compilation;
using Vitrine.Scenes.Materials;

namespace Vitrine.Scenes;

/// <summary>Colours a surface by three formulas, each held to the range from 0 to 1.</summary>
internal sealed record FormulaColoring : Coloring
{
    public static readonly string[] Limits = ["umin", "umax", "vmin", "vmax"];

    private readonly string text;

    /// <exception cref="InputException">The text is not three formulas in the variables and limits.</exception>
    public FormulaColoring(string formulas, bool isHsb)
    {
        Formula formula = Formula.Parse(formulas, new FormulaOptions { Variables = PointFormula.Variables, Parameters = Limits });
        if (formula.Components.Count != 3)
        {
            throw new InputException(
                $"A colouring by formula has three parts with ';' between them, but '{formulas}' has {formula.Components.Count}.");
        }

        Expression[] parts = [.. formula.Components.Select(component => Clamped(component.Value.Re))];
        Rgb = new(isHsb ? FromHsb(parts[0], parts[1], parts[2]) : parts, PointFormula.Variables);
        text = (isHsb ? "hsb:" : "rgb:") + formulas;
    }

    private FormulaColoring(PointFormula[] rgb)
    {
        Rgb = new(rgb.Select(part => Clamped(part.Expression)), PointFormula.Variables);
        text = string.Join('\n', rgb.Select(part => part.Identity));
    }

    /// <summary>Takes x, y, z, u and v, and gives sRGB red, green and blue. Off a grid, u and v are 0.</summary>
    private Kernel Rgb { get; }

    /// <summary>Red, green and blue that have been read already, from one text and with values for their parameters.</summary>
    public static FormulaColoring Of(Expression[] rgb, string text, IReadOnlyDictionary<string, double> values) =>
        new(Array.ConvertAll(rgb, part => PointFormula.Of(part, text, values)));

    /// <summary>An evaluator for one thread and one surface, whose grid, if it has one, gives the limits of u and v.</summary>
    public Evaluator<T> Bind<T>(MeshGrid? grid)
        where T : unmanaged
    {
        var ((uMin, uMax), (vMin, vMax)) = (grid?.U ?? default, grid?.V ?? default);
        return Rgb.Bind<T>(Limits.Zip([uMin, uMax, vMin, vMax]).ToDictionary());
    }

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
