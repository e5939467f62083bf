using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Vitrine.App.Desktop.Work;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Formulas;
using Vitrine.Galleries;
using Vitrine.Galleries.Authoring;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>What is wrong with a formula, and which characters are at fault.</summary>
internal sealed record FormulaFault(string Message, int Start, int Length);

/// <summary>The formula of a user's exhibit. Each text that can be drawn replaces the exhibit; any other leaves it on show.</summary>
internal sealed partial class FormulaEditor(Workspace workspace) : ObservableObject
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(120);

    /// <summary>The letters that were given values, which a letter gets back if it is deleted and typed again.</summary>
    private readonly Dictionary<string, ParameterState> remembered = [];

    private (FormulaKind Kind, Exhibit Exhibit)? edited;
    private string text = "";
    private string? submitted;
    private int keystroke;

    /// <summary>Raised when the user has asked to type.</summary>
    public event Action? Invited;

    public static IEnumerable<FormulaKind> Kinds => Catalog.Galleries.SelectMany(gallery => gallery.FormulaKinds);

    [ObservableProperty]
    public partial bool IsOpen { get; private set; }

    [ObservableProperty]
    public partial string Help { get; private set; } = "";

    [ObservableProperty]
    public partial FormulaFault? Fault { get; private set; }

    public string Text
    {
        get => text;
        set
        {
            if (SetProperty(ref text, value ?? ""))
                _ = Submit(++keystroke);
        }
    }

    /// <summary>Whether the text is other than that of the picture.</summary>
    public bool HasDraft => edited is { Exhibit.TypedFormula.Text: var shown } && shown != text;

    public void Refresh(View view)
    {
        Exhibit exhibit = view.Exhibit;
        if (exhibit == edited?.Exhibit)
            return;
        if (exhibit is not { CatalogId: null, TypedFormula: var (kind, formula) })
        {
            (edited, IsOpen, submitted, keystroke) = (null, false, null, keystroke + 1);
            return;
        }

        edited = (CatalogOrigins.FormulaKind(kind), exhibit);
        (IsOpen, Help) = (true, Texts.Find($"formula.{kind}.hint") ?? edited.Value.Kind.Description);

        // The user may have typed on since this one was sent.
        if (formula != submitted)
            DropDraft();
        submitted = null;
    }

    /// <summary>Goes back to the text of the picture.</summary>
    public void DropDraft()
    {
        (Fault, keystroke) = (null, keystroke + 1);
        SetProperty(ref text, edited?.Exhibit.TypedFormula?.Text ?? "", nameof(Text));
    }

    /// <summary>Opens the example of a kind of formula for editing.</summary>
    public Task Begin(FormulaKind kind) => Invite(() => kind.Create(kind.Example, []).CreateView());

    [RelayCommand]
    private Task EditCopy()
    {
        workspace.Display.Stop();
        if (workspace.View is not { Exhibit.TypedFormula: var (kind, formula) } view)
            return Task.CompletedTask;
        ViewSettings settings = new(view);
        return view.Exhibit.CatalogId is null ? Invite(null) : Invite(() => settings.Show(CatalogOrigins.FormulaKind(kind), formula));
    }

    private async Task Invite(Func<View>? create)
    {
        if (create is not null && !await workspace.Open(() => new(create())))
            return;
        remembered.Clear();
        Refresh(workspace.View!);
        Invited?.Invoke();
    }

    private async Task Submit(int own)
    {
        workspace.AbandonLoading();
        await Task.Delay(Pause);
        if (own != keystroke || edited is not var (kind, _) || workspace.View is not { } view)
            return;
        if (!HasDraft)
        {
            Fault = null;
            return;
        }

        workspace.Display.Stop();
        ViewSettings settings = new(view) { Refits = workspace.IsFitted };
        foreach (ParameterState letter in settings.Letters.Where(letter => letter.WasSet || letter.Moves || letter.Text != "1"))
            remembered[letter.Name] = letter;
        settings = settings with { Letters = [.. settings.Letters.Concat(remembered.Values).DistinctBy(letter => letter.Name)] };
        var (typed, path) = (submitted = text, workspace.Path);
        Task<LoadedView> coming = workspace.Prepare(() => new(settings.Show(kind, typed)) { Path = path, IsRevision = true, MustDraw = true });
        if (await workspace.Receive(coming, error => Fault = Locate(error, typed)))
            Fault = null;
    }

    private static FormulaFault Locate(Exception error, string typed) =>
        error is FormulaException fault && fault.Text.Length == typed.Length ? new(fault.Reason, fault.Position, fault.Length)
        : new(Notice.Explain(error), 0, typed.Length);
}
