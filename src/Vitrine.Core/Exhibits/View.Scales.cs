using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Exhibits.Scaling;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Exhibits;

public partial class View
{
    // The window that the latest fit gave the camera. While the camera has it, nobody has chosen another.
    private ViewWindow? fittedWindow;

    /// <summary>How the scales of the axes are related. <see cref="Aspect.Auto"/> unless set.</summary>
    public Aspect Aspect
    {
        get => Scales.Aspect;
        set => Scales = Scales with { Aspect = value ?? throw new ArgumentNullException(nameof(value)), NeverStretches = false };
    }

    /// <summary>
    /// In space, a box to which everything is cut. The camera turns about its middle, and a window that is left to fit frames it.
    /// Null leaves the exhibit whole, or lets a plot find its own.
    /// </summary>
    /// <exception cref="InputException">A range is empty, not finite, or too small or large to draw.</exception>
    public BoundingBox? Box
    {
        get => Scales.Box;
        set
        {
            // A window that was panned or zoomed about the old box would hardly suit the new one.
            if (value?.Checked() != Box && HeldFrame is not null && !IsFlat(camera))
                fittedWindow = camera.Window;

            Scales = Scales with { Box = value };
        }
    }

    /// <summary>The axes of a flat figure that are logarithmic. A window that reaches down to 0 on one of them is fitted afresh.</summary>
    public LogAxes LogAxes
    {
        get => Scales.Log;
        set => Scales = Scales with { Log = value & LogAxes.XY };
    }

    /// <summary>The name of the x axis, with LaTeX between dollar signs. Null means the usual name, and an empty text none.</summary>
    public string? XLabel { get => AxisLabels.X; set => AxisLabels = AxisLabels with { X = AxisLabels.Checked(value) }; }

    /// <summary>The same for the y axis.</summary>
    public string? YLabel { get => AxisLabels.Y; set => AxisLabels = AxisLabels with { Y = AxisLabels.Checked(value) }; }

    /// <summary>The same for the z axis.</summary>
    public string? ZLabel { get => AxisLabels.Z; set => AxisLabels = AxisLabels with { Z = AxisLabels.Checked(value) }; }

    internal AxisLabels AxisLabels
    {
        get;
        set => Set(ref field, value);
    } = AxisLabels.Usual;

    internal Scales Scales
    {
        get;
        set
        {
            if (field == value)
                return;

            field = value;
            DropFit();
            OnChanged();
        }
    } = Scales.Usual;

    /// <summary>The scales without those that have no meaning for this exhibit.</summary>
    internal Scales ScalesInForce => Exhibit.HasPlainCoordinates ? Scales : Scales with { Log = LogAxes.None };

    /// <summary>The frame that was fitted along with the camera's window; null while it is fitted anew for each picture.</summary>
    internal FittedFrame? HeldFrame { get; set; }

    /// <summary>
    /// Whether the window is left to fit. So is the exhibit's own window under scales or a frame that it was not made for.
    /// </summary>
    internal bool IsWindowOpen => camera.Window is null || (HeldFrame is null && OutgrowsUsualWindow && HasUsualWindow);

    /// <summary>Whether the window is left to fit, or is still the one that was fitted.</summary>
    internal bool HasFittedWindow => IsWindowOpen || camera.Window == fittedWindow;

    /// <summary>Whether a picture needs the exhibit's extent before it can be described.</summary>
    internal bool NeedsFit => IsWindowOpen || (HeldFrame is null && (OutgrowsUsualWindow || Exhibit.IsGraph || HasNaturalFrame
        || (IsFlat(camera) && (Exhibit.PiAxes != 0 || AxisTicks.PiAxesOf(camera.Window!.Bounds) != 0))));

    /// <summary>Whether the frame of the toggle <c>box</c> is shown, and not something else of that name.</summary>
    internal bool ShowsBox => Decorations.Any(decoration => decoration is AxisBox);

    /// <summary>Whether a fitted window must leave room for a colour bar.</summary>
    internal bool HasColorBar =>
        (!IsFlat(camera) && appearance.Coloring.ShowsCurvature) || (material.ColorBy ?? material.ColorMap) is not null
        || Exhibit.ShowsColorBar;

    internal bool HasNaturalFrame => Deferred.Attempt(() => Exhibit.CaptureNaturalFrame(this)!) is not null;

    /// <summary>Whether the automatic aspect gives unlike scales to a curve, a surface or an equation, as it once did not.</summary>
    internal bool IsStretchedGraph => Exhibit.IsGraph && (HeldFrame?.IsStretched
        ?? (Deferred.Attempt(() => CaptureFit(new(camera, 800, 800))).TryGet(default, out ViewFit? fit) && fit.Frame.IsStretched));

    private bool HasUsualWindow => camera.Window == Exhibit.DefaultCameraFor(style).Window;

    private bool OutgrowsUsualWindow => ShowsBox || PictureTitle is not null || HasColorBar
        || (IsFlat(camera) ? ScalesInForce.Log != LogAxes.None : Scales.Box is not null || Scales.AreUnlike);

    /// <summary>A picture under this view's camera and scales, with the frame that is held.</summary>
    /// <exception cref="InputException">The window does not suit a logarithmic axis.</exception>
    internal Viewport ViewportIn(Viewport picture) => ViewportIn(picture, new(camera.Window, HeldFrame ?? FittedFrame.None));

    /// <summary>The same for the pointer. A window that does not suit the scales is taken as linear.</summary>
    internal Viewport PointerViewportIn(Viewport picture) =>
        camera.Window is { } window && IsFlat(camera) && ScalesInForce.Logarithms?.Admits(window) == false
            ? picture
            : ViewportIn(picture);

    /// <summary>Reads the exhibit for a fit to a picture.</summary>
    /// <param name="picture">The picture.</param>
    /// <param name="allowsTurning">Whether the window must also do when the user turns a box.</param>
    internal Deferred<ViewFit> CaptureFit(Viewport picture, bool allowsTurning = false)
    {
        ViewFitter fitter = new(this, picture);
        return fitter.CaptureMoment(this).Then((moment, cancellation) => fitter.Fit([moment], allowsTurning, cancellation));
    }

    /// <summary>Fixes the window and the frame, so that they stay as the exhibit changes. With nothing to show, both stay open.</summary>
    internal void Hold(ViewFit fit)
    {
        if (fit.Window is null)
            return;

        fittedWindow = IsWindowOpen ? fit.Window : fittedWindow;
        Camera before = camera;
        camera = camera with { Window = fit.Window };
        HeldFrame = fit.Frame;
        if (camera != before || fit.Frame != FittedFrame.None)
            OnChanged();
    }

    /// <summary>Why nothing of the exhibit shows, as far as the scales may be the cause; otherwise as the exhibit explains it.</summary>
    internal Deferred<string> CaptureEmptinessCauseUnderScales() =>
        !IsFlat(camera) && Box is { } box ? Deferred.Of($"Nothing of it shows in the box {box}. Change the box, or the window.")
        : IsFlat(camera) && ScalesInForce.Log != LogAxes.None
            ? Deferred.Of("Nothing of it lies in the window. A logarithmic axis shows only positive numbers.")
        : Exhibit.CaptureEmptinessCause(this);

    private Viewport ViewportIn(Viewport picture, ViewFit fit)
    {
        Scales scales = ScalesInForce;
        Viewport viewport = scales.Apply(picture, camera with { Window = fit.Window }, fit.Frame);
        if (!ShowsBox && PictureTitle is null && !HasColorBar)
            return viewport;

        AxisStyle axes = AxisStyle.Of(new SceneContext(this, viewport));
        if (!IsFlat(camera) || !axes.ShowsBox)
            return viewport with { Margins = axes.Reserved };

        if (scales.FramesWindow && fit.Window is { } inner)
        {
            FlatWindow widener = new(picture, camera, scales, fit.Frame, axes);
            ViewWindow whole = widener.Around(scales.Logarithms?.Apply(inner) ?? inner, isGraph: true);
            viewport = scales.Apply(picture, camera with { Window = whole }, fit.Frame);
        }

        Margins margins = PlaneLayout.MarginsOfFrame(viewport, axes);
        return viewport with { Margins = margins, Box = viewport.Inside(margins) };
    }

    // After a change of scales or of the frame, what was fitted to the old ones is fitted again.
    private void DropFit()
    {
        HeldFrame = null;
        bool isUnsuited = IsFlat(camera) && camera.Window is { } window && ScalesInForce.Logarithms?.Admits(window) == false;
        if (camera.Window is not null && camera.Window == fittedWindow)
            camera = camera with { Window = Exhibit.DefaultCameraFor(style).Window };
        else if (isUnsuited)
            camera = camera with { Window = null };
    }
}
