namespace Vitrine.Galleries.Curves.Rooms;

/// <summary>Curves whose curvature or torsion is constant.</summary>
internal static class NaturalCurves
{
    private const string Room = "Curvature and torsion";

    public static SpaceCurveDeclaration[] All =>
    [
        new("helix", "Helix", "x = radiusX cos(t); y = rise t/(2pi); z = radiusZ sin(t)")
        {
            Room = Room,
            WallText = "The helix bends and twists by the same amount everywhere, so it can slide along itself like a screw in a nut. " +
                "Only lines and circles share that with it. Show the frame: the normal always points straight at the axis. " +
                "rise is the advance in one turn, and its sign decides the hand; unequal radii wind the curve on an elliptic cylinder.",
            Parameters =
            [
                new("radiusX", "1.5", "The half axis along x"),
                new("radiusZ", "1.5", "The half axis along z"),
                new("rise", "2.5", "The advance along y in one turn") { Morph = ("1", "3") },
            ],
            Range = ("-3*pi", "3*pi", 150),
            TubeSize = 0.5,
            Viewpoint = new(20, 5, 2),
            Window = new(-5, 5, -3, 3),
            Mark = 0.8,
        },
        new("constant-curvature-curve", "Curves of constant curvature", "κ = kappa; τ = tau0 + tau1 sin(t) + tau2 sin(2t) + tau3 sin(3t)")
        {
            Room = Room,
            WallText = "In the plane, only a circle has a constant curvature other than zero. In space the torsion is still free, and " +
                "here it swings with the arc length t about its mean, tau0. Show the osculating circle: it tilts, but never changes " +
                "its size. Most values give a curve that never closes; the presets close, and two of them are knotted.",
            Parameters =
            [
                new("kappa", "1", "The constant curvature"),
                new("tau0", "0", "The mean torsion"),
                new("tau1", "1.00844728", "The coefficient of sin(t) in the torsion") { Morph = ("1.354743", "0.314") },
                new("tau2", "0", "The coefficient of sin(2t) in the torsion"),
                new("tau3", "0", "The coefficient of sin(3t) in the torsion"),
            ],
            Range = ("0", "4*pi", 300),
            TubeSize = 0.2,
            Viewpoint = new(0, -16, -6),
            Extent = 2.3,
            Presets =
            [
                OfCurvature("two-fold", "1", "0", "1.0084472772", "4*pi", "300"),
                OfCurvature("three-fold", "1", "0", "1.3547430103", "6*pi", "300"),
                OfCurvature("five-fold", "1", "0.2470330867", "0.4053472384", "10*pi", "300"),
                OfCurvature("knot-2-5", "1", "0.5117458148", "0.8551830079", "10*pi", "300"),
                OfCurvature("knot-2-11", "0.8944", "0.5005320251", "0.4128588331", "22*pi", "600"),
            ],
        },
        new("constant-torsion-curve", "Curves of constant torsion",
            "κ = kappa0 + kappa1 cos(f t) + kappa2 cos(2f t) + kappa3 cos(3f t); τ = tau")
        {
            Room = Room,
            WallText = "The binormal of this curve turns at a constant rate, tau, while its curvature swings with frequency f. " +
                "The curvature passes through zero and changes sign, so that the frame goes on smoothly where the curve is straight " +
                "for an instant. Few values make it close: the presets give five, with three-, four- and five-fold symmetry.",
            Parameters =
            [
                new("tau", "0.178632213", "The constant torsion") { Morph = ("0.17863", "0.7227614") },
                new("kappa0", "0", "The mean curvature along the curve"),
                new("kappa1", "0.2874008", "The coefficient of cos(f t) in the curvature") { Morph = ("0.2874008", "7.39575343") },
                new("kappa2", "0", "The coefficient of cos(2f t) in the curvature"),
                new("kappa3", "0", "The coefficient of cos(3f t) in the curvature"),
                new("f", "0.208", "The basic frequency of the curvature"),
            ],
            Range = ("0", "60", 400),
            TubeSize = 0.2,
            Viewpoint = new(0, -16, -6),
            Window = new(-8, 8, -6, 6),
            Presets =
            [
                OfTorsion("three-fold", "0.178632213", "0.2874008", "0.208", 3, "400"),
                OfTorsion("three-fold-wound", "0.513441035", "3.489480574", "0.208", 3, "400"),
                OfTorsion("three-fold-coiled", "0.7227614", "7.39575343", "0.208", 3, "400"),
                OfTorsion("four-fold", "0.7081321561", "3.732639742", "0.23", 4, "400"),
                OfTorsion("five-fold", "0.73855871446286", "2.96466", "0.2324", 5, "600"),
            ],
        },
    ];

    private static Preset OfCurvature(string name, string kappa, string tau0, string tau1, string length, string steps) =>
        new(name, ("kappa", kappa), ("tau0", tau0), ("tau1", tau1), ("tau2", "0"), ("tau3", "0"),
            ("tmin", "0"), ("tmax", length), ("tResolution", steps));

    // The curve closes after as many half periods of its curvature as it has symmetries.
    private static Preset OfTorsion(string name, string tau, string kappa1, string f, int symmetry, string steps) => new(
        name, ("tau", tau), ("kappa0", "0"), ("kappa1", kappa1), ("kappa2", "0"), ("kappa3", "0"), ("f", f),
        ("tmin", "0"), ("tmax", FormattableString.Invariant($"{symmetry}*pi/{f}")), ("tResolution", steps));
}
