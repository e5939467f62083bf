namespace Vitrine.Galleries.Implicit.Rooms;

/// <summary>Surfaces with very many double points for their degree.</summary>
internal static class NodalSurfaces
{
    private const string Room = "Surfaces with many nodes";

    public static ImplicitDeclaration[] All =>
    [
        new("kummer-quartic", "Kummer quartic",
            "k = (3a^2 - 1)/(3 - a^2); (x^2 + y^2 + z^2 - a^2)^2 - k ((1 - z)^2 - 2x^2) ((1 + z)^2 - 2y^2)")
        {
            Room = Room,
            WallText = "Ernst Kummer described these quartics in 1864. They have 16 nodes, the points where two cones meet tip to tip, " +
                "and no quartic has more isolated singular points. Twelve lie where the sphere of radius a meets the edge lines of a " +
                "tetrahedron, and all 16 are real while a is between 1 and √3. Any small change of level smooths them all away.",
            Parameters =
            [
                new("a", "1.3", "The distance of twelve of the nodes from the centre") { Morph = ("1", "1.5") },
                new("level", "0") { Morph = ("0.05", "0.1") },
                new("pointCloudCount", "24000"),
                new("randomLineCount", "60000"),
            ],
            Viewpoint = new(-9.92, 9.1, -11.65),
            Up = new(-0.52, 0.39, 0.75),
            Extent = 3,
        },
        new("togliatti-quintic", "Togliatti quintic",
            "c = sqrt(5 - sqrt(5))/2; h(k) = x cos(2 pi k/5) + y sin(2 pi k/5) - z; Q = x^2 + y^2 + (1 + 3 sqrt(5))/4 z^2 - 1; " +
            "(1 - c z) Q^2 - 16/5 (1 + 1/sqrt(5)) c h(0) h(1) h(2) h(3) h(4)")
        {
            Room = Room,
            WallText = "Eugenio Togliatti showed in 1940 that a surface of degree five can have 31 nodes, and Arnaud Beauville later " +
                "proved that it cannot have more. This form with fivefold symmetry is also called the dervish. Twenty nodes lie where " +
                "an ellipsoid meets the lines in which five planes cross; ten more stand in two rings, and the last is on the axis. " +
                "Move the level off 0 to see them open or break.",
            Parameters =
            [
                new("level", "0") { Morph = ("-0.05", "0.05") },
                new("searchRadius", "3.5"),
                new("pointCloudCount", "18000"),
                new("randomLineCount", "60000"),
            ],
            Viewpoint = new(18, -6, -2),
            Extent = 3.5,
        },
        new("barth-sextic", "Barth sextic",
            "phi = (1 + sqrt(5))/2; (1 + 2phi) (x^2 + y^2 + z^2 - 1)^2 - 4 (phi^2 x^2 - y^2) (phi^2 y^2 - z^2) (phi^2 z^2 - x^2)")
        {
            Room = Room,
            WallText = "Wolf Barth published this surface of degree six in 1996. It has 65 double points, the most that a sextic can " +
                "have: 50 are the pinches in view, and 15 lie at infinity. It has the symmetry of the icosahedron, which the golden " +
                "ratio in its formula gives away. Move the level off 0 and every pinch opens or breaks.",
            Parameters = [new("level", "0") { Morph = ("0.05", "0.1") }, new("pointCloudCount", "18000"), new("randomLineCount", "80000")],
            Viewpoint = new(3.4, -13, 9.8),
            Extent = 3,
        },
        new("labs-septic", "Labs septic",
            "a = -2/sqrt(3) sinh(arcsinh(3 sqrt(3)/14)/3); q = x^2 + y^2; " +
            "P = x (x^6 - 21x^4 y^2 + 35x^2 y^4 - 7y^6) + 7z q (q - 4z^2)^2 - 64z^7; " +
            "a1 = -12/7 a^2 - 384/49 a - 8/7; a2 = -32/7 a^2 + 24/49 a - 4; a3 = -4a^2 + 24/49 a - 4; " +
            "a4 = -8/7 a^2 + 8/49 a - 8/7; a5 = 49a^2 - 7a + 50; " +
            "(z + a5) ((z + 1) q + a1 z^3 + a2 z^2 + a3 z + a4)^2 - P")
        {
            Room = Room,
            WallText = "Oliver Labs found this surface of degree seven with 99 nodes in 2004, by searching over finite fields first. It " +
                "has the symmetry of a regular heptagon: one node is on the axis, and the rest form 14 rings of seven. The constant a " +
                "in its formula is the real root of 7a³ + 7a + 1. The picture holds the inner 57 nodes; a search radius of 6 takes in " +
                "92, and one of 16 all of them.",
            Parameters = [new("searchRadius", "2.2"), new("pointCloudCount", "24000"), new("randomLineCount", "60000")],
            Viewpoint = new(9, -4, 9),
            Extent = 2.2,
        },
        new("chmutov-octic", "Chmutov octic", "T(t) = 128t^8 - 256t^6 + 160t^4 - 32t^2 + 1; T(x) + T(y) + T(z) + 1")
        {
            Room = Room,
            WallText = "The Chebyshev polynomial T swings between −1 and 1, with four troughs and three crests. Wherever two " +
                "coordinates are at a trough and the third is at a crest, the surface has a node, which makes 3 · 4 · 4 · 3 = 144 of " +
                "them. Sergei Chmutov used this idea to get many nodes in every degree. Just below level 0 the surface falls into 64 " +
                "beads, and at level 2 another 108 nodes appear.",
            Parameters = [new("level", "0") { Morph = ("-1", "2") }, new("searchRadius", "1.8"), new("pointCloudCount", "30000")],
            Viewpoint = new(5, -9, 4.5),
            Extent = 1.7,
        },
        new("endrass-octic", "Endraß octic",
            "s = sqrt(2); q = x^2 + y^2; P = 64 (x^2 - 1) (y^2 - 1) ((x + y)^2 - 2) ((x - y)^2 - 2); " +
            "Q = 4 (1 + s) q^2 - (8 (2 + s) z^2 + 2 (2 + 7s)) q + 16z^4 - 8 (1 - 2s) z^2 + 1 + 12s; Q^2 - P")
        {
            Room = Room,
            WallText = "Stephan Endraß found this surface of degree eight with 168 nodes in 1995. The product P vanishes on the eight " +
                "walls of an octagonal prism, and the lines in which those planes cross meet the quartic Q = 0 in 112 nodes; carefully " +
                "chosen coefficients add 56 more. All are real, but 24 lie at infinity. A search radius of 4.2 takes in the outer " +
                "spikes, and with them all the other 144.",
            Parameters = [new("searchRadius", "2.5"), new("pointCloudCount", "24000"), new("randomLineCount", "60000")],
            Viewpoint = new(3, -12, 8),
            Extent = 2.5,
        },
        new("barth-decic", "Barth decic",
            "phi = (1 + sqrt(5))/2; s = x^2 + y^2 + z^2; P = (x^2 - phi^4 y^2) (y^2 - phi^4 z^2) (z^2 - phi^4 x^2); " +
            "Q = x^4 + y^4 + z^4 - 2 (x^2 y^2 + y^2 z^2 + z^2 x^2); 8P Q + (3 + 5phi) (s - 1)^2 (s - 2 + phi)^2")
        {
            Room = Room,
            WallText = "Wolf Barth published this surface of degree ten together with his sextic, and it too has the symmetry of the " +
                "icosahedron. The product of P and Q vanishes on ten planes through the centre, each parallel to two faces of that " +
                "solid. Of its 345 nodes, 45 lie at infinity and 300 on four spheres about the origin. Lower the search radius to " +
                "uncover the inner ones.",
            Parameters = [new("searchRadius", "2.1"), new("pointCloudCount", "30000"), new("randomLineCount", "60000")],
            Viewpoint = new(0.5, -11, 6.5),
            Extent = 2.1,
        },
        new("sarti-dodecic", "Sarti dodecic",
            "A = x^2 y^2 + z^2; B = z^2 x^2 + y^2; C = y^2 z^2 + x^2; L = x^4 + y^4 + z^4 + 1; M = (x y z)^2; " +
            "g(u, v) = u v (33 sqrt(5) (u - v) + 19 (u + v) - 14L) + u (10u^2 - 6L u + 2L^2 - 352M); " +
            "S = g(A, B) + g(B, C) + g(C, A) + 336L M + 48A B C; 22 (x^2 + y^2 + z^2 + 1)^6 - 243S")
        {
            Room = Room,
            WallText = "Alessandra Sarti found this surface of degree twelve, which has 600 nodes. Its symmetry comes from the " +
                "600-cell, a regular solid in four dimensions, and ordinary space shows only the icosahedral part of it. The picture " +
                "holds 290 of the nodes. A search radius of 10 takes in 560, and the last 40 lie at infinity.",
            Parameters = [new("searchRadius", "2.2"), new("pointCloudCount", "30000"), new("randomLineCount", "60000")],
            Viewpoint = new(0.5, -11, 7),
            Extent = 2.2,
        },
    ];
}
