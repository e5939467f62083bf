using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Materials;

namespace Vitrine.Scenes.Scaling;

/// <summary>
/// Carries a scene into the coordinates in which it is drawn. That comes after clips and ranges of colours, which so keep to the
/// exhibit's own coordinates. Renderers need to know of scales only where they evaluate a formula at a sample.
/// </summary>
internal static class SceneMapper
{
    // In pixels: how far the image of a straight segment may stray from a chord on logarithmic axes.
    private const double Tolerance = 0.1;

    private const int DeepestHalving = 10;

    // The latest image of each mesh, so that turning the camera maps nothing again.
    private static readonly ConditionalWeakTable<Mesh, Tuple<ScaleMap, Mesh>> Latest = [];

    public static ResolvedScene Map(ResolvedScene resolved, CancellationToken cancellation)
    {
        Scene scene = resolved.Scene;
        if (scene.Viewport.Map is not { } map)
            return resolved;

        SceneSurface[] surfaces = Array.ConvertAll(resolved.Surfaces, surface => surface.Mesh is { } mesh && Map(mesh, map) is var image
            ? surface with { Primitive = image, Mesh = image, Map = map }
            : surface with { Primitive = ((LevelSet)surface.Primitive).Mapped(map), Map = map });
        Viewport drawn = scene.Viewport.Drawn;
        ImmutableArray<Primitive>.Builder primitives = ImmutableArray.CreateBuilder<Primitive>(scene.Primitives.Length);
        int next = 0;
        foreach (Primitive primitive in scene.Primitives)
        {
            cancellation.ThrowIfCancellationRequested();
            primitives.Add(primitive.IsSurface ? surfaces[next++].Primitive : Map(primitive, map, drawn));
        }

        return resolved with { Scene = scene with { Primitives = primitives.MoveToImmutable(), Viewport = drawn }, Surfaces = surfaces };
    }

    private static Primitive Map(Primitive primitive, ScaleMap map, Viewport drawn) => primitive switch
    {
        Polyline line => line with { Points = MapPath(line.Points, map, drawn), GridParameters = [] },
        FilledArea area => area with { Points = MapPath(area.Points, map, drawn) },
        PointCloud cloud => cloud with { Points = Map(cloud.Points, map), FadeEnds = cloud.FadeEnds is { } ends ? Map(ends, map) : null },
        Label label => label with { Anchor = map.Apply(label.Anchor) },
        ColorField field => field with { Map = map, Bounds = field.Bounds is { } bounds ? map.Apply(bounds) : null },
        _ => primitive,
    };

    private static ImmutableArray<Vector3D> Map(ImmutableArray<Vector3D> points, ScaleMap map) =>
        ImmutableArray.CreateRange(points, map.Apply);

    private static Mesh Map(Mesh mesh, ScaleMap map)
    {
        if (Latest.TryGetValue(mesh, out var known) && known.Item1 == map)
            return known.Item2;

        Mesh image = mesh with
        {
            Vertices = Array.ConvertAll(mesh.Vertices, map.Apply),
            Normals = mesh.Normals is null || map.IsUniform
                ? mesh.Normals
                : Array.ConvertAll(mesh.Normals, normal => map.Shrink(normal).Normalized()),
            Material = null,
            Unmapped = mesh,
        };
        Latest.AddOrUpdate(mesh, new(map, image));
        return image;
    }

    // On logarithmic axes a straight segment is drawn as the curve that it becomes.
    private static ImmutableArray<Vector3D> MapPath(ImmutableArray<Vector3D> points, ScaleMap map, Viewport drawn)
    {
        if (!map.IsLogarithmic)
            return Map(points, map);

        Vector3D perUnit = new(drawn.Width / drawn.Window.Width, drawn.Height / drawn.Window.Height);
        Vector3D Pixels(Vector3D step) => new(step.X * perUnit.X, step.Y * perUnit.Y);
        List<Vector3D> path = new(points.Length);
        for (int i = 0; i < points.Length; i++)
        {
            if (i > 0)
                AddBetween(points[i - 1], points[i], depth: 0);

            path.Add(map.Apply(points[i]));
        }

        return [.. path];

        void AddBetween(Vector3D from, Vector3D to, int depth)
        {
            // The segment is divided where its most uneven logarithm is halfway, so that every decade gets its share of points.
            Vector3D a = map.Apply(from), b = map.Apply(to), chord = Pixels(b - a), halfway = map.Invert((a + b) / 2);
            int axis = map.IsLogX && (!map.IsLogY || Math.Abs(b.X - a.X) > Math.Abs(b.Y - a.Y)) ? 0 : 1;
            Vector3D middle = Vector3D.Lerp(from, to, (halfway[axis] - from[axis]) / (to[axis] - from[axis])), image = map.Apply(middle);
            if (depth < DeepestHalving && image.IsFinite && Pixels(image - a).Cross(chord).Length > Tolerance * chord.Length)
            {
                AddBetween(from, middle, depth + 1);
                path.Add(image);
                AddBetween(middle, to, depth + 1);
            }
        }
    }
}
