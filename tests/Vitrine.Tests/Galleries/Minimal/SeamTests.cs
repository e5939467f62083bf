using Vitrine.Numerics;
using Vitrine.Scenes;
using static Vitrine.Tests.Galleries.Minimal.Specimens;

namespace Vitrine.Tests.Galleries.Minimal;

/// <summary>Copies meet vertex for vertex, with the same side up.</summary>
public class SeamTests
{
    private const double Gap = 1e-5;
    private const string Coarse = " uPatchCount=4 vPatchCount=4";

    [Theory]
    [InlineData("skew-k-noid", "", "u+ v- v+")]
    [InlineData("skew-k-noid", "n=7 a=0.9", "u+ v- v+")]
    [InlineData("symmetric-k-noid", "", "v- v+")]
    [InlineData("symmetric-k-noid", "k=4 a=0.5", "v- v+")]
    [InlineData("symmetric-k-noid", "k=3", "v- v+")]
    [InlineData("symmetric-k-noid", "k=31", "v- v+")]
    [InlineData("lopez-ros-no-go", "", "v- v+")]
    [InlineData("lopez-ros-no-go", "a=7", "v- v+")]
    [InlineData("costa-hoffman-meeks", "", "v- v+")]
    [InlineData("costa-hoffman-meeks", "n=5 theta=pi", "v- v+")]
    [InlineData("costa-hoffman-meeks", "n=16", "v- v+")]
    [InlineData("chen-gackstatter", "", "u- v- v+")]
    [InlineData("chen-gackstatter", "n=2", "u- v- v+")]
    [InlineData("chen-gackstatter", "n=6", "u- v- v+")]
    [InlineData("chen-gackstatter", "n=11", "u- v- v+")]
    [InlineData("gyroid-weierstrass", "", "u- u+ v- v+")]
    [InlineData("lidinoid", "numberOfPieces=3", "u- u+ v- v+")]
    public void The_inner_edges_of_the_piece_are_closed_from_end_to_end(string id, string settings, string edges)
    {
        SurfaceGrid grid = Open(id, settings + Coarse).Grid;
        Rim rim = new(grid);
        foreach (string edge in edges.Split(' '))
            Assert.All(grid.Edge(edge), vertex => Assert.Contains(rim.Near(vertex.Point), other => (other.Copy, other.Edge) != (0, edge)));
    }

    [Theory]
    [InlineData("skew-k-noid", "n=3", 12, 6)]
    [InlineData("symmetric-k-noid", "a=0.5", 12, 6)]
    [InlineData("symmetric-k-noid", "k=5", 10, 5)]
    [InlineData("lopez-ros-no-go", "", 2, 1)]
    [InlineData("costa-hoffman-meeks", "n=3", 6, 1)]
    [InlineData("chen-gackstatter", "", 6, 1)]
    [InlineData("scherk-saddle-tower", "", 8, 8)]
    [InlineData("scherk-saddle-tower", "a=0.5 numberOfPieces=2", 16, 16)]
    [InlineData("scherk-saddle-tower", "n=3 a=0.5 numberOfPieces=2", 24, 24)]
    [InlineData("riemann-minimal", "numberOfPieces=3", 12, 12)]
    [InlineData("riemann-minimal", "a=0", 4, 4)]
    [InlineData("catenoid-fence", "a=-1 numberOfPieces=3", 6, 6)]
    [InlineData("karcher-jd", "a=0.9 numberOfPieces=2", 16, 16)]
    [InlineData("karcher-jd", "a=-0.84", 8, 8)]
    [InlineData("karcher-je", "a=0.3 numberOfPieces=3", 12, 12)]
    [InlineData("karcher-je", "numberOfPieces=2", 8, 8)]
    [InlineData("schwarz-p-d", "", 24, 16)]
    [InlineData("schwarz-p-d", "numberOfPieces=2", 48, 32)]
    [InlineData("schwarz-clp", "numberOfPieces=2", 24, 24)]
    [InlineData("schwarz-h", "", 18, 18)]
    [InlineData("schwarz-h", "numberOfPieces=2", 24, 30)]
    [InlineData("twisted-triangular-catenoids", "", 18, 6)]
    [InlineData("gyroid-weierstrass", "numberOfPieces=2", 36, null)]
    [InlineData("lidinoid", "numberOfPieces=3", 36, null)]
    public void The_copies_make_one_sheet_with_two_sides_and_so_do_those_of_the_conjugate(
        string id, string settings, int copies, int? conjugateCopies)
    {
        AssertOneSheet(Open(id, settings + Coarse).Grid, copies);
        if (conjugateCopies is { } count)
            AssertOneSheet(Open(id, settings + Coarse + " theta=pi/2").Grid, count);
    }

    [Theory]
    [InlineData("schwarz-p-d", "theta=0.7", 2)]
    [InlineData("schwarz-p-d", "theta=-1.571", 16)]
    [InlineData("schwarz-clp", "theta=0.7", 6)]
    [InlineData("schwarz-h", "theta=0.7", 18)]
    [InlineData("twisted-triangular-catenoids", "theta=0.7", 6)]
    [InlineData("karcher-jd", "theta=3pi/2", 8)]
    [InlineData("riemann-minimal", "theta=0.7", 1)]
    public void At_other_angles_only_copies_that_fit_are_shown(string id, string settings, int copies) =>
        AssertOneSheet(Open(id, settings + Coarse).Grid, copies);

    private static void AssertOneSheet(SurfaceGrid grid, int copies)
    {
        Assert.Equal(copies, grid.Placements.Length);
        Assert.All(grid.Placements, copy => Assert.Single(grid.Placements, other => other.HasSameMatrix(copy, 1e-3)));

        // Copies may touch at a point by chance, so a seam takes several vertices that are well apart.
        Rim rim = new(grid);
        var seams = rim.Vertices
            .SelectMany(vertex => rim.Near(vertex.Point), (vertex, other) => (Own: vertex, Other: other))
            .Where(pair => pair.Other.Copy != pair.Own.Copy)
            .GroupBy(pair => (From: pair.Own.Copy, To: pair.Other.Copy))
            .Where(seam => seam.DistinctBy(pair => Rim.CellOf(pair.Own.Point)).Count() > 4)
            .ToArray();
        foreach (var seam in seams)
            Assert.True(seam.All(pair => pair.Own.Normal.Dot(pair.Other.Normal) > 0.999), $"The sides differ at the seam {seam.Key}.");

        HashSet<int> joined = [0];
        for (int round = 0; round < copies; round++)
            joined.UnionWith([.. seams.Where(seam => joined.Contains(seam.Key.From)).Select(seam => seam.Key.To)]);

        Assert.Equal(Enumerable.Range(0, copies), joined.Order());
    }

    private sealed record RimVertex(int Copy, string Edge, Vector3D Point, Vector3D Normal);

    private sealed class Rim
    {
        private readonly RimVertex[] sorted;
        private readonly double[] keys;

        public Rim(SurfaceGrid grid)
        {
            sorted =
            [
                .. from copy in grid.Placements.Index()
                   from edge in (string[])["u-", "u+", "v-", "v+"]
                   from vertex in grid.Edge(edge)
                   let point = copy.Item.Apply(vertex.Point)
                   orderby KeyOf(point)
                   select new RimVertex(copy.Index, edge, point, copy.Item.ApplyToNormal(vertex.Normal)),
            ];
            keys = Array.ConvertAll(sorted, vertex => KeyOf(vertex.Point));
        }

        public IEnumerable<RimVertex> Vertices => sorted;

        public static (double, double, double) CellOf(Vector3D point) =>
            (Math.Round(point.X + 0.003, 2), Math.Round(point.Y + 0.003, 2), Math.Round(point.Z + 0.003, 2));

        public IEnumerable<RimVertex> Near(Vector3D point) =>
            sorted[~Array.BinarySearch(keys, KeyOf(point) - Gap)..~Array.BinarySearch(keys, KeyOf(point) + Gap)]
                .Where(vertex => (vertex.Point - point).Length < Gap);

        private static double KeyOf(Vector3D point) => point.Dot(new(0.31, 0.53, 0.71));
    }
}
