using Rectangle = System.Drawing.Rectangle;

namespace Vitrine.Exhibits.Interaction;

/// <summary>Where the parts round a display lie.</summary>
/// <param name="Display">The display itself.</param>
/// <param name="StatusBar">The status bar, or null if it is hidden.</param>
/// <param name="Panels">Each side panel's content, and that of the split, with its place.</param>
public sealed record DisplayArrangement(Rectangle Display, Rectangle? StatusBar, IReadOnlyList<(object Content, Rectangle Bounds)> Panels);

/// <summary>
/// What surrounds a display: a status bar, a panel on each side, and a split. A panel's content is any object that the toolkit knows
/// how to show. Installing a view takes away the panels and the split.
/// </summary>
public sealed class DisplayLayout
{
    private const int Gap = 1;

    /// <summary>The top and bottom panels have the whole width.</summary>
    private static readonly PaneSide[] Order = [PaneSide.Top, PaneSide.Bottom, PaneSide.Left, PaneSide.Right];

    private readonly Dictionary<PaneSide, (object Content, int Thickness)> panels = [];
    private (object Content, PaneSide Side, double Share)? split;

    internal DisplayLayout()
    {
    }

    /// <summary>Raised when the parts need to be arranged again.</summary>
    public event EventHandler? Changed;

    /// <summary>Whether there is a status bar. True unless set, or unless a bottom panel has taken its place.</summary>
    public bool ShowsStatusBar
    {
        get;
        set
        {
            if (field == value)
                return;

            field = value;
            OnChanged();
        }
    } = true;

    /// <summary>
    /// Puts a panel of a fixed thickness on one side, in place of any that is there. A bottom panel hides the status bar.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The side is none of the four, or the thickness is negative.</exception>
    public void AddPanel(object content, PaneSide side, int thickness)
    {
        ArgumentNullException.ThrowIfNull(content);
        ArgumentOutOfRangeException.ThrowIfNegative(thickness);
        Require(side, 0);
        panels[side] = (content, thickness);
        ShowsStatusBar &= side != PaneSide.Bottom;
        OnChanged();
    }

    /// <summary>Takes away the side panel with this content, if there is one.</summary>
    public void RemovePanel(object content)
    {
        foreach (PaneSide side in Order.Where(side => panels.TryGetValue(side, out var panel) && panel.Content == content))
        {
            panels.Remove(side);
            OnChanged();
        }
    }

    /// <summary>
    /// Gives a share of the display's room to other content, in place of an earlier split. Call it again to move the divider.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The side is none of the four, or the share is not from 0 to 1.</exception>
    public void Split(object content, PaneSide side = PaneSide.Right, double share = 0.5)
    {
        ArgumentNullException.ThrowIfNull(content);
        Require(side, share);
        split = (content, side, share);
        OnChanged();
    }

    /// <summary>Gives the display its whole room back.</summary>
    public void Unsplit()
    {
        if (split is null)
            return;

        split = null;
        OnChanged();
    }

    /// <summary>Takes away the panels and the split.</summary>
    public void Reset()
    {
        if (split is null && panels.Count == 0)
            return;

        panels.Clear();
        split = null;
        OnChanged();
    }

    /// <summary>Shares out a rectangle, in the toolkit's units, with a gap of 1 between parts. A part that has no room is empty.</summary>
    public DisplayArrangement Arrange(int width, int height, int statusBarHeight)
    {
        Rectangle room = new(0, 0, Math.Max(0, width), Math.Max(0, height));
        Rectangle Take(PaneSide side, int thickness)
        {
            (room, Rectangle taken) = Cut(room, side, thickness, Gap);
            return taken;
        }

        Rectangle? statusBar = ShowsStatusBar ? Take(PaneSide.Bottom, statusBarHeight) : null;
        List<(object, Rectangle)> placed = [];
        foreach (PaneSide side in Order.Where(panels.ContainsKey))
            placed.Add((panels[side].Content, Take(side, panels[side].Thickness)));

        if (split is var (content, splitSide, share))
            placed.Add((content, Take(splitSide, (int)Math.Round(share * (Across(room, splitSide) - Gap)))));

        return new(room, statusBar, placed);
    }

    internal static void Require(PaneSide side, double share)
    {
        if (!Enum.IsDefined(side))
            throw new ArgumentOutOfRangeException(nameof(side), side, "The side is left, right, top or bottom.");

        if (share is not (>= 0 and <= 1))
            throw new ArgumentOutOfRangeException(nameof(share), share, "The share is from 0 to 1.");
    }

    /// <summary>Cuts a strip and a gap from one side of a rectangle, as far as they fit.</summary>
    internal static (Rectangle Remainder, Rectangle Strip) Cut(Rectangle room, PaneSide side, int thickness, int gap)
    {
        int length = Across(room, side);
        int strip = Math.Clamp(thickness, 0, length);
        int rest = Math.Max(0, length - strip - gap);
        Rectangle Part(int size, bool isFirst) => side is PaneSide.Left or PaneSide.Right
            ? room with { X = isFirst ? room.X : room.Right - size, Width = size }
            : room with { Y = isFirst ? room.Y : room.Bottom - size, Height = size };

        bool isStripFirst = side is PaneSide.Left or PaneSide.Top;
        return (Part(rest, !isStripFirst), Part(strip, isStripFirst));
    }

    private static int Across(Rectangle room, PaneSide side) => side is PaneSide.Left or PaneSide.Right ? room.Width : room.Height;

    private void OnChanged() => Changed?.Invoke(this, EventArgs.Empty);
}
