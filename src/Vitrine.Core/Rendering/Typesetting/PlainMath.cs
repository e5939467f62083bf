using System.Text.RegularExpressions;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Rendering.Typesetting;

/// <summary>Spells LaTeX as plain text, for a platform that RaTeX is not built for: <c>\frac{3\pi}{2}</c> becomes 3π/2.</summary>
internal static partial class PlainMath
{
    public static string Of(string latex)
    {
        string text = Command().Replace(latex, command => Spelt(command.Groups[1].Value) + command.Groups[2].Value);
        for (string before = ""; before != text;)
        {
            before = text;
            text = Fraction().Replace(text, parts => $"{Bracketed(parts.Groups[1].Value)}/{Bracketed(parts.Groups[2].Value)}");
            text = Group().Replace(text, group => group.Groups[1].Value is { Length: > 0 } sign
                ? sign + Bracketed(group.Groups[2].Value)
                : group.Groups[2].Value);
        }

        return text.Replace('-', '−').Trim();
    }

    private static string Bracketed(string text) => text.Trim().All(char.IsLetterOrDigit) ? text.Trim() : $"({text.Trim()})";

    private static string Spelt(string command) => command switch
    {
        "frac" or "tfrac" or "dfrac" => @"\frac",
        "left" or "right" or "mathrm" or "mathit" or "mathbf" or "text" or "operatorname" or "!" => "",
        "," or ";" or "quad" => " ",
        "sqrt" => "√",
        "cdot" => "·",
        "times" => "×",
        "infty" => "∞",
        "pm" => "±",
        "le" or "leq" => "≤",
        "ge" or "geq" => "≥",
        "ne" or "neq" => "≠",
        _ => GreekLetters.Named(command) ?? command,
    };

    [GeneratedRegex(@"\\([a-zA-Z]+|.)( ?)")]
    private static partial Regex Command();

    [GeneratedRegex(@"\\frac ?\{([^{}]*)\}\{([^{}]*)\}")]
    private static partial Regex Fraction();

    // The arguments of a fraction wait until it is written.
    [GeneratedRegex(@"([_^√]?)(?<!\\frac ?|\\frac ?\{.*\})\{([^{}]*)\}")]
    private static partial Regex Group();
}
