namespace Vitrine.Formulas.Parsing;

/// <summary>A stretch of a formula's text, as it was given.</summary>
internal readonly record struct TextRange(int Start, int End)
{
    /// <summary>The stretch that holds both. Rewriting a notation can put tokens out of order, so either may come first.</summary>
    public TextRange To(TextRange last) => new(Math.Min(Start, last.Start), Math.Max(End, last.End));

    public FormulaException Error(string text, string reason) => new(reason, text, Start, End - Start);
}

internal enum TokenKind
{
    Number,

    /// <summary>A run of letters, which may turn out to be a product of names. After a backslash, it is a built-in name.</summary>
    Word,

    /// <summary>An operator, bracket or separator, in its one standard spelling.</summary>
    Sign,

    /// <summary>A character that the language has no use for. The parser never sees one.</summary>
    Stray,

    /// <summary>A command of LaTeX, with its backslash. The parser never sees one.</summary>
    Command,
    End,
}

/// <summary>How a token was written, where that changes its reading.</summary>
internal enum TokenStyle
{
    Plain,

    /// <summary>A run of letters in LaTeX, where each letter is a name of its own.</summary>
    Italic,

    /// <summary>One name that LaTeX has put together, such as \theta or a_{1}.</summary>
    Named,

    /// <summary>One name in upright letters, such as \mathrm{level}.</summary>
    Upright,

    /// <summary>A bracket that is not printed, such as the one round a fraction. It never holds the arguments of a call.</summary>
    Unseen,
}

internal readonly record struct Token(TokenKind Kind, string Text, TextRange Place, bool StartsLine = false)
{
    /// <summary>The sign before a superscript, which follows in brackets: x⁻¹ becomes x, this sign, and (-1).</summary>
    public const string Raised = "raised";

    public TokenStyle Style { get; init; }

    /// <summary>Whether a sign after this token has a value on its left.</summary>
    public bool EndsValue => Kind != TokenKind.Sign || Closes || Text is "|" or "!" or "°";

    public bool Opens => Kind == TokenKind.Sign && Text is "(" or "[" or "{";

    public bool Closes => Kind == TokenKind.Sign && Text is ")" or "]" or "}";

    /// <summary>1 for an opening bracket, −1 for a closing one, and otherwise 0.</summary>
    public int DepthChange => Opens ? 1 : Closes ? -1 : 0;

    /// <summary>Whether a bracket or bar that is not closed by this token is never closed.</summary>
    public bool EndsGroup => Kind == TokenKind.End || Closes;

    /// <summary>A word that is one name, however many letters it has.</summary>
    public static Token Name(string name, TextRange place) => new(TokenKind.Word, name, place) { Style = TokenStyle.Named };

    public bool Is(string sign) => Kind == TokenKind.Sign && Text == sign;
}
