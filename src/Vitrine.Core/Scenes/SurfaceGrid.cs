using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics;
using Vitrine.Scenes.Patches;

namespace Vitrine.Scenes;

/// <summary>
/// A surface as a rectangular array of points, perhaps repeated by affine maps. The array is divided into patches, and each patch
/// into subpatches, the cells between neighbouring points. Arrays of points or of cells run through v fastest. Immutable and thread-safe.
/// </summary>
public sealed record SurfaceGrid : Primitive, ITessellated
{
    /// <summary>The subpatches along each side of a patch, unless another number is given.</summary>
    public const int UsualSubpatches = 6;

    // Kept by identity and outside the record, so that a `with` expression starts afresh and equality ignores it.
    private static readonly ConditionalWeakTable<SurfaceGrid, GridMesher> Meshers = [];

    /// <summary>
    /// Creates the grid from its <see cref="UCount"/> × <see cref="VCount"/> points. One that is not finite leaves a hole.
    /// </summary>
    /// <exception cref="InputException">A count is not positive, or the grid has more than 50 million points.</exception>
    /// <exception cref="ArgumentException">The number of points does not suit the counts.</exception>
    public SurfaceGrid(int uPatchCount, int vPatchCount, ImmutableArray<Vector3D> vertices, int subpatchesPerPatch = UsualSubpatches)
    {
        int count = CountPoints(uPatchCount, vPatchCount, subpatchesPerPatch);
        UPatchCount = uPatchCount;
        VPatchCount = vPatchCount;
        SubpatchesPerPatch = subpatchesPerPatch;
        UCount = (uPatchCount * subpatchesPerPatch) + 1;
        VCount = (vPatchCount * subpatchesPerPatch) + 1;
        Vertices = !vertices.IsDefault && vertices.Length == count
            ? vertices
            : throw new ArgumentException($"This grid has {count} points.", nameof(vertices));
        ULineIncrement = VLineIncrement = subpatchesPerPatch;
    }

    /// <summary>The patches along u.</summary>
    public int UPatchCount { get; }

    /// <summary>The patches along v.</summary>
    public int VPatchCount { get; }

    /// <summary>The subpatches along each side of a patch.</summary>
    public int SubpatchesPerPatch { get; }

    /// <summary>The points along u: one more than the subpatches.</summary>
    public int UCount { get; }

    /// <summary>The points along v.</summary>
    public int VCount { get; }

    /// <summary>The patches in one copy of the grid.</summary>
    public int PatchCount => UPatchCount * VPatchCount;

    /// <summary>The subpatches in one copy of the grid.</summary>
    public int SubpatchCount => (UCount - 1) * (VCount - 1);

    /// <summary>The patches in all copies.</summary>
    public long TotalPatchCount => (long)PatchCount * Placements.Length;

    /// <summary>The subpatches in all copies.</summary>
    public long TotalSubpatchCount => (long)SubpatchCount * Placements.Length;

    /// <summary>The points; the one with indices u and v is at u · <see cref="VCount"/> + v.</summary>
    public ImmutableArray<Vector3D> Vertices { get; }

    /// <summary>
    /// For each point a normal to the front, of any length; or empty. One that is absent, zero or undefined is estimated from the
    /// neighbours. The front is the side of ∂u × ∂v unless most of the given normals point the other way.
    /// </summary>
    public ImmutableArray<Vector3D> Normals { get; init => field = EmptyOr(Vertices.Length, value); } = [];

    /// <summary>For each subpatch a colour for both sides, transparent where it has none; or empty.</summary>
    public ImmutableArray<Color> PatchColors { get; init => field = EmptyOr(SubpatchCount, value); } = [];

    /// <summary>For each subpatch whether it is left out although its corners are defined, as across a jump; or empty.</summary>
    public ImmutableArray<bool> Cuts { get; init => field = EmptyOr(SubpatchCount, value); } = [];

    /// <summary>The colour of subpatches without their own. Null means those of <see cref="Coloring.TwoSided"/>.</summary>
    public Color? FrontColor { get; init; }

    /// <summary>The colour of the back of subpatches without their own. Null means the same as <see cref="FrontColor"/>.</summary>
    public Color? BackColor { get; init; }

    /// <summary>
    /// A line of constant u is drawn where the u index is a multiple of this, and at the last index. 0 or less means no such lines.
    /// Unless set, the lines are the edges of the patches.
    /// </summary>
    public int ULineIncrement { get; init => field = Math.Max(0, value); }

    /// <summary>The same for lines of constant v.</summary>
    public int VLineIncrement { get; init => field = Math.Max(0, value); }

    /// <summary>The values of u at the first and the last index; 0 and 1 unless set.</summary>
    public (double Min, double Max) URange { get; init; } = (0, 1);

    /// <summary>The values of v at the first and the last index; 0 and 1 unless set.</summary>
    public (double Min, double Max) VRange { get; init; } = (0, 1);

    /// <summary>The maps that make further copies of the grid. Null entries are dropped.</summary>
    public ImmutableArray<AffineTransform> Copies
    {
        get;
        init => field = value.IsDefault ? [] : value.RemoveAll(copy => copy is null);
    } = [];

    /// <summary>
    /// Whether the grid itself is shown beside its <see cref="Copies"/>; true unless set. Without copies it is always shown.
    /// </summary>
    public bool IncludesIdentity { get; init; } = true;

    /// <summary>Whether each face is lit as the flat piece that it is.</summary>
    public bool IsFaceted { get; init; }

    /// <summary>Gives the Gauss or mean curvature at each of <see cref="Vertices"/>, on any thread. Null means estimate it.</summary>
    internal Func<Coloring, CancellationToken, float[]>? ExactCurvature { get; init; }

    internal GridPortion? Portion { get; private init; }

    /// <summary>The map of every copy that is shown.</summary>
    internal ImmutableArray<AffineTransform> Placements =>
        IncludesIdentity || Copies.IsEmpty ? [AffineTransform.Identity, .. Copies] : Copies;

    internal override IEnumerable<Vector3D> Outline =>
        Copies.IsEmpty ? Vertices : Placements.SelectMany(copy => Vertices.Select(copy.Apply));

    private GridMesher Mesher => Meshers.GetValue(this, static grid => new(grid));

    /// <summary>The point with these indices.</summary>
    public Vector3D this[int u, int v] => Vertices[IndexOf(u, v)];

    /// <summary>Creates a grid from a function of the u index and the v index.</summary>
    /// <exception cref="InputException">A count is not positive, or the grid has more than 50 million points.</exception>
    public static SurfaceGrid Create(
        int uPatchCount, int vPatchCount, Func<int, int, Vector3D> pointAt, int subpatchesPerPatch = UsualSubpatches)
    {
        ArgumentNullException.ThrowIfNull(pointAt);
        var vertices = new Vector3D[CountPoints(uPatchCount, vPatchCount, subpatchesPerPatch)];
        int vCount = (vPatchCount * subpatchesPerPatch) + 1;
        for (int index = 0; index < vertices.Length; index++)
            vertices[index] = pointAt(index / vCount, index % vCount);

        return new(uPatchCount, vPatchCount, ImmutableCollectionsMarshal.AsImmutableArray(vertices), subpatchesPerPatch);
    }

    /// <summary>The unit normal at a point, given or estimated; (1, 0, 0) where there is none.</summary>
    public Vector3D NormalAt(int u, int v) =>
        Mesher.Normals()[IndexOf(u, v)] is { IsFinite: true } normal ? normal : Vector3D.UnitX;

    /// <summary>The normal that was given for a point, at its own length; or else the estimate, which may be undefined.</summary>
    public Vector3D GivenOrEstimatedNormalAt(int u, int v) =>
        !Normals.IsEmpty && Normals[IndexOf(u, v)] is var given && given.Normalized().IsFinite
            ? given
            : Mesher.Normals()[IndexOf(u, v)];

    /// <summary>
    /// The unit normal on the side of ∂u × ∂v, estimated from the neighbours of a point even if one was given for it. Undefined
    /// where they span no plane.
    /// </summary>
    public Vector3D EstimatedNormalAt(int u, int v) => this[u, v].IsFinite
        ? new GridDifferences(this, ImmutableCollectionsMarshal.AsArray(Vertices)!).NormalAt(u, v)
        : Vector3D.Undefined;

    /// <summary>The colour of one side of the subpatch whose lowest indices are these.</summary>
    public Color PatchColorAt(int u, int v, bool isFront = true)
    {
        _ = (IndexOf(u, v), IndexOf(u + 1, v + 1));
        return !PatchColors.IsEmpty && PatchColors[(u * (VCount - 1)) + v] is { A: > 0 } own ? own
            : isFront ? FrontColor ?? Coloring.TwoSided.Front
            : BackColor ?? FrontColor ?? Coloring.TwoSided.Back;
    }

    /// <summary>A quick stand-in for use while dragging: one flat face for each patch that has no hole.</summary>
    public SurfaceGrid Rough() => BuildRough(CancellationToken.None);

    internal SurfaceGrid BuildRough(CancellationToken cancellation)
    {
        int step = SubpatchesPerPatch;
        T[] AtCorners<T>(Func<int, T> at) =>
            [.. from u in Enumerable.Range(0, UPatchCount + 1)
                from v in Enumerable.Range(0, VPatchCount + 1)
                select at(IndexOf(u * step, v * step))];
        ImmutableArray<T> InPatches<T>(Func<int, int, T> at) =>
            [.. from u in Enumerable.Range(0, UPatchCount).Cancellable(cancellation)
                from v in Enumerable.Range(0, VPatchCount)
                select at(u * step, v * step)];

        return new(UPatchCount, VPatchCount, [.. AtCorners(index => Vertices[index])], subpatchesPerPatch: 1)
        {
            Normals = Normals.IsEmpty ? [] : [.. AtCorners(index => Normals[index])],
            PatchColors = PatchColors.IsEmpty ? [] : InPatches((u, v) => PatchColors[((u + (step / 2)) * (VCount - 1)) + v + (step / 2)]),
            Cuts = InPatches((u, v) => !Enumerable.Range(0, step * step).All(cell => HasCell(u + (cell / step), v + (cell % step)))),
            ExactCurvature = (kind, stop) => Mesher.Curvature(kind, stop) is var fine ? AtCorners(index => fine[index]) : [],
            FrontColor = FrontColor,
            BackColor = BackColor,
            ULineIncrement = ULineIncrement == 0 ? 0 : Math.Max(1, ULineIncrement / step),
            VLineIncrement = VLineIncrement == 0 ? 0 : Math.Max(1, VLineIncrement / step),
            URange = URange,
            VRange = VRange,
            Copies = Copies,
            IncludesIdentity = IncludesIdentity,
            IsFaceted = true,
            Portion = Portion,
            Material = Material,
        };
    }

    /// <summary>
    /// Part of the surface: the subpatches of all copies are ordered from back to front, as seen from a viewpoint that looks at the
    /// origin, and those between two fractions of the list are kept.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not so that 0 ≤ start ≤ end ≤ 1.</exception>
    public SurfaceGrid BackToFront(Vector3D viewpoint, double start, double end) => start >= 0 && start <= end && end <= 1
        ? this with { Portion = new(viewpoint, start, end) }
        : throw new ArgumentOutOfRangeException(nameof(end), "The fractions must be in order, from 0 to 1.");

    /// <summary>The grid lines of all copies, fading with depth. If both increments are 0, the edges of the patches.</summary>
    public IEnumerable<Polyline> ToWireframe() => GridWireframe.Of(this);

    Mesh ITessellated.ToMesh(CancellationToken cancellation) => ToMesh(cancellation);

    /// <summary>The number of points in a grid of this size.</summary>
    /// <exception cref="InputException">A count is not positive, or the number is past the limit.</exception>
    internal static int CountPoints(int uPatchCount, int vPatchCount, int subpatchesPerPatch = UsualSubpatches)
    {
        double Along(int patches, string name) => ((double)Limit.Require(patches, Limit.GridPoints, name) * subpatchesPerPatch) + 1;
        Limit.Require(subpatchesPerPatch, Limit.GridPoints, "The number of subpatches");
        double count = Along(uPatchCount, "uPatchCount") * Along(vPatchCount, "vPatchCount");
        return count <= Limit.GridPoints ? (int)count : throw new InputException(FormattableString.Invariant(
            $"A grid may have {Limit.GridPoints:N0} points, but {uPatchCount} by {vPatchCount} patches have {count:N0}.")
            + " Lower uPatchCount or vPatchCount.");
    }

    /// <summary>
    /// The triangles of all copies. Copy k has the vertices from k · <see cref="Vertices"/>.Length on, in the grid's order.
    /// </summary>
    internal Mesh ToMesh(CancellationToken cancellation = default) => Mesher.Mesh(cancellation);

    /// <summary>Whether the subpatch with these lowest indices is drawn.</summary>
    internal bool HasCell(int u, int v)
    {
        int corner = (u * VCount) + v;
        return !IsCut(u, v) && Vertices[corner].IsFinite && Vertices[corner + 1].IsFinite
            && Vertices[corner + VCount].IsFinite && Vertices[corner + VCount + 1].IsFinite;
    }

    /// <summary>
    /// Whether the surface runs from a point to the next along u or v: both exist, and a cell beside that edge is not cut.
    /// </summary>
    internal bool HasEdge(int u, int v, bool alongU)
    {
        var (nextU, nextV) = alongU ? (u + 1, v) : (u, v + 1);
        return u >= 0 && v >= 0 && nextU < UCount && nextV < VCount
            && Vertices[(u * VCount) + v].IsFinite && Vertices[(nextU * VCount) + nextV].IsFinite
            && (Cuts.IsEmpty || !IsCut(u, v) || !(alongU ? IsCut(u, v - 1) : IsCut(u - 1, v)));
    }

    private static ImmutableArray<T> EmptyOr<T>(int count, ImmutableArray<T> value) => value.IsDefaultOrEmpty ? []
        : value.Length == count ? value
        : throw new ArgumentException($"This grid needs {count} of them.", nameof(value));

    private bool IsCut(int u, int v) => (uint)u >= UCount - 1 || (uint)v >= VCount - 1 || (!Cuts.IsEmpty && Cuts[(u * (VCount - 1)) + v]);

    private int IndexOf(int u, int v) => (uint)u < UCount && (uint)v < VCount
        ? (u * VCount) + v
        : throw new ArgumentOutOfRangeException((uint)u < UCount ? nameof(v) : nameof(u), "The index lies outside the grid.");
}

/// <summary>The subpatches between two fractions of their order from back to front.</summary>
internal sealed record GridPortion(Vector3D Viewpoint, double Start, double End);
