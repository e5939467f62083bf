using System.Globalization;
using System.Text;

namespace Vitrine.Formulas.Parsing;

/// <summary>Undoes what word processors, web pages and keyboards do to a formula.</summary>
internal static class Typography
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱˣʸᶻᵗᵘᵛᵃᵇᵏᵐ", PlainForms = "0123456789+-()nixyztuvabkm";

    /// <summary>The text with one plain character for each visible one, and where in the text each came from.</summary>
    public static (string Plain, TextRange[] Origins) Simplify(string text, Dialect dialect)
    {
        StringBuilder plain = new(text.Length);
        List<TextRange> origins = new(text.Length + 1);
        for (int at = 0; at < text.Length;)
        {
            Rune.DecodeFromUtf16(text.AsSpan(at), out Rune rune, out int length);
            if (dialect != Dialect.Legacy && (rune.Value == '\\' || !rune.IsAscii)
                && Replacement(text.AsSpan(at)) is var (replacement, span))
            {
                plain.Append(replacement);
                origins.AddRange(Enumerable.Repeat(new TextRange(at, at + span), replacement.Length));
                length = span;
            }
            else if ((rune.IsAscii || dialect == Dialect.Legacy ? text[at] : Plain(rune, text[at])) is { } character)
            {
                plain.Append(character);
                origins.Add(new(at, at + length));
            }

            at += length;
        }

        origins.Add(new(text.Length, text.Length));
        return (plain.ToString(), [.. origins]);
    }

    /// <summary>What a superscript character stands for, or null for any other.</summary>
    public static char? FromSuperscript(char character) =>
        !char.IsAscii(character) && Superscripts.IndexOf(character, StringComparison.Ordinal) is >= 0 and int index
            ? PlainForms[index]
            : null;

    // What stands for two primes, and Mathematica's names for characters, such as \[Theta].
    private static (string Plain, int Length)? Replacement(ReadOnlySpan<char> rest)
    {
        if (rest[0] is '″' or '\u0308')
            return ("''", 1);

        int close = rest.StartsWith(@"\[") ? rest[..Math.Min(rest.Length, 20)].IndexOf(']') : -1;
        if (close < 3 || !char.IsAsciiLetterUpper(rest[2]))
            return null;

        string name = rest[2..close].ToString();
        string? character = name switch
        {
            "Degree" => "°",
            "Infinity" => "∞",
            "ExponentialE" => "e",
            "ImaginaryI" => "i",
            _ when name.StartsWith("Capital", StringComparison.Ordinal) => GreekLetters.Named(name["Capital".Length..]),
            _ => GreekLetters.Named(name.ToLowerInvariant().Replace("curly", "var", StringComparison.Ordinal)),
        };
        return character is null ? null : (character, close + 1);
    }

    private static char? Plain(Rune rune, char first) => rune.Value switch
    {
        '−' or '‐' or '‑' or '‒' or '–' or '—' or '﹣' => '-',
        '·' or '⋅' or '∙' or '•' or '×' or '✕' or '⨯' or '∗' => '*',
        '÷' or '∕' or '⁄' => '/',
        '′' or '’' or '‘' or '´' or 'ʹ' or '\u0307' => '\'',
        'ˆ' => '^',
        '˚' => '°',
        '〈' or '\u2329' => '⟨',
        '〉' or '\u232A' => '⟩',
        '∣' or '│' => '|',
        '⩽' or '≦' => '≤',
        '⩾' or '≧' => '≥',
        '\u037E' => ';',
        '\u00B5' => 'μ',
        'ℎ' => 'h',
        'ⅇ' or 'ℯ' => 'e',
        'ⅈ' => 'i',
        '\u2028' or '\u2029' or '\u0085' => '\n',
        '\u2062' => ' ', // The invisible times sign of MathML.
        >= '₀' and <= '₉' => (char)(rune.Value - '₀' + '0'),
        >= '！' and <= '～' => (char)(rune.Value - '！' + '!'),

        // Equation editors use mathematical alphabets: 52 Latin letters in each style, and one italic Greek that matters.
        >= 0x1D400 and <= 0x1D6A3 => (char)((rune.Value - 0x1D400) % 52 is var letter && letter < 26 ? 'A' + letter : 'a' + letter - 26),
        >= 0x1D6FC and <= 0x1D714 => (char)(rune.Value - 0x1D6FC + 'α'),
        _ when Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format => null,
        _ => first,
    };
}
