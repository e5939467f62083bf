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
    End,
}

internal readonly record struct Token(TokenKind Kind, string Text, TextRange Place, bool StartsLine = false)
{
    /// <summary>Stands before the bracketed content of a raised run, such as the ⁻¹ of x⁻¹.</summary>
    public const string Raised = "raised";

    public bool Opens => Kind == TokenKind.Sign && Text is "(" or "[" or "{";

    public bool Closes => Kind == TokenKind.Sign && Text is ")" or "]" or "}";

    public bool Is(string sign) => Kind == TokenKind.Sign && Text == sign;
}
