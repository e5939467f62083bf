using System.Globalization;
using Vitrine.Numerics;

namespace Vitrine.Tests.Files.Meshes;

/// <summary>Triangles as a stranger reads them, with their invariants. It shares no code with the exporters.</summary>
internal sealed class ReadMesh(Vector3D[] points, (int A, int B, int C)[] faces)
{
    public Vector3D[] Points => points;

    public (int A, int B, int C)[] Faces => faces;

    /// <summary>For each edge, the corners at which its uses start. Corner 3f + k is the k-th of face f.</summary>
    public List<int[]> Edges => field ??= ListEdges();

    public int Euler => points.Length - Edges.Count + faces.Length;

    public bool IsClosed => IsConsistent && Edges.TrueForAll(uses => uses.Length == 2);

    public bool IsConsistent => Edges.TrueForAll(uses => uses is [_] || (uses is [int a, int b] && At[a] != At[b]));

    public (int From, int To)[] Rim => [.. Edges.Where(uses => uses.Length == 1).Select(Ends)];

    public Vector3D[] RimPoints => [.. Rim.SelectMany(edge => new[] { edge.From, edge.To }).Distinct().Select(point => points[point])];

    public double Volume => faces.Sum(face => points[face.A].Dot(points[face.B].Cross(points[face.C]))) / 6;

    public double Area => faces.Sum(face => Normal(face).Length) / 2;

    public int Components => CountComponents([.. Edges.Select(Ends)]);

    public int RimLoops => CountComponents(Rim);

    /// <summary>The point at each corner.</summary>
    private int[] At { get; } = [.. faces.SelectMany(face => new[] { face.A, face.B, face.C })];

    /// <summary>Reads binary STL, in which points are one if their coordinates are.</summary>
    public static ReadMesh FromStl(byte[] file)
    {
        int count = BitConverter.ToInt32(file, 80);
        Assert.Equal(84 + (50 * count), file.Length);
        Dictionary<Vector3D, int> numbers = [];
        double Number(int at) => BitConverter.ToSingle(file, at) + 0.0;
        int Point(int at) => new Vector3D(Number(at), Number(at + 4), Number(at + 8)) is var point && numbers.TryAdd(point, numbers.Count)
            ? numbers.Count - 1
            : numbers[point];
        (int, int, int)[] faces =
        [
            .. Enumerable.Range(0, count).Select(i => 96 + (50 * i)).Select(at => (Point(at), Point(at + 12), Point(at + 24))),
        ];
        return new([.. numbers.Keys], faces);
    }

    public static ReadMesh FromObj(string[] lines) => new(
        [.. Rows(lines, "v").Select(Vector)],
        [.. Rows(lines, "f").Select(row => (Index(row[0]), Index(row[1]), Index(row[2])))]);

    public static IEnumerable<string[]> Rows(string[] lines, string keyword) =>
        lines.Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Where(row => row.FirstOrDefault() == keyword)
            .Select(row => row[1..]);

    public static Vector3D Vector(string[] words) => new(Parse(words[0]), Parse(words[1]), Parse(words[2]));

    public static double Parse(string word) => double.Parse(word, CultureInfo.InvariantCulture);

    public Vector3D Normal((int A, int B, int C) face) => (points[face.B] - points[face.A]).Cross(points[face.C] - points[face.A]);

    /// <summary>All numbers are finite, every face has area, and the faces round each point form one fan.</summary>
    public ReadMesh AssertManifold()
    {
        Assert.NotEmpty(faces);
        Assert.True(points.All(point => point.IsFinite), "A point is not finite.");
        Assert.True(faces.All(face => Normal(face).Length > 0), "A face has no area.");
        Assert.True(Edges.TrueForAll(uses => uses.Length <= 2), "An edge has more than two faces.");

        // The corners at a point are joined by the edges that they share.
        List<(int, int)> links = [];
        foreach (int[] uses in Edges)
        {
            int first = uses[0], last = uses[^1];
            bool runAlike = At[first] == At[last];
            links.Add((first, runAlike ? last : Next(last)));
            links.Add((Next(first), runAlike ? Next(last) : last));
        }

        Assert.Equal(points.Length, CountComponents(links));
        return this;
    }

    public ReadMesh AssertSolid()
    {
        Assert.True(AssertManifold().IsClosed, "An edge is not used once in each direction.");
        Assert.True(Volume > 0, "It faces inward.");
        return this;
    }

    private static int Index(string corner) => (int)Parse(corner.Split('/')[0]) - 1;

    private static int Next(int corner) => corner % 3 == 2 ? corner - 2 : corner + 1;

    private static int CountComponents(IReadOnlyList<(int From, int To)> links)
    {
        int[] parents = [.. Enumerable.Range(0, links.Count == 0 ? 0 : 1 + links.Max(link => Math.Max(link.From, link.To)))];
        bool[] isUsed = new bool[parents.Length];
        int Root(int member)
        {
            while (parents[member] != member)
                member = parents[member] = parents[parents[member]];

            return member;
        }

        foreach (var (from, to) in links)
            (parents[Root(from)], isUsed[from], isUsed[to]) = (Root(to), true, true);

        return Enumerable.Range(0, parents.Length).Count(member => isUsed[member] && parents[member] == member);
    }

    private (int From, int To) Ends(int[] uses) => (At[uses[0]], At[Next(uses[0])]);

    private List<int[]> ListEdges()
    {
        int[] at = At, corners = [.. Enumerable.Range(0, at.Length)];
        long[] keys = Array.ConvertAll(corners, c => ((long)Math.Min(at[c], at[Next(c)]) << 32) + Math.Max(at[c], at[Next(c)]));
        Array.Sort(keys, corners);
        List<int[]> edges = [];
        for (int start = 0, end = 1; start < keys.Length; end++)
        {
            if (end == keys.Length || keys[end] != keys[start])
                edges.Add(corners[start..(start = end)]);
        }

        return edges;
    }
}
