using Vitrine.Exhibits.Animations;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Interaction;

/// <summary>Keeps a camera that is released in motion turning, ever more slowly, until anything else moves it.</summary>
internal sealed class Coasting : IDisposable
{
    /// <summary>The speed falls by a factor of e in this many seconds, so the whole turn is this times the first speed.</summary>
    private const double DecayTime = 0.5;

    // In radians a second.
    private const double LeastFirstSpeed = 0.5, LeastSpeed = 0.05, GreatestSpeed = 12;

    private static readonly TimeSpan Step = TimeSpan.FromMilliseconds(16);

    private readonly Clock clock;
    private readonly Alarm alarm;
    private readonly Action ended;
    private (View View, Camera Camera, Vector3D Axis, double Speed, TimeSpan Time)? state;

    public Coasting(Clock clock, Action ended)
    {
        this.clock = clock;
        this.ended = ended;
        alarm = new(clock, Turn);
    }

    public bool IsActive => state is not null;

    /// <summary>Starts with an angular velocity of the camera, in radians a second.</summary>
    public void Start(View view, Vector3D velocity)
    {
        if (velocity.Length < LeastFirstSpeed)
            return;

        state = (view, view.Camera, velocity.Normalized(), Math.Min(velocity.Length, GreatestSpeed), clock.Now);
        alarm.Set(Step);
    }

    public void Stop()
    {
        state = null;
        alarm.Cancel();
    }

    public void Dispose() => alarm.Dispose();

    private void Turn()
    {
        var (view, camera, axis, speed, time) = state!.Value;
        TimeSpan now = clock.Now;
        double slower = speed * Math.Exp(-(now - time).TotalSeconds / DecayTime);
        if (view.Camera != camera || speed < LeastSpeed)
        {
            Stop();
            ended();
            return;
        }

        camera = camera.Orbited(axis, (speed - slower) * DecayTime);
        state = (view, camera, axis, slower, now);
        alarm.Set(Step);
        view.Camera = camera;
    }
}
