using System.Collections.Immutable;
using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Exhibits.Geometry;
using Vitrine.Exhibits.Scaling;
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
    private CapturedViewMaterial? capturedMaterial;

    /// <summary>Opens a view with the exhibit's defaults. <see cref="Exhibit.CreateView()"/> also adds its view parameters.</summary>
    public View(Exhibit exhibit)
    {
        ArgumentNullException.ThrowIfNull(exhibit);
        exhibit.PrepareForView();
        Exhibit = exhibit;
        FitState = new(this);
        Name = GetType().Name;
        Parameters = new(this, OnChanged);
        Decorations = new(OnChanged);
        style = exhibit.Styles[0];
        camera = exhibit.DefaultCameraFor(style);
        appearance = exhibit.DefaultAppearance;
        foreach (Toggle toggle in exhibit.DistinctToggles.Where(toggle => toggle.IsOnAtFirst))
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
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            FitState.OnCameraChanging(value);
            Set(ref camera, value);
        }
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
                FitState.HeldFrame = null;
            }

            Set(ref style, next);
        }
    }

    internal FitState FitState { get; }

    internal IEnumerable<string> ShownToggles => shown.Keys.Where(IsShown);

    private string? BoxAsCause =>
        !IsFlat(camera) && Box is { } box ? $"Nothing of it shows in the box {box}. Change the box, or the window." : null;

    /// <summary>Whether this view shows one of the exhibit's <see cref="Exhibit.Toggles"/>.</summary>
    public bool IsShown(string toggle) =>
        shown.TryGetValue(toggle, out Decoration? decoration) && (decoration is null || Decorations.Contains(decoration));

    /// <summary>Shows or hides one of the exhibit's <see cref="Exhibit.Toggles"/>.</summary>
    /// <exception cref="InputException">The exhibit has no such toggle.</exception>
    public void Show(string toggle, bool isShown = true)
    {
        List<Toggle> toggles = Exhibit.DistinctToggles;
        string name = Spelling.Match(toggle, toggles.Select(known => known.Name), "decoration");
        if (IsShown(name) == isShown)
            return;

        Decoration? decoration;
        if (isShown)
            shown[name] = decoration = toggles.First(known => known.Name == name).CreateDecoration?.Invoke();
        else
            shown.Remove(name, out decoration);

        if (decoration is AxisBox)
            FitState.Drop();

        if (decoration is null)
            OnChanged();
        else if (isShown)
            Decorations.Add(decoration);
        else
            Decorations.Remove(decoration);
    }

    /// <summary>All that a picture of this size depends on, as it is now.</summary>
    /// <exception cref="InputException">The size is past the limit, or the exhibit cannot be drawn with these parameters.</exception>
    public Scene Snapshot(int width, int height) => BuildScene(width, height, CancellationToken.None);

    /// <summary>A <see cref="Snapshot"/> that can be cancelled.</summary>
    internal Scene BuildScene(int width, int height, CancellationToken cancellation, double? density = null) =>
        FitAndCapture(width, height, cancellation, density).Get(cancellation);

    /// <summary>The first half of a <see cref="Snapshot"/>. It is slow only if a camera must be fitted.</summary>
    internal Deferred<Scene> FitAndCapture(int width, int height, CancellationToken cancellation, double? density = null)
    {
        Exhibit.Fits.ApplyAll(cancellation);
        return CapturedScene.Of(this, width, height, (pane, viewport) => pane.CaptureFitted(viewport, cancellation), density).Scene;
    }

    /// <summary>A snapshot without the auxiliary view.</summary>
    internal Scene SnapshotAlone(Viewport viewport, CancellationToken cancellation = default) =>
        CaptureFitted(viewport, cancellation).Scene.Get(cancellation);

    /// <summary>Draws a <see cref="Snapshot"/> with <see cref="Renderer.Render(Scene, int, CancellationToken)"/>.</summary>
    /// <exception cref="InputException">A number is past its limit, or the exhibit cannot be drawn with these parameters.</exception>
    public Picture Render(
        int width = 1024, int height = 1024, int samples = Renderer.DefaultSamples, CancellationToken cancellation = default) =>
        Renderer.Render(BuildScene(width, height, cancellation), samples, cancellation);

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
    internal Deferred<Vector3D[]> CaptureOutline(int width, int height)
    {
        Deferred<Vector3D[]> own = Exhibit.CaptureOutline(new(this, new(camera, width, height)));
        return Exhibit.AddedRows?.CaptureOutline().Then<Vector3D[]>((more, cancellation) => [.. own.Get(cancellation), .. more]) ?? own;
    }

    /// <summary>A picture under this view's scales. What is described depends on them, so what is left to fit is fitted first.</summary>
    internal Viewport Fitted(Viewport picture, CancellationToken cancellation) => FitState.FittedViewport(picture, cancellation);

    /// <summary>The exhibit's own primitives, with this view's <see cref="Material"/> laid on them.</summary>
    internal Deferred<ImmutableArray<Primitive>> CaptureSubject(SceneContext context)
    {
        Deferred<ImmutableArray<Primitive>> own = Exhibit.CaptureGeometry(context);
        if (ReferenceEquals(Material, ViewMaterial.None))
            return own;

        CapturedViewMaterial now = capturedMaterial = CapturedViewMaterial.For(this, capturedMaterial);
        return own.Then((primitives, _) => now.Apply(primitives));
    }

    /// <summary>A warning if nothing of the exhibit itself shows in a picture drawn from a snapshot; otherwise null.</summary>
    internal string? WarnIfEmpty(Scene scene, Picture picture, CancellationToken cancellation) =>
        CaptureEmptinessTest(CaptureSubject(new(this, scene.Viewport))).Run(scene, picture, cancellation);

    internal EmptinessTest CaptureEmptinessTest(Deferred<ImmutableArray<Primitive>> subject) =>
        new(subject, Deferred.Attempt(CaptureEmptinessCause));

    /// <summary>Why there is nothing to export. The window and the scales have no part in that, but the box has.</summary>
    internal string ExplainEmptyExport() => BoxAsCause ?? Exhibit.CaptureEmptinessCause(this).Get();

    /// <summary>Changes the camera's window without raising <see cref="Changed"/>.</summary>
    internal void SetWindowSilently(ViewWindow? window) => camera = camera with { Window = window };

    internal void OnChanged() => Changed?.Invoke(this, EventArgs.Empty);

    private static bool IsFlat(Camera camera) => camera.Projection == Projection.Flat;

    private CapturedScene CaptureFitted(Viewport viewport, CancellationToken cancellation) =>
        CapturedScene.Alone(this, Fitted(viewport, cancellation));

    private Deferred<string> CaptureEmptinessCause()
    {
        if (Material.Where is { } condition)
            return Deferred.Of($"Nothing of it in the window lies where {condition}. Change the condition.");

        if (IsFlat(camera) && ScalesInForce.Log != LogAxes.None)
            return Deferred.Of("Nothing of it lies in the window. A logarithmic axis shows only positive numbers.");

        return BoxAsCause is { } cause ? Deferred.Of(cause) : Exhibit.CaptureEmptinessCause(this);
    }

    private void Set<T>(ref T field, T value)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(value);
        SetIfChanged(ref field, value);
    }

    private void SetIfChanged<T>(ref T field, T value)
    {
        if (Equals(field, value))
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
