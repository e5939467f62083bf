using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Galleries.Authoring;

/// <summary>
/// Takes apart a text that holds several formulas, each in variables of its own, such as <c>k = 2; g = k w; dh = 1/w</c>. A part is
/// the text with the other statements blanked out, so that an error in it has the position that it has in the whole.
/// </summary>
/// <remarks>
/// Stored formulas depend on two rules that are narrower than those within a formula. Only a plain ';' outside brackets separates
/// parts; a line break does not. And names are compared as typed: <c>kw</c> does not bring k into a part, nor does <c>k₂</c> bring k2.
/// </remarks>
internal sealed class FormulaParts
{
    private readonly string text;

    /// <exception cref="FormulaException">The text is too long.</exception>
    public FormulaParts(string text)
    {
        Limits.RequireLength(text);
        this.text = text;
        List<Statement> found = [];
        int depth = 0;

        // A definition that no part uses is never read, so it may hold any character.
        foreach (StatementTokens next in StatementTokens.Split(Tokenizer.Scan(text, Dialect.Vitrine)))
        {
            if (found is [.., var last] && (depth > 0 || !text.AsSpan(last.End..next.Place.Start).Contains(';')))
                found[^1] = last with { End = next.Place.End };
            else
                found.Add(Describe(next));

            depth += next.DepthChange;
        }

        Statements = [.. found];
    }

    public Statement[] Statements { get; }

    /// <summary>Puts a label before a formula's value: <c>k = 2; k w</c> becomes <c>k = 2; g = k w</c>.</summary>
    public static string Labelled(string label, string formula) => new FormulaParts(formula).Statements[^1] is { Name: "" } value
        ? $"{formula[..value.Start]}{(value.Start > 0 ? " " : "")}{label} = {formula[value.Start..].Trim()}"
        : formula;

    /// <summary>Some statements with the definitions that they use. Of a name defined twice, the nearest before its use counts.</summary>
    /// <param name="wanted">The statements, in order.</param>
    /// <param name="keepsLabels">Whether they keep what stands before their <c>=</c>.</param>
    /// <param name="isDefinition">Tells definitions from the labels of other parts.</param>
    public string Part(Statement[] wanted, bool keepsLabels, Func<Statement, bool> isDefinition)
    {
        char[] kept = [.. new string(' ', text.Length)];
        HashSet<Statement> chosen = [.. wanted];
        HashSet<string> needed = [];
        foreach (Statement statement in Enumerable.Reverse(Statements))
        {
            bool isWanted = chosen.Contains(statement);
            bool isNeeded = isDefinition(statement) && needed.Remove(statement.Name);
            if (!isWanted && !isNeeded)
                continue;

            int from = isWanted && !keepsLabels ? statement.ValueStart : statement.Start;
            int to = statement == wanted[^1] ? statement.End : statement.End + 1;
            text.CopyTo(from, kept, from, to - from);

            IEnumerable<string> arguments = Names(statement.Start, statement.ValueStart).Skip(1);
            needed.UnionWith(Names(statement.ValueStart, statement.End).Except(arguments));
        }

        return new(kept);
    }

    private static bool IsInName(char character) => char.IsLetter(character) || char.IsAsciiDigit(character) || character == '_';

    private static bool IsInArguments(char character) => IsInName(character) || char.IsWhiteSpace(character) || character == ',';

    private Statement Describe(StatementTokens statement)
    {
        var (start, end) = statement.Place;

        // As typed, the '=' may also be the start of a sign such as "=<", but not of "==".
        IEnumerable<int> places = (statement.Left ?? statement.Right).Select(token => token.Place.Start);
        int equals = places.FirstOrDefault(place => text.AsSpan(place) is ['='] or ['=', not '=', ..], start);
        string left = text[start..equals].Trim();
        string name = string.Concat(left.TakeWhile(IsInName));
        string rest = left[name.Length..].TrimStart();
        bool isPrimed = rest is "'" or "′" or "’";
        bool hasArguments = rest is ['(', .. var inside, ')'] && inside.All(IsInArguments);
        return name is [var first, ..] && char.IsLetter(first) && (rest is "" || isPrimed || hasArguments)
            ? new(name, isPrimed, start, equals + 1, end)
            : new("", IsPrimed: false, start, start, end);
    }

    private IEnumerable<string> Names(int start, int end) =>
        from run in string.Concat(text[start..end].Select(character => IsInName(character) ? character : ' ')).Split(' ')
        select string.Concat(run.SkipWhile(character => !char.IsLetter(character))) into name
        where name.Length > 0
        select name;

    /// <summary>A statement's name, which is empty if it has none, and its places in the text.</summary>
    public sealed record Statement(string Name, bool IsPrimed, int Start, int ValueStart, int End);
}
