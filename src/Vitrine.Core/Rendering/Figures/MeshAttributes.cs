using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Rendering.Figures.Geometry;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Figures;

/// <summary>What a mesh looks like between its vertices, in one scene: normals, paint, scalar and the place in its grid.</summary>
/// <param name="surface">The surface.</param>
/// <param name="mesh">Its triangles, or some of them.</param>
/// <param name="scalars">The material's scalar at each vertex of those, if samples need it.</param>
/// <param name="scene">The scene.</param>
internal sealed class MeshAttributes(SceneSurface surface, Mesh mesh, float[]? scalars, Scene scene)
{
    private readonly Viewport viewport = scene.Viewport;
    private readonly Appearance appearance = scene.Appearance;
    private readonly bool hasOwnColors = surface.Material.KeepsOwnColors;

    public Mesh Mesh => mesh;

    public ResolvedMaterial Material => surface.Material;

    public float[]? Scalars => scalars;

    public double Opacity { get; } = surface.Material.Opacity * (1 - scene.Appearance.Transparency);

    /// <summary>The vertices of the mesh at a facet's corners.</summary>
    public static (int A, int B, int C) CornersOf(in Facet facet)
    {
        ReadOnlySpan<int> corners = facet.Attributes.Mesh.Triangles.AsSpan(3 * facet.Triangle, 3);
        return facet.ShowsFront ? (corners[0], corners[2], corners[1]) : (corners[0], corners[1], corners[2]);
    }

    /// <summary>The surface at a point of one of this mesh's facets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SurfacePoint At(in Facet facet, Vector3D point)
    {
        // Weights along the picture, times the shrinking, are weights in space.
        Vector3D flat = facet.WeightsAt(point);
        Vector3D weights = new(
            flat.X * viewport.ShrinkAt(facet.A.Z), flat.Y * viewport.ShrinkAt(facet.B.Z), flat.Z * viewport.ShrinkAt(facet.C.Z));
        weights /= weights.X + weights.Y + weights.Z;

        var (a, b, c) = CornersOf(facet);
        Vector3D toEye = (mesh.Vertices[c] - mesh.Vertices[a]).Cross(mesh.Vertices[b] - mesh.Vertices[a]);
        Vector3D normal = (weights.X * NormalAt(a, toEye)) + (weights.Y * NormalAt(b, toEye)) + (weights.Z * NormalAt(c, toEye));
        normal = normal.Normalized();
        Vector3 blend = new((float)weights.X, (float)weights.Y, (float)weights.Z);
        Color paint = hasOwnColors ? PaintOf(facet) : Color.Transparent;
        return new(
            surface.Index,
            point.Flat(),
            (float)viewport.Unwarped(point.Z),
            new((float)normal.Dot(viewport.Right), (float)normal.Dot(viewport.Up), (float)-normal.Dot(viewport.Forward)),
            paint.A != 0 ? 0 : facet.ShowsFront ? 1 : -1,
            paint,
            scalars is { } known ? Vector3.Dot(blend, new(known[a], known[b], known[c])) : 0,
            mesh.Grid is { Places: var places, Last: var last }
                ? ((blend.X * places[a]) + (blend.Y * places[b]) + (blend.Z * places[c])) / last
                : default);
    }

    // Turned to the side of the face that is seen, since normals flip across a pinch point or a cusp.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector3D NormalAt(int vertex, Vector3D toEye) =>
        mesh.Normals?[vertex] is { } normal && !appearance.IsFlatShaded && normal.Dot(normal) > 0
            ? normal.Dot(toEye) < 0 ? -normal : normal
            : toEye.Normalized();

    private Color PaintOf(in Facet facet) =>
        mesh.FaceColors?[facet.Triangle] is { A: > 0 } own ? own
        : mesh.Sides is not { } sides ? Color.Transparent
        : facet.ShowsFront ? sides.OnFront(appearance.Orientation) : sides.OnBack(appearance.Orientation);
}
