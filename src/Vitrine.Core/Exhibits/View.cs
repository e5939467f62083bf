using System.Collections.Immutable;
using Vitrine.Exhibits.Interaction.Drawing;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Exhibits;

/// <summary>One way of looking at an exhibit, which may have several. Not thread-safe; its <see cref="Snapshot"/> is.</summary>
public partial class View : IParameterOwner
{
    private readonly Dictionary<string, Decoration?> shown = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<bool, Camera> restingCameras = [];
    private Camera camera;
    private Appearance appearance;
    private string style;

    /// <summary>Opens a view with the exhibit's defaults. <see cref="Exhibit.CreateView()"/> also adds its view parameters.</summary>
    public View(Exhibit exhibit)
    {
        ArgumentNullException.ThrowIfNull(exhibit);
        if (exhibit.RunningMorph is null)
            exhibit.FitToContent();

        Exhibit = exhibit;
        Name = GetType().Name;
        Parameters = new(this, OnChanged);
        Decorations = new(OnChanged);
        style = exhibit.Styles[0];
        (camera, appearance) = (exhibit.DefaultCameraFor(style), exhibit.DefaultAppearance);
        foreach (Toggle toggle in exhibit.Toggles.Where(toggle => toggle.IsOnAtFirst))
            Show(toggle.Name);

        exhibit.Attach(this);
        exhibit.Changed += OnExhibitChanged;
    }

    /// <summary>Raised when the picture needs to be drawn again.</summary>
    public event EventHandler? Changed;

    /// <summary>The exhibit shown.</summary>
    public Exhibit Exhibit { get; }

    /// <summary>A name that tells this view from others. The name of the class unless set.</summary>
    public string Name { get; set; }

    /// <summary>The name for people: from <see cref="Texts"/>, or else <see cref="Name"/>.</summary>
    public string Title => Texts.Find($"{Exhibit.Name}.{Name}") ?? Texts.Find(Name) ?? Name;

    /// <summary>Parameters of this view alone.</summary>
    public ParameterCollection Parameters { get; }

    /// <summary>Decorations of this view alone. Within a layer they lie over the exhibit's.</summary>
    public DecorationCollection Decorations { get; }

    /// <summary>The camera. Moving it recomputes no geometry that did not ask for the viewport.</summary>
    public Camera Camera
    {
        get => camera;
        set => Set(ref camera, value);
    }

    /// <summary>Colours, lights and stereo.</summary>
    public Appearance Appearance
    {
        get => appearance;
        set => Set(ref appearance, value);
    }

    /// <summary>One of the exhibit's <see cref="Exhibit.Styles"/>. Flat styles and styles in space each keep their own camera.</summary>
    /// <exception cref="InputException">The exhibit has no such style.</exception>
    public string Style
    {
        get => style;
        set
        {
            string next = Spelling.Match(value, Exhibit.Styles, "style");
            Camera usual = Exhibit.DefaultCameraFor(next);
            if (IsFlat(usual) != IsFlat(Exhibit.DefaultCameraFor(style)))
            {
                restingCameras[!IsFlat(usual)] = camera;
                camera = restingCameras.GetValueOrDefault(IsFlat(usual), usual);
            }

            Set(ref style, next);
        }
    }

    /// <summary>Whether this view shows one of the exhibit's <see cref="Exhibit.Toggles"/>.</summary>
    public bool IsShown(string toggle) =>
        shown.TryGetValue(toggle, out Decoration? decoration) && (decoration is null || Decorations.Contains(decoration));

    /// <summary>Shows or hides one of the exhibit's <see cref="Exhibit.Toggles"/>.</summary>
    /// <exception cref="InputException">The exhibit has no such toggle.</exception>
    public void Show(string toggle, bool isShown = true)
    {
        string name = Spelling.Match(toggle, Exhibit.Toggles.Select(known => known.Name), "decoration");
        if (IsShown(name) == isShown)
            return;

        Decoration? decoration;
        if (isShown)
            shown[name] = decoration = Exhibit.Toggles.First(known => known.Name == name).CreateDecoration?.Invoke();
        else
            shown.Remove(name, out decoration);

        if (decoration is null)
            OnChanged();
        else if (isShown)
            Decorations.Add(decoration);
        else
            Decorations.Remove(decoration);
    }

    /// <summary>All that a picture of this size depends on, as it is now.</summary>
    /// <exception cref="InputException">The size is past the limit, or the exhibit cannot be drawn with these parameters.</exception>
    public Scene Snapshot(int width, int height) =>
        AuxiliaryIn(width, height)?.Beside(this, new(camera, width, height)) ?? SnapshotAlone(new(camera, width, height));

    /// <summary>Set by a display while it takes the snapshot for a draft. See <see cref="SceneContext.IsHurried"/>.</summary>
    internal bool IsHurried { get; set; }

    /// <summary>A snapshot without the auxiliary view.</summary>
    internal Scene SnapshotAlone(Viewport viewport)
    {
        var (width, height) = (viewport.Width, viewport.Height);
        Exhibit.RunningMorph?.NoteOutOfDate(this);
        if (camera.Window is null)
        {
            ViewWindow fitted = Framing.Fit([(camera, Outline(width, height))]);
            viewport = new(camera with { Window = fitted }, width, height) { PointSize = viewport.PointSize };
        }

        SceneContext context = new(this, viewport);
        Decoration[] decorations = [.. Exhibit.Decorations.Concat(Decorations).OrderBy(decoration => decoration.Layer)];
        IEnumerable<Primitive> Described(Func<int, bool> isInLayer) =>
            decorations.Where(decoration => isInLayer(decoration.Layer)).SelectMany(decoration => decoration.GetGeometry(context));

        ImmutableArray<Primitive> subject = Exhibit.GetGeometry(context);
        return new([.. Described(layer => layer < 0), .. subject, .. Described(layer => layer >= 0)], viewport, appearance);
    }

    /// <summary>Draws a <see cref="Snapshot"/> with <see cref="Renderer.Render(Scene, int, CancellationToken)"/>.</summary>
    /// <exception cref="InputException">A number is past its limit, or the exhibit cannot be drawn with these parameters.</exception>
    public Picture Render(
        int width = 1024, int height = 1024, int samples = Renderer.DefaultSamples, CancellationToken cancellation = default) =>
        Renderer.Render(Snapshot(width, height), samples, cancellation);

    /// <summary>Ends any morph in this view and stops following the exhibit, which then no longer keeps the view alive.</summary>
    public void Close()
    {
        Exhibit.Changed -= OnExhibitChanged;
        if (Exhibit.RunningMorph?.View == this)
            Exhibit.RunningMorph.End();

        Exhibit.Detach(this);
        Auxiliary?.View.Close();
    }

    /// <inheritdoc/>
    public virtual void OnParameterChanged(ParameterChangedEventArgs change) => OnChanged();

    /// <summary>The points that a fitted window must show.</summary>
    internal Vector3D[] Outline(int width, int height) => [.. Exhibit.GetOutline(new(this, new(camera, width, height)))];

    /// <summary>A warning if nothing of the exhibit itself shows in a picture drawn from a snapshot; otherwise null.</summary>
    internal string? WarnIfEmpty(Scene scene, Picture picture, CancellationToken cancellation) =>
        PrepareEmptinessTest(scene)(picture, cancellation)?.Invoke();

    /// <summary>
    /// <see cref="WarnIfEmpty"/> in three steps. The test that is returned may run on any thread; the explanation that it returns
    /// for an empty picture reads the exhibit again.
    /// </summary>
    internal Func<Picture, CancellationToken, Func<string>?> PrepareEmptinessTest(Scene scene)
    {
        ImmutableArray<Primitive> subject = Exhibit.GetGeometry(new(this, scene.Viewport));
        bool isPlain = subject.Length == scene.Primitives.Length && scene.Layout is null && !appearance.Coloring.ShowsCurvature;
        bool isInvisible = isPlain && appearance.Transparency == 1;
        Scene bare = new(subject, scene.Viewport, new() { Background = Color.Transparent });
        return (picture, cancellation) =>
        {
            if (isPlain && !picture.IsBlank)
                return null;

            // A thumbnail nearly always settles it.
            if (Renderer.ShowsAnything(Drafts.Shrink(bare, 0.1), cancellation) || Renderer.ShowsAnything(bare, cancellation))
                return isInvisible ? () => "The picture is empty, since the transparency is 1. Lower it." : null;

            return () => "The picture is empty. " + Exhibit.ExplainEmptyPicture(this);
        };
    }

    internal void OnChanged() => Changed?.Invoke(this, EventArgs.Empty);

    private static bool IsFlat(Camera camera) => camera.Projection == Projection.Flat;

    private void Set<T>(ref T field, T value)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(value);
        if (field.Equals(value))
            return;

        field = value;
        OnChanged();
    }

    private void OnExhibitChanged(object? sender, EventArgs e)
    {
        if (Exhibit.RunningMorph?.Withholds(this) != true)
            OnChanged();
    }
}
