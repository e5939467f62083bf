using System.Globalization;
using System.Text;

namespace Vitrine.Formulas.Parsing;

/// <summary>Cuts a formula into tokens, the last of which is always <see cref="TokenKind.End"/>.</summary>
internal sealed class Tokenizer
{
    private static readonly string[] LibraryPrefixes =
        ["np.", "numpy.", "math.", "cmath.", "sympy.", "sp.", "MathF.", "scipy.", "special.", "mpmath.", "mp.", "linalg."];

    private const string Fractions = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";

    private readonly string text;
    private readonly string plain;
    private readonly TextRange[] origins;
    private readonly bool isLegacy;
    private readonly bool isLatex;
    private readonly List<Token> tokens = [];
    private int at;
    private bool startsLine;

    private Tokenizer(string text, Dialect dialect, bool mayBeLatex = false)
    {
        this.text = text;
        isLegacy = dialect == Dialect.Legacy;
        (plain, origins) = Typography.Simplify(text, dialect);
        isLatex = mayBeLatex && !isLegacy && (plain.AsSpan().ContainsAny(@"\$∑∏∫") || plain.Contains("_{", StringComparison.Ordinal));
    }

    /// <exception cref="FormulaException">The tokens have a character that the language has no use for.</exception>
    public static void RefuseStrays(string text, List<Token> tokens, Dialect dialect)
    {
        if (tokens.Find(token => token.Kind == TokenKind.Stray) is { Kind: TokenKind.Stray } stray)
            throw stray.Place.Error(text, ExplainStray(text, stray, dialect));
    }

    /// <summary>The tokens of any text, which is not taken for LaTeX.</summary>
    public static List<Token> Scan(string text, Dialect dialect) => Scan(new(text, dialect), text);

    /// <summary>The tokens of any text. If it has something that only LaTeX has, they are those of LaTeX.</summary>
    public static List<Token> Scan(string text, Dialect dialect, out bool isLatex)
    {
        Tokenizer tokenizer = new(text, dialect, mayBeLatex: true);
        isLatex = tokenizer.isLatex;
        return Scan(tokenizer, text);
    }

    private static List<Token> Scan(Tokenizer tokenizer, string text)
    {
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
        (character == '_' && !isLatex)
        || (char.IsLetter(character) && (isLegacy || (character != 'π' && Typography.FromSuperscript(character) is null)));

    private void ReadNext()
    {
        char first = Peek();
        if (char.IsWhiteSpace(first))
            startsLine |= plain[at++] is '\n' or '\r';
        else if (char.IsAsciiDigit(first) || (first == '.' && char.IsAsciiDigit(Peek(1))))
            ReadNumber();
        else if (IsFraction(first))
            ReadFraction(0);
        else if (IsLetter(first))
            ReadWord();
        else if (!isLegacy && first is 'π' or '∞' or '∂')
            Add(TokenKind.Word, first == '∞' ? "Infinity" : first.ToString(), 1);
        else if (isLatex && first == '\\')
            ReadCommand();
        else if (isLatex && first is '_' or '\'' or '$' or '~' or '&' or '∑' or '∏' or '∫')
            Add(TokenKind.Sign, first.ToString(), first == '&' && Peek(1) == '&' ? 2 : 1);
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
        int gap = Peek(length) != '\n' && char.IsWhiteSpace(Peek(length)) ? 1 : 0;
        if (IsFraction(Peek(length + gap)) && (gap == 0 || tokens is not [.., { Text: "^" }]))
        {
            ReadFraction(length + gap);
            return;
        }

        if (Peek(length) == '.')
            length = AfterDigits(length + 1);

        // Mathematica writes 1.5*^-3 for 1.5e-3.
        int mark = Peek(length) is 'e' or 'E' ? 1 : !isLegacy && Peek(length) == '*' && Peek(length + 1) == '^' ? 2 : 0;
        int exponent = length + mark + (Peek(length + mark) is '+' or '-' ? 1 : 0);
        if (mark > 0 && char.IsAsciiDigit(Peek(exponent)))
            length = AfterDigits(exponent);

        Add(TokenKind.Number, plain.Substring(at, length).Replace("*^", "e", StringComparison.Ordinal), length);

        // Mathematica marks the precision, as in 1.5` and 1.5`20.
        if (!isLegacy && Peek() == '`' && tokens[^1].Text.Contains('.', StringComparison.Ordinal) && !plain.StartsWith('`'))
        {
            int end = AfterDigits(1);
            end = end > 1 && Peek(end) == '.' ? AfterDigits(end + 1) : end;
            if (Peek(end) != '*' || Peek(end + 1) != '^')
                at += end;
        }
    }

    private bool IsFraction(char character) => !isLegacy && Fractions.Contains(character, StringComparison.Ordinal);

    // ½, or 2½ if a whole part comes first. It stays a quotient, so that (-8)^⅓ is a real root.
    private void ReadFraction(int offset)
    {
        double value = char.GetNumericValue(Peek(offset));
        int below = Enumerable.Range(2, 9).First(candidate => Math.Abs(Math.IEEERemainder(value * candidate, 1)) < 1e-9);
        string quotient = $"{(int)Math.Round(value * below)} / {below}";
        int first = tokens.Count;
        string whole = offset == 0 ? "" : plain.Substring(at, offset).Trim() + " + ";
        tokens.AddRange(TokenLists.Fill($"⟦ {whole}{quotient} )", origins[at].To(origins[at + offset])));
        tokens[first] = tokens[first] with { StartsLine = startsLine };
        at += offset + 1;
        startsLine = false;
    }

    private void ReadCommand()
    {
        int length = 1;
        while (char.IsAsciiLetter(Peek(length)))
            length++;

        if (length > 1 || at + 1 == plain.Length)
            Add(TokenKind.Command, plain.Substring(at, length), length);
        else
            Add(TokenKind.Command, char.IsWhiteSpace(Peek(1)) ? @"\ " : plain.Substring(at, 2), 2);
    }

    private void ReadWord()
    {
        int length = 1;
        while ((IsLetter(Peek(length)) || char.IsAsciiDigit(Peek(length))) && !EndsBase(length))
            length++;

        if (!isLegacy && Peek(length) == '.' && IsLetter(Peek(length + 1))
            && LibraryPrefixes.Contains(plain.Substring(at, length + 1), StringComparer.OrdinalIgnoreCase))
        {
            at += length + 1;
            if (plain.AsSpan(at).StartsWith("tau") && !IsLetter(Peek(3)))
                Add(TokenKind.Number, NumberText.Format(Math.Tau), 3);

            return;
        }

        while (Peek(length) == '\'' && !isLatex)
            length++;

        string word = plain.Substring(at, length), lower = word.ToLowerInvariant();
        if (lower is "and" or "or" or "not")
            Add(TokenKind.Sign, lower, length);
        else
            Add(TokenKind.Word, word, length);
    }

    // In log₂8 the base ends with the subscript.
    private bool EndsBase(int offset) => !isLegacy && plain.AsSpan(at).StartsWith("log")
        && char.IsAsciiDigit(text[origins[at + offset].Start]) && text[origins[at + offset - 1].Start] is >= '₀' and <= '₉';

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
        ('~', '=') when !isLegacy => ("!=", 2),
        ('~', _) => ("not", 1),
        ('|', _) when isLegacy => ("or", second == '|' ? 2 : 1),
        ('=', _) when isLegacy => ("==", 1),
        ('.', 'x' or 'y' or 'z' or 'w') when !isLegacy && !IsLetter(Peek(2)) && !char.IsAsciiDigit(Peek(2)) => ($".{second}", 2),
        (':', '=') when !isLegacy => ("=", 2),
        _ when "+-*/^()[]{}<>=?:,".Contains(first, StringComparison.Ordinal) => (first.ToString(), 1),
        _ when isLegacy => null,
        (';' or '|' or '√' or '∛' or '∜' or '!' or '%' or '°' or '⌊' or '⌋' or '⌈' or '⌉' or '⟨' or '⟩', _) => (first.ToString(), 1),
        ('.', '*' or '/' or '^') => (second.ToString(), 2),
        ('≟', _) => ("==", 1),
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
            '@' when !text.AsSpan(stray.Place.End).TrimStart().StartsWith('(') => " Write f(x) to apply a function.",
            '@' => " Leave out the @(x) of a MATLAB function, and give just its formula.",
            '#' => " Leave out comments, and give each variable a name, such as x.",
            '→' or '↦' => " Define a function with '=', as in f(x) = x^2.",
            '∈' => " Write a range as inequalities, as in 0 ≤ x ≤ 1.",
            '…' or '⋯' => " Write out every term, or use a sum, as in sum(x^k, k, 1, 10).",
            '≈' or '≡' => " Write '=' for an equation.",
            '\u0304' or '\u0305' => " Write conj(z) for a complex conjugate.",
            '‖' => " Write abs(P) for a length.",
            '.' when text.AsSpan(stray.Place.Start).StartsWith("..") => " Write out every term, or use a sum, as in sum(x^k, k, 1, 10).",
            '.' when text.AsSpan(stray.Place.Start).StartsWith(".diff") => " Write diff(f, x) for a derivative.",
            '.' when text.AsSpan(stray.Place.Start).StartsWith(".real") || text.AsSpan(stray.Place.Start).StartsWith(".imag")
                || text.AsSpan(stray.Place.Start).StartsWith(".conj") => " Write re(z), im(z) or conj(z).",
            '\'' when text.AsSpan(0, stray.Place.Start).TrimEnd('\'').EndsWith(')') => " Write diff(f, x) for the derivative of a bracket.",
            '\'' when text.AsSpan(0, stray.Place.Start).Contains('°') => " Write minutes of arc as sixtieths, as in (30 + 15/60)°.",
            '.' => " A point belongs in a number; write * for a product.",
            '"' or '\'' or '“' or '”' or '`' => " Leave out quotation marks.",
            '±' or '∓' => " Choose + or -.",
            _ => "",
        });
    }
}
