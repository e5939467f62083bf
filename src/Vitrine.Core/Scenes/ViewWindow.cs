using System.Globalization;

namespace Vitrine.Scenes;

/// <summary>The rectangle of the image plane that a picture shows, in the exhibit's coordinates.</summary>
public sealed record ViewWindow
{
    /// <summary>Creates the window from its edges.</summary>
    /// <exception cref="InputException">A range is empty, not finite, or too small or large to draw.</exception>
    public ViewWindow(double xMin, double xMax, double yMin, double yMax)
    {
        (XMin, XMax, YMin, YMax) = (xMin, xMax, yMin, yMax);
        if (!(xMin < xMax && yMin < yMax))
            throw new InputException($"The window {this} is empty. It is xmin,xmax,ymin,ymax, with each minimum below its maximum.");

        if (Math.Max(Width, Height) > 1e3 * Limit.Length || Math.Min(Width, Height) < 1e-3 / Limit.Length)
            throw new InputException($"The window {this} cannot be drawn. Its sides must be from 1e-33 to 1e33 long.");
    }

    /// <summary>The left edge.</summary>
    public double XMin { get; }

    /// <summary>The right edge.</summary>
    public double XMax { get; }

    /// <summary>The bottom edge.</summary>
    public double YMin { get; }

    /// <summary>The top edge.</summary>
    public double YMax { get; }

    /// <summary>The distance from left to right.</summary>
    public double Width => XMax - XMin;

    /// <summary>The distance from bottom to top.</summary>
    public double Height => YMax - YMin;

    /// <summary>The same rectangle in the plane z = 0.</summary>
    internal BoundingBox Bounds => new(new(XMin, YMin), new(XMax, YMax));

    /// <summary>The square that reaches this far from the origin on each side.</summary>
    public static ViewWindow Square(double halfSide) => new(-halfSide, halfSide, -halfSide, halfSide);

    /// <summary>The edges as <c>xmin,xmax,ymin,ymax</c>, the same in every culture.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{XMin},{XMax},{YMin},{YMax}");

    /// <summary>This window with one range grown about its centre until width ÷ height is the aspect.</summary>
    internal ViewWindow GrownTo(double aspect)
    {
        double wider = Math.Max(0, (Height * aspect) - Width) / 2, taller = Math.Max(0, (Width / aspect) - Height) / 2;
        return new(XMin - wider, XMax + wider, YMin - taller, YMax + taller);
    }
}
