using Rectangle = System.Drawing.Rectangle;

namespace Vitrine.Exhibits.Interaction;

/// <summary>The views of a display, its size in device pixels, and where each view and the divider between them lie.</summary>
internal sealed class DisplayPanes
{
    /// <summary>In points: how far from the divider a press still takes hold of it.</summary>
    private const double DividerReach = 5;

    private const double LeastShare = 0.05;

    /// <summary>The auxiliary view that was installed in the display, as opposed to one that the main view brought.</summary>
    private View? installedAuxiliary;

    public View? Main { get; set; }

    public View? Auxiliary => Main?.Auxiliary?.View;

    public int Width { get; private set; }

    public int Height { get; private set; }

    public bool HasSize => Width > 0 && Height > 0;

    /// <summary>The pixels in a point.</summary>
    public double PointSize => Math.Max(1, Math.Min(Width, Height) / 800.0);

    public bool AreSideBySide => Placement?.IsAbreast == true;

    private AuxiliaryView? Placement => HasSize ? Main?.AuxiliaryIn(Width, Height) : null;

    public void Resize(int width, int height) => (Width, Height) = (width, height);

    public void InstallAuxiliary(AuxiliaryView? auxiliary)
    {
        installedAuxiliary = auxiliary?.View;
        Main!.Auxiliary = auxiliary;
    }

    public void RemoveInstalledAuxiliary()
    {
        if (installedAuxiliary is not null && installedAuxiliary == Auxiliary)
            Main!.Auxiliary = null;

        installedAuxiliary = null;
    }

    /// <summary>The pane of the main view, or null if the display has no view or no size.</summary>
    public PointerPane? MainPane() =>
        Main is null || !HasSize ? null : PointerPane.At(Main, Split()?.Main ?? new(0, 0, Width, Height), 0, isAuxiliary: false);

    /// <summary>The pane nearest a place, or null if the display has no view or no size.</summary>
    public PointerPane? PaneAt(double x, double y)
    {
        if (Main is null || !HasSize)
            return null;

        if (Split() is not var (main, auxiliary))
            return PointerPane.At(Main, new(0, 0, Width, Height), x, isAuxiliary: false);

        return auxiliary.Contains((int)Math.Clamp(x, 0, Width - 1), (int)Math.Clamp(y, 0, Height - 1))
            ? PointerPane.At(Auxiliary!, auxiliary, x, isAuxiliary: true)
            : PointerPane.At(Main, main, x, isAuxiliary: false);
    }

    public bool IsOnDivider(double x, double y)
    {
        if (Placement is not { IsResizable: true } || Split() is not var (main, auxiliary))
            return false;

        double distance = AreSideBySide
            ? x - ((Math.Min(main.Right, auxiliary.Right) + Math.Max(main.Left, auxiliary.Left)) / 2.0)
            : y - ((Math.Min(main.Bottom, auxiliary.Bottom) + Math.Max(main.Top, auxiliary.Top)) / 2.0);
        return Math.Abs(distance) <= DividerReach * PointSize;
    }

    public void MoveDivider(double x, double y)
    {
        if (Placement is not { } placement)
            return;

        double along = placement.IsAbreast ? x / Width : y / Height;
        double share = Math.Clamp(placement.IsFirst ? along : 1 - along, LeastShare, 1 - LeastShare);

        // An exactly even split would be left to fit again.
        Main!.Auxiliary = placement with { Share = share == AuxiliaryView.Even ? Math.BitDecrement(share) : share };
    }

    private (Rectangle Main, Rectangle Auxiliary)? Split() => Placement?.Split(new(Main!.Camera, Width, Height));
}
