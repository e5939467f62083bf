using Vitrine.Scenes;

namespace Vitrine.Galleries.Curves.Rooms;

/// <summary>One curve to start from for each way in which a space curve can be typed.</summary>
internal static class SpaceSamples
{
    private const string Room = "Your own curves";

    public static SpaceCurveDeclaration[] All =>
    [
        new("user-space-curve", "User space curve", "x = (a + c cos(7t)) sin(5pi t); y = (a + c cos(7t)) cos(5pi t); z = b sin(7pi t)")
        {
            Room = Room,
            WallText = "Any three functions of t make a curve in space. These run five times round a cylinder of radius a while they " +
                "swing seven times up and down by b. c makes the radius waver, so that the strands pass each other instead of meeting.",
            Parameters =
            [
                new("a", "2", "The radius") { Morph = ("1.3", "2.2") },
                new("b", "3", "The half height") { Morph = ("2.3", "3.2") },
                new("c", "0.1", "The wavering of the radius") { Morph = ("0", "0.3") },
            ],
            Range = ("-1", "1", 300),
            TubeSize = 0.2,
            Viewpoint = new(20, 0, 0),
            Window = ViewWindow.Square(4),
        },
        new("user-curvature-torsion-curve", "User space curve (by curvature and torsion)", "kappa = a + b cos(t); tau = c + d sin(3t)")
        {
            Room = Room,
            WallText = "The curvature kappa says how fast a curve bends, and the torsion tau how fast it leaves its plane. As functions " +
                "of the arc length t they fix a space curve but for its position. With b = d = 0 both are constant and the curve is a " +
                "helix; with c = 0 as well, it is a circle of radius 1/a.",
            Parameters =
            [
                new("a", "2", "The mean curvature along the curve"),
                new("b", "0", "The swing of the curvature"),
                new("c", "0.2", "The mean torsion"),
                new("d", "2", "The swing of the torsion") { Morph = ("1.5", "3.5") },
            ],
            Range = ("0", "4*pi", 300),
            TubeSize = 0.1,
            Viewpoint = new(0, -16, -6),
            Window = ViewWindow.Square(1.3),
        },
    ];
}
