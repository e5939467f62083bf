using Vitrine.Scenes;

namespace Vitrine.Exhibits.Scaling;

/// <summary>What the user has chosen for the scales of a view.</summary>
internal sealed record Scales
{
    public static Scales Usual { get; } = new();

    public BoundingBox? Box { get; init; }

    public bool IsLogX { get; init; }

    public bool IsLogY { get; init; }
}
