using static Vitrine.Galleries.Parametric.ParametricDeclaration;

namespace Vitrine.Galleries.Parametric.Rooms;

/// <summary>The classical surfaces with Gauss curvature −1.</summary>
internal static class PseudosphericalSurfaces
{
    public static ParametricDeclaration[] All =>
    [
        new("dini-surface", "Dini's surface",
            "psi = pi min(0.999, max(a, 0.001)); s = (u - v cos(psi))/sin(psi); " +
            "x = u - sin(psi) tanh(s); y = sin(psi) cos(v)/cosh(s); z = sin(psi) sin(v)/cosh(s)")
        {
            WallText = "At a = 1/2 this is the pseudosphere, a tractrix turned about its asymptote; other values twist it into Ulisse " +
                "Dini's screw. The Gauss curvature is −1 throughout, so each smooth piece carries the geometry of the hyperbolic " +
                "plane. The sharp edge cannot be avoided: Hilbert proved that the whole of that plane does not fit smoothly into " +
                "space.",
            Parameters =
            [
                new("a", "0.35", "The angle of the soliton in units of π; 0.5 gives the pseudosphere") { Morph = ("0.2", "0.5") },
                .. Domain(("-4", "4"), ("-pi", "pi"), 20, 12),
            ],
            Refinement = (2, 2),
            Viewpoint = new(10, -10, 10),
            Window = new(-2.3, 2.7, -2.65, 2.35),
        },
        new("kuen-surface", "Kuen's surface",
            "m = 2 cosh(v)/(cosh(v)^2 + u^2); x = m (cos(u) + u sin(u)); y = m (sin(u) - u cos(u)); z = v - m sinh(v)")
        {
            WallText = "Bianchi's transformation makes new surfaces of curvature −1 from old ones, and from the pseudosphere it makes " +
                "this. Its smooth pieces meet along sharp cuspidal edges, and the grid lines are its lines of curvature. A plaster " +
                "model of it stands in many old mathematical collections. Widen the range of u to see it curl further.",
            Parameters = Domain(("-4", "4"), ("-3.75", "3.75"), 21, 21),
            Viewpoint = new(10, -10, 10),
            Window = new(-1.6, 2, -1.65, 1.95),
        },
        new("breather-surface", "Breather surface (parametric)",
            "w = sqrt(1 - a^2); m = 2 w cosh(a u)/(a (w^2 cosh(a u)^2 + a^2 sin(w v)^2)); x = m w sinh(a u) - u; " +
            "y = -m (w cos(v) cos(w v) + sin(v) sin(w v)); z = m (cos(v) sin(w v) - w sin(v) cos(w v))")
        {
            WallText = "Each surface of curvature −1 belongs to a solution of the sine-Gordon wave equation. This one belongs to a " +
                "breather, a wave that stays in one place and pulses, and each rib is half a beat. The ribs close up exactly when √(1 " +
                "− a²) is a fraction: a = 0.8 gives 3/5, while a = 0.4 only comes very near to 11/12.",
            Parameters =
            [
                new("a", "0.4", "Between 0 and 1; smaller values give more ribs") { Morph = ("0.8", "0.4") },
                new("umin", "-13.4") { Morph = ("-10", "-13.4") },
                new("umax", "13.4") { Morph = ("10", "13.4") },
                new("vmin", "-37.2") { Morph = ("-3*pi", "-37.2") },
                new("vmax", "37.2") { Morph = ("3*pi", "37.2") },
                .. Patches(24, 24),
            ],
            Refinement = (1, 3),
            Viewpoint = new(10, -10, 10.5),
            Window = new(-5.4, 9, -7.2, 7.2),
        },
    ];
}
