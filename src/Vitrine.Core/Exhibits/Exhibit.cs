using System.Collections.Immutable;
using Vitrine.Exhibits.Animations;
using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Exhibits.Geometry;
using Vitrine.Exhibits.Interaction;
using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Exhibits;

/// <summary>
/// A mathematical object on show. It does not draw: it describes itself in primitives, which are kept until it changes.
/// To make your own, add parameters and override <see cref="Describe"/>. Not thread-safe; a <see cref="Scene"/> of it is.
/// </summary>
public abstract partial class Exhibit : IParameterOwner
{
    private readonly GeometryCache cache = new();
    private readonly List<View> views = [];
    private string? title;
    private (bool SkipsFit, CancellationToken Cancellation) opening;

    /// <summary>Creates an exhibit with no parameters, whose views can show axes.</summary>
    protected Exhibit()
    {
        Name = GetType().Name;
        Parameters = new(this, Invalidate);
        Decorations = new(OnChanged);
        Fits = new(this);
    }

    /// <summary>Raised when the exhibit or one of its decorations needs to be drawn again.</summary>
    public event EventHandler? Changed;

    /// <summary>The id: the name for programs. The name of the class unless set.</summary>
    public string Name { get; set; }

    /// <summary>The name for people: from <see cref="Texts"/>, or as set, or else <see cref="Name"/>.</summary>
    public string Title
    {
        get => Texts.Find(Name) ?? title ?? Name;
        set => title = value;
    }

    /// <summary>A few sentences on what it is and what to look for.</summary>
    public string WallText { get; set; } = "";

    /// <summary>The formulas that define it, by name.</summary>
    public virtual IReadOnlyDictionary<string, Formula> Formulas => ImmutableDictionary<string, Formula>.Empty;

    /// <summary>The parameters. A change of any value recomputes the exhibit.</summary>
    public ParameterCollection Parameters { get; }

    /// <summary>The decorations that every view shows.</summary>
    public DecorationCollection Decorations { get; }

    /// <summary>The open views.</summary>
    public IReadOnlyList<View> Views => views;

    /// <summary>The views that it offers besides the usual one. None unless overridden.</summary>
    public virtual IReadOnlyList<AlternativeView> AlternativeViews => [];

    /// <summary>The ways in which it can be drawn, such as <c>shaded</c> and <c>dots</c>. A new view has the first.</summary>
    public virtual IReadOnlyList<string> Styles => ["default"];

    /// <summary>
    /// What each view can show or hide by name: <c>axes</c>, <c>box</c> and <c>grid</c> unless overridden. A <c>box</c> or
    /// <c>grid</c> of your own replaces the usual one.
    /// </summary>
    public virtual IEnumerable<Toggle> Toggles =>
    [
        new(Axes.ToggleName, () => new Axes(), ShowsAtFirst(Axes.ToggleName)),
        new(AxisBox.ToggleName, () => new AxisBox(), ShowsAtFirst(AxisBox.ToggleName)) { IsSinceVersion2 = true },
        new(AxisGrid.ToggleName, () => new AxisGrid(), ShowsAtFirst(AxisGrid.ToggleName)) { IsSinceVersion2 = true },
        .. AddedRows?.Toggles ?? [],
    ];

    /// <summary>The camera of a new view. Unless set, it shows the xy plane from −5 to 5.</summary>
    public Camera DefaultCamera { get; set; } = Camera.Flat(ViewWindow.Square(5));

    /// <summary>The colours and lights of a new view. Unless set, black on white.</summary>
    public Appearance DefaultAppearance { get; set; } = new();

    /// <summary>The steps in a morph, which has one more frame than this. 50 unless set; values under 2 are ignored.</summary>
    public int MorphSteps
    {
        get;
        set => field = value > 1 ? value : field;
    } = 50;

    /// <summary>Whether a display draws each frame of a morph once, in full, and then replays the pictures. False unless set.</summary>
    public bool UsesFilmstrip { get; set; }

    /// <summary>Whether a morph of one of its views has started and not ended. A paused morph counts.</summary>
    public bool IsMorphing => RunningMorph is not null;

    /// <summary>The view whose morph is running, or null.</summary>
    public View? MorphingView => RunningMorph?.View;

    /// <summary>Grows with every change that makes cached geometry stale.</summary>
    internal long Revision { get; private set; }

    internal RunningMorph? RunningMorph { get; set; }

    internal CameraFits Fits { get; }

    /// <summary>The rows that are drawn as part of it, after its own description.</summary>
    internal IAddedRows? AddedRows { get; set; }

    internal bool IsInDisplay => views.Exists(view => view.Display is not null);

    /// <summary>Whether building its geometry calls a user's code that may read the exhibit, and so must stay on its thread.</summary>
    internal virtual bool BuildsOnOwnerThread => false;

    /// <summary>The free letters of a user's formula that became parameters without being declared.</summary>
    internal IReadOnlyList<string> IntroducedParameters { get; set; } = [];

    /// <summary>Where a typed formula was probably not read as its writer meant.</summary>
    internal string[] FormulaWarnings { get; set; } = [];

    /// <summary>Whether a display opens it with its morph, looping, in place of <c>create</c>.</summary>
    internal virtual bool OpensWithMorph => false;

    /// <summary>
    /// One of its <see cref="Styles"/> that shows its lines in space as tubes, which a mesh file then takes. Null, unless overridden,
    /// means that tubes are put round the lines as they are drawn.
    /// </summary>
    protected internal virtual string? TubeStyle => null;

    /// <summary>Opens a view with the default camera and appearance. It follows the exhibit until it is closed.</summary>
    public virtual View CreateView() => new(this);

    /// <summary>Opens one of the <see cref="AlternativeViews"/>, which then bears its name.</summary>
    /// <exception cref="InputException">There is none of this name.</exception>
    public View CreateView(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        string known = Spelling.Match(name, AlternativeViews.Select(alternative => alternative.Name), "view");
        View view = AlternativeViews.First(alternative => alternative.Name == known).Create();
        view.Name = known;
        return view;
    }

    /// <summary>Draws the exhibit as a new view would.</summary>
    /// <exception cref="InputException">The size is past the limit, or the exhibit cannot be drawn with these parameters.</exception>
    public Picture Render(int width = 1024, int height = 1024, CancellationToken cancellation = default)
    {
        View view = OpenView(cancellation: cancellation);
        try
        {
            return view.Render(width, height, cancellation: cancellation);
        }
        finally
        {
            view.Close();
        }
    }

    /// <summary>Drops the cached geometry and raises <see cref="Changed"/>. Parameters do this by themselves.</summary>
    public void Invalidate()
    {
        Revision++;
        cache.Clear();
        OnChanged();
    }

    /// <inheritdoc/>
    public virtual void OnParameterChanged(ParameterChangedEventArgs change) => Invalidate();

    /// <summary>The animations that a view can run: a morph if there is one, and a spin if it shows space.</summary>
    internal virtual IEnumerable<Animation> GetAnimations(View view)
    {
        if (GetMorph(view) is { } morph)
            yield return MorphBuilder.AsMorphOf(view, morph);

        if (view.Camera.Projection != Projection.Flat)
            yield return Animation.Spin(view);

        foreach (Animation own in GetOwnAnimations(view))
            yield return own;
    }

    /// <summary>
    /// The actions and settings commands of a view. An override may add to those of its base class, leave some out or disable them.
    /// </summary>
    protected internal virtual IEnumerable<ExhibitCommand> GetCommands(View view) => [];

    /// <summary>
    /// The morph of a view, or null for none. Unless overridden, it moves every parameter of the exhibit and the view through its morph
    /// range. <see cref="MorphBuilder"/> makes others.
    /// </summary>
    protected virtual Animation? GetMorph(View view)
    {
        ArgumentNullException.ThrowIfNull(view);
        Parameter[] moving = [.. Parameters.Concat(view.Parameters).Where(parameter => parameter is IMorphable { Moves: true })];
        return moving.Length > 0 ? Animation.Morph(view, moving) : null;
    }

    /// <summary>What the exhibit offers to do with the pointer in a view or its auxiliary view.</summary>
    protected internal virtual IEnumerable<MouseTool> GetMouseTools(View view) => [];

    /// <summary>The animations that the exhibit offers beside the morph and the spin.</summary>
    protected virtual IEnumerable<Animation> GetOwnAnimations(View view) => [];

    /// <summary>Reads a formula with one value that a view was given, with any definitions that the exhibit lends it.</summary>
    /// <exception cref="InputException">The text is no such formula.</exception>
    internal Expression ReadInScope(string text, FormulaOptions options) =>
        AddedRows?.ReadWithDefinitions(text, options) ?? Formula.Parse(text, options).WithOneComponent().Components[0].Value.Re;

    /// <summary>The exhibit as rows of numbers, or null if it has no such form.</summary>
    internal virtual Table? Tabulate(View view) => null;

    /// <summary>The table that an export writes: that of the added rows if it has any.</summary>
    internal Table? TableFor(View view) => AddedRows is null ? Tabulate(view) : AddedRows.Tabulate(view);

    /// <summary>Why nothing of the exhibit shows in a view, and what to change.</summary>
    internal virtual Deferred<string> CaptureEmptinessCause(View view) =>
        Deferred.Of("Nothing of it lies in the window. Change the window or the viewpoint.");

    /// <summary>What a user must be told about the picture in a view, such as that an orbit ends early.</summary>
    internal virtual Deferred<string[]> CaptureWarnings(View view) => Deferred.Of(FormulaWarnings);

    /// <summary>Its own warnings, and those of its added rows.</summary>
    internal Deferred<string[]> CaptureAllWarnings(View view) => AddedRows?.CaptureWarnings() is { } more
        ? CaptureWarnings(view).Then<string[]>((own, cancellation) => [.. own, .. more.Get(cancellation)])
        : CaptureWarnings(view);

    internal string[] GetWarnings(View view) => CaptureAllWarnings(view).Get();

    /// <summary>Notes what the user has placed in a view, and gives what places copies in the exhibit of an edited formula.</summary>
    internal virtual Action<Exhibit>? CaptureUserContent(View view) => null;

    /// <summary>The points that a fitted window must show.</summary>
    internal virtual Deferred<Vector3D[]> CaptureOutline(SceneContext context) =>
        cache.Capture(context, Describe).Then<Vector3D[]>((primitives, cancellation) =>
            [.. primitives.SelectMany(primitive => primitive.FindOutline(cancellation)).Cancellable(cancellation)]);

    /// <summary>The camera that a view starts with in a style.</summary>
    internal virtual Camera DefaultCameraFor(string style) => DefaultCamera;

    /// <summary>Opens the usual view, with control over the slow step of fitting the defaults to the exhibit.</summary>
    /// <param name="keepsFit">Whether to leave the defaults as they were last fitted.</param>
    /// <param name="cancellation">Stops the fitting.</param>
    internal View OpenView(bool keepsFit = false, CancellationToken cancellation = default)
    {
        // The overridable method has no parameters to carry these.
        opening = (keepsFit, cancellation);
        try
        {
            return CreateView();
        }
        finally
        {
            opening = default;
        }
    }

    /// <summary>Brings the defaults up to date for a view that opens.</summary>
    internal void PrepareForView()
    {
        if (IsMorphing || opening.SkipsFit)
            return;

        using AmbientCancellation scope = AmbientCancellation.Enter(opening.Cancellation);
        FitToContent(opening.Cancellation);
        Fits.ApplyAll(opening.Cancellation);
    }

    /// <summary>Reads the exhibit now, and leaves the slow part of describing it to whichever thread asks for the result.</summary>
    internal Deferred<ImmutableArray<Primitive>> CaptureGeometry(SceneContext context) =>
        AddedRows?.Capture(context, cache.Capture(context, Describe)) ?? cache.Capture(context, Describe);

    internal ImmutableArray<Primitive> GetGeometry(SceneContext context) => CaptureGeometry(context).Get();

    internal void Attach(View view) => views.Add(view);

    internal void Detach(View view) => views.Remove(view);

    /// <summary>
    /// Says what to draw. It is called again only after the exhibit, or something that it read from the context, has changed.
    /// It runs on the exhibit's thread, so give slow work to <c>SceneContext.Defer</c>.
    /// </summary>
    protected abstract IEnumerable<Primitive> Describe(SceneContext context);

    /// <summary>Called as a view opens: chooses what the user has left open, such as the camera's distance, to suit the formula.</summary>
    private protected virtual void FitToContent(CancellationToken cancellation)
    {
    }

    /// <summary>Whether a subclass has replaced a virtual method of a class.</summary>
    private protected static bool IsOverridden(Delegate method, Type declaredIn) => method.Method.DeclaringType != declaredIn;

    private void OnChanged() => Changed?.Invoke(this, EventArgs.Empty);
}
