using Vitrine.Formulas.Parsing;

namespace Vitrine.Plots.Reading;

/// <summary>
/// Reads <c>normal(S, u, v)</c>. The language has no functions as arguments, so this becomes the call of a definition that is made for S.
/// </summary>
internal static class SurfaceNormals
{
    private const string Prefix = "normal of ";

    public static List<Token> Rewrite(List<Token> tokens)
    {
        for (int at = 0; at < tokens.Count; at++)
        {
            if (tokens[at] is { Kind: TokenKind.Word, Text: "normal" } word
                && tokens.Arguments(at + 1) is [[{ Kind: TokenKind.Word } surface], _, _] && !IsBeingDefined(tokens, at))
            {
                tokens[at] = word with { Text = Prefix + surface.Text, Style = TokenStyle.Upright, Place = word.Place.To(surface.Place) };
                tokens.RemoveRange(at + 2, 2);
            }
        }

        return tokens;
    }

    /// <summary>The surface whose normal a word stands for, or null.</summary>
    public static string? SurfaceOf(string word) => word.StartsWith(Prefix, StringComparison.Ordinal) ? word[Prefix.Length..] : null;

    /// <summary>The statement that defines the unit normal, which points along ∂u × ∂v.</summary>
    public static List<Token> Define(string word, TextRange place)
    {
        List<Token> Name(string text) => [new(TokenKind.Word, text, place) { Style = TokenStyle.Upright }];
        List<Token> u = Name("u"), v = Name("v"), point = TokenLists.Fill("#1 ( #2 , #3 )", place, Name(SurfaceOf(word)!), u, v);
        List<Token> across = TokenLists.Fill(@"\cross ( \diff ( #1 , #2 ) , \diff ( #1 , #3 ) )", place, point, u, v);
        return TokenLists.Fill(@"#1 ( #2 , #3 ) = #4 / \abs ( #4 )", place, Name(word), u, v, across);
    }

    private static bool IsBeingDefined(List<Token> tokens, int at) =>
        at == 0 && tokens.Closer(1) + 1 is var next && next < tokens.Count && tokens[next].Is("=");
}
