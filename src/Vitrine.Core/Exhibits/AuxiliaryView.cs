using Vitrine.Exhibits.Interaction;
using Vitrine.Scenes;
using Rectangle = System.Drawing.Rectangle;

namespace Vitrine.Exhibits;

/// <summary>The side of a picture on which something lies.</summary>
public enum PaneSide
{
    /// <summary>To the left.</summary>
    Left,

    /// <summary>To the right.</summary>
    Right,

    /// <summary>Above.</summary>
    Top,

    /// <summary>Below.</summary>
    Bottom,
}

/// <summary>A second view that takes part of another's picture, such as a map's domain beside its image.</summary>
/// <param name="View">What it shows. Any auxiliary view of its own is left out.</param>
/// <param name="Side">Where it lies.</param>
/// <param name="Share">Its part of the picture, from 0 to 1. Each pane keeps at least a pixel.</param>
internal sealed record AuxiliaryView(View View, PaneSide Side = PaneSide.Left, double Share = 0.5)
{
    public const double Even = 0.5;

    private const double DividerInk = 0.25, LeastFittedShare = 0.25;

    // One pane above the other is harder to read than two abreast, so it must make them this much larger.
    private const double WorthStacking = 1.08;

    /// <summary>Whether the user can drag the divider in a display.</summary>
    public bool IsResizable { get; init; } = true;

    public bool IsAbreast => Side is PaneSide.Left or PaneSide.Right;

    public bool IsFirst => Side is PaneSide.Left or PaneSide.Top;

    /// <summary>
    /// Placed so that what the panes show is as large as can be; the main pane counts double, and has at least half of the picture.
    /// Each argument is a width over a height.
    /// </summary>
    public AuxiliaryView Fitted(double main, double own, double picture)
    {
        var (abreast, stacked) = (BestShare(main / picture, own / picture), BestShare(picture / main, picture / own));
        return stacked.Size > WorthStacking * abreast.Size
            ? this with { Side = IsFirst ? PaneSide.Top : PaneSide.Bottom, Share = stacked.Share }
            : this with { Side = IsFirst ? PaneSide.Left : PaneSide.Right, Share = abreast.Share };
    }

    /// <summary>The pixels of the main view and of this one, or null if the picture is too small to split.</summary>
    public (Rectangle Main, Rectangle Own)? Split(Viewport whole)
    {
        int gap = (int)Math.Ceiling(whole.PixelsPerPoint), room = (IsAbreast ? whole.Width : whole.Height) - gap;
        return room < 2
            ? null
            : DisplayLayout.Cut(new(0, 0, whole.Width, whole.Height), Side, Math.Clamp((int)Math.Round(Share * room), 1, room - 1), gap);
    }

    public static Color DividerColor(Appearance appearance) => appearance.Background.Toward(appearance.Ink(null), DividerInk);

    // In a picture of length and breadth 1, a content of length L and breadth 1 shrinks by room/L until it fits its room.
    private static (double Share, double Size) BestShare(double mainLength, double ownLength)
    {
        static double Side(double room, double length) => Math.Min(1, room / length) * Math.Sqrt(length);
        double spare = 1 - mainLength, best = ownLength <= spare ? spare : Math.Clamp(1.0 / 3, spare, ownLength);
        double share = Math.Clamp(best, LeastFittedShare, Even);
        return (share, Math.Cbrt(Math.Pow(Side(1 - share, mainLength), 2) * Side(share, ownLength)));
    }
}
