using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Vitrine.Numerics;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Meshes;

/// <summary>A mesh projected into the picture, with its clusters sorted into tiles, nearest first.</summary>
internal sealed class MeshSource : ISurfaceSource
{
    /// <summary>Pixel coordinates are multiples of 1/256 within this bound. Floats hold them exactly, so edges leave no cracks.</summary>
    private const float GuardBand = 30_000;

    private const int ClustersAtOnce = 64;

    private readonly List<int>?[] inTile;
    private readonly CancellationToken cancellation;

    private MeshSource(SceneSurface surface, MeshClusters clusters, float[]? scalars, Scene scene, TileGrid grid, RenderJob job)
    {
        Surface = surface;
        Clusters = clusters;
        Scalars = scalars;
        Scene = scene;
        cancellation = job.Cancellation;
        Projected = LargeArray.OnHugePages(ArrayPool<Vector4>.Shared.Rent(clusters.Vertices.Length));
        Bounds = ArrayPool<(Vector4, Vector4)>.Shared.Rent(clusters.Count);
        job.Share((clusters.Count + ClustersAtOnce - 1) / ClustersAtOnce, Project);

        int[] order = new int[clusters.Count];
        float[] nearest = new float[clusters.Count];
        for (int cluster = 0; cluster < order.Length; cluster++)
        {
            order[cluster] = cluster;
            nearest[cluster] = Bounds[cluster].Min.Z;
        }

        Array.Sort(nearest, order);
        inTile = new List<int>?[grid.Count];
        foreach (int cluster in order)
        {
            cancellation.ThrowIfCancellationRequested();
            var (min, max) = Bounds[cluster];
            var (firstRow, lastRow) = grid.RowsMeeting(new(min.Y, max.Y));
            var (firstColumn, lastColumn) = grid.ColumnsMeeting(new(min.X, max.X));
            for (int row = firstRow; row <= lastRow; row++)
            {
                for (int column = firstColumn; column <= lastColumn; column++)
                    (inTile[(row * grid.Columns) + column] ??= []).Add(cluster);
            }
        }
    }

    public SceneSurface Surface { get; }

    public MeshClusters Clusters { get; }

    public Scene Scene { get; }

    /// <summary>
    /// For each of the clusters' vertices: x, y, depth / spread and 1 / spread, which are all linear along the picture.
    /// NaN for a vertex that is too near the eye or too far out.
    /// </summary>
    public Vector4[] Projected { get; }

    /// <summary>For each cluster, the box round its projected vertices.</summary>
    public (Vector4 Min, Vector4 Max)[] Bounds { get; }

    /// <summary>The material's scalar at each of the mesh's vertices, if samples need it.</summary>
    public float[]? Scalars { get; }

    private bool NeedsClipping { get; set; }

    /// <summary>The source for a surface, and another for what is left of the triangles that had to be clipped.</summary>
    public static IEnumerable<MeshSource> For(SceneSurface surface, Scene scene, TileGrid grid, RenderJob job)
    {
        Mesh mesh = surface.Mesh!;
        float[]? scalars = surface.Material.SampledScalar is { } scalar ? ScalarValues.OnVertices(mesh, scalar, job.Cancellation) : null;
        MeshSource whole = new(surface, MeshClusters.Of(mesh, job.Cancellation), scalars, scene, grid, job);
        yield return whole;
        if (whole.NeedsClipping)
        {
            IEnumerable<int> cut = Enumerable.Range(0, mesh.Triangles.Length / 3).Cancellable(job.Cancellation).Where(whole.IsUnprojected);
            var (rest, itsScalars) = FrustumClipper.Clip(mesh, cut, scene.Viewport, scalars);
            yield return new(surface, new(rest, job.Cancellation), itsScalars, scene, grid, job);
        }
    }

    public List<int>? ClustersIn(Tile tile) => inTile[tile.Index];

    public bool MayCover(Tile tile) => ClustersIn(tile) is not null;

    public ISurfaceSampler CreateSampler() => new Rasteriser(this, cancellation);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector4 A, Vector4 B, Vector4 C) CornersOf(int triangle)
    {
        int first = Clusters.FirstVertex[triangle / MeshClusters.TrianglesEach];
        MeshClusters.Triangle corners = Clusters.Triangles[triangle];
        return (Projected[first + corners.A], Projected[first + corners.B], Projected[first + corners.C]);
    }

    public void Dispose()
    {
        ArrayPool<Vector4>.Shared.Return(Projected);
        ArrayPool<(Vector4, Vector4)>.Shared.Return(Bounds);
    }

    private bool IsUnprojected(int triangle) => CornersOf(triangle) is var (a, b, c) && float.IsNaN(a.X + b.X + c.X);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Project(int batch)
    {
        Viewport viewport = Scene.Viewport;
        double perX = 256 * viewport.Width / viewport.Window.Width, perY = -256 * viewport.Height / viewport.Window.Height;
        Vector3D right = perX * viewport.Right, down = perY * viewport.Up, forward = viewport.Forward;
        double convergence = viewport.Convergence, nearDepth = viewport.NearDepth;

        // Two lanes for the place in the picture, and two for the depth and the spread.
        Vector128<double> placeX = Vector128.Create(right.X, down.X), placeY = Vector128.Create(right.Y, down.Y);
        Vector128<double> placeZ = Vector128.Create(right.Z, down.Z), perDepth = Vector128.Create(1 / viewport.PixelSize, 0);
        Vector128<double> corner = Vector128.Create(-viewport.Window.XMin * perX, -viewport.Window.YMax * perY);
        Vector128<float> unit = Vector128.Create(1f / 256, 1f / 256, 1, 1);
        Vector128<float> limit = Vector128.Create(GuardBand, GuardBand, float.PositiveInfinity, float.PositiveInfinity);
        Vector3D[] points = Clusters.Mesh.Vertices;
        int[] vertices = Clusters.Vertices;
        Vector4[] all = Projected;
        for (int cluster = batch * ClustersAtOnce; cluster < Math.Min(Clusters.Count, (batch + 1) * ClustersAtOnce); cluster++)
        {
            Vector4 min = new(float.PositiveInfinity), max = -min;
            for (int i = Clusters.FirstVertex[cluster], end = Clusters.FirstVertex[cluster + 1]; i < end; i++)
            {
                ref readonly Vector3D point = ref points[vertices[i]];
                double depth = point.Dot(forward), shrink = convergence == 0 ? 1 : 1 / (1 + (depth * convergence));
                Vector128<double> offset = (placeX * point.X) + (placeY * point.Y) + (placeZ * point.Z);
                Vector128<double> place = Vector128.Round((offset * shrink) + corner);
                Vector128<float> projected = Vector128.Narrow(place, ((perDepth * depth) + Vector128.Create(0, 1.0)) * shrink) * unit;
                if (depth >= nearDepth && Vector128.LessThanAll(Vector128.Abs(projected), limit))
                {
                    all[i] = projected.AsVector4();
                    (min, max) = (Vector4.MinNative(min, projected.AsVector4()), Vector4.MaxNative(max, projected.AsVector4()));
                }
                else
                {
                    all[i] = new(float.NaN);
                    NeedsClipping = true;
                }
            }

            Bounds[cluster] = (min, max);
        }
    }
}
