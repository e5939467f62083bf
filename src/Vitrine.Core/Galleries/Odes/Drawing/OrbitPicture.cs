using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Curves;

namespace Vitrine.Galleries.Odes.Drawing;

/// <summary>A solution as a line, as dots or as a tube. The more of its room it fills, the finer it is drawn. Thread-safe.</summary>
internal sealed class OrbitPicture
{
    private const int MostDots = 500_000, MostRings = 40_000;

    private static readonly ConditionalWeakTable<ComputedOrbit, OrbitPicture> Known = [];

    private readonly ComputedOrbit computed;
    private readonly double size, weight, thinning;
    private OrbitLine? line;

    private OrbitPicture(ComputedOrbit computed, CancellationToken cancellation)
    {
        this.computed = computed;
        Vector3D[] outline = computed.Outline;
        double Extent(Func<Vector3D, double> part) => outline.Max(part) - outline.Min(part);
        size = Math.Max(Extent(point => point.X), Math.Max(Extent(point => point.Y), Extent(point => point.Z)));

        // Cells are counted, not length, since a closed orbit may go round many times and still be one thin loop.
        HashSet<int> visited = [];
        double length = 1;
        for (int i = 1; i < outline.Length && size > 0; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            Vector3D from = 100 * (outline[i - 1] - outline[0]) / size, to = 100 * (outline[i] - outline[0]) / size;
            length += (to - from).Length;
            for (int parts = (int)Math.Ceiling((to - from).Length), part = 0; part < parts; part++)
            {
                Vector3D at = Vector3D.Lerp(from, to, (double)part / parts);
                visited.Add(((int)(at.X + 128) << 16) | ((int)(at.Y + 128) << 8) | (int)(at.Z + 128));
            }
        }

        weight = Math.Clamp(Math.Sqrt(800.0 / (1 + visited.Count)), 0.42, 1);

        // One that fills a region many times over would be a blot.
        thinning = visited.Count < 4000 ? 1 : Math.Clamp(8 * visited.Count / length, 0.1, 1);
    }

    public static IEnumerable<Primitive> Describe(DrawnOrbit drawn, OrbitScene scene)
    {
        CancellationToken cancellation = scene.Pad.Cancellation;
        OrbitPicture picture = Of(drawn.Computed, cancellation);
        return drawn.IsDotted ? [picture.Dots(drawn.Until, drawn.Color, cancellation)]
            : scene.Pad.Context.Style == DifferentialEquation.Tubes ? picture.Tube(drawn.Until, drawn.Color, cancellation)
            : picture.Line(drawn.Until, drawn.Color, scene);
    }

    /// <summary>Names the integrators where they stand side by side.</summary>
    public static IEnumerable<Primitive> Legend(OrbitScene scene) =>
        scene.Orbits is [.., var last] && scene.Drawn(last) is [_, _, ..] solutions
            ? [Sketchpad.Key(solutions.Select(drawn => (drawn.Computed.MethodName, drawn.Color)), width: 2)]
            : [];

    /// <summary>A few arrowheads near the start of a line in the plane. A graph needs none, and a dense orbit has no room.</summary>
    public static IEnumerable<Primitive> Arrowheads(DrawnOrbit drawn, OrbitScene scene)
    {
        OrbitPicture picture = Of(drawn.Computed, scene.Pad.Cancellation);
        if (scene.System.IsInSpace || scene.System.IsGraph || picture.weight < 0.7 || drawn.IsDotted)
            return [];

        ImmutableArray<Vector3D> points = picture.Sampled(scene.Pixel, scene.Pad.Cancellation).Until(drawn.Until);
        FieldArea area = scene.Area;
        List<Vector3D> heads = [];
        double travelled = 0, next = 70;
        for (int i = 1; i < points.Length && next < 1000; i++)
        {
            Vector3D from = area.FromWorld(points[i - 1]), step = area.FromWorld(points[i]) - from;
            for (travelled += step.Length; next < Math.Min(1000, travelled); next += 420)
                heads.AddRange(area.Arrowhead(from + ((1 - ((travelled - next) / step.Length)) * step), step, 11));
        }

        return [new Polyline([.. heads]) { Color = drawn.Color, Width = 1.8 }];
    }

    private static OrbitPicture Of(ComputedOrbit computed, CancellationToken cancellation) =>
        Known.GetValue(computed, key => new(key, cancellation));

    private PointCloud Dots(double until, Color ink, CancellationToken cancellation)
    {
        IEnumerable<double> times = computed.Ticks(Math.Ceiling(computed.TickCount / MostDots)).TakeWhile(time => time <= until);
        return new([.. times.Cancellable(cancellation).Select(computed.PointAt)]) { Color = ink, Diameter = 1.4 + (2.4 * weight) };
    }

    private IEnumerable<Primitive> Line(double until, Color ink, OrbitScene scene)
    {
        ImmutableArray<Vector3D> points = Sampled(scene.Pixel, scene.Pad.Cancellation).Until(until);
        Polyline stroke = new(points) { Color = ink, Width = 2.8 * weight * thinning };
        if (points.Length < 2 || (points.Length == 2 && points[0] == points[1]))
            return [new PointCloud(points) { Color = ink, Diameter = 5 }];

        return [computed.System.IsInSpace ? stroke with { DepthFade = 0.78, Halo = weight > 0.6 ? 2.5 * weight : 0 } : stroke];
    }

    // A tube is cut at a corner, such as the sharpest of Euler's, since its rings cannot follow there.
    private IEnumerable<Primitive> Tube(double until, Color ink, CancellationToken cancellation)
    {
        if (size == 0)
            yield break;

        double pixel = size / 500;
        ImmutableArray<Vector3D> all = Sampled(new(pixel, pixel, pixel), cancellation).Until(until);
        Vector3D[] points = [.. all.Where((_, index) => index % (1 + (all.Length / MostRings)) == 0 || index == all.Length - 1)];
        Tube tube = new(size * weight / 110, weight > 0.6 ? 16 : 8, IsRound: true) { Color = ink };
        List<TubeRing> rings = [];
        for (int i = 0; i < points.Length; i++)
        {
            Vector3D back = i > 0 ? (points[i] - points[i - 1]).Normalized() : Vector3D.Undefined;
            Vector3D ahead = i + 1 < points.Length ? (points[i + 1] - points[i]).Normalized() : Vector3D.Undefined;
            bool isSmooth = back.Dot(ahead) > 0;
            if (back.IsFinite)
                rings.Add(new(i, points[i], isSmooth ? (back + ahead).Normalized() : back, Vector3D.Undefined, default));

            if (isSmooth)
                continue;

            if (rings.Count > 1)
                yield return tube.Around([.. rings], cancellation);

            rings = [new(i, points[i], ahead, Vector3D.Undefined, default)];
        }
    }

    private OrbitLine Sampled(Vector3D pixel, CancellationToken cancellation) =>
        line is { } kept && kept.Pixel == pixel ? kept : line = new(computed.Path, computed.System.Plot, pixel, cancellation);
}
