using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Threading;
using Avalonia.VisualTree;

namespace Vitrine.App.Desktop.Views;

internal sealed partial class GalleriesView : UserControl
{
    public GalleriesView()
    {
        InitializeComponent();
        List.PropertyChanged += (_, change) =>
        {
            if (change.Property == ItemsControl.ItemsSourceProperty)
                Scroller.Offset = default;
        };

        // A button that opens another list disappears with the old list, so the keyboard focus must be moved to the new one.
        AddHandler(Button.ClickEvent, (_, click) =>
        {
            if (click.Source is Button { DataContext: not ViewModels.ExhibitTile } button && button.Classes.Contains(":focus-visible"))
                Dispatcher.UIThread.Post(FocusList, DispatcherPriority.Background);
        });
    }

    public void BeginSearch()
    {
        SearchBox.Focus();
        SearchBox.SelectAll();
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        if (e.Key == Key.Escape && SearchBox.Text is { Length: > 0 })
        {
            SearchBox.Clear();
            e.Handled = true;
        }
    }

    private void FocusList() => List.ContainerFromIndex(0)?.FindDescendantOfType<Button>()?.Focus(NavigationMethod.Directional);
}
