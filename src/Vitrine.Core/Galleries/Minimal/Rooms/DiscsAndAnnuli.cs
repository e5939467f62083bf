using Vitrine.Galleries.Authoring;
using static Vitrine.Galleries.Minimal.WeierstrassDeclaration;

namespace Vitrine.Galleries.Minimal.Rooms;

/// <summary>Surfaces that one rectangle covers whole: the helicoid and the relatives of Enneper's surface.</summary>
internal static class DiscsAndAnnuli
{
    private const string Polar = "exp(u + i v)";

    public static WeierstrassDeclaration[] All =>
    [
        new("helicoid-weierstrass", "Helicoid (Weierstrass form)", new("u + i v", "exp(w)", "i"))
        {
            WallText = "A line that turns steadily about an axis while it slides along it sweeps out the helicoid, which Meusnier " +
                "showed to be minimal in 1776. Here it is integrated from the simplest of Weierstrass data, an exponential Gauss " +
                "map and a constant height differential. Raise theta to π/2 and it rolls up into the catenoid, while every " +
                "length on it and every normal stays as it was.",
            Parameters = [.. Ranges("-1.6", "1.6", "-pi", "pi", (-20, 20)), .. Patches(8, 14)],
            Viewpoint = new(10, -10, 10),
            Window = new(-7.8, 7.8, -7.4, 8.2),
        },
        new("wavy-enneper", "Wavy Enneper surface", new(Polar, "w^m + b exp(i c) w^n", "g"))
        {
            WallText = "A high power of w added to the Gauss map of an Enneper surface is too small to notice near the centre, " +
                "but ripples the rim. This shows how much freedom a minimal surface has at its edge, and how quickly a ripple " +
                "dies out inward. The morph sends the waves round; lower umin to close the hole in the middle.",
            Parameters =
            [
                Whole("m", 2, 1, 30, "The main power; the rim rises and falls m + 1 times"),
                Whole("n", 20, 1, 100, "The power that makes the ripple"),
                Real("b", "0.4", -100, 100, "The height of the ripple"),
                new("c", "pi", "The phase of the ripple") { Morph = ("0", "2*pi") },
                .. Ranges("-2", "0", "0", "2*pi", (-20, 1.5)),
                .. Patches(8, 20),
            ],
            Origin = t => (t.At(t.U.Min, t.V.Min) + t.At(t.U.Min, t.V.Middle)) / 2,
            Refinement = (2, 4),
            Viewpoint = new(0, 0, 20),
            Extent = 1.3,
        },
        new("catenoid-enneper", "Catenoid-Enneper surface", new(Polar, "(a^n w^n + a - 3)/((3 + a^2) w)", "0.4 g/(1 + n a^2/2)"))
        {
            WallText = "One end of this annulus flares like a catenoid, and the other curls up like Enneper's surface. At a = 0 it " +
                "is the catenoid itself, and as a grows the lower rim begins to wave, n times round. Its associate surfaces " +
                "do not close: they climb like a screw.",
            Parameters =
            [
                Whole("n", 2, 2, 30, "The order of the symmetry"),
                Real("a", "0.5", -2.9, 2.9, "The strength of the Enneper end; 0 gives the catenoid") with { Morph = ("0", "1") },
                .. Ranges("-2", "2", "0", "2*pi", (-20, 20)),
                .. Patches(8, 18),
            ],
            Viewpoint = new(-11, -17, 12),
            Window = new(-2.5, 3.4, -3.5, 2.4),
        },
        new("planar-enneper", "Planar Enneper surface", new(Polar, "w^(m + 1)", "w^(m + 1 - d)"))
        {
            WallText = "From far away this surface looks like a plane, but an Enneper end grows out of its middle. The morph " +
                "shows more and more of that end, whose lobes must sooner or later cut through the flat one. With a larger m " +
                "there are more lobes, and with d above 2 the outer end winds round several times.",
            Parameters =
            [
                Whole("m", 1, 0, 30, "The degree of the Gauss map, less one"),
                Whole("d", 2, 0, 30, "The order of the pole at the outer end, which is flat for 2; 1 and 2m + 3 leave a gap"),
                .. Ranges("-1.3", "0.25", "0", "2*pi", (-20, 15))
                    .Select(end => end.Name == "umax" ? end with { Morph = ("0.15", "0.45") } : end),
                .. Patches(8, 18),
            ],
            Origin = t => (t.At(t.U.Min, t.V.Min) + t.At(t.U.Min, t.V.Max) + (2 * t.At(t.U.Min, t.V.Middle))) / 4,
            Viewpoint = new(9, -13, 18),
            Extent = 3.9,
        },
        new("double-enneper", "Double Enneper surface", new(
            Polar,
            "q = a^n exp(2pi i b); w^(n - 1) (w^n - q)/(q w^n - 1)",
            "q = a^n exp(2pi i b); " +
            "k = (cos(2pi b) + i tanh(n log(a)) sin(2pi b)) sqrt(n (a^2 + a^-2)) exp(n) (n + 1)/(5.5 + 1/n); " +
            "(w^n + w^-n - q - 1/q)/(k w)"))
        {
            WallText = "Two Enneper ends with n waves each are joined by a neck like a catenoid's. The parameter b twists one " +
                "end against the other, and the morph goes through one whole wave. The surface closes round its waist " +
                "only because the phase of the height differential is made to follow the twist.",
            Parameters =
            [
                Whole("n", 8, 2, 24, "The number of waves on each end"),
                Real("a", "4", 1.1, 100, "How far from the neck the ends begin to wave"),
                new("b", "0.1", "The twist between the ends, in waves") { Morph = ("0", "1") },
                .. Ranges("-1.5", "1.5", "0", "2*pi", (-4, 4)),
                .. Patches(8, 18),
            ],
            DependentDefaults = [new("umin", "n", n => (n / 16) - 2), new("umax", "n", n => 2 - (n / 16))],
            Origin = t => (t.At(t.U.Middle, t.V.Min) + t.At(t.U.Middle, t.V.Middle)) / 2,
            Refinement = (2, 2),
            Viewpoint = new(40, -50, 40),
            Extent = 7.1,
        },
    ];

    // The ends grow exponentially with u. Beyond its reach they are too large for a scene.
    private static ParameterDeclaration[] Ranges(string umin, string umax, string vmin, string vmax, (double Least, double Most) reach) =>
    [
        Real("umin", umin, reach.Least, reach.Most), Real("umax", umax, reach.Least, reach.Most),
        Real("vmin", vmin, -100, 100), Real("vmax", vmax, -100, 100),
    ];
}
