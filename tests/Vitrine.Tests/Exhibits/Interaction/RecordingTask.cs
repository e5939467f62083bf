using Vitrine.Exhibits.Interaction;

namespace Vitrine.Tests.Exhibits.Interaction;

/// <summary>A mouse task that takes the left button and notes what it is told.</summary>
internal sealed class RecordingTask(string? text = null, DisplayCursor cursor = DisplayCursor.Crosshair, int clicks = 1) : MouseTask
{
    private readonly List<string> events = [];

    public string Log => string.Join(' ', events);

    public PointerInput? Last { get; private set; }

    public override string? StatusText => text;

    public override DisplayCursor Cursor => cursor;

    public override bool WantsMoreClicks => events.Count(name => name == "release") < clicks;

    public override bool OnPress(PointerInput input) => input.Button == PointerButton.Left && Note("press", input);

    public override void OnDrag(PointerInput input) => Note("drag", input);

    public override void OnRelease(PointerInput input) => Note("release", input);

    public override void OnHover(PointerInput input) => Note("hover", input);

    public override void OnLeave() => events.Add("leave");

    public override void OnCancel() => events.Add("cancel");

    private bool Note(string name, PointerInput input)
    {
        events.Add(name);
        Last = input;
        return true;
    }
}
