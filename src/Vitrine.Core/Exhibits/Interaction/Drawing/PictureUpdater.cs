using Vitrine.Exhibits.Animations;
using Vitrine.Exhibits.Geometry;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Rectangle = System.Drawing.Rectangle;

namespace Vitrine.Exhibits.Interaction.Drawing;

/// <summary>
/// The part of a <see cref="Display"/> that draws. It takes snapshots of the view for the <see cref="RenderLoop"/>, and decides which
/// of the loop's pictures are shown.
/// </summary>
internal sealed class PictureUpdater : IRenderSource, IDisposable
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
        loop = new(clock, runInBackground, this);
    }

    /// <summary>Raised for each picture that the loop finishes, even one that is not shown.</summary>
    public event Action<RenderedPicture>? Rendered;

    /// <summary>Raised when the view cannot be drawn. <see cref="Message"/> says why.</summary>
    public event Action? Failed;

    public Picture? Picture { get; private set => notifier.Set(ref field, value); }

    public bool IsDraft { get; private set => notifier.Set(ref field, value); }

    public string? Message { get; private set => notifier.Set(ref field, value); }

    /// <summary>The exhibit's first warning about the latest full picture.</summary>
    public string? Warning { get; private set; }

    public bool IsDrawing => loop.IsBusy;

    /// <summary>Whether the view's present changes are fits of its cameras, which need no new picture.</summary>
    public bool IsFitting { get; private set; }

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
        Warning = null;
        loop.Reset();

        // The caller of Install may rely on the window, so this one fit is not left to the background.
        CaptureFits()?.Get()();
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

    public void Dispose() => loop.Dispose();

    /// <summary>The exhibit's waiting fits, and a window for each camera that is left to fit, so that turning keeps the scale.</summary>
    public Deferred<Action>? CaptureFits()
    {
        if (panes.Main is not { } main)
            return null;

        Deferred<Action>[] fits =
        [
            .. main.Exhibit.Fits.CaptureAll(),
            .. main.WithAuxiliary.Where(view => view.FitState.NeedsFit)
                .Select(view => CameraFits.UnlessFaulty(() => FitWindow(view))),
        ];
        return fits.Length == 0 ? null : main.ForAnyThread<Action>(new(cancellation =>
        {
            Action[] changes = Array.ConvertAll(fits, fit => fit.Get(cancellation));
            return () => MakeQuietly(changes);
        }));
    }

    PictureRequest? IRenderSource.Capture(bool isHurried)
    {
        if (panes.Main is not { } view || !panes.HasSize)
            return null;

        CapturedScene captured = CapturedScene.Of(view, panes.Width, panes.Height, isHurried);
        ExhibitRevision revision = new(view.Exhibit, view.Exhibit.Revision);
        EmptinessTest test = view.CaptureEmptinessTest(captured.Subject);
        return new(captured.Scene, revision, test, view.Exhibit.CaptureAllWarnings(view));
    }

    void IRenderSource.Show(RenderedPicture rendered)
    {
        bool isOfNewRevision = rendered.Revision != shownRevision;
        bool isEmpty = rendered.Picture.IsBlank && (rendered.IsDraft || rendered.EmptinessCause is not null);

        // An edit that empties the picture leaves the last good one. What the camera or an animation empties is shown, since the user
        // is watching it go.
        bool keepsLastPicture = isEmpty && isOfNewRevision && !hasAnimation
            && shownRevision is not null && pictureWithoutSelection is { IsBlank: false };
        if (!rendered.IsDraft)
            Message = loop.IsAnimating ? null : rendered.EmptinessCause;
        else if (!isEmpty && isOfNewRevision)
            Message = null;

        Warning = rendered.Warning;
        if (!keepsLastPicture)
        {
            shownRevision = rendered.Revision;
            Present(rendered.Picture, rendered.IsDraft);
        }

        Rendered?.Invoke(rendered);
    }

    void IRenderSource.Fail(InputException error)
    {
        Warning = null;
        Message = error.Message;
        Failed?.Invoke();
    }

    // With nothing to show, the window is left until there is something.
    private Deferred<Action> FitWindow(View view)
    {
        string style = view.Style;
        ViewWindow? window = view.Camera.Window;
        int revision = view.FitState.Revision;
        var (width, height) = panes.HasSize ? (panes.Width, panes.Height) : (UsualSide, UsualSide);
        return view.FitState.CaptureForDisplay(width, height).Then<Action>((fit, _) => () =>
        {
            if (view.Camera.Window == window && view.Style == style && view.FitState.Revision == revision)
                view.FitState.Hold(fit);
        });
    }

    private void MakeQuietly(Action[] changes)
    {
        IsFitting = true;
        try
        {
            Array.ForEach(changes, change => change());
        }
        finally
        {
            IsFitting = false;
        }
    }

    private void Present(Picture? picture, bool isDraft)
    {
        pictureWithoutSelection = picture;
        IsDraft = isDraft;
        Picture = picture is not null && selection is { } box ? SelectionOutline.Over(picture, box, panes.Width, panes.Height) : picture;
    }
}
