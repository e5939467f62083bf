using Vitrine.Exhibits;
using Vitrine.Galleries.Curves.Constructions;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Curves.Rooms;

/// <summary>The circle and the conic sections, with their foci.</summary>
internal static class Conics
{
    private const string Room = "Conics", PointX = "pointX", PointY = "pointY";

    private static readonly Vector3D UsualPoint = new(6, 1.5);

    public static PlaneCurveDeclaration[] All =>
    [
        new("circle-curve", "Circle", "x = r cos(t); y = r sin(t)")
        {
            Room = Room,
            WallText = "Every point of a circle sees a diameter under a right angle: this is the theorem of Thales. As P travels, " +
                "the line that halves that angle always runs to the same point, the middle of the opposite half circle. " +
                "Show 'isosceles' for the proof: the radius to P cuts the triangle into two with equal sides. r is the radius.",
            Parameters = [new("r", "3", "The radius") { Morph = ("1", "5"), Minimum = double.Epsilon }],
            Range = ("0", "2*pi", 400),
            Window = new(-5.3, 5.3, -5.3, 5.3),
            Mark = 1,
            Constructions =
            [
                Construction.Mechanism(Thales) with { Motion = new() },
                new("isosceles", Median) { Motion = new("mechanism") },
            ],
        },
        new("ellipse-curve", "Ellipse", "x = a cos(t); y = b sin(t)")
        {
            Room = Room,
            WallText = "The distances from a point P of an ellipse to its foci F and G always have the same sum. So P is as far from F " +
                "as from the circle about G with that sum as its radius, and the tangent is the mirror that takes F to S. " +
                "That is why light from one focus gathers in the other. a and b are the half axes; when they are equal the foci merge.",
            Parameters =
            [
                new("a", "3", "The horizontal half axis") { Morph = ("5", "1") },
                new("b", "2", "The vertical half axis") { Morph = ("1", "3") },
            ],
            Range = ("0", "2*pi", 100),
            Window = new(-8.6, 5.4, -6.5, 6.5),
            Mark = 1.35,
            Constructions = [Construction.Foci(EllipseFoci)],
        },
        new("parabola-curve", "Parabola", "x = t^2/(4f); y = t")
        {
            Room = Room,
            WallText = "Each point P of a parabola is as far from the focus F as from a line, the directrix. The tangent is the mirror " +
                "that takes F to S, so a ray that comes in parallel to the axis is reflected into the focus, as in a dish aerial. " +
                "f is the distance from the vertex to the focus. Show 'normals-through-point': a point inside the evolute lies on " +
                "three normals, and the heights of their feet add up to zero.",
            Parameters = [new("f", "0.75", "The focal length") { Morph = ("0.5", "1.5") }],
            Range = ("-8", "8", 192),
            Window = new(-3.5, 8.5, -6, 6),
            Mark = 2.8,
            Constructions =
            [
                Construction.Foci(ParabolaFocus),
                new("normals-through-point", NormalsThroughPoint)
                {
                    Motion = null,
                    ShowsPen = false,
                    FreePoint = (PointX, PointY),
                    ViewParameters = _ => [new RealParameter(PointX, UsualPoint.X), new RealParameter(PointY, UsualPoint.Y)],
                },
            ],
        },
        new("hyperbola-curve", "Hyperbola", "x = b cosh(t); y = a sinh(t)")
        {
            Room = Room,
            WallText = "The distances from a point P of a hyperbola to its foci F and G always differ by the same length, 2b. So P is as " +
                "far from F as from the circle of that radius about G, and the tangent halves the angle between the two foci. " +
                "Far out, both branches approach the lines of slope ±a/b.",
            Parameters = [new("a", "1", "The vertical half axis"), new("b", "1", "The horizontal half axis") { Morph = ("1", "1.5") }],
            Range = ("-2.3", "2.3", 100),
            Window = new(-4, 4, -4, 4),
            Mark = 1.35,
            HasOppositeBranch = true,
            Constructions = [Construction.Foci(HyperbolaFoci)],
        },
    ];

    private static IEnumerable<ConstructionElement> Thales(MarkedCurve m)
    {
        Vector3D p = m.Point, right = new(m["r"], 0), pole = new(0, p.Y > 0 ? -m["r"] : m["r"]);
        return
        [
            new Segment(-right, right, Ink.Fixed, ConstructionElement.Bold),
            new Segment(default, pole, Ink.Fixed), new Segment(p, pole, Ink.Arm),
            new Segment(p, -right, Ink.Moving, ConstructionElement.Bold), new Segment(p, right, Ink.Moving, ConstructionElement.Bold),
            new RightAngle(p, -right - p, right - p, Ink.Moving),
            new Dot(-right, Ink.Fixed), new Dot(right, Ink.Fixed), new Dot(pole, Ink.Arm), Dot.Pen(p, "P") with { Side = p },
        ];
    }

    private static IEnumerable<ConstructionElement> Median(MarkedCurve m) =>
        [new Segment(m.Point, -m.Point / 5, Ink.Normal, ConstructionElement.Bold), new Dot(default, Ink.Fixed)];

    private static IEnumerable<ConstructionElement> EllipseFoci(MarkedCurve m)
    {
        double a = Math.Abs(m["a"]), b = Math.Abs(m["b"]);
        return DirectorCircle(m, Math.Sqrt(Math.Abs((a * a) - (b * b))) * (a >= b ? Vector3D.UnitX : Vector3D.UnitY), 2 * Math.Max(a, b));
    }

    private static IEnumerable<ConstructionElement> HyperbolaFoci(MarkedCurve m) =>
    [
        new Line(default, new(m["b"], m["a"]), Ink.Guide, ConstructionElement.Hairline),
        new Line(default, new(m["b"], -m["a"]), Ink.Guide, ConstructionElement.Hairline),
        .. DirectorCircle(m, new(Math.CopySign(double.Hypot(m["a"], m["b"]), m["b"]), 0), 2 * Math.Abs(m["b"])),
    ];

    private static IEnumerable<ConstructionElement> DirectorCircle(MarkedCurve m, Vector3D focus, double radius) =>
    [
        new Circle(-focus, radius, Ink.Fixed), new Segment(-focus, m.Point, Ink.Moving, ConstructionElement.Bold),
        .. Mirror(m, focus, (radius * (m.Point + focus).Normalized()) - focus),
        new Dot(-focus, Ink.Moving, "G") { Side = new(-0.3, 1) },
    ];

    private static IEnumerable<ConstructionElement> ParabolaFocus(MarkedCurve m) =>
    [
        new Line(new(-m["f"], 0), Vector3D.UnitY, Ink.Fixed),
        new Line(m.Point, new(m["f"], 0), Ink.Moving, ConstructionElement.Bold) { IsRay = true },
        .. Mirror(m, new(m["f"], 0), new(-m["f"], m.T)),
    ];

    // The triangle of P, the focus and its image in the tangent, which every conic has.
    private static IEnumerable<ConstructionElement> Mirror(MarkedCurve m, Vector3D focus, Vector3D image)
    {
        Vector3D p = m.Point, middle = (focus + image) / 2, along = (image - focus).Left();
        return
        [
            new Segment(focus, image, Ink.Guide), new RightAngle(middle, p - middle, image - middle, Ink.Guide),
            new Line(middle, along, Ink.Tangent),
            new Segment(p, focus, Ink.Arm, ConstructionElement.Bold), new Segment(p, image, Ink.Arm, ConstructionElement.Bold),
            new Dot(focus, Ink.Moving, "F") { Side = new(1, 0.7) }, new Dot(image, Ink.Arm, "S") { Side = image - middle },
            Dot.Pen(p, "P") with { Side = image - focus },
        ];
    }

    private static IEnumerable<ConstructionElement> NormalsThroughPoint(MarkedCurve m)
    {
        double f = m["f"];
        Vector3D point = new(m.ViewValue(PointX, UsualPoint.X), m.ViewValue(PointY, UsualPoint.Y));
        foreach (var jet in m.Path.Range.Grid.Select(m.Path.JetAt))
            yield return new Line(jet.Point, jet.Velocity.Left(), Ink.Guide.Faded(0.25), 0.75);

        yield return Differential.EvoluteOf(m);

        double linear = 4 * f * ((2 * f) - point.X), constant = -8 * f * f * point.Y, stacked = 0;
        double[] heights = double.IsFinite(linear + constant) ? Roots.OfCubic(1, 0, linear, constant) : [];
        foreach (var (index, (height, ink)) in heights.OrderByDescending(Math.Abs).Zip([Ink.Moving, Ink.Tangent, Ink.Arm]).Index())
        {
            Vector3D foot = m.Path.PointAt(height);
            yield return new Segment(foot, point, ink, ConstructionElement.Bold);
            yield return new Segment(foot, foot with { Y = 0 }, ink, ConstructionElement.Hairline);
            yield return new Dot(foot, ink);
            if (heights.Length < 3)
                continue;

            // The two shorter heights, end to end beside the longest, come back to the axis.
            double x = (index == 0 ? -2.4 : -2.1) * f;
            yield return new Segment(new(x, stacked), new(x, stacked += height), ink, 2 * ConstructionElement.Rod);
        }

        yield return new Dot(point, Ink.Fixed);
    }
}
