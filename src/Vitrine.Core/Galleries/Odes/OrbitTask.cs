using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Numerics;

namespace Vitrine.Galleries.Odes;

/// <summary>
/// Starts an orbit where the user clicks, or throws one: the press is its position and the drag its velocity. As a view's default
/// task it needs Alt or the middle button, except for a click in a flat field, where a drag still pans.
/// </summary>
internal sealed class OrbitTask(OdeView view, bool isDefault) : MouseTask
{
    /// <summary>In points: a pointer that moves less than this has clicked.</summary>
    private const double Slack = 4;

    private PointerInput? press;
    private MouseTask? pan;
    private Orbit? held, clicked;
    private bool hasMoved;

    public override string? StatusText =>
        Texts.Find("orbit." + (System.PlotsState ? "click" : "throw") + (isDefault && !System.HasPlaneField ? ".alt" : ""));

    public override DisplayCursor Cursor =>
        pan is not null && hasMoved ? pan.Cursor : isDefault && !System.HasPlaneField && held is null ? DisplayCursor.Arrow : base.Cursor;

    private OdeSystem System => view.Equation.System;

    public static MouseTool[] ToolsFor(OdeView view) =>
    [
        new(view.Equation.System.PlotsState ? "start-orbit" : "throw-orbit", () => new OrbitTask(view, isDefault: false)),
        new("explore-orbits", () => new OrbitTask(view, isDefault: true)) { IsDefault = true },
    ];

    public override bool OnPress(PointerInput input)
    {
        bool isPlain = input is { Button: PointerButton.Left, Keys: HeldKeys.None };
        if (isDefault && isPlain && input.ClickCount == 2 && clicked is not null)
            view.RemoveOrbits(clicked);

        press = input;
        pan = null;
        clicked = null;
        hasMoved = false;
        if (input is { Button: PointerButton.Middle } or { Button: PointerButton.Left, Keys: HeldKeys.Alt } || (isPlain && !isDefault))
        {
            held = view.Add(OrbitFor(input));
            held.IsBeingThrown = !System.PlotsState;
            return true;
        }

        pan = isPlain && input.ClickCount == 1 && System.HasPlaneField ? Navigation.TaskFor(input, coasting: null) : null;
        return pan?.OnPress(input) == true;
    }

    public override void OnDrag(PointerInput input)
    {
        double distance = double.Hypot(input.Pixel.X - press!.Pixel.X, input.Pixel.Y - press.Pixel.Y);
        hasMoved |= distance > Slack * Math.Max(1, input.Viewport.PixelsPerPoint);
        if (hasMoved)
            pan?.OnDrag(input);

        if (held is not null && OrbitFor(input) is var moved)
        {
            held.Start = moved.Start;
            held.StartTime = moved.StartTime;
        }
    }

    public override void OnRelease(PointerInput input)
    {
        clicked = pan is not null && !hasMoved ? view.Add(OrbitFor(press!)) : null;

        // One that was dragged has been in sight all along.
        Orbit? fresh = hasMoved ? null : held ?? clicked;
        held?.IsBeingThrown = false;
        held = null;
        pan = null;
        if (fresh is not null)
            view.Draw(fresh);
    }

    public override void OnCancel()
    {
        if (held is not null)
            view.RemoveOrbits(held);

        held = null;
        pan = null;
    }

    private Orbit OrbitFor(PointerInput input)
    {
        double[] Numbers(Vector3D vector) => System.IsInSpace ? [vector.X, vector.Y, vector.Z] : [vector.X, vector.Y];
        return System.IsGraph ? view.NewOrbit([input.Point.Y], input.Point.X)
            : System.PlotsState ? view.NewOrbit(Numbers(input.Point))
            : view.NewOrbit([.. Numbers(press!.Point), .. Numbers(input.Point - press.Point)]);
    }
}
