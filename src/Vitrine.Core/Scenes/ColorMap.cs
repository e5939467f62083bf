namespace Vitrine.Scenes;

/// <summary>A scale of colours for the values of a <see cref="Scalar"/>, from the least to the greatest.</summary>
public sealed class ColorMap : IEquatable<ColorMap>
{
    private readonly Color[] stops;

    /// <summary>Creates a map that passes through some colours, evenly spaced. Their opacity is ignored.</summary>
    /// <exception cref="InputException">There are fewer than two.</exception>
    public ColorMap(params IEnumerable<Color> colors)
    {
        ArgumentNullException.ThrowIfNull(colors);
        stops = [.. colors.Select(color => color with { A = 255 })];
        if (stops.Length < 2)
            throw new InputException("A colour map needs at least two colours.");
    }

    /// <summary>From violet through green to yellow, evenly brighter. The usual map for a formula.</summary>
    public static ColorMap Viridis { get; } = Of(
        0x440154, 0x470D60, 0x48186A, 0x482374, 0x472D7B, 0x453681, 0x424086, 0x3F4989, 0x3B528B, 0x375A8D, 0x33638D,
        0x2F6A8E, 0x2C728E, 0x297A8E, 0x26818E, 0x23898E, 0x21908C, 0x1F988B, 0x1F9F88, 0x21A685, 0x28AE80, 0x31B57B,
        0x3EBC74, 0x4CC26C, 0x5DC963, 0x6ECE58, 0x82D34C, 0x96D83F, 0xABDC32, 0xC0DF24, 0xD5E21A, 0xEAE51A, 0xFDE725);

    /// <summary>From black through purple and orange to cream, evenly brighter.</summary>
    public static ColorMap Magma { get; } = Of(
        0x000004, 0x030311, 0x0A0822, 0x130D33, 0x1D1146, 0x28115A, 0x36106A, 0x430F76, 0x50127C, 0x5D177F, 0x691C81,
        0x762181, 0x822681, 0x8F2A81, 0x9C2E7F, 0xA9327D, 0xB63779, 0xC33B75, 0xCF4170, 0xDB486A, 0xE65163, 0xEE5C5E,
        0xF5695C, 0xF9785D, 0xFB8761, 0xFD9668, 0xFEA571, 0xFEB47B, 0xFEC387, 0xFED194, 0xFDE0A2, 0xFCEEB0, 0xFCFDBF);

    /// <summary>From blue through light grey to red, for values on both sides of a middle one.</summary>
    public static ColorMap Coolwarm { get; } = Of(
        0x3B4CC0, 0x445ACC, 0x4D68D7, 0x5775E1, 0x6282EA, 0x6C8EF1, 0x779AF7, 0x82A5FB, 0x8DB0FE, 0x98B9FF, 0xA3C2FF,
        0xAEC9FD, 0xB8D0F9, 0xC2D5F4, 0xCCD9EE, 0xD5DBE6, 0xDDDDDD, 0xE5D8D1, 0xECD3C5, 0xF1CCB9, 0xF5C4AD, 0xF7BBA0,
        0xF7B194, 0xF7A687, 0xF49A7B, 0xF18D6F, 0xEC7F63, 0xE57058, 0xDE604D, 0xD55042, 0xCB3E38, 0xC0282F, 0xB40426);

    /// <summary>From light through blue, dark and red back to light. Its ends meet, as suits an angle.</summary>
    public static ColorMap Twilight { get; } = Of(
        0xE2D9E2, 0xD6D7DD, 0xC3CED4, 0xABC2CC, 0x94B4C7, 0x81A6C3, 0x7297C1, 0x6886BE, 0x6275BA, 0x5F63B5, 0x5E51AD,
        0x5D3DA1, 0x592A8F, 0x521B77, 0x45135C, 0x381146, 0x2F1437, 0x3A113A, 0x4B1342, 0x5F174A, 0x741E4F, 0x872750,
        0x983550, 0xA64550, 0xB25652, 0xBB6858, 0xC27C62, 0xC78F72, 0xCCA388, 0xD1B5A2, 0xD8C6BD, 0xDED3D5, 0xE2D9E2);

    /// <summary>From black to white.</summary>
    public static ColorMap Gray { get; } = new(Color.Black, Color.White);

    /// <summary>From blue through near white to red. The usual map for curvature.</summary>
    public static ColorMap BlueRed { get; } = Of(0x1F4E9E, 0x5C9FD6, 0xEEEDE8, 0xF09060, 0xB01E2E);

    private static Dictionary<string, ColorMap> Named => new(StringComparer.OrdinalIgnoreCase)
    {
        ["viridis"] = Viridis,
        ["magma"] = Magma,
        ["coolwarm"] = Coolwarm,
        ["twilight"] = Twilight,
        ["gray"] = Gray,
        ["blue-red"] = BlueRed,
    };

    /// <summary>The map called <c>viridis</c>, <c>magma</c>, <c>coolwarm</c>, <c>twilight</c>, <c>gray</c> or <c>blue-red</c>.</summary>
    /// <exception cref="InputException">There is no such map.</exception>
    public static ColorMap Preset(string name) =>
        Named[Spelling.Match(name?.Trim().ToUpperInvariant() is "GREY" ? "gray" : name!, Named.Keys, "colour map")];

    /// <summary>The colour at a fraction of the way along. Past 0 or 1 it is that of the end, and for NaN that of the middle.</summary>
    public Color At(double fraction)
    {
        double place = (double.IsNaN(fraction) ? 0.5 : Math.Clamp(fraction, 0, 1)) * (stops.Length - 1);
        int stop = Math.Min((int)place, stops.Length - 2);
        return stops[stop].Toward(stops[stop + 1], place - stop);
    }

    /// <summary>Whether the two maps pass through the same colours.</summary>
    public bool Equals(ColorMap? other) => other is not null && stops.SequenceEqual(other.stops);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ColorMap);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(stops.Length, stops[0], stops[^1]);

    private static ColorMap Of(params int[] rgb) => new(rgb.Select(Color.FromRgb));
}
