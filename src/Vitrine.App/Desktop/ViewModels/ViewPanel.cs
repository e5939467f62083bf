using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Exhibits;
using Vitrine.Scenes;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>How the exhibit is seen: its style, colours, camera and lights.</summary>
internal sealed class ViewPanel
{
    private const string OwnColors = "colors", ColorFormula = "formula";

    private static readonly string[] NamedColorings = ["default", "two-sided", "normal", "gauss-curvature", "mean-curvature"];

    private readonly Workspace workspace;
    private readonly ViewRowPlanner plan;
    private readonly LightRows lights;

    public ViewPanel(Workspace workspace)
    {
        this.workspace = workspace;
        plan = new(workspace);
        lights = new(workspace, plan);
        Camera = new(workspace, plan);
    }

    public RowList Rows { get; } = [];

    public CameraRows Camera { get; }

    private View View => workspace.View!;

    private Appearance Appearance { get => View.Appearance; set => View.Appearance = value; }

    public void Refresh() =>
        Rows.Follow([.. PlanDrawing(), .. Camera.Plan(), .. Camera.IsInSpace ? PlanSurfaces().Concat(lights.Plan()) : []]);

    private static string NameOf(Coloring coloring) => coloring is SideColoring && coloring != Coloring.TwoSided
        ? OwnColors
        : Array.Find(NamedColorings, name => Coloring.Parse(name) == coloring) ?? ColorFormula;

    /// <summary>The colouring of a name, or an example to edit.</summary>
    private static Coloring ColoringOf(string name) => name switch
    {
        OwnColors => new SideColoring(Color.FromRgb(0xD9433B), Color.FromRgb(0xF6F1E6)),
        ColorFormula => Coloring.Parse("hsb:z/4 + 1/2; 0.7; 1"),
        _ => Coloring.Parse(name),
    };

    private IEnumerable<RowPlan> PlanDrawing()
    {
        yield return ViewRowPlanner.Heading("drawing");
        View[] unshown = [.. View.Exhibit.Views.Where(view => view.Display is null)];
        if (View.Exhibit.AlternativeViews.Count + unshown.Length > 0)
            yield return new($"views/{View.GetHashCode()}/{unshown.Length}", () => OtherViews(unshown));

        if (View.Exhibit.Styles is { Count: > 1 } styles)
        {
            IEnumerable<Choice> choices = styles.Select(name => new Choice(name, Strings.TitleOf("style", name)));
            yield return new(
                "style/" + string.Join(',', styles), () => new ChoiceRow(Strings.Get("style"), choices, () => View.Style, SetStyle));
        }

        yield return plan.Color("background", () => Appearance.Background, color => Appearance with { Background = color });
        if (View.Exhibit.Toggles.Any(toggle => toggle.Name == Axes.ToggleName))
            yield return plan.Switch("axes", () => View.IsShown(Axes.ToggleName), isOn => View.Show(Axes.ToggleName, isOn));

        yield return plan.Switch("grayscale", () => Appearance.IsGrayscale, isOn => Appearance = Appearance with { IsGrayscale = isOn });
    }

    private IEnumerable<RowPlan> PlanSurfaces()
    {
        yield return ViewRowPlanner.Heading("surfaces");
        yield return plan.Choice(
            "coloring",
            [.. NamedColorings, OwnColors, ColorFormula],
            () => NameOf(Appearance.Coloring),
            name => SetColoring(ColoringOf(name)));
        if (Appearance.Coloring is SideColoring)
        {
            SideColoring Sides() => Appearance.Coloring as SideColoring ?? Coloring.TwoSided;
            yield return plan.Color("front", () => Sides().Front, color => Appearance with { Coloring = Sides() with { Front = color } });
            yield return plan.Color("back", () => Sides().Back, color => Appearance with { Coloring = Sides() with { Back = color } });
        }
        else if (NameOf(Appearance.Coloring) == ColorFormula)
        {
            yield return plan.Field("colorFormula", () => $"{Appearance.Coloring}", text => SetColoring(Coloring.Parse(text)));
        }

        yield return plan.Choice(
            "orientation", () => Appearance.Orientation, value => Appearance = Appearance with { Orientation = value }, prefix: "side.");
        yield return plan.Slider(
            "transparency", new(0, 0.95), () => Appearance.Transparency, value => Appearance with { Transparency = value });
        yield return plan.Switch(
            "flatShading", () => Appearance.IsFlatShaded, isOn => Appearance = Appearance with { IsFlatShaded = isOn });
    }

    /// <summary>A button for each view that is open but in no window, and for each alternative view that is not yet open.</summary>
    private ActionsRow OtherViews(View[] unshown)
    {
        Exhibit exhibit = View.Exhibit;
        string[] alternatives = [.. exhibit.AlternativeViews.Select(alternative => alternative.Name)];
        string TitleOf(View view) =>
            alternatives.Contains(view.Name) ? view.Title : Strings.Get("numberedView", exhibit.Views.ToList().IndexOf(view) + 1);
        ActionItem Button(string title, Func<View> open) =>
            new(title, () => workspace.Notice.Try(() => workspace.Show(new(open()) { Path = workspace.Path })));

        return new(
        [
            .. unshown.Select(view => Button(TitleOf(view), () => view)),
            .. alternatives.Except(exhibit.Views.Select(view => view.Name))
                .Select(name => Button(Texts.Find(name) ?? Strings.TitleOf("view", name), () => exhibit.CreateView(name))),
        ]);
    }

    private void SetStyle(string name)
    {
        workspace.Display.Stop();
        plan.TryEdit(view => view.Style = name);
    }

    private void SetColoring(Coloring coloring) => Appearance = Appearance with { Coloring = coloring };
}
