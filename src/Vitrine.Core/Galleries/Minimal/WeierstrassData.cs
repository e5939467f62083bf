using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Compilation;

namespace Vitrine.Galleries.Minimal;

/// <summary>The Weierstrass data of a minimal surface, as formulas whose principal branches are continuous inside its rectangle.</summary>
/// <param name="W">The complex coordinate w of the point (u, v). A further component q may be named for the others to use.</param>
/// <param name="G">The Gauss map g, in w.</param>
/// <param name="Dh">The height differential dh/dw, in w and g.</param>
internal sealed record WeierstrassData(string W, string G, string Dh);

/// <summary>Weierstrass data pulled back to the (u, v) plane and compiled. Thread-safe.</summary>
internal sealed class CompiledData
{
    public CompiledData(WeierstrassData data, IReadOnlyList<string> parameters)
    {
        FormulaOptions options = new() { Parameters = parameters, Arithmetic = Arithmetic.Complex };
        Formula domain =
            Formula.Parse(data.W, options with { Variables = ["u", "v"], ComponentNames = ["w", "q"], SoleComponentNames = [] });
        Dictionary<string, ComplexExpression> known = domain.Components.ToDictionary(part => part.Name ?? "w", part => part.Value);
        Dictionary<string, Formula> formulas = new() { ["w"] = domain };
        foreach (var (name, text) in new[] { ("g", data.G), ("dh/dw", data.Dh) })
        {
            formulas[name] = Formula.Parse(text, options with { ComplexVariables = [.. known.Keys] });
            known[name] = formulas[name].Components[0].Value.Substitute(known
                .SelectMany(pair => new[] { (pair.Key + ".re", pair.Value.Re), (pair.Key + ".im", pair.Value.Im) })
                .ToDictionary());
        }

        var (w, g, height) = (known["w"], known["g"], known["dh/dw"]);
        ComplexExpression dh = height * (Step(w, "u") + Step(w, "v")), overG = dh / g, timesG = dh * g;

        // The metric is (|g| + 1/|g|) |dh|, and that of the Gauss image 2 |dg| / (1 + |g|²).
        Expression gaussSquare = Square(g), spread = 1 + gaussSquare;
        Expression curvature = -4 * gaussSquare * Stretch(g) / (spread.Pow(4) * Square(height) * Stretch(w));

        Formulas = formulas;
        Forms = new([overG.Re, overG.Im, timesG.Re, timesG.Im, dh.Re, dh.Im], "u", "v", "du", "dv");
        Normal = new([2 * g.Re / spread, 2 * g.Im / spread, 1 - (2 / spread)], "u", "v");
        GaussCurvature = new([curvature], "u", "v");
    }

    public IReadOnlyDictionary<string, Formula> Formulas { get; }

    /// <summary>From u, v, du and dv: the real and imaginary parts of dh/g, g dh and dh.</summary>
    public Kernel Forms { get; }

    /// <summary>From u and v: the unit normal.</summary>
    public Kernel Normal { get; }

    /// <summary>From u and v: the Gauss curvature.</summary>
    public Kernel GaussCurvature { get; }

    // A step along a line on which the other derivative is undefined must not inherit that.
    private static ComplexExpression Step(ComplexExpression w, string variable)
    {
        Expression step = Expression.Symbol("d" + variable);
        return ComplexExpression.Select(Functions.IsZero(step), 0, step * w.Differentiate(variable));
    }

    // Both derivatives, since the map to w may stand still along one of them.
    private static Expression Stretch(ComplexExpression z) => Square(z.Differentiate("u")) + Square(z.Differentiate("v"));

    private static Expression Square(ComplexExpression z) => z.Re.Pow(2) + z.Im.Pow(2);
}
