using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing;

/// <summary>
/// Makes triangles of a <see cref="FilledArea"/>. Level lines through its corners cut it into strips. In a strip no edge ends or crosses
/// another, so the area there is the trapezoids between the first and second edge, the third and fourth, and so on.
/// </summary>
internal sealed class AreaMesher
{
    /// <summary>The thinnest strip, as a share of the area's height.</summary>
    private const double ThinnestStrip = 2e-4;

    private readonly List<Strip> strips = [];
    private readonly double thinnest;
    private long edgeCount;

    private AreaMesher(double height) => thinnest = ThinnestStrip * height;

    /// <summary>The faces, which look toward positive z.</summary>
    /// <exception cref="InputException">There would be more than the limit.</exception>
    public static Mesh Mesh(FilledArea area, Color color, CancellationToken cancellation)
    {
        double[] heights = [.. area.Points.Where(point => point.IsFinite).Select(point => point.Y).Order()];
        AreaMesher mesher = new(heights is [] ? 0 : heights[^1] - heights[0]);
        List<double> levels = [];
        foreach (double height in heights.Where(height => levels is [] || height - levels[^1] > mesher.thinnest))
            levels.Add(height);

        ILookup<double, Edge> starting = EdgesOf(area, levels).ToLookup(edge => edge.Low.Y);
        List<Edge> crossing = [];
        for (int level = 0; level + 1 < levels.Count; level++)
        {
            cancellation.ThrowIfCancellationRequested();
            crossing.RemoveAll(edge => edge.High.Y <= levels[level]);
            crossing.AddRange(starting[levels[level]]);
            mesher.AddStrip(crossing, levels[level], levels[level + 1]);
        }

        return mesher.Triangulate() with { Sides = Coloring.Solid(color with { A = 255 }) };
    }

    // Each corner moves down to the level that stands for its height.
    private static IEnumerable<Edge> EdgesOf(FilledArea area, List<double> levels)
    {
        List<Vector3D> loop = [];
        foreach (Vector3D point in area.Points.Append(Vector3D.Undefined))
        {
            if (point.IsFinite)
            {
                int found = levels.BinarySearch(point.Y);
                loop.Add(new(point.X, levels[found < 0 ? ~found - 1 : found], 0));
                continue;
            }

            foreach (var (from, to) in loop.Zip(loop.Skip(1).Concat(loop.Take(1))).Where(ends => ends.First.Y != ends.Second.Y))
                yield return from.Y < to.Y ? new(from, to) : new(to, from);

            loop.Clear();
        }
    }

    private void AddStrip(List<Edge> edges, double bottom, double top)
    {
        Edge[] inOrder = [.. edges.OrderBy(edge => edge.XAt(bottom)).ThenBy(edge => edge.XAt(top))];
        double[] below = Array.ConvertAll(inOrder, edge => edge.XAt(bottom)), above = Array.ConvertAll(inOrder, edge => edge.XAt(top));
        double[] sortedAbove = [.. above.Order()];
        if (top - bottom > 2 * thinnest && !above.SequenceEqual(sortedAbove))
        {
            AddStrip(edges, bottom, (bottom + top) / 2);
            AddStrip(edges, (bottom + top) / 2, top);
            return;
        }

        Limit.RequireTriangles(edgeCount += edges.Count);
        strips.Add(new(bottom, top, below, sortedAbove));
    }

    // A side of a trapezoid takes in the corners of the strip beyond it, so that no crack opens.
    private Mesh Triangulate()
    {
        List<Vector3D> points = [];
        List<int> triangles = [];
        (int First, double[] Xs) AddLine(double y, double[] some, double[] others)
        {
            double[] xs = [.. some.Union(others).Order()];
            points.AddRange(xs.Select(x => new Vector3D(x, y, 0)));
            return (points.Count - xs.Length, xs);
        }

        static int PointOn((int First, double[] Xs) line, double x) => line.First + Array.BinarySearch(line.Xs, x);
        var upper = strips is [] ? default : AddLine(strips[0].Bottom, strips[0].Below, []);
        foreach (var (index, strip) in strips.Index())
        {
            var lower = upper;
            upper = AddLine(strip.Top, strip.Above, index + 1 < strips.Count ? strips[index + 1].Below : []);
            for (int left = 0; left + 1 < strip.Below.Length; left += 2)
            {
                int low = PointOn(lower, strip.Below[left]), lowEnd = PointOn(lower, strip.Below[left + 1]);
                int high = PointOn(upper, strip.Above[left]), highEnd = PointOn(upper, strip.Above[left + 1]);
                for (; low < lowEnd; low++)
                    triangles.AddRange(low, low + 1, high);

                for (; high < highEnd; high++)
                    triangles.AddRange(low, high + 1, high);
            }
        }

        return new([.. points], [.. triangles]) { Normals = [.. points.Select(_ => Vector3D.UnitZ)] };
    }

    private sealed record Edge(Vector3D Low, Vector3D High)
    {
        public double XAt(double y) => y == High.Y ? High.X : Low.X + ((High.X - Low.X) * (y - Low.Y) / (High.Y - Low.Y));
    }

    /// <summary>The part between two levels, with the x of its edges on each, in rising order.</summary>
    private sealed record Strip(double Bottom, double Top, double[] Below, double[] Above);
}
