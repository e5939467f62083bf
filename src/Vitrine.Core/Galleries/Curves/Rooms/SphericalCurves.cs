using Vitrine.Galleries.Curves.Constructions;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves.Rooms;

/// <summary>Curves on the unit sphere.</summary>
internal static class SphericalCurves
{
    private const string Room = "Curves on the sphere";

    public static SpaceCurveDeclaration[] All =>
    [
        new("loxodrome", "Loxodrome", "r = exp(slope t); x = 2r cos(t)/(1 + r^2); y = 2r sin(t)/(1 + r^2); z = (1 - r^2)/(1 + r^2)")
        {
            Room = Room,
            WallText = "A ship that holds one compass course sails along a loxodrome, which is a straight line on Mercator's map. " +
                "It winds round each pole without end, and yet its length is finite. slope is the tangent of the angle at which " +
                "it crosses the parallels.",
            Parameters = [new("slope", "0.2", "The tangent of the angle with the parallels") { Morph = ("0.1", "0.3") }],
            Range = ("-8*pi", "8*pi", 300),
            TubeSize = 0.1,
            Viewpoint = new(16, 8, 19),
            Extent = 1.08,
            Mark = -5.5,
            Constructions = [CarrierSurfaces.Sphere],
        },
        new("viviani-curve", "Viviani's curve", "x = 2sqrt(r (1 - r)) sin(t/2); y = r sin(t); z = 1 + r (cos(t) - 1)")
        {
            Room = Room,
            WallText = "A cylinder that touches a sphere from inside cuts it in a figure of eight. Vincenzo Viviani studied the case r " +
                "= 1/2, in which the cylinder passes through the centre, in 1692. Seen along the three axes, his curve is a circle, an " +
                "arc of a parabola and a figure of eight. Other radii give the hippopede, with which Eudoxus explained the loops of the " +
                "planets.",
            Parameters = [new("r", "0.5", "The radius of the cylinder") { Morph = ("0.1", "0.9"), Minimum = 0, Maximum = 1 }],
            Range = ("-2*pi", "2*pi", 150),
            TubeSize = 0.2,
            Viewpoint = new(2, 20, 15),
            Extent = 1.58,
            IsThickAtFirst = true,
            Mark = 1.5,
            Constructions = [CarrierSurfaces.Sphere, CarrierSurfaces.Cylinder],
        },
        new("spherical-cycloid", "Spherical cycloid",
            "k = trunc(n); rho = asin(sin(pi a)/abs(k)); phi = (k + 1) t + pi (1 - sign(k))/2; m = (pi a + sign(k) rho)/2; " +
            "g = 2 (sin(stick rho) sin(m) cos(phi - t) + cos(stick rho) cos(m)); " +
            "x = g sin(m) cos(t) - sin(stick rho) cos(phi); y = g sin(m) sin(t) - sin(stick rho) sin(phi); z = g cos(m) - cos(stick rho)")
        {
            Room = Room,
            WallText = "One circle rolls round another on a sphere, as one bevel gear rolls on another, and carries a pen. The fixed " +
                "circle lies the angle πa from the pole and is n times as long as the wheel, so the curve has n arches. " +
                "With stick = 1 the pen is on the rim and draws cusps; farther out it draws loops. A negative n rolls inside.",
            Parameters =
            [
                new("a", "0.2", "The angle from the pole to the fixed circle, in units of pi"),
                new("stick", "2", "The distance of the pen from the hub, in radii of the wheel") { Morph = ("-1", "3") },
                new("n", "5", "The number of arches, of which the whole part counts; a negative one rolls inside"),
            ],
            Range = ("0", "2*pi", 200),
            TubeSize = 0.1,
            Viewpoint = new(10, 0, 30),
            Extent = 1.08,
            Mark = 0.45,
            Constructions = [CarrierSurfaces.Sphere, Construction.Mechanism(Rolling)],
        },
        new("spherical-ellipse", "Spherical ellipse",
            "u = 1 - sin(d) sin(2a) cos(t) - cos(d) cos(2a); w = u/(u + cos(d) - cos(2a)); rho = (1 - w) sin(2a); " +
            "h = w + (1 - w) cos(2a); s = sign(pi - 2a)/sqrt(rho^2 + h^2); x = s rho cos(t); y = s rho sin(t); z = s h")
        {
            Room = Room,
            WallText = "Pin a string of length 2a to two points of a globe, the angle d apart, and pull it taut with a pen: the pen " +
                "draws a spherical ellipse. As in the plane, each point P is as far from the focus F as from a circle about the focus " +
                "G. Measure from the point opposite one focus instead, and the same curve is a hyperbola.",
            Parameters =
            [
                new("a", "0.6", "Half the major axis, as an angle"),
                new("d", "0.9", "The angle between the foci") { Morph = ("0.4", "1.15") },
            ],
            Range = ("0", "2*pi", 200),
            TubeSize = 0.1,
            Viewpoint = new(10, 0, 30),
            Extent = 1.08,
            Mark = 0.75,
            Constructions = [CarrierSurfaces.Sphere, Construction.Foci(Foci)],
        },
    ];

    private static IEnumerable<ConstructionElement> Rolling(MarkedCurve m)
    {
        double arches = Math.Truncate(m["n"]), track = Math.PI * m["a"], wheel = Math.Asin(Math.Sin(track) / Math.Abs(arches));
        Vector3D hub = OnSphere(track + Math.CopySign(wheel, arches), m.T);
        return
        [
            Around(Vector3D.UnitZ, track, Ink.Fixed), Around(hub, wheel, Ink.Moving) with { Width = ConstructionElement.Bold },
            Arc(hub, m.Point, Ink.Arm), new Dot(hub, Ink.Moving), Dot.Pen(m.Point),
        ];
    }

    private static IEnumerable<ConstructionElement> Foci(MarkedCurve m)
    {
        Vector3D pole = Vector3D.UnitZ, focus = OnSphere(m["d"], 0), image = OnSphere(2 * m["a"], m.T), p = m.Point;
        return
        [
            Around(pole, 2 * m["a"], Ink.Fixed), Arc(pole, p, Ink.Moving), Arc(p, focus, Ink.Arm), Arc(p, image, Ink.Arm),
            new Dot(pole, Ink.Moving, "G") { Side = -Vector3D.UnitY }, new Dot(focus, Ink.Moving, "F") { Side = -Vector3D.UnitY },
            new Dot(image, Ink.Arm, "S") { Side = image - p }, Dot.Pen(p, "P") with { Side = image - focus },
        ];
    }

    private static Vector3D OnSphere(double colatitude, double longitude) =>
        (Math.Sin(colatitude) * Planar.Direction(longitude)) with { Z = Math.Cos(colatitude) };

    private static Circle Around(Vector3D centre, double angle, Ink ink) =>
        new(Math.Cos(angle) * centre, Math.Sin(angle), ink) { Axes = (centre.Perpendicular(), centre.Cross(centre.Perpendicular())) };

    private static Circle Arc(Vector3D from, Vector3D to, Ink ink) => new(default, 1, ink, ConstructionElement.Bold)
    {
        Axes = (from, from.Cross(to).Cross(from).Normalized()),
        Sweep = Math.Atan2(from.Cross(to).Length, from.Dot(to)),
    };
}
