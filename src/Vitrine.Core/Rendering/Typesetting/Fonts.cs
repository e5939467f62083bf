using System.Collections.Concurrent;
using System.Text;
using SkiaSharp;

namespace Vitrine.Rendering.Typesetting;

/// <summary>
/// The fonts, embedded so that pictures are the same on every machine. Each is loaded when first used. All are TrueType, since Skia
/// turns any other kind into a Type 3 font in a PDF, which publishers refuse.
/// </summary>
internal static class Fonts
{
    public const string Plain = "Inter-Regular";

    /// <summary>The height of capitals and digits in plain text, as a share of the font size.</summary>
    public const float CapHeight = 0.727f;

    // Skia rounds what it measures in a small font.
    private const float MeasuringSize = 256;

    private static readonly string[] Substitutes =
        [Plain, "KaTeX_Main-Regular", "KaTeX_Math-Italic", "KaTeX_AMS-Regular", "KaTeX_Size1-Regular"];

    private static readonly ConcurrentDictionary<string, Lazy<SKTypeface?>> Loaded = [];

    public static SKFont Create(string name, float size) =>
        new(Find(name), size) { Subpixel = true, LinearMetrics = true, Hinting = SKFontHinting.None };

    /// <summary>The font that is asked for if it has a letter, or else another that has it; null if none does.</summary>
    public static string? Having(Rune letter, string wanted) =>
        Has(wanted, letter) ? wanted : Array.Find(Substitutes, name => Has(name, letter));

    /// <summary>How far a text moves the pen, and the box round its ink, in units of the font size.</summary>
    public static (float Advance, SKRect Ink) Measure(string name, string text)
    {
        using SKFont font = Create(name, MeasuringSize);
        float advance = font.MeasureText(text, out SKRect ink);
        return (advance / MeasuringSize, SKMatrix.CreateScale(1 / MeasuringSize, 1 / MeasuringSize).MapRect(ink));
    }

    private static bool Has(string name, Rune letter)
    {
        if (Find(name) is not { } typeface)
            return false;

        // A typeface answers through one font that all threads share.
        lock (typeface)
            return typeface.ContainsGlyph(letter.Value);
    }

    private static SKTypeface? Find(string name) => Loaded.GetOrAdd(name, name => new(() => Load(name))).Value;

    private static SKTypeface? Load(string name)
    {
        using Stream? file = typeof(Fonts).Assembly.GetManifestResourceStream($"Vitrine.Rendering.Fonts.{name}.ttf");
        if (file is null)
            return null;

        using SKData data = SKData.Create(file);
        return SKTypeface.FromData(data);
    }
}
