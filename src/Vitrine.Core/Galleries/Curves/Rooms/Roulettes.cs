using Vitrine.Galleries.Curves.Constructions;
using Vitrine.Numerics;
using static Vitrine.Galleries.Curves.Constructions.Planar;

namespace Vitrine.Galleries.Curves.Rooms;

/// <summary>Curves drawn by a pen on a rolling wheel.</summary>
internal static class Roulettes
{
    private const string Room = "Rolling circles", Stick = "The distance of the pen from the hub, in radii of the wheel";

    public static PlaneCurveDeclaration[] All =>
    [
        new("cycloid", "Cycloid", "x = t + stick r cos(t/r); y = r - stick r sin(t/r)")
        {
            Room = Room,
            WallText = "A point on the rim of a wheel that rolls along a line draws a cycloid. At each instant the wheel turns about the " +
                "point where it touches the ground, so the normal runs to that point, and each arch is exactly four diameters long. " +
                "r is the radius of the wheel. With stick below 1 the pen is inside the rim and draws waves; above 1 it draws loops.",
            Parameters =
            [
                new("r", "3", "The radius of the wheel; a negative one rolls below the axis"),
                new("stick", "1", Stick) { Morph = ("0.2", "4") },
            ],
            Range = ("-8*pi", "8*pi", 300),
            Window = new(-17, 17, -6, 12),
            Mark = -7.5,
            Constructions = [Construction.Mechanism(Cycloid)],
        },
        new("deltoid", "Deltoid", "x = 2cos(t) + cos(2t); y = 2sin(t) - sin(2t)")
        {
            Room = Room,
            WallText = "A wheel that rolls inside a circle three times its size draws the deltoid. The piece of any tangent that lies " +
                "inside the curve has the same length, 4, so a needle can be turned end for end within it. " +
                "The deltoid has half the area of the disc that the needle would sweep by turning about its middle.",
            Range = ("0", "2*pi", 250),
            Window = new(-3.4, 3.4, -3.4, 3.4),
            Mark = 0.75,
            Constructions = [Construction.Mechanism(Deltoid)],
        },
        new("astroid", "Astroid", "x = cos(t)^3; y = sin(t)^3")
        {
            Room = Room,
            WallText = "A ladder that slides down a wall touches the astroid in every position: the axes cut the same length, 1, from " +
                "each tangent. The diagonals cut the length 2 from each normal, so the evolute is an astroid too, twice as large and " +
                "turned by 45°. A wheel rolling inside a circle four times its size draws the same curve.",
            Range = ("0", "2*pi", 300),
            Window = new(-1.45, 1.45, -1.45, 1.45),
            Mark = 0.55,
            Constructions = [Construction.Mechanism(Ladder)],
        },
        new("nephroid", "Nephroid", "x = 3cos(t) - cos(3t); y = -3sin(t) + sin(3t)")
        {
            Room = Room,
            WallText = "A wheel that rolls round a circle twice its size draws the nephroid, named for its kidney shape. " +
                "Half of it is the bright line that sunlight makes in a cup, where the rays reflected by the wall crowd together. " +
                "Show the evolute: it is a nephroid of half the size, turned by a right angle.",
            Range = ("0", "2*pi", 200),
            Window = new(-4.5, 4.5, -4.5, 4.5),
            Mark = 5.4,
            Constructions = [Construction.Mechanism(m => OnCircle(m, hub: 3 * Direction(-m.T), turns: 3, angle: Math.PI - (3 * m.T)))],
        },
        new("epicycloid", "Epicycloids and hypocycloids", "x = r cos(t) + stick (r/f) cos(f t); y = r sin(t) + stick (r/f) sin(f t)")
        {
            Room = Room,
            WallText = "A wheel rolls round a fixed circle and turns f times on the way, as in a Spirograph. It rolls outside when f is " +
                "above 1 and inside when f is negative, and for a whole f the curve closes with |f − 1| arches. " +
                "With stick = 1, f = 2 gives the cardioid, 3 the nephroid, −2 the deltoid and −3 the astroid. " +
                "Show the cloud to see the whole plane of the wheel turn about the point of contact.",
            Parameters =
            [
                new("stick", "2", Stick) { Morph = ("0.3", "2") },
                new("f", "4", "Turns of the wheel in one orbit; above 1 it rolls outside, below 0 inside") { Morph = ("1", "8") },
                new("r", "3", "The radius of the hub's orbit") { Morph = ("1.5", "4") },
            ],
            Range = ("0", "2*pi", 500),
            Window = new(-5.2, 5.2, -5.2, 5.2),
            Mark = 0.42,
            Constructions =
            [
                Construction.Mechanism(m => OnCircle(m, m["r"] * Direction(m.T), m["f"], m["f"] * m.T)),
                MovingPlane.Cloud(
                    (m, t) => new(m.Path.PointAt(t), Direction(m["f"] * t), m["r"] * (1 - (1 / m["f"])) * Direction(t)), m => 2 * m["r"]),
            ],
        },
    ];

    private static IEnumerable<ConstructionElement> Cycloid(MarkedCurve m) =>
    [
        new Line(default, Vector3D.UnitX, Ink.Fixed),
        .. Rolling(m, new(new(m.T, m["r"]), Math.Abs(m["r"]), -m.T / m["r"]), contact: new(m.T, 0)),
    ];

    private static IEnumerable<ConstructionElement> Deltoid(MarkedCurve m)
    {
        Vector3D middle = Direction(m.T), half = 2 * Direction(-m.T / 2);
        return
        [
            new Circle(middle, 2, Ink.Guide, ConstructionElement.Hairline),
            new Segment(middle - half, middle + half, Ink.Tangent, ConstructionElement.Rod),
            new Dot(middle - half, Ink.Tangent), new Dot(middle, Ink.Guide), new Dot(middle + half, Ink.Tangent),
            .. OnCircle(m, 2 * middle, turns: -2, -2 * m.T),
        ];
    }

    private static IEnumerable<ConstructionElement> Ladder(MarkedCurve m)
    {
        var (sin, cos) = Math.SinCos(m.T);
        Vector3D foot = new(cos, 0), top = new(0, sin), first = (cos + sin) * new Vector3D(1, 1),
            second = (cos - sin) * new Vector3D(1, -1);
        return
        [
            new Line(default, new(1, 1), Ink.Guide, ConstructionElement.Hairline),
            new Line(default, new(1, -1), Ink.Guide, ConstructionElement.Hairline),
            new Segment(first, second, Ink.Normal), new Segment(foot, top, Ink.Moving, ConstructionElement.Rod),
            new Dot(first, Ink.Normal), new Dot(second, Ink.Normal), new Dot(foot, Ink.Moving), new Dot(top, Ink.Moving), Dot.Pen(m.Point),
        ];
    }

    // A wheel that turns so many times in one orbit of its hub touches the fixed circle that fraction of the way in from the hub.
    private static IEnumerable<ConstructionElement> OnCircle(MarkedCurve m, Vector3D hub, double turns, double angle)
    {
        Vector3D contact = hub - (hub / turns);
        return [new Circle(default, contact.Length, Ink.Fixed), .. Rolling(m, new(hub, hub.Length / Math.Abs(turns), angle), contact)];
    }

    private static IEnumerable<ConstructionElement> Rolling(MarkedCurve m, Wheel wheel, Vector3D contact)
    {
        Vector3D pen = m.Point, along = (pen - contact).Left();
        return
        [
            wheel, new Segment(pen - along, pen + along, Ink.Tangent), new Segment(contact, pen, Ink.Normal),
            new Segment(wheel.Hub, pen, Ink.Arm, ConstructionElement.Rod),
            new Dot(contact, Ink.Normal), new Dot(wheel.Hub, Ink.Moving), Dot.Pen(pen),
        ];
    }
}
