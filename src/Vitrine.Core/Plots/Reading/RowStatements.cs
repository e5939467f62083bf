using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Formulas.Parsing.Notations;

namespace Vitrine.Plots.Reading;

/// <summary>A row as tokens: its statements, and the conditions that restrict it. No list here ends in an end token.</summary>
internal sealed class RowStatements
{
    private const string ExhibitWord = "exhibit";

    private static readonly FormulaOptions Language = new() { Variables = Coordinates.Cartesian, ComponentNames = Coordinates.Cartesian };

    /// <exception cref="FormulaException">The row has a character or a command that is not read.</exception>
    public RowStatements(RowText row)
    {
        Row = row;
        Conditions = [.. row.Conditions.Select(range => Join("and", TokensOf(range).SplitAt(";").SelectMany(part => part.SplitAt(","))))];
        FormulaEnd = row.Formula.End;
        if (row[row.Formula].Split((char[]?)null, 2, StringSplitOptions.TrimEntries) is [var first, [not ('=' or '('), ..] id]
            && first.Equals(ExhibitWord, StringComparison.OrdinalIgnoreCase))
        {
            ExhibitId = new(row.Formula.End - id.Length, row.Formula.End);
            return;
        }

        List<Token> tokens = TokensOf(row.Formula);
        Unrestricted = [.. tokens];
        TakeConditionsFrom(tokens);
        All = StatementTokens.Split(Ended(WithSemicolons(tokens)));
        if (All.Count == 0)
            throw row.Error(row.Formula, "The row has no formula.");
    }

    public RowText Row { get; }

    /// <summary>Where the id stands in <c>exhibit ID</c>. Such a row has no statements.</summary>
    public TextRange? ExhibitId { get; }

    public List<StatementTokens> All { get; } = [];

    /// <summary>The formula with any conditions in braces still after it.</summary>
    public List<Token> Unrestricted { get; } = [];

    /// <summary>Where the formula ends in the row, before any condition.</summary>
    public int FormulaEnd { get; private set; }

    public List<List<Token>> Conditions { get; }

    /// <summary>The tokens of a statement, with its '='.</summary>
    public static List<Token> Whole(StatementTokens statement) => statement.Left is [.. var left, var equals]
        ? [.. left, equals with { Kind = TokenKind.Sign, Text = "=" }, .. statement.Right[..^1]]
        : statement.Right[..^1];

    /// <summary>Whether tokens state an equation or an inequality, and do not just choose a value by one.</summary>
    public static bool IsRelation(List<Token> tokens)
    {
        if (tokens.Inside() is { } inside && !tokens[0].Is("{"))
            return IsRelation(inside);

        bool relates = false;
        for (int at = 0, depth = 0; at < tokens.Count; depth += tokens[at++].DepthChange)
        {
            if (depth == 0 && (tokens[at].Is("?") || tokens[at] is { Kind: TokenKind.Word, Text: "else" }))
                return false;

            relates |= depth == 0 && tokens[at].Kind == TokenKind.Sign
                && tokens[at].Text is "=" or "==" or "!=" or "<" or "<=" or ">" or ">=" or "and" or "or" or "not";
        }

        return relates;
    }

    /// <summary>The parts with a sign between them, each in brackets if there are several.</summary>
    public static List<Token> Join(string sign, IEnumerable<List<Token>> parts)
    {
        List<Token>[] all = [.. parts.Where(part => part.Count > 0)];
        return all.Length < 2
            ? all.FirstOrDefault() ?? []
            : TokenLists.Join(sign, all[0][^1].Place, all.Select(part => TokenLists.Fill("⟦ #1 )", PlaceOf(part), part)));
    }

    public static TextRange PlaceOf(List<Token> tokens) => tokens is [var first, ..] ? first.Place.To(tokens[^1].Place) : default;

    public static List<Token> Ended(List<Token> tokens) =>
        [.. tokens, new(TokenKind.End, "", tokens is [.., var last] ? new(last.Place.End, last.Place.End) : default)];

    /// <summary>The tokens of a stretch of the row. The words of <c>text(P, "words")</c> become a 0.</summary>
    public List<Token> TokensOf(TextRange range)
    {
        string text = Row.Only(range);
        if (Row.Quoted is { } quoted && quoted.Start >= range.Start && quoted.End <= range.End)
            text = text[..quoted.Start] + "0".PadRight(quoted.End - quoted.Start) + text[quoted.End..];

        return Tidy(Notation.Read(text, Language));
    }

    /// <summary>Tokens without their end, and in the spellings that a plot uses.</summary>
    public static List<Token> Tidy(List<Token> tokens) => SurfaceNormals.Rewrite(
        tokens[..^1].ConvertAll(token => token with { Text = Coordinates.UsualSpelling(token.Text) }));

    // A textbook writes x = cos t, y = sin t.
    private static List<Token> WithSemicolons(List<Token> tokens) =>
        tokens.SplitAt(",") is { Count: > 1 } parts && parts.TrueForAll(part => part is [{ Text: "x" or "y" or "z" }, { Text: "=" }, _, ..])
            ? TokenLists.Join(";", PlaceOf(tokens), parts)
            : tokens;

    // Desmos writes y = x {0 < x < 1}, where a comma means "or". A textbook writes y = x, 0 < x < 1.
    private void TakeConditionsFrom(List<Token> tokens)
    {
        while (FindLastCondition(tokens) is var (start, condition))
        {
            Conditions.Add(condition);
            FormulaEnd = tokens[start].Place.Start;
            tokens.RemoveRange(start, tokens.Count - start);
        }
    }

    private static (int Start, List<Token> Condition)? FindLastCondition(List<Token> tokens)
    {
        if (tokens.SplitAt(",") is [_, .., var last] && IsRelation(last) && !last.HasOutsideBrackets("="))
            return (tokens.Count - last.Count - 1, last);

        int open = tokens.Count - 1;
        for (int depth = tokens is [.., { Text: "}" }] ? -1 : 0; depth < 0 && open > 0;)
            depth += tokens[--open].DepthChange;

        return open > 0 && tokens[open].Is("{") && tokens[open - 1].EndsValue && tokens[open..].Inside() is { } inside
            && IsRelation(inside) && !inside.HasOutsideBrackets(":")
            ? (open, Join("or", inside.SplitAt(",")))
            : null;
    }
}
