using Vitrine.Galleries;
using Vitrine.Scenes;

namespace Vitrine.Plots.Drawing;

/// <summary>
/// The colours of rows. They are the hues that Okabe and Ito chose for the colour-blind to tell apart, without their yellow.
/// </summary>
internal static class Palette
{
    private static readonly Ink[] Lines =
    [
        new(0x0072B2, 0x56B4E9), new(0xD55E00, 0xF58A3C), new(0x009E73, 0x3CCB9F), new(0xC2609B, 0xE39BC4),
        new(0xE69F00, 0xFFC64D), new(0x56B4E9, 0xB5DFF7), new(0x3C3C3C, 0xD8D8D8),
    ];

    // Shading darkens a surface, so these are lighter.
    private static readonly int[] Surfaces = [0x5FA8DC, 0xF09A50, 0x4FC2A0, 0xDB94BC, 0xF2C85B, 0xA9D8F2, 0xA8A8A8];

    public static Color Of(int index, bool isSurface, Color background) =>
        isSurface ? Color.FromRgb(Surfaces[index % Surfaces.Length]) : Lines[index % Lines.Length].On(background);

    /// <summary>The colours of a family that is the only one: viridis, without the end that is too pale or too dark to see.</summary>
    public static ColorMap ForOnlyFamily(Color background)
    {
        var (from, to) = background.Contrasting == Color.Black ? (0.05, 0.85) : (0.3, 1);
        return new(Enumerable.Range(0, 17).Select(step => ColorMap.Viridis.At(double.Lerp(from, to, step / 16.0))));
    }

    /// <summary>The colours of one of several families: its row's colour, from light to dark.</summary>
    public static ColorMap ShadesOf(Color color) => new(color.Toward(Color.White, 0.5), color, color.Toward(Color.Black, 0.4));
}
