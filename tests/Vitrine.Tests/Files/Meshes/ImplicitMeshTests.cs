using Vitrine.Galleries;
using Vitrine.Galleries.Implicit;
using Vitrine.Numerics;
using Vitrine.Scenes.Meshing;
using Vitrine.Scenes.Meshing.LevelSets;
using static Vitrine.Tests.Files.Meshes.Exports;

namespace Vitrine.Tests.Files.Meshes;

public class ImplicitMeshTests
{
    private const string Sphere = "x^2+y^2+z^2-1";

    // Two cells side by side, with every pattern of signs at their 12 corners, in a sea of positive samples.
    [Theory]
    [InlineData(2, 2, 3)]
    [InlineData(2, 3, 2)]
    [InlineData(3, 2, 2)]
    public void Every_pair_of_corner_patterns_gives_a_closed_manifold(int width, int depth, int height)
    {
        for (int signs = 1; signs < 1 << 12; signs++)
        {
            bool IsNegative(int x, int y, int z) =>
                (uint)x < width && (uint)y < depth && (uint)z < height && ((signs >> (x + (width * (y + (depth * z))))) & 1) == 1;
            Dictionary<Vector3D, int> numbers = [];
            List<int> corners = [];
            for (int cell = 0; cell < 64; cell++)
            {
                int x = (cell & 3) - 1, y = ((cell >> 2) & 3) - 1, z = (cell >> 4) - 1, pattern = 0;
                for (int bit = 0; bit < 8; bit++)
                    pattern |= IsNegative(x + (bit & 1), y + ((bit >> 1) & 1), z + (bit >> 2)) ? 1 << bit : 0;

                foreach (int edge in CubeCases.Triangles[pattern])
                {
                    double Along(int axis) => (((edge / 3) >> axis) & 1) + (edge % 3 == axis ? 0.5 : 0);
                    Vector3D middle = new(x + Along(0), y + Along(1), z + Along(2));
                    numbers.TryAdd(middle, numbers.Count);
                    corners.Add(numbers[middle]);
                }
            }

            new ReadMesh([.. numbers.Keys], [.. corners.Chunk(3).Select(face => (face[0], face[1], face[2]))]).AssertSolid();
        }
    }

    [Fact]
    public void Noise_far_finer_than_the_grid_still_gives_a_manifold()
    {
        string noise = "sin(92x + 5sin(77y)) + sin(83y + 7sin(60z)) + sin(71z + 3sin(101x))";
        Implicit($"max({noise}, 9({Sphere}))", 1.5).ToStl(resolution: 24).AssertSolid();
        Assert.True(Implicit(noise, 1).ToStl(resolution: 19).AssertManifold().IsConsistent);
        Implicit(noise, 1).ToStl(resolution: 12, thickness: 0.01).AssertSolid();
    }

    [Theory]
    [InlineData(Sphere, 4 * Math.PI / 3, 0.04)]
    [InlineData("1-x^2-y^2-z^2", 4 * Math.PI / 3, 0.04)]
    [InlineData("(x^2+y^2+z^2-1)^2", 4 * Math.PI / 3, 0.04)]
    [InlineData("1e-30 (x^2+y^2+z^2) = 1e-30", 4 * Math.PI / 3, 0.04)]
    [InlineData("1e30 (x^2+y^2+z^2) = 1e30", 4 * Math.PI / 3, 0.04)]
    [InlineData("abs(x)+abs(y)+abs(z)-1", 4.0 / 3, 0.02)]
    [InlineData("max(abs(x), max(abs(y), abs(z))) - 1", 8, 0.005)]
    [InlineData("sqrt(x^2+y^2)+abs(z)-1", 2 * Math.PI / 3, 0.04)]
    public void Solids_with_samples_on_their_surface_are_closed_and_face_outward(string formula, double volume, double tolerance)
    {
        ReadMesh mesh = Implicit(formula, 2).ToStl(resolution: 16).AssertSolid();
        Assert.Equal(2, mesh.Euler);
        Assert.Equal(1, mesh.Volume / volume, tolerance);

        // The grid is shifted as a rule. Without that, f is exactly zero at many samples.
        WeldedMesh welded = new ImplicitMesher(Implicit(formula, 2).Surface, new(Vector3D.Zero, 0.25, 16)).Build(new(null, Cancellation));
        Assert.Equal(2, AsRead(welded).AssertSolid().Euler);
        Assert.Equal(welded.Points.Length, welded.Points.Distinct().Count());
        Assert.All(welded.Normals, normal => Assert.Equal(1, normal.Length, 1e-9));
    }

    [Theory]
    [InlineData("ellipsoid-implicit", 2)]
    [InlineData("torus-implicit", 0)]
    [InlineData("dupin-cyclide-implicit", 0)]
    [InlineData("pretzel", -4)]
    [InlineData("genus-two-surface", -2)]
    [InlineData("genus-five-surface", -8)]
    [InlineData("orthocircles", -12)]
    [InlineData("pilz", -4)]
    [InlineData("deco-cube", -24)]
    [InlineData("cube-octahedron-implicit", 2)]
    [InlineData("joined-tori", -2)]
    public void The_closed_surfaces_of_the_catalog_have_their_genus(string id, int euler)
    {
        ReadMesh mesh = Catalog.Create(id).ToStl(resolution: 72).AssertSolid();
        Assert.Equal((euler, 1), (mesh.Euler, mesh.Components));
    }

    [Fact]
    public void Vertices_lie_on_the_surface_and_have_its_normals()
    {
        string[] lines = Implicit("0.16 - (sqrt(x^2+y^2)-1)^2 - z^2", 1.5).ToObj();
        Vector3D[] points = ReadMesh.FromObj(lines).Points, normals = [.. ReadMesh.Rows(lines, "vn").Select(ReadMesh.Vector)];
        Assert.Equal(points.Length, normals.Length);
        Assert.All(points.Zip(normals), vertex =>
        {
            Vector3D fromCore = vertex.First - (vertex.First with { Z = 0 }).Normalized();
            Assert.Equal(0.4, fromCore.Length, 1e-9);
            Assert.Equal(0, (vertex.Second - fromCore.Normalized()).Length, 1e-6);
        });
    }

    [Theory]
    [InlineData("z", 1, 1, Math.PI)]
    [InlineData("x + 2y + 2z = 1.8", 1, 1, 0.64 * Math.PI)]
    [InlineData("x^2+y^2 = 0.36", 0, 2, 1.92 * Math.PI)]
    [InlineData("abs(z-x)", 1, 1, Math.PI)]
    public void A_sheet_is_cut_cleanly_at_the_ball(string formula, int euler, int rims, double area)
    {
        ImplicitSurface surface = Implicit(formula, 1);
        ReadMesh mesh = ReadMesh.FromObj(surface.ToObj(resolution: 40)).AssertManifold();
        Assert.Equal((euler, rims, true), (mesh.Euler, mesh.RimLoops, mesh.IsConsistent));
        Assert.Equal(1, mesh.Area / area, 0.002);
        Assert.All(mesh.RimPoints, point => Assert.Equal(1, point.Length, 1e-6));
        Assert.All(mesh.Points, point => Assert.Equal(0, surface.ValueAt(point), 1e-6));
    }

    [Fact]
    public void A_sphere_that_just_fits_its_ball_is_whole() => Assert.Equal(2, Implicit(Sphere, 1).ToStl().AssertSolid().Euler);

    [Theory]
    [InlineData("z = tan(x)", 3, 3)]
    [InlineData("z = 1/x", 3, 2)]
    [InlineData("z = 1/(x+y-0.3)", 3, 2)]
    [InlineData("z = floor(x)", 2.4, 4)]
    [InlineData("z = floor(x + y/3)/2", 1.2, 3)]
    public void Poles_and_jumps_have_no_walls(string formula, double radius, int sheets)
    {
        ImplicitSurface surface = Implicit(formula, radius);
        ReadMesh mesh = ReadMesh.FromObj(surface.ToObj(resolution: 48)).AssertManifold();
        Assert.Equal((sheets, sheets), (mesh.Components, mesh.Euler));
        Assert.All(mesh.Points, point => Assert.Equal(0, surface.ValueAt(point), 1e-4));
    }

    [Theory]
    [InlineData("z = sqrt(1-x^2-y^2)")]
    [InlineData("sqrt(1-x^2-y^2) = z")]
    public void A_sheet_ends_at_the_edge_of_its_domain(string formula)
    {
        ReadMesh mesh = Implicit(formula, 1.5).ToStl(resolution: 51).AssertManifold();
        Assert.Equal((1, 1), (mesh.Euler, mesh.RimLoops));
        Assert.Equal(2 * Math.PI, mesh.Area, 0.03);
        Assert.All(mesh.Points, point => Assert.Equal(1, point.Length, 1e-4));
        Assert.All(mesh.RimPoints, point => Assert.Equal(0, point.Z, 0.005));
    }

    [Theory]
    [InlineData("(x^2+y^2+z^2-1)(x^2+y^2+z^2-1/4)", 7.0 / 8)]
    [InlineData("(1-x^2-y^2-z^2)(x^2+y^2+z^2-1/4)", 7.0 / 8)]
    [InlineData("(1-x^2-y^2-z^2)(x^2+y^2+z^2-1/4)/(z-1.3)", 7.0 / 8)]
    [InlineData("((x-0.8)^2+y^2+z^2-1/4)((x+0.8)^2+y^2+z^2-1/4)/x", 2.0 / 8)]
    public void Every_solid_faces_outward_and_a_cavity_inward(string formula, double unitBalls) =>
        Assert.Equal(unitBalls, Implicit(formula, 1.5).ToStl(resolution: 48).AssertSolid().Volume / (4 * Math.PI / 3), 0.005);

    [Theory]
    [InlineData("x^2 - 2x z + z^2", 0.1 * Math.PI * 1.5 * 1.5, 2)]
    [InlineData("(sqrt(x^2+y^2)-1)^2 + z^2", 2 * Math.PI * Math.PI * 0.05 * 0.05, 0)]
    [InlineData("x^2+y^2+z^2", Math.PI / 6000, 2)]
    public void Zeros_with_no_change_of_sign_need_a_thickness(string formula, double volume, int euler)
    {
        Assert.Contains("--thickness", Assert.Throws<InputException>(() => Implicit(formula, 1.5).ToStl()).Message);
        ReadMesh mesh = Implicit(formula, 1.5).ToStl(resolution: 128, thickness: 0.1).AssertSolid();
        Assert.Equal(euler, mesh.Euler);
        Assert.Equal(1, mesh.Volume / volume, 0.2);
    }

    [Theory]
    [InlineData("x^2+y^2 = z^2", 1, 2, 1.4142 * Math.PI)]
    [InlineData("x y", 1, 2, 2 * Math.PI)]
    [InlineData("x^2+y^2 = z^2 (1-z^2)", 1.2, 6, 5.581)]
    public void A_thickened_surface_holds_together_at_its_singular_points(string formula, double radius, int euler, double area)
    {
        // The last has two closed lobes, so the solid has two cavities.
        ReadMesh solid = Implicit(formula, radius).ToStl(thickness: 0.08).AssertSolid();
        Assert.Equal((euler, euler / 2), (solid.Euler, solid.Components));
        Assert.Equal(1, solid.Volume / (0.08 * area), 0.1);
    }

    [Fact]
    public void A_function_in_code_is_meshed_too()
    {
        ImplicitSurface surface = new((x, y, z) => (x * x) + (y * y) + (z * z) - 1) { SearchRadius = { Value = 1.2 } };
        Assert.Equal(4 * Math.PI / 3, surface.ToStl().AssertSolid().Volume, 0.02);
    }

    [Fact]
    public void Every_vector_width_gives_the_same_mesh()
    {
        ImplicitSurface surface = Implicit("sin(x)cos(y) + sin(y)cos(z) + sin(z)cos(x)", 4);
        WeldedMesh At(int bits) =>
            new ImplicitMesher(surface.Surface, SampleLattice.For(4, 30)) { VectorBits = bits }.Build(new(null, Cancellation));
        WeldedMesh narrow = At(128);
        Assert.All([At(256), At(512)], wide =>
        {
            Assert.Equal(narrow.Triangles, wide.Triangles);
            Assert.True(narrow.Points.Zip(wide.Points).All(pair => (pair.First - pair.Second).Length < 1e-8));
        });
    }

    private static ReadMesh AsRead(WeldedMesh mesh) =>
        new(mesh.Points, [.. mesh.Triangles.Chunk(3).Select(face => (face[0], face[1], face[2]))]);
}
