using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Parsing;
using Vitrine.Formulas.Parsing.Notations;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Curves.Paths;

namespace Vitrine.Galleries.Curves;

/// <summary>The text of a curve, understood: as coordinates, as a graph, in polar form, or by curvature and torsion.</summary>
/// <param name="Options">The options under which the text is read.</param>
/// <param name="IsInSpace">Whether it has three coordinates, or a torsion.</param>
/// <param name="MakePath">Makes its path.</param>
internal sealed record CurveFormula(FormulaOptions Options, bool IsInSpace, PathMaker MakePath)
{
    private const string Forms = "Give two or three coordinates, as in 'cos(t); sin(2t)', a graph, as in 'y = sin(x)', " +
        "a radius, as in 'r = 1 + cos(t)', or a curvature with or without a torsion, as in 'kappa = 1; tau = sin(t)'.";

    private static readonly string[] Labels = ["x", "y", "z", "r", "rho", "ρ", "theta", "θ", "kappa", "κ", "tau", "τ"];

    // Textbooks write polar curves in θ, natural equations in s and graphs in x. Where a formula has no t, these stand for it.
    private static readonly string[] OtherVariables = ["theta", "θ", "s", "x"];

    /// <summary>For a plane curve that has formulas for them, x and y.</summary>
    public (Expression X, Expression Y)? InPlane { get; private init; }

    /// <summary>What to type instead, if a letter that looks like the variable has become a slider.</summary>
    public string[] Warnings { get; private init; } = [];

    /// <exception cref="InputException">The text is no curve.</exception>
    public static CurveFormula Read(string text, Parameter[] offered)
    {
        ArgumentNullException.ThrowIfNull(text);
        Parameter[] known = [.. offered.Where(parameter => parameter.Name != "t" && parameter.IsNumber), .. Curve.RangeParameters()];
        Formula Parse(string variable) => Formula.Parse(text, OptionsFor(variable).WithParameters(known));

        Limits.RequireLength(text);
        List<Token> tokens = Notation.Read(text, OptionsFor("t").WithParameters(known));
        foreach (string variable in OtherVariables.Except(known.Select(parameter => parameter.Name)))
        {
            try
            {
                if (Mentions(tokens, variable) && Parse(variable) is var formula
                    && !formula.Parameters.Contains("t") && !HidesT(formula, tokens, known) && Uses(formula, variable)
                    && (variable != "x" || formula.Components.Any(part => part.Name == "y")))
                {
                    return Interpret(formula, variable);
                }
            }
            catch (FormulaException)
            {
                // It is not written in this variable, or it has a fault, which is reported when it is read in t.
            }
        }

        Formula inT = Parse("t");
        return Interpret(inT, "t") with { Warnings = Uses(inT, "t") ? [] : [.. inT.NewParameters.Where(IsAngle).Take(1).Select(Advice)] };

        bool IsAngle(string letter) => letter is "φ" or "phi" || Expression.InOrder([.. inT.Components.Select(part => part.Value.Re)])
            .Exists(node => (node.Operation == Functions.Sin || node.Operation == Functions.Cos || node.Operation == Functions.Tan)
                && Expression.InOrder(node).Exists(inner => inner.SymbolName == letter));
        static string Advice(string letter) =>
            $"{letter} is a slider here, and does not run along the curve. If it should, write θ or t in its place.";
    }

    private static FormulaOptions OptionsFor(string variable) => new()
    {
        Variables = [variable],
        IntegralVariable = variable,
        RenamableVariables = variable == "t" ? ["t"] : [],
        ComponentNames = [.. Labels.Except([variable])],
        SoleComponentNames = [],
    };

    // Spares nearly every formula a second reading: the s of sin and cos is no variable.
    private static bool Mentions(List<Token> tokens, string variable) => tokens.Exists(token => token.Kind == TokenKind.Word && token.Text
        .Replace("sin", "", StringComparison.OrdinalIgnoreCase).Replace("cos", "", StringComparison.OrdinalIgnoreCase)
        .Contains(variable, StringComparison.Ordinal));

    // Where t is the variable, v_0t is a product, so a formula with it is not one without a t.
    private static bool HidesT(Formula formula, List<Token> tokens, Parameter[] known)
    {
        FormulaOptions options = OptionsFor("t").WithParameters(known);
        IEnumerable<string> defined = StatementTokens.Split(tokens).Select(sides => sides.Head?[0].Text).OfType<string>();
        Scope scope = new(formula.Text, options with { Parameters = [.. options.Parameters, .. defined] });
        return tokens.Exists(word => word is { Kind: TokenKind.Word, Style: TokenStyle.Plain, Text.Length: > 2 }
            && formula.NewParameters.Contains(GreekLetters.Usual(word.Text)) && scope.Split(word.Text)?.Contains("t") == true);
    }

    private static bool Uses(Formula formula, string variable) =>
        Expression.InOrder([.. formula.Components.Select(component => component.Value.Re)]).Exists(node => node.SymbolName == variable);

    private static CurveFormula Interpret(Formula formula, string variable)
    {
        Expression? Named(params string[] names) => formula.Components.LastOrDefault(part => names.Contains(part.Name))?.Value.Re;
        CurveFormula Cartesian(Expression x, Expression y, Expression? z) =>
            new(OptionsFor(variable), z is not null, FormulaPath.Maker(x, y, z ?? 0, variable)) { InPlane = z is null ? (x, y) : null };

        if (formula.Components[0].Name is null)
        {
            return formula.Components.Select(part => part.Value.Re).ToArray() switch
            {
                [var x, var y] => Cartesian(x, y, null),
                [var x, var y, var z] => Cartesian(x, y, z),
                [_] => throw new InputException($"One value is not a curve; for its graph, put 't; ' before it. {Forms}"),
                var parts => throw new InputException($"A curve cannot have {parts.Length} coordinates. {Forms}"),
            };
        }

        // Beside x and y, the other names are just definitions.
        Expression angle = Named("theta", "θ") ?? Expression.Symbol(variable);
        return (Named("x"), Named("y"), Named("z"), Named("kappa", "κ"), Named("tau", "τ"), Named("r", "rho", "ρ")) switch
        {
            ({ } x, { } y, var z, _, _, _) => Cartesian(x, y, z),
            (null, { } y, null, _, _, _) => Cartesian(Expression.Symbol(variable), y, null),
            (null, null, null, { } curvature, var torsion, _) =>
                new(OptionsFor(variable), torsion is not null, NaturalPath.Maker(curvature, torsion, variable)),
            (null, null, var z, null, null, { } r) =>
                Cartesian(r * Expression.Apply(Functions.Cos, angle), r * Expression.Apply(Functions.Sin, angle), z),
            _ => throw new InputException(
                $"A curve is not given by {string.Join(" and ", formula.Components.Select(part => part.Name))}. {Forms}"),
        };
    }
}
