using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Galleries.Maps;
using Vitrine.Plots.Drawing;
using Vitrine.Plots.Exhibits;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;

namespace Vitrine.Plots.Kinds;

/// <summary>Reads a function of the complex variable z, as in <c>w = z^2 + 1/z</c>.</summary>
internal static class ComplexRows
{
    /// <summary>The function's tokens if the statements are one, and otherwise null.</summary>
    public static List<Token>? FindFunction(RowParser parser, List<StatementTokens> statements) =>
        statements is [({ Left: null } or { Head: [{ Text: "w" }, ..] }) and var only] && !RowStatements.IsRelation(only.Right[..^1])
            && IsComplex(parser, only.Right[..^1]) && (only.Left is null || !parser.Names.Has("w"))
            ? only.Right[..^1]
            : null;

    /// <summary>Whether a value has z, and neither x nor y.</summary>
    public static bool IsComplex(RowParser parser, List<Token> value)
    {
        HashSet<string> direct = parser.Names.In(value.Concat(parser.LocalDefinitions.SelectMany(local => local.Right)));
        List<string> all = parser.Names.WithNeeded(direct, _ => false, out _);
        return value.Items() is not { Count: > 1 } && all.Contains("z") && !all.Contains("x") && !all.Contains("y");
    }

    public static RowContent Read(RowParser parser, List<Token> tokens, bool isInSpace)
    {
        RowText row = parser.Text;
        if (isInSpace)
            throw row.Error(row.Formula, "A complex function is drawn flat, and this plot is in space. Try z = abs(f(x + i y)).");

        FormulaOptions options = new()
        {
            ComplexVariables = [ComplexFunction.Variable],
            Variables = ["x", "y"],
            Arithmetic = Arithmetic.Complex,
        };
        ComplexExpression value = parser.Parse(tokens, options).WithOneComponent().Components[0].Value;
        Dictionary<string, Expression> parts = new() { ["x"] = ComplexFunction.Z.Re, ["y"] = ComplexFunction.Z.Im };
        Restriction where = new([.. parser.Row.Conditions.Select(condition => parser.Parse(
            RowParser.WithComparisons(condition), options with { IsCondition = true }).Components[0].Value.Re)]);
        Expression Kept(Expression part) => parser.WithSymbols(where.Guard(part).Substitute(parts));
        ComplexFunction function = new(new(Kept(value.Re), Kept(value.Im)));
        RowPart Create() => new(new DomainColoringExhibit(function)) { Mark = LegendMark.Area, Layer = RowLayer.Ground, HasShape = true };
        return new(RowKinds.ComplexFunction, Create);
    }
}
