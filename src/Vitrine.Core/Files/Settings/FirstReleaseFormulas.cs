using System.Text.RegularExpressions;
using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Formulas.Parsing.Notations;

namespace Vitrine.Files.Settings;

/// <summary>
/// Respells a formula that the first release saved and that would now be read otherwise, so that its file opens as it did.
/// A file that is saved now marks such a formula with the attribute <see cref="Mark"/>, and is not respelt.
/// </summary>
internal static partial class FirstReleaseFormulas
{
    public const string Mark = "grammar";
    public const int PresentGrammar = 2;

    /// <summary>The text that now has the meaning which this one had; the same text if that has not changed.</summary>
    /// <param name="kind">The name of the kind of formula.</param>
    /// <param name="text">The formula.</param>
    /// <param name="parameters">The names of the parameters that it uses.</param>
    public static string Respell(string kind, string text, string[] parameters)
    {
        // That release refused LaTeX.
        if (text.Length > Limits.Characters || text.Contains('\\', StringComparison.Ordinal))
            return text;

        if (text.Contains('_', StringComparison.Ordinal))
            text = SquareArguments().Replace(text, InRoundBrackets);

        return kind switch
        {
            "implicit" when parameters.Contains("level") => WithLevelSubtracted(text, parameters),
            "ode" => WithProducts(text, parameters),
            _ => text,
        };
    }

    private static List<StatementTokens> Statements(string text) => StatementTokens.Split(Tokenizer.Scan(text, Dialect.Vitrine));

    // The surface was f = level even where f used the level.
    private static string WithLevelSubtracted(string text, string[] parameters)
    {
        List<StatementTokens> statements = Statements(text);
        if (statements is not [.., { Right: [var first, .., _] } last])
            return text;

        // f(x, y, z) = ... with a new name f is no equation.
        string[] names = [.. parameters, .. statements[..^1].Select(sides => sides.Head?[0].Text).OfType<string>()];
        Scope scope = new(text, new() { Variables = ["x", "y", "z"], Parameters = names, AllowsNewParameters = true });
        bool isEquation = last.Left is not null && !(last.Head is [var name, _, ..] head && scope.Find(name.Text) is null
            && scope.Split(name.Text) is null && head[1..].All(word => scope.Find(word.Text) is Meaning.Symbol { IsVariable: true }));
        int start = first.Place.Start, end = last.Right[^2].Place.End;
        string value = last.Right.Exists(token => token.Is("?")) ? $"({text[start..end]})" : text[start..end];
        return $"{text[..start]}{value} {(isEquation ? '+' : '-')} level{text[end..]}";
    }

    // x(t) was a product, and so was every fraction but a dx/dt that began a word. Only equations with a name on the left were read.
    private static string WithProducts(string text, string[] parameters)
    {
        List<StatementTokens> statements = Statements(Derivative().Replace(text, match => Primed(match).PadRight(match.Length)));
        if (statements.Exists(sides => sides is { Left: not null, Head: null }))
            return text;

        string[] heads = [.. statements.Select(sides => sides.Head?[0].Text).OfType<string>()];
        HashSet<string> unknowns = [.. heads.Where(head => head.EndsWith('\'')).Select(head => head.TrimEnd('\''))];
        bool hasD = parameters.Contains("d") || heads.Contains("d");
        bool dropsArguments = statements.Exists(sides => sides.Head is [{ Text: [.., '\''] }, _]
            || sides.Right.Index().Any(item => item.Item.Text.EndsWith('\'') && IsBeforeArgument(sides.Right, item.Index)));
        IEnumerable<(int Place, string Sign)> Additions(List<Token> tokens)
        {
            for (int at = 0; at < tokens.Count - 1; at++)
            {
                string word = tokens[at].Text;
                if ((dropsArguments && unknowns.Contains(word.TrimEnd('\'')) && IsBeforeArgument(tokens, at))
                    || (hasD && word == "d" && tokens.Closer(at + 1) is >= 0 and int close && tokens[close + 1].Is("/")))
                {
                    yield return (tokens[at + 1].Place.Start, "*");
                }
                else if (hasD && word is ['d', ..] && Leibniz.Read(tokens, at) is not null)
                {
                    yield return (tokens.Skip(at).First(token => token.Is("/")).Place.End, "1/");
                }
            }
        }

        return statements.SelectMany(sides => Additions(sides.Right)).Distinct().OrderByDescending(addition => addition.Place)
            .Aggregate(text, (respelt, addition) => respelt.Insert(addition.Place, addition.Sign));
    }

    // In f[x_] := x^2 the argument was called x_, as it still is in round brackets.
    private static string InRoundBrackets(Match head) =>
        head.Value[1..^1].Split(',').Any(name => name.TrimEnd().EndsWith('_')) ? $"({head.Value[1..^1]})" : head.Value;

    private static bool IsBeforeArgument(List<Token> tokens, int at) =>
        tokens.Closer(at + 1) == at + 3 && tokens[at + 2].Kind == TokenKind.Word;

    private static string Primed(Match match) => match.Groups["name"].Value + (match.Groups["twice"].Success ? "''" : "'");

    [GeneratedRegex(@"\bd(?<twice>\^2|²)?(?<name>\p{L}+)\s*/\s*dt(?(twice)(\^2|²)|\b)", RegexOptions.ExplicitCapture)]
    private static partial Regex Derivative();

    [GeneratedRegex(@"\[[\w\s,]*\](?=\s*:?=[^=])")]
    private static partial Regex SquareArguments();
}
