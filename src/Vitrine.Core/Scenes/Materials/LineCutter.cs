using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Materials;

/// <summary>Turns a line, dots or a label that has a material into plain ones, which every renderer and exporter knows.</summary>
internal static class LineCutter
{
    // The longest segments, as shares of the line's size: where a clip may begin or end, and under a scalar.
    private const double CutFineness = 1.0 / 4096, ScalarFineness = 1.0 / 256;

    private const int Shades = 128, DeepestHalving = 14;

    private static readonly ConditionalWeakTable<Primitive, Deferred<Location[]>> Known = [];

    /// <summary>The points that the clip leaves, close enough together to carry the scalar. A line has gaps among them.</summary>
    public static Location[] LocationsOf(Primitive primitive, CancellationToken cancellation) =>
        Known.GetValue(primitive, static primitive => new(token => Locate(primitive, token))).Get(cancellation);

    /// <summary>What the clip leaves of a line.</summary>
    public static Polyline Clipped(Polyline line, CancellationToken cancellation) =>
        line.Material?.Clip is null ? line : line with { Points = PointsOf(LocationsOf(line, cancellation)), GridParameters = [] };

    /// <summary>Primitives with no material that look as this one should.</summary>
    /// <param name="primitive">A line, a cloud or a label that has a material.</param>
    /// <param name="scale">Its colour scale, if it has one.</param>
    /// <param name="ink">The colour if neither it nor its material has one.</param>
    /// <param name="forward">The direction in which dots fade.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static IEnumerable<Primitive> Paint(
        Primitive primitive, ColorScale? scale, Color ink, Vector3D forward, CancellationToken cancellation)
    {
        Material material = primitive.Material!;
        Location[] locations = LocationsOf(primitive, cancellation);
        Color? own = primitive switch { Polyline line => line.Color, PointCloud cloud => cloud.Color, _ => ((Label)primitive).Color };
        Color plain = material.Color ?? own ?? ink;
        byte alpha = (byte)Math.Round(plain.A * material.Opacity);
        Func<Location, double>? scalar = scale?.Scalar.Formula?.CreateFunction();
        Color ColorAt(Location at)
        {
            cancellation.ThrowIfCancellationRequested();
            return (scalar is null ? plain : scale!.ColorOf(scalar(at), Shades)) with { A = alpha };
        }

        return primitive switch
        {
            Polyline line => Stretches(line with { Material = null, GridParameters = [] }, locations, ColorAt),
            PointCloud cloud => Groups(cloud with { Material = null }, locations, ColorAt, forward),
            _ => locations.Select(at => (Label)primitive with { Material = null, Color = ColorAt(at) }),
        };
    }

    private static ImmutableArray<Vector3D> PointsOf(IEnumerable<Location> locations) => [.. locations.Select(at => at.Point)];

    private static IEnumerable<Polyline> Stretches(Polyline line, Location[] locations, Func<Location, Color> colorAt)
    {
        int start = 0;
        Color? current = null;
        for (int end = 1; end < locations.Length; end++)
        {
            if (locations[end - 1].Toward(locations[end], 0.5) is not { Point.IsFinite: true } middle)
                continue;

            Color color = colorAt(middle);
            if (current is not null && color != current)
            {
                bool isContinued = locations[end - 2].Point.IsFinite;
                yield return line with { Points = PointsOf(locations[start..end]), Color = current, IsContinued = isContinued };
                start = end - 1;
            }

            current = color;
        }

        if (current is not null)
            yield return line with { Points = PointsOf(locations[start..]), Color = current };
    }

    private static IEnumerable<PointCloud> Groups(PointCloud cloud, Location[] locations, Func<Location, Color> colorAt, Vector3D forward)
    {
        double Depth(Location at) => at.Point.Dot(forward);
        ImmutableArray<Vector3D> ends = locations is [] ? [] : [locations.MinBy(Depth).Point, locations.MaxBy(Depth).Point];
        return locations.GroupBy(colorAt).Select(dots => cloud with { Points = PointsOf(dots), Color = dots.Key, FadeEnds = ends });
    }

    private static Location[] Locate(Primitive primitive, CancellationToken cancellation)
    {
        PointFormula? clip = primitive.Material?.Clip?.Condition;
        if (primitive is not Polyline line)
        {
            Func<Location, double> isKept = clip?.CreateFunction() ?? (_ => 1);
            IEnumerable<Vector3D> points = primitive.Outline.Cancellable(cancellation).Where(point => point.IsFinite);
            return [.. points.Select(point => new Location(point)).Where(at => isKept(at) != 0)];
        }

        List<Location> locations = line.GridParameters.Length == line.Points.Length
            ? [.. line.Points.Zip(line.GridParameters, (point, at) => new Location(point, at.U, at.V))]
            : [.. line.Points.Select(point => new Location(point))];
        if (clip is not null)
            locations = Keep(locations, clip, cancellation);

        return [.. line.Material?.ColorBy?.Formula is null ? locations : Divide(locations, cancellation)];
    }

    private static double SizeOf(List<Location> locations) =>
        locations.Where(at => at.Point.IsFinite).Aggregate(BoundingBox.Empty, (box, at) => box.With(at.Point)).LongestSide;

    private static List<Location> Divide(List<Location> locations, CancellationToken cancellation)
    {
        double longest = ScalarFineness * SizeOf(locations);
        List<Location> finer = [.. locations.Take(1)];
        foreach (var (from, to) in locations.Zip(locations.Skip(1)).Cancellable(cancellation))
        {
            double parts = Math.Ceiling((to.Point - from.Point).Length / longest);
            for (int part = 1; double.IsFinite(parts) && part < parts; part++)
                finer.Add(from.Toward(to, part / parts));

            finer.Add(to);
        }

        return finer;
    }

    private static List<Location> Keep(List<Location> locations, PointFormula clip, CancellationToken cancellation)
    {
        Func<Location, double> holds = clip.CreateFunction();
        Func<Location, Location, bool> isConstant = clip.CreateConstancyTest();
        double shortest = CutFineness * SizeOf(locations);
        List<Location> kept = [];
        for (int i = 0; i < locations.Count; i++)
        {
            Location at = locations[i];
            if (i > 0 && at.Point.IsFinite && locations[i - 1].Point.IsFinite)
                AddCrossings(locations[i - 1], at, depth: 0);

            if (at.Point.IsFinite && holds(at) != 0)
                kept.Add(at);
            else if (kept is [.., { Point.IsFinite: true }])
                kept.Add(Location.Gap);
        }

        return kept;

        // Both ends may be kept and a part between them not, so a segment is halved until intervals show that nothing changes on it.
        void AddCrossings(Location from, Location to, int depth)
        {
            cancellation.ThrowIfCancellationRequested();
            Location middle = from.Toward(to, 0.5), half = new(to.Point - middle.Point, to.U - middle.U, to.V - middle.V);
            bool startsKept = holds(from) != 0, changes = startsKept != (holds(to) != 0);
            if (depth < DeepestHalving && 2 * half.Point.Length > shortest && (changes || !isConstant(middle, half)))
            {
                AddCrossings(from, middle, depth + 1);
                AddCrossings(middle, to, depth + 1);
            }
            else if (changes && startsKept)
            {
                kept.AddRange(from.Toward(to, Boundary.Between(from, to, holds)), Location.Gap);
            }
            else if (changes)
            {
                kept.Add(to.Toward(from, Boundary.Between(to, from, holds)));
            }
        }
    }
}
