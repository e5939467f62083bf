using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Exhibits.Scaling;

/// <summary>What is known of an exhibit's extent at one moment.</summary>
/// <param name="Camera">The camera at that moment.</param>
/// <param name="Natural">The exhibit's own frame, if it has one.</param>
/// <param name="Outline">Otherwise the points to show, if they are needed.</param>
internal sealed record FitMoment(Camera Camera, NaturalFrame? Natural, Vector3D[] Outline);

/// <summary>A window, or null if there is nothing to show, and the frame that goes with it.</summary>
internal sealed record ViewFit(ViewWindow? Window, FittedFrame Frame);

/// <summary>Chooses what a view leaves open: its window, its box, and whether its scales differ. Any thread may fit.</summary>
internal sealed class ViewFitter
{
    private readonly Viewport picture;
    private readonly Camera camera;
    private readonly Scales scales;
    private readonly AxisStyle style;
    private readonly bool isWindowOpen, isGraph, mayStretch;
    private readonly int piAxes;

    public ViewFitter(View view, Viewport picture)
    {
        this.picture = picture;
        camera = view.Camera;
        scales = view.ScalesInForce;
        style = AxisStyle.Of(new SceneContext(view, picture));
        isWindowOpen = view.FitState.IsWindowOpen;
        isGraph = view.Exhibit.IsGraph;
        piAxes = view.Exhibit.PiAxes;
        mayStretch = scales.Aspect == Aspect.Auto && !scales.NeverStretches;
    }

    private bool IsFlat => camera.Projection == Projection.Flat;

    private bool WantsBox => scales.AreUnlike || style.ShowsBox;

    /// <summary>Reads the exhibit as it is now, and leaves what is slow for later.</summary>
    public Deferred<FitMoment> CaptureMoment(View view)
    {
        Camera now = view.Camera;
        if (view.Exhibit.CaptureNaturalFrame(view) is { } natural)
            return natural.Then((frame, _) => new FitMoment(now, frame, []));

        bool needsOutline = IsFlat
            ? isWindowOpen && (camera.Window is null || scales.Log != LogAxes.None)
            : scales.Box is null && (camera.Window is null || WantsBox || (isGraph && mayStretch));
        return needsOutline
            ? view.CaptureOutline(picture.Width, picture.Height).Then((points, _) => new FitMoment(now, null, points))
            : Deferred.Of(new FitMoment(now, null, []));
    }

    /// <summary>One fit for all the moments.</summary>
    /// <param name="moments">At least one moment.</param>
    /// <param name="allowsTurning">Whether a box must stay in the picture when the user turns it about the upright.</param>
    /// <param name="cancellation">Stops the work.</param>
    public ViewFit Fit(FitMoment[] moments, bool allowsTurning, CancellationToken cancellation)
    {
        FittedFrame frame = FrameFor(moments);
        if (!isWindowOpen)
            return new(camera.Window, frame);

        if (frame.Bounds is not null)
            return new(new BoxWindow(picture, scales, frame, style).Fit(CamerasOf(moments, allowsTurning)), frame);

        ViewWindow? content = ContentOf(moments, frame, cancellation);
        if (content is not null && IsFlat && style.ShowsBox && scales.FramesWindow)
            return new(scales.Logarithms?.Invert(content) ?? content, frame);

        bool isGraphLike = moments[0].Natural is not null || frame.IsStretched || scales.Log != LogAxes.None || scales.AreUnlike;
        return new(content is null ? null : new FlatWindow(picture, camera, scales, frame, style).Around(content, isGraphLike), frame);
    }

    // The box, the stretch and the kind of ticks.
    private FittedFrame FrameFor(FitMoment[] moments)
    {
        NaturalFrame? natural = moments[0].Natural;
        BoundingBox? given = !IsFlat ? scales.Box : isWindowOpen ? null : camera.Window!.Bounds;
        bool isMeasured = natural is not null || isGraph || (!IsFlat && WantsBox);
        BoundingBox bounds = given ?? (isMeasured ? BoundsOf(moments) : BoundingBox.Empty);
        FittedFrame frame = new()
        {
            IsStretched = bounds.Low.IsFinite && Stretches(bounds, natural),
            PiAxes = (natural?.PiAxes ?? piAxes) | (given is { } edges ? AxisTicks.PiAxesOf(edges) : 0),
        };
        return IsFlat ? frame
            : given is not null ? frame with { Bounds = given, Cuts = true }
            : natural is not null ? frame with { Bounds = Solid(bounds, padding: 0), Cuts = true }
            : bounds.Low.IsFinite && (WantsBox || frame.IsStretched) ? frame with { Bounds = Solid(bounds, padding: 0.02) }
            : frame;
    }

    private static BoundingBox BoundsOf(FitMoment[] moments)
    {
        BoundingBox bounds = BoundingBox.Empty;
        foreach (FitMoment moment in moments)
        {
            foreach (Vector3D point in moment.Natural is { Bounds: var own } ? [own.Low, own.High] : moment.Outline)
                bounds = point.Length < 10 * Limit.Length ? bounds.With(point) : bounds;
        }

        return bounds;
    }

    // A box in which every side has a length.
    private static BoundingBox Solid(BoundingBox box, double padding)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            double low = box.Low[axis], high = box.High[axis], room = padding * (high - low);
            bool hasSize = box.LongestSide > Math.Max(1e-9 * Math.Abs(low), 1 / Limit.Length);
            if (AutoAspect.IsPoint(low, high, box.LongestSide))
                room = hasSize ? box.LongestSide / 8 : Math.Max(1, Math.Abs(low) / 8);

            box = new(box.Low.With(axis, low - room), box.High.With(axis, high + room));
        }

        return box;
    }

    private static List<Camera> CamerasOf(FitMoment[] moments, bool allowsTurning)
    {
        const int Turns = 12;
        List<Camera> cameras = [.. Array.ConvertAll(moments, moment => moment.Camera).Distinct()];
        for (int turn = 1; allowsTurning && turn < Turns; turn++)
            cameras.Add(cameras[0].Orbited(cameras[0].Up, Math.PI * turn / Turns));

        return cameras;
    }

    private bool Stretches(BoundingBox bounds, NaturalFrame? natural)
    {
        if (natural is not null)
        {
            return natural.MayStretch && scales.Aspect == Aspect.Auto && (IsFlat
                ? AutoAspect.StretchesPlot(bounds.Size.X / bounds.Size.Y * picture.Height / picture.Width, isWindowOpen && !style.ShowsBox)
                : AutoAspect.StretchesPlot(bounds));
        }

        return isGraph && mayStretch
            && (IsFlat ? AutoAspect.StretchesCurve(bounds, hasOwnScales: !camera.PreservesAspect) : AutoAspect.StretchesSurface(bounds));
    }

    // What must show, in drawing coordinates and with its padding. Null if there is nothing.
    private ViewWindow? ContentOf(FitMoment[] moments, FittedFrame frame, CancellationToken cancellation)
    {
        if (moments[0].Natural is not null)
        {
            BoundingBox own = Solid(BoundsOf(moments), padding: 0);
            return own.Low.IsFinite ? LogRange.Drawn(own, scales) : null;
        }

        if (IsFlat && scales.Logarithms is { } logarithms)
            return LogRange.Around([.. moments.SelectMany(moment => moment.Outline)], logarithms);

        if (camera.Window is { } declared)
            return declared;

        if (!Array.Exists(moments, moment => Array.Exists(moment.Outline, point => point.IsFinite)))
            return null;

        if (IsFlat && (frame.IsStretched || scales.AreUnlike) && Solid(BoundsOf(moments), padding: 0.05) is { Low.IsFinite: true } box)
            return new(box.Low.X, box.High.X, box.Low.Y, box.High.Y);

        return Framing.Fit(Array.ConvertAll(moments, moment => (moment.Camera, moment.Outline)), cancellation);
    }
}
