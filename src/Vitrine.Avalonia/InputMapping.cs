using Avalonia.Input;
using Vitrine.Exhibits.Interaction;

namespace Vitrine.Controls;

/// <summary>Translates between the buttons, keys and cursors of Avalonia and those of a <see cref="Display"/>.</summary>
internal static class InputMapping
{
    public static PointerButton? ButtonOf(MouseButton button) => button switch
    {
        MouseButton.Left => PointerButton.Left,
        MouseButton.Middle => PointerButton.Middle,
        MouseButton.Right => PointerButton.Right,
        _ => null,
    };

    public static HeldKeys KeysOf(KeyModifiers keys) =>
        (keys.HasFlag(KeyModifiers.Shift) ? HeldKeys.Shift : 0)
        | ((keys & (KeyModifiers.Control | KeyModifiers.Meta)) != 0 ? HeldKeys.Control : 0)
        | (keys.HasFlag(KeyModifiers.Alt) ? HeldKeys.Alt : 0);

    // Plus and minus lie on different keys in different layouts.
    public static DisplayKey? KeyOf(KeyEventArgs e) => (e.Key, e.KeySymbol) switch
    {
        (Key.Left, _) => DisplayKey.Left,
        (Key.Right, _) => DisplayKey.Right,
        (Key.Up, _) => DisplayKey.Up,
        (Key.Down, _) => DisplayKey.Down,
        (Key.Add or Key.OemPlus or Key.PageUp, _) or (_, "+") => DisplayKey.ZoomIn,
        (Key.Subtract or Key.OemMinus or Key.PageDown, _) or (_, "-") => DisplayKey.ZoomOut,
        (Key.Home, _) => DisplayKey.Reset,
        (Key.Escape, _) => DisplayKey.Escape,
        _ => null,
    };

    public static StandardCursorType CursorTypeOf(DisplayCursor cursor) => cursor switch
    {
        DisplayCursor.Crosshair => StandardCursorType.Cross,
        DisplayCursor.Hand => StandardCursorType.Hand,
        DisplayCursor.Move => StandardCursorType.SizeAll,
        DisplayCursor.ResizeLeftRight => StandardCursorType.SizeWestEast,
        DisplayCursor.ResizeUpDown => StandardCursorType.SizeNorthSouth,

        // Also for Busy: input works during an animation, and a waiting cursor would suggest that it does not.
        _ => StandardCursorType.Arrow,
    };
}
