namespace Vitrine.Scenes.Scaling;

/// <summary>What was chosen along with a view's window to suit the exhibit. It stays fixed for as long as the window does.</summary>
internal sealed record FittedFrame
{
    public static FittedFrame None { get; } = new();

    /// <summary>In space, the box about whose middle the camera turns and along whose edges the ticks stand.</summary>
    public BoundingBox? Bounds { get; init; }

    /// <summary>Whether everything is cut to the bounds. If not, they only measure the exhibit.</summary>
    public bool Cuts { get; init; }

    /// <summary>Whether the automatic aspect has chosen unlike scales.</summary>
    public bool IsStretched { get; init; }

    /// <summary>The axes whose ticks are multiples of π: bits 0, 1 and 2 stand for x, y and z.</summary>
    public int PiAxes { get; init; }

    public bool UsesPi(int axis) => ((PiAxes >> axis) & 1) != 0;
}
