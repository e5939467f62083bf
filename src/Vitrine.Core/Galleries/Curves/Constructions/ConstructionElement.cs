using System.Collections.Immutable;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Curves.Constructions;

/// <summary>An element of a construction, in the curve's coordinates. One with an undefined point draws nothing.</summary>
internal abstract record ConstructionElement
{
    // Widths in points.
    public const double Hairline = 1, Thin = 1.6, Bold = 2.4, Rod = 3.6;

    public abstract IEnumerable<Primitive> Draw(Sketchpad pad);
}

internal sealed record Segment(Vector3D From, Vector3D To, Ink Ink, double Width = ConstructionElement.Thin) : ConstructionElement
{
    public override IEnumerable<Primitive> Draw(Sketchpad pad) => [pad.Stroke(Ink, Width, From, To)];
}

/// <summary>A whole line, or the half of it that runs on from its point.</summary>
internal sealed record Line(Vector3D Point, Vector3D Direction, Ink Ink, double Width = ConstructionElement.Thin) : ConstructionElement
{
    public bool IsRay { get; init; }

    public override IEnumerable<Primitive> Draw(Sketchpad pad)
    {
        ViewWindow window = pad.Viewport.Window;
        double length = Point.Length + Math.Abs(window.XMin) + Math.Abs(window.YMin) + window.Width + window.Height;
        Vector3D reach = length * Direction.Normalized();
        return [pad.Stroke(Ink, Width, IsRay ? Point : Point - reach, Point + reach)];
    }
}

/// <summary>A circle or an arc: in the xy plane, or in the plane of two unit vectors at right angles.</summary>
internal sealed record Circle(Vector3D Centre, double Radius, Ink Ink, double Width = ConstructionElement.Thin) : ConstructionElement
{
    public (Vector3D U, Vector3D V) Axes { get; init; } = (Vector3D.UnitX, Vector3D.UnitY);

    public double Sweep { get; init; } = Math.Tau;

    public Vector3D At(double angle) => Centre + (Radius * ((Math.Cos(angle) * Axes.U) + (Math.Sin(angle) * Axes.V)));

    public override IEnumerable<Primitive> Draw(Sketchpad pad) => [pad.Sample(At, 0, Sweep, Ink, Width, spans: 8)];
}

/// <summary>A tinted disc with spokes, which show how far it has turned.</summary>
internal sealed record Wheel(Vector3D Hub, double Radius, double Angle) : ConstructionElement
{
    private const int Spokes = 6;

    public override IEnumerable<Primitive> Draw(Sketchpad pad)
    {
        double diameter = 2 * Radius / pad.PointLength;
        if (pad.Viewport.Camera.PreservesAspect && diameter < 2000)
            yield return new PointCloud([Hub]) { Color = pad.ColorOf(Ink.Moving.Faded(0.09)), Diameter = diameter };

        for (int spoke = 0; spoke < Spokes; spoke++)
        {
            Vector3D end = Hub + (Radius * Planar.Direction(Angle + (Math.Tau * spoke / Spokes)));
            yield return pad.Stroke(Ink.Moving.Faded(0.4), Hairline, Hub, end);
        }

        yield return new Circle(Hub, Radius, Ink.Moving, Bold).Draw(pad).Single();
    }
}

/// <summary>The path of a point that depends on the curve's t.</summary>
internal sealed record Locus(Func<double, Vector3D> At, double From, double To, Ink Ink, double Width = ConstructionElement.Thin)
    : ConstructionElement
{
    public override IEnumerable<Primitive> Draw(Sketchpad pad) => [pad.Trace(At, From, To, Ink, Width)];
}

/// <summary>A marked point, with a name on one side of it.</summary>
internal sealed record Dot(Vector3D Point, Ink Ink, string? Name = null, double Diameter = 7.5) : ConstructionElement
{
    /// <summary>The direction in which the name lies.</summary>
    public Vector3D Side { get; init; } = new(1, 1, 1);

    /// <summary>The point that draws the curve.</summary>
    public static Dot Pen(Vector3D point, string? name = null) => new(point, Ink.Curve, name, 11);

    public override IEnumerable<Primitive> Draw(Sketchpad pad)
    {
        if (!Point.IsFinite)
            yield break;

        Color? rim = pad.Background.A == 255 ? pad.Background : null;
        foreach (Primitive part in pad.Dot(pad.Viewport.Lifted(Point), pad.ColorOf(Ink), Diameter, rim))
            yield return part;

        if (Name is not null)
            yield return Caption(pad, Name, Point, Side, Ink);
    }

    public static Label Caption(Sketchpad pad, string text, Vector3D point, Vector3D side, Ink ink)
    {
        Vector3D right = pad.Viewport.Right, up = pad.Viewport.Up;
        Vector3D away = new Vector3D(side.Dot(right), side.Dot(up)).Normalized() is { IsFinite: true } seen ? seen : Vector3D.UnitY;
        return new(text, point + (19 * pad.PointLength * ((away.X * right) + (away.Y * up)))) { Color = pad.ColorOf(ink), Size = 18 };
    }
}

/// <summary>A unit vector, drawn at a fixed length in the picture.</summary>
internal sealed record Arrow(Vector3D Foot, Vector3D Direction, Ink Ink, string Name) : ConstructionElement
{
    // In points.
    private const double Length = 85, Head = 11;

    public override IEnumerable<Primitive> Draw(Sketchpad pad)
    {
        Vector3D foot = pad.Viewport.Lifted(Foot), tip = foot + (Length * pad.PointLength * Direction);
        if (!tip.IsFinite)
            return [];

        Vector3D back = tip - (Head * pad.PointLength * Direction);
        Vector3D barb = 0.4 * Head * pad.PointLength * Direction.Cross(pad.Viewport.Forward).Normalized();
        Polyline shaft = pad.Stroke(Ink, Bold, foot, tip), head = pad.Stroke(Ink, Bold, back + barb, tip, back - barb);
        return [shaft, head, Dot.Caption(pad, Name, tip, Direction, Ink)];
    }
}

/// <summary>The small square in a right angle.</summary>
internal sealed record RightAngle(Vector3D Corner, Vector3D First, Vector3D Second, Ink Ink) : ConstructionElement
{
    public override IEnumerable<Primitive> Draw(Sketchpad pad)
    {
        Vector3D first = 13 * pad.PointLength * First.Normalized(), second = 13 * pad.PointLength * Second.Normalized();
        return [pad.Stroke(Ink, Hairline, Corner + first, Corner + first + second, Corner + second)];
    }
}

internal sealed record DotCloud(ImmutableArray<Vector3D> Points, Ink Ink) : ConstructionElement
{
    public override IEnumerable<Primitive> Draw(Sketchpad pad) => [new PointCloud(Points) { Color = pad.ColorOf(Ink), Diameter = 2 }];
}
