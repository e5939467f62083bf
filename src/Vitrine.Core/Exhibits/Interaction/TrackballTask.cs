using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Interaction;

/// <summary>
/// Turns the exhibit as if the pointer rolled a ball that fills the view. Near the edge it twists about the line of sight.
/// </summary>
internal sealed class TrackballTask(Coasting? coasting) : MouseTask
{
    /// <summary>The speed at release is the mean over this time, so the camera does not coast if the pointer has come to rest.</summary>
    private static readonly TimeSpan SpeedInterval = TimeSpan.FromMilliseconds(80);

    private readonly Queue<(TimeSpan Since, Vector3D Turn)> recent = [];
    private PixelPoint last;
    private TimeSpan lastTime;

    public override DisplayCursor Cursor => DisplayCursor.Hand;

    public override bool OnPress(PointerInput input)
    {
        last = input.Pixel;
        lastTime = input.Time;
        return true;
    }

    public override void OnDrag(PointerInput input)
    {
        Viewport viewport = input.Viewport;
        Vector3D from = OnBall(viewport, last), to = OnBall(viewport, input.Pixel);
        Vector3D axis = from.Cross(to).Normalized();

        // The angle follows the chord, so that a drag far from the centre still turns the exhibit at the same rate.
        double angle = (to - from).Length;
        if (!axis.IsFinite)
            return;

        input.View.Camera = input.View.Camera.Orbited(axis, -angle);
        recent.Enqueue((lastTime, -angle * axis));
        last = input.Pixel;
        lastTime = input.Time;
        DropOldTurns(input.Time);
    }

    public override void OnRelease(PointerInput input)
    {
        DropOldTurns(input.Time);
        if (recent.Count > 1 && (input.Time - recent.Peek().Since).TotalSeconds is > 0.01 and var seconds)
            coasting?.Start(input.View, recent.Aggregate(default(Vector3D), (sum, step) => sum + step.Turn) / seconds);
    }

    /// <summary>The point under a pixel of Bell's trackball: a unit sphere that runs smoothly out into a hyperbolic sheet.</summary>
    private static Vector3D OnBall(Viewport viewport, PixelPoint pixel)
    {
        double radius = Math.Min(viewport.Width, viewport.Height) / 2.0;
        double x = (pixel.X - (viewport.Width / 2.0)) / radius;
        double y = ((viewport.Height / 2.0) - pixel.Y) / radius;
        double square = (x * x) + (y * y);
        double height = square <= 0.5 ? Math.Sqrt(1 - square) : 0.5 / Math.Sqrt(square);
        return (x * viewport.Right) + (y * viewport.Up) - (height * viewport.Forward);
    }

    private void DropOldTurns(TimeSpan now)
    {
        while (recent.Count > 0 && now - recent.Peek().Since > SpeedInterval)
            recent.Dequeue();
    }
}
