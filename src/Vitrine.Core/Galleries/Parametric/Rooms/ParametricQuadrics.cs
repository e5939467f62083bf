using Vitrine.Numerics;
using Vitrine.Scenes;
using static Vitrine.Galleries.Parametric.ParametricDeclaration;

namespace Vitrine.Galleries.Parametric.Rooms;

/// <summary>Surfaces of degree two.</summary>
internal static class ParametricQuadrics
{
    public static ParametricDeclaration[] All =>
    [
        new("paraboloid-parametric", "Elliptic paraboloid", "x = a v cos(u); y = b v sin(u); z = h (v^2 - 1/2)")
        {
            WallText = "Every horizontal slice of this bowl is an ellipse, and every vertical slice a parabola. When a and b are equal " +
                "it is the shape of a telescope mirror or a satellite dish, which gathers all rays parallel to the axis in one focus. " +
                "a and b are the semi-axes of the rim, and h is the depth.",
            Parameters =
            [
                new("a", "1", "The radius of the rim along x") { Morph = ("1", "1.5") },
                new("b", "1", "The radius of the rim along y") { Morph = ("1.5", "0.5") },
                new("h", "2.5", "The depth of the bowl"),
                .. Domain(("0", "2*pi"), ("0", "1")),
            ],
            Viewpoint = new(20, 3, 7),
            Window = new(-1.45, 1.45, -1.3, 1.6),
        },
        new("ellipsoid-parametric", "Ellipsoid", "x = a cos(u) sin(v); y = b sin(u) sin(v); z = c cos(v)")
        {
            WallText = "An ellipsoid is a sphere stretched by three factors a, b and c along perpendicular axes. Every plane cuts it " +
                "in an ellipse, and even when all three axes differ, two families of parallel planes cut it in circles. Colour it by " +
                "Gauss curvature to see that it bends most at the ends of its longest axis.",
            Parameters =
            [
                new("a", "1", "The semi-axis along x") { Morph = ("1.5", "1.75") },
                new("b", "1.5", "The semi-axis along y") { Morph = ("0.3", "1.25") },
                new("c", "2", "The semi-axis along z") { Morph = ("2.5", "1.25") },
                .. Domain(("0", "2*pi"), ("0.001", "pi")),
            ],
            Viewpoint = new(10, -10, 10),
            Extent = 2,
            MorphSteps = 12,
            Orientation = Orientation.Reversed,
        },
        new("hyperboloid-one-sheet-parametric", "Hyperboloid of one sheet", "x = a cosh(u) cos(v); y = b cosh(u) sin(v); z = c sinh(u)")
        {
            WallText = "This is the shape of a cooling tower: a hyperbola turned about the axis that it does not meet. Though it is " +
                "curved everywhere, two straight lines on the surface pass through each of its points, so it can be built from " +
                "straight beams. The animation 'rulings' lays it on its side and redraws it with one family of those lines. a and b " +
                "are the semi-axes of the waist.",
            Parameters =
            [
                new("a", "1", "The semi-axis of the waist along x") { Morph = ("1", "0.5") },
                new("b", "1", "The semi-axis of the waist along y") { Morph = ("1", "1.8") },
                new("c", "1", "The stretch along the axis"),
                new("d", "1", "A further stretch along the axis, used only by the animation 'rulings'") { Morph = ("0.5", "2") },
                .. Domain(("-2", "2"), ("0", "2*pi")),
            ],
            Viewpoint = new(30, 20, 10),
            Window = new(-5, 5, -5.3, 4.7),
            Orientation = Orientation.Reversed,
            Motions =
            [
                new("rulings", ("d", "0.5", "2"))
                {
                    Formula = "s = pi u/2; t = v - (vmin + vmax)/2; x = d c t; y = b (sin(s) + t cos(s)); z = a (cos(s) - t sin(s))",
                },
            ],
        },
        new("hyperboloid-two-sheets-parametric", "Hyperboloid of two sheets", "x = a sinh(u) cos(v); y = b sinh(u) sin(v); z = c cosh(u)")
        {
            WallText = "Turn a hyperbola about the axis through its foci, and it sweeps out two separate bowls that approach a double " +
                "cone. The formula gives the upper one; the lower is its mirror image. With lengths measured as in special relativity, " +
                "each sheet is a model of the hyperbolic plane. The tips lie at heights ±c, and a and b set the width.",
            Parameters =
            [
                new("a", "1", "The stretch along x") { Morph = ("1", "0.5") },
                new("b", "1", "The stretch along y") { Morph = ("1", "1.8") },
                new("c", "1", "The height of the tips"),
                .. Domain(("0", "2"), ("0", "2*pi"), 12, 12),
            ],
            Copies = [AffineTransform.Identity.Scaled(1, 1, -1)],
            Viewpoint = new(25, 25, 15),
            Extent = 5.6,
            Orientation = Orientation.Reversed,
        },
        new("hyperbolic-paraboloid-parametric", "Hyperbolic paraboloid", "x = a u; y = b v; z = c u v")
        {
            WallText = "The simplest saddle is the graph of a product. Fix either factor and the height is linear in the other, so " +
                "every grid line that you see is straight, although the surface has negative curvature everywhere. Architects use that " +
                "to cast curved roofs on straight boards. a, b and c stretch it along the three axes.",
            Parameters =
            [
                new("a", "1", "The stretch along x") { Morph = ("1", "0.5") },
                new("b", "2", "The stretch along y") { Morph = ("1", "1.8") },
                new("c", "1", "The stretch along z"),
                .. Domain(("-2.5", "2.5"), ("-2.5", "2.5")),
            ],
            Viewpoint = new(29, 16, 20),
            Window = new(-7.2, 7.3, -6.2, 8.2),
        },
    ];
}
