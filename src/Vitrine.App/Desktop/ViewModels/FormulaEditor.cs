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
internal sealed record FormulaError(string Message, int Start, int Length);

/// <summary>The formula of a user's exhibit. Each text that can be drawn replaces the exhibit; any other leaves it as it is.</summary>
internal sealed partial class FormulaEditor(Workspace workspace) : ObservableObject
{
    private static readonly TimeSpan TypingDelay = TimeSpan.FromMilliseconds(120);

    /// <summary>The letters that were given values, which a letter gets back if it is deleted and typed again.</summary>
    private readonly Dictionary<string, ParameterState> remembered = [];

    private (FormulaKind Kind, Exhibit Exhibit)? edited;
    private string text = "";
    private string? submitted;

    /// <summary>Grows with each change of the text, so that a text that has been typed over is not submitted.</summary>
    private int textVersion;

    /// <summary>Raised when the user has asked to type.</summary>
    public event Action? TypingRequested;

    public static IEnumerable<FormulaKind> Kinds => Catalog.Galleries.SelectMany(gallery => gallery.FormulaKinds);

    [ObservableProperty]
    public partial bool IsOpen { get; private set; }

    [ObservableProperty]
    public partial string Help { get; private set; } = "";

    [ObservableProperty]
    public partial FormulaError? Error { get; private set; }

    public string Text
    {
        get => text;
        set
        {
            if (SetProperty(ref text, value ?? ""))
                _ = Submit(++textVersion);
        }
    }

    /// <summary>Whether the text differs from the formula of the picture.</summary>
    public bool HasPendingText => edited is { Exhibit.TypedFormula.Text: var shown } && shown != text;

    public void Refresh(View view)
    {
        Exhibit exhibit = view.Exhibit;
        if (exhibit == edited?.Exhibit)
            return;

        if (exhibit is not { CatalogId: null, TypedFormula: var (kind, formula) })
        {
            edited = null;
            submitted = null;
            textVersion++;
            IsOpen = false;
            return;
        }

        edited = (CatalogOrigins.FormulaKind(kind), exhibit);
        IsOpen = true;
        Help = Texts.Find($"formula.{kind}.hint") ?? edited.Value.Kind.Description;

        // A formula that came from this editor leaves the text alone, since the user may have typed on.
        if (formula != submitted)
            RevertText();

        submitted = null;
    }

    /// <summary>Goes back to the text of the picture.</summary>
    public void RevertText()
    {
        Error = null;
        textVersion++;
        SetProperty(ref text, edited?.Exhibit.TypedFormula?.Text ?? "", nameof(Text));
    }

    /// <summary>Opens the example of a kind of formula for editing.</summary>
    public Task OpenExample(FormulaKind kind) =>
        StartTyping(cancellation => kind.Create(kind.Example, []).OpenView(cancellation: cancellation));

    [RelayCommand]
    private Task EditCopy()
    {
        workspace.Display.Stop();
        if (workspace.View is not { Exhibit.TypedFormula: var (kind, formula) } view)
            return Task.CompletedTask;

        if (view.Exhibit.CatalogId is null)
            return StartTyping(create: null);

        ViewSettings settings = new(view);
        return StartTyping(cancellation => settings.Show(CatalogOrigins.FormulaKind(kind), formula, cancellation));
    }

    private async Task StartTyping(Func<CancellationToken, View>? create)
    {
        if (create is not null && !await workspace.Open(cancellation => new(create(cancellation))))
            return;

        remembered.Clear();
        Refresh(workspace.View!);
        TypingRequested?.Invoke();
    }

    private async Task Submit(int version)
    {
        workspace.CancelLoading();
        await Task.Delay(TypingDelay);
        if (version != textVersion || edited is not var (kind, _) || workspace.View is not { } view)
            return;

        if (!HasPendingText)
        {
            Error = null;
            return;
        }

        workspace.Display.Stop();
        ViewSettings settings = new(view) { Refits = workspace.IsFitted };
        foreach (ParameterState letter in settings.FormulaParameters.Where(letter => letter.WasSet || letter.Moves || letter.Text != "1"))
            remembered[letter.Name] = letter;

        ParameterState[] offered = [.. settings.FormulaParameters.Concat(remembered.Values).DistinctBy(letter => letter.Name)];
        settings = settings with { FormulaParameters = offered };
        string typed = submitted = text;
        string? path = workspace.Path;
        LoadedView Create(CancellationToken cancellation) =>
            new(settings.Show(kind, typed, cancellation)) { Path = path, IsNewVersion = true, MustDraw = true };

        if (await workspace.Open(Create, error => Error = Locate(error, typed)))
            Error = null;
    }

    private static FormulaError Locate(Exception error, string typed) =>
        error is FormulaException located && located.Text.Length == typed.Length
            ? new(located.Reason, located.Position, located.Length)
            : new(Notice.Explain(error), 0, typed.Length);
}
