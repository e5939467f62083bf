namespace Vitrine.Galleries.Implicit.Rooms;

/// <summary>Surfaces of degree three, and the one that invites a formula of your own.</summary>
internal static class CubicSurfaces
{
    private const string Room = "Cubics";

    public static ImplicitDeclaration[] All =>
    [
        new("ding-dong", "Ding-dong surface", "x^2 + y^2 - (1 - z) z^2")
        {
            Room = Room,
            WallText = "Turn a cubic curve with a loop about its axis, and the loop makes a drop that balances on the tip of a bell. " +
                "The point where they touch is a node: close up, it looks like a double cone. Raise the level and the drop flows into " +
                "the bell; lower it and the drop lifts off, shrinks, and vanishes at −4/27.",
            Parameters = [new("level", "0") { Morph = ("0.1", "-0.1") }, new("searchRadius", "1.5")],
            Viewpoint = new(4, -9, 2),
            Extent = 1.5,
        },
        new("cayley-cubic", "Cayley cubic", "4 (x^2 + y^2 + z^2) + 16x y z")
        {
            Room = Room,
            WallText = "A cubic surface can have at most four isolated singular points, and this one, named after Arthur Cayley, has " +
                "all four. They are the corners of a tetrahedron whose six edges lie in the surface, and at each of them a horn touches " +
                "the cushion in the middle. Below level 1 the cushion comes free and shrinks to a point; above it, the four nodes open " +
                "into necks.",
            Parameters = [new("level", "1") { Morph = ("0", "1") }, new("randomLineCount", "60000")],
            Viewpoint = new(-7, -10, 10),
            Up = new(0.3634, 0.5192, 0.774),
            Extent = 3,
        },
        // ClebschLines is written in terms of the five numbers that are cubed here.
        new ClebschDeclaration("clebsch-cubic", "Clebsch cubic",
            "s = x + y + z; g(t) = (12t - 3s - 1)^3; -(g(x) + g(y) + g(z) + (1 + 3s)^3 + (2 - 6s)^3)/6")
        {
            Room = Room,
            WallText = "Every smooth cubic surface holds exactly 27 straight lines, if complex ones are counted, and on this one, " +
                "studied by Alfred Clebsch in 1871, all 27 are real. Each line meets ten others, if parallels count as meeting. The " +
                "equation says that five numbers with sum 0 have cubes with sum 0 too, so every permutation of the five is a symmetry. " +
                "The lines belong to level 0 and are shown only there.",
            Parameters = [new("randomLineCount", "60000")],
            Viewpoint = new(26.5, -7.25, -7.25),
            Up = new(0.3608, 0.6595, 0.6595),
            Extent = 3,
            MorphSteps = 11,
        },
        new("user-implicit-surface", "User implicit surface", "4x^2 + 4y^2 + 4z^2 + 16x y z")
        {
            Room = Room,
            WallText = "This is a starting point for a formula of your own in x, y and z. As given, it is the function of the Cayley " +
                "cubic at level 2, where the four nodes have opened into smooth necks. Bring the level down through 1 and watch the " +
                "necks pinch off.",
            Parameters =
            [
                new("level", "2") { Morph = ("0.5", "2.5") },
                new("searchRadius", "2"),
                new("pointCloudCount", "8000"),
                new("randomLineCount", "20000"),
            ],
            Viewpoint = new(0.25, 2, -18),
            Extent = 2,
            MorphSteps = 11,
        },
    ];
}
