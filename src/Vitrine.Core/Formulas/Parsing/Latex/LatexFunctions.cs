using System.Text.RegularExpressions;
using Vitrine.Formulas.Builtins;

namespace Vitrine.Formulas.Parsing.Latex;

/// <summary>Reads the functions that are printed as a letter, such as J_0(x), by the patterns in the table of functions.</summary>
internal static partial class LatexFunctions
{
    private static readonly ILookup<string, Form> Forms = Functions.All
        .SelectMany(row => row.Overload is { } longer ? new[] { row, longer } : [row])
        .Select(Form.Of).OfType<Form>().ToLookup(form => form.Letter);

    /// <summary>The function that \operatorname gives this name of several letters, or null.</summary>
    public static Function? Named(string word) => word.Length == 1 ? null
        : Functions.Find(word) ?? Functions.All.FirstOrDefault(row => row.Latex == $@"\operatorname{{{word}}}");

    /// <summary>Whether a name with such scripts could be a function. An italic letter without any is a parameter.</summary>
    public static bool MayStart(Token name, bool hasSubscript, bool hasSuperscript) =>
        name.Text.Length == 1
        && (name.Style == TokenStyle.Upright || name.Text == "℘" || hasSubscript || (hasSuperscript && name.Text is "ψ" or "ζ"))
        && Forms.Contains(name.Text);

    /// <summary>The call that a letter, its scripts and the brackets after it stand for; null if they fit no function.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="name">The letter.</param>
    /// <param name="subscript">Its subscript, if any.</param>
    /// <param name="raised">Its superscript with the sign before it, or nothing.</param>
    /// <param name="brackets">The brackets with their contents.</param>
    public static List<Token>? Call(string text, Token name, List<Token>? subscript, List<Token> raised, List<Token> brackets)
    {
        if (brackets.Inside() is not { } inside)
            return null;

        bool hasOneBar = inside.SplitAt("|").Count == 2;
        List<List<Token>> arguments = inside
            .ConvertAll(token => token.Is(";") || (hasOneBar && token.Is("|")) ? token with { Text = "," } : token).SplitAt(",");
        List<List<Token>> indices = subscript?.SplitAt(",") ?? [];
        bool Fits(Form form) =>
            form.Subscripts.Length == indices.Count && form.Function.Arity == arguments.Count + indices.Count + Math.Sign(form.Superscript);

        // Where no function has a superscript, or it lacks the brackets of a derivative's order, it is a power.
        bool isOrder = raised.Skip(1).ToList().Inside()?.Inside() is not null;
        Form? found =
            Forms[name.Text].FirstOrDefault(form => Fits(form) && form.Superscript > 0 && raised.Count > 0 && form.HasOrder == isOrder)
            ?? Forms[name.Text].FirstOrDefault(form => Fits(form) && form.Superscript == 0);
        if (found is null)
            return null;

        bool holdsSum = inside.HasOutsideBrackets("+") || inside.HasOutsideBrackets("-");
        if (name.Style == TokenStyle.Italic && (name.Text == "Y" ? found.Superscript > 0 : name.Text != "J" && holdsSum))
        {
            throw name.Place.To(brackets[^1].Place).Error(text,
                $@"For the function {found.Function.Name}, write \operatorname{{{name.Text}}} in place of {name.Text}. " +
                @"For a product, write \cdot before the bracket.");
        }

        Queue<List<Token>> rest = new(arguments);
        IEnumerable<List<Token>> all = Enumerable.Range(1, found.Function.Arity)
            .Select(index => Array.IndexOf(found.Subscripts, index) is >= 0 and int place ? indices[place]
                : index == found.Superscript ? raised[1..] : rest.Dequeue());
        List<Token> call = TokenLists.Fill($@"\{found.Function.Name} ( #1 )", name.Place, TokenLists.Join(",", name.Place, all));
        return found.Superscript > 0 ? call : [.. call, .. raised];
    }

    [GeneratedRegex(@"^(\\(operatorname|mathrm)\{(?<letter>\w)\}|(?<letter>\w)|\\(?<command>[A-Za-z]+))" +
        @"(_\{(,? ?#(?<sub>\d))+\})?(\^\{(?<order>\()?#(?<sup>\d)\)?\})?((\\!)?\\left\(.*)?$", RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();

    // The scripts are the numbers of the arguments that stand there; 0 is no superscript.
    private sealed record Form(Function Function, string Letter, int[] Subscripts, int Superscript, bool HasOrder)
    {
        public static Form? Of(Function function)
        {
            GroupCollection groups = Pattern().Match(function.Latex ?? "").Groups;
            int[] Numbers(string group) => [.. groups[group].Captures.Select(digit => digit.Value[0] - '0')];
            string? letter = groups["letter"].Success ? groups["letter"].Value
                : groups["command"].Value == "wp" ? "℘" : GreekLetters.Named(groups["command"].Value);
            return letter is null ? null : new(function, letter, Numbers("sub"), Numbers("sup").FirstOrDefault(), groups["order"].Success);
        }
    }
}
