using CommunityToolkit.Mvvm.ComponentModel;
using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Formulas;
using Vitrine.Plots;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>The exhibit's title, formulas and wall text, and the controls for all that it offers.</summary>
internal sealed partial class ExhibitPanel(Workspace workspace) : ObservableObject
{
    private Exhibit? shown;

    [ObservableProperty]
    public partial string Title { get; private set; } = "";

    [ObservableProperty]
    public partial string WallText { get; private set; } = "";

    [ObservableProperty]
    public partial KeyValuePair<string, Formula>[]? Formulas { get; private set; }

    [ObservableProperty]
    public partial bool OffersCopy { get; private set; }

    public RowList Rows { get; } = [];

    public void Refresh(View view)
    {
        Exhibit exhibit = view.Exhibit;
        if (exhibit != shown)
        {
            shown = exhibit;
            Title = exhibit.Title;
            WallText = exhibit.WallText;
            Formulas = exhibit.Formulas.Count > 0 ? [.. exhibit.Formulas] : null;
            OffersCopy = exhibit is { CatalogId: not null, TypedFormula: not null };
        }

        Rows.Follow(Plan(view).Select(plan => plan with { Key = $"{exhibit.Name}/{plan.Key}" }));
    }

    private static IEnumerable<RowPlan> Section(string heading, IEnumerable<RowPlan> plans) =>
        plans.ToArray() is { Length: > 0 } rows ? [new(heading, () => new HeadingRow(Strings.Get(heading))), .. rows] : [];

    private IEnumerable<RowPlan> Plan(View view)
    {
        HashSet<string> letters = [.. Formulas?.SelectMany(formula => formula.Value.Parameters) ?? []];
        letters.UnionWith(PlotRowCollection.Find(view.Exhibit)?.Sliders.Select(slider => slider.Name) ?? []);
        bool IsMain(Parameter parameter) =>
            letters.Contains(parameter.Name) || parameter is ChoiceParameter
            || (parameter is IMorphable { DefaultMorph: var usual } && usual.Start != usual.End);

        IEnumerable<Parameter> parameters = view.Exhibit.Parameters.Concat(view.Parameters).Where(parameter => !parameter.IsTransient);
        ILookup<bool, Parameter> byIsMain = parameters.ToLookup(IsMain);
        IEnumerable<string> toggles = view.Exhibit.DistinctToggles.Select(toggle => toggle.Name).Where(name => name != Axes.ToggleName);
        ILookup<bool, ExhibitCommand> byIsSetting = view.Commands.ToLookup(command => command.IsSetting);
        IEnumerable<RowPlan> settings = byIsMain[false].Select(parameter => ForParameter(view, parameter, isMain: false));
        return
        [
            .. Section("parameters", byIsMain[true].Select(parameter => ForParameter(view, parameter, isMain: true))),
            .. Section("show", toggles.Select(ForToggle)),
            .. Section("actions", ForButtons("actions", ToolsWithButtons(view), [.. byIsSetting[false]])),
            .. Section("settings", settings.Concat(ForButtons("settings", [], [.. byIsSetting[true]]))),
        ];
    }

    private RowPlan ForParameter(View view, Parameter parameter, bool isMain)
    {
        bool isOfView = view.Parameters.Contains(parameter);

        // The row outlives the parameter, since undo and a new formula make a new exhibit.
        Parameter Find()
        {
            ParameterCollection current = isOfView ? workspace.View!.Parameters : workspace.View!.Exhibit.Parameters;
            if (current.Find(parameter.Name) is { } found && found.GetType() == parameter.GetType())
                parameter = found;

            return parameter;
        }

        void Edit(Action<Parameter> change)
        {
            if (isOfView || Find() is IMorphable { Moves: true })
                StopUnlessSpinning();

            workspace.Edit(parameter.Name, _ => change(Find()));
        }

        void SetText(string text) => Edit(current => current.Text = text);
        if (parameter is not ChoiceParameter choice)
        {
            return new($"{parameter.Name}/{parameter.GetType().Name}/{isMain}", () => parameter is IMorphable
                ? new NumberRow(Find, Edit) { ShowsHint = isMain && parameter.Hint is not null }
                : new TextRow(parameter.Title, () => Find().Text, SetText) { Hint = parameter.Hint });
        }

        void Choose(string name) => workspace.Notice.Try(() => SetText(name));
        IEnumerable<Choice> choices = choice.Choices.Select(name => new Choice(name, Strings.TitleOf("choice", name)));
        return new(
            $"{choice.Name}/{string.Join(',', choice.Choices)}",
            () => new ChoiceRow(choice.Title, choices, () => Find().Text, Choose) { Hint = choice.Hint });
    }

    private RowPlan ForToggle(string name) => new("toggle/" + name, () => new SwitchRow(
        Strings.TitleOf("toggle", name),
        () => workspace.View!.IsShown(name),
        isOn => workspace.Notice.Try(() => workspace.Edit(view => view.Show(name, isOn)))));

    private static string[] ToolsWithButtons(View view)
    {
        MouseTool[] offered = [.. view.MouseTools];

        // A view's only default tool is in use already.
        bool NeedsButton(MouseTool tool) =>
            !tool.IsDefault || offered.Count(other => other.IsDefault && other.IsAuxiliary == tool.IsAuxiliary) > 1;

        return [.. offered.Where(NeedsButton).Select(tool => tool.Name).Distinct()];
    }

    private IEnumerable<RowPlan> ForButtons(string section, string[] tools, ExhibitCommand[] commands)
    {
        if (commands.Length + tools.Length == 0)
            yield break;

        IEnumerable<string> states = commands.Select(command => $"{command.Name}={command.IsEnabled}");
        yield return new(string.Join(',', [section + "/", .. tools, .. states]), () => new ActionsRow(
        [
            .. tools.Select(name => new ActionItem(Strings.TitleOf("tool", name), () => Use(name))),
            .. commands.Select(command => new ActionItem(command.Title, () => Run(command.Name), command.IsEnabled)),
        ]));
    }

    private void Use(string tool)
    {
        if (workspace.View!.MouseTools.FirstOrDefault(known => known.Name == tool) is { } found)
            workspace.Display.Use(found);
    }

    private void Run(string name)
    {
        StopUnlessSpinning();
        void RunIn(View view) => view.Commands.FirstOrDefault(command => command.Name == name)?.Run();
        workspace.Notice.Try(() => workspace.Edit(RunIn));
    }

    // An animation puts back what it moved when it ends, which would undo an edit made meanwhile. A spin moves only the camera.
    private void StopUnlessSpinning()
    {
        if (workspace.Display.Animator is { Animation.Name: not Animation.SpinName })
            workspace.Display.Stop();
    }
}
