using Vitrine.Galleries.Curves.Constructions;
using Vitrine.Numerics;
using static Vitrine.Galleries.Curves.Constructions.Planar;

namespace Vitrine.Galleries.Curves.Rooms;

/// <summary>Curves drawn by rods that turn and slide.</summary>
internal static class Linkages
{
    private const string Room = "Rods and linkages";

    public static PlaneCurveDeclaration[] All =>
    [
        new("limacon", "Limaçon of Pascal", "rho = b - 2a cos(t); x = a + rho cos(t); y = -rho sin(t)")
        {
            Room = Room,
            WallText = "A rod slides through a fixed point of a circle of radius a, and the pen sits the length b along it from where it " +
                "meets the circle again. The curve is named after Étienne Pascal, the father of Blaise. It has an inner loop while " +
                "b is less than 2a, and at b = 2a it is the cardioid. With b = a, as here, it can be used to trisect an angle.",
            Parameters =
            [
                new("b", "0.5", "The length laid off along the rod") { Morph = ("2", "0.5") },
                new("a", "0.5", "The radius of the circle") { Morph = ("1", "1") },
            ],
            Range = ("0", "2*pi", 200),
            Window = new(-1.5, 1.1, -1.3, 1.3),
            Mark = 3.85,
            Constructions = [Construction.Mechanism(Limacon)],
        },
        new("tractrix", "Tractrix", "x = a sin(t); y = a (cos(t) + log(tan(t/2)))")
        {
            Room = Room,
            WallText = "Walk along the y axis and drag a stone on a leash of length a: the stone follows the tractrix. The leash is " +
                "always tangent, so the curve nears the axis without ever reaching it. Turned about the axis, it sweeps " +
                "out the pseudosphere, a surface of constant negative curvature. Its evolute is a catenary.",
            Parameters = [new("a", "1", "The length of the leash") { Morph = ("0.75", "2") }],
            Range = ("0.01", "0.99*pi", 150),
            Window = new(-1.3, 2.3, -1.8, 1.8),
            Mark = 2.5,
            Constructions = [Construction.Mechanism(Leash), MovingPlane.Cloud(LeashAt, m => 2 * m["a"])],
        },
        new("lemniscate", "Lemniscate of Bernoulli",
            "c = min(max(b, 0), pi/2); s = 3cos((c - pi/8) 4/3); k = 1 - tan(c); q = 1 + sin(t)^2; " +
            "x = s (cos(t)/q + k (2/q - 1)/sqrt(2)); y = s (sin(t) cos(t) + k sqrt(2) sin(t))/q")
        {
            Room = Room,
            WallText = "Jakob Bernoulli described this figure of eight in 1694. The distances from any of its points to the two foci " +
                "have the same product. Here it is drawn by three bars: two cranks turn about the foci, and the pen sits at the middle " +
                "of the bar that joins them. b slides the pen along that bar, and only b = π/4 gives Bernoulli's curve.",
            Parameters =
            [
                new("b", "pi/4", "The place of the pen on the middle bar: pi/4 is its midpoint, 0 a joint") { Morph = ("0", "1.5707") },
            ],
            Range = ("0", "2*pi", 600),
            Window = new(-4.6, 4.6, -3, 3),
            Mark = 0.75,
            Constructions = [Construction.Mechanism(ThreeBars), MovingPlane.Cloud(CouplerAt, _ => 3)],
        },
        new("cissoid", "Cissoid of Diocles", "x = 2a t^3/(1 + t^2); y = 2a t^2/(1 + t^2)")
        {
            Room = Room,
            WallText = "Diocles used this curve to double the cube, which ruler and compass cannot do. Newton drew it with a set square: " +
                "one leg slides through a fixed pin, the end of the other runs along a rail, and the pen sits halfway along that leg. " +
                "The curve has a cusp at the origin and approaches the line y = 2a on both sides.",
            Parameters = [new("a", "1", "Half the height of the asymptote") { Morph = ("2", "0.5") }],
            Range = ("-4.5", "4.5", 395),
            Window = new(-4.5, 4.5, -3.5, 4.5),
            Mark = 1.45,
            Constructions = [Construction.Mechanism(SetSquare), MovingPlane.Cloud(SetSquareAt, m => 4 * m["a"])],
        },
        new("conchoid", "Conchoid of Nicomedes", "rho = a + b/cos(t); x = rho sin(t); y = rho cos(t)")
        {
            Room = Room,
            WallText = "A rod slides through the origin while one of its points runs along the rail y = b, and the pen sits the length a " +
                "from that point, on either side. Nicomedes devised the curve to trisect angles and to double the cube. " +
                "Watch the lower branch as a grows: it has a cusp when a equals b, and then a loop.",
            Parameters =
            [
                new("b", "1", "The height of the rail"),
                new("a", "2", "The distance from the rail to the pen along the rod") { Morph = ("0", "4") },
            ],
            Range = ("-pi/2 + 0.000001", "3*pi/2 - 0.000001", 400),
            Window = new(-5, 5, -3.5, 5.5),
            Mark = 0.85,
            Constructions = [Construction.Mechanism(Conchoid), MovingPlane.Cloud(RodAt, _ => 4)],
        },
    ];

    private static IEnumerable<ConstructionElement> Limacon(MarkedCurve m)
    {
        Vector3D pin = new(m["a"], 0), along = Direction(-m.T);
        return [new Circle(default, Math.Abs(m["a"]), Ink.Fixed), .. SlidingRod(m, pin, along, pin - (2 * m["a"] * along.X * along))];
    }

    private static IEnumerable<ConstructionElement> Conchoid(MarkedCurve m)
    {
        Placement rod = RodAt(m, m.T);
        return [new Line(new(0, m["b"]), Vector3D.UnitX, Ink.Fixed), .. SlidingRod(m, rod.Clues[0], rod.Axis, rod.Clues[1])];
    }

    private static Placement RodAt(MarkedCurve m, double t) => new(
        m.Path.PointAt(t), Direction((Math.PI / 2) - t), m["b"] * Math.Tan(t) * new Vector3D(1, -Math.Tan(t)),
        default, m["b"] * new Vector3D(Math.Tan(t), 1));

    private static IEnumerable<ConstructionElement> SlidingRod(MarkedCurve m, Vector3D pin, Vector3D along, Vector3D slider) =>
    [
        new Line(pin, along, Ink.Moving), new Segment(slider, m.Point, Ink.Arm, ConstructionElement.Rod),
        new Dot(pin, Ink.Fixed), new Dot(slider, Ink.Moving), Dot.Pen(m.Point),
    ];

    private static IEnumerable<ConstructionElement> Leash(MarkedCurve m)
    {
        Vector3D hand = LeashAt(m, m.T).Clues[0];
        return
        [
            new Line(default, Vector3D.UnitY, Ink.Fixed), new Segment(hand, m.Point, Ink.Moving, ConstructionElement.Rod),
            new Dot(hand, Ink.Moving), Dot.Pen(m.Point),
        ];
    }

    private static Placement LeashAt(MarkedCurve m, double t)
    {
        Vector3D hand = new(0, m["a"] * Math.Log(Math.Tan(t / 2)));
        return new(m.Path.PointAt(t), Direction((Math.PI / 2) - t), hand with { X = m["a"] / Math.Sin(t) }, hand);
    }

    private static IEnumerable<ConstructionElement> ThreeBars(MarkedCurve m)
    {
        var (focus, right, left) = Joints(m, m.T);
        return
        [
            new Segment(focus, right, Ink.Moving, ConstructionElement.Rod), new Segment(-focus, left, Ink.Moving, ConstructionElement.Rod),
            new Segment(right, m.Point, Ink.Arm), new Segment(left, right, Ink.Arm, ConstructionElement.Rod),
            new Dot(focus, Ink.Fixed), new Dot(-focus, Ink.Fixed), new Dot(right, Ink.Moving), new Dot(left, Ink.Moving), Dot.Pen(m.Point),
        ];
    }

    private static Placement CouplerAt(MarkedCurve m, double t)
    {
        var (focus, right, left) = Joints(m, t);
        Vector3D pole = Crossing(focus, right - focus, -focus, left + focus);
        return new((right + left) / 2, (right - left).Normalized(), pole, focus, -focus, right, left);
    }

    private static (Vector3D Focus, Vector3D Right, Vector3D Left) Joints(MarkedCurve m, double t)
    {
        var (sin, cos) = Math.SinCos(t);
        double crank = 3 * Math.Cos((Math.Clamp(m["b"], 0, Math.PI / 2) - (Math.PI / 8)) * 4 / 3), scale = crank / (1 + (sin * sin));
        Vector3D middle = scale * new Vector3D(cos, sin * cos), half = scale / Math.Sqrt(2) * new Vector3D(cos * cos, 2 * sin);
        return (new(crank / Math.Sqrt(2), 0), middle + half, middle - half);
    }

    private static IEnumerable<ConstructionElement> SetSquare(MarkedCurve m)
    {
        Placement square = SetSquareAt(m, m.T);
        Vector3D pin = square.Clues[0], slider = square.Clues[1], corner = (2 * m.Point) - slider;
        Vector3D leg = -Math.CopySign(Math.Max(5, (2 * Math.Abs(m.T)) + 1), m.T) * m["a"] * square.Axis.Left();
        return
        [
            new Line(new(0, 2 * m["a"]), Vector3D.UnitX, Ink.Guide, ConstructionElement.Hairline),
            new Line(slider, Vector3D.UnitX, Ink.Fixed),
            new Segment(corner, corner + leg, Ink.Moving, ConstructionElement.Rod),
            new Segment(corner, slider, Ink.Arm, ConstructionElement.Rod),
            new RightAngle(corner, leg, slider - corner, Ink.Moving), new Dot(pin, Ink.Fixed), new Dot(slider, Ink.Moving),
            Dot.Pen(m.Point),
        ];
    }

    private static Placement SetSquareAt(MarkedCurve m, double t) => new(
        m.Path.PointAt(t), new Vector3D(2 * t, 1 - (t * t)) / (1 + (t * t)), m["a"] * new Vector3D(2 * t, -t * t),
        new(0, -m["a"]), m["a"] * new Vector3D(2 * t, 1));
}
