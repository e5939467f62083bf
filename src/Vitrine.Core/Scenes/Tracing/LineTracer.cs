using Vitrine.Numerics;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Tracing;

/// <summary>Finds all the points where single lines meet a level set. Not thread-safe.</summary>
internal sealed class LineTracer
{
    private readonly Tracer<Lanes128> tracer;
    private readonly AlignedBuffer<RayPacket<Lanes128>> packet = new(1);
    private readonly TraceTolerances tolerances;
    private readonly SearchRegion region;
    private readonly double radius;

    public LineTracer(LevelSet surface, CancellationToken cancellation = default)
    {
        region = new(surface);
        radius = surface.Radius;
        tolerances = TraceTolerances.ForLines(radius);
        tracer = new(surface, tolerances, cancellation);
    }

    /// <summary>The points in the ball, in order along the line. Points nearer each other than 1e-5 of its radius count as one.</summary>
    public IEnumerable<Vector3D> Intersections(Line3D line)
    {
        for (double? t = Next(line, double.NegativeInfinity); t is { } found; t = Next(line, found + tolerances.Reach))
            yield return line.PointAt(found);
    }

    /// <summary>Points spread evenly by area: the crossings of random lines, the same ones each time.</summary>
    public IEnumerable<Vector3D> Scatter(int lineCount)
    {
        SeededRandom random = new(seed: 1);
        return Enumerable.Range(0, lineCount).SelectMany(_ => Intersections(random.NextLine(radius)));
    }

    private double? Next(Line3D line, double after)
    {
        ref RayPacket<Lanes128> rays = ref packet[0];
        (rays.Origin, rays.Direction) = (line.Foot, line.Direction);
        region.Begin(ref rays, after, double.PositiveInfinity);
        tracer.Trace(packet.Span);
        return rays.Found.Bits != 0 ? rays.At[0] : null;
    }
}
