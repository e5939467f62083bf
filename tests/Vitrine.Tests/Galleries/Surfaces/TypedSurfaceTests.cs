using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Patches;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Galleries.Minimal.Specimens;

namespace Vitrine.Tests.Galleries.Surfaces;

/// <summary>A user's own formulas, with holes, jumps and poles.</summary>
public class TypedSurfaceTests
{
    private static CancellationToken Running => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("floor(u)", 0.9, 2)]
    [InlineData("floor(u + 0.123)", 1.5, 4)]
    [InlineData("floor(u) + floor(v)", 0.9, 4)]
    [InlineData("sign(u - v + 0.01) + 3u", 1, 2)]
    [InlineData("if(u^2 + v^2 < 0.5, 1, 0)", 1, 2)]
    [InlineData("tan(u)", 1.9, 3)]
    [InlineData("tan(u)", Math.PI, 3)]
    [InlineData("1/u", 1, 2)]
    [InlineData("1/(u - 0.01)^2", 1, 2)]
    [InlineData("log(abs(u - 0.01))", 1, 2)]
    [InlineData("1/(u v)", 1, 4)]
    [InlineData("sqrt(u^2 - 0.3)", 1, 2)]
    [InlineData("atan(1000u - 3)", 1, 1)]
    [InlineData("abs(u - 0.01)", 1, 1)]
    [InlineData("cbrt(u - 0.01)", 1, 1)]
    [InlineData("sin(u)/u", 3, 1)]
    public void A_graph_is_cut_at_jumps_and_poles_and_nowhere_else(string height, double reach, int pieces)
    {
        ParametricSurface typed = Graph(height, reach);
        Assert.Equal(pieces, CountPieces(typed.Grid));

        // The same as a delegate, of which only samples are known.
        using ThreadLocal<Probe> probe = new(() => typed.Map.CreateProbe(DerivativeOrder.Point));
        Assert.Equal(pieces, CountPieces(Within(new((u, v) => probe.Value!.At(new(u, v))), reach).Grid));
    }

    [Fact]
    public void A_formula_shows_even_a_tiny_step_on_a_slope() => Assert.Equal(2, CountPieces(Graph("sign(u - 0.01)/10^4 + 3u", 1).Grid));

    [Theory]
    [InlineData("floor(u)")]
    [InlineData("floor(u + 0.323) + floor(v - 0.01)")]
    [InlineData("floor(u + 0.7v)")]
    [InlineData("if(u^2 + v^2 < 0.5, 1, 0)")]
    public void The_pieces_of_a_step_are_flat_and_between_them_cover_the_square(string height)
    {
        Vector3D[][] faces = [.. Faces(Graph(height, 0.9).Grid)];
        Assert.All(faces, face => Assert.Single(face.DistinctBy(point => point.Z)));
        Assert.Equal(1.8 * 1.8, faces.Sum(face => (face[1] - face[0]).Cross(face[2] - face[0]).Length / 2), 0.01);
    }

    [Fact]
    public void A_logarithm_is_not_followed_down_into_a_spike() =>
        Assert.Equal(Math.Log(0.01), Faces(Graph("log(abs(u - 0.01))", 1).Grid).SelectMany(face => face).Min(point => point.Z), 1e-9);

    [Fact]
    public void A_long_thin_tube_is_framed_whole()
    {
        ParametricSurface pipe = new("cos(u); sin(u); 100v");
        Assert.Equal(109 * 109, pipe.CaptureSparseOutline().Get(TestContext.Current.CancellationToken).Length);
    }

    [Fact]
    public void No_face_spans_a_branch_cut() =>
        Assert.All(Faces(Graph("atan2(v + 0.003, u)", 1).Grid), face => Assert.True(face.Max(at => at.Z) - face.Min(at => at.Z) < Math.PI));

    [Fact]
    public void A_hemisphere_reaches_its_rim_and_has_its_area()
    {
        SurfaceGrid grid = Graph("sqrt(1 - u^2 - v^2)", 1.3).Grid;
        Assert.All(Faces(grid).SelectMany(face => face), point => Assert.Equal(1, point.Length, 1e-9));
        Assert.Equal(Math.Tau, Faces(grid).Sum(face => (face[1] - face[0]).Cross(face[2] - face[0]).Length / 2), 0.03);
    }

    [Theory]
    [InlineData("1/(u^2 + v^2)")]
    [InlineData("1/((u - 0.003)^2 + (v - 0.007)^2)")]
    [InlineData("tan(u)")]
    [InlineData("1/(u - v)")]
    [InlineData("1/u^8")]
    [InlineData("exp(3u v)")]
    public void A_pole_or_a_runaway_corner_does_not_ruin_the_framing(string height)
    {
        double covered = Graph(height, 2).CreateView().Draw(64).Area();
        Assert.InRange(covered, 0.1 * 64 * 64, 0.9 * 64 * 64);
    }

    [Fact]
    public void A_sphere_has_exact_normals_and_curvature_even_at_its_poles()
    {
        ParametricSurface sphere = new("2cos(u) cos(v/2); 2sin(u) cos(v/2); 2sin(v/2)") { UPatchCount = { Value = 1 } };
        Mesh mesh = sphere.Grid.ToMesh(Running);
        Assert.All(mesh.Vertices.Zip(mesh.Normals!), vertex => AssertNear(vertex.First / 2, vertex.Second, 1e-4));
        Assert.All(mesh.Curvature!(Coloring.GaussCurvature, Running), value => Assert.Equal(0.25, value, 1e-4));
        Assert.All(mesh.Curvature(Coloring.MeanCurvature, Running), value => Assert.Equal(0.5, value, 1e-4));
    }

    [Theory]
    [InlineData("u; v; sqrt(-1 - u^2)", "umin=0", "No point of the surface is defined")]
    [InlineData("u; v; 1/0", "umin=0", "No point of the surface is defined")]
    [InlineData("u; v; 0", "umin=pi", "The range of u is empty")]
    [InlineData("u; v; 0", "vmax=-4", "The range of v is empty")]
    [InlineData("u; v; 0", "uPatchCount=100000", "50,000,000")]
    [InlineData("u; v; 0", "uPatchCount=0", "at least 1")]
    [InlineData("u; v", "umin=0", "three components")]
    public void Bad_input_is_refused_with_its_cause_and_writes_nothing(string formula, string setting, string message)
    {
        using Shell shell = new();
        foreach (var (verb, file) in new[] { ("render", "a.png"), ("export", "a.csv"), ("export", "a.obj") })
        {
            Outcome outcome = Shell.Run(verb, "--surface", formula, "--set", setting, "-o", shell.PathOf(file));
            Assert.Equal(2, outcome.ExitCode);
            Assert.Contains(message, outcome.Error);
        }

        Assert.Empty(Directory.GetFiles(shell.Folder));
    }

    [Theory]
    [InlineData("cos(u); sin(u); u")]
    [InlineData("1; 2; 3")]
    public void A_curve_or_a_point_comes_with_a_warning(string formula)
    {
        using Shell shell = new();
        Assert.Contains("not a surface", Shell.Run("render", "--surface", formula, "--size", "32", "-o", shell.PathOf("a.png")).Error);
    }

    [Fact]
    public void The_table_keeps_a_row_for_an_undefined_point_in_any_culture()
    {
        using Shell shell = new();
        string[] arguments = ["--set", "umin=-0.5", "--set", "umax=0.25", "--set", "vmax=1.5", "-o", shell.PathOf("a.csv")];
        Assert.Equal(0, Culture.In("de-DE", () => Shell.Run(["export", "--surface", "u; v; sqrt(u)", .. arguments])).ExitCode);
        string[] lines = File.ReadAllLines(shell.PathOf("a.csv"));
        Assert.Equal((1 + (109 * 109), "-0.5,1.5,NaN,NaN,NaN", "0.25,1.5,0.25,1.5,0.5"), (lines.Length, lines[109], lines[^1]));
    }

    private static ParametricSurface Graph(string height, double reach) => Within(new($"u; v; {height}"), reach);

    private static ParametricSurface Within(ParametricSurface surface, double reach)
    {
        (surface.UMin.Value, surface.UMax.Value, surface.VMin.Value, surface.VMax.Value) = (-reach, reach, -reach, reach);
        surface.UPatchCount.Value = surface.VPatchCount.Value = 8;
        return surface;
    }

    private static IEnumerable<Vector3D[]> Faces(SurfaceGrid grid) =>
        grid.ToMesh(Running).Triangles.Select(index => grid.Vertices[index]).Chunk(3);

    private static int CountPieces(SurfaceGrid grid) => (
        from u in Enumerable.Range(0, grid.UCount)
        from v in Enumerable.Range(0, grid.VCount)
        where grid.HasCell(u, v)
        select (u, v)).CountPieces();
}
