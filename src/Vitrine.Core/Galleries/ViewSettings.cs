using System.Reflection;
using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Authoring;
using Vitrine.Scenes;

namespace Vitrine.Galleries;

/// <summary>
/// What a view and its exhibit look like, apart from the formula, so that another formula can be shown in the same way. It is taken
/// on the exhibit's thread, and can then be used on any.
/// </summary>
internal sealed record ViewSettings
{
    private readonly ParameterState[] settings, viewSettings;
    private readonly (string Name, bool IsShown)[] toggles;
    private readonly Decoration[] figures;
    private readonly Camera camera, defaultCamera;
    private readonly Appearance appearance, defaultAppearance;
    private readonly string style;
    private readonly int morphSteps;
    private readonly Action<Exhibit>? bringBelongings;
    private readonly (string Name, double Value)[]? rangesOfPart;

    public ViewSettings(View view)
    {
        Exhibit exhibit = view.Exhibit;
        HashSet<string> used = [.. exhibit.Formulas.Values.SelectMany(formula => formula.Parameters)];
        ILookup<bool, ParameterState> isUsed = exhibit.Parameters.Select(ParameterState.Of).ToLookup(note => used.Contains(note.Name));

        // What was fitted to a user's formula is fitted afresh to the next. A built-in's values all belong to its look.
        bool isFitted = exhibit.DefaultCamera.Window is null;
        bool Counts(ParameterState note) => !isFitted || note.WasSet || note.Moves;
        Letters = [.. isUsed[true]];
        settings = [.. isUsed[false].Where(Counts)];
        viewSettings = [.. view.Parameters.Where(parameter => !parameter.IsTransient).Select(ParameterState.Of).Where(Counts)];
        toggles = [.. exhibit.Toggles.Select(toggle => (toggle.Name, view.IsShown(toggle.Name)))];
        (camera, defaultCamera, style, morphSteps) = (view.Camera, exhibit.DefaultCamera, view.Style, exhibit.MorphSteps);
        (appearance, defaultAppearance) = (view.Appearance, exhibit.DefaultAppearance);
        bringBelongings = exhibit.NoteBelongings(view);
        figures = bringBelongings is null ? Duplicates(view.Decorations) : [];
        rangesOfPart = exhibit.RangesOfTypedPart;
    }

    /// <summary>The parameters on offer to a new formula: at first, those of the old one.</summary>
    public IReadOnlyList<ParameterState> Letters { get; init; }

    /// <summary>Whether the picture is framed afresh, from the same direction.</summary>
    public bool Refits { get; init; }

    /// <summary>A view of a new exhibit with this look. One that is flat where the old was in space, or the reverse, has its own.</summary>
    /// <exception cref="InputException">The text is no formula of that kind.</exception>
    public View Show(FormulaKind kind, string text)
    {
        Exhibit exhibit = kind.Create(text, [.. Letters.Select(letter => letter.Create())]);
        exhibit.MorphSteps = morphSteps;
        ParameterState.Apply([.. settings, .. Letters], exhibit.Parameters);
        bringBelongings?.Invoke(exhibit);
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

        return (this with { Refits = Refits || rangesOfPart is not null }).Show(exhibit);
    }

    /// <summary>A new view of an exhibit with this look, as far as it suits.</summary>
    public View Show(Exhibit exhibit)
    {
        View view = exhibit.CreateView();
        if (IsFlat(exhibit.DefaultCamera) != IsFlat(defaultCamera))
            return view;
        view.Style = exhibit.Styles.Contains(style) ? style : view.Style;
        Array.ForEach(Duplicates(figures), view.Decorations.Add);
        ParameterState.Apply(viewSettings, view.Parameters);
        foreach (var (name, isShown) in toggles.Where(toggle => exhibit.Toggles.Any(known => known.Name == toggle.Name)))
            view.Show(name, isShown);
        view.Appearance = appearance;
        if (IsFlat(view.Camera) == IsFlat(camera))
        {
            view.Camera = Refits
                ? camera with { Viewpoint = view.Camera.Viewpoint.Length * camera.Viewpoint.Normalized(), Window = view.Camera.Window }
                : camera;
        }

        return view;
    }

    private static DecorationKind? KindOf(Decoration decoration) =>
        Catalog.Galleries.SelectMany(gallery => gallery.Decorations).FirstOrDefault(kind => kind.Class == decoration.GetType());

    /// <summary>
    /// Copies of those decorations that a user adds, such as the figures in a map, with all that a file would keep of them.
    /// </summary>
    private static Decoration[] Duplicates(IEnumerable<Decoration> originals) =>
    [
        .. originals.Where(original => KindOf(original) is not null).Select(original =>
        {
            Decoration copy = KindOf(original)!.Create();
            IEnumerable<PropertyInfo> saved =
                copy.GetType().GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
                .Where(property => property.IsDefined(typeof(SavedAttribute)));
            foreach (PropertyInfo property in saved)
                property.SetValue(copy, property.GetValue(original));
            return copy;
        }),
    ];

    private static bool IsFlat(Camera camera) => camera.Projection == Projection.Flat;
}
