using Avalonia.Controls;

namespace Vitrine.App.Desktop.Views;

internal sealed partial class ExportView : UserControl
{
    public ExportView()
    {
        InitializeComponent();

        // The export button is disabled until the options are known, and Cancel holds the focus for it.
        Loaded += (_, _) => (ExportButton.IsEffectivelyEnabled ? ExportButton : CancelButton).Focus();
        ExportButton.PropertyChanged += (_, change) =>
        {
            if (change.Property == IsEffectivelyEnabledProperty && ExportButton.IsEffectivelyEnabled && CancelButton.IsFocused)
                ExportButton.Focus();
        };
    }
}
