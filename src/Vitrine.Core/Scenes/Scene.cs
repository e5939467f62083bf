using System.Collections.Immutable;

namespace Vitrine.Scenes;

/// <summary>All that a picture depends on. Immutable, so it can be drawn on any thread while the exhibit changes.</summary>
/// <param name="Primitives">What is shown, lowest layer first.</param>
/// <param name="Viewport">The camera and the picture's size.</param>
/// <param name="Appearance">Colours and lights.</param>
public sealed record Scene(ImmutableArray<Primitive> Primitives, Viewport Viewport, Appearance Appearance)
{
    /// <summary>The picture's width in pixels: the viewport's, unless a second pane shares the picture.</summary>
    public int Width => Layout?.Width ?? Viewport.Width;

    /// <summary>The picture's height in pixels: the viewport's, unless a second pane shares the picture.</summary>
    public int Height => Layout?.Height ?? Viewport.Height;

    /// <summary>What the sizes of its text, lines and dots are multiplied by.</summary>
    internal Sizing Sizing { get; init; } = Sizing.Of(Viewport, null, null);

    /// <summary>Whether its window was widened for the title and the colour bars, so that nothing in their strips need show.</summary>
    internal bool HasSpareStrips { get; init; }

    /// <summary>The panes to draw if the picture is split. The other properties are then those of the main pane.</summary>
    internal PaneLayout? Layout { get; init; }
}
