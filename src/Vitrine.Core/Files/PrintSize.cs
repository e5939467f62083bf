using System.Globalization;
using Vitrine.Files.Pictures;

namespace Vitrine.Files;

/// <summary>The size of a picture on paper.</summary>
/// <example><c>view.SavePicture("figure.pdf", new() { PrintSize = PrintSize.FromCentimeters(8, 6) })</c></example>
public sealed record PrintSize
{
    internal const double MillimetersPerInch = 25.4, PointsPerInch = 72;

    // The limits of a page of PDF: 3 points and 200 inches.
    private const double Shortest = 1.1, Longest = 5080;

    private PrintSize(double width, double height)
    {
        static bool IsInRange(double side) => side is >= Shortest and <= Longest;
        if (!IsInRange(width) || !IsInRange(height))
            throw new InputException("Each side of a picture on paper must be from 1.1 mm to 508 cm long.");

        WidthInMillimeters = Math.Round(width, 6);
        HeightInMillimeters = Math.Round(height, 6);
    }

    /// <summary>The width in millimetres.</summary>
    public double WidthInMillimeters { get; }

    /// <summary>The height in millimetres.</summary>
    public double HeightInMillimeters { get; }

    /// <summary>A size in millimetres.</summary>
    /// <exception cref="InputException">A side is not from 1.1 mm to 508 cm long.</exception>
    public static PrintSize FromMillimeters(double width, double height) => new(width, height);

    /// <summary>A size in centimetres.</summary>
    /// <inheritdoc cref="FromMillimeters"/>
    public static PrintSize FromCentimeters(double width, double height) => new(10 * width, 10 * height);

    /// <summary>A size in inches.</summary>
    /// <inheritdoc cref="FromMillimeters"/>
    public static PrintSize FromInches(double width, double height) => new(MillimetersPerInch * width, MillimetersPerInch * height);

    /// <summary>Reads a size such as <c>8cmx6cm</c>, <c>8x6cm</c> or, for a square, <c>3in</c>. The units are cm, mm, in and pt.</summary>
    /// <exception cref="InputException">The text is no such size, or a side is out of range.</exception>
    public static PrintSize Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new PictureFileOptions().WithSize(text).PrintSize
            ?? throw new InputException($"'{text}' has no unit. Write it as 8cmx6cm, or with mm, in or pt.");
    }

    /// <summary>The text that <see cref="Parse"/> reads.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{WidthInMillimeters}mmx{HeightInMillimeters}mm");
}
