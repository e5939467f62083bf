using Vitrine.Numerics;

namespace Vitrine.Scenes;

/// <summary>How freely a label may be moved or left out.</summary>
internal enum LabelPlacement
{
    /// <summary>On its side of the anchor, but moved in from the picture's edge if the anchor is inside.</summary>
    Fixed,

    /// <summary>On its side of the anchor, and left out where it would touch another label, a dot or the picture's edge.</summary>
    Optional,

    /// <summary>On whichever side of the anchor is clearest. Of sides that are equally clear, its own is taken.</summary>
    BesideAnchor,
}

/// <summary>A line of text beside a point. Labels lie on top of everything else.</summary>
/// <param name="Text">The text.</param>
/// <param name="Anchor">The point.</param>
public sealed record Label(string Text, Vector3D Anchor) : Primitive
{
    /// <summary>The colour, or null for the view's foreground.</summary>
    public Color? Color { get; init; }

    /// <summary>The font size in points (see <see cref="Viewport.PixelsPerPoint"/>).</summary>
    public double Size { get; init; } = 13;

    /// <summary>
    /// The side of the anchor on which the text lies in the picture: (1, 0) is right, (0, 1) above, (0, 0) centred on it.
    /// </summary>
    public (double X, double Y) Side { get; init; }

    /// <summary>Whether what stands between two dollar signs is LaTeX. <c>\$</c> is then a dollar sign, and so is a lone one.</summary>
    public bool HasLatex { get; init; }

    /// <summary>Whether the text is a letter that stands for a number, and so is set as if it were between dollar signs.</summary>
    internal bool IsVariable { get; init; }

    internal LabelPlacement Placement { get; init; }

    /// <summary>Whether an optional label gives way to curves too, and may cross to the opposite side of its anchor.</summary>
    internal bool AvoidsCurves { get; init; }

    /// <summary>Whether it is left out where an opaque surface hides its anchor.</summary>
    internal bool IsHiddenBySurfaces { get; init; }

    /// <summary>
    /// For a tick's number, a short step along its axis, as points to the right, downward and away. The number is hidden unless the
    /// axis shows that far on both sides, and so where the axis enters a body.
    /// </summary>
    internal Vector3D AxisStep { get; init; }

    /// <summary>The turn of the text in radians, anticlockwise: at π/2 it reads upward. The side is that of the turned text.</summary>
    internal double Angle { get; init; }

    /// <summary>The same label with any <see cref="IsVariable"/> written out.</summary>
    internal Label WithMarkup() => IsVariable ? this with { Text = $"${Text}$", HasLatex = true, IsVariable = false } : this;

    internal override IEnumerable<Vector3D> Outline => [Anchor];
}
