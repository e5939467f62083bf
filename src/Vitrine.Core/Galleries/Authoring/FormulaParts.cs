using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Galleries.Authoring;

/// <summary>
/// Takes apart a text that holds several formulas, each in variables of its own, such as <c>k = 2; g = k w; dh = 1/w</c>. A part is
/// the text with the other statements blanked out, so that an error in it has the position that it has in the whole.
/// </summary>
/// <remarks>
/// A product such as <c>kw</c> brings the definition of k into a part, and a line break can start that definition. Neither holds if k is
/// offered as a parameter: files that the first release saved with such a parameter keep their meaning.
/// </remarks>
internal sealed class FormulaParts
{
    private static readonly Comparer<Token> ByStart = Comparer<Token>.Create((a, b) => a.Place.Start.CompareTo(b.Place.Start));

    private readonly string text;
    private readonly List<Token> tokens;

    /// <param name="text">The formulas.</param>
    /// <param name="offered">The names of the parameters on offer.</param>
    /// <exception cref="FormulaException">The text is too long.</exception>
    public FormulaParts(string text, IReadOnlyList<string> offered)
    {
        Limits.RequireLength(text);
        this.text = text;
        List<Statement> found = [];
        int depth = 0;

        // A definition that no part uses is never read, so it may hold any character.
        tokens = Tokenizer.Scan(text, Dialect.Vitrine);
        foreach (StatementTokens next in StatementTokens.Split(tokens))
        {
            Statement statement = Describe(next);
            bool mayStartAtLine = (next.Left ?? next.Right)[0].StartsLine && statement.Name != "" && !offered.Contains(statement.Name);
            if (found is [.., var last] && (depth > 0 || !(mayStartAtLine || text.AsSpan(last.End..next.Place.Start).Contains(';'))))
                found[^1] = last with { End = next.Place.End };
            else
                found.Add(statement);

            depth += next.DepthChange;
        }

        Statements = [.. found];
    }

    public Statement[] Statements { get; }

    /// <summary>Puts a label before a formula's value: <c>k = 2; k w</c> becomes <c>k = 2; g = k w</c>.</summary>
    public static string Labelled(string label, string formula) =>
        new FormulaParts(formula, []).Statements[^1] is { Name: "" } value
            ? $"{formula[..value.Start]}{(value.Start > 0 ? " " : "")}{label} = {formula[value.Start..].Trim()}"
            : formula;

    /// <summary>Some statements with the definitions that they use. Of a name defined twice, the nearest before its use counts.</summary>
    /// <param name="wanted">The statements, in order.</param>
    /// <param name="keepsLabels">Whether they keep what stands before their <c>=</c>.</param>
    /// <param name="isDefinition">Tells definitions from the labels of other parts.</param>
    /// <param name="known">The variables of this part, and the parameters on offer.</param>
    public string Part(Statement[] wanted, bool keepsLabels, Func<Statement, bool> isDefinition, FormulaOptions known)
    {
        Scope without = new(text, known);
        string[] defined =
            [.. Statements.Where(isDefinition).Select(statement => statement.Name).Where(name => name != "" && without.Find(name) is null)];
        Scope with = new(text, known with { Parameters = [.. known.Parameters, .. defined] });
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
            text.CopyTo(from, kept, from, statement.End - from);

            // A statement that a line break ends gives up its last space for the ';'.
            if (statement != wanted[^1])
                kept[text[statement.End] == ';' ? statement.End : statement.End - 1] = ';';

            string[] arguments = [.. Names(statement.Start, statement.ValueStart).Skip(1)];
            without.Enter(null, arguments);
            with.Enter(null, arguments);
            needed.UnionWith(Names(statement.ValueStart, statement.End).Concat(Factors(statement, without, with)).Except(arguments));
        }

        return new(kept);
    }

    private static bool IsInName(char character) => char.IsLetter(character) || char.IsAsciiDigit(character) || character == '_';

    private static bool IsInArguments(char character) => IsInName(character) || char.IsWhiteSpace(character) || character == ',';

    // The names in those words of a statement that would otherwise be unknown, or make a new parameter.
    private IEnumerable<string> Factors(Statement statement, Scope without, Scope with)
    {
        int first = tokens.BinarySearch(default(Token) with { Place = new(statement.ValueStart, 0) }, ByStart);
        for (int at = first < 0 ? ~first : first; tokens[at].Place.Start < statement.End; at++)
        {
            string word = tokens[at].Text;
            if (tokens[at].Kind != TokenKind.Word || without.Find(word) is not null
                || without.Split(word)?.TrueForAll(name => without.Find(name) is not null) == true)
            {
                continue;
            }

            bool hasSeveralArguments = without.FindNewer(word) is not null && tokens.HasSeveralArguments(at + 1);
            foreach (string name in with.SplitUnlessNewer(word, hasSeveralArguments) ?? [word])
            {
                if (without.Find(name) is null)
                    yield return name;
            }
        }
    }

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
