namespace Vitrine.Galleries.Implicit.Rooms;

/// <summary>Surfaces with curves of double points: the one-sided ones, and the local model of a pinch point.</summary>
internal static class SelfCrossingSurfaces
{
    private const string Room = "Surfaces that cross themselves";

    public static ImplicitDeclaration[] All =>
    [
        new("whitney-umbrella-implicit", "Whitney umbrella", "z^2 - x^2 y")
        {
            Room = Room,
            WallText = "This surface passes through itself along a half-line that ends in a pinch point. Hassler Whitney showed that no " +
                "small change of a map from a surface into space can get rid of such a point. The other half of the y axis solves the " +
                "equation too, and is the umbrella's handle: turn the surface to see it. At any level but 0 the crossing and the handle " +
                "are gone.",
            Parameters = [new("level", "0") { Morph = ("-0.5", "0.5") }, new("randomLineCount", "60000")],
            Viewpoint = new(0.05, -17.33, 0.83),
            Up = new(1, 0, 0),
            Extent = 3,
            MorphSteps = 14,
        },
        new("cross-cap-implicit", "Cross-cap",
            "u = a x; v = a y; w = a z; 4u^2 (u^2 + v^2 + w^2 + w) + v^2 (v^2 + w^2 - 1)")
        {
            Room = Room,
            WallText = "The projective plane is a closed surface with only one side, and it cannot sit in space without crossing " +
                "itself. In this model it does so along one segment, with a pinch point at each end: look for the crease that runs from " +
                "the centre to the top. The equation also holds on the rest of the z axis, which a larger search radius shows as a thin " +
                "line. The size is 1/a.",
            Parameters =
            [
                new("a", "0.17", "The larger it is, the smaller the surface"),
                new("searchRadius", "6"),
                new("randomLineCount", "60000"),
            ],
            Viewpoint = new(-16.93, -0.137, 3.64),
            Up = new(0.21, 0.007, 0.98),
            Extent = 6,
        },
        new("steiner-roman-implicit", "Steiner's Roman surface", "a^4 (x^2 y^2 + y^2 z^2 + z^2 x^2) - 2a^3 x y z")
        {
            Room = Room,
            WallText = "Jakob Steiner came upon this model of the projective plane during a stay in Rome. It has the symmetry of a " +
                "tetrahedron, and crosses itself along three segments that meet in a triple point and end in six pinch points. Beyond " +
                "those the coordinate axes still solve the equation, and stand out as whiskers. Each segment reaches 1/a from the " +
                "centre.",
            Parameters =
            [
                new("a", "1.6", "The larger it is, the smaller the surface"),
                new("searchRadius", "1"),
                new("pointCloudCount", "18000"),
                new("randomLineCount", "80000"),
            ],
            Viewpoint = new(10, -10, 10),
            Extent = 1,
        },
        new("boys-surface-implicit", "Boy's surface",
            "q = x^2 + y^2; h = (1 - z) z; " +
            "64h^3 - 48h^2 (3q + 2z^2) + 12h (27q^2 - 24q z^2 + 36 sqrt(2) y z (y^2 - 3x^2) + 4z^4) " +
            "+ (9q - 2z^2) (4z^4 - 81q^2 - 72q z^2 + 108 sqrt(2) x z (x^2 - 3y^2))")
        {
            Room = Room,
            WallText = "In 1901 Werner Boy found that the projective plane can be put into space with no pinch or crease, if it may " +
                "pass through itself. Look for the threefold symmetry, and follow the curve of crossings, which runs in three loops " +
                "through a single triple point. This equation of degree six is due to François Apéry.",
            Parameters = [new("a", "0.3", "Has no effect: the formula does not use it"), new("randomLineCount", "60000")],
            Viewpoint = new(0.25, 0.25, 14),
            Extent = 1.9,
        },
        new("klein-bottle-implicit", "Klein bottle",
            "s = x^2 + y^2 + z^2; A = s + 2y - 1; B = s - 2y - 1; A (B^2 - 8z^2) + 16x z B")
        {
            Room = Room,
            WallText = "The Klein bottle is closed and has only one side, so in space it has to run through itself. This model of " +
                "degree six is swept out by a circle that moves, changes size and comes back turned over. Look for the funnel where the " +
                "outside turns inward, and for the seam where the wall passes through itself. Lower the search radius to cut it open.",
            Parameters = [new("searchRadius", "4.5"), new("randomLineCount", "60000")],
            Viewpoint = new(18, -12, 10),
            Extent = 4.1,
        },
    ];
}
