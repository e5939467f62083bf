using Vitrine.Scenes;
using static Vitrine.Galleries.Parametric.ParametricDeclaration;

namespace Vitrine.Galleries.Parametric.Rooms;

/// <summary>Surfaces with the Gauss curvature of the unit sphere.</summary>
internal static class SphericalSurfaces
{
    // Of a screw-motion surface: the advance per radian, the distance from the axis, and the slope that gives u unit speed.
    private const string Pitch = "k = h/max(1, abs(h/a)); ";
    private const string Radius = Pitch + "r = sqrt(a^2 cos(u)^2 - k^2); ";
    private const string Slope = Radius + "S = sqrt(max(0, 1 - (a^2 cos(u) sin(u)/r)^2)); ";

    public static ParametricDeclaration[] All =>
    [
        new("constant-curvature-revolution", "Surfaces of revolution with K = 1", "x = a cos(u) cos(v); y = a cos(u) sin(v); z = H")
        {
            WallText = "The sphere is not the only surface of revolution with curvature 1. If the radius a of the equator is below 1 " +
                "the surface is a spindle with two points, and above 1 it is a barrel that ends at two rims. A creature that lived in " +
                "a small piece of one could not tell it from a sphere. The animation 'isometric' bends such a piece through the whole " +
                "family without stretching it.",
            Integrals = [("H", "sqrt(1 - a^2 sin(u)^2)")],
            ULimit = "asin(min(1, 1/abs(a))) - 0.00001",
            Parameters =
            [
                new("a", "0.7", "The radius of the equator") { Morph = ("0.5", "1.5") },
                new("vmin", "0"), new("vmax", "2*pi"), .. Patches(12, 12),
            ],
            Viewpoint = new(10, -10, 10),
            Window = new(-1.2, 1.2, -1.15, 1.25),
            Orientation = Orientation.Reversed,
            Motions =
            [
                new("isometric", ("a", "0.5", "1.5"))
                {
                    Formula = "x = a cos(u) cos(v/a); y = a cos(u) sin(v/a); z = H",
                    Fixed =
                    [
                        ("umin", "0.00002 - asin(2/3)"), ("umax", "asin(2/3) - 0.00002"), ("vmin", "0"), ("vmax", "pi"),
                        ("uPatchCount", "10"), ("vPatchCount", "20"),
                    ],
                },
            ],
        },
        new("constant-curvature-helicoid", "Screw-motion surfaces with K = 1", Radius + "x = Z1 + k v; y = -r sin(F + v); z = r cos(F + v)")
        {
            WallText = "Cut a barrel of curvature 1 open and pull its ends apart along the axis: it bends, without stretching, into " +
                "this screw. It advances by h for each radian that it turns. The grid lines across the band are geodesics, and they " +
                "end at two sharp helices beyond which the surface cannot go on smoothly. The animation 'isometric' winds one fixed " +
                "piece tighter and looser.",
            Integrals = [("F", Slope + "-k S/(r a cos(u))"), ("Z1", Slope + "r S/(a cos(u))")],
            ULimit = Pitch + "q = (a^2 - 1)/(2 a^2); acos(sqrt(q + sqrt(q^2 + k^2/a^4)))",
            Parameters =
            [
                new("a", "1.2", "The length of the middle helix per radian"),
                new("h", "0.2", "The advance per radian; less than a") { Morph = ("0", "0.7") },
                new("vmin", "0"), new("vmax", "2*pi"), .. Patches(10, 30),
            ],
            Viewpoint = new(10, -20, 10),
            Window = new(-0.9, 2, -1.55, 1.35),
            Motions =
            [
                new("isometric", ("a", "0.4", "1.5"))
                {
                    Formula = Radius + "x = Z1 + k v/a; y = -r sin(F + v/a); z = r cos(F + v/a)",
                    Fixed =
                    [
                        ("h", "0.2"), ("umin", "-0.5"), ("umax", "0.5"), ("vmin", "0"), ("vmax", "2*pi"),
                        ("uPatchCount", "6"), ("vPatchCount", "36"),
                    ],
                },
            ],
        },
        new("sievert-enneper", "Sievert-Enneper surface",
            "C = exp(a); phi = atan(sqrt(C + 1) tan(u)) - u/sqrt(C + 1); m = 2/(C + 1 - C sin(v)^2 cos(u)^2); " +
            "r = m sin(v) sqrt((C + 1) (1 + C sin(u)^2)/C); x = r cos(phi); y = (log(tan(v/2)) + (C + 1) m cos(v))/sqrt(C); z = r sin(phi)")
        {
            WallText = "This surface has the curvature of the unit sphere at every point, and yet it runs out to infinity in two thin " +
                "horns. It is one of the few such surfaces without a continuous symmetry that elementary functions can describe. " +
                "Colour it by Gauss curvature and it is all one shade; by mean curvature, it is not. a moves through a whole family of " +
                "them.",
            Parameters =
            [
                new("a", "0", "The logarithm of the constant of the family") { Morph = ("2.5", "-2.5") },
                .. Domain(("-1.5608", "1.5608"), ("0.02", "3.12159"), 12, 12),
            ],
            Refinement = (2, 3),
            Viewpoint = new(10, -10, 10),
            Window = new(-2.2, 2.7, -2.9, 2),
        },
    ];
}
