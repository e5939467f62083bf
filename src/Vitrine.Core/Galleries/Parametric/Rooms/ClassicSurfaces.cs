using Vitrine.Scenes;
using static Vitrine.Galleries.Parametric.ParametricDeclaration;

namespace Vitrine.Galleries.Parametric.Rooms;

/// <summary>Saddles, ruled surfaces and other well-known shapes.</summary>
internal static class ClassicSurfaces
{
    public static ParametricDeclaration[] All =>
    [
        new("lissajous-surface", "Lissajous surface",
            "A = round(a); B = round(b); C = round(c); x = A sin(u); y = B sin(v); z = C sin(d - A u - B v)")
        {
            WallText = "Each coordinate swings like a pendulum, as in a Lissajous curve, but two angles drive the swinging. At phase d " +
                "= 0 the surface crosses itself along six lines and touches each face of its cube in a circle. As d grows to π/2 it " +
                "closes up into the rounded tetrahedron at the heart of Cayley's cubic, covered twice. a, b and c are rounded, so that " +
                "the surface always closes.",
            Parameters =
            [
                new("a", "1", "The amplitude of x and the frequency of z in u; rounded"),
                new("b", "1", "The amplitude of y and the frequency of z in v; rounded"),
                new("c", "1", "The amplitude of z; rounded"),
                new("d", "0", "The phase of z") { Morph = ("0", "pi/2") },
                .. Domain(("-pi", "pi"), ("-pi", "pi")),
            ],
            Viewpoint = new(-4.25, -0.67, 8.7),
            Extent = 1.5,
        },
        new("monkey-saddle", "Monkey saddle", "x = a v; y = b u; z = c (u^3 - 3 u v^2)")
        {
            WallText = "An ordinary saddle falls away twice, for two legs; this one falls away three times, which leaves room for a " +
                "tail. Its height is the real part of the cube of u + iv. The centre is a flat point, where the surface does not bend " +
                "in any direction, and everywhere else the Gauss curvature is negative. c raises it out of the plane.",
            Parameters =
            [
                new("a", "1", "The stretch along x"),
                new("b", "1", "The stretch along y"),
                new("c", "0.35", "The stretch along z") { Morph = ("0", "0.35") },
                .. Domain(("-1.5", "1.5"), ("-1.5", "1.5"), 12, 10),
            ],
            Viewpoint = new(6.64, -13, 9.3),
            Window = new(-2.45, 2.15, -2.25, 2.35),
            Orientation = Orientation.Reversed,
        },
        new("whitney-umbrella-parametric", "Whitney umbrella", "x = u (a v + (1 - a) sin(pi v)); y = u; z = a v^2 - (1 - a) cos(pi v)")
        {
            WallText = "A family of horizontal lines passes through itself along a vertical segment, which ends in a pinch point. " +
                "Hassler Whitney showed that such points cannot be removed by disturbing the map a little, and that a typical map of a " +
                "surface into space fails to be an immersion in no other way. Lower a to 0 and the sheet closes up, with a second " +
                "pinch point at the top.",
            Parameters =
            [
                new("a", "1", "1 gives the umbrella, 0 a ruled surface with two pinch points") { Morph = ("1", "0") },
                .. Domain(("-1", "1"), ("-1", "1")),
            ],
            Viewpoint = new(2.4, -13, 5.5),
            Window = new(-1.4, 1.25, -0.85, 1.75),
        },
        new("right-conoid", "Right conoid", "x = v cos(u); y = v sin(u); z = 2 a sin(u) + (1 - a) u")
        {
            WallText = "A right conoid is swept out by a line that meets an axis at right angles while it turns about the axis and " +
                "slides along it. At a = 1 the line bobs up and down once in each turn. At a = 0 it climbs steadily and makes the " +
                "helicoid, the only minimal surface besides the plane that is made of straight lines.",
            Parameters =
            [
                new("a", "1", "1 gives the conoid, 0 the helicoid") { Morph = ("1", "0") },
                .. Domain(("-pi", "pi"), ("-2", "2"), 27, 12),
            ],
            Viewpoint = new(10, -10, 10),
            Extent = 2.83,
        },
        new("pluecker-conoid", "General conoid", "x = u cos(v); y = u sin(v); z = a sin(b v)")
        {
            WallText = "A horizontal line turns about the vertical axis and bobs up and down b times in each turn, with amplitude a. " +
                "The surface closes only when b is whole. For even b the line comes back to itself after half a turn, and b = 2 gives " +
                "Plücker's conoid, a cubic that appears in the theory of screw motions.",
            Parameters =
            [
                new("a", "1", "The height of the waves"),
                new("b", "1", "The waves in one turn") { Morph = ("1", "12") },
                .. Domain(("-1", "1"), ("-pi", "pi"), 16, 16),
            ],
            Refinement = (1, 3),
            Viewpoint = new(10, -10, 10),
            Extent = 1.42,
            MorphSteps = 11,
        },
        new("astroidal-ellipsoid", "Norm-one surfaces (astroidal ellipsoid)",
            "p(s) = sign(s) abs(s)^b; x = a p(cos(u)) p(cos(v)); y = a p(sin(u)) p(cos(v)); z = a p(sin(v))")
        {
            WallText = "Raise each coordinate of a sphere to the power b, keeping its sign, and you get the points with |x|ᵖ + |y|ᵖ + " +
                "|z|ᵖ = aᵖ, where p = 2/b. Small b gives nearly a cube, b = 1 the sphere and b = 2 an octahedron. Beyond that the " +
                "faces cave in, so the sum no longer defines a norm; at b = 3 the coordinate planes cut the surface in astroids.",
            Parameters =
            [
                new("a", "2", "The distance from the centre to a tip"),
                new("b", "3", "The exponent: 1 for a sphere, 2 for an octahedron, 3 for astroids") { Morph = ("0.4", "3") },
                .. Domain(("-pi", "pi"), ("-pi/2", "pi/2"), 16, 10),
            ],
            Viewpoint = new(10, -10, 10),
            Window = new(-1.8, 1.8, -1.7, 1.9),
        },
        new("snail-shell", "Snail shell",
            "t = v + (v - vmin)^2/16; s = exp(-c t); r = s (a + b cos(u)); x = r cos(t); y = d - s (d + b sin(u)); z = r sin(t)")
        {
            WallText = "A snail grows without changing its shape, so each whorl of its shell is a scaled copy of the last. Here a " +
                "circle of radius b winds round an axis at distance a, and shrinks toward the apex by the same factor in every turn. c " +
                "sets how fast it shrinks and d how tall the spire is; between them, these four numbers imitate many real shells.",
            Parameters =
            [
                new("a", "1", "The distance of the tube from the axis"),
                new("b", "1.4", "The radius of the tube") { Morph = ("1", "1.4") },
                new("c", "0.05", "How fast the tube shrinks, per radian") { Morph = ("0.1", "0.05") },
                new("d", "6", "The height of the apex") { Morph = ("2", "6") },
                .. Domain(("-pi", "pi"), ("-2", "25"), 30, 40),
            ],
            Refinement = (1, 2),
            Viewpoint = new(-40, 20, 0),
            Window = new(-6, 2.6, -4.4, 4.1),
            GridSpacing = 0,
        },
        new("dirac-belt", "Dirac belt",
            "x = (v + sin(v) + cos(4t) (v - sin(v)) - 8 u cos(t) sin(t) (1 + 2 cos(t)^2 cos(v)) sin(v/2)^2)/2 - 2; " +
            "y = u cos(t)^2 sin(2v) - cos(v) sin(2t); " +
            "z = u (cos(t)^2 (cos(2t) cos(2v) + 4 cos(v) sin(t)^2) - cos(2t) sin(t)^2) + sin(4t) (sin(v) - v)/2")
        {
            WallText = "A belt with two full twists can be straightened without turning either end; a belt with one cannot. Run the " +
                "morph: the ends move but keep their direction, and at t = π/2 the twists are gone. Paul Dirac used this trick to " +
                "explain how an electron can need two whole turns to come back to the state it started in.",
            Parameters =
            [
                new("t", "0", "The stage of the trick: twisted twice at 0, flat at π/2") { Morph = ("0", "3.14159") },
                .. Domain(("-0.5", "0.5"), ("0", "6"), 6, 36),
            ],
            OpensWithMorph = true,
            Viewpoint = new(-1, -7.8, 1.6),
            Window = new(-4.1, 4.3, -3.9, 4.5),
            MorphSteps = 36,
        },
    ];
}
