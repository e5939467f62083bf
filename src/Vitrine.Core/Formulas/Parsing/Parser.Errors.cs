namespace Vitrine.Formulas.Parsing;

// What to say when the next token does not fit.
internal sealed partial class Parser
{
    public const string NoCommas = "Decimals are written with a point, not a comma, and thousands have no comma, as in 1000.5.";

    private const string BarAdvice = " Bars mean an absolute value, as abs(x) does; join conditions with 'or'.";

    private FormulaException MissingValue()
    {
        if (DecimalAdvice(at) is { } advice)
            return Next.Place.Error(text, advice);

        string where = previous.Text is null ? $"before '{AsWritten(Next)}'" : $"after '{AsWritten(previous)}'";
        return Next.Place.Error(text, $"A value is missing {where}." + (previous.Text, Next.Text) switch
        {
            ("|", _) => BarAdvice,
            ("%", _) => " '%' gives a remainder; write 5/100 for five per cent.",
            ("/", "/") => " Write floor(a/b) for a whole quotient, and f(x) to apply a function.",
            ("-", ">") => " Define a function with '=', as in f(x) = x^2.",
            (_, Token.Raised) when tokens.Exists(token => token.Text is ['C' or 'P', _, ..]) => " Write nCr(n, r) or nPr(n, r).",
            (_, "<") when tokens is [.., { Text: ">" }, _] => " Put components in round brackets, as in (cos t, sin t).",
            ("{" or "(", ",") when tokens[at + 1].Closes => " " + NoCommas,
            ("^", "*") => " Write conj(z) for a complex conjugate.",
            _ => "",
        });
    }

    private FormulaException Unexpected() => Next.Place.Error(text, Next.Text switch
    {
        "," when tokens[at..].SplitAt(",")[^1].Exists(token => token.Text is "<" or "<=") && !scope.IsLegacy =>
            "Leave out the range, and give just the formula. Ranges are parameters, such as tmin and tmax.",
        "," => DecimalAdvice(at) ?? (scope.IsLegacy ? "A comma only separates the arguments of a function."
            : "A comma only separates the arguments of a function. Separate components with ';', and define a function before using it."),
        ")" or "]" or "}" => $"This '{Next.Text}' closes nothing.",
        "=" => "A statement has only one '='. Separate statements with ';', and put a test for equality in brackets.",
        ":" when previous.Kind == TokenKind.Number => "This ':' has no '?' before it. Write / to divide, and a choice as {x < 0: a, b}.",
        ":" => "This ':' has no '?' before it. Leave out a label or 'lambda x:', and write a choice as {x < 0: a, b}.",
        _ => $"'{AsWritten(Next)}' cannot stand here.",
    });

    // Advice for a comma that touches digits on both sides.
    private string? DecimalAdvice(int comma) =>
        comma > 0 && tokens[comma].Is(",")
        && tokens[comma - 1] is { Kind: TokenKind.Number } whole && whole.Place.End == tokens[comma].Place.Start
        && tokens[comma + 1] is { Kind: TokenKind.Number } fraction && fraction.Place.Start == tokens[comma].Place.End
        && whole.Text.Length + fraction.Text.Length < 40
            ? CommaAdvice(whole.Text, fraction.Text)
            : null;

    private static string CommaAdvice(string before, string after) => (before + after).Contains('.', StringComparison.Ordinal)
        ? "Write a number without commas. Its one point comes before the decimals, as in 1000.5."
        : $"Decimals are written with a point, not a comma: {before}.{after}."
            + (after.Length == 3 && before is [not '0', ..] ? $" Thousands have no comma: {before}{after}." : "");

    private string AsWritten(Token token) => text[token.Place.Start..token.Place.End];
}
