using System.Globalization;
using Vitrine.Exhibits.Options;

namespace Vitrine.Files.Pictures;

/// <summary>Reads the values of the options <c>size</c> and <c>dpi</c>, the same in every locale.</summary>
internal static class PictureSizeText
{
    private static readonly Dictionary<string, double> Units = new(StringComparer.OrdinalIgnoreCase)
    {
        ["mm"] = 1,
        ["cm"] = 10,
        ["in"] = PrintSize.MillimetersPerInch,
        ["pt"] = PrintSize.MillimetersPerInch / PrintSize.PointsPerInch,
    };

    /// <summary>Options with a size in pixels, such as 800x600, or on paper, such as 8cmx6cm. One side alone gives a square.</summary>
    /// <exception cref="InputException">The text is no size.</exception>
    public static PictureFileOptions WithSize(this PictureFileOptions options, string text)
    {
        string bare = text.Replace("px", "", StringComparison.OrdinalIgnoreCase);
        string[] sides = bare.Split(['x', 'X', '×', '*'], StringSplitOptions.TrimEntries);
        if (sides.Length > 2)
            throw NoSize(text);

        if (!Array.Exists(sides, side => side is [_, .., var last] && char.IsLetter(last) && side.Any(char.IsAsciiDigit)))
        {
            return options with
            {
                Width = OptionText.Count(sides[0], Limit.PixelsPerSide, "The width in pixels"),
                Height = OptionText.Count(sides[^1], Limit.PixelsPerSide, "The height in pixels"),
                PrintSize = null,
            };
        }

        // In 8x6cm the unit serves for both sides.
        if (bare != text || UnitOf(sides[^1]) is not { } shared)
            throw NoSize(text);

        double Length(string side) => Number(UnitOf(side) is null ? side : side[..^2]) * (UnitOf(side) ?? shared) ?? throw NoSize(text);
        return options with { PrintSize = PrintSize.FromMillimeters(Length(sides[0]), Length(sides[^1])) };
    }

    /// <exception cref="InputException">The text is no density.</exception>
    public static PictureFileOptions WithDpi(this PictureFileOptions options, string text) =>
        options with { Dpi = Number(text) ?? throw new InputException($"'{text}' is not a number of dots per inch, such as 300.") };

    private static double? UnitOf(string side) =>
        side.Length >= 2 && Units.TryGetValue(side[^2..], out double millimeters) ? millimeters : null;

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private static InputException NoSize(string text) => new(
        $"'{text}' is not of the form WxH, such as 800x600 in pixels or 8.5cmx6cm on paper. The units are cm, mm, in and pt.");
}
