using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Vitrine.Numerics;

namespace Vitrine.Scenes.Patches;

/// <summary>
/// Turns a map into a <see cref="SurfaceGrid"/> with exact normals and curvature, holes where it is undefined and no wall at a break.
/// </summary>
internal sealed class SurfaceSampler
{
    /// <summary>Where the parametrisation is singular, derivatives are taken this share of a cell away.</summary>
    private const double Nudge = 1e-4;

    private readonly GridSamples samples;
    private readonly int uPatchCount, vPatchCount;
    private readonly (double Min, double Max) uRange, vRange;
    private readonly double uStep, vStep;
    private readonly ConcurrentDictionary<Coloring, float[]> curvatures = [];

    /// <exception cref="InputException">The grid is past the limit.</exception>
    public SurfaceSampler(
        SurfaceMap map, (double Min, double Max) uRange, (double Min, double Max) vRange, int uPatchCount, int vPatchCount)
    {
        SurfaceGrid.CountPoints(uPatchCount, vPatchCount);
        this.uRange = uRange;
        this.vRange = vRange;
        this.uPatchCount = uPatchCount;
        this.vPatchCount = vPatchCount;
        static int PointsFor(int patches) => (patches * SurfaceGrid.UsualSubpatches) + 1;
        samples = new(map, uRange, vRange, PointsFor(uPatchCount), PointsFor(vPatchCount));
        uStep = (uRange.Max - uRange.Min) / (samples.UCount - 1);
        vStep = (vRange.Max - vRange.Min) / (samples.VCount - 1);
    }

    /// <summary>Whether neighbouring points are joined whatever lies between them, so that a jump gets a wall.</summary>
    public bool JoinsJumps { get; init; }

    /// <summary>Whether <see cref="Sample"/> saw the surface run off to infinity.</summary>
    public bool HasPole => samples.HasPole;

    /// <summary>The points at the uniform places and nothing else. Call this or <see cref="Sample"/>, once.</summary>
    public SurfaceGrid SampleUniformly()
    {
        void Take(int index, Span<Vector3D> jet, Probe _) => samples.Points[index] = jet[0].IsFinite ? jet[0] : Vector3D.Undefined;
        samples.Visit(DerivativeOrder.Point, Take, CancellationToken.None);
        return CreateGrid();
    }

    /// <summary>The grid, or null if no point of it is defined.</summary>
    public SurfaceGrid? Sample(CancellationToken cancellation)
    {
        Vector3D[] points = samples.Points, normals = samples.Map.HasDerivatives ? new Vector3D[points.Length] : [];
        void Take(int index, Span<Vector3D> jet, Probe probe)
        {
            points[index] = SurfaceMap.IsDefined(jet[0]) ? jet[0] : Vector3D.Undefined;
            if (normals.Length > 0 && points[index].IsFinite)
                normals[index] = NormalOf(Regular(index, jet, probe));
        }

        samples.Visit(samples.Map.HasDerivatives ? DerivativeOrder.Tangents : DerivativeOrder.Point, Take, cancellation);
        if (!Array.Exists(points, point => point.IsFinite))
            return null;

        samples.MeasureCells();
        RimFinder.Mend(samples, cancellation);
        bool[]? cuts = JoinsJumps ? null : new BreakFinder(samples, cancellation).FindCuts();
        if (cuts is not null)
            JumpTrimmer.Trim(samples, cuts, cancellation);

        if (normals.Length > 0)
            VisitRim(DerivativeOrder.Tangents, (index, jet) => normals[index] = NormalOf(jet));

        SurfaceGrid grid = CreateGrid() with
        {
            Normals = ImmutableCollectionsMarshal.AsImmutableArray(normals),
            Cuts = ImmutableCollectionsMarshal.AsImmutableArray(cuts),
            ExactCurvature = normals.Length > 0 ? (kind, stop) => curvatures.GetOrAdd(kind, Curvature, stop) : null,
        };
        if (!grid.Cuts.IsEmpty)
            DropStrays(grid, cancellation);

        return grid;
    }

    private static Vector3D NormalOf(Span<Vector3D> jet) => jet[1].Cross(jet[2]);

    private SurfaceGrid CreateGrid() =>
        new(uPatchCount, vPatchCount, ImmutableCollectionsMarshal.AsImmutableArray(samples.Points)) { URange = uRange, VRange = vRange };

    // A point that no cell uses, such as tan(π/2) = 1.6e16, must not count in framing or colouring.
    private void DropStrays(SurfaceGrid grid, CancellationToken cancellation)
    {
        for (int u = 0; u < grid.UCount; u++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int v = 0; v < grid.VCount; v++)
            {
                if (!grid.HasCell(u, v) && !grid.HasCell(u - 1, v) && !grid.HasCell(u, v - 1) && !grid.HasCell(u - 1, v - 1))
                    samples.Points[(u * grid.VCount) + v] = Vector3D.Undefined;
            }
        }
    }

    // The jet itself, or one from just beside if its tangents span no plane: the limit at the pole of a sphere or the tip of a cone.
    private Span<Vector3D> Regular(int index, Span<Vector3D> jet, Probe probe)
    {
        Vector3D alongU = uStep * jet[1], alongV = vStep * jet[2], cross = alongU.Cross(alongV);
        double squares = alongU.Dot(alongU) + alongV.Dot(alongV);
        if (cross.Dot(cross) > 1e-18 * squares * squares && squares > 1e-26 * jet[0].Dot(jet[0]))
            return jet;

        // Unequal shares, so that the step leaves a singular diagonal too.
        int u = index / samples.VCount, v = index % samples.VCount;
        UvPoint place = samples.UniformPlace(u, v);
        double du = (2 * u < samples.UCount ? Nudge : -Nudge) * uStep, dv = (2 * v < samples.VCount ? Nudge : -Nudge) * 0.618 * vStep;
        probe([new(place.U + du, place.V + dv)], jet);
        return jet;
    }

    // On the rim derivatives may be infinite, so they are taken just inside.
    private void VisitRim(DerivativeOrder jet, Action<int, Span<Vector3D>> take)
    {
        if (samples.Rim.Count == 0)
            return;

        Probe probe = samples.Map.CreateProbe(jet);
        var found = new Vector3D[(int)jet];
        foreach (var (index, (place, inside)) in samples.Rim)
        {
            probe([place.Toward(inside, Nudge)], found);
            take(index, found);
        }
    }

    private float[] Curvature(Coloring kind, CancellationToken cancellation)
    {
        float[] values = new float[samples.Points.Length];
        bool isGauss = kind == Coloring.GaussCurvature;
        float Of(Span<Vector3D> jet)
        {
            Vector3D inward = -NormalOf(jet).Normalized();
            var (gauss, mean) = FundamentalForms.Curvatures(jet[1], jet[2], inward.Dot(jet[3]), inward.Dot(jet[4]), inward.Dot(jet[5]));
            return (float)(isGauss ? gauss : mean);
        }

        void Take(int index, Span<Vector3D> jet, Probe probe) =>
            values[index] = samples.Points[index].IsFinite ? Of(Regular(index, jet, probe)) : float.NaN;
        samples.Visit(DerivativeOrder.Bending, Take, cancellation);
        VisitRim(DerivativeOrder.Bending, (index, jet) => values[index] = Of(jet));
        return values;
    }
}
