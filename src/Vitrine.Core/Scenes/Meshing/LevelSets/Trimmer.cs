using System.Runtime.CompilerServices;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing.LevelSets;

/// <summary>
/// Cuts from a raw mesh what lies outside the ball and the false walls at poles, jumps and the edge of the domain.
/// A face is cut along its edges, at points that its neighbours share, so the rim is clean and the mesh stays manifold.
/// </summary>
internal sealed class Trimmer(RawMesh raw, LevelSet surface, double cell)
{
    /// <summary>A vertex within this share of a cell from the rim becomes part of it, since a cut there would leave needles.</summary>
    public const double Snap = 1.0 / 32;

    private const int Halvings = 14;

    private readonly Projector projector = new(surface, cell);
    private readonly Dictionary<long, int> cuts = [];
    private readonly List<Vector3D> added = [];
    private readonly List<int> pieces = [], rim = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WeldedMesh Trim(JobPart job)
    {
        SnapToSphere();
        int kept = Sort(job.Part(0, 0.5));
        int[] triangles = LargeArray.Uninitialized<int>(kept + pieces.Count);
        raw.Triangles.AsSpan(0, kept).CopyTo(triangles);
        pieces.CopyTo(triangles, kept);
        bool[] isOnRim = new bool[raw.Points.Length + added.Count];
        rim.ForEach(point => isOnRim[point] = true);

        job.Reach(0.6);
        List<int> originals = Corners.SplitFans(triangles, isOnRim);
        job.Reach(0.7);
        int[] sources = Corners.Renumber(triangles, isOnRim.Length + originals.Count);
        var points = LargeArray.Uninitialized<Vector3D>(sources.Length);
        var normals = LargeArray.Uninitialized<Vector3D>(raw.Normals.Length > 0 ? sources.Length : 0);
        List<int> rimLeft = [];
        for (int point = 0; point < points.Length; point++)
        {
            int source = sources[point] < isOnRim.Length ? sources[point] : originals[sources[point] - isOnRim.Length];
            points[point] = source < raw.Points.Length ? raw.Points[source] : added[source - raw.Points.Length];
            if (isOnRim[source])
                rimLeft.Add(point);

            if (normals.Length > 0)
                normals[point] = isOnRim[source] ? projector.NormalAt(points[point]) : raw.Normals[source];
        }

        return new(points, triangles, rimLeft.Count > 0 ? Closure.Open : Closure.Closed) { Normals = normals, OffLattice = [.. rimLeft] };
    }

    private void SnapToSphere()
    {
        Span<VertexStatus> statuses = raw.Statuses;
        for (int point = -1, skipped; (skipped = statuses[++point..].IndexOf(VertexStatus.Beyond)) >= 0;)
        {
            if (raw.Points[point += skipped].Length > surface.Radius + (Snap * cell))
                continue;

            if (projector.ToRim(raw.Points[point], 2 * Snap * cell) is { } onRim)
                (raw.Points[point], statuses[point]) = (onRim, VertexStatus.OnRim);
            else if (raw.Points[point].Length <= surface.Radius)
                statuses[point] = VertexStatus.Inside;
        }
    }

    /// <summary>Moves the whole faces to the front of the raw list and cuts the others.</summary>
    /// <returns>The number of corners at the front.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Sort(JobPart job)
    {
        int[] triangles = raw.Triangles;
        int kept = 0;
        for (int face = 0; face < triangles.Length / 3; face++)
        {
            job.Pass(face, triangles.Length / 3);
            int a = triangles[3 * face], b = triangles[(3 * face) + 1], c = triangles[(3 * face) + 2];
            if (IsKept(a) && IsKept(b) && IsKept(c))
                (triangles[kept++], triangles[kept++], triangles[kept++]) = (a, b, c);
            else if (IsKept(a) || IsKept(b) || IsKept(c))
                Cut([a, b, c]);
        }

        return kept;
    }

    private bool IsKept(int point) => raw.Statuses[point] <= VertexStatus.OnRim;

    private void Cut(ReadOnlySpan<int> face)
    {
        List<int> outline = new(4);
        for (int corner = 0; corner < 3; corner++)
        {
            int from = face[corner], to = face[Corners.Next(corner)];
            if (IsKept(from) && !outline.Contains(from))
                outline.Add(from);

            var (inner, outer) = IsKept(from) ? (from, to) : (to, from);
            if (IsKept(inner) && !IsKept(outer) && CutBetween(inner, outer) is var cut && !outline.Contains(cut))
                outline.Add(cut);
        }

        for (int last = 2; last < outline.Count; last++)
            pieces.AddRange(outline[0], outline[last - 1], outline[last]);
    }

    private int CutBetween(int inner, int outer)
    {
        if (cuts.TryGetValue(Corners.Key(inner, outer), out int known))
            return known;

        Vector3D from = raw.Points[inner], to = raw.Points[outer];
        Vector3D end = raw.Statuses[outer] == VertexStatus.False ? EndOfSheet(from, to)
            : raw.Statuses[inner] == VertexStatus.OnRim ? from
            : Exit(from, to);
        if (end != from)
            added.Add(end);

        rim.Add(end == from ? inner : raw.Points.Length + added.Count - 1);
        return cuts[Corners.Key(inner, outer)] = rim[^1];
    }

    private Vector3D Exit(Vector3D from, Vector3D to)
    {
        Vector3D along = (to - from).Normalized();
        double ahead = from.Dot(along), room = (surface.Radius - from.Length) * (surface.Radius + from.Length);
        Vector3D onSphere = from + ((Math.Sqrt(Math.Max(0, (ahead * ahead) + room)) - ahead) * along);
        return projector.ToRim(onSphere, (to - from).Length) ?? onSphere;
    }

    // The last point of the way from a true vertex to a false one that has the surface beside it.
    private Vector3D EndOfSheet(Vector3D from, Vector3D to)
    {
        Vector3D end = from;
        double length = (to - from).Length, share = 0;
        for (int halvings = 1; halvings <= Halvings; halvings++)
        {
            double further = share + Math.ScaleB(1, -halvings);
            if (projector.ToSurface(Vector3D.Lerp(from, to, further), further * length) is { } point && point.Length <= surface.Radius)
                (end, share) = (point, further);
        }

        return (end - from).Length < Snap * cell ? from : end;
    }
}
