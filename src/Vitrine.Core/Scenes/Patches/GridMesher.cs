using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.InteropServices;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Patches;

/// <summary>
/// What follows from a <see cref="SurfaceGrid"/>, each computed when first asked for: normals, curvature, triangles. Thread-safe.
/// </summary>
internal sealed class GridMesher
{
    /// <summary>Cells are listed in squares of this side, so that triangles close in the list are close in space.</summary>
    private const int Block = 8;

    private const int Voters = 4096;

    private readonly SurfaceGrid grid;
    private readonly Vector3D[] points;
    private readonly ImmutableArray<AffineTransform> placements;
    private readonly Deferred<Vector3D[]> normals;
    private readonly Deferred<Mesh> mesh;
    private readonly ConcurrentDictionary<Coloring, float[]> curvatures = [], placedCurvatures = [];
    private readonly bool frontIsOpposite;

    public GridMesher(SurfaceGrid grid)
    {
        this.grid = grid;
        points = ImmutableCollectionsMarshal.AsArray(grid.Vertices)!;
        placements = grid.Placements;
        normals = new(FindNormals);
        mesh = new(Flatten);
        frontIsOpposite = NormalsOpposeWinding();
    }

    /// <summary>The unit normals of the basic grid; undefined where there is none.</summary>
    public Vector3D[] Normals(CancellationToken cancellation = default) => normals.Get(cancellation);

    public Mesh Mesh(CancellationToken cancellation) => mesh.Get(cancellation);

    /// <summary>The curvature at the points of the basic grid.</summary>
    public float[] Curvature(Coloring kind, CancellationToken cancellation) => curvatures.GetOrAdd(kind, _ =>
        grid.ExactCurvature?.Invoke(kind, cancellation)
        ?? new GridDifferences(grid, points).Curvature(kind, Normals(cancellation), cancellation));

    private bool NormalsOpposeWinding()
    {
        int votes = 0, cells = grid.Normals.IsEmpty ? 0 : grid.SubpatchCount, across = grid.VCount;
        for (int cell = 0; cell < cells; cell += 1 + (cells / Voters))
        {
            int corner = cell + (cell / (across - 1));
            Vector3D face = (points[corner + across + 1] - points[corner]).Cross(points[corner + 1] - points[corner + across]);
            double agreement = face.Dot(grid.Normals[corner]);
            votes += agreement > 0 ? 1 : agreement < 0 ? -1 : 0;
        }

        return votes < 0;
    }

    private Vector3D[] FindNormals(CancellationToken cancellation)
    {
        var found = new Vector3D[points.Length];
        GridDifferences differences = new(grid, points);
        void FindRow(int u)
        {
            for (int v = 0, index = u * grid.VCount; v < grid.VCount; v++, index++)
            {
                found[index] = !points[index].IsFinite ? Vector3D.Undefined
                    : !grid.Normals.IsEmpty && grid.Normals[index].Normalized() is { IsFinite: true } given ? given
                    : (frontIsOpposite ? -1 : 1) * differences.NormalAt(u, v);
            }
        }

        Cores.Share(grid.UCount, FindRow, cancellation);
        return found;
    }

    private Mesh Flatten(CancellationToken cancellation)
    {
        long total = (long)points.Length * placements.Length;
        if (total > Limit.GridPoints)
        {
            throw new InputException(FormattableString.Invariant(
                $"A surface may have {Limit.GridPoints:N0} points, but its {placements.Length} copies have {total:N0}.")
                + " Lower uPatchCount or vPatchCount.");
        }

        int[] cells = ListCells(cancellation);
        bool[]? isKept = grid.Portion is { } portion ? Choose(cells, portion, cancellation) : null;
        int count = isKept?.Count(kept => kept) ?? (cells.Length * placements.Length), across = grid.VCount;
        int[] triangles = GC.AllocateUninitializedArray<int>(6 * count);
        Color[]? colors = grid.PatchColors.IsEmpty ? null : new Color[2 * count];
        for (int copy = 0, made = 0; copy < placements.Length; copy++)
        {
            // A mirror turns the winding over, but not the front.
            bool isTurned = frontIsOpposite ^ (placements[copy].Determinant < 0) ^ placements[copy].ReversesOrientation;
            var (second, fourth) = isTurned ? (1, across) : (across, 1);
            for (int cell = 0; cell < cells.Length; cell++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (isKept?[(copy * cells.Length) + cell] == false)
                    continue;

                int corner = (copy * points.Length) + cells[cell], opposite = corner + across + 1;
                Span<int> pair = triangles.AsSpan(6 * made, 6);
                (pair[0], pair[1], pair[2]) = (corner, corner + second, opposite);
                (pair[3], pair[4], pair[5]) = (corner, opposite, corner + fourth);
                colors?.AsSpan(2 * made, 2).Fill(grid.PatchColors[cells[cell] - (cells[cell] / across)]);
                made++;
            }
        }

        Vector2 increments = new(grid.ULineIncrement, grid.VLineIncrement);
        return new(Placed(points, static (copy, point) => copy.Apply(point), cancellation), triangles)
        {
            Normals = grid.IsFaceted ? null : Placed(Normals(cancellation), TurnNormal, cancellation),
            FaceColors = colors,
            Sides = grid is { FrontColor: null, BackColor: null } ? null
                : new(grid.FrontColor ?? Coloring.TwoSided.Front, grid.BackColor ?? grid.FrontColor!.Value),
            Grid = new(ListPlaces(cancellation), new(grid.UCount - 1, across - 1), increments, grid.URange, grid.VRange),
            Curvature = (kind, stop) =>
                grid.Copies.IsEmpty ? Curvature(kind, stop) : placedCurvatures.GetOrAdd(kind, PlacedCurvature, stop),
        };
    }

    private static Vector3D TurnNormal(AffineTransform copy, Vector3D normal) => copy.ApplyToNormal(normal).Normalized();

    // The first corner of each cell that is drawn.
    private int[] ListCells(CancellationToken cancellation)
    {
        int[] cells = GC.AllocateUninitializedArray<int>(grid.SubpatchCount);
        int count = 0;
        for (int firstU = 0; firstU < grid.UCount - 1; firstU += Block)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int firstV = 0; firstV < grid.VCount - 1; firstV += Block)
            {
                for (int cell = 0; cell < Block * Block; cell++)
                {
                    int u = firstU + (cell / Block), v = firstV + (cell % Block);
                    if (grid.HasCell(u, v))
                        cells[count++] = (u * grid.VCount) + v;
                }
            }
        }

        return count == cells.Length ? cells : cells[..count];
    }

    private bool[] Choose(int[] cells, GridPortion portion, CancellationToken cancellation)
    {
        Vector3D Centre(int corner) =>
            (points[corner] + points[corner + 1] + points[corner + grid.VCount] + points[corner + grid.VCount + 1]) / 4;
        double[] nearness =
        [
            .. from copy in placements
               from corner in cells.Cancellable(cancellation)
               select copy.Apply(Centre(corner)).Dot(portion.Viewpoint),
        ];
        int[] order = [.. Enumerable.Range(0, nearness.Length)];
        Array.Sort(nearness, order);
        bool[] isKept = new bool[order.Length];
        foreach (int cell in order.AsSpan((int)Math.Round(portion.Start * order.Length)..(int)Math.Round(portion.End * order.Length)))
            isKept[cell] = true;

        return isKept;
    }

    private Vector2[] ListPlaces(CancellationToken cancellation)
    {
        var places = GC.AllocateUninitializedArray<Vector2>(points.Length * placements.Length);
        for (int index = 0, row = 0; index < places.Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int u = row % grid.UCount, v = 0; v < grid.VCount; v++)
                places[index++] = new(u, v);
        }

        return places;
    }

    private Vector3D[] Placed(Vector3D[] basic, Func<AffineTransform, Vector3D, Vector3D> move, CancellationToken cancellation)
    {
        if (grid.Copies.IsEmpty)
            return basic;

        var all = GC.AllocateUninitializedArray<Vector3D>(basic.Length * placements.Length);
        void MoveRow(int row)
        {
            AffineTransform copy = placements[row / grid.UCount];
            for (int v = 0; v < grid.VCount; v++)
                all[(row * grid.VCount) + v] = move(copy, basic[(row % grid.UCount * grid.VCount) + v]);
        }

        Cores.Share(placements.Length * grid.UCount, MoveRow, cancellation);
        return all;
    }

    private float[] PlacedCurvature(Coloring kind, CancellationToken cancellation) => [.. placements.SelectMany(copy =>
    {
        cancellation.ThrowIfCancellationRequested();
        if (copy.UniformScale is not { } scale)
        {
            return new GridDifferences(grid, Array.ConvertAll(points, copy.Apply))
                .Curvature(kind, Array.ConvertAll(Normals(cancellation), normal => TurnNormal(copy, normal)), cancellation);
        }

        double factor = kind == Coloring.GaussCurvature ? 1 / (scale * scale) : (copy.ReversesOrientation ? -1 : 1) / scale;
        return Array.ConvertAll(Curvature(kind, cancellation), value => (float)(factor * value));
    })];
}
