using Microsoft.Extensions.Time.Testing;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Files.Meshes;
using Vitrine.Formulas;
using Vitrine.Galleries;
using Vitrine.Galleries.Polyhedra;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Galleries.Polyhedra;

public class PolyhedronTests
{
    public static TheoryData<string> Ids => [.. PolyhedraGallery.Gallery.Declare().Select(exhibit => exhibit.Id)];

    [Theory]
    [InlineData("tetrahedron", 4, 6, 4, "sqrt(8)", "8/3")]
    [InlineData("cube", 8, 12, 6, "2", "8")]
    [InlineData("octahedron", 6, 12, 8, "sqrt(2)", "4/3")]
    [InlineData("dodecahedron", 20, 30, 12, "3-sqrt(5)", "6sqrt(5)-10")]
    [InlineData("icosahedron", 12, 30, 20, "sqrt(5)-1", "10(sqrt(5)-1)/3")]
    [InlineData("rhombohedron", 8, 12, 6, "sqrt(3)", "4")]
    [InlineData("rhombic-dodecahedron", 14, 24, 12, "sqrt(3)", "16")]
    public void A_solid_has_its_known_counts_and_measures(string id, int vertices, int edges, int faces, string edge, string volume)
    {
        Solid solid = SolidOf(id);
        Assert.Equal((vertices, edges, faces), Counts(solid));
        Assert.All(EdgeLengths(solid), length => Assert.Equal(Formula.RealConstant(edge), length, 1e-12));
        Assert.Equal(Formula.RealConstant(volume), Volume(solid), 1e-12);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Truncation_and_stellation_give_the_counts_of_their_rules(string id)
    {
        var (v, e, f) = Counts(SolidOf(id));
        Assert.Equal((v, e, f), Counts(SolidOf(id, "truncation", "0.995")));
        Assert.Equal((2 * e, 3 * e, v + f), Counts(SolidOf(id, "truncation", "0.8")));
        Assert.Equal((e, 2 * e, v + f), Counts(SolidOf(id, "truncation", "0.505")));
        Assert.Equal((v + f, 3 * e, 2 * e), Counts(SolidOf(id, "stellation", "1")));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Every_frame_is_a_closed_sphere_with_flat_outward_faces_that_fits_the_window(string id)
    {
        Polyhedron exhibit = Open(id);
        View view = exhibit.CreateView();
        foreach (Animation animation in exhibit.GetAnimations(view))
        {
            using Playback playback = animation.Start();
            for (int frame = 0; frame <= 5; frame++)
            {
                playback.Seek(frame / 5.0);
                Solid solid = exhibit.Shape;
                var (v, e, f) = Counts(solid);
                Assert.Equal(2, v - e + f);
                (int From, int To)[] sides = [.. solid.Faces.SelectMany(face => face.Sides)];
                Assert.Equal(sides.Order(), sides.Select(side => (side.To, side.From)).Distinct().Order());
                foreach (Face face in solid.Faces)
                {
                    double[] heights = [.. face.Corners.Select(corner => solid.Vertices[corner].Dot(solid.NormalOf(face)))];
                    Assert.True(heights.Min() > 0 && heights.Max() - heights.Min() < 1e-12);
                }

                Viewport viewport = new(view.Camera, 100, 100);
                Assert.All(solid.Vertices.Select(viewport.Project), at => Assert.True(at is { X: > 0 and < 100, Y: > 0 and < 100 }));
            }
        }
    }

    [Theory]
    [InlineData("tetrahedron", "standard-truncation")]
    [InlineData("cube", "uniform-truncation")]
    [InlineData("octahedron", "standard-truncation")]
    [InlineData("dodecahedron", "uniform-truncation")]
    [InlineData("icosahedron", "standard-truncation")]
    public void A_Platonic_solid_and_its_Archimedean_truncations_have_regular_faces(string id, string uniform)
    {
        Polyhedron exhibit = Open(id);
        foreach (string name in (string[])[uniform, "midpoint-truncation", "no-truncation"])
        {
            exhibit.GetCommands(exhibit.CreateView()).Single(command => command.Name == name).Run();

            // A flat equilateral polygon whose corners lie on a sphere is regular.
            Solid solid = exhibit.Shape;
            Assert.Equal(EdgeLengths(solid).Min(), EdgeLengths(solid).Max(), 1e-12);
            Assert.Equal(solid.Vertices.Min(vertex => vertex.Length), solid.Vertices.Max(vertex => vertex.Length), 1e-12);
        }
    }

    [Theory]
    [InlineData("tetrahedron", 6)]
    [InlineData("cube", 12)]
    [InlineData("octahedron", 8)]
    [InlineData("dodecahedron", 12)]
    [InlineData("icosahedron", 12)]
    [InlineData("rhombic-dodecahedron", 12)]
    public void The_faces_of_a_stellation_lie_in_the_few_planes_of_the_named_solid(string id, int planes)
    {
        Solid star = SolidOf(id, "stellation", "1");
        Vector3D[] normals = [.. star.Faces.Select(star.NormalOf)];
        Assert.Equal(planes, normals.Where((normal, index) => normals.Take(index).All(other => (other - normal).Length > 1e-9)).Count());
    }

    [Theory]
    [InlineData("dodecahedron", 6, "(sqrt(5)-1)^3")]
    [InlineData("icosahedron", 8, "4/3")]
    public void A_deformation_tends_to_the_simpler_solid(string id, int faces, string volume)
    {
        Assert.Equal(faces, SolidOf(id, "deformation", "1").Faces.Length);
        Assert.Equal(Formula.RealConstant(volume), Volume(SolidOf(id, "deformation", "1")), 1e-12);
        Assert.Equal(Formula.RealConstant(volume), Volume(SolidOf(id, "deformation", "1 - 10^-9")), 1e-7);
    }

    [Fact]
    public void Truncating_ends_stellation_and_a_morph_puts_it_back()
    {
        Polyhedron cube = Open("cube");
        cube.Stellation.Value = 1;
        using (Playback playback = cube.GetAnimations(cube.CreateView()).First().Start())
        {
            playback.Seek(0);
            Assert.Equal(6, cube.Shape.Faces.Length);
            playback.Seek(1);
            Assert.Equal(14, cube.Shape.Faces.Length);
        }

        Assert.Equal(24, cube.Shape.Faces.Length);
        cube.Truncation.Value = 0.7;
        Assert.Equal(0, cube.Stellation.Value);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_table_lists_the_vertices_as_the_parameters_make_them(string id)
    {
        using Shell shell = new();
        Assert.Equal(0, Shell.Run("export", id, "--set", "truncation=1/2", "-o", shell.PathOf("a.csv")).ExitCode);
        string[] lines = File.ReadAllLines(shell.PathOf("a.csv"));
        Solid plain = SolidOf(id);
        Assert.Equal(("x,y,z", 1 + plain.Edges.Count()), (lines[0], lines.Length));
        Vector3D[] rows = [.. lines[1..].Select(line => Array.ConvertAll(line.Split(','), text => Formula.RealConstant(text)))
            .Select(row => new Vector3D(row[0], row[1], row[2]))];
        foreach (var (from, to) in plain.Edges)
            Assert.Contains(rows, row => ((2 * row) - plain.Vertices[from] - plain.Vertices[to]).Length < 1e-12);
    }

    [Fact]
    public void The_morphs_swing_back_and_forth()
    {
        Animation[] swinging = [.. Open("dodecahedron").CreateView().Animations.Where(animation => animation.Oscillates)];
        Assert.Equal(["morph", "stellation", "edge-length"], swinging.Select(animation => animation.Name));
    }

    [Fact]
    public void The_stellation_morph_leaves_the_solid_stellated()
    {
        Polyhedron cube = Open("cube");
        cube.Truncation.Value = 0.7;
        Animator animator = new(cube.CreateView().Animations.Single(animation => animation.Name == "stellation"));
        animator.Start(new FakeTimeProvider(), new SynchronizationContext());
        Assert.Equal(6, cube.Shape.Faces.Length);
        animator.Stop();
        Assert.Equal((1, 1, 24), (cube.Truncation.Value, cube.Stellation.Value, cube.Shape.Faces.Length));
    }

    [Fact]
    public void A_thick_wire_has_a_centre_line_in_pictures_but_not_in_a_mesh()
    {
        View view = Open("cube").CreateView();
        view.Camera = new() { Viewpoint = new(10, 0, 0), Projection = Projection.Orthographic, Window = ViewWindow.Square(2) };
        view.Style = "wireframe";
        Picture picture = view.Render(800, 800, 1, TestContext.Current.CancellationToken);
        Assert.Equal([false, true, false, true, false], ((int[])[190, 196, 200, 203, 210]).Select(x => picture[x, 400].R > 128));
        Assert.Equal(12, new ExportedGeometry(view, new()).Scene.Primitives.Length);
    }

    [Fact]
    public void Create_draws_the_far_faces_first()
    {
        View view = Open("cube").CreateView();
        using (Playback playback = view.Exhibit.GetAnimations(view).Single(animation => animation.Name == "create").Start())
        {
            playback.Seek(0.5);
            Mesh half = view.Snapshot(64, 64).Primitives.OfType<Mesh>().Single();
            Assert.Equal(3 * 2 * 3, half.Triangles.Length);
            Assert.DoesNotContain(new(1, -1, 1), half.Triangles.Select(index => half.Vertices[index]));
        }

        Assert.Empty(view.Parameters);
    }

    [Fact]
    public void A_cube_seen_face_on_covers_its_square_and_as_a_wireframe_only_the_rim()
    {
        View view = Open("cube").CreateView();
        view.Camera = new() { Viewpoint = new(10, 0, 0), Projection = Projection.Orthographic, Window = ViewWindow.Square(2) };
        view.Show("edges", false);
        Assert.Equal(50 * 50, view.Draw(100).Area(), 1.0);
        view.Style = "wireframe";
        Picture wires = view.Draw(100);
        Assert.True(wires[50, 50].A == 0 && wires[25, 50].A > 0);
    }

    [Fact]
    public void A_truncation_past_the_middle_is_refused() =>
        Assert.Contains("at least 0.5", Assert.Throws<InputException>(() => SolidOf("cube", "truncation", "0.4")).Message);

    private static Polyhedron Open(string id) => (Polyhedron)Catalog.Create(id);

    private static Solid SolidOf(string id, string parameter = "truncation", string value = "1")
    {
        Polyhedron exhibit = Open(id);
        exhibit.Parameters[parameter].Text = value;
        return exhibit.Shape;
    }

    private static (int Vertices, int Edges, int Faces) Counts(Solid solid) =>
        (solid.Vertices.Length, solid.Edges.Count(), solid.Faces.Length);

    private static double[] EdgeLengths(Solid solid) =>
        [.. solid.Edges.Select(edge => (solid.Vertices[edge.From] - solid.Vertices[edge.To]).Length)];

    private static double Volume(Solid solid) => SolidDrawing.Fill(solid.Vertices, solid.Faces).Triangles.Chunk(3)
        .Sum(corners => solid.Vertices[corners[0]].Dot(solid.Vertices[corners[1]].Cross(solid.Vertices[corners[2]])) / 6);
}
