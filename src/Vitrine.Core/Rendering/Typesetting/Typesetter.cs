using System.Collections.Concurrent;
using System.Text;
using SkiaSharp;
using Vitrine.Formulas.Writing;

namespace Vitrine.Rendering.Typesetting;

/// <summary>Sets plain text mixed with LaTeX. What cannot be set is shown as it was typed, and the result says why. Thread-safe.</summary>
internal static class Typesetter
{
    /// <summary>The letters of the mathematical fonts are small for their size, so they are enlarged to match plain text.</summary>
    public const float MathScale = 1.15f;

    private const int LongestMath = 1000, MostKept = 4096, LongestWord = 24;
    private const float LinePitch = 1.3f, LeastLineGap = 0.15f;

    private static readonly ConcurrentDictionary<TextSpan, TypesetText> Known = [];

    /// <summary>Sets a text. It is broken only where it has a line end.</summary>
    public static TypesetText Set(string text, bool hasLatex) => Stack([.. Lines(text, hasLatex).Select(SetLine)], isCentred: true);

    /// <summary>Sets a text within a width, broken between words and before signs. What is still too wide makes it all smaller.</summary>
    /// <param name="text">The text.</param>
    /// <param name="hasLatex">Whether dollar signs enclose LaTeX.</param>
    /// <param name="width">The width in font sizes.</param>
    /// <param name="mostLines">The lines after which it ends with an ellipsis.</param>
    /// <param name="isCentred">Whether lines are centred, or else start at the left.</param>
    public static TypesetText Fit(string text, bool hasLatex, float width, int mostLines, bool isCentred)
    {
        List<List<TextSpan>> lines = [.. Lines(text, hasLatex).SelectMany(line => Break(line, width)).Take(mostLines + 1)];
        if (lines.Count > mostLines)
        {
            lines.RemoveAt(mostLines);
            lines[^1].Add(new("…"));
        }

        TypesetText set = Stack([.. lines.Select(SetLine)], isCentred);
        return set.Ink.Width > width ? set.Scaled(width / set.Ink.Width) : set;
    }

    /// <summary>A sentence that says why a text cannot be shown as it was meant, or null if it can.</summary>
    public static string? ProblemWith(string text, bool hasLatex) =>
        Set(text, hasLatex).Problem is { } problem ? $"The text '{(text.Length > 80 ? text[..79] + "…" : text)}' {problem}" : null;

    /// <summary>Words for a <see cref="TypesetText.Problem"/> if some parts have letters that their fonts lack.</summary>
    public static string? MissingFrom(TextPart[] parts)
    {
        Rune[] missing =
        [
            .. parts.Where(part => part.Font == Fonts.Plain).SelectMany(part => part.Content.EnumerateRunes())
                .Where(letter => Fonts.Having(letter, Fonts.Plain) is null).Distinct().Take(8),
        ];
        return missing is [] ? null : $"has characters that Vitrine's fonts lack, and that appear as boxes: {string.Join(' ', missing)}";
    }

    private static List<List<TextSpan>> Lines(string text, bool hasLatex)
    {
        // Skia would draw nothing of a text that holds half a surrogate pair.
        text = text.Any(char.IsSurrogate) ? string.Concat(text.EnumerateRunes()) : text;
        List<List<TextSpan>> lines = [[]];
        foreach (TextSpan span in hasLatex ? TextSpan.Split(text) : [new(text)])
        {
            string[] pieces = span.IsMath ? [span.Text] : span.Text.Replace('\t', ' ').ReplaceLineEndings("\n").Split('\n');
            lines[^1].Add(span with { Text = pieces[0] });
            lines.AddRange(pieces.Skip(1).Select(piece => (List<TextSpan>)[new(piece)]));
        }

        return lines;
    }

    private static IEnumerable<List<TextSpan>> Break(List<TextSpan> spans, float width)
    {
        List<TextSpan> line = [];
        float used = 0;
        foreach (List<TextSpan> word in Words(spans.SelectMany(span => Pieces(span, width))))
        {
            float length = word.Sum(span => Set(span).Box.Width);
            if (used > 0 && used + length > width && word is not [{ Text: " " }])
            {
                yield return line[..(line.FindLastIndex(span => span.Text != " ") + 1)];
                line = [];
                used = 0;
            }

            line.AddRange(word);
            used += length;
        }

        yield return line;
    }

    // A formula that is too wide for one line, as several with spaces between.
    private static IEnumerable<TextSpan> Pieces(TextSpan span, float width)
    {
        bool Fits(string latex) => Set(span with { Text = latex }).Box.Width <= width;
        if (!span.IsMath || Fits(span.Text) || Set(span).Problem is not null)
            return [span];

        TextSpan[] pieces = [.. LatexLines.Break(span.Text, Fits).Select(latex => span with { Text = latex })];
        return Array.TrueForAll(pieces, piece => Set(piece).Problem is null)
            ? pieces.SelectMany(piece => new TextSpan[] { new(" "), piece }).Skip(1)
            : [span];
    }

    // What stays together on a line: a formula with the punctuation that touches it, a word, a part of a very long word, or a space.
    private static IEnumerable<List<TextSpan>> Words(IEnumerable<TextSpan> spans)
    {
        List<TextSpan> word = [];
        foreach (TextSpan span in spans.SelectMany(span => span.IsMath ? [span] : span.Text.EnumerateRunes().Select(SpanOf)))
        {
            if (word.Count > 0 && (span.Text == " " || word[^1].Text == " " || word.Count >= LongestWord))
            {
                yield return word;
                word = [];
            }

            word.Add(span);
        }

        yield return word;

        static TextSpan SpanOf(Rune letter) => new(letter.ToString());
    }

    private static TypesetText Stack(TypesetText[] lines, bool isCentred)
    {
        TypesetText block = lines[0];
        float baseline = 0;
        foreach (TypesetText line in lines.Skip(1))
        {
            baseline = Math.Max(baseline + LinePitch, block.Ink.Bottom + LeastLineGap - line.Ink.Top);
            block = block.With(line, new(isCentred ? (lines[0].Box.Width - line.Box.Width) / 2 : 0, baseline), " ");
        }

        return block;
    }

    // Plain spans are joined first, so that a PDF holds whole phrases.
    private static TypesetText SetLine(List<TextSpan> spans)
    {
        TypesetText line = TypesetText.Empty;
        StringBuilder plain = new();
        foreach (TextSpan span in spans)
        {
            if (span.IsMath)
            {
                line = line.Then(Set(new(plain.ToString()))).Then(Set(span));
                plain.Clear();
            }
            else
            {
                plain.Append(span.Text);
            }
        }

        return line.Then(Set(new(plain.ToString())));
    }

    private static TypesetText Set(TextSpan span)
    {
        if (Known.TryGetValue(span, out TypesetText? known))
            return known;

        if (Known.Count >= MostKept)
            Known.Clear();

        return Known[span] = span.IsMath ? SetMath(span) : SetPlain(span.Text);
    }

    private static TypesetText SetMath(TextSpan span)
    {
        // Every picture with axes has such letters, and should not wait for RaTeX to load.
        if (span.Text is [var letter] && char.IsAsciiLetter(letter))
            return SetLetter(span.Text);

        try
        {
            return span.Text.Length <= LongestMath
                ? MathSetter.Set(span.Text, isDisplayed: span.Dollars == 2).Scaled(MathScale)
                : throw new InputException("a formula may have at most 1,000 characters");
        }
        catch (InputException error)
        {
            string signs = new('$', span.Dollars);
            return SetPlain(signs + span.Text + signs) with { Problem = $"is shown as typed, since its LaTeX is wrong: {error.Message}." };
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException or FileNotFoundException)
        {
            return SetPlain(PlainMath.Of(span.Text));
        }
    }

    private static TypesetText SetLetter(string letter)
    {
        TypesetText set = SetRun("KaTeX_Math-Italic", letter).Scaled(MathScale);
        return set with { Box = set.Box with { Top = -Fonts.CapHeight } };
    }

    private static TypesetText SetPlain(string text)
    {
        List<(string Font, StringBuilder Letters)> runs = [];

        // The fonts have accented letters whole, and cannot put them together.
        text = Ascii.IsValid(text) ? text : text.Replace('\ufffe', '\ufffd').Normalize();
        foreach (Rune letter in text.EnumerateRunes())
        {
            string font = Fonts.Having(letter, Fonts.Plain) ?? Fonts.Plain;
            if (runs is [] || runs[^1].Font != font)
                runs.Add((font, new()));

            runs[^1].Letters.Append(letter.ToString());
        }

        TypesetText set = runs.Aggregate(TypesetText.Empty, (line, run) => line.Then(SetRun(run.Font, run.Letters.ToString())));
        return set with { Problem = MissingFrom(set.Parts) };
    }

    private static TypesetText SetRun(string font, string letters)
    {
        var (advance, ink) = Fonts.Measure(font, letters);
        SKRect box = new(0, -Fonts.CapHeight, advance, 0);
        return new([new(font, letters, default, 1)], box, SKRect.Union(box, ink), letters);
    }
}
