using Vitrine.Galleries.Authoring;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Polyhedra;

/// <summary>The five Platonic solids and two with rhombic faces.</summary>
internal static class PolyhedraGallery
{
    private const string Platonic = "Platonic solids", Rhombic = "Rhombic solids";

    private static readonly double Golden = (Math.Sqrt(5) - 1) / 2;

    public static Gallery Gallery { get; } = new("polyhedra", "Polyhedra", () => All) { Legacy = PolyhedraLegacy.Mapping };

    private static PolyhedronDeclaration[] All =>
    [
        new("tetrahedron", "Tetrahedron", [.. Signed(1, 1, 1).Where(vertex => vertex.X * vertex.Y * vertex.Z > 0)])
        {
            Room = Platonic,
            WallText = "Four equilateral triangles are the fewest faces that can enclose space. The corners are alternate corners " +
                "of a cube, and stellation brings the rest of that cube back. Truncate to the middles of the edges and " +
                "a regular octahedron is left.",
            Stellation = (2 / Math.Sqrt(3), 1),
            UniformTruncation = "2/3",
            Viewpoint = new(5, 5, 18),
            Extent = 1.8,
        },
        new("cube", "Cube", Signed(1, 1, 1))
        {
            Room = Platonic,
            WallText = "The cube is the one Platonic solid whose copies fill space. Cutting its corners turns the squares into " +
                "octagons, regular at a truncation of √2/2, and ends in the cuboctahedron. Stellation sets a sixth of the cube " +
                "on each face; neighbouring triangles then lie flat in pairs and make the rhombic dodecahedron.",
            Stellation = (1, 0.8),
            UniformTruncation = "sqrt(2)/2",
            Extent = 1.8,
        },
        new("octahedron", "Octahedron", Cycled(1, 0, 0))
        {
            Room = Platonic,
            WallText = "The octahedron is dual to the cube: its six corners are the centres of a cube's faces. Truncated by a third " +
                "of each edge, it has regular hexagons and squares for faces and fills space. Its stellation is Kepler's stella " +
                "octangula, two large tetrahedra that pass through each other.",
            Stellation = (2 / Math.Sqrt(3), 0.6),
            UniformTruncation = "2/3",
            Extent = 1.04,
        },
        new("dodecahedron", "Dodecahedron", Pyritohedron(Golden))
        {
            Room = Platonic,
            WallText = "Twelve regular pentagons meet in threes. Eight of the twenty corners belong to a cube, and the others are " +
                "the ridges of six roofs on its faces; the deformation lowers these roofs, through shapes that crystals of " +
                "pyrite take, until the cube is bare. Stellation extends each face to a five-pointed star and gives " +
                "the small stellated dodecahedron.",
            Stellation = (Math.Sqrt(2 - (2 / Math.Sqrt(5))), 0.65),
            UniformTruncation = "(5+sqrt(5))/10",
            Deformation = new(
                "From the regular solid at 0 to the cube inside it at 1",
                progress => Pyritohedron(double.Lerp(Golden, 1, progress)),
                Signed(Golden, Golden, Golden)),
            Extent = 1.24,
        },
        new("icosahedron", "Icosahedron", Cycled(1, Golden, 0))
        {
            Room = Platonic,
            WallText = "Twenty equilateral triangles meet in fives, at the corners of three golden rectangles that stand at right " +
                "angles. The deformation narrows the rectangles to lines and leaves an octahedron. A truncation of 2/3 gives " +
                "the pattern of a football, and tall pyramids on the faces give the shape of the great stellated dodecahedron.",
            Stellation = ((1 + Math.Sqrt(5)) / Math.Sqrt(3), 0.45),
            UniformTruncation = "2/3",
            Deformation = new(
                "From the regular solid at 0 to an octahedron at 1", progress => Cycled(1, (1 - progress) * Golden, 0), Cycled(1, 0, 0)),
            Extent = 1.38,
        },
        new("rhombohedron", "Rhombohedron",
            [.. Signed(0.5, 0.5, 0.5).Select(c => new Vector3D(c.Y + c.Z - c.X, c.Z + c.X - c.Y, c.X + c.Y - c.Z))])
        {
            Room = Rhombic,
            WallText = "Press a cube along a long diagonal and its squares become rhombi. Here their diagonals are in the ratio " +
                "of 1 to √2, and three obtuse angles of 109.47° meet at each of the two blunt corners. Four such blocks " +
                "fit round a point and make a rhombic dodecahedron.",
            Stellation = (Math.Sqrt(2), 0.8),
            Viewpoint = new(0, -14, 9),
            Extent = 1.75,
        },
        new("rhombic-dodecahedron", "Rhombic dodecahedron", [.. Signed(1, 1, 1), .. Cycled(2, 0, 0)])
        {
            Room = Rhombic,
            WallText = "Twelve equal rhombi meet in threes at the corners of a cube and in fours at the corners of an octahedron. " +
                "Copies of this solid fill space, one round each ball of the face-centred cubic packing, and garnet crystals " +
                "grow in its shape. Its first stellation is the star on one of the towers in Escher's print Waterfall.",
            Stellation = (Math.Sqrt(2), 0.7),
            Viewpoint = new(0, 14, 9),
            Extent = 2.1,
        },
    ];

    // The faces are flat for any s; they are regular at the golden ratio.
    private static Vector3D[] Pyritohedron(double s) =>
        [.. Signed(Golden, Golden, Golden), .. Cycled(Golden / s, 0, (2 - (1 / s)) * Golden / s)];

    // The points (±x, ±y, ±z).
    private static Vector3D[] Signed(double x, double y, double z)
    {
        static double[] Both(double value) => value == 0 ? [0] : [value, -value];
        return [.. from a in Both(x) from b in Both(y) from c in Both(z) select new Vector3D(a, b, c)];
    }

    // The same, with the cyclic permutations of the coordinates.
    private static Vector3D[] Cycled(double x, double y, double z) => [.. Signed(x, y, z), .. Signed(z, x, y), .. Signed(y, z, x)];
}
