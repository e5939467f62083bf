using System.Text;

namespace Vitrine.Rendering.Typesetting;

/// <summary>A stretch of a label: plain text, or the LaTeX between dollar signs.</summary>
/// <param name="Text">The text, without those signs.</param>
/// <param name="Dollars">The signs on each side: 0 for plain text, 1 for mathematics, 2 for mathematics in display style.</param>
internal readonly record struct TextSpan(string Text, int Dollars = 0)
{
    public bool IsMath => Dollars > 0;

    /// <summary>Divides a label. <c>\$</c> is a dollar sign, and so are one that has no partner and those of "$5 or $6".</summary>
    public static List<TextSpan> Split(string text)
    {
        List<TextSpan> spans = [];
        StringBuilder plain = new();
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == '$' && MathAt(text, i) is { } math)
            {
                spans.AddRange(new(plain.ToString()), math);
                plain.Clear();
                i += math.Text.Length + (2 * math.Dollars) - 1;
            }
            else
            {
                plain.Append(text[text.AsSpan(i).StartsWith(@"\$") ? ++i : i]);
            }
        }

        spans.Add(new(plain.ToString()));
        spans.RemoveAll(span => span.Text.Length == 0);
        return spans;
    }

    private static TextSpan? MathAt(string text, int opening)
    {
        string sign = text.AsSpan(opening).StartsWith("$$") ? "$$" : "$";
        int start = opening + sign.Length, end = Closing(text, start, sign, skipsGroups: true);

        // Braces that do not match are then reported as bad LaTeX.
        end = end < 0 ? Closing(text, start, sign, skipsGroups: false) : end;
        if (end < 0 || string.IsNullOrWhiteSpace(text[start..end]))
            return null;

        bool arePrices = char.IsAsciiDigit(text[start]) && end + 1 < text.Length && char.IsAsciiDigit(text[end + 1]);
        return arePrices ? null : new(text[start..end], sign.Length);
    }

    // A group may hold dollar signs of its own, as \text{if $x$ is even} does.
    private static int Closing(string text, int start, string sign, bool skipsGroups)
    {
        for (int i = start, depth = 0; i < text.Length; i += text[i] == '\\' ? 2 : 1)
        {
            depth += !skipsGroups ? 0 : text[i] switch { '{' => 1, '}' => -1, _ => 0 };
            if (depth <= 0 && text.AsSpan(i).StartsWith(sign))
                return i;
        }

        return -1;
    }
}
