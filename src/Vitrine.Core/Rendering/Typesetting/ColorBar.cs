using Vitrine.Scenes;

namespace Vitrine.Rendering.Typesetting;

/// <summary>Lays out the keys of colour maps, upright at the right edge of a picture.</summary>
internal static class ColorBar
{
    /// <summary>The width in pixels of the strip at the picture's right edge that a fitted window should leave to the bars.</summary>
    /// <param name="viewport">The picture.</param>
    /// <param name="textScale">The size of its text, as a multiple of the nominal size.</param>
    public static double RoomFor(Viewport viewport, double textScale = 1) =>
        Math.Min(84 * textScale * viewport.PixelsPerPoint, viewport.Width / 3.0);
}
