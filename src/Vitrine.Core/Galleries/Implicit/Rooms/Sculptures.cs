namespace Vitrine.Galleries.Implicit.Rooms;

/// <summary>Closed surfaces whose formulas were made for their shapes.</summary>
internal static class Sculptures
{
    private const string Room = "Sculptures";

    public static ImplicitDeclaration[] All =>
    [
        new("heart", "Heart", "(x^2 + 9/4 y^2 + z^2 - 1)^3 - x^2 z^3 - 9/80 y^2 z^3")
        {
            Room = Room,
            WallText = "This sextic is known from the work of Gabriel Taubin on drawing algebraic surfaces. It starts as an ellipsoid, " +
                "whose equation is cubed; the terms in z³ then push the upper half out into two lobes and draw the lower half in to a " +
                "point. Its gradient vanishes at both cusps and all round the equator, which makes it a hard test for any program that " +
                "draws it.",
            Parameters = [new("searchRadius", "1.5")],
            Viewpoint = new(2.5, -8.5, 1.5),
            Extent = 1.42,
        },
        new("goursat-quartic", "Goursat quartic", "s = x^2 + y^2 + z^2; x^4 + y^4 + z^4 + a s^2 + b s + c")
        {
            Room = Room,
            WallText = "Édouard Goursat studied surfaces with the symmetries of the regular solids, and this family holds the quartics " +
                "that have those of the cube. As it opens, eight lobes touch at twelve nodes. Lower c and they merge into a frame, " +
                "whose windows then close to leave a hollow, dented die. The parameters a and b reshape it, but never break the " +
                "symmetry.",
            Parameters =
            [
                new("a", "0", "The coefficient of the fourth power of the distance from the centre"),
                new("b", "-1", "The coefficient of the squared distance from the centre"),
                new("c", "1/2", "The constant term; the larger it is, the smaller the lobes") { Morph = ("0.65", "0.1") },
                new("searchRadius", "2"),
            ],
            Viewpoint = new(4, -8, 3.5),
            Extent = 1.7,
        },
        new("cube-octahedron-implicit", "Cube cut by an octahedron", "max(a (|x| + |y| + |z|), b max(|x|, max(|y|, |z|)))")
        {
            Room = Room,
            WallText = "An implicit surface need not be smooth. The sum of the absolute values has octahedra as its level sets, their " +
                "maximum has cubes, and the larger of two functions marks out what both solids share. As b grows from a to 3a, the " +
                "octahedron loses its corners and ends as a cube. Halfway it is the cuboctahedron, with six squares and eight triangles.",
            Parameters =
            [
                new("a", "1", "The larger it is, the smaller the octahedron"),
                new("b", "2", "The larger it is, the smaller the cube") { Morph = ("1", "3") },
                new("level", "1") { Morph = ("1", "1.5") },
                new("randomLineCount", "60000"),
            ],
            Viewpoint = new(-10, -10, 10),
            Extent = 0.95,
            MorphSteps = 11,
        },
    ];
}
