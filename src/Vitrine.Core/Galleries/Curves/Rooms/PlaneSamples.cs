using Vitrine.Scenes;

namespace Vitrine.Galleries.Curves.Rooms;

/// <summary>One curve to start from for each way in which a plane curve can be typed.</summary>
internal static class PlaneSamples
{
    private const string Room = "Your own curves";

    public static PlaneCurveDeclaration[] All =>
    [
        new("user-plane-curve", "User plane curve (Cartesian)", "x = a cos(t); y = b sin(2t)")
        {
            Room = Room,
            WallText = "Any two functions of t make a curve: one says how far right the point is, the other how far up. These two give " +
                "a figure of eight, since y swings twice while x swings once. a is its half width and b its half height.",
            Parameters =
            [
                new("a", "3", "The half width") { Morph = ("5", "1") },
                new("b", "1.5", "The half height") { Morph = ("0.5", "3") },
            ],
            Range = ("-5", "5", 100),
            Window = ViewWindow.Square(5.3),
            Mark = 0.6,
        },
        new("user-polar-curve", "User plane curve (polar)", "r = a cos(t); theta = b t")
        {
            Room = Room,
            WallText = "In polar form a curve is given by its distance r from the origin and its angle theta, which is t unless you say " +
                "otherwise. A negative r lies on the opposite side of the origin, and here runs through the same limaçon a second time. " +
                "a is the size of the curve, and b the speed at which the angle turns.",
            Parameters =
            [
                new("a", "1.5", "The greatest radius") { Morph = ("1", "2") },
                new("b", "3", "The speed of the angle") { Morph = ("1", "2") },
            ],
            Range = ("0", "2*pi", 250),
            Window = ViewWindow.Square(2.1),
            Mark = 0.3,
        },
        new("user-curvature-curve", "User plane curve (by curvature)", "kappa = b (2 + cos(a t))")
        {
            Room = Room,
            WallText = "Drive at unit speed and steer by a formula: the curvature kappa, as a function of the distance t, fixes a plane " +
                "curve but for its position. Here the steering tightens and eases in turn, so that small and large loops alternate " +
                "and drift along. a is the rate of that change, and b scales the curvature.",
            Parameters =
            [
                new("a", "1", "The frequency of the curvature"),
                new("b", "1", "The scale of the curvature") { Morph = ("0.5", "1") },
            ],
            Range = ("-10", "10", 257),
            Window = new(-2, 2, -1.9, 2.1),
            Mark = 2.2,
        },
    ];
}
