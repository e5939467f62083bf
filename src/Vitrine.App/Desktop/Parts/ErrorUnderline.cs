using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Controls.Presenters;
using Avalonia.Media;
using Avalonia.VisualTree;
using Vitrine.App.Desktop.ViewModels;

namespace Vitrine.App.Desktop.Parts;

/// <summary>Lies over a text box, and draws a wavy line under the characters at fault.</summary>
internal sealed class ErrorUnderline : Control
{
    public static readonly StyledProperty<TextBox?> TargetProperty = AvaloniaProperty.Register<ErrorUnderline, TextBox?>(nameof(Target));

    public static readonly StyledProperty<FormulaError?> ErrorProperty =
        AvaloniaProperty.Register<ErrorUnderline, FormulaError?>(nameof(Error));

    private const double Wave = 2, LeastWidth = 8;

    static ErrorUnderline() => AffectsRender<ErrorUnderline>(ErrorProperty, TextElement.ForegroundProperty);

    public ErrorUnderline()
    {
        IsHitTestVisible = false;
        ClipToBounds = true;
    }

    public TextBox? Target { get => GetValue(TargetProperty); set => SetValue(TargetProperty, value); }

    public FormulaError? Error { get => GetValue(ErrorProperty); set => SetValue(ErrorProperty, value); }

    public override void Render(DrawingContext context)
    {
        if (Error is not { } error || Target?.FindDescendantOfType<TextPresenter>() is not { } text)
            return;

        int length = text.Text?.Length ?? 0;
        int start = Math.Min(error.Start, length);
        int count = Math.Min(error.Length, length - start);
        Pen pen = new(TextElement.GetForeground(this), 1.3);
        foreach (Rect part in count > 0 ? text.TextLayout.HitTestTextRange(start, count) : [text.TextLayout.HitTestTextPosition(start)])
        {
            if (text.TranslatePoint(part.BottomLeft, this) is not { } from || from.Y < 0 || from.Y > Bounds.Height)
                continue;

            IEnumerable<Point> zigzag = Enumerable.Range(0, 1 + (int)(Math.Max(part.Width, LeastWidth) / Wave))
                .Select(step => from + new Point(step * Wave, step % 2 * Wave));
            context.DrawGeometry(null, pen, new PolylineGeometry([.. zigzag], isFilled: false));
        }
    }

    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property != TargetProperty)
            return;

        Target?.TextChanged += (_, _) => InvalidateVisual();
        Target?.AddHandler(ScrollViewer.ScrollChangedEvent, (_, _) => InvalidateVisual());
    }
}
