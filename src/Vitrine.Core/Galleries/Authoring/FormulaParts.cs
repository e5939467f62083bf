using System.Text.RegularExpressions;

namespace Vitrine.Galleries.Authoring;

/// <summary>
/// A text that holds several formulas, each in variables of its own, as statements with <c>;</c> between them. A part is given
/// with the other statements blanked out, so that a fault in it has the position that it has in the whole.
/// </summary>
internal sealed partial class FormulaParts
{
    private readonly string text;

    public FormulaParts(string text)
    {
        this.text = text;
        List<Statement> found = [];
        for (int start = 0, place = 0, depth = 0; place <= text.Length; place++)
        {
            char letter = place < text.Length ? text[place] : ';';
            depth += letter is '(' or '[' or '{' ? 1 : letter is ')' or ']' or '}' ? -1 : 0;
            if (letter != ';' || (depth > 0 && place < text.Length))
                continue;
            Match head = Head().Match(text[start..place]);
            if (!text.AsSpan(start..place).IsWhiteSpace())
                found.Add(new(head.Groups["name"].Value, head.Groups["prime"].Success, start, start + head.Length, place));
            start = place + 1;
        }

        Statements = [.. found];
    }

    public Statement[] Statements { get; }

    /// <summary>A formula with a label before its value, which follows any definitions.</summary>
    public static string Labelled(string label, string formula) =>
        new FormulaParts(formula).Statements[^1] is { Name: "" } value
            ? $"{formula[..value.Start]}{(value.Start > 0 ? " " : "")}{label} = {formula[value.Start..].Trim()}" : formula;

    /// <summary>Some statements, and the definitions that they use: of each name the nearest before its use.</summary>
    /// <param name="wanted">The statements.</param>
    /// <param name="keepsLabels">Whether they keep what stands before their <c>=</c>.</param>
    /// <param name="isDefinition">Tells definitions from the labels of other parts.</param>
    public string Part(Statement[] wanted, bool keepsLabels, Func<Statement, bool> isDefinition)
    {
        char[] kept = [.. new string(' ', text.Length)];
        HashSet<string> needed = [];
        foreach (Statement statement in Enumerable.Reverse(Statements))
        {
            bool isWanted = wanted.Contains(statement);
            if (!(isDefinition(statement) && needed.Remove(statement.Name)) && !isWanted)
                continue;
            int from = isWanted && !keepsLabels ? statement.ValueStart : statement.Start;
            text.CopyTo(from, kept, from, statement.End - from + (statement == wanted[^1] ? 0 : 1));

            // A function's arguments are its own.
            needed.UnionWith(Words(statement.ValueStart, statement.End).Except(Words(statement.Start, statement.ValueStart).Skip(1)));
        }

        return new(kept);
    }

    private IEnumerable<string> Words(int from, int to) => Word().Matches(text[from..to]).Select(word => word.Value);

    [GeneratedRegex(@"^\s*(?<name>\p{L}\w*)\s*(?:(?<prime>['′’])|\([\w\s,]*\))?\s*=(?!=)")]
    private static partial Regex Head();

    [GeneratedRegex(@"\p{L}[\p{L}0-9_]*")]
    private static partial Regex Word();

    /// <summary>A statement's name, which is empty if it has none, and its places in the text.</summary>
    public sealed record Statement(string Name, bool IsPrimed, int Start, int ValueStart, int End);
}
