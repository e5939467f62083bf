using System.Numerics;
using Vitrine.Numerics;
using Vitrine.Rendering.Lines;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Meshes;

/// <summary>Cuts triangles at the near plane and a little outside the picture, carrying along all that their corners have.</summary>
internal static class FrustumClipper
{
    // In pixels. Cut edges are rounded apart from their uncut neighbours, so the cuts stay out of sight.
    private const double Margin = 4 * Tile.Side;

    public static (Mesh Mesh, float[]? Scalars) Clip(Mesh mesh, IEnumerable<int> triangles, Viewport viewport, float[]? scalars)
    {
        List<Corner> corners = [];
        List<int> kept = [], parents = [];
        foreach (int triangle in triangles)
        {
            List<Corner> polygon = [.. mesh.Triangles[(3 * triangle)..(3 * (triangle + 1))].Select(vertex => new Corner(
                mesh.Vertices[vertex], mesh.Normals?[vertex] ?? default, mesh.Grid?.Places[vertex] ?? default, scalars?[vertex] ?? 0))];
            for (int plane = 0; plane < Frustum.PlaneCount && polygon.Count > 0; plane++)
                polygon = Cut(polygon, viewport, plane);

            for (int fan = 2; fan < polygon.Count; fan++)
            {
                kept.AddRange(corners.Count, corners.Count + fan - 1, corners.Count + fan);
                parents.Add(triangle);
            }

            corners.AddRange(polygon);
        }

        Mesh rest = mesh with
        {
            Vertices = [.. corners.Select(corner => corner.Point)],
            Triangles = [.. kept],
            Normals = mesh.Normals is null ? null : [.. corners.Select(corner => corner.Normal)],
            FaceColors = mesh.FaceColors is { } colors ? [.. parents.Select(parent => colors[parent])] : null,
            Grid = mesh.Grid is { } grid ? grid with { Places = [.. corners.Select(corner => corner.Place)] } : null,
            Curvature = null,
        };
        return (rest, scalars is null ? null : [.. corners.Select(corner => corner.Scalar)]);
    }

    // Sutherland and Hodgman's method. Each cut is measured from the inner end, so both triangles on an edge get the same point.
    private static List<Corner> Cut(List<Corner> polygon, Viewport viewport, int plane)
    {
        List<Corner> inside = [];
        Corner previous = polygon[^1];
        foreach (Corner next in polygon)
        {
            double a = Frustum.Inside(viewport, previous.Point, plane, Margin), b = Frustum.Inside(viewport, next.Point, plane, Margin);
            if (a >= 0 != b >= 0)
                inside.Add(a >= 0 ? previous.Toward(next, a / (a - b)) : next.Toward(previous, b / (b - a)));

            if (b >= 0)
                inside.Add(next);

            previous = next;
        }

        return inside;
    }

    private readonly record struct Corner(Vector3D Point, Vector3D Normal, Vector2 Place, float Scalar)
    {
        public Corner Toward(Corner other, double fraction) => new(
            Vector3D.Lerp(Point, other.Point, fraction),
            Vector3D.Lerp(Normal, other.Normal, fraction),
            Vector2.Lerp(Place, other.Place, (float)fraction),
            float.Lerp(Scalar, other.Scalar, (float)fraction));
    }
}
