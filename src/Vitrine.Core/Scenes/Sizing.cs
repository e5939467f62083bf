namespace Vitrine.Scenes;

/// <summary>Turns the sizes that exhibits give into those that are drawn, which are in the viewport's points.</summary>
/// <param name="Text">The factor for the nominal size of a text.</param>
/// <param name="Lines">The factor for the nominal width of a line or a dot.</param>
/// <param name="TruePoint">The factor for a size in true points.</param>
internal sealed record Sizing(double Text, double Lines, double TruePoint)
{
    /// <summary>The nominal size of ordinary text and the nominal width of a main curve.</summary>
    public const double NominalFontSize = 13, NominalLineWidth = 2.8;

    /// <summary>The factors for a picture, with any font size and line width that the user has chosen, in true points.</summary>
    public static Sizing Of(Viewport viewport, double? fontSize, double? lineWidth)
    {
        double truePoint = 1 / viewport.PixelsPerPoint;
        return new(fontSize * truePoint / NominalFontSize ?? 1, lineWidth * truePoint / NominalLineWidth ?? 1, truePoint);
    }
}
