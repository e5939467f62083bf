using Vitrine.Scenes;

namespace Vitrine.Exhibits.Scaling;

/// <summary>What an exhibit would show of itself: its flat window where the camera has none, and its box where the view has none.</summary>
/// <param name="Bounds">In the exhibit's coordinates, with any margin. A flat figure ignores z.</param>
internal sealed record NaturalFrame(BoundingBox Bounds)
{
    /// <summary>Whether it is a graph, whose axes may get unlike scales where equal ones would make it hard to read.</summary>
    public bool MayStretch { get; init; }

    /// <summary>The axes whose ticks are best given in multiples of π.</summary>
    public (bool X, bool Y, bool Z) UsesPi { get; init; }

    /// <summary>The same as bits.</summary>
    public int PiAxes => (UsesPi.X ? 1 : 0) | (UsesPi.Y ? 2 : 0) | (UsesPi.Z ? 4 : 0);
}
