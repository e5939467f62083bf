using Vitrine.Numerics;

namespace Vitrine.Scenes.Meshing;

/// <summary>
/// Makes a closed solid of a sheet. Point p becomes 2p and 2p + 1, one on each side. Which is which is settled round that point
/// alone, so the sheet needs no front: the two sides of a Möbius strip run into each other, and it becomes a solid torus.
/// </summary>
internal sealed class Thickener
{
    /// <summary>The longest mitre, in half thicknesses. It is that of a tetrahedron's corner.</summary>
    private const double LongestMitre = 3;

    private readonly WeldedMesh sheet;
    private readonly int[] triangles, twins;

    /// <summary>For each corner, +1 if its face's front is side 2p of its point, and −1 if it is the other.</summary>
    private readonly sbyte[] sides;

    private Thickener(WeldedMesh sheet, JobPart job)
    {
        this.sheet = sheet;
        triangles = sheet.Triangles;
        sides = new sbyte[sheet.Triangles.Length];
        twins = Corners.Twins(triangles, sheet.Points.Length, job);
    }

    /// <summary>The solid that reaches half the thickness to each side of a sheet that has normals, with flat rims.</summary>
    public static WeldedMesh Thicken(WeldedMesh sheet, double thickness, bool needsNormals, JobPart job) =>
        new Thickener(sheet, job.Part(0, 0.2)).Build(thickness, needsNormals, job.Part(0.2, 1));

    private WeldedMesh Build(double thickness, bool needsNormals, JobPart job)
    {
        var points = LargeArray.Uninitialized<Vector3D>(2 * sheet.Points.Length);
        List<int> fan = [];
        for (int corner = 0; corner < triangles.Length; corner++)
        {
            job.Pass(corner, 2 * triangles.Length);
            if (sides[corner] != 0)
                continue;

            int point = triangles[corner];
            Vector3D offset = thickness / 2 * Mitre(GoRound(corner, fan));
            (points[2 * point], points[(2 * point) + 1]) = (sheet.Points[point] + offset, sheet.Points[point] - offset);
        }

        int count = triangles.Length;
        int[] rim = [.. Enumerable.Range(0, count).Where(edge => twins[edge] < 0)];
        int[] faces = LargeArray.Uninitialized<int>((2 * count) + (6 * rim.Length));
        int Front(int corner) => (2 * triangles[corner]) + (sides[corner] < 0 ? 1 : 0);
        static int Mirrored(int corner) => corner + 2 - (2 * (corner % 3));
        for (int corner = 0; corner < count; corner++)
            (faces[corner], faces[count + Mirrored(corner)]) = (Front(corner), Front(corner) ^ 1);

        foreach (var (index, edge) in rim.Index())
        {
            int from = Front(edge), to = Front(Corners.Next(edge));
            ((ReadOnlySpan<int>)[to, from, from ^ 1, to, from ^ 1, to ^ 1]).CopyTo(faces.AsSpan((2 * count) + (6 * index)));
        }

        WeldedMesh solid = new(points, faces, Closure.Closed)
        {
            IsFaceted = sheet.IsFaceted,
            Sides = sheet.Sides,
            PointColors = needsNormals ? ColorPoints() : null,
            FaceColors = sheet.FaceColors is { } own
                ? [.. own, .. own, .. rim.SelectMany(edge => Enumerable.Repeat(own[edge / 3], 2))]
                : null,
        };
        double likeness = sheet.IsFaceted ? Creases.Flat : Creases.Gentle;
        return !needsNormals ? solid : Creases.WithNormals(solid, likeness, job.Part(0.5, 1), corner =>
            corner < count ? NormalAt(corner)
            : corner < 2 * count ? -NormalAt(Mirrored(corner - count))
            : solid.AreaVector(corner / 3).Normalized());
    }

    private Vector3D NormalAt(int corner) => sheet.Normals[sheet.NormalIndexAt(corner)];

    private Color[]? ColorPoints() => sheet.PointColors is null && sheet.Sides.Front == sheet.Sides.Back ? null :
    [
        .. Enumerable.Range(0, 2 * sheet.Points.Length)
            .Select(point => sheet.PointColors?[point / 2] ?? (point % 2 == 0 ? sheet.Sides.Front : sheet.Sides.Back)),
    ];

    /// <summary>Lists the corners at a corner's point, and settles their sides.</summary>
    private List<int> GoRound(int first, List<int> fan)
    {
        fan.Clear();
        fan.Add(first);
        sides[first] = 1;
        for (int index = 0; index < fan.Count; index++)
        {
            int corner = fan[index];
            foreach (int edge in (ReadOnlySpan<int>)[corner, Corners.Previous(corner)])
            {
                int twin = twins[edge], beside = twin < 0 || triangles[twin] == triangles[corner] ? twin : Corners.Next(twin);
                if (beside >= 0 && sides[beside] == 0)
                {
                    sides[beside] = (sbyte)(triangles[twin] == triangles[edge] ? -sides[corner] : sides[corner]);
                    fan.Add(beside);
                }
            }
        }

        return fan;
    }

    /// <summary>The shortest step that goes a distance of 1 along each of a point's normals, or as nearly as can be.</summary>
    private Vector3D Mitre(List<int> fan)
    {
        const int Rounds = 48;
        Vector3D Outward(int corner) => sides[corner] * NormalAt(corner);
        Vector3D step = Outward(fan[0]);
        bool isSmooth = true;
        foreach (int corner in fan)
            isSmooth &= Outward(corner).Dot(step) > Creases.Flat;

        if (isSmooth)
            return step;

        // Descent on the squared errors. Stopping early tames normals that are nearly alike.
        Vector3D[] normals = [.. fan.Select(Outward).Distinct()];
        step = default;
        for (int round = 0; round < Rounds; round++)
        {
            Vector3D pull = default;
            foreach (Vector3D normal in normals)
                pull += (1 - normal.Dot(step)) * normal;

            step += pull / normals.Length;
        }

        // At a cusp the normals cancel, and only the faces tell which way the fold points.
        if (step.Length < 0.5)
            step = fan.Select(corner => sides[corner] * sheet.AreaVector(corner / 3).Normalized()).Aggregate((a, b) => a + b) / fan.Count;

        double length = Math.Clamp(step.Length, 1, sheet.IsFaceted ? LongestMitre : LongestMitre / 2);
        return step.Length > 1e-9 ? length * step.Normalized() : normals[0];
    }
}
