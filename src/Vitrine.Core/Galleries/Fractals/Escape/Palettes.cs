using System.Collections.Concurrent;
using System.Numerics;
using Vitrine.Rendering.Shading;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Fractals.Escape;

/// <summary>Closed rounds of colours, each from dark through light and back. None has black, which is kept for the set.</summary>
internal static class Palettes
{
    public const string Usual = "lapis";
    public const int Size = 4096;

    private static readonly (string Name, int[] Stops)[] All =
    [
        (Usual, [0x0b1238, 0x12327c, 0x2670bd, 0x7cc3e2, 0xf4f5e9, 0xf9d070, 0xee9526, 0xc74d22, 0x85223f, 0x381650]),
        ("ember", [0x12060c, 0x3d0c26, 0x8a1c2c, 0xdb5420, 0xfbaa3c, 0xfff0c4, 0xd9a778, 0x8c5554, 0x44243e, 0x1d0e20]),
        ("jade", [0x04141a, 0x07363f, 0x0d6b66, 0x4bb08c, 0xd9efc0, 0xfaeccb, 0xe3a486, 0xa05a78, 0x472e5e, 0x121732]),
        ("silver", [0x16181d, 0x30343d, 0x626873, 0xa9aeb6, 0xf5f5f2, 0xe0ded9, 0xaaa7a2, 0x6f6d6b, 0x3c3b3d, 0x1e1e22]),
    ];

    private static readonly ConcurrentDictionary<string, Vector4[]> Tables = [];

    public static string[] Names => Array.ConvertAll(All, palette => palette.Name);

    /// <summary>One round in linear light, in <see cref="Size"/> steps.</summary>
    public static Vector4[] Table(string name) => Tables.GetOrAdd(name, _ => Spread(Array.Find(All, known => known.Name == name).Stops));

    // A Catmull–Rom spline through the cube roots of the light, which the eye sees about evenly. A corner would show as a band.
    private static Vector4[] Spread(int[] stops)
    {
        Vector4[] knots =
        [
            .. stops.Select(stop => Srgb.ToLinear(Color.FromRgb(stop)))
                .Select(light => new Vector4(MathF.Cbrt(light.X), MathF.Cbrt(light.Y), MathF.Cbrt(light.Z), 0)),
        ];
        Vector4[] table = new Vector4[Size];
        for (int i = 0; i < Size; i++)
        {
            int knot = i * knots.Length / Size;
            float t = ((float)i * knots.Length / Size) - knot;
            Vector4 At(int offset) => knots[(knot + offset + knots.Length) % knots.Length];
            Vector4 from = At(0), rise = At(1) - from, start = (At(1) - At(-1)) / 2, end = (At(2) - from) / 2;
            Vector4 root = from + (t * (start + (t * ((3 * rise) - (2 * start) - end + (t * (start + end - (2 * rise)))))));
            table[i] = root * root * root;
        }

        return table;
    }
}
