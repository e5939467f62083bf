using Vitrine.Exhibits;
using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Exhibits.Scaling;
using Vitrine.Numerics;
using Vitrine.Plots.Drawing;
using Vitrine.Plots.Framing;
using Vitrine.Scenes;

namespace Vitrine.Plots;

/// <summary>Any number of formulas in one picture. Each row is written as on a board, and the plot works out what to draw.</summary>
/// <example><c>new Plot("y = sin(x)", "y = a x @ color=teal").Render().Save("lines.png")</c></example>
public sealed class Plot : Exhibit
{
    internal const string Id = "plot";

    // As a textbook has it: x comes toward the reader, y runs to the right.
    private static readonly Camera InSpace = new() { Viewpoint = 20 * new Vector3D(10, 6.2, 6).Normalized(), Window = null };

    private (long Revision, FrameRequest Request, Deferred<NaturalFrame> Frame)? framed;

    /// <summary>Creates a plot with some rows. Free letters become parameters, with the value 1.</summary>
    /// <exception cref="InputException">A row cannot be read. The message names it and marks the place.</exception>
    public Plot(params IEnumerable<string> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        Name = Id;
        Title = "Plot";
        DefaultCamera = Camera.Flat(null);
        Rows = PlotRowCollection.Of(this);
        Rows.AddRange(rows);
        Rows.ThrowIfFaulty();
    }

    /// <summary>The rows, which can be added, changed and removed.</summary>
    public PlotRowCollection Rows { get; }

    /// <summary>Whether it is drawn in space. Unless <see cref="Dimension"/> is set, it is if any of its drawn rows is.</summary>
    public bool IsInSpace => Rows.IsInSpace;

    /// <summary>
    /// 3 puts it in space, where x² + y² = 1 is a cylinder, and 2 keeps it flat. Null, the default, leaves it to the rows.
    /// </summary>
    /// <exception cref="InputException">The value is none of these.</exception>
    public int? Dimension
    {
        get;
        set
        {
            field = value is null or 2 or 3 ? value : throw new InputException($"The dimension must be 2 or 3, but is {value}.");
            Rows.Update();
        }
    }

    /// <inheritdoc/>
    public override IEnumerable<Toggle> Toggles => base.Toggles.Select(toggle => toggle.Name == Axes.ToggleName && CoversPlane
        ? toggle with { CreateDecoration = () => new Axes { Layer = 1 } }
        : toggle);

    private bool CoversPlane => Rows.Any(row => row.Reading is { IsDrawn: true, Sample.Layer: RowLayer.Ground });

    /// <summary>The rows' own names for the axes, such as t, if they agree.</summary>
    internal override string[] AxisNames =>
        Rows.Where(row => row.Reading.IsDrawn).Select(row => row.Reading.Content.AxisNames).OfType<string[]>()
            .ToArray() is [var first, ..] all
        && all.All(names => names.SequenceEqual(first)) ? first : base.AxisNames;

    // A plot is read off its axes, and often from a slide.
    internal override double TextEnlargement => 1.35;

    /// <inheritdoc cref="PlotRowCollection.Add(string)"/>
    public PlotRow Add(string text) => Rows.Add(text);

    /// <inheritdoc cref="PlotRowCollection.Add(Exhibit)"/>
    public PlotRow Add(Exhibit exhibit) => Rows.Add(exhibit);

    /// <summary>Gives the plot and its views the camera and the axes of the other dimension, if the rows have changed it.</summary>
    internal void FollowRows()
    {
        if (IsInSpace == (DefaultCamera.Projection != Projection.Flat))
            return;

        DefaultCamera = IsInSpace ? InSpace : Camera.Flat(null);
        foreach (View view in Views)
        {
            view.Camera = DefaultCamera;
            foreach (Toggle toggle in Toggles)
                view.Show(toggle.Name, toggle.IsOnAtFirst);
        }
    }

    internal override Deferred<NaturalFrame> CaptureNaturalFrame(View view)
    {
        FrameRequest request = new(IsInSpace, view.Scales, IsInSpace ? null : view.Camera.Window);
        if (framed is var (revision, earlier, frame) && revision == Revision && request == earlier)
            return frame;

        frame = PlotFraming.Capture(Rows, request);
        framed = (Revision, request, frame);
        return frame;
    }

    internal override Deferred<string> CaptureEmptinessCause(View view) => Deferred.Of(Rows.Any(row => row.Reading.IsDrawn)
        ? $"Nothing of its rows lies in the {(IsInSpace ? "box" : "window")}. Check that the equations have solutions there."
        : "No row is drawn, since all are sliders, definitions or hidden. Add one such as y = sin(x).");

    /// <summary>A flat plot opens with axes, or with a frame if it has a colour bar. One in space opens with its box.</summary>
    private protected override bool ShowsAtFirst(string toggle) =>
        toggle == (IsInSpace || ShowsColorBar ? AxisBox.ToggleName : Axes.ToggleName);

    /// <summary>Nothing: the rows are drawn over it, as they would be over any exhibit.</summary>
    protected override IEnumerable<Primitive> Describe(SceneContext context) => [];
}
