using Vitrine.Exhibits;
using Vitrine.Files;
using Vitrine.Galleries;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Files.Meshes.Exports;

namespace Vitrine.Tests.Files.Meshes;

/// <summary>Welding, thickening and tubes.</summary>
public class SolidTests
{
    private const string Mobius = "(2 + v cos(u/2)/8) cos(u); (2 + v cos(u/2)/8) sin(u); v sin(u/2)/8";
    private const string Klein = "r = 3 + cos(u/2) sin(v) - sin(u/2) sin(2v); r cos(u); r sin(u); sin(u/2) sin(v) + cos(u/2) sin(2v)";

    public static TheoryData<string> Ids => [.. Catalog.Entries.Select(entry => entry.Id)];

    [Theory]
    [InlineData("(2+cos(v))cos(u); (2+cos(v))sin(u); sin(v)", 0, 4 * Math.PI * Math.PI)]
    [InlineData("(2+cos(v))cos(u); (2+cos(v))sin(u); -sin(v)", 0, 4 * Math.PI * Math.PI)]
    [InlineData("cos(v/2)cos(u); cos(v/2)sin(u); sin(v/2)", 2, 4 * Math.PI / 3)]
    [InlineData("cos(v)cos(u); cos(v)sin(u); sin(v)", 2, 4 * Math.PI / 3)]
    public void Seams_and_poles_are_welded_and_a_double_cover_counts_once(string surface, int euler, double volume)
    {
        ReadMesh mesh = Stl(Coarse(surface)).AssertSolid();
        Assert.Equal((euler, 1), (mesh.Euler, mesh.Components));
        Assert.Equal(1, mesh.Volume / volume, 0.01);
    }

    [Fact]
    public void A_Mobius_strip_has_one_rim_and_thickens_to_a_solid_torus()
    {
        ReadMesh sheet = Stl(Coarse(Mobius)).AssertManifold(), solid = Stl([.. Coarse(Mobius), "--thickness", "0.05"]).AssertSolid();
        Assert.Equal((0, 1, false), (sheet.Euler, sheet.RimLoops, sheet.IsConsistent));
        Assert.Equal((0, 1), (solid.Euler, solid.Components));
        Assert.Equal(0.05, solid.Volume / sheet.Area, 0.0005);
    }

    [Fact]
    public void A_Klein_bottle_has_no_rim_and_no_inside_until_it_is_thickened()
    {
        ReadMesh sheet = Stl(Coarse(Klein)).AssertManifold(), solid = Stl([.. Coarse(Klein), "--thickness", "0.02"]).AssertSolid();
        Assert.Equal((0, 0, false), (sheet.Euler, sheet.Rim.Length, sheet.IsClosed));
        Assert.Equal((0, 1), (solid.Euler, solid.Components));
        Assert.Equal(0.02, solid.Volume / sheet.Area, 0.0005);
    }

    [Fact]
    public void A_thickened_disc_is_a_coin_and_the_scale_applies_to_all_of_it()
    {
        ReadMesh coin = Implicit("z", 1).ToStl(resolution: 64, thickness: 0.1, scale: 10).AssertSolid();
        Assert.Equal(2, coin.Euler);
        Assert.Equal(100 * Math.PI, coin.Volume, 0.1);
        Assert.All(coin.Points, point => Assert.Equal(0.5, Math.Abs(point.Z), 1e-6));
    }

    [Fact]
    public void A_thickened_polyhedron_is_a_shell_with_mitred_corners()
    {
        double side = Math.Cbrt(Catalog.Create("cube").ToStl().AssertSolid().Volume);
        ReadMesh shell = Catalog.Create("cube").ToStl(thickness: 0.2).AssertSolid();
        Assert.Equal((4, 2), (shell.Euler, shell.Components));
        Assert.Equal(Math.Pow(side + 0.2, 3) - Math.Pow(side - 0.2, 3), shell.Volume, 1e-4);
    }

    [Theory]
    [InlineData("cos(t); sin(t); 0", "line", 0, 0)]
    [InlineData("cos(t); sin(t); 0", "tube", 0, 0)]
    [InlineData("cos(t); sin(t)", null, 0, 0)]
    [InlineData("0.6cos(t); 0.6sin(t); 0.8t", "line", 2, Math.PI / 6000)]
    [InlineData("0.6t; 0.8t", null, 2, Math.PI / 6000)]
    public void A_curve_becomes_a_tube_whose_diameter_is_the_thickness(string curve, string? style, int euler, double caps)
    {
        ReadMesh tube = Stl(["--curve", curve, "--thickness", "0.1", .. style is null ? [] : new[] { "--style", style }]).AssertSolid();
        Assert.Equal((euler, 1), (tube.Euler, tube.Components));
        Assert.Equal(0.985, tube.Volume / ((Math.Tau * Math.PI * 0.05 * 0.05) + caps), 0.015);
    }

    [Fact]
    public void A_tube_keeps_its_width_round_corners_and_ends_at_gaps()
    {
        Polyline square = new([new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(0, 1, 0), new(0, 0, 0)]);
        Polyline broken = new([new(0, 0, 1), new(1, 0, 1), Vector3D.Undefined, new(0, 0, 2), new(0, 1, 2), new(0, 1, 3)]);
        ReadMesh tubes = new Drawing(square, broken).ToStl(thickness: 0.02).AssertSolid();
        Assert.Equal((4, 3), (tubes.Euler, tubes.Components));
        Assert.Equal(0.975, tubes.Volume / (7 * Math.PI * 0.01 * 0.01), 0.01);
    }

    [Fact]
    public void A_map_on_the_sphere_is_a_ball_with_its_grid_as_tubes()
    {
        ReadMesh globe = Stl("--map", "z", "--style", "sphere", "--thickness", "0.04").AssertSolid();
        Assert.True(globe.Components > 4);
        Assert.Equal(1.02, globe.Points.Max(point => point.Length), 1e-3);
        Assert.True(globe.Volume > 4);
    }

    [Fact]
    public void Points_that_would_round_alike_and_faces_that_would_round_flat_are_kept_apart()
    {
        // Two tetrahedra tip to tip, but for less than a float can tell; the second has a face that is all but a line.
        Vector3D[] first = [new(1, 1, 1), new(0, 1, 1), new(1, 0, 1), new(1, 1, 0)];
        Vector3D[] second = [new(1, 1, 1 + 1e-12), new(3, 1, 1), new(2, 1 + 1e-12, 1), new(2, 2, 3)];
        int[] faces = [0, 1, 2, 0, 2, 3, 0, 3, 1, 1, 3, 2];
        ReadMesh mesh = new Drawing(new Mesh(first, faces), new Mesh(second, faces)).ToStl().AssertSolid();
        Assert.Equal(8, mesh.Points.Length);
        Assert.All(mesh.Points, point => Assert.Contains([.. first, .. second], own => (own - point).Length < 1e-5));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Every_exhibit_in_space_is_a_manifold_and_becomes_a_solid(string id)
    {
        View view = Catalog.Create(id).CreateView();
        Exhibit exhibit = view.Exhibit;
        if (view.Camera.Projection == Projection.Flat || !ExportFile.ExtensionsFor(view).Contains(".stl"))
        {
            using Shell shell = new();
            Assert.Throws<InputException>(() => view.Export(shell.PathOf("a.stl"), null, null, Cancellation));
            return;
        }

        foreach (var count in exhibit.Parameters.OfType<IntegerParameter>().Where(count => count.Name is "uPatchCount" or "vPatchCount"))
            count.Value = Math.Min(count.Value, 2);

        if (view.Parameters.Find("timeSpan") is RealParameter span)
            span.Value /= 10;

        ReadMesh mesh = view.ToStl(resolution: 24).AssertManifold();
        if (!mesh.IsClosed)
            view.ToStl(resolution: 24, thickness: 0.01).AssertSolid();
    }

    private static string[] Coarse(string surface) => ["--surface", surface, "--set", "uPatchCount=8", "--set", "vPatchCount=8"];
}
