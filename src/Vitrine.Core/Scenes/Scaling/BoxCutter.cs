using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Scenes.Fields;
using Vitrine.Scenes.Materials;

namespace Vitrine.Scenes.Scaling;

/// <summary>Cuts primitives to a box, in the exhibit's coordinates. They keep their materials.</summary>
internal static class BoxCutter
{
    // The latest cut of each primitive, so that turning the camera cuts nothing again.
    private static readonly ConditionalWeakTable<Primitive, Known> Latest = [];

    /// <summary>What the viewport's box leaves of a scene, with its tubes shaped so that they will be drawn round.</summary>
    public static Scene Cut(Scene scene, CancellationToken cancellation)
    {
        Viewport viewport = scene.Viewport;

        // What has no logarithm is cut off well outside the picture.
        BoundingBox? box = viewport.Box
            ?? (viewport.Map is { IsLogarithmic: true } ? viewport.Inside(Margins.All(-0.1 * viewport.Height)) : null);
        ScaleMap? stretch = viewport.Map is { IsUniform: false } ? viewport.Map : null;
        return box is null && stretch is null ? scene : scene with { Primitives = Cut(scene.Primitives, box, stretch, cancellation) };
    }

    /// <summary>What a box leaves of some primitives.</summary>
    public static ImmutableArray<Primitive> Cut(ImmutableArray<Primitive> primitives, BoundingBox? box, CancellationToken cancellation) =>
        box is null ? primitives : Cut(primitives, box, stretch: null, cancellation);

    private static ImmutableArray<Primitive> Cut(
        ImmutableArray<Primitive> primitives, BoundingBox? box, ScaleMap? stretch, CancellationToken cancellation)
    {
        ImmutableArray<Primitive>.Builder kept = ImmutableArray.CreateBuilder<Primitive>(primitives.Length);
        foreach (Primitive primitive in primitives)
        {
            cancellation.ThrowIfCancellationRequested();
            if ((primitive.IgnoresBox ? primitive : Remembered(primitive, box, stretch, cancellation)) is { } part)
                kept.Add(part);
        }

        return kept.DrainToImmutable();
    }

    private static Primitive? Remembered(Primitive primitive, BoundingBox? box, ScaleMap? stretch, CancellationToken cancellation)
    {
        if (Latest.TryGetValue(primitive, out Known? known) && known.Box == box && known.Stretch == stretch)
            return known.Part;

        Primitive? part = stretch is not null && primitive is Mesh { RoundUnder: { } reshape }
            ? reshape(stretch) with { Material = primitive.Material }
            : primitive;
        part = box is { } bounds ? Cut(part, bounds, cancellation) : part;
        Latest.AddOrUpdate(primitive, new(box, stretch, part));
        return part;
    }

    private static Primitive? Cut(Primitive primitive, BoundingBox box, CancellationToken cancellation)
    {
        List<BoxSide> sides = BoxSide.Of(box);
        return primitive switch
        {
            LevelSet surface => surface.CutTo(box),
            ColorField field => field with { Bounds = box },
            Label label => Holds(sides, label.Anchor) ? label : null,
            ITessellated surface when surface.ToMesh(cancellation) is var mesh && !HoldsAll(sides, mesh.Vertices) =>
                Cut(mesh, sides, cancellation) is { Triangles: not [] } part ? part with { Material = primitive.Material } : null,
            Polyline line when !HoldsAll(sides, line.Points.AsSpan()) => Cut(line, sides, cancellation),
            PointCloud cloud when !HoldsAll(sides, cloud.Points.AsSpan()) =>
                cloud with { Points = cloud.Points.RemoveAll(point => !Holds(sides, point)) },
            FilledArea area when !HoldsAll(sides, area.Points.AsSpan()) =>
                area with { Points = CutLoops(area.Points, sides, cancellation) },
            _ => primitive,
        };
    }

    private static bool Holds(List<BoxSide> sides, Vector3D point)
    {
        foreach (BoxSide side in sides)
        {
            if (!side.Holds(point))
                return false;
        }

        return true;
    }

    private static bool HoldsAll(List<BoxSide> sides, ReadOnlySpan<Vector3D> points)
    {
        BoundingBox around = BoundingBox.Empty;
        foreach (Vector3D point in points)
            around = point.IsFinite ? around.With(point) : around;

        return !around.Low.IsFinite || (Holds(sides, around.Low) && Holds(sides, around.High));
    }

    private static Mesh Cut(Mesh mesh, List<BoxSide> sides, CancellationToken cancellation) =>
        MeshCutter.KeepWithin(mesh, sides, cancellation) with
        {
            Tube = mesh.Tube is { } tube ? tube with { WithDiameter = wide => Cut(tube.WithDiameter(wide), sides, default) } : null,
        };

    private static Polyline Cut(Polyline line, List<BoxSide> sides, CancellationToken cancellation)
    {
        bool isOfGrid = line.GridParameters.Length == line.Points.Length;
        List<Location> points = new(line.Points.Length);
        for (int i = 0; i < line.Points.Length; i++)
            points.Add(isOfGrid ? new(line.Points[i], line.GridParameters[i].U, line.GridParameters[i].V) : new(line.Points[i]));

        foreach (BoxSide side in sides)
            points = Cut(points, side, leavesGaps: true, cancellation);

        return line with
        {
            Points = [.. points.ConvertAll(at => at.Point)],
            GridParameters = isOfGrid ? [.. points.ConvertAll(at => (at.U, at.V))] : [],
        };
    }

    // Sutherland and Hodgman's method: a loop runs along the side where it would leave it.
    private static ImmutableArray<Vector3D> CutLoops(ImmutableArray<Vector3D> corners, List<BoxSide> sides, CancellationToken cancellation)
    {
        List<Vector3D> kept = [];
        List<Location> loop = [];
        foreach (Vector3D corner in corners.Add(Vector3D.Undefined))
        {
            if (corner.IsFinite)
            {
                loop.Add(new(corner));
                continue;
            }

            foreach (BoxSide side in sides)
                loop = loop is [] ? loop : Cut([.. loop, loop[0]], side, leavesGaps: false, cancellation);

            if (loop.Count > 2)
                kept.AddRange([.. loop.ConvertAll(at => at.Point), Vector3D.Undefined]);

            loop = [];
        }

        return [.. kept];
    }

    private static List<Location> Cut(List<Location> path, BoxSide side, bool leavesGaps, CancellationToken cancellation)
    {
        Location Crossing(Location inside, Location outside)
        {
            Location at = inside.Toward(outside, side.Crossing(inside.Point, outside.Point));
            return at with { Point = side.Onto(at.Point) };
        }

        List<Location> kept = new(path.Count);
        Location last = Location.Gap;
        foreach (Location at in path)
        {
            cancellation.ThrowIfCancellationRequested();
            bool isInside = at.Point.IsFinite && side.Holds(at.Point);
            if (at.Point.IsFinite && last.Point.IsFinite && isInside != side.Holds(last.Point))
                kept.Add(isInside ? Crossing(at, last) : Crossing(last, at));

            if (isInside)
                kept.Add(at);
            else if (leavesGaps && kept is [.., { Point.IsFinite: true }])
                kept.Add(Location.Gap);

            last = at;
        }

        return kept;
    }

    private sealed record Known(BoundingBox? Box, ScaleMap? Stretch, Primitive? Part);
}
