using Vitrine.Galleries.Implicit;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Tests.Rendering;

/// <summary>Small scenes for the renderer's tests, on a transparent background.</summary>
internal static class SmallScenes
{
    public const int Side = 128;

    public static Appearance Bare { get; } = new() { Background = Color.Transparent };

    public static Appearance Normals { get; } = Bare with { Coloring = Coloring.Normal };

    public static Appearance Unlit { get; } = Bare with { Lighting = Lighting.Unlit };

    public static Camera Oblique(double half, Projection projection = Projection.Orthographic) =>
        new() { Viewpoint = new(7, -11, 6), Window = ViewWindow.Square(half), Projection = projection };

    /// <summary>From above, with x to the right and y up.</summary>
    public static Camera Overhead(double half, Projection projection = Projection.Orthographic) =>
        Oblique(half, projection) with { Viewpoint = new(0, 0, 10) };

    public static LevelSet Surface(string formula, double radius = 3) =>
        new ImplicitSurface(formula) { SearchRadius = { Value = radius } }.Surface;

    public static Picture Draw(Camera camera, Appearance appearance, params Primitive[] primitives) =>
        Draw(new([.. primitives], new(camera, Side, Side), appearance));

    public static Picture Draw(Scene scene, int samples = 1, int? bits = null)
    {
        Picture picture = new(scene.Viewport.Width, scene.Viewport.Height);
        Renderer.Render(scene, picture, new(samples, TestContext.Current.CancellationToken) { VectorBits = bits });
        return picture;
    }

    public static Color At(this Picture picture, Camera camera, Vector3D point)
    {
        PixelPoint pixel = new Viewport(camera, picture.Width, picture.Height).Project(point);
        return picture[(int)pixel.X, (int)pixel.Y];
    }

    public static Vector3D AsNormal(this Color color) => (new Vector3D(color.R, color.G, color.B) / 127.5) - new Vector3D(1, 1, 1);

    public static int Distance(Color a, Color b) => new[] { a.R - b.R, a.G - b.G, a.B - b.B, a.A - b.A }.Max(Math.Abs);

    public static int CountDiffering(Picture a, Picture b, int tolerance) =>
        a.Pixels.ToArray().Zip(b.Pixels.ToArray(), Distance).Count(distance => distance > tolerance);

    /// <summary>A square grid of cells over [0, 1]², with its front where ∂u × ∂v points.</summary>
    public static Mesh Sheet(int cells, Func<double, double, Vector3D> point, Func<Vector3D, Vector3D>? normal = null)
    {
        System.Numerics.Vector2[] places =
        [
            .. from u in Enumerable.Range(0, cells + 1)
               from v in Enumerable.Range(0, cells + 1)
               select new System.Numerics.Vector2(u, v),
        ];
        Vector3D[] vertices = Array.ConvertAll(places, place => point(place.X / (double)cells, place.Y / (double)cells));
        IEnumerable<int> triangles =
            from u in Enumerable.Range(0, cells)
            from v in Enumerable.Range(0, cells)
            from step in new[] { 0, cells + 1, cells + 2, 0, cells + 2, 1 }
            select (u * (cells + 1)) + v + step;
        return new(vertices, [.. triangles])
        {
            Normals = normal is null ? null : [.. vertices.Select(normal)],
            Grid = new(places, new(cells), default, (0, 1), (0, 1)),
        };
    }

    public static Mesh Ball(int cells) => Sheet(
        cells, (u, v) => new(double.CosPi(2 * u) * double.SinPi(v), double.SinPi(2 * u) * double.SinPi(v), -double.CosPi(v)), point =>
            point);

    /// <summary>The square ±half at a height, facing up, in one colour.</summary>
    public static Mesh Plate(double half, double z, Color color) =>
        Sheet(1, (u, v) => new(half * ((2 * u) - 1), half * ((2 * v) - 1), z)) with { Sides = Coloring.Solid(color) };
}
