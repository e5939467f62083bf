using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Exhibits.Geometry;
using Vitrine.Rendering.Typesetting;
using Vitrine.Scenes;

namespace Vitrine.Exhibits;

/// <summary>
/// What an exhibit or a decoration may ask about the picture that it is described for. Every answer is noted, and the
/// description is reused, in any view, for as long as all of them would be the same. So ask only for what you need.
/// </summary>
public sealed class SceneContext
{
    private readonly CapturedView state;
    private readonly Viewport viewport;
    private readonly bool isForExport, isHurried;
    private readonly List<Func<SceneContext, bool>> conditions = [];
    private View? view;

    internal SceneContext(View view, Viewport viewport)
        : this(view, viewport, new(view))
    {
    }

    private SceneContext(View view, Viewport viewport, CapturedView state)
    {
        this.view = view;
        this.viewport = viewport;
        this.state = state;
        Exhibit = view.Exhibit;
    }

    /// <summary>The exhibit.</summary>
    public Exhibit Exhibit { get; }

    /// <summary>The view's style, one of <see cref="Exhibit.Styles"/>.</summary>
    public string Style => Ask(context => context.OtherStyle ?? context.state.Style);

    /// <summary>The camera and the picture's size. Whatever reads this is described anew when the camera moves.</summary>
    public Viewport Viewport => Ask(context => context.viewport);

    /// <summary>In space, the box to which everything is cut, in the exhibit's coordinates; null if there is none.</summary>
    public BoundingBox? Box =>
        Ask(context => context.viewport.Camera.Projection == Projection.Flat ? null : context.OwnBox ?? context.viewport.Box);

    /// <summary>The view's background colour.</summary>
    public Color Background => Ask(context => context.state.Appearance.Background);

    /// <summary>The colour of lines that have none of their own.</summary>
    public Color Foreground => Ask(context => context.state.Appearance.Ink(null));

    /// <summary>The colour chosen for an exhibit of lines or dots: the view's foreground, or else its one paint if that shows.</summary>
    internal Color? LineColor => Ask(context => context.state.Appearance switch
    {
        { Foreground: { } ink } => ink,
        { Coloring: SideColoring paint, Background: var ground } when paint.Front == paint.Back && paint.Front != ground => paint.Front,
        _ => (Color?)null,
    });

    /// <summary>What the size of a label is multiplied by when it is drawn. Labels are given their nominal size.</summary>
    internal double TextScale => Ask(context => context.Sizing.Text);

    /// <summary>What the width of a line or a dot is multiplied by when it is drawn.</summary>
    internal double LineScale => Ask(context => context.Sizing.Lines);

    /// <summary>What a size in true points is multiplied by when it is drawn.</summary>
    internal double TruePointScale => Ask(context => context.Sizing.TruePoint);

    /// <summary>Whether the view says how surfaces are painted, and does not leave that to them.</summary>
    internal bool HasOwnColoring => Ask(context => context.state.Appearance.Coloring != Coloring.Default);

    /// <summary>The heading at the top of the picture, or null.</summary>
    internal string? Title => Ask(context => context.state.Title);

    /// <summary>The height in pixels of the strip at the top of the picture that the title takes; 0 if there is none.</summary>
    internal double TitleRoom => Title is null ? 0
        : Ask(context => context.state.Title is { } title ? TitleLayout.RoomFor(title, context.viewport, context.Sizing.Text) : 0);

    internal AxisLabels AxisLabels => Ask(context => context.state.AxisLabels);

    internal bool ShowsBox => Ask(context => context.state.ShowsBox);

    internal bool HasColorBar => Ask(context => context.state.HasColorBar);

    /// <summary>A style to describe in place of the view's.</summary>
    internal string? OtherStyle { get; init; }

    /// <summary>Whether a file of geometry is being made, which wants lines whole where a picture may cut and thin them.</summary>
    internal bool IsForExport { get => Ask(context => context.isForExport); init => isForExport = value; }

    /// <summary>
    /// Whether a rougher description is wanted, because the exhibit is changing too fast for a full one. A full one that is at hand
    /// serves as well.
    /// </summary>
    internal bool IsHurried { get => isHurried && Ask(context => context.isHurried); init => isHurried = value; }

    /// <summary>Reading this is not noted, so it is not for descriptions.</summary>
    internal Sizing Sizing => Sizing.Of(viewport, state.FontSize, state.LineWidth, state.TextEnlargement);

    private BoundingBox? OwnBox { get; init; }

    private View View => view ?? throw new InvalidOperationException("The view can be read only while Describe runs.");

    /// <summary>Whether the view shows one of the exhibit's <see cref="Exhibit.Toggles"/>.</summary>
    public bool IsShown(string toggle) => Ask(context => context.state.IsShown(toggle));

    /// <summary>The value of one of the view's own parameters, or the fallback if the view has none of that name and type.</summary>
    public T ViewParameter<T>(string name, T fallback)
        where T : notnull => Ask(context => context.state.ValueOf(name, fallback));

    /// <summary>
    /// Leaves the slow part of a description for later, so that a display can do it in the background. Return the result from
    /// <c>Describe</c> as it is.
    /// </summary>
    /// <param name="build">
    /// Makes the primitives, on any thread, and should stop soon after its token is cancelled. It may ask this context, but must not
    /// read the exhibit, which may have changed by then: copy the values of parameters into local variables first.
    /// </param>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "Found where Describe has a context.")]
    public IEnumerable<Primitive> Defer(Func<CancellationToken, IEnumerable<Primitive>> build)
    {
        ArgumentNullException.ThrowIfNull(build);
        return new DeferredPrimitives(build);
    }

    /// <summary>Changes another description, such as that of a base class, and leaves all that is slow in either for later.</summary>
    /// <param name="source">The other description.</param>
    /// <param name="change">Makes the new primitives from its primitives, under the same rules as for any deferred work.</param>
    public IEnumerable<Primitive> Defer(
        IEnumerable<Primitive> source, Func<IEnumerable<Primitive>, CancellationToken, IEnumerable<Primitive>> change)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(change);
        if (source is DeferredPrimitives later)
            return Defer(cancellation => change(later.Build(cancellation), cancellation));

        Primitive[] now = [.. source];
        return Defer(cancellation => change(now, cancellation));
    }

    /// <summary>Reads something from the view that cannot be compared. The description holds while its stamp is the same.</summary>
    internal T FromView<T>(Func<View, T> read, Func<View, string> stamp)
    {
        FromView(stamp);
        return read(View);
    }

    /// <summary>Anything else about the view, for a gallery whose views have state of their own. Not for deferred work.</summary>
    internal T FromView<T>(Func<View, T> question) => Ask(context => question(context.View));

    /// <summary>One fact about the viewport, such as its scale. The description outlasts any move of the camera that keeps it.</summary>
    internal T FromViewport<T>(Func<Viewport, T> question) => Ask(context => question(context.viewport));

    /// <summary>A context for an exhibit that is a part of this one's picture, with its own style, toggles and view parameters.</summary>
    /// <param name="part">The part's own view.</param>
    /// <param name="box">The box that it should fill, if any.</param>
    internal SceneContext ForPart(View part, BoundingBox? box) =>
        new(part, viewport, state.WithChoicesOf(part)) { IsForExport = isForExport, IsHurried = isHurried, OwnBox = box };

    /// <summary>A context for the same picture that has been asked nothing.</summary>
    internal SceneContext Unasked() =>
        new(View, viewport, state) { OtherStyle = OtherStyle, IsForExport = isForExport, IsHurried = isHurried, OwnBox = OwnBox };

    /// <summary>Whether another context would give every answer that this one has given.</summary>
    internal bool WouldAgree(SceneContext other) => conditions.TrueForAll(holds => holds(other));

    /// <summary>Ends the use of <c>FromView</c>, since what follows may run on another thread.</summary>
    internal void ReleaseView() => view = null;

    private T Ask<T>(Func<SceneContext, T> question)
    {
        T answer = question(this);
        lock (conditions)
            conditions.Add(other => EqualityComparer<T>.Default.Equals(question(other), answer));

        return answer;
    }
}
