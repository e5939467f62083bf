using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Scenes.Meshing;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Scenes.Materials;

/// <summary>
/// Fits a mesh to its material: cuts it along the clip, and divides faces that are too large to carry a scalar at their corners.
/// What happens to an edge depends on that edge alone, so the faces on both sides agree and no cracks open.
/// </summary>
internal sealed class MeshCutter
{
    // The longest edges, as shares of the mesh's size: near a curved cut, and under a scalar.
    private const double CutFineness = 1.0 / 256, ScalarFineness = 1.0 / 40;

    // A cut within this share of an edge from its end goes through the end, so that it leaves no sliver.
    private const double Snap = 1e-5;

    private const int DeepestDivision = 48;

    private static readonly ConditionalWeakTable<Primitive, Deferred<Mesh>> Known = [];

    private readonly Mesh source;
    private readonly CancellationToken cancellation;
    private readonly List<Vector3D> points;
    private readonly List<Vector2> places;

    // For each added vertex, where on an edge between earlier ones it lies.
    private readonly List<(int From, int To, double Fraction)> origins = [];
    private List<Face> faces = [];

    private MeshCutter(Mesh source, CancellationToken cancellation)
    {
        this.source = source;
        this.cancellation = cancellation;
        points = [.. source.Vertices];
        places = [.. source.Grid?.Places ?? []];
        for (int corner = 0; corner < source.Triangles.Length; corner += 3)
        {
            cancellation.ThrowIfCancellationRequested();
            faces.Add(new(source.Triangles[corner], source.Triangles[corner + 1], source.Triangles[corner + 2], corner / 3, 0));
        }
    }

    /// <summary>The triangles of a surface, fitted to its material. They are kept as long as the primitive is.</summary>
    public static Mesh MeshOf(Primitive surface, CancellationToken cancellation) => !ChangesMeshes(surface.Material)
        ? ((ITessellated)surface).ToMesh(cancellation)
        : Known.GetValue(surface, static surface => new(token => Fit(((ITessellated)surface).ToMesh(token), surface.Material, token)))
            .Get(cancellation);

    /// <summary>The mesh itself if the material asks for no change; otherwise one in which every vertex is used.</summary>
    /// <exception cref="InputException">It would have more triangles than the limit.</exception>
    public static Mesh Fit(Mesh mesh, Material? material, CancellationToken cancellation)
    {
        if (!ChangesMeshes(material))
            return mesh;

        MeshCutter cutter = new(mesh, cancellation);
        if (material?.Clip is { } clip)
            cutter.Keep(clip);

        if (material?.ColorBy?.Formula is not null)
            cutter.Divide(ScalarFineness, (_, _) => true);

        return cutter.ToMesh();
    }

    /// <summary>The part of a mesh that lies within some sides of a box.</summary>
    public static Mesh KeepWithin(Mesh mesh, List<BoxSide> sides, CancellationToken cancellation)
    {
        MeshCutter cutter = new(mesh, cancellation);
        foreach (BoxSide side in sides)
        {
            if (!cutter.points.Exists(point => point.IsFinite && !side.Holds(point)))
                continue;

            cutter.Cut(at => side.Holds(at.Point) ? 1 : 0, bit: 0, side);
            cutter.faces = cutter.faces.FindAll(face => face.Truths != 0).ConvertAll(face => face with { Truths = 0 });
        }

        return cutter.ToMesh();
    }

    private static bool ChangesMeshes(Material? material) => material is { Clip: not null } or { ColorBy.Formula: not null };

    private Location At(int vertex) => source.Grid?.Locate(points[vertex], places[vertex]) ?? new(points[vertex]);

    // Each comparison gets a cut of its own, so that corners where two of them meet are exact.
    private void Keep(Clip clip)
    {
        foreach (var (bit, comparison) in clip.ListComparisons().Index())
        {
            PointFormula test = new(comparison, "");
            if (!PointFormula.IsAffine(comparison[0] - comparison[1]))
                DivideNear(test);

            Cut(test.CreateFunction(), bit);
        }

        Dictionary<ulong, bool> holds = [];
        faces = [.. faces.Cancellable(cancellation).Where(face =>
            holds.TryGetValue(face.Truths, out bool known) ? known : holds[face.Truths] = clip.HoldsGiven(face.Truths))];
    }

    // A triangle lies within its longest edge's length of that edge's middle, so no hole inside it is missed.
    private void DivideNear(PointFormula test)
    {
        Func<Location, Location, bool> isConstant = test.CreateConstancyTest();
        Vector2 last = source.Grid?.Last ?? Vector2.One;
        double uSpan = source.Grid is { U: var u } ? u.Max - u.Min : 0, vSpan = source.Grid is { V: var v } ? v.Max - v.Min : 0;
        Divide(CutFineness, (from, to) =>
        {
            double length = (points[to] - points[from]).Length;
            double cells = source.Grid is null ? 0 : Vector2.Distance(places[from], places[to]);
            Location half = new(new(length, length, length), cells * uSpan / last.X, cells * vSpan / last.Y);
            return !isConstant(At(from).Toward(At(to), 0.5), half);
        });
    }

    /// <summary>Halves the chosen edges, the longest of a face first, until none is longer than a share of the mesh's size.</summary>
    private void Divide(double fineness, Func<int, int, bool> isChosen)
    {
        BoundingBox box = BoundingBox.Empty;
        foreach (Face face in faces.Cancellable(cancellation))
            box = box.With(points[face.A]).With(points[face.B]).With(points[face.C]);

        double longest = fineness * box.LongestSide;
        double Urgency(int from, int to) =>
            (points[to] - points[from]).Length is var length && length > longest && isChosen(Math.Min(from, to), Math.Max(from, to))
                ? length
                : 0;

        Dictionary<long, int> middles = [];
        List<Face> whole = faces;
        faces = new(whole.Count);
        whole.ForEach(face => Halve(face, depth: 0));

        void Halve(Face face, int depth)
        {
            cancellation.ThrowIfCancellationRequested();
            double ab = Urgency(face.A, face.B), bc = Urgency(face.B, face.C), ca = Urgency(face.C, face.A);
            if (ab + bc + ca == 0 || depth == DeepestDivision)
            {
                faces.Add(face);
                Limit.RequireTriangles(faces.Count);
                return;
            }

            face = face.Turned(ab >= bc && ab >= ca ? 0 : bc >= ca ? 1 : 2);
            long key = Corners.Key(Math.Min(face.A, face.B), Math.Max(face.A, face.B));
            if (!middles.TryGetValue(key, out int middle))
                middle = middles[key] = AddVertex(face.A, face.B, 0.5);

            Halve(face with { B = middle }, depth + 1);
            Halve(face with { A = middle }, depth + 1);
        }
    }

    /// <summary>Splits the faces that a comparison's boundary passes through, and sets a bit in those where it holds.</summary>
    private void Cut(Func<Location, double> test, int bit, BoxSide? plane = null)
    {
        bool[] holds = [.. Enumerable.Range(0, points.Count).Cancellable(cancellation).Select(vertex => test(At(vertex)) != 0)];
        Dictionary<long, int> crossings = [];
        List<Face> whole = faces;
        faces = new(whole.Count);
        foreach (Face face in whole.Cancellable(cancellation))
        {
            bool a = holds[face.A], b = holds[face.B], c = holds[face.C];
            if (a == b && b == c)
            {
                Add(face, a);
                continue;
            }

            // Now A is alone on its side.
            Face turned = face.Turned(b == c ? 0 : a == c ? 1 : 2);
            int onAB = Crossing(turned.A, turned.B), onAC = Crossing(turned.A, turned.C);
            Add(turned with { B = onAB, C = onAC }, holds[turned.A]);
            Add(turned with { A = onAB }, holds[turned.B]);
            Add(turned with { A = onAC, B = onAB }, holds[turned.B]);
        }

        void Add(Face face, bool isTrue)
        {
            if (face.A != face.B && face.B != face.C && face.C != face.A)
                faces.Add(isTrue ? face with { Truths = face.Truths | (1UL << bit) } : face);
        }

        int Crossing(int one, int other)
        {
            var (inside, outside) = holds[one] ? (one, other) : (other, one);
            if (crossings.TryGetValue(Corners.Key(inside, outside), out int known))
                return known;

            // Beside a pole a tiny share of an edge may cross the whole box, so a plane's cut is not moved to an end.
            double fraction = plane?.Crossing(points[inside], points[outside]) ?? Boundary.Between(At(inside), At(outside), test);
            double snap = plane is null ? Snap : 0;
            int vertex = fraction <= snap ? inside : fraction > 1 - snap ? outside : AddVertex(inside, outside, fraction);
            return crossings[Corners.Key(inside, outside)] = vertex;
        }
    }

    private int AddVertex(int from, int to, double fraction)
    {
        origins.Add((from, to, fraction));
        points.Add(Vector3D.Lerp(points[from], points[to], fraction));
        if (source.Grid is not null)
            places.Add(Vector2.Lerp(places[from], places[to], (float)fraction));

        return points.Count - 1;
    }

    private Mesh ToMesh()
    {
        int[] triangles = new int[3 * faces.Count];
        foreach (var (index, face) in faces.Cancellable(cancellation).Index())
            ((ReadOnlySpan<int>)[face.A, face.B, face.C]).CopyTo(triangles.AsSpan(3 * index));

        int[] used = Corners.Renumber(triangles, points.Count);
        return new(Array.ConvertAll(used, vertex => points[vertex]), triangles)
        {
            Normals = source.Normals is { } normals ? Carry(normals, origins, used, BlendNormals, cancellation) : null,
            Sides = source.Sides,
            FaceColors = source.FaceColors is { } colors ? [.. faces.Select(face => colors[face.Parent])] : null,
            Grid = source.Grid is { } grid ? grid with { Places = Array.ConvertAll(used, vertex => places[vertex]) } : null,
            Curvature = source.Curvature is { } curvature ? CarryCurvature(curvature, origins, used) : null,
        };
    }

    // Static, so that the mesh does not keep the cutter's lists alive.
    private static Func<Coloring, CancellationToken, float[]> CarryCurvature(
        Func<Coloring, CancellationToken, float[]> curvature, List<(int From, int To, double Fraction)> origins, int[] used)
    {
        ConcurrentDictionary<Coloring, float[]> known = [];
        return (kind, cancellation) => known.GetOrAdd(
            kind, _ => Carry(curvature(kind, cancellation), origins, used, (a, b, share) => float.Lerp(a, b, (float)share), cancellation));
    }

    // The values at the vertices that are used, given those at the source's.
    private static T[] Carry<T>(
        T[] values, List<(int From, int To, double Fraction)> origins, int[] used, Func<T, T, double, T> blend,
        CancellationToken cancellation)
    {
        List<T> all = [.. values];
        foreach (var (from, to, fraction) in origins.Cancellable(cancellation))
            all.Add(blend(all[from], all[to], fraction));

        return Array.ConvertAll(used, vertex => all[vertex]);
    }

    private static Vector3D BlendNormals(Vector3D from, Vector3D to, double fraction) =>
        Vector3D.Lerp(from, to, fraction).Normalized() is { IsFinite: true } normal ? normal : from;

    /// <summary>A part of one of the source's triangles, with a bit for each comparison that holds on it.</summary>
    private readonly record struct Face(int A, int B, int C, int Parent, ulong Truths)
    {
        /// <summary>The same face, starting at another corner.</summary>
        public Face Turned(int corner) =>
            corner == 0 ? this : corner == 1 ? new(B, C, A, Parent, Truths) : new(C, A, B, Parent, Truths);
    }
}
