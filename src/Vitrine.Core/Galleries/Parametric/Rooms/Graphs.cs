using static Vitrine.Galleries.Parametric.ParametricDeclaration;

namespace Vitrine.Galleries.Parametric.Rooms;

/// <summary>Graphs of functions, which make good starting points for a user's own formulas.</summary>
internal static class Graphs
{
    public static ParametricDeclaration[] All =>
    [
        new("user-parametric-surface", "User parametric surface", "x = u; y = v; z = c sin(a/sqrt(1 + u^2 + v^2)) exp(-b (u^2 + v^2))")
        {
            WallText = "These ripples, like those round a drop that has just fallen, are a starting point for surfaces of your own. " +
                "Any three formulas in u and v make one, and a free letter in them becomes a parameter. Here a sets the number of " +
                "ripples, b how fast they die away and c their height.",
            Parameters =
            [
                new("a", "14", "More of it gives more ripples") { Morph = ("0", "14") },
                new("b", "0.5", "How fast the ripples die away") { Morph = ("0.25", "0.5") },
                new("c", "2", "The height of the ripples") { Morph = ("1", "2") },
                .. Domain(("-2", "2"), ("-2", "2")),
            ],
            Refinement = (2, 2),
            Viewpoint = new(5, -5.5, 3),
            Extent = 2.83,
        },
        new("sin-cos-surface", "Graph of sin(x) cos(y)", "x = u; y = v; z = sin(u) cos(v)")
        {
            WallText = "The product of two waves makes an egg carton: hills and hollows alternate like the squares of a chessboard, " +
                "with a saddle wherever four squares meet. It is one of the ways in which a square drumhead vibrates, and the lines at " +
                "height 0 are those that stay still. Colour it by Gauss curvature to tell the saddles from the summits.",
            Parameters = Domain(("-5", "5"), ("-5", "5")),
            Viewpoint = new(20, 3, 7),
            Window = new(-7.6, 6.2, -7.4, 6.4),
        },
    ];
}
