using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Maps.Drawing;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Maps;

/// <summary>
/// A curve in the domain of a <see cref="ConformalMap"/>, shown there and with its image. With any other exhibit it shows nothing.
/// </summary>
[BuiltInProperties]
public abstract class MapFigure : Decoration
{
    private const double LineWidth = 2.6;

    private protected MapFigure()
    {
    }

    /// <summary>The colour, or null for the view's foreground.</summary>
    [Saved("color")]
    public Color? Color
    {
        get;
        set => Set(ref field, value);
    }

    /// <summary>The figure as it is now. Later changes do not reach it.</summary>
    internal abstract MapPath Path { get; }

    /// <summary>The part that a fitted window must show.</summary>
    internal virtual MapPath FramedPart => Path;

    /// <inheritdoc/>
    protected sealed override IEnumerable<Primitive> Describe(SceneContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        if (context.Exhibit is not ConformalMap exhibit)
            return [];

        PaneContent content = PaneContent.Of(context);
        CapturedMap map = exhibit.Capture();
        MapPath path = Path;
        Color? color = Color;
        return context.Defer(cancellation =>
            [new Polyline(content.Tracer(context, map, pathCount: 1, cancellation)(path)) { Color = color, Width = LineWidth }]);
    }

    private protected static Complex Checked(Complex point) => point.Magnitude <= Limit.Length
        ? point
        : throw new InputException($"A point of a figure must lie within 1e30 of 0, but is {NumberText.Format(point)}.");
}

/// <summary>A straight segment in the domain of a map.</summary>
[BuiltInProperties]
public sealed class SegmentFigure : MapFigure
{
    /// <summary>Creates the segment from its ends.</summary>
    /// <exception cref="InputException">An end is not finite.</exception>
    public SegmentFigure(Complex start, Complex end) => (Start, End) = (start, end);

    /// <summary>One end.</summary>
    [Saved("start")]
    public Complex Start
    {
        get;
        set => Set(ref field, Checked(value));
    }

    /// <summary>The other end.</summary>
    [Saved("end")]
    public Complex End
    {
        get;
        set => Set(ref field, Checked(value));
    }

    internal override MapPath Path => MapPath.Segment(Start, End);
}

/// <summary>A whole straight line in the domain of a map. While its two points are equal it is just that point.</summary>
[BuiltInProperties]
public sealed class LineFigure : MapFigure
{
    // The line runs sinh(12), or 81,000, steps each way. A step is the distance between its points, and at least 1.
    private const double Reach = 12;

    /// <summary>Creates the line through two points.</summary>
    /// <exception cref="InputException">A point is not finite.</exception>
    public LineFigure(Complex first, Complex second) => (First, Second) = (first, second);

    /// <summary>A point on the line.</summary>
    [Saved("first")]
    public Complex First
    {
        get;
        set => Set(ref field, Checked(value));
    }

    /// <summary>Another point on the line.</summary>
    [Saved("second")]
    public Complex Second
    {
        get;
        set => Set(ref field, Checked(value));
    }

    internal override MapPath Path
    {
        get
        {
            Complex first = First, step = First == Second ? 0 : (Second - First) / Math.Min(1, (Second - First).Magnitude);
            return new(t => first + (Math.Sinh(t) * step), -Reach, Reach);
        }
    }

    internal override MapPath FramedPart => MapPath.Segment(First, Second);
}

/// <summary>A circle in the domain of a map.</summary>
[BuiltInProperties]
public sealed class CircleFigure : MapFigure
{
    /// <summary>Creates the circle.</summary>
    /// <exception cref="InputException">The centre is not finite, or the radius is not positive.</exception>
    public CircleFigure(Complex center, double radius) => (Center, Radius) = (center, radius);

    /// <summary>The centre.</summary>
    [Saved("center")]
    public Complex Center
    {
        get;
        set => Set(ref field, Checked(value));
    }

    /// <summary>The radius, which is positive.</summary>
    [Saved("radius")]
    public double Radius
    {
        get;
        set => Set(ref field, value is > 0 and <= Limit.Length
            ? value
            : throw new InputException($"The radius must be positive and at most 1e30, but is {NumberText.Format(value)}."));
    }

    internal override MapPath Path => MapPath.Circle(Center, Radius);
}
