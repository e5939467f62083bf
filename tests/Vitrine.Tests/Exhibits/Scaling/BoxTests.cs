using Vitrine.Exhibits;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Implicit;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;
using Vitrine.Tests.Files.Meshes;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Exhibits.Scaling;

public class BoxTests
{
    private static readonly Camera FromAbove =
        new() { Viewpoint = new(0, 0, 1), Up = Vector3D.UnitY, Projection = Projection.Orthographic, Window = null };

    [Theory]
    [InlineData("(x-1000)^2 + ((y+5)/0.01)^2 + (z/300)^2 = 1")]
    [InlineData("exp((x-1000)^2 + ((y+5)/0.01)^2 + (z/300)^2) = e")]
    public void A_far_and_uneven_ellipsoid_is_a_ball_when_its_box_is_a_cube(string formula)
    {
        View view = InBox(new ImplicitSurface(formula), new(998, -5.02, -600), new(1002, -4.98, 600), Aspect.Free);
        view.Camera = FromAbove with { Viewpoint = new(1, 2, 3) };
        Viewport viewport = view.Snapshot(200, 200).Viewport;
        double radius = view.Box!.Value.Size.Length / Math.Sqrt(3) / 4 / viewport.PixelSize;
        Assert.Equal(1, view.Draw(200, samples: 4).Area() / (Math.PI * radius * radius), 0.01);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_box_cuts_a_slanted_plane_exactly(bool isImplicit)
    {
        // Within the box, z = x + y leaves the unit square less the corner where x + y > 1.5.
        Exhibit plane = isImplicit ? new ImplicitSurface("z = x + y") : new ParametricSurface("u; v; u+v");
        View view = InBox(plane, new(0, 0, -1), new(1, 1, 1.5), Aspect.Equal);
        view.Camera = FromAbove with { Window = ViewWindow.Square(1) };
        Assert.Equal(0.875, view.Draw(200, samples: 8).Area() / (100 * 100), 0.002);
        Assert.Equal(0.875 * Math.Sqrt(3), view.ToStl().AssertManifold().Area, 1e-4);
    }

    [Fact]
    public void Beside_a_pole_a_surface_reaches_the_lid_of_its_box()
    {
        View view = InBox(new ParametricSurface("u; v; exp(400(u-0.01))"), new(-1, -1, 0), new(1, 1, 2), Aspect.Equal);
        Assert.Equal(2, Resolved(view).Surfaces[0].Mesh!.Unmapped!.Vertices.Max(point => point.Z), 1e-12);
    }

    [Fact]
    public void The_mesh_of_an_implicit_surface_keeps_its_place_and_has_an_open_rim_on_the_surface()
    {
        // By Archimedes, a zone of the unit sphere has the area 2πh.
        Vector3D centre = new(20, -30, 5);
        View view = InBox(new ImplicitSurface("(x-20)^2+(y+30)^2+(z-5)^2=1"), new(18, -33, 4.75), new(22, -27, 5.5), Aspect.Free);
        ReadMesh mesh = view.ToStl(resolution: 96).AssertManifold();
        Assert.Equal((2, 0), (mesh.RimLoops, mesh.Euler));
        Assert.Equal(Math.Tau * 0.75, mesh.Area, 0.005);
        Assert.All(mesh.RimPoints, point => Assert.True(point.Z is 4.75 or 5.5));
        Assert.All(mesh.Points, point => Assert.Equal(1, (point - centre).Length, 1e-4));
    }

    [Theory]
    [InlineData("(x-20)^2+y^2+z^2-1")]
    [InlineData("1-(x-20)^2-y^2-z^2")]
    public void A_closed_surface_in_a_box_faces_outward(string formula) => Assert.Equal(
        4 * Math.PI / 3,
        InBox(new ImplicitSurface(formula), new(18, -2, -3), new(22, 2, 3), Aspect.Auto).ToStl(64).AssertSolid().Volume,
        0.04);

    [Fact]
    public void A_thickened_singular_surface_ends_at_its_box()
    {
        View view = InBox(new ImplicitSurface("(x-10)^2+y^2=z^2"), new(8, -2, -1), new(12, 2, 1), Aspect.Auto);
        Vector3D[] points = view.ToStl(48, thickness: 0.3).AssertSolid().Points;
        Assert.Equal(1, points.Max(point => Math.Abs(point.Z)), 0.01);
        Assert.Equal(10, points.Average(point => point.X), 0.05);
    }

    [Fact]
    public void Without_a_box_an_implicit_surface_keeps_its_ball_under_unlike_scales()
    {
        // The plane fills a disc, and the disc is stretched to an ellipse that touches the padded box.
        View view = Exports.Implicit("z = 0", 2).CreateView();
        view.Aspect = Aspect.Of(2, 1, 1);
        view.Camera = FromAbove;
        Viewport viewport = view.Snapshot(200, 200).Viewport;
        PixelPoint middle = viewport.Project(default), corner = viewport.Project(new(2, 2));
        Assert.Equal(2, (corner.X - middle.X) / (middle.Y - corner.Y), 0.02);
        Assert.Equal(1, view.Draw(200, samples: 4).Area() / (Math.PI * (corner.X - middle.X) * (middle.Y - corner.Y)), 0.01);
    }

    [Theory]
    [InlineData(true, "gauss-curvature")]
    [InlineData(true, "x - y")]
    [InlineData(false, "gauss-curvature")]
    [InlineData(false, "x - y")]
    public void Colours_and_clips_keep_to_the_exhibits_own_coordinates(bool isImplicit, string scalar)
    {
        Exhibit saddle = isImplicit ? new ImplicitSurface("z = x y") : new ParametricSurface("u; v; u v");
        View view = InBox(saddle, new(0, 0, -10), new(2, 1, 10), Aspect.Of(1, 3, 1));
        view.Camera = FromAbove;
        view.Appearance = new() { Lighting = Lighting.Unlit };
        view.Material = new() { ColorBy = scalar, ColorMap = "viridis", ColorRange = "-1..1", Where = "x < 1.5" };
        if (!isImplicit)
            view.Show("grid", false);

        Picture picture = view.Draw(400);
        Viewport viewport = view.Snapshot(400, 400).Viewport;
        Color At(double x, double y) => viewport.Project(new(x, y, x * y)) is var pixel ? picture[(int)pixel.X, (int)pixel.Y] : default;
        foreach (var (x, y) in new[] { (0.2, 0.3), (0.5, 0.9), (1.2, 0.6) })
        {
            double value = scalar == "x - y" ? x - y : -1 / Math.Pow(1 + (x * x) + (y * y), 2);
            Assert.Equal(ColorMap.Viridis.At((value + 1) / 2).G, At(x, y).G, tolerance: 3.0);
        }

        Assert.Equal(0, At(1.6, 0.5).A);
    }

    [Fact]
    public void A_tube_stays_round()
    {
        SpaceCurve line = new("t; 0; 0") { TubeSize = { Value = 0.4 } };
        View view = InBox(line, new(1, -1, -20), new(5, 1, 20), Aspect.Free);
        view.Style = "tube";
        Vector3D[] drawn = Resolved(view).Surfaces[0].Mesh!.Vertices;

        // Where the box cuts it, vertices lie on chords.
        Assert.All(drawn, point => Assert.Equal(0.2, double.Hypot(point.Y, point.Z), 0.002));
    }

    [Fact]
    public void Turning_keeps_the_middle_of_the_box_in_place_and_cuts_and_maps_nothing_again()
    {
        View view = InBox(new ParametricSurface("u; v; u v"), new(1, 0, 0), new(3, 2, 1), Aspect.Free);
        view.Camera = view.Camera with { Window = ViewWindow.Square(3) };
        Mesh? first = Resolved(view).Surfaces[0].Mesh;
        view.Camera = view.Camera.Orbited(new(1, 2, 3), 1);
        Assert.Same(first, Resolved(view).Surfaces[0].Mesh);
        Assert.Equal(new(50, 50), view.Snapshot(100, 100).Viewport.Project(new(2, 1, 0.5)));
    }

    [Fact]
    public void A_curve_is_sampled_to_suit_its_box_and_ends_on_the_faces()
    {
        View view = InBox(new SpaceCurve("1000+cos(t)/1000; sin(t); t"), new(999.998, -2, 1), new(1000.002, 2, 5), Aspect.Free);
        view.Style = "line";
        Viewport viewport = view.Snapshot(400, 400).Viewport;
        Vector3D[] points = [.. Resolved(view).Scene.Primitives.OfType<Polyline>().SelectMany(line => line.Points)
            .Where(point => point.IsFinite).Select(viewport.Map!.Invert)];
        Assert.Equal(1, points[0].Z, 1e-9);
        Assert.Equal(5, points[^1].Z, 1e-9);
        Assert.All(points.Zip(points.Skip(1), (from, to) => (from + to) / 2), middle =>
        {
            PixelPoint chord = viewport.Project(middle);
            PixelPoint arc = viewport.Project(new(1000 + (Math.Cos(middle.Z) / 1000), Math.Sin(middle.Z), middle.Z));
            Assert.InRange(double.Hypot(chord.X - arc.X, chord.Y - arc.Y), 0, 0.3);
        });
    }

    private static View InBox(Exhibit exhibit, Vector3D low, Vector3D high, Aspect aspect)
    {
        View view = exhibit.CreateView();
        view.Show("box", false);
        view.Box = new(low, high);
        view.Aspect = aspect;
        return view;
    }

    private static ResolvedScene Resolved(View view) => ResolvedScene.Of(view.Snapshot(400, 400), TestContext.Current.CancellationToken);
}
