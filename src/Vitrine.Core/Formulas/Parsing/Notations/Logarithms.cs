using Vitrine.Formulas.Builtins;

namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>Logarithms to any base.</summary>
internal static class Logarithms
{
    /// <summary>The word for a logarithm whose base is the next number, name or bracket.</summary>
    public const string WithBase = @"\log_";

    /// <summary>The tokens for a word such as log_2, log3, log_b or the log_ of log_(1/2); null for any other.</summary>
    public static Expansion? Expand(List<Token> tokens, int at, Scope scope)
    {
        Token word = tokens[at], next = tokens[at + 1];
        if (!word.Text.StartsWith("log", StringComparison.OrdinalIgnoreCase) || word.Text is not [_, _, _, '_' or (>= '0' and <= '9'), ..])
            return null;

        string subscript = word.Text[(word.Text[3] == '_' ? 4 : 3)..], rest = subscript.AsSpan().TrimStart("0123456789").ToString();
        string digits = subscript[..^rest.Length];

        if (rest != "" && digits != "10" && scope.AsWritten(word.Place) is [_, _, _, >= '0' and <= '9', ..] written)
            scope.Warn($"{written} is read as log_{digits}({rest}). For the natural logarithm of a product, write log({digits}{rest}).");

        // The base 0.5 has been cut at its point.
        bool hasDecimals = digits != "" && rest == ""
            && next is { Kind: TokenKind.Number, Text: ['.', ..] } && next.Place.Start == word.Place.End;
        Token[] parts =
        [
            word with { Text = WithBase },
            word with { Kind = TokenKind.Number, Text = digits + (hasDecimals ? next.Text : "") },
            word with { Text = rest },
        ];
        return rest is ['_' or '\'', ..] ? null : new([.. parts.Where(part => part.Text != "")], at + (hasDecimals ? 2 : 1));
    }

    /// <summary>The logarithm to a base, from the natural logarithm of the same argument.</summary>
    public static Syntax ToBase(Syntax.Call natural, Syntax @base) => @base switch
    {
        Syntax.Number { Value: 2 } => natural with { Function = Functions.Find("log2")! },
        Syntax.Number { Value: 10 } => natural with { Function = Functions.Find("log10")! },
        _ => new Syntax.Product(natural.Place, [new(natural), new(natural with { Arguments = [@base] }, IsInverted: true)]),
    };
}
