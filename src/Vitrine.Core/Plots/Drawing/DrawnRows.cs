using System.Collections.Immutable;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Geometry;
using Vitrine.Exhibits.Interaction;
using Vitrine.Formulas;
using Vitrine.Galleries;
using Vitrine.Numerics;
using Vitrine.Plots.Exhibits;
using Vitrine.Plots.Framing;
using Vitrine.Plots.Reading;
using Vitrine.Scenes;

namespace Vitrine.Plots.Drawing;

/// <summary>Draws rows over the exhibit that owns them: over nothing for a <see cref="Plot"/>, or else over any other exhibit.</summary>
internal sealed class DrawnRows(PlotRowCollection rows) : IAddedRows
{
    public const string LegendToggle = "legend";

    // A frame needs only so many members of a large family.
    private const int MostFramedMembers = 24;

    private List<CapturedPlot> recent = [];
    private Dictionary<PlotRow, DrawnRow> drawn = [];
    private (Color Background, bool PaintsSurfaces) lastView = (Color.White, false);

    public PlotRowCollection Rows => rows;

    public IEnumerable<Toggle> Toggles => [new(LegendToggle, IsOnAtFirst: true)];

    public bool ShowsColorBar => rows.Any(row => row.Reading is { IsDrawn: true, Options.Look: var look }
        && (look.ColorsByFormula || row.Kind == RowKinds.Density
            || (row.Kind == RowKinds.Contour && !look.HasOwnColor && !rows.IsInSpace)));

    public Expression? ReadWithDefinitions(string text, FormulaOptions options) => rows.Reader.ReadWithDefinitions(text, options);

    /// <summary>The rows that are drawn, up to date and in order.</summary>
    /// <exception cref="InputException">A row has an error, and bad rows are not skipped.</exception>
    public List<(PlotRow Row, DrawnRow Drawn)> Prepare()
    {
        if (!rows.SkipsBadRows)
            rows.ThrowIfFaulty();

        PlotRow[] shown = [.. rows.Where(row => row.Reading.IsDrawn)];
        Dictionary<PlotRow, DrawnRow> before = drawn;
        drawn = shown.ToDictionary(
            row => row, row => before.GetValueOrDefault(row) is { } old && old.Reading == row.Reading ? old : new(row.Reading));
        foreach (DrawnRow dropped in before.Values.Except(drawn.Values))
            dropped.Close();

        // Over an exhibit, the palette starts past the blue of a curve, and past the amber of a surface too.
        RowSurroundings surroundings = new(0, rows.Owner is Plot ? 0 : rows.IsInSpace ? 2 : 1, lastView.Background)
        {
            IsInSpace = rows.IsInSpace,
            IsOnlyFamily = shown.Count(row => row.Reading is { Families.Count: > 0, Options.Look.HasOwnColor: false }) == 1,
            HasOtherObjects = shown.Length > 1 || rows.Owner is not Plot,
            HasField = shown.Any(row => row.Kind == RowKinds.Field),
            ViewPaintsSurfaces = lastView.PaintsSurfaces,
        };
        List<(PlotRow, DrawnRow)> ready = [];
        double members = 0;
        foreach (PlotRow row in shown)
        {
            if (TryUpdate(row, surroundings with { Number = row.Number }, ref members))
                ready.Add((row, drawn[row]));

            bool needsColor = row.Kind is not (ShapeNames.Text or RowKinds.ComplexFunction or RowKinds.Density or RowKinds.Contour);
            if (needsColor && row.Reading.Options!.Look is { HasOwnColor: false, ColorsByFormula: false })
                surroundings = surroundings with { PaletteIndex = surroundings.PaletteIndex + 1 };
        }

        return ready;
    }

    public Deferred<ImmutableArray<Primitive>> Capture(SceneContext context, Deferred<ImmutableArray<Primitive>> under) =>
        CapturePicture(context, under).Primitives;

    public CapturedPlot CapturePicture(SceneContext context, Deferred<ImmutableArray<Primitive>> under)
    {
        lastView = (context.Background, context.HasOwnColoring);
        var ready = Prepare();
        BoundingBox frame = !rows.IsInSpace ? context.Viewport.Window.Bounds : context.Box ?? BoxOfOwner();
        List<CapturedPart> parts = [];
        foreach (var (row, own) in ready)
        {
            foreach (DrawnPart part in own.Members.SelectMany(member => member))
                parts.AddRange(CaptureSafely(part, context, frame).Select(primitives => new CapturedPart(row, part, primitives)));
        }

        bool hasLegend = context.IsShown(LegendToggle) && !context.IsForExport;
        LegendEntry[] legend = hasLegend ? [.. ready.SelectMany(entry => entry.Drawn.LegendEntries)] : [];
        CapturedPlot picture = new([.. parts.OrderBy(part => part.Drawn.Layer)], under, legend, rows.SkipsBadRows);

        // One is kept for each view, and one more for an export.
        picture = recent.Find(picture.IsLike) ?? picture;
        recent = [.. recent.Prepend(picture).Distinct().Take(rows.Owner.Views.Count + 1)];
        return picture;
    }

    /// <summary>What a frame should show of each row.</summary>
    /// <param name="isFrameGiven">Whether only graphs are wanted, which tell how to mark the axes and cost nothing to list.</param>
    public Deferred<RowExtent[]> CaptureExtents(bool isFrameGiven = false)
    {
        List<Deferred<RowExtent>> extents = [];
        foreach (var (_, own) in Prepare().Where(entry => !isFrameGiven || RowKinds.IsGraph(entry.Row.Kind)))
            extents.AddRange(MembersToFrame(own).SelectMany(member => member).Select(part => Deferred.Attempt(part.CaptureExtent)));

        // A row that cannot be measured is reported when it is drawn.
        return new(cancellation => [.. extents.Select(extent => extent.TryGet(cancellation, out RowExtent? found) ? found : new())]);
    }

    public Deferred<Vector3D[]> CaptureOutline() =>
        CaptureExtents().Then<Vector3D[]>((extents, _) => [.. extents.SelectMany(extent => extent.Points.Concat(extent.Marks))]);

    public Deferred<string[]> CaptureWarnings()
    {
        List<(int Number, Deferred<string[]> Texts)> ofExhibits = [];
        foreach (var (row, own) in drawn)
        {
            // The warnings of a row exhibit come with the picture.
            IEnumerable<DrawnPart> parts = own.Members.SelectMany(member => member)
                .Where(part => part.HasView && part.Exhibit is not RowExhibit).Take(MostFramedMembers);
            ofExhibits.AddRange(parts.Select(part => (row.Number, Deferred.Attempt(() => part.Exhibit.CaptureWarnings(part.View)))));
        }

        CapturedPlot? latest = recent.FirstOrDefault();
        string[] errors = [.. rows.Where(row => row.Error is not null).Select(row => PlotRow.Numbered(row.Number, row.Error!).Message)];
        string[] ofReading = [.. rows.SelectMany(row => row.Reading.Warnings.Select(text => $"Row {row.Number}: {text}"))];
        return new(cancellation =>
        [
            .. errors, .. ofReading, .. latest is not null && latest.Primitives.TryGet(cancellation, out _) ? latest.Warnings : [],
            .. ofExhibits.SelectMany(entry => (entry.Texts.TryGet(cancellation, out string[]? texts) ? texts : [])
                .Select(text => $"Row {entry.Number}: {text}")).Distinct(),
        ]);
    }

    public Table? Tabulate(View view) => PlotTable.Of(this, view);

    public IEnumerable<MouseTool> GetMouseTools() => PointDragging.ToolsFor(this);

    public Action<Exhibit> CaptureCopy()
    {
        string[] texts = [.. rows.Where(row => row.Exhibit is null).Select(row => row.Text)];
        ParameterState[] sliders = [.. rows.Sliders.Select(ParameterState.Of)];
        return exhibit => PlotRowCollection.Of(exhibit).AddRange(texts, [.. sliders.Select(slider => slider.Create())]);
    }

    // Points and figures are quick to measure. Of other families some members do, evenly spread.
    private static IEnumerable<DrawnPart[]> MembersToFrame(DrawnRow row)
    {
        int count = row.Members.Count;
        return count <= MostFramedMembers || row.Reading.Sample!.Exhibit is PointExhibit or ShapeExhibit
            ? row.Members
            : Enumerable.Range(0, MostFramedMembers).Select(index => row.Members[index * (count - 1) / (MostFramedMembers - 1)]);
    }

    private static IEnumerable<Deferred<ImmutableArray<Primitive>>> CaptureSafely(DrawnPart part, SceneContext context, BoundingBox frame)
    {
        try
        {
            return part.Capture(context, frame);
        }
        catch (InputException error)
        {
            return [new(_ => throw error)];
        }
    }

    private bool TryUpdate(PlotRow row, RowSurroundings surroundings, ref double members)
    {
        try
        {
            members = DrawnRow.CountMembers(row.Reading, rows.Owner.Parameters, members);
            drawn[row].Update(DrawnRow.ValuesFor(row.Reading, rows.Owner.Parameters), surroundings);
            row.Fault = null;
            return true;
        }
        catch (InputException error)
        {
            drawn[row].Close();
            row.Fault = error;
            return rows.SkipsBadRows ? false : throw row.WithPlace(error);
        }
    }

    // Rows that go on for ever end about where the exhibit's own picture does.
    private BoundingBox BoxOfOwner()
    {
        Camera camera = rows.Owner.DefaultCamera;
        double half = camera.Window is { } window
            ? 0.3 * Math.Max(window.Width, window.Height)
            : camera.Viewpoint.Length / Scenes.Framing.DistanceInRadii;
        return new(new(-half, -half, -half), new(half, half, half));
    }
}
