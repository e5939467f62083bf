using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;
using Avalonia.Media.Imaging;
using Avalonia.Threading;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Rendering;

namespace Vitrine.Controls;

/// <summary>
/// Shows an exhibit that the user can turn, pan and zoom with mouse, touch or keys. Pictures are drawn in the background, one pixel
/// to each of the screen's. While the control is in no window it does no work, so it needs no disposing.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "Leaving the window releases all that it holds.")]
public class DisplayControl : Control
{
    /// <summary>Defines <see cref="Display"/>.</summary>
    public static readonly DirectProperty<DisplayControl, Display> DisplayProperty =
        AvaloniaProperty.RegisterDirect<DisplayControl, Display>(nameof(Display), own => own.Display, (own, value) => own.Display = value);

    /// <summary>Defines <see cref="Exhibit"/>.</summary>
    public static readonly DirectProperty<DisplayControl, Exhibit?> ExhibitProperty =
        AvaloniaProperty.RegisterDirect<DisplayControl, Exhibit?>(nameof(Exhibit), own => own.Exhibit, (own, value) => own.Exhibit = value);

    private const int LongestSide = 16_384;

    private readonly Dictionary<StandardCursorType, Cursor> cursors = [];
    private Display display = new(context: new AvaloniaSynchronizationContext());
    private Exhibit? exhibit;
    private TopLevel? window;
    private WriteableBitmap? bitmap;
    private Picture? pictureInBitmap;
    private (IPointer Pointer, PointerButton Button)? held;
    private double pinchScale = 1;

    /// <summary>Creates the control with an empty display.</summary>
    public DisplayControl()
    {
        Focusable = true;
        ClipToBounds = true;
        RenderOptions.SetBitmapInterpolationMode(this, BitmapInterpolationMode.LowQuality);
        display.PropertyChanged += OnDisplayChanged;
        ListenForGestures();
    }

    /// <summary>The view, animations and mouse tasks behind the picture. Setting null gives a new, empty one.</summary>
    public Display Display
    {
        get => display;
        set
        {
            if (value == display)
                return;

            display.PropertyChanged -= OnDisplayChanged;
            display.Resize(0, 0);
            SetAndRaise(DisplayProperty, ref display, value ?? new(context: new AvaloniaSynchronizationContext()));
            display.PropertyChanged += OnDisplayChanged;
            SetAndRaise(ExhibitProperty, ref exhibit, display.Exhibit);
            ResizeDisplay();
            InvalidateVisual();
        }
    }

    /// <summary>The exhibit on show, or null. Setting another opens a new view of it.</summary>
    public Exhibit? Exhibit
    {
        get => exhibit;
        set
        {
            if (value is null)
                display.Install(null);
            else if (value != exhibit)
                display.Open(value);
        }
    }

    private double Scaling => window?.RenderScaling ?? 1;

    /// <inheritdoc/>
    public override void Render(DrawingContext context)
    {
        ArgumentNullException.ThrowIfNull(context);

        // Something must be painted, or the pointer would pass through.
        context.FillRectangle(Brushes.Transparent, new(Bounds.Size));
        if (display.Picture is not { } picture)
            return;

        if (picture != pictureInBitmap)
        {
            bitmap = PictureBitmap.Copy(picture, bitmap);
            pictureInBitmap = picture;
        }

        context.DrawImage(bitmap!, new(0, 0, picture.Width, picture.Height), new(Bounds.Size));
    }

    /// <inheritdoc/>
    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        window = TopLevel.GetTopLevel(this);
        window?.ScalingChanged += OnScalingChanged;
        ResizeDisplay();
    }

    /// <inheritdoc/>
    protected override void OnDetachedFromVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnDetachedFromVisualTree(e);
        window?.ScalingChanged -= OnScalingChanged;
        bitmap?.Dispose();
        window = null;
        bitmap = null;
        pictureInBitmap = null;
        display.KeyDown(DisplayKey.Escape);
        ResizeDisplay();
    }

    /// <inheritdoc/>
    protected override void OnSizeChanged(SizeChangedEventArgs e)
    {
        base.OnSizeChanged(e);
        ResizeDisplay();
    }

    /// <inheritdoc/>
    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        ArgumentNullException.ThrowIfNull(e);
        base.OnPointerPressed(e);
        if (held is not null || InputMapping.ButtonOf(e.Properties.PointerUpdateKind.GetMouseButton()) is not { } button)
            return;

        Focus(NavigationMethod.Pointer);
        held = (e.Pointer, button);
        var (x, y) = InPixels(e);
        display.PointerDown(x, y, button, InputMapping.KeysOf(e.KeyModifiers), e.ClickCount);
    }

    /// <inheritdoc/>
    protected override void OnPointerMoved(PointerEventArgs e)
    {
        ArgumentNullException.ThrowIfNull(e);
        base.OnPointerMoved(e);
        var (x, y) = InPixels(e);
        if (held is null || held.Value.Pointer == e.Pointer)
            display.PointerMove(x, y);
    }

    /// <inheritdoc/>
    protected override void OnPointerReleased(PointerReleasedEventArgs e)
    {
        ArgumentNullException.ThrowIfNull(e);
        base.OnPointerReleased(e);
        if (held is not var (pointer, button) || pointer != e.Pointer)
            return;

        held = null;
        var (x, y) = InPixels(e);
        display.PointerUp(x, y, button);
    }

    /// <inheritdoc/>
    protected override void OnPointerCaptureLost(PointerCaptureLostEventArgs e)
    {
        base.OnPointerCaptureLost(e);
        if (held is null)
            return;

        held = null;
        display.PointerLeave();
    }

    /// <inheritdoc/>
    protected override void OnPointerExited(PointerEventArgs e)
    {
        base.OnPointerExited(e);
        if (held is null)
            display.PointerLeave();
    }

    /// <inheritdoc/>
    protected override void OnPointerWheelChanged(PointerWheelEventArgs e)
    {
        ArgumentNullException.ThrowIfNull(e);
        base.OnPointerWheelChanged(e);
        var (x, y) = InPixels(e);
        display.Wheel(x, y, e.Delta.Y);
        e.Handled = true;
    }

    /// <inheritdoc/>
    protected override void OnKeyDown(KeyEventArgs e)
    {
        ArgumentNullException.ThrowIfNull(e);
        base.OnKeyDown(e);
        if (!e.Handled && InputMapping.KeyOf(e) is { } key)
            e.Handled = display.KeyDown(key, InputMapping.KeysOf(e.KeyModifiers));
    }

    /// <inheritdoc/>
    protected override AutomationPeer OnCreateAutomationPeer() => new Peer(this);

    private Cursor CursorFor(DisplayCursor cursor)
    {
        StandardCursorType type = InputMapping.CursorTypeOf(cursor);
        return cursors.TryGetValue(type, out Cursor? known) ? known : cursors[type] = new(type);
    }

    private Point InPixels(PointerEventArgs e) => e.GetPosition(this) * Scaling;

    private void ListenForGestures()
    {
        GestureRecognizers.Add(new PinchGestureRecognizer());
        AddHandler(PinchEvent, (_, e) =>
        {
            display.Zoom(e.ScaleOrigin.X * Scaling, e.ScaleOrigin.Y * Scaling, e.Scale / pinchScale);
            pinchScale = e.Scale;
            e.Handled = true;
        });
        AddHandler(PinchEndedEvent, (_, _) => pinchScale = 1);
        AddHandler(PointerTouchPadGestureMagnifyEvent, (_, e) =>
        {
            var (x, y) = InPixels(e);
            display.Zoom(x, y, Math.Exp(e.Delta.X));
            e.Handled = true;
        });
    }

    private void OnScalingChanged(object? sender, EventArgs e) => ResizeDisplay();

    private void ResizeDisplay()
    {
        int Pixels(double length) => window is null ? 0 : (int)Math.Min(Math.Round(length * Scaling), LongestSide);
        display.Resize(Pixels(Bounds.Width), Pixels(Bounds.Height));
    }

    private void OnDisplayChanged(object? sender, PropertyChangedEventArgs e)
    {
        if (e.PropertyName == nameof(display.Picture))
            InvalidateVisual();
        else if (e.PropertyName == nameof(display.Exhibit))
            SetAndRaise(ExhibitProperty, ref exhibit, display.Exhibit);
        else if (e.PropertyName == nameof(display.Cursor))
            Cursor = CursorFor(display.Cursor);
    }

    /// <summary>To a screen reader, a picture with the exhibit's title.</summary>
    private sealed class Peer(DisplayControl owner) : ControlAutomationPeer(owner)
    {
        protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Image;

        protected override string? GetNameCore() => base.GetNameCore() is { Length: > 0 } name ? name : owner.Display.StatusText;

        protected override string? GetHelpTextCore() => owner.Display.Hint;
    }
}
