using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.AxisDrawing;

/// <summary>Places in a picture as vectors, with x to the right and y downward.</summary>
internal static class Pixels
{
    public static Vector3D PixelOf(this Viewport viewport, Vector3D point) => viewport.Project(point) is var at ? new(at.X, at.Y) : default;

    /// <summary>The point at the same depth that lands some pixels from another.</summary>
    public static Vector3D Shifted(this Viewport viewport, Vector3D point, Vector3D pixels) =>
        viewport.Project(point) is var at ? viewport.Unproject(at with { X = at.X + pixels.X, Y = at.Y + pixels.Y }) : default;

    /// <summary>The ends, in turn, of strokes that fill an arrowhead.</summary>
    /// <param name="viewport">The picture.</param>
    /// <param name="tip">The point of the arrow.</param>
    /// <param name="length">From the back of the head to its point, in pixels.</param>
    public static List<Vector3D> Arrowhead(this Viewport viewport, Vector3D tip, Vector3D length)
    {
        const int Strokes = 4;
        Vector3D across = 0.3 * new Vector3D(-length.Y, length.X);
        List<Vector3D> ends = [];
        for (int stroke = -Strokes; stroke <= Strokes; stroke++)
        {
            double side = (double)stroke / Strokes;
            ends.AddRange(tip, viewport.Shifted(tip, (side * across) - ((0.75 + (0.25 * Math.Abs(side))) * length)));
        }

        return ends;
    }

    /// <summary>The <see cref="Label.Side"/> that puts a text clear of a line which has this unit normal in the picture.</summary>
    public static (double X, double Y) SideToward(Vector3D normal) =>
        (Math.Clamp(1.5 * normal.X, -1, 1), -Math.Clamp(1.5 * normal.Y, -1, 1));

    /// <summary>The length that a level text of some size needs along a unit direction, so that the next does not touch it.</summary>
    public static double RoomAlong(Vector3D direction, Vector3D size) =>
        Math.Min(size.X / Math.Abs(direction.X), size.Y / Math.Abs(direction.Y));

    /// <summary>Two opposite corners of a label that is not turned.</summary>
    public static Vector3D[] CornersOf(this Viewport viewport, Label label, AxisStyle style)
    {
        Vector3D half = style.SizeOf(label) / 2;
        double gap = style.Gap;
        Vector3D middle = viewport.PixelOf(label.Anchor) + new Vector3D(label.Side.X * (half.X + gap), -label.Side.Y * (half.Y + gap));
        return [middle - half, middle + half];
    }
}
