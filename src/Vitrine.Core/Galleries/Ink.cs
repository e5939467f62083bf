using Vitrine.Scenes;

namespace Vitrine.Galleries;

/// <summary>The colour of one role in a figure, on a light and on a dark background. A role has the same colour in every exhibit.</summary>
internal sealed record Ink(int OnLight, int OnDark, byte Opacity = 255)
{
    public static Ink Curve { get; } = new(0x1B4F9C, 0x7DB9FF);

    /// <summary>The part of a curve that its mechanism has yet to draw.</summary>
    public static Ink Untraced { get; } = new(0xB9CAE4, 0x2C4463);

    /// <summary>Rails, pivots and the circles that wheels roll on.</summary>
    public static Ink Fixed { get; } = new(0x4A5461, 0xB4BECA);

    /// <summary>Auxiliary lines.</summary>
    public static Ink Guide { get; } = new(0x8A94A0, 0x77818E);

    /// <summary>Wheels, rods and chords.</summary>
    public static Ink Moving { get; } = new(0xD9482B, 0xFF8266);

    /// <summary>The part that holds the pen.</summary>
    public static Ink Arm { get; } = new(0xDB8E00, 0xFFC64D);

    public static Ink Tangent { get; } = new(0x11906A, 0x45D6A5);

    public static Ink Normal { get; } = new(0x8A4FC7, 0xC49BFF);

    public static Ink Evolute { get; } = new(0xC42B7C, 0xFF7AB8);

    /// <summary>Clouds of dots.</summary>
    public static Ink Dust { get; } = new(0x4F79B3, 0x6F93C4);

    /// <summary>One colour on every background.</summary>
    public static Ink Of(Color color)
    {
        int rgb = (color.R << 16) | (color.G << 8) | color.B;
        return new(rgb, rgb, color.A);
    }

    public Ink Faded(double share) => this with { Opacity = (byte)(Opacity * share) };

    public Color On(Color background) => Color.FromRgb(background.Contrasting == Color.Black ? OnLight : OnDark) with { A = Opacity };
}
