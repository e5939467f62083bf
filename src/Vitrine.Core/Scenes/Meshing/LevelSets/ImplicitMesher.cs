using Vitrine.Numerics;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Meshing.LevelSets;

/// <summary>Meshes a level set by marching cubes. Time and memory follow the area of the surface.</summary>
internal sealed class ImplicitMesher(LevelSet surface, SampleLattice lattice)
{
    private const int BlocksAtOnce = 64;

    private CrossedBlock?[] crossed = [];

    public bool NeedsNormals { get; init; } = true;

    /// <summary>Whether f marks out a solid, so that every change of sign is part of its boundary, a jump too.</summary>
    public bool KeepsWalls { get; init; }

    /// <summary>The share of a cell to which a change of sign is narrowed by halving, where Newton's method fails.</summary>
    public double Narrowest { get; init; } = 1e-13;

    /// <summary>The SIMD width, or null for the widest.</summary>
    public int? VectorBits { get; init; }

    /// <summary>The mesh, which may have no faces. A closed part faces outward, and any other toward positive f.</summary>
    /// <exception cref="InputException">It would have more faces than the limit.</exception>
    public WeldedMesh Build(JobPart job)
    {
        SignGrid signs = new(surface, lattice, undefinedIsNegative: false, job.Part(0, 0.3), VectorBits);
        WeldedMesh mesh = Build(signs, job.Part(0.3, signs.HasUndefined ? 0.5 : 1));

        // A sheet that leaves its domain at a tangent, as z = sqrt(1 − x² − y²) does, has a wedge too thin for the lattice on one side.
        // It is whole only if what is undefined counts with the wedge.
        if (signs.HasUndefined && !KeepsWalls)
        {
            signs = new(surface, lattice, undefinedIsNegative: true, job.Part(0.5, 0.7), VectorBits);
            if (Build(signs, job.Part(0.7, 1)) is var other && Area(other) > Area(mesh))
                mesh = other;
        }

        return WithAllNormals(mesh);
    }

    /// <summary>After <see cref="Build(JobPart)"/>: whether the sign changes within a block or so of a point.</summary>
    public bool PassesNear(Vector3D point)
    {
        Vector3D place = (point - lattice.PointAt(0, 0, 0)) / (SampleLattice.Side * lattice.Step);
        int Index(double along, int side) => (int)Math.Clamp(along + side - 0.5, 0, lattice.Blocks);
        return Enumerable.Range(0, 8).Any(corner =>
            crossed[lattice.PlaceOf(Index(place.X, corner & 1), Index(place.Y, (corner >> 1) & 1), Index(place.Z, corner >> 2))] != null);
    }

    private static double Area(WeldedMesh mesh) => Enumerable.Range(0, mesh.FaceCount).Sum(face => mesh.AreaVector(face).Length);

    // Where the gradient is zero or undefined, the faces round the point stand in for it.
    private static WeldedMesh WithAllNormals(WeldedMesh mesh)
    {
        Vector3D[] normals = mesh.Normals;
        if (Array.TrueForAll(normals, normal => normal.IsFinite))
            return mesh;

        Dictionary<int, Vector3D> sums = [];
        foreach (var (corner, point) in mesh.Triangles.Index().Where(use => !normals[use.Item].IsFinite))
            sums[point] = sums.GetValueOrDefault(point) + mesh.AreaVector(corner / 3);

        foreach (var (point, sum) in sums)
            normals[point] = sum.Normalized() is { IsFinite: true } normal ? normal : Vector3D.UnitZ;

        return mesh;
    }

    private WeldedMesh Build(SignGrid signs, JobPart job)
    {
        CrossedBlock[] blocks = FindCrossed(signs, job.Part(0, 0.15));
        long vertices = 0, corners = 0;
        foreach (CrossedBlock block in blocks)
        {
            (block.FirstVertex, block.FirstCorner) = ((int)vertices, (int)corners);
            (vertices, corners) = (vertices + block.VertexCount, corners + block.CornerCount);
        }

        if (corners / 3 > Limit.Triangles)
        {
            int fitting = (int)(0.95 * lattice.Resolution * Math.Sqrt(3.0 * Limit.Triangles / corners));
            throw new InputException(FormattableString.Invariant(
                $"A mesh may have {Limit.Triangles:N0} triangles, but this one would have {corners / 3:N0}. Try --resolution {fitting}."));
        }

        RawMesh raw = new((int)vertices, (int)corners, NeedsNormals, surface.Radius - (Trimmer.Snap * lattice.Step));
        job.Part(0.15, 0.8).Share(blocks.Length, BlocksAtOnce, () =>
        {
            Action<CrossedBlock> solve = Lanes.Run(new WorkerFactory(signs, raw, Narrowest), VectorBits);
            int[] numbers = new int[CrossedBlock.NumberCount];
            return (start, end) =>
            {
                foreach (CrossedBlock block in blocks.AsSpan(start..end))
                {
                    solve(block);
                    block.WriteFaces(crossed, lattice, numbers, raw.Triangles);
                }
            };
        });

        if (KeepsWalls)
            raw.Statuses.AsSpan().Replace(VertexStatus.False, VertexStatus.Inside);

        bool needsTrim = raw.Statuses.AsSpan().ContainsAnyExcept(VertexStatus.Inside);
        WeldedMesh mesh = needsTrim
            ? new Trimmer(raw, surface, lattice.Step).Trim(job.Part(0.8, 0.85))
            : new(raw.Points, raw.Triangles, Closure.Closed) { Normals = raw.Normals, OffLattice = [] };
        if (surface.Box is { } box)
            mesh = new BoxTrimmer(surface, box, lattice.Step).Trim(mesh, job.Part(0.85, 0.9));

        if (needsTrim || surface.Box is not null)
            return Facing.Outward(mesh, job.Part(0.9, 1));

        // With nothing to trim, f has one sign all round the ball, and that side is the outside.
        int middle = SampleLattice.Margin + (lattice.Resolution / 2);
        return signs.IsNegative(SampleLattice.Margin - 1, middle, middle) ? Facing.Reversed(mesh, job.Part(0.8, 1)) : mesh;
    }

    private CrossedBlock[] FindCrossed(SignGrid signs, JobPart job)
    {
        crossed = new CrossedBlock[lattice.PlaceCount];
        var slabs = new List<CrossedBlock>[lattice.Blocks];
        job.Share(lattice.Blocks, 1, (z, _) =>
        {
            slabs[z] = [];
            for (int y = 0; y < lattice.Blocks; y++)
            {
                for (int x = 0; x < lattice.Blocks; x++)
                {
                    if (CrossedBlock.At(signs, x, y, z) is { } block)
                        slabs[z].Add(crossed[lattice.PlaceOf(x, y, z)] = block);
                }
            }
        });
        return [.. slabs.SelectMany(slab => slab)];
    }

    private sealed class WorkerFactory(SignGrid signs, RawMesh mesh, double narrowest) : ILaneWork<Action<CrossedBlock>>
    {
        public Action<CrossedBlock> Run<T>()
            where T : unmanaged, ILanes<T> => new EdgeSolver<T>(signs, mesh, narrowest).Solve;
    }
}
