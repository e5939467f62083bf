using Vitrine.Exhibits.Animations;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Rectangle = System.Drawing.Rectangle;

namespace Vitrine.Exhibits.Interaction.Drawing;

/// <summary>
/// The part of a <see cref="Display"/> that draws. It takes snapshots of the view for the <see cref="RenderLoop"/>, and decides which
/// of the loop's pictures are shown.
/// </summary>
internal sealed class PictureUpdater : IDisposable
{
    /// <summary>The size for which a window is fitted before the display has one.</summary>
    private const int UsualSide = 800;

    private readonly DisplayPanes panes;
    private readonly DisplayNotifier notifier;
    private readonly RenderLoop loop;
    private Picture? pictureWithoutSelection;
    private Rectangle? selection;
    private bool hasAnimation;

    /// <summary>What the picture shows, or null if it is not worth keeping in place of an empty one.</summary>
    private ExhibitRevision? shownRevision;

    public PictureUpdater(DisplayPanes panes, DisplayNotifier notifier, Clock clock, Action<Action> runInBackground)
    {
        this.panes = panes;
        this.notifier = notifier;
        loop = new(clock, runInBackground, TakeSnapshot, OnRendered, OnFailed);
    }

    /// <summary>Raised for each picture that the loop finishes, even one that is not shown.</summary>
    public event Action<RenderedPicture>? Rendered;

    /// <summary>Raised when the view cannot be drawn. <see cref="Message"/> says why.</summary>
    public event Action? Failed;

    public Picture? Picture { get; private set => notifier.Set(ref field, value); }

    public bool IsDraft { get; private set => notifier.Set(ref field, value); }

    public string? Message { get; private set => notifier.Set(ref field, value); }

    public bool IsDrawing => loop.IsBusy;

    /// <summary>Whether the view's present changes are those of <see cref="FixWindows"/>, which need no new picture.</summary>
    public bool IsFixingWindows { get; private set; }

    /// <inheritdoc cref="RenderLoop.IsAnimating"/>
    public bool IsAnimating
    {
        get => loop.IsAnimating;
        set => loop.IsAnimating = value;
    }

    /// <inheritdoc cref="RenderLoop.FilmstripScale"/>
    public double? FilmstripScale
    {
        get => loop.FilmstripScale;
        set => loop.FilmstripScale = value;
    }

    /// <inheritdoc cref="RenderLoop.Invalidate"/>
    public void Invalidate(bool isMoving) => loop.Invalidate(isMoving);

    /// <summary>Starts afresh with the view that the panes now have.</summary>
    public void Restart()
    {
        Message = null;
        loop.Reset();
        FixWindows();
        if (panes.Main is null)
            Present(null, isDraft: false);
        else
            loop.Invalidate(isMoving: false);
    }

    public void BeginAnimation()
    {
        hasAnimation = true;
        loop.IsAnimating = true;
    }

    /// <summary>Drops what was being drawn for the animation, and draws the view as it is now.</summary>
    public void EndAnimation(bool isMoving)
    {
        hasAnimation = false;
        shownRevision = null;
        loop.IsAnimating = false;
        loop.FilmstripScale = null;
        loop.Abandon();
        loop.Invalidate(isMoving);
        if (panes.Main is null)
            Present(null, isDraft: false);
    }

    /// <summary>Shows a picture that was drawn earlier, in place of any that is under way.</summary>
    public void ShowStored(Picture picture)
    {
        loop.Abandon();
        Present(picture, isDraft: false);
    }

    /// <summary>Outlines a rectangle of the display over the picture, or with null takes the outline away.</summary>
    public void Select(Rectangle? box)
    {
        selection = box;
        Present(pictureWithoutSelection, IsDraft);
    }

    /// <summary>Gives each camera whose window is left to fit the window that fits now, so that turning keeps the scale.</summary>
    public void FixWindows()
    {
        IsFixingWindows = true;
        try
        {
            foreach (View view in (panes.Main?.WithAuxiliary ?? []).Where(view => view.Camera.Window is null))
            {
                Vector3D[] outline = panes.HasSize ? view.Outline(panes.Width, panes.Height) : view.Outline(UsualSide, UsualSide);
                if (Array.Exists(outline, point => point.IsFinite))
                    view.Camera = view.Camera with { Window = Framing.Fit([(view.Camera, outline)]) };
            }
        }
        catch (InputException)
        {
            // Drawing reports the fault, and the window is fixed once there is something to fit.
        }
        finally
        {
            IsFixingWindows = false;
        }
    }

    public void Dispose() => loop.Dispose();

    private ViewSnapshot? TakeSnapshot(bool isHurried)
    {
        if (panes.Main is not { } view || !panes.HasSize)
            return null;

        FixWindows();
        view.IsHurried = isHurried;
        try
        {
            Scene scene = view.Snapshot(panes.Width, panes.Height);
            return new(scene, new(view.Exhibit, view.Exhibit.Revision), view.PrepareEmptinessTest(scene));
        }
        finally
        {
            view.IsHurried = false;
        }
    }

    private void OnRendered(RenderedPicture rendered)
    {
        bool isOfNewRevision = rendered.Snapshot.Revision != shownRevision;
        bool isEmpty = rendered.Picture.IsBlank && (rendered.IsDraft || rendered.ExplainEmptiness is not null);

        // An edit that empties the picture leaves the last good one. What the camera or an animation empties is shown, since the user
        // is watching it go.
        bool keepsLastPicture = isEmpty && isOfNewRevision && !hasAnimation
            && shownRevision is not null && pictureWithoutSelection is { IsBlank: false };
        if (!rendered.IsDraft)
            Message = loop.IsAnimating ? null : rendered.ExplainEmptiness?.Invoke();
        else if (!isEmpty && isOfNewRevision)
            Message = null;

        if (!keepsLastPicture)
        {
            shownRevision = rendered.Snapshot.Revision;
            Present(rendered.Picture, rendered.IsDraft);
        }

        Rendered?.Invoke(rendered);
    }

    private void OnFailed(InputException error)
    {
        Message = error.Message;
        Failed?.Invoke();
    }

    private void Present(Picture? picture, bool isDraft)
    {
        pictureWithoutSelection = picture;
        IsDraft = isDraft;
        Picture = picture is not null && selection is { } box ? SelectionOutline.Over(picture, box, panes.Width, panes.Height) : picture;
    }
}
