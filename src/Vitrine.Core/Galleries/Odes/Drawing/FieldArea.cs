using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>
/// A rectangle that covers a flat view, with coordinates in about points. Its scale and edges move in jumps,
/// so that what is laid out on it stays put while the user pans and zooms a little.
/// </summary>
/// <param name="Corner">Its lower left corner, in drawing coordinates.</param>
/// <param name="Unit">The drawn lengths in one unit of the area, across and upward.</param>
/// <param name="Width">Its width in its own units.</param>
/// <param name="Height">Its height.</param>
internal sealed record FieldArea(Vector3D Corner, Vector3D Unit, double Width, double Height)
{
    /// <summary>The edges lie at multiples of this from the origin.</summary>
    public const double Tile = 120;

    /// <summary>The map to drawing coordinates, if the axes are logarithmic.</summary>
    private ScaleMap? Logarithms { get; init; }

    public static FieldArea Of(Viewport own)
    {
        Viewport viewport = own.Drawn;
        ViewWindow window = viewport.Window;
        Vector3D unit = Rounded(viewport.PixelsPerPoint * PixelOf(viewport), stepsInOctave: 4);
        double left = Math.Floor(window.XMin / unit.X / Tile) * Tile, bottom = Math.Floor(window.YMin / unit.Y / Tile) * Tile;
        double Side(double length) => Math.Clamp(Math.Ceiling(length / Tile), 1, 300) * Tile;
        return new(new(left * unit.X, bottom * unit.Y), unit, Side((window.XMax / unit.X) - left), Side((window.YMax / unit.Y) - bottom))
        {
            Logarithms = own.Map is { IsLogarithmic: true } ? own.Map : null,
        };
    }

    /// <summary>The exhibit's lengths in a pixel along each axis, as powers of 2. On a logarithmic axis, those at its low end.</summary>
    public static Vector3D FinestPixel(Viewport viewport) => Rounded(
        viewport.Map is not { } map ? PixelOf(viewport)
        : map.IsLogarithmic ? viewport.Unproject(new(1, viewport.Height - 1, -1)) - viewport.Unproject(new(0, viewport.Height))
        : map.Shrink(PixelOf(viewport)),
        stepsInOctave: 1);

    public Vector3D ToWorld(Vector3D place)
    {
        Vector3D drawn = new(Corner.X + (place.X * Unit.X), Corner.Y + (place.Y * Unit.Y));
        return Logarithms?.Invert(drawn) ?? drawn;
    }

    public Vector3D FromWorld(Vector3D point) => InUnits((Logarithms?.Apply(point) ?? point) - Corner);

    /// <summary>A velocity at a point of the exhibit's, in the area's units.</summary>
    public Vector3D Scaled(Vector3D velocity, Vector3D point) => InUnits(Logarithms?.StretchAt(point, velocity) ?? velocity);

    public bool Holds(Vector3D place, double margin = 0) =>
        place.X >= -margin && place.X <= Width + margin && place.Y >= -margin && place.Y <= Height + margin;

    /// <summary>A line that fills a small arrowhead about a place, and then a gap.</summary>
    public Vector3D[] Arrowhead(Vector3D place, Vector3D heading, double length)
    {
        Vector3D along = length / 2 * heading.Normalized(), across = 0.62 * new Vector3D(-along.Y, along.X), tip = ToWorld(place + along);
        Vector3D Rear(double side) => ToWorld(place - ((0.6 + (0.4 * Math.Abs(side))) * along) + (side * across));
        return [Rear(0), Rear(1), tip, Rear(-1), Rear(0), tip, Rear(0.5), Rear(-0.5), tip, Vector3D.Undefined];
    }

    private static Vector3D PixelOf(Viewport viewport) => viewport.Camera is { PreservesAspect: false, Projection: Projection.Flat }
        ? new(viewport.Window.Width / viewport.Width, viewport.Window.Height / viewport.Height, viewport.PixelSize)
        : viewport.PixelSize * new Vector3D(1, 1, 1);

    private Vector3D InUnits(Vector3D drawn) => new(drawn.X / Unit.X, drawn.Y / Unit.Y);

    // To a geometric scale.
    private static Vector3D Rounded(Vector3D lengths, int stepsInOctave)
    {
        double Round(double length) => double.Exp2(Math.Round(stepsInOctave * Math.Log2(Math.Abs(length))) / stepsInOctave);
        return new(Round(lengths.X), Round(lengths.Y), Round(lengths.Z));
    }
}
