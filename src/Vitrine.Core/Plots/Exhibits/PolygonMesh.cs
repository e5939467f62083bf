using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Plots.Exhibits;

/// <summary>Fills a polygon in space with triangles, by cutting off one ear after another. It need not be convex, or quite flat.</summary>
internal static class PolygonMesh
{
    public static Mesh Through(Vector3D[] corners)
    {
        Vector3D normal = Enumerable.Range(0, corners.Length)
            .Aggregate(Vector3D.Zero, (sum, at) => sum + (corners[at] - corners[0]).Cross(corners[(at + 1) % corners.Length] - corners[0]));
        double Turn(int a, int b, int c) => (corners[b] - corners[a]).Cross(corners[c] - corners[a]).Dot(normal);
        List<int> left = [.. Enumerable.Range(0, corners.Length)], triangles = [];
        (int, int, int) Around(int at) => (left[(at + left.Count - 1) % left.Count], left[at], left[(at + 1) % left.Count]);
        bool IsEar(int at) => Around(at) is var (a, b, c) && Turn(a, b, c) > 0
            && !left.Except([a, b, c]).Any(other => Turn(a, b, other) >= 0 && Turn(b, c, other) >= 0 && Turn(c, a, other) >= 0);
        while (left.Count >= 3)
        {
            // One that crosses itself may have no ear.
            int ear = Enumerable.Range(0, left.Count).FirstOrDefault(IsEar);
            var (before, corner, after) = Around(ear);
            triangles.AddRange(before, corner, after);
            left.RemoveAt(ear);
        }

        return new(corners, [.. triangles]) { Material = new() { Opacity = 0.55 } };
    }
}
