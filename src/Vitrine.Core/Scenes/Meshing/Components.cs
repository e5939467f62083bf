using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing;

/// <summary>Takes welded meshes apart into their connected pieces, and puts pieces side by side in one mesh.</summary>
internal static class Components
{
    /// <summary>The pieces that bound a solid, and the others. Either is null if there are none.</summary>
    public static (WeldedMesh? Closed, WeldedMesh? Open) SplitOffClosed(WeldedMesh mesh, JobPart job)
    {
        if (mesh.Closure == Closure.Closed)
            return (mesh, null);

        int[] triangles = mesh.Triangles, twins = Corners.Twins(triangles, mesh.Points.Length, job);
        DisjointSets pieces = new(mesh.Points.Length);
        for (int edge = 0; edge < triangles.Length; edge++)
            pieces.Join(triangles[edge], triangles[Corners.Next(edge)]);

        // Two faces that run through their edge the same way mark the seam of a one-sided piece.
        bool[] isOpen = new bool[mesh.Points.Length];
        for (int edge = 0; edge < triangles.Length; edge++)
            isOpen[pieces.Find(triangles[edge])] |= twins[edge] < 0 || triangles[twins[edge]] == triangles[edge];

        List<int> closed = [], open = [];
        for (int face = 0; face < mesh.FaceCount; face++)
            (isOpen[pieces.Find(triangles[3 * face])] ? open : closed).Add(face);

        return closed.Count == 0 ? (null, mesh)
            : (Subset(mesh, closed) with { Closure = Closure.Closed }, open.Count == 0 ? null : Subset(mesh, open));
    }

    /// <summary>One mesh of two that share no points. Each keeps its colours.</summary>
    public static WeldedMesh? Join(WeldedMesh? first, WeldedMesh? second)
    {
        if (first is null || second is null)
            return first ?? second;

        static IEnumerable<Color> PointColors(WeldedMesh mesh) =>
            mesh.PointColors ?? Enumerable.Repeat(mesh.Sides.Front, mesh.Points.Length);
        static Color[] FaceColors(WeldedMesh mesh) => mesh.FaceColors ?? new Color[mesh.FaceCount];
        bool hasNormals = first.Normals.Length > 0 && second.Normals.Length > 0;
        bool sharesSides = first.PointColors is null && second.PointColors is null && first.Sides.Front == second.Sides.Front;
        return new(
            [.. first.Points, .. second.Points],
            [.. first.Triangles, .. second.Triangles.Select(point => first.Points.Length + point)],
            first.Closure < second.Closure ? first.Closure : second.Closure)
        {
            Normals = hasNormals ? [.. first.Normals, .. second.Normals] : [],
            NormalIndices = !hasNormals ? null :
            [
                .. first.NormalIndices ?? first.Triangles,
                .. (second.NormalIndices ?? second.Triangles).Select(normal => first.Normals.Length + normal),
            ],
            IsFaceted = first.IsFaceted && second.IsFaceted,
            Sides = first.Sides,
            PointColors = sharesSides ? null : [.. PointColors(first), .. PointColors(second)],
            FaceColors = (first.FaceColors ?? second.FaceColors) is null ? null : [.. FaceColors(first), .. FaceColors(second)],
        };
    }

    private static WeldedMesh Subset(WeldedMesh mesh, List<int> faces)
    {
        int[] CornersOf(int[] all) => [.. faces.SelectMany(face => new ArraySegment<int>(all, 3 * face, 3))];
        static T[] Pick<T>(T[] all, int[] places) => Array.ConvertAll(places, place => all[place]);
        int[] triangles = CornersOf(mesh.Triangles), points = Corners.Renumber(triangles, mesh.Points.Length);
        int[]? normalIndices = mesh.NormalIndices is { } indices ? CornersOf(indices) : null;
        Vector3D[] normals = mesh.Normals is [] ? []
            : Pick(mesh.Normals, normalIndices is null ? points : Corners.Renumber(normalIndices, mesh.Normals.Length));
        return mesh with
        {
            Points = Pick(mesh.Points, points),
            Triangles = triangles,
            Normals = normals,
            NormalIndices = normalIndices,
            OffLattice = null,
            PointColors = mesh.PointColors is { } ofPoints ? Pick(ofPoints, points) : null,
            FaceColors = mesh.FaceColors is { } ofFaces ? Pick(ofFaces, [.. faces]) : null,
        };
    }
}
