using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Exhibits.Options;
using Vitrine.Exhibits.Saving;
using Vitrine.Exhibits.Scaling;
using Vitrine.Formulas;
using Vitrine.Galleries.Authoring;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Galleries;

/// <summary>
/// The settings of a view and its exhibit apart from the formula, so that another formula can be shown in the same way. They are taken
/// on the exhibit's thread, and can then be used on any.
/// </summary>
internal sealed record ViewSettings
{
    private readonly SavedState savedState = new(Catalog.ListDecorationClasses());
    private readonly ParameterState[] exhibitParameters, viewParameters;
    private readonly (string Name, bool IsShown)[] toggles;
    private readonly XElement[] decorations;
    private readonly Camera camera, defaultCamera;
    private readonly Appearance appearance, defaultAppearance;
    private readonly ViewMaterial material;
    private readonly Scales scales;
    private readonly AxisLabels axisLabels;
    private readonly FittedFrame? heldFrame;
    private readonly string style;
    private readonly (string? Title, double? FontSize, double? LineWidth) lettering;
    private readonly int morphSteps;
    private readonly Action<Exhibit>? addUserContent, addRows;
    private readonly (string Name, double Value)[]? rangesOfPart;

    public ViewSettings(View view)
    {
        Exhibit exhibit = view.Exhibit;
        HashSet<string> used = [.. exhibit.Formulas.Values.SelectMany(formula => formula.Parameters)];
        ILookup<bool, ParameterState> isUsed = exhibit.Parameters.Select(ParameterState.Of).ToLookup(state => used.Contains(state.Name));

        // Values that were fitted to a user's formula are fitted again to the next. All the values of a built-in are kept.
        bool isFitted = exhibit.DefaultCamera.Window is null;
        bool IsKept(ParameterState state) => !isFitted || state.WasSet || state.Moves;
        FormulaParameters = [.. isUsed[true]];
        exhibitParameters = [.. isUsed[false].Where(IsKept)];
        viewParameters = [.. view.Parameters.Where(parameter => !parameter.IsTransient).Select(ParameterState.Of).Where(IsKept)];
        toggles = [.. exhibit.Toggles.Select(toggle => (toggle.Name, view.IsShown(toggle.Name)))];
        camera = view.Camera;
        appearance = view.Appearance;
        material = view.Material;
        scales = view.Scales;
        axisLabels = view.AxisLabels;
        heldFrame = view.FitState.HeldFrame;
        style = view.Style;
        lettering = (view.PictureTitle, view.FontSize, view.LineWidth);
        defaultCamera = exhibit.DefaultCamera;
        defaultAppearance = exhibit.DefaultAppearance;
        morphSteps = exhibit.MorphSteps;
        rangesOfPart = exhibit.RangesOfTypedPart;

        // What the user has placed, such as the figures in a map, is kept as a file would keep it, unless the exhibit copies it.
        addRows = exhibit.AddedRows?.CaptureCopy();
        addUserContent = exhibit.CaptureUserContent(view);
        decorations = addUserContent is null ? [.. view.Decorations.Select(savedState.WriteDecoration).OfType<XElement>()] : [];
    }

    /// <summary>The parameters on offer to a new formula: at first, those of the old one.</summary>
    public IReadOnlyList<ParameterState> FormulaParameters { get; init; }

    /// <summary>Whether the picture is framed afresh, from the same direction.</summary>
    public bool Refits { get; init; }

    /// <summary>A view of a new formula, as <see cref="Show(Exhibit, CancellationToken)"/> makes it.</summary>
    /// <exception cref="InputException">The text is no formula of that kind.</exception>
    public View Show(FormulaKind kind, string text, CancellationToken cancellation = default)
    {
        Exhibit exhibit = kind.Create(text, [.. FormulaParameters.Select(parameter => parameter.Create())]);
        exhibit.MorphSteps = morphSteps;
        ParameterState.Apply([.. exhibitParameters, .. FormulaParameters], exhibit.Parameters);
        addUserContent?.Invoke(exhibit);
        addRows?.Invoke(exhibit);
        foreach (var (name, value) in rangesOfPart ?? [])
        {
            exhibit.Parameters[name].Reset(NumberText.Format(value));
            exhibit.Parameters[name].RestoreDefault();
        }

        if (IsFlat(exhibit.DefaultCamera) == IsFlat(defaultCamera))
        {
            exhibit.DefaultAppearance = defaultAppearance;
            exhibit.DefaultCamera = defaultCamera.Window is null || rangesOfPart is not null ? exhibit.DefaultCamera : defaultCamera;
        }

        return (this with { Refits = Refits || rangesOfPart is not null }).Show(exhibit, cancellation);
    }

    /// <summary>A new view with these settings. If just one of the two exhibits is flat, the view keeps its own defaults.</summary>
    public View Show(Exhibit exhibit, CancellationToken cancellation = default)
    {
        // An exhibit that is on show belongs to the UI thread, which must not wait for a fit.
        View view = exhibit.OpenView(keepsFit: exhibit.IsInDisplay, cancellation);
        (view.PictureTitle, view.FontSize, view.LineWidth) = lettering;
        if (IsFlat(exhibit.DefaultCamera) != IsFlat(defaultCamera))
            return view;

        view.Style = exhibit.Styles.Contains(style) ? style : view.Style;
        foreach (XElement decoration in decorations)
            view.Decorations.Add(savedState.ReadDecoration(Tag.Of(decoration))!);

        ParameterState.Apply(viewParameters, view.Parameters);
        foreach (var (name, isShown) in toggles.Where(toggle => exhibit.Toggles.Any(known => known.Name == toggle.Name)))
            view.Show(name, isShown);

        // A text that needs a parameter which the new formula lacks is dropped with it.
        MaterialOptions.ApplyReadable(material, view, (_, _) => { });
        view.Appearance = appearance;
        view.Scales = scales with { NeverStretches = scales.NeverStretches && !Refits };
        view.AxisLabels = axisLabels;
        if (IsFlat(view.Camera) == IsFlat(camera))
        {
            view.Camera = Refits
                ? camera with { Viewpoint = view.Camera.Viewpoint.Length * camera.Viewpoint.Normalized(), Window = view.Camera.Window }
                : camera;
            view.FitState.HeldFrame = Refits ? null : heldFrame;
        }

        return view;
    }

    private static bool IsFlat(Camera camera) => camera.Projection == Projection.Flat;
}
