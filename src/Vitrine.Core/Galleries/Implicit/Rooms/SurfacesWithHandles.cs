namespace Vitrine.Galleries.Implicit.Rooms;

/// <summary>Closed surfaces with holes through them, most of them made by thickening a curve.</summary>
internal static class SurfacesWithHandles
{
    private const string Room = "Tori and handles";

    public static ImplicitDeclaration[] All =>
    [
        new("torus-implicit", "Torus", "r = sqrt(x^2 + y^2); (r - b)^2 + z^2")
        {
            Room = Room,
            WallText = "The function is the squared distance from a circle of radius b, so each of its level sets is a tube round that " +
                "circle. The radius of the tube is the square root of the level. The torus bulges like a ball on the outside and curves " +
                "like a saddle round the hole, and the two kinds of curvature cancel exactly in the total. It has one handle: its genus " +
                "is 1.",
            Parameters =
            [
                new("a", "1", "Has no effect: the level sets the thickness of the tube"),
                new("b", "2", "The radius of the circle inside the tube") { Morph = ("2", "3") },
                new("level", "1") { Morph = ("1", "0.05") },
                new("searchRadius", "3") { Morph = ("3", "3.6") },
                new("randomLineCount", "60000"),
            ],
            Viewpoint = new(-20, 23, 24),
            Extent = 3.3,
        },
        new("dupin-cyclide-implicit", "Dupin cyclide",
            "m = min(a^2, b^2); c = sqrt(a^2 - m); (x^2 + y^2 + z^2 + m - d^2)^2 - 4 (a x + c d)^2 - 4m y^2")
        {
            Room = Room,
            WallText = "Invert a torus in a sphere and you get this lopsided ring, one of the surfaces that Charles Dupin studied: all " +
                "their lines of curvature are circles. It wraps a family of spheres whose centres run round an ellipse with semi-axes a " +
                "and b, and whose mean radius is d. When d is small the thin side pinches off into a pair of horns, and when d passes a " +
                "the hole closes.",
            Parameters =
            [
                new("a", "2", "The longer semi-axis of the ellipse inside the tube"),
                new("b", "1.8", "The shorter semi-axis; values past a count as a"),
                new("d", "1", "The average radius of the tube") { Morph = ("0.7", "2.5") },
                new("searchRadius", "4") { Morph = ("4", "5.5") },
                new("randomLineCount", "60000"),
            ],
            Viewpoint = new(0, 10, 10),
            Window = new(-5.8, 4.2, -5, 5),
            MorphSteps = 11,
        },
        new("joined-tori", "Two joined tori",
            "T(u) = (u^2 + y^2 + z^2 - a^2 - b^2)^2 + 4a^2 (z^2 - b^2); " +
            "T(x - c) T(x + c) / (1 + (x - c)^2 + (x + c)^2 + y^2 + z^2/2)^2")
        {
            Room = Room,
            WallText = "Multiply the equations of two tori and the product vanishes on both. Raising the level above 0 swells them " +
                "until they fuse into one smooth surface with two handles. Each has ring radius a and tube radius b, and c moves them " +
                "apart. Go back to level 0 to see them separate.",
            Parameters =
            [
                new("a", "1.5", "The radius of each ring"),
                new("b", "0.5", "The radius of each tube at level 0"),
                new("c", "2.2", "How far each centre is from the origin"),
                new("level", "0.5") { Morph = ("1", "1.5") },
                new("searchRadius", "5"),
                new("randomLineCount", "60000"),
            ],
            Viewpoint = new(2, 16, 10),
            Extent = 4.4,
            MorphSteps = 11,
        },
        new("genus-two-surface", "Surface of genus 2", "g = x^2 (1 - x^2) - y^2; (g^2 + z^2/2) / (1 + a (1 + x^2 + y^2 + z^2))")
        {
            Room = Room,
            WallText = "The plane curve g = 0 is a figure of eight, and this surface is a skin round it. Each loop of the curve gives a " +
                "handle, so the genus is 2. The level sets the thickness: raise it far enough and both holes close. The parameter a " +
                "fattens the ends more than the middle.",
            Parameters =
            [
                new("a", "0.005", "Fattens the parts far from the centre"),
                new("level", "0.025"),
                new("randomLineCount", "60000"),
            ],
            Viewpoint = new(1.6, -7, 15.75),
            Extent = 1.1,
        },
        new("pretzel", "Pretzel",
            "g = ((x - a)^2 + y^2 - 1) ((x + a)^2 + y^2 - 1); g^2 + (c z^2 - d^2) (1 + b (x^2 + y^2)^2)")
        {
            Room = Room,
            WallText = "Two overlapping unit circles, with centres 2a apart, enclose three regions of the plane. Thicken the circles " +
                "and you have a pretzel with three holes, a surface of genus 3. The thickness is d, while c presses the dough flat and " +
                "b adds more of it toward the outside.",
            Parameters =
            [
                new("a", "0.475", "How far the centre of each circle is from the origin"),
                new("b", "3", "Fattens the parts far from the z axis"),
                new("c", "1.5", "The larger it is, the flatter the pretzel"),
                new("d", "0.2", "How thick the pretzel is") { Morph = ("0.1", "0.5") },
                new("randomLineCount", "60000"),
            ],
            Viewpoint = new(2, 18, 10),
            Extent = 1.8,
            MorphSteps = 11,
        },
        new("pilz", "Pilz surface",
            "g = (x^2 + y^2 - 1)^2 + z^2; h = ((y/a)^2 + (z + c)^2 - 1)^2 + x^2; g h - d^2 (1 + b z^2)")
        {
            Room = Room,
            WallText = "A level circle and an upright ellipse are thickened together, and melt into each other where they come close. " +
                "At first they meet on two sides, which gives genus 3. Increase c to lower the ellipse, and watch the holes close and " +
                "open as the genus changes. Pilz is German for mushroom.",
            Parameters =
            [
                new("a", "0.9", "Half the width of the upright ellipse"),
                new("b", "1", "Fattens the top and the bottom"),
                new("c", "0.03", "How far the centre of the ellipse is below the circle") { Morph = ("0.03", "0.83") },
                new("d", "0.28", "How thick the tubes are"),
                new("randomLineCount", "60000"),
            ],
            Viewpoint = new(20, -12, 22),
            Window = new(-1.45, 1.45, -1.65, 1.25),
            MorphSteps = 11,
        },
        new("genus-five-surface", "Surface of genus 5", "g = (x^2 + y^2/4 - 1) (x^2/4 + y^2 - 1); g^2 + z^2/2")
        {
            Room = Room,
            WallText = "Two equal ellipses laid across each other meet in four points and enclose five regions. The skin round them " +
                "therefore has five holes. The recipe works for any plane curve g = 0: square g, add a multiple of z², and take a small " +
                "positive level. Raise the level to fill in the holes.",
            Parameters = [new("level", "0.075"), new("randomLineCount", "60000")],
            Viewpoint = new(10, -10, 30),
            Up = new(-0.639602, 0.639602, 0.426401),
            Extent = 2.1,
        },
        new("tangle-cube", "Tangle cube", "g(t) = t^4 - 5t^2; g(x) + g(y) + g(z) + a")
        {
            Room = Room,
            WallText = "The quartic g has two valleys, so the sum has eight hollows, one at each corner of a cube. The surface " +
                "surrounds them and joins them along the twelve edges. You can see six openings, yet the genus is 5: stretch one " +
                "opening wide and the frame lies flat with five holes. The edges snap when a passes 12.5, and the openings close when " +
                "it falls below 6.25.",
            Parameters =
            [
                new("a", "11.8", "The larger it is, the thinner the frame") { Morph = ("10", "14") },
                new("searchRadius", "4"),
                new("randomLineCount", "60000"),
            ],
            Viewpoint = new(9, -17, 8),
            Extent = 3.5,
        },
        new("orthocircles", "Three orthogonal circles", "C(u, v, w) = (u^2 + v^2 - 1)^2 + w^2; C(x, y, z) C(y, z, x) C(z, x, y)")
        {
            Room = Room,
            WallText = "Each of the three factors vanishes on a unit circle in one coordinate plane. The circles cross at six points, " +
                "like the edges of an octahedron blown up onto a sphere. A small positive level thickens them into a cage with eight " +
                "windows, which has genus 7. The higher the level, the smaller the windows.",
            Parameters = [new("level", "0.01") { Morph = ("0.0016", "0.1225") }, new("randomLineCount", "60000")],
            Viewpoint = new(-6, -10, 13),
            Extent = 1.3,
            MorphSteps = 14,
        },
        new("deco-cube", "Deco cube", "C(u, v, w) = (u^2 + v^2 - a^2)^2 + (w^2 - 1)^2; C(x, y, z) C(y, z, x) C(z, x, y)")
        {
            Room = Room,
            WallText = "A circle of radius a is drawn on each face of a cube, and all six are thickened. Neighbours fuse across the " +
                "twelve edges, which leaves six round windows, eight three-cornered ones and genus 13. Shrink a and the rings come " +
                "apart; enlarge it past 1 and they run through each other.",
            Parameters =
            [
                new("a", "0.8", "The radius of the ring on each face") { Morph = ("0.35", "1.3") },
                new("level", "0.04") { Morph = ("0.0625", "0.04") },
                new("pointCloudCount", "18000"),
                new("randomLineCount", "60000"),
            ],
            Viewpoint = new(-10, -10, 10),
            Extent = 1.85,
        },
    ];
}
