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

        if (DifferentialRows.HasOnlyStarts(row))
            throw row.Row.Error(row.Row.Formula, "Starting values go in the row of their equation, as in y' = y; y(0) = 1.");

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

        LikelyMistakes.Check(parser, statements);
        List<List<Token>> parts = statements.ConvertAll(statement => AsRelation(parser, statement));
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

    // y(x) = … is y = …, and r(θ) = … is r = …. In y = x > 0 ? 1 : 0 the whole choice is the right side.
    private static List<Token> AsRelation(RowParser parser, StatementTokens statement)
    {
        if (statement.Left is not [.. var left, var equals])
            return statement.Right[..^1];

        bool hasArguments = statement.Head is [var name, _, ..] && Coordinates.Cartesian.Concat(Coordinates.Curved).Contains(name.Text)
            && !parser.Names.Has(name.Text) && !statement.Head.Skip(1).Any(argument => argument.Text == name.Text);
        string pattern = RowStatements.IsRelation(RowStatements.Whole(statement)) ? "#1 = #2" : "#1 = ( #2 )";
        return TokenLists.Fill(pattern, equals.Place, hasArguments ? left[..1] : left, statement.Right[..^1]);
    }
}
