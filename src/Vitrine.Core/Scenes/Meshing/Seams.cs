using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing;

/// <summary>
/// Finds the vertices of a mesh that are one point of its surface. Only open edges are joined, pair by pair, so sheets that merely
/// cross or touch stay apart and the topology is that of the surface.
/// </summary>
internal sealed class Seams(Vector3D[] points, double width)
{
    private readonly DisjointSets joined = new(points.Length);

    /// <summary>The one vertex that stands for all that were joined to this one.</summary>
    public int this[int vertex] => joined.Find(vertex);

    /// <summary>Joins the ends of edges that have no length, as at the pole of a sphere.</summary>
    public void Collapse(int[] triangles, JobPart job)
    {
        for (int edge = 0; edge < triangles.Length; edge++)
        {
            job.Pass(edge, triangles.Length);
            int from = triangles[edge], to = triangles[Corners.Next(edge)];
            if ((points[from] - points[to]).Length <= width)
                joined.Join(from, to);
        }
    }

    public void Sew(List<(int From, int To)> open, CancellationToken cancellation)
    {
        Dictionary<int, int> spots = FindSpots(open.SelectMany(edge => new[] { edge.From, edge.To }).Distinct(), cancellation);
        foreach (var (from, to) in open.Where(edge => spots[edge.From] == spots[edge.To]))
            joined.Join(from, to);

        // Edges that run opposite ways pair first. Those that run the same way close a one-sided surface.
        IEnumerable<(int From, int To)> left = open.Where(edge => spots[edge.From] != spots[edge.To]);
        foreach (bool isOpposite in (ReadOnlySpan<bool>)[true, false])
        {
            Dictionary<long, Stack<(int From, int To)>> waiting = [];
            foreach (var (from, to) in left)
            {
                var (first, second) = isOpposite ? (to, from) : (from, to);
                if (waiting.TryGetValue(Corners.Key(spots[first], spots[second]), out var partners) && partners.TryPop(out var partner))
                {
                    joined.Join(first, partner.From);
                    joined.Join(second, partner.To);
                }
                else
                {
                    waiting.TryAdd(Corners.Key(spots[from], spots[to]), []);
                    waiting[Corners.Key(spots[from], spots[to])].Push((from, to));
                }
            }

            left = waiting.Values.SelectMany(edges => edges);
        }
    }

    // For each vertex, the first that lies within a seam's width of it. Boxes are twice that wide, so eight hold all candidates.
    private Dictionary<int, int> FindSpots(IEnumerable<int> vertices, CancellationToken cancellation)
    {
        Dictionary<int, int> spots = [];
        Dictionary<(long, long, long), List<int>> boxes = [];
        long Index(double coordinate) => (long)Math.Floor(coordinate / (2 * width));
        (long, long, long) BoxOf(Vector3D point) => (Index(point.X), Index(point.Y), Index(point.Z));
        foreach (int vertex in vertices)
        {
            cancellation.ThrowIfCancellationRequested();
            Vector3D point = points[vertex];
            int spot = vertex;
            for (int corner = 0; corner < 8 && spot == vertex; corner++)
            {
                Vector3D step = new((2 * (corner & 1)) - 1, (corner & 2) - 1, ((corner & 4) / 2) - 1);
                if (boxes.TryGetValue(BoxOf(point + (width * step)), out List<int>? near))
                    spot = near.FirstOrDefault(other => (points[other] - point).Length <= width, vertex);
            }

            spots[vertex] = spot;
            if (spot == vertex && !boxes.TryAdd(BoxOf(point), [vertex]))
                boxes[BoxOf(point)].Add(vertex);
        }

        return spots;
    }
}
