namespace Vitrine.Galleries.Implicit.Rooms;

/// <summary>Surfaces that repeat with period 2π: one true minimal surface, and short Fourier sums that lie close to others.</summary>
internal static class PeriodicSurfaces
{
    private const string Room = "Periodic surfaces";

    public static ImplicitDeclaration[] All =>
    [
        new("schwarz-p-implicit", "Schwarz P surface, approximated", "cos(x) + cos(y) + cos(z)")
        {
            Room = Room,
            WallText = "Three cosines give a close likeness of the primitive minimal surface of Hermann Schwarz. Chambers on a cubic " +
                "lattice are joined to their six neighbours by necks, and the space left outside has exactly the same shape. A change " +
                "of level widens one labyrinth at the cost of the other, until the necks pinch off at ±1.",
            Parameters = [new("level", "0") { Morph = ("-1.2", "1.2") }, new("searchRadius", "8"), new("pointCloudCount", "30000")],
            Viewpoint = new(16, -44, 14),
            Extent = 8,
        },
        new("schwarz-d-implicit", "Schwarz D surface, approximated",
            "sin(x) sin(y) sin(z) + sin(x) cos(y) cos(z) + cos(x) sin(y) cos(z) + cos(x) cos(y) sin(z)")
        {
            Room = Room,
            WallText = "This level set lies close to the diamond minimal surface of Hermann Schwarz. It divides space into two " +
                "congruent labyrinths, in each of which tunnels meet four at a time, like the bonds of the atoms in a diamond. At level " +
                "0 it contains straight lines, as the true surface does. Other levels make one labyrinth thinner and the other thicker.",
            Parameters = [new("level", "0") { Morph = ("-0.9", "0.9") }, new("searchRadius", "6"), new("pointCloudCount", "30000")],
            Viewpoint = new(24, -26, 4),
            Extent = 6,
        },
        new("gyroid-implicit", "Gyroid, approximated", "sin(x) cos(y) + sin(y) cos(z) + sin(z) cos(x)")
        {
            Room = Room,
            WallText = "Alan Schoen described the gyroid in 1970: a minimal surface that repeats in three directions and has neither " +
                "straight lines nor mirror planes. This short formula comes very near it. The two colours face two winding labyrinths, " +
                "which are mirror images and never meet; such structures give some butterfly wings their colour. Move the level toward " +
                "±1.4 and one labyrinth thins to a network of struts that meet in threes.",
            Parameters = [new("level", "0") { Morph = ("-1.3", "1.3") }, new("searchRadius", "8"), new("pointCloudCount", "30000")],
            Viewpoint = new(31, -29, 27),
            Extent = 8,
        },
        new("neovius-implicit", "Neovius surface, approximated", "3 (cos(x) + cos(y) + cos(z)) + 4 cos(x) cos(y) cos(z)")
        {
            Room = Room,
            WallText = "Edvard Neovius, a student of Schwarz, found the minimal surface that this level set imitates. Each cube of the " +
                "lattice holds a chamber with twelve necks, one toward the middle of each edge; raise the search radius to see more " +
                "than one. The two labyrinths are congruent at level 0, and a change of level favours one of them.",
            Parameters = [new("level", "0") { Morph = ("-0.7", "0.7") }, new("searchRadius", "4.6"), new("pointCloudCount", "30000")],
            Viewpoint = new(14, -22, 11),
            Extent = 4.6,
        },
        new("scherk-tower-implicit", "Scherk's tower", "sinh(x) sinh(y) - sin(z)")
        {
            Room = Room,
            WallText = "From afar this looks like two planes that cross at right angles, but the crossing is replaced by a row of " +
                "tunnels that point each way in turn. Heinrich Scherk published it in 1835. The equation is exact: at level 0 the mean " +
                "curvature is zero everywhere, as in a soap film. Raise the search radius to see more storeys.",
            Parameters = [new("searchRadius", "8"), new("pointCloudCount", "18000")],
            Viewpoint = new(44, -17, 20),
            Extent = 8,
        },
    ];
}
