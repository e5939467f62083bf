using Vitrine.Numerics;

namespace Vitrine.Scenes.Patches;

/// <summary>The points of a map on a uniform grid, while they are being worked on. They run through v fastest.</summary>
internal sealed class GridSamples(SurfaceMap map, (double Min, double Max) uRange, (double Min, double Max) vRange, int uCount, int vCount)
{
    private const int ChordsSampled = 512;

    private readonly double[] us = Spread(uRange, uCount), vs = Spread(vRange, vCount);

    public SurfaceMap Map => map;

    public int UCount => uCount;

    public int VCount => vCount;

    public Vector3D[] Points { get; } = new Vector3D[uCount * vCount];

    /// <summary>
    /// The points that were moved to the rim of the domain or to a jump, each with the place that it was approached from.
    /// </summary>
    public Dictionary<int, (UvPoint Place, UvPoint Inside)> Rim { get; } = [];

    /// <summary>Whether the surface was seen to run off to infinity.</summary>
    public bool HasPole { get; set; }

    /// <summary>The length of a typical edge in space: the scale against which gaps are judged.</summary>
    public double CellSize { get; private set; }

    /// <summary>A probe of points for one thread, which stops with an exception once cancellation is asked for.</summary>
    public Probe CreatePointProbe(CancellationToken cancellation)
    {
        Probe probe = map.CreateProbe(DerivativeOrder.Point);
        return (places, points) =>
        {
            cancellation.ThrowIfCancellationRequested();
            probe(places, points);
        };
    }

    public UvPoint UniformPlace(int u, int v) => new(us[u], vs[v]);

    public UvPoint PlaceOf(int index) =>
        Rim.Count > 0 && Rim.TryGetValue(index, out var moved) ? moved.Place : UniformPlace(index / vCount, index % vCount);

    /// <summary>Evaluates a jet at every uniform place, on all cores, and hands each over with its index and the thread's probe.</summary>
    public void Visit(DerivativeOrder jet, Action<int, Span<Vector3D>, Probe> take, CancellationToken cancellation)
    {
        const int Batch = 256;
        int size = (int)jet;
        Cores.Share(
            (Points.Length + Batch - 1) / Batch,
            () => (Probe: map.CreateProbe(jet), Places: new UvPoint[Batch], Jets: new Vector3D[Batch * size]),
            (tool, batch) =>
            {
                int first = batch * Batch, count = Math.Min(Batch, Points.Length - first);
                for (int offset = 0; offset < count; offset++)
                    tool.Places[offset] = UniformPlace((first + offset) / vCount, (first + offset) % vCount);

                tool.Probe(tool.Places.AsSpan(0, count), tool.Jets);
                for (int offset = 0; offset < count; offset++)
                    take(first + offset, tool.Jets.AsSpan(offset * size, size), tool.Probe);
            },
            cancellation);
    }

    public void MeasureCells()
    {
        List<double> chords = [];
        SeededRandom random = new(seed: 1);
        for (int attempt = 0; attempt < 16 * ChordsSampled && chords.Count < ChordsSampled; attempt++)
        {
            int corner = ((int)(random.NextDouble() * (uCount - 1)) * vCount) + (int)(random.NextDouble() * (vCount - 1));
            if ((Points[corner + vCount + 1] - Points[corner]).Length is > 0 and var diagonal)
                chords.Add(diagonal / Math.Sqrt(2));
        }

        chords.Sort();
        CellSize = chords.Count > 0 ? chords[chords.Count / 2] : 1;
    }

    // Exact at both ends and, for a symmetric range, in the middle.
    private static double[] Spread((double Min, double Max) range, int count) =>
        [.. Enumerable.Range(0, count).Select(index => index / (count - 1.0)).Select(t => (range.Min * (1 - t)) + (range.Max * t))];
}
