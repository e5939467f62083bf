using System.Globalization;

namespace Vitrine.Formulas.Parsing.Notations;

/// <summary>A superscript in brackets, which in print is the order of a derivative: f^{(4)}, f⁽⁴⁾ or f^(4).</summary>
/// <param name="Order">The number in the brackets, if it is one that an order can be.</param>
/// <param name="IsLatex">Whether it is LaTeX, where the brackets cannot be there just to group.</param>
/// <param name="End">The index of the token after it.</param>
internal sealed record RaisedOrder(int? Order, bool IsLatex, int End)
{
    public const int Highest = 20;

    /// <summary>The superscript whose sign is at this index, or null.</summary>
    public static RaisedOrder? Read(List<Token> tokens, int at)
    {
        if (!(tokens[at].Is("^") || tokens[at].Is(Token.Raised)) || tokens.Closer(at + 1) is not (> 0 and int close))
            return null;

        List<Token> script = tokens[(at + 2)..close];
        if ((script.Inside() ?? (tokens[at].Is("^") ? script : null)) is not { } inside)
            return null;

        int? order = inside is [{ Kind: TokenKind.Number } number]
            && int.TryParse(number.Text, CultureInfo.InvariantCulture, out int whole) && whole is > 0 and <= Highest ? whole : null;
        return new(order, tokens[at + 1].Style == TokenStyle.Unseen, close + 1);
    }
}
