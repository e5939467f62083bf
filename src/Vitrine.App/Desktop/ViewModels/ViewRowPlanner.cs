using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Exhibits;
using Vitrine.Scenes;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>
/// Plans the rows of the <see cref="ViewPanel"/>, whose changes can be undone. A row's key also names its title in
/// <see cref="Strings"/>, and a number tells apart rows with the same key.
/// </summary>
internal sealed class ViewRowPlanner(Workspace workspace)
{
    public static RowPlan Heading(string key) => new(key, () => new HeadingRow(Strings.Get(key)));

    /// <summary>Changes the view as one step to undo, or shows why the change is refused.</summary>
    public void TryEdit(Action<View> change) => workspace.Notice.Try(() => workspace.Edit(change));

    public RowPlan Switch(string key, Func<bool> read, Action<bool> write) =>
        new(key, () => new SwitchRow(Strings.Get(key), read, isOn => TryEdit(_ => write(isOn))));

    /// <summary>A list of names. The title of each is the text <c>option.</c> + prefix + name.</summary>
    public RowPlan Choice(string key, string[] names, Func<string?> read, Action<string> write, string prefix = "")
    {
        IEnumerable<Choice> choices = names.Select(name => new Choice(name, Strings.Get($"option.{prefix}{name}")));
        return new(key, () => new ChoiceRow(Strings.Get(key), choices, read, name => TryEdit(_ => write(name))));
    }

    /// <summary>A list of the members of an enum: all of them, unless some are given.</summary>
    public RowPlan Choice<T>(string key, Func<T> read, Action<T> write, string prefix = "", T[]? values = null)
        where T : struct, Enum
    {
        T[] offered = values ?? Enum.GetValues<T>();
        string[] names = Array.ConvertAll(offered, value => ViewArguments.NameOf(value));
        return Choice(key, names, () => ViewArguments.NameOf(read()), name => write(offered[Array.IndexOf(names, name)]), prefix);
    }

    public RowPlan Field(string key, Func<string> read, Action<string> write, int? number = null) =>
        new(key + number, () => new TextRow(Strings.Get(key, number), read, text => workspace.Edit(_ => write(text))));

    public RowPlan Color(string key, Func<Color> read, Func<Color, Appearance> with, int? number = null) =>
        new(key + number, () => new ColorRow(Strings.Get(key, number), read, color => TryEdit(view => view.Appearance = with(color))));

    public RowPlan Slider(string key, SliderRange range, Func<double> read, Func<double, Appearance> with)
    {
        void Write(double value) => workspace.Notice.Try(() => workspace.Edit(key, view => view.Appearance = with(value)));
        return new(key, () => new SliderRow(Strings.Get(key), read, Write, () => range));
    }
}
