using Vitrine.Exhibits.Animations;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Exhibits;

/// <summary>
/// A change of a view or its exhibit as a pure function of progress from 0 to 1, so that frames can be drawn in any order.
/// An <see cref="Animator"/> plays it in time.
/// </summary>
/// <param name="Name">The name, as for <c>--kind</c>. One named <c>create</c> opens the exhibit in a display.</param>
/// <param name="FrameCount">How many frames it has unless the user says otherwise.</param>
/// <param name="Start">Notes the present state and takes charge of it.</param>
public sealed record Animation(string Name, int FrameCount, Func<Playback> Start)
{
    internal const string MorphName = "morph", SpinName = "spin", CreateName = "create";

    private readonly bool isCyclic;
    private readonly Lazy<bool>? foundIsCyclic;

    /// <summary>Whether progress 1 looks like progress 0, and so is no frame of its own.</summary>
    public bool IsCyclic
    {
        get => foundIsCyclic?.Value ?? isCyclic;
        init => (isCyclic, foundIsCyclic) = (value, null);
    }

    /// <summary>For when <see cref="IsCyclic"/> needs geometry, which a mere list of animations should not wait for. Asked once.</summary>
    internal Func<bool> FindIsCyclic { init => foundIsCyclic = new(value, LazyThreadSafetyMode.PublicationOnly); }

    /// <summary>How long a frame should last in a display, or null to leave that to the animator.</summary>
    public TimeSpan? FrameTime { get; init; }

    /// <summary>Whether all stays in its place, so that a fitted window needs no holding.</summary>
    internal bool MovesNothing { get; init; }

    /// <summary>What an <see cref="Animator"/> leaves behind once all else is put back. A movie leaves nothing.</summary>
    internal Action? Outcome { get; init; }

    /// <summary>The name for people: from <see cref="Texts"/> under <c>animation.</c> and the name, or else the name.</summary>
    public string Title => Texts.Find($"animation.{Name}") ?? Name;

    /// <summary>Whether it runs back and forth unless the user says otherwise, as a morph does.</summary>
    public bool Oscillates { get; init; } = Name == MorphName;

    /// <summary>One whole turn of the exhibit about the up axis, anticlockwise seen from above.</summary>
    internal static Animation Spin(View view) => new(SpinName, 72, () =>
    {
        Camera camera = view.Camera;
        Vector3D axis = camera.Up.Normalized().Cross(camera.Axes.Forward).Length < 1e-5 ? camera.Axes.Up : camera.Up;
        return new(Seek, () => view.Camera = camera);

        // A window that a display fits meanwhile is kept.
        void Seek(double progress) =>
            view.Camera = (progress == 0 ? camera : camera.Orbited(axis, -Math.Tau * progress)) with { Window = view.Camera.Window };
    })
    {
        IsCyclic = true,
    };

    /// <summary>Moves parameters through their morph ranges. Until it ends, the exhibit's other views are told of no change.</summary>
    internal static Animation Morph(View view, IReadOnlyList<Parameter> moving) =>
        moving.OfType<IMorphable>().Aggregate(new MorphBuilder(view), (morph, parameter) => morph.Move(parameter)).Build();
}

/// <summary>A running animation. Disposing it puts back what it changed.</summary>
/// <param name="seek">Goes to a progress from 0 to 1.</param>
/// <param name="restore">Puts back what was changed.</param>
public sealed class Playback(Action<double> seek, Action restore) : IDisposable
{
    private bool hasEnded;

    /// <summary>Goes to a progress from 0 to 1.</summary>
    public void Seek(double progress) => seek(progress);

    /// <inheritdoc/>
    public void Dispose()
    {
        if (hasEnded)
            return;

        hasEnded = true;
        restore();
    }
}
