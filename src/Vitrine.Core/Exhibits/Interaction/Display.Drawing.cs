using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Interaction;

public sealed partial class Display
{
    /// <summary>The size for which a window is fitted before the display has one.</summary>
    private const int UsualSide = 800;

    private Picture? barePicture;

    /// <summary>What the picture shows, or null if it is not worth keeping in place of an empty one.</summary>
    private (Exhibit, long)? shownSubject;
    private bool isPinning;

    /// <summary>The width in device pixels.</summary>
    public int Width { get; private set; }

    /// <summary>The height in device pixels.</summary>
    public int Height { get; private set; }

    /// <summary>What to show, stretched over the whole display, since it may have fewer pixels; or null. Its pixels never change.</summary>
    public Picture? Picture { get; private set => Set(ref field, value); }

    /// <summary>Whether <see cref="Picture"/> was drawn fast.</summary>
    public bool IsDraft { get; private set => Set(ref field, value); }

    /// <summary>Why the exhibit cannot be drawn or shows nothing, or null. The last good picture stays meanwhile.</summary>
    public string? Message { get; private set => Set(ref field, value); }

    /// <summary>Whether a change of size ends an animation and is drawn fast. Installing a view sets it to true.</summary>
    public bool StopsAnimationsOnResize { get; set; } = true;

    /// <summary>Whether a picture is under way or still to come.</summary>
    internal bool IsDrawing => loop.IsBusy;

    private bool HasSize => Width > 0 && Height > 0;

    /// <summary>Sets the size in device pixels. While a side is 0, as for a hidden control, nothing is drawn.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A side is negative or over 16,384.</exception>
    public void Resize(int width, int height)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(Math.Min(width, height), nameof(width));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Math.Max(width, height), Limit.PixelsPerSide, nameof(width));
        if ((width, height) == (Width, Height))
            return;

        bool hadSize = HasSize;
        (Width, Height) = (width, height);
        if (hadSize && StopsAnimationsOnResize && show is not { Replay: not null, Size: not null })
            Stop();

        if (show is { Replay: not null })
            return;

        LoadReel();
        loop.Invalidate(isMoving: StopsAnimationsOnResize);
    }

    private void PinWindows()
    {
        isPinning = true;
        try
        {
            foreach (View view in View!.WithAuxiliary.Where(view => view.Camera.Window is null))
            {
                Vector3D[] outline = HasSize ? view.Outline(Width, Height) : view.Outline(UsualSide, UsualSide);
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
            isPinning = false;
        }
    }

    private Shot? TakeShot(bool isHurried)
    {
        if (View is not { } view || !HasSize)
            return null;

        PinWindows();
        view.IsHurried = isHurried;
        try
        {
            Scene scene = view.Snapshot(Width, Height);
            return new(scene, (view.Exhibit, view.Exhibit.Revision), view.PrepareEmptinessTest(scene));
        }
        finally
        {
            view.IsHurried = false;
        }
    }

    private void Show(Print print)
    {
        // A picture that the camera or an animation has emptied is shown, since the user is watching it go.
        bool isWithheld = shownSubject is not null && print.Shot.Subject != shownSubject && Animator is null && print.Picture.IsBlank
            && (print.IsDraft || print.ExplainEmptiness is not null) && barePicture is { IsBlank: false };
        if (!print.IsDraft)
            Message = loop.IsAnimating ? null : print.ExplainEmptiness?.Invoke();
        else if (!print.Picture.IsBlank && print.Shot.Subject != shownSubject)
            Message = null;

        if (!isWithheld)
        {
            shownSubject = print.Shot.Subject;
            Present(print.Picture, print.IsDraft);
        }

        if (print is { IsCurrent: true, IsDraft: false } && show?.Reel is { } recording)
            recording.Frames[show.Animator.Frame] = print.Picture;

        if (!print.IsDraft)
            Refresh();

        // Even a stale draft lets the animation go on: during a drag no draft is current.
        Animator?.OnFrameShown();
    }

    private void Fail(InputException error)
    {
        Message = error.Message;
        if (show is { IsFleeting: true })
            Stop();

        Animator?.OnFrameShown();
    }

    private void Present(Picture? picture, bool isDraft)
    {
        barePicture = picture;
        IsDraft = isDraft;
        Picture = picture is not null && selection is { } box ? RubberBand.Over(picture, box, Width, Height) : picture;
    }
}
