using Vitrine.Scenes;

namespace Vitrine.Galleries.Curves.Rooms;

internal static class Knots
{
    private const string Room = "Knots";

    // The granny and the square knot differ only in y and z.
    private const string Across = "x = (-22cos(t) - 128sin(t) - 44cos(3t) - 78sin(3t))/100; ";

    public static SpaceCurveDeclaration[] All =>
    [
        new("torus-knot", "Torus knot",
            "u = trunc(turnsTube) t; v = trunc(turnsAxis) t; x = (a + b cos(u)) cos(v); y = (a + b cos(u)) sin(v); z = c sin(u)")
        {
            Room = Room,
            WallText = "This curve winds turnsAxis times round the axis of a torus while it winds turnsTube times through the hole. " +
                "When the two numbers have no common factor and both exceed 1 it is knotted: 2 and 3 give the trefoil. a, b and c shape " +
                "the torus, which does not change the knot. Show the torus, or look down the z axis to count the crossings.",
            Parameters =
            [
                new("a", "6.25", "The radius of the core circle"),
                new("b", "3", "The horizontal half axis of the cross-section") { Morph = ("2", "3.5") },
                new("c", "3", "The vertical half axis of the cross-section") { Morph = ("5", "2") },
                new("turnsTube", "5", "Turns through the hole; the whole part counts"),
                new("turnsAxis", "2", "Turns round the z axis; the whole part counts"),
            ],
            Range = ("0", "2*pi", 300),
            TubeSize = 1,
            Viewpoint = new(30, 0, 10),
            Window = new(-11, 11, -11.5, 9),
            Mark = 0.12,
            Constructions = [CarrierSurfaces.Torus with { IsOnAtFirst = false }],
        },
        new("cinquefoil-knot", "Cinquefoil knot", "m = 2/(2a + 1); x = (2 - cos(m t)) cos(t); y = (2 - cos(m t)) sin(t); z = -sin(m t)")
        {
            Room = Room,
            WallText = "The cinquefoil is one of the two knots that need exactly five crossings. Here it runs five times round the axis " +
                "of a torus and twice through the hole. The torus knot exhibit has those numbers the other way about, and yet is the " +
                "same knot. A whole a gives 2a + 1 turns, and closes when tmax is 2π(2a + 1).",
            Parameters = [new("a", "2", "A whole value gives the (2a + 1, 2) torus knot") { Morph = ("2", "6") }],
            Range = ("0", "10*pi", 300),
            TubeSize = 0.3,
            Viewpoint = new(100, -100, 52.5),
            Extent = 3.2,
        },
        new("granny-knot", "Granny knot",
            Across + "y = (-10cos(2t) - 27sin(2t) + 38cos(4t) + 46sin(4t))/100; z = (70cos(3t) - 40sin(3t))/100")
        {
            Room = Room,
            WallText = "Tie two trefoils of the same hand in one cord and join the ends: that is the granny knot, the one that slips. " +
                "Compare it with the square knot, in which one of the two is mirrored. Each has six crossings, " +
                "and no amount of pulling turns one into the other.",
            Range = ("0", "2*pi", 300),
            TubeSize = 0.15,
            Viewpoint = new(28, -150, 0),
            Extent = 1.85,
        },
        new("square-knot", "Square knot",
            Across + "y = (11cos(t) - 43sin(3t) + 34cos(5t) - 39sin(5t))/100; z = (70cos(3t) - 40sin(3t) + 18cos(5t) - 9sin(5t))/100")
        {
            Room = Room,
            WallText = "The square knot, or reef knot, is a trefoil followed by its mirror image. Unlike the granny knot it is therefore " +
                "its own mirror image. The two have the same Alexander polynomial, but the Jones polynomial tells them apart.",
            Range = ("0", "2*pi", 300),
            TubeSize = 0.15,
            Viewpoint = new(28, -150, 0),
            Extent = 1.95,
        },
        new("figure-eight-knot", "Figure-eight knot",
            "x = (32cos(t) - 51sin(t) - 104cos(2t) - 34sin(2t) + 104cos(3t) - 91sin(3t))/100; " +
            "y = (94cos(t) + 41sin(t) + 113cos(2t) - 68cos(3t) - 124sin(3t))/100; " +
            "z = (73cos(t) + 16sin(t) - 211cos(2t) - 39sin(2t) - 99cos(3t) - 21sin(3t))/100")
        {
            Room = Room,
            WallText = "This is the only knot that needs exactly four crossings, and after the trefoil the simplest of all. " +
                "It can be moved into its own mirror image, which the trefoil cannot. Turn it: from many sides it shows more " +
                "crossings than it needs, and from none fewer than four.",
            Range = ("0", "2*pi", 300),
            TubeSize = 0.15,
            Viewpoint = new(36, -138, 13),
            Window = ViewWindow.Square(3.8),
        },
    ];
}
