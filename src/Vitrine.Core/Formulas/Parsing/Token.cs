namespace Vitrine.Formulas.Parsing;

/// <summary>A stretch of a formula's text, as it was given.</summary>
internal readonly record struct TextRange(int Start, int End)
{
    public TextRange To(TextRange last) => new(Start, last.End);

    public FormulaException Error(string text, string reason) => new(reason, text, Start, End - Start);
}

internal enum TokenKind
{
    Number,

    /// <summary>A run of letters, which may turn out to be a product of names.</summary>
    Word,

    /// <summary>An operator, bracket or separator, in its one standard spelling.</summary>
    Sign,

    /// <summary>A character that the language has no use for. Only <see cref="Tokenizer.Scan"/> returns these.</summary>
    Stray,
    End,
}

internal readonly record struct Token(TokenKind Kind, string Text, TextRange Place, bool StartsLine = false)
{
    /// <summary>The sign before a superscript, which follows in brackets: x⁻¹ becomes x, this sign, and (-1).</summary>
    public const string Raised = "raised";

    public bool Opens => Kind == TokenKind.Sign && Text is "(" or "[" or "{";

    public bool Closes => Kind == TokenKind.Sign && Text is ")" or "]" or "}";

    /// <summary>1 for an opening bracket, −1 for a closing one, and otherwise 0.</summary>
    public int DepthChange => Opens ? 1 : Closes ? -1 : 0;

    /// <summary>Whether a bracket or bar that is not closed by this token is never closed.</summary>
    public bool EndsGroup => Kind == TokenKind.End || Closes;

    public bool Is(string sign) => Kind == TokenKind.Sign && Text == sign;
}
