namespace Vitrine.Formulas.Parsing.Latex;

/// <summary>The marks that set a formula off from its text: $ $, $$ $$, \( \) and \[ \].</summary>
internal static class MathDelimiters
{
    /// <summary>The tokens without these marks. They group nothing, so each pair must enclose whole statements.</summary>
    /// <exception cref="FormulaException">A mark has no partner, or stands within a statement.</exception>
    public static List<Token> Remove(string text, List<Token> tokens)
    {
        List<Token> output = new(tokens.Count);
        Token? open = null;
        bool startsLine = false;
        for (int at = 0; at < tokens.Count; at++)
        {
            Token token = tokens[at];
            startsLine |= token.StartsLine;
            if (token.Text is not ("$" or @"\(" or @"\)" or @"\[" or @"\]"))
            {
                output.Add(token with { StartsLine = startsLine });
                startsLine = false;
                continue;
            }

            if (token.Is("$") && tokens[at + 1].Is("$") && open?.Text != "$")
                token = token with { Text = "$$", Place = token.Place.To(tokens[++at].Place) };

            if (open is null ? Closer(token) is null : token.Text != Closer(open.Value))
                throw Unpaired(text, token);

            Token next = tokens[at + 1];
            bool isAtEdge = open is null
                ? output.Count == 0 || startsLine || IsSeparator(output[^1])
                : next.Kind == TokenKind.End || next.StartsLine || IsSeparator(next) || next.Text == ".";
            if (!isAtEdge)
                throw token.Place.Error(text, $"'{token.Text}' can only begin or end a whole formula. Leave it out, and group with ( ).");

            if (open is null && output is [.., var last] && !IsSeparator(last))
            {
                if (last.Text == ".")
                    output.RemoveAt(output.Count - 1);

                output.Add(token with { Kind = TokenKind.Sign, Text = ";" });
            }

            open = open is null ? token : null;
        }

        return open is { } unclosed ? throw Unpaired(text, unclosed) : output;
    }

    private static string? Closer(Token mark) => mark.Text switch { @"\(" => @"\)", @"\[" => @"\]", "$" or "$$" => mark.Text, _ => null };

    private static bool IsSeparator(Token token) => token.Text is ";" or "," or @"\\";

    private static FormulaException Unpaired(string text, Token mark) =>
        mark.Place.Error(text, $"This '{mark.Text}' has no partner. Leave it out: LaTeX is read without it.");
}
