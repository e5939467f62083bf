using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace Vitrine.App.Desktop.ViewModels.Rows;

/// <summary>A line of a panel. It holds no value of its own, but reads one when it is refreshed.</summary>
internal abstract class Row(string title) : ObservableObject
{
    public string Title { get; } = title;

    public string? Hint { get; init; }

    public virtual void Refresh()
    {
    }
}

internal sealed class HeadingRow(string title) : Row(title);

internal sealed class SwitchRow(string title, Func<bool> read, Action<bool> write) : Row(title)
{
    private bool isOn = read();

    public bool IsOn
    {
        get => isOn;
        set
        {
            if (SetProperty(ref isOn, value))
                write(value);
        }
    }

    public override void Refresh() => SetProperty(ref isOn, read(), nameof(IsOn));
}

/// <summary>Buttons side by side.</summary>
internal sealed class ActionsRow(params IEnumerable<ActionItem> actions) : Row("")
{
    public ActionItem[] Actions { get; } = [.. actions];
}

internal sealed class ActionItem(string title, Action run, bool isEnabled = true)
{
    public string Title { get; } = title;

    public IRelayCommand Command { get; } = new RelayCommand(run, () => isEnabled);
}
