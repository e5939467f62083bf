using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Parametric;
using static Vitrine.Galleries.Parametric.ParametricDeclaration;

namespace Vitrine.Galleries.Minimal.Rooms;

/// <summary>Minimal surfaces whose integrals are elementary, so that they are plain formulas in u and v.</summary>
internal static class ClosedForms
{
    private const string Enneper =
        "q = a^2 w^3/3 + a b w^4/2 + (b^2 + 2 a c) w^5/5 + b c w^6/3 + c^2 w^7/7; " +
        "x = re(q - w); y = -im(q + w); z = re(a w^2 + 2 b w^3/3 + c w^4/2)";

    public static ParametricDeclaration[] All =>
    [
        new("enneper-cartesian", "Enneper's surface (Cartesian)", "w = u + i v; " + Enneper)
        {
            WallText = "Alfred Enneper described this saddle in 1864; its coordinates are polynomials of degree three. The grid lines " +
                "are its lines of curvature, and each lies in a plane. Followed far enough, the surface curls over and passes " +
                "through itself. Its Gauss map is aw + bw² + cw³, and the morph trades the first term for the last, which turns " +
                "its two waves into four.",
            Parameters = [.. GaussMap, .. Domain(("-2", "2"), ("-2", "2"), 24, 24)],
            Viewpoint = new(-0.635, 0.635, 30),
            Extent = 5.55,
        },
        new("enneper-polar", "Enneper's surface (polar)", "w = u exp(i v); " + Enneper)
        {
            WallText = "Here Enneper's surface is cut off along a circle of its parameter plane, so that the rim is a wire that rises " +
                "and falls twice, like the seam of a tennis ball. A soap film on a small such wire takes this shape. Past the " +
                "radius 1/a the surface is still in balance but no longer the least in area, and at √3/a it begins to cross itself. " +
                "With b or c in place of a, the rim waves three or four times.",
            Parameters = [.. GaussMap, .. Domain(("0", "2"), ("0", "2*pi"), 24, 24)],
            Viewpoint = new(-0.635, 0.635, 30),
            Extent = 2.97,
        },
        new("scherk-graph", "Scherk's surface", "x = u; y = v; z = log(cos(a v)/cos(a u))/a")
        {
            WallText = "In the 1830s Heinrich Scherk found the first new minimal surfaces since the catenoid and the helicoid. This one " +
                "is a graph over a square, which climbs without end along two opposite sides and falls along the other two. " +
                "It continues over all the black squares of a chessboard; widen the ranges of u and v to see more of them. " +
                "Besides the plane, it is the only minimal graph whose height is a function of x plus a function of y.",
            Parameters =
            [
                new("a", "1", "The side of the square is π/a"),
                .. Domain(("-pi/2+0.01", "pi/2-0.01"), ("-pi/2+0.01", "pi/2-0.01"), 10, 10),
            ],
            Refinement = (2, 2),
            Viewpoint = new(10, 10, 10),
            Extent = 5,
        },
        new("henneberg", "Henneberg's surface",
            "w = u + i v; t = exp(-i pi a); " +
            "x = re(2 t (sinh(w) - sinh(3w)/3)); y = im(2 t (cosh(w) + cosh(3w)/3)); z = re(2 t (cosh(2w) - 1))")
        {
            WallText = "Lebrecht Henneberg's surface of 1875 was the first minimal surface known to have only one side. The band shown " +
                "here still has two. Lower umin to 0 and its inner rim is sewn to itself, along a segment that ends in two branch " +
                "points. The parameter a bends it through its associate family, and a = 1/2 gives the conjugate surface.",
            Parameters = [HalfTurns, .. Domain(("0.35", "0.85"), ("-pi", "pi"), 8, 24)],
            Refinement = (1, 2),
            Viewpoint = new(10, -10, 10),
            Window = new(-6.7, 6.4, -8, 5),
            Motions = [Family("2")],
        },
        new("catalan-minimal", "Catalan's minimal surface",
            "w = u + i v; t = exp(-i pi a); x = re(t (w - sin(w))) - 4; y = re(t (1 - cos(w))); z = re(4 i t (cos(w/2) - 1))")
        {
            WallText = "Eugène Catalan found this surface in 1855. Its middle line is a cycloid, the path of a point on a rolling wheel, " +
                "and the surface meets the plane of the cycloid at right angles; no other minimal surface does that. The grid lines " +
                "across it are parabolas, which fold flat at the cusps. The parameter a bends it without stretching.",
            Parameters = [HalfTurns, .. Domain(("0", "4*pi"), ("-2", "2"), 20, 20)],
            Viewpoint = new(3, -12, 12),
            Window = new(-7.7, 14.7, -10.2, 12.2),
            Motions = [Family("2")],
        },
        new("catenoid-helicoid", "Catenoid-helicoid family",
            "x = b (cos(a) sinh(v) sin(u) + sin(a) cosh(v) cos(u)); y = b (sin(a) cosh(v) sin(u) - cos(a) sinh(v) cos(u)); " +
            "z = b (u cos(a) + v sin(a))")
        {
            WallText = "One turn of a spiral ramp, the helicoid, can be rolled up into the catenoid, the soap film between two rings. " +
                "Run the morph and watch any cell of the grid: it keeps its size and its shape, and faces the same way throughout. " +
                "Every surface on the way is minimal too.",
            Parameters =
            [
                new("a", "0", "The associate angle: 0 for the helicoid, π/2 for the catenoid") { Morph = ("0", "pi/2") },
                new("b", "0.5", "The radius of the catenoid's waist"),
                .. Domain(("-pi", "pi"), ("-1.6", "1.6"), 16, 10),
            ],
            Viewpoint = new(10, -10, 10),
            Extent = 2.05,
            Motions = [Family("2*pi")],
        },
        new("inverted-boy", "Inverted Boy's surface",
            "w = exp(u + i v); m = exp(-i a)/(w^3 - w^-3 + sqrt(5)); " +
            "x = re(i m (w^2 - w^-2)); y = re(m (w^2 + w^-2)); z = re(2 i m (w^3 + w^-3)/3)")
        {
            WallText = "The whole of this surface is a projective plane with three flat ends, and the three petals are the beginnings " +
                "of those. Raise umax toward −0.32 to see them spread. Inversion in a sphere brings the ends together in one point " +
                "and makes Boy's surface, in the form that Bryant and Kusner showed to have the least bending energy.",
            Parameters = [Angle, .. Domain(("log(0.1)", "log(0.57)"), ("0", "2*pi"), 8, 34)],
            Refinement = (2, 2),
            Viewpoint = new(0, 0, 17.3),
            Window = new(-1.15, 1.15, -1.25, 1.05),
            Motions = [Family("2*pi")],
        },
        new("kusner-dihedral", "Kusner's surfaces with dihedral symmetry",
            "p = max(2, floor(b)); w = exp(u + i v); m = exp(-i a)/(w^p - w^-p + 2 sqrt(2p - 1)/(p - 1)); " +
            "x = re(i m (w^(p - 1) - w^(1 - p))); y = re(m (w^(p - 1) + w^(1 - p))); z = re(i m (w^p + w^-p) (p - 1)/p)")
        {
            WallText = "Rob Kusner found these spheres with 2b flat ends in the 1980s. The part shown reaches toward half of the ends, " +
                "one petal for each. For odd b the sphere covers a one-sided surface twice, and b = 3 is the inverted Boy's surface. " +
                "For b = 2 the surface is the inversion of Morin's, the halfway stage in turning a sphere inside out.",
            Parameters =
            [
                Angle,
                new("b", "4", "The order of the symmetry; rounded down, and at least 2"),
                .. Domain(("log(0.002)", "-0.45"), ("0", "2*pi"), 8, 34),
            ],
            Refinement = (3, 2),
            Viewpoint = new(0, 0, 17.3),
            Extent = 1,
            Motions = [Family("2*pi")],
        },
    ];

    private static ParameterDeclaration[] GaussMap =>
    [
        new("a", "0.6", "The coefficient of w in the Gauss map") { Morph = ("0.6", "0") },
        new("b", "0", "The coefficient of w² in the Gauss map"),
        new("c", "0", "The coefficient of w³ in the Gauss map") { Morph = ("0", "0.25") },
    ];

    private static ParameterDeclaration Angle =>
        new("a", "0", "The associate angle; π/2 gives the conjugate surface") { Morph = ("0", "pi/2") };

    private static ParameterDeclaration HalfTurns => Angle with { Hint = "The associate angle, in units of π" };

    private static SurfaceMotion Family(string wholeTurn) =>
        new(MinimalGallery.AssociateFamily, ("a", "0", wholeTurn)) { IsCyclic = true, Steps = MinimalGallery.FamilySteps };
}
