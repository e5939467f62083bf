using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Geometry;
using Vitrine.Galleries.Odes;
using Vitrine.Numerics;
using Vitrine.Plots.Exhibits;
using Vitrine.Plots.Framing;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;

namespace Vitrine.Plots.Drawing;

/// <summary>
/// A <see cref="RowPart"/> in use: its exhibit with the present values, and a view of its own. The exhibit keeps its geometry, so a part
/// whose values are unchanged computes nothing. For the plot's thread.
/// </summary>
internal sealed class DrawnPart(RowPart part, RowOptions options)
{
    private readonly UntilChanged<Deferred<RowExtent>> extent = new();
    private ConditionalWeakTable<object, Deferred<ImmutableArray<Primitive>>> painted = [], paintedForExport = [];
    private Dictionary<string, double> values = [];
    private BoundingBox? followedFrame;
    private RowPainter? painter;
    private View? view;

    public RowPart Part => part;

    public Exhibit Exhibit => part.Exhibit;

    public RowLook Look { get; private set; } = new();

    public RowLayer Layer =>
        part.Layer ?? part.Mark switch { LegendMark.Area => RowLayer.Area, LegendMark.Dot => RowLayer.Dot, _ => RowLayer.Line };

    public View View => view ?? throw new InvalidOperationException("A part has no view before it has values.");

    public bool HasView => view is not null;

    public RowPainter Painter => painter!;

    /// <summary>Whether a differential equation shows its field and its streamlines.</summary>
    public bool ShowsPortrait { get; set; } = true;

    /// <exception cref="InputException">An option has a value that the exhibit refuses.</exception>
    public void Update(Dictionary<string, double> newValues, RowLook look)
    {
        values = newValues;
        Look = look;
        if (!part.IsWholeExhibit)
        {
            part.Exhibit.Parameters.OuterValues = values;
            (part.Exhibit as RowExhibit)?.Look = look;
            part.Exhibit.Invalidate();
        }

        Follow(followedFrame ?? new(new(-1, -1, -1), new(1, 1, 1)));
        view ??= OpenView();
        options.Set(view.Parameters, values);
        painter = new(part, look, part.Clip is { } clip ? Clip.Of(clip, options.ConditionText, values) : null);
        (painted, paintedForExport) = ([], []);
    }

    /// <summary>Lets go of an exhibit that belongs to somebody else.</summary>
    public void Close() => view?.Close();

    /// <summary>The exhibit's primitives in the row's look, and then those of its decorations.</summary>
    public IEnumerable<Deferred<ImmutableArray<Primitive>>> Capture(SceneContext plot, BoundingBox frame)
    {
        if (part is { FillsBox: true, Follow: not null } && followedFrame != frame)
            Follow(frame);

        if (BoxWithin(frame) is not { } box)
            return [];

        bool isFlat = plot.Viewport.Camera.Projection == Projection.Flat, isForExport = plot.IsForExport;
        SceneContext context = plot.ForPart(View, isFlat || part.IsWholeExhibit ? null : box);
        RowPainter now = painter!;
        Deferred<ImmutableArray<Primitive>> Changed(Deferred<ImmutableArray<Primitive>> source, Func<Primitive, Primitive> change) =>
            (isForExport ? paintedForExport : painted)
                .GetValue(source, _ => View.ForAnyThread(source).Then((all, _) => ImmutableArray.CreateRange(all, change)));
        IEnumerable<Decoration> decorations = isForExport
            ? []
            : part.Exhibit.Decorations.Concat(View.Decorations).Where(own => own is not Orbit).OrderBy(own => own.Layer);
        return
        [
            Changed(part.Exhibit.CaptureGeometry(context), primitive => now.Paint(primitive, isForExport)),
            .. decorations.Select(decoration => Changed(decoration.CaptureGeometry(context), now.Cut)),
        ];
    }

    public Deferred<RowExtent> CaptureExtent() =>
        extent.Get(part.Exhibit, () => Measure().Then((found, _) => found with { IsSurface = part.IsSurfaceInSpace }));

    private Deferred<RowExtent> Measure()
    {
        Dictionary<string, double> now = values;
        if ((part.Measure ?? (part.Exhibit is RowExhibit own ? own.Measure : null)) is { } measure)
            return new(cancellation => measure(now, cancellation));

        if (part.IsSharedByFamily && View.Orbits() is [])
            return Deferred.Of(new RowExtent());

        // An exhibit that opens with a window knows best what to show of itself.
        if (part.IsWholeExhibit && View.Camera is { Projection: Projection.Flat, Window: { } window })
            return Deferred.Of(RowExtent.Within(window.Bounds));

        return View.ForAnyThread(View.CaptureOutline(1024, 1024)).Then((points, _) => RowExtent.Around(points));
    }

    private void Follow(BoundingBox frame)
    {
        followedFrame = frame;
        part.Follow?.Invoke(values, frame);
        options.Set(part.Exhibit.Parameters, values);
        foreach (Orbit orbit in part.IsWholeExhibit && !Look.HasOwnColor ? [] : part.Exhibit.Decorations.OfType<Orbit>())
            orbit.Color = Look.Color;
    }

    private View OpenView()
    {
        // Only a tube needs the fit, which chooses its size.
        View opened = part.Exhibit.OpenView(keepsFit: !part.IsWholeExhibit && !options.HasStyle);
        if (part.IsWholeExhibit)
            part.Exhibit.Detach(opened);

        List<string> unwanted = part.IsPlane ? [Axes.ToggleName, "grid"] : [Axes.ToggleName];
        if (!ShowsPortrait)
            unwanted.AddRange(DifferentialEquation.StreamlinesToggle, DifferentialEquation.FieldToggle);

        foreach (Toggle toggle in part.Exhibit.DistinctToggles.Where(toggle => unwanted.Contains(toggle.Name)))
            opened.Show(toggle.Name, false);

        options.ApplyTo(opened);
        return opened;
    }

    private BoundingBox? BoxWithin(BoundingBox frame)
    {
        if (part.Limits is not [var xBounds, var yBounds, var zBounds])
            return frame;

        var (x, y, z) = (xBounds.At(values), yBounds.At(values), zBounds.At(values));
        Vector3D low = new(Math.Max(x.Low, frame.Low.X), Math.Max(y.Low, frame.Low.Y), Math.Max(z.Low, frame.Low.Z));
        Vector3D high = new(Math.Min(x.High, frame.High.X), Math.Min(y.High, frame.High.Y), Math.Min(z.High, frame.High.Z));
        return low.X < high.X && low.Y < high.Y && low.Z < high.Z ? new(low, high) : null;
    }
}
