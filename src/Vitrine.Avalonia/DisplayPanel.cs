using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Presenters;
using Avalonia.Layout;
using Avalonia.Media;
using Vitrine.Exhibits.Interaction;

namespace Vitrine.Controls;

/// <summary>A <see cref="DisplayControl"/> with the status bar and the side panels of its display's <see cref="DisplayLayout"/>.</summary>
public class DisplayPanel : Panel
{
    private const int StatusBarHeight = 26;

    private readonly TextBlock status = new() { Padding = new(8, 4), TextTrimming = TextTrimming.CharacterEllipsis };
    private readonly Dictionary<object, ContentPresenter> panels = [];

    /// <summary>Creates the panel with an empty display.</summary>
    public DisplayPanel()
    {
        Children.AddRange([Picture, status]);
        Picture.PropertyChanged += (_, change) =>
        {
            if (change.Property == DisplayControl.DisplayProperty)
                Follow(change.GetOldValue<Display>());
        };
        Follow(null);
    }

    /// <summary>The control that shows the picture.</summary>
    public DisplayControl Picture { get; } = new();

    /// <inheritdoc/>
    protected override Size MeasureOverride(Size availableSize)
    {
        foreach (Layoutable child in Children)
            child.Measure(availableSize);

        return default;
    }

    /// <inheritdoc/>
    protected override Size ArrangeOverride(Size finalSize)
    {
        static Rect ToRect(System.Drawing.Rectangle area) => new(area.X, area.Y, area.Width, area.Height);
        DisplayArrangement parts = Picture.Display.Layout.Arrange((int)finalSize.Width, (int)finalSize.Height, StatusBarHeight);
        Picture.Arrange(ToRect(parts.Display));
        status.Arrange(ToRect(parts.StatusBar ?? default));
        foreach (var (content, area) in parts.Panels)
            panels[content].Arrange(ToRect(area));

        return finalSize;
    }

    private void Follow(Display? old)
    {
        old?.Layout.Changed -= OnLayoutChanged;
        old?.PropertyChanged -= OnDisplayChanged;
        Picture.Display.Layout.Changed += OnLayoutChanged;
        Picture.Display.PropertyChanged += OnDisplayChanged;
        OnLayoutChanged(null, EventArgs.Empty);
        OnDisplayChanged(null, EventArgs.Empty);
    }

    private void OnDisplayChanged(object? sender, EventArgs e) =>
        status.Text = $"{Picture.Display.StatusText}   {Picture.Display.PointerText}";

    private void OnLayoutChanged(object? sender, EventArgs e)
    {
        DisplayLayout layout = Picture.Display.Layout;
        object[] wanted = [.. layout.Arrange(0, 0, 0).Panels.Select(panel => panel.Content)];
        foreach (object gone in panels.Keys.Except(wanted).ToArray())
        {
            panels.Remove(gone, out ContentPresenter? presenter);
            presenter!.Content = null;
            Children.Remove(presenter);
        }

        foreach (object content in wanted.Except(panels.Keys).ToArray())
            Children.Add(panels[content] = new() { Content = content });

        status.IsVisible = layout.ShowsStatusBar;
        InvalidateMeasure();
    }
}
