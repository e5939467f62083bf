using Vitrine.Exhibits;
using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Exhibits.Geometry;
using Vitrine.Exhibits.Scaling;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Surfaces;

/// <summary>
/// An exhibit that is a rectangular array of points. To make your own, override <see cref="CreateGrid"/>; styles, grid lines,
/// framing, export and the animation that builds it from back to front are then provided.
/// </summary>
public abstract class Surface : Exhibit
{
    private const string Shaded = "shaded", Flat = "flat", Wireframe = "wireframe";
    private const string AllLines = "grid", ULines = "u-lines", VLines = "v-lines", GridSpacing = "gridSpacing", ShareBuilt = "shareBuilt";
    private const int UsualPatches = 18, BuildSteps = 50, MostRefinedPatches = 2400, MostHurriedPatches = 36;

    /// <summary>A surface with more patches is framed for an animation by its hurried grid, since that takes a dozen grids.</summary>
    private const int MostFramedPatches = 4096;

    /// <summary>With more patches than this one way, a grid is past the limit even with one patch the other way.</summary>
    private const int MostPatches = ((Limit.GridPoints / (SurfaceGrid.UsualSubpatches + 1)) - 1) / SurfaceGrid.UsualSubpatches;

    private static readonly Vector3D UsualDirection = new Vector3D(10, -20, 12).Normalized();

    private readonly UntilChanged<Deferred<SampledSurface>> full = new(), hurried = new();
    private (int U, int V) refinement = (1, 1);
    private Vector3D fittedViewpoint = 20 * UsualDirection;
    private bool opensStretched;

    /// <summary>Creates a surface of 18 by 18 patches on black, which a new view frames to fit.</summary>
    protected Surface()
    {
        Parameters.Add(UPatchCount);
        Parameters.Add(VPatchCount);
        MorphSteps = 12;
        DefaultCamera = new() { Viewpoint = fittedViewpoint, Window = null };
        DefaultAppearance = new() { Background = Color.Black };
    }

    /// <summary>The patches along u. By convention the grid has six times as many cells that way, and one point more.</summary>
    public IntegerParameter UPatchCount { get; } = new("uPatchCount", UsualPatches) { Minimum = 1, Maximum = MostPatches };

    /// <summary>The patches along v.</summary>
    public IntegerParameter VPatchCount { get; } = new("vPatchCount", UsualPatches) { Minimum = 1, Maximum = MostPatches };

    /// <summary>Which side is the front in a new view. Values that are no <see cref="Orientation"/> are ignored.</summary>
    public Orientation DefaultOrientation
    {
        get => DefaultAppearance.Orientation;
        set => DefaultAppearance = Enum.IsDefined(value) ? DefaultAppearance with { Orientation = value } : DefaultAppearance;
    }

    /// <summary>
    /// The cells from one grid line to the next in a new view, as its parameter <c>gridSpacing</c>; 0 for no lines. 6 unless set.
    /// </summary>
    public int DefaultGridSpacing
    {
        get;
        set => field = Math.Max(0, value);
    } = SurfaceGrid.UsualSubpatches;

    /// <summary>The points for the present parameters, computed once after each change.</summary>
    /// <exception cref="InputException">The grid has over 50 million points, or cannot be made with these parameters.</exception>
    public SurfaceGrid Grid => CaptureFull().Get().Grid;

    /// <summary><c>shaded</c>, <c>flat</c> (each face lit as the flat piece that it is) and <c>wireframe</c>.</summary>
    public override IReadOnlyList<string> Styles => [Shaded, Flat, Wireframe];

    /// <summary>
    /// Beside <c>axes</c> and <c>box</c>: <c>grid</c>, and its two families <c>u-lines</c> (on which u is constant) and <c>v-lines</c>.
    /// </summary>
    public override IEnumerable<Toggle> Toggles =>
    [
        .. base.Toggles.Where(toggle => toggle.Name != AllLines),
        new(AllLines, IsOnAtFirst: true), new(ULines, IsOnAtFirst: true), new(VLines, IsOnAtFirst: true),
    ];

    /// <summary>
    /// Into how many the picture divides each cell along u and v, for a surface that its usual grid would show with corners.
    /// Tables and grid lines keep to the usual grid. It lapses once the patch counts are high enough to do without it.
    /// </summary>
    internal (int U, int V) Refinement
    {
        get => RefinementFor(Patches);
        set => refinement = value;
    }

    private protected (int U, int V) Patches => (UPatchCount.Value, VPatchCount.Value);

    /// <summary>Whether <see cref="CaptureGrid"/> gives the surface. If not, only <see cref="CreateGrid"/> does.</summary>
    private protected virtual bool CanCaptureGrid => false;

    /// <summary>Whether it can be computed for other values of its parameters without setting them.</summary>
    private protected virtual bool FollowsFromValues => CanCaptureGrid;

    /// <inheritdoc/>
    public override View CreateView()
    {
        View view = base.CreateView();
        view.Parameters.Add(new IntegerParameter(GridSpacing, DefaultGridSpacing) { Minimum = 0 });
        return view;
    }

    internal override IEnumerable<Animation> GetAnimations(View view) =>
        view.Style == Wireframe ? base.GetAnimations(view) : [.. base.GetAnimations(view), BuildUp(view)];

    /// <summary>The points of the first copy.</summary>
    internal override Table Tabulate(View view) => Tabulate(Grid);

    internal override Deferred<Vector3D[]> CaptureOutline(SceneContext context) =>
        CaptureFull().Then((surface, cancellation) => surface.Outline(cancellation));

    /// <summary>Enough of the points to frame the surface by.</summary>
    internal Deferred<Vector3D[]> CaptureSparseOutline() =>
        CaptureFull().Then((surface, cancellation) => surface.SparseOutline(cancellation));

    /// <summary>The same for one of many moments of an animation.</summary>
    internal Deferred<Vector3D[]> CaptureOutlineInAnimation() => CanCaptureGrid && (double)Patches.U * Patches.V > MostFramedPatches
        ? CaptureHurried().Then((surface, cancellation) => surface.SparseOutline(cancellation))
        : CaptureSparseOutline();

    /// <summary>A graph that gets unlike scales opens with its <c>box</c>, whose ticks tell them.</summary>
    private protected override bool ShowsAtFirst(string toggle) => opensStretched && toggle == AxisBox.ToggleName;

    /// <summary>Computes the points, and perhaps normals, colours and copies. Each view chooses the grid lines.</summary>
    /// <exception cref="InputException">The surface cannot be made with these parameters.</exception>
    protected abstract SurfaceGrid CreateGrid();

    /// <inheritdoc/>
    protected override IEnumerable<Primitive> Describe(SceneContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        bool isWireframe = context.Style == Wireframe;
        int spacing = isWireframe || context.IsShown(AllLines) ? context.ViewParameter(GridSpacing, DefaultGridSpacing) : 0;
        var (uSpacing, vSpacing) = (context.IsShown(ULines) ? spacing : 0, context.IsShown(VLines) ? spacing : 0);
        bool isFaceted = context.Style == Flat, isHurried = CanCaptureGrid && full.Find(this)?.IsDone != true && context.IsHurried;
        Deferred<SampledSurface> exact = CaptureFull();
        Deferred<SampledSurface>? coarse = isHurried ? CaptureHurried() : null;
        var (divisions, patches) = (Refinement, Refined(Patches));
        return context.Defer(cancellation =>
        {
            // A hurried grid that fails may only be too coarse. The full grid decides.
            SurfaceGrid? hurriedGrid =
                coarse is not null && coarse.TryGet(cancellation, out SampledSurface? found) ? found.Grid : null;
            SurfaceGrid grid = hurriedGrid ?? exact.Get(cancellation).Grid;
            if (isWireframe && (uSpacing, vSpacing) == (0, 0))
                uSpacing = vSpacing = grid.SubpatchesPerPatch;

            // The lines of a hurried grid stay about where they were.
            int Increment(int cells, int parts, int count) =>
                (int)Math.Ceiling((double)cells * parts * (hurriedGrid is null ? count : Hurried(count)) / count);
            grid = grid with
            {
                ULineIncrement = Increment(Math.Min(uSpacing, grid.UCount), divisions.U, patches.U),
                VLineIncrement = Increment(Math.Min(vSpacing, grid.VCount), divisions.V, patches.V),
                IsFaceted = grid.IsFaceted || isFaceted,
            };
            if (isWireframe)
            {
                Color? ink = context.LineColor;
                return grid.ToWireframe().Select(line => line with { Color = line.Color ?? ink });
            }

            double share = context.ViewParameter(ShareBuilt, 1.0);
            return [share < 1 ? grid.BackToFront(-context.Viewport.Forward, 0, share) : grid];
        });
    }

    private protected static Table Tabulate(SurfaceGrid grid)
    {
        AffineTransform first = grid.Placements[0];
        static double At((double Min, double Max) range, int index, int count) =>
            RealParameter.Interpolate(range.Min, range.Max, index / (count - 1.0));
        return new(["u", "v", "x", "y", "z"],
            from u in Enumerable.Range(0, grid.UCount)
            from v in Enumerable.Range(0, grid.VCount)
            let point = first.Apply(grid[u, v])
            select new[] { At(grid.URange, u, grid.UCount), At(grid.VRange, v, grid.VCount), point.X, point.Y, point.Z });
    }

    private protected override void FitToContent(CancellationToken cancellation)
    {
        if (DefaultCamera.Window is not null || DefaultCamera.Viewpoint != fittedViewpoint)
            return;

        double Radius(Deferred<SampledSurface> surface) => surface.Get(cancellation).Outline(cancellation)
            .Select(point => point.Length).Where(length => length < Limit.Length).DefaultIfEmpty().Max();

        try
        {
            opensStretched = IsGraph
                && AutoAspect.StretchesSurface(BoundingBox.Around(CaptureFull().Get(cancellation).Outline(cancellation)));
            double radius = Radius(CaptureFull());
            IEnumerable<double> inMorph = FollowsFromValues
                ? MorphMoments.Measure(this, values => Radius(CaptureGrid(values, Refined(PatchesIn(values)))))
                : MorphMoments.MeasureByMoving(this, () => Radius(CaptureFull()));
            radius = inMorph.Append(radius).Max();
            if (radius > 1 / Limit.Length)
                DefaultCamera = DefaultCamera with { Viewpoint = fittedViewpoint = Framing.DistanceInRadii * radius * UsualDirection };
        }
        catch (InputException)
        {
            // The view must open, so that the parameters can be mended. Drawing it reports the fault.
        }
    }

    /// <summary>The surface for some values of its parameters and some numbers of patches, to be computed on any thread.</summary>
    private protected virtual Deferred<SampledSurface> CaptureGrid(Dictionary<string, double> values, (int U, int V) patches) =>
        throw new NotSupportedException();

    /// <summary>What <see cref="CaptureGrid"/> gives for the surface as it is.</summary>
    private protected Deferred<SampledSurface> CaptureOwnGrid() => CaptureGrid(Parameters.Symbols(), Refined(Patches));

    /// <summary>The grid from <see cref="CreateGrid"/>.</summary>
    private protected virtual SampledSurface SampleNow() => new(CreateGrid());

    private protected Deferred<SampledSurface> CaptureFull() => full.Get(this, () =>
    {
        SurfaceGrid.CountPoints(UPatchCount.Value, VPatchCount.Value);
        return CanCaptureGrid ? CaptureOwnGrid() : Deferred.Of(SampleNow());
    });

    private static int Hurried(int patches) => Math.Min((patches + 1) / 2, MostHurriedPatches);

    private Deferred<SampledSurface> CaptureHurried() => hurried.Get(this, () =>
    {
        var (u, v) = Refined(Patches);
        return CaptureGrid(Parameters.Symbols(), (Hurried(u), Hurried(v)));
    });

    private (int U, int V) PatchesIn(Dictionary<string, double> values) => (
        (int)values.GetValueOrDefault(UPatchCount.Name, UPatchCount.Value),
        (int)values.GetValueOrDefault(VPatchCount.Name, VPatchCount.Value));

    private (int U, int V) RefinementFor((int U, int V) patches) =>
        (double)patches.U * patches.V * refinement.U * refinement.V <= MostRefinedPatches ? refinement : (1, 1);

    private (int U, int V) Refined((int U, int V) patches) => (patches.U * RefinementFor(patches).U, patches.V * RefinementFor(patches).V);

    private static Animation BuildUp(View view) => new(Animation.CreateName, BuildSteps, () =>
    {
        RealParameter share = new(ShareBuilt, 1) { IsTransient = true };
        view.Parameters.Add(share);
        return new(progress => share.Value = double.Lerp(1.0 / BuildSteps, 1, progress), () => view.Parameters.Remove(share));
    })
    {
        MovesNothing = true,
    };
}
