using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;
using Vitrine.Plots;
using Vitrine.Plots.Reading;

namespace Vitrine.Files.Settings;

/// <summary>
/// The text of a <c>.plot</c> file: a row on each line, and options of the command line on lines that start with <c>@</c>.
/// </summary>
internal sealed class PlotFile
{
    public const string Extension = ".plot";

    private const string Set = "set", Morph = "morph", Dimension = "dimension";

    private readonly string name;
    private readonly List<(string Text, int Line)> rows = [];
    private readonly List<(OptionWord Word, int Line)> options = [];

    /// <exception cref="InputException">An option is unknown or malformed, or there are too many rows.</exception>
    public PlotFile(string text, string name)
    {
        this.name = name;

        // A word processor turns the apostrophe of a label, or of f', into a closing quote.
        foreach (var (index, line) in text.Replace('’', '\'').ReplaceLineEndings("\n").Split('\n').Index())
        {
            string trimmed = line.Trim().Trim('\uFEFF', '\u200B');
            if (trimmed is ['@', ..])
                options.AddRange(At(index + 1, () => ReadOptions(trimmed)).Select(word => (word, index + 1)));
            else if (trimmed is [not '#', ..])
                rows.Add((trimmed, index + 1));
        }
    }

    /// <summary>The options that say how a file is made and not what it shows. They are for a command to use.</summary>
    public static string[] OutputOptions { get; } =
    [
        "size", "dpi", "samples", "format", "kind", "frames", "fps", "loop", "only", "resolution", "thickness", "scale", "longest", "wall",
    ];

    public static bool HasExtension(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>The values given for an option, in order.</summary>
    public string[] ValuesOf(string option) => [.. options.Where(entry => entry.Word.Is(option)).Select(entry => entry.Word.Value ?? "")];

    /// <summary>Makes the plot, and a view of it with the file's options.</summary>
    /// <param name="warn">Is told the line of an option that has no effect, and why.</param>
    /// <param name="additions">What a command line adds to the file.</param>
    /// <exception cref="InputException">A row or an option cannot be read.</exception>
    public View Open(Action<int, string> warn, PlotAdditions? additions = null)
    {
        additions ??= new();
        if (rows.Count + additions.Rows.Length == 0)
            throw new InputException($"{name} has no rows. Write a formula such as y = sin(x) on a line of its own.");

        Plot plot = new() { Name = HasExtension(name) ? Path.GetFileNameWithoutExtension(name) : Plot.Id };
        ForEach(Dimension, text => plot.Dimension = PlotAdditions.ReadDimension(text));
        plot.Dimension = additions.Dimension ?? plot.Dimension;
        List<ParameterSetting> named = [];
        ForEach(Set, text => named.Add(ParameterSetting.Parse(text)));
        ForEach(Morph, text => named.AddRange(ParameterSetting.EndsOf(ParameterSetting.ParseRange(text))));
        PlotRow[] added = [.. rows.Select(row => plot.Rows.RowFor(row.Text)), .. additions.Rows.Select(plot.Rows.RowFor)];
        foreach (var (row, (_, line)) in added.Zip(rows))
            row.Origin = $"{name}, line {line}";

        plot.Rows.Insert(0, added, [.. ParameterSetting.OfferAll(named), .. additions.Offered]);
        plot.Rows.ThrowIfFaulty();
        ForEach(Set, text => plot.Parameters[ParameterSetting.Parse(text).Name].Text = ParameterSetting.Parse(text).Text);
        ForEach(Morph, text =>
        {
            var (slider, range) = ParameterSetting.ParseRange(text);
            ((IMorphable)plot.Parameters[slider]).Morph = range;
        });
        View view = plot.CreateView();
        foreach (ViewOption option in ViewOptions.All.Where(option => ValuesOf(option.Name).Length > 0))
        {
            int line = options.FindLast(entry => entry.Word.Is(option.Name)).Line;
            OptionText.Named($"{name}, line {line}", () => ViewOptions.Apply(
                view, other => ReferenceEquals(other, option) ? ValuesOf(option) : [], "", text => warn(line, text)));
        }

        return view;
    }

    private static List<OptionWord> ReadOptions(string line)
    {
        List<OptionWord> words = OptionWord.ReadAll(line, 1);
        string[] known = [.. ViewOptions.All.Select(option => option.Name), Set, Morph, Dimension, .. OutputOptions];
        foreach (OptionWord word in words)
        {
            bool isFlag = ViewOptions.All.Any(option => option.Form is null && word.Is(option.Name));
            if (!known.Any(word.Is))
                throw word.Place.Error(line, WhyUnknown(word, known));

            if (isFlag != word.Value is null)
                throw word.Place.Error(line, isFlag ? $"'{word.Name}' takes no value." : $"A value must follow, as in {word.Name}=…");
        }

        return words;
    }

    private static string WhyUnknown(OptionWord word, string[] known) =>
        word.Is("output") || word.Is("o") ? "A plot file cannot choose the file to write. Give -o in the command."
        : LookOptions.Names.Concat(SliderOptions.Names).Any(word.Is) ? $"'{word.Name}' is an option of a row. Put it on the row's own line."
        : $"There is no option '{word.Name}'.{Spelling.Suggest(word.Name, known)}"
            + (word.Value is null ? " Put quotes round a value that has spaces in it." : "");

    // A file has no --show twice, so show=grid,box is a list.
    private string[] ValuesOf(ViewOption option) => option.Name is "show" or "hide"
        ? [.. ValuesOf(option.Name).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))]
        : ValuesOf(option.Name);

    private void ForEach(string option, Action<string> apply)
    {
        foreach (var (word, line) in options.Where(entry => entry.Word.Is(option)))
            OptionText.Named($"{name}, line {line}: {option}", () => apply(word.Value!));
    }

    private T At<T>(int line, Func<T> read) => OptionText.Named($"{name}, line {line}", read);
}
