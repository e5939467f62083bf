using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Data;
using Avalonia.Input;
using Vitrine.App.Desktop.ViewModels.Rows;

namespace Vitrine.App.Desktop.Parts;

/// <summary>The text box of a <see cref="TextRow"/>. Enter or leaving it hands the text over; Escape takes the typing back.</summary>
internal sealed class Field : TextBox
{
    public static readonly StyledProperty<TextRow?> RowProperty = AvaloniaProperty.Register<Field, TextRow?>(nameof(Row));

    // The window's history does the undoing.
    public Field() => IsUndoEnabled = false;

    public TextRow? Row { get => GetValue(RowProperty); set => SetValue(RowProperty, value); }

    protected override Type StyleKeyOverride => typeof(TextBox);

    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property != RowProperty)
            return;

        change.GetOldValue<TextRow?>()?.PropertyChanged -= OnRowChanged;
        Row?.PropertyChanged += OnRowChanged;
        SetValue(AutomationProperties.NameProperty, Row?.Title, BindingPriority.Style);
        OnRowChanged(null, EventArgs.Empty);
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        if (e.Key == Key.Enter && (Text != Row?.Text || Row?.Error is not null))
        {
            Row?.Text = Text ?? "";
            e.Handled = true;
        }
        else if (e.Key == Key.Escape && (Text != Row?.Text || Row?.Error is not null))
        {
            Row?.Revert();
            Text = Row?.Text;
            e.Handled = true;
        }

        if (!e.Handled)
            base.OnKeyDown(e);
    }

    protected override void OnLostFocus(FocusChangedEventArgs e)
    {
        base.OnLostFocus(e);
        Row?.Text = Text ?? "";
    }

    private void OnRowChanged(object? sender, EventArgs e)
    {
        Text = Row?.Text;
        Classes.Set("refused", Row?.Error is not null);
        AutomationProperties.SetHelpText(this, Row?.Error);
    }
}
