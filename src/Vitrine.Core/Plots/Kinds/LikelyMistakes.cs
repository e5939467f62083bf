using Vitrine.Formulas.Parsing;
using Vitrine.Plots.Reading;

namespace Vitrine.Plots.Kinds;

/// <summary>Notices rows written in the manner of a textbook or of another program, which would be read as something else.</summary>
internal static class LikelyMistakes
{
    private static readonly string[] ComplexWords = ["i", "abs", "arg", "re", "im", "|"];

    /// <summary>Adds a warning if the row has a meaning as it stands, and otherwise throws.</summary>
    /// <exception cref="InputException">The row has none.</exception>
    public static void Check(RowParser parser, List<StatementTokens> statements)
    {
        RowText row = parser.Text;
        List<Token> tokens = [.. statements.SelectMany(RowStatements.Whole)];
        HashSet<string> names = [.. parser.Names.WithNeeded(parser.Names.In(tokens), _ => false, out _)];
        if (statements is [{ Head: [{ Text: "x" }, ..] }] && names.Contains("t") && !names.Overlaps(["y", "z"]) && !parser.Names.Has("t"))
            parser.Warnings.Add("x = … is a vertical line, and t a slider. For a curve write one row, as in x = cos t; y = sin t.");

        bool looksComplex = tokens.Exists(token => ComplexWords.Contains(token.Text, StringComparer.OrdinalIgnoreCase));
        if (looksComplex && names.Contains("z") && !names.Overlaps(["x", "y", .. Coordinates.Curved]) && statements is [{ Head: null }])
            parser.Warnings.Add("In an equation z is the height. For the complex plane write x + i y, as in abs(x + i y - 1) < 2.");

        List<List<Token>> items = [.. statements.SelectMany(statement => RowStatements.Whole(statement).SplitAt(","))];
        if (items.Count > 1 && items.TrueForAll(item => item.Inside() is not null && item.Items() is { Count: > 1 }))
            throw row.Error(row.Formula, "Give each point a row, or join them as in segment(P, Q) or polygon(P, Q, R).");

        if (statements is [{ Head: [{ Text: "y" }] } graph] && graph.Right.FindIndex(token => token.Is("[")) is >= 0 and int open
            && graph.Right.Closer(open) is > 0 and int close && graph.Right[(open + 1)..close] is var list
            && list.HasOutsideBrackets(",") && (open == 0 || graph.Right[open - 1].Kind != TokenKind.Word))
        {
            throw row.Error(RowStatements.PlaceOf(list), "To draw a row for each value of a list, write as in y = k x for k = 1, 2, 3.");
        }
    }
}
