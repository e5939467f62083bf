using Avalonia;
using Avalonia.Markup.Xaml;

namespace Vitrine.App.Desktop;

internal sealed partial class VitrineApplication : Application
{
    public override void Initialize() => AvaloniaXamlLoader.Load(this);
}
