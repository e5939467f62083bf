using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Relations;

namespace Vitrine.Plots.Framing;

/// <summary>What a frame should show of one row.</summary>
internal sealed record RowExtent
{
    /// <summary>Points that span something bounded, which is shown whole.</summary>
    public Vector3D[] Points { get; init; } = [];

    /// <summary>Places to show with room round them: points, and the features of something that goes on for ever.</summary>
    public Vector3D[] Marks { get; init; } = [];

    /// <summary>Whether it goes on beyond any frame.</summary>
    public bool IsUnbounded { get; init; }

    public bool IsSurface { get; init; }

    public CapturedGraph? Graph { get; init; }

    public CapturedHeight? Height { get; init; }

    public static RowExtent Of(RelationExtent extent) => !extent.IsBounded ? new() { Marks = extent.Points, IsUnbounded = true }
        : new() { Points = extent.Points };

    /// <summary>The extent that a frame's margin brings back to about a given window.</summary>
    public static RowExtent Within(BoundingBox window) =>
        new() { Points = [Vector3D.Lerp(window.Low, window.High, 0.08), Vector3D.Lerp(window.Low, window.High, 0.92)] };

    /// <summary>The extent of something bounded, from any number of its points.</summary>
    public static RowExtent Around(Vector3D[] outline) => Array.FindAll(outline, point => point.Length < Limit.Length) is [_, ..] points
        && BoundingBox.Around(points) is var (low, high)
        ? new() { Points = [low, high] }
        : new();
}
