using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;

namespace Vitrine.App.Desktop.ViewModels.Exports;

/// <summary>A kind of export: its options, and how it is written.</summary>
/// <param name="extensions">Its formats, such as <c>.png</c>. The first is chosen at the start.</param>
internal abstract class ExportForm(string[] extensions)
{
    public string Extension { get; private set; } = extensions[0];

    public IEnumerable<RowPlan> Plan()
    {
        IEnumerable<Choice> formats = extensions.Select(extension => new Choice(extension, extension[1..].ToUpperInvariant()));
        return PlanOptions().Prepend(Choice("format", formats, () => Extension, chosen => Extension = chosen));
    }

    /// <summary>Writes the file, on a background thread that has the view to itself.</summary>
    /// <returns>A remark on the result, or null.</returns>
    public abstract string? Write(View view, string path, Action<double> progress, CancellationToken cancellation);

    protected static RowPlan Choice(string key, IEnumerable<Choice> choices, Func<string> read, Action<string> write) =>
        new(key, () => new ChoiceRow(Strings.Get(key), choices, read, write));

    protected static RowPlan Field(string key, Func<string> read, Action<string> write) =>
        new(key, () => new TextRow(Strings.Get(key), read, write));

    protected static RowPlan Count(string key, int limit, Func<int> read, Action<int> write) =>
        Field(key, () => $"{read()}", text => write(OptionText.Count(text, limit, Strings.Get(key))));

    protected abstract IEnumerable<RowPlan> PlanOptions();
}
