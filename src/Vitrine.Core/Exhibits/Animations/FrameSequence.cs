using Vitrine.Exhibits.Scaling;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Animations;

/// <summary>An animation cut into frames.</summary>
/// <param name="Animation">The animation.</param>
/// <param name="FramesOneWay">The frames from start to end, both included.</param>
/// <param name="Oscillates">Whether the frames between the ends follow again, backwards.</param>
internal sealed record FrameSequence(Animation Animation, int FramesOneWay, bool Oscillates)
{
    private const int MomentsFramed = 16;

    public int Count => Oscillates ? Math.Max(FramesOneWay, (2 * FramesOneWay) - 2) : FramesOneWay;

    /// <summary>The progress at a frame, counted from 0.</summary>
    public double ProgressAt(int frame) =>
        (frame < FramesOneWay ? frame : Count - frame) / (double)Math.Max(1, Animation.IsCyclic ? FramesOneWay : FramesOneWay - 1);

    /// <summary>If the view's window or box is left to fit, fixes one that fits throughout, so that the picture does not pump.</summary>
    public void HoldCamera(View view, int width, int height, CancellationToken cancellation)
    {
        foreach (View pane in view.WithAuxiliary.Where(pane => pane.FitState.NeedsFit && !Animation.MovesNothing))
            Hold(pane, width, height, cancellation);
    }

    private void Hold(View view, int width, int height, CancellationToken cancellation)
    {
        ViewFitter fitter = new(view, new(view.Camera, width, height));
        List<FitMoment> moments = [];
        using (Playback playback = Animation.Start())
        {
            for (int moment = 0; moment <= MomentsFramed; moment++)
            {
                cancellation.ThrowIfCancellationRequested();
                playback.Seek((double)moment / MomentsFramed);
                moments.Add(fitter.CaptureMoment(view).Get(cancellation));
            }
        }

        ViewFit fit = fitter.Fit([.. moments], allowsTurning: false, cancellation);
        view.FitState.Hold(fit with { Window = fit.Window ?? Framing.Fit([], cancellation) });
    }
}
