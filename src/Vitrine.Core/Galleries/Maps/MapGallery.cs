using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;
using Vitrine.Galleries.Maps.Rooms;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Maps;

internal static class MapGallery
{
    public static Gallery Gallery { get; } = new("conformal-maps", "Conformal maps", () => All)
    {
        FormulaKinds =
        [
            new("map", "A complex function of z", "z + 1/z", (text, offered) => new ConformalMap(text, offered))
            {
                Classes = [typeof(ConformalMap)],
            },
        ],
        Legacy = MapLegacy.Mapping,
        Options = [FigureOption.Option],
        Decorations =
        [
            DecorationKind.Of("segment-figure", () => new SegmentFigure(0, 1)),
            DecorationKind.Of("line-figure", () => new LineFigure(0, 1)),
            DecorationKind.Of("circle-figure", () => new CircleFigure(0, 1)),
        ],
    };

    private static MapDeclaration[] All =>
    [
        new("power-map", "Power map z^a", "z^a")
        {
            WallText = "A power raises the distance from 0 to the exponent a and multiplies the angle at 0 by a. Everywhere else it " +
                "keeps angles, so the grid lines still cross squarely. For a = 2 both families become parabolas with their focus at 0, " +
                "and the rectangle swings round 0 until its left edge nearly meets itself. The morph takes a from 1 to 2.",
            Parameters = [new("a", "2", "The exponent") { Morph = ("1", "2") }, .. Limits("0.05", "1.25", "-pi/2", "pi/2", 6, 18)],
            Window = new(-2.9, 2, -4.3, 4.3),
            GridAspect = 0.4,
            ColoringWindow = ViewWindow.Square(2),
        },
        new("inversion-map", "Inversion 1/(z - a)", "1/(z - a)")
        {
            WallText = "This map turns the plane inside out: the point a goes to infinity, and what is far from a comes close to 0. " +
                "Every straight line becomes a circle through 0, except that a line through a stays straight. The hole in the middle " +
                "is the image of all that lies outside the square. On the Riemann sphere, with a = 0, the map is just a half turn.",
            Parameters = [Complex("a", "0", "Where the pole lies", "0", "1"), .. Limits("-1", "1", "-1", "1", 18, 18)],
            Window = ViewWindow.Square(3.4),
            ColoringWindow = ViewWindow.Square(2),
        },
        new("sine-map", "Sine", "a sin(z) + b z")
        {
            WallText = "The complex sine bends horizontal lines into ellipses and vertical lines into hyperbolas, all with the foci 1 " +
                "and -1. The foci are the images of ±π/2, where the derivative vanishes and angles double. The coefficients a and b " +
                "blend the sine with the identity, so that the morph shows the square curling round the two foci.",
            Parameters =
            [
                Complex("a", "1", "The coefficient of sin(z)", "0", "1"),
                Complex("b", "0", "The coefficient of z", "1", "0"),
                .. Limits("-1.5", "1.5", "-1.5", "1.5", 18, 18),
            ],
            Window = ViewWindow.Square(2.6),
            ColoringWindow = ViewWindow.Square(4.5),
        },
        new("nonconformal-map", "Nonconformal map conj(z) + a z^2", "conj(z) + a z^2")
        {
            WallText = "Here for contrast is a map with no complex derivative, since it mixes z with its mirror image. Small squares " +
                "become slanting parallelograms, and the right angles are lost. The larger a is, the stronger the shear, until the " +
                "picture folds over itself along the image of the circle |z| = 1/(2|a|).",
            Parameters = [Complex("a", "0.2", "The coefficient of z^2", "0", "1"), .. Limits("-1", "1", "-1", "0", 18, 9)],
            Window = new(-1.5, 2.1, -1.2, 3.2),
            GridAspect = 2,
            ColoringWindow = ViewWindow.Square(8),
        },
        new("joukowski-map", "Joukowski map z + 1/z", "z + 1/z")
        {
            WallText = "Circles about 0 become ellipses and rays become hyperbolas, all with the foci 2 and -2; the unit circle is " +
                "pressed flat onto the segment between them. Since z and 1/z have the same image, half of a ring fills a whole ellipse. " +
                "Joukowski used the map to compute the lift of a wing: a circle through 1 that just encloses -1 turns into an aerofoil.",
            Grid = ConformalMap.PolarConformal,
            Parameters = Limits("-1", "1", "0", "pi", 10, 21),
            Window = new(-3.4, 3.4, -2.6, 2.6),
            GridAspect = 2,
            ColoringWindow = ViewWindow.Square(2.2),
        },
        new("hyperbolic-isometry", "Isometry of the hyperbolic disc", declared => new DiscIsometry("(z + c)/(1 + conj(c) z)", declared))
        {
            WallText = "For |c| < 1 this Möbius map takes the unit disc onto itself and 0 to c. In Poincaré's model of the hyperbolic " +
                "plane it is a rigid motion: the two grids are congruent, however squeezed the second may look. Circles stay circles, " +
                "and radii become arcs that would meet the rim at right angles: the straight lines of that geometry.",
            Grid = ConformalMap.Polar,
            Parameters = [Complex("c", "0.5", "The image of 0", "-0.9", "0.9"), .. Limits("0", "0.7", "0", "2*pi", 6, 36)],
            Window = ViewWindow.Square(1.1),
            ColoringWindow = ViewWindow.Square(2.8),
        },
        new("polynomial-map", "Polynomial a z^b + b z", "a z^b + b z")
        {
            WallText = "Near 0 the linear term rules and circles stay almost round; far out the power wins and they wind b times. In " +
                "between lie the b - 1 points where the derivative vanishes, and the circle through them gets a cusp at each. For |a| = " +
                "1 that is the unit circle, and its image is an epicycloid: a cardioid for b = 2, a nephroid for b = 3.",
            Grid = ConformalMap.PolarConformal,
            Parameters =
            [
                Complex("a", "1", "The coefficient of z^b", "0", "1"),
                new("b", "2", "The exponent, and the coefficient of z") { Kind = NumberKind.Integer },
                .. Limits("-1", "1", "0", "2*pi", 10, 31),
            ],
            Window = new(-9, 13.8, -12.4, 12.4),
            ColoringWindow = new(-4, 2, -3, 3),
        },
        new("exponential-map", "Exponential", "exp(a z)")
        {
            WallText = "The exponential turns sums into products, so equal steps in the domain become equal turns and stretches. For a " +
                "= 1 it wraps a strip of height 2π once round 0, vertical lines to circles and horizontal lines to rays. An imaginary " +
                "part in a twists both families into logarithmic spirals, which still cross at right angles.",
            Parameters = [Complex("a", "1+0.1*i", "The factor in the exponent", "1", "1+0.3*i"), .. Limits("-1", "1", "-pi", "pi", 10, 31)],
            Window = new(-4.1, 3.1, -4.2, 3.6),
            GridAspect = 0.33,
            ColoringWindow = ViewWindow.Square(5),
        },
        new("weierstrass-p-map", "Weierstrass elliptic function", declared => new WeierstrassMap((ComplexParameter)declared[0]))
        {
            WallText = "An elliptic function repeats in two directions, so it is really a map from a torus to the sphere. This one is " +
                "Weierstrass's function followed by a Möbius map, which puts its four branch values at 0, P, -1/P and infinity. " +
                "The grid is half of a period parallelogram and covers the sphere exactly once; at those four points its angles " +
                "are doubled. Moving P changes the shape of the torus, which is square for P = 1.",
            Parameters =
            [
                Complex("P", "0.8+0.6*i", "A branch value; the others are 0, -1/P and infinity", "0.8", "0.8+i"),
                new("ures", "32"),
                new("vres", "8"),
            ],
            Window = ViewWindow.Square(2.6),
            GridAspect = 1.65,
            ColoringWindow = ViewWindow.Square(7),
            MorphSteps = 20,
        },
        new("user-conformal-map", "User conformal map", "((i tan(i z/2) + c)/(1 + conj(c) i tan(i z/2)))^a")
        {
            WallText = "Conformal maps can be chained to carry one region onto another, and this chain is a model for your own. The " +
                "tangent takes the left half of a strip onto the right half-plane, and the power a narrows that to a wedge of angle aπ. " +
                "Between them stands a Möbius map, which rounds the wedge off as c leaves 0. The small loops close in on 1, the image " +
                "of the strip's far end.",
            Parameters =
            [
                new("a", "0.66667", "The exponent") { Kind = NumberKind.Complex },
                Complex("c", "0", "Where the Möbius map takes 0", "0", "0.5"),
                .. Limits("-2", "-0.0001", "0.0001", "2*pi", 7, 20),
            ],
            Window = new(-0.3, 2.9, -2.6, 2.6),
            GridAspect = 0.33,
            ColoringWindow = new(-4.5, 4.5, -1.4, 7.6),
        },
    ];

    private static ParameterDeclaration Complex(string name, string value, string hint, string start, string end) =>
        new(name, value, hint) { Kind = NumberKind.Complex, Morph = (start, end) };

    private static ParameterDeclaration[] Limits(string umin, string umax, string vmin, string vmax, int ures, int vres) =>
        [new("umin", umin), new("umax", umax), new("vmin", vmin), new("vmax", vmax), new("ures", $"{ures}"), new("vres", $"{vres}")];
}
