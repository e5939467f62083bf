using System.Globalization;
using System.Text;

namespace Vitrine.Formulas.Parsing;

/// <summary>Cuts a formula into tokens, the last of which is always <see cref="TokenKind.End"/>.</summary>
internal sealed class Tokenizer
{
    private static readonly string[] LibraryPrefixes =
        ["np.", "numpy.", "math.", "cmath.", "sympy.", "sp.", "MathF.", "scipy.", "special.", "mpmath.", "mp."];

    private readonly string plain;
    private readonly TextRange[] origins;
    private readonly bool isLegacy;
    private readonly List<Token> tokens = [];
    private int at;
    private bool startsLine;

    private Tokenizer(string text, Dialect dialect)
    {
        isLegacy = dialect == Dialect.Legacy;
        (plain, origins) = Typography.Simplify(text, dialect);
    }

    /// <exception cref="FormulaException">The text has a character that the language has no use for.</exception>
    public static List<Token> Read(string text, Dialect dialect)
    {
        List<Token> tokens = Scan(text, dialect);
        return tokens.Find(token => token.Kind == TokenKind.Stray) is { Kind: TokenKind.Stray } stray
            ? throw stray.Place.Error(text, ExplainStray(text, stray, dialect))
            : tokens;
    }

    /// <summary>The tokens of any text, with a <see cref="TokenKind.Stray"/> for each character that <see cref="Read"/> refuses.</summary>
    public static List<Token> Scan(string text, Dialect dialect)
    {
        Tokenizer tokenizer = new(text, dialect);
        while (tokenizer.at < tokenizer.plain.Length)
            tokenizer.ReadNext();

        tokenizer.tokens.Add(new(TokenKind.End, "", new(text.Length, text.Length)));
        return tokenizer.tokens;
    }

    /// <summary>Whether a formula could refer to something of this name.</summary>
    public static bool IsName(string? name)
    {
        if (string.IsNullOrEmpty(name))
            return false;

        Tokenizer tokenizer = new(name, Dialect.Vitrine);
        if (tokenizer.IsLetter(tokenizer.Peek()))
            tokenizer.ReadWord();

        return tokenizer.tokens is [{ Kind: TokenKind.Word } word] && word.Text == name;
    }

    private char Peek(int offset = 0) => at + offset < plain.Length ? plain[at + offset] : '\0';

    private bool IsLetter(char character) =>
        character == '_'
        || (char.IsLetter(character) && (isLegacy || (character != 'π' && Typography.FromSuperscript(character) is null)));

    private void ReadNext()
    {
        char first = Peek();
        if (char.IsWhiteSpace(first))
            startsLine |= plain[at++] is '\n' or '\r';
        else if (char.IsAsciiDigit(first) || (first == '.' && char.IsAsciiDigit(Peek(1))))
            ReadNumber();
        else if (IsLetter(first))
            ReadWord();
        else if (!isLegacy && first is 'π' or '∞')
            Add(TokenKind.Word, first == 'π' ? "π" : "Infinity", 1);
        else if (!isLegacy && Typography.FromSuperscript(first) is not null)
            ReadSuperscript();
        else if (Sign(first, Peek(1)) is var (sign, length))
            Add(TokenKind.Sign, sign, length);
        else
            Add(TokenKind.Stray, first.ToString(), 1);
    }

    private void Add(TokenKind kind, string spelling, int length)
    {
        tokens.Add(new(kind, spelling, origins[at].To(origins[at + Math.Max(length, 1) - 1]), startsLine));
        at += length;
        startsLine = false;
    }

    private int AfterDigits(int offset)
    {
        while (char.IsAsciiDigit(Peek(offset)))
            offset++;

        return offset;
    }

    private void ReadNumber()
    {
        int length = AfterDigits(0);
        if (Peek(length) == '.')
            length = AfterDigits(length + 1);

        int exponent = length + (Peek(length + 1) is '+' or '-' ? 2 : 1);
        if (Peek(length) is 'e' or 'E' && char.IsAsciiDigit(Peek(exponent)))
            length = AfterDigits(exponent);

        Add(TokenKind.Number, plain.Substring(at, length), length);
    }

    private void ReadWord()
    {
        int length = 1;
        while (IsLetter(Peek(length)) || char.IsAsciiDigit(Peek(length)))
            length++;

        if (!isLegacy && Peek(length) == '.' && IsLetter(Peek(length + 1))
            && LibraryPrefixes.Contains(plain.Substring(at, length + 1), StringComparer.OrdinalIgnoreCase))
        {
            at += length + 1;
            return;
        }

        while (Peek(length) == '\'')
            length++;

        string word = plain.Substring(at, length), lower = word.ToLowerInvariant();
        if (lower is "and" or "or" or "not")
            Add(TokenKind.Sign, lower, length);
        else
            Add(TokenKind.Word, word, length);
    }

    private void ReadSuperscript()
    {
        Add(TokenKind.Sign, Token.Raised, 0);
        Add(TokenKind.Sign, "(", 0);
        while (Typography.FromSuperscript(Peek()) is { } character)
        {
            StringBuilder digits = new();
            while (Typography.FromSuperscript(Peek(digits.Length)) is >= '0' and <= '9' and var digit)
                digits.Append(digit);

            if (digits.Length > 0)
                Add(TokenKind.Number, digits.ToString(), digits.Length);
            else
                Add(char.IsLetter(character) ? TokenKind.Word : TokenKind.Sign, character.ToString(), 1);
        }

        tokens.Add(new(TokenKind.Sign, ")", origins[at - 1]));
    }

    private (string Sign, int Length)? Sign(char first, char second) => (first, second) switch
    {
        ('*', '*') => ("^", 2),
        ('=', '=') => ("==", 2),
        ('<', '>') or ('!', '=') or ('>', '>') => ("!=", 2),
        ('<', '=') or ('=', '<') => ("<=", 2),
        ('>', '=') or ('=', '>') => (">=", 2),
        ('&', _) => ("and", second == '&' ? 2 : 1),
        ('~', _) => ("not", 1),
        ('|', _) when isLegacy => ("or", second == '|' ? 2 : 1),
        ('=', _) when isLegacy => ("==", 1),
        ('.', 'x' or 'y' or 'z' or 'w') when !isLegacy && !IsLetter(Peek(2)) && !char.IsAsciiDigit(Peek(2)) => ($".{second}", 2),
        (':', '=') when !isLegacy => ("=", 2),
        _ when "+-*/^()[]{}<>=?:,".Contains(first, StringComparison.Ordinal) => (first.ToString(), 1),
        _ when isLegacy => null,
        (';' or '|' or '√' or '∛', _) => (first.ToString(), 1),
        ('≤', _) => ("<=", 1),
        ('≥', _) => (">=", 1),
        ('≠', _) => ("!=", 1),
        ('∧', _) => ("and", 1),
        ('∨', _) => ("or", 1),
        ('¬', _) => ("not", 1),
        _ => null,
    };

    private static string ExplainStray(string text, Token stray, Dialect dialect)
    {
        Rune.DecodeFromUtf16(text.AsSpan(stray.Place.Start), out Rune rune, out _);
        string code = "U+" + rune.Value.ToString("X4", CultureInfo.InvariantCulture);
        string shown = Rune.IsControl(rune) ? code : rune.IsAscii ? $"'{rune}'" : $"'{rune}' ({code})";
        return $"The character {shown} cannot be used here." + (dialect == Dialect.Legacy ? "" : stray.Text[0] switch
        {
            '\\' or '$' => @" LaTeX is not read: write sin(x) for \sin x and (a)/(b) for \frac{a}{b}.",
            '!' => " Write gamma(n+1) for a factorial, and 'not' to negate a condition.",
            '%' => " Write mod(a, b) for a remainder.",
            '°' => " Angles are in radians: multiply degrees by pi/180.",
            '.' => " A point belongs in a number; write * for a product.",
            '"' or '\'' or '“' or '”' or '`' => " Leave out quotation marks.",
            '±' or '∓' => " Choose + or -.",
            (>= '¼' and <= '¾') or (>= '⅐' and <= '⅞') => " Write a fraction with a slash, as in (1/2).",
            _ => "",
        });
    }
}
