using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Galleries;
using Vitrine.Plots.Drawing;
using Vitrine.Plots.Reading;

namespace Vitrine.Plots.Kinds;

/// <summary>Works out from the form of a row what it is, and hands it to the reader of that kind.</summary>
internal static class RowClassifier
{
    /// <exception cref="InputException">The row cannot be read.</exception>
    public static RowContent Read(RowParser parser, bool isInSpace)
    {
        RowStatements row = parser.Row;
        if (row.ExhibitId is { } id)
            return ReadExhibit(parser, id);

        if (parser.Names.DefinedBy(row) is [.., var last] all)
            return DefinitionRows.Read(parser, all, last, isInSpace);

        if (DifferentialRows.HasEquation(parser))
            return DifferentialRows.Read(parser, isInSpace);

        List<StatementTokens> statements = [.. row.All];
        while (statements is [{ Head: [var name, ..] } first, _, ..] && !Coordinates.Cartesian.Contains(name.Text)
            && !RowStatements.IsRelation(first.Right[..^1]) && !IsEquationOfSharedName(parser, first))
        {
            parser.LocalDefinitions.Add(first);
            statements.RemoveAt(0);
        }

        if (statements is [{ Left: null or [{ Kind: TokenKind.Word }, _] } only] && ShapeNames.IsCall(only.Right[..^1])
            && !parser.Names.Has(only.Right[0].Text))
        {
            return ShapeRows.Read(parser, only.Right[..^1], isInSpace);
        }

        if (ComplexRows.FindFunction(parser, statements) is { } function)
            return ComplexRows.Read(parser, function, isInSpace);

        List<List<Token>> parts = statements.ConvertAll(statement => WithoutArguments(parser, statement));
        if (parts.Exists(RowStatements.IsRelation))
        {
            Restriction relation = Restriction.Of(parser.Condition(RowStatements.Join("and", parts)));
            return new RelationRows(parser, ReadRestriction(parser), isInSpace).Read(relation, listsComponents: parts.Count > 1);
        }

        Expression[] values = parser.Values(TokenLists.Join(";", row.Row.Formula, parts));
        return new ValueRows(parser, ReadRestriction(parser), isInSpace).Read(values);
    }

    public static Restriction ReadRestriction(RowParser parser) =>
        parser.Row.Conditions.Aggregate(Restriction.None, (all, tokens) => all.And(Restriction.Of(parser.Condition(tokens))));

    /// <summary>A row for an exhibit that is there already.</summary>
    public static RowContent OfExhibit(Func<Vitrine.Exhibits.Exhibit> create, bool isFlat, Expression? clip = null) =>
        new(RowKinds.Exhibit, () => new RowPart(create()) { IsWholeExhibit = true, HasShape = true, Clip = clip }) { NeedsSpace = !isFlat };

    private static bool IsEquationOfSharedName(RowParser parser, StatementTokens statement) =>
        parser.Names.Find(statement.Head![0].Text) is { SliderText: null } && statement.Right is [{ Kind: TokenKind.Number }, _];

    private static RowContent ReadExhibit(RowParser parser, TextRange id)
    {
        RowText row = parser.Text;
        string name = row[id].Replace('‑', '-');
        bool isFlat = row.At(id, () => Catalog.Create(name)).DefaultCamera.Projection == Scenes.Projection.Flat;
        Expression? clip = ReadRestriction(parser).Joined;
        parser.TakeAsVariables(parser.FreeLetters.Intersect(["u", "v"]));
        return OfExhibit(() => Catalog.Create(name), isFlat, clip);
    }

    // y(x) = … is y = …, and r(θ) = … is r = ….
    private static List<Token> WithoutArguments(RowParser parser, StatementTokens statement) =>
        statement.Head is [var name, _, ..] && Coordinates.Cartesian.Concat(Coordinates.Curved).Contains(name.Text)
            && !parser.Names.Has(name.Text) && !statement.Head.Skip(1).Any(argument => argument.Text == name.Text)
            ? TokenLists.Fill("#1 = #2", statement.Left![^1].Place, [name], statement.Right[..^1])
            : RowStatements.Whole(statement);
}
