namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>Rewrites statements and components that are listed in the ways of other programs as statements with ';' between them.</summary>
internal static class StatementLists
{
    /// <param name="tokens">The whole formula.</param>
    /// <param name="hasComponents">Whether several values are expected, so that a list of them is no mistake.</param>
    public static List<Token> Separate(List<Token> tokens, bool hasComponents)
    {
        if (!tokens.Exists(token => token.Text is "," or "==") && !tokens[0].Opens)
            return tokens;

        // MATLAB's [a; b] and Mathematica's {a == b, c == d}.
        List<Token> all = tokens[..^1];
        if (all.Inside() is { } inside
            && (inside.HasOutsideBrackets(";") || (inside.SplitAt(",") is [_, _, ..] items && items.TrueForAll(IsEquation))))
        {
            all = inside;
        }

        List<Token> output = new(tokens.Count);
        int at = 0;
        foreach (List<Token> statement in all.SplitAt(";"))
        {
            output.AddRange(Rewrite(statement, hasComponents));
            at += statement.Count;
            output.Add(at < all.Count ? all[at++] : tokens[^1]);
        }

        return output;
    }

    /// <summary>Whether the statement has an '=', or a '==' that is not the condition of a choice.</summary>
    public static bool IsEquation(List<Token> tokens) =>
        tokens.HasOutsideBrackets("=") || (tokens.HasOutsideBrackets("==") && !tokens.HasOutsideBrackets("?"));

    private static List<Token> Rewrite(List<Token> statement, bool hasComponents)
    {
        if (hasComponents && statement.SplitAt("=") is [var left, var right] && left.Items() is { Count: > 1 } names
            && names.TrueForAll(name => name is [{ Kind: TokenKind.Word }]) && right.Items() is { } values && values.Count == names.Count)
        {
            TextRange equals = statement[left.Count].Place;
            return TokenLists.Join(";", equals, names.Zip(values, (name, value) => TokenLists.Fill("#1 = #2", equals, name, value)));
        }

        List<List<Token>> items = statement.SplitAt(",");
        if (!items.TrueForAll(IsEquation) && !(hasComponents && !items.Exists(IsEquation) && !items.Zip(items.Skip(1)).Any(IsDecimalComma)))
            return statement;

        List<Token> output = [];
        foreach (List<Token> item in items)
        {
            bool isNamed = hasComponents && item is [{ Kind: TokenKind.Word }, { Text: "==" }, ..]
                && IsEquation(item) && !item.HasOutsideBrackets("=");
            output.AddRange(isNamed ? [item[0], item[1] with { Text = "=" }, .. item[2..]] : item);
            if (output.Count < statement.Count)
                output.Add(statement[output.Count] with { Text = ";" });
        }

        return output;
    }

    // As in 0,5t, but not in t^2,2t.
    private static bool IsDecimalComma((List<Token> Before, List<Token> After) items) =>
        items is ([.., { Kind: TokenKind.Number } whole], [{ Kind: TokenKind.Number } fraction, ..])
        && whole.Place.End + 1 == fraction.Place.Start && items.Before is not [.., { Text: "^" }, _];
}
