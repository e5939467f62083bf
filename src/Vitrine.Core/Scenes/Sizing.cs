using System.Collections.Immutable;

namespace Vitrine.Scenes;

/// <summary>How long the points of a picture are. A viewport's points follow the picture's size; a true point is 1/72 inch.</summary>
/// <param name="Pixels">The pixels to a point of the viewport.</param>
/// <param name="TruePoint">The viewport's points to a true point.</param>
/// <param name="UsualLines">The factor for the widths of lines, unless the user has chosen a width.</param>
/// <param name="IsPrinted">Whether the picture has a size on paper.</param>
internal readonly record struct PointScale(double Pixels, double TruePoint, double UsualLines = 1, bool IsPrinted = false)
{
    // The true points to a nominal one in a small print. Text is then 8.3 pt and a main curve 1.2 pt, as journals ask.
    private const double PrintedText = 0.64, PrintedLines = 0.43;

    private const double PointsPerSide = 800, UsualSide = 1024;

    /// <summary>For a picture whose shorter side has so many pixels.</summary>
    /// <param name="side">The pixels.</param>
    /// <param name="density">
    /// The pixels to a true point if the picture has a size on paper. Without one, a true point is a pixel, as in a PDF; and past the
    /// usual size it grows with the picture, which then looks the same.
    /// </param>
    public static PointScale Of(int side, double? density = null)
    {
        double pixels = Math.Max(density * PrintedText ?? 0.6, side / PointsPerSide);
        return density is { } given
            ? new(pixels, given / pixels, Math.Max(given * PrintedLines, side / PointsPerSide) / pixels, IsPrinted: true)
            : new(pixels, Math.Max(1, side / UsualSide) / pixels);
    }

    /// <summary>For the same picture with more or fewer pixels.</summary>
    public PointScale Times(double factor) => this with { Pixels = factor * Pixels };
}

/// <summary>Turns the sizes that exhibits give into those that are drawn, which are in the viewport's points.</summary>
/// <param name="Text">The factor for the nominal size of a text.</param>
/// <param name="Lines">The factor for the nominal width of a line or a dot.</param>
/// <param name="TruePoint">The factor for a size in true points.</param>
internal sealed record Sizing(double Text, double Lines, double TruePoint)
{
    /// <summary>The nominal size of ordinary text and the nominal width of a main curve.</summary>
    public const double NominalFontSize = 13, NominalLineWidth = 2.8;

    /// <summary>The factors for a picture, with any font size and line width that the user has chosen, in true points.</summary>
    /// <remarks>The enlargement is for the usual sizes of a picture that has no size on paper.</remarks>
    public static Sizing Of(Viewport viewport, double? fontSize, double? lineWidth, double enlargement = 1)
    {
        var (_, truePoint, usualLines, isPrinted) = viewport.Points;
        double usualText = isPrinted ? 1 : enlargement;
        return new(
            fontSize * truePoint / NominalFontSize ?? usualText,
            lineWidth * truePoint / NominalLineWidth ?? usualLines * Math.Sqrt(usualText),
            truePoint);
    }

    public double OfLine(bool isInTruePoints) => isInTruePoints ? TruePoint : Lines;

    /// <summary>A primitive with the sizes that are drawn. Dashes keep their proportion to the line.</summary>
    public Primitive Apply(Primitive primitive)
    {
        double factor = primitive.HasSizeInPoints ? TruePoint : primitive is Label ? Text : Lines;
        return factor == 1 ? primitive : primitive switch
        {
            Label label => label with { Size = factor * label.Size },
            PointCloud cloud => cloud with { Diameter = factor * cloud.Diameter },
            Polyline line => line with
            {
                Width = factor * line.Width,
                Halo = factor * line.Halo,
                Dash = ImmutableArray.CreateRange(line.Dash, length => factor * length),
            },
            _ => primitive,
        };
    }
}
