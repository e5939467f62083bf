using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Plots.Drawing;
using Vitrine.Plots.Framing;
using Vitrine.Scenes;

namespace Vitrine.Plots.Exhibits;

/// <summary>
/// A small kind of exhibit that exists only as a row. It leaves its colour to the row, and gives just the opacity of a tint.
/// </summary>
internal abstract class RowExhibit : Exhibit
{
    protected const double LineWidth = 2.8, DotDiameter = 10;

    private volatile string? warning;

    /// <summary>The row's look. Whoever sets it also invalidates the exhibit.</summary>
    public RowLook Look { get; set; } = new();

    public override IEnumerable<Toggle> Toggles => [];

    /// <summary>Why the last picture that was built falls short, or null.</summary>
    public string? Warning
    {
        get => warning;
        protected set => warning = value;
    }

    /// <summary>The fill of a region or a polygon.</summary>
    protected static Color Tint => Color.Black with { A = 64 };

    /// <summary>What a frame should show of it, which by default is nothing. Any thread may call this.</summary>
    public virtual RowExtent Measure(Dictionary<string, double> values, CancellationToken cancellation) => new();

    protected sealed override IEnumerable<Primitive> Describe(SceneContext context)
    {
        Dictionary<string, double> values = Parameters.Symbols();
        RowLook look = Look;
        return context.Defer(cancellation => Build(new(context, values, look, cancellation)));
    }

    protected abstract IEnumerable<Primitive> Build(RowPicture picture);

    protected static Vector3D PointOf(Expression[] coordinates, Dictionary<string, double> values) =>
        new(coordinates[0].Evaluate(values), coordinates[1].Evaluate(values), coordinates[2].Evaluate(values));
}

/// <summary>All that a <see cref="RowExhibit"/> may read while it builds.</summary>
internal sealed record RowPicture(SceneContext Context, Dictionary<string, double> Values, RowLook Look, CancellationToken Cancellation)
{
    private const int FloorPixels = 1024;

    public bool IsFlat => Context.FromViewport(viewport => viewport.Camera.Projection == Projection.Flat);

    /// <summary>The box in space, or the window of a flat picture.</summary>
    public BoundingBox Frame => Context.Box ?? Context.Viewport.Window.Bounds;

    /// <summary>A flat picture's viewport. In space, one that looks down on the box, so that turning it changes nothing.</summary>
    public Viewport PlaneViewport => !IsFlat && Frame is var (low, high)
        ? new(Camera.Flat(new(low.X, high.X, low.Y, high.Y)) with { PreservesAspect = false }, FloorPixels, FloorPixels)
        : Context.Viewport;

    /// <summary>The pixels in one unit of line width.</summary>
    public double PixelsPerUnit => Context.Viewport.PixelsPerPoint * Context.LineScale;
}
