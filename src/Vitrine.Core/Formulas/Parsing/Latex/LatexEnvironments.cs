using static Vitrine.Formulas.Parsing.TokenLists;

namespace Vitrine.Formulas.Parsing.Latex;

/// <summary>Reads rows and columns as cases, as statements or as a tuple.</summary>
internal static class LatexEnvironments
{
    /// <summary>The sign that \\ becomes.</summary>
    public const string RowEnd = "row end";

    /// <summary>The tokens for an environment whose contents have been read.</summary>
    public static List<Token> Read(string text, string name, TextRange place, List<Token> contents)
    {
        List<List<List<Token>>> rows = [.. Rows(contents).Where(cells => cells.Count > 0)];
        if (rows.Count == 0)
            throw place.Error(text, $"The {name} environment is empty.");

        bool hasEquations = rows.Exists(cells => cells[0].HasOutsideBrackets("=") || cells is [_, [{ Text: "=" }, ..], ..]);
        return name switch
        {
            "pmatrix" or "bmatrix" or "Bmatrix" when rows.Count == 1 || rows.TrueForAll(cells => cells.Count == 1) =>
                Fill("( #1 )", place, Join(",", place, rows.SelectMany(cells => cells))),
            "array" or "matrix" when !hasEquations && rows.TrueForAll(cells => cells.Count == 1) =>
                Join(",", place, rows.Select(cells => cells[0])),
            "cases" or "dcases" or "array" or "matrix" when !hasEquations => Cases(text, place, rows),
            "cases" or "dcases" or "array" or "matrix" or "aligned" or "align" or "alignedat" or "alignat" or "gathered" or "gather"
                or "split" or "eqnarray" or "equation" or "displaymath" or "multline" => Statements(place, rows),
            "pmatrix" or "bmatrix" or "Bmatrix" or "vmatrix" => throw place.Error(text, "Matrices are not read. Write out each component."),
            _ => throw place.Error(
                text, $"The environment '{name}' is not read. Use cases for a choice, or aligned for several statements."),
        };
    }

    // The cells that are not empty. A bracket may be opened in one row of a long formula and closed in another.
    private static IEnumerable<List<List<Token>>> Rows(List<Token> contents)
    {
        List<List<Token>> cells = [[]];
        foreach (Token token in contents.Append(new(TokenKind.Sign, RowEnd, default)))
        {
            if (token.Is(RowEnd))
            {
                yield return [.. cells.Select(LatexReader.WithoutPunctuation).Where(cell => cell.Count > 0)];
                cells = [[]];
            }
            else if (token.Is("&"))
            {
                cells.Add([]);
            }
            else
            {
                cells[^1].Add(token);
            }
        }
    }

    // A row that starts with an operator, or follows one, continues a long formula. A minus sign in braces belongs to its term.
    private static List<Token> Statements(TextRange place, List<List<List<Token>>> rows)
    {
        List<Token> tokens = [];
        foreach (List<Token> row in rows.Select(cells => cells.SelectMany(cell => cell).ToList()))
        {
            bool continues = tokens is [] or [.., { Text: "+" or "-" or "*" or "=" }]
                || (row[0] is { Text: "+" or "-" or "*" or "/", Style: TokenStyle.Plain } && !row.HasOutsideBrackets("="));
            if (!continues)
                tokens.Add(new(TokenKind.Sign, ";", new(Math.Max(place.Start, row[0].Place.Start), row[0].Place.Start)));

            tokens.AddRange(row.Select(token => token with { StartsLine = false }));
        }

        return tokens;
    }

    private static List<Token> Cases(string text, TextRange place, List<List<List<Token>>> rows)
    {
        static bool IsConnective(Token token) =>
            token.Kind == TokenKind.Word && token.Text.ToUpperInvariant() is "IF" or "FOR" or "WHEN" or "WHERE";
        static bool IsOtherwise(Token token) =>
            token.Kind == TokenKind.Word && token.Text.ToUpperInvariant() is "OTHERWISE" or "ELSE" or "ELSEWHERE" or "TRUE";
        List<List<Token>> cases = [];
        foreach (List<List<Token>> row in rows)
        {
            // Without an '&', a word or a comma ends the value.
            List<List<Token>> cells = row is not [var only] ? row
                : only.FindIndex(token => IsConnective(token) || IsOtherwise(token)) is > 0 and int word ? [only[..word], only[word..]]
                : only.SplitAt(",");
            List<Token> value = LatexReader.WithoutPunctuation(cells[0]);
            List<Token> condition =
                [.. cells.Skip(1).SelectMany(cell => cell).SkipWhile(token => IsConnective(token) || token.Text is "," or ":")];
            bool isOtherwise = condition.Count == 0 || (condition is [var last] && IsOtherwise(last));
            if (isOtherwise && row != rows[^1])
                throw row[0][0].Place.To(row[^1][^1].Place).Error(text, "Each case but the last needs a condition after '&'.");

            cases.Add(isOtherwise ? value : Fill("( #1 ) : ( #2 )", place, Join("and", place, condition.SplitAt(",")), value));
        }

        return Fill("⟦ { #1 } )", place, Join(",", place, cases));
    }
}
