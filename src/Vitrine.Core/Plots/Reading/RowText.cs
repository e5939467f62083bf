using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Plots.Reading;

/// <summary>A row cut into its clauses: <c>FORMULA where CONDITION for k = 1..5 @ OPTIONS</c>.</summary>
internal sealed class RowText
{
    private const string Where = "where", If = "if", For = "for";

    /// <exception cref="FormulaException">The row is too long, or a quote or an option is malformed.</exception>
    public RowText(string text)
    {
        Limits.RequireLength(text);
        Text = text;
        List<(string Keyword, int Start)> clauses = [("", 0)];
        int end = 0;
        for (int depth = 0; end < text.Length && text[end] != '@' && !OptionWord.StartsComment(text, end); end++)
        {
            depth += DepthChange(text[end]);
            if (OptionWord.IsDoubleQuote(text[end]) && text.AsSpan(0, end).TrimEnd() is [.., ','])
                Quoted = new(end, (end = OptionWord.ClosingQuote(text, end)) + 1);
            else if (depth <= 0 && KeywordAt(end) is { } keyword)
                clauses.Add((keyword, end));
        }

        Options = end < text.Length && text[end] == '@' ? OptionWord.ReadAll(text, end + 1) : [];
        foreach (var (index, (keyword, start)) in clauses.Index())
        {
            TextRange clause = Trimmed(new(start + keyword.Length, index + 1 < clauses.Count ? clauses[index + 1].Start : end));
            if (clause.Start == clause.End)
                throw new TextRange(start, start + keyword.Length).Error(text, WhatIsMissing(keyword));

            if (keyword == "")
                Formula = clause;
            else
                (keyword == For && !IsInequality(this[clause]) ? Families : Conditions).Add(clause);
        }
    }

    public string Text { get; }

    public TextRange Formula { get; }

    /// <summary>The words of <c>text(P, "words")</c>, with their quotes.</summary>
    public TextRange? Quoted { get; }

    public List<TextRange> Conditions { get; } = [];

    /// <summary>What follows each <c>for</c>.</summary>
    public List<TextRange> Families { get; } = [];

    public List<OptionWord> Options { get; }

    public string this[TextRange range] => Text[range.Start..range.End];

    /// <summary>The last option of this name, or null.</summary>
    public OptionWord? Option(string name) => Options.FindLast(option => option.Is(name));

    /// <summary>The row's style if it is one of these, and otherwise null.</summary>
    public string? StyleAmong(params string[] styles) =>
        Array.Find(styles, style => style.Equals(Option("style")?.Value, StringComparison.OrdinalIgnoreCase));

    /// <summary>A stretch of the row at its own position, with spaces before it.</summary>
    public string Only(TextRange range) => new string(' ', range.Start) + this[range];

    public FormulaException Error(TextRange place, string reason) => place.Error(Text, reason);

    /// <summary>Reads something, and gives any error that has no place in the row this one.</summary>
    public T At<T>(TextRange place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error) when (error is not BorrowedFaultException && !IsPlacedInRow(error))
        {
            throw Error(place, error is FormulaException formula ? formula.Reason : error.Message);
        }
    }

    /// <inheritdoc cref="At{T}"/>
    public void At(TextRange place, Action apply) => At(place, () =>
    {
        apply();
        return place;
    });

    /// <summary>A stretch without the spaces round it, and without a comma that leads to the next clause.</summary>
    public TextRange Trimmed(TextRange range)
    {
        ReadOnlySpan<char> inside = this[range].AsSpan().TrimStart(), kept = inside.TrimEnd().TrimEnd(',').TrimEnd();
        return new(range.End - inside.Length, range.End - inside.Length + kept.Length);
    }

    /// <summary>The stretches between the commas that stand outside brackets.</summary>
    public List<TextRange> SplitAtCommas(TextRange range)
    {
        List<TextRange> items = [];
        int start = range.Start;
        for (int at = start, depth = 0; at < range.End; at++)
        {
            depth += DepthChange(Text[at]);
            if (depth == 0 && Text[at] == ',')
            {
                items.Add(Trimmed(new(start, at)));
                start = at + 1;
            }
        }

        return [.. items, Trimmed(new(start, range.End))];
    }

    /// <summary>The two ends of a stretch such as <c>1..5</c>, or null if it has no dots. An ellipsis does as well.</summary>
    public (TextRange From, TextRange To)? SplitAtDots(TextRange range)
    {
        string inside = this[range];
        int at = inside.IndexOf("..", StringComparison.Ordinal) is >= 0 and int dots ? dots : inside.IndexOf('…', StringComparison.Ordinal);
        int length = at < 0 ? 0 : inside[at] == '…' ? 1 : inside.AsSpan(at).StartsWith("...") ? 3 : 2;
        return at < 0 ? null : (Trimmed(new(range.Start, range.Start + at)), Trimmed(new(range.Start + at + length, range.End)));
    }

    private static int DepthChange(char letter) => letter is '(' or '[' or '{' ? 1 : letter is ')' or ']' or '}' ? -1 : 0;

    // As in "for x < 0", and not as in "for k = (a < 0 ? 1 : 2)..5".
    private static bool IsInequality(string clause) =>
        clause.IndexOfAny(['<', '>', '≤', '≥', '=', '∈']) is >= 0 and int first && clause[first] is not ('=' or '∈');

    private static string WhatIsMissing(string keyword) => keyword switch
    {
        Where or If => "A condition must follow, as in where x > 0.",
        For => "A name and its values must follow, as in for k = 1..5.",
        _ => "The row has no formula.",
    };

    // The parser is given the row with parts of it blanked out, or with definitions after it.
    private bool IsPlacedInRow(InputException error) => error is FormulaException { Text: var parsed }
        && parsed.Zip(Text).All(pair => pair.First == pair.Second || pair.First is ' ' or ';' or '0');

    // After a sign, as in y = where(x > 0, a, b), the word is NumPy's function.
    private string? KeywordAt(int at)
    {
        if (at == 0 || char.IsLetterOrDigit(Text[at - 1]) || Text[at - 1] is '.' or '\\' or '_'
            || Text.AsSpan(0, at).TrimEnd() is [] or [.., '=' or '+' or '-' or '*' or '/' or '^' or '<' or '>'])
        {
            return null;
        }

        bool Stands(string word) => Text.AsSpan(at).StartsWith(word, StringComparison.OrdinalIgnoreCase)
            && (at + word.Length == Text.Length || !char.IsLetterOrDigit(Text[at + word.Length]));

        // In a if c else b, and in if c then a, the word belongs to the formula.
        bool IsPartOfFormula() => Text.IndexOf("else", at, StringComparison.OrdinalIgnoreCase) >= 0
            || Text.IndexOf("then", at, StringComparison.OrdinalIgnoreCase) >= 0 || Text.AsSpan(at) is [_, _, '(' or '[', ..];
        return Stands(Where) ? Where : Stands(For) ? For : Stands(If) && !IsPartOfFormula() ? If : null;
    }
}
