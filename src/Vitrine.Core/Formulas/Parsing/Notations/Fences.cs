namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>Rewrites the brackets that stand for functions, such as ⌊x⌋, as calls, and ⟨a, b⟩ as (a, b).</summary>
internal static class Fences
{
    /// <summary>The bars of LaTeX that say which side they are on.</summary>
    public const string OpeningBar = @"\lvert", ClosingBar = @"\rvert";

    /// <exception cref="FormulaException">One of these brackets has no partner.</exception>
    public static List<Token> Expand(string text, List<Token> tokens)
    {
        List<Token> output = new(tokens.Count);
        Stack<(Token Opener, int Depth)> open = [];
        int depth = 0;
        foreach (Token token in tokens)
        {
            depth += token.DepthChange;
            if (token.Kind == TokenKind.Sign && Closer(token.Text) is not null)
            {
                open.Push((token, depth));
                string call = token.Text switch { "⌊" => @"⟦ \floor (", "⌈" => @"⟦ \ceiling (", "⟨" => "(", _ => @"⟦ \abs (" };
                output.AddRange(TokenLists.Fill(call, token.Place));
            }
            else if (token.Kind == TokenKind.Sign && token.Text is "⌋" or "⌉" or "⟩" or ClosingBar)
            {
                if (!open.TryPeek(out var last))
                    throw token.Place.Error(text, $"This '{token.Text}' closes nothing.");

                if (Closer(last.Opener.Text) != token.Text || last.Depth != depth)
                    break;

                open.Pop();
                output.AddRange(TokenLists.Fill(token.Text == "⟩" ? ")" : ") )", token.Place));
            }
            else
            {
                output.Add(token);
            }
        }

        return open.TryPeek(out var unclosed)
            ? throw unclosed.Opener.Place.Error(text, $"This '{unclosed.Opener.Text}' has no '{Closer(unclosed.Opener.Text)}' to close it.")
            : output;
    }

    private static string? Closer(string opener) =>
        opener switch { "⌊" => "⌋", "⌈" => "⌉", "⟨" => "⟩", OpeningBar => ClosingBar, _ => null };
}
