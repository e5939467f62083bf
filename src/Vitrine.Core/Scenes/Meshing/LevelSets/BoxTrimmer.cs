using Vitrine.Numerics;
using Vitrine.Scenes.Materials;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Scenes.Meshing.LevelSets;

/// <summary>Cuts a level set's mesh to its box. The rim lies on the surface as well as in the faces of the box, and stays open.</summary>
internal sealed class BoxTrimmer(LevelSet surface, BoundingBox box, double cell)
{
    private readonly Projector projector = new(surface, cell);

    /// <summary>What lies in the box, facing as before. Its <see cref="WeldedMesh.OffLattice"/> is its whole rim.</summary>
    public WeldedMesh Trim(WeldedMesh whole, JobPart job)
    {
        // A cut just beside a vertex would leave needles.
        for (int point = 0; point < whole.Points.Length; point++)
            MoveOntoFaces(whole.Points, whole.Normals, point, within: Trimmer.Snap * cell, reach: 2 * Trimmer.Snap * cell);

        Mesh sheet = new(whole.Points, whole.Triangles) { Normals = whole.Normals is [] ? null : whole.Normals };
        Mesh kept = MeshCutter.KeepWithin(sheet, BoxSide.Of(box), job.Cancellation);
        int[] twins = Corners.Twins(kept.Triangles, kept.Vertices.Length, job);
        bool[] isOnRim = new bool[kept.Vertices.Length];
        for (int corner = 0; corner < twins.Length; corner++)
            isOnRim[kept.Triangles[corner]] |= twins[corner] < 0;

        int[] rim = [.. Enumerable.Range(0, isOnRim.Length).Where(point => isOnRim[point])];
        foreach (int point in rim.Cancellable(job.Cancellation))
            MoveOntoFaces(kept.Vertices, kept.Normals ?? [], point, within: 1e-6 * cell, reach: cell / 4);

        return new(kept.Vertices, kept.Triangles, rim is [] ? Closure.Closed : Closure.Open)
        {
            Normals = kept.Normals ?? [],
            OffLattice = rim,
        };
    }

    // Puts a point into the faces that are near it, and then back on the surface without leaving them.
    private void MoveOntoFaces(Vector3D[] points, Vector3D[] normals, int index, double within, double reach)
    {
        Vector3D point = points[index], free = new(1, 1, 1);
        for (int axis = 0; axis < 3; axis++)
        {
            double face = point[axis] < box.Center[axis] ? box.Low[axis] : box.High[axis];
            if (Math.Abs(point[axis] - face) <= within)
                (point, free) = (point.With(axis, face), free.With(axis, 0));
        }

        if (free == new Vector3D(1, 1, 1) || projector.ToSurfaceAlong(free, point, reach) is not { } moved || !box.Contains(moved))
            return;

        points[index] = moved;
        if (normals.Length > 0 && projector.NormalAt(moved) is { IsFinite: true } normal)
            normals[index] = normal;
    }
}
