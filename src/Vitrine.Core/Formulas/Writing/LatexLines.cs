using System.Text.RegularExpressions;

namespace Vitrine.Formulas.Writing;

/// <summary>Breaks a formula's LaTeX into lines that fit a narrow column, each of which can be typeset by itself.</summary>
internal static partial class LatexLines
{
    private const string Begin = @"\begin{aligned}", End = @"\end{aligned}", Indent = @"\quad{}";

    /// <summary>The statements of a formula, without the alignment.</summary>
    public static string[] Statements(string latex)
    {
        if (!latex.StartsWith(Begin, StringComparison.Ordinal) || !latex.EndsWith(End, StringComparison.Ordinal))
            return [latex];

        List<string> rows = [""];
        foreach (var (token, depth, _) in Tokens(latex[Begin.Length..^End.Length]))
        {
            if (depth == 0 && token == @"\\")
                rows.Add("");
            else if (depth > 0 || token != "&")
                rows[^1] += token;
        }

        return [.. rows.Select(row => row.Trim())];
    }

    /// <summary>Writes each fraction that is too wide as a product, which can be broken.</summary>
    public static string Unstack(string statement, Func<string, bool> fits) => Fraction().Replace(statement, fraction =>
    {
        var (above, below) = (fraction.Groups["part"].Captures[0].Value, fraction.Groups["part"].Captures[1].Value);
        return fits(fraction.Value) ? fraction.Value
            : fits(below) ? $@"\frac{{1}}{{{below}}} \left({above}\right)"
            : $@"\left({above}\right) \left({below}\right)^{{-1}}";
    });

    /// <summary>
    /// Breaks before signs and between factors, outside as many brackets as it can. A piece that cannot be broken stays whole.
    /// </summary>
    public static List<string> Break(string statement, Func<string, bool> fits)
    {
        List<string> lines = [];
        string line = "";
        void Add(string piece, int level)
        {
            if (fits(line + piece))
            {
                line += piece;
            }
            else if (!fits(Indent + piece) && level < 12)
            {
                Split(piece, level).ForEach(part => Add(part, level + 1));
            }
            else if (line.Length > 0)
            {
                lines.Add(line);

                // At the start of a line, a factor needs its sign.
                line = Indent + (Factor().IsMatch(piece) && !line.TrimEnd().EndsWith(';') ? @"\cdot " : "") + piece;
            }
            else
            {
                line = piece;
            }
        }

        Add(statement, 0);
        return [.. lines, line];
    }

    // Level 0 cuts after semicolons, level 1 before signs, and level 2 before factors in brackets. Levels 3 to 5 do the same
    // inside one bracket, and so on.
    private static List<string> Split(string piece, int level)
    {
        List<string> parts = [""];
        string last = "";
        int inside = 0;

        // Only a bracket that follows a bracket is surely a factor. Any other may hold a function's argument.
        bool followsBracket = false;
        foreach (var (token, depth, isOpening) in Tokens(level < 3 ? piece : Stretchy().Replace(piece, @"\big$1$2")))
        {
            bool canCut = (level % 3) switch
            {
                0 => last == ";" && token != " ",
                1 => token is "+" or "-" or "=" && last is not ("(" or "=" or ";" or ""),
                _ => isOpening && followsBracket,
            };
            if (depth == 0 && canCut && inside <= level / 3 && parts[^1].Trim().Length > 0)
                parts.Add("");

            parts[^1] += token;
            inside += depth > 0 ? 0 : token.EndsWith('(') && token != @"\left(" ? 1 : token.EndsWith(')') && token != @"\right)" ? -1 : 0;
            followsBracket = depth > 0 || token is "^" or "{" or "}" or " " or @"\," ? followsBracket : token.EndsWith(')');
            last = string.IsNullOrWhiteSpace(token) ? last : token[^1..];
        }

        return parts;
    }

    /// <summary>Each token with the number of groups round it that cannot be cut. A group's own ends count as outside it.</summary>
    private static IEnumerable<(string Token, int Depth, bool IsOpeningBracket)> Tokens(string latex)
    {
        int depth = 0;
        foreach (string token in Token().Matches(latex).Select(match => match.Value))
        {
            depth -= token is "}" or @"\end" or @"\right" or @"\right(" or @"\right)" ? 1 : 0;
            yield return (token, depth, token.EndsWith('('));
            depth += token is "{" or @"\begin" or @"\left" or @"\left(" or @"\left)" ? 1 : 0;
        }
    }

    [GeneratedRegex(@"\\(?:left|right|bigl|bigr)[()]|\\[a-zA-Z]+|\\.|.", RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex(@"\\frac(?:\{(?<part>(?>[^{}]+|(?<open>\{)|(?<-open>\}))*(?(open)(?!)))\}){2}")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"^(\\left|\\bigl)?\(")]
    private static partial Regex Factor();

    [GeneratedRegex(@"\\(?:(l)eft|(?<1>r)ight)([()])")]
    private static partial Regex Stretchy();
}
