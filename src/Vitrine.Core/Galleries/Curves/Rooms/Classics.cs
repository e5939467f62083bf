using Vitrine.Galleries.Curves.Constructions;
using Vitrine.Galleries.Curves.Paths;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Curves.Rooms;

/// <summary>Famous curves that belong to no family here.</summary>
internal static class Classics
{
    private const string Room = "Classic curves";

    public static PlaneCurveDeclaration[] All =>
    [
        new("convex-curve", "Curves of constant width",
            "h(u) = a1 cos(u) + a2 cos(2u) + a3 cos(3u) + a4 cos(4u) + a5 cos(5u); " +
            "p = a0 + h(t); q = -a1 sin(t) - 2 a2 sin(2t) - 3 a3 sin(3t) - 4 a4 sin(4t) - 5 a5 sin(5t); " +
            "x = p cos(t - phase) - q sin(t - phase); y = p sin(t - phase) + q cos(t - phase) + h(phase - pi/2)")
        {
            Room = Room,
            WallText = "The circle is not the only shape that is equally wide in every direction: this one can turn between two rails " +
                "and touch both all the time. It is built from the distance of its tangents from the origin, a sum of cosines with the " +
                "coefficients a0 to a5. The odd terms leave the width at 2·a0, while a2 and a4 spoil it. " +
                "Coefficients that are too large fold the curve into swallowtails, which cross the rails. " +
                "By Barbier's theorem, all convex curves of one constant width have the same length.",
            Parameters =
            [
                new("a0", "15", "The mean distance of the tangents from the origin: half the width"),
                new("a1", "0", "The coefficient of cos(t), which only shifts the curve"),
                new("a2", "0", "The coefficient of cos(2t), which spoils the constant width"),
                new("a3", "1.5", "The coefficient of cos(3t)") { Morph = ("1.5", "0") },
                new("a4", "0", "The coefficient of cos(4t), which spoils the constant width"),
                new("a5", "0", "The coefficient of cos(5t)") { Morph = ("0", "0.6") },
                new("phase", "0", "A clockwise turn of the whole curve"),
            ],
            Range = ("0", "2*pi", 300),
            Window = ViewWindow.Square(19),
            Mark = 0.7,
            Constructions = [Construction.Mechanism(BetweenRails) with { IsBeneath = true, Motion = new(), ShowsPen = false }],
        },
        new("folium", "Folium of Descartes", "q = 1 - 3t + 3t^2; x = t^2 (1 - t)/q; y = t (1 - t)^2/q")
        {
            Room = Room,
            WallText = "The leaf x³ + y³ = xy crosses itself at the origin, with the axes as its two tangents. In 1638 Descartes " +
                "challenged Fermat to find its tangents, and Fermat did. Every other line through the origin meets the curve in at " +
                "most one more point, which is why it can be written with fractions of polynomials. The loop has area 1/6.",
            Range = ("-2.5", "4.25", 500),
            Window = ViewWindow.Square(0.9),
            Mark = 0.6,
        },
        new("nephroid-of-freeth", "Nephroid of Freeth", "r = 1 - a sin(t/2)")
        {
            Room = Room,
            WallText = "The radius of this curve swings once while the angle goes round twice. With a = 2 it is Freeth's nephroid, " +
                "which passes three times through one point and can be used to construct a regular heptagon. " +
                "At a = 0 it is a circle run through twice; watch the two turns part and the loops form as a grows.",
            Parameters = [new("a", "2", "The depth of the swing; 2 gives Freeth's curve") { Morph = ("0", "3") }],
            Range = ("0", "4*pi", 300),
            Window = new(-4.2, 2.4, -3.3, 3.3),
            Mark = 8,
        },
        new("catenary", "Catenary", "x = t; y = a cosh(t/a)")
        {
            Room = Room,
            WallText = "A chain that hangs from its ends takes this shape, and an arch of this shape stands by pressure alone. " +
                "It looks like a parabola but is none; Leibniz, Huygens and Johann Bernoulli published its true form in 1691. " +
                "a is both the height of the lowest point and the radius of curvature there.",
            Parameters = [new("a", "1", "The height of the lowest point") { Morph = ("0.75", "1.5") }],
            Range = ("-4", "4", 395),
            Window = new(-4, 4, -1, 7),
            Mark = 0.6,
        },
    ];

    // A copy of the curve, turned by the mark.
    private static IEnumerable<ConstructionElement> BetweenRails(MarkedCurve m)
    {
        double phase = m["phase"] + m.T;
        CurvePath turned = m.PathWith("phase", phase);
        Vector3D bottom = turned.PointAt(phase - (Math.PI / 2)), top = turned.PointAt(phase + (Math.PI / 2));
        return
        [
            new Line(new(0, -m["a0"]), Vector3D.UnitX, Ink.Fixed), new Line(new(0, m["a0"]), Vector3D.UnitX, Ink.Fixed),
            new Locus(turned.PointAt, turned.Range.From, turned.Range.To, Ink.Moving, ConstructionElement.Bold),
            new Segment(bottom, top, Ink.Arm, ConstructionElement.Bold), new Dot(bottom, Ink.Arm), new Dot(top, Ink.Arm),
        ];
    }
}
