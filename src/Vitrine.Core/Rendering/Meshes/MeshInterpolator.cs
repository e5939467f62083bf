using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Rendering.Shading;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Meshes;

/// <summary>Fills in the normal, colour, scalar and grid lines at samples whose nearest triangle is known.</summary>
internal sealed class MeshInterpolator
{
    private const int AtOnce = 64, CornerStride = ((int)Row.Scalar + 1) * AtOnce;

    private readonly MeshSource source;
    private readonly Mesh mesh;
    private readonly Appearance appearance;
    private readonly ResolvedMaterial material;
    private readonly Vector3 right, up, toViewer;
    private readonly GridLines? lines;
    private readonly bool hasOwnColors, needsMore, isFlat;
    private (int Triangle, Vector3 Normal) lastFace = (-1, default);

    public MeshInterpolator(MeshSource source)
    {
        this.source = source;
        mesh = source.Clusters.Mesh;
        appearance = source.Scene.Appearance;
        material = source.Surface.Material;
        Viewport viewport = source.Scene.Viewport;
        right = MeshClusters.Narrow(viewport.Right);
        up = MeshClusters.Narrow(viewport.Up);
        toViewer = MeshClusters.Narrow(-viewport.Forward);
        lines = GridLines.AreDrawn(mesh.Grid, material) ? new(mesh.Grid, source.Scene) : null;
        hasOwnColors = material.KeepsOwnColors && (mesh.FaceColors is not null || mesh.Sides is not null);
        needsMore = lines is not null || material.SampledScalar is not null || material.HasFormula;
        isFlat = appearance.IsFlatShaded || mesh.Normals is null;
    }

    // What is gathered at each corner.
    private enum Row
    {
        X,
        Y,
        Shrink,
        NormalX,
        NormalY,
        NormalZ,
        U,
        V,
        Scalar,
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(DepthTarget target)
    {
        // Corners are gathered for many samples before any are read as vectors, which gives the stores time to land.
        Span<float> corners = stackalloc float[3 * CornerStride];
        for (int first = 0; first < target.Samples.Count; first += AtOnce)
        {
            int end = Math.Min(first + AtOnce, target.Samples.Count);
            for (int sample = first; sample < end; sample += Vector<float>.Count)
            {
                for (uint lanes = IsHit(target, sample).Bits(); lanes != 0; lanes &= lanes - 1)
                {
                    int hit = sample + BitOperations.TrailingZeroCount(lanes);
                    Gather(target.Triangles[hit], ref corners[hit - first]);
                }
            }

            for (int sample = first; sample < end; sample += Vector<float>.Count)
            {
                if (IsHit(target, sample) is var isHit && isHit != Vector<int>.Zero)
                    Blend(target.Samples, sample, isHit, ref corners[sample - first]);
            }
        }

        if (hasOwnColors)
            PaintFaces(target);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> IsHit(in DepthTarget target, int sample) =>
        Vector.GreaterThanOrEqual(target.TrianglesFrom(sample), Vector<int>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(ref float corner, Row row, float value) => Unsafe.Add(ref corner, (int)row * AtOnce) = value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PutNormal(ref float corner, in Vector3 normal)
    {
        Put(ref corner, Row.NormalX, normal.X);
        Put(ref corner, Row.NormalY, normal.Y);
        Put(ref corner, Row.NormalZ, normal.Z);
    }

    // A row's values at the three corners.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Triple Get(ref float corners, Row row) => new(
        Vector.LoadUnsafe(ref corners, (nuint)((int)row * AtOnce)),
        Vector.LoadUnsafe(ref corners, (nuint)(((int)row * AtOnce) + CornerStride)),
        Vector.LoadUnsafe(ref corners, (nuint)(((int)row * AtOnce) + (2 * CornerStride))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Gather(int triangle, ref float corners)
    {
        MeshClusters.Triangle face = source.Clusters.Triangles[triangle];
        int first = source.Clusters.FirstVertex[(uint)triangle / MeshClusters.TrianglesEach];
        GatherCorner(first + face.A, ref corners);
        GatherCorner(first + face.B, ref Unsafe.Add(ref corners, CornerStride));
        GatherCorner(first + face.C, ref Unsafe.Add(ref corners, 2 * CornerStride));
        if (face.NormalFaults != 0 || isFlat)
            MendNormals(triangle, face.NormalFaults, ref corners);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void GatherCorner(int vertex, ref float corner)
    {
        ref readonly Vector4 projected = ref source.Projected[vertex];
        Put(ref corner, Row.X, projected.X);
        Put(ref corner, Row.Y, projected.Y);
        Put(ref corner, Row.Shrink, projected.W);
        PutNormal(ref corner, source.Clusters.Normals[vertex]);
        if (!needsMore)
            return;

        int own = source.Clusters.Vertices[vertex];
        Vector2 place = mesh.Grid is { } grid ? grid.Places[own] : default;
        Put(ref corner, Row.U, place.X);
        Put(ref corner, Row.V, place.Y);
        Put(ref corner, Row.Scalar, source.Scalars is { } scalars ? scalars[own] : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MendNormals(int triangle, int faults, ref float corners)
    {
        if (triangle != lastFace.Triangle)
            lastFace = (triangle, MeshClusters.Narrow(source.Clusters.FaceNormal(triangle).Normalized()));

        for (int index = 0; index < 3; index++)
        {
            ref float corner = ref Unsafe.Add(ref corners, index * CornerStride);
            Vector3 normal = isFlat ? default : MeshClusters.Narrow(mesh.Normals![mesh.Triangles[(3 * triangle) + index]]);
            PutNormal(ref corner, normal.LengthSquared() > 0 ? ((faults >> index) & 1) == 0 ? normal : -normal : lastFace.Normal);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Blend(Samples samples, int sample, Vector<int> isHit, ref float corners)
    {
        Triple x = Get(ref corners, Row.X), y = Get(ref corners, Row.Y), shrink = Get(ref corners, Row.Shrink);
        Vector<float> bx = x.Y - x.X, by = y.Y - y.X, cx = x.Z - x.X, cy = y.Z - y.X, determinant = (bx * cy) - (by * cx);
        Vector<float> px = new Vector<float>(samples.Tile.Left) - x.X + samples.X.From(sample);
        Vector<float> py = new Vector<float>(samples.Tile.Top) - y.X + samples.Y.From(sample);
        Vector<float> toB = (px * cy) - (py * cx), toC = (py * bx) - (px * by);

        // Weights along the picture, divided by the spread, are weights in space.
        Triple weights = new Triple(determinant - toB - toC, toB, toC) * shrink;
        Vector<float> perTotal = Vector<float>.One / (weights.X + weights.Y + weights.Z);
        weights *= perTotal;

        // Rows count downward, so a triangle that runs anticlockwise has a negative determinant.
        Vector<float> side = (-determinant & new Vector<float>(-0f)) | Vector<float>.One;
        Triple normal = new(
            weights.Dot(Get(ref corners, Row.NormalX)),
            weights.Dot(Get(ref corners, Row.NormalY)),
            weights.Dot(Get(ref corners, Row.NormalZ)));
        Vector<float> scale = side / Vector.SquareRoot(normal.Dot(normal));

        // A sliver too thin for floats faces the viewer.
        Vector<float> size = Vector.Abs(scale);
        Vector<int> hasNormal = Vector.LessThan(size, new(float.PositiveInfinity)) & Vector.LessThan(Vector<float>.Zero, size);
        samples.NormalX.Store(sample, isHit, Vector.ConditionalSelect(hasNormal, normal.Dot(right) * scale, Vector<float>.Zero));
        samples.NormalY.Store(sample, isHit, Vector.ConditionalSelect(hasNormal, normal.Dot(up) * scale, Vector<float>.Zero));
        samples.NormalZ.Store(sample, isHit, Vector.ConditionalSelect(hasNormal, normal.Dot(toViewer) * scale, Vector<float>.One));
        samples.Side.Store(sample, isHit, side);
        samples.Surface.Store(sample, isHit, new Vector<float>(source.Surface.Index));
        samples.Opacity.Store(sample, isHit, new((float)material.Opacity));
        samples.Shade.Store(sample, isHit, Vector<float>.One);
        if (!needsMore)
            return;

        Triple us = Get(ref corners, Row.U), vs = Get(ref corners, Row.V);
        Vector<float> u = us.X + (weights.Y * (us.Y - us.X)) + (weights.Z * (us.Z - us.X));
        Vector<float> v = vs.X + (weights.Y * (vs.Y - vs.X)) + (weights.Z * (vs.Z - vs.X));
        Vector2 last = mesh.Grid?.Last ?? Vector2.One;
        Triple scalars = Get(ref corners, Row.Scalar);
        samples.Scalar.Store(sample, isHit, weights.Dot(scalars));
        samples.U.Store(sample, isHit, u * (1 / last.X));
        samples.V.Store(sample, isHit, v * (1 / last.Y));
        if (lines is null && material.Contours is null)
            return;

        Triple perX = new Triple(by - cy, cy, -by) * shrink * perTotal, perY = new Triple(cx - bx, -cx, bx) * shrink * perTotal;
        if (material.Contours is not null)
            samples.ScalarRate.Store(sample, isHit, Rate(scalars, weights.Dot(scalars), perX, perY));

        if (lines is not null)
            samples.Shade.Store(sample, isHit & hasNormal, lines.ShadeAt(u, v, Rate(us, u, perX, perY), Rate(vs, v, perX, perY)));
    }

    // How fast a blend of the corners' values changes from pixel to pixel.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Rate(in Triple values, Vector<float> blend, in Triple perX, in Triple perY)
    {
        Triple away = new(values.X - blend, values.Y - blend, values.Z - blend);
        Vector<float> alongX = away.Dot(perX), alongY = away.Dot(perY);
        return Vector.SquareRoot((alongX * alongX) + (alongY * alongY));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PaintFaces(DepthTarget target)
    {
        Samples samples = target.Samples;
        Color front = mesh.Sides?.OnFront(appearance.Orientation) ?? Color.Transparent;
        Color back = mesh.Sides?.OnBack(appearance.Orientation) ?? Color.Transparent;
        for (int sample = 0; sample < samples.Count; sample++)
        {
            if (target.Triangles[sample] is not (>= 0 and var triangle))
                continue;

            Color color = mesh.FaceColors?[triangle] is { A: not 0 } own ? own : samples.Side[sample] > 0 ? front : back;
            if (color.A == 0)
                continue;

            Vector3 linear = Srgb.ToLinear(color);
            (samples.Red[sample], samples.Green[sample], samples.Blue[sample]) = (linear.X, linear.Y, linear.Z);
            samples.Side[sample] = 0;
        }
    }
}
