namespace Vitrine.Galleries.Implicit.Rooms;

/// <summary>Surfaces of degree two.</summary>
internal static class ImplicitQuadrics
{
    private const string Room = "Quadrics";

    public static ImplicitDeclaration[] All =>
    [
        new("ellipsoid-implicit", "Ellipsoid", "(x/a)^2 + (y/b)^2 + (z/c)^2")
        {
            Room = Room,
            WallText = "Stretch a sphere by a, b and c along three perpendicular axes and it becomes an ellipsoid. Every plane that " +
                "cuts it does so in an ellipse, and so its outline is an ellipse from wherever you look. Make two of the semi-axes " +
                "equal to get a surface of revolution.",
            Parameters =
            [
                new("a", "1", "The semi-axis in the x direction") { Morph = ("1", "1.5") },
                new("b", "1.75", "The semi-axis in the y direction") { Morph = ("1.75", "1") },
                new("c", "1.25", "The semi-axis in the z direction") { Morph = ("1.25", "1.75") },
                new("level", "1"),
            ],
            Viewpoint = new(10, -10, 10),
            Extent = 1.75,
        },
        new("paraboloid-implicit", "Paraboloid", "z - a (x^2 + y^2)")
        {
            Room = Room,
            WallText = "A parabola turned about its axis sweeps out this bowl. It reflects all rays that arrive parallel to the axis " +
                "into one point, the focus, which is why dish aerials and telescope mirrors have its shape. A larger a makes the bowl " +
                "narrower, and the level slides it along the axis.",
            Parameters = [new("a", "1.5", "How steeply the bowl rises") { Morph = ("1.5", "1") }, new("level", "-1")],
            Viewpoint = new(-21, -44, -55),
            Up = new(-0.866, 0.5, 0),
            Extent = 3,
        },
        new("hyperboloid-one-sheet-implicit", "Hyperboloid of one sheet", "z^2 - (x/a)^2 - y^2")
        {
            Room = Room,
            WallText = "Although it curves like a saddle everywhere, this surface is made of straight lines: two of them pass through " +
                "each point. That lets builders raise towers of this shape from straight beams. Its waist is an ellipse with semi-axes " +
                "a and 1. Raise the level to 0 and the waist shrinks to the tip of a cone; go on, and the surface falls into two sheets.",
            Parameters =
            [
                new("a", "0.75", "Half the width of the waist in the x direction") { Morph = ("0.75", "1.5") },
                new("level", "-1"),
                new("pointCloudCount", "16000"),
                new("randomLineCount", "80000"),
            ],
            Viewpoint = new(9, 50, 1.5),
            Extent = 3,
        },
        new("hyperboloid-two-sheets-implicit", "Hyperboloid of two sheets", "b (x^2 - y^2 - (z/a)^2)")
        {
            Room = Room,
            WallText = "One equation gives two separate bowls, which face away from each other across a gap. Far out, both come ever " +
                "closer to the same double cone. Their tips lie 1/√b from the centre, so a larger b draws them together, while a is the " +
                "ratio of the axes of their elliptic cross-sections.",
            Parameters =
            [
                new("a", "0.6", "Stretches both sheets in the z direction") { Morph = ("0.6", "0.8") },
                new("b", "10", "The larger it is, the narrower the gap") { Morph = ("10", "8") },
                new("level", "1"),
            ],
            Viewpoint = new(9, 500, -1.5),
            Extent = 3,
        },
        new("cone-implicit", "Cone", "(a x)^2 - y^2 - z^2")
        {
            Room = Room,
            WallText = "The lines through one point that make a fixed angle with an axis form a double cone, and a is the tangent of " +
                "that angle. Planes cut it in ellipses, parabolas and hyperbolas, the conic sections. Its tip is the model of a node, " +
                "the simplest singular point that a surface can have. Lower the level and the tip opens into a neck; raise it and the " +
                "halves part.",
            Parameters = [new("a", "0.6", "The radius at distance 1 along the axis") { Morph = ("0.4", "0.8") }, new("searchRadius", "2")],
            Viewpoint = new(0, 17.32, 0),
            Extent = 2,
        },
    ];
}
