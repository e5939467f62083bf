using Vitrine.Scenes;
using static Vitrine.Galleries.Parametric.ParametricDeclaration;

namespace Vitrine.Galleries.Parametric.Rooms;

/// <summary>The torus, and its images under inversion and stereographic projection.</summary>
internal static class Tori
{
    // Turns the point (q1, q2) of the 3-sphere by the angle D about the fibre at latitude A, and projects it from (−1, 0).
    private const string TurnAndProject =
        "p1 = q1 cos(A) + q2 sin(A); p2 = (q2 cos(A) - q1 sin(A)) exp(i D); w1 = p1 cos(A) - p2 sin(A); w2 = p1 sin(A) + p2 cos(A); " +
        "x = im(w1)/(1 + re(w1)); y = re(w2)/(1 + re(w1)); z = im(w2)/(1 + re(w1))";

    public static ParametricDeclaration[] All =>
    [
        new("torus-parametric", "Torus", "x = (a + b cos(u)) cos(v); y = (a + b cos(u)) sin(v); z = c sin(u)")
        {
            WallText = "An ellipse with semi-axes b and c travels round a circle of radius a. The outer half of the ring curves like a " +
                "sphere and the inner half like a saddle, and the two cancel exactly: the total Gauss curvature of any torus is zero. " +
                "In the morph the tube swells until the hole closes to a point.",
            Parameters =
            [
                new("a", "1.75", "The radius of the centre circle") { Morph = ("1.2", "1.2") },
                new("b", "0.4", "The horizontal semi-axis of the tube") { Morph = ("0.3", "1.2") },
                new("c", "0.4", "The vertical semi-axis of the tube") { Morph = ("0.3", "1.2") },
                .. Domain(("0", "2*pi"), ("0", "2*pi"), 12, 32),
            ],
            Viewpoint = new(10, -10, 10),
            Extent = 2.4,
            Orientation = Orientation.Reversed,
        },
        new("cyclide-parametric", "Cyclide (inverted torus)",
            "px = (a + b cos(u)) cos(v) - cx; py = (a + b cos(u)) sin(v) - cy; pz = c sin(u) - cz; m = k/(px^2 + py^2 + pz^2); " +
            "x = cx + m px; y = cy + m py; z = cz + m pz + h")
        {
            WallText = "Invert a torus in a sphere, and you get a cyclide of Dupin: a ring that is fat on one side and thin on the " +
                "other. Inversion takes circles to circles, so while b equals c every grid line is a circle, and a line of curvature " +
                "too. In the morph the torus swells through the centre of inversion, and the cyclide passes through infinity and turns " +
                "inside out.",
            Parameters =
            [
                new("a", "1.75", "The radius of the torus's centre circle") { Morph = ("1.75", "1.2") },
                new("b", "0.4", "The horizontal semi-axis of its tube") { Morph = ("0.4", "1.2") },
                new("c", "0.4", "The vertical semi-axis of its tube") { Morph = ("0.4", "1.2") },
                new("cx", "1", "x of the centre of inversion"),
                new("cy", "1", "y of the centre of inversion"),
                new("cz", "1", "z of the centre of inversion"),
                new("k", "3.25", "The squared radius of the sphere of inversion") { Morph = ("3.55", "3.55") },
                new("h", "2.25", "A final shift along z"),
                .. Domain(("0", "2*pi"), ("0", "2*pi"), 12, 32),
            ],
            Refinement = (2, 2),
            Viewpoint = new(-20, -6, -6),
            Window = new(-3.5, 1.7, -2.2, 3),
            MorphIsUnbounded = true,
        },
        new("hopf-fibered-torus", "Doubly Hopf-fibered torus",
            "A = a; D = b; q1 = cos(A) exp(i (u + v)); q2 = sin(A) exp(i (u - v)); " + TurnAndProject)
        {
            WallText = "The sphere in four dimensions is filled with linked great circles, the fibres of Hopf's map, and they gather " +
                "into nested flat tori. This is one of those, chosen by a and projected into space. Both families of slanting grid " +
                "lines are perfect circles, and any two of one family are linked. The animation 'rotate' turns the 3-sphere about one " +
                "of them, which turns the torus inside out.",
            Parameters =
            [
                new("a", "pi/4", "Which of the nested tori; π/4 is Clifford's") { Morph = ("pi/4", "0.45*pi") },
                new("b", "0", "The angle by which the 3-sphere is turned about the circle v = 0"),
                .. Domain(("0", "2*pi"), ("0", "pi"), 24, 12),
            ],
            Refinement = (2, 2),
            Viewpoint = new(10, -10, 10),
            Extent = 2.45,
            Motions = [new("rotate", ("b", "0", "2*pi")) { Fixed = [("vmin", "0"), ("vmax", "pi")], IsCyclic = true, IsUnbounded = true }],
        },
        new("bianchi-pinkall-torus", "Bianchi-Pinkall flat tori",
            "A = pi a; B = max(0, min(pi b, A, pi - A)); D = pi d; m = A + B sin(2 c v); " +
            "q1 = cos(m) exp(i (u + v)); q2 = sin(m) exp(i (u - v)); " + TurnAndProject)
        {
            WallText = "Hopf's map sends each of a family of great circles of the 3-sphere to one point of an ordinary sphere. The " +
                "circles over any closed curve make a torus that is flat, like a sheet of paper with its edges glued, although " +
                "projection into space hides that. Here the curve waves c times, with amplitude b, about the latitude a. A narrow slit " +
                "marks the circle that the animation 'rotate' keeps fixed.",
            Parameters =
            [
                new("a", "0.25", "The mean latitude of the curve, in units of π") { Minimum = 0, Maximum = 0.5 },
                new("b", "0.1", "The amplitude of its waves, in units of π") { Morph = ("0", "0.1") },
                new("c", "3", "The number of lobes; the torus closes if it is whole"),
                new("d", "0", "The angle by which the 3-sphere is turned about the circle v = 0, in units of π"),
                .. Domain(("0", "2*pi"), ("0.01", "pi"), 36, 18),
            ],
            Refinement = (1, 2),
            Viewpoint = new(-18.5, -5.1, -3.4),
            Window = new(-4.2, 4.3, -3.6, 4.9),
            Motions = [new("rotate", ("d", "0", "2")) { IsCyclic = true, IsUnbounded = true }],
        },
    ];
}
