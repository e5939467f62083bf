using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Interaction;

/// <summary>Where the pointer is in a view, and what is held down. A drag keeps the view, the button and the keys of its press.</summary>
public sealed class PointerInput
{
    internal PointerInput(Display display, PointerPane pane, PixelPoint position, TimeSpan time)
    {
        Display = display;
        Pane = pane;
        Viewport = pane.Viewport;
        Pixel = pane.ToLocal(position);
        Time = time;
    }

    /// <summary>The display.</summary>
    public Display Display { get; }

    /// <summary>The main or the auxiliary view.</summary>
    public View View => Pane.View;

    /// <summary>The map between the view's pixels and space.</summary>
    public Viewport Viewport { get; }

    /// <summary>The place, from the view's top left corner.</summary>
    public PixelPoint Pixel { get; }

    /// <summary>The point of the image plane under the pointer. In a flat view, these are the exhibit's x and y.</summary>
    public Vector3D Point => Viewport.Unproject(Pixel);

    /// <summary>The button of the press.</summary>
    public PointerButton Button { get; private set; }

    /// <summary>The keys held at the press.</summary>
    public HeldKeys Keys { get; private set; }

    /// <summary>1 for a press, 2 for the second press of a double click, and 0 with no button down.</summary>
    public int ClickCount { get; private set; }

    internal PointerPane Pane { get; }

    internal TimeSpan Time { get; }

    /// <summary>The same input with a button down.</summary>
    internal PointerInput WithPress(PointerButton button, HeldKeys keys, int clickCount)
    {
        PointerInput pressed = (PointerInput)MemberwiseClone();
        pressed.Button = button;
        pressed.Keys = keys;
        pressed.ClickCount = clickCount;
        return pressed;
    }
}
