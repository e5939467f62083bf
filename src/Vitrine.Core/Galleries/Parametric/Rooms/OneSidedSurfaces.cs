using Vitrine.Scenes;
using static Vitrine.Galleries.Parametric.ParametricDeclaration;

namespace Vitrine.Galleries.Parametric.Rooms;

/// <summary>The Möbius strip, the Klein bottle and three models of the projective plane.</summary>
internal static class OneSidedSurfaces
{
    public static ParametricDeclaration[] All => Array.ConvertAll(Declared, surface => surface with { Orientation = Orientation.None });

    private static ParametricDeclaration[] Declared =>
    [
        new("moebius-strip", "Möbius strip", "n = round(b); r = a (1 + u cos(n v/2)); x = r cos(v); y = r sin(v); z = a u sin(n v/2)")
        {
            WallText = "Give a strip of paper a half twist and glue its ends: the band has one side and one edge. Möbius and Listing " +
                "each found it in 1858. Follow the edge with your eye, and you go round twice before you are back. b counts the half " +
                "twists; any odd number gives a one-sided band, and any even number a two-sided one.",
            Parameters =
            [
                new("a", "1.5", "The radius of the centre circle"),
                new("b", "1", "The number of half twists; rounded"),
                new("umin", "-0.3"), new("umax", "0.3"), new("vmin", "0"),
                new("vmax", "2*pi") { Morph = ("0.3", "2*pi") },
                .. Patches(3, 21),
            ],
            Viewpoint = new(10, -10, 10),
            Extent = 1.95,
        },
        new("klein-bottle-figure-eight", "Klein bottle",
            "r = a + cos(v/2) sin(u) - sin(v/2) sin(2u); x = r cos(v); y = r sin(v); z = sin(v/2) sin(u) + cos(v/2) sin(2u)")
        {
            WallText = "Carry a figure eight round a circle and give it half a turn on the way, and it sweeps out a closed surface " +
                "with no inside: a Klein bottle. In three dimensions it has to pass through itself, here along the centre circle of " +
                "radius a. The morph widens a Möbius band into the whole bottle, and the animation 'twisting-eight' shows the eight on " +
                "its journey.",
            Parameters =
            [
                new("a", "3", "The radius of the centre circle"),
                new("umin", "0") { Morph = ("-0.3", "-pi") },
                new("umax", "2*pi") { Morph = ("0.3", "pi") },
                new("vmin", "0") { Morph = ("0.1", "0.1") },
                new("vmax", "2*pi"),
                .. Patches(18, 24),
            ],
            Viewpoint = new(10, -10, 10),
            Window = new(-4.7, 4.5, -5.1, 4.2),
            Motions = [new("twisting-eight", ("vmax", "0.2", "2*pi")) { Fixed = [("umin", "0"), ("umax", "2*pi"), ("vmin", "0")] }],
        },
        new("steiner-roman-parametric", "Steiner's Roman surface",
            "x = a^2 sin(2u) cos(v)^2/2; y = a^2 sin(u) sin(2v)/2; z = a^2 cos(u) sin(2v)/2")
        {
            WallText = "Send each point (x, y, z) of a sphere of radius a to (yz, zx, xy). Opposite points land together, so the image " +
                "is a model of the projective plane; Jakob Steiner found it during a stay in Rome. It has the symmetry of a " +
                "tetrahedron. Look for the three segments along which it crosses itself: they meet in a triple point and end in six " +
                "pinch points.",
            Parameters =
            [
                new("a", "1.732", "The square root of the size") { Morph = ("1.6", "1.8") },
                .. Domain(("0", "pi"), ("-pi/2", "pi/2"), 20, 20),
            ],
            Viewpoint = new(10, -10, 10),
            Window = new(-1.7, 1.7, -1.9, 1.5),
        },
        new("cross-cap-parametric", "Cross-cap", "x = a^2 sin(u) sin(2v)/2; y = a^2 sin(2u) cos(v)^2; z = a^2 cos(2u) cos(v)^2")
        {
            WallText = "Close a bowl by sewing each point of its rim to the opposite point, and you have the projective plane. The " +
                "cross-cap is the simplest way to do that in space: the seam is a segment along which the surface passes through " +
                "itself, with a pinch point at each end. Cut a disc out of the round side, and what is left is a Möbius band. a sets " +
                "the size.",
            Parameters =
            [
                new("a", "1.3", "The square root of the size") { Morph = ("1.2", "1.4") },
                .. Domain(("0", "pi"), ("-pi/2", "pi/2"), 38, 38),
            ],
            Viewpoint = new(10, -10, 10),
            Extent = 1.7,
        },
        new("boy-bryant-kusner", "Boy's surface (Bryant-Kusner)",
            "w = exp(tan(u) + i v); m = 1/(w^3 - w^-3 + sqrt(5)); " +
            "p = re(i m (w^2 - w^-2)); q = re(m (w^2 + w^-2)); r = re(2 i m (w^3 + w^-3)/3) + a; " +
            "n = max(0.00001, p^2 + q^2 + r^2); x = p/n; y = q/n; z = r/n")
        {
            WallText = "In 1901 Werner Boy showed that the projective plane fits into space with no pinch point or crease, if it may " +
                "pass through itself. This form, due to Robert Bryant and Rob Kusner, is the inversion of a minimal surface with three " +
                "flat ends, which become the three sheets through the triple point. The morph grows it from a Möbius band with three " +
                "half twists, and the animation 'sliding-band' sends a narrow Möbius band round it.",
            Parameters =
            [
                new("a", "0.5", "The vertical shift of the minimal surface before it is inverted"),
                new("umin", "-1.45") { Morph = ("-0.2", "-1.449") },
                new("umax", "0"), new("vmin", "0"), new("vmax", "2*pi"),
                .. Patches(16, 32),
            ],
            Refinement = (1, 3),
            Viewpoint = new(0, 0, 17.3),
            Extent = 2.1,
            Motions =
            [
                new("sliding-band", ("vmin", "0", "2*pi"), ("vmax", "0.7", "2*pi + 0.7"))
                {
                    Fixed = [("umin", "-1.45"), ("umax", "1.45"), ("uPatchCount", "24"), ("vPatchCount", "6")],
                    IsCyclic = true,
                },
            ],
        },
    ];
}
